"""The same contracts under another choice or a shock, on the same scenarios."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from engine.advice.trial import trial
from engine.base.memo import scratch
from engine.base.progress import quietly, report_progress
from engine.base.statistics import fan
from engine.base.text import Text, _
from engine.case.case import Case
from engine.case.household import finances_of, milestones_of
from engine.case.projection_basis import basis_of, life_of
from engine.checks.legal_limits import above_the_cap
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.outcome import Outcome
from engine.economy.scenario_set import YEARS, AffineCurve, ScenarioSet
from engine.life.calendar import MONTHS, TIME_TOLERANCE
from engine.life.life import Life
from engine.life.participant import OLDEST

MORE_PREMIUM = 0.02


@dataclass(frozen=True)
class Expected:
    """Medians of the income that the case shows, a year and in today's euros."""

    first: float
    later: list[float | None]  # at the ages that were asked for; `None` where there is none to compare
    lifetime: float


def later_ages(case: Case) -> list[float]:
    """The later ages to show: the headline age, where it is not the start, and ten years after the start."""
    life = life_of(case)
    ages = {milestones_of(case).headline_age(case.income.view), life.first_age + 10}
    return sorted(age for age in ages if life.first_age < age <= OLDEST)


def expected_income(case: Case, outcome: Outcome, ages: Sequence[float]) -> Expected:
    """The medians at the start, at these ages and over a lifetime.

    Savings that fill needs are left out, as they would hide every change. A later net amount is left open while it
    falls in the year of stopping, whose tax would not compare with a whole year's.
    """
    finances, start, timeline = finances_of(case, outcome), outcome.life.first_age, case.person.timeline
    whole_year = timeline.year_of(timeline.age_in_first_whole_year(outcome.basis.paid_from_age))

    def is_shown(age: float) -> bool:
        return age > start - TIME_TOLERANCE and (finances.view != "net" or timeline.year_of(age) >= whole_year)

    counts_savings = finances.budget.needs is None
    incomes = (finances.income_at if counts_savings else finances.before_savings_at)(
        case.calendar.at([start, *np.maximum(ages, start)])
    )
    first, *later = fan(incomes)[1].tolist()
    paid = [amount if is_shown(age) else None for age, amount in zip(ages, later, strict=True)]
    return Expected(first, paid, finances.lifetime_income(counts_savings))


@dataclass(frozen=True)
class Variant:
    """A case with one choice changed, or with a shock to its scenarios."""

    key: str
    label: Text
    case: Case
    shock: Callable[[ScenarioSet, Life], ScenarioSet] | None = None


def evaluate(
    variants: Sequence[Variant], contracts: Sequence[Contract], ages: Sequence[float], task: Text
) -> list[list[Expected | None]]:
    """The expected income by variant and contract; `None` where a contract cannot be offered."""
    results: list[list[Expected | None]] = []
    for done, variant in enumerate(variants):
        report_progress(task, done / len(variants))
        case, scenarios = variant.case, variant.case.assumptions.scenarios.scenario_set()
        with scratch(), quietly():
            if variant.shock is not None:
                scenarios = variant.shock(scenarios, life_of(case))
            results.append([_expected(case, contract, scenarios, ages) for contract in contracts])
    return results


def _expected(case: Case, contract: Contract, scenarios: ScenarioSet, ages: Sequence[float]) -> Expected | None:
    outcome = trial(case, contract, scenarios=scenarios)
    return expected_income(case, outcome, ages) if outcome else None


def choices(case: Case) -> list[Variant]:
    """The variants for other choices. Each changes one thing in the case as it stands."""
    if not case.can_still_choose:
        return []
    chosen, variants = case.choices, list[Variant]()
    for age in _other_ages(case):
        moved = case.retiring_at(age)
        variants.append(Variant(f"retire_at_{age:g}", _("Start at {age:age} instead", age=age), moved))
    projection_bases = [basis_of(case, contract) for contract in case.contracts if not contract.hidden]
    if any(any(basis.bases) for basis in projection_bases):
        label = _("Pay 2 points more premium")
        if any(above_the_cap(case, basis, MORE_PREMIUM).any() for basis in projection_bases):
            label = _("{text} (above the legal limit)", text=label)
        more = case.with_part("choices", extra_premium=chosen.extra_premium + MORE_PREMIUM)
        variants.append(Variant("extra_premium", label, more))
    if chosen.later_share == 1:
        low = max(0.5, case.rules.limits.high_low)
        stepped = case.with_part("choices", later_share=low)
        label = _("High-low: {low:share} from age {age:age}", low=low, age=life_of(stepped).step_age)
        variants.append(Variant("high_low", label, stepped))
    if chosen.partner_share == 0 and case.income.partnered:
        covered = case.with_part("choices", partner_share=0.7)
        variants.append(Variant("partner_pension", _("A partner's pension of 70%"), covered))
    return variants


def _other_ages(case: Case) -> list[float]:
    """The retirement ages to try: one and two years either way, and the AOW age."""
    person, age = case.person, max(case.retirement_age, case.age)
    wanted = {round(MONTHS * other) for other in (age - 2, age - 1, age + 1, age + 2)}
    wanted.add(round(MONTHS * case.calendar.next_start(person.aow_age)))
    return [start for start in person.possible_starts if round(MONTHS * start) in wanted and start != age]


def stresses(case: Case) -> list[Variant]:
    """The variants with a shock to equity, interest rates or inflation.

    The shocks strike around retirement, when they hurt most; for someone already retired, in the coming year.
    """
    if not life_of(case).retires_in:
        return [
            Variant("rates_fall", _("Rates fall 1 point this year, and stay lower"), case, rates_fall),
            Variant("high_inflation", _("Inflation is 6% in the next five years"), case, high_inflation),
            Variant("early_crash", _("Equity falls 40% this year"), case, early_crash),
        ]
    return [
        Variant("equity_crash", _("Equity falls 40% in the year before retirement"), case, equity_crash),
        Variant("rates_fall", _("Rates fall 1 point at retirement, and stay lower"), case, rates_fall),
        Variant("high_inflation", _("Inflation is 6% in the first five years of retirement"), case, high_inflation),
        Variant("early_crash", _("Equity falls 40% in the first year of retirement"), case, early_crash),
    ]


def age_after_early_crash(case: Case) -> float:
    """The age at the first anniversary of retirement by which `early_crash` has fully struck."""
    life = life_of(case)
    return life.first_age + 1 + bool(life.broken_share)


def equity_crash(scenarios: ScenarioSet, life: Life) -> ScenarioSet:
    """The scenarios with equity falling 40% in the year before retirement."""
    return _crash(scenarios, max(0, life.retirement_year - 1))


def early_crash(scenarios: ScenarioSet, life: Life) -> ScenarioSet:
    """The scenarios with equity falling 40% in the first scenario year that lies wholly in retirement."""
    return _crash(scenarios, life.years_to_go)


def _crash(scenarios: ScenarioSet, year: int) -> ScenarioSet:
    returns = scenarios.equity_return.copy()
    returns[year] = -0.4
    return scenarios.shocked(equity_return=returns)


def rates_fall(scenarios: ScenarioSet, life: Life) -> ScenarioSet:
    """The scenarios with all rates 1 point lower from retirement on."""
    phi = scenarios.curve.phi.copy()
    phi[:, max(1, life.retirement_year) :] += 0.01 * np.arange(1, YEARS + 1)[:, None]
    return scenarios.shocked(curve=AffineCurve(phi, scenarios.curve.psi))


def high_inflation(scenarios: ScenarioSet, life: Life) -> ScenarioSet:
    """The scenarios with 6% inflation in the first five years of retirement."""
    inflation = scenarios.inflation.copy()
    inflation[life.years_to_go : life.years_to_go + 5] = 0.06
    return scenarios.shocked(inflation=inflation)
