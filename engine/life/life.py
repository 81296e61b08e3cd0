"""Who is paid, and when: survival, and the shape of the pension over the years.

With a partner's pension the pool holds couples. What survives is then the pension in payment: all of it while the
participant lives, and the partner's share once they have died in retirement. Every formula holds with that survival.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from engine.blocks import Array
from engine.economy.scenario_set import YEARS
from engine.life.mortality import LAST_AGE, MortalityTable
from engine.life.participant import OLDEST


@dataclass(frozen=True)
class Life:
    mortality: MortalityTable
    year: int
    age: int
    retirement_age: int
    later_share: float = 1.0
    first_years: int = 0
    partner_share: float = 0.0
    partner_age: int = LAST_AGE
    to_the_end: bool = False  # project for as long as anyone is paid, not just through age 100

    @property
    def years_to_go(self) -> int:
        """`T`."""
        return max(0, self.retirement_age - self.age)

    @property
    def horizon(self) -> int:
        """The last year in which anything is paid."""
        return LAST_AGE - min(self.age, self.partner_age)

    @property
    def last_year(self) -> int:
        """The last year that is projected."""
        return min(self.horizon, YEARS) if self.to_the_end else OLDEST - self.age

    @property
    def ages(self) -> Array:
        """In each year `0..horizon`."""
        return self.age + np.arange(self.horizon + 1)

    @property
    def without_choices(self) -> "Life":
        return replace(self, later_share=1.0, first_years=0, partner_share=0.0, partner_age=LAST_AGE)

    @cached_property
    def own_survival(self) -> Array:
        return self.mortality.survival(self.age, self.year, self.horizon)

    @cached_property
    def survival(self) -> Array:
        """`l(0, s)`. The partner is taken to be alive at retirement, when the choice is made."""
        own, start = self.own_survival, self.years_to_go
        if not self.partner_share or self.partner_age + start > LAST_AGE:
            return own
        partner = self.mortality.survival(self.partner_age + start, self.year + start, self.horizon - start)
        widowed = (own[start] - own[start:]) * partner
        return own + self.partner_share * np.pad(widowed, (start, 0))

    @cached_property
    def mortality_credit(self) -> Array:
        """`1 / (1 − q_t)`: what a survivor's capital is multiplied by."""
        return self.survival[: self.last_year] / self.survival[1 : self.last_year + 1]

    @cached_property
    def shape(self) -> Array:
        """Each year's pension for a first pension of 1."""
        retired_for = np.arange(self.horizon + 1) - self.years_to_go
        later = self.later_share if self.first_years else 1.0
        return np.select([retired_for < 0, retired_for < self.first_years], [0.0, 1.0], later)

    def flows(self, amounts: Array) -> Array:
        """`l(t, t + h) amounts[t + h]`, by year `t = 0..last_year` and maturity `h`."""
        expected = np.zeros(2 * self.horizon + 2)
        expected[: len(amounts)] = self.survival[: len(amounts)] * amounts
        ahead = np.lib.stride_tricks.sliding_window_view(expected, self.horizon + 1)[: self.last_year + 1]
        return ahead / self.survival[: self.last_year + 1, None]
