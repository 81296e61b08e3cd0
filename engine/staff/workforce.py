"""The people of a case's staff: those on its list, and model persons who stand for a year of birth."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from pathlib import Path

import numpy as np

from engine.base.arrays import Array
from engine.base.errors import InputError
from engine.base.memo import remember
from engine.base.text import Text
from engine.case.case import Case
from engine.case.staff import ChosenSheet, Staff
from engine.files.people.columns import PEOPLE
from engine.files.people.people_file import PARTNER, ListedPerson, PeopleFile
from engine.files.tables.layout import Layout
from engine.files.tables.sheets import sheets_in
from engine.files.tables.text_file import content_hash
from engine.life.calendar import age_on
from engine.life.participant import YOUNGEST, Participant
from engine.staff.each_person import case_for, own_cases

SMALLEST_POOL = 5  # people; a figure of fewer could be traced to one of them
MODEL_SALARY = 50_000.0  # where too few people give a mean
SALARY_STEP = 5_000
FIRST_SAVING_AGE = 21


@dataclass(frozen=True, eq=False)
class Workforce:
    """People who can be worked out, each with the participant that they are and the years until they retire."""

    day: date
    people: Sequence[ListedPerson]
    participants: Sequence[Participant]
    retirement_ages: Sequence[float]
    ages: Array  # with a fraction
    years_to_go: Array

    def __len__(self) -> int:
        return len(self.people)

    @classmethod
    def of(cls, day: date, cases: Iterable[tuple[ListedPerson, Case]]) -> "Workforce":
        """These people, each with their own case on this day."""
        people = []
        participants = []
        retirement_ages = []
        ages = []
        years_to_go = []
        for person, own in cases:
            people.append(person)
            participants.append(own.participant)
            retirement_ages.append(own.retirement_age)
            ages.append(own.calendar.age)
            years_to_go.append(max(0.0, float(own.calendar.time_of(own.retirement_age))))
        return cls(day, people, participants, retirement_ages, np.array(ages), np.array(years_to_go))

    def case_of(self, place: int, case: Case) -> Case:
        """The case with one of these people in it. They have been validated, and their retirement age is known."""
        participant = self.participants[place].changed(retirement_age=self.retirement_ages[place])
        partner = self.people[place].values.get(PARTNER)
        return case.changed(participant=participant, choices=case.choices.changed(partner_birth_date=partner))

    def values_of(self, field: str) -> Array:
        """One of the participants' numbers, for each person."""
        return np.array([getattr(item, field) for item in self.participants], dtype=float)

    @cached_property
    def salaries(self) -> Array:
        return self.values_of("salary")

    @cached_property
    def working_times(self) -> Array:
        return self.values_of("part_time")

    @cached_property
    def career_growths(self) -> Array:
        return self.values_of("career_growth")

    @cached_property
    def birth_years(self) -> Array:
        return np.array([item.birth_date.year for item in self.participants], dtype=int)

    @cached_property
    def whole_ages(self) -> Array:
        return np.array([age_on(self.day, item.birth_date) for item in self.participants], dtype=int)

    @cached_property
    def is_working(self) -> Array:
        """Whether each person still earns, and has time until retirement."""
        return (self.salaries * self.working_times > 0) & (self.years_to_go > 0)


@dataclass(frozen=True, eq=False)
class StaffList:
    """A list as it was read: who counts, which rows do not, and the model persons that go with it."""

    file: PeopleFile
    present: Workforce
    left_out: Sequence[ListedPerson]
    models: Workforce

    @property
    def refusals(self) -> list[Text]:
        """A message for each row that was left out."""
        return [person.at_its_row(person.refusal) for person in self.left_out]


def staff_list(case: Case, staff: Staff) -> StaffList:
    """The staff's list, for a case from `for_a_study`. It is read again when the file or the valuation date changes."""
    reading = (content_hash(staff.file), staff.file, staff.sheets, staff.everyone, case.valuation_date)
    file = remember(("people", *reading), lambda: _read(staff, case.valuation_date))

    def with_ages() -> StaffList:
        left_out: list[ListedPerson] = []
        present = Workforce.of(case.valuation_date, own_cases(case, file, left_out))
        if not len(present):
            raise InputError(*(person.at_its_row(person.refusal) for person in left_out), file=staff.file)
        return StaffList(file, present, left_out, Workforce.of(case.valuation_date, _model_persons(case, present)))

    return remember(("staff", file, case.participant, case.assumptions.timing, case.tables), with_ages)


def staff_with(file: PeopleFile, before: Staff) -> Staff:
    """A case's staff with this list, read as its preview showed it. The assumptions stay."""
    used = [layout for layout in file.layouts if layout.is_used]
    guessed = [layout for layout in PEOPLE.layouts([item.sheet for item in file.layouts]) if layout.is_used]
    sheets = tuple(map(_as_chosen, used))
    is_guessed = sheets == tuple(map(_as_chosen, guessed)) and not any(sheet.columns for sheet in sheets)
    path = Path(file.path).absolute()
    return before.changed(file=path, sheets=() if is_guessed else sheets, everyone=file.everyone)


def _as_chosen(layout: Layout) -> ChosenSheet:
    columns = tuple((item.index, item.heading.text, item.role, item.units) for item in layout.columns if item.is_chosen)
    return ChosenSheet(name=layout.sheet.name, heading_row=layout.heading_row, columns=columns)


def _read(staff: Staff, day: date) -> PeopleFile:
    """The list, as the advisor chose to read it. Choices for sheets that the file no longer has are dropped."""
    layouts = PEOPLE.layouts(sheets_in(staff.file))
    chosen = {sheet.name: sheet for sheet in staff.sheets}
    if chosen and chosen.keys() <= {layout.sheet.name for layout in layouts}:
        layouts = [_with_choices(layout, chosen.get(layout.sheet.name)) for layout in layouts]
    return PeopleFile(staff.file, day, layouts, staff.everyone)


def _with_choices(layout: Layout, chosen: ChosenSheet | None) -> Layout:
    """The layout as it was chosen. A choice holds only for a column that still has its heading."""
    if chosen is None:
        return replace(layout, is_used=False)
    layout = replace(PEOPLE.layout_at(layout.sheet, chosen.heading_row, across=False), is_used=True)
    for index, heading, role, units in chosen.columns:
        is_there = 0 <= index < len(layout.columns) and layout.headings[index] == heading
        if is_there and _is_known(role, units):
            layout = layout.with_column(replace(layout.columns[index], role=role, units=units, is_chosen=True))
    return layout


def _is_known(role: str, units: tuple[str, ...]) -> bool:
    if role not in PEOPLE.roles:
        return not role
    groups = PEOPLE.roles[role].units
    return len(units) == len(groups) and all(unit in group for unit, group in zip(units, groups, strict=True))


def _model_persons(case: Case, present: Workforce) -> Iterator[tuple[ListedPerson, Case]]:
    """Someone born on 1 July of each year that can still be at work, with the staff's mean pay and savings.

    They follow from rounded means of all who work, and so tell nothing of any one of them.
    """
    day = case.valuation_date
    working = present.is_working
    salary = MODEL_SALARY
    common: dict[str, float] = {}
    per_year = {"capital": 0.0, "accrued_pension": 0.0}
    if working.sum() >= SMALLEST_POOL:
        salary = max(SALARY_STEP, SALARY_STEP * round(float(present.salaries[working].mean()) / SALARY_STEP))
        common["career_growth"] = round(float(present.career_growths[working].mean()), 3)
        common["retirement_age"] = _usual_retirement_age(present)
        years = np.maximum(present.ages - FIRST_SAVING_AGE, 1) * present.salaries * present.working_times
        for field in per_year:
            share = float(present.values_of(field)[working].sum() / years[working].sum())
            per_year[field] = salary * float(f"{share:.2g}")
    common = {field: value for field, value in common.items() if value}
    for year in range(day.year - YOUNGEST, day.year - 76, -1):
        born = date(year, 7, 1)
        age = age_on(day, born)
        saved = {field: min(1e7, amount * max(0, age - FIRST_SAVING_AGE)) for field, amount in per_year.items()}
        person = ListedPerson(0, "", {"birth_date": born, "salary": float(salary), **saved, **common})
        own = case_for(case, person) if age >= YOUNGEST else None
        if own and own.calendar.age < own.retirement_age:
            yield person, own


def _usual_retirement_age(present: Workforce) -> float:
    """The retirement age that at least half of the staff, and a whole pool, have been given; else 0."""
    entered = [item.retirement_age or 0 for item in present.participants]
    usual = max(set(entered), key=entered.count)
    return usual if entered.count(usual) >= max(SMALLEST_POOL, len(entered) / 2) else 0
