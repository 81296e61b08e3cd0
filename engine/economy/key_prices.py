"""All bond prices from those at a dozen key maturities.

`P(t,h)` is its value in the year's mean state, times `exp(Psi[h] · (X_t − mean))`. That second factor is so smooth in
`h` that, in every scenario, it is the same weighted sum of its values at a few key maturities. So the exponentials are
taken once for all contracts, and pricing any stream of payments is one small matrix product.

Key maturities are added until the set's most extreme scenarios are reproduced to `TOLERANCE`. A set that needs all
maturities gets them, and is then merely slower.
"""

import numpy as np

from engine.base.arrays import Array, as_float32, blank

TOLERANCE = 1e-5  # relative, on any one price
# With more scenarios than this, cached key prices would be a quarter of all memory, so they are made at each use.
MOST_KEPT = 100_000
LARGEST_GAIN = 1e3  # the factor by which the weights may enlarge float32's rounding


class KeyPrices:
    """A scenario set's price factors at the key maturities, and the weights that give every maturity from them.

    `exp(loadings[t, h] · state[t]) = exp(loadings[t, h] · centres[t]) × weights[h] @ factors(t)`.
    """

    def __init__(self, psi: Array, state: Array) -> None:
        """Choose the key maturities. `psi` has a row for each maturity, and `state` is `ScenarioSet.state`."""
        self.centres = np.ones(state.shape[:2])
        moving = state[:, 1:]
        self.centres[:, 1:] = moving.mean(axis=2)
        self.centres[0] = state[0, :, 0]
        self.extremes = _extremes(state)
        samples = np.take_along_axis(moving, self.extremes[:, None], axis=2) - self.centres[:, 1:, None]
        keys, self.weights = key_rows(np.exp(psi @ np.hstack(list(samples))), TOLERANCE)
        offsets = -self.centres[:, 1:] @ psi[keys].T
        self._loadings = as_float32(
            np.concatenate([offsets[:, :, None], np.tile(psi[keys], (len(state), 1, 1))], axis=2)
        )
        self._state = state
        self._known = set[int]()
        self._cached = blank(len(state), len(keys), state.shape[-1]) if state.shape[-1] <= MOST_KEPT else None

    def factors(self, year: int, part: slice | Array = slice(None)) -> Array:
        """Each key maturity's price in this year, relative to its price in the mean state, `(keys, n)`.

        A year is worked out when it is first needed; two threads that both do so write the same.
        """
        if self._cached is None:
            return np.exp(self._loadings[year] @ self._state[year][:, part])
        if year not in self._known:
            np.exp(self._loadings[year] @ self._state[year], out=self._cached[year])
            self._known.add(year)
        return self._cached[year][:, part]


def _extremes(state: Array) -> Array:
    """For each year, the scenarios with the lowest and highest of each factor, and the first few."""
    ordinary = np.tile(np.arange(min(3, state.shape[-1])), (len(state), 1))
    return np.hstack([state.argmin(axis=2)[:, 1:], state.argmax(axis=2)[:, 1:], ordinary])


def key_rows(exact: Array, tolerance: float) -> tuple[list[int], Array]:
    """A few rows of a positive matrix, and the weights that give each row from those, within a relative tolerance.

    It is Gaussian elimination, each time on the row and column that are reproduced worst.
    """
    keys = list[int]()
    weights = np.zeros((len(exact), 0))
    rest = exact.copy()
    while (misses := np.abs(rest / exact)).max(initial=0) > tolerance:
        key, worst = np.unravel_index(misses.argmax(), misses.shape)
        share = rest[:, worst] / rest[key, worst]
        keys.append(int(key))
        weights = np.column_stack([weights - np.outer(share, weights[key]), share])
        rest -= np.outer(share, rest[key])
    if (np.abs(weights) @ exact[keys] / exact).max(initial=0) > LARGEST_GAIN:
        return list(range(len(exact))), np.eye(len(exact))
    return keys, weights
