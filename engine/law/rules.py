"""The tax, AOW, allowances and pension limits of one year, as a case holds them."""

from datetime import date
from functools import cache
from typing import Self

from engine.base.inputs import Inputs, described
from engine.base.text import Text, _, in_a_row
from engine.law.allowances import Allowances
from engine.law.aow import AowAmounts
from engine.law.benefits import Benefits
from engine.law.figures import FIRST_YEAR, figures_of
from engine.law.home_tax import HomeTax
from engine.law.income_tax import Tax
from engine.law.limits import Limits
from engine.law.savings_tax import SavingsTax


class Rules(Inputs):
    valid_from: date = described(date(FIRST_YEAR, 1, 1), _("Valid from"))
    valid_until: date = described(date(FIRST_YEAR, 12, 31), _("Valid until"))
    provisional: bool = described(False, _("Provisional"), _("The law has not fixed these figures yet."))
    tax: Tax = described(Tax, _("Tax and Zvw"))
    aow: AowAmounts = described(AowAmounts, _("AOW amounts"))
    allowances: Allowances = described(Allowances, _("Zorgtoeslag and huurtoeslag"))
    savings_tax: SavingsTax = described(SavingsTax, _("Tax on savings (box 3)"))
    home_tax: HomeTax = described(HomeTax, _("Tax on the own home"))
    benefits: Benefits = described(Benefits, _("Anw, RVU and lijfrente"))
    limits: Limits = described(Limits, _("Legal limits"))

    @classmethod
    def of(cls, day: date) -> Self:
        """The shipped rules for the year of this day."""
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
