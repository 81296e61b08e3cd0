"""The stylised fund behind the collective contracts.

Its members are those of `population.py`, and all have the pension base `W_t`. The fund's state is its
assets and `due[h]`, what it owes in `h` years. The participant is too small to affect it, so its paths serve anyone.
Its own books are kept in whole years, however the participant's time is counted.

Indexation and cuts scale all maturities alike. So `due` is kept as a sum of vintages, the starting rights and each
year's accrual: a vintage has a fixed shape by maturity, and only its size differs between scenarios.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, TypeVar

import numpy as np

from engine.base.arrays import TINY, Array, as_float32, not_below_zero, zeros
from engine.base.errors import FieldMessage
from engine.base.inputs import number
from engine.base.memo import shared
from engine.base.progress import checkpoint
from engine.base.text import Unit, _
from engine.base.threads import BLOCK, each_block
from engine.contracts.mechanisms.population import COHORTS, Population
from engine.contracts.mechanisms.projection import Fact
from engine.economy.market import Market
from engine.economy.scenario_set import YEARS
from engine.life.basis import ProjectionBasis
from engine.life.participant import OLDEST, YOUNGEST

Paths = TypeVar("Paths")
USUAL_ACCRUAL = 0.01875
AUDITED = 200
NOT_WORTH_SAVING = 10  # years; to go on later, a run has to keep its books in memory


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
    """A fund's market, members and premium, and the most years that it is run for."""

    market: Market
    population: Population
    premium_rate: float  # after costs
    years: int

    @classmethod
    def behind(cls, basis: ProjectionBasis) -> "ModelFund":
        """The model fund that goes with a participant's projection basis."""
        life = basis.life
        members = shared(Population(life.mortality, life.calendar.year, basis.fund_by_cohort, basis.insured_share))
        return cls(basis.market, members, basis.fund_rate, YEARS + 1 if life.to_the_end else OLDEST - YOUNGEST + 2)

    def vintages(self, year: int) -> Array:
        """What one unit of each vintage pays, by maturity: the starting rights, then the accrual of years `0..year`."""
        return self._payments[: year + 2, year : year + COHORTS]

    @cached_property
    def _payments(self) -> Array:
        by_year = np.zeros((self.years + 1, self.years + COHORTS))
        by_year[0, :COHORTS] = self.population.starting_rights
        for year in range(self.years):
            by_year[year + 1, year : year + COHORTS] = self.population.accrual(year)
        return by_year

    def cost_of_accrual(self, accrual_rate: float, prices: Array) -> float:
        """The cost of this year's accrual as a premium rate, on prices by maturity."""
        return accrual_rate * float(self.population.accrual() @ prices[:COHORTS]) / self.population.workers()


class FundRun(Generic[Paths]):
    """A fund's paths, filled only as far as anyone has asked. An older participant needs fewer years.

    `years_of(part)` fills the next year for a block of scenarios at each step.
    """

    def __init__(
        self, fund: ModelFund, paths: Paths, years_of: Callable[[slice], Iterator[None]], size: int = BLOCK
    ) -> None:
        self._fund, self._paths, self._years_of, self._size = fund, paths, years_of, size
        self._blocks: dict[int, tuple[int, Iterator[None]]] = {}  # by first scenario: the years done, and the rest
        self._years_done = 0

    def through(self, years: int | None = None) -> Paths:
        """The paths, of which at least so many years hold; all of them without `years`."""

        def run(part: slice) -> None:
            done, steps = self._blocks.get(part.start) or (0, self._years_of(part))
            for year in range(done, wanted):
                checkpoint()
                self._blocks.pop(part.start, None)  # a step that fails cannot be resumed
                next(steps)
                self._blocks[part.start] = year + 1, steps

        wanted = years if years and years < self._fund.years - NOT_WORTH_SAVING else self._fund.years
        if wanted > self._years_done:
            each_block(self._fund.market.count, run, _("Running the fund"), self._size)
            self._years_done = wanted
        if wanted == self._fund.years:
            self._blocks.clear()
        return self._paths


class Accounts(dict[str, Array]):
    """A fund's totals by name, year and scenario, with which its books can be reconciled.

    No figure of a participant needs them, so they are kept for the first `AUDITED` scenarios alone.
    """

    def __init__(self, fund: ModelFund, *names: str) -> None:
        super().__init__({name: zeros(fund.years, min(fund.market.count, AUDITED)) for name in names})

    def record(self, year: int, part: slice, **totals: Array) -> None:
        if part.start == 0:
            for name, amounts in totals.items():
                self[name][year] = amounts[:AUDITED]


class Books:
    """The fund's books for one block of scenarios, year by year.

    `markup(year, part)` is `D / P`, the fund's discount factors over the market's, or `None` where it values on `P`.

    `rights[v]` is the size of vintage `v` in each scenario, and `prices[v]` is the value on `D` of one unit of it.
    Both end with this year's accrual, whose size is 0 until the year is closed.
    """

    def __init__(
        self,
        fund: ModelFund,
        part: slice,
        accrual_rate: float,
        funding_ratio: float,
        markup: Callable[[int, slice], Array] | None = None,
    ) -> None:
        self.fund = fund
        self.part = part
        self.year = 0
        self._markup_of = markup
        self._rights = zeros(fund.years + 1, part.stop - part.start)
        self._rights[0] = accrual_rate
        self._look_up_prices()
        self.assets = funding_ratio * self.liabilities

    @property
    def rights(self) -> Array:
        return self._rights[: self.year + 2]

    @property
    def wages(self) -> Array:
        return self.fund.market.wage_index[self.year, self.part]

    @property
    def wage_bill(self) -> Array:
        return self.fund.population.workers(self.year) * self.wages

    def value(self, rights: Array, prices: Array | None = None) -> Array:
        """The value of these rights by vintage in each scenario, at `prices` or else at the fund's own."""
        return np.einsum("vn,vn->n", rights, self.prices if prices is None else prices)

    def paid_now(self, rights: Array) -> Array:
        """`due[0]`: what these rights pay this year, in each scenario."""
        return as_float32(self.fund.vintages(self.year)[:, 0]) @ rights

    def prices_with(self, markup: Array | None) -> Array:
        """The price of one unit of each vintage, on the market's prices `P` times a markup by maturity."""
        market = self.fund.market
        due = self.fund.vintages(self.year)
        if markup is None or markup.shape[1] == 1:
            return market.worth(self.year, due if markup is None else due * markup.T, self.part)
        return as_float32(due) @ (markup * market.prices(self.year, slice(COHORTS), self.part))

    def ratio(self, liabilities: Array) -> Array:
        """The funding ratio against these liabilities. A fund that owes nothing counts as exactly funded."""
        if liabilities.min() > TINY:
            return self.assets / liabilities
        return np.where(liabilities > TINY, self.assets / np.maximum(liabilities, TINY), 1)

    def close_year(self, accrual: Array, premium_rate: Array | float, return_share: float, rate_hedge: float) -> Array:
        """Accrue, collect, pay and invest, and return what was paid.

        `liabilities` must be up to date with this year's adjustments.
        """
        market = self.fund.market
        year = self.year
        part = self.part
        markup = self.markup
        paid = self.paid_now(self.rights)
        cash = market.cash[year, part]
        invested = self.assets + premium_rate * self.wage_bill - paid
        hedged = self.liabilities + accrual * self.prices[-1] - paid
        self.rights[-1] = accrual
        self.year += 1
        self._look_up_prices()
        hedged_later = self.liabilities
        if markup is not None:  # the hedge holds bonds, so it keeps the markup that each payment had
            hedged_later = self.value(self.rights, self.prices_with(np.roll(markup, -1, axis=0)))
        result = invested * (cash + return_share * market.equity_excess[year, part])
        self.assets = not_below_zero(result + rate_hedge * (hedged_later - cash * hedged))
        return paid

    def _look_up_prices(self) -> None:
        self.markup = None if self._markup_of is None else self._markup_of(self.year, self.part)
        self.prices = self.prices_with(self.markup)
        self.liabilities = self.value(self.rights)


def running_dry(is_dry: Array) -> tuple[Fact, list[FieldMessage]]:
    """The chance that the fund's assets run out, and a warning if they ever do. `is_dry` is by year."""
    share = float(is_dry.any(axis=0).mean())
    text = _(
        "The fund's assets run out in {share:rate} of the scenarios. Its rules go on there, "
        "but what it pays is then not backed by assets.",
        share=share,
    )
    return Fact(_("Chance that the assets run out"), share, Unit.RATE), [FieldMessage(text)] if share else []
