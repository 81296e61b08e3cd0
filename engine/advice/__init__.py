"""The questions that a client asks, one to a file."""
