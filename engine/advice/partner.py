"""What the partner gets after a death, and what that costs the participant.

The partner then lives alone, and has this pension, what the participant's other pensions leave them, and their own
full AOW. Any other income of theirs is left out.
"""

from dataclasses import dataclass, replace

import numpy as np

from engine.advice.trial import trial
from engine.analysis.comparison import Entry
from engine.base.blocks import Array
from engine.base.memo import scratch
from engine.base.statistics import fan
from engine.case.case import Case
from engine.contracts.mechanisms.exchanges import deflator
from engine.contracts.mechanisms.outcome import Outcome
from engine.household.income import Household, Income, OtherPension
from engine.life.calendar import TIME_TOLERANCE, Calendar
from engine.life.life import Life
from engine.life.participant import OLDEST

USUAL_SHARE, LATER = 0.7, 20


@dataclass(frozen=True)
class Survivor:
    """A year, in today's euros. The pension is the expected one."""

    age: float
    pension: float
    aow: float
    net: float
    pessimistic_net: float
    other: float = 0.0  # from the participant's other pensions


@dataclass(frozen=True)
class Cover:
    before: list[Survivor]  # after a death today, if that is before retirement
    after: list[Survivor]  # after a death in the first year of retirement
    risk_premium: float  # this year's, for the cover before retirement; it is paid outside the pot
    given_up: float | None  # of the own expected first pension, gross
    given_up_net: float | None  # once AOW is paid


def share_shown(case: Case) -> float:
    """The case's own, or else the usual one, to show what that would mean."""
    return case.partner_share or USUAL_SHARE


def after_a_death_today(case: Case, entry: Entry) -> float:
    """The partner's pension a year, before retirement: the scheme's cover, and what is insured already.

    An insured share holds for the pension built up, converted or not, and for what a fund promises until retirement.
    """
    built_up = case.participant.accrued_pension + entry.contract.promised_accrual(entry.outcome.basis)
    return _risk_cover(case, entry) + case.insured_partner_share * built_up


def _risk_cover(case: Case, entry: Entry) -> float:
    scheme, person = case.scheme_of(entry.contract), case.participant
    return scheme.survivor_cover * person.part_time * float(scheme.counted_salaries(person, np.zeros(1))[0])


def cover(case: Case, entry: Entry) -> Cover | None:
    other = case.with_part("choices", partner_share=0.0 if case.partner_share else USUAL_SHARE)
    with scratch():
        if (outcome := trial(other, entry.contract)) is None:
            return None
        covered, bare = (entry.outcome, outcome) if case.partner_share else (outcome, entry.outcome)
        gross = [float(np.median(item.first_lifelong)) for item in (bare, covered)]
        net = [item.headline_spread(case.household, "net").p50 for item in (bare, covered)]
        before, premium = _before_retirement(case, entry)
        return Cover(before, _after_retirement(case, covered), premium, gross[0] - gross[1], net[0] - net[1])


def _partner(case: Case) -> Calendar:
    return replace(case.calendar, birth_date=case.choices.partner_birth_date or case.participant.birth_date)


def _alone(case: Case) -> Household:
    return replace(case.household, income=Income(), calendar=_partner(case))


def _before_retirement(case: Case, entry: Entry) -> tuple[list[Survivor], float]:
    """That pension is level in euros. The premium for the cover is the chance of a death this year times its price."""
    basis, life = entry.outcome.basis, entry.outcome.life
    if not life.retires_in:
        return [], 0.0
    pension, times = after_a_death_today(case, entry), _times(case, 0.0)
    price = Life(life.mortality, _partner(case), _partner(case).age).price_today(basis.market.todays_prices())
    premium = float(1 - life.own_survival(np.ones(1))[0]) * _risk_cover(case, entry) * price
    others = [(item, item.partner_cover) for item in case.income.other_pensions]
    return _survivors(case, entry.outcome, times, pension * deflator(basis, times), others), premium


def _after_retirement(case: Case, covered: Outcome) -> list[Survivor]:
    life = covered.life
    last = float(life.calendar.time_of(OLDEST))
    times = np.unique([*_times(case, life.retires_in), life.retires_in + LATER])
    times = times[(times <= last) | (times == life.retires_in)]
    grid = life.calendar.at(life.calendar.age_at(times))
    others = [(item, item.partner_share * item.amount) for item in case.household.pensions(covered.basis)]
    return _survivors(case, covered, times, life.partner_share * covered.lifelong_at(grid), others)


def _times(case: Case, death: float) -> Array:
    """That of the death, and of the partner's first AOW if that comes later."""
    partner = _partner(case)
    return np.unique([death, max(death, float(partner.time_of(partner.next_start(_alone(case).aow_age))))])


def _survivors(
    case: Case, outcome: Outcome, times: Array, pensions: Array, others: list[tuple[OtherPension, float]]
) -> list[Survivor]:
    """`others` has what each other pension leaves the partner. It is all taken as taxed."""
    alone, survivors = _alone(case), []
    indexed, level = (sum(amount for item, amount in others if item.indexed == rises) for rises in (True, False))
    other = indexed + level * deflator(outcome.basis, times)
    figures = zip(times, fan(pensions)[1], fan(other)[1], fan(pensions + other).T, strict=True)
    for time, pension, from_others, (low, total, _high) in figures:
        age = float(alone.calendar.age_at(time))
        has_aow = age >= alone.aow_age - TIME_TOLERANCE
        aow = has_aow * alone.aow_amount * float(outcome.basis.market.real_wages_at(time))
        net, pessimistic = alone.net(aow + np.array([total, low]), has_aow).tolist()
        survivors.append(Survivor(age, float(pension), aow, net, pessimistic, float(from_others)))
    return survivors
