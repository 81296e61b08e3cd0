"""The ledger: income by kind, and tax by person and calendar year. Every net amount in the program comes from it.

Amounts are in today's euros, with a row for each year or period, and one column or one for each scenario. The law's
figures move with prices, so they are constant in these euros. Only the years that are asked for are worked out.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce

import numpy as np

from engine.base.blocks import TINY, Array, zeros
from engine.economy.market import Market
from engine.household.flows import KINDS, PAYS_OWN_ZVW, Flow, Kind, Source
from engine.household.person import Person
from engine.household.timeline import Periods
from engine.life.calendar import MONTHS, TimeGrid, interpolate_years

ByKind = dict[Kind, Array]


def total(parts: Iterable[Array], rows: int) -> Array:
    """The sum of arrays that broadcast, or a column of zeros if there are none. Narrow ones are added first."""
    return reduce(np.add, sorted(parts, key=np.size) or [zeros(rows, 1)])


@dataclass(frozen=True, eq=False)
class Account:
    """A person's gross income by kind, with the income tax and the Zvw that it bears."""

    gross: ByKind
    income_tax: Array
    zvw: Array

    @property
    def net(self) -> Array:
        return total(self.gross.values(), len(self.zvw)) - self.income_tax - self.zvw


@dataclass(frozen=True, eq=False)
class AverageRates:
    """A year's income tax as a share of its taxed income, and its Zvw as a share of the income that bears that."""

    income_tax: Array
    zvw: Array

    def blended(self, shares: Array) -> "AverageRates":
        """The rates for rows that each lie in these years by the given shares."""
        return AverageRates(shares @ self.income_tax, shares @ self.zvw)

    def charged_on(self, gross: ByKind) -> Account:
        taxed, own_paid = _taxed_and_own_paid(gross, len(self.zvw))
        return Account(gross, self.income_tax * taxed, self.zvw * own_paid)


@dataclass(frozen=True, eq=False)
class Ledger:
    """One person's flows in one market."""

    person: Person
    flows: tuple[Flow, ...]
    market: Market

    def price_level(self, years: Array) -> Array:
        """Each calendar year's prices over today's: 1 in the valuation year, and later those of its middle."""
        calendar, today = self.person.calendar, self.person.timeline.today
        middles = years - today + (0.5 - 0.5 / MONTHS if calendar.by_month else 0)
        return interpolate_years(self.market.price_index, np.where(years > calendar.day.year, middles, 0))

    def gross_in(self, periods: Periods) -> ByKind:
        """What is paid in each period. Months before the valuation date count at today's rates."""
        prices, rows = self.price_level(periods.years), len(periods.starts)
        paid = [(flow, flow.total_in(periods, self.market)) for flow in self.flows]
        paid = [(flow, amounts) for flow, amounts in paid if amounts.any()]
        real = [(flow, amounts / prices if flow.indexation == "none" else amounts) for flow, amounts in paid]
        return _by_kind(real, rows)

    def assessment(self, years: Array, extra_pension: Array | None = None) -> Account:
        """Whole calendar years as the tax office sees them, if need be with a one-off pension on top."""
        gross, tax = self.gross_in(Periods.of_years(years)), self.person.rules.tax
        if extra_pension is not None:
            gross["pension"] = gross["pension"] + extra_pension
        taxed, own_paid = _taxed_and_own_paid(gross, len(years))
        income_tax = tax.income_tax(taxed, gross["salary"], self.person.as_taxpayer(years))
        return Account(gross, income_tax, tax.zvw(own_paid, gross["salary"] + gross["anw"]))

    def average_rates(self, years: Array) -> AverageRates:
        assessed = self.assessment(years)
        taxed, own_paid = _taxed_and_own_paid(assessed.gross, len(years))
        return AverageRates(assessed.income_tax / (taxed + TINY), assessed.zvw / (own_paid + TINY))

    def account_in(self, periods: Periods) -> Account:
        """The income of each period, with its share of its year's tax and Zvw."""
        years = np.unique(periods.years)
        in_year = (periods.years[:, None] == years).astype(np.float32)
        return self.average_rates(years).blended(in_year).charged_on(self.gross_in(periods))

    def gross_at(self, grid: TimeGrid) -> ByKind:
        """The gross rates a year at each of the person's ages."""
        return _by_kind([(flow, flow.rate_at(grid, self.market)) for flow in self.flows], len(grid.ages))

    def rates_at(self, grid: TimeGrid) -> AverageRates:
        """The average rates of the calendar year in which each age falls."""
        years, shares = self.person.timeline.by_calendar_year(grid)
        return self.average_rates(years).blended(shares)

    def net_at(self, grid: TimeGrid) -> Array:
        """The net rate a year at each age: the gross rate, less its share of that year's tax and Zvw."""
        return self.rates_at(grid).charged_on(self.gross_at(grid)).net

    def by_source(self, grid: TimeGrid, net: bool = False) -> dict[Source, Array]:
        """The income a year from each source. A net amount has its own share of the year's tax and Zvw taken off."""
        rates, found = self.rates_at(grid) if net else None, dict[Source, Array]()
        for flow in self.flows:
            amounts = flow.rate_at(grid, self.market)
            if rates is not None:
                amounts = rates.charged_on({flow.kind: amounts}).net
            found[flow.source] = found.get(flow.source, 0) + amounts
        return found


def _by_kind(paid: list[tuple[Flow, Array]], rows: int) -> ByKind:
    return {kind: total((amounts for flow, amounts in paid if flow.kind == kind), rows) for kind in KINDS}


def _taxed_and_own_paid(gross: ByKind, rows: int) -> tuple[Array, Array]:
    """The income that is taxed, and the part of it on which the person pays Zvw."""
    own_paid = total((gross[kind] for kind in PAYS_OWN_ZVW if kind in gross), rows)
    return total([own_paid, *(gross[kind] for kind in ("salary", "anw") if kind in gross)], rows), own_paid
