"""Ages, dates and the scenarios' years.

Scenarios step by the year from the valuation date, and so do the contracts. A payment in between is spread over the
two nearest years, and an amount in between is read from the straight line through them.

Counting in whole years is the special case of someone whose birthday is today, and who pays and is paid once a year.
"""

from dataclasses import dataclass, replace
from datetime import date
from functools import lru_cache
from math import ceil

import numpy as np
from numpy.typing import ArrayLike

from engine.base.arrays import Array, as_float32, column

MONTHS, DAYS, WEEK = 12, 365.25, 7
TIME_TOLERANCE = 1e-6  # of a year: less than a day, and more than any rounding
WIDE = 1_000  # scenarios; with more, it pays to work a row at a time
_AGES = np.arange(230 * MONTHS) / MONTHS  # a partner of 100 gets there on paper, beside a participant of 18


def age_on(day: date, birth_date: date) -> int:
    return day.year - birth_date.year - ((day.month, day.day) < (birth_date.month, birth_date.day))


def _as_year(day: date) -> float:
    """A date as a year with a fraction: 1 July 2027 is about 2027.5."""
    new_year = date(day.year, 1, 1)
    return day.year + (day - new_year) / (date(day.year + 1, 1, 1) - new_year)


@dataclass(frozen=True)
class Calendar:
    """One person's ages and dates, as times in years from the valuation date. An age of 67.25 has three months."""

    day: date
    birth_date: date
    by_month: bool

    @property
    def period(self) -> float:
        """The time between two payments."""
        return 1 / MONTHS if self.by_month else 1.0

    @property
    def whole_age(self) -> int:
        return age_on(self.day, self.birth_date)

    @property
    def age(self) -> float:
        return float(self.age_at(0))

    @property
    def year(self) -> float:
        """The valuation date as a year, with a fraction when counting by the month."""
        return _as_year(self.day) if self.by_month else self.day.year

    @property
    def birth_year(self) -> float:
        """The person's cohort in a mortality table. Its last week blends into the next, so no single day matters."""
        if not self.by_month:
            return self.day.year - self.whole_age
        days_left = (date(self.birth_date.year + 1, 1, 1) - self.birth_date).days
        return self.birth_date.year + max(0.0, 1 - days_left / WEEK)

    def time_of(self, ages: ArrayLike) -> Array:
        """The time at which each age is reached."""
        return np.round(np.interp(np.asarray(ages, dtype=float), _AGES, _month_days(self)), 9)

    def age_at(self, times: ArrayLike) -> Array:
        return np.interp(np.asarray(times, dtype=float), _month_days(self), _AGES)

    def ages_at_year_end(self, times: Array) -> Array:
        """The whole age at the end of the calendar year that holds each time."""
        return self.years_of(times) - self.birth_date.year

    def years_of(self, times: Array) -> Array:
        """The calendar year that holds each time."""
        return np.floor(_as_year(self.day) + times + TIME_TOLERANCE)

    def share_through(self, day: date, times: Array) -> Array:
        """How much of the period that starts at each time lies on or before this day."""
        return np.clip((_as_year(day) + 1 / DAYS - _as_year(self.day) - times) / self.period, 0, 1).round(2)

    def next_start(self, age: float) -> float:
        """The first age, from this one on, at which a pension can start."""
        periods = round(1 / self.period)
        return ceil((age - TIME_TOLERANCE) * periods) / periods

    def on_days(self, ages: ArrayLike) -> "TimeGrid":
        """A time grid of the days on which these ages are reached. In whole years, a year's days share its figures."""
        ages = np.atleast_1d(np.asarray(ages, dtype=float))
        return TimeGrid(ages, self.time_of(ages if self.by_month else np.floor(ages + TIME_TOLERANCE)))

    def at(self, ages: ArrayLike) -> "TimeGrid":
        """A time grid for “at age 70”: that birthday, or in whole years the average of that year of life."""
        return replace(self.on_days(ages), span=0.0 if self.by_month else 1.0)

    def in_years_from(self, ages: Array) -> "TimeGrid":
        """A time grid for the average of the year that starts at each age. Its payments lie around the middle."""
        return TimeGrid(ages, self.time_of(ages + (1 - self.period) / 2), span=1.0)

    def instalments(self, start: float, end: float) -> "Payments":
        """The payments of 1 euro a year between two times, at the start of each period; the last one pro rata."""
        times = start + self.period * np.arange(max(0, ceil((end - start - TIME_TOLERANCE) / self.period)))
        return Payments(times, np.minimum(end - times, self.period))


@lru_cache(maxsize=16)
def _month_days(calendar: Calendar) -> Array:
    """The time at which each of `_AGES` is reached. Where a month lacks the day, that is the first of the next."""
    if not calendar.by_month:
        return _AGES - calendar.whole_age
    firsts = (np.datetime64(calendar.birth_date, "M") + np.arange(len(_AGES) + 1)).astype("datetime64[D]")
    days = np.minimum(firsts[:-1] + np.timedelta64(calendar.birth_date.day - 1, "D"), firsts[1:])
    return (days - np.datetime64(calendar.day)).astype(float) / DAYS


@dataclass(frozen=True, eq=False)
class TimeGrid:
    """Ages at which amounts are shown. Each stands for the `span` years from that age, and is read at its time."""

    ages: Array
    times: Array
    span: float = 0.0

    def share_from(self, age: float) -> Array:
        """The share of each grid point's span that lies at or past this age; 0 or 1 without a span."""
        if not self.span:
            return (self.ages > age - 1 / DAYS).astype(float)
        return np.clip((self.ages - age) / self.span + 1, 0, 1)


@dataclass(frozen=True, eq=False)
class Payments:
    """Amounts, and the times at which they are paid."""

    times: Array
    amounts: Array

    def scaled(self, factors: ArrayLike) -> "Payments":
        return Payments(self.times, self.amounts * np.asarray(factors))

    def by_year(self, last: int) -> Array:
        """The amounts booked on years `0..last`. Each is split over the two nearest, and the nearer gets more."""
        times = np.minimum(self.times, last)
        before = (times + TIME_TOLERANCE).astype(int)
        later = self.amounts * np.maximum(times - before, 0)
        booked = np.bincount(before, self.amounts - later, last + 2) + np.bincount(before + 1, later, last + 2)
        return booked[: last + 1].astype(float)

    def not_yet_booked(self, times: Array, period: float) -> Array:
        """What has been paid by each time, beyond what the line between two years' opening balances has counted."""
        if not len(self.times):
            return np.zeros(len(times))
        last = ceil(self.times[-1] - TIME_TOLERANCE)
        paid = np.interp(times, [*self.times, self.times[-1] + period], np.cumsum([0, *self.amounts]))
        return paid - np.interp(times, np.arange(last + 2), np.cumsum([0, *self.by_year(last)]))


def interpolate_years(paths: Array, times: ArrayLike) -> Array:
    """Interpolate linearly from a row for each year to a row for each time. Past the last row, that row holds."""
    times = np.clip(np.atleast_1d(np.asarray(times, dtype=float)), 0, len(paths) - 1)
    before = times.astype(int)
    if paths[0].size < WIDE:
        rows = paths[before]
        shares = column(times - before)
        return rows + shares * (paths[np.minimum(before + 1, len(paths) - 1)] - rows) if shares.any() else rows
    rows = np.empty((len(times), *paths.shape[1:]), dtype=np.result_type(paths, np.float32))
    for index, (year, share) in enumerate(zip(before, as_float32(times - before), strict=True)):
        rows[index] = paths[year] + share * (paths[year + 1] - paths[year]) if share else paths[year]
    return rows


def years_around(times: Array, count: int) -> slice:
    """The rows, out of `count`, that `interpolate_years` needs for these times."""
    first, last = np.clip([times.min(initial=count), times.max(initial=0) + 1], 0, count - 1).astype(int)
    return slice(first, max(first, last) + 1)
