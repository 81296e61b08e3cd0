"""A scenario set after costs: the prices and returns that every contract sees."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np

from engine.base.arrays import Array, as_float32, column
from engine.base.memo import remember, shared
from engine.base.threads import by_rows
from engine.economy.scenario_set import LONGEST, YEARS, ScenarioSet

MarketInflation = Literal["expected", "model"] | float


@dataclass(frozen=True)
class Market:
    """A scenario set with its investment costs, wage growth and expected inflation."""

    scenarios: ScenarioSet
    equity_cost: float = 0.0
    fixed_income_cost: float = 0.0
    real_wage_growth: float = 0.0
    break_even: bool = False  # expect the inflation that the real curves imply, instead of the set's mean
    market_inflation: MarketInflation = "model"  # what the risk-neutral paths reproduce

    @property
    def count(self) -> int:
        return self.scenarios.count

    @property
    def price_index(self) -> Array:
        return self.scenarios.price_index

    def costs_at(self, share: float) -> float:
        """The costs a year of a portfolio with this share in equity."""
        return share * self.equity_cost + (1 - share) * self.fixed_income_cost

    @cached_property
    def before_costs(self) -> "Market":
        """This market without investment costs. It is the same for every contract."""
        return shared(replace(self, equity_cost=0.0, fixed_income_cost=0.0))

    def under_pricing_measure(self) -> "Market":
        """The same market on risk-neutral paths."""
        if self.scenarios.deflator is not None:
            return self
        paths = self.scenarios.risk_neutral()
        if self.market_inflation != "model":
            paths = paths.with_break_even(tuple(self.valued_price_levels[: YEARS + 1].tolist()))
        return shared(replace(self, scenarios=paths))

    @property
    def valued_price_levels(self) -> Array:
        """The price level in each year `0..LONGEST` that today's values count on."""
        if isinstance(self.market_inflation, str):
            return self.expected_prices(0, slice(None), slice(1))[:, 0].astype(float)
        return (1 + self.market_inflation) ** np.arange(LONGEST + 1.0)

    @cached_property
    def real_wages(self) -> Array:
        """Wages over prices, for years `0..LONGEST`."""
        return self.real_wages_at(np.arange(LONGEST + 1))

    def real_wages_at(self, times: Array | float) -> Array:
        return (1 + self.real_wage_growth) ** np.asarray(times)

    @cached_property
    def wage_index(self) -> Array:
        """The wage level `W_t`, `(101, n)`."""
        return self.price_index * column(self.real_wages[: YEARS + 1]) if self.real_wage_growth else self.price_index

    @cached_property
    def cash(self) -> Array:
        """What 1 euro in one-year bonds grows to in each year: `C_t = 1 / P(t, 1)`, `(100, n)`."""

        def fill(years: slice, out: Array) -> None:
            np.matmul(loadings[years], self.scenarios.state[years], out=out[:, None])
            np.exp(out, out=out)

        loadings = -self._loadings[:, 1:2]
        return by_rows(YEARS, self.count, fill)

    @cached_property
    def equity_excess(self) -> Array:
        """Equity's return above cash in each year, after costs: `E_t − C_t`, `(100, n)`."""
        cost = 0.0 if self.scenarios.equity_is_net else self.equity_cost
        excess = 1 + self.scenarios.equity_return
        excess *= 1 - cost
        excess -= self.cash
        return excess

    def prices(self, year: int, maturities: slice, part: slice = slice(None)) -> Array:
        """The bond prices `P(year, h)`, a row for each maturity."""
        keys = self.scenarios.key_prices
        return as_float32(self._levels[year, maturities, None] * keys.weights[maturities]) @ keys.factors(year, part)

    def bonds_by_key(self, years: int, maturities: int) -> Array:
        """The bond prices `P(t, h)` as weights on the year's key prices, `(years, maturities, keys)`."""
        return self._levels[:years, :maturities, None] * self.scenarios.key_prices.weights[:maturities]

    def worth(self, year: int, flows: Array, part: slice = slice(None), indexed: bool = False) -> Array:
        """The price at `year` of `flows[..., h]`, due `h` years on. If `indexed`, they grow with expected prices."""
        span = slice(flows.shape[-1])
        keys = self.scenarios.key_prices
        if indexed and self.break_even:
            return as_float32(flows) @ np.exp(self.log_prices(year, span, part, indexed))
        levels = self._levels[year, span] * (self.expected_prices(year, span)[:, 0] if indexed else 1)
        return as_float32(flows * levels @ keys.weights[span]) @ keys.factors(year, part)

    def worth_together(self, year: int, flows: Array, sizes: Array, part: slice = slice(None)) -> Array:
        """The total price at `year` of all rows of `flows`, each times its row of `sizes`.

        That is quicker than pricing each row.
        """
        span = slice(flows.shape[-1])
        keys = self.scenarios.key_prices
        by_key = as_float32(flows * self._levels[year, span] @ keys.weights[span]).T @ sizes
        return np.einsum("kn,kn->n", by_key, keys.factors(year, part))

    def log_prices(self, year: int, maturities: slice, part: slice = slice(None), indexed: bool = False) -> Array:
        """The log bond prices at `year`, a row for each maturity. If `indexed`, the bonds grow with expected prices."""
        loadings = self._indexed_loadings if indexed else self._loadings
        return loadings[year, maturities] @ self.scenarios.state[year, :, part]

    def expected_prices(self, year: int, maturities: slice, part: slice = slice(None)) -> Array:
        """The expected growth of the price level, `Î(year, year + h)`, a row for each maturity.

        It has one column, unless it is break-even inflation.
        """
        if not self.break_even:
            return self.expected_prices_by_year[year, maturities, None]
        return np.exp(self._inflation_loadings[year, maturities] @ self.scenarios.state[year, :, part])

    @cached_property
    def expected_prices_by_year(self) -> Array:
        """The expected growth of the price level, `Î(t, t + h)`, where it is the same in all scenarios.

        It has a row for each year and a column for each maturity.
        """
        return np.exp(self._inflation_loadings[:, :, 0])

    def todays_prices(self, indexed: bool = False) -> Array:
        """Today's bond prices `P(0, h)` for `h = 0..LONGEST`, which all scenarios share."""
        return np.exp(self.log_prices(0, slice(None), slice(1), indexed)[:, 0].astype(float))

    def value(self, flows: Array, indexed: bool = False) -> Array:
        """The price at each year `t` of what is paid from then on, `(years, n)`.

        `flows[t, h]` is due `h` years after `t`. The answer is remembered by content, so that contracts which need the
        same stream share its price.
        """
        key = (self.scenarios, self.fixed_income_cost, indexed, self.break_even, flows.shape, flows.tobytes())
        return remember(("value", *key), lambda: self._value(flows, indexed))

    def _value(self, flows: Array, indexed: bool) -> Array:
        def price(years: slice, out: Array) -> None:
            for year, row in enumerate(out, years.start):
                row[:] = self.worth(year, flows[year], indexed=indexed)

        return by_rows(len(flows), self.count, price)

    @cached_property
    def _levels(self) -> Array:
        """The bond prices `P(t, h)` in each year's mean state."""
        return np.exp(np.einsum("thf,tf->th", self._loadings, self.scenarios.key_prices.centres))

    @cached_property
    def _loadings(self) -> Array:
        """The loadings of `ln P(t, h)` on the state, after the costs of fixed income."""
        loadings = self.scenarios.curve.loadings.copy()
        loadings[:, :, 0] -= np.arange(LONGEST + 1) * np.log1p(-self.fixed_income_cost)
        return as_float32(loadings)

    @cached_property
    def _indexed_loadings(self) -> Array:
        return self._loadings + self._inflation_loadings

    @cached_property
    def _inflation_loadings(self) -> Array:
        """The loadings of `ln Î(t, t + h)` on the state. The last year's expectation continues."""
        if self.break_even and self.scenarios.break_even is not None:
            return as_float32(self.scenarios.break_even.loadings)
        growth = np.log1p(np.pad(self.scenarios.expected_inflation, (0, LONGEST), mode="edge"))
        logs = np.concatenate([[0.0], np.cumsum(growth)])
        years = np.arange(YEARS + 1)[:, None]
        loadings = np.zeros_like(self._loadings)
        loadings[:, :, 0] = logs[years + np.arange(LONGEST + 1)] - logs[years]
        return loadings
