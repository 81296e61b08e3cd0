"""The one contract that a client is told to take, if there is one."""

from dataclasses import dataclass
from typing import Literal

from engine.advice.fit import fit_of
from engine.analysis.comparison import Comparison, Entry


@dataclass(frozen=True)
class Advised:
    """A contract that the advisor advises, or else one that follows from what the client can bear and chose."""

    entry: Entry
    by: Literal["advisor", "fit"]
    reasons: str = ""  # the advisor's own words


def advised(comparison: Comparison) -> Advised | None:
    """The contract to name to the client.

    Without the advisor's advice that takes both a choice and a test of what can be borne. Expected utility alone names
    none, as it is only a second opinion.
    """
    preferences = comparison.case.preferences
    if entry := comparison.entry_of(preferences.advice.contract):
        return Advised(entry, "advisor", preferences.advice.reasons.strip())
    if not preferences.choice.contract:
        return None
    fit = fit_of(comparison)
    return Advised(fit.fitting.entry, "fit") if fit.fitting and fit.is_tested else None
