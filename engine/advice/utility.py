"""How much an uncertain income is worth to someone, and the questions that find out.

Utility has constant relative risk aversion `γ`. Below the ambition its slope is multiplied by the loss aversion `λ`:

    u(x) = v(x) above the ambition `a`, and λ v(x) below it,   v(x) = ((x / a)^(1−γ) − 1) / (1 − γ)
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import product

import numpy as np
from numpy.typing import ArrayLike

from engine.base.arrays import Array
from engine.case.case import Case


@dataclass(frozen=True)
class Utility:
    """The utility function in this module's docstring, for one person's preferences."""

    risk_aversion: float
    loss_aversion: float
    ambition: float  # as an income

    def of(self, income: ArrayLike) -> Array:
        logs, power = np.log(np.asarray(income, dtype=float) / self.ambition), 1 - self.risk_aversion
        plain = np.expm1(power * logs) / power if power else logs
        return plain + (self.loss_aversion - 1) * np.minimum(plain, 0)

    def certainty_equivalent(self, utility: float) -> float:
        """The certain income that has this utility."""
        plain = utility / self.loss_aversion if utility < 0 else utility
        power = 1 - self.risk_aversion
        return self.ambition * float(np.exp(np.log1p(max(power * plain, -1 + 1e-16)) / power if power else plain))


@dataclass(frozen=True)
class Gamble:
    """A choice between a certain income and an even chance of a low and a high one."""

    certain: float
    low: float
    high: float


RISK_AVERSIONS = (0.5, 1.5, 2.5, 3.5, 5.0, 6.5, 8.5, 11.0)
LOSS_AVERSIONS = (1.0, 1.3, 1.6, 2.0, 2.5, 3.0, 4.0, 5.0)
QUESTIONS_EACH = 3
Aversions = tuple[float, float]  # to risk, and to loss


@dataclass
class Interview:
    """Six choices that find risk and loss aversion. Each halves the candidates: the middle would be indifferent.

    The first three lie wholly above the ambition and so show risk aversion alone. The last three straddle it.
    """

    ambition: float
    took_certain: list[bool] = field(default_factory=list)

    @property
    def finished(self) -> bool:
        return len(self.took_certain) == 2 * QUESTIONS_EACH

    @property
    def risk_aversion(self) -> float:
        """The risk aversion that the answers give; after fewer than three, the middle of what remains."""
        remaining = _remaining(RISK_AVERSIONS, self.took_certain[:QUESTIONS_EACH])
        return remaining[len(remaining) // 2]

    @property
    def loss_aversion(self) -> float:
        return _remaining(LOSS_AVERSIONS, self.took_certain[QUESTIONS_EACH:])[0]

    def can_still_change(self, results: Mapping[Aversions, int]) -> bool:
        """Whether the questions that are left can lead to different ones of these results."""
        risks = _remaining(RISK_AVERSIONS, self.took_certain[:QUESTIONS_EACH])
        losses = _remaining(LOSS_AVERSIONS, self.took_certain[QUESTIONS_EACH:])
        return len({results[aversions] for aversions in product(risks, losses)}) > 1

    def question(self) -> Gamble:
        """The next gamble to put to the participant.

        The last three keep the certain income and the gain, and vary the loss, which is what they are about.
        """
        if len(self.took_certain) < QUESTIONS_EACH:
            utility = Utility(_middle(_remaining(RISK_AVERSIONS, self.took_certain)), 1, self.ambition)
            low, high = self.ambition, 1.6 * self.ambition
            return Gamble(utility.certainty_equivalent(float(utility.of([low, high]).mean())), low, high)
        loss_aversion = _middle(_remaining(LOSS_AVERSIONS, self.took_certain[QUESTIONS_EACH:]))
        utility, high = Utility(self.risk_aversion, loss_aversion, self.ambition), 1.5 * self.ambition
        return Gamble(self.ambition, utility.certainty_equivalent(-float(utility.of(high))), high)

    def asked(self) -> list[tuple[Gamble, bool]]:
        """Each question so far, with its answer."""
        earlier = (Interview(self.ambition, self.took_certain[:count]) for count in range(len(self.took_certain)))
        return [(item.question(), answer) for item, answer in zip(earlier, self.took_certain, strict=True)]


def interview_of(case: Case) -> Interview | None:
    """The interview that gave the case's preferences, unless those have been changed since."""
    chosen = case.preferences
    interview = Interview(chosen.asked_around, list(chosen.answers))
    if not (interview.took_certain and interview.ambition > 0):
        return None
    found = interview.risk_aversion, interview.loss_aversion
    return interview if found == (chosen.risk_aversion, chosen.loss_aversion) else None


def ambition_for_interview(case: Case) -> float:
    """Roughly the gross total at the ambition, to the nearest €100 a month. The answers do not depend on its size."""
    others = sum(pension.amount for pension in case.income.other_pensions if pension.end_age is None)
    own = case.preferences.ambition * case.scheme.base_today(case.participant)
    return 1200 * max(10, round((own + others + case.person.aow_amount) / 1200))


def _remaining(candidates: tuple[float, ...], took_certain: list[bool]) -> tuple[float, ...]:
    """The candidates that remain after these answers: the upper half after each choice for certainty."""
    for cautious in took_certain:
        half = len(candidates) // 2
        candidates = candidates[half:] if cautious else candidates[:half]
    return candidates


def _middle(candidates: tuple[float, ...]) -> float:
    half = len(candidates) // 2
    return (candidates[half - 1] + candidates[half]) / 2
