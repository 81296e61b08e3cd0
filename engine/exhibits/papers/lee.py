"""Lee, Oudenaarden and Wetser: tables 1 and 2, figures 2 and 3, and the test on the unprotected bad weather."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from engine.analysis.comparison import Comparison
from engine.analysis.protection_levels import LevelResult, best_level, by_level
from engine.base.exhibits import Chart, Exhibit, Lead, Mark, Table
from engine.base.text import Figure, Text, Unit, _
from engine.contracts.lifecycle import Lifecycle
from engine.contracts.mechanisms import sources
from engine.exhibits.distribution import distribution_chart
from engine.exhibits.papers.parts import PaperCase, beside, needs, of_kind, paired, printed, why
from engine.exhibits.protection import BELOW_UNPROTECTED, level_name
from engine.exhibits.sweep import SPREAD_HEADER, spread_cells

LEVEL = 0.6  # the paper's best, at both ages


@dataclass(frozen=True)
class PrintedTable:
    """A table of replacement ratios as the paper prints it.

    Percentages by level: the 5th, 50th and 95th percentile, the mean and the downside ratio.
    """

    title: Text
    rows: dict[float | None, tuple[float, ...]]
    chance_below_unprotected: float  # at `LEVEL`
    has_figures: bool


TABLE_1 = PrintedTable(
    _("Table 1: the replacement ratio of a 25-year-old, by protection level"),
    {
        None: (53.0, 141.7, 395.5, 173.6, 37.4),
        1.2: (53.0, 135.3, 242.1, 138.8, 39.2),
        1.0: (53.0, 121.5, 235.0, 131.3, 43.6),
        0.8: (56.3, 108.8, 227.1, 123.1, 51.8),
        0.6: (64.1, 97.9, 216.0, 115.1, 65.5),
        0.4: (50.5, 93.7, 235.4, 111.7, 53.8),
    },
    chance_below_unprotected=2.2,
    has_figures=True,
)
TABLE_2 = PrintedTable(
    _("Table 2: the replacement ratio of a 45-year-old, by protection level"),
    {
        None: (47.9, 97.0, 183.5, 104.7, 49.4),
        0.8: (48.4, 90.4, 131.4, 90.8, 53.5),
        0.6: (57.3, 78.9, 126.0, 83.5, 72.7),
        0.4: (50.3, 82.1, 155.3, 90.1, 61.3),
    },
    chance_below_unprotected=2.7,
    has_figures=False,
)


def page(table: PrintedTable, comparison: Comparison) -> list[Exhibit]:
    """The paper's table beside our figures for the protected lifecycle, or else for the first lifecycle."""
    if not (found := of_kind(comparison, Lifecycle)):
        return needs(Lifecycle)
    contract, entry = max(found, key=lambda item: item[0].protection_level is not None)
    basis, levels = entry.outcome.basis, [level for level in table.rows if level]
    if not basis.years_to_go or not (results := by_level(contract, basis, levels)):
        return [_("A protection level needs a pension base and time until retirement.")]
    ours = {result.level: result for result in results}
    at_usual_inflation = by_level(contract.changed(protection_inflation=None), basis, levels)
    lead = _(
        "Protection at 60% takes bad weather from {before:percent} to {after:percent}. "
        "The paper prints {printed_before} and {printed_after}.",
        before=ours[None].ratio.p5,
        after=ours[LEVEL].ratio.p5,
        printed_before=printed(table.rows[None][0]),
        printed_after=printed(table.rows[LEVEL][0]),
    )
    rows = []
    for level, figures in table.rows.items():
        theirs = [printed(figure) for figure in figures]
        rows += paired(level_name(level), theirs, spread_cells(ours[level].ratio, Unit.PERCENT))
    return [
        Lead(lead),
        Table(table.title, [_("Protection level"), *SPREAD_HEADER], rows),
        _differences(table, results, at_usual_inflation),
        _test(table, ours),
        *([_figures(table, comparison)] if table.has_figures else []),
    ]


def _misses(table: PrintedTable, results: Sequence[LevelResult]) -> float:
    """The largest relative difference between a percentile or a mean of ours and the printed one, rounded up."""
    ours = np.array([(*result.ratio.percentiles, result.ratio.mean) for result in results])
    theirs = np.array([table.rows[result.level][:4] for result in results]) / 100
    return float(np.ceil(100 * np.abs(ours / theirs - 1).max()) / 100)


def _differences(table: PrintedTable, results: list[LevelResult], at_usual_inflation: list[LevelResult]) -> Exhibit:
    return why(
        _(
            "Without protection we are within {miss:share} of each figure: the paper has DNB's scenarios of 2023Q4, "
            "and ours are drawn on the parameters of 2024Q1.",
            miss=_misses(table, results[:1]),
        ),
        _(
            "With protection we are within {miss:share}, on a fitted rate of inflation. The paper's rule reads that "
            "from curves that it does not print, so we only guess that they explain the difference.",
            miss=_misses(table, results[1:]),
        ),
        _(
            "That rate matters. On the economy's own inflation the rule locks in sooner, we are within {miss:share}, "
            "and the best of these levels is {level}.",
            miss=_misses(table, at_usual_inflation[1:]),
            level=level_name(best_level(at_usual_inflation).level),
        ),
    )


def _test(table: PrintedTable, ours: dict[float | None, LevelResult]) -> Table:
    """A table of the chance of ending below the unprotected bad weather: the paper's and ours."""
    chances = {None: 5.0, LEVEL: table.chance_below_unprotected}
    rows = [
        (level_name(level), printed(chance), Figure(ours[level].chance_below_unprotected, Unit.PERCENT))
        for level, chance in chances.items()
    ]
    note = _(
        "Protection holds better here than in the paper, which prints too few inputs to tell why. "
        "In both, too low a level gives up return and adds risk."
    )
    return beside(BELOW_UNPROTECTED, rows, note)


def _figures(table: PrintedTable, comparison: Comparison) -> Chart:
    """The paper's figures 2 and 3 as one chart of our distributions, with its medians marked."""
    chart = distribution_chart(comparison)
    marks = [
        Mark(label, table.rows[level][1] / 100)
        for level, label in (
            (LEVEL, _("The paper's median at 60%")),
            (None, _("The paper's median without protection")),
        )
    ]
    title = _("Figures 2 and 3: the distribution without and with protection")
    return replace(chart, title=title, marks=marks if chart.x.unit is Unit.SHARE else [])


_INPUTS = _(
    "The paper gives the ages, the rule and a glide path that borrows 20% when young. Fitted to its tables are the "
    "premium of 28%, the points of the path, the capital at 45, and the 3% inflation that the rule counts on."
)
CASES = {
    "lee_25": PaperCase(sources.LEE, _("protection at 25"), _INPUTS, partial(page, TABLE_1)),
    "lee_45": PaperCase(sources.LEE, _("protection at 45"), _INPUTS, partial(page, TABLE_2)),
}
