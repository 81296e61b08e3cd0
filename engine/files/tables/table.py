"""The one table reader: rows of cells from a CSV file or a workbook, however it was saved."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self, TextIO

import numpy as np

from engine.base.arrays import Array
from engine.base.disk import reachable
from engine.base.errors import InputError, unreadable
from engine.base.text import Text, _
from engine.files.tables.cells import column_letters, read_number
from engine.files.tables.spaced import is_spaced, split_at_spaces
from engine.files.tables.text_file import MEGABYTE, OR_WINDOWS, encoding_of, first_character, head, not_text
from engine.files.workbooks.workbook import SIGNATURES, Workbook

SIZE_LIMIT = 50 * MEGABYTE
SAMPLE = 256 * 1024
LONGEST_LINE = 100_000
DELIMITERS = "\t;|,"  # the comma comes last: it may be a decimal one


class NotATable(InputError):
    """The file is no table at all, but a picture, a program or the like."""


@dataclass(frozen=True)
class TableRow:
    """A row that is not empty, without its trailing empty cells."""

    file: Path
    sheet: str
    number: int
    cells: list[Any]
    across: bool = False  # it is a column of the file, and `number` counts columns

    def cell(self, index: int) -> Any:
        value = self.cells[index] if index < len(self.cells) else ""
        return value.strip() if isinstance(value, str) else value

    def address(self, index: int) -> str:
        """The spreadsheet address of the cell at `index`, such as “B7”."""
        return (
            f"{column_letters(self.number - 1)}{index + 1}" if self.across else f"{column_letters(index)}{self.number}"
        )

    def about(self, index: int, problem: Text) -> Text:
        """A message with the sheet and address of the cell at `index` in front."""
        cell = self.address(index)
        if self.sheet:
            return _("Sheet {sheet}, cell {cell}: {problem}", sheet=self.sheet, cell=cell, problem=problem)
        return _("Cell {cell}: {problem}", cell=cell, problem=problem)

    def refusal(self, index: int, problem: Text) -> InputError:
        """The error that refuses the cell at `index`."""
        return InputError(self.about(index, problem), file=self.file)

    def number_at(self, index: int) -> float:
        if self.cell(index) == "":
            raise self.refusal(index, _("The cell is empty. Fill it, or get a whole copy of the file."))
        try:
            return read_number(self.cell(index))
        except InputError as error:
            raise self.refusal(index, error.problems[0].text) from None

    def numbers(self, start: int = 0, stop: int | None = None) -> Array:
        """The cells from `start` up to `stop` as numbers.

        Clean rows take the fast way; any other is read cell by cell, which also finds the one at fault.
        """
        stop = len(self.cells) if stop is None else stop
        for cells in _spellings(self.cells[start:stop]):
            try:
                values = np.array(cells, dtype=float)
            except (ValueError, TypeError):
                continue
            if len(values) == stop - start and np.isfinite(values).all():
                return values
        return np.array([self.number_at(index) for index in range(start, stop)])


def _spellings(cells: list[Any]) -> Iterator[Sequence[Any]]:
    """The cells as they are, and then with decimal commas turned into points."""
    yield cells
    yield ";".join(map(str, cells)).replace(",", ".").split(";")


class TableFile:
    """A workbook's sheets, or a CSV file as one sheet without a name. The content decides which, not the suffix."""

    def __init__(self, path: Path, size_limit: int = SIZE_LIMIT) -> None:
        self.path = path
        self.share_read = 0.0
        self._start = head(path, size_limit, SAMPLE)
        self._workbook = Workbook(path, size_limit) if self._start.startswith(SIGNATURES) else None
        self.sheets = [""] if self._workbook is None else self._workbook.names
        self.hidden = set() if self._workbook is None else self._workbook.hidden
        opening = self._start[:4096].replace(b"\0", b"")
        has_markup = re.match(rb"(?is)\W*(mime-version|.*<(html|table|workbook)\b)", opening)
        if has_markup and first_character(self._start) in "<M":
            text = _("This is a web page, whatever its name. Open it in Excel and save it as a workbook (.xlsx).")
            raise InputError(text, file=path)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        if self._workbook is not None:
            self._workbook.close()

    @property
    def is_workbook(self) -> bool:
        return self._workbook is not None

    @property
    def counts_from_1904(self) -> bool:
        """Whether the file's day numbers count from 1904, as in old workbooks from a Mac."""
        return self._workbook is not None and self._workbook.counts_from_1904

    def hidden_rows(self, sheet: str) -> frozenset[int]:
        """The numbers of a sheet's hidden rows. They are known once its rows have been read with `as_shown`."""
        return frozenset() if self._workbook is None else self._workbook.hidden_rows(sheet)

    def rows(self, sheet: str = "", as_shown: bool = False) -> Iterator[TableRow]:
        """A sheet's filled rows. `as_shown` gives a workbook's errors and percentages as their text."""
        numbered = self._text_rows() if self._workbook is None else self._workbook.rows(sheet, as_shown)
        return _filled(self.path, sheet, numbered)

    def _text_rows(self) -> Iterator[tuple[int, list[Any]]]:
        encoding = encoding_of(self._start)
        try:
            size = reachable(self.path).stat().st_size
            with (
                reachable(self.path).open("rb") as raw,
                io.TextIOWrapper(raw, encoding, OR_WINDOWS, newline="") as text,
            ):
                for number, cells in _split(text, self._start.decode(encoding, errors="ignore"), self.path):
                    if number % 256 == 0:
                        self.share_read = raw.tell() / size
                    yield number, cells
        except OSError as error:
            raise unreadable(self.path, error) from error
        except UnicodeError:
            raise not_text(self.path) from None


def pasted_rows(text: str, name: str) -> Iterator[TableRow]:
    return _filled(Path(name), "", _split(io.StringIO(text.strip("\r\n"), newline=""), text[:SAMPLE], Path(name)))


def _filled(path: Path, sheet: str, numbered: Iterable[tuple[int, list[Any]]]) -> Iterator[TableRow]:
    """The rows that are not empty, without their trailing empty cells."""
    for number, cells in numbered:
        while cells and isinstance(cells[-1], str) and not cells[-1].strip():
            cells.pop()
        if cells:
            yield TableRow(path, sheet, number, cells)


def _split(text: TextIO, sample: str, path: Path) -> Iterator[tuple[int, list[Any]]]:
    """Each row's number and cells. `sample`, the start of the text, tells how cells are separated."""
    if is_spaced(sample):
        yield from enumerate(split_at_spaces(list(_lines(text, path))), start=1)
        return
    reader = csv.reader(_lines(text, path), delimiter=_delimiter(sample), skipinitialspace=True)
    number = 0
    try:
        for number, cells in enumerate(reader, start=1):
            if cells and cells[-1].endswith("\n"):  # an open quote has swallowed the rest of the file
                raise csv.Error
            if not (number == 1 and cells and cells[0].lower().startswith("sep=")):
                yield number, cells
    except csv.Error:
        problem = _("A quotation mark near row {row} is never closed. Remove it.", row=max(1, number))
        raise InputError(problem, file=path) from None


def _lines(text: TextIO, path: Path) -> Iterator[str]:
    """The lines of the text. A null character or an endless line means that it is no table."""
    while line := text.readline(LONGEST_LINE):
        if len(line) == LONGEST_LINE or "\0" in line:
            raise NotATable(_("This is not a table. Choose a CSV file or an Excel workbook."), file=path)
        yield line.lstrip("\N{ZERO WIDTH NO-BREAK SPACE}").rstrip("\x1a")


def _delimiter(sample: str) -> str:
    """The delimiter that a “sep=” line declares, or else the first that is nearly as common as any other."""
    if declared := re.match(r"\W?sep=([\t;|,])", sample, re.IGNORECASE):
        return declared[1]
    lines = [re.sub(r'"[^"]*"', "", line) for line in sample.splitlines()[:60] if line.strip()]
    counts = {mark: sum(mark in line for line in lines) for mark in DELIMITERS}
    return next(mark for mark in DELIMITERS if counts[mark] >= 0.6 * max(counts.values()))
