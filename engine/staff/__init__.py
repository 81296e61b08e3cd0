"""Many people on one case: a batch, and the move to a new scheme for a whole staff."""
