"""Where a case passes a limit of the law. Each is checked against what is really counted and paid, in every year."""

from collections.abc import Iterator

import numpy as np

from engine.base.arrays import Array
from engine.base.errors import FieldMessage
from engine.base.statistics import median
from engine.base.text import Text, _, in_a_row
from engine.case.case import Case
from engine.checks.contradictions import scheme_field
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.outcome import Outcome
from engine.law.limits import HIGHEST_LADDER
from engine.life.basis import ProjectionBasis
from engine.life.calendar import TIME_TOLERANCE
from engine.life.ladder import gaps, on_ladder

ROUNDING = 1e-6


def of_choices(case: Case) -> Iterator[FieldMessage]:
    """Warnings where the retirement age, the partner's pension or the lump sum passes a legal limit."""
    limits = case.rules.limits
    choices = case.choices
    person = case.person
    if case.calendar.age <= case.retirement_age and not person.may_start_at(case.retirement_age):
        earliest, latest = person.legal_start
        text = _("Tax law lets this pension start from age {first:age} to age {last:age}.", first=earliest, last=latest)
        yield FieldMessage(case.rules.qualified(text), ("participant", "retirement_age"))
    if choices.partner_share > max(limits.partner_share, case.insured_partner_share) + ROUNDING:
        text = _("By law a partner's pension is at most {limit:share} of the own pension.", limit=limits.partner_share)
        yield FieldMessage(text, ("choices", "partner_share"))
    if choices.lump_sum:
        yield from (FieldMessage(text, ("choices", "lump_sum")) for text in of_lump_sum(case))


def of_lump_sum(case: Case) -> Iterator[Text]:
    """The legal objections to the chosen lump sum."""
    limits, choices = case.rules.limits, case.choices
    if case.valuation_date < limits.lump_sum_from:
        texts = [_("The lump sum is not yet in force. It is expected from {day}.", day=limits.lump_sum_from)]
        if case.starts_before_lump_sums:
            texts.append(_("This pension starts before that day, so it cannot have one."))
        yield in_a_row(texts)
    if choices.lump_sum > limits.lump_sum + ROUNDING:
        yield _("A lump sum is at most {limit:share} of the pension's value.", limit=limits.lump_sum)
    if choices.later_share != 1:
        yield _("A lump sum cannot be combined with high-low.")


def of_high_low(case: Case, outcome: Outcome) -> Iterator[FieldMessage]:
    """A warning if the lower pension of high-low is further below the higher than the law allows.

    Before the AOW age an allowance is left out of the test. A bridge uses that first.
    """
    limits, life = case.rules.limits, outcome.life
    low, high = sorted((1.0, life.later_share))
    if low >= (limits.high_low - ROUNDING) * high:
        return
    if life.later_share < 1 and life.step_age <= case.person.aow_age + TIME_TOLERANCE:
        allowance = limits.bridge_allowance * float(outcome.basis.market.real_wages_at(life.retires_in))
        if limits.high_low * (outcome.first_year.p50 - allowance) <= low * median(outcome.first_lifelong):
            return
    text = _("By law the lower pension is at least {limit:share} of the higher.", limit=limits.high_low)
    yield FieldMessage(text, ("choices", "later_share"))


def of_scheme(case: Case, place: int, contract: Contract, outcome: Outcome) -> Iterator[FieldMessage]:
    """Warnings where a contract's scheme passes a legal limit.

    Each is at the field that the figure comes from: the contract's own, or that of the scheme for all.
    """
    basis = outcome.basis
    contract_field = ("contracts", place)
    if not (any(basis.bases) or basis.one_sum):
        return
    premium_field = "premium_ladder" if basis.ladder_rates else "premium_rate"
    premium = _premium_warning(case, basis)
    compensated = bool(basis.compensation) and not basis.ladder_rates
    texts = [
        (
            "compensation" if compensated and basis.scheme_rate <= case.rules.limits.premium_cap else premium_field,
            premium,
        ),
        ("franchise", _franchise_warning(case, contract)),
        ("salary_cap", _salary_warning(case, contract, basis)),
        ("survivor_cover", _cover_warning(case, contract)),
        ("compensation", _compensation_warning(case, contract)),
    ]
    texts = [(name, text and case.rules.qualified(text)) for name, text in texts]
    texts.append((premium_field, _ladder_warning(case, contract)))
    for name, text in texts:
        field = scheme_field(place, contract, name)
        if name == "premium_rate" and contract.own_extra_premium:
            field = (*contract_field, "extra_premium")
        if text is not None:
            yield FieldMessage(text, field)
    if is_too_large_a_sum(case, basis):
        text = _(
            "An employer's sum of {amount:euro} probably counts as this year's premium. "
            "With the ordinary premium it passes the {limit:share} of the pension base that tax law allows.",
            amount=basis.one_sum,
            limit=case.rules.limits.premium_cap + case.rules.limits.compensation_room,
        )
        yield FieldMessage(text, (*scheme_field(place, contract, "compensation"), "lump_sum"))
    if premium is None and (text := _surcharge_warning(case, outcome)):
        yield FieldMessage(case.rules.qualified(text), (*contract_field, "scheme", "premium_rate"))


def premium_caps(case: Case, basis: ProjectionBasis) -> Array:
    """The highest premium rate that tax law allows on the day of each premium.

    A ladder has its own limits, and compensation has extra room for some years.
    """
    limits = case.rules.limits
    calendar = case.calendar
    times = basis.earnings.times
    if basis.ladder_rates:
        return on_ladder(HIGHEST_LADDER, calendar.ages_at_year_end(times))
    room = limits.compensation_room * (calendar.share_through(limits.compensation_until, times) > 0)
    return limits.premium_cap + np.minimum(room, basis.compensation or 0.0)


def above_the_cap(case: Case, basis: ProjectionBasis, more: float = 0.0) -> Array:
    """Whether each premium, with the rate `more` on top, passes its legal cap."""
    return basis.rates + more > premium_caps(case, basis) + ROUNDING


def is_too_large_a_sum(case: Case, basis: ProjectionBasis) -> bool:
    """Whether an employer's one sum, with the first year's premiums, passes the limit for a year with compensation."""
    limits = case.rules.limits
    first_year = basis.earnings.times < 1 - TIME_TOLERANCE
    room = (limits.premium_cap + limits.compensation_room - basis.rates) * basis.earnings.amounts
    return basis.one_sum > max(0.0, float(room[first_year].sum())) + 0.5


def _premium_warning(case: Case, basis: ProjectionBasis) -> Text | None:
    """A warning about the first premium that passes its legal cap, if any does."""
    if not (above := above_the_cap(case, basis)).any():
        return None
    first = int(above.argmax())
    limit = float(premium_caps(case, basis)[first])
    rate = float(basis.rates[first])
    if basis.ladder_rates:
        age = int(case.calendar.ages_at_year_end(basis.earnings.times)[first])
        return _(
            "At age {age} tax law allows a ladder of {limit:percent}. Here {rate:percent} is paid.",
            age=age,
            limit=limit,
            rate=rate,
        )
    if basis.compensation and basis.compensation[first]:
        return _(
            "With compensation, tax law allows a premium of {limit:share}. Here {rate:percent} is paid.",
            limit=limit,
            rate=rate,
        )
    return _(
        "Tax law allows a premium of at most {limit:share}, any extra premium included. Here {rate:percent} is paid.",
        limit=limit,
        rate=rate,
    )


def _surcharge_warning(case: Case, outcome: Outcome) -> Text | None:
    """A warning if a fund, whose premium moves with its health, raises it above the legal cap in any scenario."""
    basis, cap = outcome.basis, case.rules.limits.premium_cap
    is_raised = outcome.projection.premium_rate > np.maximum(basis.premium_rates, cap) + ROUNDING
    if not (share := float(is_raised[basis.real_bases > 0].any(axis=0).mean())):
        return None
    return _(
        "In {share:percent} of the scenarios the fund raises its premium above the {limit:share} that tax law allows.",
        share=share,
        limit=cap,
    )


def _compensation_warning(case: Case, contract: Contract) -> Text | None:
    """A warning if compensation is paid past the last day that the law allows."""
    compensation, last = case.scheme_of(contract).compensation, case.rules.limits.compensation_until
    if compensation is None or compensation.in_salary or compensation.until <= last:
        return None
    if not compensation.rate_for(case.calendar):
        return None
    return _("Compensation may be paid through {day}, and no later.", day=last)


def _ladder_warning(case: Case, contract: Contract) -> Text | None:
    """A warning if the premium ladder has a gap, or the contract may not have a ladder."""
    if not (ladder := case.scheme_of(contract).premium_ladder):
        return None
    texts = list(gaps(ladder, case.calendar.ages_at_year_end(np.zeros(1))[0]))
    if not contract.allows_ladder:
        texts.append(_("A solidary scheme may not have a ladder. Give this contract a flat premium of its own."))
    return in_a_row(texts) if texts else None


def _franchise_warning(case: Case, contract: Contract) -> Text | None:
    """A warning if the franchise is below the legal minimum."""
    lowest = case.rules.limits.minimum_franchise
    if case.scheme_of(contract).franchise >= lowest:
        return None
    return _("Tax law asks for a franchise of at least {limit:euro}.", limit=lowest)


def _cover_warning(case: Case, contract: Contract) -> Text | None:
    """A warning if the partner's cover before retirement is above the legal maximum."""
    highest = case.rules.limits.survivor_cover
    if case.scheme_of(contract).survivor_cover <= highest + ROUNDING:
        return None
    return _("Tax law allows a cover of at most {limit:share} of the salary.", limit=highest)


def _salary_warning(case: Case, contract: Contract, basis: ProjectionBasis) -> Text | None:
    """A warning if the scheme counts salary above the legal cap in any year."""
    cap, times = case.rules.limits.salary_cap, basis.earnings.times
    counted = case.scheme_of(contract).counted_salaries(case.participant, times) * max(1.0, case.participant.part_time)
    above = times[counted > cap + ROUNDING]
    if not len(above):
        return None
    age = int(case.calendar.age_at(above[0]))
    return _("Tax law counts salary up to {limit:euro}. This scheme counts more at age {age}.", limit=cap, age=age)
