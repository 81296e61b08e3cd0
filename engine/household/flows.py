"""Income as flows. Each has an owner, and a kind that tells how it is taxed."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import inf
from typing import Literal, get_args

import numpy as np
from numpy.typing import ArrayLike

from engine.base.blocks import Array, as_float32, column, zeros
from engine.contracts.mechanisms.outcome import Outcome
from engine.economy.market import Market
from engine.household.other_pension import OtherPension
from engine.household.person import Person
from engine.household.timeline import Periods
from engine.life.calendar import TimeGrid, interpolate_years, years_around

Kind = Literal["salary", "aow", "pension", "rvu", "lijfrente", "anw", "untaxed"]
KINDS: tuple[Kind, ...] = get_args(Kind)
PAYS_OWN_ZVW: tuple[Kind, ...] = ("aow", "pension", "rvu", "lijfrente")  # on salary and Anw the payer bears it
Indexation = Literal["none", "prices", "wages"]
Source = Literal["salary", "scheme", "bridge", "others", "aow"]


@dataclass(frozen=True, eq=False)
class Flow:
    """An income that is paid between two of its owner's ages."""

    owner: Person
    kind: Kind
    source: Source  # the heading under which pages show it
    rates: Array  # gross a year: a row for each scenario year, or one row for all; one column, or one a scenario
    indexation: Indexation  # without any, the rates are in the euros of their own year; otherwise in today's
    start_age: float = -inf
    end_age: float = inf
    first_year: int = 0  # the scenario year of the first row
    scale: ArrayLike = 1.0  # a factor on the rates, for all scenarios or for each

    def rate_at(self, grid: TimeGrid, market: Market) -> Array:
        """The gross rate a year at each of the owner's ages, in today's euros."""
        paid = grid.share_from(self.start_age) - grid.share_from(self.end_age)
        if not paid.any():
            return zeros(len(paid), 1)
        return self._real_at(grid.times, market) * (column(paid) * as_float32(self.scale))

    def _real_at(self, times: Array, market: Market) -> Array:
        if self.indexation != "none":
            rates = interpolate_years(self.rates, times - self.first_year)
            return rates * column(market.real_wages_at(times)) if self.indexation == "wages" else rates
        if len(self.rates) == 1:
            return self.rates / interpolate_years(market.price_index, times)
        rows = years_around(times - self.first_year, len(self.rates))
        real = self.rates[rows] / market.price_index[self.first_year :][rows]
        return interpolate_years(real, times - self.first_year - rows.start)

    def total_in(self, periods: Periods, market: Market) -> Array:
        """What is paid in each period: in its own euros without indexation, and otherwise in today's."""
        timeline = self.owner.timeline
        paid = periods.within(timeline.position_of(self.start_age), timeline.position_of(self.end_age))
        if not paid.lengths.any():
            return zeros(len(paid.starts), 1)
        times = timeline.payment_times(paid)
        growth = market.real_wages_at(times) if self.indexation == "wages" else np.ones_like(times)
        weights = _by_row(times - self.first_year, growth * paid.lengths[:, None], len(self.rates))
        used = np.flatnonzero(weights.any(axis=0))
        rows = slice(used[0], used[-1] + 1)
        totals = weights[:, rows] @ self.rates[rows]
        return totals if np.all(np.equal(self.scale, 1)) else totals * as_float32(self.scale)


def _by_row(times: Array, amounts: Array, count: int) -> Array:
    """The mean of each period's payments, with each split over the two nearest of `count` scenario years."""
    distances = np.clip(times, 0, count - 1)[:, :, None] - np.arange(count)
    return as_float32(np.mean(amounts[:, :, None] * np.maximum(1 - np.abs(distances), 0), axis=1))


def flows_of(person: Person, outcome: Outcome) -> tuple[Flow, ...]:
    """All the income of a participant under one contract, apart from a lump sum."""
    basis = outcome.basis
    flows = [*scheme_flows(person, outcome), aow_flow(person)]
    flows += [_other_pension(person, item) for item in person.pensions(basis)]
    for salary in basis.salaries:
        flows.append(
            Flow(person, "salary", "salary", column(salary.amounts), "wages", salary.start_age, salary.end_age)
        )
    if basis.bridge is not None:
        rates = np.broadcast_to(outcome.exchanged.bridge, basis.market.price_index.shape)
        flows.append(Flow(person, "pension", "bridge", rates, "none", basis.paid_from_age, basis.bridge.until_age))
    return tuple(flows)


def scheme_flows(person: Person, outcome: Outcome) -> Iterator[Flow]:
    """The lifelong pension from the contract. With high-low it is two flows."""
    life, kept = outcome.life, outcome.share_kept
    pension = Flow(
        person,
        "pension",
        "scheme",
        outcome.projection.pension,
        indexation="none",
        start_age=outcome.basis.paid_from_age,
        first_year=life.retirement_year,
        scale=kept,
    )
    if life.later_share == 1:
        yield pension
    else:
        yield replace(pension, end_age=life.step_age)
        yield replace(pension, start_age=life.step_age, scale=kept * life.later_share)


def aow_flow(person: Person) -> Flow:
    """The state pension. It follows wages, as the minimum wage does."""
    return Flow(person, "aow", "aow", column([person.aow_amount]), "wages", start_age=person.aow_age)


def _other_pension(person: Person, pension: OtherPension) -> Flow:
    kind: Kind = "untaxed" if pension.untaxed else "pension"
    end_age = inf if pension.end_age is None else pension.end_age
    indexation: Indexation = "prices" if pension.indexed else "none"
    return Flow(person, kind, "others", column([pension.amount]), indexation, pension.start_age, end_age)
