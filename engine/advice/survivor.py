"""What is left for the survivor: the same plan, after a death on a given day."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from math import ceil

import numpy as np

from engine.advice.course import bad_and_expected
from engine.advice.plan import chance_enough, last_year_judged
from engine.analysis.comparison import Entry
from engine.case.case import Case
from engine.case.household import death_on, finances_of, own_case
from engine.household.finances import Finances
from engine.household.tax_year import total
from engine.life.calendar import TIME_TOLERANCE, TimeGrid


def after_a_death(case: Case, entry: Entry, who: int, day: date) -> Finances:
    return finances_of(case, entry.outcome, "net", death_on(case, entry.contract, who, day))


def retirement_day(case: Case, who: int) -> date:
    """The day on which this person's pension starts, or today if it has."""
    own = own_case(case, who)
    return max(own.person.timeline.date_of(own.retirement_age), case.valuation_date)


def telling_days(case: Case, who: int) -> Iterator[date]:
    """The days of a death that show each kind of cover: today, the end of work before the pension, and its start."""
    own, retired = own_case(case, who), retirement_day(case, who)
    stopped = own.person.timeline.date_of(own.stop_age)
    days = {case.valuation_date, retired, *([stopped] if case.valuation_date < stopped < retired else [])}
    last_year = min(own_case(case, place).person.last_year for place in (0, 1))
    return (day for day in sorted(days) if day.year <= last_year)


@dataclass(frozen=True)
class Survivor:
    """The survivor's income a year in today's euros, expected unless a name says otherwise. Savings are left out."""

    partners_pensions: float  # gross, in the first month; with any Anw
    year: int  # the first whole one alone
    net: float
    pessimistic_net: float
    needs: float | None
    net_with_aow: float | None  # in the first whole year with AOW, if that is a later one
    chance: float | None


def survivor(finances: Finances) -> Survivor:
    """The survivor's figures in finances with a chosen death."""
    household, death = finances.household, finances.household.chosen_death
    assert death is not None
    person, last_year = household.longest_lived, last_year_judged(finances)
    years = {year.year: year for year in finances.booked(last_year)}
    first = min(ceil(death.alone_from - TIME_TOLERANCE), last_year)
    with_aow = min(ceil(person.timeline.position_of(person.aow_age) - TIME_TOLERANCE), last_year)
    month = TimeGrid(np.array([death.alone_from]), np.array([death.alone_from - household.timeline.today]))
    left = total(rates for flow, rates in finances.ledger.rates_at(month) if flow.source.startswith("left_by"))

    def net_in(year: int) -> tuple[float, float]:
        return bad_and_expected(total(period.net for period in years[year].periods))

    return Survivor(
        partners_pensions=bad_and_expected(left.ravel())[1],
        year=first,
        net=net_in(first)[1],
        pessimistic_net=net_in(first)[0],
        needs=sum(period.needs for period in years[first].periods) if finances.budget.needs else None,
        net_with_aow=net_in(with_aow)[1] if with_aow > first else None,
        chance=chance_enough(finances),
    )
