"""A lump sum, gross and net, against the lower pension for life.

It is taxed on top of the income of its calendar year: the salary until the retirement date, and the pensions after it.
"""

from dataclasses import dataclass, replace

import numpy as np

from engine.base.blocks import Array
from engine.base.statistics import fan, spread
from engine.case.case import Case
from engine.contracts.mechanisms.outcome import Outcome


@dataclass(frozen=True)
class LumpSum:
    """Expected amounts in today's euros; the pensions are a year."""

    gross: float
    net: float
    less_gross: float  # of the first pension
    less_net: float  # once AOW is paid
    used_up_at: float | None  # the age by which the net pension that is given up has passed the net sum


def share_shown(case: Case) -> float:
    """The case's own, or else the largest, to show what that would mean."""
    return case.choices.lump_sum or case.rules.limits.lump_sum or 0.1


def lump_sum(case: Case, outcome: Outcome) -> LumpSum:
    household, years = case.household, outcome.life.retirement
    kept, taken = (
        Outcome(replace(outcome.basis, lump_sum=share), outcome.projection) for share in (0, share_shown(case))
    )
    net = spread(net_lump_sum(case, taken)).p50
    missed = np.cumsum(fan(kept.income_at(years, household, "net") - taken.income_at(years, household, "net"))[1])
    return LumpSum(
        spread(taken.exchanged.lump_sum).p50,
        net,
        spread(kept.first_lifelong).p50 - spread(taken.first_lifelong).p50,
        spread(kept.headline(household, "net")).p50 - spread(taken.headline(household, "net")).p50,
        round(float(np.interp(net, missed, years.ages + 1))) if 0 < net <= missed[-1] else None,
    )


def net_lump_sum(case: Case, outcome: Outcome) -> Array:
    """In each scenario. Without a salary, the months before the date count like those after it."""
    household, basis, life, person = case.household, outcome.basis, outcome.life, case.participant
    worked = life.calendar.share_of_year_before(life.retires_in)
    grid = life.calendar.on_days(life.first_age + (1 - worked) * (np.arange(12) + 0.5) / 12)
    pensions = outcome.income_at(grid, household, "gross") - household.other_pensions(basis, grid, True)
    growth = (1 + person.career_growth) ** life.retires_in * float(basis.market.real_wages_at(life.retires_in))
    salary, income = person.salary * person.part_time * growth, pensions.mean(axis=0)
    income = worked * salary + (1 - worked) * income if salary else income
    with_aow = float(np.clip(life.first_age + 1 - worked - household.aow_age, 0, 1))

    def net(gross: Array) -> Array:
        return with_aow * household.net(gross, True) + (1 - with_aow) * household.net(gross, False)

    return net(income + outcome.exchanged.lump_sum) - net(income)
