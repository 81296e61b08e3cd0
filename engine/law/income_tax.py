"""Income tax in box 1 and the Zvw contribution, for one person and one calendar year.

Amounts are arrays that broadcast, so one call assesses all scenarios.
"""

from dataclasses import dataclass
from math import floor
from typing import Self

import numpy as np
from pydantic import model_validator

from engine.base.arrays import Array, above
from engine.base.inputs import Inputs, refuse
from engine.base.text import _
from engine.law.figures import amount_field, rate_field

WHOLE_YEAR = 12  # months
BASIS_POINTS = 10_000
LAST_BIRTH_YEAR_PAID_OUT = 1962  # a partner born later loses the general credit that they cannot use


@dataclass(frozen=True)
class Taxpayer:
    """What the tax of a year depends on, besides income."""

    months_before_aow: int  # those before the month in which AOW starts: 12 if younger all year, 0 if older
    single: bool
    birth_year: int


class Tax(Inputs):
    """The figures of box 1 and of the Zvw contribution, and the sums that the law does with them."""

    first_limit: float = amount_field("first_limit", _("End of bracket 1"))
    first_limit_before_1946: float = amount_field("first_limit_before_1946", _("The same, born before 1946"))
    second_limit: float = amount_field("second_limit", _("End of bracket 2"))
    first_rate: float = rate_field("first_rate", _("Rate 1, below AOW age"))
    first_rate_aow: float = rate_field("first_rate_aow", _("Rate 1, from AOW age"))
    second_rate: float = rate_field("second_rate", _("Rate 2"))
    third_rate: float = rate_field("third_rate", _("Rate 3"))
    general_credit: float = amount_field("general_credit", _("General tax credit"))
    general_credit_taper: float = rate_field("general_credit_taper", _("Taper of the general credit"))
    general_credit_aow: float = amount_field("general_credit_aow", _("General credit from AOW age"))
    general_credit_taper_aow: float = rate_field("general_credit_taper_aow", _("Its taper from AOW age"))
    general_credit_limit: float = amount_field("general_credit_limit", _("General credit tapers above"))
    work_credit_income_1: float = amount_field("work_credit_income_1", _("Credit for work: salary 1"))
    work_credit_1: float = amount_field("work_credit_1", _("The credit at salary 1"))
    work_credit_income_2: float = amount_field("work_credit_income_2", _("Credit for work: salary 2"))
    work_credit_2: float = amount_field("work_credit_2", _("The credit at salary 2"))
    work_credit_income_3: float = amount_field("work_credit_income_3", _("Credit for work: salary 3"))
    work_credit_3: float = amount_field("work_credit_3", _("The credit at salary 3"))
    work_credit_taper: float = rate_field("work_credit_taper", _("Its taper above salary 3"))
    elderly_credit: float = amount_field("elderly_credit", _("Elderly person's credit"))
    elderly_credit_taper: float = rate_field("elderly_credit_taper", _("Taper of the elderly credit"))
    elderly_credit_limit: float = amount_field("elderly_credit_limit", _("Elderly credit tapers above"))
    single_elderly_credit: float = amount_field("single_elderly_credit", _("Extra credit when single"))
    zvw_rate: float = rate_field("zvw_rate", _("Zvw contribution"))
    zvw_limit: float = amount_field("zvw_limit", _("Zvw is due up to"))

    @model_validator(mode="after")
    def _limits_rise(self) -> Self:
        if max(self.first_limit, self.first_limit_before_1946) > self.second_limit:
            raise refuse(_("Bracket 2 must end above bracket 1."), "second_limit")
        if not self.work_credit_income_1 <= self.work_credit_income_2 <= self.work_credit_income_3:
            raise refuse(_("Give a salary between salary 1 and salary 3."), "work_credit_income_2")
        return self

    def income_tax(self, income: Array, salary: Array, taxpayer: Taxpayer) -> Array:
        """The tax after credits, for someone without a home or savings. `salary` is the part that work earns."""
        credits = self.general_credit_on(income, taxpayer) + self.elderly_credits_on(income, taxpayer)
        return above(self.levy(income, taxpayer), credits + self.work_credit_on(salary, taxpayer))

    def zvw(self, own_paid: Array, salary: Array) -> Array:
        """The Zvw that a person pays on AOW and pensions. Salary is free of it, and fills the ceiling first."""
        return self.zvw_rate * np.minimum(own_paid, np.maximum(self.zvw_limit - salary, 0))

    def levy(self, income: Array, taxpayer: Taxpayer) -> Array:
        """The three brackets' tax, before credits."""
        first_rate = self.first_rate_for(taxpayer)
        first_limit = self.first_limit_before_1946 if taxpayer.birth_year < 1946 else self.first_limit
        levy = first_rate * income
        levy += (self.second_rate - first_rate) * above(income, first_limit)
        levy += (self.third_rate - self.second_rate) * above(income, self.second_limit)
        return levy

    def relief_taken_back(self, income: Array, interest: Array) -> Array:
        """What is added to the levy so that mortgage interest saves at most the second rate. `income` is after it."""
        return (self.third_rate - self.second_rate) * np.minimum(interest, above(income + interest, self.second_limit))

    def first_rate_for(self, taxpayer: Taxpayer) -> float:
        """The first bracket's rate. In the year in which AOW starts it holds the AOW premium for the months before.

        It then applies to the whole year's income, and is rounded down (Regeling Wfsv, art. 2.6 and 2.7).
        """
        months = taxpayer.months_before_aow
        rate = self.first_rate_aow + (self.first_rate - self.first_rate_aow) * months / WHOLE_YEAR
        return floor(rate * BASIS_POINTS + 1e-6) / BASIS_POINTS if months % WHOLE_YEAR else rate

    def general_credit_on(self, income: Array, taxpayer: Taxpayer) -> Array:
        """The algemene heffingskorting on the income of all boxes. A whole year with AOW has figures of its own."""
        if not taxpayer.months_before_aow:
            return _tapered(self.general_credit_aow, self.general_credit_taper_aow, income, self.general_credit_limit)
        share = self._credit_share(taxpayer)
        return _tapered(
            share * self.general_credit, share * self.general_credit_taper, income, self.general_credit_limit
        )

    def elderly_credits_on(self, income: Array, taxpayer: Taxpayer) -> Array:
        """The ouderenkorting and the extra one for a single person: in full for whoever has AOW on 31 December."""
        if taxpayer.months_before_aow == WHOLE_YEAR:
            return np.zeros(1, income.dtype)
        credit = _tapered(self.elderly_credit, self.elderly_credit_taper, income, self.elderly_credit_limit)
        return credit + self.single_elderly_credit if taxpayer.single else credit

    def work_credit_on(self, salary: Array, taxpayer: Taxpayer) -> Array:
        """The arbeidskorting. It rises along three straight lines, and then tapers to 0."""
        if not salary.any():
            return np.zeros(1, salary.dtype)
        salaries = (0, self.work_credit_income_1, self.work_credit_income_2, self.work_credit_income_3)
        built_up = np.interp(salary, salaries, (0, self.work_credit_1, self.work_credit_2, self.work_credit_3))
        credit = _tapered(built_up, self.work_credit_taper, salary, self.work_credit_income_3)
        return (self._credit_share(taxpayer) * credit).astype(salary.dtype)

    def _credit_share(self, taxpayer: Taxpayer) -> float:
        """The share of a credit that is left once the AOW premium, against which part of it is set, falls away."""
        return self.first_rate_for(taxpayer) / self.first_rate if self.first_rate else 1.0


def _tapered(full: Array | float, taper: float, income: Array, limit: float) -> Array:
    """A credit that falls by `taper` for each euro of income above the limit, down to 0."""
    credit = (full + taper * limit) - taper * income
    return credit.clip(0, full, out=credit)
