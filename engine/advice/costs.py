"""What costs and a guarantee's fee come to in euros."""

from dataclasses import dataclass

import numpy as np

from engine.advice.trial import trial
from engine.analysis.comparison import Entry
from engine.base.memo import scratch
from engine.case.case import Case
from engine.case.offers import has_estimated_decline, variable_payout
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.outcome import Outcome
from engine.contracts.mechanisms.paid_out import PaidOut


@dataclass(frozen=True)
class Costs:
    """A contract's costs and guarantee fee, and how much they lower the pension.

    Expected amounts a year, in today's euros. `None` where the contract has no such thing.
    """

    investing_now: float
    investing_at_retirement: float | None
    on_premiums: float
    fee_on_premiums: float | None
    fee_on_capital: float | None  # once
    less_for_costs: float | None  # of the lifetime pension; in a fund they fall on all members together
    less_for_fee: float | None
    less_for_quote: float | None  # what the provider keeps besides


def costs(case: Case, entry: Entry) -> Costs:
    """What this contract's costs and guarantee fee come to in euros."""
    outcome, contract, basis = entry.outcome, entry.contract, entry.outcome.basis
    market, pension = basis.market, outcome.lifetime_pension.p50
    shares = np.interp([0, basis.life.retires_in], outcome.all_birthdays.times, outcome.return_share_fan[1])
    now, later = map(market.costs_at, shares.tolist())
    premium = float(basis.rates[0] * basis.bases[0]) if basis.bases else 0.0
    fee = contract.fee_in(outcome.projection)
    as_priced = contract if fee is None else contract.with_fee(fee)
    margin_is_known = contract.quotes() and not has_estimated_decline(contract)
    if isinstance(contract, PaidOut) and contract.is_accepted:
        now, later = 0.0, _cost_rate_in_retirement(contract, outcome)

    def without(free: Contract) -> tuple[float | None, float | None]:
        """The pension gained under the contract `free`, and what the model's price would add to that."""
        with scratch():
            if (other := trial(case, free)) is None:
                return None, None
            higher = other.lifetime_pension.p50
            return higher - pension, higher * (1 / other.projection.scale - 1)

    free = as_priced.changed(equity_cost=0, fixed_income_cost=0, premium_cost=0)
    less_for_costs, margin = (None, None) if contract.is_collective else without(free)
    return Costs(
        investing_now=now * (float(outcome.capital_fan[1][0]) if contract.holds_rights else basis.capital),
        investing_at_retirement=later * outcome.capital_at_retirement if basis.life.retires_in else None,
        on_premiums=basis.premium_cost * premium,
        fee_on_premiums=fee and fee * premium * (1 - basis.premium_cost),
        fee_on_capital=fee and fee * basis.capital,
        less_for_costs=less_for_costs,
        less_for_fee=fee and without(contract.with_fee(0.0))[0],
        less_for_quote=margin if margin_is_known else None,
    )


def equity_share_at_retirement(contract: PaidOut, outcome: Outcome) -> float:
    """The glide path's share in equity in the first scenario year that lies wholly in retirement."""
    shares, _hedges = contract.path_for(outcome.basis)
    return float(shares[outcome.life.years_to_go])


def _cost_rate_in_retirement(contract: PaidOut, outcome: Outcome) -> float:
    """The yearly costs after retirement, as a share of the capital. A fixed pension's are in its price."""
    market, payout = outcome.basis.market, variable_payout(contract)
    share = equity_share_at_retirement(contract, outcome)
    return (1 - payout.fixed_share) * market.costs_at(share) if payout else 0.0
