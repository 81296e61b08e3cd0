"""What does the new scheme mean for me?"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from engine.advice.old_against_new import NOTICEABLE, Move, Pension, move_of
from engine.advice.transition import old_and_new, split
from engine.analysis.comparison import Comparison, Entry
from engine.base.exhibits import Axis, Board, Cell, Exhibit, Lead, Row, Table
from engine.base.text import Figure, Label, Text, Unit, _, as_shown, in_a_row
from engine.case.case import Case
from engine.exhibits import compensation
from engine.exhibits.distribution import limits_for
from engine.exhibits.headline import OUTLOOKS, WEATHER, Rounding, more_or_less
from engine.exhibits.partner import has_partner
from engine.exhibits.side_by_side import amounts_row, nothing_to_show, ridge
from engine.exhibits.two_schemes import conversion_table, schemes_table

CAUSES = {
    "premium": _("Another premium"),
    "conversion": _("Converting what was built up"),
    "investment": _("Investing and sharing risk"),
    "compensation": _("Compensation"),
}
AFTER_AVERAGE_PAY = {
    "premium": _("The premium, which the old fund spent mostly on older members"),
    "investment": _("Following the investments, instead of the fund's indexation"),
}
NEEDS_TWO = _("This needs two contracts: the old scheme and the new one. Add them under Contracts.")
ESTIMATE = _("This capital is an estimate. The fund's letter decides.")


@dataclass(frozen=True)
class Parts:
    """The page, in the parts that the report puts in different places."""

    answer: Sequence[Exhibit]
    compensation: Sequence[Exhibit] = ()
    schemes: Sequence[Exhibit] = ()
    values: Sequence[Exhibit] = ()


def transition(comparison: Comparison) -> list[Exhibit]:
    """The page on the move from the old scheme to the new one."""
    parts = transition_in_parts(comparison)
    return [*parts.answer, *parts.compensation, *parts.schemes, *parts.values]


def transition_in_parts(comparison: Comparison) -> Parts:
    if (pair := old_and_new(comparison)) is None or nothing_to_show(comparison):
        return Parts(nothing_to_show(comparison) or [_why_no_pair(comparison)])
    case, (old, new) = comparison.case, pair
    move = move_of(case, old, new)
    sentences = [*answer(move), *compensation.sentences(case, move, new), *about_conversion(move)]
    if move.stop_age is not None and case.calendar.age < move.stop_age:
        text = _(
            "Both schemes count on your leaving at age {age:age}. Premiums and compensation end then.",
            age=move.stop_age,
        )
        sentences.append(text)
    in_the_lead = 3 if move.is_in_payment else 2
    lead, rest = sentences[:in_the_lead], sentences[in_the_lead:]
    return Parts(
        answer=[
            Lead(in_a_row(lead)),
            *([in_a_row(rest)] if rest else []),
            _board(move, old, new),
            amounts_table(move, old.name, new.name, ["first"]),
            *(partner_table(case, move, old, new) if has_partner(case) else []),
            *causes(case, move, old, new),
        ],
        compensation=[*compensation.compensation_tables(case, move, new), *compensation.offer(case, move, new)],
        schemes=[schemes_table(case, old, new), *conversion_table(case, new)],
        values=[_values_table(move, old, new)],
    )


def _why_no_pair(comparison: Comparison) -> Text:
    for contract in comparison.case.old_and_new or ():
        if contract.hidden:
            return _("{name} is hidden. Tick it under Contracts, or choose another scheme.", name=contract.name)
        if comparison.entry_of(contract.id) is None:
            return _("{name} is not possible on these terms.", name=contract.name)
    return NEEDS_TWO


def _rounding(move: Move) -> Rounding:
    return Rounding.of(move.old.lifetime, move.new.lifetime)


def _board(move: Move, old: Entry, new: Entry) -> Board:
    samples = [np.sort(entry.outcome.lifetime_pensions) for entry in (old, new)]
    axis = Axis(_("A month"), Unit.MONTHLY, limits_for(samples, 600.0))
    before = _rounding(move).amounts(move.old.lifetime)
    after = _rounding(move).amounts(move.new.lifetime)
    rows = [
        amounts_row(old, before, None, ridge(samples[0], axis)),
        amounts_row(new, after, before, ridge(samples[1], axis)),
    ]
    title = _("This scheme, gross: a month on average over your retirement, in today's euros")
    return Board(title, [label for label, _help in OUTLOOKS], rows, WEATHER, axis=axis)


def answer(move: Move) -> Iterator[Text]:
    """The sentences on what the move does to the pension, its value and the own contribution."""
    before = _rounding(move).amounts(move.old.lifetime)
    after = _rounding(move).amounts(move.new.lifetime)
    expected = after[1] - before[1]
    if move.is_in_payment:
        yield _(
            "At the move your pension goes from {old:monthly} to about {new:monthly} gross a month.",
            old=move.old.first.p50,
            new=move.new.first.p50,
        )
    yield _(
        "In the new scheme you can expect {amount} a month, averaged over your retirement.",
        amount=more_or_less(expected),
    )
    if after[0] == before[0]:
        yield _("In bad weather you get {amount:monthly} in both.", amount=after[0])
    else:
        yield _(
            "In bad weather you get {new:monthly}, against {old:monthly} in the old scheme.",
            new=after[0],
            old=before[0],
        )
    change = move.value_change or 0
    amount = round(abs(change) * move.effects.old.pension_value, -3)
    if change < -NOTICEABLE and expected > 0:
        yield _(
            "That gain comes from taking more risk. What the pension is worth today falls by {lost:euro}.", lost=amount
        )
    elif change < -NOTICEABLE and move.is_measured_by_value:
        yield _("What the pension is worth today falls by {lost:euro}.", lost=amount)
    elif change > NOTICEABLE and move.leaves_a_fund:
        yield _("What the pension is worth today rises by {amount:euro}.", amount=amount)
    elif move.leaves_a_fund and move.value_change is not None:
        yield _("What the pension is worth today stays about the same.")
    if own := as_shown(move.effects.new.own_contribution) - as_shown(move.effects.old.own_contribution):
        yield _("You pay {amount} a month yourself, gross.", amount=more_or_less(own))


def _old_and_new(label: Text, before: float, after: float, help: Text | None = None) -> Row:
    amounts = [Figure(before, Unit.MONTHLY), Figure(after, Unit.MONTHLY), Figure(after - before, Unit.MONTHLY_CHANGE)]
    return Row(label, amounts, help)


def amounts_table(move: Move, old: Label, new: Label, parts: Sequence[str] = ("first", "lifetime")) -> Table:
    """A table of the old and the new pension in each weather: at the start, over the retirement, or both."""
    headings = {"first": _("At age {age:age}", age=move.first_age), "lifetime": _("On average over your retirement")}
    rows = []
    for part in parts:
        if part == "first" and move.is_in_payment:
            rows.append(_old_and_new(_("Today"), as_shown(move.old.first.p50), as_shown(move.new.first.p50)))
            continue
        before, after = (_rounding(move).amounts(getattr(item, part)) for item in (move.old, move.new))
        rows.append(Row(headings[part]))
        for (label, help), was, becomes in zip(OUTLOOKS, before, after, strict=True):
            rows.append(_old_and_new(label, was, becomes, help))
    own = [as_shown(values.own_contribution) for values in (move.effects.old, move.effects.new)]
    if any(own):
        rows += [
            Row(_("Until you retire") if move.stop_age is None else _("Until you leave")),
            _old_and_new(_("Own contribution now"), own[0], own[1]),
        ]
    return Table(_("This scheme, gross: a month in today's euros"), ["", old, new, _("Difference")], rows)


def partner_table(case: Case, move: Move, old: Entry, new: Entry) -> list[Exhibit]:
    def later(pension: Pension, level: int) -> float:
        amount = pension.partner_later.percentiles[level] if pension.partner_later else 0.0
        return as_shown(amount) if move.is_in_payment else _rounding(move)(amount)

    def row(label: Text, level: int) -> Row:
        return _old_and_new(label, later(move.old, level), later(move.new, level))

    before, after = as_shown(move.old.partner_today or 0.0), as_shown(move.new.partner_today or 0.0)
    if not (before or after or move.old.partner_later):
        return [_("No partner's pension has been entered, for either scheme.")]
    if move.is_in_payment:
        rows, note = [row(_("If you die this year"), 1)], _("After that it moves as your own pension would have.")
    else:
        rows = [
            _old_and_new(_("If you die today"), before, after),
            row(_("If you die just after retiring: expected"), 1),
            row(_("If you die just after retiring: bad weather"), 0),
        ]
        notes = [_("Before retirement, part of this is an insurance. That part ends when you leave your employer.")]
        if old.outcome.basis.insured_share and old.outcome.basis.accrued:
            notes.append(_("The partner's pension that you have built up stays, and is included."))
        if after < before and not case.scheme_of(new.contract).survivor_cover:
            notes.append(_("No cover has been entered for the new scheme."))
        note = in_a_row(notes)
    title = _("Your partner's pension, gross: a month in today's euros")
    return [Table(title, ["", old.name, new.name, _("Difference")], rows, note)]


def about_conversion(move: Move) -> list[Text]:
    """A sentence on the capital that the pension built up becomes, if it is converted."""
    text = _(
        "The pension that you have built up becomes a capital of {capital:euro}.",
        capital=round(move.converted or 0, -2 if move.is_estimate else 0),
    )
    return [in_a_row([text, ESTIMATE] if move.is_estimate else [text])] if move.converted else []


def causes(case: Case, move: Move, old: Entry, new: Entry) -> list[Table]:
    """A table of the change in the expected pension by cause. The largest part takes the rounding."""
    if (parts := split(case, old, new)) is None:
        return []
    rounded = _rounding(move)
    total = rounded(move.new.lifetime.p50) - rounded(move.old.lifetime.p50)
    shown = {key: rounded(parts[key]) for key in parts}
    shown[max(parts, key=lambda key: abs(parts[key]))] += total - sum(shown.values())
    leaves_average_pay = old.contract.accrues_by_salary and not new.contract.accrues_by_salary
    labels = CAUSES | AFTER_AVERAGE_PAY if leaves_average_pay else CAUSES
    rows = [Row(label, [Figure(shown[key], Unit.MONTHLY_CHANGE)]) for key, label in labels.items() if shown[key]]
    notes = []
    if old.contract.holds_rights and new.outcome.basis.accrued and not new.contract.holds_rights:
        notes.append(_("The pension built up is not converted, and is taken to stay level in euros."))
    title = _("Why the expected amount differs, a month")
    if len(rows) != 1:
        rows.append(Row(_("Together"), [Figure(total, Unit.MONTHLY_CHANGE)]))
    return [Table(title, ["", ""], rows, in_a_row(notes) if notes else None)]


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
            _("Market value of the pension"),
            "pension_value",
            Figure(move.value_change, Unit.CHANGE),
            _("What a market would pay for it today."),
        )
    ]
    notes = [_("Each effect is a share of the old pension's market value.")]
    if move.has_gross_profit:
        help = _("What all future premiums are worth today.")
        rows.append(
            row(_("Premium value (bruto profijt)"), "premium_value", Figure(found.gross_effect, Unit.CHANGE), help)
        )
        notes.append(_("The law measures a move between two individual pots by the premium value."))
    else:
        rows += [
            row(_("Market value of the premiums"), "premiums_market_value", None, _("The employer's and your own.")),
            row(
                _("Pension less premiums (netto profijt)"),
                "net_value",
                net,
                _("The figure after ± is one standard error."),
            ),
        ]
        notes.append(_("The law measures this move by the last row. A lower premium does not show in it."))
    return Table(
        _("What it is worth today"), ["", old.name, new.name, _("Difference"), _("Effect")], rows, in_a_row(notes)
    )
