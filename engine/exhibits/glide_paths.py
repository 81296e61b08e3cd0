"""What a contract would score with another glide path or protection level."""

from engine.advice.suitability import OWN_PATH, Score, best_first, glide_path_scores
from engine.analysis.comparison import Comparison, Entry
from engine.base.exhibits import Cell, Exhibit, Offer, Row, Table
from engine.base.text import Figure, Unit, _
from engine.contracts.mechanisms.pot import GLIDE_PATHS, Invested
from engine.exhibits.protection import level_name

Tried = tuple[str, float | None]  # a glide path and a protection level


def glide_paths(comparison: Comparison, selected: int) -> list[Exhibit]:
    """A table of this contract's scores by glide path and protection level.

    Only what the provider offers can be advised, so a built-in path is never offered in place of the contract's own.
    """
    entry = comparison.chosen(selected)
    if entry is None or not isinstance(entry.contract, Invested) or not comparison.case.preferences.are_known:
        return []
    ordered = best_first(comparison.case, glide_path_scores(comparison.case, entry.contract))
    scores = dict(ordered)
    levels = sorted({level for _path, level in scores}, key=lambda level: level or 0)
    rows = [
        Row(level_name(level), [_cell(scores[path, level]) for path in (OWN_PATH, *GLIDE_PATHS)]) for level in levels
    ]
    title = _("{name}: certain amount by glide path and protection level", name=entry.name)
    examples = (_("Example: {name}", name=label) for label, _points in GLIDE_PATHS.values())
    header = [_("Protection level"), _("Its own path"), *examples]
    note = _("The other paths are built-in examples, not the provider's offer. An amount in brackets cannot be borne.")
    return [Table(title, header, rows, note), *_best_level(entry, ordered)]


def _cell(score: Score) -> Cell:
    amount = Figure(score.certainty_equivalent, Unit.MONTHLY)
    return _("({amount})", amount=amount) if score.is_bearable is False else amount


def _best_level(entry: Entry, ordered: list[tuple[Tried, Score]]) -> list[Offer]:
    """The offer of the best protection level on the contract's own path, if the contract has a level at all."""
    level, score = next((level, score) for (path, level), score in ordered if path == OWN_PATH)
    if entry.protection_level in (None, level) or score.is_bearable is False:
        return []
    label = _("Use the best level on its own path: {level}", level=level_name(level))
    return [Offer(label, {("contracts", entry.place, "protection_level"): level})]
