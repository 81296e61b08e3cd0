"""A lump sum and a bridge to AOW. Each sells a share of the pension at its value `V` on the retirement date.

The lump sum sells the share `L`. A bridge of `B` a year is level in euros, stops at a death, and costs `B a`, with `a`
the price of 1 a year until AOW. So `1 − L − B a / V` of the pension is kept, and no market value changes.
"""

from dataclasses import dataclass

import numpy as np

from engine.base.arrays import TINY, Array, zeros
from engine.life.basis import Bridge, ProjectionBasis
from engine.life.calendar import interpolate_years, years_around


@dataclass(frozen=True, eq=False)
class Exchanged:
    """The lump sum, the bridge and the share of the pension that is kept, in each scenario."""

    kept: Array
    lump_sum: Array  # gross, in today's euros
    bridge: Array  # a year, in the euros of the retirement date
    bridge_is_cut: Array  # by the pot or by the law


def exchanged(basis: ProjectionBasis, capital: Array, scale: float, first_pension: Array) -> Exchanged:
    """Take the chosen lump sum and bridge out of a pension.

    `capital` and `first_pension` are in today's euros. A euro of that capital buys `scale` of value.
    """
    left = 1 - basis.lump_sum
    bridge = basis.bridge
    lump_sum = basis.lump_sum * capital
    if bridge is None:
        return Exchanged(np.full_like(capital, left), lump_sum, zeros(len(capital)), np.zeros(len(capital), bool))
    cost = _price_until(basis, bridge.until_age) / np.maximum(scale * capital, TINY)  # of 1 a year, as a share
    most = np.minimum(left / cost, _largest_legal_bridge(basis, bridge, left * first_pension, cost * first_pension))
    amount = np.minimum(most, bridge.wanted)
    nominal = amount / deflator(basis, np.array([basis.life.retires_in]))[0]
    return Exchanged(np.maximum(left - amount * cost, 0), lump_sum, nominal, most < bridge.wanted)


def deflator(basis: ProjectionBasis, times: Array) -> Array:
    """The factor from the euros of each time to today's euros, by time and scenario."""
    years = years_around(times, len(basis.market.price_index))
    return interpolate_years(1 / basis.market.price_index[years], times - years.start)


def _largest_legal_bridge(basis: ProjectionBasis, bridge: Bridge, pension: Array, given_up: Array) -> Array:
    """The largest bridge a year that the law allows, in each scenario.

    Beyond the allowance, a bridge may fill the room that high-low leaves. Each euro of it makes that smaller.
    """
    later = basis.life.later_share
    room = max(0.0, min(1.0, later) / max(bridge.lowest_over_highest, 0.01) - max(1.0, later))
    return (bridge.allowance + room * pension) / (1 + room * np.minimum(given_up, 1e6))


def _price_until(basis: ProjectionBasis, age: float) -> Array:
    """The price on the retirement date of 1 euro a year until this age, pro rata between both ends of that year."""
    life = basis.life.without_choices()
    market = basis.market
    year, share = life.retirement_year, life.broken_share
    paid = life.calendar.instalments(life.retires_in, life.retires_in + age - life.first_age)
    expected = paid.scaled(life.own_survival(paid.times)).by_year(life.horizon)
    at_start = market.worth(year, expected[year:] / life.survival[year])
    if not share:
        return at_start
    at_end = market.worth(year + 1, expected[year + 1 :]) + float(expected[year]) * market.cash[year]
    return (1 - share) * at_start + share * at_end / float(life.survival[year + 1])
