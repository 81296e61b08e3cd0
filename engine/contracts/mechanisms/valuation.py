"""Today's market value of payments to or by a survivor, in each risk-neutral scenario."""

from engine.base.arrays import Array, as_float32
from engine.life.basis import ProjectionBasis


def survivors_deflator(priced: ProjectionBasis) -> Array:
    """The chance of survival `l(0, t)` times the discount factor before costs, by year and scenario."""
    deflator = priced.market.scenarios.deflator
    years = priced.last_year + 1
    assert deflator is not None, "only a risk-neutral set can price"
    return priced.life.survival[:years, None] * deflator[:years]


def paid_in(priced: ProjectionBasis, premiums: Array) -> Array:
    """The value of the capital, and of these premiums by working year."""
    return priced.capital + _value(priced, priced.working, priced.life.survival, premiums)


def paid_out(priced: ProjectionBasis, pension: Array) -> Array:
    """The value of this pension by year of retirement."""
    return _value(priced, priced.retirement, priced.life.expected_payments, pension)


def _value(priced: ProjectionBasis, years: slice, weights: Array, amounts: Array) -> Array:
    """The weighted, discounted sum of these amounts by year, in each scenario."""
    deflator = priced.market.scenarios.deflator
    assert deflator is not None, "only a risk-neutral set can price"
    if len(amounts) and not amounts.strides[0]:  # a level pension is one row for all years
        return (as_float32(weights[years]) @ deflator[years] * amounts[0]).astype(float)
    return (as_float32(weights[years]) @ (deflator[years] * amounts)).astype(float)
