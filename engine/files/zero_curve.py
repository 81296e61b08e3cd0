"""Zero curves: maturities in one column, and rates in one column or in a column for each date."""

import re
from contextlib import suppress
from datetime import date
from itertools import islice
from pathlib import Path
from typing import Any

from engine.economy.curves import ZeroCurve
from engine.errors import InputError
from engine.files.cells import from_percent, is_number, read_date, read_number
from engine.files.table import TableFile, TableRow
from engine.text import _
from engine.validation import validated

MOST_ROWS = 2_000


def read_curves(path: Path) -> list[ZeroCurve]:
    """Every curve in the file, the newest first where the columns have dates."""
    with TableFile(path) as table:
        for sheet in table.sheets:
            rows = list(islice(table.rows(sheet), MOST_ROWS))
            body = [row for row in rows if _maturity(row) is not None]
            if len(body) >= 2:
                return _curves(path, rows, body)
    raise InputError(_("No curve was found. Give maturities in the first column and rates in the second."), file=path)


def _left(row: TableRow) -> int:
    return next(index for index in range(len(row.cells)) if row.cell(index) != "")


def _maturity(row: TableRow) -> float | None:
    text = re.sub(r"(?i)\s*(jaar|jaren|jr|j|years?|yr|y)\.?$", "", str(row.cell(_left(row))))
    return read_number(text) if is_number(text) and len(row.cells) > _left(row) + 1 else None


def _curves(path: Path, rows: list[TableRow], body: list[TableRow]) -> list[ZeroCurve]:
    left, width = _left(body[0]), max(len(row.cells) for row in body)
    for row in rows:
        inside = body[0].number < row.number < body[-1].number
        if (inside and (_maturity(row) is None or _left(row) != left)) or (
            row is rows[-1] and is_number(row.cell(left))
        ):
            row.numbers(left + (_maturity(row) is not None), left + 2)
    header = next((row for row in reversed(rows) if row.number < body[0].number and len(row.cells) > left + 1), None)
    if width > (left + 2 if header is None else len(header.cells)):
        wide = next(row for row in body if len(row.cells) == width)
        raise wide.refusal(width - 1, _("This column has no heading. Add one, or check for a decimal comma."))
    titles = {index: header.cell(index) if header else "" for index in range(left + 1, width)}
    order = sorted(titles, key=lambda index: _as_date(titles[index]) or date.min, reverse=True)
    return [_curve(path, [row for row in body if _maturity(row)], index, titles[index]) for index in order[:60]]


def _as_date(title: Any) -> date | None:
    with suppress(InputError):
        return read_date(title)
    return None


def _curve(path: Path, rows: list[TableRow], index: int, title: Any) -> ZeroCurve:
    """Rates without a percent sign are percentages if the heading says so, or if one is beyond any fraction."""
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
    points = sorted((_maturity(row) or 0.0, rate) for row, rate in zip(rows, rates, strict=True))
    day = _as_date(title)
    name = f"{path.stem} {day.isoformat() if day else title}".strip()[:80]
    return validated(ZeroCurve, {"name": name, "points": [point for point in points if point[0] <= 120]}, path)
