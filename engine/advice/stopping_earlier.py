"""Can I stop earlier? The net income by month from each source, and what each possible date gives."""

from dataclasses import dataclass
from math import ceil

import numpy as np

from engine.advice.trial import trial
from engine.base.blocks import Array
from engine.base.memo import scratch
from engine.base.progress import report_progress
from engine.base.statistics import around_the_median, fan
from engine.base.text import _
from engine.case.case import Case
from engine.case.projection_basis import life_of, standard_basis
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.outcome import Outcome
from engine.life.calendar import MONTHS, TIME_TOLERANCE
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
    household, basis, first = case.household, outcome.basis, outcome.life.first_age
    breakpoints = household.breakpoints(basis, min(OLDEST, max(LAST_AGE_SHOWN, int(first) + 10)))
    totals, (low, net, _high) = (
        outcome.income_at(breakpoints, household, "gross"),
        fan(outcome.income_at(breakpoints, household, "net")),
    )
    aow, others, untaxed, bridge, savings = (
        around_the_median(part, totals)
        for part in (
            household.aow_paid(basis.market, breakpoints),
            household.other_pensions(basis, breakpoints),
            household.other_pensions(basis, breakpoints, only_untaxed=True),
            outcome.bridge_at(breakpoints),
            household.from_savings(outcome.life, breakpoints),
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
    ages = np.unique([first, *np.arange(ceil(MONTHS * first), MONTHS * breakpoints.ages[-1] + TIME_TOLERANCE) / MONTHS])

    def monthly(amounts: Array) -> Array:
        if case.calendar.by_month:
            return np.interp(ages, breakpoints.ages, amounts)
        return amounts[np.searchsorted(breakpoints.ages, ages + TIME_TOLERANCE) - 1]

    used = {name: monthly(amounts) for name, amounts in sources.items() if amounts.max() > 1}
    return NetIncome(ages, used, monthly(net), monthly(low))


def settled_age(case: Case) -> float:
    """From this age on, this pension, AOW and all other pensions pay."""
    basis = standard_basis(case)
    starts = [item.start_age for item in case.household.pensions(basis) if item.start_age < LAST_AGE_SHOWN]
    return max(basis.life.first_age, *map(case.calendar.next_start, [case.household.aow_age, *starts]))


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
        report_progress(_("Trying other dates"), len(dates) / len(ages))
        has_started = age <= case.calendar.age and case.retirement_age <= age
        moved = case if has_started else case.with_part("participant", retirement_age=min(age, settled))
        moved = moved.with_part("income", savings=_savings_for(case, moved))
        with scratch():
            if outcome := trial(moved, contract, settled):
                breakpoints = moved.household.breakpoints(outcome.basis, settled).ages
                grid = case.calendar.at([*breakpoints[breakpoints < settled - TIME_TOLERANCE], settled])
                low, net, _high = fan(outcome.income_at(grid, moved.household, "net")).tolist()
                dates.append(Date(age, min(net[:-1], default=None), net[-1], low[-1]))
    return dates


def _savings_for(case: Case, moved: Case) -> float:
    """A later date spends them no faster, or a few months would get them all."""
    chosen, other = (case.household.months_without_aow(life_of(item)) for item in (case, moved))
    return case.income.savings * (min(1.0, other / chosen) if chosen else 1.0)
