"""Can I stop earlier? The net income by month from each source, and what each possible date gives."""

from dataclasses import dataclass
from math import ceil

import numpy as np

from engine.advice.trying import tried
from engine.analysis.outcome import Outcome
from engine.base.blocks import Array
from engine.base.memo import scratch
from engine.base.progress import report
from engine.base.statistics import around_the_median, fan
from engine.base.text import _
from engine.case.case import Case
from engine.case.settings import life_of, standard_setting
from engine.contracts.contract import Contract
from engine.life.calendar import HAIR, MONTHS
from engine.life.participant import OLDEST

LAST_AGE_SHOWN, YEARS_OFFERED = 85, 4


@dataclass(frozen=True, eq=False)
class NetIncome:
    """By month of age, as a yearly rate in today's euros. The sources add up to the expected total."""

    ages: Array
    sources: dict[str, Array]
    expected: Array
    pessimistic: Array


def net_income(case: Case, outcome: Outcome) -> NetIncome:
    """Tax is shared among the taxed sources in proportion."""
    household, setting, first = case.household, outcome.setting, outcome.life.first_age
    corners = household.corners(setting, min(OLDEST, max(LAST_AGE_SHOWN, int(first) + 10)))
    totals, (low, net, _high) = (
        outcome.income_at(corners, household, "gross"),
        fan(outcome.income_at(corners, household, "net")),
    )
    aow, others, untaxed, bridge, savings = (
        around_the_median(part, totals)
        for part in (
            household.aow_paid(setting.market, corners),
            household.other_pensions(setting, corners),
            household.other_pensions(setting, corners, only_untaxed=True),
            outcome.bridge_at(corners),
            household.from_savings(outcome.life, corners),
        )
    )
    gross = fan(totals)[1]
    kept = (net - savings - untaxed) / np.maximum(gross - untaxed, 1)
    sources = {
        "scheme": kept * np.maximum(gross - aow - others - bridge, 0),
        "others": kept * (others - untaxed) + untaxed,
        "aow": kept * aow,
        "bridge": kept * bridge,
        "savings": savings,
    }
    ages = np.unique([first, *np.arange(ceil(MONTHS * first), MONTHS * corners.ages[-1] + HAIR) / MONTHS])

    def monthly(amounts: Array) -> Array:
        if case.calendar.by_month:
            return np.interp(ages, corners.ages, amounts)
        return amounts[np.searchsorted(corners.ages, ages + HAIR) - 1]

    used = {name: monthly(amounts) for name, amounts in sources.items() if amounts.max() > 1}
    return NetIncome(ages, used, monthly(net), monthly(low))


def settled_age(case: Case) -> float:
    """From this age on, this pension, AOW and all other pensions pay."""
    setting = standard_setting(case)
    starts = [item.start_age for item in case.household.pensions(setting) if item.start_age < LAST_AGE_SHOWN]
    return max(setting.life.first_age, *map(case.calendar.next_start, [case.household.aow_age, *starts]))


@dataclass(frozen=True)
class Date:
    """Net amounts a year for someone who stops at `age`."""

    age: float
    lowest_before: float | None  # the expected income in the leanest month before `settled_age`
    expected: float  # at `settled_age`
    pessimistic: float


def possible_dates(case: Case, contract: Contract) -> list[Date]:
    """Each birthday in the years before AOW, the case's own date, and the AOW date."""
    household, settled, dates = case.household, settled_age(case), list[Date]()
    last = case.calendar.next_start(household.aow_age)
    first = min(int(case.retirement_age) - 1, ceil(last) - YEARS_OFFERED)
    wanted = {*range(first, ceil(last)), last}
    ages = {age for age in household.possible_starts if age in wanted} | {max(case.retirement_age, case.calendar.age)}
    for age in sorted(ages):
        report(_("Trying other dates"), len(dates) / len(ages))
        has_started = age <= case.calendar.age and case.retirement_age <= age
        moved = case if has_started else case.with_part("participant", retirement_age=min(age, settled))
        moved = moved.with_part("income", savings=_savings_for(case, moved))
        with scratch():
            if outcome := tried(moved, contract, settled):
                corners = moved.household.corners(outcome.setting, settled).ages
                moments = case.calendar.at([*corners[corners < settled - HAIR], settled])
                low, net, _high = fan(outcome.income_at(moments, moved.household, "net")).tolist()
                dates.append(Date(age, min(net[:-1], default=None), net[-1], low[-1]))
    return dates


def _savings_for(case: Case, moved: Case) -> float:
    """A later date spends them no faster, or a few months would get them all."""
    chosen, other = (case.household.months_without_aow(life_of(item)) for item in (case, moved))
    return case.income.savings * (min(1.0, other / chosen) if chosen else 1.0)
