"""Readers for the files that advisors bring, and writers for the ones they take away."""
