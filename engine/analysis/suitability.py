"""Contracts ranked by certainty-equivalent lifetime income, with AOW included and differences in premium counted."""

from dataclasses import dataclass

import numpy as np

from engine.analysis.comparison import Comparison, Entry
from engine.analysis.outcome import Outcome, headline_age
from engine.analysis.utility import Utility
from engine.blocks import Array, single
from engine.case.case import Case
from engine.case.settings import setting_of
from engine.contracts.contract import Contract
from engine.contracts.lifecycle import Lifecycle
from engine.contracts.pot import GLIDE_PATHS, Invested, Protectable
from engine.life.income import View
from engine.life.setting import Setting
from engine.memo import scratch
from engine.progress import quietly, report
from engine.statistics import standard_error
from engine.text import _

LOWEST_INCOME = 1_200.0  # a year; an income of 0 would outweigh everything else
LEVELS = (None, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0)


@dataclass(frozen=True, eq=False)
class Score:
    certainty_equivalent: float
    premium_difference: float  # as a lifelong real pension, on average
    utilities: Array  # of a whole retirement, in each scenario

    def beats(self, other: "Score") -> float:
        """The share of the scenarios."""
        return float(np.mean(self.utilities > other.utilities))

    def is_within_error_of(self, other: "Score") -> bool:
        """Two standard errors of the difference, which is small because both see the same scenarios."""
        difference = self.utilities - other.utilities
        return abs(float(difference.mean())) <= 2 * standard_error(difference)


class Judge:
    """Scores outcomes for the participant of a case, against the case's own scheme."""

    def __init__(self, case: Case) -> None:
        self.case, self.household = case, case.household
        self.view: View = "net" if case.income.view == "net" else "gross"
        self.standard = setting_of(case, Lifecycle(name="standard"))
        self.utility = Utility(case.preferences.risk_aversion, case.preferences.loss_aversion, self._ambition())

    def _ambition(self) -> float:
        """The total income when this scheme just reaches the ambition."""
        life, market = self.standard.life, self.standard.market
        years = np.array([headline_age(life, self.household, self.view) - life.age])
        pension = single([[self.case.preferences.ambition * self.standard.real_mean_base]])
        return max(LOWEST_INCOME, float(np.median(self.household.total(pension, market, years, self.view))))

    def premium_difference(self, outcome: Outcome) -> Array:
        """The lifelong real pension that this contract's premiums above the scheme's would have bought today."""
        standard, life = self.standard, self.standard.life
        prices = life.survival * standard.market.todays_prices(indexed=True)[: life.horizon + 1]
        extra = outcome.real_premiums - (standard.premium_rate * standard.real_bases)[:, None]
        return single(prices[: life.years_to_go] @ extra / prices[life.years_to_go :].sum())

    def score(self, outcome: Outcome) -> Score:
        difference = self.premium_difference(outcome)
        income = self.household.total(
            outcome.real_pension - difference, outcome.setting.market, outcome.years, self.view
        )
        weights = outcome.alive.astype(float)
        utilities = weights / weights.sum() @ self.utility.of(np.maximum(income, LOWEST_INCOME))
        return Score(self.utility.certainty_equivalent(float(utilities.mean())), float(difference.mean()), utilities)


def ranking(comparison: Comparison) -> list[tuple[Entry, Score]]:
    """The best first."""
    judge = Judge(comparison.case)
    scored = [(entry, judge.score(entry.outcome)) for entry in comparison.entries]
    return sorted(scored, key=lambda pair: -pair[1].certainty_equivalent)


def glide_path_scores(case: Case, contract: Invested) -> dict[tuple[str, float | None], Score]:
    """For each preset, at each protection level that the contract can have."""
    judge, setting = Judge(case), setting_of(case, contract)
    levels = LEVELS if isinstance(contract, Protectable) and setting.years_to_go and setting.mean_base else (None,)
    scores: dict[tuple[str, float | None], Score] = {}
    for preset in GLIDE_PATHS:
        with scratch():
            for level in levels:
                report(_("Trying glide paths and protection levels"), len(scores) / len(GLIDE_PATHS) / len(levels))
                scores[preset, level] = _score(judge, with_glide_path(contract, preset, level), setting)
    return scores


def with_glide_path(contract: Invested, preset: str, level: float | None) -> Contract:
    protection = {"protection_level": level} if isinstance(contract, Protectable) else {}
    return contract.changed(return_share=GLIDE_PATHS[preset][1], **protection)


def _score(judge: Judge, contract: Contract, setting: Setting) -> Score:
    with quietly():
        return judge.score(Outcome(setting, contract.project(setting)))
