"""What a contract leaves a household net: on average, and in each year against its needs.

Amounts are rates a year in today's euros, and come from the ledger. Only these summaries are remembered, since the
ledgers of ten contracts would fill the memory.
"""

from dataclasses import dataclass
from math import ceil

import numpy as np

from engine.advice.plan import last_year_judged
from engine.base.arrays import as_float32
from engine.base.memo import remembered, scratch
from engine.base.statistics import Spread, percentiles, spread
from engine.household.booking import NEGLIGIBLE, BookedPeriod, BookedYear
from engine.household.finances import Finances
from engine.life.calendar import MONTHS, TIME_TOLERANCE


@remembered
def average_net(finances: Finances) -> Spread:
    """The net income of an average year once AOW and all pensions pay, weighted by survival and without savings.

    A first year would flatter a pension that starts high and then falls, or that only later becomes uncertain.
    """
    life = finances.outcome.life
    weights = life.alive * life.retirement.share_from(finances.milestones.settled_age)
    if not weights.any():
        weights = life.alive
    with scratch():
        return spread(as_float32(weights / weights.sum()) @ finances.net_at(life.retirement))


@dataclass(frozen=True)
class YearAgainstNeeds:
    """The tightest part of one calendar year. Its incomes include what savings add."""

    year: int
    needs: float
    incomes: tuple[float, float, float]  # bad weather, expected and good weather
    bad_without_savings: float
    is_settled: bool  # AOW and all pensions pay

    @property
    def margin(self) -> float:
        """What is left over in bad weather; below 0 it is a shortfall."""
        margin = self.incomes[0] - self.needs
        return margin if abs(margin) > NEGLIGIBLE else 0.0

    @property
    def tightness(self) -> tuple[float, float]:
        """A key that is lowest for the leanest year. Of years that savings fill, that is the one that draws most."""
        return self.margin, self.bad_without_savings - self.needs

    @property
    def draws_on_savings(self) -> bool:
        return self.incomes[0] - self.bad_without_savings > NEGLIGIBLE


@remembered
def years_against_needs(finances: Finances) -> tuple[YearAgainstNeeds, ...]:
    """The pension's whole calendar years, through the last that the plan judges; none if the needs do not count.

    The year in which the pension starts is left out, as its tax is that of a working year.
    """
    if finances.budget.needs is None:
        return ()
    start = finances.household.timeline.position_of(finances.outcome.life.first_age)
    first = min(ceil(start - TIME_TOLERANCE), finances.last_year)
    settled = finances.milestones.settled_position
    with scratch():
        booked = finances.book(max(last_year_judged(finances), first))
        return tuple(_tightest_part(year, settled) for year in booked if year.year >= first)


def _tightest_part(year: BookedYear, settled: float) -> YearAgainstNeeds:
    """The part of a year with the least to spare. A few days do not count beside longer parts."""
    periods = [period for period in year.periods if period.length > 0.9 / MONTHS] or year.periods
    return min((_part(year.year, period, settled) for period in periods), key=lambda part: part.tightness)


def _part(year: int, period: BookedPeriod, settled: float) -> YearAgainstNeeds:
    without_savings = percentiles(np.sort(period.net)) / period.length
    incomes = percentiles(np.sort(period.net + period.drawn)) / period.length if period.drawn.any() else without_savings
    return YearAgainstNeeds(
        year=year,
        needs=period.needs / period.length,
        incomes=tuple(incomes.tolist()),
        bad_without_savings=float(without_savings[0]),
        is_settled=period.start > settled - 0.5 / MONTHS,
    )
