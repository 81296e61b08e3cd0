"""The base of every input. A field carries its unit, bounds, label and help; editors and messages are built from it."""

import typing
from dataclasses import dataclass
from datetime import date
from itertools import pairwise
from typing import Annotated, Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike
from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, PlainSerializer, model_validator

from engine.base.arrays import Array
from engine.base.errors import FieldMessage, InputError
from engine.base.text import Exact, Text, Unit, _


@dataclass(frozen=True)
class About:
    """What people are told about a field."""

    label: Text
    help: Text | None = None
    unit: Unit | None = None
    low: float | None = None
    high: float | None = None
    options: dict[str, Text] | None = None
    when_empty: Text | None = None

    def __call__(self, schema: dict[str, Any]) -> None:
        """Pydantic's hook for a JSON schema, which is how an `About` travels with its field."""
        schema["title"] = str(self.label)


def number(
    default: Any, unit: Unit, low: float, high: float, label: Text, help: Text | None, when_empty: Text | None = None
) -> Any:
    """A numeric field with its default, unit, bounds, label and help."""
    about = About(label, help, unit=unit, low=low, high=high, when_empty=when_empty)
    return Field(default, ge=low, le=high, strict=True, json_schema_extra=about)


def described(default: Any, label: Text, help: Text | None = None, **about: Any) -> Any:
    """A field with a label and help, for all that `number` does not cover.

    A callable default is called for each new input.
    """
    extra = About(label, help, **about)
    if callable(default):
        return Field(default_factory=default, json_schema_extra=extra)
    return Field(default, json_schema_extra=extra)


def refuse(text: Text, *field: str | int) -> InputError:
    """The error for a validator to raise. The path `field` starts at the thing being validated."""
    return InputError(FieldMessage(text, field))


def merged(defaults: dict[str, Any], given: Any) -> Any:
    """`given` with what it leaves out filled in from `defaults`, at every depth.

    Anything but a dict is left as it is, for validation.
    """
    if not isinstance(given, dict):
        return given
    inner = {key: merged(value, given.get(key, {})) for key, value in defaults.items() if isinstance(value, dict)}
    return defaults | given | inner


class Inputs(BaseModel):
    """The base class of all inputs: frozen and hashable, so that they can be the key to what is computed from them."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    title: ClassVar[Text]  # set where a field offers a choice between kinds of input

    @classmethod
    def about(cls, name: str) -> About | None:
        """The label, help, unit and bounds of the field `name`, if it has them."""
        extra = cls.model_fields[name].json_schema_extra
        return extra if isinstance(extra, About) else None

    @classmethod
    def kinds(cls, name: str) -> list[type["Inputs"]]:
        """The kinds of input that a field can hold; none for a plain value."""
        return _kinds_within(cls.model_fields[name].annotation)

    @classmethod
    def tag(cls) -> str:
        """The word for this kind in a case file."""
        return next((cls.model_fields[key].default for key in ("type", "model") if key in cls.model_fields), "file")

    def changed(self, **changes: Any) -> typing.Self:
        """A copy with other values. They are not validated: the caller vouches for them."""
        return self.model_copy(update=changes)

    @model_validator(mode="before")
    @classmethod
    def _coerce_fields(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        fields = cls.model_fields
        return {
            key: _coerced(key, fields[key].annotation, item) if key in fields else item for key, item in data.items()
        }


def _coerced(name: str, annotation: Any, value: Any) -> Any:
    """A raw value in its field's type: 68.0 as a whole number, and ISO text as a date.

    A number is refused as a date, and so is text with a broken character in any field.
    """
    if annotation is int and isinstance(value, float) and value.is_integer():
        return int(value)
    if isinstance(value, str) and value != value.encode(errors="replace").decode():
        raise refuse(_("This text holds a broken character. Type it again."), name)
    if annotation in (date, date | None) and value is not None and not isinstance(value, date):
        try:
            return date.fromisoformat(value)
        except (TypeError, ValueError):
            raise refuse(_("{value} is not a date. Write it as 1985-03-04.", value=repr(value)[:40]), name) from None
    return value


def _kinds_within(annotation: Any) -> list[type[Inputs]]:
    if isinstance(annotation, type) and issubclass(annotation, Inputs):
        return [annotation]
    return [kind for inner in typing.get_args(annotation) for kind in _kinds_within(inner)]


Points = tuple[tuple[float, float], ...]
MOST_POINTS = 150


def _in_whole_months(age: float) -> float:
    """The age rounded to whole months. An age that is not close to a whole month is refused.

    67.08 is close enough to one month. 67.3 is not, and may well be meant as three.
    """
    months = round(12 * age)
    if abs(12 * age - months) > 0.09:
        text = _(
            "{value} is no age in years and months. For 67 years and 3 months, give 67.25.",
            value=Exact(age, Unit.NUMBER),
        )
        raise refuse(text)
    return months / 12 if months % 12 else months // 12


Age = Annotated[float, AfterValidator(_in_whole_months), PlainSerializer(lambda age: age)]  # 68 stays 68, not 68.0


def points_between(last: float, low: float, high: float, example: str) -> BeforeValidator:
    """A validator of pairs whose first figures rise within 0 to `last`, and whose second lie from `low` to `high`."""

    def check(points: Any) -> Points:
        if not (isinstance(points, list | tuple) and 0 < len(points) <= MOST_POINTS and all(map(is_pair, points))):
            raise refuse(_("Give 1 to 150 pairs of numbers, such as {example}.", example=example))
        positions = [position for position, _value in points]
        if not all(0 <= position <= last for position in positions) or any(a >= b for a, b in pairwise(positions)):
            raise refuse(_("The years must rise from point to point, between 0 and {last}.", last=last))
        for position, value in points:
            if not low <= value <= high:
                problem = _(
                    "The value at {position} must lie between {low:share} and {high:share}. "
                    "In a case file it is a fraction, as in {example}.",
                    position=f"{position:g}",
                    low=low,
                    high=high,
                    example=example,
                )
                raise refuse(problem)
        return tuple((position, value) for position, value in points)

    return BeforeValidator(check)


def is_pair(point: Any) -> bool:
    """Whether this is a list or tuple of two numbers."""
    return (
        isinstance(point, list | tuple)
        and len(point) == 2
        and all(isinstance(item, int | float) and not isinstance(item, bool) for item in point)
    )


SharePath = Annotated[Points, points_between(120, 0, 5, "[[35, 1.2], [68, 0.35]]")]
HedgePath = Annotated[Points, points_between(120, -4, 5, "[[35, 0.0], [68, 1.0]]")]


def along(path: Points, ages: ArrayLike) -> Array:
    """An age path's values at these ages. It is linear between its points and flat outside them."""
    return np.interp(np.asarray(ages, dtype=float), [age for age, _value in path], [value for _age, value in path])
