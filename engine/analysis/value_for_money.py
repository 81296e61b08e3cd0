"""The market value of a contract's pensions over that of capital and premiums."""

from dataclasses import dataclass, replace

from engine.base.arrays import Array, as_float32
from engine.base.memo import remembered, scratch, shared
from engine.base.statistics import standard_error
from engine.contracts.mechanisms.accrued import projected
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.valuation import paid_in, paid_out
from engine.life.basis import ProjectionBasis


@dataclass(frozen=True)
class ValueForMoney:
    """The market values of what is paid in and paid out, their ratio, and its standard error.

    Without costs an individual contract gives 1. A fund can give more or less: other members make up the rest.
    """

    paid_in: float
    paid_out: float
    ratio: float | None
    error: float | None


def _pricing_basis(basis: ProjectionBasis) -> ProjectionBasis:
    """The basis under the risk-neutral measure, projected for as long as anyone is paid.

    A part-time pension is an exchange at equal value, so it is left out.
    """
    life = shared(replace(basis.life, to_the_end=True))
    return replace(basis, life=life, part_time_pension=None).under_pricing_measure()


def pension_values(contract: Contract, basis: ProjectionBasis) -> Array:
    """The market value of the pensions alone, on each risk-neutral path."""
    priced = _pricing_basis(basis)
    return paid_out(priced, projected(contract.terms, priced).pension)


@remembered
def market_values(terms: Contract, basis: ProjectionBasis) -> tuple[Array, Array]:
    """The market value of capital and premiums, and that of the pensions, on each risk-neutral path."""
    priced = _pricing_basis(basis)
    projection = projected(terms, priced)
    premiums = (
        as_float32(projection.premium_rate * priced.real_bases[:, None]) * priced.market.price_index[priced.working]
    )
    return paid_in(priced, premiums), paid_out(priced, projection.pension)


@remembered
def value_for_money(terms: Contract, basis: ProjectionBasis) -> ValueForMoney:
    """A contract's value for money. A pension that was built up counts as paid in, at its price today."""
    basis.under_pricing_measure()  # its paths are worth keeping
    with scratch():
        cost, benefit = market_values(terms, basis)
    if basis.accrued:
        prices = basis.market.before_costs.todays_prices()
        cost = cost + basis.accrued.amount * basis.insured_life(basis.accrued.age).price_today(prices)
    if cost.mean() <= 0:
        return ValueForMoney(float(cost.mean()), float(benefit.mean()), None, None)
    ratio = float(benefit.mean() / cost.mean())
    error = standard_error(benefit - ratio * cost) / float(cost.mean())
    return ValueForMoney(float(cost.mean()), float(benefit.mean()), ratio, error)
