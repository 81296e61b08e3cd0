"""What a partner's pension from the participant's contract gives, and what it costs."""

from dataclasses import dataclass

import numpy as np

from engine.advice.course import bad_and_expected
from engine.advice.trial import trial
from engine.analysis.comparison import Entry
from engine.base.memo import scratch
from engine.case.case import Case
from engine.case.household import finances_of, insured_pension, partners_case, risk_cover
from engine.contracts.mechanisms.outcome import Outcome
from engine.life.life import Life
from engine.life.participant import OLDEST

USUAL_SHARE, LATER = 0.7, 20


@dataclass(frozen=True)
class Cover:
    """Gross amounts a year in today's euros, expected unless a name says otherwise."""

    today: float | None  # after a death today; `None` once retired
    first: float  # after a death just after retiring
    pessimistic_first: float
    later: float  # twenty years after that
    risk_premium: float  # this year's, for the cover before retirement; it is paid outside the pot
    given_up: float  # of the own first pension
    given_up_net: float  # once AOW is paid


def share_shown(case: Case) -> float:
    """The partner's pension that the page is about: the case's own, or else the usual one."""
    return case.partner_share or USUAL_SHARE


def after_a_death_today(case: Case, entry: Entry) -> float:
    """The partner's pension a year, before retirement: the scheme's cover, and what is insured already."""
    return risk_cover(case, entry.contract) + insured_pension(case, entry.contract, entry.outcome.basis)


def cover(case: Case, entry: Entry) -> Cover | None:
    """The partner's cover under this contract, or `None` if it cannot be offered both with and without one."""
    other = case.with_part("choices", partner_share=0.0 if case.partner_share else USUAL_SHARE)
    with scratch():
        if (outcome := trial(other, entry.contract)) is None:
            return None
        covered, bare = (entry.outcome, outcome) if case.partner_share else (outcome, entry.outcome)
        life = covered.life
        later = covered.lifelong_at(life.calendar.at(min(life.first_age + LATER, max(life.first_age, OLDEST))))[0]
        pessimistic, first = bad_and_expected(life.partner_share * covered.first_lifelong)
        return Cover(
            today=after_a_death_today(case, entry) if life.retires_in else None,
            first=first,
            pessimistic_first=pessimistic,
            later=life.partner_share * float(np.median(later)),
            risk_premium=_risk_premium(case, entry),
            given_up=float(np.median(bare.first_lifelong)) - float(np.median(covered.first_lifelong)),
            given_up_net=_net(case, bare) - _net(case, covered),
        )


def _net(case: Case, outcome: Outcome) -> float:
    return finances_of(case, outcome, "net").headline_spread().p50


def _risk_premium(case: Case, entry: Entry) -> float:
    """The chance of a death this year, times the price of a level pension for the partner from today."""
    life, calendar = entry.outcome.life, partners_case(case).calendar
    price = Life(life.mortality, calendar, calendar.age).price_today(entry.outcome.basis.market.todays_prices())
    return float(1 - life.own_survival(np.ones(1))[0]) * risk_cover(case, entry.contract) * price
