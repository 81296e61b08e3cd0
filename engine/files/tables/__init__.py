"""What all readers of tables share: cells, headings, sheets, and which column is what."""
