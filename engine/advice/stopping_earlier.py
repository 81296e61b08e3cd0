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
from engine.case.household import finances_of
from engine.case.projection_basis import life_of, standard_basis
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.outcome import Outcome
from engine.household.finances import Finances
from engine.household.ledger import total
from engine.life.calendar import MONTHS, TIME_TOLERANCE
from engine.life.participant import OLDEST

LAST_AGE_SHOWN, YEARS_OFFERED = 85, 4
BESIDES_THE_SCHEME = ("others", "aow", "bridge", "savings")


@dataclass(frozen=True, eq=False)
class NetIncome:
    """By month of age, as a yearly rate in today's euros. The sources add up to the expected total."""

    ages: Array
    sources: dict[str, Array]
    expected: Array
    pessimistic: Array


def net_income(case: Case, outcome: Outcome) -> NetIncome:
    """The net income of each month of retirement, with what savings add, and its split by source."""
    finances, first = finances_of(case, outcome, "net"), outcome.life.first_age
    breakpoints = case.person.breakpoints(outcome.basis, "net", min(OLDEST, max(LAST_AGE_SHOWN, int(first) + 10)))
    parts: dict[str, Array] = dict(finances.ledger.by_source(breakpoints, net=True).items())
    totals = total(parts.values(), len(breakpoints.ages))
    parts["savings"] = finances.from_savings_at(breakpoints, totals)
    low, net, _high = fan(totals + parts["savings"])
    names = [name for name in BESIDES_THE_SCHEME if name in parts]
    besides = dict(zip(names, around_the_median([parts[name] for name in names], totals), strict=True))
    sources = {"scheme": np.maximum(net - sum(besides.values()), 0), **besides}
    ages = np.unique([first, *np.arange(ceil(MONTHS * first), MONTHS * breakpoints.ages[-1] + TIME_TOLERANCE) / MONTHS])

    def monthly(amounts: Array) -> Array:
        if case.calendar.by_month:
            return np.interp(ages, breakpoints.ages, amounts)
        return amounts[np.searchsorted(breakpoints.ages, ages + TIME_TOLERANCE) - 1]

    used = {name: monthly(amounts) for name, amounts in sources.items() if amounts.max() > 1}
    return NetIncome(ages, used, monthly(net), monthly(low))


def settled_age(case: Case) -> float:
    """The age from which this pension, AOW and all other pensions pay."""
    basis = standard_basis(case)
    starts = [item.start_age for item in case.person.pensions(basis) if item.start_age < LAST_AGE_SHOWN]
    return max(basis.life.first_age, *map(case.calendar.next_start, [case.person.aow_age, *starts]))


def age_for_life(case: Case) -> float:
    """The age whose net income stands for the rest of life: one in the first whole year from `settled_age` on."""
    return case.person.age_to_show(standard_basis(case), settled_age(case), "net")


@dataclass(frozen=True)
class Date:
    """Net amounts a year for someone who stops at `age`."""

    age: float
    lowest_before: float | None  # the expected income in the leanest month before `settled_age`
    expected: float  # at `age_for_life`
    pessimistic: float
    savings_left: float  # expected, at the end of the year of `settled_age`


def possible_dates(case: Case, contract: Contract) -> list[Date]:
    """The net amounts for stopping on each birthday in the years before AOW, on the case's own date, and at AOW."""
    person, settled, for_life, dates = case.person, settled_age(case), age_for_life(case), list[Date]()
    last = case.calendar.next_start(person.aow_age)
    first = min(int(case.retirement_age) - 1, ceil(last) - YEARS_OFFERED)
    wanted = {*range(first, ceil(last)), last}
    ages = {age for age in person.possible_starts if age in wanted} | {max(case.retirement_age, case.calendar.age)}
    for age in sorted(ages):
        report_progress(_("Trying other dates"), len(dates) / len(ages))
        has_started = age <= case.calendar.age and case.retirement_age <= age
        moved = case if has_started else case.retiring_at(min(age, settled))
        moved = moved.with_part("income", savings=_savings_for(case, moved))
        with scratch():
            if outcome := trial(moved, contract, for_life):
                breakpoints = moved.person.breakpoints(outcome.basis, "net", settled).ages
                grid = case.calendar.at([*breakpoints[breakpoints < settled - TIME_TOLERANCE], for_life])
                finances = finances_of(moved, outcome, "net")
                low, net, _high = fan(finances.income_at(grid)).tolist()
                dates.append(Date(age, min(net[:-1], default=None), net[-1], low[-1], savings_left(finances, settled)))
    return dates


def savings_left(finances: Finances, age: float) -> float:
    """The median of the savings at the end of the calendar year in which this age is reached."""
    if not (finances.person.income.savings or finances.lump_sum):
        return 0.0
    savings = finances.savings(finances.person.timeline.year_of(age))
    return float(np.median(savings.left))


def _savings_for(case: Case, moved: Case) -> float:
    """The savings for another date. If spent evenly, a later date spends them no faster than the case's own."""
    if case.income.needs:
        return case.income.savings
    chosen, other = (case.person.months_without_aow(life_of(item)) for item in (case, moved))
    return case.income.savings * (min(1.0, other / chosen) if chosen else 1.0)
