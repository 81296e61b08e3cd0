"""A lifecycle with a guaranteed return, at its fair price (Van Bilsen, Laeven and Nijman 2013, section 4).

The floor grows as `(floor + c_t)(1 + guaranteed return) / (1 − q_t)`. A fee is taken from capital and from each
premium, and wealth at retirement is `max(V_T, floor)`. Under the risk-neutral measure the fair fee solves

    fee × value of capital and premiums = value of max(0, floor − V_T).
"""

from dataclasses import replace
from math import floor as round_down
from typing import ClassVar, Literal

import numpy as np

from engine.blocks import Array
from engine.contracts.contract import Fact, Projection
from engine.contracts.lifecycle import PaidOut
from engine.contracts.payout import pay_out
from engine.contracts.pot import own_pot
from engine.contracts.valuation import paid_in, survivors_deflator
from engine.errors import ContractError
from engine.inputs import number
from engine.life.setting import Setting
from engine.memo import remembered
from engine.numerics import find_root
from engine.statistics import standard_error
from engine.text import Text, Unit, _


class ReturnGuarantee(PaidOut):
    title: ClassVar[Text] = _("Return guarantee")
    promise: ClassVar[Text] = _(
        "It is certain that at retirement your pot holds at least what was paid in plus the guaranteed return, "
        "and you pay a fee for that. What pension the pot buys is not certain, and {payout}."
    )

    type: Literal["return_guarantee"] = "return_guarantee"
    guaranteed_return: float = number(
        0.0, Unit.RATE, -0.1, 0.1, _("Guaranteed return a year"), _("Nominal, on capital and premiums, to retirement.")
    )
    fee: float | None = number(
        None,
        Unit.RATE,
        0,
        1,
        _("Fee"),
        _("Taken from the capital and from each premium. Leave it empty to solve for the market price."),
        _("fair price"),
    )

    def project(self, setting: Setting) -> Projection:
        pot, start = own_pot(setting), setting.years_to_go
        if start == 0 or not (setting.capital or setting.net_rate * sum(setting.bases)):
            fee, error = 0.0, None
        elif self.fee is None:
            fee, error = fair_fee(self.terms, replace(setting, first_pension_only=True).under_pricing_measure())
        else:
            fee, error = self.fee, None
        wealth, shares = self.accumulate(pot, 1 - fee)
        floor = guaranteed_floor(setting, self.guaranteed_return)
        facts = {
            "guarantee_fee": Fact(_("Fee, of capital and premiums"), fee, Unit.RATE),
            "guarantee_fee_error": Fact(
                _("Standard error of the fee"), error, Unit.RATE, _("A solved fee is an estimate from scenarios.")
            ),
            "guarantee_pays": Fact(
                _("Chance that the guarantee pays"), float(np.mean(floor > wealth[start])), Unit.PERCENT
            ),
        }
        warnings = self.risk_warnings(setting, shares)
        np.maximum(wealth[start], floor, out=wealth[start])
        return replace(pay_out(self, self.payout, pot, wealth, shares), facts=facts, warnings=warnings)


def guaranteed_floor(setting: Setting, rate: float) -> Array:
    floor = np.full(setting.market.count, setting.capital, dtype=np.float32)
    for premium, credit in zip(setting.premiums(), setting.life.mortality_credit, strict=False):
        floor = (floor + premium) * float((1 + rate) * credit)
    return floor


@remembered
def fair_fee(contract: ReturnGuarantee, priced: Setting) -> tuple[float, float]:
    """The fee and its standard error, in a risk-neutral setting."""
    start, paid = priced.years_to_go, paid_in(priced, priced.premiums())
    deflator, floor = survivors_deflator(priced)[start], guaranteed_floor(priced, contract.guaranteed_return)
    if np.mean(deflator * floor) >= paid.mean():
        raise ContractError(_unaffordable(contract, priced, deflator, paid))
    without_fee = contract.accumulate(own_pot(priced))[0][start]

    def profit(fee: float) -> Array:
        """The insurer's, in each scenario. Without a protection level one simulation serves every fee."""
        steers = contract.protection_level is not None
        wealth = contract.accumulate(own_pot(priced), 1 - fee)[0][start] if steers else (1 - fee) * without_fee
        return fee * paid - deflator * np.maximum(floor - wealth, 0)

    fee = find_root(lambda fee: float(profit(fee).mean()), 0.0, 1.0)
    low, high = max(0.0, fee - 0.005), min(1.0, fee + 0.005)
    slope = float(profit(high).mean() - profit(low).mean()) / (high - low)
    return fee, min(1.0, standard_error(profit(fee)) / slope) if slope > 0 else 1.0


def _unaffordable(contract: ReturnGuarantee, priced: Setting, deflator: Array, paid: Array) -> Text:
    highest = find_root(lambda rate: float(np.mean(deflator * guaranteed_floor(priced, rate) - paid)), -0.2, 0.1)
    return _(
        "A return of {rate:rate} cannot be guaranteed: it is worth more than all that is paid in. "
        "The highest rate that can be guaranteed is {highest:rate}.",
        rate=contract.guaranteed_return,
        highest=round_down(highest * 1e4) / 1e4,
    )
