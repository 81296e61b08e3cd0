"""Dates whose reading depends on the others in their column or row."""

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date, timedelta
from typing import Any, Literal

from engine.base.errors import InputError
from engine.base.text import _
from engine.files.tables.cells import MAC_DAY_ZERO, as_text, read_date, shown

Order = Literal["day_first", "month_first", "day_number"]
_TWO_NUMBERS = re.compile(r"([0-9]{1,2})([-/. ])([0-9]{1,2})(?=[-/. ])")
_DIGITS = re.compile(r"[0-9]{5,8}")
_DAY = re.compile(r"\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/. ]\w{1,9}[-/. ]\d{2,4}|[a-z]{3,9} \d\d?,? \d{4}|\d{8}|^\d{5}$")
_MONTHS = (
    re.compile(r"(?P<year>(?:19|20)\d\d)[-/. m]?(?P<month>\d\d?)(?!\d)"),
    re.compile(r"(?P<month>\d\d?|[a-z]{3,9})[-/. ]+(?P<year>(?:19|20)\d\d)"),
    re.compile(r"(?P<year>(?:19|20)\d\d)[- ](?P<month>[a-z]{3,9})"),
    re.compile(r"(?P<month>[a-z]{3,9})[-. ']+(?P<year>\d\d)$"),
)


def only_month_first(cell: Any) -> bool:
    """Whether the date can only be read month first, as 03/31/1985."""
    return bool((found := _TWO_NUMBERS.match(str(cell))) and int(found[1]) <= 12 < int(found[3]))


def _only_day_first(cell: Any) -> bool:
    return bool((found := _TWO_NUMBERS.match(str(cell))) and int(found[1]) > 12)


def order_of(cells: Sequence[Any], enough: int = 2) -> Order:
    """How a column's dates are written: day first, month first or as Excel's day numbers.

    Month first takes `enough` dates that fit no other order: one may be a slip.

    Five digits are Excel's day number, or ddmmyy without its zero. About one in eight day numbers fits both.
    """
    if sum(map(only_month_first, cells)) >= enough and not any(map(_only_day_first, cells)):
        return "month_first"
    digits = [text for text in map(as_text, cells) if _DIGITS.fullmatch(text)]
    short = [text for text in digits if len(text) == 5]
    fitting = [text for text in short if 1 <= int(text[1:3]) <= 12]
    lost_zero = any(len(text) == 6 for text in digits) or len(fitting) == len(short) > 2
    return "day_number" if short and not lost_zero else "day_first"


def date_in(cell: Any, order: str, last_year: int) -> date:
    """A cell's date, read in its column's `order`. A two-digit year is the latest one not after `last_year`."""
    if isinstance(cell, date):
        return read_date(cell)
    text = as_text(cell).lstrip("'")
    is_day_number = order == "day_number" and len(text) == 5
    if order == "day_number_1904" and re.fullmatch(r"[0-9]{5}", text):
        return MAC_DAY_ZERO + timedelta(int(text))
    if _DIGITS.fullmatch(text) and not is_day_number and not re.fullmatch(r"(19|20)\d\d(0\d|1[0-2])\d\d", text):
        text = text.zfill(len(text) + len(text) % 2)
        text = f"{text[:2]}-{text[2:4]}-{text[4:]}"
    if order == "month_first" and (found := _TWO_NUMBERS.match(text)):
        text = f"{found[3]}{found[2]}{found[1]}{text[found.end() :]}"
    try:
        return read_date(text, last_year)
    except InputError:
        problem = _("{value} is not a date. Write the day first, as in 31-03-1985.", value=shown(as_text(cell)))
        raise InputError(problem) from None


def periods_in(labels: Sequence[str]) -> list[date | None]:
    """The day, month, quarter or year that each label names, to put them in order."""
    days = [found[0] if (found := _DAY.search(label.casefold())) else "" for label in labels]
    order = "month_first" if order_of(days, enough=1) == "month_first" else "day_number"
    return [_period(label.casefold(), day, order) for label, day in zip(labels, days, strict=True)]


def in_one_spelling(label: str, period: date | None) -> str:
    """A label that is only a date, in ISO form. Any other label stays as it is."""
    return period.isoformat() if period and _DAY.fullmatch(label.casefold()) else label


def _period(label: str, day: str, order: str) -> date | None:
    """The date that a label names: its `day` if that can be read, or else the first of its month, quarter or year."""
    months = (f"1-{found['month']}-{found['year']}" for pattern in _MONTHS if (found := pattern.search(label)))
    for text, how in ((day, order), *((month, "day_first") for month in months)):
        with suppress(InputError):
            return date_in(text, how, date.today().year + 1)
    year = re.search(r"(?<!\d)(19|20)\d\d(?!\d)", label)
    quarter = re.search(r"(?<![a-z])(?:q|kw?) ?([1-4])", label)
    return date(int(year[0]), 3 * int(quarter[1]) if quarter else 1, 1) if year else None
