"""How likely each outcome is."""

import numpy as np

from engine.analysis.comparison import Comparison, Entry
from engine.base.blocks import Array
from engine.base.statistics import density, percentiles, share_below
from engine.base.text import Unit, _
from engine.exhibits.headline import RATIO, caption
from engine.exhibits.types import Axis, Chart, Exhibit, Line, Mark

GRID_POINTS = 161


def distribution(comparison: Comparison, in_euros: bool = False, cumulative: bool = False) -> list[Exhibit]:
    """Of the replacement ratio, or of the amounts on the first screen where they are asked for or there is no ratio."""
    entries, case = comparison.entries, comparison.case
    if not entries:
        return [_("There is no contract to show. Add or tick one under Contracts.")]
    ratios = [entry.outcome.ratios for entry in entries if entry.outcome.ratios is not None]
    in_euros = in_euros or len(ratios) < len(entries)
    samples = ratios
    if in_euros:
        samples = [entry.outcome.sorted_headline(case.household, case.income.view) for entry in entries]
    marks = (
        []
        if in_euros
        else [Mark(_("Ambition {ratio:share}", ratio=case.preferences.ambition), case.preferences.ambition)]
    )
    limits = limits_for(
        samples, 600.0 if in_euros else case.preferences.ambition, in_euros and case.income.view != "scheme"
    )
    grid = np.linspace(*limits, GRID_POINTS)
    lines = [_line(entry, sample, grid, cumulative) for entry, sample in zip(entries, samples, strict=True)]
    below = Axis(_("Chance of ending lower"), Unit.SHARE, (0, 1.12))
    x = Axis(caption(comparison), Unit.MONTHLY, limits) if in_euros else Axis(RATIO, Unit.SHARE, limits)
    title = _("The outcomes of {count:whole} scenarios", count=comparison.scenarios.count)
    note = _(
        "The three marks on each line are bad weather, expected and good weather. Very high outcomes are not drawn."
    )
    return [Chart(title, x, below if cumulative else Axis(_("How often"), None), lines, marks, note, below)]


def limits_for(samples: list[Array], at_least: float, has_floor: bool = False) -> tuple[float, float]:
    """Past every 95th percentile, unless a long tail would flatten the plot. They move in steps, to keep still."""
    medians, highs = np.array([percentiles(sample)[1:] for sample in samples]).T
    end = 1.05 * max(at_least, min(highs.max(), 4 * medians.max()))
    step = 10 ** np.floor(np.log10(end)) / 2
    start = 0.95 * min(sample[len(sample) // 1000] for sample in samples) * has_floor
    return float(np.floor(start / step) * step), float(np.ceil(end / step) * step)


def _line(entry: Entry, sample: Array, grid: Array, cumulative: bool) -> Line:
    below, marked = share_below(sample, grid), percentiles(sample)
    heights = below if cumulative else density(sample, grid)
    dots = (marked, np.interp(marked, grid, heights))
    return Line(entry.name, grid, heights, entry.place, dots=dots, readout=below)
