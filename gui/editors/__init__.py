"""The left of the window: forms that are built from the fields of the case."""
