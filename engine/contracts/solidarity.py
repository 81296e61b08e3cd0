"""The Wtp's solidary scheme: a lifecycle with a variable payout, inside a fund with a reserve.

Every cohort of the model fund has such a pot, on the age path. Each year, in this order:

1. The reserve takes its share of the premiums, as far as its cap allows.
2. It tops pensions up towards last year's amount, with at most a set share of itself, and in proportion to each gap.
3. It takes its share of a positive excess return on equity, as far as its cap allows, and earns what the pots earn.
4. Whatever it then holds above its cap is handed to all pots, in proportion.

The participant meets the same four rates as every member, and may steer their own pot by a protection level.
`solidary_fund.py` keeps the fund's books.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, ClassVar, Literal, Self

import numpy as np
from pydantic import model_validator

from engine.base.arrays import Array
from engine.base.errors import FieldMessage
from engine.base.inputs import described, number, refuse
from engine.base.memo import remembered
from engine.base.text import Text, Unit, _
from engine.contracts.mechanisms.contract import Contract, OutdatedTerm
from engine.contracts.mechanisms.model_fund import ModelFund
from engine.contracts.mechanisms.paid_out import PaidOut
from engine.contracts.mechanisms.paying_out import pay_out
from engine.contracts.mechanisms.payout import VariablePayout
from engine.contracts.mechanisms.pot import Pot, own_pot
from engine.contracts.mechanisms.projection import Fact, Projection, Series
from engine.contracts.mechanisms.solidary_fund import FundPaths, Pooled, run_fund
from engine.economy.market import Market
from engine.law.limits import Limits
from engine.life.basis import ProjectionBasis

# The design in one fund's published transition plan: Pensioenfonds Hoogovens, 16 September 2025.
PUBLISHED: dict[str, Any] = {
    "return_share": [[55, 1.0], [65, 0.5]],
    "rate_hedge": [[55, 0.0], [65, 1.0]],
    "payout": {"type": "variable", "smoothing_years": 3},
    "equal_adjustments": True,
    "reserve": 0.05,
    "reserve_cap": 0.07,
    "premium_share": 0.0,
    "excess_return_share": 0.03,
    "yearly_use": 0.2,
}


class Solidarity(PaidOut):
    title: ClassVar[Text] = _("Solidary scheme")
    promise: ClassVar[Text] = _(
        "You have your own share of a fund, which pays for as long as you live. The amount moves with returns. "
        "A joint reserve softens falls, but only while it holds enough."
    )

    presets = ((_("Solidary scheme, a published design"), PUBLISHED),)

    is_collective = True
    allows_ladder = False
    transfers = _("The reserve is filled by all members, and pays those who are retired.")
    source = _("the Pensioenwet, articles 10d and 63a; the design of the fund is ours")

    type: Literal["solidarity"] = "solidarity"
    payout: VariablePayout = described(VariablePayout, _("Payout"))
    equal_adjustments: bool = described(
        True,
        _("Equal adjustments"),
        _("All pensions change by the same percentage each year. If off, each age has its own."),
    )
    reserve: float = number(
        0.05, Unit.PERCENT, 0, 0.5, _("Reserve now"), _("As a share of all assets, itself included.")
    )
    reserve_cap: float = number(
        0.15, Unit.PERCENT, 0, 0.5, _("Reserve at most"), _("As a share of all assets, itself included.")
    )
    premium_share: float = number(
        0.0, Unit.PERCENT, 0, 0.5, _("Filled from premiums"), _("The share of each premium that goes to the reserve.")
    )
    excess_return_share: float = number(
        0.05, Unit.PERCENT, 0, 0.5, _("Filled from returns"), _("The share of positive excess returns that it takes.")
    )
    yearly_use: float = number(
        0.25, Unit.PERCENT, 0, 1, _("Used in a year, at most"), _("The share of the reserve that may top pensions up.")
    )

    @model_validator(mode="after")
    def _starts_within_cap(self) -> Self:
        if self.reserve > self.reserve_cap:
            raise refuse(
                _("The reserve cannot start above its maximum of {cap:percent}.", cap=self.reserve_cap), "reserve"
            )
        return self

    @property
    def kind(self) -> Text:
        return _("moves with returns, cushioned")

    def outdated_terms(self) -> Iterator[OutdatedTerm]:
        if not self.equal_adjustments:
            yield OutdatedTerm("equal_adjustments", True, _("A solidary scheme gives each age its own adjustment."))
        yield from super().outdated_terms()

    @property
    def starting_reserve(self) -> float:
        return self.reserve

    def with_reserve(self, share: float) -> Self:
        return self.changed(reserve=share)

    def without_buffer(self) -> Self | None:
        return self.changed(reserve=0.0) if self.reserve else None

    def particulars(self, basis: ProjectionBasis) -> Iterator[Text]:
        yield from super().particulars(basis)
        yield _("The reserve now holds {reserve:share} of the fund's money.", reserve=self.reserve)

    @property
    def members(self) -> "Solidarity":
        """The terms of the fund's other members."""
        payout = VariablePayout(risk_premium=self.payout.risk_premium, smoothing_years=self.payout.smoothing_years)
        return self.everyones.changed(
            protection_level=None, never_above_age_path=False, protection_inflation=None, payout=payout
        )

    def while_dragged(self, before: Contract) -> Contract:
        """A stand-in in which the participant follows the new path, and the other members stay on the old one."""
        if not isinstance(before, Solidarity) or self.members == before.members:
            return self
        is_only_the_path = before.changed(return_share=self.return_share, rate_hedge=self.rate_hedge) == self
        return _InAnothersFund.model_construct(**vars(self), others=before.members) if is_only_the_path else self

    def project(self, basis: ProjectionBasis) -> Projection:
        fund = run_fund(self.members, ModelFund.behind(basis)).through(basis.life.last_year + 1)
        years = basis.last_year + 1
        pot = _members_pot(basis, fund, self.premium_share)
        pool = (lambda own: Pooled(**vars(own), fund=fund)) if self.equal_adjustments else None
        projection = pay_out(self, self.payout, pot, self.accumulate(pot), pool)
        if self.equal_adjustments:
            projection = replace(projection, retired_return_share=np.full((1, 1), fund.joint_share))
        else:
            topped_up = _top_up(projection.pension, fund.cover[basis.retirement], basis.life.broken_share)
            projection = replace(projection, pension=topped_up)
        short = float((fund.cover[1:years] < 1).mean()) if years > 1 else None
        facts = {
            "reserve_falls_short": Fact(_("Years in which the reserve cannot prevent every fall"), short, Unit.PERCENT)
        }
        series = {
            "reserve": Series(_("Reserve, as a share of all assets"), fund.reserve_share[:years], Unit.PERCENT),
            "indexation": Series(_("Yearly change in the fund's pensions"), fund.indexation[:years], Unit.CHANGE),
            "premium_rate": Series(_("The fund's premium"), np.full((years, 1), basis.scheme_rate), Unit.PERCENT),
        }
        return replace(projection, facts={**facts, **projection.facts}, series=series)

    def check(self, basis: ProjectionBasis, limits: Limits) -> Iterator[FieldMessage]:
        yield from super().check(basis, limits)
        if self.equal_adjustments and self.payout.smoothing_years > 1 and self.payout.risk_premium:
            text = _(
                "With equal adjustments and spreading, the law allows no return above the safe rate to be counted on."
            )
            yield FieldMessage(text, ("payout", "risk_premium"))
        caps = {
            "reserve_cap": limits.reserve_cap,
            "premium_share": limits.reserve_filling,
            "excess_return_share": limits.reserve_filling,
        }
        for name, cap in caps.items():
            if getattr(self, name) > cap:
                yield FieldMessage(_("The Wtp allows at most {limit:share} here.", limit=cap), (name,))


class _InAnothersFund(Solidarity):
    """A solidary scheme whose other members are on the terms `others`, so that their fund need not be run again."""

    others: Solidarity

    @property
    def members(self) -> Solidarity:
        return self.others


def _top_up(pension: Array, covers: Array, broken_share: float) -> Array:
    """The pension after the reserve has made good the share `covers` of each year's fall."""
    pension = pension.copy()
    retired = 1 - broken_share
    for year, cover in enumerate(covers[1:], start=1):
        pension[year] += retired * cover * np.maximum(pension[year - 1] - pension[year], 0)
        retired = 1  # a fall before the retirement date is not made good
    return pension


@remembered
def _members_pot(basis: ProjectionBasis, fund: FundPaths, premium_share: float) -> Pot:
    """The participant's pot with the fund's levies taken off and its handouts added."""
    pot = own_pot(basis)
    years = basis.life.last_year
    return replace(
        pot,
        premiums=pot.premiums * (1 - fund.premium_levy[: len(pot.premiums)]),
        equity_excess=_after_levy(basis.market, fund, years),
        credit=pot.credit * (1 + fund.handout[:years]),
        future_premiums_kept=1 - premium_share,
        fund=fund,
    )


@remembered
def _after_levy(market: Market, fund: FundPaths, years: int) -> Array:
    """The excess return on equity after the reserve's levy, by year and scenario."""
    return market.equity_excess[:years] * (1 - fund.return_levy[:years])
