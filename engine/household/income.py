"""From one pension to a whole income: AOW, other pensions, and what is left after tax. All in today's euros."""

from dataclasses import dataclass
from functools import cached_property
from math import ceil
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from engine.base.blocks import Array, column
from engine.base.inputs import Inputs, described, number, refuse
from engine.base.text import Text, Unit, _
from engine.economy.market import Market
from engine.law.rules import Rules
from engine.life.basis import ProjectionBasis
from engine.life.calendar import MONTHS, TIME_TOLERANCE, Calendar, TimeGrid, interpolate_years
from engine.life.life import Life
from engine.life.mortality import LAST_AGE
from engine.life.participant import OLDEST, YOUNGEST
from engine.life.tables import AowAges, Certainty

View = Literal["scheme", "gross", "net"]
VIEWS: dict[str, Text] = {"scheme": _("This scheme, gross"), "gross": _("Total, gross"), "net": _("Total, net")}
MOST_PARTNER_SHARE = 10.0  # a small pension may come with a large cover


class OtherPension(Inputs):
    id: str = ""  # what an alternative knows it by
    name: str = described("", _("Provider"))
    amount: float = number(
        0.0, Unit.EURO, 0, 1e7, _("Gross a year"), _("As the pension overview states it: the amount to be reached.")
    )
    start_age: float = number(68.0, Unit.AGE, 0, OLDEST, _("Starts at age"), None)
    end_age: float | None = number(None, Unit.AGE, 1, LAST_AGE, _("Ends at age"), None, _("for life"))
    indexed: bool = described(
        False, _("Rises with prices"), _("If not, the amount stays the same in euros and loses purchasing power.")
    )
    with_retirement: bool = described(
        False,
        _("Start it on the retirement date"),
        _("It is brought forward or put off, at equal value: an earlier start gives less for life."),
    )
    accrued: float | None = number(
        None,
        Unit.EURO,
        0,
        1e7,
        _("Built up so far"),
        _("Someone who stops work early gets an amount between this and the one to be reached."),
        _("all of it"),
    )
    accrues_until: float | None = number(
        None, Unit.AGE, 0, OLDEST, _("Builds up until age"), _("The age that the provider counts on."), _("its start")
    )
    untaxed: bool = described(False, _("Net pension"), _("It was saved from net pay, so no tax is due on it."))
    partner_share: float = number(
        0.0,
        Unit.SHARE,
        0,
        MOST_PARTNER_SHARE,
        _("Its partner's pension"),
        _("What the partner gets after a death in retirement, as a share of this pension."),
    )
    partner_cover: float = number(
        0.0,
        Unit.EURO,
        0,
        1e7,
        _("Its cover before retirement"),
        _("What the partner gets after a death before retirement, gross a year."),
    )

    @model_validator(mode="after")
    def _ends_after_it_starts(self) -> Self:
        if self.end_age is not None and self.end_age <= self.start_age:
            raise refuse(_("Give an age after {age:age}, when it starts.", age=self.start_age), "end_age")
        return self

    def as_taken(self, life: Life, market: Market) -> Self:
        """With what is built up by the retirement date, and moved to that date at equal value if asked."""
        reached = self.changed(amount=self._reached(life))
        has_ended = self.end_age is not None and self.end_age <= life.first_age
        if not self.with_retirement or self.start_age <= life.calendar.age or has_ended:
            return reached
        moved, prices = reached.changed(start_age=life.first_age), market.before_costs.todays_prices(self.indexed)
        return moved.changed(amount=moved.amount * self.price(life, prices) / moved.price(life, prices))

    def _reached(self, life: Life) -> float:
        """What is still to come is built up evenly."""
        now, until = life.calendar.age, self.start_age if self.accrues_until is None else self.accrues_until
        if self.accrued is None or life.first_age >= until:
            return self.amount
        return self.accrued + (self.amount - self.accrued) * (life.first_age - now) / (until - now)

    def price(self, life: Life, prices: Array, earliest: float = 0.0) -> float:
        """Of 1 a year, for as long as this pension is paid."""
        start, end = (
            0.0 if age is None else life.without_choices(max(age, earliest)).price_today(prices)
            for age in (self.start_age, self.end_age)
        )
        return start - end

    def share_paid(self, grid: TimeGrid) -> Array:
        return grid.share_from(self.start_age) - (0 if self.end_age is None else grid.share_from(self.end_age))


def _own_aow(label: Text) -> Any:
    return number(None, Unit.EURO, 0, 1e5, label, _("Gross a year. It replaces the standard amount."), _("standard"))


class Income(Inputs):
    view: View = described("scheme", _("Show"), _("Which income the amounts stand for."), options=VIEWS)
    partnered: bool = described(
        False, _("Lives with a partner"), _("Partners each get a lower AOW, and can have a partner's pension.")
    )
    uninsured_years: float = number(
        0.0, Unit.YEARS, 0, 50, _("Years not insured for AOW"), _("Usually years lived or worked abroad.")
    )
    aow_amount: float | None = _own_aow(_("Own AOW, in any household"))
    aow_single: float | None = _own_aow(_("Own AOW, single"))
    aow_partnered: float | None = _own_aow(_("Own AOW, with a partner"))
    aow_age: float | None = number(
        None, Unit.AGE, 60, 80, _("Own AOW age"), _("In years and months: 68, or 67 y 3 m."), _("by birth date")
    )
    savings: float = number(
        0.0, Unit.EURO, 0, 1e8, _("Savings to spend"), _("They are spent evenly from the retirement date until AOW.")
    )
    needs: float | None = number(
        None, Unit.MONTHLY, 0, 1e7, _("Needed a month, net"), _("In today's euros, of this person's own."), _("unknown")
    )
    other_pensions: Annotated[tuple[OtherPension, ...], Field(max_length=50)] = described((), _("Other pensions"))


@dataclass(frozen=True)
class Gap:
    """The start of a retirement that has no AOW yet."""

    months: int
    missed: float  # gross, in all


@dataclass(frozen=True)
class Household:
    """The participant's income besides the scheme. Amounts have a row for each moment."""

    income: Income
    rules: Rules
    calendar: Calendar
    aow_ages: AowAges

    @cached_property
    def aow_age(self) -> float:
        own = self.income.aow_age
        return (self.aow_ages.of(self.calendar.birth_date)[0] if own is None else round(MONTHS * own)) / MONTHS

    @property
    def aow_age_certainty(self) -> Certainty:
        return self.aow_ages.of(self.calendar.birth_date)[1] if self.income.aow_age is None else "fixed"

    @property
    def aow_amount(self) -> float:
        income = self.income
        own = (income.aow_amount, income.aow_partnered if income.partnered else income.aow_single)
        standard = self.rules.aow.yearly(self.calendar.day, income.partnered, income.uninsured_years)
        return next((amount for amount in own if amount is not None), standard)

    @property
    def legal_start(self) -> tuple[float, float]:
        """The earliest and the latest age at which tax law lets a pension start."""
        return self.aow_age - self.rules.limits.years_before_aow, self.aow_age + self.rules.limits.years_after_aow

    @property
    def possible_starts(self) -> list[float]:
        """The legal ages from today on."""
        earliest, latest = self.legal_start
        first = round(MONTHS * self.calendar.next_start(max(earliest, self.calendar.age, YOUNGEST)))
        months = range(first, round(MONTHS * min(latest, OLDEST)) + 1, round(MONTHS * self.calendar.period))
        return [month / MONTHS for month in months]

    def may_start_at(self, age: float) -> bool:
        earliest, latest = self.legal_start
        return earliest - TIME_TOLERANCE <= age <= latest + TIME_TOLERANCE

    def headline_age(self, life: Life, view: View) -> float:
        """That of the first pension; for a total income, the first that also has AOW."""
        return life.first_age if view == "scheme" else max(life.first_age, self.calendar.next_start(self.aow_age))

    def pensions(self, basis: ProjectionBasis) -> list[OtherPension]:
        return [item.as_taken(basis.life, basis.market) for item in self.income.other_pensions if item.amount]

    def changes(self, basis: ProjectionBasis) -> list[float]:
        """The ages during retirement at which AOW or another pension starts or ends."""
        ages = {self.aow_age, *(age for item in self.pensions(basis) for age in (item.start_age, item.end_age))}
        return sorted(age for age in ages if age and basis.life.first_age + TIME_TOLERANCE < age <= OLDEST)

    def breakpoints(self, basis: ProjectionBasis, last_age: float = OLDEST) -> TimeGrid:
        """The birthdays in retirement, and the months on both sides of a change. In between, income runs straight."""
        life = basis.life
        steps = (life.step_age, *self.changes(basis)) if self.calendar.by_month else ()
        ages = [
            *life.birthdays_from(life.first_age).ages,
            *(step - month for step in steps for month in (1 / MONTHS, 0)),
        ]
        within = [age for age in ages if life.first_age + TIME_TOLERANCE < age <= last_age + TIME_TOLERANCE]
        return self.calendar.at([life.first_age, *np.unique(np.round(within, 9))])

    def aow(self, market: Market, grid: TimeGrid) -> Array:
        """What it is, whether or not it is paid yet. It follows wages, as the minimum wage does."""
        return column(self.aow_amount * market.real_wages_at(grid.times))

    def aow_paid(self, market: Market, grid: TimeGrid) -> Array:
        return column(grid.share_from(self.aow_age)) * self.aow(market, grid)

    def months_without_aow(self, life: Life) -> int:
        return max(0, ceil(MONTHS * (self.aow_age - life.first_age - TIME_TOLERANCE)))

    def from_savings(self, life: Life, grid: TimeGrid) -> Array:
        """They are taken to keep up with prices."""
        months = self.months_without_aow(life)
        return column((MONTHS * self.income.savings / months if months else 0) * (1 - grid.share_from(self.aow_age)))

    def aow_gap(self, basis: ProjectionBasis) -> Gap:
        first, months = basis.life.first_age, self.months_without_aow(basis.life)
        missed = self.aow(basis.market, self.calendar.on_days(first + np.arange(months) / MONTHS))
        return Gap(months, float(missed.sum(dtype=float)) / MONTHS)

    def levelled(self, basis: ProjectionBasis) -> tuple[float, float]:
        """AOW and the other pensions as a real income from the first day of retirement, at equal value today.

        The part that is taxed, and the part that is not.
        """
        life, market = basis.life, basis.market.before_costs
        real, values = market.todays_prices(indexed=True), [0.0, 0.0]
        aow = life.without_choices(max(self.aow_age, life.first_age)).price_today(real * market.real_wages)
        for item in self.pensions(basis):
            values[item.untaxed] += item.amount * item.price(life, market.todays_prices(item.indexed), life.first_age)
        price = life.without_choices(life.first_age).price_today(real)
        return (self.aow_amount * aow + values[0]) / price, values[1] / price

    def other_pensions(self, basis: ProjectionBasis, grid: TimeGrid, only_untaxed: bool = False) -> Array:
        indexed, level = np.zeros((2, len(grid.ages)))
        for pension in (item for item in self.pensions(basis) if item.untaxed or not only_untaxed):
            paid = indexed if pension.indexed else level
            paid += pension.amount * pension.share_paid(grid)
        if not level.any():
            return column(indexed)
        return column(indexed) + column(level) / interpolate_years(basis.market.price_index, grid.times)

    def total(self, pension: Array, basis: ProjectionBasis, grid: TimeGrid, view: View) -> Array:
        """A span in which AOW starts blends its months before and after."""
        if view == "scheme":
            return pension
        besides_aow = pension + self.other_pensions(basis, grid)
        if view == "gross":
            return besides_aow + self.aow_paid(basis.market, grid)
        untaxed = self.other_pensions(basis, grid, only_untaxed=True)
        besides_aow -= untaxed
        net = self.net(besides_aow + self.aow(basis.market, grid), has_aow=True)
        share = grid.share_from(self.aow_age)
        early = share < 1
        net[early] += column(1 - share[early]) * (self.net(besides_aow[early], has_aow=False) - net[early])
        return net + (untaxed + self.from_savings(basis.life, grid))

    def net(self, gross: Array, has_aow: bool) -> Array:
        return self.rules.tax.net(gross, has_aow, not self.income.partnered, self.calendar.birth_date.year)
