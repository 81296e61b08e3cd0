"""What the workbook parser does not tell about a sheet: errors, percentages, formulas and hidden rows."""

import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Flag, auto
from typing import Any
from xml.parsers import expat
from zipfile import ZipFile

from engine.files.tables.text_file import entities_refused

ERROR = "#ERROR"
NO_RESULT = "#FORMULA"
LAST_COLUMN = 16_383
BUILT_IN_PERCENTAGES = (9, 10)


class Mark(Flag):
    """What is special about a cell."""

    NONE = 0
    PERCENT = auto()
    ERROR = auto()
    FORMULA = auto()  # it must have a result
    UNCALCULATED = auto()  # its result of 0 is only a stand-in


@dataclass
class Marks:
    """A sheet's marked cells and hidden rows."""

    cells: dict[int, dict[int, Mark]] = field(default_factory=lambda: defaultdict(dict))  # by row number and column
    hidden_rows: set[int] = field(default_factory=set)

    def on(self, number: int, cells: list[Any]) -> list[Any]:
        """The cells of this row as they are shown: errors and percentages become their text."""
        for index, mark in self.cells.get(number, {}).items():
            if index > LAST_COLUMN:
                continue
            cells += [""] * (index + 1 - len(cells))
            if Mark.ERROR in mark:
                cells[index] = cells[index] or ERROR
            elif (Mark.FORMULA in mark and cells[index] == "") or (
                Mark.UNCALCULATED in mark and cells[index] in (0, "0")
            ):
                cells[index] = NO_RESULT
            elif Mark.PERCENT in mark and type(cells[index]) in (int, float):
                cells[index] = f"{100 * cells[index]:.13g}%"
        return cells


class Format:
    """A kind of workbook. Making one checks the whole file, and `check` one sheet, before the parser sees them."""

    counts_from_1904 = False

    def check(self, sheet: str) -> None:
        """Refuse a sheet that would exhaust memory."""

    def marks(self, sheet: str) -> Marks:
        """The marked cells and hidden rows of a sheet."""
        raise NotImplementedError


def is_percentage(code: str) -> bool:
    """Whether a number format shows a percentage. A percent sign in quotes does not multiply, and does not count."""
    return "%" in re.sub(r'"[^"]*"|\\.', "", code)


def parse_xml(archive: ZipFile, part: str, start: Callable[[str, dict[str, str]], object]) -> None:
    """Calls `start` with each element's local name and its attributes."""

    def refuse(*_declaration: object) -> None:
        raise entities_refused()

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler = lambda tag, attributes: start(tag.rpartition(":")[2], attributes)
    with archive.open(part) as content:
        parser.ParseFile(content)


def elements(archive: ZipFile, part: str, wanted: str) -> list[dict[str, str]]:
    """The attributes of each element named `wanted` in an XML part."""
    found: list[dict[str, str]] = []
    parse_xml(archive, part, lambda tag, attributes: found.append(attributes) if tag == wanted else None)
    return found


def linked_parts(archive: ZipFile, links: str) -> dict[str, str]:
    """The parts of an Excel workbook, by the id of their link."""
    stored = {name.lower(): name for name in archive.namelist()}
    found = elements(archive, stored[links], "Relationship")
    targets = {link["Id"]: "xl/" + re.sub(r"^/?xl/", "", link["Target"].lower()) for link in found}
    return {key: stored[target] for key, target in targets.items() if target in stored}
