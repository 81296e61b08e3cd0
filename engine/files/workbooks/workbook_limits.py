"""Checks a workbook before it is parsed.

The parser allocates the whole rectangle around a sheet's filled cells, and ends the process if memory runs out.
"""

import re
from collections.abc import Iterable
from zipfile import ZipFile

from engine.base.errors import InputError
from engine.base.progress import checkpoint
from engine.base.text import _
from engine.files.tables.cells import column_index, column_letters
from engine.files.tables.text_file import MEGABYTE, entities_refused

MOST_PARTS = 2_000
LARGEST_RATIO = 200
UNPACKED_PER_PACKED = 6
SPARE_CELLS = 2_000_000
CELLS_PER_FILLED = 3


def check_archive(archive: ZipFile, size_limit: int) -> None:
    """Refuse a zip file that has too many parts, or unpacks to too much."""
    parts = archive.infolist()
    inflated = any(part.file_size > max(10 * MEGABYTE, LARGEST_RATIO * part.compress_size) for part in parts)
    if inflated or len(parts) > MOST_PARTS or sum(part.file_size for part in parts) > UNPACKED_PER_PACKED * size_limit:
        raise InputError(_("The workbook unpacks to far more than such a file needs. Save it again in Excel."))


def check_parts(archive: ZipFile, names: Iterable[str]) -> None:
    """Refuse these parts of a zip file if one declares XML entities, or has a cell far outside its table."""
    for name in names:
        extent = _Extent()
        overlap = b""
        with archive.open(name) as content:
            while chunk := content.read(MEGABYTE):
                checkpoint()
                text = overlap + chunk
                if name.lower().endswith((".xml", ".rels")) and (b"<!DOCTYPE" in text or b"<!ENTITY" in text):
                    raise entities_refused()
                extent.take_in(text)
                extent.filled += (chunk.count(b"v>") + chunk.count(b"is>")) // 2
                overlap = text[-300:]
        if _is_too_empty(extent.rows * extent.columns, extent.filled):
            raise _far_outside(extent.farthest)


class Rectangle:
    """The rectangle around a sheet's filled cells, which are taken in one by one."""

    def __init__(self, filled: int = 0, taken: int = 0) -> None:
        self._rows = 0
        self._columns = 0
        self._farthest = (0, 0)
        self._filled = filled
        self._taken = taken

    def take_in(self, row: int, column: int) -> None:
        self._filled += 1
        if row > self._rows or column >= self._columns:
            self._rows, self._columns = max(self._rows, row), max(self._columns, column + 1)
            self._farthest = max(self._farthest, (row, column), key=lambda cell: cell[0] * (cell[1] + 1))

    def next_sheet(self) -> "Rectangle":
        """A new rectangle for a sheet that is held in memory together with this one."""
        return Rectangle(self._filled, self._taken + self._rows * self._columns)

    def check(self) -> None:
        """Refuse a rectangle that is far larger than its filled cells need."""
        if _is_too_empty(self._taken + self._rows * self._columns, self._filled):
            row, column = self._farthest
            raise _far_outside(f"{column_letters(min(column, 10**6))}{row}")


def _is_too_empty(cells: int, filled: int) -> bool:
    return cells > SPARE_CELLS + CELLS_PER_FILLED * filled


def _far_outside(cell: str) -> InputError:
    return InputError(_("Cell {cell} lies far outside the table. Clear it and save again.", cell=cell))


class _Extent:
    """A rectangle that holds all filled cells. Only cells outside it are looked at, so a large sheet is quick."""

    def __init__(self) -> None:
        self.rows = 100
        self.columns = 1
        self.filled = 0
        self.farthest = ""
        self._growth = 0

    def take_in(self, text: bytes) -> None:
        """Grow to hold the filled cells in this piece of XML."""
        position = 0
        while cell := self._outside().search(text, position):
            letters, digits = re.findall(r"[A-Z]+|[0-9]+", cell[1].decode().upper())
            rows = self.rows if int(digits[:12]) <= self.rows else int(digits[:12]) * 5 // 4
            columns = max(self.columns, column_index(letters[:6]) + 1)
            if (growth := rows * columns - self.rows * self.columns) > self._growth:
                self.farthest = f"{letters}{digits}"[:20]
                self._growth = growth
            self.rows = rows
            self.columns = columns
            position = cell.end()

    def _outside(self) -> re.Pattern[bytes]:
        """A pattern for a filled cell that may lie outside the rectangle."""
        letters = _above(column_letters(self.columns - 1), "A-Z")
        digits = _above(str(self.rows), "0-9")
        cell = rf"{letters}[0-9]++|[A-Z]++{digits}|[A-Z]*+[a-z][A-Za-z]*+[0-9]++"
        return re.compile(rf""" r=["']({cell})["'][^>/]*+>(?=[^<]|<[^/])""".encode())


def _above(bound: str, symbols: str) -> str:
    """A pattern for strings of `symbols` that are longer than `bound`, or as long and later in order."""
    later = [
        f"{bound[:place]}[{chr(ord(symbol) + 1)}-{symbols[-1]}][{symbols}]{{{len(bound) - place - 1}}}"
        for place, symbol in enumerate(bound)
        if symbol != symbols[-1]
    ]
    return "(?:" + "|".join([f"[{symbols}]{{{len(bound) + 1},}}+", *later]) + ")"
