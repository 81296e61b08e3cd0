"""The survivor's benefit (Anw), and the terms that tax law sets for an RVU and a lijfrente."""

import numpy as np

from engine.base.arrays import TINY, Array, above
from engine.base.inputs import Inputs
from engine.base.text import _
from engine.law.figures import amount_field, monthly_field, years_field

EARNINGS_COUNTED = 2 / 3  # of what lies above the free amount (Algemene nabestaandenwet, art. 18)


class Benefits(Inputs):
    anw: float = monthly_field("anw", _("Anw"))
    anw_holiday: float = monthly_field("anw_holiday", _("Its holiday allowance"))
    anw_supplement: float = monthly_field("anw_supplement", _("Part of Anw that is a supplement"))
    anw_free_earnings: float = monthly_field("anw_free_earnings", _("Earnings that leave Anw whole"))
    rvu_threshold: float = monthly_field("rvu_threshold", _("RVU without a levy, up to"))
    rvu_years: int = years_field("rvu_years", _("In these last years before AOW"))
    short_lijfrente_limit: float = amount_field("short_lijfrente_limit", _("Highest short lijfrente"))
    short_lijfrente_years: int = years_field("short_lijfrente_years", _("Its shortest term"))
    long_lijfrente_years: int = years_field("long_lijfrente_years", _("Any other runs past AOW age for"))
    lijfrente_years_after_aow: int = years_field("lijfrente_years_after_aow", _("Latest start after the AOW year"))

    def anw_beside(self, earnings: Array) -> Array:
        """The Anw a year beside these earnings. The supplement stays for as long as anything else is left."""
        left = np.maximum(
            self.anw - self.anw_supplement - EARNINGS_COUNTED * above(earnings, self.anw_free_earnings), 0
        )
        return (left + self.anw_supplement * (left > 0)) * (1 + self.anw_holiday / (self.anw + TINY))

    def shortest_lijfrente(self, years_to_aow: float, starts_before_the_aow_year: bool, amount: float) -> float:
        """The fewest years that a lijfrente with an end must run. `years_to_aow` is below 0 past the AOW age."""
        if starts_before_the_aow_year:
            return self.long_lijfrente_years + years_to_aow
        if amount <= self.short_lijfrente_limit:
            return self.short_lijfrente_years
        return self.long_lijfrente_years + min(years_to_aow, 0)
