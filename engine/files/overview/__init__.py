"""The reader for a download from Mijnpensioenoverzicht."""
