"""Savings against needs, by calendar year. The balance keeps up with prices, and income above the needs is spent."""

from dataclasses import dataclass

import numpy as np

from engine.base.blocks import TINY, Array, as_float32, column
from engine.household.ledger import Ledger
from engine.household.timeline import Periods


@dataclass(frozen=True, eq=False)
class Deposit:
    """A net sum that is added to the savings in one year."""

    year: int
    amounts: Array  # for each scenario


@dataclass(frozen=True, eq=False)
class Savings:
    """A row for each year from the valuation year on, in today's euros."""

    balance: Array  # on 1 January, or in the first year on the valuation date
    drawn: Array
    wanted: Array
    left: Array  # one row, for the end of the last year

    @property
    def share_met(self) -> Array:
        """The share of what each year wanted from the savings that they still had."""
        return self.drawn / (self.wanted + TINY)


def drawn_down(opening: float, wanted: Array, years: Array, deposit: Deposit | None) -> Savings:
    """The savings from which `wanted` is taken each year, for as long as they last."""
    width = max(wanted.shape[1], 1 if deposit is None else len(deposit.amounts))
    balance, drawn = np.empty((2, len(years), width), np.float32)
    left = np.full(width, opening, np.float32)
    for row, year in enumerate(years):
        balance[row] = left
        if deposit is not None and deposit.year == year:
            left += deposit.amounts
        drawn[row] = np.minimum(left, wanted[row])
        left -= drawn[row]
    return Savings(balance, drawn, wanted, left)


def periods_between_changes(ledger: Ledger, start: float, last_year: int) -> Periods:
    """The time from a position through a year, cut at each 1 January and wherever a flow starts or ends."""
    timeline = ledger.person.timeline
    changes = [timeline.position_of(age) for flow in ledger.flows for age in (flow.start_age, flow.end_age)]
    edges = np.unique(np.clip([*changes, *range(int(start), last_year + 2)], start, last_year + 1).round(9))
    return Periods(edges[:-1], edges[1:])


def deficits(ledger: Ledger, needs: float, periods: Periods) -> Array:
    """How far the net income of each period stays below the needs."""
    return np.maximum(column(needs * periods.lengths) - ledger.account_in(periods).net, 0)


def summed_by_year(amounts: Array, periods: Periods, years: Array) -> Array:
    return as_float32(years[:, None] == periods.years) @ amounts
