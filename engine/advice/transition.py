"""An old scheme against a new one, for one person, as if the change were made on the valuation date."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from engine.analysis.comparison import Comparison, Entry
from engine.analysis.value_for_money import market_values
from engine.base.arrays import Array
from engine.base.errors import ContractError
from engine.base.memo import scratch
from engine.base.statistics import standard_error
from engine.case.case import Case
from engine.case.projection_basis import basis_of
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.conversion import Conversion
from engine.contracts.mechanisms.model_fund import ModelFund
from engine.contracts.mechanisms.outcome import outcome_of
from engine.contracts.mechanisms.population import CAREER, CAREER_AGES, COHORTS
from engine.economy.market import Market
from engine.life.basis import ProjectionBasis
from engine.life.calendar import Payments
from engine.life.compensation import Compensation
from engine.life.participant import OwnScheme, Scheme


def old_and_new(comparison: Comparison) -> tuple[Entry, Entry] | None:
    """The outcomes of the case's two schemes. No other contract stands in for one that is hidden or refused."""
    if (pair := comparison.case.old_and_new) is None:
        return None
    old, new = (comparison.entry_of(item.id) for item in pair)
    return (old, new) if old and new else None


def prices_today(market: Market, times: Array) -> Array:
    """The present value of one euro of today's wages, paid at each time: today's curve and expected wages."""
    market = market.before_costs
    logs = np.log(market.todays_prices() * market.valued_price_levels * market.real_wages)
    return np.exp(np.interp(times, np.arange(len(logs)), logs))


def value_today(basis: ProjectionBasis, payments: Payments) -> float:
    """The present value of payments in today's wages, weighted by survival."""
    times = payments.times
    return float((payments.amounts * basis.life.own_survival(times)) @ prices_today(basis.market, times))


def premium_value(basis: ProjectionBasis) -> float:
    """The present value of the future gross premiums, with any compensation (bruto profijt)."""
    return value_today(basis, basis.earnings.scaled(basis.rates)) + basis.one_sum


@dataclass(frozen=True)
class Values:
    """The present values of one scheme's premiums and pension, and this year's own contribution."""

    premium_value: float
    pension_value: float  # on risk-neutral paths
    net_value: float  # netto profijt: that, less the market value of the premiums
    own_contribution: float  # this year

    @property
    def premiums_market_value(self) -> float:
        return self.pension_value - self.net_value


@dataclass(frozen=True)
class Effects:
    """The gross and net effect of the move (bruto and netto profijt).

    Each is new less old, over the old scheme's pension value; `None` where that is 0.
    """

    old: Values
    new: Values
    gross_effect: float | None
    net_effect: float | None
    net_effect_error: float | None


def effects(case: Case, old: Entry, new: Entry) -> Effects:
    values, nets = [], []
    for entry in (old, new):
        basis, scheme = entry.outcome.basis, case.scheme_of(entry.contract)
        paid_in, paid_out = market_values(entry.contract.terms, basis)
        nets.append(paid_out - (paid_in - basis.capital + basis.one_sum))
        own = (scheme.employee_rate + basis.extra_rate) * (basis.bases[0] if basis.bases else 0.0)
        values.append(Values(premium_value(basis), float(paid_out.mean()), float(nets[-1].mean()), own))
    before, after = values
    changes = (
        after.premium_value - before.premium_value,
        after.net_value - before.net_value,
        standard_error(nets[1] - nets[0]),
    )
    gross, net, error = (change / before.pension_value if before.pension_value > 0 else None for change in changes)
    return Effects(before, after, gross, net, error)


def split(case: Case, old: Entry, new: Entry) -> dict[str, float] | None:
    """The change in the expected lifetime pension, by cause. The parts add up, since each is one step from old to new.

    The first step has the new contract on the old premiums, and converts at the plain market value.
    """
    bare = new.contract.changed(scheme=new.contract.scheme.changed(compensation=compensation_of(case, old.contract)))
    at_par = bare.changed(conversion=bare.conversion and (old.contract.conversion or Conversion(funding_ratio=1.0)))
    first = basis_of(case.changed(scheme=_as_built_up(case, old, new)), at_par.changed(scheme=OwnScheme()))
    if not new.contract.holds_rights:  # a fund's other members stay on the new premium
        own = first.ladder_rates or (first.scheme_rate,) * len(first.bases)
        first = replace(first, scheme_rate=new.outcome.basis.scheme_rate, ladder_rates=own)
    pensions = [old.outcome.lifetime_pension.p50]
    with scratch():
        for basis in (first, basis_of(case, at_par), basis_of(case, bare)):
            try:
                pensions.append(outcome_of(new.contract, basis).lifetime_pension.p50)
            except ContractError:
                return None
    changes = (later - earlier for earlier, later in pairwise([*pensions, new.outcome.lifetime_pension.p50]))
    return dict(zip(("investment", "premium", "conversion", "compensation"), changes, strict=True))


def compensation_of(case: Case, contract: Contract) -> Compensation:
    """The compensation that a contract gives the case's participant, with their own rate out of any table."""
    return (case.scheme_of(contract).compensation or Compensation()).for_one(case.calendar)


def _as_built_up(case: Case, old: Entry, new: Entry) -> Scheme:
    """The old scheme, with its premium restated as a ladder by age if the move leaves average pay.

    An average-pay fund charges all ages alike, and spends that on each in proportion to the price of its accrual.
    """
    scheme, basis = case.scheme_of(old.contract), old.outcome.basis
    if not old.contract.accrues_by_salary or new.contract.accrues_by_salary:
        return scheme
    population = ModelFund.behind(basis).population
    prices = (population.pensions() @ basis.market.todays_prices()[:COHORTS])[:CAREER]
    rates = basis.scheme_rate * prices / population.members()[:CAREER] * population.workers() / prices.sum()
    return scheme.changed(premium_ladder=tuple(zip([0, *CAREER_AGES[1:].tolist()], rates.tolist(), strict=True)))
