"""From one pension to a whole income: AOW, other pensions, and what is left after tax. All in today's euros."""

from dataclasses import dataclass
from datetime import date
from math import ceil
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from engine.blocks import Array, column
from engine.economy.market import Market
from engine.inputs import Inputs, described, number
from engine.life.calendar import HAIR, MONTHS, Calendar, Moments, between
from engine.life.life import Life
from engine.life.participant import OLDEST, YOUNGEST
from engine.life.rules import AOW_AGES, Rules
from engine.life.setting import Setting
from engine.text import Text, Unit, _

View = Literal["scheme", "gross", "net"]
VIEWS: dict[str, Text] = {"scheme": _("This scheme, gross"), "gross": _("Total, gross"), "net": _("Total, net")}


def aow_age(birth_date: date) -> tuple[int, Literal["fixed", "expected", "unknown"]]:
    """In months, and how certain it is. For births after the last expectation, that expectation is carried on."""
    table, month = AOW_AGES, f"{birth_date.year:04}-{birth_date.month:02}"
    months = max([table["first"], *(age for start, age in table["months_for_births_from"].items() if start <= month)])
    if month <= table["fixed_through"]:
        return months, "fixed"
    return months, "expected" if month <= table["expected_through"] else "unknown"


class OtherPension(Inputs):
    name: str = described("", _("Provider"))
    amount: float = number(0.0, Unit.EURO, 0, 1e7, _("Gross a year"), _("As the pension overview states it."))
    start_age: float = number(68.0, Unit.AGE, 0, OLDEST, _("Starts at age"), _("It is then paid for life."))
    indexed: bool = described(
        False, _("Rises with prices"), _("If not, the amount stays the same in euros and loses purchasing power.")
    )
    with_retirement: bool = described(
        False,
        _("Start it on the retirement date"),
        _("It is brought forward or put off, at equal value: an earlier start gives less for life."),
    )

    def as_taken(self, life: Life, market: Market) -> "OtherPension":
        """Moved to the retirement date if asked, by the ratio of the two annuity prices on today's curve."""
        if not self.with_retirement or self.start_age <= life.calendar.age:
            return self
        prices = market.before_costs.todays_prices(self.indexed)
        given_up, taken = (life.without_choices(age).price_today(prices) for age in (self.start_age, life.first_age))
        return self.changed(amount=self.amount * given_up / taken, start_age=life.first_age)


class Income(Inputs):
    view: View = described("scheme", _("Show"), _("Which income the amounts stand for."), options=VIEWS)
    partnered: bool = described(
        False, _("Lives with a partner"), _("Partners each get a lower AOW, and can have a partner's pension.")
    )
    uninsured_years: float = number(
        0.0, Unit.YEARS, 0, 50, _("Years not insured for AOW"), _("Usually years lived or worked abroad.")
    )
    aow_amount: float | None = number(
        None, Unit.EURO, 0, 1e5, _("Own AOW a year"), _("Gross. It replaces the standard amount."), _("standard")
    )
    aow_age: float | None = number(
        None, Unit.AGE, 60, 80, _("Own AOW age"), _("In years and months: 68, or 67 y 3 m."), _("by birth date")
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

    @property
    def aow_age(self) -> float:
        own = self.income.aow_age
        return (aow_age(self.calendar.birth_date)[0] if own is None else round(MONTHS * own)) / MONTHS

    @property
    def aow_amount(self) -> float:
        standard = self.rules.aow.yearly(self.calendar.day, self.income.partnered, self.income.uninsured_years)
        return standard if self.income.aow_amount is None else self.income.aow_amount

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
        return earliest - HAIR <= age <= latest + HAIR

    def headline_age(self, life: Life, view: View) -> float:
        """That of the first pension; for a total income, the first that also has AOW."""
        return life.first_age if view == "scheme" else max(life.first_age, self.calendar.next_start(self.aow_age))

    def pensions(self, setting: Setting) -> list[OtherPension]:
        return [item.as_taken(setting.life, setting.market) for item in self.income.other_pensions if item.amount]

    def changes(self, setting: Setting) -> list[float]:
        """The ages during retirement at which AOW or another pension starts."""
        ages = {self.aow_age, *(pension.start_age for pension in self.pensions(setting))}
        return sorted(age for age in ages if age > setting.life.first_age + HAIR)

    def aow(self, market: Market, moments: Moments) -> Array:
        """What it is, whether or not it is paid yet. It follows wages, as the minimum wage does."""
        return column(self.aow_amount * market.real_wages_at(moments.times))

    def aow_paid(self, market: Market, moments: Moments) -> Array:
        return column(moments.share_from(self.aow_age)) * self.aow(market, moments)

    def aow_gap(self, setting: Setting) -> Gap:
        first = setting.life.first_age
        months = max(0, ceil(MONTHS * (self.aow_age - first - HAIR)))
        missed = self.aow(setting.market, self.calendar.on_days(first + np.arange(months) / MONTHS))
        return Gap(months, float(missed.sum(dtype=float)) / MONTHS)

    def levelled(self, setting: Setting) -> float:
        """AOW and the other pensions as one real income from the first day of retirement, at equal value today."""
        life, market = setting.life, setting.market.before_costs

        def price(age: float, prices: Array) -> float:
            return life.without_choices(max(age, life.first_age)).price_today(prices)

        real = market.todays_prices(indexed=True)
        value = self.aow_amount * price(self.aow_age, real * market.real_wages)
        value += sum(
            item.amount * price(item.start_age, market.todays_prices(item.indexed)) for item in self.pensions(setting)
        )
        return value / price(life.first_age, real)

    def other_pensions(self, setting: Setting, moments: Moments) -> Array:
        indexed, level = np.zeros((2, len(moments.ages)))
        for pension in self.pensions(setting):
            paid = indexed if pension.indexed else level
            paid += pension.amount * moments.share_from(pension.start_age)
        if not level.any():
            return column(indexed)
        return column(indexed) + column(level) / between(setting.market.price_index, moments.times)

    def total(self, pension: Array, setting: Setting, moments: Moments, view: View) -> Array:
        """A span in which AOW starts blends its months before and after."""
        if view == "scheme":
            return pension
        besides_aow = pension + self.other_pensions(setting, moments)
        if view == "gross":
            return besides_aow + self.aow_paid(setting.market, moments)
        net = self.net(besides_aow + self.aow(setting.market, moments), has_aow=True)
        share = moments.share_from(self.aow_age)
        early = share < 1
        net[early] += column(1 - share[early]) * (self.net(besides_aow[early], has_aow=False) - net[early])
        return net

    def net(self, gross: Array, has_aow: bool) -> Array:
        return self.rules.tax.net(gross, has_aow, not self.income.partnered, self.calendar.birth_date.year)
