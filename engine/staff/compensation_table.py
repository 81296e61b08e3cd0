"""The compensation by age that makes up a staff's loss, or as much of it as the law and a budget allow.

It is solved for model persons, so it is a rule by age and holds nobody's own figure.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from math import ceil

import numpy as np

from engine.base.blocks import Array
from engine.base.inputs import Points
from engine.base.memo import remembered
from engine.case.projection_basis import mortality_of
from engine.life.calendar import Calendar
from engine.life.mortality import MortalityTable
from engine.life.participant import YOUNGEST
from engine.staff.payroll import Horizon, payroll_of
from engine.staff.routes import Costing
from engine.staff.workforce import Workforce

NO_COMPENSATION: Points = ((YOUNGEST, 0.0),)
STEP = 0.001  # rates are in tenths of a percent
FINE_STEP = 0.0001  # and in hundredths once they are cut to a budget


@dataclass(frozen=True)
class Proposal:
    """A solved table, with what has kept it below the whole loss."""

    table: Points
    is_capped: bool  # by the fiscal limit, or because no rate can make up the loss
    budget_share: float  # 1 unless a budget has cut it


def for_equal_premiums(own: Costing) -> Array:
    """The extra premium that gives each person the old premium value, as `compensation.for_equal_premiums` does.

    All are solved at once, so that the table follows an edit as the costs do.
    """
    horizon = own.horizon
    models = horizon.workforce
    weights = own.prices * _survival(horizon, mortality_of(own.case))
    ages = horizon.years - models.birth_years[:, None]
    old, new = (payroll_of(horizon, scheme).own_bases * weights for scheme in (own.old, own.new))
    gaps = (old * own.old.rates_at(ages) - new * own.new.rates_at(ages)).sum(axis=1)
    bases = new @ own.is_compensated
    return np.divide(np.maximum(gaps, 0), bases, out=np.zeros(len(models)), where=bases > 0)


@remembered
def _survival(horizon: Horizon, table: MortalityTable) -> Array:
    """The chance that each person is alive on each premium date."""
    chances = np.empty((len(horizon.workforce), len(horizon.times)))
    for row, participant in zip(chances, horizon.workforce.participants, strict=True):
        own = Calendar(horizon.calendar.day, participant.birth_date, horizon.calendar.by_month)
        row[:] = table.survival(own.birth_year, own.age, own.age_at(horizon.times))
    return chances


def proposal(costing: Costing, models: Workforce, needs: Sequence[float] | Array, in_salary: bool) -> Proposal:
    """The table for these needs of the model persons. Each step gets what its neediest age needs."""
    limits = costing.case.rules.limits
    if not len(models):
        return Proposal(NO_COMPENSATION, is_capped=False, budget_share=1.0)
    by_age = np.argsort(models.ages)
    ages = models.ages[by_age]
    rates = np.asarray(needs, dtype=float)[by_age]
    width = costing.staff.band_years
    steps = []
    is_capped = False
    for start in range(YOUNGEST - YOUNGEST % width, int(ages.max(initial=0)) + 1, width):
        within = [start, *ages[(ages > start) & (ages < start + width)], start + width]
        needed = STEP * ceil(np.interp(within, ages, rates).max() / STEP - 1e-6)
        ordinary = float(costing.new.rates_at([start + width])[0])
        room = 1.0 if in_salary else limits.compensation_room + max(0.0, limits.premium_cap - ordinary)
        is_capped |= bool(needed > room + 1e-9)
        steps.append((max(start, YOUNGEST), round(float(min(needed, room)), 6)))
    table = _without_repeats(steps)
    cost = costing.cost_of(costing.in_salary(table) if in_salary else costing.in_the_pension(table)).present_value
    budget = costing.staff.compensation_budget
    if budget is None or cost <= budget:
        return Proposal(table, is_capped, 1.0)
    share = _affordable_in_salary(costing, table, budget) if in_salary else budget / cost
    return Proposal(_cut(table, share), is_capped, share)


def _affordable_in_salary(costing: Costing, table: Points, budget: float) -> float:
    """The share of a table that a budget pays for as salary. Charges stop at a wage limit, so it takes a few steps."""
    share = 1.0
    for _step in range(4):
        flow = costing.in_salary(tuple((age, share * rate) for age, rate in table))
        if not (cost := costing.cost_of(flow).present_value):
            break
        share *= budget / cost
    return share


def _cut(table: Points, share: float) -> Points:
    """The table with each rate times a share, rounded down."""
    return _without_repeats([(age, round(FINE_STEP * int(share * rate / FINE_STEP), 6)) for age, rate in table])


def _without_repeats(steps: Sequence[tuple[float, float]]) -> Points:
    """The steps at which the rate changes."""
    return tuple(next(same) for _rate, same in groupby(steps, key=lambda step: step[1])) or NO_COMPENSATION
