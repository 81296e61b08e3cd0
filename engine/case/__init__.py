"""The validated, frozen inputs, and reading and saving them."""
