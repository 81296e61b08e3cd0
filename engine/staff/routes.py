"""The employer's five routes to the new law, and what each costs. None of this needs a scenario."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from engine.advice.transition import prices_today
from engine.base.arrays import Array
from engine.base.inputs import Points
from engine.base.text import Text, _
from engine.case.case import Case
from engine.case.staff import Staff
from engine.economy.market import Market
from engine.life.compensation import Compensation
from engine.life.ladder import on_ladder
from engine.life.participant import Scheme
from engine.staff.payroll import Cohorts, Horizon, Payroll, payroll_of

Route = Literal["old", "flat", "compensated", "salary", "kept_ladder"]
ROUTES: dict[Route, Text] = {
    "old": _("As now"),
    "flat": _("Flat premium"),
    "compensated": _("Flat, compensation in pension"),
    "salary": _("Flat, compensation in salary"),
    "kept_ladder": _("Ladder kept for present staff"),
}
CASH_YEARS = 10


@dataclass(frozen=True)
class Cost:
    """What the employer pays on one route, after own contributions and in today's euros."""

    by_year: dict[int, float]
    first_year: float  # twelve months
    present_value: float  # until the last present employee retires

    @property
    def total(self) -> float:
        """The cash of the first ten calendar years."""
        return sum(list(self.by_year.values())[:CASH_YEARS])


@dataclass(frozen=True, eq=False)
class Costing:
    """Prices the routes for one staff, between an old and a new scheme. Its flows are by premium date."""

    case: Case
    staff: Staff
    horizon: Horizon
    market: Market
    old: Scheme
    new: Scheme

    @property
    def turnover(self) -> Points:
        rates = self.staff.turnover
        return rates if isinstance(rates, tuple) else ((0, rates),)

    @cached_property
    def prices(self) -> Array:
        return prices_today(self.market, self.horizon.times)

    @cached_property
    def is_compensated(self) -> Array:
        """How much of each premium's period lies within the time in which compensation is paid."""
        return self.horizon.calendar.share_through((self.new.compensation or Compensation()).until, self.horizon.times)

    def costs(self, table: Points) -> dict[Route, Cost]:
        """The cost of each route, with this compensation by age on the two that have one."""
        flat = self._premiums(self.new, self._everyone(self.new))
        kept = self._premiums(self.old, [self._payroll(self.old).present(self.turnover)])
        flows: dict[Route, Array] = {
            "old": self._premiums(self.old, self._everyone(self.old)),
            "flat": flat,
            "compensated": flat + self.in_the_pension(table),
            "salary": flat + self.in_salary(table),
            "kept_ladder": kept + self._premiums(self.new, self._newcomers(self.new)),
        }
        return {route: self.cost_of(flow) for route, flow in flows.items()}

    def cost_of(self, flow: Array) -> Cost:
        return Cost(self.horizon.by_year(flow, self.market), self._in_first_year(flow), float(flow @ self.prices))

    def in_the_pension(self, table: Points) -> Array:
        """The compensation as an extra premium. Newcomers get what their age on the day of the change gives."""
        paid = sum(on_ladder(table, group.ages_today) @ group.bases for group in self._everyone(self.new))
        return paid * self.is_compensated

    def in_salary(self, table: Points) -> Array:
        """The compensation as gross salary, for present staff only, with the employer's charges on it."""
        workforce = self.horizon.workforce
        dates = slice(np.count_nonzero(self.is_compensated))
        bases = self._payroll(self.new).stayers(self.turnover)[:, dates]
        rates = on_ladder(table, workforce.whole_ages)
        charged_rates = self._charged(rates, self.horizon.salaries[:, dates])
        gross, charged = np.zeros((2, len(self.horizon.times)))
        gross[dates] = rates @ bases
        charged[dates] = (charged_rates * bases).sum(axis=0)
        return (gross + self.staff.employer_charges * charged) * self.is_compensated

    @property
    def bases_today(self) -> Array:
        """Each person's pension base a year in the new scheme."""
        return self._payroll(self.new).bases_today

    @property
    def compensated_values(self) -> Array:
        """The present value of the pension bases over which each person is compensated, for as long as they stay."""
        return self._payroll(self.new).stayers(self.turnover) @ (self.prices * self.is_compensated)

    def charges_today(self, table: Points) -> Array:
        """The employer's charges a year on each person's compensation in salary."""
        rates = on_ladder(table, self.horizon.workforce.whole_ages)
        salaries = self.horizon.workforce.salaries[:, None]
        return self.staff.employer_charges * self._charged(rates, salaries)[:, 0] * self.bases_today

    def _charged(self, rates: Array, salaries: Array) -> Array:
        """The part of each person's compensation rate that bears charges, which stop at the highest insured wage."""
        workforce = self.horizon.workforce
        bases = self._payroll(self.new).yearly_bases(salaries)
        wages = salaries * workforce.working_times[:, None] - self.new.employee_rate * bases
        room = np.maximum(self.case.rules.tax.zvw_limit - wages, 0)
        return np.minimum(rates[:, None], room / np.maximum(bases, 1))

    @cached_property
    def cost_neutral_rate(self) -> float | None:
        """The flat rate that gives the old scheme's total premium in the first twelve months; `None` without a base."""
        whole = self.old.changed(employee_rate=0.0)
        return self._rate_for(self._in_first_year(self._premiums(whole, self._everyone(self.old))))

    @property
    def budget_rate(self) -> float | None:
        """The flat rate at which the employer pays the budget for the first twelve months, if there is one."""
        budget = self.staff.premium_budget
        own_share = None if budget is None else self._rate_for(budget)
        return None if own_share is None else own_share + self.new.employee_rate

    def _rate_for(self, amount: float) -> float | None:
        bases = self._in_first_year(sum(group.bases.sum(axis=0) for group in self._everyone(self.new)))
        return amount / bases if bases > 0 else None

    def _in_first_year(self, flow: Array | int) -> float:
        horizon = self.horizon
        return float((flow * self.market.real_wages_at(horizon.times)) @ horizon.is_first_year)

    def _payroll(self, scheme: Scheme) -> Payroll:
        return payroll_of(self.horizon, scheme)

    def _newcomers(self, scheme: Scheme) -> list[Cohorts]:
        payroll = self._payroll(scheme)
        return (
            [payroll.successors(self.turnover), payroll.starters(self.staff.starting_age)] if self.staff.replace else []
        )

    def _everyone(self, scheme: Scheme) -> list[Cohorts]:
        return [self._payroll(scheme).present(self.turnover), *self._newcomers(scheme)]

    def _premiums(self, scheme: Scheme, groups: list[Cohorts]) -> Array:
        """The employer's part of these groups' premiums."""
        flow = np.zeros(len(self.horizon.times))
        for group in groups:
            rates = np.maximum(scheme.rates_at(group.ladder_ages) - scheme.employee_rate, 0)
            flow += (rates * group.bases).sum(axis=0)
        return flow
