"""A list of participants, a row each. A bad row is refused by itself."""

import re
from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import dataclass, replace
from datetime import date
from itertools import groupby
from pathlib import Path
from typing import Any

from engine.base.errors import FieldMessage, InputError, spell
from engine.base.progress import checkpoint
from engine.base.text import Label, Text, _, in_a_row
from engine.base.validation import validated
from engine.files.people.columns import ABOUT_THE_ROW, NAME_PARTS, NUMBER, PEOPLE, ROLES, meaning
from engine.files.people.presence import Presence
from engine.files.people.values import MAY_BE_NOTHING, ColumnReader, is_nothing
from engine.files.tables.cells import as_text, in_runs, shown
from engine.files.tables.layout import Layout
from engine.files.tables.left_out import what_is_left_out
from engine.files.tables.sheets import sheets_in
from engine.files.tables.table import TableRow
from engine.life.participant import OLDEST, YOUNGEST, Participant

# The columns that are not the participant's own keys.
PARTNER = "partner_birth_date"
CONVERTED = "conversion_capital"
LOW_SALARY = 15_000  # well below a full-time minimum wage
_TOTAL = re.compile(r"(?i)\W*((sub|eind|grand )?tota(al|len|ls?)|som|sum|gemiddelde?|average|aantal|count)\b")


@dataclass(frozen=True)
class ListedPerson:
    """What a row gives, or why it cannot be read."""

    row: int
    name: str
    values: dict[str, Any]
    problems: tuple[FieldMessage, ...] = ()
    left_empty: tuple[str, ...] = ()
    warnings: tuple[Text, ...] = ()
    sheet: str = ""  # where several are read
    absence: Text | None = None  # why this is probably no member of staff
    number: str = ""  # the employer's own for this person
    headings: tuple[tuple[str, str], ...] = ()  # each field that the list has, with its heading there

    @property
    def refusal(self) -> Text:
        """The row's problems as one text."""
        return in_a_row(
            _("{name}: {text}", name=self.heading_of(spell(item.field)), text=item.text) if item.field else item.text
            for item in self.problems
        )

    def heading_of(self, field: str) -> str:
        """What the list calls a field. One that it has no heading for keeps its key."""
        return dict(self.headings).get(field, field)

    def at_its_row(self, text: Label) -> Text:
        """A message with this person's sheet and row in front."""
        if self.sheet:
            return _("Sheet {sheet}, row {row}: {problem}", sheet=self.sheet, row=self.row, problem=text)
        return _("Row {row}: {problem}", row=self.row, problem=text)


class PeopleFile:
    """The participants in a file. `warnings` hold for the whole list, and each person has their own.

    Those who have left by `day`, and rows that are hidden, are in `absent`. Only with `everyone` are they counted.
    """

    def __init__(self, path: Path, day: date, layouts: Sequence[Layout] | None = None, everyone: bool = False) -> None:
        self.path = path
        self._day = day
        self.everyone = everyone
        self.layouts = PEOPLE.layouts(sheets_in(path)) if layouts is None else layouts
        self._used = [layout for layout in self.layouts if layout.is_used]
        if not self._used:
            raise _no_list(path, self.layouts)
        rows = {layout: {row.number for row in layout.body} for layout in self._used}
        self._warnings = what_is_left_out(self.layouts, rows)
        self._people = list[ListedPerson]()
        values = (role for role in ROLES if role not in (*ABOUT_THE_ROW, NUMBER))
        self.fields = [role for role in values if any(item.having(role) for item in rows)]
        for layout in self._used:
            _check_columns(layout)
            self._read(layout)
        if not self._people:
            raise InputError(_("There are no participants below the headings. Add a row for each."), file=path)
        self.absent = [person for person in self._people if person.absence]
        self.people = _with_doubles_marked([person for person in self._people if everyone or not person.absence])

    def __iter__(self) -> Iterator[ListedPerson]:
        return iter(self.people)

    def with_everyone(self) -> "PeopleFile":
        """A copy that also counts those who have left or are hidden."""
        whole = copy(self)
        whole.everyone = True
        whole.people = _with_doubles_marked(self._people)
        return whole

    @property
    def warnings(self) -> list[Text]:
        """The warnings about the whole list. They go to everyone on it, so they name rows and no people."""
        warnings = list(dict.fromkeys(self._warnings))
        for sheet, people in groupby(self.absent, lambda person: person.sheet):
            rows = in_runs(person.row for person in people)
            text = _("Not counted, because they have left or are hidden: row {rows}.", rows=rows)
            if self.everyone:
                text = _("Counted, though they have left or are hidden: row {rows}.", rows=rows)
            warnings.append(_("Sheet {sheet}: {text}", sheet=sheet, text=text) if sheet else text)
        return warnings

    @property
    def all_warnings(self) -> list[Text]:
        """All warnings: those about the list, about who is absent, and about each person."""
        absent = (person.at_its_row(person.absence) for person in self.absent if person.absence)
        return [*self.warnings, *absent, *(person.at_its_row(text) for person in self for text in person.warnings)]

    def _read(self, layout: Layout) -> None:
        columns = layout.having(*ROLES.keys() - {NUMBER})
        readers = [ColumnReader(layout, column, self._day.year) for column in columns]
        self._warnings += [text for reader in readers if reader.column.role != "name" for text in reader.warnings()]
        for column in layout.having(NUMBER):
            text = _(
                "{heading} is read as the staff number. Only an employer's study shows it.", heading=shown(column.title)
            )
            self._warnings.append(text)
        rows = _RowReader(layout, [reader for reader in readers if reader.column.role not in NAME_PARTS], self._day)
        skipped = []
        for row in layout.body:
            checkpoint()
            if rows.is_no_person(row):
                skipped.append(row.number)
            else:
                self._people.append(rows.person(row, layout.sheet.name if self._used[1:] else ""))
        if skipped:
            self._warnings.append(_("Totals and repeated headings are skipped, in row {rows}.", rows=in_runs(skipped)))


def _no_list(path: Path, layouts: Sequence[Layout]) -> InputError:
    if hidden := [layout.sheet.name for layout in layouts if layout.sheet.is_hidden and PEOPLE.fits(layout)]:
        return InputError(
            _("The list is on the hidden sheet {sheet}. Unhide it, or choose it.", sheet=hidden[0]), file=path
        )
    if any(layout.having("birth_date") and not layout.body for layout in layouts):
        return InputError(_("There are no participants below the headings. Add a row for each."), file=path)
    text = _(
        "No list was found. It needs a column headed “birth_date” or “geboortedatum”, with the participant's own date. "
        "The headings are: {headings}.",
        headings=[shown(text) for text in layouts[0].headings if text][:12],
    )
    return InputError(text, file=path)


def _check_columns(layout: Layout) -> None:
    """Refuse a layout with a role twice, without a date of birth, or with a salary that cannot be read."""
    row = (layout.head or layout.body or layout.rows)[0]
    for role in ROLES.keys() - {*NAME_PARTS, "status"}:
        if len(same := layout.having(role)) > 1:
            text = _(
                "Two columns give {field}: {headings}. Keep one.",
                field=ROLES[role].label,
                headings=[column.title for column in same],
            )
            raise row.refusal(same[1].index, text)
    if not layout.having("birth_date"):
        raise InputError(_("No column is the date of birth. Choose one."), file=row.file)
    for column in layout.having("salary"):
        if "part_time" in column.units and not layout.having("part_time"):
            text = _(
                "{heading} is for the hours worked. Add a column with the working time.", heading=shown(column.title)
            )
            raise row.refusal(column.index, text)
    for column in layout.having("") if not layout.having("salary") else ():
        if meaning(column.heading) == "salary" and not column.heading.has("partner") and not column.is_chosen:
            text = _("{heading} cannot be read as a gross salary. Give that by the year.", heading=shown(column.title))
            raise row.refusal(column.index, text)


class _RowReader:
    """Reads the rows of one sheet."""

    def __init__(self, layout: Layout, readers: list[ColumnReader], day: date) -> None:
        self._readers = sorted(readers, key=lambda reader: reader.column.role != "full_hours")
        self._titles = tuple((item.column.role, item.column.title[:40]) for item in readers if item.column.heading.text)
        self._day = day
        self._presence = Presence(layout, day)
        self._name_parts = [column.index for role in NAME_PARTS for column in layout.having(role)]
        self._numbers = [column.index for column in layout.having(NUMBER)]
        self._birth = layout.having("birth_date")[0].index
        self._headings = layout.head[0].cells if layout.head else []
        used = [column.index + 1 for column in layout.having(*ROLES)]
        self._width = max(len(self._headings), *used) if layout.head else len(layout.columns)
        self._is_part_time_salary = any("part_time" in column.units for column in layout.having("salary"))
        self._required = {"birth_date", "salary"}
        if self._is_part_time_salary:
            self._required.add("part_time")

    def is_no_person(self, row: TableRow) -> bool:
        """Whether a row is a total, a repeated heading or the title of a block."""
        if re.search(r"\d{4}|\d\W\d", str(row.cell(self._birth))):
            return False
        return (
            row.cells == self._headings
            or self._presence.takes_as_title(row)
            or any(_TOTAL.match(str(cell)) for cell in row.cells)
        )

    def person(self, row: TableRow, sheet: str) -> ListedPerson:
        name = " ".join(part for index in self._name_parts if (part := as_text(row.cell(index))))
        values: dict[str, Any] = {}
        problems = []
        empty = []
        if len(row.cells) > self._width:
            problems.append(
                FieldMessage(_("The row has more cells than there are headings. Check for a stray separator."))
            )
        for reader in (reader for reader in self._readers if reader.column.role != "status"):
            field = reader.column.role
            cell = row.cell(reader.column.index)
            try:
                if cell != "" and (field in MAY_BE_NOTHING or not is_nothing(cell)):
                    values[field] = reader.read(cell, values.get("full_hours"))
                elif field in self._required:
                    raise InputError(_("This is required. Fill it in."))
                elif field not in (PARTNER, CONVERTED, "end_date"):
                    empty.append(field)
            except InputError as error:
                text = _(
                    "Cell {cell}: {problem}", cell=row.address(reader.column.index), problem=error.problems[0].text
                )
                problems.append(FieldMessage(text, (field,)))
        end = values.pop("end_date", None)
        values.pop("full_hours", None)
        problems = problems or self._complete_and_check(values)
        warnings = [*_salary_warnings(values), *self._presence.warnings(row, end)]
        if "full_hours" in empty:
            empty.remove("full_hours")
            warnings.append(_("The hours of a full week are not filled in, so the usual ones count."))
        absence = self._presence.absence(row, name or "–", end)
        return ListedPerson(
            row=row.number,
            name=name,
            values=values,
            problems=tuple(problems),
            left_empty=tuple(empty),
            warnings=tuple(warnings),
            sheet=sheet,
            absence=absence,
            number="".join(as_text(row.cell(index)).removesuffix(".0") for index in self._numbers),
            headings=self._titles,
        )

    def _complete_and_check(self, values: dict[str, Any]) -> list[FieldMessage]:
        """Turn a part-time salary in `values` into a full-time one, and return the reasons to refuse the values."""
        if self._is_part_time_salary and values["part_time"] > 0:
            values["salary"] = round(values["salary"] / values["part_time"], 2)
        if not YOUNGEST - 1 <= (age := self._day.year - values["birth_date"].year) <= OLDEST + 1:
            text = _("This gives an age of {age}. Ages run from 18 to 100; check the year.", age=age)
            return [FieldMessage(text, ("birth_date",))]
        if values.get(CONVERTED, 0) < 0:
            return [FieldMessage(_("A capital cannot be negative."), (CONVERTED,))]
        try:
            validated(
                Participant,
                {key: value for key, value in values.items() if key in Participant.model_fields},
                typed=True,
            )
        except InputError as error:
            return list(error.problems)
        return []


def _salary_warnings(values: dict[str, Any]) -> tuple[Text, ...]:
    if not 0 < values.get("salary", 0) < LOW_SALARY:
        return ()
    return (_("A salary of {salary:euro} a year is below the franchise, and may be monthly.", salary=values["salary"]),)


def _with_doubles_marked(people: list[ListedPerson]) -> list[ListedPerson]:
    """The people, with a warning for each who has the name and date of birth of an earlier one."""
    first: dict[tuple[str, Any], ListedPerson] = {}
    marked = []
    for person in people:
        earlier = first.setdefault((person.name, person.values.get("birth_date")), person)
        is_double = earlier is not person and person.name and not person.problems
        warning = _("Row {row} has the same name and date of birth.", row=earlier.row)
        marked.append(replace(person, warnings=(*person.warnings, warning)) if is_double else person)
    return marked
