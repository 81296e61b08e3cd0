"""Contracts ranked by certainty-equivalent lifetime income.

AOW and other pensions count as one level income of equal value, so that a known gap before AOW does not decide the
order; for the same reason a bridge and a lump sum are left out. Only what the participant pays is charged to them.
"""

from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np

from engine.advice.risk_capacity import Risk, bearable
from engine.advice.trial import trial
from engine.advice.utility import Utility
from engine.analysis.comparison import Comparison, Entry
from engine.base.blocks import Array, column
from engine.base.memo import scratch
from engine.base.progress import quietly, report_progress
from engine.base.statistics import standard_error
from engine.base.text import _
from engine.case.case import Case
from engine.case.offers import has_estimated_decline, shared_decline, with_estimated_decline
from engine.case.projection_basis import basis_of, standard_basis
from engine.contracts.mechanisms.accrued import projected
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.outcome import Outcome
from engine.contracts.mechanisms.pot import GLIDE_PATHS, PRESET_AGE, Invested, Protectable
from engine.life.basis import ProjectionBasis

LOWEST_INCOME = 1_200.0  # a year; an income of 0 would outweigh everything else
LEVELS = (None, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0)
USUAL_STEEPEST, DECLINE_MARGIN = 0.02, 0.01  # a decline that no letter states may be this steep, or this far off
Key = TypeVar("Key")


@dataclass(frozen=True, eq=False)
class Score:
    """A contract's certainty equivalent for the participant, and whether its risk can be borne."""

    certainty_equivalent: float
    charged: float  # for own payments, as a lifelong real pension
    utilities: Array  # of a whole retirement, in each scenario
    risk: Risk | None = None  # only where the participant has said what they can bear
    is_bearable: bool | None = None

    def beats(self, other: "Score") -> float:
        """The share of the scenarios in which this utility is higher than the other's."""
        return float(np.mean(self.utilities > other.utilities))

    def is_within_error_of(self, other: "Score") -> bool:
        """Whether the two mean utilities differ by at most two standard errors of their difference.

        That error is small, because both see the same scenarios.
        """
        difference = self.utilities - other.utilities
        return abs(float(difference.mean())) <= 2 * standard_error(difference)


class Scorer:
    """Scores outcomes for the participant of a case, against the case's own scheme."""

    def __init__(self, case: Case) -> None:
        self.case, self.person, self.standard = case, case.person, standard_basis(case)
        self.life = life = self.standard.life
        self.weights = life.alive / life.alive.sum()
        self.besides, self.untaxed = self.person.levelled(self.standard)
        self.share_with_aow = float(self.weights @ life.retirement.share_from(self.person.aow_age))
        at_ambition = self.total(np.array([case.preferences.ambition * self.standard.real_mean_base]))
        self.utility = Utility(case.preferences.risk_aversion, case.preferences.loss_aversion, float(at_ambition[0]))

    def total(self, pension: Array) -> Array:
        """The total income with this pension: AOW and other pensions added, and net in the net view.

        The higher tax before AOW is spread over the whole retirement too.
        """
        income = pension + self.besides
        if self.case.income.view == "net":
            before, after = (self.person.net_of_level_pension(income, has_aow) for has_aow in (False, True))
            income = before + self.share_with_aow * (after - before)
        return np.maximum(income + self.untaxed, LOWEST_INCOME)

    def charged(self, contract: Contract, basis: ProjectionBasis) -> float:
        """The real pension that the participant's payments above the scheme's own contribution would buy today."""
        own = (self.case.scheme_of(contract).employee_rate + basis.extra_rate) * basis.real_bases
        more = own - self.case.scheme.employee_rate * self.standard.real_bases
        prices = self.standard.market.todays_prices(indexed=True)
        return float((self.life.survival[: len(more)] * prices[: len(more)]) @ more) / self.life.price_today(prices)

    def score(self, contract: Contract, outcome: Outcome) -> Score:
        years, charged = self.life.retirement, self.charged(contract, outcome.basis)
        income = self.total(outcome.before_exchanges.pension_at(years) - column(charged * self.life.shape(years)))
        utilities = self.weights @ self.utility.of(income)
        risk = None if self.case.preferences.bearable_loss is None else Risk.of(outcome)
        return Score(self.utility.certainty_equivalent(float(utilities.mean())), charged, utilities, risk)


def ranking(comparison: Comparison) -> list[tuple[Entry, Score]]:
    """The contracts with their scores, in the order of `best_first`."""
    scorer = Scorer(comparison.case)
    scores = {entry: scorer.score(entry.contract, entry.outcome) for entry in comparison.entries}
    return best_first(comparison.case, scores)


def best_first(case: Case, scores: dict[Key, Score]) -> list[tuple[Key, Score]]:
    """The scores from high to low, with what cannot be borne last.

    If nothing can be borne, the order is that of the pension in bad weather.
    """
    limit, risks = case.preferences.bearable_loss, [score.risk for score in scores.values() if score.risk]
    if limit is None:
        return sorted(scores.items(), key=lambda pair: -pair[1].certainty_equivalent)
    passes = bearable(risks, limit)
    checked = [(key, replace(score, is_bearable=ok)) for (key, score), ok in zip(scores.items(), passes, strict=True)]
    if any(passes):
        return sorted(checked, key=lambda pair: (not pair[1].is_bearable, -pair[1].certainty_equivalent))
    return sorted(checked, key=lambda pair: -pair[1].risk.bad_weather if pair[1].risk else 0)


def winner(case: Case, ranked: list[tuple[Entry, Score]]) -> Entry | None:
    """The contract that is put first, unless it cannot be borne or owes its place to an estimated decline."""
    if not ranked or ranked[0][1].is_bearable is False:
        return None
    return None if _depends_on_the_decline(case, ranked) else ranked[0][0]


def _depends_on_the_decline(case: Case, ranked: list[tuple[Entry, Score]]) -> bool:
    """Whether another contract comes first without a decline, or with a steep one."""
    estimated = [entry for entry, _score in ranked if has_estimated_decline(entry.contract)]
    if not estimated or len(ranked) == 1:
        return False
    scorer = Scorer(case)
    for decline in (0.0, max(USUAL_STEEPEST, shared_decline(case) + DECLINE_MARGIN)):
        scores = dict(ranked)
        with scratch():
            for entry in estimated:
                if outcome := trial(case, with_estimated_decline(entry.contract, decline)):
                    scores[entry] = scorer.score(entry.contract, outcome)
        if best_first(case, scores)[0][0] is not ranked[0][0]:
            return True
    return False


def glide_path_scores(case: Case, contract: Invested) -> dict[tuple[str, float | None], Score]:
    """The score of each preset glide path, at each protection level that the contract can have."""
    scorer, basis = Scorer(case), basis_of(case, contract)
    levels = LEVELS if isinstance(contract, Protectable) and basis.years_to_go and basis.mean_base else (None,)
    scores: dict[tuple[str, float | None], Score] = {}
    for preset in GLIDE_PATHS:
        with scratch():
            for level in levels:
                report_progress(
                    _("Trying glide paths and protection levels"), len(scores) / len(GLIDE_PATHS) / len(levels)
                )
                scores[preset, level] = _score(scorer, with_glide_path(contract, preset, level), basis)
    return scores


def with_glide_path(contract: Invested, preset: str, level: float | None) -> Contract:
    protection = {"protection_level": level} if isinstance(contract, Protectable) else {}
    return contract.changed(return_share=GLIDE_PATHS[preset][1], path_retirement_age=PRESET_AGE, **protection)


def _score(scorer: Scorer, contract: Contract, basis: ProjectionBasis) -> Score:
    with quietly():
        return scorer.score(contract, Outcome(basis, projected(contract, basis)))
