"""The quick way through a pot that follows its age path and buys a level pension.

Such a pot is linear in what is paid in: `V_R = Σ c_t G_t ⋯ G_{R−1}`. Those products depend on no premium, so each
further premium is one matrix product. Nor is any price needed past the retirement date.
"""

from collections.abc import Callable

import numpy as np

from engine.base.arrays import Array, as_float32, blank, column, zeros
from engine.base.memo import remember
from engine.contracts.mechanisms.fund_rights import price_in
from engine.contracts.mechanisms.paying_out import euros_paid_out, facts_of
from engine.contracts.mechanisms.payout import FixedPayout
from engine.contracts.mechanisms.pot import Pot, Protectable
from engine.contracts.mechanisms.projection import Projection
from engine.life.basis import ProjectionBasis, matching_excess
from engine.life.calendar import interpolate_years


def level_projection(
    contract: Protectable, payout: FixedPayout, basis: ProjectionBasis, capitals: Callable[[], Array]
) -> Projection:
    """The projection that `pay_out` gives for this pot. `capitals` runs it year by year, for whoever asks."""
    market = basis.market
    life = basis.life
    shares, hedges = contract.path_for(basis)
    (part,) = payout.parts(basis, shares)
    at_retirement = _at_retirement(basis, shares, hedges)
    price = price_in(market, life, life.retirement_year)
    euros = at_retirement[0]
    if life.broken_share:
        euros = euros_paid_out(life, at_retirement, 1 / price, price_in(market, life, life.years_to_go) / price)
    years = basis.last_year + 1 - life.retirement_year
    return Projection(
        pension=np.broadcast_to(part.scale * euros / price, (years, market.count)),
        capitals=capitals,
        return_shares=shares[: basis.last_year + 1, None],
        premium_rate=basis.premium_rates,
        facts=facts_of(payout, [part], basis),
        retired_return_share=zeros(1, 1),
        on_the_date=interpolate_years(at_retirement, life.broken_share)[0],
        scale=part.scale,
    )


def _at_retirement(basis: ProjectionBasis, shares: Array, hedges: Array) -> Array:
    """Wealth with all premiums in, at the start of the retirement year and, if that is broken, at its end."""
    market = basis.market
    life = basis.life
    start = life.retirement_year
    key = ("grown", market, life, shares.tobytes(), hedges.tobytes())
    grown, last_growth = remember(key, lambda: _grown(basis, shares, hedges))
    paid_in = basis.net_premiums
    paid_in[0] += basis.capital
    wealth = as_float32(paid_in[: start + 1]) @ grown
    if not life.broken_share:
        return wealth[None]
    last = np.float32(paid_in[-1]) * market.price_index[start + 1]
    brought_forward = last / (market.cash[start] * np.float32(life.mortality_credit[start]))
    return np.stack([wealth + brought_forward, wealth * last_growth + last])


def _grown(basis: ProjectionBasis, shares: Array, hedges: Array) -> tuple[Array, Array]:
    """What one of today's euros, paid in each year, is at the start of the retirement year; and `G_t` of that year."""
    market = basis.market
    life = basis.life
    start = life.retirement_year
    credit = column(life.mortality_credit)
    pot = Pot(basis, zeros(0, 1), market.equity_excess, matching_excess(market, life, life.years_to_go), credit)
    grown = blank(start + 1, market.count)
    grown[start] = market.price_index[start]
    product = np.ones(market.count, dtype=np.float32)
    for year in reversed(range(start)):
        product *= pot.growth(year, shares[year], hedges[year])
        np.multiply(product, market.price_index[year], out=grown[year])
    return grown, pot.growth(start, shares[start], hedges[start]) if life.broken_share else zeros(1)
