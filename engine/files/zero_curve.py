"""Zero curves: maturities in one column, and rates in one column or in a column for each date."""

import re
from contextlib import suppress
from datetime import date
from itertools import islice
from pathlib import Path
from typing import Any

from engine.economy.curves import ZeroCurve
from engine.errors import InputError
from engine.files.cells import from_percent, heading, is_number, read_date, read_number
from engine.files.table import TableFile, TableRow
from engine.text import _
from engine.validation import validated

MOST_ROWS = 2_000


def read_curves(path: Path) -> list[ZeroCurve]:
    """Every curve in the file, the newest first where the columns have dates."""
    with TableFile(path) as table:
        for sheet in table.sheets:
            rows = list(islice(table.rows(sheet), MOST_ROWS))
            column = _maturity_column(rows)
            if sum(_maturity(row, column) is not None for row in rows) >= 2 and (curves := _curves(path, rows, column)):
                return curves
    raise InputError(_("No curve was found. Give maturities in the first column and rates in the second."), file=path)


def _maturity_column(rows: list[TableRow]) -> int:
    """The one that is headed so, and otherwise the first with a number."""
    for row in (row for row in rows[:20] if len(row.cells) > 1):
        for index, cell in enumerate(row.cells):
            if heading(cell).startswith(("maturity", "looptijd", "tenor")):
                return index
    filled = (index for row in rows for index in range(len(row.cells)) if _maturity(row, index) is not None)
    return min(filled, default=0)


def _maturity(row: TableRow, column: int) -> float | None:
    text = re.sub(r"(?i)\s*(jaar|jaren|jr|j|years?|yr|y)\.?$", "", str(row.cell(column)))
    return read_number(text) if is_number(text) else None


def _curves(path: Path, rows: list[TableRow], column: int) -> list[ZeroCurve]:
    """Any row with a number among the maturities belongs to the table, and any column with a number is a curve."""
    numbered = [index for index, row in enumerate(rows) if _maturity(row, column) is not None]
    body = rows[numbered[0] : numbered[-1] + 1]
    header = next((row for row in reversed(rows[: numbered[0]]) if len(row.cells) > 1), None)
    maturities = [row.number_at(column) if (years := _maturity(row, column)) is None else years for row in body]
    width = max(len(row.cells) for row in body)
    rates = [index for index in range(width) if index != column and any(is_number(row.cell(index)) for row in body)]
    titles = {index: header.cell(index) if header else "" for index in rates}
    if len(rates) > 1 and (untitled := [index for index in rates if titles[index] == ""]):
        raise body[0].refusal(untitled[-1], _("This column has no heading. Add one, or check for a decimal comma."))
    order = sorted(titles, key=lambda index: _as_date(titles[index]) or date.min, reverse=True)
    points = {years: row for years, row in zip(maturities, body, strict=True) if years}
    if len(points) < sum(map(bool, maturities)):
        twice = next(row for years, row in zip(maturities, body, strict=True) if years and points[years] is not row)
        raise twice.refusal(column, _("This maturity appears twice. Keep one."))
    return [_curve(path, points, index, titles[index]) for index in order[:60]]


def _as_date(title: Any) -> date | None:
    with suppress(InputError):
        return read_date(title, date.today().year + 1)
    return None


def _curve(path: Path, by_maturity: dict[float, TableRow], index: int, title: Any) -> ZeroCurve:
    """Rates without a percent sign are percentages if the heading says so, or if one is beyond any fraction."""
    rows = list(by_maturity.values())
    rates = [row.number_at(index) for row in rows]
    bare = [rate for rate, row in zip(rates, rows, strict=True) if "%" not in str(row.cell(index))]
    largest = max(map(abs, bare), default=0)
    if largest > 0.25 or (largest > 0.1 and "%" in str(title)):
        if sorted(map(abs, bare))[len(bare) * 3 // 4] < 0.1:
            row = rows[list(map(abs, rates)).index(largest)]
            raise row.refusal(index, _("Fractions and percentages are mixed. Write all rates in the same way."))
        rates = [
            rate if "%" in str(row.cell(index)) else from_percent(rate) for rate, row in zip(rates, rows, strict=True)
        ]
    points = sorted(zip(by_maturity, rates, strict=True))
    day = _as_date(title)
    name = f"{path.stem} {day.isoformat() if day else title}".strip()[:80]
    return validated(ZeroCurve, {"name": name, "points": [point for point in points if point[0] <= 120]}, path)
