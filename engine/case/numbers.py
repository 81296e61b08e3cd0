"""The numbers of a case that can be varied, and the case with another value for one of them."""

from collections.abc import Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from functools import reduce
from math import floor, log10
from operator import getitem
from typing import Any

import numpy as np

from engine.base.errors import FieldMessage, FieldPath, InputError, spell
from engine.base.inputs import Inputs
from engine.base.text import Exact, Label, Text, Unit, _
from engine.base.validation import validated
from engine.case.case import Case
from engine.case.relevance import applies
from engine.contracts.mechanisms.quote import QuoteBasis
from engine.life.calendar import MONTHS
from engine.life.participant import MOST_WORKING_TIME

PARTS = ("participant", "scheme", "choices", "assumptions", "income", "partner")
USUAL_STEPS, MOST_STEPS = 11, 100
# Where a range lies for a field that is empty.
_USUAL_VALUES = {
    "protection_level": 0.8,
    "protection_inflation": 0.025,
    "equity_return": 0.05,
    "equity_volatility": 0.2,
}
_STEPS_FROM_ZERO = {Unit.EURO: 10_000, Unit.MONTHLY: 1_200, Unit.SHARE: 0.1, Unit.PERCENT: 0.01, Unit.RATE: 0.002}


@dataclass(frozen=True)
class Number:
    """One number of a case. Its `value` is `None` where the field is empty."""

    path: FieldPath
    label: Label
    unit: Unit
    value: float | None
    low: float
    high: float
    is_whole: bool = False
    follows_the_case: bool = False  # an empty field of a contract, for which the case has one that holds for all

    @property
    def key(self) -> str:
        """The number's name in a command: as in a case file, and for a contract's number without `contracts[…].`."""
        if self.path[0] != "contracts":
            return spell(self.path)
        return spell(("contract", *self.path[2:]) if self.path[2] == "scheme" else self.path[2:])

    def shown(self, value: float) -> Exact:
        return Exact(value, self.unit)


def numbers_of(case: Case, place: int) -> list[Number]:
    """The numbers of the contract at this place, and then those that hold for all contracts and that apply."""
    found = list(_numbers_in(case.contracts[place], ("contracts", place), None))
    data = case.model_dump(include={"income", "partner"})
    for name in (name for name in PARTS if getattr(case, name) is not None):
        about = Case.about(name)
        assert about is not None
        numbers = _numbers_in(getattr(case, name), (name,), about.label)
        found += [number for number in numbers if _applies(data, number)]
    return found


def _applies(data: dict[str, Any], number: Number) -> bool:
    """Whether the number's field applies. A point of a path goes with that path."""
    last = max(place for place, step in enumerate(number.path) if isinstance(step, str))
    return applies(data, number.path[: last + 1])


def number_called(case: Case, place: int, key: str) -> Number:
    """The number that a command names, by its `key` or by its whole path."""
    numbers = numbers_of(case, place)
    for number in numbers:
        if key in (number.key, spell(number.path)):
            return number
    keys = [number.key for number in numbers]
    close = [item for item in keys if item.endswith(f".{key}")] or get_close_matches(key, keys, n=3) or keys
    text = _("This contract and case have no number “{key}”. Choose one of: {keys}.", key=key[:80], keys=close)
    raise InputError(FieldMessage(text, ("--vary",)))


def _numbers_in(part: Inputs, path: FieldPath, within: Label | None) -> Iterator[Number]:
    """The numbers in one part of a case and in the parts within it. `within` goes before their labels."""
    for name, value in part:
        if (about := part.about(name)) is None or isinstance(value, QuoteBasis):
            continue
        label = about.label if within is None else _("{name}: {text}", name=within, text=about.label)
        if isinstance(value, Inputs):
            yield from _numbers_in(value, (*path, name), within or about.label)
        elif isinstance(value, tuple) and part.kinds(name):
            for index, item in enumerate(value):
                title = getattr(item, "name", "") or _("{first} {second}", first=about.label, second=index + 1)
                if path == ("partner",):
                    title = _("{name}: {text}", name=within, text=title)
                yield from _numbers_in(item, (*path, name, index), title)
        elif isinstance(value, tuple) and about.unit:
            yield from _points(value, (*path, name), label, about.unit)
        elif about.unit and about.low is not None and about.high is not None:
            is_whole = type(part).model_fields[name].annotation is int
            follows = value is None and about.when_empty == _("as for all")
            yield Number((*path, name), label, about.unit, value, about.low, about.high, is_whole, follows)


def _points(points: tuple[Any, ...], path: FieldPath, label: Text, unit: Unit) -> Iterator[Number]:
    """The values of a path by age, or the two ends of a range."""
    for index, point in enumerate(points):
        if isinstance(point, tuple):
            is_work = path[-1] == "work"
            text = _("{label}, at {age}", label=label, age=Exact(point[0], Unit.AGE if is_work else Unit.YEARS))
            yield Number((*path, index, 1), text, unit, point[1], 0, MOST_WORKING_TIME if is_work else 5)
        else:
            text = _("{label}, to", label=label) if index else _("{label}, from", label=label)
            yield Number((*path, index), text, unit, point, 0, 5)


def usual_range(case: Case, number: Number) -> tuple[float, float]:
    """Round ends around the number's value, which `USUAL_STEPS` steps divide into round figures."""
    value = _USUAL_VALUES.get(str(number.path[-1]), 0.0) if number.value is None else number.value
    if number.unit is Unit.AGE:
        value = value or case.retirement_age
        step = 1.0
    elif value:
        step = _round_down(abs(value) / 6)
    else:
        step = _STEPS_FROM_ZERO.get(number.unit, 1.0)
    if number.is_whole:
        step = max(1.0, step)
    width = (USUAL_STEPS - 1) * step
    start = round(value / step) * step - width / 2 if value else 0.0
    start = max(number.low, min(start, number.high - width))
    return round(start, 9), round(min(number.high, start + width), 9)


def _round_down(value: float) -> float:
    """The value rounded down to 1, 2 or 5 times a power of ten."""
    power = 10.0 ** floor(log10(value))
    return power * (5 if value >= 5 * power else 2 if value >= 2 * power else 1)


def evenly_spaced(case: Case, number: Number, start: float, end: float, steps: int) -> list[float]:
    """At most so many values from `start` through `end`. Ages and whole numbers are rounded to what can be entered."""
    values = np.linspace(start, end, steps)
    if number.unit is Unit.AGE and case.calendar.by_month:
        values = np.round(values * MONTHS) / MONTHS
    elif number.unit is Unit.AGE or number.is_whole:
        values = np.round(values)
    return list(dict.fromkeys(round(value, 9) for value in values.tolist()))


def with_value(case: Case, number: Number, value: float | None, typed: bool = False) -> Case:
    """The case with this value for the number, validated as any case is.

    `typed` is for values from the window, where shares are percentages; in a file they are fractions.
    """
    name, *parents, key = number.path
    part = case.model_dump(mode="json", include={str(name)})[str(name)]
    reduce(getitem, parents, part)[key] = value
    return validated(Case, dict(case) | {name: part}, typed=typed)
