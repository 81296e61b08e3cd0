"""From a case to the setting that one of its contracts is projected in."""

import numpy as np

from engine.base.memo import shared
from engine.case.case import Case
from engine.contracts.contract import Contract
from engine.contracts.lifecycle import Lifecycle
from engine.contracts.model_fund import CAREER_AGES
from engine.economy.market import Market
from engine.economy.scenario_set import ScenarioSet
from engine.life.calendar import HAIR
from engine.life.life import Life
from engine.life.mortality import MortalityTable, built_in_table
from engine.life.participant import Compensation
from engine.life.setting import Accrued, Bridge, Setting


def mortality_of(case: Case) -> MortalityTable:
    return built_in_table() if case.assumptions.mortality is None else case.assumptions.mortality.table()


def life_of(case: Case) -> Life:
    return shared(Life(mortality_of(case), case.calendar, case.retirement_age).with_choices(case.choices))


def standard_setting(case: Case) -> Setting:
    """On the scheme and the costs that hold for all contracts."""
    return setting_of(case, Lifecycle(name="standard"))


def setting_of(case: Case, contract: Contract, scenarios: ScenarioSet | None = None) -> Setting:
    """With the contract's own scheme and costs, where it has them."""
    assumptions, participant = case.assumptions, case.participant
    scenarios = scenarios or assumptions.scenarios.scenario_set()
    equity_cost, fixed_income_cost, premium_cost = (
        getattr(assumptions if getattr(contract, name) is None else contract, name)
        for name in ("equity_cost", "fixed_income_cost", "premium_cost")
    )
    break_even = assumptions.break_even_inflation and scenarios.break_even is not None
    market = shared(Market(scenarios, equity_cost, fixed_income_cost, assumptions.real_wage_growth, break_even))
    scheme, life = case.scheme_of(contract), life_of(case)
    premiums, past = life.calendar.instalments(0, life.retires_in), participant.past_service_years
    bases, years = scheme.bases(participant, premiums.times), past + life.retires_in
    mean_base = (past * scheme.base_today(participant) + float(premiums.amounts @ bases)) / years if years else 0.0
    accrued, capital = _accrued(case, contract, market, life)
    compensation = scheme.compensation or Compensation()
    paid = compensation.rate * life.calendar.share_through(compensation.until, premiums.times)
    steps = scheme.rates_at(life.calendar.ages_at_year_end(premiums.times)) if scheme.premium_ladder else np.zeros(0)
    return Setting(
        market,
        life,
        capital + compensation.lump_sum,
        tuple(bases.tolist()),
        mean_base,
        float(scheme.rates_at(CAREER_AGES).mean()) if scheme.premium_ladder else scheme.premium_rate,
        case.choices.extra_premium + contract.own_extra_premium,
        premium_cost,
        case.choices.lump_sum,
        _bridge(case, market, life),
        tuple(steps.tolist()),
        tuple(paid.tolist()) if compensation.rate else (),
        compensation.lump_sum,
        accrued,
    )


def accrued_of(case: Case) -> Accrued | None:
    person = case.participant
    return Accrued(person.accrued_pension, person.accrued_pension_age) if person.accrued_pension else None


def _accrued(case: Case, contract: Contract, market: Market, life: Life) -> tuple[Accrued | None, float]:
    """The pension that stays as it was built up, and the capital with what has been converted."""
    if contract.conversion is None:
        return accrued_of(case), case.participant.capital
    return None, case.participant.capital + contract.conversion.of(accrued_of(case), market, life)


def _bridge(case: Case, market: Market, life: Life) -> Bridge | None:
    household, limits = case.household, case.rules.limits
    if not case.choices.bridge or household.aow_age <= life.first_age + HAIR:
        return None
    wages = float(market.real_wages_at(life.retires_in))
    return Bridge(household.aow_age, wages * household.aow_amount, wages * limits.bridge_allowance, limits.high_low)
