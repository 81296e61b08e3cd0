"""Readers for providers' tables by age: lifecycles and premium ladders."""
