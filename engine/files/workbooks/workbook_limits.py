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

MOST_PARTS, LARGEST_RATIO, UNPACKED_PER_PACKED = 2_000, 200, 6
SPARE_CELLS, CELLS_PER_FILLED = 2_000_000, 3


def check_archive(archive: ZipFile, size_limit: int) -> None:
    parts = archive.infolist()
    inflated = any(part.file_size > max(10 * MEGABYTE, LARGEST_RATIO * part.compress_size) for part in parts)
    if inflated or len(parts) > MOST_PARTS or sum(part.file_size for part in parts) > UNPACKED_PER_PACKED * size_limit:
        raise InputError(_("The workbook unpacks to far more than such a file needs. Save it again in Excel."))


def check_parts(archive: ZipFile, names: Iterable[str]) -> None:
    for name in names:
        extent, overlap = _Extent(), b""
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
    """Around the filled cells of a sheet, taken in one by one."""

    def __init__(self, filled: int = 0, taken: int = 0) -> None:
        self._rows, self._columns, self._farthest = 0, 0, (0, 0)
        self._filled, self._taken = filled, taken

    def take_in(self, row: int, column: int) -> None:
        self._filled += 1
        if row > self._rows or column >= self._columns:
            self._rows, self._columns = max(self._rows, row), max(self._columns, column + 1)
            self._farthest = max(self._farthest, (row, column), key=lambda cell: cell[0] * (cell[1] + 1))

    def next_sheet(self) -> "Rectangle":
        """For a sheet that is held in memory together with this one."""
        return Rectangle(self._filled, self._taken + self._rows * self._columns)

    def check(self) -> None:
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
        self.rows, self.columns, self.filled, self.farthest, self._growth = 100, 1, 0, "", 0

    def take_in(self, text: bytes) -> None:
        position = 0
        while cell := self._outside().search(text, position):
            letters, digits = re.findall(r"[A-Z]+|[0-9]+", cell[1].decode().upper())
            rows = self.rows if int(digits[:12]) <= self.rows else int(digits[:12]) * 5 // 4
            columns = max(self.columns, column_index(letters[:6]) + 1)
            if (growth := rows * columns - self.rows * self.columns) > self._growth:
                self.farthest, self._growth = f"{letters}{digits}"[:20], growth
            self.rows, self.columns, position = rows, columns, cell.end()

    def _outside(self) -> re.Pattern[bytes]:
        letters, digits = _above(column_letters(self.columns - 1), "A-Z"), _above(str(self.rows), "0-9")
        cell = rf"{letters}[0-9]++|[A-Z]++{digits}|[A-Z]*+[a-z][A-Za-z]*+[0-9]++"
        return re.compile(rf""" r=["']({cell})["'][^>/]*+>(?=[^<]|<[^/])""".encode())


def _above(bound: str, symbols: str) -> str:
    """A pattern for what is longer than `bound`, or as long and later."""
    later = [
        f"{bound[:place]}[{chr(ord(symbol) + 1)}-{symbols[-1]}][{symbols}]{{{len(bound) - place - 1}}}"
        for place, symbol in enumerate(bound)
        if symbol != symbols[-1]
    ]
    return "(?:" + "|".join([f"[{symbols}]{{{len(bound) + 1},}}+", *later]) + ")"
