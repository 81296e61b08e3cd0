"""The window. It draws what the engine works out, and computes nothing itself."""
