"""A scenario set after costs: the prices and returns that every contract sees."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.blocks import Array, blank, column, each_block, single
from engine.economy.scenario_set import LONGEST, YEARS, ScenarioSet
from engine.memo import remember


@dataclass(frozen=True)
class Market:
    scenarios: ScenarioSet
    equity_cost: float = 0.0
    fixed_income_cost: float = 0.0
    real_wage_growth: float = 0.0
    break_even: bool = False  # expect the inflation that the real curves imply, instead of the set's mean

    @property
    def count(self) -> int:
        return self.scenarios.count

    @property
    def price_index(self) -> Array:
        return self.scenarios.price_index

    @cached_property
    def real_wages(self) -> Array:
        """Wages over prices, for years `0..LONGEST`."""
        return (1 + self.real_wage_growth) ** np.arange(LONGEST + 1)

    @cached_property
    def wage_index(self) -> Array:
        """`W_t`, `(101, n)`."""
        return self.price_index * column(self.real_wages[: YEARS + 1]) if self.real_wage_growth else self.price_index

    @cached_property
    def cash(self) -> Array:
        """`C_t = 1 / P(t, 1)`, `(100, n)`."""
        return np.exp(-np.einsum("tf,tfn->tn", self._loadings[:YEARS, 1], self.scenarios.state[:YEARS]))

    @cached_property
    def equity_excess(self) -> Array:
        """`E_t − C_t`, `(100, n)`."""
        cost = 0.0 if self.scenarios.equity_is_net else self.equity_cost
        return (1 + self.scenarios.equity_return) * (1 - cost) - self.cash

    def prices(self, year: int, stop: int, part: slice = slice(None), start: int = 0) -> Array:
        """`P(year, h)` for `h = start..stop − 1`, a row each."""
        return self._exponential(self._loadings, year, slice(start, stop), part)

    def expected_prices(self, year: int, stop: int, part: slice = slice(None)) -> Array:
        """`Î(year, year + h)` for `h = 0..stop − 1`. It has one column, unless it is break-even inflation."""
        if self.break_even:
            return self._exponential(self._break_even_loadings, year, slice(stop), part)
        return column(self._expected_index[year : year + stop] / self._expected_index[year])

    def value(self, flows: Array, indexed: bool = False) -> Array:
        """The price at each year `t` of what is paid from then on, `(years, streams, n)`.

        `flows[t, stream, h]` is due `h` years after `t`. If `indexed` it also grows with expected prices. The answer
        is kept by content, so that contracts which need the same stream share its price.
        """
        key = (self.scenarios, self.fixed_income_cost, indexed, self.break_even, flows.shape, flows.tobytes())
        return remember(("value", *key), lambda: self._value(flows, indexed))

    def _value(self, flows: Array, indexed: bool) -> Array:
        years, streams, span = flows.shape
        loadings = self._loadings
        if indexed and self.break_even:
            loadings = loadings + self._break_even_loadings
        elif indexed:
            index = self._expected_index
            flows = flows * (index[np.arange(years)[:, None] + np.arange(span)] / index[:years, None])[:, None]
        due = [np.flatnonzero(row.any(axis=0)) for row in flows]
        spans = [slice(used[0], used[-1] + 1) if len(used) else slice(0) for used in due]
        weights = [single(row[:, used]) for row, used in zip(flows, spans, strict=True)]
        values = blank(years, streams, self.count)

        def price(part: slice) -> None:
            for year, used in enumerate(spans):
                np.matmul(weights[year], self._exponential(loadings, year, used, part), out=values[year, :, part])

        each_block(self.count, price)
        return values

    def _exponential(self, loadings: Array, year: int, maturities: slice, part: slice) -> Array:
        logs = loadings[year, maturities] @ self.scenarios.state[year, :, part]
        return np.exp(logs, out=logs)

    @cached_property
    def _loadings(self) -> Array:
        loadings = self.scenarios.curve.loadings.copy()
        loadings[:, :, 0] -= np.arange(LONGEST + 1) * np.log1p(-self.fixed_income_cost)
        return single(loadings)

    @cached_property
    def _break_even_loadings(self) -> Array:
        assert self.scenarios.break_even is not None
        return single(self.scenarios.break_even.loadings)

    @cached_property
    def _expected_index(self) -> Array:
        """`Î(0, t)`, far enough for any maturity in any year; the last year's expectation continues."""
        rates = np.pad(self.scenarios.expected_inflation, (0, LONGEST), mode="edge")
        return np.concatenate([[1.0], np.cumprod(1 + rates)])
