"""The participant's ages at which the household's income changes, and those at which it is best read."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.household.household import Household
from engine.household.income import View
from engine.household.person import Person
from engine.life.basis import ProjectionBasis
from engine.life.calendar import MONTHS, TIME_TOLERANCE, TimeGrid
from engine.life.participant import OLDEST

WAIT_FOR_PARTNER = 10  # years; a partner who retires later than that does not hold up the headline
LAST_START_AWAITED = 85  # an age


@dataclass(frozen=True)
class Milestones:
    household: Household
    basis: ProjectionBasis  # the participant's

    def headline_age(self, view: View) -> float:
        """The age of the first screen's amounts: that of the first pension, and for a total the first with AOW too.

        A total also waits for a partner's AOW and pension.
        """
        if view == "scheme":
            return self.basis.life.first_age
        return self.age_to_show(self._when_all_have(with_other_pensions=False), view)

    @property
    def settled_age(self) -> float:
        """The age from which work has ended, and AOW and all pensions pay."""
        return max(self._when_all_have(with_other_pensions=True), self.basis.life.first_age)

    @property
    def age_for_life(self) -> float:
        """The age whose net income stands for the rest of life: one in the first whole year from `settled_age` on."""
        return self.age_to_show(self.settled_age, "net")

    def _when_all_have(self, with_other_pensions: bool) -> float:
        """The first age at which a pension can start, once both have AOW and have stopped. It may have passed."""
        calendar, ages = self.basis.life.calendar, []
        for person, basis in self._people:
            pensions = person.pensions(basis) if with_other_pensions else []
            starts = [item.start_age for item in pensions if item.start_age < LAST_START_AWAITED]
            last = max(person.aow_age, basis.life.retirement_age, basis.own_stop_age or 0, *starts)
            ages.append(calendar.next_start(self._as_participants(person, last)))
        latest = min(max(ages[0], calendar.age) + WAIT_FOR_PARTNER, OLDEST)
        return max([ages[0], *(age for age in ages if age <= latest)])

    def age_to_show(self, age: float, view: View) -> float:
        """The age whose income stands for retirement from `age` on.

        A net amount is read in the first calendar year without a change, as a year with one has a tax of its own.
        """
        first, timeline = self.basis.life.first_age, self.household.timeline
        if view != "net":
            return max(age, first)
        whole = timeline.age_in_first_whole_year(max(age, self.basis.paid_from_age))
        if timeline.year_of(whole) <= timeline.calendar.day.year:
            return max(age, first)
        for change in self.changes:
            if timeline.year_of(change) == timeline.year_of(whole):
                whole = max(whole, timeline.age_in_first_whole_year(change))
        return max(age, first, min(whole, OLDEST))

    @cached_property
    def changes(self) -> list[float]:
        """The ages during retirement at which AOW, a salary or another pension starts or ends, for either person."""
        ages = set()
        for person, basis in self._people:
            spans = [(item.start_age, item.end_age) for item in person.pensions(basis)]
            spans += [(item.start_age, item.end_age) for item in basis.salaries]
            own = [person.aow_age, basis.life.first_age, *(age for span in spans for age in span)]
            ages |= {self._as_participants(person, age) for age in own if age and age > person.calendar.age}
        return sorted(age for age in ages if self.basis.life.first_age + TIME_TOLERANCE < age <= OLDEST)

    def steps(self, view: View) -> list[float]:
        """The ages at which income jumps. A net income also jumps where a year with a change begins and ends."""
        life, timeline = self.basis.life, self.household.timeline
        if view != "net":
            return [life.step_age, *self.changes]
        changes = [*([life.step_age] if life.later_share != 1 else []), *self.changes]
        years = {timeline.year_of(age) + later for age in (life.first_age, *changes) for later in (0, 1)}
        return [*changes, *map(timeline.first_age_in, sorted(years))]

    def breakpoints(self, view: View) -> TimeGrid:
        """The birthdays in retirement, and the months on both sides of a step. In between, income runs straight."""
        life = self.basis.life
        steps = self.steps(view) if life.calendar.by_month else []
        ages = [*life.birthdays_from(life.first_age).ages, *steps, *(step - 1 / MONTHS for step in steps)]
        within = [age for age in ages if life.first_age + TIME_TOLERANCE < age <= OLDEST + TIME_TOLERANCE]
        return life.calendar.at([life.first_age, *np.unique(np.round(within, 9))])

    @property
    def _people(self) -> list[tuple[Person, ProjectionBasis]]:
        return list(zip(self.household.people, self.household.bases(self.basis), strict=True))

    def _as_participants(self, person: Person, age: float) -> float:
        """The participant's age when this person has that age."""
        if person is self.household.participant:
            return age
        return float(self.basis.life.calendar.age_at(person.calendar.time_of(age)))
