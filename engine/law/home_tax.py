"""What an own home adds to the income in box 1, for one household and one calendar year."""

import numpy as np

from engine.base.arrays import Array
from engine.base.inputs import Inputs
from engine.base.text import _
from engine.law.figures import rate_field, sum_field

RATES_OF_CHEAP_HOMES = ((12_500, 0.0), (25_000, 0.001), (50_000, 0.002), (75_000, 0.0025))  # Wet IB 2001, art. 3.112


class HomeTax(Inputs):
    imputed_rate: float = rate_field("imputed_rate", _("Imputed rent (eigenwoningforfait)"))
    imputed_limit: float = sum_field("imputed_limit", _("Up to a WOZ value of"))
    imputed_rate_above: float = rate_field("imputed_rate_above", _("Imputed rent above that value"))
    hillen_share: float = rate_field("hillen_share", _("Relief for a small debt (Hillen)"))
    hillen_step: float = rate_field("hillen_step", _("That relief falls each year by"))

    def imputed_rent(self, value: float) -> float:
        """The eigenwoningforfait. Up to the limit, one rate holds for the whole value."""
        rate = next((rate for limit, rate in RATES_OF_CHEAP_HOMES if value <= limit), self.imputed_rate)
        return rate * min(value, self.imputed_limit) + self.imputed_rate_above * max(value - self.imputed_limit, 0)

    def balance(self, value: float, interest: Array, years_on: int) -> Array:
        """The imputed rent less the interest, so many years after these figures. Part of a surplus is let off."""
        balance = self.imputed_rent(value) - interest
        relief = max(self.hillen_share - self.hillen_step * max(years_on, 0), 0)
        return balance - relief * np.maximum(balance, 0)
