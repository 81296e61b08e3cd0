"""A household's whole income under one contract. Amounts are in today's euros, with a column for each scenario."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from engine.base.arrays import TINY, Array, as_float32, column, zeros
from engine.base.memo import remembered
from engine.base.statistics import Spread, fan, median, spread
from engine.contracts.mechanisms.outcome import Outcome
from engine.household.booking import BookedYear, Extra, Intentions, LumpSum, booked_years
from engine.household.budget import Budget
from engine.household.flows import Source
from engine.household.household import PARTICIPANT, Household
from engine.household.income import View
from engine.household.ledger import Ledger, ledger_of
from engine.household.milestones import Milestones
from engine.household.tax_year import NO_ASSETS, AverageRates, Gross, TaxYear, lowest_asset_limit, total
from engine.household.timeline import Periods, Timeline, years_touched
from engine.law.savings_tax import Assets
from engine.life.basis import ProjectionBasis
from engine.life.calendar import TIME_TOLERANCE, TimeGrid

STEP = 1_000.0  # a year; the extra pension on which the share that is kept is measured


@dataclass(frozen=True)
class Finances:
    """A household and the participant's outcome, in one view: this scheme alone, the gross total or the net total."""

    household: Household
    budget: Budget
    outcome: Outcome
    view: View
    books_through: int = 0  # a year; a page that needs it anyway has all earlier ones from the same run

    @cached_property
    def ledger(self) -> Ledger:
        return ledger_of(self.household, self.outcome)

    @cached_property
    def milestones(self) -> Milestones:
        return Milestones(self.household, self.outcome.basis)

    def income_at(self, grid: TimeGrid) -> Array:
        """The income a year at each of the participant's ages. A net total has what savings add until AOW."""
        if self.view == "scheme":
            return self.outcome.pension_at(grid)
        if self.view == "gross":
            return self._for_each_scenario(total(self.gross_at(grid).values()))
        return self.with_savings(grid, self.net_at(grid))

    def _for_each_scenario(self, amounts: Array) -> Array:
        return np.broadcast_to(amounts, (len(amounts), self.outcome.basis.market.count))

    def gross_at(self, grid: TimeGrid) -> dict[Source, Array]:
        """The gross rate a year at each age, by heading."""
        return self.ledger.by_heading(self.ledger.rates_at(self.household.timeline.as_positions(grid)))

    def net_at(self, grid: TimeGrid) -> Array:
        """The net rate a year at each age: the gross rate, less its share of that year's tax, plus the allowances."""
        positions = self.household.timeline.as_positions(grid)
        shares, years = self._years_at(positions)
        paid = self.ledger.rates_at(positions)
        net = [_blended(shares, [year.spread_evenly(year.assess(assets)) for year, assets in years])]
        for place, rates in enumerate(zip(*(year.average_rates for year, _assets in years), strict=True)):
            income_tax = _blended(shares, [own.income_tax for own in rates])
            zvw = _blended(shares, [own.zvw for own in rates])
            net.append(AverageRates(income_tax, zvw).net_of(Gross.of(place, paid)))
        return self._for_each_scenario(total(net))

    def allowances_at(self, grid: TimeGrid) -> Array:
        """The zorgtoeslag and huurtoeslag of the year of each age."""
        shares, years = self._years_at(self.household.timeline.as_positions(grid))
        return _blended(shares, [year.assess(assets).allowances for year, assets in years])

    def kept_of_an_extra_euro(self, grid: TimeGrid) -> Array:
        """The share of a little more pension that tax, Zvw and lower allowances leave, in the year of each age."""
        shares, years = self._years_at(self.household.timeline.as_positions(grid))
        step = np.full(1, STEP, np.float32)
        extras = [Extra.on_top_of(year, assets, step, self.household.reader) for year, assets in years]
        return _blended(shares, [extra.net / STEP for extra in extras])

    def _years_at(self, positions: TimeGrid) -> tuple[Array, list[tuple[TaxYear, Assets]]]:
        """The tax years that a grid touches with their assets, after the share of each row that falls in each."""
        years = years_touched(positions)
        shares = Periods.of_years(years).shares_of(positions)
        if self._has_few_assets(years[-1]):
            return shares, [(year, NO_ASSETS) for year in self.ledger.tax_years(years)]
        return shares, [(item.taxed, item.assets) for item in self.booked(years[-1]) if item.year in years]

    def _has_few_assets(self, last_year: int) -> bool:
        """Whether savings cannot matter for tax or allowances, so that a year can be assessed by itself."""
        budget = self.budget
        can_grow = budget.invested or budget.saves_surplus or self.outcome.basis.lump_sum
        return not can_grow and budget.bank <= lowest_asset_limit(self.household, last_year)

    def with_savings(self, grid: TimeGrid, net: Array) -> Array:
        """A net income at each age, with what savings add to it until AOW."""
        before_aow = 1 - grid.share_from(self.household.participant.aow_age)
        if not before_aow.any():
            return net
        added = self.from_savings_at(grid, net)
        return net + (column(before_aow) * added if self.budget.needs else added)

    def from_savings_at(self, grid: TimeGrid, net: Array) -> Array:
        """What savings add, as a rate a year, to the net income at each age."""
        budget = self.budget
        if not (budget.bank or budget.invested or budget.saves_surplus or self.outcome.basis.lump_sum):
            return zeros(len(grid.ages), 1)
        positions = self.household.timeline.as_positions(grid)
        years = years_touched(positions)
        booked = [period for year in self.booked(years[-1]) if year.year in years for period in year.periods]
        periods = Periods(np.array([item.start for item in booked]), np.array([item.end for item in booked]))
        shares = periods.shares_of(positions)
        if budget.needs is None:
            return _blended(shares, [item.drawn / item.length for item in booked])
        needs = column(shares @ budget.needs.rates_in(periods, self.household.death))
        return _blended(shares, [item.drawn / (item.wanted + TINY) for item in booked]) * np.maximum(needs - net, 0)

    def booked(self, last_year: int) -> list[BookedYear]:
        """The years from the valuation year through this one, with the savings."""
        years = replace(self, view="net", books_through=0)._booked(max(last_year, self.books_through))
        return [year for year in years if year.year <= last_year]

    @remembered
    def _booked(self, last_year: int) -> list[BookedYear]:
        return list(self.book(last_year))

    def book(self, last_year: int) -> Iterator[BookedYear]:
        """The same years, each worked out when it is asked for."""
        timeline, basis, death = self.household.timeline, self.outcome.basis, self.household.death
        retirement = timeline.position_of(basis.life.first_age)
        start = max(min(timeline.position_of(basis.stop_age), retirement), timeline.today)
        end = timeline.position_of(self.household.participant.aow_age)
        dies_first = death and death.who == PARTICIPANT and death.position < retirement - TIME_TOLERANCE
        intentions = Intentions(
            spent_evenly=(start, end) if start < end - TIME_TOLERANCE else None,
            lump_sum=self._lump_sum_at(retirement) if basis.lump_sum and not dies_first else None,
        )
        return booked_years(self.ledger, self.budget, intentions, last_year)

    def _lump_sum_at(self, position: float) -> LumpSum:
        """The lump sum. If no pay is known, the months before it are taken to have had what starts on its date."""
        outcome, timeline = self.outcome, self.household.timeline
        if outcome.basis.has_known_pay:
            return LumpSum(position, outcome.exchanged.lump_sum)
        rates = self.ledger.rates_at(timeline.as_positions(timeline.calendar.on_days(outcome.life.first_age)))
        starting = [(flow, rate[0]) for flow, rate in rates if abs(flow.start - position) < TIME_TOLERANCE]
        return LumpSum(position, outcome.exchanged.lump_sum, position % 1 * Gross.of(PARTICIPANT, starting).taxed)

    @property
    def retirement_year(self) -> int:
        return self.household.timeline.year_of(self.outcome.life.first_age)

    @property
    def last_year(self) -> int:
        """The year in which the younger partner, or the survivor, turns 100."""
        return max(self.household.longest_lived.last_year, self.household.timeline.calendar.day.year)

    @property
    def lump_sum(self) -> Extra | None:
        """The lump sum, with what it costs in its year."""
        return self.booked(self.retirement_year)[-1].lump_sum if self.outcome.basis.lump_sum else None

    @property
    def headline_age(self) -> float:
        return self.milestones.headline_age(self.view)

    @property
    def headline(self) -> Array:
        """The income at the headline age, in each scenario."""
        return self.income_at(self.outcome.life.calendar.at(self.headline_age))[0]

    @remembered
    def sorted_headline(self) -> Array:
        return np.sort(self.headline)

    @remembered
    def headline_spread(self) -> Spread:
        return spread(self.sorted_headline())

    @remembered
    def expected_at(self, age: float) -> float:
        """The median income at one age."""
        return median(self.income_at(self.outcome.life.calendar.at(age))[0])

    @remembered
    def fan_by_birthday(self) -> Array:
        """The three percentiles of the income on the retirement date, and on each birthday after it."""
        return fan(self.income_at(self.outcome.birthdays))

    def lifetime_income(self, counts_savings: bool = True) -> float:
        """The median income of a retirement's average year."""
        life = self.outcome.life
        if self.view == "scheme":
            return self.outcome.lifetime_pension.p50
        incomes = (self.income_at if counts_savings else self.before_savings_at)(life.retirement)
        return median(as_float32(life.alive / life.alive.sum()) @ incomes)

    def before_savings_at(self, grid: TimeGrid) -> Array:
        """The income a year at each age, without what is drawn from savings."""
        return self.net_at(grid) if self.view == "net" else self.income_at(grid)


def _blended(shares: Array, amounts: Sequence[Array]) -> Array:
    """A row for each row of `shares`, which weighs amounts that have a value for each scenario or one for all."""
    return shares @ np.array(np.broadcast_arrays(*amounts), np.float32)


def projected_through(basis: ProjectionBasis, age: float, view: View) -> ProjectionBasis:
    """The basis with only the years that the income at this age needs. Its tax needs the rest of its year too."""
    calendar, timeline = basis.life.calendar, Timeline(basis.life.calendar)
    time = float(calendar.time_of(age))
    if view == "net" and calendar.by_month:
        time = max(time, timeline.year_of(age) + 1 - timeline.today)
    return replace(basis, needed_until=time)
