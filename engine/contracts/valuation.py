"""Today's market value of payments to or by a survivor, in each scenario of a risk-neutral setting."""

from engine.base.blocks import Array
from engine.life.setting import Setting


def survivors_deflator(priced: Setting) -> Array:
    """`l(0, t)` times the discount factor before costs, by year and scenario."""
    deflator, years = priced.market.scenarios.deflator, priced.last_year + 1
    assert deflator is not None, "only a risk-neutral set can price"
    return priced.life.survival[:years, None] * deflator[:years]


def paid_in(priced: Setting, premiums: Array) -> Array:
    return priced.capital + (survivors_deflator(priced)[: len(premiums)] * premiums).sum(axis=0)


def paid_out(priced: Setting, pension: Array) -> Array:
    return priced.life.payments[priced.retirement] @ (survivors_deflator(priced)[priced.retirement] * pension)
