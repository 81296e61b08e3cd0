"""The plan: the ledger of every calendar year against the needs, and whether the income is enough.

Amounts are in today's euros, with a row for each year and a column for each scenario.
"""

from bisect import bisect_left
from dataclasses import dataclass
from datetime import date
from functools import cache, cached_property
from typing import Literal

import numpy as np

from engine.advice.trial import trial
from engine.base.blocks import Array, column
from engine.base.memo import scratch
from engine.base.progress import report_progress
from engine.base.statistics import fan
from engine.base.text import _
from engine.case.case import Case
from engine.case.household import finances_of
from engine.contracts.mechanisms.contract import Contract
from engine.household.finances import Finances
from engine.household.flows import KINDS, Kind
from engine.household.ledger import Account
from engine.household.savings import Savings, deficits, periods_between_changes
from engine.household.timeline import Periods, date_at

Verdict = Literal["yes", "probably", "no"]
SURE, PROBABLE = 0.95, 0.75  # shares of the scenarios
ENOUGH_UNTIL_AGE, FEWEST_YEARS = 85, 10
NEGLIGIBLE = 6.0  # a year; a smaller shortfall rounds to 0 euros a month


@dataclass(frozen=True)
class Year:
    """One calendar year of one scenario. The valuation year holds only what comes after the valuation date."""

    year: int
    price_level: float
    gross: dict[Kind, float]  # a lump sum counts as pension
    income_tax: float
    zvw: float
    needs: float
    savings: float  # at its start
    from_savings: float
    shortfall: float

    @property
    def net(self) -> float:
        return sum(self.gross.values()) - self.income_tax - self.zvw


@dataclass(frozen=True, eq=False)
class Plan:
    finances: Finances
    years: Array

    @cached_property
    def regular(self) -> Account:
        """The income from the valuation date on, without a lump sum."""
        periods = Periods.of_years(self.years).within(self.finances.person.timeline.today)
        return self.finances.ledger.account_in(periods)

    @cached_property
    def net(self) -> Array:
        """The net income, a lump sum included."""
        if (lump_sum := self.finances.lump_sum) is None:
            return self.regular.net
        return self.regular.net + column(self.years == self.finances.retirement_year) * lump_sum.net

    @cached_property
    def needs(self) -> Array:
        periods = Periods.of_years(self.years).within(self.finances.needs_start)
        return column((self.finances.person.income.needs or 0.0) * periods.lengths)

    @cached_property
    def savings(self) -> Savings:
        return self.finances.savings(int(self.years[-1]))

    @cached_property
    def shortfall(self) -> Array:
        """What the months of each year lack after savings. A surplus in its other months is spent."""
        if not self.finances.person.income.needs:
            return np.zeros_like(self.needs)
        lacking = self.savings.wanted - self.savings.drawn
        return np.where(lacking > NEGLIGIBLE, lacking, 0)

    @property
    def chance_enough(self) -> float | None:
        """The share of the scenarios without a shortfall. It needs the needs, and is unknown beside a partner."""
        if not has_verdict(self.finances):
            return None
        counted = self.years <= last_year_judged(self.finances)
        return float(np.mean(~self.shortfall[counted].any(axis=0)))

    @property
    def verdict(self) -> Verdict | None:
        if (chance := self.chance_enough) is None:
            return None
        return "yes" if chance >= SURE else "probably" if chance >= PROBABLE else "no"

    @cached_property
    def middle_scenario(self) -> int:
        """The scenario whose net income stays closest to the median of each year."""
        distances = self.net - column(fan(self.net)[1])
        return int(np.argmin(np.einsum("ij,ij->j", distances, distances)))

    @cached_property
    def middle_years(self) -> list[Year]:
        """The ledger of the middle scenario."""
        regular, lump_sum = self.regular, self.finances.lump_sum
        gross = {kind: self._in_the_middle(regular.gross[kind]) for kind in KINDS}
        tax, zvw = self._in_the_middle(regular.income_tax), self._in_the_middle(regular.zvw)
        if lump_sum is not None:
            is_its_year = self.years == self.finances.retirement_year
            gross["pension"] += is_its_year * self._in_the_middle(lump_sum.gross["pension"])
            tax += is_its_year * self._in_the_middle(lump_sum.income_tax)
            zvw += is_its_year * self._in_the_middle(lump_sum.zvw)
        prices = self._in_the_middle(self.finances.ledger.price_level(self.years))
        balance, drawn = self._in_the_middle(self.savings.balance), self._in_the_middle(self.savings.drawn)
        shortfall = self._in_the_middle(self.shortfall)
        return [
            Year(
                year=year,
                price_level=float(prices[row]),
                gross={kind: float(amounts[row]) for kind, amounts in gross.items()},
                income_tax=float(tax[row]),
                zvw=float(zvw[row]),
                needs=float(self.needs[row, 0]),
                savings=float(balance[row]),
                from_savings=float(drawn[row]),
                shortfall=float(shortfall[row]),
            )
            for row, year in enumerate(self.years.tolist())
        ]

    @property
    def first_shortfall(self) -> date | None:
        """In the middle scenario's first year with a shortfall, the day from which income is below the needs."""
        finances = self.finances
        if (year := next((item.year for item in self.middle_years if item.shortfall), None)) is None:
            return None
        periods = periods_between_changes(finances.ledger, max(year, finances.needs_start), year)
        lacking = self._in_the_middle(deficits(finances.ledger, finances.person.income.needs or 0.0, periods))
        return max(date_at(periods.starts[np.argmax(lacking > 0)]), finances.person.calendar.day)

    def _in_the_middle(self, amounts: Array) -> Array:
        return amounts[:, self.middle_scenario if amounts.shape[1] > 1 else 0].astype(float)


def plan_of(finances: Finances) -> Plan:
    """The plan through the year of the hundredth birthday."""
    return Plan(finances, finances.years)


def has_verdict(finances: Finances) -> bool:
    return bool(finances.person.income.needs) and not finances.person.income.partnered


def last_year_judged(finances: Finances) -> int:
    """The last year that must be without a shortfall: that of age 85, and at least ten years from now."""
    person = finances.person
    return min(
        max(person.timeline.year_of(ENOUGH_UNTIL_AGE), person.calendar.day.year + FEWEST_YEARS), finances.years[-1]
    )


def earliest_stops(case: Case, contract: Contract, finances: Finances) -> tuple[float | None, float | None]:
    """The earliest retirement ages at which the verdict is "yes", and at least "probably". Working on never hurts."""
    ages = case.person.possible_starts if case.can_still_choose and has_verdict(finances) else []
    last_year = last_year_judged(finances)
    years, last_age = finances.years[finances.years <= last_year], case.person.timeline.first_age_in(last_year)

    @cache
    def chance_at(age: float) -> float:
        report_progress(_("Trying other dates"), min(1.0, chance_at.cache_info().currsize / 12))
        moved = case.retiring_at(age)
        with scratch():
            outcome = trial(moved, contract, last_age)
            return (outcome and Plan(finances_of(moved, outcome), years).chance_enough) or 0.0

    def earliest(wanted: float) -> float | None:
        place = bisect_left(ages, wanted, key=chance_at)
        return ages[place] if place < len(ages) else None

    return earliest(SURE), earliest(PROBABLE)
