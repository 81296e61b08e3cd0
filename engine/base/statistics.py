"""Percentiles, with their sampling error, and densities. Scenarios are on the last axis."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from engine.base.arrays import Array
from engine.base.threads import each_block, rows_at_once

LEVELS = np.array([0.05, 0.5, 0.95])
WORTH_SELECTING = 50_000  # an array with fewer values is simply sorted
ROWS_PER_BLOCK = 10
AROUND_THE_MEDIAN = 0.02  # the share of the scenarios on each side


@dataclass(frozen=True)
class Spread:
    """A distribution's pessimistic, expected and optimistic percentiles and its mean, each with its standard error."""

    p5: float
    p50: float
    p95: float
    mean: float
    p5_error: float
    p50_error: float
    p95_error: float
    mean_error: float

    @property
    def percentiles(self) -> tuple[float, float, float]:
        return self.p5, self.p50, self.p95

    @property
    def downside_ratio(self) -> float | None:
        """The 5th percentile divided by the median; `None` unless the median is above 0."""
        return self.p5 / self.p50 if self.p50 > 0 else None


def percentiles(ordered: Array, levels: Array = LEVELS) -> Array:
    """The percentiles of sorted values, by linear interpolation.

    Sorting float32 is several times faster than `np.percentile`.
    """
    last = ordered.shape[-1] - 1
    position = np.minimum(np.maximum(levels, 0), 1) * last
    below = position.astype(int)
    low, high = ordered[..., below].astype(float), ordered[..., np.minimum(below + 1, last)]
    return low + (position - below) * (high - low)


def in_order(paths: Array) -> Array:
    """A copy with each row sorted."""
    ordered = np.empty_like(paths)

    def sort(rows: slice) -> None:
        ordered[rows] = paths[rows]
        ordered[rows].sort()

    each_block(len(paths), sort, size=rows_at_once(paths.shape[-1]))
    return ordered


def fan(paths: Array) -> Array:
    """The 5th, 50th and 95th percentile of each row, `(3, rows)`."""
    if paths.size < WORTH_SELECTING:
        return percentiles(np.sort(paths)).T
    return fan_of(len(paths), lambda rows: paths[rows].copy())


def fan_of(count: int, make: Callable[[slice], Array]) -> Array:
    """The 5th, 50th and 95th percentile of `count` rows that `make` gives a few at a time, `(3, count)`.

    What `make` returns is reordered in place.
    """
    found = np.empty((count, len(LEVELS)))

    def select(rows: slice) -> None:
        found[rows] = percentiles(_ordered_at_the_levels(make(rows)))

    each_block(count, select, size=ROWS_PER_BLOCK)
    return found.T


def _ordered_at_the_levels(paths: Array) -> Array:
    """Reorder each row in place, so that the two values around each of `LEVELS` are those of a sorted row.

    That takes half the time of sorting. numpy selects quickly only for one rank at a time.
    """
    if paths.size < WORTH_SELECTING or paths.shape[-1] < 100:
        paths.sort()
        return paths
    low, middle, high = (LEVELS * (paths.shape[-1] - 1)).astype(int).tolist()
    for rank, start, end in ((middle, 0, None), (low, 0, middle), (high, middle + 1, None)):
        paths[:, start:end].partition(rank - start)
    for rank, end in ((low, middle), (middle, high), (high, None)):
        paths[:, rank + 1] = paths[:, rank + 1 : end].min(axis=1)
    return paths


def spreads(paths: Array) -> list[Spread]:
    """The `Spread` of each row.

    A percentile's error is how far it moves when its rank moves by one standard deviation.
    """
    ordered = in_order(paths)
    count = paths.shape[-1]
    step = np.sqrt(LEVELS * (1 - LEVELS) / count)
    below, levels, above = percentiles(ordered, np.array([LEVELS - step, LEVELS, LEVELS + step])).swapaxes(0, 1)
    errors = (above - below) / 2
    mean = ordered.mean(axis=1)
    scale = np.maximum(np.abs(ordered[:, [0, -1]]).max(axis=1), 1)  # keeps the squares within float32
    ordered -= mean[:, None]
    ordered /= scale[:, None]
    mean_error = np.sqrt(np.vecdot(ordered, ordered)) / count * scale
    return [Spread(*row) for row in np.column_stack([levels, mean, errors, mean_error]).tolist()]


def spread(values: Array) -> Spread:
    return spreads(values[None])[0]


def median(values: Array) -> float:
    """The `p50` of `spread`, without the work for the rest."""
    return float(percentiles(np.sort(values))[1])


def around_the_median(parts: Sequence[Array], totals: Array) -> list[Array]:
    """For each part and row, its mean in the scenarios whose total is closest to the middle."""
    count = totals.shape[1]
    first = min(int((0.5 - AROUND_THE_MEDIAN) * count), (count - 1) // 2)
    middle = np.argpartition(totals, [first, count - first - 1], axis=1)[:, first : count - first]
    whole = [np.broadcast_to(part, totals.shape) for part in parts]
    return [np.take_along_axis(part, middle, axis=1).mean(axis=1, dtype=float) for part in whole]


def standard_error(values: Array) -> float:
    """The standard error of the mean."""
    return float(np.std(values, dtype=float) / np.sqrt(len(values)))


def share_below(ordered: Array, limits: Array) -> Array:
    """The share of the sorted values that lies below each limit."""
    return np.searchsorted(ordered, limits.astype(ordered.dtype), side="left") / len(ordered)


def density(ordered: Array, grid: Array) -> Array:
    """A Gaussian kernel estimate on an even grid, with Silverman's bandwidth and at least 1.5 grid steps."""
    step = grid[1] - grid[0]
    quartiles = percentiles(ordered, np.array([0.25, 0.75]))
    width = float(np.clip(0.9 * (quartiles[1] - quartiles[0]) / 1.34 * len(ordered) ** -0.2 / step, 1.5, len(grid) / 8))
    reach = int(4 * width)
    edges = grid[0] + step * (np.arange(-reach, len(grid) + reach + 1) - 0.5)
    kernel = np.exp(-0.5 * (np.arange(-reach, reach + 1) / width) ** 2)
    return np.convolve(np.diff(share_below(ordered, edges)), kernel / kernel.sum(), mode="valid") / step
