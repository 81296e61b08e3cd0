"""One person in one market: the premiums and prices that every contract starts from.

Arrays have a row for each year and a column for each scenario. Equal settings share them.
"""

from dataclasses import dataclass, replace

import numpy as np

from engine.blocks import Array, column
from engine.economy.market import Market
from engine.life.life import Life
from engine.memo import remembered, shared


@dataclass(frozen=True)
class Setting:
    market: Market
    life: Life
    capital: float
    bases: tuple[float, ...]  # b_t for t < T
    mean_base: float  # b̄, or 0 where there is none
    scheme_rate: float
    extra_rate: float = 0.0
    premium_cost: float = 0.0
    first_pension_only: bool = False  # for searches, which need nothing later

    @property
    def years_to_go(self) -> int:
        return self.life.years_to_go

    @property
    def last_year(self) -> int:
        return self.years_to_go if self.first_pension_only else self.life.last_year

    @property
    def retirement(self) -> slice:
        """The projected years in which a pension is paid."""
        return slice(self.years_to_go, self.last_year + 1)

    @property
    def premium_rate(self) -> float:
        return self.scheme_rate + self.extra_rate

    @property
    def net_rate(self) -> float:
        return self.premium_rate * (1 - self.premium_cost)

    @property
    def fund_rate(self) -> float:
        """What a collective fund gets from all its members; an extra premium is this participant's alone."""
        return self.scheme_rate * (1 - self.premium_cost)

    @property
    def real_bases(self) -> Array:
        """The pension base of each working year in today's euros."""
        return np.array(self.bases) * self.market.real_wages[: self.years_to_go]

    @property
    def real_mean_base(self) -> float:
        """What the replacement ratio is a share of, in today's euros."""
        return self.mean_base * float(self.market.real_wages[self.years_to_go])

    @remembered
    def premiums(self) -> Array:
        """`c_t`, after costs, for `t < T`."""
        return column(self.net_rate * self.real_bases) * self.market.price_index[: self.years_to_go]

    def annuity(self) -> Array:
        """`A_t`: the price of a first pension of 1."""
        return _annuity(self.market, self.life)

    def matching_excess(self) -> Array:
        """`M_t − C_t`."""
        return _matching_excess(self.market, self.life)

    @remembered
    def future_premiums(self) -> Array:
        """The value at `t < T` of the premiums from `t` on, if wages grow as expected."""
        years = self.years_to_go
        per_rate = self.market.value(self.life.flows(self.real_bases)[:years], indexed=True)
        return self.net_rate * per_rate * self.market.price_index[:years]

    @remembered
    def price_of_full_ratio(self) -> Array:
        """What a replacement ratio of 100% costs at `t < T`: `A_t b̄ W_t Ŵ(t, T)`."""
        prices = self.annuity()[: self.years_to_go] * self.market.price_index[: self.years_to_go]
        for year, price in enumerate(prices):
            left = self.years_to_go - year
            price *= self.real_mean_base * self.market.expected_prices(year, slice(left, left + 1))[0]
        return prices

    def under_pricing_measure(self) -> "Setting":
        return replace(self, market=shared(replace(self.market, scenarios=self.market.scenarios.risk_neutral())))


@remembered
def _annuity(market: Market, life: Life) -> Array:
    return market.value(life.flows(life.shape))


@remembered
def _matching_excess(market: Market, life: Life) -> Array:
    annuity, years = _annuity(market, life), life.last_year
    growth = annuity[:-1] - column(life.shape[:years])
    growth *= column(life.mortality_credit)
    np.divide(annuity[1:], growth, out=growth)
    growth -= market.cash[:years]
    return growth
