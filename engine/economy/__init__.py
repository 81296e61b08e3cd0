"""Scenario sets, the models that make them, and the market that contracts see."""
