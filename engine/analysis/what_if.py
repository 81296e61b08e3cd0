"""The same contracts under another choice or a shock, on the same scenarios."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from engine.analysis.outcome import Outcome
from engine.case.case import Case
from engine.case.settings import setting_of
from engine.contracts.contract import Contract
from engine.economy.scenario_set import YEARS, AffineCurve, ScenarioSet
from engine.errors import ContractError
from engine.life.participant import OLDEST
from engine.memo import scratch
from engine.progress import quietly, report
from engine.statistics import spread
from engine.text import Text, _


@dataclass(frozen=True)
class Expected:
    """Medians of the income that the case shows, a year and in today's euros."""

    first: float
    after_ten_years: float | None
    lifetime: float


def expected_income(case: Case, outcome: Outcome) -> Expected:
    household, view = case.household, case.income.view
    income = outcome.income(household, view)
    later = spread(income[10]).p50 if len(income) > 10 else None
    return Expected(spread(outcome.headline(household, view)).p50, later, spread(outcome.lifetime(income)).p50)


@dataclass(frozen=True)
class Variant:
    key: str
    label: Text
    case: Case
    shock: Callable[[ScenarioSet, int], ScenarioSet] | None = None


def evaluate(variants: Sequence[Variant], contracts: Sequence[Contract], task: Text) -> list[list[Expected | None]]:
    """By variant and contract; `None` where a contract cannot be offered."""
    results: list[list[Expected | None]] = []
    for done, variant in enumerate(variants):
        report(task, done / len(variants))
        case, scenarios = variant.case, variant.case.assumptions.scenarios.scenario_set()
        with scratch(), quietly():
            if variant.shock is not None:
                scenarios = variant.shock(scenarios, max(0, case.participant.retirement_age - case.age))
            results.append([_expected(case, contract, scenarios) for contract in contracts])
    return results


def _expected(case: Case, contract: Contract, scenarios: ScenarioSet) -> Expected | None:
    setting = setting_of(case, contract, scenarios)
    try:
        return expected_income(case, Outcome(setting, contract.project(setting)))
    except ContractError:
        return None


def choices(case: Case) -> list[Variant]:
    """Each changes one thing in the case as it stands."""
    age, chosen = case.participant.retirement_age, case.choices
    ages = [other for other in (age - 2, age - 1, age + 1, age + 2) if case.age <= min(age, other) and other <= OLDEST]
    variants = [
        Variant(
            f"retire_at_{other}", _("Retire at {age}", age=other), case.with_part("participant", retirement_age=other)
        )
        for other in ages
    ]
    if case.age < age:
        more = case.with_part("choices", extra_premium=chosen.extra_premium + 0.02)
        variants.append(Variant("extra_premium", _("Pay 2 points more premium"), more))
    if chosen.later_share == 1:
        low = max(0.5, case.rules.limits.high_low)
        label = _("High-low: {low:share} after {years} years", low=low, years=chosen.first_years)
        variants.append(Variant("high_low", label, case.with_part("choices", later_share=low)))
    if chosen.partner_share == 0:
        covered = case.with_part("choices", partner_share=0.7)
        variants.append(Variant("partner_pension", _("A partner's pension of 70%"), covered))
    return variants


def stresses(case: Case) -> list[Variant]:
    """The shocks strike around retirement, when they hurt most; for someone already retired, in the coming year."""
    return [
        Variant("equity_crash", _("Equity falls 40% in the year before retirement"), case, equity_crash),
        Variant("rates_fall", _("Rates fall 1 point in that year, and stay lower"), case, rates_fall),
        Variant("high_inflation", _("Inflation is 6% in the first five years of retirement"), case, high_inflation),
    ]


def equity_crash(scenarios: ScenarioSet, years_to_go: int) -> ScenarioSet:
    returns = scenarios.equity_return.copy()
    returns[max(0, years_to_go - 1)] = -0.4
    return replace(scenarios, equity_return=returns)


def rates_fall(scenarios: ScenarioSet, years_to_go: int) -> ScenarioSet:
    phi = scenarios.curve.phi.copy()
    phi[:, max(1, years_to_go) :] += 0.01 * np.arange(1, YEARS + 1)[:, None]
    return replace(scenarios, curve=AffineCurve(phi, scenarios.curve.psi))


def high_inflation(scenarios: ScenarioSet, years_to_go: int) -> ScenarioSet:
    inflation = scenarios.inflation.copy()
    inflation[years_to_go : years_to_go + 5] = 0.06
    return replace(scenarios, inflation=inflation)
