"""The employer's study as exhibits: its page, the paper for the works council, the letters and the workbook."""
