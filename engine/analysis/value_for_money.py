"""The market value of a contract's pensions over that of capital and premiums."""

from dataclasses import dataclass, replace

from engine.contracts.contract import Contract
from engine.contracts.valuation import paid_in, paid_out
from engine.life.setting import Setting
from engine.memo import remembered, scratch
from engine.statistics import standard_error


@dataclass(frozen=True)
class ValueForMoney:
    """Without costs an individual contract gives 1. A fund can give more or less: other members make up the rest."""

    paid_in: float
    paid_out: float
    ratio: float | None
    error: float | None


@remembered
def value_for_money(terms: Contract, setting: Setting) -> ValueForMoney:
    priced = replace(setting, life=replace(setting.life, to_the_end=True)).under_pricing_measure()
    with scratch():
        projection = terms.project(priced)
    premiums = projection.premium_rate * priced.real_bases[:, None] * priced.market.price_index[priced.working]
    cost, benefit = paid_in(priced, premiums), paid_out(priced, projection.pension)
    if cost.mean() <= 0:
        return ValueForMoney(float(cost.mean()), float(benefit.mean()), None, None)
    ratio = float(benefit.mean() / cost.mean())
    error = standard_error(benefit - ratio * cost) / float(cost.mean())
    return ValueForMoney(float(cost.mean()), float(benefit.mean()), ratio, error)
