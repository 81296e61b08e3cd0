"""What goes into the report, as plain data. `gui/report` draws it."""
