"""What the client is shown: for each question one answer, in the same order and in net euros."""
