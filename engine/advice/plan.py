"""The plan: the ledger of every calendar year against the needs, and whether the income is enough.

Amounts are in today's euros.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from math import floor
from typing import Literal

import numpy as np

from engine.base.arrays import Array, column
from engine.base.statistics import fan
from engine.household.booking import BookedPeriod, BookedYear
from engine.household.finances import Finances
from engine.household.flows import KINDS, Kind
from engine.household.household import PARTICIPANT
from engine.household.tax_year import Gross
from engine.household.timeline import date_at
from engine.life.calendar import MONTHS

Verdict = Literal["yes", "probably", "no"]
SURE, PROBABLE = 0.95, 0.75  # shares of the scenarios
ENOUGH_UNTIL_AGE, FEWEST_YEARS = 85, 10
SAVINGS_WEIGHT = 0.02  # what a euro of savings counts for beside a euro of a year's income


def last_year_judged(finances: Finances) -> int:
    """The last year that must have no shortfall: that in which the younger partner, or the survivor, turns 85.

    It lies at least ten years after today, and after a chosen death.
    """
    household = finances.household
    start = household.chosen_death.position if household.chosen_death else household.timeline.today
    at_85 = household.longest_lived.timeline.year_of(ENOUGH_UNTIL_AGE)
    return min(max(at_85, floor(start) + FEWEST_YEARS), finances.last_year)


def for_a_verdict(finances: Finances) -> Finances:
    """The same finances, with one run through the judged years behind all that is read from them."""
    return replace(finances, books_through=last_year_judged(finances))


def share_never_short(years: Iterable[BookedYear], at_least: float = 0.0) -> float:
    """The share of the scenarios in which none of these years is short. It stops once that is below `at_least`."""
    is_short, share = np.zeros(1, bool), 1.0
    for year in years:
        is_short = is_short | year.is_short
        if (share := np.count_nonzero(~is_short) / len(is_short)) < at_least:
            break
    return share


def chance_enough(finances: Finances) -> float | None:
    """The share of the scenarios without a shortfall; `None` without needs, or while a partner's income is unknown."""
    return share_never_short(finances.booked(last_year_judged(finances))) if finances.budget.needs else None


def verdict_on(chance: float | None) -> Verdict | None:
    if chance is None:
        return None
    return "yes" if chance >= SURE else "probably" if chance >= PROBABLE else "no"


def short_from(period: BookedPeriod, drawn: float, wanted: float) -> float:
    """The position in a period from which it is short: its start, or the month in which the savings run out."""
    return max(period.start, floor(MONTHS * (period.start + period.length * drawn / wanted) + 0.01) / MONTHS)


@dataclass(frozen=True)
class Account:
    """One person's year. A lump sum counts as pension."""

    gross: dict[Kind, float]
    income_tax: float
    zvw: float


@dataclass(frozen=True)
class Year:
    """One calendar year of one scenario. The valuation year holds only what comes after the valuation date."""

    year: int
    price_level: float
    people: list[Account]
    zorgtoeslag: float
    huurtoeslag: float
    needs: float
    savings: float  # at its start
    from_savings: float
    shortfall: float

    @property
    def net(self) -> float:
        own = sum(sum(item.gross.values()) - item.income_tax - item.zvw for item in self.people)
        return own + self.zorgtoeslag + self.huurtoeslag


@dataclass(frozen=True, eq=False)
class Plan:
    """All years of a household, through the one in which the younger partner, or the survivor, turns 100."""

    finances: Finances

    @cached_property
    def booked(self) -> list[BookedYear]:
        return self.finances.booked(self.finances.last_year)

    @cached_property
    def net(self) -> Array:
        """The net income by year and scenario, a lump sum included."""
        return np.array(np.broadcast_arrays(*(year.net for year in self.booked)))

    @cached_property
    def middle_scenario(self) -> int:
        """The scenario whose net income, and to a lesser degree its savings, stay closest to each year's median."""
        savings = (SAVINGS_WEIGHT * year.assets.total for year in self.booked)
        paths = np.array(np.broadcast_arrays(*self.net, *savings))
        distances = paths - column(fan(paths)[1])
        return int(np.argmin(np.einsum("ij,ij->j", distances, distances)))

    @cached_property
    def middle_years(self) -> list[Year]:
        """The ledger of the middle scenario."""
        return [self._year(booked) for booked in self.booked]

    @property
    def first_shortfall(self) -> date | None:
        """The day from which the middle scenario is first short."""
        for year in (year for year in self.booked if self._middle(year.is_short)):
            for period in (period for period in year.periods if self._middle(period.shortfall) > 0):
                position = short_from(period, self._middle(period.drawn), self._middle(period.wanted))
                return max(date_at(position), self.finances.household.timeline.calendar.day)
        return None

    def _year(self, booked: BookedYear) -> Year:
        middle, periods, assessment, lump_sum = self._middle, booked.periods, booked.assessment, booked.lump_sum
        length = sum(period.length for period in periods)
        return Year(
            year=booked.year,
            price_level=middle(booked.taxed.price_level),
            people=[self._account(booked, place, length) for place in range(len(booked.taxed.gross))],
            zorgtoeslag=length * middle(assessment.zorgtoeslag) + (middle(lump_sum.zorgtoeslag) if lump_sum else 0),
            huurtoeslag=length * middle(assessment.huurtoeslag) + (middle(lump_sum.huurtoeslag) if lump_sum else 0),
            needs=sum(period.needs for period in periods),
            savings=middle(booked.assets.total),
            from_savings=sum(middle(period.drawn) for period in periods),
            shortfall=middle(booked.is_short) * sum(middle(period.shortfall) for period in periods),
        )

    def _account(self, booked: BookedYear, place: int, length: float) -> Account:
        """One person's income in the booked periods of a year, with their share of its tax."""
        middle, taxed, lump_sum = self._middle, booked.taxed, booked.lump_sum
        rows = slice(booked.periods[0].row, None)
        gross = Gross({kind: paid[rows].sum(axis=0) for kind, paid in taxed.gross_by_period[place].by_kind.items()})
        rates = taxed.average_rates[place]
        evenly = booked.assessment.income_tax[place] - taxed.tax_on_income[place]
        amounts = {kind: middle(gross.of_kinds(kind)) for kind in KINDS}
        income_tax = middle(rates.income_tax) * middle(gross.taxed) + length * middle(evenly)
        zvw = middle(rates.zvw) * middle(gross.own_paid)
        if lump_sum is not None:
            income_tax += middle(lump_sum.income_tax[place])
            if place == PARTICIPANT:
                amounts["pension"] += middle(lump_sum.gross)
                zvw += middle(lump_sum.zvw)
        return Account(amounts, income_tax, zvw)

    def _middle(self, amounts: Array) -> float:
        return float(amounts[self.middle_scenario if len(amounts) > 1 else 0])
