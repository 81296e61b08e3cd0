"""The pages that answer a client's question, and the move to a new scheme for one person."""

from collections.abc import Callable
from functools import partial
from typing import Any

from benchmarks.common import THREE, Figures, case_file, seconds
from benchmarks.of_staff import MOVES
from engine.advice.plan import Plan, chance_enough
from engine.analysis.comparison import Comparison, compare
from engine.base.memo import Memo, scratch
from engine.base.threads import serial_algebra
from engine.case.case import Case
from engine.case.household import finances_of
from engine.case.storage import case_from_dict, case_to_dict, load_case
from engine.exhibits import (
    alternatives,
    costs,
    fixed_or_variable,
    goal,
    lump_sum,
    partner,
    stopping_earlier,
    suitability,
    what_if,
)
from engine.exhibits.transition import transition
from engine.household.finances import Finances

Page = Callable[[Comparison], object]
QUOTES: list[dict[str, Any]] = [
    {"type": "lifecycle", "payout": {"type": "fixed", "quote": {"capital": 310_000, "pension": 15_500}}},
    {"type": "lifecycle", "payout": {"type": "variable", "quote": {"capital": 310_000, "pension": 17_000}}},
    {"type": "lifecycle", "payout": {"type": "variable", "smoothing_years": 5, "fixed_share": 0.5}},
]


def _case(contracts: list[dict[str, Any]], **parts: Any) -> Case:
    return case_from_dict(case_to_dict(load_case(case_file(contracts))) | parts)


def _timed(case: Case, pages: dict[str, Page]) -> str:
    """Each page by itself, once the contracts have been worked out."""

    def run(page: Page) -> None:
        with scratch():
            page(comparison)

    with Memo().active(), serial_algebra():
        comparison = compare(case)
        return "; ".join(f"{name} {seconds(partial(run, page), times=3):.2f} s" for name, page in pages.items())


def ledger() -> Figures:
    """Forty years of one person's income, tax and Zvw, once the contract has been worked out."""
    person = {"birth_date": "1966-08-12", "retirement_age": 64, "salary": 50_000, "capital": 280_000}
    income = {"needs": 28_000, "savings": 40_000, "other_pensions": [{"amount": 6_000, "start_age": 68}]}
    case = _case(THREE[:1], participant=person, income=income)

    def run(work: Callable[[Finances], object]) -> None:
        with scratch():
            work(finances_of(case, outcome))

    with Memo().active(), serial_algebra():
        outcome = compare(case).entries[0].outcome
        net = seconds(partial(run, lambda finances: Plan(finances).net), times=9)
        verdict = seconds(partial(run, chance_enough), times=9)
    return {"A ledger of 40 years, with savings": f"{1000 * net:.0f} ms; the verdict alone {1000 * verdict:.0f} ms"}


def pages() -> Figures:
    usual: dict[str, Page] = {
        "Goal": goal.goal,
        "What if": what_if.choices,
        "Stress": what_if.stress,
        "What suits": suitability.suitability,
    }
    retirement: dict[str, Page] = {
        "Fixed or variable": fixed_or_variable.fixed_or_variable,
        "Stopping earlier": partial(stopping_earlier.stopping_earlier, selected=2),
        "Partner": partial(partner.partner, selected=0),
        "Lump sum": partial(lump_sum.lump_sum_page, selected=0),
        "Alternatives": partial(alternatives.alternatives, selected=0),
        "Costs": costs.costs_page,
    }
    early = _case(
        QUOTES,
        participant={"birth_date": "1965-08-12", "retirement_age": 64, "salary": 50_000, "capital": 280_000},
        choices={"bridge": True, "partner_share": 0.7},
        alternatives=[{"name": f"{age}", "retirement_age": age} for age in (63, 65, 67)],
    )
    return {
        "Pages, three contracts": _timed(_case(THREE, preferences={"risk_aversion": 5}), usual),
        "Pages at retirement, three contracts, age 61": _timed(early, retirement),
    }


def one_move() -> Figures:
    """From nothing but the scenarios, so with the funds' own runs."""

    def run(case: Case) -> None:
        with scratch():
            transition(compare(case))

    person, figures = {"birth_date": "1979-06-15", "salary": 64_000, "accrued_pension": 14_500}, {}
    for name, contracts in MOVES.items():
        with Memo().active(), serial_algebra():
            case = _case(contracts, participant=person)
            case.assumptions.scenarios.scenario_set().risk_neutral()
            figures[f"One person, {name}"] = f"{seconds(partial(run, case), times=3):.2f} s"
    return figures
