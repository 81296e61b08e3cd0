"""The reader for a list of participants."""
