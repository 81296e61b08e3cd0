"""Ages that are typed as dates, and dates that are typed as ages."""

import re
from contextlib import suppress
from datetime import date, timedelta

from engine.base.errors import InputError
from engine.base.text import _
from engine.files.tables.cells import read_age, read_date, shown
from engine.life.calendar import MONTHS
from engine.life.mortality import LAST_AGE
from engine.life.participant import YOUNGEST

_YEAR = re.compile(r"(?<!\d)(19|2[01])\d\d(?!\d)")


def age_in_month_of(day: date, birth_date: date) -> float:
    """The age, in whole months, that is reached in the month of this day."""
    return (MONTHS * (day.year - birth_date.year) + day.month - birth_date.month) / MONTHS


def day_of_age(age: float, birth_date: date) -> date:
    """The day on which an age is reached, to the whole month. In a month that lacks the day, it is the last one."""
    year, month = divmod(MONTHS * birth_date.year + birth_date.month + round(MONTHS * age), MONTHS)
    last = date(year, month + 1, 1) - timedelta(1)
    return last.replace(day=min(last.day, birth_date.day))


def read_age_or_date(text: str, birth_date: date | None) -> float:
    """An age, typed as one or as a date such as 1-7-2029 or 07-2029."""
    if (day := _day_or_month(text)) is None:
        if re.search(r"\d[-/]", text) or _YEAR.fullmatch(text.strip()):
            problem = _("{value} is no age or date. Write it as 67, 67 y 3 m, 07-2029 or 1-7-2029.", value=shown(text))
            raise InputError(problem)
        return read_age(text)
    if birth_date is None:
        raise InputError(_("Fill in the date of birth first, or give an age."))
    return age_in_month_of(day, birth_date)


def read_date_or_age(text: str, birth_date: date | None) -> date:
    """A date, typed as one, as a month, or as an adult's age."""
    if day := _day_or_month(text):
        return day
    with suppress(InputError):
        if birth_date and YOUNGEST <= (age := read_age(text)) <= LAST_AGE:
            return day_of_age(age, birth_date)
    raise InputError(_("{value} is no age or date. Write it as 67, 67 y 3 m, 07-2029 or 1-7-2029.", value=shown(text)))


def _day_or_month(text: str) -> date | None:
    """The day that a text names, or the first of the month that it names."""
    month_first = "1-" + re.sub(r"^\s*(\d{4})\W+(\w+)\s*$", r"\2-\1", text)
    for spelling in (text, month_first) if _YEAR.search(text) else (text,):
        with suppress(InputError):
            return read_date(spelling)
    return None
