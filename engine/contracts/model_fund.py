"""The stylised fund behind the collective contracts.

One member enters at 25 each year and retires at 68, and all have the pension base `W_t`. The fund's state is its
assets and `due[h]`, what it owes in `h` years. The participant is too small to affect it, so its paths serve anyone.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from engine.blocks import TINY, Array, column, single, zeros
from engine.contracts.contract import Fact
from engine.economy.market import Market
from engine.economy.scenario_set import YEARS
from engine.errors import Problem
from engine.inputs import number
from engine.life.mortality import LAST_AGE, MortalityTable
from engine.life.participant import OLDEST, YOUNGEST
from engine.life.setting import Setting
from engine.text import Unit, _

ENTRY_AGE, RETIREMENT_AGE = 25, 68
CAREER, COHORTS = RETIREMENT_AGE - ENTRY_AGE, LAST_AGE - ENTRY_AGE + 1
USUAL_ACCRUAL = 0.01875
BLOCK = 1_000  # keeps a few arrays by maturity in the processor's cache


def funding_ratio(default: float) -> Any:
    help = _("The fund's assets over the value of what it owes. Capital buys rights at this ratio.")
    return number(default, Unit.PERCENT, 0.1, 3, _("Funding ratio now"), help)


def return_share(default: float) -> Any:
    return number(default, Unit.SHARE, 0, 3, _("Share in equity"), _("Of the fund's assets (return share)."))


def rate_hedge(default: float) -> Any:
    return number(
        default, Unit.SHARE, 0, 2, _("Rate hedge"), _("The share of the liabilities' rate risk that is covered.")
    )


@dataclass(frozen=True)
class ModelFund:
    market: Market
    mortality: MortalityTable
    year: int
    premium_rate: float  # after costs
    years: int

    @classmethod
    def behind(cls, setting: Setting) -> "ModelFund":
        life = setting.life
        years = YEARS + 1 if life.to_the_end else OLDEST - YOUNGEST + 1
        return cls(setting.market, life.mortality, life.year, setting.fund_rate, years)

    @cached_property
    def members(self) -> Array:
        """`N_a` for ages 25 to 120, from the valuation year's period table."""
        return np.cumprod([1.0, *(1 - self.mortality.unisex(np.arange(ENTRY_AGE, LAST_AGE), self.year))])

    @cached_property
    def pensions(self) -> Array:
        """`N_{a+h} 1{a + h ≥ 68}`: what a pension of 1 for each member of a cohort costs, by cohort and maturity."""
        retired = np.pad(self.members * (np.arange(COHORTS) >= CAREER), (0, COHORTS - 1))
        return np.lib.stride_tricks.sliding_window_view(retired, COHORTS).copy()

    @cached_property
    def accrual(self) -> Array:
        """`u[h]`: one unit of accrual for all workers."""
        return self.pensions[:CAREER].sum(axis=0)

    @property
    def service(self) -> Array:
        return np.minimum(np.arange(COHORTS), CAREER)

    @property
    def workers(self) -> float:
        return float(self.members[:CAREER].sum())

    def cost_of_accrual(self, accrual_rate: float, prices: Array) -> float:
        """As a premium rate, on prices by maturity."""
        return accrual_rate * float(self.accrual @ prices[:COHORTS]) / self.workers


class Obligations:
    """`due[h]` for a block of scenarios. A window slides over the years, so that nothing has to move."""

    def __init__(self, fund: ModelFund, accrual_rate: float, count: int) -> None:
        self._by_year, self._unit = zeros(COHORTS + fund.years, count), column(fund.accrual)
        self._by_year[:COHORTS] = column(accrual_rate * fund.service @ fund.pensions)
        self.due = self._by_year[:COHORTS]

    def value(self, prices: Array) -> Array:
        return np.einsum("hn,hn->n", self.due, prices)

    def accrue(self, units: Array) -> None:
        self.due += self._unit * units

    def move_to(self, year: int) -> None:
        self.due = self._by_year[year : year + COHORTS]


class Books:
    """A block of the fund, year by year. `markup(year, log P)` is `D / P`, or `None` where the fund values on `P`."""

    def __init__(
        self,
        fund: ModelFund,
        part: slice,
        accrual_rate: float,
        funding_ratio: float,
        markup: Callable[[int, Array], Array] | None = None,
    ) -> None:
        self.fund, self.part, self.year, self._markup_of = fund, part, 0, markup
        self.owed = Obligations(fund, accrual_rate, part.stop - part.start)
        self._unit = single(fund.accrual)
        self._look_up_prices()
        self.liabilities = self.owed.value(self.curve)
        self.assets = funding_ratio * self.liabilities

    @property
    def wages(self) -> Array:
        return self.fund.market.wage_index[self.year, self.part]

    @property
    def wage_bill(self) -> Array:
        return self.fund.workers * self.wages

    @property
    def price_of_accrual(self) -> Array:
        return self._unit @ self.curve

    def ratio(self, liabilities: Array) -> Array:
        """A fund that owes nothing counts as exactly funded."""
        return np.where(liabilities > TINY, self.assets / np.maximum(liabilities, TINY), 1)

    def close_year(self, accrual: Array, premium_rate: Array | float, return_share: float, rate_hedge: float) -> None:
        """Accrue, collect, pay and invest. `liabilities` must be up to date with this year's adjustments."""
        market, year, part, markup = self.fund.market, self.year, self.part, self._markup
        paid, cash = self.owed.due[0].copy(), market.cash[year, part]
        hedged = self.liabilities + accrual * self.price_of_accrual - paid
        self.owed.accrue(accrual)
        self.year += 1
        self.owed.move_to(self.year)
        self._look_up_prices()
        self.liabilities = self.owed.value(self.curve)
        if markup is None:
            hedged_later = self.liabilities
        else:
            hedged_later = np.einsum("hn,hn->n", self.owed.due[:-1] * markup[1:], self._prices[:-1])
        invested = self.assets + premium_rate * self.fund.workers * market.wage_index[year, part] - paid
        result = invested * (cash + return_share * market.equity_excess[year, part])
        self.assets = np.maximum(result + rate_hedge * (hedged_later - cash * hedged), 0)

    def _look_up_prices(self) -> None:
        logs = self.fund.market.log_prices(self.year, slice(COHORTS), self.part)
        self._markup = None if self._markup_of is None else self._markup_of(self.year, logs)
        self._prices = np.exp(logs, out=logs)
        self.curve = self._prices if self._markup is None else self._prices * self._markup


def running_dry(assets: Array) -> tuple[Fact, list[Problem]]:
    share = float((assets <= 0).any(axis=0).mean())
    text = _(
        "The fund's assets run out in {share:rate} of the scenarios. Its rules go on there, "
        "but what it pays is then not backed by assets.",
        share=share,
    )
    return Fact(_("Chance that the assets run out"), share, Unit.RATE), [Problem(text)] if share else []
