"""The pension bases of a staff through time, as expected values: who stays, who retires and who takes their place.

Arrays have a row for each person or group, and a column for each premium date. Amounts are in today's wages.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from engine.base.arrays import Array, not_below_zero
from engine.base.inputs import Points
from engine.base.memo import remember, remembered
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

    @cached_property
    def salaries(self) -> Array:
        """Each person's full-time salary a year on each premium date."""
        return _full_salaries(self.workforce, self.times)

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
    """A workforce under one franchise and cap. Each step is kept, so an edit redoes only what it touches."""

    horizon: Horizon
    franchise: float
    salary_cap: float

    @cached_property
    def own_bases(self) -> Array:
        """Each person's pension base until retirement, if they do not leave."""
        return self.horizon.before_retirement * self.yearly_bases(self.horizon.salaries)

    @cached_property
    def bases_today(self) -> Array:
        """Each person's pension base a year."""
        return self.yearly_bases(self.horizon.workforce.salaries[:, None])[:, 0]

    @remembered
    def stayers(self, turnover: Points) -> Array:
        """Each person's pension base, times the chance that they are still there."""
        if not any(rate for _age, rate in turnover):
            return self.own_bases
        return self.own_bases * _staying(self.horizon, turnover)

    @remembered
    def present(self, turnover: Points) -> Cohorts:
        """Those who are there today, for as long as they stay."""
        return self._pooled(self.stayers(turnover))

    def successors(self, turnover: Points) -> Cohorts:
        """Those who take a leaver's job, at the same age and pay."""
        return replace(self._jobs, bases=self._jobs.bases - self.present(turnover).bases)

    @cached_property
    def _jobs(self) -> Cohorts:
        return self._pooled(self.own_bases)

    @remembered
    def starters(self, starting_age: int) -> Cohorts:
        """Those who take the job of someone who retires, starting on the pay that it has today."""
        horizon = self.horizon
        career = CAREER_END - starting_age
        starts = horizon.workforce.years_to_go
        worked = horizon.instalments.amounts - horizon.before_retirement
        worked *= self.yearly_bases(_starters_salaries(horizon, career))
        start_years = horizon.calendar.years_of(starts).astype(int)
        ages_today = starting_age - np.ceil(starts).astype(int)
        bases, firsts = _summed_by(worked, 1_000 * start_years + ages_today)
        ladder_ages = starting_age + np.maximum(horizon.years - start_years[firsts, None], 0) % career
        return Cohorts(bases, ladder_ages, ages_today[firsts])

    def yearly_bases(self, salaries: Array) -> Array:
        """`Scheme.bases` for everyone at once, on these full-time salaries. It is 0 for someone who has retired."""
        workforce = self.horizon.workforce
        working_times = (workforce.working_times * workforce.is_working)[:, None]
        bases = np.minimum(salaries, self.salary_cap / np.maximum(1, working_times))
        bases -= self.franchise
        not_below_zero(bases)
        bases *= working_times
        return bases

    def _pooled(self, bases: Array) -> Cohorts:
        workforce = self.horizon.workforce
        summed, firsts = _summed_by(bases, 1_000 * workforce.birth_years + workforce.whole_ages)
        return Cohorts(summed, self.horizon.years - workforce.birth_years[firsts, None], workforce.whole_ages[firsts])


@remembered
def horizon_of(workforce: Workforce, calendar: Calendar) -> Horizon:
    return Horizon(workforce, calendar)


def payroll_of(horizon: Horizon, scheme: Scheme) -> Payroll:
    """The payroll under a scheme. It is kept while only the premium changes."""
    terms = (horizon, scheme.franchise, scheme.salary_cap)
    return remember((Payroll, *terms), lambda: Payroll(*terms))


@remembered
def _starters_salaries(horizon: Horizon, career: int) -> Array:
    """The full-time salary in each job after its holder retires. Every `career` years another starter takes it."""
    served = np.maximum(horizon.times - horizon.workforce.years_to_go[:, None], 0) % career
    return _full_salaries(horizon.workforce, served)


def _full_salaries(workforce: Workforce, times: Array) -> Array:
    """Each person's full-time salary a year at these times. Without career growth one column stands for all."""
    salaries = workforce.salaries[:, None]
    if not workforce.career_growths.any():
        return salaries
    grown = np.log1p(workforce.career_growths)[:, None] * times
    np.exp(grown, out=grown)
    grown *= salaries
    return grown


@remembered
def _staying(horizon: Horizon, turnover: Points) -> Array:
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
