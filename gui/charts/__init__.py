"""Charts in pyqtgraph, for the screen, for pictures and for the report."""
