"""Other choices and setbacks, as pictures of the net income."""

from collections.abc import Sequence

import numpy as np

from engine.advice import what_if
from engine.advice.trial import trial
from engine.advice.what_if import Variant
from engine.analysis.comparison import Comparison, Entry
from engine.base.exhibits import Bar, Exhibit, Ranges
from engine.base.memo import scratch
from engine.base.progress import checkpoint
from engine.base.statistics import fan
from engine.base.text import Text, _, rounded
from engine.case.household import finances_of, milestones_of
from engine.case.projection_basis import life_of
from engine.client.outlooks import EXPECTED, LATER
from engine.life.participant import OLDEST

OTHER = -4  # the style of a bar that is not the case as it stands


def other_choices(comparison: Comparison, entry: Entry) -> list[Exhibit]:
    note = _("Each line changes one thing. What it does to your income before these ages is not shown.")
    return _picture(comparison, entry, what_if.choices(comparison.case), note)


def setbacks(comparison: Comparison, entries: Sequence[Entry]) -> list[Exhibit]:
    """A picture for each contract, since a setback that spares one can strike the other."""
    stresses, note = what_if.stresses(comparison.case), _("Each line is one setback.")
    return [picture for entry in entries for picture in _picture(comparison, entry, stresses, note)]


def _picture(comparison: Comparison, entry: Entry, variants: Sequence[Variant], note: Text) -> list[Exhibit]:
    """A bar for the case and each variant, of the mean over twenty years in which every other choice pays too."""
    case = comparison.case
    if not variants:
        return []
    first = max(
        milestones_of(item).headline_age("net") for item in (case, *(variant.case for variant in what_if.choices(case)))
    )
    last = min(int(first) + LATER, OLDEST)
    grid, rows = case.calendar.at(np.unique(np.linspace(first, max(first, last), 5))), []
    for variant in (Variant("", _("As it stands"), case), *variants):
        checkpoint()
        scenarios = variant.shock(comparison.scenarios, life_of(case)) if variant.shock else comparison.scenarios
        with scratch():
            if outcome := trial(variant.case, entry.contract, grid.ages[-1], scenarios):
                net = finances_of(variant.case, outcome, "net").net_at(grid).mean(axis=0, keepdims=True)
                amounts = [rounded(amount) for amount in fan(net)[:, 0].tolist()]
                style = OTHER if variant.key else entry.place
                rows.append(Bar(variant.label, style, [amounts], not variant.key, (EXPECTED,)))
    title = _("Your net income a month, on average from age {first:age} to {last:age}", first=int(first), last=last)
    if len(comparison.entries) > 1:
        title = _("{name}: {text}", name=entry.name, text=title)
    return [Ranges(title, rows, note=note)]
