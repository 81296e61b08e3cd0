"""The fund behind the solidary scheme: a pot for each cohort of the model fund, and a reserve.

With equal adjustments the pensioners' pots are one pool. It absorbs a shock as one holder of rights would, so every
pension gets the same change, and each pot is then the value of its own rights. A new pensioner buys in at that price.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from engine.blocks import TINY, Array, blank, column, each_block, single, zeros
from engine.contracts.model_fund import CAREER, COHORTS, ENTRY_AGE, RETIREMENT_AGE, USUAL_ACCRUAL, ModelFund
from engine.contracts.pot import Pot
from engine.contracts.smoothing import Mechanism, Rights, anticipation, collapse
from engine.memo import remembered
from engine.progress import checkpoint
from engine.text import _

if TYPE_CHECKING:
    from engine.contracts.solidarity import Solidarity

BLOCK = 5_000  # a dozen arrays by cohort are in use at once
LEAST_LEFT = 1e-4  # of a pool that borrowing has wiped out, so that newcomers still have a price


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
    planned: Array  # of a pool, by year and years ahead: its pensions over last year's, with what is still pending


@dataclass(frozen=True)
class Pooled(Mechanism):
    """A share in the pensioners' pool, in place of a pot of one's own."""

    fund: FundPaths | None = None

    def run(self, pot: Pot, shares: Array, hedges: Array, start_wealth: float, saving: bool) -> tuple[Array, Array]:
        assert self.fund is not None
        setting, streams = pot.setting, self.streams(pot.setting.life, shares)
        pension, wealth = blank(2, setting.last_year + 1 - setting.life.retirement_year, setting.market.count)
        for row, year in enumerate(range(setting.life.retirement_year, setting.last_year + 1)):
            checkpoint()
            planned = self.fund.planned[year]
            price = np.einsum("kn,kn->n", setting.market.worth(year, streams[year]), planned)
            rights = pension[row - 1] * (1 - self.decline) if row else start_wealth / price
            pension[row], wealth[row] = rights * planned[0], rights * price
        return pension, wealth


@remembered
def run_fund(contract: "Solidarity", fund: ModelFund) -> FundPaths:
    count, ahead = fund.market.count, contract.payout.smoothing_years * contract.equal_adjustments
    paths = FundPaths(*[*zeros(9, fund.years, count), blank(fund.years, ahead, count)])

    def run(part: slice) -> None:
        cohorts = _Cohorts(contract, fund, part)
        for year in range(fund.years):
            checkpoint()
            paths.pots[year, part], paths.reserve[year, part] = cohorts.pots.sum(axis=0), cohorts.reserve
            paths.premium_levy[year, part] = cohorts.collect(year)
            paths.cover[year, part], paths.paid[year, part], paths.indexation[year, part] = cohorts.pay(year)
            if ahead:
                paths.planned[year, :, part] = cohorts.planned
            if year + 1 < fund.years:
                paths.return_levy[year, part], paths.earned[year, part] = cohorts.invest(year)
                paths.handout[year, part] = cohorts.hand_out()

    each_block(fund.market.count, run, _("Running the fund"), BLOCK)
    return paths


class _Cohorts:
    """A block of the fund. Amounts are totals for a cohort, a row for each age, so deaths need no bookkeeping."""

    def __init__(self, contract: "Solidarity", fund: ModelFund, part: slice) -> None:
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
        holders = (part.stop - part.start,) if contract.equal_adjustments else self.pots[CAREER:].shape
        self.rights = Rights(contract.payout.smoothing_years, *holders)
        self.last_paid, self.pooled = np.zeros_like(self.pots[CAREER:]), np.zeros_like(self.pots[CAREER:])
        self.planned = np.ones_like(self.rights.factors)

    def collect(self, year: int) -> Array:
        premiums = self.workers * (self.fund.premium_rate * self.market.wage_index[year, self.part])
        total = premiums.sum(axis=0)
        levy = self._levy(self.contract.premium_share, total, self.pots.sum(axis=0) + total)
        self.pots[:CAREER] += (1 - levy) * premiums
        self.reserve = self.reserve + levy * total
        return levy

    def pay(self, year: int) -> tuple[Array, Array, Array]:
        """The share of the gaps that is covered, all that is paid, and the change for those already retired."""
        weights = self.market.worth(year, self.streams, self.part)
        if self.contract.equal_adjustments:
            own = np.minimum(self._pool(year, weights), self.pots[CAREER:])
        else:
            self.rights.absorb(self.pots[CAREER:], weights)
            own = np.minimum(self.rights.adjust(), self.pots[CAREER:])
        self.pots[CAREER:] -= own
        gaps = np.maximum(self.last_paid - own, 0)
        need, budget = gaps.sum(axis=0), self.contract.yearly_use * self.reserve
        cover = np.where(budget > need, 1, budget / np.maximum(need, np.maximum(budget, TINY)))
        self.reserve = np.maximum(self.reserve - cover * need, 0)
        before, self.last_paid = self.last_paid.sum(axis=0), own + cover * gaps
        change = np.where(before > 0, self.last_paid[1:].sum(axis=0) / np.maximum(before, TINY) - 1, 0)
        return cover, self.last_paid.sum(axis=0), change

    def _pool(self, year: int, weights: Array) -> Array:
        """Each cohort's pension. In the first year all buy in."""
        pots, pooled, new = self.pots[CAREER:], self.pooled, slice(1 if year else None)
        if year:
            wealth, owed = pots[1:].sum(axis=0), np.einsum("kan,an->kn", weights[:, 1:], pooled[1:]) + TINY
            self.rights.amount[:] = 1
            self.rights.absorb(np.maximum(wealth, LEAST_LEFT * owed.sum(axis=0)), owed)
            self.planned = self.rights.amount * np.cumprod(self.rights.factors, axis=0)
            self.rights.adjust()
        prices = np.einsum("kan,kn->an", weights, self.planned)
        if year:
            np.multiply(pooled[1:], prices[1:], out=pots[1:])
            pots[1:] *= wealth / np.maximum(pots[1:].sum(axis=0), TINY)
        pooled[new] = pots[new] / prices[new]
        pooled *= self.planned[0]
        return pooled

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
        for amounts in (self.pooled if self.contract.equal_adjustments else self.rights.amount, self.last_paid):
            amounts[1:], amounts[0] = amounts[:-1] * surviving, 0
        if not self.contract.equal_adjustments:
            self.rights.factors[:, 1:], self.rights.factors[:, 0] = self.rights.factors[:, :-1], 1
