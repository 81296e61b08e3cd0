"""The Wtp's solidary scheme: a lifecycle with a variable payout, inside a fund with a reserve.

Every cohort of the model fund has such a pot, on the age path. Each year, in this order:

1. The reserve takes its share of the premiums, as far as its cap allows.
2. It tops pensions up towards last year's amount, with at most a set share of itself, and in proportion to each gap.
3. It takes its share of a positive excess return on equity, as far as its cap allows, and earns what the pots earn.
4. Whatever it then holds above its cap is handed to all pots, in proportion.

The participant meets the same four rates as every member, and may steer their own pot by a protection level.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import ClassVar, Literal, Self

import numpy as np
from pydantic import model_validator

from engine.blocks import TINY, Array, column, each_block, single
from engine.contracts.contract import Fact, Projection, Series
from engine.contracts.lifecycle import PaidOut
from engine.contracts.model_fund import CAREER, COHORTS, ENTRY_AGE, RETIREMENT_AGE, USUAL_ACCRUAL, ModelFund
from engine.contracts.payout import VariablePayout, pay_out
from engine.contracts.pot import Pot, own_pot
from engine.contracts.smoothing import Rights, anticipation, collapse
from engine.errors import Problem
from engine.inputs import described, number, refuse
from engine.life.participant import OwnScheme
from engine.life.rules import Limits
from engine.life.setting import Setting
from engine.memo import remembered
from engine.progress import checkpoint
from engine.text import Text, Unit, _

BLOCK = 5_000  # a dozen arrays by cohort are in use at once


class Solidarity(PaidOut):
    title: ClassVar[Text] = _("Solidary scheme (Wtp)")
    promise: ClassVar[Text] = _(
        "It is certain that you have your own share of the fund and that it pays for as long as you live. "
        "The amount moves with returns; a joint reserve softens falls, but only while it holds enough."
    )

    is_collective = True

    type: Literal["solidarity"] = "solidarity"
    payout: VariablePayout = described(VariablePayout, _("Payout"))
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

    def without_buffer(self) -> Self | None:
        return self.changed(reserve=0.0) if self.reserve else None

    def project(self, setting: Setting) -> Projection:
        everyones = self.terms.changed(protection_level=None, never_above_age_path=False, scheme=OwnScheme())
        fund, years = run_fund(everyones, ModelFund.behind(setting)), setting.last_year + 1
        pot = _members_pot(setting, fund, self.premium_share)
        projection = pay_out(self, self.payout, pot, self.accumulate(pot))
        pension, retired = projection.pension, 1 - setting.life.broken_share
        for year, cover in enumerate(fund.cover[setting.retirement][1:], start=1):
            pension[year] += retired * cover * np.maximum(pension[year - 1] - pension[year], 0)
            retired = 1  # a fall before the retirement date is not made good
        reserve = fund.reserve[:years] / np.maximum(fund.reserve[:years] + fund.pots[:years], TINY)
        short = float((fund.cover[1:years] < 1).mean()) if years > 1 else None
        facts = {
            "reserve_falls_short": Fact(_("Years in which the reserve cannot prevent every fall"), short, Unit.PERCENT)
        }
        series = {
            "reserve": Series(_("Reserve, as a share of all assets"), reserve, Unit.PERCENT),
            "indexation": Series(_("Yearly change in the fund's pensions"), fund.indexation[:years], Unit.CHANGE),
            "premium_rate": Series(_("The fund's premium"), np.full((years, 1), setting.scheme_rate), Unit.PERCENT),
        }
        return replace(projection, facts={**facts, **projection.facts}, series=series)

    def check(self, setting: Setting, limits: Limits) -> Iterator[Problem]:
        yield from super().check(setting, limits)
        caps = {"reserve_cap": limits.reserve_cap}
        for name, cap in (
            caps | dict.fromkeys(("premium_share", "excess_return_share"), limits.reserve_filling)
        ).items():
            if getattr(self, name) > cap:
                yield Problem(_("The Wtp allows at most {limit:share} here.", limit=cap), (name,))


@dataclass(frozen=True, eq=False)
class FundPaths:
    """By year and scenario: the four rates, and the fund's accounts."""

    premium_levy: Array
    cover: Array
    return_levy: Array
    handout: Array
    pots: Array
    reserve: Array
    paid: Array
    earned: Array
    indexation: Array


@remembered
def _members_pot(setting: Setting, fund: FundPaths, premium_share: float) -> Pot:
    pot, years = own_pot(setting), setting.life.last_year
    return replace(
        pot,
        premiums=pot.premiums * (1 - fund.premium_levy[: len(pot.premiums)]),
        equity_excess=pot.equity_excess[:years] * (1 - fund.return_levy[:years]),
        credit=pot.credit * (1 + fund.handout[:years]),
        future_premiums_kept=1 - premium_share,
    )


@remembered
def run_fund(contract: Solidarity, fund: ModelFund) -> FundPaths:
    paths = FundPaths(*np.zeros((9, fund.years, fund.market.count), dtype=np.float32))

    def run(part: slice) -> None:
        cohorts = _Cohorts(contract, fund, part)
        for year in range(fund.years):
            checkpoint()
            paths.pots[year, part], paths.reserve[year, part] = cohorts.pots.sum(axis=0), cohorts.reserve
            paths.premium_levy[year, part] = cohorts.collect(year)
            paths.cover[year, part], paths.paid[year, part], paths.indexation[year, part] = cohorts.pay(year)
            if year + 1 < fund.years:
                paths.return_levy[year, part], paths.earned[year, part] = cohorts.invest(year)
                paths.handout[year, part] = cohorts.hand_out()

    each_block(fund.market.count, run, _("Running the fund"), BLOCK)
    return paths


class _Cohorts:
    """A block of the fund. Amounts are totals for a cohort, a row for each age, so deaths need no bookkeeping."""

    def __init__(self, contract: Solidarity, fund: ModelFund, part: slice) -> None:
        self.contract, self.fund, self.market, self.part = contract, fund, fund.market, part
        shares, hedges = contract.age_path(ENTRY_AGE + np.arange(COHORTS), RETIREMENT_AGE)
        self.shares, self.hedges, self.unit_pensions = column(shares), column(hedges), single(fund.pensions)
        self.retired, self.workers = column(fund.members[CAREER:]), column(fund.members[:CAREER])
        discount = np.pad(anticipation(shares, contract.payout.risk_premium), (0, COHORTS - 1), mode="edge")
        ahead = np.lib.stride_tricks.sliding_window_view(discount, COHORTS)
        flows = (fund.pensions * ahead / ahead[:, :1] / fund.members[:, None])[CAREER:, : COHORTS - CAREER]
        self.streams = np.ascontiguousarray(collapse(flows, contract.payout.smoothing_years).swapaxes(0, 1))
        self.annuities = self.market.worth(0, fund.pensions, part)
        self.pots = column(USUAL_ACCRUAL * fund.service) * self.annuities
        self.reserve = self.pots.sum(axis=0) * (contract.reserve / (1 - contract.reserve))
        self.rights = Rights(contract.payout.smoothing_years, COHORTS - CAREER, part.stop - part.start)
        self.last_paid = np.zeros_like(self.rights.amount)

    def collect(self, year: int) -> Array:
        premiums = self.workers * (self.fund.premium_rate * self.market.wage_index[year, self.part])
        total = premiums.sum(axis=0)
        levy = self._levy(self.contract.premium_share, total, self.pots.sum(axis=0) + total)
        self.pots[:CAREER] += (1 - levy) * premiums
        self.reserve = self.reserve + levy * total
        return levy

    def pay(self, year: int) -> tuple[Array, Array, Array]:
        """The share of the gaps that is covered, all that is paid, and the change for those already retired."""
        self.rights.absorb(self.pots[CAREER:], self.market.worth(year, self.streams, self.part))
        own = np.minimum(self.rights.adjust(), self.pots[CAREER:])
        self.pots[CAREER:] -= own
        gaps = np.maximum(self.last_paid - own, 0)
        need, budget = gaps.sum(axis=0), self.contract.yearly_use * self.reserve
        cover = np.where(budget > need, 1, budget / np.maximum(need, np.maximum(budget, TINY)))
        self.reserve = np.maximum(self.reserve - cover * need, 0)
        before, self.last_paid = self.last_paid.sum(axis=0), own + cover * gaps
        change = np.where(before > 0, self.last_paid[1:].sum(axis=0) / np.maximum(before, TINY) - 1, 0)
        return cover, self.last_paid.sum(axis=0), change

    def invest(self, year: int) -> tuple[Array, Array]:
        """The share of the excess return that the reserve takes, and what the fund earns. Everyone then ages."""
        cash, excess = self.market.cash[year, self.part], self.market.equity_excess[year, self.part]
        pots, before = self.pots[:-1], self.pots.sum(axis=0)
        held = self.annuities[:-1] - self.unit_pensions[:-1, :1]
        self.annuities = self.market.worth(year + 1, self.fund.pensions, self.part)
        besides_equity = cash + self.hedges[:-1] * (self.annuities[1:] / held - cash)
        gross = np.einsum("an,an->n", pots, np.maximum(besides_equity + self.shares[:-1] * excess, 0))
        reserve = self.reserve * np.where(before > 0, gross / np.maximum(before, TINY), cash)
        earned, self.reserve = gross + reserve - before - self.reserve, reserve
        levy = self._levy(
            self.contract.excess_return_share, (self.shares[:-1, 0] @ pots) * np.maximum(excess, 0), gross
        )
        levy *= excess > 0
        self.pots[1:] = pots * np.maximum(besides_equity + self.shares[:-1] * (excess * (1 - levy)), 0)
        self.pots[0] = 0
        self.reserve += np.maximum(gross - self.pots.sum(axis=0), 0) * (levy > 0)
        self._age_pensioners()
        return levy, earned

    def hand_out(self) -> Array:
        pots = self.pots.sum(axis=0)
        spare = np.maximum(self.reserve - self.contract.reserve_cap * (pots + self.reserve), 0)
        handout = spare / np.maximum(pots, 1e-9)
        self.pots *= 1 + handout
        self.reserve = self.reserve - spare
        return handout

    def _levy(self, share: float, base: Array, pots: Array) -> Array:
        """The part of `base` that goes to the reserve: `share`, or less where that would pass its cap."""
        room = np.maximum(self.contract.reserve_cap * (pots + self.reserve) - self.reserve, 0)
        return np.minimum(room, share * base) / np.maximum(base, TINY)

    def _age_pensioners(self) -> None:
        surviving = self.retired[1:] / self.retired[:-1]
        for amounts in (self.rights.amount, self.last_paid):
            amounts[1:], amounts[0] = amounts[:-1] * surviving, 0
        self.rights.factors[:, 1:], self.rights.factors[:, 0] = self.rights.factors[:, :-1], 1
