"""Every figure of each person's move, under the keys of the CSV file and the JSON.

Those keys are a promise: add to them, and never rename or remove one.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from engine.advice import compensation
from engine.advice.old_against_new import Move, move_of, pair_of
from engine.analysis.comparison import Comparison, Entry
from engine.base.errors import FieldMessage, InputError
from engine.base.exhibits import Cell
from engine.base.text import Figure, Text, Unit, Wording, _, in_a_row
from engine.case.case import Case
from engine.exhibits.advice_as_json import move_as_json
from engine.files.export import write_rows
from engine.files.people.people_file import ListedPerson
from engine.life.calendar import Payments
from engine.staff.each_person import BatchResult, each_person, own_warnings
from engine.staff.study import Study

COLUMNS: dict[str, tuple[Unit, Callable[[Move], Any]]] = {
    "age": (Unit.YEARS, lambda move: move.age),
    "retirement_age": (Unit.AGE, lambda move: move.first_age),
    "old_premium_value": (Unit.EURO, lambda move: move.effects.old.premium_value),
    "new_premium_value": (Unit.EURO, lambda move: move.effects.new.premium_value),
    "old_pension_value": (Unit.EURO, lambda move: move.effects.old.pension_value),
    "new_pension_value": (Unit.EURO, lambda move: move.effects.new.pension_value),
    "gross_effect": (Unit.PERCENT, lambda move: move.effects.gross_effect),
    "net_effect": (Unit.PERCENT, lambda move: move.effects.net_effect),
    "net_effect_error": (Unit.PERCENT, lambda move: move.effects.net_effect_error),
    "equal_premiums_rate": (Unit.RATE, lambda move: move.equal_premiums.rate),
    "equal_premiums_lump_sum": (Unit.EURO, lambda move: move.equal_premiums.lump_sum),
    "equal_pension_rate": (Unit.RATE, lambda move: move.equal_pension.rate),
    "equal_pension_lump_sum": (Unit.EURO, lambda move: move.equal_pension.lump_sum),
    "converted_capital": (Unit.EURO, lambda move: move.converted),
    "old_own_contribution": (Unit.EURO, lambda move: move.effects.old.own_contribution),
    "new_own_contribution": (Unit.EURO, lambda move: move.effects.new.own_contribution),
    "old_lifetime_pension_p50": (Unit.EURO, lambda move: move.old.lifetime.p50),
    "new_lifetime_pension_p50": (Unit.EURO, lambda move: move.new.lifetime.p50),
    "equal_value_rate": (Unit.RATE, lambda move: move.equal_value.rate),
    "equal_value_lump_sum": (Unit.EURO, lambda move: move.equal_value.lump_sum),
}
COSTS = ("old", "new", "equal_premiums", "equal_pension", "equal_value")


@dataclass(frozen=True)
class PersonsMove:
    """One person of a staff, what the move means for them, and the warnings."""

    person: ListedPerson
    move: Move
    notes: list[Text]


@dataclass
class Moves:
    """The moves of all who could be worked out, and what the employer pays for them by year if all of them stay.

    A year's costs, in today's euros, are those of `COSTS`: the two schemes, and each person's own compensations.
    """

    tally: BatchResult
    people: list[PersonsMove] = field(default_factory=list)
    costs: dict[int, np.ndarray] = field(default_factory=lambda: defaultdict(lambda: np.zeros(len(COSTS))))


def each_pair(study: Study, tally: BatchResult, work: Callable[[Comparison, ListedPerson, list[Text]], None]) -> None:
    """Call `work` with each person's comparison on the proposed route. Someone whom a contract refuses is left out."""

    def unless_refused(comparison: Comparison, person: ListedPerson, warnings: list[Text]) -> None:
        try:
            pair_of(comparison)
        except InputError as error:
            tally.left_out.append(replace(person, problems=(FieldMessage(error.problems[0].text),)))
            tally.done -= 1
        else:
            work(comparison, person, warnings)

    list(each_person(study.list.present.people, study.case_at, tally, unless_refused))


def moves_of(study: Study) -> Moves:
    def add(comparison: Comparison, person: ListedPerson, warnings: list[Text]) -> None:
        old, new = pair_of(comparison)
        move = move_of(comparison.case, old, new)
        moves.people.append(PersonsMove(person, move, [*own_warnings(comparison, old.place, new.place), *warnings]))
        for index, stream in enumerate(_streams(comparison.case, move, old, new)):
            first = study.case.valuation_date.year
            years = comparison.case.calendar.years_of(stream.times).astype(int)
            amounts = stream.amounts * new.outcome.basis.market.real_wages_at(stream.times)
            for offset, amount in enumerate(np.bincount(years - first, amounts).tolist()):
                moves.costs[first + offset][index] += amount

    moves = Moves(study.tally())
    each_pair(study, moves.tally, add)
    return moves


def _streams(case: Case, move: Move, old: Entry, new: Entry) -> Iterator[Payments]:
    """What the employer pays for one person, in today's wages, for each of `COSTS`."""
    for entry in (old, new):
        basis = entry.outcome.basis
        paid = basis.earnings.scaled(np.maximum(basis.rates - case.scheme_of(entry.contract).employee_rate, 0))
        yield Payments(np.append(paid.times, 0.0), np.append(paid.amounts, 0.0))
    bases = compensation.compensated_bases(case, new)
    for needed in (move.equal_premiums, move.equal_pension, move.equal_value):
        if needed.rate is None and needed.lump_sum:
            yield Payments(np.zeros(1), np.full(1, needed.lump_sum))
        else:
            yield bases.scaled(needed.rate or 0.0)


def write_moves(path: Path, moves: Moves, wording: Wording) -> None:
    """Write a CSV file with a row for each person."""
    spreads = [f"{which}_pension_{level}" for which in ("old", "new") for level in ("p5", "p50", "p95")]
    headings: list[Cell] = ["row", "name", *COLUMNS, *spreads, "staff_number", "note"]
    write_rows(path, "Pensioenweger", [headings, *map(_row, moves.people)], wording)


def _row(item: PersonsMove) -> list[Cell]:
    move = item.move
    notes = list(item.notes)
    if move.equal_premiums.above_limit or move.needed.above_limit:
        notes.insert(0, _("The compensation is more than tax law allows."))
    return [
        Figure(item.person.row, Unit.WHOLE),
        move.name,
        *(Figure(value(move), unit) for unit, value in COLUMNS.values()),
        *(Figure(amount, Unit.EURO) for pension in (move.old, move.new) for amount in pension.first.percentiles),
        item.person.number,
        in_a_row(notes) if notes else None,
    ]


def staff_as_json(study: Study, moves: Moves) -> dict[str, Any]:
    """Each person's move and the study, as JSON data."""

    def participant(item: PersonsMove) -> dict[str, Any]:
        who = {"row": item.person.row, "name": item.move.name, "staff_number": item.person.number or None}
        return who | {"age": item.move.age, "notes": list(map(str, item.notes))} | move_as_json(item.move)

    return {
        "participants": list(map(participant, moves.people)),
        "refused": [{"row": person.row, "message": str(person.refusal)} for person in moves.tally.left_out],
        "employer_cost": {
            str(year): dict(zip(COSTS, costs.tolist(), strict=True)) for year, costs in sorted(moves.costs.items())
        },
        "study": study_as_json(study),
    }


def study_as_json(study: Study) -> dict[str, Any]:
    """The routes and what was solved for them, as JSON data."""
    routes = {
        route: {
            "cost_by_year": {str(year): amount for year, amount in cost.by_year.items()},
            "total": cost.total,
            "present_value": cost.present_value,
            "first_twelve_months": cost.first_year,
            "objections": list(map(str, study.objections[route])),
        }
        for route, cost in study.costs.items()
    }
    return {
        "cost_neutral_rate": study.costing.cost_neutral_rate,
        "budget_rate": study.costing.budget_rate,
        "routes": routes,
        "proposed_route": study.route,
        "compensation_by_age": [list(step) for step in study.table],
        "compensation_is_solved": not study.has_own_table,
        "counted": len(study.list.present),
        "left_out": len(study.list.left_out),
    }
