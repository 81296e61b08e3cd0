"""A table file in memory, for the readers that must see a whole column before they can read one cell."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from engine.base.errors import InputError
from engine.base.progress import checkpoint
from engine.base.text import _
from engine.files.tables.table import TableFile, TableRow, pasted_rows

MOST_CELLS = 5_000_000
MOST_ROWS_ACROSS = 500


@dataclass(frozen=True, eq=False)
class Sheet:
    """The filled rows of a sheet, or of one of several tables on it."""

    file: Path
    name: str
    rows: list[TableRow]
    is_hidden: bool = False
    hidden_rows: frozenset[int] = frozenset()
    counts_from_1904: bool = False
    is_part: bool = False  # one of several tables on the sheet

    @property
    def label(self) -> str:
        """The sheet's name, followed by its range of cells if it is one of several tables."""
        if not self.is_part:
            return self.name
        left = min(index for row in self.rows for index in range(len(row.cells)) if row.cell(index) != "")
        right = max(len(row.cells) for row in self.rows) - 1
        return f"{self.name} {self.rows[0].address(left)}:{self.rows[-1].address(right)}".strip()

    @cached_property
    def columns(self) -> list[TableRow]:
        """The sheet's columns as rows, for a table that runs across. A long sheet has none."""
        if not self.rows or self.rows[-1].number > MOST_ROWS_ACROSS:
            return []
        by_number = {row.number: row for row in self.rows}
        turned = []
        for index in range(max(len(row.cells) for row in self.rows)):
            last = max((row.number for row in self.rows if row.cell(index) != ""), default=0)
            cells = [by_number[number].cell(index) if number in by_number else "" for number in range(1, last + 1)]
            turned.append(TableRow(self.file, self.name, index + 1, cells, across=True))
        return [row for row in turned if row.cells]


def sheets_in(path: Path) -> list[Sheet]:
    """The sheets of a file that have filled cells."""
    sheets = []
    room = MOST_CELLS
    with TableFile(path) as table:
        for name in table.sheets:
            rows = _rows_within(room, table.rows(name, as_shown=True))
            room -= sum(len(row.cells) for row in rows)
            sheets.append(
                Sheet(
                    path,
                    name,
                    rows,
                    is_hidden=name in table.hidden,
                    hidden_rows=table.hidden_rows(name),
                    counts_from_1904=table.counts_from_1904,
                )
            )
    return _filled(sheets, path)


def pasted_sheets(text: str, name: str) -> list[Sheet]:
    """Pasted text as a list of one sheet. `name` stands in for the file's name in messages."""
    return _filled([Sheet(Path(name), "", _rows_within(MOST_CELLS, pasted_rows(text, name)))], Path(name))


def _filled(sheets: list[Sheet], path: Path) -> list[Sheet]:
    """The sheets that have rows. A file without any is refused."""
    if not any(sheet.rows for sheet in sheets):
        raise InputError(_("There are no filled cells. Choose or copy the table itself."), file=path)
    return [sheet for sheet in sheets if sheet.rows]


def _rows_within(room: int, rows: Iterable[TableRow]) -> list[TableRow]:
    """The rows as a list. They are refused if they hold more than `room` cells."""
    taken = []
    for row in rows:
        if row.number % 1000 == 0:
            checkpoint()
        if (room := room - len(row.cells)) < 0:
            text = _("The file has more than {limit:whole} cells. Split it, or remove columns.", limit=MOST_CELLS)
            raise InputError(text, file=row.file)
        taken.append(row)
    return taken
