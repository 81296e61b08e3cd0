"""Box 3: the income that savings are deemed to give, for one household and one calendar year.

A tax on actual returns is planned. `SavingsTax.income` is all that the ledger knows of this box, so that is what it
would replace.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.base.arrays import TINY, Array, above
from engine.base.inputs import Inputs
from engine.base.text import _
from engine.law.figures import rate_field, sum_field


@dataclass(frozen=True, eq=False)
class Assets:
    """A household's savings on 1 January, and what the invested ones earn in that year."""

    bank: Array
    invested: Array
    investment_return: Array  # nominal, as a share

    @cached_property
    def total(self) -> Array:
        return self.bank + self.invested


class SavingsTax(Inputs):
    savings_exemption: float = sum_field("savings_exemption", _("Free of tax, for each person"))
    deemed_on_bank: float = rate_field("deemed_on_bank", _("Deemed return on a bank balance"))
    deemed_on_investments: float = rate_field("deemed_on_investments", _("Deemed return on investments"))
    savings_rate: float = rate_field("savings_rate", _("Tax on that return"))

    def income(self, assets: Assets, adults: int) -> Array:
        """The deemed return on what lies above the exemption, or the actual return on all assets if that is lower.

        The deemed rate on a bank balance is set afterwards to what banks paid, so it is taken to be the actual one.
        """
        interest = self.deemed_on_bank * assets.bank
        deemed = interest + self.deemed_on_investments * assets.invested
        deemed *= above(assets.total, adults * self.savings_exemption)
        deemed /= assets.total + TINY
        return np.minimum(deemed, above(assets.investment_return * assets.invested, -interest))
