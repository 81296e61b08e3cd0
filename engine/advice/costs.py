"""What costs and a guarantee's fee come to in euros."""

from dataclasses import dataclass

import numpy as np

from engine.advice.trying import tried
from engine.analysis.comparison import Entry
from engine.analysis.outcome import Outcome
from engine.base.memo import scratch
from engine.case.case import Case
from engine.case.offers import has_estimated_decline, variable_payout
from engine.contracts.contract import Contract
from engine.contracts.lifecycle import PaidOut
from engine.contracts.return_guarantee import ReturnGuarantee


@dataclass(frozen=True)
class Costs:
    """Expected amounts a year, in today's euros. `None` where the contract has no such thing."""

    investing_now: float
    investing_at_retirement: float | None
    on_premiums: float
    fee_on_premiums: float | None
    fee_on_capital: float | None  # once
    less_for_costs: float | None  # of the lifetime pension; in a fund they fall on all members together
    less_for_fee: float | None
    less_for_quote: float | None  # what the provider keeps besides


def costs(case: Case, entry: Entry) -> Costs:
    outcome, contract, setting = entry.outcome, entry.contract, entry.outcome.setting
    market, pension = setting.market, outcome.lifetime_pension.p50
    shares = np.interp([0, setting.life.retires_in], outcome.all_birthdays.times, outcome.return_share_fan[1])
    now, later = map(market.costs_at, shares.tolist())
    premium = float(setting.rates[0] * setting.bases[0]) if setting.bases else 0.0
    fee = outcome.projection.facts["guarantee_fee"].value if isinstance(contract, ReturnGuarantee) else None
    as_priced = contract if fee is None else contract.changed(fee=fee)
    margin_is_known = contract.quotes() and not has_estimated_decline(contract)
    if isinstance(contract, PaidOut) and contract.is_accepted:
        now, later = 0.0, _costs_after_the_date(contract, outcome)

    def without(free: Contract) -> tuple[float | None, float | None]:
        """What that adds to the pension, and what the model's price would add to that."""
        with scratch():
            if (other := tried(case, free)) is None:
                return None, None
            higher = other.lifetime_pension.p50
            return higher - pension, higher * (1 / other.projection.scale - 1)

    free = as_priced.changed(equity_cost=0, fixed_income_cost=0, premium_cost=0)
    less_for_costs, margin = (None, None) if contract.is_collective else without(free)
    return Costs(
        now * (float(outcome.capital_fan[1][0]) if contract.holds_rights else setting.capital),
        later * outcome.capital_at_retirement if setting.life.retires_in else None,
        setting.premium_cost * premium,
        fee and fee * premium * (1 - setting.premium_cost),
        fee and fee * setting.capital,
        less_for_costs,
        fee and without(contract.changed(fee=0.0))[0],
        margin if margin_is_known else None,
    )


def _costs_after_the_date(contract: PaidOut, outcome: Outcome) -> float:
    """The costs as a share of the capital. A fixed pension's are in its price."""
    market, payout = outcome.setting.market, variable_payout(contract)
    share = float(contract.path_for(outcome.setting)[0][outcome.life.years_to_go])
    return (1 - payout.fixed_share) * market.costs_at(share) if payout else 0.0
