"""A pension that was built up before: the starting rights in a fund, and a level pension beside a pot."""

from dataclasses import replace
from functools import partial

import numpy as np

from engine.base.arrays import Array
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.fund_rights import Exchange, prices_on
from engine.contracts.mechanisms.projection import Projection
from engine.life.basis import ProjectionBasis
from engine.life.life import Life
from engine.life.part_time_pension import split_at_part_time_pension


def projected(contract: Contract, basis: ProjectionBasis) -> Projection:
    """The projection of all that the participant has under this contract, a pension built up included."""
    if basis.part_time_pension is not None:
        early, rest = split_at_part_time_pension(basis)
        return replace(projected(contract, rest), early_part=(early, projected(contract, early)))
    own = contract.project(basis)
    if basis.accrued is None or contract.holds_rights:
        return own
    amount = basis.accrued.amount
    exchange = beside_a_pot(basis)
    rights = np.full((basis.last_year + 1, 1), amount, dtype=np.float32)
    distinct = own.pension if own.pension.strides[0] else own.pension[:1]  # a level pension stays one row
    return replace(
        own,
        pension=np.broadcast_to(distinct + amount * exchange.factor, (len(own.pension), basis.market.count)),
        capitals=lambda: own.capital + exchange.value(rights),
        on_the_date=None if own.on_the_date is None else own.on_the_date + amount * exchange.on_the_date,
    )


def beside_a_pot(basis: ProjectionBasis) -> Exchange:
    """The exchange of the pension built up for the one that is taken, at market prices."""
    assert basis.accrued is not None
    return Exchange(basis, basis.accrued.age, partial(prices_on, basis.market, None))


def starting_rights(basis: ProjectionBasis, rights_are_for: Life, prices: Array | None = None) -> float:
    """The pension built up, converted at equal value today to the age and the choices of a fund's rights."""
    if basis.accrued is None:
        return 0.0
    prices = basis.market.todays_prices() if prices is None else prices
    own = basis.insured_life(basis.accrued.age)
    return basis.accrued.amount * own.price_today(prices) / rights_are_for.price_today(prices)
