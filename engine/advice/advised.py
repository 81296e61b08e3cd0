"""The one contract that a client is told to take, if there is one."""

from dataclasses import dataclass
from typing import Literal

from engine.advice.risk_capacity import Risk, bearable
from engine.analysis.comparison import Comparison, Entry


@dataclass(frozen=True)
class Advised:
    """A contract that the advisor advises, or else one that follows from what the client can bear and chose."""

    entry: Entry
    by: Literal["advisor", "fit"]
    reasons: str = ""  # the advisor's own words


def advised(comparison: Comparison) -> Advised | None:
    """The contract to name to the client. Expected utility alone names none, as it is only a second opinion."""
    preferences = comparison.case.preferences
    if entry := comparison.entry_of(preferences.advice.contract):
        return Advised(entry, "advisor", preferences.advice.reasons.strip())
    chosen = comparison.entry_of(preferences.choice.contract)
    if chosen is None:
        return None
    if preferences.bearable_loss is not None:
        passes = bearable([Risk.of(item.outcome) for item in comparison.entries], preferences.bearable_loss)
        if not passes[comparison.entries.index(chosen)]:
            return None
    return Advised(chosen, "fit")
