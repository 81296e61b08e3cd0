"""What does the new scheme mean for me, and what would make it up?"""

from collections.abc import Iterator, Sequence

import numpy as np

from engine.advice.compensation import Needed, compensated, compensated_bases, lost_by_leaving
from engine.advice.old_against_new import Move, move_of
from engine.advice.transition import old_and_new, split
from engine.analysis.comparison import Comparison, Entry
from engine.base.text import Figure, Label, Text, Unit, _, as_shown, in_a_row
from engine.case.case import Case
from engine.contracts.ftk import Ftk
from engine.exhibits.distribution import limits_for
from engine.exhibits.headline import OUTLOOKS, WEATHER, Rounding, more_or_less
from engine.exhibits.side_by_side import amounts_row, nothing_to_show, ridge
from engine.exhibits.types import Axis, Board, Cell, Exhibit, Lead, Offer, Row, Table

CAUSES = {
    "premium": _("Another premium"),
    "conversion": _("Converting what was built up"),
    "investment": _("Investing and sharing risk"),
    "compensation": _("Compensation"),
}
NOTICEABLE = 0.02  # of a market value; less may be sampling error
LEAVING_AFTER = (1, 3, 5)
NEEDS_TWO = _("This needs two contracts: the old scheme and the new one. Add them under Contracts.")
ESTIMATE = _("This capital is an estimate. The fund's letter decides.")


def transition(comparison: Comparison) -> list[Exhibit]:
    return [item for part in transition_in_parts(comparison) for item in part]


def transition_in_parts(comparison: Comparison) -> tuple[list[Exhibit], list[Exhibit], list[Exhibit]]:
    """The answer, the compensation, and the values behind them."""
    if (pair := old_and_new(comparison)) is None or nothing_to_show(comparison):
        return nothing_to_show(comparison) or [NEEDS_TWO], [], []
    case, (old, new) = comparison.case, pair
    move = move_of(case, old, new)
    expected, bad, *rest = (*answer(move), *_what_makes_it_up(case, move, new), *about_conversion(move))
    first: list[Exhibit] = [
        Lead(in_a_row([expected, bad])),
        *([in_a_row(rest)] if rest else []),
        _board(move, old, new),
    ]
    first += [*_causes(case, move, old, new), amounts_table(move, old.name, new.name, ["first"])]
    return first, [_compensation_table(case, move, new), *_offers(case, move, new)], [_values_table(move, old, new)]


def _rounding(move: Move) -> Rounding:
    return Rounding.of(move.old.lifetime, move.new.lifetime)


def _board(move: Move, old: Entry, new: Entry) -> Board:
    samples = [np.sort(entry.outcome.lifetime_pensions) for entry in (old, new)]
    axis, (before, after) = (
        Axis(_("A month"), Unit.MONTHLY, limits_for(samples, 600.0)),
        map(_rounding(move).amounts, (move.old.lifetime, move.new.lifetime)),
    )
    rows = [
        amounts_row(old, before, None, ridge(samples[0], axis)),
        amounts_row(new, after, before, ridge(samples[1], axis)),
    ]
    title = _("This scheme, gross: a month on average over your retirement, in today's euros")
    return Board(title, [label for label, _help in OUTLOOKS], rows, WEATHER, axis=axis)


def answer(move: Move) -> Iterator[Text]:
    bad, expected, _good = np.subtract(
        _rounding(move).amounts(move.new.lifetime), _rounding(move).amounts(move.old.lifetime)
    )
    yield _(
        "In the new scheme you can expect {amount} a month, averaged over your retirement.",
        amount=more_or_less(expected),
    )
    yield _("In bad weather it is {amount}.", amount=more_or_less(bad))
    lost = move.effects.old.pension_value - move.effects.new.pension_value
    if expected > 0 and lost > NOTICEABLE * move.effects.old.pension_value:
        yield _(
            "That gain comes from taking more risk. What the pension is worth today falls by {lost:euro}.",
            lost=round(lost, -3),
        )
    if own := as_shown(move.effects.new.own_contribution) - as_shown(move.effects.old.own_contribution):
        yield _("You pay {amount} a month yourself, gross.", amount=more_or_less(own))


def _what_makes_it_up(case: Case, move: Move, new: Entry) -> Iterator[Text]:
    needed = move.equal_pension
    if needed.rate:
        yield _(
            "An extra premium of {rate:percent} until age {age:age} would make that up.",
            rate=needed.rate,
            age=_last_age(case, new),
        )
        if needed.above_limit:
            yield _("That is more than the law allows.")
    elif needed.lump_sum:
        yield _("One sum of {amount:euro} would make that up.", amount=round(needed.lump_sum, -2))


def _last_age(case: Case, new: Entry) -> float:
    bases = compensated_bases(case, new)
    last = float(bases.times[bases.amounts > 0].max(initial=0)) + case.calendar.period
    return min(float(case.calendar.age_at(last)), new.outcome.life.first_age)


def amounts_table(move: Move, old: Label, new: Label, parts: Sequence[str] = ("first", "lifetime")) -> Table:
    def row(label: Text, before: float, after: float, help: Text | None = None) -> Row:
        return Row(
            label,
            [Figure(before, Unit.MONTHLY), Figure(after, Unit.MONTHLY), Figure(after - before, Unit.MONTHLY_CHANGE)],
            help,
        )

    headings = {"first": _("At age {age:age}", age=move.first_age), "lifetime": _("On average over your retirement")}
    rows = []
    for part in parts:
        amounts = zip(
            OUTLOOKS, *(_rounding(move).amounts(getattr(item, part)) for item in (move.old, move.new)), strict=True
        )
        rows += [Row(headings[part]), *(row(label, before, after, help) for (label, help), before, after in amounts)]
    own = (as_shown(values.own_contribution) for values in (move.effects.old, move.effects.new))
    rows += [Row(_("Until you retire")), row(_("Own contribution now"), next(own), next(own))]
    return Table(_("This scheme, gross: a month in today's euros"), ["", old, new, _("Difference")], rows)


def about_conversion(move: Move) -> list[Text]:
    text = _(
        "The pension that you have built up becomes a capital of {capital:euro}.",
        capital=round(move.converted or 0, -2 * move.is_estimate),
    )
    return [in_a_row([text, *[ESTIMATE] * move.is_estimate])] if move.converted else []


def _causes(case: Case, move: Move, old: Entry, new: Entry) -> list[Table]:
    """The largest part takes the rounding."""
    if (parts := split(case, old, new)) is None:
        return []
    rounded = _rounding(move)
    total, shown = (
        rounded(move.new.lifetime.p50) - rounded(move.old.lifetime.p50),
        {key: rounded(parts[key]) for key in parts},
    )
    shown[max(parts, key=lambda key: abs(parts[key]))] += total - sum(shown.values())
    rows = [Row(label, [Figure(shown[key], Unit.MONTHLY_CHANGE)]) for key, label in CAUSES.items() if shown[key]]
    notes = []
    if isinstance(old.contract, Ftk) and not isinstance(new.contract, Ftk):
        notes.append(
            _("The old fund spends more of its premium on older members. Losing that counts as another premium.")
        )
        notes.append(_("Losing its indexation counts as sharing risk."))
    if old.contract.holds_rights and new.outcome.setting.accrued and not new.contract.holds_rights:
        notes.append(_("The pension built up is not converted, and is taken to stay level in euros."))
    title = _("Why the expected amount differs, a month")
    if len(rows) != 1:
        rows.append(Row(_("Together"), [Figure(total, Unit.MONTHLY_CHANGE)]))
    return [Table(title, ["", ""], rows, in_a_row(notes) if notes else None)]


def _compensation_table(case: Case, move: Move, new: Entry) -> Table:
    both = (move.equal_premiums, move.equal_pension)
    rows = [
        Row(_("As an extra premium"), [_rate(needed) for needed in both]),
        Row(
            _("Or as one sum today"),
            [_("out of reach") if item.lump_sum is None else Figure(item.lump_sum, Unit.EURO) for item in both],
        ),
    ]
    rates = [(needed.rate or 0.0) + move.compensation.rate for needed in both]
    for years in LEAVING_AFTER:
        if any(lost := [lost_by_leaving(case, new, rate, years) for rate in rates]):
            label = _("Lost by leaving the employer in {year}", year=case.valuation_date.year + years)
            rows.append(
                Row(
                    label,
                    [Figure(amount, Unit.EURO) for amount in lost],
                    _("Today's value of the extra premiums that are then missed."),
                )
            )
    notes = [
        _(
            "The extra premium runs through {day}, or until retirement. The law prescribes no formula.",
            day=move.compensation.until,
        )
    ]
    if move.compensation.rate or move.compensation.lump_sum:
        notes.append(_("It comes on top of the compensation that the new scheme has."))
    header: list[Label] = ["", _("For equal premiums"), _("For an equal expected pension")]
    return Table(_("The compensation that makes it up"), header, rows, case.rules.qualified(in_a_row(notes)))


def _rate(needed: Needed) -> Cell:
    if needed.rate is None:
        return _("out of reach")
    rate = Figure(needed.rate, Unit.RATE)
    return _("{text} (above the legal limit)", text=rate) if needed.above_limit else rate


def _offers(case: Case, move: Move, new: Entry) -> Iterator[Offer]:
    if rate := move.equal_pension.rate:
        raised = compensated(case, new.contract, rate=round(rate, 4)).scheme.compensation
        assert raised is not None
        label = _("Give {name} this compensation: {rate:rate}", name=new.name, rate=raised.rate)
        yield Offer(label, {("contracts", new.place, "scheme", "compensation"): raised.model_dump(mode="json")})


def _values_table(move: Move, old: Entry, new: Entry) -> Table:
    def row(label: Text, name: str, effect: Cell, help: Text) -> Row:
        before, after = (round(getattr(values, name), -2) for values in (found.old, found.new))
        return Row(
            label,
            [Figure(before, Unit.EURO), Figure(after, Unit.EURO), Figure(after - before, Unit.EURO), effect],
            help,
        )

    found = move.effects
    net = _("{effect:change} ± {error:percent}", effect=found.net_effect, error=found.net_effect_error)
    rows = [
        row(
            _("Premium value (bruto profijt)"),
            "premium_value",
            Figure(found.gross_effect, Unit.CHANGE),
            _("What all future premiums are worth today."),
        ),
        row(
            _("Market value of the pension"),
            "pension_value",
            Figure(move.value_change, Unit.CHANGE),
            _("What a market would pay for it today."),
        ),
        row(
            _("Market value of the premiums"), "premiums_market_value", None, _("The market expects its own inflation.")
        ),
        row(_("Pension less premiums (netto profijt)"), "net_value", net, _("After ± stands one standard error.")),
    ]
    notes = [
        _("Each effect is a share of the old pension's market value."),
        _("A lower premium does not show in the last row."),
    ]
    if isinstance(old.contract, Ftk):
        notes.append(_("In an average-pay fund the premium says little about one person. Look at the market value."))
    return Table(
        _("What it is worth today"), ["", old.name, new.name, _("Difference"), _("Effect")], rows, in_a_row(notes)
    )
