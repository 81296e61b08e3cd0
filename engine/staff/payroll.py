"""The pension bases of a staff through time, as expected values: who stays, who retires and who takes their place.

Arrays have a row for each person or group, and a column for each premium date. Amounts are in today's wages.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.base.blocks import Array
from engine.base.inputs import Points
from engine.base.memo import remembered
from engine.economy.market import Market
from engine.life.calendar import MONTHS, TIME_TOLERANCE, Calendar, Payments
from engine.life.participant import Scheme
from engine.staff.workforce import Workforce

CAREER_END = 68  # the age at which a starter makes room for the next one


@dataclass(frozen=True, eq=False)
class Horizon:
    """The premium dates from today until the last of a workforce retires."""

    workforce: Workforce
    calendar: Calendar  # only its day and its period count

    @cached_property
    def instalments(self) -> Payments:
        last = self.workforce.years_to_go[self.workforce.is_working].max(initial=0)
        return self.calendar.instalments(0, float(last))

    @property
    def times(self) -> Array:
        return self.instalments.times

    @cached_property
    def years(self) -> Array:
        """The calendar year of each premium date."""
        return self.calendar.years_of(self.times).astype(int)

    @cached_property
    def is_first_year(self) -> Array:
        """Whether each premium date lies in the first twelve months."""
        return self.times < 1 - TIME_TOLERANCE

    @cached_property
    def before_retirement(self) -> Array:
        """The part of a year that each person works from each premium date, if they do not leave."""
        worked = (self.workforce.years_to_go * self.workforce.is_working)[:, None] - self.times
        return np.clip(worked, 0, self.calendar.period, out=worked)

    def by_year(self, amounts: Array, market: Market) -> dict[int, float]:
        """Amounts by premium date, added up by calendar year and in today's euros."""
        first = self.calendar.day.year
        totals = np.bincount(self.years - first, amounts * market.real_wages_at(self.times))
        return {first + offset: float(total) for offset, total in enumerate(totals)}


@dataclass(frozen=True, eq=False)
class Cohorts:
    """Groups that pay the same rates, with the pension base that each earns from each premium date."""

    bases: Array
    ladder_ages: Array  # the age at the end of the year, on each premium date
    ages_today: Array  # by which a compensation goes


@dataclass(frozen=True, eq=False)
class Payroll:
    """A workforce under one franchise and cap."""

    horizon: Horizon
    terms: Scheme  # only its franchise and its cap count
    turnover: Points

    @cached_property
    def present(self) -> Cohorts:
        """Those who are there today, for as long as they stay."""
        return self._pooled(self.stayers)

    @cached_property
    def successors(self) -> Cohorts:
        """Those who take a leaver's job, at the same age and pay."""
        everyone = self._pooled(self.own_bases)
        return Cohorts(everyone.bases - self.present.bases, everyone.ladder_ages, everyone.ages_today)

    @cached_property
    def own_bases(self) -> Array:
        """Each person's pension base until retirement, if they do not leave."""
        return self.horizon.before_retirement * self.yearly_bases(self.horizon.times)

    @cached_property
    def bases_today(self) -> Array:
        """Each person's pension base a year."""
        return self.yearly_bases(np.zeros(1))[:, 0]

    @cached_property
    def stayers(self) -> Array:
        """Each person's pension base, times the chance that they are still there."""
        if not any(rate for _age, rate in self.turnover):
            return self.own_bases
        return self.own_bases * staying(self.horizon, self.turnover)

    @remembered
    def starters(self, starting_age: int) -> Cohorts:
        """Those who take the job of someone who retires, starting on the pay that it has today."""
        horizon = self.horizon
        workforce = horizon.workforce
        career = CAREER_END - starting_age
        starts = workforce.years_to_go
        worked = horizon.instalments.amounts - horizon.before_retirement
        if workforce.career_growths.any():
            worked *= self.yearly_bases(np.maximum(horizon.times - starts[:, None], 0) % career)
        else:
            worked *= self.yearly_bases(horizon.times)
        start_years = horizon.calendar.years_of(starts).astype(int)
        ages_today = starting_age - np.ceil(starts).astype(int)
        bases, firsts = _summed_by(worked, 1_000 * start_years + ages_today)
        ladder_ages = starting_age + np.maximum(horizon.years - start_years[firsts, None], 0) % career
        return Cohorts(bases, ladder_ages, ages_today[firsts])

    def yearly_bases(self, times: Array) -> Array:
        """`Scheme.bases` for everyone at once. It is 0 for someone who has retired."""
        workforce = self.horizon.workforce
        working_times = (workforce.working_times * workforce.is_working)[:, None]
        bases = np.minimum(full_salaries(workforce, times), self.terms.salary_cap / np.maximum(1, working_times))
        bases -= self.terms.franchise
        np.maximum(bases, 0, out=bases)
        bases *= working_times
        return bases

    def _pooled(self, bases: Array) -> Cohorts:
        workforce = self.horizon.workforce
        summed, firsts = _summed_by(bases, 1_000 * workforce.birth_years + workforce.whole_ages)
        return Cohorts(summed, self.horizon.years - workforce.birth_years[firsts, None], workforce.whole_ages[firsts])


@remembered
def horizon_of(workforce: Workforce, calendar: Calendar) -> Horizon:
    return Horizon(workforce, calendar)


def payroll_of(horizon: Horizon, scheme: Scheme, turnover: Points = ((0, 0.0),)) -> Payroll:
    """The payroll under a scheme. It is kept while only the premium changes."""
    return _payroll(horizon, scheme.franchise, scheme.salary_cap, turnover)


@remembered
def _payroll(horizon: Horizon, franchise: float, salary_cap: float, turnover: Points) -> Payroll:
    return Payroll(horizon, Scheme(franchise=franchise, salary_cap=salary_cap), turnover)


def full_salaries(workforce: Workforce, times: Array) -> Array:
    """Each person's full-time salary a year at these times. Without career growth one column stands for all."""
    salaries = workforce.salaries[:, None]
    if not workforce.career_growths.any():
        return salaries
    grown = np.log1p(workforce.career_growths)[:, None] * times
    np.exp(grown, out=grown)
    grown *= salaries
    return grown


@remembered
def staying(horizon: Horizon, turnover: Points) -> Array:
    """The chance that each person has not left by each premium date. Below its first age, the first rate holds."""
    months = np.round(MONTHS * horizon.workforce.ages).astype(int)
    step = round(MONTHS * horizon.calendar.period)
    span = max(1, step * len(horizon.times))
    ages = np.arange(months.max(initial=0) + span) / MONTHS
    steps = np.maximum(np.searchsorted([age for age, _rate in turnover], ages, side="right") - 1, 0)
    monthly = (1 - np.array([rate for _age, rate in turnover])[steps]) ** (1 / MONTHS)
    from_birth = np.cumprod([1.0, *monthly])
    ahead = np.lib.stride_tricks.sliding_window_view(from_birth, span)[months, : step * len(horizon.times) : step]
    ahead /= from_birth[months, None]
    return ahead


def _summed_by(rows: Array, keys: Array) -> tuple[Array, Array]:
    """The sum of the rows for each distinct key, and the place of the first row that has it."""
    distinct, firsts = np.unique(keys, return_index=True)
    return np.array([rows[keys == key].sum(axis=0) for key in distinct]), firsts
