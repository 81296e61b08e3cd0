"""The three ways in which distributions are compared, and how often one contract pays more than another."""

from typing import Literal

import numpy as np

from engine.base.arrays import Array
from engine.case.case import Case
from engine.case.household import finances_of, milestones_of
from engine.contracts.mechanisms.outcome import ROUNDING, Outcome
from engine.household.finances import projected_through
from engine.life.basis import ProjectionBasis

Measure = Literal["ratio", "euros", "lifetime"]


def sample(case: Case, outcome: Outcome, measure: Measure) -> Array:
    """The measure in each scenario. A ratio needs a pension base; euros are those that the first screen shows."""
    if measure == "ratio":
        return outcome.first_lifelong / outcome.basis.real_mean_base
    if measure == "euros":
        return finances_of(case, outcome).headline
    return outcome.lifetime_pensions


def as_far_as_needed(case: Case, basis: ProjectionBasis, measure: Measure) -> ProjectionBasis:
    """The projection basis without the later years that the measure does not look at."""
    if measure == "lifetime":
        return basis
    view = case.income.view if measure == "euros" else "scheme"
    return projected_through(basis, milestones_of(case, basis).headline_age(view), view)


def chance_of_more(one: Array, other: Array) -> float:
    """The share of the scenarios in which the first is higher."""
    return float(np.mean(one > other + ROUNDING * np.abs(other)))
