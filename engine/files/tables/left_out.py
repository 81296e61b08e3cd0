"""Names what a table's reader did not use, so that no figure is dropped unsaid."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from datetime import date
from typing import Any

from engine.base.text import Label, Text, _
from engine.files.tables.cells import as_text, column_letters, in_runs, shown
from engine.files.tables.layout import Layout
from engine.files.tables.sheets import Sheet

MOST_CELLS_SHOWN = 12
_A_DATE = re.compile(r"\b\d\d?[-/. ]\w{1,9}[-/. ](19|20)\d\d\b|\b(19|20)\d\d([-/.]\d\d?){0,2}\b")


def what_is_left_out(layouts: Sequence[Layout], used_rows: Mapping[Layout, Collection[int]]) -> list[Text]:
    """Warnings that name the sheets, tables, columns, rows and cells that the reader did not use.

    Every cell with a figure is in one that is named here, or else it was used.

    `used_rows` has the numbers of the rows that the reader took, or refused with a message of their own.
    """
    used = [layout for layout in layouts if layout in used_rows]
    warnings = []
    read = list(dict.fromkeys(layout.sheet.name for layout in used))
    others = [layout.sheet for layout in layouts if layout not in used_rows]
    if len({layout.sheet.name for layout in layouts}) > 1:
        warnings.append(_("Sheets read: {sheets}.", sheets=read))
    if sheets := list(dict.fromkeys(_sheet_name(sheet) for sheet in others if sheet.name not in read)):
        warnings.append(_("Sheets left out: {sheets}.", sheets=sheets))
    if tables := [sheet.label for sheet in others if sheet.name in read]:
        warnings.append(_("Tables left out: {tables}.", tables=tables))
    unused = [column.title for layout in used for column in layout.having("") if layout.cells(column.index)]
    if unused:
        warnings.append(_("These columns are not used: {columns}.", columns=list(dict.fromkeys(unused))))
    for layout in used:
        for text in _outside(layout, used_rows[layout]):
            warnings.append(_("Sheet {sheet}: {text}", sheet=layout.sheet.name, text=text) if read[1:] else text)
    if any(layout.is_remembered for layout in used):
        warnings.append(_("The columns are read as they were chosen before for these headings."))
    return warnings + [text for layout in used for text in layout.warnings]


def _sheet_name(sheet: Sheet) -> Label:
    return _("{name} (hidden)", name=sheet.name) if sheet.is_hidden else sheet.name


def _holds_a_figure(cell: Any) -> bool:
    """Whether a cell holds a figure. A date, or a year in a title, does not count."""
    if isinstance(cell, date):
        return False
    text = as_text(cell)
    return any(map(str.isdigit, _A_DATE.sub("", text))) or text.isdigit()


def _outside(layout: Layout, used: Collection[int]) -> Iterator[Text]:
    """Warnings about the figures above, between and below the rows that were used."""
    headings = {row.number for row in layout.head}
    headed = {column.index for column in layout.columns if column.role or layout.sample(column.index)}
    cells = [
        (row, index)
        for row in layout.rows
        if row.number not in used
        for index, cell in enumerate(row.cells)
        if not (row.number in headings and index in headed) and _holds_a_figure(cell)
    ]
    if named := [f"{row.address(index)} {shown(as_text(row.cell(index)))}" for row, index in cells[:MOST_CELLS_SHOWN]]:
        yield _("These cells stand outside the table: {cells}.", cells=named)
    if rest := sorted({row.number for row, _index in cells[MOST_CELLS_SHOWN:]}):
        if layout.across:
            yield _("These columns are not used: {columns}.", columns=[column_letters(number - 1) for number in rest])
        else:
            yield _("These rows are not used: {rows}.", rows=in_runs(rest))
