"""A premium ladder, as it is copied from Excel: ages or ranges of ages, and a rate for each; down or across."""

from itertools import pairwise

from engine.base.errors import InputError
from engine.base.text import _
from engine.files.cells import from_percent, is_number, read_number
from engine.files.glide_path import positions
from engine.files.sheets import Sheet
from engine.files.table import TableRow


def read_ladder(sheet: Sheet) -> list[list[float]]:
    """The rates are percentages if any is above 1. Their order and bounds are checked at the field."""
    rows = max((_steps_in(sheet.rows), _steps_in(sheet.columns)), key=len)
    if len(rows) < 2:
        raise InputError(_("No ladder was found. Copy a column of ages and a column of premiums."), file=sheet.file)
    if wide := next((row for row in rows if len(row.cells) > 3), None):
        raise wide.refusal(3, _("There are several columns of premiums. Copy only the one that applies."))
    for earlier, later in pairwise(rows):
        if (end := _ages(earlier)[1:]) and _ages(later)[0] > end[0] + 1:
            raise later.refusal(0, _("The ladder has a gap after age {age:years}. Add the missing step.", age=end[0]))
    is_percent = any(read_number(row.cells[-1]) > 1 for row in rows)
    return [[_ages(row)[0], _rate(row, is_percent)] for row in rows]


def _steps_in(rows: list[TableRow]) -> list[TableRow]:
    return [row for row in rows if len(row.cells) > 1 and positions(row.cell(0)) and is_number(row.cells[-1])]


def _ages(row: TableRow) -> list[float]:
    """A range may stand in two cells."""
    if (
        len(row.cells) == 3
        and row.cell(1) != ""
        and not (positions(row.cell(1)) or [0])[0] >= positions(row.cell(0))[0]
    ):
        raise row.refusal(1, _("There are several columns of premiums. Copy only the one that applies."))
    return [age for cell in row.cells[:-1] for age in positions(cell)][:2]


def _rate(row: TableRow, is_percent: bool) -> float:
    value = read_number(row.cells[-1])
    return from_percent(value) if is_percent and "%" not in str(row.cells[-1]) else value
