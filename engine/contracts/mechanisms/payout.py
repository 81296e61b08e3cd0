"""What a pot buys: a fixed pension, a variable one with shocks spread over some years, or a mix."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated, Any, ClassVar, Literal, Self

import numpy as np
from pydantic import Field

from engine.base.arrays import Array
from engine.base.errors import ContractError, FieldMessage
from engine.base.inputs import Inputs, described, number
from engine.base.numerics import find_root
from engine.base.text import Text, Unit, _, in_a_row
from engine.contracts.mechanisms.contract import LEVEL, VARIABLE
from engine.contracts.mechanisms.pot import Pot
from engine.contracts.mechanisms.quote import STEEPEST_DECLINE, Quote, VariableQuote
from engine.contracts.mechanisms.smoothing import Mechanism, anticipation
from engine.economy.scenario_set import LONGEST
from engine.law.limits import Limits
from engine.life.basis import ProjectionBasis

USUAL_WORTH = {"fixed": (0.8, 1.2), "variable": (0.8, 1.5)}  # of a quote, taken as a level pension
TOO_GOOD = 1.05  # a worth that another date's rates hardly explain
COSTS_IN_A_QUOTE = 0.002  # a year; a variable quote's first pension is taken to allow for this much


def risk_premium(default: float) -> Any:
    help = _("The equity return above the safe rate that is counted on in advance. More now means less later.")
    return number(default, Unit.PERCENT, 0, 0.1, _("Risk premium counted on"), help)


def smoothing_years(default: int) -> Any:
    help = _("Over how many years a gain or loss is spread. With 1 it reaches the pension at once.")
    return number(default, Unit.YEARS, 1, 30, _("Spread shocks over"), help)


def check_smoothing(years: int, limits: Limits) -> Iterator[FieldMessage]:
    """A warning if shocks are spread over more years than the law allows."""
    if years > limits.smoothing_years:
        text = _("The Wtp lets shocks be spread over at most {limit} years.", limit=limits.smoothing_years)
        yield FieldMessage(text, ("smoothing_years",))


@dataclass(frozen=True)
class Locked:
    """What accepting a quote today makes certain, in the euros of the retirement date."""

    capital: float
    pension: float


@dataclass(frozen=True)
class Part:
    """A share of the pot, and what it buys. Without a mechanism that is a level nominal pension, `V_T / A_T`."""

    share: float
    mechanism: Mechanism | None = None
    scale: float = 1.0  # a provider's first pension over the model's
    worth: float | None = None  # of the provider's quote
    locked: Locked | None = None  # for the whole of today's capital

    def on_quote(self, quote: Quote, basis: ProjectionBasis, prices: Array, worth: float) -> "Part":
        """This part at the quote's price. `prices` are the model's for its payments, by maturity."""
        scale = quote.value_on(basis, prices)
        locked = None
        if quote.accepted:  # another date than the quote's moves the capital at today's rates
            today = basis.market.todays_prices()
            life = basis.life
            capital = basis.capital * quote.life(basis).discount_to_the_date(today)
            capital /= life.discount_to_the_date(today)
            locked = Locked(capital, capital * scale / life.price_on_the_date(prices))
        return replace(self, scale=scale, worth=worth, locked=locked)

    def per_euro(self, pot: Pot, shares: Array, hedges: Array) -> tuple[Array, Array]:
        """Pension and wealth from the retirement year on, for each euro at its start."""
        if self.mechanism is not None:
            return self.mechanism.run(pot, shares, hedges, 1.0, saving=False)
        annuity = pot.basis.annuity()[pot.basis.retirement]
        return np.broadcast_to(1 / annuity[0], annuity.shape), annuity / annuity[0]


def _quote_field(label: Text) -> Any:
    return described(None, label, _("A provider's offer, in place of the model's price."), when_empty=_("none"))


def _about_the_quote(quote: Quote | None) -> Iterator[Text]:
    if quote:
        yield _(
            "The quote gives {pension:monthly} a month for {capital:euro}.",
            pension=quote.pension,
            capital=quote.capital,
        )


def _fixed_part(share: float, quote: Quote | None, basis: ProjectionBasis) -> Part:
    if quote is None:
        return Part(share)
    return Part(share).on_quote(quote, basis, basis.market.todays_prices(), quote.level_worth(basis))


class _Payout(Inputs):
    def quotes(self) -> dict[str, Quote]:
        """The payout's quotes, by field name."""
        return {name: value for name, value in vars(self).items() if isinstance(value, Quote)}


class FixedPayout(_Payout):
    title: ClassVar[Text] = _("Fixed")

    type: Literal["fixed"] = "fixed"
    quote: Quote | None = _quote_field(_("Quote"))

    @property
    def kind(self) -> Text:
        return LEVEL

    def particulars(self, basis: ProjectionBasis, shares: Array) -> Iterator[Text]:
        yield _("Your pension then stays the same in euros. As prices rise, it buys less.")
        yield from _about_the_quote(self.quote)

    def parts(self, basis: ProjectionBasis, shares: Array) -> list[Part]:
        return [_fixed_part(1.0, self.quote, basis)]

    def check(self, basis: ProjectionBasis, shares: Array, limits: Limits) -> Iterator[FieldMessage]:
        if self.quote:
            yield from (warning.under("quote") for warning in self.quote.check(basis, *USUAL_WORTH["fixed"]))


class VariablePayout(_Payout):
    """A payout in which the pot stays invested and the pension follows it. A part may be fixed."""

    title: ClassVar[Text] = _("Variable")

    type: Literal["variable"] = "variable"
    quote: VariableQuote | None = _quote_field(_("Quote"))
    risk_premium: float = risk_premium(0.0)
    smoothing_years: int = smoothing_years(1)
    fixed_share: float = number(
        0.0, Unit.SHARE, 0, 1, _("Fixed part"), _("The share of the pot that buys a fixed pension instead.")
    )
    fixed_quote: Quote | None = _quote_field(_("Quote for the fixed part"))
    fixed_from: str = ""  # in a mix, the contract whose fixed quote it follows
    variable_from: str = ""  # in a mix, the contract whose variable quote and terms it follows

    @property
    def kind(self) -> Text:
        if self.fixed_share in (0, 1):
            return LEVEL if self.fixed_share else VARIABLE
        return _("{share:share} fixed, the rest variable", share=self.fixed_share)

    def particulars(self, basis: ProjectionBasis, shares: Array) -> Iterator[Text]:
        if self.fixed_share:
            yield _(
                "With {share:share} of the pot you buy a pension that stays the same in euros.", share=self.fixed_share
            )
        if self.fixed_share < 1:
            invested = (1 - self.fixed_share) * float(shares[basis.years_to_go])
            yield _(
                "In retirement {share:share} stays in shares, so your pension can rise or fall each year.",
                share=invested,
            )
        if self.smoothing_years > 1:
            yield _("A gain or a loss is spread over {years} years.", years=self.smoothing_years)
        if not self.fixed_share:
            yield from _about_the_quote(self.quote)
        elif (own := self.quote) and (fixed := self.fixed_quote):
            share = self.fixed_share
            yield _(
                "The two quotes together give {pension:monthly} a month for {capital:euro}.",
                pension=(1 - share) * own.pension + share * fixed.pension * own.capital / fixed.capital,
                capital=own.capital,
            )
        if self.risk_premium or (self.quote and self.quote.planned_decline(basis) > 0):
            yield _("It starts higher by counting on returns in advance. Without those returns it falls.")

    def variable_part(self, basis: ProjectionBasis, shares: Array) -> Part:
        """The part that stays invested, at the price of its quote if it has one."""
        part = Part(1 - self.fixed_share, Mechanism(self.risk_premium, self.smoothing_years, indexed=False))
        if self.quote is None:
            return part
        market = basis.market
        years = np.arange(LONGEST + 1)
        shares = np.pad(shares, (0, LONGEST + 1), mode="edge")[years].astype(float)
        after_costs = 1 - shares * market.equity_cost - (1 - shares) * market.fixed_income_cost
        # The model's prices allow for all costs on bonds. What the quote does not allow for lowers later pensions.
        allowed_for = max(float(after_costs[basis.years_to_go]), 1 - COSTS_IN_A_QUOTE)
        yearly_factor = (1 - self.quote.planned_decline(basis)) * ((1 - market.fixed_income_cost) / allowed_for)
        prices = market.todays_prices() * anticipation(shares, self.risk_premium) * yearly_factor**years
        worth = self.quote.value_on(basis, prices * np.cumprod([1.0, *after_costs[:-1]]))
        mechanism = Mechanism(self.risk_premium, self.smoothing_years, indexed=False, decline=1 - yearly_factor)
        return replace(part, mechanism=mechanism).on_quote(self.quote, basis, prices, worth)

    def with_estimate(self, decline: float) -> Self:
        """This payout with an estimated decline, if its quote states none."""
        if self.quote is None or self.quote.states_decline:
            return self
        return self.changed(quote=self.quote.changed(estimated_decline=decline))

    def implied_decline(self, basis: ProjectionBasis, shares: Array, worth: float | None) -> float | None:
        """The decline at which the quote has this worth, or without one uses exactly its capital. It is never a rise.

        It is `None` for a quote that is too high for any decline.
        """

        def left_over(decline: float) -> float:
            part = self.with_estimate(decline).variable_part(basis, shares)
            return 1 - part.scale if worth is None else worth - (part.worth or 0.0)

        if left_over(STEEPEST_DECLINE) < 0:
            return None
        return round(find_root(left_over, 0.0, STEEPEST_DECLINE, tolerance=1e-11), 10)

    def parts(self, basis: ProjectionBasis, shares: Array) -> list[Part]:
        """The variable and the fixed part, where each has a share. A quote that no decline explains is refused."""
        if refusal := self._refusal(basis, shares):
            raise ContractError(refusal)
        parts = (self.variable_part(basis, shares), _fixed_part(self.fixed_share, self.fixed_quote, basis))
        return [part for part in parts if part.share]

    def _refusal(self, basis: ProjectionBasis, shares: Array) -> Text | None:
        """The reason to refuse a quote that is too high for any decline; `None` otherwise."""
        if self.quote is None or self.quote.states_decline:
            return None
        if self.with_estimate(STEEPEST_DECLINE).variable_part(basis, shares).scale <= 1:
            return None
        return in_a_row([_("No yearly decline gives this quote."), self.quote.doubt(basis)])

    def check(self, basis: ProjectionBasis, shares: Array, limits: Limits) -> Iterator[FieldMessage]:
        yield from check_smoothing(self.smoothing_years, limits)
        if refusal := self._refusal(basis, shares):
            yield FieldMessage(refusal, ("quote", "pension"))
            return
        if self.fixed_quote:
            yield from (
                warning.under("fixed_quote") for warning in self.fixed_quote.check(basis, *USUAL_WORTH["fixed"])
            )
        stated = 0.0
        if quote := self.quote:
            yield from (warning.under("quote") for warning in self._check_quote(quote, basis, shares))
            stated = max(0.0, quote.planned_decline(basis)) if quote.states_decline else 0.0
        riskless = float(np.expm1(-basis.market.scenarios.start_log_prices[10] / 10))
        counted = float(shares[basis.life.retirement_year :].max()) * self.risk_premium + stated
        allowed = limits.projection_share * max(0.0, limits.equity_return - riskless)
        if counted > allowed:
            text = _(
                "This counts on {counted:rate} above the safe rate. "
                "At today's ten-year rate the Wtp allows {allowed:rate}.",
                counted=counted,
                allowed=allowed,
            )
            yield FieldMessage(text, ("quote", "decline") if stated else ("risk_premium",))

    def _check_quote(self, quote: VariableQuote, basis: ProjectionBasis, shares: Array) -> Iterator[FieldMessage]:
        """The warnings about a variable quote. An estimated decline is ours, so it is not held against the provider."""
        warnings = list(quote.check(basis, *USUAL_WORTH["variable"]))
        yield from warnings
        if not quote.states_decline:
            text = _(
                "The decline of {decline:percent} a year is our estimate. Enter the one in the letter.",
                decline=quote.estimated_decline,
            )
            yield FieldMessage(text, ("decline",))
        elif not warnings and (worth := self.variable_part(basis, shares).worth or 0.0) > TOO_GOOD:
            text = _(
                "With this decline the quote is worth {worth:share} of its capital. Check the pension and the decline.",
                worth=worth,
            )
            yield FieldMessage(text, ("decline",))


Payout = Annotated[FixedPayout | VariablePayout, Field(discriminator="type")]
