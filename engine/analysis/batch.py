"""A case for each of a list of participants, written row by row so that memory stays constant."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from engine.analysis.comparison import Comparison, Entry, Refused, compare
from engine.case.case import Case
from engine.errors import InputError, Problem
from engine.exhibit import Cell
from engine.files.export import write_rows
from engine.files.people import PARTNER, PeopleFile, Person
from engine.life.income import Income
from engine.life.participant import Participant
from engine.memo import scratch
from engine.progress import checkpoint, quietly, report
from engine.text import Exact, Figure, Text, Unit, Wording, _, in_a_row
from engine.validation import validated

MOST_MESSAGES = 20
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
    notices: list[Text]
    done: int = 0
    left_out: list[Person] = field(default_factory=list)

    @property
    def summary(self) -> Text:
        return _("Participants calculated: {done}. Rows left out: {bad}.", done=self.done, bad=len(self.left_out))

    @property
    def messages(self) -> list[Text]:
        """One for each row that was left out."""
        return [person.at_its_row(person.refusal) for person in self.left_out]


def run_batch(case: Case, people: PeopleFile, output: Path, wording: Wording) -> BatchResult:
    if output.exists() and people.path.exists() and output.samefile(people.path):
        raise InputError(_("This is the list of participants itself. Give the result another name."), file=output)
    result = BatchResult([*people.notices, *from_the_case(case, people)])
    write_rows(output, "Pensioenweger", _rows(case, people, result), wording)
    return result


def from_the_case(case: Case, people: PeopleFile) -> list[Text]:
    """What the case says of its own client, and whether that goes to everyone on the list."""
    shared = [
        _("{label} {value}", label=about.label, value=Exact(value, about.unit))
        for name, value in case.participant
        if name not in people.fields and (about := Participant.about(name)) and about.unit and value is not None
        if value != Participant.model_fields[name].default or name == "salary"
    ]
    notices = [_("Taken from the case, for everyone: {values}.", values=shared)] if shared else []
    if case.choices.partner_share:
        notices.append(_("Everyone gets a partner's pension. A partner without a date of birth is of the same age."))
    if _impersonal(case).income != case.income:
        notices.append(_("The case's own AOW, savings and other pensions are not given to anyone on the list."))
    return notices


def _impersonal(case: Case) -> Case:
    income = Income(view=case.income.view, partnered=case.income.partnered)
    contracts = tuple(contract.quoted_on(case.quote_basis) for contract in case.contracts)
    return case.with_part("choices", partner_birth_date=None).changed(income=income, contracts=contracts)


def _rows(case: Case, people: PeopleFile, result: BatchResult) -> Iterator[list[Cell]]:
    """The first row also says which rows of the list are left out, so those are found first."""
    yield list(COLUMNS)
    case, accepted = _impersonal(case), list[Person]()
    for person in people:
        checkpoint()
        try:
            _personal(case, person)
            accepted.append(person)
        except InputError as error:
            problems = tuple(Problem(item.text, item.field[-1:]) for item in error.problems)
            result.left_out.append(replace(person, problems=problems))
    once = [_("Rows left out: {count}.", count=len(result.left_out)), *result.messages[:MOST_MESSAGES]]
    with scratch() as memo:
        case.assumptions.scenarios.scenario_set()
        for person in accepted:
            report(_("Calculating the participants"), result.done / len(accepted))
            notices = [*_about(person), *result.notices, *(once if result.left_out and not result.done else ())]
            with quietly():
                comparison = compare(_personal(case, person))
                rows = [_row(comparison, person, item, notices) for item in comparison.in_order]
            memo.forget_unused()
            result.done += 1
            yield from rows


def _personal(case: Case, person: Person) -> Case:
    if person.problems:
        raise InputError(*person.problems)
    own = person.values | {"name": person.name}
    choices = case.choices.model_dump() | {PARTNER: own.pop(PARTNER, None)}
    parts = {"participant": case.participant.model_dump() | own, "choices": choices}
    return validated(Case, dict(case) | parts, typed=True)


def _about(person: Person) -> list[Text]:
    sheet = [_("From sheet {sheet}.", sheet=person.sheet)] if person.sheet else []
    empty = [_("Empty, so taken from the case: {columns}.", columns=list(person.left_empty))]
    return [*sheet, *person.notices, *(empty if person.left_empty else ())]


def _row(comparison: Comparison, person: Person, item: Entry | Refused, notices: list[Text]) -> list[Cell]:
    case = comparison.case
    ages = (Figure(case.age, Unit.YEARS), Figure(case.retirement_age, Unit.AGE))
    start: list[Cell] = [Figure(person.row, Unit.WHOLE), person.name, item.contract.name, *ages]
    if isinstance(item, Refused):
        return [*start, *[None] * len(FIGURES), in_a_row([item.reason, *notices])]
    outcome, notes = item.outcome, [*_warnings(comparison, item), *notices]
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


def _warnings(comparison: Comparison, entry: Entry) -> list[Text]:
    """Those on this person and this contract. Those on the economy hold for all rows."""
    own = ("contracts", entry.place)
    return [item.text for item in comparison.warnings if item.field[:1] in _PERSONAL or item.field[:2] == own]
