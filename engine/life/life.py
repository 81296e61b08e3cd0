"""Who is paid, and when: survival, and the payments of a pension, booked on the scenarios' years.

With a partner's pension the pool holds couples. What survives is then the pension in payment: all of it while the
participant lives, and the partner's share once they have died in retirement. Every formula holds with that survival.
"""

from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from math import ceil, floor

import numpy as np

from engine.base.arrays import Array
from engine.economy.scenario_set import YEARS
from engine.life.calendar import TIME_TOLERANCE, Calendar, Payments, TimeGrid
from engine.life.mortality import LAST_AGE, MortalityTable
from engine.life.participant import OLDEST, Choices


@dataclass(frozen=True)
class Life:
    """A participant's survival and pension payments, for a retirement age, high-low and a partner's pension."""

    mortality: MortalityTable
    calendar: Calendar
    retirement_age: float
    later_share: float = 1.0
    first_years: int = 0
    partner_share: float = 0.0
    partner: Calendar | None = None
    to_the_end: bool = False  # project for as long as anyone is paid, not just through age 100

    @cached_property
    def first_age(self) -> float:
        """The age at the first pension that is still to be paid."""
        return max(self.calendar.age, self.retirement_age)

    @cached_property
    def retires_in(self) -> float:
        """`τ`: the time until the retirement date, or 0 once that has passed."""
        return max(0.0, float(self.calendar.time_of(self.retirement_age)))

    @property
    def retirement_year(self) -> int:
        """The scenario year that holds the retirement date."""
        return floor(self.retires_in)

    @property
    def years_to_go(self) -> int:
        """`T`: the years until retirement, a broken one included."""
        return ceil(self.retires_in)

    @property
    def broken_share(self) -> float:
        """`f`: the part of the retirement year that lies before the date."""
        return self.retires_in - self.retirement_year

    @property
    def step_age(self) -> float:
        """The age at which a high-low pension changes. Whole years know no past, so there the period starts today."""
        return (self.retirement_age if self.calendar.by_month else self.first_age) + self.first_years

    @property
    def horizon(self) -> int:
        """The last year in which anything is paid."""
        return LAST_AGE - min(person.whole_age for person in (self.calendar, self.partner) if person)

    @cached_property
    def last_year(self) -> int:
        """The last year that is projected."""
        if self.to_the_end:
            return min(int(np.count_nonzero(self.survival)) - 1, YEARS)  # leap days can put `horizon` past the table
        return ceil(self.calendar.time_of(OLDEST + 1 - self.calendar.period))

    @cached_property
    def ages(self) -> Array:
        """The participant's age in each year `0..horizon`."""
        return self.calendar.age_at(np.arange(self.horizon + 1))

    def without_choices(self, retirement_age: float | None = None) -> "Life":
        """This life with a level pension and no partner's pension, from this retirement age or its own."""
        age = self.retirement_age if retirement_age is None else retirement_age
        return Life(self.mortality, self.calendar, age, to_the_end=self.to_the_end)

    def with_choices(self, choices: Choices, retirement_age: float | None = None) -> "Life":
        """This life with high-low and a partner's pension. A lump sum and a bridge come off what a contract gives."""
        life = self.without_choices(retirement_age)
        if choices.later_share != 1:
            life = replace(life, later_share=choices.later_share, first_years=choices.first_years)
        return life.with_partner(choices.partner_share, choices.partner_birth_date)

    def with_partner(self, share: float, birth_date: date | None) -> "Life":
        """This life with a partner's pension. A partner without a date of birth is of the same age."""
        if not share:
            return self
        partner = replace(self.calendar, birth_date=birth_date or self.calendar.birth_date)
        return replace(self, partner_share=share, partner=partner)

    def birthdays_from(self, age: float) -> TimeGrid:
        """A time grid of this age, and each birthday after it through 100."""
        return self.calendar.at([age, *range(floor(age + TIME_TOLERANCE) + 1, OLDEST + 1)])

    @cached_property
    def retirement(self) -> TimeGrid:
        """A time grid of the years of retirement, through age 100."""
        return self.calendar.in_years_from(
            np.arange(self.first_age, max(OLDEST + 1 - TIME_TOLERANCE, self.first_age + TIME_TOLERANCE))
        )

    @cached_property
    def alive(self) -> Array:
        """The expected part of each year of retirement that is lived, by someone who reaches retirement."""
        counted = np.clip(OLDEST + 1 - self.retirement.ages, TIME_TOLERANCE, 1)
        return counted * self._alive(self.calendar, self.retires_in, self.retirement.times)

    def own_survival(self, times: Array) -> Array:
        """The chance that the participant is alive at each time."""
        return self._alive(self.calendar, 0, times)

    @cached_property
    def survival(self) -> Array:
        """`l(0, s)`: the chance of surviving to each year `s = 0..horizon`, a partner counted for their share."""
        return self._pool(np.arange(self.horizon + 1))

    @cached_property
    def mortality_credit(self) -> Array:
        """`1 / (1 − q_t)`: what a survivor's capital is multiplied by."""
        return self.survival[: self.last_year] / self.survival[1 : self.last_year + 1]

    def shape(self, grid: TimeGrid) -> Array:
        """The pension at each point of the grid, over what it is without the step of high-low."""
        return 1 + (self.later_share - 1) * grid.share_from(self.step_age)

    @cached_property
    def instalments(self) -> Payments:
        """The payments of a first pension of 1 euro a year, with the step of high-low."""
        period = self.calendar.period
        level = self.calendar.instalments(self.retires_in, self.horizon + period)
        periods = TimeGrid(self.calendar.age_at(level.times), level.times, period)
        return level.scaled(self.shape(periods))

    @property
    def expected_instalments(self) -> Payments:
        """The instalments of a first pension of 1, each times the chance that it is paid."""
        return self.instalments.scaled(self._pool(self.instalments.times))

    @cached_property
    def expected_payments(self) -> Array:
        """The expected instalments, as they fall on each year `0..horizon`."""
        return self.expected_instalments.by_year(self.horizon)

    @cached_property
    def payments(self) -> Array:
        """`w_s`: the instalments that fall on each year `0..horizon`, for someone who is alive in that year."""
        return np.divide(self.expected_payments, self.survival, out=np.zeros(self.horizon + 1), where=self.survival > 0)

    def flows(self, amounts: Array) -> Array:
        """A survivor's expected flows `l(t, t + h) amounts[t + h]`, by year `t = 0..last_year` and maturity `h`."""
        expected = np.zeros(2 * self.horizon + 2)
        expected[: len(amounts)] = self.survival[: len(amounts)] * amounts
        ahead = np.lib.stride_tricks.sliding_window_view(expected, self.horizon + 1)[: self.last_year + 1]
        return ahead / self.survival[: self.last_year + 1, None]

    def price_today(self, prices: Array) -> float:
        """Today's price of a first pension of 1 euro a year, on prices by maturity."""
        return float(self.expected_payments @ prices[: self.horizon + 1])

    def price_on_the_date(self, prices: Array) -> float:
        """The price of a first pension of 1 on the retirement date, for a survivor, as today's prices imply it."""
        return self.price_today(prices) / self.discount_to_the_date(prices)

    def discount_to_the_date(self, prices: Array) -> float:
        """Today's price of 1 euro on the retirement date, paid only to someone who gets there."""
        discount = np.exp(np.interp(self.retires_in, np.arange(len(prices)), np.log(prices)))
        return float(discount * self.own_survival(np.array([self.retires_in]))[0])

    def _pool(self, times: Array) -> Array:
        """The expected share of the pension that survives to each time, the partner's pension included.

        The partner is taken to be alive at retirement, when the choice is made.
        """
        own = self.own_survival(times)
        start = self.retires_in
        if self.partner is None:
            return own
        died_retired = np.maximum(self.own_survival(np.array([start])) - own, 0)
        return own + self.partner_share * died_retired * self._alive(self.partner, start, np.maximum(times, start))

    def _alive(self, person: Calendar, start: float, times: Array) -> Array:
        """The chance that this person, alive at `start`, is alive at each time."""
        return self.mortality.survival(person.birth_year, float(person.age_at(start)), person.age_at(times))
