"""Arrays of float32 with scenarios on the last axis, and what is often done to them."""

from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[Any]
TINY = 1e-20  # keeps a denominator that may be 0 above it, without changing any that is not


def as_float32(values: ArrayLike) -> Array:
    return np.asarray(values, dtype=np.float32)


def column(values: ArrayLike) -> Array:
    """The values as a float32 column: one figure a row, the same for every scenario."""
    return as_float32(values)[:, None]


def blank(*shape: int) -> Array:
    """An uninitialised float32 array."""
    return np.empty(shape, dtype=np.float32)


def zeros(*shape: int) -> Array:
    return np.zeros(shape, dtype=np.float32)


def above(values: Array, limit: Array | float) -> Array:
    """The part of each value that lies above a limit."""
    return not_below_zero(values - limit)


def not_below_zero(values: Array) -> Array:
    """Set the negative values to 0, in place. Against a row of zeros that takes a third of the time of a plain 0."""
    return np.maximum(values, _row_of_zeros(values.shape[-1]), out=values)


_row_of_zeros = lru_cache(maxsize=8)(zeros)


def running_product(factors: Array) -> Array:
    """An index that starts at 1: `(years, n)` factors give `(years + 1, n)` levels."""
    levels = np.empty((len(factors) + 1, *factors.shape[1:]), dtype=factors.dtype)
    levels[0] = 1
    for year, factor in enumerate(factors):  # several times faster than cumprod along the first axis
        np.multiply(levels[year], factor, out=levels[year + 1, ...])
    return levels
