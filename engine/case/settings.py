"""From a case to the setting that one of its contracts is projected in."""

from engine.case.case import Case
from engine.contracts.contract import Contract
from engine.contracts.lifecycle import Lifecycle
from engine.economy.market import Market
from engine.economy.scenario_set import ScenarioSet
from engine.life.calendar import HAIR
from engine.life.life import Life
from engine.life.mortality import MortalityTable, built_in_table
from engine.life.setting import Bridge, Setting
from engine.memo import shared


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
    rates = (scheme.premium_rate, case.choices.extra_premium + contract.own_extra_premium, premium_cost)
    exchanges = (case.choices.lump_sum, _bridge(case, market, life))
    return Setting(market, life, participant.capital, tuple(bases.tolist()), mean_base, *rates, *exchanges)


def _bridge(case: Case, market: Market, life: Life) -> Bridge | None:
    household, limits = case.household, case.rules.limits
    if not case.choices.bridge or household.aow_age <= life.first_age + HAIR:
        return None
    wages = float(market.real_wages_at(life.retires_in))
    return Bridge(household.aow_age, wages * household.aow_amount, wages * limits.bridge_allowance, limits.high_low)
