"""Words and numbers for people.

The engine writes English templates, marked `_("…")` so that they reach the translation file. They stay templates
until a `Wording` puts them in the reader's language. A plain `str` is never translated: names are plain.
"""

import math
import string
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date
from enum import StrEnum
from functools import reduce
from typing import Any


class Unit(StrEnum):
    """How a number is shown. The value is also its format in a template: `{fee:percent}`."""

    EURO = "euro"
    MONTHLY = "monthly"  # held in euros a year, shown in euros a month
    MONTHLY_CHANGE = "monthly_change"
    SHARE = "share"  # 70%
    PERCENT = "percent"  # 70.4%
    RATE = "rate"  # 3.24%
    CHANGE = "change"  # +1.5%
    NUMBER = "number"
    WHOLE = "whole"
    YEARS = "years"
    AGE = "age"  # 67.25 is 67 years and 3 months

    @property
    def scale(self) -> float:
        """The factor from the value that is held to the value that is shown."""
        if self.is_percentage:
            return 100.0
        return 1 / 12 if self in (Unit.MONTHLY, Unit.MONTHLY_CHANGE) else 1.0

    @property
    def decimals(self) -> int:
        return {Unit.PERCENT: 1, Unit.CHANGE: 1, Unit.RATE: 2, Unit.NUMBER: 2}.get(self, 0)

    @property
    def is_percentage(self) -> bool:
        return self in (Unit.SHARE, Unit.PERCENT, Unit.RATE, Unit.CHANGE)

    @property
    def is_money(self) -> bool:
        return self in (Unit.EURO, Unit.MONTHLY, Unit.MONTHLY_CHANGE)


class Text:
    """A sentence that can be translated, with the values for its blanks."""

    __slots__ = ("template", "values")

    def __init__(self, template: str, /, **values: Any) -> None:
        self.template = template
        self.values = values

    def __str__(self) -> str:
        return ENGLISH.say(self)

    def __repr__(self) -> str:
        return f"Text({self.template!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and (self.template, self.values) == (other.template, other.values)

    def __hash__(self) -> int:
        return hash(self.template)


_ = Text
Label = Text | str


def in_a_row(sentences: Iterable[Text]) -> Text:
    """One text of these sentences, joined by spaces."""
    return reduce(lambda first, second: _("{first} {second}", first=first, second=second), sentences)


@dataclass(frozen=True)
class Figure:
    """A number with its unit; `None` where it is undefined."""

    value: float | None
    unit: Unit

    @property
    def decimals(self) -> int:
        return self.unit.decimals


def as_shown(yearly: float) -> float:
    """A yearly amount rounded to whole euros a month, so that sums and differences on a page match what it shows."""
    return round(yearly * Unit.MONTHLY.scale) / Unit.MONTHLY.scale


def rounded(yearly: float) -> float:
    """A yearly amount in whole tens of euros a month, which is how a client sees every amount."""
    return as_shown(yearly / 10) * 10


class Exact(Figure):
    """A figure that is shown with all the decimals that it has, as an input is."""

    @property
    def decimals(self) -> int:
        count = len(ENGLISH.digits(self.value or 0, self.unit).partition(".")[2])
        return 2 if count and self.unit.is_money else count


class Wording(string.Formatter):
    """Puts texts, figures and dates in one language, "nl" or "en"."""

    def __init__(self, language: str = "en", translate: Callable[[str], str] = str) -> None:
        self.language = language
        self._translate = translate
        self._separators = str.maketrans(",.", ".,") if language == "nl" else {}

    def say(self, item: Label | Figure | date | None) -> str:
        """A text, figure or date as a string in this language. `None` is empty."""
        if isinstance(item, Text):
            template = self._translate(item.template)
            return self.vformat(template, (), item.values) if "{" in template else template
        if isinstance(item, Figure):
            return self.number(item.value, item.unit, item.decimals)
        if isinstance(item, date):
            return f"{item.day:02}-{item.month:02}-{item.year}"
        return item or ""

    def number(self, value: float | None, unit: Unit, decimals: int | None = None) -> str:
        """A number as it is shown: rounded, with its sign and unit. An undefined one is a dash."""
        if value is None or not math.isfinite(value):
            return "–"
        if unit is Unit.AGE:
            return self.say(_in_years_and_months(value))
        places = unit.decimals if decimals is None else decimals
        shown = round(value * unit.scale, places)
        sign = ""
        if shown < 0:
            sign = "−"
        elif shown > 0 and unit in (Unit.CHANGE, Unit.MONTHLY_CHANGE):
            sign = "+"
        grouping = "" if unit is Unit.YEARS else ","  # a calendar year is never 2,030
        digits = f"{abs(shown):{grouping}.{places}f}".translate(self._separators)
        if unit.is_money:
            return f"{sign}€\N{NO-BREAK SPACE}{digits}"
        return sign + digits + ("%" if unit.is_percentage else "")

    def digits(self, value: float, unit: Unit) -> str:
        """A number as it stands in an input field: unrounded, and without its unit."""
        if unit is Unit.AGE and value % 1 and abs(12 * value - round(12 * value)) < 0.01:
            years, months = divmod(round(12 * value), 12)
            return self.say(_("{years} y {months} m", years=years, months=months))
        text = f"{value * unit.scale:,.{2 if unit.is_money else 6}f}".rstrip("0").rstrip(".")
        return text.translate(self._separators)

    def format_field(self, value: Any, format_spec: str) -> str:
        """Fill one blank of a template. Its format, if it has one, names a `Unit`."""
        if format_spec:
            return self.number(value, Unit(format_spec))
        if isinstance(value, list):
            parts = [self.format_field(item, "") for item in value]
            return ("; " if any("," in part for part in parts) else ", ").join(parts)
        return self.say(value) if isinstance(value, Text | Figure | date) else str(value)


def _in_years_and_months(age: float) -> Text:
    """An age in words, as years and completed months."""
    years, months = divmod(math.floor(12 * age + 0.01), 12)
    if months == 1:
        return _("{years} years and 1 month", years=years)
    if months:
        return _("{years} years and {months} months", years=years, months=months)
    return _("{years:years}", years=years)


ENGLISH = Wording()
