"""Finds the tables by age on a sheet, stacked or side by side, and the titles above them."""

import re
from dataclasses import replace
from itertools import pairwise, takewhile
from typing import Any

from engine.files.by_age.bands import read_band
from engine.files.tables.cells import as_text, is_number, split_note
from engine.files.tables.headings import Heading, heading
from engine.files.tables.sheets import Sheet
from engine.files.tables.table import TableRow

# A sheet with more rows or columns than these is taken as one table.
LONGEST_SHEET = 2_000
WIDEST_SHEET = 500
BOUNDS = {"from", "until", "through"}


def time_unit(title: Heading) -> str | None:
    """The unit of bands that a heading names, such as "age" or "years_left"; `None` if it names none."""
    period = "months" if title.has("month") and not title.has("year") else "years"
    counts = title.has("year", "month", "horizon", "maturity")
    if title.has("equity", "bonds", "real_assets", "premium", "percent", "birth", "service", "mortality"):
        return None
    if title.has("age") and not (counts and title.has("pension")):
        is_own = not title.has("pension") or title.has("until")
        return "age" if is_own else None
    if title.has("relative") and title.has("pension"):
        return f"{period}_after"
    is_left = title.has("horizon") or (title.has("until") and (title.has("pension") or title.has("year", "month")))
    return f"{period}_left" if is_left or (counts and title.has("from") and title.has("pension")) else None


def is_bound(title: Heading) -> bool:
    """Whether a heading says no more than “from” or “to”."""
    return title.has(*BOUNDS) and title.tags <= {*BOUNDS, "filler"} and not title.unknown


def is_figure(cell: Any) -> bool:
    """Whether a cell holds a number, perhaps with a footnote."""
    return is_number(split_note(cell)[0] if isinstance(cell, str) else cell)


def names_the_bands(cell: Any) -> bool:
    """Whether a cell is a heading for a column of bands, such as “Leeftijd” or “tot”."""
    if not isinstance(cell, str) or not cell.strip() or is_figure(cell):
        return False
    title = heading(as_text(cell))
    return bool(time_unit(title) or is_bound(title)) and len(title.unknown) < 5 and read_band(cell) is None


def filled(row: TableRow) -> list[int]:
    """The indices of a row's filled cells."""
    return [index for index in range(len(row.cells)) if row.cell(index) != ""]


def anchors(row: TableRow) -> list[int]:
    """The columns in which this row heads bands. A row of one cell is a title or a note, and heads none."""
    cells = filled(row)
    return [index for index in cells if names_the_bands(row.cell(index))] if len(cells) > 1 else []


def tables_in(sheet: Sheet) -> list[Sheet]:
    """The tables on a sheet. Each keeps its cells' addresses, and together they hold every cell of the sheet."""
    if len(sheet.rows) > LONGEST_SHEET or max(len(row.cells) for row in sheet.rows) > WIDEST_SHEET:
        return [sheet]
    parts = [
        table
        for strip in _split_at_empty_columns(sheet.rows)
        for stack in _split_stacked(strip)
        for table in _split_adjacent(stack)
    ]
    return [replace(sheet, rows=rows, is_part=len(parts) > 1) for rows in parts]


def titles_of(sheet: Sheet) -> list[str]:
    """The rows of one cell that a table starts with, without footnotes."""
    lines = [as_text(row.cells[-1]) for row in takewhile(lambda row: len(filled(row)) == 1, sheet.rows)]
    return [line.rstrip(": ") for line in lines if not is_footnote(line)]


def is_footnote(text: str) -> bool:
    return bool(re.match(r"(?i)[*†‡¹²³(\[]|\d\)|(bron|source|let op|note|n\.?b)\b", text))


def _cut(rows: list[TableRow], starts: list[int]) -> list[list[TableRow]]:
    """Cut the rows into vertical strips, with a new one beginning at each of these columns."""

    def strip(start: int, stop: int | None) -> list[TableRow]:
        parts = (replace(row, cells=[""] * start + row.cells[start:stop]) for row in rows)
        return [replace(row, cells=row.cells[: cells[-1] + 1]) for row in parts if (cells := filled(row))]

    return [strip(start, stop) for start, stop in pairwise([0, *starts, None])] if starts else [rows]  # type: ignore[arg-type]


def _split_at_empty_columns(rows: list[TableRow]) -> list[list[TableRow]]:
    """Split tables that have an empty column between them. They need not start in the same row."""
    used = {index for row in rows for index in filled(row)}
    heads = sorted({index for row in rows for index in anchors(row)})
    gaps = ([index for index in range(left, right) if index not in used] for left, right in pairwise(heads))
    return _cut(rows, [gap[-1] for gap in gaps if gap])


def _split_stacked(rows: list[TableRow]) -> list[list[TableRow]]:
    """Split tables that stand below each other. A table starts at its headings, or at the titles above them."""
    starts = [0]
    last_figures = None
    for place, row in enumerate(rows):
        if anchors(row) and last_figures is not None and _heads_another(rows, starts[-1], place):
            notes = takewhile(lambda item: is_footnote(as_text(item.cells[-1])), rows[last_figures + 1 : place])
            starts.append(last_figures + 1 + len(list(notes)))
            last_figures = None
        elif not anchors(row) and any(is_figure(row.cell(index)) for index in filled(row)[1:]):
            last_figures = place
    return [rows[start:stop] for start, stop in pairwise([*starts, len(rows)])]


def _heads_another(rows: list[TableRow], start: int, place: int) -> bool:
    """Whether the headings at `place` start another table, because there are headings since `start` already.

    Figures above the first headings, such as a provider's costs, are no table of their own.
    """
    return any(map(anchors, rows[start:place]))


def _split_adjacent(rows: list[TableRow]) -> list[list[TableRow]]:
    """Split tables that stand side by side without an empty column.

    A heading of bands starts another table if there are other columns on both sides of it.
    """
    head = next((row for row in rows if anchors(row)), None)
    if head is None:
        return [rows]
    heads = anchors(head)
    width = max(len(row.cells) for row in rows)
    starts = [right for left, right in pairwise(heads) if right - left > 1 and set(range(right, width)) - {*heads}]
    has_names = heads[0] > 0 and head.cell(heads[0] - 1) != ""
    if has_names:  # a column of names to the left of the bands goes with them
        starts = [start - 1 if head.cell(start - 1) == head.cell(heads[0] - 1) else start for start in starts]
    return _cut(rows, starts)
