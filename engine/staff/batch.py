"""Every contract for each of a list of participants, written row by row."""

from itertools import chain
from pathlib import Path

from engine.analysis.comparison import Comparison, Entry, Refused
from engine.base.exhibits import Cell
from engine.base.text import Figure, Text, Unit, Wording, in_a_row
from engine.case.case import Case
from engine.files.export import write_rows
from engine.files.people.people_file import ListedPerson, PeopleFile
from engine.staff.each_person import BatchResult, case_for, check_output, each_person, own_cases, own_warnings
from engine.staff.without_client import about_a_batch, for_a_batch

_SPREAD = ("p5", "p50", "p95", "mean")
FIGURES = (
    *(f"replacement_ratio_{name}" for name in _SPREAD),
    *(f"real_pension_{name}" for name in _SPREAD),
    "downside_ratio",
    "chance_of_ambition",
    "lifetime_real_pension_p50",
    "premiums_paid_mean",
)
COLUMNS = ("row", "name", "contract", "age", "retirement_age", *FIGURES, "note")


def run_batch(case: Case, people: PeopleFile, output: Path, wording: Wording) -> BatchResult:
    """Write a row to `output` for each listed person and contract, and return who was counted and left out."""

    def rows(comparison: Comparison, person: ListedPerson, warnings: list[Text]) -> list[list[Cell]]:
        return [_row(comparison, person, item, warnings) for item in comparison.in_order]

    check_output(people.path, output)
    pattern = for_a_batch(case)
    left_out: list[ListedPerson] = []
    accepted = [person for person, _own in own_cases(pattern, people, left_out)]
    absent = 0 if people.everyone else len(people.absent)
    result = BatchResult([*people.warnings, *about_a_batch(case, people)], absent=absent, left_out=left_out)
    all_rows = chain.from_iterable(
        each_person(accepted, lambda place: case_for(pattern, accepted[place]), result, rows)
    )
    write_rows(output, "Pensioenweger", chain([COLUMNS], all_rows), wording)
    return result


def _row(comparison: Comparison, person: ListedPerson, item: Entry | Refused, warnings: list[Text]) -> list[Cell]:
    case = comparison.case
    ages = (Figure(case.age, Unit.YEARS), Figure(case.retirement_age, Unit.AGE))
    start: list[Cell] = [Figure(person.row, Unit.WHOLE), person.name, item.contract.name, *ages]
    if isinstance(item, Refused):
        return [*start, *[None] * len(FIGURES), in_a_row([item.reason, *warnings])]
    outcome = item.outcome
    notes = [*own_warnings(comparison, item.place), *warnings]
    return [
        *start,
        *(Figure(getattr(outcome.ratio, name, None), Unit.PERCENT) for name in _SPREAD),
        *(Figure(getattr(outcome.first_year, name), Unit.EURO) for name in _SPREAD),
        Figure(outcome.downside_ratio, Unit.PERCENT),
        Figure(outcome.chance_of_reaching(case.preferences.ambition), Unit.PERCENT),
        Figure(outcome.lifetime_pension.p50, Unit.EURO),
        Figure(outcome.premiums_paid.mean, Unit.EURO),
        in_a_row(notes) if notes else None,
    ]
