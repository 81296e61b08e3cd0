"""scipy's integrator and root finder, imported on first use: that takes longer than a whole comparison.

What the integrator gives ends up in a scenario set, so a start from the cache needs neither.
"""

from collections.abc import Callable
from functools import cache

import numpy as np

from engine.base.arrays import Array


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
    """Where a rising function crosses 0, by Brent's method; the nearer end if it does not cross."""
    rising = cache(rising)
    if rising(low) >= 0:
        return low
    if rising(high) <= 0:
        return high
    from scipy.optimize import brentq

    return float(brentq(rising, low, high, xtol=tolerance, disp=False))
