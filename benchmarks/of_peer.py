"""Beside `manyfutures`, which plans a household with tax and a mortgage on one return a year, at 20,000 paths."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date

import numpy as np

from benchmarks.common import THREE, Figures, case_file, seconds
from engine.advice.plan import Plan, chance_enough
from engine.analysis.comparison import compare
from engine.base.memo import Memo, scratch
from engine.base.statistics import fan
from engine.base.threads import serial_algebra
from engine.case.case import Case
from engine.case.household import finances_of
from engine.case.storage import case_from_dict, load_case
from engine.exhibits.side_by_side import side_by_side

# The peer's household, as near as it can be entered.
COUPLE = {
    "format": 3,
    "valuation_date": "2027-01-01",
    "participant": {"birth_date": "2001-06-15", "retirement_age": 65, "salary": 45_000},
    "partner": {"birth_date": "2001-06-15", "retirement_age": 65, "salary": 45_000, "premium_rate": 0.25},
    "income": {
        "needs": 50_000,
        "savings": 5_000,
        "invested": 10_000,
        "save_surplus": True,
        "allowances": True,
        "home": {"value": 350_000, "interest": 12_000, "until": "2057-01-01"},
    },
}


def _peers_plan() -> Callable[[], object]:
    import manyfutures as peer
    from manyfutures import models

    today, adult = date(2027, 1, 1), models.Adult(born=date(2001, 6, 15), life_series="women")
    childless = dict.fromkeys(
        ("daycare_days_per_week", "daycare_monthly_per_day", "childcare_reimbursement_rate", "after_school_monthly"), 0
    )
    household = peer.Household(
        gross_income=90_000,
        working_years_spending=35_000,
        pension=25_000,
        child_birth_ages=(),
        mortgage=models.MortgageTerms(rate=0.04, term=30, start=today),
        student_loan=models.StudentLoanTerms(rate=0.02, repayment=100, repayment_day=1),
        **childless,
    )
    position = models.Position(
        portfolio=10_000, crypto=0, cash_buffer=5_000, home_value=350_000, mortgage_balance=300_000, student_loan=0
    )
    history = np.random.default_rng(1).normal(0.06, 0.18, 100)
    start = peer.Start(today=today, position=position, returns=history, return_years=np.arange(1927, 2027))
    given = {
        "household": household,
        "profile": peer.Profile(first_adult=adult, partner=adult),
        "assumptions": peer.Assumptions(),
    }
    return lambda: peer.scenario.run(peer.Scenario(retirement_age=65, n_sims=20_000), start, **given)


def _plan(case: Case) -> None:
    """Both pots, every year until 100 with its tax, allowances and savings, their percentiles and the verdict."""
    finances = finances_of(case, compare(case).entries[0].outcome, "net")
    finances = replace(finances, books_through=finances.last_year)
    fan(Plan(finances).net)
    chance_enough(finances)


def against_peer() -> Figures:
    """In turns, each from nothing but its scenarios or its history of returns."""

    def lap(work: Callable[[], object]) -> float:
        with scratch():
            return seconds(work)

    three, couple, peers_plan = load_case(case_file(THREE)), case_from_dict(COUPLE), _peers_plan()
    works: list[Callable[[], object]] = [peers_plan, lambda: side_by_side(compare(three)), lambda: _plan(couple)]
    with Memo().active(), serial_algebra():
        for case in (three, couple):
            case.assumptions.scenarios.scenario_set()
        first = lap(works[1])
        theirs, ours, plan = np.median([list(map(lap, works)) for _round in range(5)], axis=0)
    return {
        "Three individual contracts": f"{theirs / ours:.1f} times as fast: {ours:.3f} s against {theirs:.2f} s",
        "The same, at a set's first use": f"{theirs / first:.1f} times as fast: {first:.3f} s",
        "A household plan with tax": f"{theirs / plan:.1f} times as fast: {plan:.3f} s",
    }
