"""What a household needs and has saved, and how its savings grow. Amounts are in today's euros."""

from dataclasses import dataclass

import numpy as np

from engine.base.arrays import Array, running_product
from engine.base.memo import remembered
from engine.economy.market import Market
from engine.household.household import Death
from engine.household.income import ExtraNeed
from engine.household.timeline import Periods, boundary_at
from engine.life.calendar import interpolate_years


@dataclass(frozen=True)
class Needs:
    """What a household needs a year, net."""

    usual: float
    steps: tuple[ExtraNeed, ...] = ()
    survivors_share: float = 1.0

    @property
    def changes(self) -> list[float]:
        """The positions at which a step starts or ends."""
        return [boundary_at(day) for step in self.steps for day in (step.start, step.until) if day]

    def rates_in(self, periods: Periods, death: Death | None) -> Array:
        """The needs a year in each period. No step may start or end within one."""
        middles = (periods.starts + periods.ends) / 2
        rates = np.full(len(middles), float(self.usual))
        for step in self.steps:
            start = -np.inf if step.start is None else boundary_at(step.start)
            end = np.inf if step.until is None else boundary_at(step.until)
            rates += step.amount * ((start < middles) & (middles < end))
        if death is not None:
            rates[middles > death.alone_from] *= self.survivors_share
        return np.maximum(rates, 0)


@dataclass(frozen=True)
class Budget:
    """A household's needs and savings. The bank balance keeps up with prices."""

    needs: Needs | None = None
    bank: float = 0.0
    invested: float = 0.0
    floor: float = 0.0
    saves_surplus: bool = False
    spends_lump_sum: bool = False  # at once, so that it never counts as savings
    equity_share: float = 1.0  # of what is invested
    equity_cost: float = 0.0
    fixed_income_cost: float = 0.0

    @property
    def to_spend(self) -> float:
        """What can be drawn today."""
        return max(self.bank + self.invested - self.floor, 0.0)

    def growth(self, market: Market, times: tuple[float, ...]) -> tuple[Array, Array]:
        """What invested savings earn between each scenario time and the next: as a real factor, and a nominal rate."""
        own = Market(market.scenarios, self.equity_cost, self.fixed_income_cost)
        return _growth(own, self.equity_share, times)


@remembered
def _growth(market: Market, equity_share: float, times: tuple[float, ...]) -> tuple[Array, Array]:
    years = slice(int(max(times)) + 1)
    values = interpolate_years(running_product(market.cash[years] + equity_share * market.equity_excess[years]), times)
    prices = interpolate_years(market.price_index, times)
    nominal = values[1:] / np.maximum(values[:-1], 1e-9)
    return nominal * prices[:-1] / prices[1:], nominal - 1
