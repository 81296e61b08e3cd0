"""What the partner gets after a death, and what that costs the participant.

The partner then lives alone, and has this pension, what the participant's other pensions leave them, and their own
full AOW. Any other income of theirs is left out.
"""

from dataclasses import dataclass, replace
from math import inf

import numpy as np

from engine.advice.trial import trial
from engine.analysis.comparison import Entry
from engine.base.blocks import column
from engine.base.memo import scratch
from engine.base.statistics import fan
from engine.case.case import Case
from engine.case.household import finances_of
from engine.contracts.mechanisms.outcome import Outcome
from engine.household.flows import Flow, aow_flow, scheme_flows
from engine.household.income import Income
from engine.household.ledger import Ledger
from engine.household.other_pension import OtherPension
from engine.household.person import Person
from engine.life.calendar import Calendar
from engine.life.life import Life
from engine.life.participant import OLDEST

USUAL_SHARE, LATER = 0.7, 20


@dataclass(frozen=True)
class Survivor:
    """The surviving partner's income at one age, a year and in today's euros. The pension is the expected one."""

    age: float
    pension: float
    aow: float
    net: float
    pessimistic_net: float
    other: float = 0.0  # from the participant's other pensions


@dataclass(frozen=True)
class Cover:
    """What the partner gets after a death before or after retirement, and what that costs."""

    before: list[Survivor]  # after a death today, if that is before retirement
    after: list[Survivor]  # after a death in the first year of retirement
    risk_premium: float  # this year's, for the cover before retirement; it is paid outside the pot
    given_up: float | None  # of the own expected first pension, gross
    given_up_net: float | None  # once AOW is paid


def share_shown(case: Case) -> float:
    """The partner's pension that the page is about: the case's own, or else the usual one."""
    return case.partner_share or USUAL_SHARE


def after_a_death_today(case: Case, entry: Entry) -> float:
    """The partner's pension a year, before retirement: the scheme's cover, and what is insured already.

    An insured share holds for the pension built up, converted or not, and for what a fund promises until retirement.
    """
    built_up = case.participant.accrued_pension + entry.contract.promised_accrual(entry.outcome.basis)
    return _risk_cover(case, entry) + case.insured_partner_share * built_up


def _risk_cover(case: Case, entry: Entry) -> float:
    """The yearly partner's pension that the scheme insures as a share of today's salary."""
    scheme, person = case.scheme_of(entry.contract), case.participant
    return scheme.survivor_cover * person.part_time * float(scheme.counted_salaries(person, np.zeros(1))[0])


def cover(case: Case, entry: Entry) -> Cover | None:
    """The partner's cover under this contract, or `None` if it cannot be offered both with and without one."""
    other = case.with_part("choices", partner_share=0.0 if case.partner_share else USUAL_SHARE)
    with scratch():
        if (outcome := trial(other, entry.contract)) is None:
            return None
        covered, bare = (entry.outcome, outcome) if case.partner_share else (outcome, entry.outcome)
        given_up = float(np.median(bare.first_lifelong)) - float(np.median(covered.first_lifelong))
        net_bare = finances_of(case, bare, "net").headline_spread().p50
        net_covered = finances_of(case, covered, "net").headline_spread().p50
        before, premium = _before_retirement(case, entry)
        return Cover(
            before=before,
            after=_after_retirement(case, covered),
            risk_premium=premium,
            given_up=given_up,
            given_up_net=net_bare - net_covered,
        )


def _partner_calendar(case: Case) -> Calendar:
    return replace(case.calendar, birth_date=case.choices.partner_birth_date or case.participant.birth_date)


def _alone(case: Case) -> Person:
    """The partner as a single person without income of their own."""
    return replace(case.person, income=Income(), calendar=_partner_calendar(case))


def _before_retirement(case: Case, entry: Entry) -> tuple[list[Survivor], float]:
    """The partner's income after a death today, and this year's premium for that cover.

    The pension is level in euros. The premium is the chance of a death this year times its price.
    """
    market, life, alone = entry.outcome.basis.market, entry.outcome.life, _alone(case)
    if not life.retires_in:
        return [], 0.0
    price = Life(life.mortality, alone.calendar, alone.calendar.age).price_today(market.todays_prices())
    premium = float(1 - life.own_survival(np.ones(1))[0]) * _risk_cover(case, entry) * price
    flows = [Flow(alone, "pension", "scheme", column([after_a_death_today(case, entry)]), "none")]
    flows += [_left_by(item, item.partner_cover, alone) for item in case.income.other_pensions]
    return _survivors(Ledger(alone, (*flows, aow_flow(alone)), market), _ages(alone, 0.0)), premium


def _after_retirement(case: Case, covered: Outcome) -> list[Survivor]:
    """The partner's income after a death on the retirement date: at once, with AOW, and twenty years on."""
    life, alone = covered.life, _alone(case)

    def partners_age(age: float) -> float:
        return age if age == inf else float(alone.calendar.age_at(life.calendar.time_of(age)))

    flows = [
        replace(
            flow,
            owner=alone,
            start_age=partners_age(flow.start_age) if index else -inf,
            end_age=partners_age(flow.end_age),
            scale=np.multiply(flow.scale, life.partner_share),
        )
        for index, flow in enumerate(scheme_flows(case.person, covered))
    ]
    flows += [_left_by(item, item.partner_share * item.amount, alone) for item in case.person.pensions(covered.basis)]
    first, *later = _ages(alone, life.retires_in)
    later.append(float(alone.calendar.age_at(life.retires_in + LATER)))
    ages = sorted({first, *(age for age in later if age <= partners_age(OLDEST))})
    return _survivors(Ledger(alone, (*flows, aow_flow(alone)), covered.basis.market), ages)


def _left_by(pension: OtherPension, amount: float, alone: Person) -> Flow:
    """What another pension pays the partner. It is taken to be taxed."""
    return Flow(alone, "pension", "others", column([amount]), "prices" if pension.indexed else "none")


def _ages(alone: Person, death: float) -> list[float]:
    """The partner's age at the time of death, and one in their first whole year with AOW if that comes later."""
    age = float(alone.calendar.age_at(death))
    with_aow = alone.timeline.age_in_first_whole_year(alone.aow_age)
    return [age, with_aow] if alone.timeline.year_of(with_aow) > alone.timeline.year_of(age) else [age]


def _survivors(ledger: Ledger, ages: list[float]) -> list[Survivor]:
    """The partner's income at these ages, read from the ledger.

    The year of the death is taxed as if the partner had these pensions all year.
    """
    grid = ledger.person.calendar.at(ages)
    gross = {source: fan(amounts)[1].tolist() for source, amounts in ledger.by_source(grid).items()}
    low, net, _high = fan(ledger.net_at(grid)).tolist()
    others = gross.get("others", [0.0] * len(ages))
    return [Survivor(*row) for row in zip(ages, gross["scheme"], gross["aow"], net, low, others, strict=True)]
