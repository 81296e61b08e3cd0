"""How a pot becomes a pension: fixed, or variable with shocks spread over some years."""

from collections.abc import Iterator
from typing import Annotated, Any, ClassVar, Literal

import numpy as np
from pydantic import Field

from engine.blocks import Array, column
from engine.contracts.contract import LEVEL, VARIABLE, Projection
from engine.contracts.pot import Invested, Pot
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
        """Pension and wealth from retirement on, for each euro at retirement."""
        annuity = pot.setting.annuity()[pot.setting.retirement]
        return column(pot.setting.life.shape[pot.setting.retirement]) / annuity[0], annuity / annuity[0]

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
        return mechanism.run(pot, shares, hedges, pot.setting.years_to_go, 1.0)

    def check(self, setting: Setting, shares: Array, limits: Limits) -> Iterator[Problem]:
        yield from check_smoothing(self.smoothing_years, limits)
        riskless = float(np.expm1(-setting.market.scenarios.start_log_prices[10] / 10))
        counted = float(shares[setting.years_to_go :].max()) * self.risk_premium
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


def pay_out(contract: Invested, payout: Payout, pot: Pot, wealth: Array, shares: Array) -> Projection:
    """Complete an accumulated pot. Both payouts are proportional to wealth at retirement, so one run serves any."""
    setting, start = pot.setting, pot.setting.years_to_go
    path = contract.age_path(setting.life.ages)
    key = ("per euro", payout, pot, *(part[start:].tobytes() for part in path if isinstance(payout, VariablePayout)))
    pension, later_wealth = remember(key, lambda: payout.per_euro(pot, *path))
    np.multiply(later_wealth[1:], wealth[start], out=wealth[start + 1 :])
    if isinstance(payout, FixedPayout):
        shares[start:] = 0
    return Projection(pension * wealth[start], wealth, shares, np.full((start, 1), setting.premium_rate))
