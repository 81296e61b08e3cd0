"""Zorgtoeslag and huurtoeslag, for a household of one or two adults and one calendar year.

`income` is the sum of their incomes in all boxes. `assets` are those of box 3 on 1 January, before its exemption: one
euro above a limit costs the whole allowance.
"""

import numpy as np

from engine.base.arrays import Array, above
from engine.base.inputs import Inputs
from engine.base.text import _
from engine.law.figures import amount_field, monthly_field, rate_field, sum_field

MONTHS = 12


class Allowances(Inputs):
    standard_premium: float = amount_field("standard_premium", _("Standard health premium"))
    care_threshold: float = amount_field("care_threshold", _("Zorgtoeslag tapers above"))
    care_share_single: float = rate_field("care_share_single", _("Own share of that, single"))
    care_share_couple: float = rate_field("care_share_couple", _("Own share of that, couple"))
    care_taper: float = rate_field("care_taper", _("Taper of zorgtoeslag"))
    care_assets_single: float = sum_field("care_assets_single", _("Zorgtoeslag: most assets, single"))
    care_assets_couple: float = sum_field("care_assets_couple", _("Zorgtoeslag: most assets, couple"))
    base_rent_single: float = monthly_field("base_rent_single", _("Base rent, single"))
    base_rent_couple: float = monthly_field("base_rent_couple", _("Base rent, couple"))
    quality_rent: float = monthly_field("quality_rent", _("Rent is met in full up to"))
    upper_rent: float = monthly_field("upper_rent", _("Middle band of rent ends at"))
    highest_rent: float = monthly_field("highest_rent", _("Highest rent that counts"))
    middle_rent_share: float = rate_field("middle_rent_share", _("Met of the middle band"))
    upper_rent_share: float = rate_field("upper_rent_share", _("Met of the rent above that"))
    rent_threshold_single: float = amount_field("rent_threshold_single", _("Huurtoeslag tapers above, single"))
    rent_threshold_couple: float = amount_field("rent_threshold_couple", _("Huurtoeslag tapers above, couple"))
    rent_taper_single: float = rate_field("rent_taper_single", _("Taper of huurtoeslag, single"))
    rent_taper_couple: float = rate_field("rent_taper_couple", _("Taper of huurtoeslag, couple"))
    rent_assets_single: float = sum_field("rent_assets_single", _("Huurtoeslag: most assets, single"))
    rent_assets_couple: float = sum_field("rent_assets_couple", _("Huurtoeslag: most assets, couple"))
    smallest_allowance: float = amount_field("smallest_allowance", _("Smallest allowance that is paid"))

    def most_assets(self, is_couple: bool, is_tenant: bool) -> float:
        """The most assets with which a household keeps every allowance that it can have."""
        care = self.care_assets_couple if is_couple else self.care_assets_single
        rent = self.rent_assets_couple if is_couple else self.rent_assets_single
        return min(care, rent) if is_tenant else care

    def zorgtoeslag(self, income: Array, assets: Array, is_couple: bool) -> Array:
        """The standard premium less what the household can pay itself, in whole euros a year."""
        if is_couple:
            most = 2 * self.standard_premium - self.care_share_couple * self.care_threshold
        else:
            most = self.standard_premium - self.care_share_single * self.care_threshold
        if most <= self.care_taper * (income.min() - self.care_threshold):
            return np.zeros(1, income.dtype)
        amount = np.rint(most - self.care_taper * above(income, self.care_threshold))
        return self._if_paid(amount, assets <= (self.care_assets_couple if is_couple else self.care_assets_single))

    def huurtoeslag(self, rent: float, income: Array, assets: Array, is_couple: bool) -> Array:
        """Three bands of the bare rent a year, less a taper on income. Each month's amount is rounded down."""
        base, threshold, taper, most_assets = (
            (self.base_rent_couple, self.rent_threshold_couple, self.rent_taper_couple, self.rent_assets_couple)
            if is_couple
            else (self.base_rent_single, self.rent_threshold_single, self.rent_taper_single, self.rent_assets_single)
        )
        rent = min(rent, self.highest_rent)
        most = max(min(rent, self.quality_rent) - base, 0)
        most += self.middle_rent_share * max(min(rent, self.upper_rent) - self.quality_rent, 0)
        most += self.upper_rent_share * max(rent - self.upper_rent, 0)
        amount = MONTHS * np.floor(most / MONTHS - taper / MONTHS * above(income, threshold))
        return self._if_paid(amount, assets <= most_assets)

    def _if_paid(self, amount: Array, has_few_assets: Array) -> Array:
        """The amount, or 0 where it is too small or the assets are too large."""
        return np.abs(amount) * ((amount >= self.smallest_allowance) & has_few_assets)
