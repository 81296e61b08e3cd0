"""Rights that absorb shocks over `N` years (Van Bilsen, Laeven and Nijman 2013, section 3).

The state is wealth `V`, rights `Y` and pending yearly adjustments `g_1..g_N`. One unit of rights costs

    F_t(g) = Σ_s l(t,s) P(t,s−t) J(t,s) Π_{j ≤ min(N, s−t+1)} (1 + g_j) / Π_{u<s} (1 + y_u × risk premium),

which collapses to `Σ_k w_k Π_{j ≤ k} (1 + g_j)` over `N` weights. Each year one `Δ`, added to every `g_j`, restores
`Y F_t(g) = V`. The flexible real contract (`J = Î`) and the variable payout (`J = 1`) both run on this.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import zip_longest

import numpy as np

from engine.base.arrays import TINY, Array, as_float32, blank, zeros
from engine.base.progress import checkpoint
from engine.base.threads import each_block
from engine.contracts.mechanisms.pot import Pot
from engine.life.life import Life

BLOCK = 20_000  # the steps are so short that two threads on half of this only wait for Python's lock
LEAST_WEALTH = 1e-6  # of a euro that was wiped out in the broken year: what went on saving is paid in proportion to it


class Rights:
    """Rights `Y` in `amount`, with their pending adjustments `1 + g_{j+1}` in `factors[j]`. Any shape will do."""

    def __init__(self, years: int, *shape: int) -> None:
        self.amount = zeros(*shape)
        self.factors = np.ones((years, *shape), dtype=np.float32)

    def absorb(self, wealth: Array, weights: Array) -> Array:
        """Bring the rights in line with `wealth` and return `F_t(g)`. Where no `Δ` can, they start afresh.

        While the first payment is `N` years or more away, only the last weight is not 0, and it alone may be given.
        """
        if len(self.factors) == 1:
            self.amount = wealth / weights[0]
            return weights[0]
        lowest = self.factors.min(axis=0)
        gaps = self.factors - lowest
        is_deferred = len(weights) == 1
        least_worth = 0 if is_deferred else self.amount * _price(weights, gaps)
        afresh = (self.amount <= TINY) | (least_worth >= wealth)
        if afresh.any():
            gaps[:, afresh], lowest[afresh] = 0, 1
            self.amount[afresh] = wealth[afresh] / weights[:, afresh].sum(axis=0)
        price = wealth / np.maximum(self.amount, TINY)
        price[afresh] = weights[:, afresh].sum(axis=0)
        if is_deferred:  # moving the factors' geometric mean is so near the answer that it saves a step
            root = 1 / len(gaps)
            shift = (price / weights[0]) ** root - self.factors.prod(axis=0) ** root
            lowest = np.where(afresh, lowest, np.maximum(lowest + shift, lowest / 2))
        self.factors = gaps + _solve(weights, gaps, lowest, price)
        return price

    def settle(self, wealth: Array, weights: Array, share: float) -> None:
        """Let this share of the gap between rights and `wealth` reach the rights at once. None are pending yet."""
        self.amount += share * (wealth / weights.sum(axis=0) - self.amount)

    def adjust(self) -> Array:
        """Apply this year's adjustment, move the others up, and return the new amount."""
        self.amount = self.amount * self.factors[0]
        self.factors[:-1], self.factors[-1] = self.factors[1:], 1
        return self.amount


Watch = Callable[[int, slice, Rights], None]


def _price(weights: Array, factors: Array) -> Array:
    """The price of one unit of rights, `Σ_k w_k Π_{j ≤ k} factors[j]`, by Horner's rule."""
    price = weights[-1] * factors[-1]
    for weight, factor in zip(weights[-2::-1], factors[-2::-1], strict=True):
        price += weight
        price *= factor
    return price


def _solve(weights: Array, gaps: Array, lowest: Array, target: Array) -> Array:
    """The lowest factor at which the price is `target`, by Newton's method on logarithms.

    The price is a polynomial in that factor without negative coefficients. Its logarithm is then convex in the
    factor's, so the steps converge, and no factor can turn negative.
    """
    for _attempt in range(60):
        factor = gaps[-1] + lowest
        slope = weights[-1].copy()
        price = slope * factor
        for weight, gap in zip_longest(weights[-2::-1], gaps[-2::-1]):
            np.add(gap, lowest, out=factor)
            if weight is not None:
                price += weight
            slope *= factor
            slope += price
            price *= factor
        log_error = np.log(target / (price + TINY))
        lowest = lowest * np.exp(np.clip(log_error * price / (lowest * slope + TINY), -1, 1))
        if np.abs(log_error).max() < 5e-3:  # the step just taken squares it
            break
    return lowest


def collapse(flows: Array, years: int) -> Array:
    """Split flows by maturity over `N` weights: maturity `h` has had `min(N, h + 1)` adjustments."""
    adjustments = np.minimum(np.arange(flows.shape[-1]), years - 1)
    return as_float32(flows[..., None, :] * (adjustments == np.arange(years)[:, None]))


def anticipation(shares: Array, risk_premium: float) -> Array:
    """`1 / Π_{u<s} (1 + y_u × risk premium)` for each `s`: returns counted on in advance make rights cheaper."""
    return 1 / np.cumprod([1.0, *(1 + shares[:-1].astype(float) * risk_premium)])


@dataclass(frozen=True)
class Mechanism:
    """A pension that follows its pot, with shocks spread over `years` and a risk premium counted on in advance."""

    risk_premium: float
    years: int
    indexed: bool
    decline: float = 0.0  # a year; it is planned, and so is not spread
    watch: Watch | None = field(default=None, kw_only=True)  # sees a block's rights after each year's adjustment

    def streams(self, life: Life, shares: Array) -> Array:
        """What one unit of rights pays, by year, number of adjustments and maturity."""
        discount = anticipation(shares, self.risk_premium) * (1 - self.decline) ** np.arange(len(shares))
        return collapse(life.flows(life.payments * discount) / discount[: life.last_year + 1, None], self.years)

    def run(self, pot: Pot, shares: Array, hedges: Array, start_wealth: float, saving: bool) -> tuple[Array, Array]:
        """The pension from the retirement year on, and wealth. Without `saving`, both start then, free of premiums."""
        basis = pot.basis
        market = pot.basis.market
        life = pot.basis.life
        first = life.retirement_year
        start = 0 if saving else life.retirement_year
        streams = self.streams(life, shares)
        payments = as_float32(life.payments)
        pension = blank(basis.last_year + 1 - first, market.count)
        wealth = blank(basis.last_year + 1 - start, market.count)
        wealth[0] = start_wealth

        def run_block(part: slice) -> None:
            rights = Rights(self.years, part.stop - part.start)
            for year in range(start, basis.last_year + 1):
                checkpoint()
                due = streams[year] if streams[year, :-1].any() else streams[year, -1:]
                balance = wealth[year - start, part]
                weights = market.worth(year, due, part, self.indexed)
                ends_broken_year = year == life.years_to_go > first
                if ends_broken_year and not saving:  # what happened before the retirement date is not spread
                    rights.amount[balance <= 0] = 0
                    rights.settle(np.maximum(balance, LEAST_WEALTH, out=balance), weights, life.broken_share)
                price = rights.absorb(balance, weights)
                if saving and year <= life.years_to_go:
                    balance = balance + pot.premiums[year, part]
                    bought = pot.premiums[year, part] / price
                    rights.amount += bought
                    if ends_broken_year:  # see `ProjectionBasis.in_payment`
                        pension[0, part] += bought
                rights.adjust()
                if self.watch is not None:
                    self.watch(year, part, rights)
                if year >= first:
                    pension[year - first, part] = rights.amount
                    balance = np.maximum(balance - rights.amount * payments[year], 0)
                if year < basis.last_year:
                    wealth[year + 1 - start, part] = balance * pot.growth(year, shares[year], hedges[year], part)
                    if self.indexed:
                        rights.amount *= 1 + market.scenarios.inflation[year, part]
                    if self.decline:
                        rights.amount *= 1 - self.decline

        each_block(market.count, run_block, size=BLOCK)
        return pension, wealth

    def after_a_bad_year(self, flows: Array, loss: float, years: int) -> Array:
        """The change in each year's pension after wealth falls by `loss`, given today's value of each instalment."""
        rights = Rights(self.years, 1)
        weights = collapse(flows, self.years).sum(axis=1, keepdims=True)
        rights.amount[:] = 1
        rights.absorb((1 - loss) * weights.sum(axis=0), weights)
        return np.array([rights.adjust()[0] for _year in range(years)], dtype=float) - 1
