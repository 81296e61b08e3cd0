"""From a case to the basis that one of its contracts is projected on."""

from collections.abc import Iterator
from dataclasses import replace
from math import ceil
from typing import NamedTuple

import numpy as np

from engine.base.memo import remembered, shared
from engine.case.case import Case
from engine.contracts.lifecycle import Lifecycle
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.conversion import Sharing
from engine.contracts.mechanisms.population import CAREER_AGES
from engine.economy.market import Market
from engine.economy.scenario_set import ScenarioSet
from engine.life.basis import Accrued, Bridge, ProjectionBasis, Salary
from engine.life.calendar import DAYS, TIME_TOLERANCE
from engine.life.compensation import Compensation
from engine.life.life import Life
from engine.life.mortality import MortalityTable
from engine.life.participant import Scheme
from engine.life.work import Phase, pension_bases, phases_of


def mortality_of(case: Case) -> MortalityTable:
    return case.assumptions.mortality.table() if case.assumptions.mortality else case.tables.mortality.table


def life_of(case: Case) -> Life:
    choices = case.choices.changed(partner_share=case.partner_share)
    return shared(Life(mortality_of(case), case.calendar, case.retirement_age).with_choices(choices))


def standard_basis(case: Case) -> ProjectionBasis:
    """The projection basis on the scheme and the costs that hold for all contracts."""
    return basis_of(case, Lifecycle(name="standard"))


def basis_of(case: Case, contract: Contract, scenarios: ScenarioSet | None = None) -> ProjectionBasis:
    """The projection basis of one contract, with its own scheme and costs where it has them."""
    assumptions = case.assumptions
    terms = _Terms(
        scheme=case.scheme_of(contract),
        equity_cost=assumptions.equity_cost if contract.equity_cost is None else contract.equity_cost,
        fixed_income_cost=(
            assumptions.fixed_income_cost if contract.fixed_income_cost is None else contract.fixed_income_cost
        ),
        premium_cost=assumptions.premium_cost if contract.premium_cost is None else contract.premium_cost,
        extra_rate=case.choices.extra_premium + contract.own_extra_premium,
        fund_pays_the_sum=contract.fund_pays_the_sum,
    )
    basis = _before_conversion(case.changed(contracts=()), terms, scenarios or assumptions.scenarios.scenario_set())
    if (conversion := contract.conversion) is None:
        return basis
    converted = conversion.capital
    if converted is None:
        converted = conversion.estimate(basis, conversion.funding_ratio or sharing_of(case, contract).shared)
    return replace(basis, capital=basis.capital + converted, accrued=None, converted=converted)


class _Terms(NamedTuple):
    """All of a contract that its projection basis depends on. A drag of anything else leaves the basis as it is."""

    scheme: Scheme
    equity_cost: float
    fixed_income_cost: float
    premium_cost: float
    extra_rate: float
    fund_pays_the_sum: bool


@remembered
def _before_conversion(case: Case, terms: _Terms, scenarios: ScenarioSet) -> ProjectionBasis:
    assumptions, participant, scheme = case.assumptions, case.participant, terms.scheme
    break_even = assumptions.break_even_inflation and scenarios.break_even is not None
    wage_growth, inflation = assumptions.real_wage_growth, assumptions.market_inflation
    market = shared(Market(scenarios, terms.equity_cost, terms.fixed_income_cost, wage_growth, break_even, inflation))
    life = life_of(case)
    premiums = life.calendar.instalments(0, life.retires_in)
    past_years = participant.past_service_years
    phases = phases_of(participant, case.stop_age)
    bases = pension_bases(phases, scheme, premiums, life.calendar)
    years = past_years + float(np.clip(life.calendar.time_of(case.stop_age), 0, life.retires_in))
    mean_base = (
        (past_years * scheme.base_today(participant) + float(premiums.amounts @ bases)) / years if years else 0.0
    )
    compensation = scheme.compensation or Compensation()
    compensation_rate = 0.0 if compensation.in_salary else compensation.rate_for(life.calendar)
    compensation_rates = compensation_rate * life.calendar.share_through(compensation.until, premiums.times)
    ladder_rates = (
        scheme.rates_at(life.calendar.ages_at_year_end(premiums.times)) if scheme.premium_ladder else np.zeros(0)
    )
    return ProjectionBasis(
        market,
        life,
        capital=participant.capital + compensation.lump_sum,
        bases=tuple(bases.tolist()),
        mean_base=mean_base,
        scheme_rate=float(scheme.rates_at(CAREER_AGES).mean()) if scheme.premium_ladder else scheme.premium_rate,
        extra_rate=terms.extra_rate,
        premium_cost=terms.premium_cost,
        lump_sum=case.choices.lump_sum,
        bridge=_bridge(case, market, life),
        ladder_rates=tuple(ladder_rates.tolist()),
        compensation=tuple(compensation_rates.tolist()) if compensation_rate else (),
        one_sum=0.0 if terms.fund_pays_the_sum else compensation.lump_sum,
        accrued=_accrued(case, market, life),
        insured_share=case.insured_partner_share,
        partner_birth_date=case.choices.partner_birth_date,
        fund_by_cohort=assumptions.fund_mortality == "cohort",
        salaries=tuple(_salaries(case, terms, phases)),
        own_stop_age=participant.stop_age,
        part_time_pension=case.choices.part_time_pension if life.retires_in else None,
    )


def old_fund_of(case: Case, contract: Contract) -> Contract | None:
    """The fund that a contract converts from: the old scheme if the case names one, or else its first fund."""
    named = case.by_id(case.transition.old)
    candidates = [named] if named and named.id != contract.id else case.contracts
    return next((item for item in candidates if item.fund_ratio is not None and not item.conversion), None)


def sharing_of(case: Case, contract: Contract) -> Sharing:
    """What the old fund can share out for this contract, whatever ratio or capital has been typed."""
    assert contract.conversion is not None
    fund = old_fund_of(case, contract)
    return contract.conversion.sharing(fund.fund_ratio if fund else None, contract.starting_reserve)


def _salaries(case: Case, terms: _Terms, phases: list[Phase]) -> Iterator[Salary]:
    """The pay in each phase of work. A salary beside a pension in payment is a past one, unless it has an own end.

    The own premium comes off until the pension starts, and compensation in salary comes on top.
    """
    participant, calendar, scheme = case.participant, case.calendar, terms.scheme
    if not (participant.salary and (case.can_still_choose or participant.stop_age is not None)):
        return
    years = np.arange(max(0, ceil(calendar.time_of(case.stop_age))) + 1)
    first_age = max(case.retirement_age, calendar.age)
    own_rate = scheme.employee_rate + terms.extra_rate
    compensation = scheme.compensation or Compensation()
    compensated_until = float(calendar.age_at(((compensation.until - calendar.day).days + 1) / DAYS))
    for phase in (phase for phase in phases if phase.worker.part_time):
        gross = participant.salary * phase.worker.part_time * (1 + participant.career_growth) ** years
        bases = scheme.bases(phase.worker, years)
        in_scheme_until = min(phase.end_age, first_age)
        parts = [
            (phase.start_age, in_scheme_until, np.maximum(gross - own_rate * bases, 0)),
            (max(phase.start_age, first_age), phase.end_age, gross),
        ]
        if compensation.in_salary:
            start, end = max(phase.start_age, calendar.age), min(in_scheme_until, compensated_until)
            parts.append((start, end, compensation.rate_for(calendar) * bases))
        yield from (Salary(start, end, tuple(amounts.tolist())) for start, end, amounts in parts if start < end)


def _accrued(case: Case, market: Market, life: Life) -> Accrued | None:
    """The pension built up, as a level pension; `None` if there is none.

    A high-low pension in payment is stated as it is paid today, and counts as the level one of equal value.
    """
    amount = case.participant.accrued_pension
    if case.is_paid_already and life.later_share != 1:
        prices = market.todays_prices()
        level = replace(life, later_share=1.0)
        today = float(life.shape(life.calendar.at(life.first_age))[0])
        amount *= life.price_today(prices) / level.price_today(prices) / today
    return Accrued(amount, case.participant.accrued_pension_age) if amount else None


def _bridge(case: Case, market: Market, life: Life) -> Bridge | None:
    """The bridge to AOW; `None` unless it is chosen and the pension starts before AOW."""
    person, limits = case.person, case.rules.limits
    if not case.choices.bridge or person.aow_age <= life.first_age + TIME_TOLERANCE:
        return None
    wages = float(market.real_wages_at(life.retires_in))
    return Bridge(person.aow_age, wages * person.aow_amount, wages * limits.bridge_allowance, limits.high_low)
