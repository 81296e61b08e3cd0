"""Zero curves: a column for each, or one below the other; down or across; on any number of sheets."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from engine.base.errors import InputError
from engine.base.text import Text, _
from engine.base.validation import validated
from engine.economy.curves import ZeroCurve
from engine.files.economy.curve_columns import CURVES, HIGHEST_RATE, MATURITIES, RATES, data_rows, maturity, stated_unit
from engine.files.tables.cells import as_text, from_percent, in_runs, is_number, shown
from engine.files.tables.dates import in_one_spelling, periods_in
from engine.files.tables.layout import Column, Layout
from engine.files.tables.left_out import what_is_left_out
from engine.files.tables.sheets import sheets_in
from engine.files.tables.table import TableRow

MOST_CURVES = 60
MOST_POINTS = 150
LONGEST_USED = 120
LOWEST_RATE = -0.05
HIGH_RATE = 0.08


@dataclass(frozen=True)
class _Candidate:
    """Where one curve stands in a table, before its cells are read."""

    layout: Layout
    rates: Column
    rows: list[TableRow]
    name: str


class CurveFile:
    """The zero curves in a file, and the `warnings` about how they were read.

    `curves` has the newest first, and rates before discount factors.
    """

    def __init__(self, path: Path, layouts: Sequence[Layout] | None = None) -> None:
        self.path = path
        self.layouts = CURVES.layouts(sheets_in(path)) if layouts is None else layouts
        used = [layout for layout in self.layouts if layout.is_used and _has_maturities(layout)]
        rows = {item: {row.number for row in item.body} for item in used}
        self.warnings = what_is_left_out(self.layouts, rows)
        self.curves = list[ZeroCurve]()
        found = [item for layout in used for item in self._candidates_in(layout, name_the_sheet=len(used) > 1)]
        if not found:
            raise _no_curve(path, self.layouts)
        days = periods_in([item.name for item in found])
        order = sorted(
            range(len(found)),
            key=lambda at: (days[at] or date.min, found[at].rates.units != ("discount",)),
            reverse=True,
        )
        self._read([replace(found[at], name=in_one_spelling(found[at].name, days[at])) for at in order[:MOST_CURVES]])
        if len(found) > MOST_CURVES:
            self.warnings.append(
                _("Only the first {shown} of {count} curves are offered.", shown=MOST_CURVES, count=len(found))
            )
        self.warnings = list(dict.fromkeys(self.warnings))

    def _candidates_in(self, layout: Layout, name_the_sheet: bool) -> Iterator[_Candidate]:
        rates = layout.having("rate")
        groups = defaultdict(list)
        rows = data_rows(layout, layout.having("maturity")[0].index)
        if len(rates) > 1 and (untitled := [item for item in rates if not item.heading.text and not item.is_chosen]):
            raise rows[0].refusal(
                untitled[-1].index, _("This column has no heading. Add one, or check for a decimal comma.")
            )
        if outside := [row.number for row in layout.body if not rows[0].number <= row.number <= rows[-1].number]:
            self.warnings.append(_("These rows have no maturity and are not used: {rows}.", rows=in_runs(outside)))
        for row in rows:
            groups[" ".join(as_text(row.cell(column.index)) for column in layout.having("group"))].append(row)
        for group, its_rows in groups.items():
            for column in rates:
                name = " ".join([group, column.heading.text] if len(rates) > 1 or not group else [group]).strip()
                if name_the_sheet and not periods_in([name])[0]:
                    name = f"{layout.sheet.name} {name}".strip()
                yield _Candidate(layout, column, its_rows, name or self.path.stem)

    def _read(self, found: list[_Candidate]) -> None:
        """Read each candidate into `curves`. One that cannot be read gives a warning, unless none can be read."""
        refusals = []
        for item in found:
            try:
                points = self._usable_points(_points(item))
                self.curves.append(validated(ZeroCurve, {"name": item.name[:80], "points": points}, self.path))
                self.warnings += _unit_warnings(item, points)
            except InputError as error:
                refusals.append(error)
                self.warnings.append(
                    _("{name} is left out. {problem}", name=shown(item.name), problem=error.problems[0].text)
                )
        if not self.curves:
            raise refusals[0]

    def _usable_points(self, points: list[tuple[float, float]]) -> list[tuple[float, float]]:
        """The points whose maturities can be used, with a warning if any are dropped."""
        usable = [point for point in points if 0 < point[0] <= LONGEST_USED]
        if len(usable) < len(points):
            self.warnings.append(_("Maturities of 0 or over {limit} years are not used.", limit=LONGEST_USED))
        if len(usable) > MOST_POINTS:
            self.warnings.append(_("Of so many maturities, only the whole years are used."))
            usable = [point for point in usable if not point[0] % 1]
        return usable


def read_curves(path: Path) -> list[ZeroCurve]:
    return CurveFile(path).curves


def _has_maturities(layout: Layout) -> bool:
    columns = layout.having("maturity")
    return len(columns) == 1 and bool(data_rows(layout, columns[0].index))


def _no_curve(path: Path, layouts: Sequence[Layout]) -> InputError:
    text = _("No curve was found. It needs a column headed “maturity” or “looptijd”, and one with rates.")
    if first := next((title for title in layouts[0].headings if title), None):
        text = _("{problem} The first column is headed {heading}.", problem=text, heading=shown(first))
    return InputError(text, file=path)


def _points(found: _Candidate) -> list[tuple[float, float]]:
    """A curve's pairs of maturity in years and zero rate, in order."""
    (column,) = found.layout.having("maturity")
    points: dict[float, float] = {}
    _check_one_unit(found)
    for row in found.rows:
        years = maturity(row.cell(column.index), column.units[0])
        years = round(row.number_at(column.index) if years is None else years, 9)
        if years in points:
            raise row.refusal(column.index, _("This maturity appears twice. Keep one."))
        points[years] = _rate(row, found.rates, years) if years > 0 else 0.0
    return sorted(points.items())


def _rate(row: TableRow, column: Column, years: float) -> float:
    """A cell as a zero rate, converted from its column's unit. An impossible rate is refused."""
    value = row.number_at(column.index)
    (unit,) = column.units
    if unit == "discount":
        price = from_percent(value) if value > 2 else value
        value = round(price ** (-1 / max(years, 0.002)) - 1, 8) if 0.5 ** max(years, 0.002) < price < 2 else -1.0
    elif unit != "fraction" and "%" not in str(row.cell(column.index)):
        value = from_percent(value if unit == "percent" else value / 100)
    if not LOWEST_RATE <= value <= HIGHEST_RATE:
        text = _(
            "{value} is no possible rate when read as {unit}. Check the cell and its unit.",
            value=shown(row.cell(column.index)),
            unit=RATES[unit],
        )
        raise row.refusal(column.index, text)
    return value


def _check_one_unit(found: _Candidate) -> None:
    """Refuse a column that was guessed to hold percentages, but holds mostly fractions."""
    column = found.rates
    if column.units != ("percent",) or column.is_chosen or stated_unit(found.layout, column):
        return
    rows = [row for row in found.rows if is_number(cell := row.cell(column.index)) and "%" not in str(cell)]
    rows.sort(key=lambda row: abs(row.number_at(column.index)))
    if rows and abs(rows[len(rows) * 3 // 4].number_at(column.index)) < 0.1:
        raise rows[-1].refusal(column.index, _("Fractions and percentages are mixed. Write all rates in the same way."))


def _unit_warnings(found: _Candidate, points: list[tuple[float, float]]) -> list[Text]:
    """Warnings about a unit that was worked out, or that makes an unusual curve."""
    (maturities,) = found.layout.having("maturity")
    rates = found.rates
    warnings = []
    largest = max(abs(rate) for _years, rate in points)
    is_stated = stated_unit(found.layout, rates)
    if maturities.units != ("year",):
        warnings.append(
            _("{heading} is read as: {units}.", heading=shown(maturities.title), units=MATURITIES[maturities.units[0]])
        )
    if (
        rates.units == ("discount",)
        or (rates.units == ("basis_points",) and not is_stated)
        or not 0.0025 < largest < HIGH_RATE
    ):
        warnings.append(_("{heading} is read as: {units}.", heading=shown(rates.title), units=RATES[rates.units[0]]))
    if rates.heading.has("not_zero"):
        warnings.append(_("{heading} is used as nominal zero rates, compounded yearly.", heading=shown(rates.title)))
    return warnings
