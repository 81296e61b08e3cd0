"""Numbers, dates and headings as people type them. The window's fields and every reader share these rules."""

import math
import re
import unicodedata
from collections.abc import Iterable
from datetime import date, datetime, timedelta
from functools import reduce
from itertools import groupby
from typing import Any

from engine.base.errors import InputError
from engine.base.text import Unit, _

_GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(\{mark}\d{{3}})+") for mark in ".,"}
_MONTHS = ("jan", "feb", "mar maa mrt", "apr", "may mei", "jun", "jul", "aug", "sep", "oct okt", "nov", "dec")
_YEARS_AND_MONTHS = re.compile(
    r"([0-9]{1,3})(?:\s*(?:jaar|jr|j|years?|yrs?|y)\.?|(?=[\s+]))"
    r"(?:[\s,+&]*(?:en|and)?\s*([0-9]{1,3})\s*(?:maanden|maand|mnd|months?|mo|m)?\.?)?"
)
_RAISED = "¹²³⁰⁴-⁹⁽⁾ᵃᵇᶜ"
_FOOTNOTE = re.compile(
    rf"(?<=\S)\s*(?:[*†‡{_RAISED}].*|\(.*\)[*\s]*|\[.*\])$|(?<=%)\s*(?:[^\W\d_].*|\d\))$|(?<=\S)\s+\d\)$"
)
EXCEL_DAY_ZERO = date(1899, 12, 30)
MAC_DAY_ZERO = date(1904, 1, 1)


def shown(cell: Any) -> str:
    """A cell as a message quotes it: in quotation marks, and cut to 40 characters."""
    return f"“{str(cell)[:40]}”"


def as_text(cell: Any) -> str:
    """A cell as tidy text: a date in ISO form, a whole number without “.0”, and single spaces."""
    if isinstance(cell, date):
        return cell.isoformat()[:10]
    text = str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)
    return " ".join(unicodedata.normalize("NFC", text).split())


def without_accents(text: str) -> str:
    return "".join(char for char in unicodedata.normalize("NFKD", text) if not unicodedata.combining(char))


def column_letters(index: int) -> str:
    """A spreadsheet column's letters: 0 is A and 26 is AA."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def column_index(letters: str) -> int:
    """A spreadsheet column's index: A is 0 and AA is 26."""
    return reduce(lambda index, letter: 26 * index + ord(letter) - ord("A") + 1, letters.upper(), 0) - 1


def read_number(cell: Any, unit: Unit | None = None) -> float:
    """A cell's number, with a decimal point or comma; a percent sign divides it by 100.

    One separator before three digits may group thousands or start decimals. In euros and whole numbers it groups;
    in other typed values it groups only before `000`, so that "45.000" is never 45 and "1,875" stays 1.875. In a table
    of rates and probabilities (`unit` is `None`) it never groups.
    """
    if isinstance(cell, int | float) and not isinstance(cell, bool) and math.isfinite(cell):
        return float(cell)
    text = str(cell).strip()
    if not text.isascii():  # a raised footnote mark must not become a digit
        text = unicodedata.normalize("NFKC", re.sub(f"[{_RAISED}]", "*", text))
    text = re.sub(r"[\s'’€\u200b]|eur(o)?|[,.][-=–]+$", "", text.casefold())
    match = re.fullmatch(r"([-+]?)([\d.,]*\d[.,]?)(e[-+]?\d{1,3})?(%?)", text.replace("−", "-").replace("–", "-"))
    if match and (digits := _plain_digits(match[2], unit)):
        value = float(match[1] + digits + (match[3] or ""))
        if math.isfinite(value):
            return from_percent(value) if match[4] else value
    raise InputError(_("{value} is not a number. Write it as 2.5 or 45000.", value=shown(cell)))


def split_note(text: str) -> tuple[str, str]:
    """Split text into a figure and the footnote mark or comment after it: “4,5%*”, “24% (was 23%)”."""
    found = _FOOTNOTE.search(text) if len(text) < 200 else None
    return (text[: found.start()], found[0].strip()) if found else (text, "")


def in_runs(numbers: Iterable[int]) -> list[str]:
    """Rising row numbers as text, with those that follow each other joined as “5–40”."""
    runs = [[number for _place, number in run] for _step, run in groupby(enumerate(numbers), lambda at: at[1] - at[0])]
    return [f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in runs]


def read_typed(text: str, unit: Unit) -> float:
    """The value of text typed in a field, which shows percentages as such and monthly amounts by the month."""
    if "%" in text and not unit.is_percentage:
        raise InputError(_("{value} is a percentage. Give the amount itself.", value=shown(text)))
    if unit is Unit.AGE:
        return read_age(text)
    value = read_number(text.replace("%", ""), unit)
    return from_percent(value) if unit.is_percentage else round(value / unit.scale, 9)


def read_age(cell: Any) -> float:
    """A cell's age, from years (67 or 67.25) or years and months (“67 y 3 m”, “67+3”, “67 jaar en 3 maanden”)."""
    match = _YEARS_AND_MONTHS.fullmatch(str(cell).strip().casefold())
    if match is None:
        try:
            return read_number(cell)
        except InputError:
            raise InputError(_("{value} is not an age. Write it as 67 or 67 y 3 m.", value=shown(cell))) from None
    years, months = int(match[1]), int(match[2] or 0)
    if months > 11:
        meant = years + months / 12
        raise InputError(_("Months run from 0 to 11. Is it {age:age}? Then write that.", age=meant))
    return (12 * years + months) / 12


def from_percent(value: float) -> float:
    """A percentage as exactly the fraction that one would type: 1.1 / 100 is not quite 0.011."""
    return float(f"{value / 100:.15g}")


def _plain_digits(text: str, unit: Unit | None) -> str | None:
    """The digits with a decimal point and no thousands separators; `None` if the separators make no sense."""
    marks = re.findall(r"[.,]", text)
    if not marks:
        return text
    groups = unit is not None and (unit.is_money or unit is Unit.WHOLE or text.endswith("000"))
    if _GROUPED[marks[-1]].fullmatch(text) and (groups or len(marks) > 1):
        return text.replace(marks[-1], "")
    whole, _mark, decimals = text.rpartition(marks[-1])
    if len(marks) > 1 and (marks[0] == marks[-1] or not _GROUPED[marks[0]].fullmatch(whole)):
        return None
    return f"{whole.replace(marks[0], '')}.{decimals}"


def is_number(cell: Any) -> bool:
    try:
        read_number(cell)
    except InputError:
        return False
    return True


def read_date(cell: Any, short_years_until: int | None = None) -> date:
    """A cell's date, read day first unless the year leads.

    A two-digit year is the latest one not after `short_years_until`.
    """
    if isinstance(cell, date):
        return cell.date() if isinstance(cell, datetime) else cell
    text = str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell).strip().lstrip("'").casefold()
    if re.fullmatch(r"[0-9]{5}", text) and short_years_until:  # a date cell that has lost its format
        return EXCEL_DAY_ZERO + timedelta(int(text))
    text = re.sub(r"[t ]\s*\d{1,2}:\d{2}.*$", "", re.sub(r"^((?:19|20)\d\d)([01]\d)(\d\d)$", r"\1-\2-\3", text))
    parts = re.findall(r"[0-9]+|[^\W\d_]+", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", text))
    try:
        first, month, last = parts
        if first.isalpha():
            first, month = month, first
        day, year = (last, first) if len(first) == 4 else (first, last)
        if len(year) == 2 and short_years_until:
            year = str(short_years_until - (short_years_until - int(year)) % 100)
        if len(year) == 4:
            named = (str(index) for index, names in enumerate(_MONTHS, 1) if month[:3] in names.split())
            return date(int(year), int(next(named, month)), int(day))
    except (ValueError, OverflowError):
        pass
    raise InputError(_("{value} is not a date. Write the day first, as in 31-03-1985.", value=shown(cell)))
