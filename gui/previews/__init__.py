"""Dialogs that show what was read from a file, before it is used."""
