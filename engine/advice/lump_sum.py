"""A lump sum, gross and net, against the lower pension for life.

It is taxed on top of the income of its calendar year, and lowers that year's allowances. What it costs as savings after
that is given apart.
"""

from dataclasses import dataclass, replace

import numpy as np

from engine.base.arrays import Array
from engine.base.statistics import fan, median
from engine.case.case import Case
from engine.case.household import finances_of
from engine.contracts.mechanisms.outcome import Outcome
from engine.household.finances import Finances
from engine.household.tax_year import total


@dataclass(frozen=True)
class LumpSum:
    """A lump sum and the yearly pension given up for it, as expected amounts in today's euros."""

    gross: float
    lost_allowances: float  # in its own year
    net: float
    less_gross: float  # of the first pension
    less_net: float  # once AOW is paid
    cost_if_saved: float  # a year, in tax and allowances, while the sum stays on the bank
    used_up_at: float | None  # the age by which the net income that is given up has passed the net sum


def share_shown(case: Case) -> float:
    """The share taken as a lump sum on the page: the case's own, or else the largest that the law allows."""
    return case.choices.lump_sum or case.rules.limits.lump_sum or 0.1


def lump_sum(case: Case, outcome: Outcome) -> LumpSum:
    """What taking the lump sum gives at once, and what it costs for life, against not taking it."""
    outcomes = [Outcome(replace(outcome.basis, lump_sum=share), outcome.projection) for share in (0, share_shown(case))]
    not_taken, saved = (finances_of(case, item, "net") for item in outcomes)
    taken = replace(saved, budget=replace(saved.budget, spends_lump_sum=True))
    years = np.arange(not_taken.retirement_year, max(case.person.last_year, not_taken.retirement_year) + 1)
    extra = taken.booked(int(years[-1]))[-len(years)].lump_sum
    assert extra is not None
    net = median(extra.net)
    missed = np.cumsum(fan(_net_by_year(not_taken, years) - _net_by_year(taken, years))[1])
    ages = case.person.timeline.first_age_in(not_taken.retirement_year + 1) + years - years[0]  # at each year's end
    return LumpSum(
        gross=median(extra.gross),
        lost_allowances=-median(extra.allowances),
        net=net,
        less_gross=median(not_taken.outcome.first_lifelong) - median(taken.outcome.first_lifelong),
        less_net=median(not_taken.headline) - median(taken.headline),
        cost_if_saved=median(taken.headline) - median(saved.headline),
        used_up_at=round(float(np.interp(net, np.maximum.accumulate(missed), ages)))
        if 0 < net <= missed.max()
        else None,
    )


def _net_by_year(finances: Finances, years: Array) -> Array:
    """The net income without the lump sum, by year and scenario."""
    booked = finances.booked(int(years[-1]))[-len(years) :]
    return np.array(np.broadcast_arrays(*(total(period.net for period in year.periods) for year in booked)))
