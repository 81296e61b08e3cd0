"""What each protection level gives and takes."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from engine.analysis.comparison import Comparison, Entry
from engine.analysis.protection_levels import LevelResult, best_level, better_levels, by_level, own_result
from engine.base.exhibits import Axis, Chart, Exhibit, Lead, Line, Mark, Offer, Row, Table
from engine.base.text import Exact, Figure, Text, Unit, _, in_a_row
from engine.contracts.mechanisms.pot import Protectable
from engine.exhibits.headline import RATIO, Rounding, more_or_less
from engine.exhibits.sweep import SPREAD_HEADER, spread_cells, weather_lines

BELOW_UNPROTECTED = _("Chance below bad weather without protection")


def protection(comparison: Comparison, selected: int) -> list[Exhibit]:
    """The page on the selected contract's replacement ratio at each protection level."""
    entry = comparison.entry_at(selected)
    if entry is None or not isinstance(entry.contract, Protectable):
        return [_("Select a lifecycle, a return guarantee or a solidary scheme: only those have a protection level.")]
    basis, chosen = entry.outcome.basis, entry.contract.protection_level
    results = by_level(entry.contract, basis) if basis.years_to_go else []
    if len(results) < 2:
        return [_("A protection level needs a pension base and time until retirement.")]
    best, field = best_level(results), ("contracts", selected, "protection_level")
    marks = [] if best.level is None else [Mark(_("Best in bad weather: {level:share}", level=best.level), best.level)]
    if chosen not in (None, best.level):
        marks.append(Mark(_("Chosen: {level:share}", level=chosen), chosen or 0))
    chart = Chart(
        _("{name}: what each protection level gives", name=entry.name),
        Axis(_("Protection level"), Unit.SHARE),
        Axis(RATIO, Unit.SHARE),
        _lines(results),
        marks,
        _(
            "Protection trades expected pension for certainty, but too low a level gives up both. "
            "Click in the chart to choose a level."
        ),
        picks=field,
    )
    offer = Offer(
        _("Use the level that is best in bad weather: {level}", level=level_name(best.level)), {field: best.level}
    )
    return [*_trade(comparison, entry, results[0]), chart, offer, level_table(entry.name, entry.contract, results)]


def notes_on_expected_amounts(comparison: Comparison) -> list[Text]:
    """A caution for a page that shows only expected amounts, if any contract steers by a protection level."""
    names = [entry.name for entry in comparison.entries if entry.is_protected]
    if not names:
        return []
    text = _(
        "{names}: with a protection level the expected amount often moves little. "
        "A change then shows mainly in bad and good weather.",
        names=names,
    )
    return [text]


def better_level_offers(comparison: Comparison) -> list[Offer]:
    """An offer of the better level, with a warning, for each contract whose protection level is beaten."""
    return [
        Offer(
            _("Turn protection off") if better.level is None else _("Use {level:share}", level=better.level),
            {better.field: better.level},
            reason=_("{name}: {text}", name=better.entry.name, text=better.warning.text),
        )
        for better in better_levels(comparison)
    ]


def level_tables(comparison: Comparison) -> list[Table]:
    """The table by level of each contract that steers by one."""
    return [
        level_table(entry.name, entry.contract, by_level(entry.contract, entry.outcome.basis))
        for entry in comparison.entries
        if isinstance(entry.contract, Protectable) and entry.contract.steers(entry.outcome.basis)
    ]


def _trade(comparison: Comparison, entry: Entry, unprotected: LevelResult) -> list[Exhibit]:
    """What the chosen level does, against the same contract without protection."""
    own, rounding = own_result(entry), Rounding.of(*map(comparison.headline, comparison.entries))
    if own is None or own.level is None:
        return []
    ratios = zip(own.ratio.percentiles, unprotected.ratio.percentiles, strict=True)
    base = entry.outcome.basis.real_mean_base
    bad, expected, good = (more_or_less(rounding(base * mine) - rounding(base * other)) for mine, other in ratios)
    trade = _(
        "Protection at {level:share} gives {bad} a month in bad weather. "
        "It is expected to give {expected}, and in good weather {good}.",
        level=own.level,
        bad=bad,
        expected=expected,
        good=good,
    )
    test = _(
        "The chance of less than {amount:monthly} a month goes from {before:percent} to {after:percent}.",
        amount=rounding(base * unprotected.ratio.p5),
        before=unprotected.chance_below_unprotected,
        after=own.chance_below_unprotected,
    )
    return [Lead(trade), test]


def _lines(results: Sequence[LevelResult]) -> list[Line]:
    """A line by protection level for each weather, each with a faint level line for no protection."""
    unprotected, *protected = results
    weathers = weather_lines([result.level or 0 for result in protected], [result.ratio for result in protected])
    lines = []
    for line, without in zip(weathers, unprotected.ratio.percentiles[::-1], strict=True):
        name = _("{outlook}, no protection", outlook=line.name)
        lines += [line, replace(line, name=name, y=np.full(len(line.x), without), dots=None, faint=True)]
    return lines


def level_name(level: float | None) -> Text:
    return _("No protection") if level is None else _("{level:share}", level=level)


def level_table(name: str, contract: Protectable, results: Sequence[LevelResult]) -> Table:
    best, rows = best_level(results), []
    for result in results:
        chances = (
            Figure(value, Unit.PERCENT) for value in (result.chance_below_level, result.chance_below_unprotected)
        )
        cells = [*spread_cells(result.ratio, Unit.PERCENT), *chances]
        rows.append(Row(level_name(result.level), cells, marked=result is best))
    header = [_("Protection level"), *SPREAD_HEADER, _("Chance below the level"), BELOW_UNPROTECTED]
    title = _("{name}: replacement ratio by protection level", name=name)
    return Table(
        title, header, rows, in_a_row([_("The star marks the best outcome in bad weather."), _inflation(contract)])
    )


def _inflation(contract: Protectable) -> Text:
    """The sentence on which inflation the protection rule counts on."""
    if contract.protection_inflation is None:
        return _("Which level that is depends on the inflation that the rule counts on, here the economy's.")
    rate = Exact(contract.protection_inflation, Unit.PERCENT)
    return _("Which level that is depends on the inflation that the rule counts on, here {rate}.", rate=rate)
