"""Income as flows. Each has an owner, and a kind that tells how it is taxed."""

from dataclasses import dataclass
from math import inf
from typing import Literal, get_args

import numpy as np
from numpy.typing import ArrayLike

from engine.base.arrays import Array, as_float32, column, zeros
from engine.economy.market import Market
from engine.household.timeline import Periods, Timeline
from engine.life.calendar import TimeGrid, interpolate_years, years_around

Kind = Literal["salary", "aow", "pension", "rvu", "lijfrente", "anw", "untaxed"]
KINDS: tuple[Kind, ...] = get_args(Kind)
PAYS_OWN_ZVW: tuple[Kind, ...] = ("aow", "pension", "rvu", "lijfrente")  # on salary and Anw the payer bears it
Indexation = Literal["none", "prices", "wages"]
Source = Literal["salary", "scheme", "bridge", "others", "aow", "partner", "left_by_scheme", "left_by_others"]


@dataclass(frozen=True, eq=False)
class Flow:
    """An income that is paid between two positions."""

    owner: int  # their place in the household
    kind: Kind
    source: Source  # the heading under which pages show it
    rates: Array  # gross a year: a row for each scenario year, of which the last holds on; a column a scenario, or one
    indexation: Indexation  # without any, the rates are in the euros of their own year; otherwise in today's
    start: float = -inf
    end: float = inf
    first_year: int = 0  # the scenario year of the first row
    scale: ArrayLike = 1.0  # a factor on the rates, for all scenarios or for each

    def rate_at(self, positions: TimeGrid, market: Market) -> Array:
        """The gross rate a year at each position, in today's euros."""
        paid = np.maximum(positions.share_from(self.start) - positions.share_from(self.end), 0)
        if not paid.any():
            return zeros(len(paid), 1)
        return self.real_at(positions.times, market) * (column(paid) * as_float32(self.scale))

    def real_at(self, times: Array, market: Market) -> Array:
        """The rates at these scenario times in today's euros, before `scale`, and whether or not they are paid then."""
        rows = times - self.first_year
        if self.indexation != "none":
            rates = interpolate_years(self.rates, rows)
            return rates * column(market.real_wages_at(times)) if self.indexation == "wages" else rates
        if rows.max() > len(self.rates) - 1:
            return interpolate_years(self.rates, rows) / interpolate_years(market.price_index, times)
        used = years_around(rows, len(self.rates))
        return interpolate_years(self.rates[used] / market.price_index[self.first_year :][used], rows - used.start)

    def totals_in(self, periods: Periods, timeline: Timeline, market: Market) -> Array:
        """What these periods get, if it is paid throughout: in their own euros without indexation, else in today's."""
        times = timeline.payment_times(periods)
        growth = market.real_wages_at(times) if self.indexation == "wages" else np.ones_like(times)
        is_level = not self.rates.strides[0]  # one row that stands for all
        weights = _by_row(
            times - self.first_year, growth * periods.lengths[:, None], 1 if is_level else len(self.rates)
        )
        used = np.flatnonzero(weights.any(axis=0))
        rows = slice(used[0], used[-1] + 1)
        totals = weights[:, rows] * self.rates[rows] if len(used) == 1 else weights[:, rows] @ self.rates[rows]
        return totals if np.all(np.equal(self.scale, 1)) else totals * as_float32(self.scale)


def _by_row(times: Array, amounts: Array, count: int) -> Array:
    """The mean of each period's payments, with each split over the two nearest of `count` scenario years."""
    distances = np.clip(times, 0, count - 1)[:, :, None] - np.arange(count)
    return as_float32(np.mean(amounts[:, :, None] * np.maximum(1 - np.abs(distances), 0), axis=1))
