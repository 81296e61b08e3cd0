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
from engine.life.participant import OLDEST, age_on
from engine.life.rules import LAW, Rules
from engine.text import Text, Unit, _

View = Literal["scheme", "gross", "net"]
VIEWS: dict[str, Text] = {"scheme": _("This scheme, gross"), "gross": _("Total, gross"), "net": _("Total, net")}


def aow_age(birth_date: date) -> tuple[int, Literal["fixed", "expected", "unknown"]]:
    """In months, and how certain it is. For births after the last expectation, that expectation is carried on."""
    table, month = LAW["aow_age"], f"{birth_date.year:04}-{birth_date.month:02}"
    months = max([table["first"], *(age for start, age in table["months_for_births_from"].items() if start <= month)])
    if month <= table["fixed_through"]:
        return months, "fixed"
    return months, "expected" if month <= table["expected_through"] else "unknown"


class OtherPension(Inputs):
    name: str = described("", _("Provider"))
    amount: float = number(0.0, Unit.EURO, 0, 1e7, _("Gross a year"), _("As the pension overview states it."))
    start_age: float = number(68.0, Unit.YEARS, 0, OLDEST, _("Starts at age"), _("It is then paid for life."))
    indexed: bool = described(
        False, _("Rises with prices"), _("If not, the amount stays the same in euros and loses purchasing power.")
    )


class Income(Inputs):
    view: View = described("scheme", _("Show"), _("Which income the amounts stand for."), options=VIEWS)
    partnered: bool = described(False, _("Lives with a partner"), _("Partners each get a lower AOW."))
    uninsured_years: float = number(
        0.0, Unit.YEARS, 0, 50, _("Years not insured for AOW"), _("Usually years lived or worked abroad.")
    )
    aow_amount: float | None = number(
        None, Unit.EURO, 0, 1e5, _("Own AOW a year"), _("Gross. It replaces the standard amount."), _("standard")
    )
    aow_age: float | None = number(
        None, Unit.YEARS, 60, 80, _("Own AOW age"), _("67.25 is 67 years and 3 months."), _("by birth date")
    )
    other_pensions: Annotated[tuple[OtherPension, ...], Field(max_length=50)] = described((), _("Other pensions"))


@dataclass(frozen=True)
class Household:
    """The participant's income besides the scheme. A model year counts as the year of life at that age."""

    income: Income
    rules: Rules
    birth_date: date
    day: date

    @property
    def age(self) -> int:
        return age_on(self.day, self.birth_date)

    @property
    def aow_months(self) -> int:
        return aow_age(self.birth_date)[0] if self.income.aow_age is None else round(12 * self.income.aow_age)

    @property
    def aow_amount(self) -> float:
        standard = self.rules.aow.yearly(self.day, self.income.partnered, self.income.uninsured_years)
        return standard if self.income.aow_amount is None else self.income.aow_amount

    @property
    def first_whole_aow_age(self) -> int:
        return ceil(self.aow_months / 12)

    def aow(self, market: Market, years: Array) -> Array:
        """A whole year's amount. It follows wages, as the minimum wage does."""
        return column(self.aow_amount * market.real_wages[years])

    def aow_paid(self, market: Market, years: Array) -> Array:
        return column(self._share_from(self.aow_months / 12, years)) * self.aow(market, years)

    def other_pensions(self, market: Market, years: Array) -> Array:
        indexed, level = np.zeros(len(years)), np.zeros(len(years))
        for pension in self.income.other_pensions:
            paid = indexed if pension.indexed else level
            paid += pension.amount * self._share_from(pension.start_age, years)
        return column(indexed) + (column(level) / market.price_index[years] if level.any() else 0)

    def total(self, pension: Array, market: Market, years: Array, view: View) -> Array:
        """`pension` has a row for each of `years`. The year in which AOW starts blends its months before and after."""
        if view == "scheme":
            return pension
        besides_aow = pension + self.other_pensions(market, years)
        if view == "gross":
            return besides_aow + self.aow_paid(market, years)
        net = self._net(besides_aow + self.aow(market, years), has_aow=True)
        share = self._share_from(self.aow_months / 12, years)
        early = share < 1
        net[early] += column(1 - share[early]) * (self._net(besides_aow[early], has_aow=False) - net[early])
        return net

    def _net(self, gross: Array, has_aow: bool) -> Array:
        return self.rules.tax.net(gross, has_aow, not self.income.partnered, self.birth_date.year)

    def _share_from(self, start_age: float, years: Array) -> Array:
        return np.clip(self.age + years + 1 - start_age, 0, 1)
