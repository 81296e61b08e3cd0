"""The report as an A4 PDF."""
