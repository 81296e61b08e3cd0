"""A pension that was built up before: the starting rights in a fund, and a level pension beside a pot."""

from dataclasses import replace
from functools import partial

import numpy as np

from engine.base.blocks import Array
from engine.contracts.contract import Contract
from engine.contracts.fund_rights import Exchange, prices_on
from engine.contracts.projection import Projection
from engine.life.life import Life
from engine.life.setting import Setting


def projected(contract: Contract, setting: Setting) -> Projection:
    """All that the participant has under this contract."""
    own = contract.project(setting)
    if setting.accrued is None or contract.holds_rights:
        return own
    amount, exchange = setting.accrued.amount, beside_a_pot(setting)
    rights = np.full((setting.last_year + 1, 1), amount, dtype=np.float32)
    return replace(
        own,
        pension=own.pension + amount * exchange.factor,
        capitals=lambda: own.capital + exchange.value(rights),
        on_the_date=None if own.on_the_date is None else own.on_the_date + amount * exchange.on_the_date,
    )


def beside_a_pot(setting: Setting) -> Exchange:
    assert setting.accrued is not None
    return Exchange(setting, setting.accrued.age, partial(prices_on, setting.market, None))


def starting_rights(setting: Setting, rights_are_for: Life, prices: Array | None = None) -> float:
    """The same pension for the age and the choices of a fund's rights, at equal value today."""
    if setting.accrued is None:
        return 0.0
    prices = setting.market.todays_prices() if prices is None else prices
    own = setting.insured_life(setting.accrued.age)
    return setting.accrued.amount * own.price_today(prices) / rights_are_for.price_today(prices)
