"""The members of the model fund: one enters at 25 each year, and retires at 68.

Each cohort lives on its own row of the mortality table, as a participant of that age does. A partner's pension makes
a cohort a pool of couples of equal age, as in `engine/life/life.py`. Arrays by age run from 25 to 120.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from engine.base.arrays import Array
from engine.economy.scenario_set import YEARS
from engine.life.mortality import LAST_AGE, MortalityTable

ENTRY_AGE, RETIREMENT_AGE = 25, 68
CAREER, COHORTS = RETIREMENT_AGE - ENTRY_AGE, LAST_AGE - ENTRY_AGE + 1
CAREER_AGES = ENTRY_AGE + np.arange(CAREER)
SERVICE = np.minimum(np.arange(COHORTS), CAREER)  # the years that each age has built up at the start

_AGES = np.arange(COHORTS)


@dataclass(frozen=True)
class Population:
    mortality: MortalityTable
    start_year: float
    by_cohort: bool  # if not, all cohorts have the death rates of `start_year`
    partner_share: float

    @cached_property
    def _pool(self) -> Array:
        """The members `N_a` by age, with a row for each year of entry from that of today's oldest member on."""
        entry_years = np.arange(1 - COHORTS, YEARS + 2)[:, None]
        years = self.start_year + self.by_cohort * (entry_years + _AGES[:-1])
        survivals = 1 - self.mortality.unisex(np.broadcast_to(ENTRY_AGE + _AGES[:-1], years.shape), years)
        alive = np.cumprod(np.pad(survivals, ((0, 0), (1, 0)), constant_values=1), axis=1)
        died_retired = np.maximum(1 - alive / alive[:, CAREER, None], 0)
        return alive * (1 + self.partner_share * died_retired)

    @cached_property
    def _paid(self) -> Array:
        """The members who get a pension, by row of `_pool`, age now and years ahead."""
        paid = np.pad(self._pool * (_AGES >= CAREER), ((0, 0), (0, COHORTS - 1)))
        return sliding_window_view(paid, COHORTS, axis=1)

    def members(self, year: int = 0) -> Array:
        """`N_a`: how many of each age there are. A surviving partner counts for their share of a pension."""
        return self._pool[self._rows(year), _AGES]

    def workers(self, year: int = 0) -> float:
        return float(self.members(year)[:CAREER].sum())

    def pensions(self, year: int = 0) -> Array:
        """`N_{a+h} 1{a + h ≥ 68}`: what a pension of 1 for each member of an age pays, by age and maturity."""
        return self._paid[self._rows(year), _AGES]

    def accrual(self, year: int = 0) -> Array:
        """`u[h]`: what one unit of accrual for all workers pays, by maturity."""
        return self.pensions(year)[:CAREER].sum(axis=0)

    @property
    def starting_rights(self) -> Array:
        """What one unit for each year of service so far pays, by maturity."""
        return SERVICE @ self.pensions()

    @staticmethod
    def _rows(year: int) -> Array:
        """The row of `_pool` that holds each age in this year."""
        return COHORTS - 1 + year - _AGES
