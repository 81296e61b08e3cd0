"""A list of participants, a row each. A bad row is refused by itself."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from engine.errors import InputError, Problem
from engine.files.cells import from_percent, heading, read_age, read_date, read_number, shown
from engine.files.table import TableFile, TableRow
from engine.life.participant import Participant
from engine.text import Text, Unit, _

HEADINGS = {
    "name": "name naam deelnemer participant",
    "birth_date": "birthdate dateofbirth dob geboortedatum gebdatum",
    "retirement_age": "retirementage pensioenleeftijd",
    "salary": "salary salaris jaarsalaris voltijdsalaris",
    "part_time": "parttime parttimefactor parttimepercentage deeltijd deeltijdfactor deeltijdpercentage",
    "career_growth": "careergrowth carrieregroei loopbaangroei",
    "capital": "capital kapitaal pensioenkapitaal",
    "past_service_years": "pastserviceyears serviceyears dienstjaren",
}
_FIELDS = {word: field for field, words in HEADINGS.items() for word in words.split()}
_MONTH_FIRST = re.compile(r"(0?[1-9]|1[0-2])[-/.](1[3-9]|2\d|3[01])[-/.]")
LONGEST_WEEK = 40


@dataclass(frozen=True)
class Person:
    """What a row gives, or why it cannot be read."""

    row: int
    name: str
    values: dict[str, Any]
    problems: tuple[Problem, ...] = ()
    left_empty: tuple[str, ...] = ()


class PeopleFile:
    def __init__(self, path: Path, year: int) -> None:
        self.path, self._year = path, year
        self._header, self.columns = self._find_header()
        self.count, self._month_first_row = 0, 0
        for row in self._body():
            self.count += 1
            if _MONTH_FIRST.match(str(row.cell(self.columns["birth_date"]))):
                self._month_first_row = row.number
        if not self.count:
            raise InputError(_("There are no participants below the headings. Add a row for each."), file=path)

    @property
    def notices(self) -> list[Text]:
        used = self.columns.values()
        ignored = [str(cell).strip() for index, cell in enumerate(self._header.cells) if index not in used and cell]
        missing = [field for field in HEADINGS if field not in self.columns and field != "name"]
        notices = [_("These columns are not used: {columns}.", columns=ignored)] if ignored else []
        if self._month_first_row:
            text = _(
                "Row {row} has the month first. All dates are read day first, so check the others too.",
                row=self._month_first_row,
            )
            notices.append(text)
        return notices + ([_("Taken from the case, for everyone: {columns}.", columns=missing)] if missing else [])

    def __iter__(self) -> Iterator[Person]:
        return map(self._person, self._body())

    def _body(self) -> Iterator[TableRow]:
        with TableFile(self.path) as table:
            yield from (row for row in table.rows(self._header.sheet) if row.number > self._header.number)

    def _find_header(self) -> tuple[TableRow, dict[str, int]]:
        with TableFile(self.path) as table:
            for row in (row for sheet in table.sheets for row in islice(table.rows(sheet), 50)):
                fields = [_FIELDS.get(heading(cell)) for cell in row.cells]
                if "birth_date" not in fields:
                    continue
                for index, field in enumerate(fields):
                    if field and field in fields[:index]:
                        raise row.refusal(index, _("Two columns give {field}. Keep one.", field=field))
                return row, {field: index for index, field in enumerate(fields) if field}
        text = _("No row of headings was found. It needs “birth_date” or “geboortedatum”, and usually “salary”.")
        raise InputError(text, file=self.path)

    def _person(self, row: TableRow) -> Person:
        cells = {field: row.cell(index) for field, index in self.columns.items()}
        name = cells.pop("name", "")
        name = " ".join(str(int(name) if isinstance(name, float) and name.is_integer() else name).split())
        values, problems = {}, []
        if len(row.cells) > len(self._header.cells):
            problems.append(Problem(_("The row has more cells than there are headings. Check for a stray separator.")))
        for field, cell in cells.items():
            try:
                if cell != "":
                    values[field] = self._value(field, cell)
                elif field in ("birth_date", "salary"):
                    raise InputError(_("This is required. Fill it in."))
            except InputError as error:
                problems.extend(problem.under(field) for problem in error.problems)
        return Person(row.number, name, values, tuple(problems), tuple(field for field in cells if cells[field] == ""))

    def _value(self, field: str, cell: Any) -> Any:
        if field == "birth_date":
            return read_date(cell, self._year)
        if field == "retirement_age":
            return read_age(cell)
        about = Participant.about(field)
        unit = about.unit if about and about.unit else Unit.NUMBER
        value, title = read_number(cell, unit), str(self._header.cell(self.columns[field])).lower()
        if "%" in str(cell) and not unit.is_percentage:
            raise InputError(_("{value} is a percentage. Give the amount itself.", value=shown(cell)))
        if "%" in str(cell) or not unit.is_percentage or abs(value) <= (1.25 if field == "part_time" else 0.1):
            return value
        if "%" in title or "percentage" in title or (field == "part_time" and value > LONGEST_WEEK):
            return from_percent(value)
        raise InputError(_("{value} is ambiguous. Write a share, such as 80% or 0.8.", value=shown(cell)))
