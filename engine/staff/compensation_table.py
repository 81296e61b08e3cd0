"""The compensation by age that makes up a staff's loss, or as much of it as the law and a budget allow.

It is solved for model persons, so it is a rule by age and holds nobody's own figure.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from math import ceil

import numpy as np

from engine.base.arrays import Array
from engine.base.inputs import Points
from engine.base.memo import remembered
from engine.case.projection_basis import mortality_of
from engine.life.calendar import Calendar
from engine.life.ladder import on_ladder
from engine.life.mortality import MortalityTable
from engine.life.participant import OLDEST, YOUNGEST
from engine.staff.payroll import Horizon, payroll_of
from engine.staff.routes import Costing

NO_COMPENSATION: Points = ((YOUNGEST, 0.0),)
STEP = 0.001  # rates are in tenths of a percent
FINE_STEP = 0.0001  # and in hundredths once they are cut to a budget


@dataclass(frozen=True)
class Proposal:
    """A solved table, with what has kept it below the whole loss."""

    table: Points
    is_capped: bool  # by the fiscal limit
    budget_share: float  # 1 unless a budget has cut it


def for_equal_premiums(own: Costing) -> Array:
    """The extra premium that gives each person the old premium value, as `compensation.for_equal_premiums` does.

    All are solved at once, so that the table follows an edit as the costs do. It is 100% where no rate can.
    """
    horizon = own.horizon
    models = horizon.workforce
    weights = own.prices * _survival(horizon, mortality_of(own.case))
    ages = horizon.years - models.birth_years[:, None]
    old, new = (payroll_of(horizon, scheme).own_bases * weights for scheme in (own.old, own.new))
    gaps = (old * own.old.rates_at(ages) - new * own.new.rates_at(ages)).sum(axis=1)
    bases = new @ own.is_compensated
    return np.divide(np.maximum(gaps, 0), bases, out=(gaps > 0).astype(float), where=bases > 0)


@remembered
def _survival(horizon: Horizon, table: MortalityTable) -> Array:
    """The chance that each person is alive on each premium date."""
    chances = np.empty((len(horizon.workforce), len(horizon.times)))
    for row, participant in zip(chances, horizon.workforce.participants, strict=True):
        own = Calendar(horizon.calendar.day, participant.birth_date, horizon.calendar.by_month)
        row[:] = table.survival(own.birth_year, own.age, own.age_at(horizon.times))
    return chances


def in_steps(ages: Array, needs: Sequence[float], width: int) -> Points:
    """A table for what people of these exact ages need. Each step gets what its neediest age does, rounded up."""
    by_age = np.argsort(ages)
    ages = ages[by_age]
    rates = np.array(needs)[by_age]
    steps = []
    for start in range(YOUNGEST - YOUNGEST % width, int(ages.max(initial=-1)) + 1, width):
        within = [start, *ages[(ages > start) & (ages < start + width)], start + width]
        needed = STEP * ceil(np.interp(within, ages, rates).max() / STEP - 1e-6)
        steps.append((max(start, YOUNGEST), min(1.0, round(needed, 6))))
    return _without_repeats(steps)


def covered(costing: Costing, needed: Points, table: Points) -> float:
    """The share of what the present staff needs that a table gives them."""
    ages = costing.horizon.workforce.whole_ages
    values = costing.compensated_values
    whole = float(on_ladder(needed, ages) @ values)
    return float(np.minimum(on_ladder(needed, ages), on_ladder(table, ages)) @ values) / whole if whole else 1.0


def proposal(costing: Costing, needed: Points, in_salary: bool) -> Proposal:
    """As much of the needed table as the fiscal limit and the budget allow. Salary has no such limit."""
    limits = costing.case.rules.limits
    ordinary = float(costing.new.rates_at(range(YOUNGEST, OLDEST)).max())
    room = 1.0 if in_salary else round(limits.compensation_room + max(0.0, limits.premium_cap - ordinary), 6)
    is_capped = any(rate > room for _age, rate in needed)
    table = _without_repeats([(age, min(rate, room)) for age, rate in needed])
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
