"""A case for each of a list of participants, written row by row so that memory stays constant."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from engine.analysis.comparison import Comparison, Entry, Refused, compare
from engine.case.case import Case
from engine.errors import InputError, Problem
from engine.exhibit import Cell
from engine.files.export import write_rows
from engine.files.people import PeopleFile, Person
from engine.memo import scratch
from engine.progress import quietly, report
from engine.text import Figure, Text, Unit, Wording, _, in_a_row
from engine.validation import validated

_SPREAD = ("p5", "p50", "p95", "mean")
FIGURES = (
    *(f"replacement_ratio_{name}" for name in _SPREAD),
    *(f"real_pension_{name}" for name in _SPREAD),
    "downside_ratio",
    "chance_of_ambition",
    "lifetime_real_pension_p50",
    "premiums_paid_mean",
)
_PERSONAL = [("participant",), ("scheme",), ("choices",), ("income",), ("valuation_date",)]
COLUMNS = ("row", "name", "contract", "age", "retirement_age", *FIGURES, "note")


@dataclass
class BatchResult:
    done: int = 0
    bad_rows: list[tuple[int, tuple[Problem, ...]]] = field(default_factory=list)
    notices: list[Text] = field(default_factory=list)

    @property
    def summary(self) -> Text:
        return _("Participants calculated: {done}. Rows left out: {bad}.", done=self.done, bad=len(self.bad_rows))

    def messages(self, wording: Wording) -> list[str]:
        """One for each row that was left out."""
        return [
            wording.say(_("Row {row}: {problem}", row=row, problem=InputError(*problems).describe(wording)))
            for row, problems in self.bad_rows
        ]


def run_batch(case: Case, people: PeopleFile, output: Path, wording: Wording) -> BatchResult:
    result = BatchResult(notices=people.notices)
    if output.exists() and output.samefile(people.path):
        raise InputError(_("This is the list of participants itself. Give the result another name."), file=output)
    write_rows(output, "Pensioenweger", _rows(case, people, result), wording)
    return result


def _rows(case: Case, people: PeopleFile, result: BatchResult) -> Iterator[list[Cell]]:
    yield list(COLUMNS)
    with scratch() as memo:
        case.assumptions.scenarios.scenario_set()
        for done, person in enumerate(people):
            report(_("Calculating the participants"), done / people.count)
            try:
                personal = _personal(case, person)
            except InputError as error:
                result.bad_rows.append(
                    (person.row, tuple(Problem(item.text, item.field[-1:]) for item in error.problems))
                )
                continue
            with quietly():
                comparison = compare(personal)
                rows = [_row(comparison, person, item) for item in comparison.in_order]
            memo.forget_unused()
            result.done += 1
            yield from rows


def _personal(case: Case, person: Person) -> Case:
    if person.problems:
        raise InputError(*person.problems)
    participant = case.participant.model_dump() | person.values | {"name": person.name}
    return validated(Case, dict(case) | {"participant": participant}, typed=True)


def _row(comparison: Comparison, person: Person, item: Entry | Refused) -> list[Cell]:
    case = comparison.case
    ages = (Figure(case.age, Unit.YEARS), Figure(case.retirement_age, Unit.AGE))
    start: list[Cell] = [Figure(person.row, Unit.WHOLE), person.name, item.contract.name, *ages]
    if isinstance(item, Refused):
        return [*start, *[None] * len(FIGURES), item.reason]
    outcome = item.outcome
    return [
        *start,
        *(Figure(getattr(outcome.ratio, name, None), Unit.PERCENT) for name in _SPREAD),
        *(Figure(getattr(outcome.first_year, name), Unit.EURO) for name in _SPREAD),
        Figure(outcome.downside_ratio, Unit.PERCENT),
        Figure(outcome.chance_of_reaching(case.preferences.ambition), Unit.PERCENT),
        Figure(outcome.lifetime_pension.p50, Unit.EURO),
        Figure(outcome.premiums_paid.mean, Unit.EURO),
        _note(comparison, person, item),
    ]


def _note(comparison: Comparison, person: Person, entry: Entry) -> Text | None:
    """What was filled in, and the warnings on this person and this contract. Those on the economy hold for all rows."""
    empty = list(person.left_empty)
    texts = [_("Empty, so taken from the case: {columns}.", columns=empty)] if empty else []
    for problem in comparison.warnings:
        if problem.field[:1] in _PERSONAL or problem.field[:2] == ("contracts", entry.place):
            texts.append(problem.text)
    return in_a_row(texts) if texts else None
