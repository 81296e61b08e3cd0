"""Differential equations and roots.

Importing scipy takes longer than a whole comparison. So roots are found without it, and its integrator is imported on
first use. What that gives ends up in a scenario set, so a start from the cache never needs it.
"""

from collections.abc import Callable
from dataclasses import dataclass
from math import ceil

import numpy as np

from engine.base.arrays import Array

MOST_STEPS, STRAIGHT_TRIES = 200, 5


def integrate(slope: Callable[[Array], Array], start: Array, times: Array) -> Array:
    """The solution of `y' = slope(y)` at each of `times`, from `start` at 0. It is NaN from where it explodes."""
    from scipy.integrate import solve_ivp

    def flat(_time: float, value: Array) -> Array:
        return slope(value.reshape(start.shape)).ravel()

    found = solve_ivp(flat, (0, times[-1]), start.ravel(), "DOP853", times, rtol=1e-11, atol=1e-13)
    path = np.full((len(times), start.size), np.nan)
    path[: len(found.t)] = np.reshape(found.y, (start.size, -1)).T
    return path.reshape(len(times), *start.shape)


def find_root(rising: Callable[[float], float], low: float, high: float, tolerance: float = 1e-6) -> float:
    """Where a rising function crosses 0; the nearer end if it does not cross.

    It interpolates through the last three points where they allow that, and halves otherwise (Chandrupatla 1997).
    """
    if (at_low := rising(low)) >= 0:
        return low
    if (at_high := rising(high)) <= 0:
        return high
    (x1, f1), (x2, f2) = (low, at_low), (high, at_high)  # the newest point, and the other end of the bracket
    share = f1 / (f1 - f2)
    for _step in range(MOST_STEPS):
        if f1 == 0 or abs(x2 - x1) <= tolerance:
            break
        least = tolerance / 2 / abs(x2 - x1)
        x = x1 + min(max(share, least), 1 - least) * (x2 - x1)
        value = rising(x)
        if (value > 0) == (f1 > 0):
            x3, f3 = x1, f1
        else:
            (x3, f3), (x2, f2) = (x2, f2), (x1, f1)
        x1, f1 = x, value
        across, up = (x1 - x2) / (x3 - x2), (f1 - f2) / (f3 - f2)
        share = 0.5
        if up**2 < across and (1 - up) ** 2 < 1 - across:
            share = f1 / (f2 - f1) * f3 / (f2 - f3) + (x3 - x1) / (x2 - x1) * f1 / (f3 - f1) * f2 / (f3 - f2)
    return float(x1 if abs(f1) < abs(f2) else x2)


@dataclass(frozen=True)
class Line:
    """A straight line, by its value at one step and what each further step adds."""

    step: float
    value: float
    slope: float


def first_not_below_zero(rising: Callable[[int], float], count: int, guess: Line) -> int:
    """The first of so many steps at which a rising function is not below 0, or `count` if there is none.

    It tries where the guessed line crosses 0, and then the line through the last two points. A function that is nearly
    straight takes about three tries. One that is not falls back on halving.
    """
    below, found, tries = -1, count, 0
    while found - below > 1:
        step = (below + found + 1) // 2
        if guess.slope > 0 and (tries < STRAIGHT_TRIES or tries % 2):
            step = ceil(min(max(guess.step - guess.value / guess.slope, below + 1), found - 1))
        value = rising(step)
        if value >= 0:
            found = step
        else:
            below = step
        is_apart = abs(step - guess.step) > 0.5
        guess = Line(step, value, (value - guess.value) / (step - guess.step) if is_apart else guess.slope)
        tries += 1
    return found
