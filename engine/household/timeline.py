"""Where ages and scenario years fall in the calendar.

A position is a year with a fraction in which each month weighs a twelfth: 1 July 2027 is 2027.5. A case that counts in
whole years has both its valuation date and every birthday on 1 January.
"""

from calendar import monthrange
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cached_property, lru_cache
from math import floor, isinf

import numpy as np

from engine.base.arrays import Array, as_float32
from engine.life.calendar import DAYS, MONTHS, TIME_TOLERANCE, Calendar, TimeGrid


@dataclass(frozen=True, eq=False)
class Periods:
    """Stretches of time between two positions. Each lies within one calendar year."""

    starts: Array
    ends: Array

    @classmethod
    def of_years(cls, years: Sequence[int], cuts: Iterable[float] = ()) -> "Periods":
        """These calendar years, cut at each of the positions that falls within one."""
        within = (cut for cut in cuts if not isinf(cut) and floor(cut + TIME_TOLERANCE) in years)
        starts = np.unique(np.round([*years, *within], 9)).astype(float)
        return cls(starts, np.minimum(np.append(starts[1:], np.inf), np.floor(starts) + 1))

    def __getitem__(self, rows: slice) -> "Periods":
        return Periods(self.starts[rows], self.ends[rows])

    @property
    def years(self) -> Array:
        return np.floor(self.starts + TIME_TOLERANCE).astype(int)

    @property
    def lengths(self) -> Array:
        return self.ends - self.starts

    def shares_of(self, positions: TimeGrid) -> Array:
        """For each row of a grid of positions, the share of it that falls in each period."""
        starts = positions.ages[:, None] + TIME_TOLERANCE
        if not positions.span:
            return as_float32((self.starts <= starts) & (starts < self.ends))
        overlap = np.minimum(starts + positions.span, self.ends) - np.maximum(starts, self.starts)
        return as_float32(overlap * (overlap > 2 * TIME_TOLERANCE) / positions.span)

    def within(self, start: float, end: float = np.inf) -> "Periods":
        """The part of each period that lies between two positions. It may be empty."""
        starts = np.clip(start, self.starts, self.ends - 2 * TIME_TOLERANCE)
        ends = np.clip(end, starts, self.ends)
        return Periods(starts, np.where(ends - starts > 3 * TIME_TOLERANCE, ends, starts))


@dataclass(frozen=True)
class Timeline:
    """One person's ages as positions and dates."""

    calendar: Calendar

    @cached_property
    def today(self) -> float:
        return position_on(self.calendar.day) if self.calendar.by_month else float(self.calendar.day.year)

    def date_of(self, age: float) -> date:
        """The day on which this age is reached."""
        if self.calendar.by_month:
            return self.calendar.day + timedelta(round(DAYS * float(self.calendar.time_of(age))))
        return date_at(self.position_of(age))

    def position_of(self, age: float) -> float:
        if isinf(age):
            return age
        return _position_of(self, age) if self.calendar.by_month else self.today + age - self.calendar.whole_age

    def age_at(self, position: float) -> float:
        if not self.calendar.by_month:
            return self.calendar.whole_age + position - self.today
        return float(self.calendar.age_at((date_at(position) - self.calendar.day).days / DAYS))

    def as_positions(self, grid: TimeGrid) -> TimeGrid:
        """The same grid, with positions in place of this person's ages."""
        return replace(grid, ages=np.array([self.position_of(age) for age in grid.ages.tolist()]))

    def year_of(self, age: float) -> int:
        return floor(self.position_of(age) + TIME_TOLERANCE)

    def first_age_in(self, year: int) -> float:
        """The first age in whole months that is reached in this calendar year."""
        if not self.calendar.by_month:
            return self.calendar.whole_age + year - self.today
        time = (date(year, 1, 1) - self.calendar.day).days / DAYS
        return self.calendar.next_start(float(self.calendar.age_at(time)))

    def age_in_first_whole_year(self, age: float) -> float:
        """An age in the first calendar year that lies wholly at or past `age`: that age itself, or else a birthday."""
        year = self.year_of(age)
        if self.position_of(age) - year < TIME_TOLERANCE:
            return age
        if not self.calendar.by_month:
            return self.calendar.next_start(age)
        return float(year + 1 - self.calendar.birth_date.year)

    def payment_times(self, periods: Periods) -> Array:
        """The scenario times of twelve even payments in each period, a row a period. Earlier ones count as today's."""
        middles = periods.starts[:, None] + periods.lengths[:, None] * (np.arange(MONTHS) + 0.5) / MONTHS - self.today
        return np.maximum(middles - 0.5 / MONTHS if self.calendar.by_month else np.floor(middles), 0)


def years_touched(positions: TimeGrid) -> tuple[int, ...]:
    """The calendar years that the rows of a grid of positions lie in."""
    ends = positions.ages + max(positions.span - TIME_TOLERANCE, TIME_TOLERANCE)
    return tuple(np.unique(np.floor([positions.ages + TIME_TOLERANCE, ends])).astype(int).tolist())


def boundary_at(day: date) -> float:
    """The position at which something starts or ends on this day. A month's last day stands for that month's end."""
    following = day + timedelta(1) if day < date.max else day
    return position_on(following if following.day == 1 else day)


def date_at(position: float) -> date:
    year, months = divmod(MONTHS * (position + TIME_TOLERANCE), MONTHS)
    month, share = divmod(months, 1)
    return date(int(year), int(month) + 1, 1 + int(share * monthrange(int(year), int(month) + 1)[1]))


@lru_cache(maxsize=4096)
def _position_of(timeline: Timeline, age: float) -> float:
    return position_on(timeline.date_of(age))


def position_on(day: date) -> float:
    return day.year + (day.month - 1 + (day.day - 1) / monthrange(day.year, day.month)[1]) / MONTHS
