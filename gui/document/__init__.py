"""The open case: undo, saving and recovery."""
