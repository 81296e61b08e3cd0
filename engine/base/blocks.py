"""Work on blocks of scenarios, on every core.

Arrays hold float32 with scenarios on the last axis. Blocks have a fixed size, so that no figure depends on the
number of threads.
"""

import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager
from contextvars import copy_context
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from threadpoolctl import ThreadpoolController

from engine.base.progress import checkpoint, report_progress
from engine.base.text import Text

Array = NDArray[Any]

# A block's arrays fit the last-level cache. With smaller blocks the threads mostly wait for Python's lock.
BLOCK = 10_000  # scenarios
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
    excess = values - limit
    return np.maximum(excess, 0, out=excess)


def not_below_zero(values: Array) -> Array:
    """Set the negative values to 0, in place.

    It looks for them first: that takes a third of the time of `np.maximum`, and there is seldom anything to do.
    """
    return np.maximum(values, 0, out=values) if values.min(initial=0) < 0 else values


def running_product(factors: Array) -> Array:
    """An index that starts at 1: `(years, n)` factors give `(years + 1, n)` levels."""
    levels = np.empty((len(factors) + 1, *factors.shape[1:]), dtype=factors.dtype)
    levels[0] = 1
    for year, factor in enumerate(factors):  # several times faster than cumprod along the first axis
        np.multiply(levels[year], factor, out=levels[year + 1, ...])
    return levels


def thread_count() -> int:
    """How many threads to use: `PENSIOENWEGER_THREADS`, or else one for each core, up to 16."""
    wanted = os.environ.get("PENSIOENWEGER_THREADS", "")
    return max(1, int(wanted)) if wanted.isdecimal() else min(os.cpu_count() or 1, 16)


def each_block(count: int, work: Callable[[slice], None], task: Text | None = None, size: int = BLOCK) -> None:
    """Call `work` with each block of `count` scenarios. It writes its own columns of the caller's arrays."""
    parts = [slice(start, min(start + size, count)) for start in range(0, count, size)]

    def run(part: slice) -> None:
        checkpoint()
        work(part)

    with serial_algebra(), ThreadPoolExecutor(thread_count()) as pool:
        futures = [pool.submit(copy_context().run, run, part) for part in parts]
        try:
            for done, future in enumerate(futures):
                if task is not None:
                    report_progress(task, done / len(futures))
                future.result()
        finally:
            pool.shutdown(cancel_futures=True)


def serial_algebra() -> AbstractContextManager[Any]:
    """A context in which the matrix library uses one thread, since its own threads would compete with ours."""
    return _thread_pools().limit(limits=1, user_api="blas")


@cache
def _thread_pools() -> ThreadpoolController:
    return ThreadpoolController()
