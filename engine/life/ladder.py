"""A premium ladder: rates that step by the age at the end of the calendar year."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated, Any

import numpy as np
from numpy.typing import ArrayLike
from pydantic import BeforeValidator

from engine.base.arrays import Array
from engine.base.inputs import Points, is_pair, refuse
from engine.base.text import Text, _
from engine.law.limits import HIGHEST_LADDER

MOST_STEPS = 100


def _checked(steps: Any) -> Points:
    if not (isinstance(steps, list | tuple) and 0 < len(steps) <= MOST_STEPS and all(map(is_pair, steps))):
        raise refuse(_("Give each step an age and a premium. In a case file: [[20, 0.1], [25, 0.12]]."))
    for (earlier, _rate), (age, _next) in pairwise(steps):
        if not age > earlier:
            raise refuse(
                _("The ages must rise, but {age} comes after {earlier}.", age=f"{age:g}", earlier=f"{earlier:g}")
            )
    for age, rate in steps:
        if not 0 <= age <= 100:
            raise refuse(_("{age} is no age from 0 to 100.", age=f"{age:g}"))
        if not 0 <= rate <= 1:
            text = _(
                "The premium from age {age} must lie between 0% and 100%. In a case file, 12% is 0.12.", age=f"{age:g}"
            )
            raise refuse(text)
    return tuple((age, rate) for age, rate in steps)


Ladder = Annotated[Points, BeforeValidator(_checked)]


def on_ladder(ladder: Points, ages: ArrayLike) -> Array:
    """The ladder's premium rate at each age. Nothing is paid below its first step."""
    rates = np.array([0.0, *(rate for _age, rate in ladder)])
    return rates[np.searchsorted([age for age, _rate in ladder], ages, side="right")]


def share_of_the_highest(share: float) -> Points:
    """A ladder at this share of the highest one that tax law allows."""
    return tuple((age, round(share * rate, 6)) for age, rate in HIGHEST_LADDER)


def gaps(ladder: Points, age_now: float) -> Iterator[Text]:
    """Warnings about a missing first step, or one missing among steps of equal length. A step from age 0 is open."""
    if age_now < ladder[0][0]:
        yield _("The ladder has a gap: it starts at {age:years}, and until then nothing is paid.", age=ladder[0][0])
    spans = [(earlier, later) for (earlier, _rate), (later, _next) in pairwise(ladder) if earlier]
    for usual, count in Counter(later - earlier for earlier, later in spans).most_common(1):
        for earlier, later in spans:
            if count > 1 and later - earlier >= 2 * usual:
                yield _(
                    "The ladder may have a gap: without a step at {missing:years}, that from {age:years} goes on.",
                    missing=earlier + usual,
                    age=earlier,
                )
