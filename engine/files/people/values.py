"""From a column's cells to a participant's values, and what a reader should be told about that."""

import re
from datetime import date
from math import prod
from typing import Any

from engine.base.errors import InputError
from engine.base.text import Text, Unit, _
from engine.files.people.columns import (
    DATED,
    FACTORS,
    FULL_WEEKS,
    LONGEST_WEEK,
    MOST_GROWTH,
    MOST_WORKING_TIME,
    PERIODS,
    ROLES,
    SHORTEST_WEEK,
    bare_numbers,
)
from engine.files.people.leavers import end_date_in, has_left
from engine.files.tables.cells import as_text, from_percent, read_age, read_number, shown
from engine.files.tables.dates import date_in, only_month_first
from engine.files.tables.layout import Column, Layout

_NOTHING = re.compile(r"(?i)[€\s]*(?:[-–—]+|n\.?v\.?t\.?|n/?a|n\.a\.|geen|none|nihil)[€\s]*")
SMALL_GROWTH = 0.05  # among percentages, a smaller number may well be a fraction
FAR_END = 20  # years; a later date of leaving in two digits is of the last century
MAY_BE_NOTHING = ("capital", "accrued_pension", "past_service_years")


def is_nothing(cell: Any) -> bool:
    """Whether a cell is a dash, as in Excel's “€ -”, or words for “does not apply”."""
    return isinstance(cell, str) and not cell[-1:].isdigit() and bool(_NOTHING.fullmatch(cell))


class ColumnReader:
    """Reads the cells of one column of a list, in the column's role and units."""

    def __init__(self, layout: Layout, column: Column, year: int) -> None:
        self.column = column
        self._layout = layout
        self._year = year
        self._unit = column.units[0] if column.units else ""
        self._decimal_mark = self._mark_of_the_column() if {"thousands", "millions"} & {*column.units} else None

    def read(self, cell: Any, full_hours: float | None = None) -> date | float | None:
        """A cell's value. `full_hours` is the row's own full week, for a working time in hours."""
        role = self.column.role
        if str(cell).startswith("#"):
            raise InputError(_("The cell holds an error or a formula without a result. Correct it in Excel."))
        if role == "end_date":
            is_a_word = has_left(cell, self.column.heading) is not None
            return None if is_a_word else end_date_in(cell, self._unit, self._year + FAR_END)
        if role in DATED:
            return date_in(cell, self._unit, self._year)
        if (role == "full_hours" or self._unit in FULL_WEEKS) and (clock := re.fullmatch(r"(\d\d?):(\d\d)", str(cell))):
            cell = int(clock[1]) + int(clock[2]) / 60
        if is_nothing(cell):
            return 0.0
        if role in ("part_time", "career_growth"):
            return self._share(cell, full_hours)
        if role == "full_hours" and not SHORTEST_WEEK <= read_number(cell) <= LONGEST_WEEK:
            raise InputError(_("{value} cannot be the hours of a full week.", value=shown(as_text(cell))))
        if "%" in str(cell):
            raise InputError(_("{value} is a percentage. Give the amount itself.", value=shown(cell)))
        if role in ("salary", "capital", "accrued_pension", "conversion_capital"):
            return round(self._amount(cell) * prod(FACTORS.get(unit, 1) for unit in self.column.units), 2)
        return read_number(cell) / 12 if self._unit == "month" else read_age(cell)

    def _amount(self, cell: Any) -> float:
        if self._decimal_mark and re.fullmatch(rf"[€\s]*\d+\{self._decimal_mark}\d+", str(cell)):
            return read_number(cell)
        return read_number(cell, Unit.EURO)

    def _mark_of_the_column(self) -> str:
        """The decimal mark of a column in thousands or millions.

        In thousands, 80,500 can be 80.5. The other cells tell, and otherwise it is the Dutch comma.
        """
        marks = (re.search(r"([.,])(\d\d?|\d{4,})$", str(cell)) for cell in self._layout.cells(self.column.index))
        return next((found[1] for found in marks if found), ",")

    def _share(self, cell: Any, full_hours: float | None) -> float:
        """A working time or career growth as a fraction. A number that is ambiguous is refused."""
        value = read_number(cell, Unit.SHARE)
        is_growth = self.column.role == "career_growth"
        if "%" in str(cell):
            return value
        if self._unit in FULL_WEEKS:
            return round(value / (full_hours or FULL_WEEKS[self._unit]), 6)
        is_small = abs(value) <= (MOST_GROWTH if is_growth else MOST_WORKING_TIME)
        is_stated = self.column.is_chosen or self.column.heading.has("percent")
        if self._unit == "percent" and not (is_growth and not is_stated and 0 < abs(value) < SMALL_GROWTH):
            return value if is_small and not is_growth else from_percent(value)
        if self._unit == "fraction" and is_small:
            return value
        raise InputError(_("{value} is ambiguous. Write a share, such as 80% or 0.8.", value=shown(cell)))

    def warnings(self) -> list[Text]:
        """What the advisor should be told about how this column is read."""
        column = self.column
        title = shown(self.column.title)
        role = ROLES[column.role]
        warnings = []
        words = [
            group[unit]
            for group, unit in zip(role.units, column.units, strict=True)
            if unit not in (next(iter(group)), "add_holiday")
        ]
        if self._unit in FULL_WEEKS and (full := self._layout.having("full_hours")):
            warnings.append(_("{heading} is read as a share of {other}.", heading=title, other=shown(full[0].title)))
        elif words and not self._goes_without_saying():
            warnings.append(_("{heading} is read as: {units}.", heading=title, units=words))
        if "add_holiday" in column.units:
            warnings.append(_("8% holiday allowance was added to {heading}.", heading=title))
        elif column.role == "salary" and self._unit in PERIODS.keys() - {"year"}:
            text = _(
                "The yearly salary is {count} times that; no holiday allowance was added.", count=FACTORS[self._unit]
            )
            warnings.append(text)
        if column.role == "salary" and self._may_be_part_time():
            text = _("{heading} is read as full-time pay. If it is for the hours worked, choose that.", heading=title)
            warnings.append(text)
        if set(column.heading.unknown) - {self._unit.removeprefix("hours_")} and not column.is_chosen:
            text = _(
                "{heading} is used as {role}, but this part of it was not understood: {words}.",
                heading=title,
                role=role.label,
                words=" ".join(column.heading.unknown),
            )
            warnings.append(text)
        return warnings + self._date_warnings()

    def _may_be_part_time(self) -> bool:
        """Whether this salary may be for the hours worked: the list has working times, and the heading does not say.

        Our own heading, `salary`, is full-time by definition.
        """
        title = self.column.heading
        is_stated = self.column.is_chosen or title.has("full_time", "part_time", "actual", "working_time")
        return not is_stated and title.text != "salary" and bool(self._layout.having("part_time"))

    def _goes_without_saying(self) -> bool:
        """Whether the unit needs no warning: percentages under a percent sign, unless they all look like fractions."""
        if self._unit != "percent" or not self.column.heading.has("percent"):
            return False
        return not 0 < max(bare_numbers(self._layout.cells(self.column.index)), default=0) <= MOST_GROWTH

    def _date_warnings(self) -> list[Text]:
        if self._unit not in ("day_first", "day_number", "day_number_1904"):
            return []
        cells = [(row.number, row.cell(self.column.index)) for row in self._layout.body]
        warnings = []
        if number := next((number for number, cell in cells if only_month_first(cell)), None):
            text = _(
                "Row {row} has the month first. All dates are read day first, so check the others too.", row=number
            )
            warnings.append(text)
        if self._unit == "day_first" and any(re.fullmatch(r"[0-9]{5,7}", as_text(cell)) for _number, cell in cells):
            text = _("The digits under {heading} are read as day, month and year.", heading=shown(self.column.title))
            warnings.append(text)
        return warnings
