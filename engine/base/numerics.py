"""An integrator and a root finder. scipy has both, but importing it takes longer than a whole comparison."""

from collections.abc import Callable

import numpy as np

from engine.base.blocks import Array


def integrate(slope: Callable[[Array], Array], start: Array, step: float, steps: int) -> Array:
    """The solution of `y' = slope(y)` at `0, step, …, steps × step`, by the classical Runge-Kutta method."""
    path = np.empty((steps + 1, *start.shape))
    path[0] = value = start
    for index in range(1, steps + 1):
        first = slope(value)
        second = slope(value + step / 2 * first)
        third = slope(value + step / 2 * second)
        fourth = slope(value + step * third)
        path[index] = value = value + step / 6 * (first + 2 * (second + third) + fourth)
    return path


def find_root(rising: Callable[[float], float], low: float, high: float, tolerance: float = 1e-6) -> float:
    """Where a rising function crosses 0, by the Illinois method; the nearer end if it does not cross."""
    at_low, at_high = rising(low), rising(high)
    if at_low >= 0 or at_high <= 0:
        return low if at_low >= 0 else high
    guess, last_side = low, 0
    for _attempt in range(100):
        previous, guess = guess, (low * at_high - high * at_low) / (at_high - at_low)
        value = rising(guess)
        if value == 0 or (last_side != 0 and abs(guess - previous) < tolerance):
            break
        if value > 0:
            high, at_high, at_low, last_side = guess, value, at_low / 2 if last_side > 0 else at_low, 1
        else:
            low, at_low, at_high, last_side = guess, value, at_high / 2 if last_side < 0 else at_high, -1
    return guess
