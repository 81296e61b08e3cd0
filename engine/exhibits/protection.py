"""What each protection level gives and takes."""

from collections.abc import Sequence

import numpy as np

from engine.analysis.comparison import Comparison, Entry
from engine.analysis.sweep import SweepPoint, best_level, trade_off
from engine.base.text import Figure, Text, Unit, _
from engine.contracts.pot import Protectable
from engine.exhibits.headline import OUTLOOKS, RATIO, Rounding, more_or_less, outlooks
from engine.exhibits.types import Axis, Chart, Exhibit, Lead, Line, Mark, Offer, Row, Table


def protection(comparison: Comparison, selected: int) -> list[Exhibit]:
    entry = comparison.entry_at(selected)
    if entry is None or not isinstance(entry.contract, Protectable):
        return [_("Select a lifecycle, a return guarantee or a solidary scheme: only those have a protection level.")]
    setting, chosen = entry.outcome.setting, entry.contract.protection_level
    points = trade_off(entry.contract, setting) if setting.years_to_go else []
    if len(points) < 2:
        return [_("A protection level needs a pension base and time until retirement.")]
    best, field = best_level(points), ("contracts", selected, "protection_level")
    marks = [] if best.level is None else [Mark(_("Best in bad weather: {level:share}", level=best.level), best.level)]
    if chosen not in (None, best.level):
        marks.append(Mark(_("Chosen: {level:share}", level=chosen), chosen or 0))
    chart = Chart(
        _("{name}: what each protection level gives", name=entry.name),
        Axis(_("Protection level"), Unit.SHARE),
        Axis(RATIO, Unit.SHARE),
        _lines(points),
        marks,
        _("Protection trades expected pension for certainty. Click in the chart to choose a level."),
        picks=field,
    )
    offer = Offer(
        _("Use the level that is best in bad weather: {level}", level=level_name(best.level)), {field: best.level}
    )
    return [*_trade(comparison, entry, points[0], chosen), chart, offer, sweep_table(entry.name, points)]


def _trade(comparison: Comparison, entry: Entry, bare: SweepPoint, level: float | None) -> list[Lead]:
    """In euros, against the same contract without protection."""
    outcome, rounding = entry.outcome, Rounding.of(*map(comparison.headline, comparison.entries))
    if level is None or outcome.ratio is None:
        return []
    ratios = zip(outcome.ratio.percentiles, bare.ratio.percentiles, strict=True)
    base = outcome.setting.real_mean_base
    bad, expected, good = (more_or_less(rounding(base * own) - rounding(base * other)) for own, other in ratios)
    text = _(
        "Protection at {level:share} gives {bad} a month in bad weather. "
        "It is expected to give {expected}, and in good weather {good}.",
        level=level,
        bad=bad,
        expected=expected,
        good=good,
    )
    return [Lead(text)]


def _lines(points: Sequence[SweepPoint]) -> list[Line]:
    levels, lines = np.array([point.level for point in points[1:]]), []
    for index, style in ((2, -3), (1, -1), (0, -2)):
        without, *values = (point.ratio.percentiles[index] for point in points)
        label, heights = OUTLOOKS[index][0], np.array(values)
        lines.append(Line(label, levels, heights, style, dots=(levels, heights)))
        unprotected = _("{outlook}, no protection", outlook=label)
        lines.append(Line(unprotected, levels, np.full(len(levels), without), style, faint=True))
    return lines


def level_name(level: float | None) -> Text:
    return _("No protection") if level is None else _("{level:share}", level=level)


def sweep_table(name: str, points: Sequence[SweepPoint]) -> Table:
    best, rows = best_level(points), []
    for point in points:
        rest = (Figure(value, Unit.PERCENT) for value in (point.ratio.mean, point.downside_ratio, point.chance_below))
        rows.append(Row(level_name(point.level), [*outlooks(point.ratio, Unit.PERCENT), *rest], marked=point is best))
    header = [_("Protection level"), *(label for label, _help in OUTLOOKS), _("Mean"), _("Downside ratio")]
    title = _("{name}: replacement ratio by protection level", name=name)
    return Table(
        title, [*header, _("Chance below the level")], rows, _("The star marks the best outcome in bad weather.")
    )
