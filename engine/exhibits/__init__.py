"""Tables and charts as plain data, for the window, the report and the command line alike."""
