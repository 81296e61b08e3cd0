"""A section of the report that is worked out only if it goes in."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from engine.base.exhibits import Exhibit
from engine.base.text import Label, Text, _
from engine.case.case import Case


@dataclass(frozen=True)
class Planned:
    title: Label
    make: Callable[[], Sequence[Exhibit]]
    applies: object = True
    part: str = ""  # its name among the case's `report.include`, if it can be left out


def paragraphs(words: str) -> list[Text]:
    """Someone's own words, as a text for each line."""
    return [_("{value}", value=line) for line in words.splitlines() if line.strip()]


def notes_of(case: Case) -> list[Text]:
    return paragraphs(case.report.notes)
