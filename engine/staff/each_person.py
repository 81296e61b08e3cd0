"""A case for each person on a list. Only one is worked on at a time, so memory stays constant."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar

from engine.analysis.comparison import Comparison, compare
from engine.base.disk import reachable
from engine.base.errors import FieldMessage, InputError
from engine.base.memo import scratch
from engine.base.progress import checkpoint, quietly, report_progress
from engine.base.text import Text, _
from engine.base.validation import validated
from engine.case.case import Case
from engine.contracts.mechanisms.contract import Contract
from engine.files.people.people_file import CONVERTED, PARTNER, ListedPerson, PeopleFile

T = TypeVar("T")
MOST_MESSAGES = 20
CALCULATING = _("Calculating the participants")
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


def check_output(people: Path, output: Path) -> None:
    """Refuse an output file that is the list of participants itself."""
    with suppress(OSError):  # the result is not there yet
        if reachable(output).samefile(reachable(people)):
            raise InputError(_("This is the list of participants itself. Give the result another name."), file=output)


def own_cases(case: Case, people: PeopleFile, left_out: list[ListedPerson]) -> Iterator[tuple[ListedPerson, Case]]:
    """Each listed person with their own case. Those who can have none go into `left_out`, with their reasons."""
    if not people.people:
        raise InputError(
            _("Everyone on this list has left, or is hidden. Count them after all, or take another list."),
            file=people.path,
        )
    for person in people:
        checkpoint()
        try:
            yield person, case_for(case, person)
        except InputError as error:
            problems = tuple(FieldMessage(item.text, item.field[-1:]) for item in error.problems)
            left_out.append(replace(person, problems=problems))


def each_person(
    people: Sequence[ListedPerson],
    case_at: Callable[[int], Case],
    result: BatchResult,
    work: Callable[[Comparison, ListedPerson, list[Text]], T],
) -> Iterator[T]:
    """Compare the contracts for each of these people, yield what `work` makes of it, and count them in `result`.

    `case_at` gives the case of the person at a place. `work` gets their warnings too; the first person's also say
    which rows are left out.
    """
    left_out_notes = [_("Rows left out: {count}.", count=len(result.left_out)), *result.messages[:MOST_MESSAGES]]
    with scratch() as memo:
        for place, person in enumerate(people):
            report_progress(CALCULATING, place / len(people))
            warnings = [*row_notes(person), *result.warnings]
            if result.left_out and not place:
                warnings += left_out_notes
            with quietly():
                found = work(compare(case_at(place)), person, warnings)
            memo.forget_unused()
            result.done += 1
            yield found


def case_for(case: Case, person: ListedPerson) -> Case:
    """The case with a listed person as its participant, validated."""
    if person.problems:
        raise InputError(*person.problems)
    own: dict[str, Any] = person.values | {"name": person.name}
    choices = case.choices.model_dump() | {PARTNER: own.pop(PARTNER, None)}
    own.pop(CONVERTED, None)
    contracts = [with_own_capital(contract, person) for contract in case.contracts]
    parts = {"participant": case.participant.model_dump() | own, "choices": choices, "contracts": contracts}
    return validated(Case, dict(case) | parts, typed=True)


def with_own_capital(contract: Contract, person: ListedPerson) -> Contract:
    """The contract with this person's capital from the fund's letter. Someone without one gets the estimate."""
    conversion = contract.conversion
    if conversion is None:
        return contract
    return contract.changed(conversion=conversion.changed(capital=person.values.get(CONVERTED)))


def row_notes(person: ListedPerson) -> list[Text]:
    """The notes on a person's row: its sheet, its warnings and its empty columns."""
    sheet = [_("From sheet {sheet}.", sheet=person.sheet)] if person.sheet else []
    empty = [_("Empty, so taken from the case: {columns}.", columns=list(map(person.heading_of, person.left_empty)))]
    return [*sheet, *person.warnings, *(empty if person.left_empty else ())]


def own_warnings(comparison: Comparison, *places: int) -> list[Text]:
    """The warnings about this person and the contracts at these places. Those on the economy hold for all rows."""
    own = [("contracts", place) for place in places]
    return [item.text for item in comparison.warnings if item.field[:1] in _PERSONAL_FIELDS or item.field[:2] in own]
