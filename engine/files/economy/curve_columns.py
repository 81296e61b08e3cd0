"""The columns of a table of zero curves: maturities, rates, and what tells one curve's rows from another's."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from engine.base.text import _
from engine.files.tables.cells import as_text, is_number, read_number
from engine.files.tables.dates import periods_in
from engine.files.tables.headings import heading
from engine.files.tables.layout import SAMPLE_ROWS, Column, Layout, Role, TableKind, Units, is_of_units
from engine.files.tables.table import TableRow

LONGEST = 150
HIGHEST_RATE = 0.25
NO_RATES = ("forward", "other", "maturity", "age", "mortality", "fund", "premium", "employer", "franchise")
MOST_ROWS = 2_000  # the rows that decide a unit; enough for a whole curve by the month
PER_YEAR = {"year": 1.0, "month": 12.0, "week": 52.0, "day": 365.0}
MATURITIES: Units = {"year": _("in years"), "month": _("in months"), "week": _("in weeks"), "day": _("in days")}
RATES: Units = {
    "fraction": _("fractions, such as 0.032"),
    "percent": _("percentages, such as 3.2"),
    "basis_points": _("basis points, such as 320"),
    "discount": _("discount factors, such as 0.969"),
}
_SUFFIXES = {
    "year": "jaar|jaren|jaars|jr|j|years?|yrs?|y",
    "month": "maanden|maands?|mnd|months?|mo|m",
    "week": "weken|weeks?|wk|w",
    "day": "dagen|dag|days?|d",
}
_TENOR = re.compile(
    r"(?:.*\bsr_|(?:[a-z]+[\s_:-]+){0,2}(?:rente|rate|yield|zero|spot|rts|looptijd|tenor|maturity)[\s_:(-]*)?"
    + "".join(rf"(?:(?P<{unit}>\d+(?:[.,]\d+)?)[\s-]*(?:{words})\.?\s*)?" for unit, words in _SUFFIXES.items())
)


def tenor(cell: Any) -> float | None:
    """The maturity in years of a cell that names its unit: “3M”, “10 jaar”, “rente_5y”, or the ECB's “SR_1Y6M”."""
    text = re.sub(r"[\s_-]*(rente|rate|yield)?\s*(\(?(in )?%\)?)?\)?$", "", str(cell).strip().casefold()[-60:], count=1)
    if text in ("on", "o/n", "overnight"):
        return 1 / PER_YEAR["day"]
    found = _TENOR.fullmatch(text)
    parts = {unit: number for unit, number in found.groupdict().items() if number} if found else {}
    return sum(read_number(number) / PER_YEAR[unit] for unit, number in parts.items()) if parts else None


def maturity(cell: Any, unit: str = "year") -> float | None:
    """A cell's maturity in years, from a bare number in `unit` or from a tenor; `None` if it is neither."""
    return read_number(cell, None) / PER_YEAR[unit] if is_number(cell) and "%" not in str(cell) else tenor(cell)


def data_rows(layout: Layout, index: int) -> list[TableRow]:
    """The rows from the first with a maturity in column `index` through the last."""
    places = [place for place, row in enumerate(layout.body) if maturity(row.cell(index)) is not None]
    return layout.body[places[0] : places[-1] + 1] if places else []


class CurveColumns(TableKind):
    """Guesses what the columns of a table of zero curves are."""

    name = "curve"
    roles = {  # noqa: RUF012
        "maturity": Role(_("Maturity"), [MATURITIES]),
        "rate": Role(_("Zero rate"), [RATES]),
        "group": Role(_("Date or name of the curve")),
    }
    may_run_across = True

    def heading_row(self, rows: Sequence[TableRow]) -> int:
        def is_data(row: TableRow) -> bool:
            sizes = [maturity(str(cell).replace("%", "")) for cell in row.cells]
            return sum(size is not None and size < 1900 for size in sizes) > 1

        above = rows[: next((place for place, row in enumerate(rows) if is_data(row)), len(rows))]
        wide = [row for row in above if len(row.cells) > 1 and not all(map(is_number, row.cells))]
        named = [row for row in wide if any(heading(as_text(cell)).has("maturity") for cell in row.cells)]
        plain = [row for row in wide if not is_of_units(row) and maturity(row.cells[0]) is None]
        dated = [row for row in plain if _is_of_dates(row)]
        return (named or dated or plain or wide)[-1].number if wide else 0

    def roles_of(self, layout: Layout) -> list[str]:
        index = layout.once(_maturity_column)
        rows = [] if index is None else layout.once(_rows_with_rates)
        repeats = index is not None and len({as_text(row.cell(index)) for row in rows}) < len(rows)

        def role(column: Column) -> str:
            cells = [cell for row in rows if (cell := row.cell(column.index)) != ""]
            numbers = [read_number(cell) for cell in cells[:SAMPLE_ROWS] if is_number(cell)]
            if numbers and min(numbers) < 1900:
                return "" if column.heading.has(*NO_RATES) else "rate"
            labels = list(dict.fromkeys(map(as_text, cells)))
            if not labels or tenor(labels[0]) is not None or 2 * len(labels) > len(rows):
                return ""
            if index is not None:
                pairs = {(as_text(row.cell(index)), as_text(row.cell(column.index))) for row in rows}
                if len(pairs) <= len(labels):
                    return ""  # it describes the maturity
            return "group" if all(periods_in(labels)) or (repeats and len(labels) > 1) else ""

        return ["maturity" if column.index == index else role(column) for column in layout.columns]

    def units_of(self, layout: Layout, column: Column) -> tuple[str, ...]:
        rows = data_rows(layout, column.index) if column.role == "maturity" else layout.once(_rows_with_rates)
        cells = [row.cell(column.index) for row in rows[:MOST_ROWS]]
        numbers = [read_number(cell) for cell in cells if is_number(cell) and "%" not in str(cell)]
        if column.role == "maturity":
            by_size = "month" if LONGEST < max(numbers, default=0) <= 12 * LONGEST and not max(numbers) % 12 else "year"
            return (column.heading.first_of("month", "week", "day", "year") or by_size,)
        return (stated_unit(layout, column) or _unit_by_size(numbers, column.heading.has("rate")),)

    def fits(self, layout: Layout) -> bool:
        """Whether the table holds curves: it says that it has maturities, or else it looks like a curve throughout."""
        rates = layout.having("rate")
        for column in layout.having("maturity") if rates else ():
            cells = [row.cell(column.index) for row in data_rows(layout, column.index)]
            years = [size for cell in cells if (size := maturity(cell, column.units[0])) is not None]
            if len(set(years)) < 2:
                return False
            if column.heading.has("maturity") or all(tenor(cell) is not None for cell in cells):
                return True
            titles = [rate.heading for rate in rates]
            says_rates = any(title.has("rate", "discount") for title in titles)
            is_dated = all(periods_in([title.text for title in titles]))
            is_bare = not column.heading.text and all(rate.units[0] in ("fraction", "percent") for rate in rates)
            in_order = bool(layout.having("group")) or years in (sorted(years), sorted(years, reverse=True))
            is_like_one = in_order and min(years) <= 5 and 10 <= max(years) <= LONGEST
            return is_like_one and (says_rates or ((is_dated or is_bare) and _are_smooth(layout, column, rates[0])))
        return False


def _is_of_dates(row: TableRow) -> bool:
    """Whether at least half of a row's headings, after the first, name a date or a period."""
    days = periods_in([text for cell in row.cells[1:20] if (text := as_text(cell))])
    return 2 * sum(map(bool, days)) >= max(len(days), 1)


def stated_unit(layout: Layout, column: Column) -> str | None:
    """The unit of rates that a column's heading states, or else a line above the table; `None` if neither does."""
    lines = [heading(as_text(cell)) for row in layout.titles for cell in row.cells if not is_number(cell)]
    for title in (column.heading, *(line for line in lines if not re.search(r"\d ?(%|bp)", line.text))):
        if (
            title.has("discount")
            and not title.has("rate", "percent")
            and (title is column.heading or title.has("factor"))
        ):
            return "discount"
        if unit := title.first_of("basis_points", "percent"):
            return unit
    return None


def _unit_by_size(numbers: list[float], says_rate: bool) -> str:
    """The unit of rates that the size of these numbers suggests."""
    largest = max(map(abs, numbers), default=0)
    falls = len(numbers) > 1 and all(earlier > later > 0 for earlier, later in pairwise(numbers))
    if falls and 0.8 < largest <= 1.02 and not says_rate:
        return "discount"
    if largest <= HIGHEST_RATE:
        return "fraction"
    return "percent" if largest <= 100 * HIGHEST_RATE else "basis_points"


def _are_smooth(layout: Layout, maturities: Column, rate: Column) -> bool:
    """Whether the rates move less than three points from one maturity to the next, as those of any curve do."""
    cells = [row.cell(rate.index) for row in data_rows(layout, maturities.index)]
    scale = {"percent": 100, "basis_points": 10_000}.get(rate.units[0], 1)
    values = [read_number(cell) / (1 if "%" in str(cell) else scale) for cell in cells if is_number(cell)]
    return rate.units[0] == "discount" or all(abs(one - other) < 0.03 for one, other in pairwise(values))


def _rows_with_rates(layout: Layout) -> list[TableRow]:
    index = layout.once(_maturity_column)
    return layout.body if index is None else data_rows(layout, index)


def _maturity_column(layout: Layout) -> int | None:
    """The index of the column of maturities, if there is one.

    It is the one that is headed so, or whose cells name their unit, or else the first with numbers.
    """
    first_rows = layout.body[:SAMPLE_ROWS]
    filled = [
        column for column in layout.columns if any(maturity(row.cell(column.index)) is not None for row in first_rows)
    ]
    named = [column for column in filled if column.heading.has("maturity")]
    spelt = [column for column in filled if any(tenor(row.cell(column.index)) for row in first_rows)]
    timed = [column for column in filled if column.heading.has(*PER_YEAR) and not column.heading.has("rate")]
    first = next(iter(named + spelt + timed + filled), None)
    return None if first is None or first.heading.has("age", "pension", "until", "service") else first.index


CURVES = CurveColumns()
