"""Work as phases of working time, and the pension base that they earn."""

from dataclasses import dataclass
from math import inf

import numpy as np

from engine.base.arrays import Array
from engine.life.calendar import Calendar, Payments
from engine.life.participant import Participant, Scheme


@dataclass(frozen=True)
class Phase:
    """A time between two ages in which the working time stays the same."""

    start_age: float
    end_age: float
    worker: Participant  # with this phase's working time

    def share_of(self, payments: Payments, calendar: Calendar) -> Array:
        """The share of each payment's period that lies in this phase."""
        start, end = calendar.time_of([self.start_age, self.end_age])
        before_start, before_end = (np.clip((time - payments.times) / payments.amounts, 0, 1) for time in (start, end))
        return (before_end - before_start).round(6)


def phases_of(participant: Participant, stop_age: float) -> list[Phase]:
    """The phases until work ends. The first has the participant's own working time, and no start."""
    steps = [(-inf, participant.part_time), *(step for step in participant.work or () if step[0] < stop_age)]
    ends = [*(age for age, _time in steps[1:]), stop_age]
    return [Phase(age, end, participant.changed(part_time=time)) for (age, time), end in zip(steps, ends, strict=True)]


def pension_bases(phases: list[Phase], scheme: Scheme, premiums: Payments, calendar: Calendar) -> Array:
    """`b`: the pension base a year on the day of each premium, in today's wages. It is 0 once work has ended."""
    return np.sum([scheme.bases(item.worker, premiums.times) * item.share_of(premiums, calendar) for item in phases], 0)
