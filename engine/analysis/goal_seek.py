"""The premium, or the retirement age, that reaches the case's goal with its probability."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from math import ceil

import numpy as np

from engine.analysis.outcome import Outcome
from engine.case.case import Case
from engine.case.settings import setting_of
from engine.contracts.contract import Contract
from engine.contracts.ftk import Ftk
from engine.errors import ContractError
from engine.memo import scratch
from engine.numerics import find_root
from engine.progress import checkpoint

STEPS = 1_000  # premiums are found to a tenth of a point, rounded up
EARLIEST_AGE, LATEST_AGE = 55, 80


@dataclass(frozen=True)
class Answer:
    """`case` has the answer filled in."""

    value: float
    case: Case


def margin(case: Case, name: str) -> float:
    """By how much the income that the wanted share of scenarios reaches exceeds the goal."""
    checkpoint()
    contract, view = case.contract(name), case.income.view
    with scratch():
        setting = replace(setting_of(case, contract), first_pension_only=view == "scheme")
        try:
            incomes = Outcome(setting, contract.project(setting)).headline(case.household, view)
        except ContractError:
            return -case.goal.pension - 1
    enough = ceil(case.goal.probability * len(incomes) - 1e-9)
    return float(np.sort(incomes)[-enough]) - case.goal.pension


def premium_for_goal(case: Case, contract: Contract) -> Answer | None:
    """The contract's own premium rate. An average-pay fund's accrual ignores that, so there it is the extra premium."""

    def at(step: int) -> Case:
        if isinstance(contract, Ftk):
            return case.with_part("choices", extra_premium=step / STEPS)
        changed = contract.changed(scheme=contract.scheme.changed(premium_rate=step / STEPS))
        return case.changed(contracts=tuple(changed if item.name == contract.name else item for item in case.contracts))

    margin_at = cache(lambda step: margin(at(step), contract.name))
    if case.age >= case.participant.retirement_age or margin_at(STEPS) < 0:
        return None
    step = _first_step(margin_at)
    return Answer(step / STEPS, at(step))


def _first_step(margin_at: Callable[[int], float]) -> int:
    """The pension is nearly linear in the premium, so a few secant steps land beside the answer."""
    step = round(find_root(lambda guess: margin_at(round(guess)), 0, STEPS, tolerance=1))
    while margin_at(step) < 0:
        step += 1
    while step > 0 and margin_at(step - 1) >= 0:
        step -= 1
    return step


def age_for_goal(case: Case, contract: Contract) -> Answer | None:
    """The earliest whole age, from 55 to 80."""
    if case.age >= case.participant.retirement_age:
        return None
    cases = [
        case.with_part("participant", retirement_age=age) for age in range(max(case.age, EARLIEST_AGE), LATEST_AGE + 1)
    ]
    first = bisect_left(cases, True, key=lambda option: margin(option, contract.name) >= 0)
    return Answer(cases[first].participant.retirement_age, cases[first]) if first < len(cases) else None
