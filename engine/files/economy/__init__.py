"""Readers for zero curves and DNB's scenario sets."""
