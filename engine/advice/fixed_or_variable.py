"""A fixed pension against a variable one, scenario by scenario."""

from dataclasses import dataclass

import numpy as np

from engine.analysis.comparison import Comparison, Entry
from engine.base.arrays import Array
from engine.base.memo import remembered
from engine.base.statistics import fan
from engine.case.household import finances_of
from engine.contracts.mechanisms.contract import LEVEL
from engine.contracts.mechanisms.outcome import Outcome
from engine.life.calendar import interpolate_years
from engine.life.participant import OLDEST

SAME = 1e-4  # pensions that differ by a smaller share are alike


def outlook_ages(comparison: Comparison) -> list[float]:
    """The ages to show: the headline age, and the birthdays ten and twenty years on."""
    first = comparison.headline_age
    return [first, *sorted({min(int(first) + years, OLDEST) for years in (10, 20)} - {int(first)})]


def outlook(comparison: Comparison, entry: Entry, nominal: bool = False) -> Array:
    """The income in the case's view at `outlook_ages`, as `(3 percentiles, ages)`."""
    case, outcome = comparison.case, entry.outcome
    grid = case.calendar.at(outlook_ages(comparison))
    if nominal and case.income.view == "scheme":
        return fan(outcome.pension_at(grid, nominal=True))
    incomes = finances_of(case, outcome).income_at(grid)
    return fan(incomes * interpolate_years(outcome.basis.market.price_index, grid.times) if nominal else incomes)


def fixed_entry(comparison: Comparison) -> Entry | None:
    """The fixed pension to compare with: the base if its pension is level, or else the highest that is."""
    level = [entry for entry in comparison.entries if entry.contract.kind == LEVEL]
    base = comparison.entry_of(comparison.case.base)
    return max(level, key=lambda entry: (entry is base, entry.outcome.first_year.p50), default=None)


@dataclass(frozen=True, eq=False)
class AgainstFixed:
    chance_below: Array  # at each birthday
    ahead_from: float | None  # the age from which it has paid more in all, in today's euros, in half of the scenarios
    behind_from: float | None  # where it starts ahead and ends behind


@remembered
def against_fixed(other: Outcome, fixed: Outcome) -> AgainstFixed:
    """The chance that `other` pays less than the fixed pension, and from what age it leads or trails in total."""
    chance_below = (other.real_pension < (1 - SAME) * fixed.real_pension).mean(axis=1)
    years = other.life.retirement
    lead = np.cumsum(other.pension_at(years) - fixed.pension_at(years), axis=0)
    is_behind = fan(lead)[1] < -SAME * fixed.first_year.p50
    changes = np.flatnonzero(is_behind != is_behind[-1])
    since = float(np.ceil(years.ages[changes[-1] + 1])) if len(changes) else other.life.first_age
    return AgainstFixed(chance_below, None if is_behind[-1] else since, since if is_behind[-1] else None)
