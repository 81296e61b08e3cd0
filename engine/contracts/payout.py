"""How a pot becomes a pension: fixed, or variable with shocks spread over some years.

The year that holds the retirement date counts pro rata. With the share `f` of it before that date, the share `f` of
the pot goes on saving until its end, and the rest is paid out from its start.
"""

from collections.abc import Iterator
from typing import Annotated, Any, ClassVar, Literal

import numpy as np
from pydantic import Field

from engine.blocks import TINY, Array, zeros
from engine.contracts.contract import LEVEL, VARIABLE, Projection
from engine.contracts.pot import Pot, Protectable, Savings
from engine.contracts.smoothing import Mechanism
from engine.errors import Problem
from engine.inputs import Inputs, number
from engine.life.rules import Limits
from engine.life.setting import Setting
from engine.memo import remember
from engine.text import Text, Unit, _


def risk_premium(default: float) -> Any:
    help = _("The equity return above the safe rate that is counted on in advance. More now means less later.")
    return number(default, Unit.PERCENT, 0, 0.1, _("Risk premium counted on"), help)


def smoothing_years(default: int) -> Any:
    help = _("Over how many years a gain or loss is spread. With 1 it reaches the pension at once.")
    return number(default, Unit.YEARS, 1, 30, _("Spread shocks over"), help)


def check_smoothing(years: int, limits: Limits) -> Iterator[Problem]:
    if years > limits.smoothing_years:
        text = _("The Wtp lets shocks be spread over at most {limit} years.", limit=limits.smoothing_years)
        yield Problem(text, ("smoothing_years",))


class FixedPayout(Inputs):
    """A level nominal pension, `V_T / A_T`."""

    title: ClassVar[Text] = _("Fixed")
    kind: ClassVar[Text] = LEVEL
    promise: ClassVar[Text] = _("once it has started it stays the same in euros, so rising prices wear it down")

    type: Literal["fixed"] = "fixed"

    def per_euro(self, pot: Pot, shares: Array, hedges: Array) -> tuple[Array, Array]:
        """Pension and wealth from the retirement year on, for each euro at its start."""
        annuity = pot.setting.annuity()[pot.setting.retirement]
        return np.broadcast_to(1 / annuity[0], annuity.shape), annuity / annuity[0]

    def check(self, setting: Setting, shares: Array, limits: Limits) -> Iterator[Problem]:
        return iter(())


class VariablePayout(Inputs):
    """The pot stays invested, and the pension follows it."""

    title: ClassVar[Text] = _("Variable")
    kind: ClassVar[Text] = VARIABLE
    promise: ClassVar[Text] = _("once it has started it keeps rising and falling with returns")

    type: Literal["variable"] = "variable"
    risk_premium: float = risk_premium(0.0)
    smoothing_years: int = smoothing_years(1)

    def per_euro(self, pot: Pot, shares: Array, hedges: Array) -> tuple[Array, Array]:
        mechanism = Mechanism(self.risk_premium, self.smoothing_years, indexed=False)
        return mechanism.run(pot, shares, hedges, 1.0, saving=False)

    def check(self, setting: Setting, shares: Array, limits: Limits) -> Iterator[Problem]:
        yield from check_smoothing(self.smoothing_years, limits)
        riskless = float(np.expm1(-setting.market.scenarios.start_log_prices[10] / 10))
        counted = float(shares[setting.life.retirement_year :].max()) * self.risk_premium
        allowed = limits.projection_share * max(0.0, limits.equity_return - riskless)
        if counted > allowed:
            text = _(
                "This counts on {counted:rate} above the safe rate. "
                "At today's ten-year rate the Wtp allows {allowed:rate}.",
                counted=counted,
                allowed=allowed,
            )
            yield Problem(text, ("risk_premium",))


Payout = Annotated[FixedPayout | VariablePayout, Field(discriminator="type")]


def pay_out(contract: Protectable, payout: Payout, pot: Pot, savings: Savings) -> Projection:
    """Complete a pot. Both payouts are proportional to wealth at retirement, so one run serves any."""
    setting, life, is_fixed = pot.setting, pot.setting.life, isinstance(payout, FixedPayout)
    start, path = life.retirement_year, contract.path_for(setting)
    key = ("per euro", payout, pot, *(part[start:].tobytes() for part in path if not is_fixed))
    pension_per_euro, wealth_per_euro = remember(key, lambda: payout.per_euro(pot, *path))
    opening = euros = savings.at_retirement[0]
    if share := life.broken_share:
        paid = float(life.payments[start]) * pension_per_euro[0]  # from the part that has stopped saving
        still_saving = share * savings.at_retirement[1] / np.maximum(wealth_per_euro[1], TINY)
        euros = opening * np.maximum(1 - share - paid, 0) / (1 - paid) + still_saving
    pension, wealth = pension_per_euro * euros, savings.wealth
    last_premium = savings.at_retirement[-1] - wealth[life.years_to_go]
    np.multiply(wealth_per_euro[1:], euros, out=wealth[start + 1 :])
    if share:
        wealth[start + 1] -= last_premium  # a row holds what is there before its premium
        pension[0] = pension[1] if is_fixed else pension_per_euro[0] * opening
    return Projection(
        pension,
        wealth,
        savings.shares,
        setting.premium_rates,
        warnings=contract.protection_warnings(setting, savings),
        retired_return_share=zeros(1, 1) if is_fixed else path[0][:, None],
    )
