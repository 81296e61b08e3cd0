"""The employer's study: the move to a new scheme for each member of a staff, and what it costs."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from engine.advice import compensation
from engine.advice.old_against_new import Move, move_of, pair_of
from engine.analysis.comparison import Comparison, Entry
from engine.base.errors import FieldMessage, InputError
from engine.base.text import Text
from engine.case.case import Case
from engine.exhibits.as_json import move_as_json
from engine.files.people.people_file import ListedPerson, PeopleFile
from engine.life.calendar import Payments
from engine.staff.each_person import BatchResult, each_person, own_warnings


@dataclass(frozen=True)
class Member:
    """One person of a staff: the row in the list, what the move means, and the warnings."""

    row: int
    move: Move
    notes: list[Text]


@dataclass
class Staff(BatchResult):
    """The members who could be worked out, and the employer's costs by year, in today's euros, if all of them stay.

    A year's costs are the old scheme, the new one, and on top of that the compensation for equal premiums, pension
    and value.
    """

    members: list[Member] = field(default_factory=list)
    costs: dict[int, np.ndarray] = field(default_factory=lambda: defaultdict(lambda: np.zeros(5)))


def staff_of(case: Case, people: PeopleFile) -> Staff:
    """The move of each listed person, on a case from `with_old_and_new`."""

    def add(comparison: Comparison, person: ListedPerson, warnings: list[Text]) -> None:
        try:
            old, new = pair_of(comparison)
        except InputError as error:
            staff.left_out.append(
                ListedPerson(person.row, person.name, {}, (FieldMessage(error.problems[0].text),), sheet=person.sheet)
            )
            staff.done -= 1
            return
        move = move_of(comparison.case, old, new)
        staff.members.append(Member(person.row, move, [*own_warnings(comparison, old.place, new.place), *warnings]))
        _add_costs(staff, comparison.case, move, old, new)

    staff = Staff()
    list(each_person(case, people, staff, add))
    return staff


def _add_costs(staff: Staff, case: Case, move: Move, old: Entry, new: Entry) -> None:
    """Add one member's premiums and compensations to the employer's costs by calendar year."""
    bases = compensation.compensated_bases(case, new)
    streams = [_employer_payments(case, old), _employer_payments(case, new)]
    for needed in (move.equal_premiums, move.equal_pension, move.equal_value):
        is_sum = needed.rate is None and needed.lump_sum
        streams.append(
            Payments(np.zeros(1), np.full(1, needed.lump_sum)) if is_sum else bases.scaled(needed.rate or 0.0)
        )
    for index, stream in enumerate(streams):
        years = case.calendar.years_of(stream.times)
        amounts = stream.amounts * new.outcome.basis.market.real_wages_at(stream.times)
        for year in np.unique(years):
            staff.costs[int(year)][index] += amounts[years == year].sum()


def _employer_payments(case: Case, entry: Entry) -> Payments:
    """What the employer pays under a contract, in today's wages: its part of each premium, and any one sum."""
    basis = entry.outcome.basis
    paid = basis.earnings.scaled(
        np.maximum(basis.rates - basis.extra_rate - case.scheme_of(entry.contract).employee_rate, 0)
    )
    return Payments(np.append(paid.times, 0.0), np.append(paid.amounts, basis.one_sum))


def staff_as_json(staff: Staff) -> dict[str, Any]:
    """The study as JSON data. Its keys are a promise: add to them, and never rename or remove one."""
    keys = ("old", "new", "equal_premiums", "equal_pension", "equal_value")
    return {
        "participants": [
            {"row": item.row, "name": item.move.name, "age": item.move.age, "notes": list(map(str, item.notes))}
            | move_as_json(item.move)
            for item in staff.members
        ],
        "refused": [{"row": person.row, "message": str(person.refusal)} for person in staff.left_out],
        "employer_cost": {
            str(year): dict(zip(keys, costs.tolist(), strict=True)) for year, costs in sorted(staff.costs.items())
        },
    }
