"""The flows that one person has of their own: salary, AOW, a contract's pension and other incomes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import inf

import numpy as np

from engine.base.arrays import column
from engine.contracts.mechanisms.outcome import Outcome
from engine.household.flows import Flow, Indexation, Kind, Source
from engine.household.household import PARTICIPANT
from engine.household.other_pension import OtherPension
from engine.household.person import Person


@dataclass(frozen=True)
class Earner:
    """A person in their place in the household, with the outcome of their contract."""

    place: int
    person: Person
    outcome: Outcome

    def position_of(self, age: float | None) -> float:
        """The position at which they reach this age. `None` is never."""
        return inf if age is None else self.person.timeline.position_of(age)

    def flows(self) -> Iterator[Flow]:
        """All their income, apart from a lump sum."""
        basis = self.outcome.basis
        yield from self.lifelong_flows()
        yield self.aow_flow(self.person.partnered)
        yield from map(self.flow_of, self.person.pensions(basis))
        for salary in basis.salaries:
            start, end = self.position_of(salary.start_age), self.position_of(salary.end_age)
            yield Flow(self.place, "salary", "salary", column(salary.amounts), "wages", start, end)
        if basis.bridge is not None:
            start, end = self.position_of(basis.paid_from_age), self.position_of(basis.bridge.until_age)
            yield Flow(self.place, "pension", "bridge", self.outcome.exchanged.bridge[None], "none", start, end)

    def lifelong_flows(self) -> Iterator[Flow]:
        """The lifelong pension from the contract, and any part of it that starts early."""
        yield from self.pension_flows(self.outcome)
        if (early := self.outcome.early_part) is not None:
            yield from self.pension_flows(early)

    def pension_flows(self, outcome: Outcome) -> Iterator[Flow]:
        """The flow of one projected pension. With high-low it is two flows."""
        life, kept = outcome.life, outcome.share_kept
        source: Source = "scheme" if self.place == PARTICIPANT else "others"
        start = self.position_of(outcome.basis.paid_from_age)
        pension = Flow(self.place, "pension", source, outcome.projection.pension, "none", start)
        pension = replace(pension, first_year=life.retirement_year, scale=kept)
        if life.later_share == 1:
            yield pension
        else:
            step = self.position_of(life.step_age)
            yield replace(pension, end=step)
            yield replace(pension, start=step, scale=kept * life.later_share)

    def aow_flow(self, partnered: bool) -> Flow:
        """The state pension. It follows wages, as the minimum wage does."""
        amount = column([self.person.aow_amount_if(partnered)])
        return Flow(self.place, "aow", "aow", amount, "wages", self.position_of(self.person.aow_age))

    def flow_of(self, other: OtherPension) -> Flow:
        kind: Kind = "untaxed" if other.untaxed and other.kind == "pension" else other.kind
        source: Source = "salary" if kind == "salary" else "others"
        indexation: Indexation = "prices" if other.indexed else "none"
        start, end = self.position_of(other.start_age), self.position_of(other.end_age)
        return Flow(self.place, kind, source, np.full((1, 1), other.amount, np.float32), indexation, start, end)
