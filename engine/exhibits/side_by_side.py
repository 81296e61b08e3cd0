"""The first screen: one sentence on the trade-off, and a row for each contract."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from engine.analysis.comparison import Comparison, Entry, Refused
from engine.base.arrays import Array
from engine.base.exhibits import Axis, Board, BoardRow, Cell, Exhibit, Lead, Mark, Ridge
from engine.base.statistics import density, percentiles, spread
from engine.base.text import Figure, Text, Unit, _, in_a_row
from engine.case.household import finances_of
from engine.contracts.mechanisms.pot import Invested
from engine.exhibits.distribution import GRID_POINTS, limits_for
from engine.exhibits.headline import (
    DOWNSIDE,
    OUTLOOKS,
    WEATHER,
    Rounding,
    amount_in_words,
    caption,
    kind_in_words,
    more_or_less,
    outlooks,
)
from engine.exhibits.income import before_the_headline
from engine.life.participant import OLDEST

LATER = 20  # years
MOST_OF_THREE_LINES = 7  # rows; with more, the differences go, so that all fit on a laptop
SAME_PATH = 0.005  # a smaller gap between two shares in equity is rounding
NO_CONTRACT = _("There is no contract to show. Add or tick one under Contracts.")
NO_PENSION = _("Enter a salary, a pension capital or a pension built up.")


def side_by_side(comparison: Comparison, selected: int | None = None, on_paper: bool = False) -> list[Exhibit]:
    """The answer page: the trade-off in words, and a board with a row for each contract.

    A ratio is of this scheme's gross pension, so it stands neither beside a total nor `on_paper`.
    """
    if instead := nothing_to_show(comparison):
        return instead
    entries, case, base = comparison.entries, comparison.case, base_of(comparison)
    rounding = Rounding.of(*map(comparison.headline, entries))
    amounts = {entry.place: rounding.amounts(comparison.headline(entry)) for entry in entries}
    ratios = [entry.outcome.ratios for entry in entries if entry.outcome.ratios is not None]
    if on_paper or case.income.view != "scheme" or len(ratios) < len(entries) or base.outcome.basis.bridge:
        samples = [finances_of(case, entry.outcome).sorted_headline() for entry in entries]
        axis, marks = Axis(_("A month"), Unit.MONTHLY, limits_for(samples, 600.0, case.income.view != "scheme")), []
    else:
        ambition, samples = case.preferences.ambition, ratios
        axis = Axis(
            _("Replacement ratio: share of the salary above the franchise"), Unit.SHARE, limits_for(ratios, ambition)
        )
        marks = [Mark(_("Ambition {ratio:share}", ratio=ambition), ambition)]
    has_ratios, rows = axis.unit is Unit.SHARE, {}
    has_differences = len(entries) > 1 and not (has_ratios and len(entries) > MOST_OF_THREE_LINES)
    for entry, sample in zip(entries, samples, strict=True):
        more = [Figure(_purchasing_power(comparison, entry), Unit.SHARE)]
        if has_ratios:
            more.insert(0, Figure(entry.outcome.downside_ratio, Unit.SHARE))
        compared_with = amounts[base.place] if has_differences and entry is not base else None
        row = amounts_row(entry, amounts[entry.place], compared_with, ridge(sample, axis), more)
        row = replace(row, about=kind_in_words(case, entry))
        rows[entry.place] = replace(row, ratios=outlooks(entry.outcome.ratio, Unit.SHARE)) if has_ratios else row
    header = [*(label for label, _help in OUTLOOKS), _("Buys after 20 years")]
    captions = [_("A month"), _("Ratio"), _("Difference")]
    notes = [WEATHER, _("A hill is highest where outcomes are most common.")]
    if has_differences:
        notes.insert(0, _("The grey figures show the difference from {name}.", name=base.name))
    if has_ratios:
        header.insert(3, DOWNSIDE)
        notes.append(
            _("The downside ratio is bad weather over expected, in the first month only: higher is more certain.")
        )
    board = Board(
        caption(comparison),
        header,
        with_refused(comparison, rows),
        in_a_row(notes),
        axis=axis,
        marks=marks,
        selected=selected,
        captions=() if on_paper else captions,
    )
    return [Lead(in_a_row(_trade_off(comparison, selected, rounding))), board, *before_the_headline(comparison)]


def nothing_to_show(comparison: Comparison) -> list[Exhibit]:
    """The message to show in place of a page if there is no contract or no pension; otherwise empty."""
    if not comparison.entries:
        return [NO_CONTRACT]
    person, income = comparison.case.participant, comparison.case.income
    has_any = person.salary or person.capital or person.accrued_pension or income.other_pensions
    return [] if has_any or any(entry.outcome.basis.capital for entry in comparison.entries) else [Lead(NO_PENSION)]


def base_of(comparison: Comparison) -> Entry:
    """The entry that the others are compared with: the case's base, or else the first."""
    return comparison.entry_of(comparison.case.base) or comparison.entries[0]


def amounts_row(
    entry: Entry, amounts: list[float], base: list[float] | None, drawn: Ridge, more: Sequence[Cell] = ()
) -> BoardRow:
    """A contract's row on a board: its amounts, their differences from `base`, and its density."""
    changes = [Figure(own - other, Unit.MONTHLY_CHANGE) for own, other in zip(amounts, base or (), strict=False)]
    cells = [*(Figure(amount, Unit.MONTHLY) for amount in amounts), *more]
    return BoardRow(entry.name, entry.place, entry.contract.kind, cells, changes, drawn)


def with_refused(comparison: Comparison, rows: dict[int, BoardRow]) -> list[BoardRow]:
    """These rows in the order of the case, with a row for each refused contract among them."""
    text = _("Not possible on these terms. See the notice below.")
    return [
        BoardRow(item.contract.name, item.place, text) if isinstance(item, Refused) else rows[item.place]
        for item in comparison.in_order
    ]


def ridge(ordered: Array, axis: Axis) -> Ridge:
    """The density of a sorted sample along this axis, scaled to a peak of 1, with its percentiles."""
    assert axis.limits is not None
    grid = np.linspace(*axis.limits, GRID_POINTS)
    heights = density(ordered, grid)
    return Ridge(grid, heights / max(heights.max(), 1e-12), percentiles(ordered))


def _later_age(comparison: Comparison) -> float | None:
    return age if (age := comparison.headline_age + LATER) < OLDEST + 1 else None


def _expected_at(comparison: Comparison, entry: Entry, age: float) -> float:
    return finances_of(comparison.case, entry.outcome).expected_at(age)


def _bad_weather_at(comparison: Comparison, entry: Entry, age: float) -> float:
    case = comparison.case
    return spread(finances_of(case, entry.outcome).income_at(case.calendar.at(age))[0]).p5


def _purchasing_power(comparison: Comparison, entry: Entry) -> float | None:
    """What the shown income is expected to buy after twenty years, as a share of what it first bought."""
    if comparison.case.income.view == "scheme":
        return entry.outcome.purchasing_power(LATER)
    age, first = _later_age(comparison), comparison.headline(entry).p50
    return _expected_at(comparison, entry, age) / first if age and first > 0 else None


def _trade_off(comparison: Comparison, selected: int | None, rounding: Rounding) -> Iterator[Text]:
    """Sentences that set the selected contract against the base, or else the one that is best in bad weather."""
    base = base_of(comparison)
    others = [entry for entry in comparison.entries if entry is not base]
    base_amounts = rounding.amounts(comparison.headline(base))
    if not others:
        amount = amount_in_words(comparison.case, base_amounts[1])
        yield _("With {name} you can expect {amount}.", name=base.name, amount=amount)
        yield _("In bad weather you get {amount:monthly}.", amount=base_amounts[0])
        return
    entry = max(others, key=lambda item: (item.place == selected, comparison.headline(item).p5))
    bad, expected, good = np.subtract(rounding.amounts(comparison.headline(entry)), base_amounts)
    yield _expected_against(entry.name, base.name, expected)
    yield _("In bad weather you get {difference}.", difference=more_or_less(bad))
    age = _later_age(comparison)
    if age and entry.contract.kind != base.contract.kind:
        later = rounding(_expected_at(comparison, entry, age)) - rounding(_expected_at(comparison, base, age))
        own, other = (rounding(_bad_weather_at(comparison, item, age)) for item in (entry, base))
        yield _(
            "Twenty years later you can expect {expected}, and in bad weather {bad}.",
            bad=more_or_less(own - other),
            expected=more_or_less(later),
        )
    elif bad * expected >= 0 > good * (bad + expected):
        yield _("In good weather you get {difference}.", difference=more_or_less(good))
    if _invest_differently(entry, base):
        yield _("These two invest differently, and that affects the amounts.")


def _expected_against(name: str, base: str, difference: float) -> Text:
    """The sentence on how the expected amount with one contract differs from that with the base."""
    said = {"name": name, "base": base, "amount": abs(difference)}
    if difference > 0:
        return _("With {name} you can expect {amount:monthly} a month more than with {base}.", **said)
    if difference < 0:
        return _("With {name} you can expect {amount:monthly} a month less than with {base}.", **said)
    return _("With {name} you can expect as much as with {base}.", name=name, base=base)


def _invest_differently(one: Entry, other: Entry) -> bool:
    """Whether two contracts have glide paths that differ, in a year in which both invest."""
    paths = []
    for entry in (one, other):
        contract, basis = entry.contract, entry.outcome.basis
        if not isinstance(contract, Invested):
            return False
        shares, _hedges = contract.path_for(basis)
        paths.append(shares[contract.invested_years(basis)])
    years = min(map(len, paths))
    return not np.allclose(paths[0][:years], paths[1][:years], rtol=0, atol=SAME_PATH)
