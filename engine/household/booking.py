"""The ledger's years in order, since each year's tax and allowances depend on the savings that the last one left.

Within a year: the assets of its first day are assessed, each period draws what it lacks, and what is still invested
earns that year's return. Amounts are in today's euros, with a value for each scenario or one for all.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.base.arrays import Array, above
from engine.household.budget import Budget
from engine.household.ledger import Ledger
from engine.household.tax_year import NOTHING, Assessment, TaxYear, total
from engine.law.savings_tax import Assets
from engine.life.calendar import TIME_TOLERANCE

NEGLIGIBLE = 6.0  # a year; a smaller shortfall rounds to 0 euros a month


@dataclass(frozen=True, eq=False)
class Extra:
    """A pension on top of a year's income, with what it adds to the owner's tax and Zvw and costs in allowances."""

    gross: Array
    income_tax: list[Array]  # for each person, as a credit or the home can move between them
    zvw: Array
    zorgtoeslag: Array  # at most 0
    huurtoeslag: Array

    @classmethod
    def on_top_of(cls, year: TaxYear, assets: Assets, gross: Array, owner: int = 0) -> "Extra":
        richer = year.with_more_pension(gross, owner)
        before, after = year.assess(assets), richer.assess(assets)
        return cls(
            gross=gross,
            income_tax=[more - less for more, less in zip(after.income_tax, before.income_tax, strict=True)],
            zvw=richer.zvw[owner] - year.zvw[owner],
            zorgtoeslag=after.zorgtoeslag - before.zorgtoeslag,
            huurtoeslag=after.huurtoeslag - before.huurtoeslag,
        )

    @property
    def allowances(self) -> Array:
        return self.zorgtoeslag + self.huurtoeslag

    @cached_property
    def net(self) -> Array:
        return self.gross - total(self.income_tax) - self.zvw + self.allowances


@dataclass(frozen=True, eq=False)
class BookedPeriod:
    """One period from today on. Its amounts are totals, and leave a lump sum out."""

    row: int  # in its tax year
    start: float
    end: float
    net: Array
    needs: float
    wanted: Array  # from the savings
    drawn: Array
    left: Array  # the savings at its end

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def shortfall(self) -> Array:
        return self.wanted - self.drawn if self.needs else NOTHING


@dataclass(frozen=True, eq=False)
class BookedYear:
    """A tax year with its assessment, and with the savings that it starts with, draws and leaves."""

    taxed: TaxYear
    assets: Assets  # on 1 January, or in the first year on the valuation date
    assessment: Assessment  # without a lump sum
    lump_sum: Extra | None
    periods: list[BookedPeriod]
    left: Array  # the savings at its end

    @property
    def year(self) -> int:
        return self.taxed.year

    @property
    def net(self) -> Array:
        return total([*(period.net for period in self.periods), self.lump_sum.net if self.lump_sum else NOTHING])

    @cached_property
    def is_short(self) -> Array:
        """Whether its periods lack anything after savings. A surplus in its other months does not fill that."""
        return total(period.shortfall for period in self.periods) > NEGLIGIBLE


@dataclass(frozen=True, eq=False)
class LumpSum:
    position: float
    gross: Array
    unknown_pay: Array | None = None  # what stands in for that year's earlier income, where no salary is known

    def in_year(self, year: TaxYear, assets: Assets) -> Extra:
        below = year if self.unknown_pay is None else year.with_more_pension(self.unknown_pay)
        return Extra.on_top_of(below, assets, self.gross)


@dataclass(frozen=True, eq=False)
class Intentions:
    """What a household does with its savings besides filling its needs."""

    spent_evenly: tuple[float, float] | None = None  # without needs: between these positions
    lump_sum: LumpSum | None = None


def booked_years(ledger: Ledger, budget: Budget, intentions: Intentions, last_year: int) -> Iterator[BookedYear]:
    """Each year from the valuation year through this one. A search can stop at the first that settles its question."""
    household, today = ledger.household, ledger.household.timeline.today
    years = tuple(range(int(today), last_year + 1))
    cuts = budget.needs.changes if budget.needs else intentions.spent_evenly or ()
    savings = _Savings(budget)
    if budget.invested:
        growth, returns = budget.growth(ledger.market, tuple(max(year - today, 0) for year in (*years, last_year + 1)))
    for place, year in enumerate(ledger.tax_years(years, tuple(cuts))):
        earned = returns[place] / min(year.year + 1 - today, 1) if budget.invested else NOTHING
        assets = Assets(savings.bank, savings.invested, earned)
        assessment = year.assess(assets)
        net = year.net_by_period(assessment)
        starts, ends = year.periods.starts.tolist(), year.periods.ends.tolist()
        needs = budget.needs.rates_in(year.periods, household.death).tolist() if budget.needs else [0.0] * len(starts)
        lump_sum, periods = None, []
        for row, (start, end) in enumerate(zip(starts, ends, strict=True)):
            if end <= today + TIME_TOLERANCE:
                continue
            if intentions.lump_sum and start <= intentions.lump_sum.position + TIME_TOLERANCE < end:
                lump_sum = intentions.lump_sum.in_year(year, assets)
                savings.add(NOTHING if budget.spends_lump_sum else lump_sum.net)
            needed = needs[row] * (end - start)
            if budget.needs is None:
                wanted = _even_share(budget.to_spend, intentions.spent_evenly, start, end)
            else:
                wanted = np.maximum(needed - net[row], 0)
                if budget.saves_surplus:
                    savings.add(above(net[row], needed))
            drawn = savings.draw(wanted)
            periods.append(BookedPeriod(row, start, end, net[row], needed, wanted, drawn, savings.total))
        if budget.invested:
            savings.grow(growth[place])
        yield BookedYear(year, assets, assessment, lump_sum, periods, savings.total)


def _even_share(amount: float, between: tuple[float, float] | None, start: float, end: float) -> Array:
    """What one period gets of an amount that is spent evenly between two positions."""
    if between is None or not between[0] < (start + end) / 2 < between[1]:
        return NOTHING
    return np.full(1, amount * (end - start) / (between[1] - between[0]), np.float32)


class _Savings:
    """A bank balance and investments, of which the balance is drawn first, and both down to a floor."""

    def __init__(self, budget: Budget) -> None:
        self.bank = np.full(1, budget.bank, np.float32)
        self.invested = np.full(1, budget.invested, np.float32) if budget.invested else NOTHING
        self._floor = budget.floor

    @property
    def total(self) -> Array:
        return total([self.bank, self.invested])

    def add(self, amounts: Array) -> None:
        """Add to the bank balance. A lump sum that costs more than it brings takes from it, down to 0."""
        self.bank = np.maximum(self.bank + amounts, 0)

    def grow(self, factors: Array) -> None:
        self.invested = self.invested * factors

    def draw(self, wanted: Array) -> Array:
        """Take what is wanted, as far as it is there, and return what was taken."""
        free = above(self.total, self._floor) if self._floor else self.total
        if not (wanted.max() > 0 and free.max() > 0):
            return NOTHING
        drawn = np.minimum(wanted, free)
        if self.invested is NOTHING:
            self.bank = self.bank - drawn
        else:
            self.invested = above(self.invested, above(drawn, self.bank))
            self.bank = above(self.bank, drawn)
        return drawn
