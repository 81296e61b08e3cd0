"""From projections to figures: the comparison and the questions asked of it."""
