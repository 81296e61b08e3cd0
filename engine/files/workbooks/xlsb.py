"""Excel's binary workbooks, .xlsb. The records and their numbers are those of Microsoft's [MS-XLSB]."""

import struct
from collections.abc import Iterator
from pathlib import Path
from zipfile import ZipFile

from engine.base.progress import checkpoint
from engine.files.workbooks import workbook_limits
from engine.files.workbooks.marks import BUILT_IN_PERCENTAGES, Format, Mark, Marks, is_percentage, linked_parts

BOOK = "xl/workbook.bin"
# Kinds of record.
ROW = 0
FILLED = range(2, 12)
ERRORS = (3, 11)
NUMBER_FORMAT = 44
STYLE = 47
PROPERTIES = 153
SHEET = 156
CELL_STYLES = 617
END_OF_CELL_STYLES = 618

HIDDEN = 0x10  # a flag in a row's record


class Xlsb(Format):
    """The checks and marks of an .xlsb workbook."""

    def __init__(self, path: Path, archive: ZipFile) -> None:
        links = linked_parts(archive, "xl/_rels/workbook.bin.rels")
        self._path = path
        self._parts = dict[str, str]()
        self._found = dict[str, Marks]()
        for kind, data in _records(archive, next(name for name in archive.namelist() if name.lower() == BOOK)):
            if kind == PROPERTIES:
                self.counts_from_1904 = bool(data[0] & 1)
            elif kind == SHEET:
                link, end = _text(data, 8)
                self._parts[_text(data, end)[0]] = links[link]
        self._percentages = _percentage_styles(archive) if "xl/styles.bin" in archive.namelist() else set()

    def check(self, sheet: str) -> None:
        self.marks(sheet)

    def marks(self, sheet: str) -> Marks:
        if sheet not in self._found:
            with ZipFile(self._path) as archive:
                self._found[sheet] = self._scanned(archive, self._parts[sheet])
        return self._found[sheet]

    def _scanned(self, archive: ZipFile, part: str) -> Marks:
        """A sheet's marks. The same pass refuses a sheet that would exhaust memory."""
        found = Marks()
        extent = workbook_limits.Rectangle()
        row = 1
        for kind, data in _records(archive, part):
            if kind == ROW:
                checkpoint()
                row = struct.unpack_from("<I", data)[0] + 1
                if data[11] & HIDDEN:
                    found.hidden_rows.add(row)
            elif kind in FILLED:
                column, style = struct.unpack_from("<II", data)
                extent.take_in(row, column)
                if kind in ERRORS or style & 0xFFFFFF in self._percentages:
                    found.cells[row][column] = Mark.ERROR if kind in ERRORS else Mark.PERCENT
        extent.check()
        return found


def _records(archive: ZipFile, part: str) -> Iterator[tuple[int, bytes]]:
    """The kind and data of each record in a part. A record starts with its kind and length, in groups of seven bits."""
    content = archive.read(part)
    at = 0
    while at < len(content):
        kind, at = _number(content, at)
        size, at = _number(content, at)
        if at + size > len(content):
            raise EOFError
        yield kind, content[at : at + size]
        at += size


def _number(content: bytes, at: int) -> tuple[int, int]:
    """The variable-length number at `at`, and the position after it."""
    value = 0
    for place in range(4):
        value |= (content[at + place] & 0x7F) << 7 * place
        if content[at + place] < 0x80:
            break
    return value, at + place + 1


def _text(data: bytes, at: int) -> tuple[str, int]:
    """The string at `at`, and the position after it."""
    end = at + 4 + 2 * struct.unpack_from("<I", data, at)[0]
    return data[at + 4 : end].decode("utf-16-le"), end


def _percentage_styles(archive: ZipFile) -> set[int]:
    """The indices of the cell styles that show a percentage."""
    formats = set[int](BUILT_IN_PERCENTAGES)
    styles = list[int]()
    of_cells = False
    for kind, data in _records(archive, "xl/styles.bin"):
        of_cells = kind == CELL_STYLES or (of_cells and kind != END_OF_CELL_STYLES)
        if kind == NUMBER_FORMAT and is_percentage(_text(data, 2)[0]):
            formats.add(struct.unpack_from("<H", data)[0])
        elif kind == STYLE and of_cells:
            styles.append(struct.unpack_from("<H", data, 2)[0])
    return {index for index, number in enumerate(styles) if number in formats}
