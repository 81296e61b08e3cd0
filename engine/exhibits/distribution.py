"""How likely each outcome is, and how often one contract pays more than another."""

from collections.abc import Sequence

import numpy as np

from engine.analysis.comparison import Comparison, Entry
from engine.analysis.measures import Measure, chance_of_more, sample
from engine.base.arrays import Array
from engine.base.exhibits import NOT_APPLICABLE, Axis, Chart, Exhibit, Line, Mark, Row, Table
from engine.base.statistics import density, percentiles, share_below
from engine.base.text import Figure, Label, Text, Unit, _, in_a_row
from engine.case.household import finances_of
from engine.exhibits.headline import OUTLOOKS, RATIO, Rounding, caption, measure_or_euros

GRID_POINTS = 161
WEATHER_TAIL = 0.05
MOST_IN_ONE_TABLE = 4  # contracts; with more, their chances against each other get a table of their own
# By the share of the scenarios that lies below the band, which is also the share above it.
BANDS = {
    WEATHER_TAIL: _("9 of 10 futures (5% to 95%)"),
    0.1: _("8 of 10 futures (10% to 90%)"),
    0.25: _("Half of the futures (25% to 75%)"),
    0.01: _("98 of 100 futures (1% to 99%)"),
}


def distribution(
    comparison: Comparison, measure: Measure = "ratio", cumulative: bool = False, tail: float = WEATHER_TAIL
) -> list[Exhibit]:
    """The page: the distributions in one chart, and a table with their bands and their chances against each other."""
    if not comparison.entries:
        return [_("There is no contract to show. Add or tick one under Contracts.")]
    table = _bands_and_chances(comparison, measure, tail)
    tables = _in_two(table) if len(comparison.entries) > MOST_IN_ONE_TABLE else [table]
    return [distribution_chart(comparison, measure, cumulative, tail), *tables]


def distribution_chart(
    comparison: Comparison, measure: Measure = "ratio", cumulative: bool = False, tail: float = WEATHER_TAIL
) -> Chart:
    case, measure = comparison.case, measure_or_euros(comparison, measure)
    samples = [_sorted_sample(comparison, entry, measure) for entry in comparison.entries]
    levels = np.array([tail, 0.5, 1 - tail])
    if measure == "ratio":
        ambition = case.preferences.ambition
        x = Axis(RATIO, Unit.SHARE, limits_for(samples, ambition, highest=1 - tail))
        marks = [Mark(_("Ambition {ratio:share}", ratio=ambition), ambition)]
    else:
        has_floor = measure == "euros" and case.income.view != "scheme"
        x = Axis(_measured(comparison, measure), Unit.MONTHLY, limits_for(samples, 600.0, has_floor, 1 - tail))
        marks = []
    assert x.limits is not None
    grid, lines = np.linspace(*x.limits, GRID_POINTS), []
    for entry, ordered in zip(comparison.entries, samples, strict=True):
        below, marked = share_below(ordered, grid), percentiles(ordered, levels)
        heights = below if cumulative else density(ordered, grid)
        dots = (marked, np.interp(marked, grid, heights))
        lines.append(Line(entry.name, grid, heights, entry.place, dots=dots, readout=below))
    chance = Axis(_("Chance of ending lower"), Unit.SHARE, (0, 1.12))
    title = _("The outcomes of {count:whole} scenarios", count=comparison.scenarios.count)
    notes = [_("Further to the right is more pension.")]
    if not cumulative:
        notes.append(_("A high, narrow hill is more certain, not better."))
    if tail == WEATHER_TAIL:
        notes.append(_("The three marks on each line are bad weather, expected and good weather."))
    else:
        notes.append(_("The three marks on each line are the ends of the band, and what is expected."))
    return Chart(title, x, chance if cumulative else Axis(_("How often"), None), lines, marks, in_a_row(notes), chance)


def _sorted_sample(comparison: Comparison, entry: Entry, measure: Measure) -> Array:
    case, outcome = comparison.case, entry.outcome
    if measure == "ratio" and outcome.ratios is not None:
        return outcome.ratios
    if measure == "euros":
        return finances_of(case, outcome).sorted_headline()
    return np.sort(sample(case, outcome, measure))


def _measured(comparison: Comparison, measure: Measure) -> Text:
    """The label of this measure, for an axis or a title."""
    if measure == "lifetime":
        return _("Lifetime pension a month, in today's euros")
    return RATIO if measure == "ratio" else caption(comparison)


def _bands_and_chances(comparison: Comparison, measure: Measure, tail: float) -> Table:
    entries, measure = comparison.entries, measure_or_euros(comparison, measure)
    samples = [sample(comparison.case, entry.outcome, measure) for entry in entries]
    rivals = list(zip(entries, samples, strict=True)) if len(entries) > 1 else []
    rounding, rows = Rounding.of(*map(comparison.headline, entries)), []
    for entry, own in zip(entries, samples, strict=True):
        band = percentiles(_sorted_sample(comparison, entry, measure), np.array([tail, 0.5, 1 - tail])).tolist()
        cells = [Figure(end, Unit.SHARE) if measure == "ratio" else Figure(rounding(end), Unit.MONTHLY) for end in band]
        for rival, other in rivals:
            cells.append(NOT_APPLICABLE if rival is entry else Figure(chance_of_more(own, other), Unit.SHARE))
        rows.append(Row(entry.name, cells))
    ends = [label for label, _help in OUTLOOKS]
    if tail != WEATHER_TAIL:
        ends[0], ends[2] = _("{share:share} is lower than", share=tail), _("{share:share} is higher than", share=tail)
    header: list[Label] = ["", *ends, *(_("Chance of more than {name}", name=rival.name) for rival, _sample in rivals)]
    return Table(_measured(comparison, measure), header, rows, _about_the_chances(entries, samples, measure))


def _in_two(table: Table) -> list[Table]:
    """The bands and the chances apart. The contracts are numbered, since their names would not fit above columns."""
    ends = len(OUTLOOKS)
    bands = Table(table.title, table.header[: 1 + ends], [Row(row.label, row.cells[:ends]) for row in table.rows])
    numbered = {str(number): row for number, row in enumerate(table.rows, start=1)}
    rows = [Row(_("{name}: {text}", name=key, text=row.label), row.cells[ends:]) for key, row in numbered.items()]
    return [bands, Table(_("Chance of more than the contract with that number"), ["", *numbered], rows, table.note)]


def _about_the_chances(entries: Sequence[Entry], samples: Sequence[Array], measure: Measure) -> Text | None:
    """The note that explains the table's chances, by the example of the first two contracts."""
    if len(entries) == 1:
        return None
    text = _(
        "So {name} pays more than {other} in {count} of 100 futures. That does not say by how much.",
        name=entries[1].name,
        other=entries[0].name,
        count=round(100 * chance_of_more(samples[1], samples[0])),
    )
    ties = round(100 * (1 - chance_of_more(samples[1], samples[0]) - chance_of_more(samples[0], samples[1])))
    if ties:
        text = in_a_row([text, _("In {count} of 100 futures they pay the same.", count=ties)])
    text = in_a_row([text, _("A tie counts for neither contract.")])
    if measure == "lifetime" or len({entry.contract.kind for entry in entries}) == 1:
        return text
    return in_a_row([text, _("These pensions move differently later on: also see “Average over retirement”.")])


def limits_for(
    samples: list[Array], at_least: float, has_floor: bool = False, highest: float = 1 - WEATHER_TAIL
) -> tuple[float, float]:
    """The limits of an axis for these sorted samples.

    It runs past each `highest` percentile, unless a long tail would flatten the plot, and moves in steps.
    It starts at 0, or with `has_floor` just below the lowest outcomes.
    """
    medians, highs = np.array([percentiles(ordered, np.array([0.5, highest])) for ordered in samples]).T
    end = 1.05 * max(at_least, min(highs.max(), 4 * medians.max()))
    step = 10 ** np.floor(np.log10(end)) / 2
    start = 0.95 * min(ordered[len(ordered) // 1000] for ordered in samples) if has_floor else 0.0
    return float(np.floor(start / step) * step), float(np.ceil(end / step) * step)
