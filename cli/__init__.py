"""The commands. Results go to standard output; progress and messages go to standard error."""
