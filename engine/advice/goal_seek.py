"""The chance of the case's goal, and the premium or the retirement age that reaches it with the wanted chance.

A scenario reaches the goal when the shown income does in every month from the start, through the first month in which
AOW and the other pensions all pay. For a net income that is a month of the first whole calendar year in that state.
"""

from bisect import bisect_left
from dataclasses import dataclass, replace
from functools import cache
from math import ceil
from typing import Any

import numpy as np
from pydantic_core import to_jsonable_python

from engine.analysis.comparison import Comparison, Entry
from engine.base.arrays import Array
from engine.base.errors import ContractError, FieldPath
from engine.base.memo import scratch
from engine.base.numerics import Line, first_not_below_zero
from engine.base.progress import checkpoint, quietly, report_progress
from engine.base.text import _
from engine.case.case import Case
from engine.case.household import finances_of, milestones_of
from engine.case.projection_basis import basis_of, life_of
from engine.checks.legal_limits import above_the_cap
from engine.contracts.mechanisms.accrued import projected
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.outcome import Outcome, outcome_of
from engine.household.finances import projected_through
from engine.life.basis import ProjectionBasis
from engine.life.calendar import MONTHS, TIME_TOLERANCE, TimeGrid
from engine.life.participant import OLDEST

STEPS = 1_000  # premiums are found to a tenth of a point, rounded up
LATER = 20  # years
A_YEAR_LATER = 0.07  # roughly what it adds to a pension; the first guess of a search


@dataclass(frozen=True)
class Premium:
    """The premium at which a contract reaches the goal."""

    rate: float  # the contract's own, without the extra premium that the case has for all
    rise: float  # on what it is now; the participant pays this
    above_limit: bool
    contract: Contract  # with the answer filled in
    changes: dict[FieldPath, Any]  # the same, as fields of the contract


@dataclass(frozen=True)
class GoalAnswer:
    """One contract's chance of reaching the goal, and the premium or retirement age that would reach it."""

    entry: Entry
    chance: float
    chance_later: float  # at `late_age` alone
    premium: Premium | None
    age: float | None


def goal_answers(comparison: Comparison) -> list[GoalAnswer]:
    case, answers = comparison.case, []
    for done, entry in enumerate(comparison.entries):
        report_progress(_("Seeking the goal"), done / len(comparison.entries))
        with quietly():
            premium, age = premium_for_goal(case, entry.contract), age_for_goal(case, entry.contract)
        chances = chance_of_goal(case, entry.outcome), _chance_later(case, entry.outcome)
        answers.append(GoalAnswer(entry, *chances, premium, age))
    return answers


def months_to_check(case: Case, basis: ProjectionBasis) -> TimeGrid:
    """The months in which the income can be lowest: those beside a change, or the start of a scenario or tax year.

    The net income of the year of stopping bears part of the tax on that year's salary. Those months are passed over
    where the next whole year has the same incomes.
    """
    life, person, view = basis.life, case.person, case.income.view
    milestones = milestones_of(case, basis)
    changes = milestones.changes
    first, last = (milestones.age_to_show(age, view) for age in (life.first_age, max(changes, default=0)))
    if changes and changes[0] <= first:
        first = life.first_age
    years = range(person.timeline.year_of(first), person.timeline.year_of(last) + 1) if view == "net" else ()
    steps = np.array([first, last, *life.ages, life.step_age, *changes, *map(person.timeline.first_age_in, years)])
    months = np.ceil(MONTHS * (steps - first) - TIME_TOLERANCE)
    return life.calendar.on_days(first + np.unique(np.clip([months - 1, months], 0, months[1])) / MONTHS)


def lowest_income(case: Case, outcome: Outcome) -> Array:
    """The lowest income of the months that the goal looks at, in each scenario."""
    return finances_of(case, outcome).income_at(months_to_check(case, outcome.basis)).min(axis=0)


def chance_of_goal(case: Case, outcome: Outcome) -> float:
    return float(np.mean(lowest_income(case, outcome) >= case.goal.pension))


def late_age(case: Case) -> float:
    """The age at which the goal is checked again, since a pension that reaches it at the start may lose it."""
    first = life_of(case).first_age
    return max(first, min(round(first) + LATER, OLDEST))


def _chance_later(case: Case, outcome: Outcome) -> float:
    incomes = finances_of(case, outcome).income_at(case.calendar.at(late_age(case)))
    return float(np.mean(incomes >= case.goal.pension))


def margin(case: Case, contract: Contract) -> float:
    """By how much the income that the wanted share of scenarios holds exceeds the goal."""
    checkpoint()
    with scratch():
        basis = basis_of(case, contract)
        basis = projected_through(basis, months_to_check(case, basis).ages[-1], case.income.view)
        try:
            incomes = lowest_income(case, Outcome(basis, projected(contract, basis)))
        except ContractError:
            return -case.goal.pension - 1
    return _held(case, incomes) - case.goal.pension


def _held(case: Case, amounts: Array) -> float:
    """The highest amount that the wanted share of the scenarios reaches."""
    enough = ceil(case.goal.probability * len(amounts) - 1e-9)
    return float(np.partition(amounts, -enough)[-enough])


def _line_from_now(case: Case, contract: Contract, step: float, rise: float) -> Line:
    """A first guess of the margin: today's at `step`, and with each further step the share `rise` of the pension."""
    outcome = outcome_of(contract, basis_of(case, contract))
    now = _held(case, lowest_income(case, outcome)) - case.goal.pension
    return Line(step, now, rise * _held(case, outcome.first_lifelong))


def premium_for_goal(case: Case, contract: Contract) -> Premium | None:
    """The lowest premium that reaches the goal, or `None` if none does. It changes no other contract."""
    if not any(basis_of(case, contract).bases):
        return None
    highest = _premium(case, contract, STEPS)
    steps_paid = max(STEPS * (highest.rate - highest.rise), 1)
    guess = _line_from_now(case, contract, STEPS * (1 - highest.rise), 1 / steps_paid)
    step = first_not_below_zero(lambda step: margin(case, _premium(case, contract, step).contract), STEPS + 1, guess)
    if step > STEPS:
        return None
    premium = _premium(case, contract, step)
    return premium if premium.rate <= 1 else None


def _premium(case: Case, contract: Contract, step: int) -> Premium:
    """The contract's premium at this step of the search, each step being a tenth of a point.

    An average-pay fund's accrual ignores its ordinary premium, so there the steps are of its own extra premium.
    A ladder rises as a whole.
    """
    scheme, changes = case.scheme_of(contract), dict[FieldPath, Any]()
    if contract.accrues_by_salary:
        rate = round(scheme.rate_today(case.calendar) + step / STEPS, 9)
        rise = step / STEPS - contract.own_extra_premium
        changes["extra_premium",] = step / STEPS
        changed = contract.changed(extra_premium=step / STEPS)
    elif scheme.premium_ladder:
        rise, today = step / STEPS, scheme.rate_today(case.calendar)
        ladder = tuple((age, min(1.0, round(paid + rise, 9))) for age, paid in scheme.premium_ladder)
        rate = round(today + rise, 9)
        own = {"premium_ladder": ladder, "employee_rate": round(scheme.employee_rate + rise, 9)}
        changes |= {("scheme", name): to_jsonable_python(value) for name, value in own.items()}
        changed = contract.changed(scheme=contract.scheme.changed(**own))
    else:
        rate = max(step / STEPS, scheme.employee_rate)
        rise = rate - scheme.premium_rate
        own = {"premium_rate": rate, "employee_rate": min(rate, round(scheme.employee_rate + max(0.0, rise), 9))}
        changes |= {("scheme", name): value for name, value in own.items()}
        changed = contract.changed(scheme=contract.scheme.changed(**own))
    return Premium(rate, rise, bool(above_the_cap(case, basis_of(case, changed)).any()), changed, changes)


def age_for_goal(case: Case, contract: Contract) -> float | None:
    """The earliest retirement age that reaches the goal, of those that are still ahead and that the law allows.

    A net income is read a year later for a date in January than for one in December, when it buys a little less. So
    the December before is tried too.
    """
    ages, timeline = case.person.possible_starts if case.can_still_choose else [], case.person.timeline
    margin_at = cache(lambda month: margin(case.with_part("participant", retirement_age=ages[month]), contract))
    guess = _line_from_now(case, contract, bisect_left(ages, case.retirement_age), A_YEAR_LATER * case.calendar.period)
    found = first_not_below_zero(margin_at, len(ages), guess)
    while case.income.view == "net" and 0 < found < len(ages):
        december = bisect_left(ages, timeline.first_age_in(timeline.year_of(ages[found])) - TIME_TOLERANCE) - 1
        if december < 0 or margin_at(december) < 0:
            break
        found = first_not_below_zero(margin_at, december, replace(guess, step=december, value=margin_at(december)))
    return ages[found] if found < len(ages) else None
