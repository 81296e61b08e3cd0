"""Opens each kind of workbook safely, and reads what the parser leaves out."""
