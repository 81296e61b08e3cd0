"""The columns of a list of participants."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from math import log, prod
from statistics import median, median_low
from typing import Any

from engine.base.errors import InputError
from engine.base.text import Unit, _
from engine.files.people.leavers import has_left
from engine.files.tables.cells import as_text, is_number, read_number
from engine.files.tables.dates import date_in, order_of
from engine.files.tables.headings import UNITS, Heading, heading
from engine.files.tables.layout import SHARES, Column, Layout, Role, TableKind, Units
from engine.files.tables.sheets import Sheet
from engine.files.tables.table import TableRow

SHORTEST_WEEK, LONGEST_WEEK = 30, 48  # hours in a full week
# A working time or career growth above these is no fraction.
MOST_WORKING_TIME = 1.25
MOST_GROWTH = 0.1
FULL_WEEKS = {"hours_40": 40, "hours_38": 38, "hours_36": 36}

SIZES: Units = {
    "euros": _("in euros"),
    "thousands": _("in thousands"),
    "millions": _("in millions"),
    "cents": _("in cents"),
}
PERIODS: Units = {
    "year": _("a year"),
    "month": _("a month"),
    "four_weeks": _("per four weeks"),
    "quarter": _("a quarter"),
    "week": _("a week"),
}
HOURS: Units = {"full_time": _("for a full week"), "part_time": _("for the hours worked")}
HOLIDAY: Units = {"as_it_is": _("add nothing"), "add_holiday": _("add 8% holiday allowance")}
DATES: Units = {
    "day_first": _("day first"),
    "month_first": _("month first"),
    "day_number": _("Excel's day numbers"),
    "day_number_1904": _("day numbers from 1904"),
}
TIMES: Units = {"year": _("in years"), "month": _("in months")}
WORKING_TIME = {**SHARES, **{key: _("hours, of {full} a week", full=hours) for key, hours in FULL_WEEKS.items()}}

IN_YEARS = ("retirement_age", "past_service_years", "accrued_pension_age")
NAME_PARTS = ("given_name", "prefix", "name")
ROLES = {
    "name": Role(_("Name or surname")),
    "given_name": Role(_("First name or initials")),
    "prefix": Role(_("Surname prefix")),
    "staff_number": Role(_("Staff number")),
    "birth_date": Role(_("Date of birth"), [DATES]),
    "retirement_age": Role(_("Retirement age"), [TIMES]),
    "salary": Role(_("Salary"), [PERIODS, HOURS, HOLIDAY, SIZES]),
    "part_time": Role(_("Working time"), [WORKING_TIME]),
    "career_growth": Role(_("Career growth a year"), [SHARES]),
    "capital": Role(_("Pension capital now"), [SIZES]),
    "past_service_years": Role(_("Years already built up"), [TIMES]),
    "accrued_pension": Role(_("Pension built up"), [PERIODS, SIZES]),
    "accrued_pension_age": Role(_("Age of the pension built up"), [TIMES]),
    "conversion_capital": Role(_("Capital in the fund's letter"), [SIZES]),
    "partner_birth_date": Role(_("Partner's date of birth"), [DATES]),
    "full_hours": Role(_("Hours of a full week")),
    "end_date": Role(_("Date of leaving"), [DATES]),
    "status": Role(_("In service or left")),
}
ABOUT_THE_ROW = ("full_hours", "end_date", "status")  # these tell how to read a row, and are no participant's values
NUMBER = "staff_number"  # the employer's own, which is passed on as it stands
_NUMBER_HEADING = re.compile(
    r"(?i)(pers(oneels?|onnel)?|medewerkers?|mdw|werknemers?|wn|deelnemers?|employee|emp|staff|payroll)"
    r"[\W_]*(nummer|number|nr|no|id|code)\W*"
)
DATED = ("birth_date", "partner_birth_date", "end_date")
USUAL_AMOUNTS = {"salary": 50_000, "accrued_pension": 8_000, "capital": 80_000, "conversion_capital": 80_000}
FACTORS = {"month": 12, "four_weeks": 13, "quarter": 4, "week": 52, "add_holiday": 1.08}
FACTORS |= {"thousands": 1e3, "millions": 1e6, "cents": 0.01}
_FILLER_TAGS = {"filler", "total", "from", "expected"}
_BASIS = {"part_time", "actual", "working_time"}
# The tags that a heading in each role may have, besides those of units.
_MAY_SAY = {
    "name": {"name", "surname", "birth", "given_name", "initials", "prefix"},
    "given_name": {"given_name", "initials"},
    "prefix": {"prefix", "surname", "name"},
    "birth_date": {"birth", "date"},
    "retirement_age": {"pension", "age"},
    "salary": {"salary", "pensionable", "pension", "date", *_BASIS},
    "part_time": _BASIS,
    "career_growth": {"career", "growth", "salary"},
    "capital": {"capital", "pension", "value", "date", "accrued"},
    "past_service_years": {"service", "pension", "accrued"},
    "accrued_pension": {"accrued", "pension", "date"},
    "accrued_pension_age": {"accrued", "pension", "age"},
    "conversion_capital": {"conversion", "capital", "pension", "value"},
    "partner_birth_date": {"birth", "date", "partner"},
    "full_hours": {"norm", "attitude", "working_time"},
    "end_date": {"leaving", "date", "service", "working_time"},
    "status": {"status", "service", "working_time", "leaving"},
}


def meaning(title: Heading) -> str:
    """The role that a heading names, whether or not it can be used in it."""
    if _NUMBER_HEADING.fullmatch(title.text):
        return NUMBER
    has = title.has
    roles = {
        "end_date": has("leaving"),
        "status": has("status") or title.text.casefold() in ("in dienst", "in service", "employed"),
        "full_hours": has("hour", "week", "working_time")
        and has("norm", "attitude", "full_time")
        and not has("salary", "percent", "factor", "part_time"),
        "partner_birth_date": has("birth") and has("partner"),
        "name": has("surname", "name")
        and not (has("prefix") and len(title.tags - _FILLER_TAGS) < 3 and _starts_or_ends_with_prefix(title)),
        "prefix": has("prefix"),
        "given_name": has("given_name", "initials"),
        "birth_date": has("birth") and not has("year", "month"),
        "accrued_pension_age": has("accrued") and has("age"),
        "conversion_capital": has("conversion"),
        "retirement_age": has("pension") and has("age"),
        "career_growth": has("growth"),
        "salary": has("salary"),
        "capital": has("capital") or (has("pension") and has("value")),
        "past_service_years": has("service") or (has("pension", "accrued") and _counts_years(title)),
        "accrued_pension": has("accrued"),
        "part_time": has("part_time", "working_time")
        or (has("hour") and title.tags <= {"hour", "week", *_FILLER_TAGS}),
    }
    return next((role for role, fits in roles.items() if fits), "name" if title.tags == {"self"} else "")


def _counts_years(title: Heading) -> bool:
    """Whether a heading says no more than years of pension, as “Pensioenjaren” does."""
    return bool(re.search(r"(?i)jaren|years", title.text)) and title.tags <= {
        "pension",
        "accrued",
        "year",
        *_FILLER_TAGS,
    }


def _starts_or_ends_with_prefix(title: Heading) -> bool:
    return heading(title.text.split()[0]).has("prefix") or heading(title.text.split()[-1]).has("prefix")


def can_be_used(title: Heading, role: str) -> bool:
    """Whether a column with this heading can be read in this role: its units and other known words must fit."""
    if role == NUMBER:
        return True
    periods = title.tags & {*PERIODS, "hour", "day"}
    if role in ("salary", "accrued_pension") and (
        len(periods) > 1 or not periods <= PERIODS.keys() or title.has("percent", "factor")
    ):
        return False
    if role in ("capital", "conversion_capital", "career_growth") and periods - {"year"}:
        return False
    if role in IN_YEARS and periods - TIMES.keys():
        return False
    if role == "part_time" and title.has("day", "month", "year", "four_weeks"):
        return False
    return bool(role) and title.tags <= {*UNITS, "self", *_MAY_SAY[role]}


def _rank(title: Heading) -> tuple[object, ...]:
    """A heading's rank among several with one meaning. The column with the highest is used."""
    plain = not title.has("month", "four_weeks", "quarter", "week", "hour", "actual", "without")
    is_full = not (title.has("salary") and title.has("part_time"))
    named = title.first_of("surname", "name", "initials", "given_name")
    exact = (title.has("pensionable"), is_full, plain, title.has("full_time"), title.year)
    return (not title.unknown, *exact, bool(named), named in ("surname", "initials"))


def bare_numbers(cells: Sequence[Any]) -> list[float]:
    """The absolute values of the distinct cells that hold a number without a percent sign."""
    return [abs(read_number(cell)) for cell in set(cells) if "%" not in str(cell) and is_number(cell)]


class PeopleColumns(TableKind):
    """Guesses what the columns of a list of participants are."""

    name = "people"
    roles = ROLES

    def heading_row(self, rows: Sequence[TableRow]) -> int:
        def score(row: TableRow) -> tuple[int, int]:
            words = [heading(cell) for cell in row.cells if isinstance(cell, str) and cell and not is_number(cell)]
            roles = {meaning(title) for title in words if len(title.unknown) < 3} - {""}
            return len(roles) + ("birth_date" in roles), len(words)

        return max(rows, key=score).number if rows else 0

    def roles_of(self, layout: Layout) -> list[str]:
        titles = [column.heading for column in layout.columns]
        roles = [role if can_be_used(title, role := meaning(title)) else "" for title in titles]
        for index, role in enumerate(roles):
            is_numeric = role not in (*NAME_PARTS, *DATED, NUMBER, "status", "retirement_age", "")
            if role in ABOUT_THE_ROW:
                roles[index] = _role_by_cells(role, titles[index], layout.sample(index))
            if is_numeric and titles[index].unknown and not any(map(is_number, layout.cells(index))):
                roles[index] = ""
        best = {
            role: max(_rank(title) for title, other_role in zip(titles, roles, strict=True) if other_role == role)
            for role in roles
        }
        roles = [role if _rank(title) == best[role] else "" for title, role in zip(titles, roles, strict=True)]
        return ["" if role == NUMBER and role in roles[:index] else role for index, role in enumerate(roles)]

    def units_of(self, layout: Layout, column: Column) -> tuple[str, ...]:
        title = column.heading
        role = column.role
        if role in DATED:
            order = title.first_of("month_first") or order_of(layout.cells(column.index))
            return ("day_number_1904" if order == "day_number" and layout.sheet.counts_from_1904 else order,)
        if role in ("part_time", "career_growth"):
            return (_share_unit(column, bare_numbers(layout.cells(column.index))),)
        if role in IN_YEARS:
            is_months = title.has("month") and not re.search(r"(?i)(jaren|years) ?(en|and|[/&+]) ?m", title.text)
            return ("month" if is_months else "year",)
        above = _line_about_amounts(layout)
        size = title.first_of(*SIZES) or above.first_of(*SIZES) or "euros"
        if role.endswith("capital"):
            return (size,)
        if role == "accrued_pension":
            return (title.first_of(*PERIODS) or above.first_of(*PERIODS) or "year", size)
        return (
            title.first_of(*PERIODS) or above.first_of(*PERIODS) or "year",
            "part_time" if title.has("part_time", "actual") and not title.has("full_time") else "full_time",
            "add_holiday" if title.has("holiday") and title.has("without") and not title.has("with") else "as_it_is",
            size,
        )

    def still_fits(self, layout: Layout, remembered: Column, guessed: Column) -> bool:
        """Whether remembered units bring the amounts no further from a usual one than the guessed units do."""
        amounts = [read_number(cell, Unit.EURO) for cell in layout.sample(remembered.index) if is_number(cell)]
        if remembered.role not in USUAL_AMOUNTS or not (sizes := [amount for amount in amounts if amount > 0]):
            return True

        def distance(column: Column) -> float:
            factor = prod(FACTORS.get(unit, 1) for unit in column.units if unit != "add_holiday")
            return abs(log(median(sizes) * factor / USUAL_AMOUNTS[column.role]))

        return distance(remembered) <= distance(guessed)

    def fits(self, layout: Layout) -> bool:
        """Whether the table is a list of participants.

        A legend has the same words, but no dates below them.
        """
        for column in layout.having("birth_date"):
            if column.heading.unknown and len(layout.having(*ROLES)) == 1:
                return False
            for cell in layout.cells(column.index):
                with suppress(InputError):
                    return bool(date_in(cell, column.units[0], 2100))
            return len(layout.having(*ROLES)) > 1
        return False

    def layouts(self, sheets: Sequence[Sheet]) -> list[Layout]:
        """A layout for each sheet, with only one edition of each list in use.

        Sheets with the same people are editions of one list. The latest year is used, or else the first.
        """
        layouts = super().layouts(sheets)
        seen = set[tuple[str, ...]]()
        if sum(layout.is_used for layout in layouts) < 2:
            return layouts
        for layout in sorted(layouts, key=lambda layout: -heading(layout.sheet.name).year):
            columns = layout.having("name", "birth_date") if layout.is_used else []
            people = {tuple(as_text(row.cell(column.index)) for column in columns) for row in layout.body if columns}
            if 2 * len(people & seen) >= len(people):
                layouts[layouts.index(layout)] = replace(layout, is_used=False)
            seen |= people
        return layouts


def _role_by_cells(role: str, title: Heading, cells: list[Any]) -> str:
    """The role of a column headed as full hours, a status or a date of leaving; empty if its cells do not fit.

    The cells decide: “Uit dienst” may have dates or ticks, and “In dienst” dates, which say nothing of leaving.
    """
    if role == "full_hours":
        return role if SHORTEST_WEEK <= median_low(bare_numbers(cells) or [0]) <= LONGEST_WEEK else ""
    are_known = any(has_left(cell, title) is not None for cell in cells)
    if title.has("leaving"):
        has_dates = any(re.search(r"\d{4}|\w\W\d", as_text(cell)) for cell in cells)
        return "status" if are_known and not has_dates else "end_date"
    return "status" if are_known or (title.has("status") and not title.unknown) else ""


def _line_about_amounts(layout: Layout) -> Heading:
    """The line above the table that gives the amounts' unit, such as “Bedragen x € 1.000”; else an empty heading."""
    lines = (heading(as_text(cell)) for row in layout.titles for cell in row.cells)
    fitting = (line for line in lines if line.has(*SIZES) or re.search(r"(?i)bedrag|amount|salari", line.text))
    return next((line for line in fitting if line.has(*SIZES, *PERIODS) and len(line.unknown) < 3), heading(""))


def _share_unit(column: Column, numbers: list[float]) -> str:
    """The unit of a column of working time or career growth, by its heading and the size of its numbers."""
    title = column.heading
    largest = max(numbers, default=0)
    if column.role == "career_growth":
        return "percent" if title.has("percent") or largest > MOST_GROWTH else "fraction"
    if title.has("hour"):
        stated = (key for key, hours in FULL_WEEKS.items() if str(hours) in title.unknown)
        return next(stated, None) or next((key for key, hours in FULL_WEEKS.items() if hours == largest), "hours_40")
    is_percent = largest > LONGEST_WEEK or (title.has("percent") and largest > MOST_WORKING_TIME)
    return "percent" if is_percent else "fraction"


PEOPLE = PeopleColumns()
