"""What a death does to a household's flows. It is a date that is chosen, and never drawn."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from math import ceil

import numpy as np

from engine.base.arrays import as_float32, column, zeros
from engine.household.flows import Flow
from engine.household.household import Death
from engine.household.other_pension import OtherPension
from engine.household.sources import Earner
from engine.life.calendar import TIME_TOLERANCE, interpolate_years

LOWERS_ANW = ("salary", "pension", "rvu")  # the survivor's own; what the deceased leaves does not


def flows_with(death: Death, earners: Sequence[Earner]) -> list[Flow]:
    """The flows of two people, of whom one dies. From the next month the other has what is left, and a single AOW."""
    deceased, survivor, alone_from = earners[death.who], earners[death.survivor], death.alone_from
    own = list(survivor.flows())
    ended = [replace(flow, end=min(flow.end, alone_from)) for flow in deceased.flows()]
    ended += [replace(flow, end=alone_from) for flow in own if flow.kind == "aow"]
    added = [survivor.aow_flow(partnered=False), *_anw(survivor, own, alone_from)]
    added += [replace(flow, source="left_by_scheme") for flow in _left_by_the_scheme(deceased, death)]
    added += [replace(flow, source="left_by_others") for flow in _left_by_others(deceased, death)]
    added = [replace(flow, owner=survivor.place, start=max(flow.start, alone_from)) for flow in added]
    return [*ended, *(flow for flow in own if flow.kind != "aow"), *added]


def _left_by_the_scheme(deceased: Earner, death: Death) -> Iterator[Flow]:
    """The partner's share of each pension that has started, and the cover if the main one has not."""
    outcome = deceased.outcome
    for part in filter(None, (outcome, outcome.early_part)):
        if part.life.partner_share and _has_reached(deceased, part.life.first_age, death):
            for flow in deceased.pension_flows(part):
                yield replace(flow, scale=np.multiply(flow.scale, part.life.partner_share))
    if not _has_reached(deceased, outcome.life.first_age, death):
        time = max(death.position - deceased.person.timeline.today, 0)
        amounts = death.risk_cover * interpolate_years(outcome.basis.market.price_index, time) + death.insured
        yield Flow(deceased.place, "pension", "scheme", as_float32(amounts), "none")


def _left_by_others(deceased: Earner, death: Death) -> Iterator[Flow]:
    """What the other pensions pay the survivor, at once and until their own end. It is taken to be taxed."""
    basis = deceased.outcome.basis
    for stated in deceased.person.income.other_pensions:
        taken = deceased.person.with_its_end(stated).as_taken(basis)
        if taken.is_from_a_bank:
            yield deceased.flow_of(_inherited(stated, taken, deceased, death))
        elif amount := _partners_pension(taken, deceased, death):
            yield deceased.flow_of(taken.changed(amount=amount, start_age=0, untaxed=False))


def _inherited(stated: OtherPension, taken: OtherPension, deceased: Earner, death: Death) -> OtherPension:
    """A bank lijfrente as the survivor gets it. One that had yet to start does so at once, for the same term."""
    assert taken.end_age is not None
    age = deceased.person.timeline.age_at(death.alone_from)
    if age >= taken.start_age:
        return taken
    moved = stated.changed(start_age=age, end_age=age + taken.end_age - taken.start_age, with_retirement=False)
    return moved.as_taken(deceased.outcome.basis)


def _partners_pension(pension: OtherPension, deceased: Earner, death: Death) -> float:
    """The partner's share once this pension or retirement has started, and its cover before that.

    Where the pension was still being built up, the cover above that share ends with the job.
    """
    basis, shared = deceased.outcome.basis, pension.partner_share * pension.amount
    if _has_reached(deceased, min(pension.start_age, basis.life.first_age), death):
        return shared
    has_lapsed = _has_reached(deceased, basis.stop_age, death) and (pension.accrued or 0) < pension.amount
    return min(pension.partner_cover, shared) if has_lapsed and pension.accrued is not None else pension.partner_cover


def _has_reached(deceased: Earner, age: float, death: Death) -> bool:
    return deceased.position_of(age) <= death.position + TIME_TOLERANCE


def _anw(survivor: Earner, own: Sequence[Flow], start: float) -> Iterator[Flow]:
    """The Anw of a survivor with a right to it: a flow for each time in which their own earnings stay the same."""
    person, market = survivor.person, survivor.outcome.basis.market
    if person.income.anw_until is None:
        return
    end = survivor.position_of(min(person.income.anw_until, person.aow_age))
    counted = [flow for flow in own if flow.kind in LOWERS_ANW]
    changes = {position for flow in counted for position in (flow.start, flow.end) if start < position < end}
    times = np.arange(max(0, ceil(end - person.timeline.today)) + 1.0)
    wages = column(market.real_wages_at(times))
    for first, last in pairwise(sorted({start, *changes, max(start, end)})):
        earnings = zeros(len(times), 1)
        for flow in (flow for flow in counted if flow.start < (first + last) / 2 < flow.end):
            earnings = earnings + flow.real_at(times, market) * as_float32(flow.scale)
        amounts = as_float32(person.rules.benefits.anw_beside(earnings / wages))
        yield Flow(survivor.place, "anw", "left_by_others", amounts, "wages", first, last)
