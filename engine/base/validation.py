"""Checks raw data against a kind of input, and says in plain words what is wrong with which field."""

from difflib import get_close_matches
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from engine.base.errors import FieldMessage, FieldPath, InputError
from engine.base.inputs import About, Inputs
from engine.base.text import Figure, Text, Unit, _

Kind = TypeVar("Kind", bound=Inputs)


def validated(kind: type[Kind], data: Any, file: Path | None = None, typed: bool = False) -> Kind:
    """The data as an input of this kind, or an `InputError` that says what is wrong with which field.

    `typed` is for values from the window, where shares are percentages; in a file they are fractions.
    """
    try:
        return kind.model_validate(data)
    except ValidationError as error:
        details = error.errors()
        # A list whose items were refused is also called too short, which adds nothing.
        side_effects = [item for item in details if item["type"] == "too_short" and item["input"]]
        problems = [problem for item in details if item not in side_effects for problem in _explain(kind, item, typed)]
        raise InputError(*problems or [FieldMessage(_("This list has the wrong length."))], file=file) from None


def _explain(kind: type[Inputs], error: ErrorDetails, typed: bool) -> list[FieldMessage]:
    """The problems that one of pydantic's errors stands for, each with its field."""
    path, owner, name = _locate(kind, error["loc"])
    cause = error.get("ctx", {}).get("error")
    if typed and isinstance(cause, InputError) and (text := _about_a_cell(error["input"])):
        return [FieldMessage(text, path)]
    if isinstance(cause, InputError):
        return [problem.under(*path) for problem in cause.problems]
    about = owner.about(name) if name in owner.model_fields else None
    if error["type"].startswith("union_tag"):
        tags = [option.tag() for option in owner.kinds(name)]
        if "file" in tags:
            return [FieldMessage(_("Give a “model”, one of {options}, or else a “file”.", options=tags[:-1]), path)]
        return [FieldMessage(_("Choose one of: {options}.", options=tags), (*path, "type"))]
    if error["type"] == "extra_forbidden":
        close = get_close_matches(name, owner.model_fields, n=1) or list(owner.model_fields)
        return [FieldMessage(_("This key is unknown. Remove it, or change it to: {keys}.", keys=close), path)]
    return [FieldMessage(_plain_words(error, about, typed), path)]


def _about_a_cell(rows: Any) -> Text | None:
    """What is wrong with the first cell that holds no number, if these are rows of pairs and one does."""
    if not isinstance(rows, list) or not all(isinstance(row, list) and len(row) == 2 for row in rows):
        return None
    for number, row in enumerate(rows, start=1):
        for cell in row:
            if cell is None:
                return _("Number {number} is not complete. Fill it in, or remove it.", number=number)
            if isinstance(cell, str):
                return _("{value} cannot be read. Write it as a number, such as 63.", value=f"“{cell[:40]}”")
    return None


def _locate(kind: type[Inputs], location: FieldPath) -> tuple[FieldPath, type[Inputs], str]:
    """The path of the field at pydantic's `location`, the kind of input that owns the field, and its name.

    The path leaves out the tags that pydantic adds for a choice of kinds.
    """
    path: list[str | int] = []
    options = [kind]
    owner = kind
    name = ""
    for step in location:
        if isinstance(step, int):
            path.append(step)
        elif len(options) > 1:
            options = [option for option in options if option.tag() == step]
        elif options:
            owner = options[0]
            name = step
            path.append(step)
            options = owner.kinds(step) if step in owner.model_fields else []
    return tuple(path), owner, name


def _plain_words(error: ErrorDetails, about: About | None, typed: bool) -> Text:
    """Pydantic's error about a single value, in words for the user."""
    kind = error["type"]
    value = error["input"]
    limits = error.get("ctx", {})
    if kind in ("greater_than_equal", "less_than_equal", "finite_number") and about and about.low is not None:
        return _out_of_range(value, about, typed)
    if kind == "missing" or (value in (None, "") and kind.endswith(("_type", "too_short"))):
        return _("This is required. Fill it in.")
    if kind == "literal_error":
        return _("Choose one of: {options}.", options=limits["expected"].replace(" or ", ", "))
    if kind in ("too_long", "string_too_long"):
        return _("This is too long: at most {limit} fit.", limit=limits["max_length"])
    if typed and about and about.unit is Unit.AGE:
        return _("{value} is not an age. Write it as 67 or 67 y 3 m, with 0 to 11 months.", value=f"“{value}”")
    expected = {
        "float": _("a number, such as 2.5"),
        "finite": _("a number, such as 2.5"),
        "int": _("a whole number"),
        "bool": _("true or false"),
        "string": _("text"),
        "path": _("the path of a file"),
        "tuple": _("a list in square brackets"),
        "model": _("keys and values in curly brackets"),
    }.get(kind.split("_")[0], _("allowed here"))
    return _("{value} is not {expected}. Correct it.", value=f"“{str(value)[:40]}”", expected=expected)


def _out_of_range(value: Any, about: About, typed: bool) -> Text:
    unit = about.unit or Unit.NUMBER
    if typed or not unit.is_percentage:
        low, high = (Figure(limit, Unit.SHARE if unit.is_percentage else unit) for limit in (about.low, about.high))
        return _("Give a value from {low} to {high}.", low=low, high=high)
    return _(
        "{value} is not between {low} and {high}. Rates are fractions: write 0.25 for 25%.",
        value=str(value),
        low=f"{about.low:g}",
        high=f"{about.high:g}",
    )
