"""What the workbook parser does not tell: where a sheet is stored, and which cells show an error or a percentage."""

import re
from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from typing import Any
from xml.parsers import expat
from zipfile import ZipFile

from engine.files.cells import column_index
from engine.files.text_file import entities_refused

Marks = dict[int, dict[int, str]]  # by row number and column index
PERCENT, ERROR, NO_RESULT = "%", "#ERROR", "#FORMULA"
_BUILT_IN_PERCENTAGES = {"9", "10"}


def sheet_parts(archive: ZipFile) -> dict[str, str]:
    """By the name of the sheet."""
    stored = {name.lower(): name for name in archive.namelist()}
    if "xl/workbook.xml" not in stored:
        return {}
    links = _elements(archive, stored["xl/_rels/workbook.xml.rels"], "Relationship")
    targets = {link["Id"]: "xl/" + re.sub(r"^/?xl/", "", link["Target"].lower()) for link in links}
    return {
        sheet["name"]: stored[targets[next(value for key, value in sheet.items() if key.endswith(":id"))]]
        for sheet in _elements(archive, stored["xl/workbook.xml"], "sheet")
    }


def marks(archive: ZipFile, part: str) -> Marks:
    found: Marks = defaultdict(dict)
    percentages, row, column = _percentage_styles(archive), 0, -1
    mark_of_value: str | None = None

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal row, column, mark_of_value
        if tag == "row":
            row, column = int(attributes.get("r", row + 1)), -1
        elif tag == "c":
            column = column_index(attributes["r"].rstrip("0123456789")) if "r" in attributes else column + 1
            is_percentage = attributes.get("s") in percentages
            mark_of_value = ERROR if attributes.get("t") == "e" else PERCENT if is_percentage else None
        elif tag == "f":
            found[row][column] = NO_RESULT
        elif tag == "v" and mark_of_value:
            found[row][column] = mark_of_value
        elif tag == "v" and row in found:
            found[row].pop(column, None)

    _parse(archive, part, start)
    return found


def marked(cells: list[Any], marks_of_row: dict[int, str]) -> list[Any]:
    for index, mark in marks_of_row.items():
        cells += [""] * (min(index, 16_383) + 1 - len(cells))
        if index >= len(cells):
            continue
        if mark != PERCENT:
            cells[index] = cells[index] or mark
        elif type(cells[index]) in (int, float):
            cells[index] = f"{100 * cells[index]:.13g}%"
    return cells


def _percentage_styles(archive: ZipFile) -> set[str]:
    formats, styles, section = set(_BUILT_IN_PERCENTAGES), list[str](), ""

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal section
        section = tag if tag.endswith("Xfs") else section
        if tag == "numFmt" and "%" in re.sub(r'"[^"]*"|\\.', "", attributes.get("formatCode", "")):
            formats.add(attributes.get("numFmtId", ""))
        elif tag == "xf" and section == "cellXfs":
            styles.append(attributes.get("numFmtId", "0"))

    with suppress(KeyError):
        _parse(archive, "xl/styles.xml", start)
    return {str(index) for index, number in enumerate(styles) if number in formats}


def _elements(archive: ZipFile, part: str, wanted: str) -> list[dict[str, str]]:
    found: list[dict[str, str]] = []
    _parse(archive, part, lambda tag, attributes: found.append(attributes) if tag == wanted else None)
    return found


def _parse(archive: ZipFile, part: str, start: Callable[[str, dict[str, str]], object]) -> None:
    def refuse(*_declaration: object) -> None:
        raise entities_refused()

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler = lambda tag, attributes: start(tag.rpartition(":")[2], attributes)
    with archive.open(part) as content:
        parser.ParseFile(content)
