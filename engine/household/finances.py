"""A participant's whole income under one contract. Amounts are in today's euros, with a column for each scenario."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import inf

import numpy as np

from engine.base.blocks import Array, as_float32, column, zeros
from engine.base.memo import remembered
from engine.base.statistics import Spread, fan, spread
from engine.contracts.mechanisms.outcome import Outcome
from engine.household.flows import Flow, flows_of
from engine.household.income import View
from engine.household.ledger import Account, Ledger, total
from engine.household.person import Person
from engine.household.savings import Deposit, Savings, deficits, drawn_down, periods_between_changes, summed_by_year
from engine.household.timeline import Periods, Timeline
from engine.life.basis import ProjectionBasis
from engine.life.calendar import MONTHS, TIME_TOLERANCE, TimeGrid
from engine.life.participant import OLDEST


@dataclass(frozen=True)
class Finances:
    """A person and an outcome, read in one view: this scheme alone, the gross total or the net total."""

    person: Person
    outcome: Outcome
    view: View

    @cached_property
    def ledger(self) -> Ledger:
        return Ledger(self.person, flows_of(self.person, self.outcome), self.outcome.basis.market)

    def income_at(self, grid: TimeGrid) -> Array:
        """The income a year at each age of retirement. A net total has what savings add until AOW."""
        if self.view == "scheme":
            return self.outcome.pension_at(grid)
        if self.view == "gross":
            return total(self.ledger.gross_at(grid).values(), len(grid.ages))
        return self.with_savings(grid, self.ledger.net_at(grid))

    def with_savings(self, grid: TimeGrid, net: Array) -> Array:
        """A net income at each age, with what savings add to it until AOW."""
        before_aow = 1 - grid.share_from(self.person.aow_age)
        if not before_aow.any():
            return net
        added = self.from_savings_at(grid, net)
        return net + (column(before_aow) * added if self.person.income.needs else added)

    @property
    def headline_age(self) -> float:
        return self.person.headline_age(self.outcome.basis, self.view)

    @property
    def headline(self) -> Array:
        """The income at the headline age, in each scenario."""
        return self.income_at(self.person.calendar.at(self.headline_age))[0]

    @remembered
    def sorted_headline(self) -> Array:
        return np.sort(self.headline)

    @remembered
    def headline_spread(self) -> Spread:
        return spread(self.sorted_headline())

    @remembered
    def expected_at(self, age: float) -> float:
        """The median income at one age."""
        return spread(self.income_at(self.person.calendar.at(age))[0]).p50

    @remembered
    def fan_by_birthday(self) -> Array:
        """The three percentiles of the income on the retirement date, and on each birthday after it."""
        return fan(self.income_at(self.outcome.birthdays))

    def lifetime_income(self) -> float:
        """The median income of a retirement's average year."""
        life = self.outcome.life
        if self.view == "scheme":
            return self.outcome.lifetime_pension.p50
        return spread(as_float32(life.alive / life.alive.sum()) @ self.income_at(life.retirement)).p50

    @property
    def retirement_year(self) -> int:
        return self.person.timeline.year_of(self.outcome.life.first_age)

    @cached_property
    def lump_sum(self) -> Account | None:
        """The lump sum, with what it adds to the tax and Zvw of its year.

        Without a salary, that year's earlier months are taken to have had the income that starts on the date.
        """
        if not self.outcome.basis.lump_sum:
            return None
        ledger, gross = self.ledger, self.outcome.exchanged.lump_sum[None]
        if not self.outcome.basis.salaries:
            ledger = replace(ledger, flows=tuple(map(self._paid_before_the_date_too, ledger.flows)))
        year = np.array([self.retirement_year])
        without, taken = ledger.assessment(year), ledger.assessment(year, gross)
        return Account({"pension": gross}, taken.income_tax - without.income_tax, taken.zvw - without.zvw)

    def _paid_before_the_date_too(self, flow: Flow) -> Flow:
        starts_on_the_date = abs(flow.start_age - self.outcome.life.first_age) < TIME_TOLERANCE
        return replace(flow, start_age=-inf) if starts_on_the_date else flow

    @property
    def years(self) -> Array:
        """The calendar years from the valuation date through the hundredth birthday."""
        last = max(self.person.timeline.year_of(OLDEST), self.retirement_year)
        return np.arange(self.person.calendar.day.year, last + 1)

    @property
    def needs_start(self) -> float:
        """The position from which needs count: today, or the retirement date if the income until then is unknown."""
        timeline = self.person.timeline
        return timeline.today if self.outcome.basis.salaries else timeline.position_of(self.outcome.life.first_age)

    def savings(self, last_year: int) -> Savings:
        """The savings through a year. They fill what is short of the needs, or else are spent evenly until AOW."""
        income, timeline = self.person.income, self.person.timeline
        years = np.arange(self.person.calendar.day.year, last_year + 1)
        deposit = Deposit(self.retirement_year, self.lump_sum.net[0]) if self.lump_sum else None
        wanted = zeros(len(years), 1)
        if income.needs:
            periods = periods_between_changes(self.ledger, self.needs_start, last_year)
            wanted = summed_by_year(deficits(self.ledger, income.needs, periods), periods, years)
        elif self.person.months_without_aow(self.outcome.life):
            start, end = map(timeline.position_of, (self.outcome.life.first_age, self.person.aow_age))
            wanted = column(income.savings * Periods.of_years(years).within(start, end).lengths / (end - start))
        return drawn_down(income.savings, wanted, years, deposit)

    def from_savings_at(self, grid: TimeGrid, net: Array) -> Array:
        """What savings add, as a rate a year, to the net income at each age."""
        income, months = self.person.income, self.person.months_without_aow(self.outcome.life)
        if not income.needs:
            rate = MONTHS * income.savings / months if months else 0.0
            return column(rate * (1 - grid.share_from(self.person.aow_age)))
        if not (income.savings or self.lump_sum):
            return zeros(len(grid.ages), 1)
        years, shares = self.person.timeline.by_calendar_year(grid)
        share_met = self.savings(int(years[-1])).share_met[years - self.person.calendar.day.year]
        return (shares @ share_met) * np.maximum(income.needs - net, 0)


def projected_through(basis: ProjectionBasis, age: float, view: View) -> ProjectionBasis:
    """The basis with only the years that the income at this age needs. Its tax needs the rest of its year too."""
    calendar, timeline = basis.life.calendar, Timeline(basis.life.calendar)
    time = float(calendar.time_of(age))
    if view == "net" and calendar.by_month:
        time = max(time, timeline.year_of(age) + 1 - timeline.today)
    return replace(basis, needed_until=time)
