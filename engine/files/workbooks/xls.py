"""Excel's old workbooks, .xls. Their records, those of Microsoft's [MS-XLS], are found by their first bytes."""

import re
import struct
from pathlib import Path

from engine.files.workbooks import workbook_limits
from engine.files.workbooks.marks import Format, Mark, Marks

# A number, a short number, a text, a formula and a truth value: each record's kind and length, then row and column.
_CELL = re.compile(rb"(?:\x03\x02\x0e|\x7e\x02\x0a|\xfd\x00\x0a|\x06\x00[\x16-\xff]|\x05\x02\x08)\x00(...\x00)", re.S)
_SHEET_START = b"\x09\x08\x10\x00\x00\x06\x10\x00"
_FROM_1904 = b"\x22\x00\x02\x00\x01\x00"
_ROW = re.compile(rb"\x08\x02\x10\x00(..).{10}(.)\x01", re.S)
_ERROR = re.compile(rb"\x05\x02\x08\x00(...\x00)...\x01|\x06\x00[\x16-\xff]\x00(...\x00)..\x02.....\xff\xff", re.S)
HIDDEN = 0x20


class Xls(Format):
    """The checks and marks of an .xls workbook.

    The parser reads all sheets at once, so they are checked together.
    """

    def __init__(self, path: Path) -> None:
        content = path.read_bytes()
        extent = workbook_limits.Rectangle()
        for place in _CELL.findall(content):
            row, column = struct.unpack("<HH", place)
            extent.take_in(row + 1, column)
        extent.check()
        book, *sheets = content.split(_SHEET_START)
        self.counts_from_1904 = _FROM_1904 in book
        self.names = list[str]()
        self._marks = list(map(_marks, sheets))

    def marks(self, sheet: str) -> Marks:
        """The marks of a sheet. `names` must first have been set to the sheets' names, in their order."""
        return self._marks[self.names.index(sheet)] if len(self.names) == len(self._marks) else Marks()


def _marks(sheet: bytes) -> Marks:
    found = Marks()
    found.hidden_rows = {int.from_bytes(row, "little") + 1 for row, flags in _ROW.findall(sheet) if flags[0] & HIDDEN}
    for typed, of_a_formula in _ERROR.findall(sheet):
        row, column = struct.unpack("<HH", typed or of_a_formula)
        found.cells[row + 1][column] = Mark.ERROR
    return found
