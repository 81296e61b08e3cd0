"""The second opinion: contracts ranked by certainty-equivalent lifetime income.

AOW and other pensions count as one level income of equal value, so that a known gap before AOW does not decide the
order; for the same reason a bridge and a lump sum are left out. Only what the participant pays is charged to them.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np

from engine.advice.risk_capacity import Capacity, Exposure, capacities
from engine.advice.trial import trial
from engine.advice.utility import LOSS_AVERSIONS, RISK_AVERSIONS, Aversions, Utility
from engine.analysis.comparison import Comparison, Entry
from engine.base.arrays import Array, column
from engine.base.memo import scratch
from engine.base.progress import quietly, report_progress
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
ABOUT_EQUAL = 0.01  # of this scheme's own pension; of a total with AOW it would hide a clearly worse quote
OWN_PATH = "own"  # beside the keys of the built-in glide paths
Key = TypeVar("Key")


@dataclass(frozen=True, eq=False)
class Score:
    """A contract's certainty equivalent for the participant, and whether its risk can be borne."""

    certainty_equivalent: float
    charged: float  # for own payments, as a lifelong real pension
    utilities: Array  # of a whole retirement, in each scenario
    pension: float  # this scheme's own, expected in an average year
    exposure: Exposure
    capacity: Capacity | None = None  # known once it has been ranked among others

    @property
    def is_bearable(self) -> bool | None:
        return self.capacity.is_bearable if self.capacity else None

    def beats(self, other: "Score") -> float:
        """The share of the scenarios in which this utility is higher than the other's."""
        return float(np.mean(self.utilities > other.utilities))

    def is_about_equal_to(self, other: "Score") -> bool:
        """Whether the two differ by under 1% of this scheme's pension, and neither is lower in every scenario."""
        is_close = abs(self.certainty_equivalent - other.certainty_equivalent) <= ABOUT_EQUAL * other.pension
        return is_close and max(self.beats(other), other.beats(self)) < 1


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

    def income(self, outcome: Outcome, charged: float) -> Array:
        """The income that is scored, by year of retirement and scenario."""
        years = self.life.retirement
        return self.total(outcome.before_exchanges.pension_at(years) - column(charged * self.life.shape(years)))

    def score(self, contract: Contract, outcome: Outcome) -> Score:
        charged = self.charged(contract, outcome.basis)
        utilities = self.weights @ self.utility.of(self.income(outcome, charged))
        return Score(
            certainty_equivalent=self.utility.certainty_equivalent(float(utilities.mean())),
            charged=charged,
            utilities=utilities,
            pension=outcome.lifetime_pension.p50,
            exposure=Exposure.of(self.case, outcome),
        )


def ranking(comparison: Comparison) -> list[tuple[Entry, Score]]:
    """The contracts with their scores, in the order of `best_first`."""
    scorer = Scorer(comparison.case)
    scores = {entry: scorer.score(entry.contract, entry.outcome) for entry in comparison.entries}
    return best_first(comparison.case, scores)


def best_first(case: Case, scores: dict[Key, Score]) -> list[tuple[Key, Score]]:
    """The scores from high to low, with what cannot be borne last.

    If nothing can be borne, what fails only one test comes first, and then the highest pension in bad weather.
    """
    tested = capacities([score.exposure for score in scores.values()], case.preferences.bearable_loss)
    found = dict(zip(scores, tested, strict=True))
    if all(capacity.failures for capacity in tested):
        order = sorted(scores, key=lambda key: (found[key].failures, -found[key].risk.bad_weather))
    else:
        order = sorted(scores, key=lambda key: (found[key].failures > 0, -scores[key].certainty_equivalent))
    return [(key, replace(scores[key], capacity=found[key])) for key in order]


def equal_to_the_first(ranked: Sequence[tuple[Key, Score]]) -> list[Key]:
    """The first, and all that can be borne and score about the same. The highest in bad weather comes first."""
    top = ranked[0][1]
    equal = [pair for pair in ranked if pair[1].is_bearable is not False and pair[1].is_about_equal_to(top)]
    return [key for key, _score in sorted(equal, key=lambda pair: -pair[1].exposure.risk.bad_weather)]


def best_by_aversions(case: Case, entries: Sequence[Entry]) -> dict[Aversions, int]:
    """The place of the best-scoring of these contracts, for each result that the six questions can have."""
    scorer = Scorer(case)
    means: dict[Aversions, dict[int, float]] = {}
    for done, entry in enumerate(entries):
        report_progress(_("Calculating the contracts"), done / len(entries))
        income = scorer.income(entry.outcome, scorer.charged(entry.contract, entry.outcome.basis))
        for risk in RISK_AVERSIONS:
            plain = Utility(risk, 1, scorer.utility.ambition).of(income)
            in_all = float(scorer.weights @ plain.mean(axis=1))
            below_ambition = float(scorer.weights @ np.minimum(plain, 0).mean(axis=1))
            for loss in LOSS_AVERSIONS:
                means.setdefault((risk, loss), {})[entry.place] = in_all + (loss - 1) * below_ambition
    return {aversions: max(own, key=own.__getitem__) for aversions, own in means.items()}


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
    """The score of the contract's own glide path and of each built-in one, at each protection level it can have."""
    scorer = Scorer(case)
    basis = basis_of(case, contract)
    levels: Sequence[float | None] = (None,)
    if isinstance(contract, Protectable) and basis.years_to_go and basis.mean_base:
        levels = sorted({*LEVELS, contract.protection_level}, key=lambda level: level or 0)
    paths = (OWN_PATH, *GLIDE_PATHS)
    scores: dict[tuple[str, float | None], Score] = {}
    for path in paths:
        with scratch():
            for level in levels:
                report_progress(_("Trying glide paths and protection levels"), len(scores) / len(paths) / len(levels))
                scores[path, level] = _score(scorer, _with_glide_path(contract, path, level), basis)
    return scores


def _with_glide_path(contract: Invested, path: str, level: float | None) -> Contract:
    if isinstance(contract, Protectable):
        contract = contract.changed(protection_level=level)
    if path == OWN_PATH:
        return contract
    return contract.changed(return_share=GLIDE_PATHS[path][1], path_retirement_age=PRESET_AGE)


def _score(scorer: Scorer, contract: Contract, basis: ProjectionBasis) -> Score:
    with quietly():
        return scorer.score(contract, Outcome(basis, projected(contract, basis)))
