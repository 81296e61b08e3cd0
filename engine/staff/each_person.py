"""A case for each person on a list. Only one is worked on at a time, so memory stays constant."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar

from engine.analysis.comparison import Comparison, compare
from engine.base.disk import reachable
from engine.base.errors import FieldMessage, InputError
from engine.base.memo import scratch
from engine.base.progress import checkpoint, quietly, report_progress
from engine.base.text import Exact, Text, _
from engine.base.validation import validated
from engine.case.case import Case
from engine.case.projection_basis import sharing_of
from engine.contracts.mechanisms.contract import Contract
from engine.files.people.people_file import CONVERTED, PARTNER, ListedPerson, PeopleFile
from engine.household.income import Income
from engine.life.participant import Participant

T = TypeVar("T")
MOST_MESSAGES = 20
_PERSONAL_FIELDS = [("participant",), ("scheme",), ("choices",), ("income",), ("valuation_date",)]


@dataclass
class BatchResult:
    """The tally of a run over a list: how many were calculated, who was left out, and the warnings for all."""

    warnings: list[Text] = field(default_factory=list)
    done: int = 0
    absent: int = 0  # not counted, because they have left or are hidden
    left_out: list[ListedPerson] = field(default_factory=list)

    @property
    def summary(self) -> Text:
        return _("Participants calculated: {done}. Rows left out: {bad}.", done=self.done, bad=len(self.left_out))

    @property
    def messages(self) -> list[Text]:
        """A message for each row that was left out."""
        return [person.at_its_row(person.refusal) for person in self.left_out]


def check_output(people: PeopleFile, output: Path) -> None:
    """Refuse an output file that is the list of participants itself."""
    with suppress(OSError):  # the result is not there yet
        if reachable(output).samefile(reachable(people.path)):
            raise InputError(_("This is the list of participants itself. Give the result another name."), file=output)


def from_the_case(case: Case, people: PeopleFile) -> list[Text]:
    """Warnings on which inputs of the case's own client go to everyone on the list, and which do not."""
    shared = [
        _("{label} {value}", label=about.label, value=Exact(value, about.unit))
        for name, value in case.participant
        if name not in people.fields and (about := Participant.about(name)) and about.unit and value is not None
        if value != Participant.model_fields[name].default or name == "salary"
    ]
    warnings = [_("Taken from the case, for everyone: {values}.", values=shared)] if shared else []
    if case.choices.partner_share:
        warnings.append(_("Everyone gets a partner's pension. A partner without a date of birth is of the same age."))
    for contract in case.contracts:
        if contract.conversion and contract.conversion.capital is not None:
            text = _(
                "{name}: the typed capital is one person's. Others get the estimate, at {ratio:share}.",
                name=contract.name,
                ratio=contract.conversion.funding_ratio or sharing_of(case, contract).shared,
            )
            warnings.append(text)
    if _without_client(case).income != case.income:
        warnings.append(_("The case's own AOW, savings and other pensions are not given to anyone on the list."))
    return warnings


def _without_client(case: Case) -> Case:
    """The case without its client's own income and partner, and with its quotes tied to the client's age."""
    income = Income(view=case.income.view, partnered=case.income.partnered)
    contracts = tuple(contract.quoted_on(case.quote_basis) for contract in case.contracts)
    return case.with_part("choices", partner_birth_date=None).changed(income=income, contracts=contracts)


def each_person(
    case: Case, people: PeopleFile, result: BatchResult, work: Callable[[Comparison, ListedPerson, list[Text]], T]
) -> Iterator[T]:
    """Compare the contracts for each listed person, yield what `work` makes of it, and keep the tally in `result`.

    `work` gets the person's warnings too. The first person's also say which rows are left out.
    """
    if not people.people:
        raise InputError(
            _("Everyone on this list has left, or is hidden. Count them after all, or take another list."),
            file=people.path,
        )
    result.warnings += [*people.warnings, *from_the_case(case, people)]
    result.absent = 0 if people.everyone else len(people.absent)
    case = _without_client(case)
    accepted: list[ListedPerson] = []
    for person in people:
        checkpoint()
        try:
            _case_for(case, person)
            accepted.append(person)
        except InputError as error:
            problems = tuple(FieldMessage(item.text, item.field[-1:]) for item in error.problems)
            result.left_out.append(replace(person, problems=problems))
    left_out_notes = [_("Rows left out: {count}.", count=len(result.left_out)), *result.messages[:MOST_MESSAGES]]
    with scratch() as memo:
        case.assumptions.scenarios.scenario_set()
        for person in accepted:
            report_progress(_("Calculating the participants"), result.done / len(accepted))
            warnings = [*_row_notes(person), *result.warnings]
            if result.left_out and not result.done:
                warnings += left_out_notes
            with quietly():
                found = work(compare(_case_for(case, person)), person, warnings)
            memo.forget_unused()
            result.done += 1
            yield found


def _case_for(case: Case, person: ListedPerson) -> Case:
    """The case with a listed person as its participant, validated."""
    if person.problems:
        raise InputError(*person.problems)
    own: dict[str, Any] = person.values | {"name": person.name}
    choices = case.choices.model_dump() | {PARTNER: own.pop(PARTNER, None)}
    converted = own.pop(CONVERTED, None)
    contracts = [_with_own_capital(contract, converted) for contract in case.contracts]
    parts = {"participant": case.participant.model_dump() | own, "choices": choices, "contracts": contracts}
    return validated(Case, dict(case) | parts, typed=True)


def _with_own_capital(contract: Contract, capital: float | None) -> Contract:
    """The contract with this person's capital from the fund's letter. Someone without one gets the estimate."""
    conversion = contract.conversion
    return contract if conversion is None else contract.changed(conversion=conversion.changed(capital=capital))


def _row_notes(person: ListedPerson) -> list[Text]:
    """The notes on a person's row: its sheet, its warnings and its empty columns."""
    sheet = [_("From sheet {sheet}.", sheet=person.sheet)] if person.sheet else []
    empty = [_("Empty, so taken from the case: {columns}.", columns=list(person.left_empty))]
    return [*sheet, *person.warnings, *(empty if person.left_empty else ())]


def own_warnings(comparison: Comparison, *places: int) -> list[Text]:
    """The warnings about this person and the contracts at these places. Those on the economy hold for all rows."""
    own = [("contracts", place) for place in places]
    return [item.text for item in comparison.warnings if item.field[:1] in _PERSONAL_FIELDS or item.field[:2] in own]
