"""What the escalating guarantee sets aside. Per unit of guarantee, the indexation at the end of year `v` needs

    S(t,v) = π̂_v Î(t,v) / (1 + expected return)^(v+1−t) × Σ_{s ≥ max(v+1,T)} l(t,s) P(t,s−t) / P(t,v+1−t),

with `π̂` floored at 0.
"""

import numpy as np

from engine.base.arrays import TINY, Array, as_float32
from engine.economy.key_prices import key_rows
from engine.life.basis import ProjectionBasis

TOLERANCE = 2e-5  # relative, on any one need in the most extreme scenarios
SMALLEST_NEED = 1e-25  # a smaller need has no digits to spare in float32


class Needs:
    """The soft capital `S(t,v)` that one unit of guarantee needs in year `t` for its indexation in year `v`."""

    def __init__(self, basis: ProjectionBasis, expected_return: float) -> None:
        market, life = basis.market, basis.life
        self._market, self._life = market, life
        bonds = market.bonds_by_key(life.last_year + 1, life.horizon + 1)
        tails = np.cumsum((life.flows(life.payments)[:, :, None] * bonds)[:, ::-1], axis=1)[:, ::-1]
        scale = (1 + expected_return) ** -np.arange(1.0, life.horizon + 1)
        if not market.break_even:
            scale = scale * self._uplift(market.expected_prices_by_year[: len(tails)].T).T
        self._tails = as_float32(tails[:, 1:])
        self._bonds = as_float32(bonds[:, 1:] / np.maximum(scale, TINY)[..., None])

    def of(self, year: int, due: Array, part: slice | Array) -> Array:
        """The needs `S(year, v)`, a row for each `v` in the rising `due`.

        Until retirement the sum in the formula is `A_t` for every `v`.
        """
        market = self._market
        ahead = due - year
        early = int(np.searchsorted(due, self._life.retirement_year))
        by_key = np.vstack([self._bonds[year, ahead], self._tails[year, :1], self._tails[year, ahead[early:]]])
        prices = by_key @ market.scenarios.key_prices.factors(year, part)
        needs = prices[: len(due)]
        annuity = prices[len(due)]
        tails = prices[len(due) + 1 :]
        np.divide(annuity, needs[:early], out=needs[:early])
        np.divide(tails, needs[early:], out=needs[early:])
        if market.break_even:
            assert isinstance(part, slice)
            needs *= self._uplift(market.expected_prices(year, slice(None), part))[ahead]
        return needs

    def in_retirement(self) -> tuple[Array, Array]:
        """A few key years, and for each working year `t` the weights that give `S(t, v)` for all `v ≥ T` from theirs.

        These needs are as smooth in `v` as bond prices are in maturity, and are found in the same way. Break-even
        inflation has a floor that differs by scenario, so there every year is a key.
        """
        working = range(self._life.years_to_go + 1)
        due = np.arange(self._life.years_to_go, self._life.horizon)
        if self._market.break_even:
            return due, np.tile(np.eye(len(due), dtype=np.float32), (len(working), 1, 1))
        extremes = self._market.scenarios.key_prices.extremes
        samples = np.array([self.of(year, due, extremes[year]) for year in working], dtype=float)
        is_smooth = samples.min(axis=(0, 2)) > SMALLEST_NEED
        sizes = np.maximum(samples.mean(axis=2, keepdims=True), SMALLEST_NEED)
        smooth = np.flatnonzero(is_smooth)
        weights = np.diag(1.0 - is_smooth)
        keys, shares = key_rows(np.hstack(list((samples / sizes)[:, smooth])), TOLERANCE)
        weights[np.ix_(smooth, smooth[keys])] = shares
        is_key = weights.any(axis=0)
        return due[is_key], as_float32(sizes * weights[:, is_key] / sizes[:, is_key].swapaxes(1, 2))

    def _uplift(self, expected_prices: Array) -> Array:
        """`π̂_v Î(t,v)`: the expected indexation in each year `v`, from the expected price index `Î` by maturity."""
        expected = expected_prices[: self._life.horizon + 1]
        rates = np.maximum(expected[1:] / expected[:-1] - 1, 0)
        return rates * np.cumprod(1 + rates, axis=0) / (1 + rates)
