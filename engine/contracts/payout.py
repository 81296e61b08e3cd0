"""How a pot becomes a pension: fixed, variable with shocks spread over some years, or a mix.

The year that holds the retirement date counts pro rata. With the share `f` of it before that date, the share `f` of
the pot goes on saving until its end, and the rest is paid out from its start.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import reduce
from operator import add
from typing import Annotated, Any, ClassVar, Literal

import numpy as np
from pydantic import Field

from engine.base.blocks import TINY, Array, zeros
from engine.base.errors import ContractError, Problem
from engine.base.inputs import Inputs, described, number
from engine.base.memo import remember
from engine.base.text import Text, Unit, _
from engine.contracts.contract import LEVEL, VARIABLE
from engine.contracts.pot import Pot, Protectable, Savings
from engine.contracts.projection import Fact, Projection
from engine.contracts.quote import Quote
from engine.contracts.smoothing import Mechanism, anticipation
from engine.life.rules import Limits
from engine.life.setting import Setting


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


@dataclass(frozen=True)
class Part:
    """A share of the pot, and what it buys. Without a mechanism that is a level nominal pension, `V_T / A_T`."""

    share: float
    mechanism: Mechanism | None = None
    worth: float = 1.0  # of a euro, on a provider's quote

    def per_euro(self, pot: Pot, shares: Array, hedges: Array) -> tuple[Array, Array]:
        """Pension and wealth from the retirement year on, for each euro at its start."""
        if self.mechanism is not None:
            return self.mechanism.run(pot, shares, hedges, 1.0, saving=False)
        annuity = pot.setting.annuity()[pot.setting.retirement]
        return np.broadcast_to(1 / annuity[0], annuity.shape), annuity / annuity[0]


def _quote(label: Text) -> Any:
    return described(None, label, _("A provider's offer, in place of the model's price."), when_empty=_("none"))


def _about_the_quote(quote: Quote | None) -> Iterator[Text]:
    if quote:
        yield _(
            "The quote gives {pension:monthly} a month for {capital:euro}.",
            pension=quote.pension,
            capital=quote.capital,
        )


def _fixed_part(share: float, quote: Quote | None, setting: Setting) -> Part:
    return Part(share, worth=quote.worth(setting) if quote else 1.0)


class _Payout(Inputs):
    def quotes(self) -> dict[str, Quote]:
        """By field."""
        return {name: value for name, value in self if isinstance(value, Quote)}


class FixedPayout(_Payout):
    title: ClassVar[Text] = _("Fixed")

    type: Literal["fixed"] = "fixed"
    quote: Quote | None = _quote(_("Quote"))

    @property
    def kind(self) -> Text:
        return LEVEL

    @property
    def whole_quote(self) -> Quote | None:
        return self.quote

    def particulars(self, setting: Setting, shares: Array) -> Iterator[Text]:
        yield _("Your pension then stays the same in euros. As prices rise, it buys less.")
        yield from _about_the_quote(self.quote)

    def parts(self, setting: Setting, shares: Array) -> list[Part]:
        return [_fixed_part(1.0, self.quote, setting)]

    def check(self, setting: Setting, shares: Array, limits: Limits) -> Iterator[Problem]:
        if self.quote:
            yield from (problem.under("quote") for problem in self.quote.check(setting, "fixed"))


class VariablePayout(_Payout):
    """The pot stays invested, and the pension follows it."""

    title: ClassVar[Text] = _("Variable")

    type: Literal["variable"] = "variable"
    quote: Quote | None = _quote(_("Quote"))
    risk_premium: float = risk_premium(0.0)
    smoothing_years: int = smoothing_years(1)
    fixed_share: float = number(
        0.0, Unit.SHARE, 0, 1, _("Fixed part"), _("The share of the pot that buys a fixed pension instead.")
    )
    fixed_quote: Quote | None = _quote(_("Quote for the fixed part"))

    @property
    def kind(self) -> Text:
        if self.fixed_share in (0, 1):
            return LEVEL if self.fixed_share else VARIABLE
        return _("{share:share} fixed, the rest variable", share=self.fixed_share)

    @property
    def whole_quote(self) -> Quote | None:
        """Of a mix, if both parts have one."""
        own, fixed, share = self.quote, self.fixed_quote, self.fixed_share
        if not share or own is None or fixed is None:
            return None if share else own
        return own.changed(pension=(1 - share) * own.pension + share * fixed.pension * own.capital / fixed.capital)

    def particulars(self, setting: Setting, shares: Array) -> Iterator[Text]:
        if self.fixed_share:
            yield _(
                "With {share:share} of the pot you buy a pension that stays the same in euros.", share=self.fixed_share
            )
        if self.fixed_share < 1:
            invested = (1 - self.fixed_share) * float(shares[setting.years_to_go])
            yield _(
                "In retirement {share:share} stays in shares, so your pension can rise or fall each year.",
                share=invested,
            )
        if self.smoothing_years > 1:
            yield _("A gain or a loss is spread over {years} years.", years=self.smoothing_years)
        yield from _about_the_quote(self.whole_quote)
        if self.risk_premium or self.decline(setting, shares) > 0:
            yield _("It starts higher by counting on returns in advance. Without those returns it falls.")

    def decline(self, setting: Setting, shares: Array) -> float:
        return self.quote.decline(setting, anticipation(shares, self.risk_premium)) if self.quote else 0.0

    def parts(self, setting: Setting, shares: Array) -> list[Part]:
        mechanism = Mechanism(self.risk_premium, self.smoothing_years, False, self.decline(setting, shares))
        parts = (Part(1 - self.fixed_share, mechanism), _fixed_part(self.fixed_share, self.fixed_quote, setting))
        return [part for part in parts if part.share]

    def check(self, setting: Setting, shares: Array, limits: Limits) -> Iterator[Problem]:
        yield from check_smoothing(self.smoothing_years, limits)
        try:
            decline = max(0.0, self.decline(setting, shares))
        except ContractError as error:
            yield Problem(error.text, ("quote", "pension"))
            return
        for name, quote in self.quotes().items():
            kind = "variable" if name == "quote" else "fixed"
            yield from (problem.under(name) for problem in quote.check(setting, kind))
        riskless = float(np.expm1(-setting.market.scenarios.start_log_prices[10] / 10))
        counted = float(shares[setting.life.retirement_year :].max()) * self.risk_premium + decline
        allowed = limits.projection_share * max(0.0, limits.equity_return - riskless)
        if counted > allowed:
            text = _(
                "This counts on {counted:rate} above the safe rate. "
                "At today's ten-year rate the Wtp allows {allowed:rate}.",
                counted=counted,
                allowed=allowed,
            )
            yield Problem(text, ("quote", "pension") if decline else ("risk_premium",))


Payout = Annotated[FixedPayout | VariablePayout, Field(discriminator="type")]


def pay_out(
    contract: Protectable,
    payout: Payout,
    pot: Pot,
    savings: Savings,
    pool: Callable[[Mechanism], Mechanism] | None = None,
) -> Projection:
    """Complete a pot. `pool` turns its own variable payout into a share of a joint one."""
    setting, life, path = pot.setting, pot.setting.life, contract.path_for(pot.setting)
    parts = payout.parts(setting, path[0])
    pooled = [replace(part, mechanism=pool(part.mechanism)) if pool and part.mechanism else part for part in parts]
    pensions, wealths = zip(*(_pay(part, pot, path, savings) for part in pooled), strict=True)

    def capital() -> Array:
        later = life.retirement_year + 1
        rows = np.concatenate([savings.wealth[:later], reduce(add, (wealth() for wealth in wealths))])
        if life.broken_share:  # a row holds what is there before its premium
            rows[later] -= savings.at_retirement[-1] - savings.wealth[later]
        return rows

    return Projection(
        reduce(add, pensions),
        capital,
        savings.shares,
        setting.premium_rates,
        _facts(payout, parts),
        warnings=contract.protection_warnings(setting, savings),
        retired_return_share=parts[0].share * path[0][:, None] if parts[0].mechanism else zeros(1, 1),
        on_the_date=savings.on_the_date(life),
        worth=sum(part.share * part.worth for part in parts),
    )


def _pay(part: Part, pot: Pot, path: tuple[Array, Array], savings: Savings) -> tuple[Array, Callable[[], Array]]:
    """Its pension, and its wealth in the years after the retirement year.

    A payout is proportional to wealth at retirement, so one run serves any.
    """
    life, start = pot.setting.life, pot.setting.life.retirement_year
    key = ("per euro", part.mechanism, pot.returns, *(shares[start:].tobytes() for shares in path if part.mechanism))
    pension_per_euro, wealth_per_euro = remember(key, lambda: part.per_euro(pot, *path))
    opening = euros = part.share * savings.at_retirement[0]
    if share := life.broken_share:
        paid = float(life.payments[start]) * pension_per_euro[0]  # from what has stopped saving
        still_saving = share * part.share * savings.at_retirement[1] / np.maximum(wealth_per_euro[1], TINY)
        euros = opening * np.maximum(1 - share - paid, 0) / (1 - paid) + still_saving
    if part.mechanism is None:  # level, so one row serves all years
        pension = np.broadcast_to(pension_per_euro[0] * (part.worth * euros), pension_per_euro.shape)
    else:
        pension = pension_per_euro * (part.worth * euros)
        pension[0] = pension_per_euro[0] * opening
    return pension, lambda: wealth_per_euro[1:] * euros


def _facts(payout: Payout, parts: list[Part]) -> dict[str, Fact]:
    facts = {}
    if payout.quote and parts[0].mechanism:
        help = _("Before returns. It pays for a start above the price of a fixed pension; below 0 it is a rise.")
        facts["yearly_decline"] = Fact(_("Planned decline a year"), parts[0].mechanism.decline, Unit.RATE, help)
    if parts[-1].worth != 1:
        help = _("Its market value over the capital. The rest is the provider's margin, or another view of mortality.")
        facts["quote_worth"] = Fact(_("Worth of the fixed quote"), parts[-1].worth, Unit.PERCENT, help)
    return facts
