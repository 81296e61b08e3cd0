"""All that the move means for one person. The page, the command, a staff's rows and their letters read this."""

from collections import defaultdict
from dataclasses import dataclass, field

import numpy as np

from engine.advice import compensation
from engine.advice.compensation import Needed
from engine.advice.transition import Effects, compensation_of, effects, old_and_new
from engine.analysis.comparison import Comparison, Entry
from engine.analysis.staff import BatchResult, each_person, own_warnings
from engine.base.errors import InputError, Problem
from engine.base.statistics import Spread
from engine.base.text import Text, _
from engine.case.case import Case
from engine.files.people import PeopleFile, Person
from engine.life.calendar import Payments
from engine.life.participant import Compensation


@dataclass(frozen=True)
class Pension:
    """This scheme's, gross, a year and in today's euros."""

    first: Spread
    lifetime: Spread
    kind: Text


@dataclass(frozen=True)
class Move:
    name: str
    age: int
    first_age: float
    old: Pension
    new: Pension
    effects: Effects
    equal_premiums: Needed
    equal_pension: Needed
    converted: float | None  # the capital that the pension built up becomes
    is_estimate: bool
    compensation: Compensation  # what the new scheme gives

    @property
    def pension_change(self) -> float | None:
        return self.new.lifetime.p50 / self.old.lifetime.p50 - 1 if self.old.lifetime.p50 > 0 else None

    @property
    def value_change(self) -> float | None:
        """Of the pension's market value. More risk raises the expected pension, but not this."""
        before, after = self.effects.old.pension_value, self.effects.new.pension_value
        return after / before - 1 if before > 0 else None


def move_of(case: Case, old: Entry, new: Entry) -> Move:
    setting, conversion = new.outcome.setting, new.contract.conversion
    return Move(
        case.participant.name,
        case.age,
        new.outcome.life.first_age,
        Pension(old.outcome.first_year, old.outcome.lifetime_pension, old.contract.kind),
        Pension(new.outcome.first_year, new.outcome.lifetime_pension, new.contract.kind),
        effects(case, old, new),
        compensation.for_equal_premiums(case, old, new),
        compensation.for_equal_pension(case, old, new),
        setting.capital - setting.one_sum - case.participant.capital if conversion else None,
        conversion is not None and conversion.capital is None,
        compensation_of(case, new.contract),
    )


def between(case: Case, old: str, new: str) -> Case:
    """With only these two contracts, hidden or not. They may be the same one."""
    chosen = {name: case.contract(name).changed(hidden=False) for name in (old, new)}
    return case.with_part("transition", old=old, new=new).changed(contracts=tuple(chosen.values()))


def pair_of(comparison: Comparison) -> tuple[Entry, Entry]:
    if comparison.refused:
        item = comparison.refused[0]
        raise InputError(_("{name}: {text}", name=item.contract.name, text=item.reason))
    pair = old_and_new(comparison)
    assert pair is not None, "`between` has named both"
    return pair


@dataclass(frozen=True)
class Member:
    row: int
    move: Move
    notes: list[Text]


@dataclass
class Staff(BatchResult):
    members: list[Member] = field(default_factory=list)
    costs: dict[int, np.ndarray] = field(default_factory=lambda: defaultdict(lambda: np.zeros(4)))


def staff_of(case: Case, people: PeopleFile) -> Staff:
    """`case` comes from `between`. `costs` has the employer's by year, in today's euros, for everyone who stays:

    the old scheme, the new one, and the compensation for equal premiums and for an equal pension on top of that.
    """

    def add(comparison: Comparison, person: Person, notices: list[Text]) -> None:
        try:
            old, new = pair_of(comparison)
        except InputError as error:
            staff.left_out.append(
                Person(person.row, person.name, {}, (Problem(error.problems[0].text),), sheet=person.sheet)
            )
            staff.done -= 1
            return
        move = move_of(comparison.case, old, new)
        staff.members.append(Member(person.row, move, [*own_warnings(comparison, old.place, new.place), *notices]))
        _add_costs(staff, comparison.case, move, old, new)

    staff = Staff()
    list(each_person(case, people, staff, add))
    return staff


def _add_costs(staff: Staff, case: Case, move: Move, old: Entry, new: Entry) -> None:
    bases = compensation.compensated_bases(case, new)
    streams = [_employers(case, old), _employers(case, new)]
    for needed in (move.equal_premiums, move.equal_pension):
        is_sum = needed.rate is None and needed.lump_sum
        streams.append(
            Payments(np.zeros(1), np.full(1, needed.lump_sum)) if is_sum else bases.scaled(needed.rate or 0.0)
        )
    for index, stream in enumerate(streams):
        years, amounts = (
            case.calendar.years_of(stream.times),
            stream.amounts * new.outcome.setting.market.real_wages_at(stream.times),
        )
        for year in np.unique(years):
            staff.costs[int(year)][index] += amounts[years == year].sum()


def _employers(case: Case, entry: Entry) -> Payments:
    setting = entry.outcome.setting
    paid = setting.earnings.scaled(
        np.maximum(setting.rates - setting.extra_rate - case.scheme_of(entry.contract).employee_rate, 0)
    )
    return Payments(np.append(paid.times, 0.0), np.append(paid.amounts, setting.one_sum))
