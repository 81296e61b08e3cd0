"""One person as the law sees them: their AOW, their other pensions, and when a pension may start."""

from dataclasses import dataclass
from functools import cached_property
from math import ceil, floor

import numpy as np

from engine.base.arrays import TINY, Array
from engine.household.income import OwnIncome
from engine.household.other_pension import OtherPension
from engine.household.timeline import Timeline
from engine.law.aow import AowAges, Certainty
from engine.law.income_tax import WHOLE_YEAR, Taxpayer
from engine.law.rules import Rules
from engine.life.basis import ProjectionBasis
from engine.life.calendar import MONTHS, TIME_TOLERANCE, Calendar
from engine.life.life import Life
from engine.life.participant import OLDEST, YOUNGEST


@dataclass(frozen=True)
class Gap:
    """The start of a retirement that has no AOW yet."""

    months: int
    missed: float  # gross, in all


@dataclass(frozen=True)
class Person:
    income: OwnIncome
    partnered: bool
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
        """Today's gross AOW a year."""
        return self.aow_amount_if(self.partnered)

    def aow_amount_if(self, partnered: bool) -> float:
        """Today's gross AOW a year with or without a partner: an amount that was entered, or else the standard one.

        An amount that was entered for the other kind of household holds in proportion.
        """
        income, day = self.income, self.calendar.day
        own = (income.aow_partnered if partnered else income.aow_single, income.aow_amount)
        if partnered == self.partnered:
            standard = self.rules.aow.yearly(day, partnered, income.uninsured_years)
            return next((amount for amount in reversed(own) if amount is not None), standard)
        if own[0] is not None:
            return own[0]
        full, full_now = (self.rules.aow.yearly(day, kind, 0) for kind in (partnered, self.partnered))
        return self.aow_amount * full / (full_now + TINY)

    def as_taxpayer(self, year: int, single: bool) -> Taxpayer:
        """This person's position for tax in a calendar year."""
        months = floor(MONTHS * (self.timeline.position_of(self.aow_age) - year + TIME_TOLERANCE))
        return Taxpayer(min(max(months, 0), WHOLE_YEAR), single, self.calendar.birth_date.year)

    def net_of_level_pension(self, gross: Array, has_aow: bool) -> Array:
        """What the law leaves of a pension in a year that lies wholly before, or wholly after, the AOW date."""
        tax, no_salary = self.rules.tax, np.zeros(1, gross.dtype)
        taxpayer = Taxpayer(0 if has_aow else WHOLE_YEAR, not self.partnered, self.calendar.birth_date.year)
        return gross - tax.income_tax(gross, no_salary, taxpayer) - tax.zvw(gross, no_salary)

    @property
    def last_year(self) -> int:
        """The calendar year of the hundredth birthday. Whoever passes it is taken to have died."""
        return self.timeline.year_of(OLDEST)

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

    def pensions(self, basis: ProjectionBasis) -> list[OtherPension]:
        """The other pensions, with the amounts and starts that this retirement date gives them."""
        return [
            self.with_its_end(item).as_taken(basis)
            for item in self.income.other_pensions
            if item.amount or item.capital
        ]

    def with_its_end(self, item: OtherPension) -> OtherPension:
        """Another income, which ends at the AOW age if it is an RVU or Anw without an end of its own."""
        return item.changed(end_age=self.aow_age) if item.kind in ("rvu", "anw") and item.end_age is None else item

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
