"""The law as dated data: tax, AOW amounts and pension limits. Figures and sources are in `parameters/rules.json`.

That file has a set for each year. A year lists only what differs from the year before.
"""

from datetime import date
from functools import cache
from typing import Any, Self

import numpy as np
from pydantic import model_validator

import resources
from engine.base.blocks import Array
from engine.base.inputs import Inputs, described, merged, number, refuse
from engine.base.text import Text, Unit, _, in_a_row

_LAW = resources.parameters("rules")
_YEARS = {int(year): figures for year, figures in _LAW["years"].items()}
FIRST_YEAR = min(_YEARS)
_DEFAULTS = _YEARS[FIRST_YEAR]["tax"] | _YEARS[FIRST_YEAR]["aow"] | _YEARS[FIRST_YEAR]["limits"]
HIGHEST_LADDER = tuple((age, rate) for age, rate in _LAW["highest_ladder"])
LAST_COMPENSATION = date.fromisoformat(_DEFAULTS["compensation_until"])


def figures_of(year: int) -> dict[str, Any]:
    """As a case file has them. A year that has no set gets the nearest."""
    year = min(max(year, FIRST_YEAR), max(_YEARS))
    figures = figures_of(year - 1) if year > FIRST_YEAR else {}
    return merged(figures, _YEARS[year]) | {"valid_from": f"{year}-01-01", "valid_until": f"{year}-12-31"}


def _amount(name: str, label: Text) -> Any:
    return number(float(_DEFAULTS[name]), Unit.EURO, 0, 1e7, label, _("A year, in today's euros."))


def _rate(name: str, label: Text) -> Any:
    return number(_DEFAULTS[name], Unit.RATE, 0, 1, label, None)


def _years(name: str, label: Text) -> Any:
    return number(_DEFAULTS[name], Unit.YEARS, 0, 50, label, None)


class Tax(Inputs):
    """Box 1 and the Zvw contribution on pension income. All amounts move with prices."""

    first_limit: float = _amount("first_limit", _("End of bracket 1"))
    first_limit_before_1946: float = _amount("first_limit_before_1946", _("The same, born before 1946"))
    second_limit: float = _amount("second_limit", _("End of bracket 2"))
    first_rate: float = _rate("first_rate", _("Rate 1, below AOW age"))
    first_rate_aow: float = _rate("first_rate_aow", _("Rate 1, from AOW age"))
    second_rate: float = _rate("second_rate", _("Rate 2"))
    third_rate: float = _rate("third_rate", _("Rate 3"))
    general_credit: float = _amount("general_credit", _("General tax credit"))
    general_credit_taper: float = _rate("general_credit_taper", _("Taper of the general credit"))
    general_credit_aow: float = _amount("general_credit_aow", _("General credit from AOW age"))
    general_credit_taper_aow: float = _rate("general_credit_taper_aow", _("Its taper from AOW age"))
    general_credit_limit: float = _amount("general_credit_limit", _("General credit tapers above"))
    elderly_credit: float = _amount("elderly_credit", _("Elderly person's credit"))
    elderly_credit_taper: float = _rate("elderly_credit_taper", _("Taper of the elderly credit"))
    elderly_credit_limit: float = _amount("elderly_credit_limit", _("Elderly credit tapers above"))
    single_elderly_credit: float = _amount("single_elderly_credit", _("Extra credit when single"))
    zvw_rate: float = _rate("zvw_rate", _("Zvw contribution"))
    zvw_limit: float = _amount("zvw_limit", _("Zvw is due up to"))

    @model_validator(mode="after")
    def _brackets_rise(self) -> Self:
        if max(self.first_limit, self.first_limit_before_1946) > self.second_limit:
            raise refuse(_("Bracket 2 must end above bracket 1."), "second_limit")
        return self

    def net(self, gross: Array, has_aow: bool, single: bool, birth_year: int) -> Array:
        """What is left of a yearly income. Credits never exceed the tax."""

        def above(limit: float) -> Array:
            return np.maximum(gross - limit, 0)

        first_rate = self.first_rate_aow if has_aow else self.first_rate
        first_limit = self.first_limit_before_1946 if birth_year < 1946 else self.first_limit
        tax = first_rate * gross + (self.second_rate - first_rate) * above(first_limit)
        tax += (self.third_rate - self.second_rate) * above(self.second_limit)
        if has_aow:
            tax -= np.maximum(
                self.general_credit_aow - self.general_credit_taper_aow * above(self.general_credit_limit), 0
            )
            tax -= np.maximum(self.elderly_credit - self.elderly_credit_taper * above(self.elderly_credit_limit), 0)
            tax -= self.single_elderly_credit * single
        else:
            tax -= np.maximum(self.general_credit - self.general_credit_taper * above(self.general_credit_limit), 0)
        return gross - np.maximum(tax, 0) - self.zvw_rate * np.minimum(gross, self.zvw_limit)


class AowAmounts(Inputs):
    single: float = _amount("single", _("AOW, single"))
    partnered: float = _amount("partnered", _("AOW, with a partner"))
    raised_on: date = described(date.fromisoformat(_DEFAULTS["raised_on"]), _("AOW is raised on"))
    single_raised: float = _amount("single_raised", _("Raised AOW, single"))
    partnered_raised: float = _amount("partnered_raised", _("Raised AOW, with a partner"))
    reduction: float = _rate("reduction", _("Less for each uninsured year"))

    def yearly(self, day: date, partnered: bool, uninsured_years: float) -> float:
        amounts = (
            (self.single_raised, self.partnered_raised) if day >= self.raised_on else (self.single, self.partnered)
        )
        return amounts[partnered] * max(0.0, 1 - self.reduction * uninsured_years)


class Limits(Inputs):
    """Going past one of these gives a warning; the figures are still calculated."""

    minimum_franchise: float = _amount("minimum_franchise", _("Lowest franchise"))
    premium_cap: float = _rate("premium_cap", _("Highest premium"))
    salary_cap: float = _amount("salary_cap", _("Highest pensionable salary"))
    years_before_aow: int = _years("years_before_aow", _("Earliest start before AOW"))
    years_after_aow: int = _years("years_after_aow", _("Latest start after AOW"))
    reserve_cap: float = _rate("reserve_cap", _("Largest reserve"))
    reserve_filling: float = _rate("reserve_filling", _("Most that fills a reserve"))
    smoothing_years: int = _years("smoothing_years", _("Longest spreading of shocks"))
    projection_share: float = _rate("projection_share", _("Risk premium that may be counted"))
    equity_return: float = _rate("equity_return", _("Legal equity return"))
    high_low: float = _rate("high_low", _("Lowest low over high"))
    partner_share: float = _rate("partner_share", _("Highest partner's pension"))
    survivor_cover: float = _rate("survivor_cover", _("Highest cover before retirement"))
    bridge_allowance: float = _amount("bridge_allowance", _("Outside high-low before AOW"))
    lump_sum: float = _rate("lump_sum", _("Largest lump sum"))
    lump_sum_from: date = described(date.fromisoformat(_DEFAULTS["lump_sum_from"]), _("Lump sum possible from"))
    compensation_room: float = _rate("compensation_room", _("Extra room for compensation"))
    compensation_until: date = described(LAST_COMPENSATION, _("Compensation possible until"))


class Rules(Inputs):
    valid_from: date = described(date(FIRST_YEAR, 1, 1), _("Valid from"))
    valid_until: date = described(date(FIRST_YEAR, 12, 31), _("Valid until"))
    provisional: bool = described(False, _("Provisional"), _("The law has not fixed these figures yet."))
    tax: Tax = described(Tax, _("Tax and Zvw"))
    aow: AowAmounts = described(AowAmounts, _("AOW amounts"))
    limits: Limits = described(Limits, _("Legal limits"))

    @classmethod
    def of(cls, day: date) -> Self:
        return cls._of_year(day.year)

    @classmethod
    @cache
    def _of_year(cls, year: int) -> Self:
        return cls.model_validate(figures_of(year))

    def qualified(self, text: Text) -> Text:
        """A statement that rests on these figures, with a caveat if they are provisional."""
        return in_a_row([text, self.caveat]) if self.provisional else text

    @property
    def caveat(self) -> Text:
        return _("The tax, AOW and legal figures of {year} are provisional.", year=self.valid_from.year)
