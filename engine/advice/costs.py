"""What costs and a guarantee's fee come to in euros."""

from dataclasses import dataclass

import numpy as np

from engine.advice.trying import tried
from engine.analysis.comparison import Entry
from engine.base.memo import scratch
from engine.case.case import Case
from engine.case.offers import has_estimated_decline
from engine.contracts.contract import Contract
from engine.contracts.return_guarantee import ReturnGuarantee


@dataclass(frozen=True)
class Costs:
    """Expected amounts a year, in today's euros. `None` where the contract has no such thing."""

    investing_now: float
    investing_at_retirement: float
    on_premiums: float
    fee_on_premiums: float | None
    fee_on_capital: float | None  # once
    less_for_costs: float | None  # of the lifetime pension; in a fund they fall on all members together
    less_for_fee: float | None
    less_for_quote: float | None


def costs(case: Case, entry: Entry) -> Costs:
    outcome, contract, setting = entry.outcome, entry.contract, entry.outcome.setting
    market, pension = setting.market, outcome.lifetime_pension.p50
    shares = np.interp([0, setting.life.retires_in], outcome.all_birthdays.times, outcome.return_share_fan[1])
    now, later = (market.fixed_income_cost + shares * (market.equity_cost - market.fixed_income_cost)).tolist()
    premium = float(setting.rates[0] * setting.bases[0]) if setting.bases else 0.0
    fee = outcome.projection.facts["guarantee_fee"].value if isinstance(contract, ReturnGuarantee) else None
    as_priced = contract if fee is None else contract.changed(fee=fee)
    margin_is_known = contract.quotes() and not has_estimated_decline(contract)

    def gain(free: Contract) -> float | None:
        with scratch():
            other = tried(case, free)
            return other.lifetime_pension.p50 - pension if other else None

    return Costs(
        now * setting.capital,
        later * outcome.capital_at_retirement,
        setting.premium_cost * premium,
        fee and fee * premium * (1 - setting.premium_cost),
        fee and fee * setting.capital,
        None if contract.is_collective else gain(as_priced.changed(equity_cost=0, fixed_income_cost=0, premium_cost=0)),
        fee and gain(contract.changed(fee=0.0)),
        pension * (1 / outcome.projection.scale - 1) if margin_is_known else None,
    )
