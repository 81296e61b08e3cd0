"""All bond prices from those at a dozen key maturities.

`P(t,h)` is its value in the year's mean state, times `exp(Psi[h] · (X_t − mean))`. That second factor is so smooth in
`h` that, in every scenario, it is the same weighted sum of its values at a few key maturities. So the exponentials are
taken once for all contracts, and pricing any stream of payments is one small matrix product.

Key maturities are added until the set's most extreme scenarios are reproduced to `TOLERANCE`. A set that needs all
maturities gets them, and is then merely slower.
"""

from dataclasses import dataclass

import numpy as np

from engine.base.blocks import Array, blank, each_block, single

TOLERANCE = 1e-5  # relative, on any one price
LARGEST_GAIN = 1e3  # by which the weights may enlarge float32's rounding


@dataclass(frozen=True, eq=False)
class KeyPrices:
    """`exp(loadings[t, h] · state[t]) = exp(loadings[t, h] · centres[t]) × weights[h] @ factors[t]`."""

    centres: Array  # (years, 1 + factors)
    weights: Array  # (maturities, keys)
    factors: Array  # (years, keys, n)

    @classmethod
    def of(cls, psi: Array, state: Array) -> "KeyPrices":
        """`psi` has a row for each maturity, and `state` is `ScenarioSet.state`."""
        centres = state.mean(axis=2).astype(float)
        centres[0] = state[0, :, 0]
        keys, weights = _choose_keys(np.exp(psi @ _extremes(state, centres)))
        offsets = -centres[:, 1:] @ psi[keys].T
        loadings = single(np.concatenate([offsets[:, :, None], np.tile(psi[keys], (len(state), 1, 1))], axis=2))
        factors = blank(len(state), len(keys), state.shape[-1])

        def fill(part: slice) -> None:
            for year, rows in enumerate(loadings):
                np.exp(rows @ state[year, :, part], out=factors[year, :, part])

        each_block(state.shape[-1], fill)
        return cls(centres, weights, factors)


def _extremes(state: Array, centres: Array) -> Array:
    """Each year's scenarios with the lowest and highest of each factor, and the first few, less the mean state."""
    ordinary = np.tile(np.arange(min(3, state.shape[-1])), (len(state), 1))
    chosen = np.hstack([state.argmin(axis=2)[:, 1:], state.argmax(axis=2)[:, 1:], ordinary])
    return np.hstack(list(np.take_along_axis(state[:, 1:], chosen[:, None], axis=2) - centres[:, 1:, None]))


def _choose_keys(exact: Array) -> tuple[list[int], Array]:
    """Gaussian elimination, each time on the maturity and scenario that are reproduced worst."""
    keys, weights, rest = list[int](), np.zeros((len(exact), 0)), exact.copy()
    while (misses := np.abs(rest / exact)).max() > TOLERANCE:
        key, worst = np.unravel_index(misses.argmax(), misses.shape)
        share = rest[:, worst] / rest[key, worst]
        keys.append(int(key))
        weights = np.column_stack([weights - np.outer(share, weights[key]), share])
        rest -= np.outer(share, rest[key])
    if (np.abs(weights) @ exact[keys] / exact).max() > LARGEST_GAIN:
        return list(range(len(exact))), np.eye(len(exact))
    return keys, weights
