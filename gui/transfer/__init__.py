"""What comes in and goes out: imports, their previews, and exports."""
