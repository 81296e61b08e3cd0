"""The fund behind the solidary scheme: a pot for each cohort of the model fund, and a reserve.

With equal adjustments the pensioners share one pot, invested as their ages ask on average. It absorbs a shock as one
holder of rights would, and the reserve raises all pensions by one percentage. A new pensioner buys in at the price of
those rights, with the adjustments that are still pending.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

from engine.base.arrays import TINY, Array, above, as_float32, blank, column, not_below_zero, running_product, zeros
from engine.base.memo import remembered
from engine.base.progress import checkpoint
from engine.contracts.mechanisms.model_fund import USUAL_ACCRUAL, Accounts, FundRun, ModelFund
from engine.contracts.mechanisms.payout import VariablePayout
from engine.contracts.mechanisms.population import CAREER, COHORTS, ENTRY_AGE, RETIREMENT_AGE, SERVICE
from engine.contracts.mechanisms.pot import Pot
from engine.contracts.mechanisms.smoothing import Mechanism, Rights, anticipation, collapse

BLOCK = 5_000  # a dozen arrays by cohort are in use at once
LEAST_LEFT = 1e-4  # of a pool that borrowing has wiped out, so that newcomers still have a price


class Terms(Protocol):
    """The terms of a solidary scheme that its fund needs."""

    payout: VariablePayout
    equal_adjustments: bool
    reserve: float
    reserve_cap: float
    premium_share: float
    excess_return_share: float
    yearly_use: float

    def age_path(self, ages: Array, retirement_age: float) -> tuple[Array, Array]: ...


@dataclass(frozen=True, eq=False)
class FundPaths:
    """The fund's accounts, and the four rates that every member meets, by year and scenario."""

    premium_levy: Array
    cover: Array
    return_levy: Array
    handout: Array
    reserve_share: Array  # of all assets
    indexation: Array
    uplift: Array  # of a joint pot: what is paid, over what it pays by itself
    planned: Array  # by year and years ahead: its pensions over last year's, with what is still pending
    joint_share: float  # in equity
    accounts: Accounts


@dataclass(frozen=True)
class Pooled(Mechanism):
    """A share in the pensioners' joint pot, in place of a pot of one's own."""

    fund: FundPaths | None = None

    def run(self, pot: Pot, shares: Array, hedges: Array, start_wealth: float, saving: bool) -> tuple[Array, Array]:
        assert self.fund is not None
        basis = pot.basis
        streams = self.streams(pot.basis.life, np.full_like(shares, self.fund.joint_share))
        pension, wealth = blank(2, basis.last_year + 1 - basis.life.retirement_year, basis.market.count)
        for row, year in enumerate(range(basis.life.retirement_year, basis.last_year + 1)):
            checkpoint()
            planned = self.fund.planned[year]
            price = np.einsum("kn,kn->n", basis.market.worth(year, streams[year]), planned)
            rights = pension[row - 1] * (1 - self.decline) if row else start_wealth / price
            pension[row], wealth[row] = rights * planned[0], rights * price
        return pension * self.fund.uplift[basis.retirement], wealth


@remembered
def run_fund(contract: Terms, fund: ModelFund) -> FundRun[FundPaths]:
    """The fund, year by year: collect premiums, pay pensions, invest, and hand out any excess reserve."""
    count = fund.market.count
    ahead = contract.payout.smoothing_years if contract.equal_adjustments else 0
    accounts = Accounts(fund, "pots", "reserve", "paid", "earned")
    figures: list[Any] = [
        *zeros(7, fund.years, count),
        blank(fund.years, ahead, count),
        _joint_path(contract, fund)[0],
        accounts,
    ]
    paths = FundPaths(*figures)

    def years_of(part: slice) -> Iterator[None]:
        cohorts = (_JointPot if contract.equal_adjustments else _OwnPots)(contract, fund, part)
        for year in range(fund.years):
            accounts.record(year, part, pots=cohorts.total, reserve=cohorts.reserve)
            paths.reserve_share[year, part] = cohorts.reserve / (cohorts.reserve + cohorts.total + TINY)
            paths.premium_levy[year, part] = cohorts.collect(year)
            paths.cover[year, part], paid, paths.indexation[year, part] = cohorts.pay(year)
            accounts.record(year, part, paid=paid)
            if isinstance(cohorts, _JointPot):
                paths.uplift[year, part], paths.planned[year, :, part] = cohorts.uplift, cohorts.planned
            if year + 1 < fund.years:
                paths.return_levy[year, part], earned = cohorts.invest(year)
                accounts.record(year, part, earned=earned)
                paths.handout[year, part] = cohorts.hand_out()
            yield

    return FundRun(fund, paths, years_of, 2 * BLOCK if contract.equal_adjustments else BLOCK)


def _joint_path(contract: Terms, fund: ModelFund) -> tuple[float, float]:
    """The pensioners' return share and rate hedge, weighted by what each age is owed today."""
    weights = fund.population.pensions()[CAREER:] @ fund.market.todays_prices()[:COHORTS]
    shares, hedges = contract.age_path(ENTRY_AGE + np.arange(CAREER, COHORTS), RETIREMENT_AGE)
    return float(weights @ shares / weights.sum()), float(weights @ hedges / weights.sum())


class _Cohorts:
    """The fund in one block of scenarios.

    Amounts are totals for a cohort, a row for each age, so deaths need no bookkeeping.
    """

    def __init__(self, contract: Terms, fund: ModelFund, part: slice) -> None:
        self.contract = contract
        self.fund = fund
        self.market = fund.market
        self.part = part
        self.population = fund.population
        self.shares, self.hedges = contract.age_path(ENTRY_AGE + np.arange(COHORTS - 1), RETIREMENT_AGE)
        # Younger rows hold no bonds, and so need no prices.
        self.first_hedged = int(min(np.flatnonzero(self.hedges[:CAREER]), default=CAREER))
        annuities = self.market.worth(0, self.population.pensions(), part)
        self.pots = column(USUAL_ACCRUAL * SERVICE) * annuities
        self.annuities = annuities[self.first_hedged :]
        self.total = self.pots.sum(axis=0)
        self.reserve = self.total * (contract.reserve / (1 - contract.reserve))

    def pay(self, year: int) -> tuple[Array, Array, Array]:
        """Pay the pensions. Return the share of the gaps covered, all that is paid, and the change for pensioners."""
        raise NotImplementedError

    def matching(self, year: int) -> Array:
        """What the matching portfolio grows by, from row `first_hedged` to the last but one. Rights then age."""
        raise NotImplementedError

    def collect(self, year: int) -> Array:
        """Put this year's premiums into the pots and the reserve, and return the share that the reserve takes."""
        premium_per_worker = self.fund.premium_rate * self.market.wage_index[year, self.part]
        premiums = self.population.workers(year) * premium_per_worker
        levy = self._levy(self.contract.premium_share, premiums, self.total + premiums, self.reserve)
        self.pots[:CAREER] += column(self.population.members(year)[:CAREER]) * ((1 - levy) * premium_per_worker)
        self.reserve = self.reserve + levy * premiums
        return levy

    def cover(self, need: Array) -> Array:
        """Pay what the reserve may of this need, and return the share that is covered."""
        budget = self.contract.yearly_use * self.reserve
        cover = np.maximum(budget / (np.maximum(need, budget) + TINY), budget > need)
        self.reserve = above(self.reserve, cover * need)
        return cover

    def invest(self, year: int) -> tuple[Array, Array]:
        """Invest for a year and age everyone. Return the reserve's share of the excess return, and the earnings."""
        cash = self.market.cash[year, self.part]
        excess = self.market.equity_excess[year, self.part]
        pots = self.pots[:-1]
        hedged = self.matching(year)
        hedged *= self.hedges[self.first_hedged :, None]
        mix = np.column_stack([np.ones_like(self.shares), 1 - self.hedges, self.shares])
        before, in_cash, in_equity = mix.T @ pots
        gain = not_below_zero(excess.copy())

        def grown(levy: Array | float) -> Array:
            """The pots a year on, each a row further, after this levy on the excess return."""
            later = blank(*self.pots.shape)
            later[0] = 0
            growth = np.matmul(mix[:, 1:], np.stack([cash, excess - levy * gain]), out=later[1:])
            growth[self.first_hedged :] += hedged
            growth *= pots
            return later

        def with_levy(gross: Array) -> tuple[Array, Array]:
            """The reserve after earning what the pots earn, and the levy that it then has room for."""
            reserve = self.reserve * np.where(before > 0, gross / (before + TINY), cash)
            return reserve, self._levy(self.contract.excess_return_share, in_equity * gain, gross, reserve)

        gross = in_cash * cash + in_equity * excess + np.einsum("an,an->n", pots[self.first_hedged :], hedged)
        reserve, levy = with_levy(gross)
        if (later := grown(levy)).min() < 0:  # borrowing has wiped a pot out, and it cannot lose more than that
            gross = not_below_zero(grown(0)).sum(axis=0)
            reserve, levy = with_levy(gross)
            later = not_below_zero(grown(levy))
        earned = gross + reserve - before - self.reserve
        self.pots, self.total = later, later.sum(axis=0)
        self.reserve = reserve + above(gross, self.total) * (levy > 0)
        return levy, earned

    def hand_out(self) -> Array:
        """Hand what the reserve holds above its cap to the pots, and return the rate by which they rise."""
        spare = above(self.reserve, self.contract.reserve_cap * (self.total + self.reserve))
        handout = spare / np.maximum(self.total, 1e-9)
        self.pots *= 1 + handout
        self.total, self.reserve = self.total * (1 + handout), self.reserve - spare
        return handout

    def _levy(self, share: float, base: Array, pots: Array, reserve: Array) -> Array:
        """The part of `base` that goes to the reserve: `share`, or less where that would pass its cap."""
        room = above(self.contract.reserve_cap * (pots + reserve), reserve)
        return np.minimum(room, share * base) / (base + TINY)


class _OwnPots(_Cohorts):
    """A fund in which each age of pensioners has its own pot, and its own adjustments."""

    def __init__(self, contract: Terms, fund: ModelFund, part: slice) -> None:
        super().__init__(contract, fund, part)
        discount = np.pad(
            anticipation(np.append(self.shares, 0), contract.payout.risk_premium), (0, COHORTS - 1), mode="edge"
        )
        ahead = np.lib.stride_tricks.sliding_window_view(discount, COHORTS)
        self.counted_on = ahead / ahead[:, :1]
        self.rights = Rights(contract.payout.smoothing_years, *self.pots[CAREER:].shape)
        self.last_paid = np.zeros_like(self.rights.amount)

    def pay(self, year: int) -> tuple[Array, Array, Array]:
        flows = self.population.pensions(year) * self.counted_on / self.population.members(year)[:, None]
        streams = collapse(flows[CAREER:, : COHORTS - CAREER], self.contract.payout.smoothing_years).swapaxes(0, 1)
        self.rights.absorb(self.pots[CAREER:], self.market.worth(year, streams, self.part))
        own = np.minimum(self.rights.adjust(), self.pots[CAREER:])
        self.pots[CAREER:] -= own
        gaps = np.maximum(self.last_paid - own, 0)
        cover = self.cover(gaps.sum(axis=0))
        before = self.last_paid.sum(axis=0)
        self.last_paid = own + cover * gaps
        change = np.where(before > 0, self.last_paid[1:].sum(axis=0) / np.maximum(before, TINY) - 1, 0)
        return cover, self.last_paid.sum(axis=0), change

    def matching(self, year: int) -> Array:
        population = self.population
        held = self.annuities[:-1] - as_float32(population.pensions(year)[self.first_hedged : -1, :1])
        surviving = column(population.members(year + 1)[CAREER + 1 :] / population.members(year)[CAREER:-1])
        self.annuities = self.market.worth(year + 1, population.pensions(year + 1)[self.first_hedged :], self.part)
        for amounts in (self.rights.amount, self.last_paid):
            amounts[1:], amounts[0] = amounts[:-1] * surviving, 0
        self.rights.factors[:, 1:], self.rights.factors[:, 0] = self.rights.factors[:, :-1], 1
        return np.divide(self.annuities[1:], held, out=held)


class _JointPot(_Cohorts):
    """A fund in which the pensioners share one pot.

    After the workers' rows come that of the new pensioners and that of the joint pot, which are then joined.
    """

    def __init__(self, contract: Terms, fund: ModelFund, part: slice) -> None:
        super().__init__(contract, fund, part)
        share, hedge = _joint_path(contract, fund)
        self.shares = as_float32([*self.shares[:CAREER], share])
        self.hedges = as_float32([*self.hedges[:CAREER], hedge])
        self.counted_on = anticipation(np.full(COHORTS - CAREER, share), contract.payout.risk_premium)
        self._expect_payments(self.population.pensions())
        self.pensions = self.pots[CAREER:] / self.market.worth(0, self.flows, part)  # of one member of each age
        self.pots = np.vstack([self.pots[:CAREER], zeros(1, len(self.total)), self.pots[CAREER:].sum(axis=0)])
        self.annuities = self.annuities[: CAREER + 1 - self.first_hedged].copy()
        self.rights = Rights(contract.payout.smoothing_years, len(self.total))
        self.uplift = np.ones_like(self.total)
        self.planned = np.ones_like(self.rights.factors)
        self.liabilities = self.market.worth_together(0, self.level, self.pensions, part)

    def pay(self, year: int) -> tuple[Array, Array, Array]:
        if year:
            self._absorb(year)
        self.due = as_float32(self.level[:, 0]) @ self.pensions
        own = np.minimum(self.due, self.pots[-2] + self.pots[-1])
        self.pots[-2] += self.pots[-1] - own
        gap = above(self.uplift / self.planned[0], 1)
        cover = self.cover(gap * own)
        before = self.uplift
        self.uplift = 1 + cover * gap
        return cover, own * self.uplift, self.planned[0] * self.uplift / before - 1

    def _expect_payments(self, pensions: Array) -> None:
        """Take over this year's pensioners: what a pension of 1 pays them, level and with the returns counted on."""
        self.level = pensions[CAREER:, : COHORTS - CAREER]
        self.flows = self.level * self.counted_on

    def _absorb(self, year: int) -> None:
        """Adjust the pensions to what the joint pot holds, and let the new pensioners buy in."""
        market = self.market
        part = self.part
        near = len(self.planned) - 1
        whole = self.liabilities
        if self.contract.payout.risk_premium:
            whole = market.worth_together(year, self.flows, self.pensions, part)
        soon = (as_float32(self.flows[:, :near].T) @ self.pensions) * market.prices(year, slice(near), part)
        owed = np.vstack([soon, above(whole, soon.sum(axis=0))]) + TINY
        self.rights.amount[:] = 1
        self.rights.absorb(np.maximum(self.pots[-1], LEAST_LEFT * whole + TINY), owed)
        self.planned = self.rights.amount * running_product(self.rights.factors)[1:]
        self.rights.adjust()
        price = np.einsum("kn,kn->n", market.worth(year, collapse(self.flows[0], near + 1), part), self.planned)
        self.pensions[0] = self.pots[-2] / price
        self.pensions *= self.planned[0]
        self.liabilities = (self.liabilities + self.annuities[-1] * self.pots[-2] / price) * self.planned[0]

    def matching(self, year: int) -> Array:
        held = self.annuities
        held[-1] = above(self.liabilities, self.due) + TINY
        self.pensions = np.concatenate([zeros(1, len(self.due)), self.pensions[:-1]])
        self._expect_payments(pensions := self.population.pensions(year + 1))
        self.annuities = self.market.worth(year + 1, pensions[self.first_hedged : CAREER + 1], self.part)
        self.liabilities = self.market.worth_together(year + 1, self.level, self.pensions, self.part)
        np.divide(self.annuities[1:], held[:-1], out=held[:-1])
        held[-1] = self.liabilities / held[-1]
        return held
