"""Where a case passes a limit of the law. Each is checked against what is really counted and paid, in every year."""

from collections.abc import Iterator

import numpy as np

from engine.analysis.outcome import Outcome
from engine.case.case import Case
from engine.contracts.contract import Contract
from engine.errors import FieldPath, Problem
from engine.life.calendar import DAYS, HAIR
from engine.life.setting import Setting
from engine.statistics import spread
from engine.text import Text, _, in_a_row

ROUNDING = 1e-6


def of_choices(case: Case) -> Iterator[Problem]:
    limits, chosen, household = case.rules.limits, case.choices, case.household
    if case.calendar.age <= case.retirement_age and not household.may_start_at(case.retirement_age):
        earliest, latest = household.legal_start
        text = _("Tax law lets this pension start from age {first:age} to age {last:age}.", first=earliest, last=latest)
        yield Problem(case.rules.qualified(text), ("participant", "retirement_age"))
    if chosen.partner_share > limits.partner_share + ROUNDING:
        text = _("By law a partner's pension is at most {limit:share} of the own pension.", limit=limits.partner_share)
        yield Problem(text, ("choices", "partner_share"))
    if chosen.lump_sum:
        yield from (Problem(text, ("choices", "lump_sum")) for text in of_lump_sum(case))


def of_lump_sum(case: Case) -> Iterator[Text]:
    limits, chosen = case.rules.limits, case.choices
    if case.valuation_date < limits.lump_sum_from:
        days_to_go = DAYS * max(0.0, float(case.calendar.time_of(case.retirement_age)))
        texts = [_("The lump sum is not yet in force. It is expected from {day}.", day=limits.lump_sum_from)]
        if days_to_go < (limits.lump_sum_from - case.valuation_date).days - 0.5:
            texts.append(_("This pension starts before that day, so it cannot have one."))
        yield in_a_row(texts)
    if chosen.lump_sum > limits.lump_sum + ROUNDING:
        yield _("A lump sum is at most {limit:share} of the pension's value.", limit=limits.lump_sum)
    if chosen.later_share != 1:
        yield _("A lump sum cannot be combined with high-low.")


def of_high_low(case: Case, outcome: Outcome) -> Iterator[Problem]:
    """Before the AOW age an allowance is left out of the test. A bridge uses that first."""
    limits, life = case.rules.limits, outcome.life
    low, high = sorted((1.0, life.later_share))
    if low >= (limits.high_low - ROUNDING) * high:
        return
    if life.later_share < 1 and life.step_age <= case.household.aow_age + HAIR:
        allowance = limits.bridge_allowance * float(outcome.setting.market.real_wages_at(life.retires_in))
        if limits.high_low * (outcome.first_year.p50 - allowance) <= low * spread(outcome.first_lifelong).p50:
            return
    text = _("By law the lower pension is at least {limit:share} of the higher.", limit=limits.high_low)
    yield Problem(text, ("choices", "later_share"))


def of_scheme(case: Case, place: int, contract: Contract, outcome: Outcome) -> Iterator[Problem]:
    """Each at the field that the figure comes from: the contract's own, or that of the scheme for all."""
    setting, own = outcome.setting, ("contracts", place)
    if not any(setting.bases):
        return
    texts = {
        "premium_rate": _premium(case, setting),
        "franchise": _franchise(case, contract),
        "salary_cap": _salary(case, contract, setting),
        "survivor_cover": _cover(case, contract),
    }
    for name, text in texts.items():
        field: FieldPath = ("scheme", name) if getattr(contract.scheme, name) is None else (*own, "scheme", name)
        if name == "premium_rate" and contract.own_extra_premium:
            field = (*own, "extra_premium")
        if text is not None:
            yield Problem(case.rules.qualified(text), field)
    if texts["premium_rate"] is None and (text := _surcharge(case, outcome)):
        yield Problem(case.rules.qualified(text), (*own, "scheme", "premium_rate"))


def is_above_cap(case: Case, premium_rate: float) -> bool:
    return premium_rate > case.rules.limits.premium_cap + ROUNDING


def _premium(case: Case, setting: Setting) -> Text | None:
    if not is_above_cap(case, setting.premium_rate):
        return None
    return _(
        "Tax law allows a premium of at most {limit:share}, any extra premium included. Here {rate:percent} is paid.",
        limit=case.rules.limits.premium_cap,
        rate=setting.premium_rate,
    )


def _surcharge(case: Case, outcome: Outcome) -> Text | None:
    """A fund's premium moves with its health."""
    cap, highest = case.rules.limits.premium_cap, outcome.projection.premium_rate[outcome.setting.real_bases > 0].max(0)
    if not is_above_cap(case, float(highest.max())):
        return None
    return _(
        "In {share:percent} of the scenarios the fund raises its premium above the {limit:share} that tax law allows.",
        share=float(np.mean(highest > cap + ROUNDING)),
        limit=cap,
    )


def _franchise(case: Case, contract: Contract) -> Text | None:
    lowest = case.rules.limits.minimum_franchise
    if case.scheme_of(contract).franchise >= lowest:
        return None
    return _("Tax law asks for a franchise of at least {limit:euro}.", limit=lowest)


def _cover(case: Case, contract: Contract) -> Text | None:
    highest = case.rules.limits.survivor_cover
    if case.scheme_of(contract).survivor_cover <= highest + ROUNDING:
        return None
    return _("Tax law allows a cover of at most {limit:share} of the salary.", limit=highest)


def _salary(case: Case, contract: Contract, setting: Setting) -> Text | None:
    cap, times = case.rules.limits.salary_cap, setting.earnings.times
    above = times[case.scheme_of(contract).counted_salaries(case.participant, times) > cap]
    if not len(above):
        return None
    age = int(case.calendar.age_at(above[0]))
    return _("Tax law counts salary up to {limit:euro}. This scheme counts more at age {age}.", limit=cap, age=age)
