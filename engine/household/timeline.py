"""Where ages and scenario years fall in the calendar.

A position is a year with a fraction in which each month weighs a twelfth: 1 July 2027 is 2027.5. A case that counts in
whole years has both its valuation date and every birthday on 1 January.
"""

from calendar import monthrange
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property
from math import floor, isinf

import numpy as np

from engine.base.blocks import Array, as_float32
from engine.life.calendar import DAYS, MONTHS, TIME_TOLERANCE, Calendar, TimeGrid


@dataclass(frozen=True, eq=False)
class Periods:
    """Stretches of time between two positions. Each lies within one calendar year."""

    starts: Array
    ends: Array

    @classmethod
    def of_years(cls, years: Array) -> "Periods":
        return cls(years.astype(float), years + 1.0)

    @property
    def years(self) -> Array:
        return np.floor(self.starts + TIME_TOLERANCE).astype(int)

    @property
    def lengths(self) -> Array:
        return self.ends - self.starts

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
        return _position(self.calendar.day) if self.calendar.by_month else float(self.calendar.day.year)

    def date_of(self, age: float) -> date:
        """The day on which this age is reached."""
        if self.calendar.by_month:
            return self.calendar.day + timedelta(round(DAYS * float(self.calendar.time_of(age))))
        return date_at(self.position_of(age))

    def position_of(self, age: float) -> float:
        if isinf(age):
            return age
        return _position(self.date_of(age)) if self.calendar.by_month else self.today + age - self.calendar.whole_age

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

    def by_calendar_year(self, grid: TimeGrid) -> tuple[Array, Array]:
        """The calendar years that a grid touches, and the share of each of its rows that falls in each of them."""
        starts = np.array([self.position_of(age) for age in grid.ages.tolist()]) + TIME_TOLERANCE
        first = np.floor(starts).astype(int)
        later = np.maximum(starts + grid.span - first - 1, 0)
        later[later < 2 * TIME_TOLERANCE] = 0
        years = np.unique([*first, *(first[later > 0] + 1)])
        shares = (1 - later)[:, None] * (years == first[:, None]) + later[:, None] * (years == first[:, None] + 1)
        return years, as_float32(shares)


def date_at(position: float) -> date:
    year, months = divmod(MONTHS * (position + TIME_TOLERANCE), MONTHS)
    month, share = divmod(months, 1)
    return date(int(year), int(month) + 1, 1 + int(share * monthrange(int(year), int(month) + 1)[1]))


def _position(day: date) -> float:
    return day.year + (day.month - 1 + (day.day - 1) / monthrange(day.year, day.month)[1]) / MONTHS
