"""The three ways in which distributions are compared, and how often one contract pays more than another."""

from dataclasses import replace
from typing import Literal

import numpy as np

from engine.analysis.outcome import ROUNDING, Outcome
from engine.base.blocks import Array
from engine.case.case import Case
from engine.life.setting import Setting

Measure = Literal["ratio", "euros", "lifetime"]


def sample(case: Case, outcome: Outcome, measure: Measure) -> Array:
    """The measure in each scenario. A ratio needs a pension base; euros are those that the first screen shows."""
    if measure == "ratio":
        return outcome.first_lifelong / outcome.setting.real_mean_base
    if measure == "euros":
        return outcome.headline(case.household, case.income.view)
    return outcome.lifetime_pensions


def as_far_as_needed(case: Case, setting: Setting, measure: Measure) -> Setting:
    """This setting without the years that the measure does not look at."""
    if measure == "lifetime":
        return setting
    age = case.household.headline_age(setting.life, case.income.view if measure == "euros" else "scheme")
    return replace(setting, needed_until=float(case.calendar.time_of(age)))


def chance_of_more(one: Array, other: Array) -> float:
    """The share of the scenarios in which the first is higher."""
    return float(np.mean(one > other + ROUNDING * np.abs(other)))
