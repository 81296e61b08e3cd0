"""What the contracts are built from, and the outcome that each gives."""
