"""What every step stands on: arrays, memo, progress, errors, text, inputs and disk."""
