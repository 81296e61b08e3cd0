"""One person as the law sees them: their AOW, their other pensions, and the ages at which their income changes."""

from dataclasses import dataclass
from functools import cached_property
from math import ceil

import numpy as np

from engine.base.blocks import Array, column
from engine.household.income import Income, View
from engine.household.other_pension import OtherPension
from engine.household.timeline import Timeline
from engine.law.aow import AowAges, Certainty
from engine.law.income_tax import WHOLE_YEAR, Taxpayer
from engine.law.rules import Rules
from engine.life.basis import ProjectionBasis
from engine.life.calendar import MONTHS, TIME_TOLERANCE, Calendar, TimeGrid
from engine.life.life import Life
from engine.life.participant import OLDEST, YOUNGEST


@dataclass(frozen=True)
class Gap:
    """The start of a retirement that has no AOW yet."""

    months: int
    missed: float  # gross, in all


@dataclass(frozen=True)
class Person:
    income: Income
    rules: Rules
    calendar: Calendar
    aow_ages: AowAges

    @cached_property
    def timeline(self) -> Timeline:
        return Timeline(self.calendar)

    @cached_property
    def aow_age(self) -> float:
        own = self.income.aow_age
        return (self.aow_ages.of(self.calendar.birth_date)[0] if own is None else round(MONTHS * own)) / MONTHS

    @property
    def aow_age_certainty(self) -> Certainty:
        return self.aow_ages.of(self.calendar.birth_date)[1] if self.income.aow_age is None else "fixed"

    @property
    def aow_amount(self) -> float:
        """Today's gross AOW a year: an amount that was entered, or else the standard one."""
        income = self.income
        own = (income.aow_amount, income.aow_partnered if income.partnered else income.aow_single)
        standard = self.rules.aow.yearly(self.calendar.day, income.partnered, income.uninsured_years)
        return next((amount for amount in own if amount is not None), standard)

    def as_taxpayer(self, years: Array) -> Taxpayer:
        """This person's position for tax, with a row for each calendar year."""
        months = np.floor(MONTHS * (self.timeline.position_of(self.aow_age) - years + TIME_TOLERANCE))
        return self._taxpayer(column(np.clip(months, 0, WHOLE_YEAR)).astype(int))

    def net_of_level_pension(self, gross: Array, has_aow: bool) -> Array:
        """What the law leaves of a pension in a year that lies wholly before, or wholly after, the AOW date."""
        tax, no_salary = self.rules.tax, np.zeros(1, gross.dtype)
        due = tax.income_tax(gross, no_salary, self._taxpayer(0 if has_aow else WHOLE_YEAR))
        return gross - due - tax.zvw(gross, no_salary)

    def _taxpayer(self, months_before_aow: Array | int) -> Taxpayer:
        return Taxpayer(months_before_aow, not self.income.partnered, self.calendar.birth_date.year)

    @property
    def legal_start(self) -> tuple[float, float]:
        """The earliest and the latest age at which tax law lets a pension start."""
        return self.aow_age - self.rules.limits.years_before_aow, self.aow_age + self.rules.limits.years_after_aow

    @property
    def possible_starts(self) -> list[float]:
        """The ages, from today on, at which the law lets a pension start."""
        earliest, latest = self.legal_start
        first = round(MONTHS * self.calendar.next_start(max(earliest, self.calendar.age, YOUNGEST)))
        months = range(first, round(MONTHS * min(latest, OLDEST)) + 1, round(MONTHS * self.calendar.period))
        return [month / MONTHS for month in months]

    def may_start_at(self, age: float) -> bool:
        earliest, latest = self.legal_start
        return earliest - TIME_TOLERANCE <= age <= latest + TIME_TOLERANCE

    def headline_age(self, basis: ProjectionBasis, view: View) -> float:
        """The age of the first screen's amounts: that of the first pension, and for a total the first with AOW too."""
        if view == "scheme":
            return basis.life.first_age
        return self.age_to_show(basis, self.calendar.next_start(self.aow_age), view)

    def age_to_show(self, basis: ProjectionBasis, age: float, view: View) -> float:
        """The age whose income stands for retirement from `age` on.

        A net amount is read in the first calendar year without a change, as a year with one has a tax of its own.
        """
        first = basis.life.first_age
        if view != "net":
            return max(age, first)
        whole = self.timeline.age_in_first_whole_year(max(age, basis.paid_from_age))
        if self.timeline.year_of(whole) <= self.calendar.day.year:
            return max(age, first)
        for change in self.changes(basis):
            if self.timeline.year_of(change) == self.timeline.year_of(whole):
                whole = max(whole, self.timeline.age_in_first_whole_year(change))
        return max(age, first, min(whole, OLDEST))

    def pensions(self, basis: ProjectionBasis) -> list[OtherPension]:
        """The other pensions, with the amounts and starts that this retirement date gives them."""
        return [item.as_taken(basis) for item in self.income.other_pensions if item.amount or item.capital]

    def changes(self, basis: ProjectionBasis) -> list[float]:
        """The ages during retirement at which AOW or another pension starts or ends."""
        ages = {self.aow_age, *(age for item in self.pensions(basis) for age in (item.start_age, item.end_age))}
        return sorted(age for age in ages if age and basis.life.first_age + TIME_TOLERANCE < age <= OLDEST)

    def steps(self, basis: ProjectionBasis, view: View) -> list[float]:
        """The ages at which income jumps. A net income also jumps where a year with a change begins and ends."""
        life = basis.life
        if view != "net":
            return [life.step_age, *self.changes(basis)]
        changes = [*([life.step_age] if life.later_share != 1 else []), *self.changes(basis)]
        years = {self.timeline.year_of(age) + later for age in (life.first_age, *changes) for later in (0, 1)}
        return [*changes, *map(self.timeline.first_age_in, sorted(years))]

    def breakpoints(self, basis: ProjectionBasis, view: View, last_age: float = OLDEST) -> TimeGrid:
        """The birthdays in retirement, and the months on both sides of a step. In between, income runs straight."""
        life = basis.life
        steps = self.steps(basis, view) if self.calendar.by_month else []
        ages = [*life.birthdays_from(life.first_age).ages, *steps, *(step - 1 / MONTHS for step in steps)]
        within = [age for age in ages if life.first_age + TIME_TOLERANCE < age <= last_age + TIME_TOLERANCE]
        return self.calendar.at([life.first_age, *np.unique(np.round(within, 9))])

    def months_without_aow(self, life: Life) -> int:
        return max(0, ceil(MONTHS * (self.aow_age - life.first_age - TIME_TOLERANCE)))

    def aow_gap(self, basis: ProjectionBasis) -> Gap:
        first, months = basis.life.first_age, self.months_without_aow(basis.life)
        times = self.calendar.on_days(first + np.arange(months) / MONTHS).times
        return Gap(months, self.aow_amount * float(np.sum(basis.market.real_wages_at(times))) / MONTHS)

    def levelled(self, basis: ProjectionBasis) -> tuple[float, float]:
        """AOW and the other pensions as a real income from the first day of retirement, at equal value today.

        Returns the part that is taxed, and the part that is not.
        """
        life, market = basis.life, basis.market.before_costs
        real = market.todays_prices(indexed=True)
        from_aow_on = life.without_choices(max(self.aow_age, life.first_age))
        taxed, untaxed = self.aow_amount * from_aow_on.price_today(real * market.real_wages), 0.0
        for item in self.pensions(basis):
            value = item.amount * item.price(life, market.todays_prices(item.indexed), life.first_age)
            if item.untaxed:
                untaxed += value
            else:
                taxed += value
        price = life.without_choices(life.first_age).price_today(real)
        return taxed / price, untaxed / price
