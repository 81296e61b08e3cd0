"""A fund's 15-year recovery plan, in the form of appendix K of the Commissie Parameters 2014.

It is the average-pay fund on the deterministic scenario. As in that appendix, liabilities are discounted before
costs, and the premium that counts is a little above the cost of accrual. Workers are indexed with wages and
others with prices, so rights are kept by cohort. Each effect is the change in the funding ratio that one event would
make by itself; what they do to each other is the rest.
"""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from engine.base.arrays import TINY, Array
from engine.contracts.mechanisms.model_fund import ModelFund
from engine.contracts.mechanisms.population import CAREER, COHORTS, SERVICE

PLAN_YEARS = 15


class SteeredFund(Protocol):
    """The terms and rules of a fund that a recovery plan needs. `Ftk` describes each."""

    accrual_rate: float
    funding_ratio: float
    return_share: float
    rate_hedge: float
    cut_below: float
    plan_premium_ratio: float | None
    plan_other_losses: float

    def valuation_prices(self, logs: Array) -> Array:
        """The discount factors for its liabilities, from log prices by maturity."""

    def steer(self, ratio: Array, years_short: Array) -> tuple[Array, Array, Array]:
        """The share of inflation granted, where rights are cut instead, and the new count of years short."""

    def catch_up(self, assets: Array, liabilities: Array, full_liabilities: Array) -> Array:
        """The share of the missed indexation that is made good."""


@dataclass(frozen=True)
class PlanYear:
    """One year of a plan: the funding ratio at its start and end, what moves it, and what is assumed."""

    year: int
    start: float
    premium: float  # M1
    pensions: float  # M2
    indexation: float  # M3
    rates: float  # M4
    investment: float  # M5
    end: float
    workers_indexation: float
    others_indexation: float
    investment_return: float
    required_interest: float

    @property
    def rest(self) -> float:
        """M6: the change in the funding ratio that the five separate effects leave unexplained."""
        return self.end - self.start - (self.premium + self.pensions + self.indexation + self.rates + self.investment)


def recovery_plan(contract: SteeredFund, fund: ModelFund) -> list[PlanYear]:
    """The plan year by year, on the first scenario of the fund's market."""
    market = fund.market
    population = fund.population
    working = np.arange(COHORTS) < CAREER

    def annuities(year: int) -> Array:
        """The value of a pension of 1 for all members of each cohort."""
        logs = market.before_costs.log_prices(year, slice(COHORTS))[:, 0].astype(float)
        return population.pensions(year) @ contract.valuation_prices(logs)

    rights = contract.accrual_rate * SERVICE
    plan = []
    years_short = np.zeros(())
    full = rights.copy()
    assets = contract.funding_ratio * float(rights @ annuities(0))
    for year in range(PLAN_YEARS):
        value = annuities(year)
        wages = float(market.wage_index[year, 0])
        cash = float(market.before_costs.cash[year, 0])
        owed = max(float(rights @ value), TINY)
        ratio = assets / owed
        before = rights
        if year:
            growth = [
                max(0.0, index[year, 0] / index[year - 1, 0] - 1) for index in (market.wage_index, market.price_index)
            ]
            ambition = np.where(working, *growth)
            granted, cut, years_short = contract.steer(np.array(ratio), years_short)
            rights = rights * (ratio / contract.cut_below if cut else 1 + granted * ambition)
            full = full * (1 + ambition)
            rights = rights + contract.catch_up(np.array(assets), rights @ value, full @ value) * (full - rights)
        indexed = max(float(rights @ value), TINY)
        changes = [
            float((rights - before)[group] @ value[group] / max(float(before[group] @ value[group]), TINY))
            for group in (working, ~working)
        ]
        accrual = contract.accrual_rate * wages * working
        premium = fund.premium_rate * population.workers(year) * wages
        paid = float(rights @ population.pensions(year)[:, 0])
        accrued = float(accrual @ value)
        if contract.plan_premium_ratio is not None:
            premium = min(premium, contract.plan_premium_ratio * accrued)
        rights = np.concatenate([[0], (rights + accrual)[:-1]])  # everyone ages a year
        full = np.concatenate([[0], (full + accrual)[:-1]])
        owed_later = max(float(rights @ annuities(year + 1)), TINY)
        earned = float(market.cash[year, 0] + contract.return_share * market.equity_excess[year, 0])
        invested = assets + premium - paid
        expected = (indexed + accrued - paid) * cash
        hedge_result = contract.rate_hedge * (owed_later - expected)  # 0 where rates follow the forwards
        earned += hedge_result / max(invested, TINY)
        assets_later = max(0.0, invested * earned - contract.plan_other_losses * owed_later)
        plan.append(
            PlanYear(
                year=int(population.start_year) + year,
                start=ratio,
                premium=(assets + premium) / (owed + accrued) - ratio,
                pensions=(assets - paid) / max(owed - paid, TINY) - ratio,
                indexation=assets / indexed - ratio,
                rates=ratio * (expected / owed_later - 1),
                investment=ratio * (earned / cash - 1),
                end=assets_later / owed_later,
                workers_indexation=changes[0],
                others_indexation=changes[1],
                investment_return=earned - 1,
                required_interest=cash - 1,
            )
        )
        assets = assets_later
    return plan
