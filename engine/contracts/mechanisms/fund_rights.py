"""Rights to a level pension from one age, exchanged at equal value for the pension that is really taken.

Two exchanges follow each other. That for another age is made when the earlier of the two ages is reached, and that for
high-low and for another partner's pension than the insured one is made on the retirement date. Each is the ratio of
two annuity prices, in each scenario.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property, partial
from math import ceil

import numpy as np

from engine.base.arrays import Array, as_float32, blank
from engine.base.memo import remember, remembered, shared
from engine.base.threads import each_block
from engine.economy.market import Market
from engine.life.basis import ProjectionBasis
from engine.life.life import Life


@remembered
def price_in(market: Market, life: Life, year: int) -> Array:
    """The market price of a first pension of 1 in one year, by scenario."""
    return market.worth(year, life.flows(life.payments)[year])


@dataclass(frozen=True)
class _MarketPrices:
    """The market price of a first pension of 1, by year and scenario. One year is priced without the others."""

    market: Market
    life: Life

    def __getitem__(self, years: int | slice) -> Array:
        if isinstance(years, slice):
            return self.market.value(self.life.flows(self.life.payments))[years]
        return price_in(self.market, self.life, years)


Prices = Array | _MarketPrices


def prices_on(market: Market, curve: Callable[[Array], Array] | None, life: Life) -> Prices:
    """The price of a first pension of 1, by year and scenario.

    `curve` turns the market's log prices into those that a fund values on.
    """
    if curve is None:
        return _MarketPrices(market, life)
    flows = life.flows(life.payments)
    prices = blank(len(flows), market.count)
    weights = as_float32(flows)

    def price(part: slice) -> None:
        for year, row in enumerate(weights):
            prices[year, part] = row @ np.exp(curve(market.log_prices(year, slice(None), part)))[: len(row)]

    each_block(market.count, price)
    return prices


class Exchange:
    """The exchange of rights from one age for the pension that is taken.

    `price` is that of one unit of rights, by year, and `factor` is the first pension that such a unit gives.
    """

    def __init__(self, basis: ProjectionBasis, accrual_age: float | None, prices_of: Callable[[Life], Prices]) -> None:
        self._basis = basis
        self._prices_of = cache(prices_of)
        chosen = basis.life
        self._plain = shared(basis.insured_life())
        self._accrued = shared(basis.insured_life(accrual_age))
        self._time = min(self._plain.retires_in, self._accrued.retires_in)
        self._for_age = self._ratio(self._accrued, self._plain, self._time)
        self.factor = self._for_age * self._ratio(self._plain, chosen, chosen.retires_in)

    @cached_property
    def price(self) -> Array:
        before = ceil(self._time)
        later = self._for_age * self._prices_of(self._plain)[before:]
        return np.concatenate([self._prices_of(self._accrued)[:before], later])

    def value(self, rights: Array) -> Array:
        """The value of these rights, by year and scenario."""
        years = self._basis.years_to_go
        chosen = self._prices_of(self._basis.life)
        return rights * np.concatenate([self.price[:years], self.factor * chosen[years : len(rights)]])

    @property
    def on_the_date(self) -> Array:
        """The value of one unit on the retirement date."""
        life = self._basis.life
        growth = self._growth(life, life.retirement_year) ** life.broken_share if life.broken_share else 1
        return self.factor * self._price_at(life, life.retires_in) * growth

    def _growth(self, life: Life, year: int) -> Array:
        """The growth factor of a survivor's cash in this year."""
        return self._basis.market.cash[year] * float(life.mortality_credit[year])

    def _ratio(self, given_up: Life, taken: Life, time: float) -> Array:
        """How much of the pension `taken` one unit of the pension `given_up` buys at this time."""
        if given_up == taken:
            return np.ones(self._basis.market.count, dtype=np.float32)
        prices = self._prices_of(taken)

        def ratio() -> Array:
            return self._price_at(given_up, time) / self._price_at(taken, time)

        # At market prices it depends on no premium, so a search for one works it out once.
        return remember((prices, given_up, taken, time), ratio) if isinstance(prices, _MarketPrices) else ratio()

    def _price_at(self, life: Life, time: float) -> Array:
        """The price of a first pension of 1 at a time within a year.

        It is pro rata between the prices at both ends of that year, each for the whole pension and as of the start.
        """
        prices = self._prices_of(life)
        year = int(time)
        share = time % 1
        if not share:
            return prices[year]
        later = prices[year + 1] / self._growth(life, year)
        return (1 - share) * prices[year] + share * (float(life.payments[year]) + later)


def price_on_the_date(basis: ProjectionBasis) -> Array:
    """What a first pension of 1 costs on the retirement date, in each scenario."""
    unchanged = Exchange(basis, None, partial(prices_on, basis.market, None))
    return unchanged.on_the_date / unchanged.factor
