"""The ledger: a household's flows, gathered into tax years. Every net amount in the program comes from it.

Amounts are in today's euros. Only the years that are asked for are worked out.
"""

from dataclasses import dataclass

import numpy as np

from engine.base.arrays import Array, zeros
from engine.base.memo import remembered
from engine.contracts.mechanisms.outcome import Outcome
from engine.economy.market import Market
from engine.household.flows import Flow, Source
from engine.household.household import Household
from engine.household.sources import Earner
from engine.household.survivor import flows_with
from engine.household.tax_year import Paid, TaxYear, total
from engine.household.timeline import Periods
from engine.life.calendar import MONTHS, TimeGrid, interpolate_years


@dataclass(frozen=True, eq=False)
class Ledger:
    """A household's flows in one market."""

    household: Household
    flows: tuple[Flow, ...]
    market: Market

    def price_level(self, years: Array) -> Array:
        """Each calendar year's prices over today's: 1 in the valuation year, and later those of its middle."""
        timeline = self.household.timeline
        middles = years - timeline.today + (0.5 - 0.5 / MONTHS if timeline.calendar.by_month else 0)
        return interpolate_years(self.market.price_index, np.where(years > timeline.calendar.day.year, middles, 0))

    @remembered
    def tax_years(self, years: tuple[int, ...], cuts: tuple[float, ...] = ()) -> list[TaxYear]:
        """These years, cut today, wherever a flow starts or ends, and at `cuts`. Past months count at today's rates."""
        timeline = self.household.timeline
        changes = [position for flow in self.flows for position in (flow.start, flow.end)]
        periods = Periods.of_years(years, [timeline.today, *changes, *cuts])
        levels = self.price_level(np.array(years))
        middles = (periods.starts + periods.ends) / 2
        firsts = np.searchsorted(middles, [*years, np.inf]).tolist()
        paid: list[list[tuple[Flow, Array]]] = [[] for _year in years]
        for flow in (flow for flow in self.flows if flow.rates[:1].any() or flow.rates.any()):
            first, last = np.searchsorted(middles, [flow.start, flow.end]).tolist()
            totals = flow.totals_in(periods[first:last], timeline, self.market) if first < last else zeros(0, 1)
            for place, level in enumerate(levels):
                if len(rows := _rows(totals, firsts[place] - first, firsts[place + 1] - first)):
                    paid[place].append((flow, rows / level if flow.indexation == "none" else rows))
        return [
            TaxYear(self.household, year, periods[firsts[place] : firsts[place + 1]], paid[place], levels[place])
            for place, year in enumerate(years)
        ]

    def rates_at(self, positions: TimeGrid) -> Paid:
        """Each flow with its gross rate a year at these positions."""
        return [(flow, flow.rate_at(positions, self.market)) for flow in self.flows]

    def heading_of(self, flow: Flow) -> Source:
        """The heading under which pages show a flow. All that the reader's partner has goes under one."""
        return flow.source if flow.owner == self.household.reader else "partner"

    def by_heading(self, paid: Paid) -> dict[Source, Array]:
        headed = [(self.heading_of(flow), amounts) for flow, amounts in paid]
        return {heading: total(amounts for own, amounts in headed if own == heading) for heading in dict(headed)}


def _rows(totals: Array, start: int, end: int) -> Array:
    """Rows `start` to `end`, with 0 for those that lie outside `totals`; no rows if all of them do."""
    within = totals[max(start, 0) : max(end, 0)]
    if len(within) in (0, end - start):
        return within
    rows = zeros(end - start, totals.shape[1])
    rows[max(-start, 0) :][: len(within)] = within
    return rows


@remembered
def ledger_of(household: Household, outcome: Outcome) -> Ledger:
    """The ledger of a household whose participant has this outcome."""
    people = zip(household.people, household.outcomes(outcome), strict=True)
    earners = [Earner(place, person, own) for place, (person, own) in enumerate(people)]
    if household.death is None:
        flows = [flow for earner in earners for flow in earner.flows()]
    else:
        flows = flows_with(household.death, earners)
    return Ledger(household, tuple(flows), outcome.basis.market)
