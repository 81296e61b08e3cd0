"""The questions that a client can ask: one module each, listed in `registry.py`."""
