"""OpenDocument workbooks, .ods, as LibreOffice saves them. One element may stand for many equal rows or cells."""

from zipfile import ZipFile

from engine.base.progress import checkpoint
from engine.files.workbooks import workbook_limits
from engine.files.workbooks.marks import Format, Mark, Marks, parse_xml

BOOK = "content.xml"
MOST_HIDDEN = 100_000  # hidden rows in one element; the empty rows to the end of a sheet are more


class Ods(Format):
    """The checks and marks of an .ods workbook.

    The parser reads all sheets at once, so they are checked together.
    """

    def __init__(self, archive: ZipFile) -> None:
        self._sheets = dict[str, Marks]()
        self._marks = Marks()
        self._extent = workbook_limits.Rectangle()
        self._rows = range(1, 1)
        self._column = 0
        workbook_limits.check_parts(archive, set(archive.namelist()) - {BOOK})
        parse_xml(archive, BOOK, self._start)

    def marks(self, sheet: str) -> Marks:
        return self._sheets.get(sheet, Marks())

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in ("table-cell", "covered-table-cell"):
            self._cell(attributes)
        elif tag == "table-row":
            checkpoint()
            count = _repeats(attributes, "rows")
            self._column = 0
            self._rows = range(self._rows.stop, self._rows.stop + count)
            if attributes.get("table:visibility", "visible") != "visible" and count < MOST_HIDDEN:
                self._marks.hidden_rows.update(self._rows)
        elif tag == "table":
            self._marks = self._sheets[attributes.get("table:name", "")] = Marks()
            self._rows = range(1, 1)
            self._extent = self._extent.next_sheet()
        elif tag == "null-date":
            self.counts_from_1904 = attributes.get("table:date-value", "").startswith("1904")

    def _cell(self, attributes: dict[str, str]) -> None:
        columns = range(self._column, self._column + _repeats(attributes, "columns"))
        self._column = columns.stop
        kind = attributes.get("office:value-type")
        if not any(key.startswith("office:") or key == "table:formula" for key in attributes):
            return
        self._extent.take_in(self._rows[-1], columns[-1])
        self._extent.check()
        if attributes.get("calcext:value-type") == "error":
            mark = Mark.ERROR
        elif "table:formula" in attributes and kind is None:
            mark = Mark.FORMULA
        elif kind == "percentage":
            mark = Mark.PERCENT
        else:
            return
        for row in self._rows:
            self._marks.cells[row] |= dict.fromkeys(columns, mark)


def _repeats(attributes: dict[str, str], what: str) -> int:
    """How many equal "rows" or "columns" an element stands for."""
    return max(1, int(attributes.get(f"table:number-{what}-repeated", 1)))
