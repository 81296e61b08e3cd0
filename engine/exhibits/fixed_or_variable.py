"""Fixed or variable? The first pension, the years after it, and the risk."""

from collections.abc import Iterator

import numpy as np

from engine.advice.fixed_or_variable import against_fixed, fixed_entry, outlook, outlook_ages
from engine.advice.risk_capacity import Risk, bearable, floor_of
from engine.analysis.comparison import Comparison, Entry
from engine.base.exhibits import Axis, Board, BoardRow, Cell, Chart, Exhibit, Lead, Line, Row, Table
from engine.base.text import Figure, Label, Text, Unit, _, in_a_row
from engine.case.case import Case
from engine.case.offers import has_estimated_decline
from engine.contracts.mechanisms.contract import LEVEL
from engine.exhibits.headline import (
    OUTLOOKS,
    WEATHER,
    Rounding,
    amount_in_words,
    kind_in_words,
    more_or_less,
    view_in_words,
)
from engine.exhibits.income import before_the_headline
from engine.exhibits.over_time import AGE, over_time
from engine.exhibits.quotes import (
    about_first_amounts,
    about_their_prices,
    first_amount,
    is_converted,
    offer_to_requote,
    quotes_table,
)
from engine.exhibits.side_by_side import nothing_to_show, side_by_side, with_refused
from engine.exhibits.summary import risk_rows


def fixed_or_variable(comparison: Comparison, selected: int | None = None) -> list[Exhibit]:
    """The answer page: a variable pension against the fixed one, in words, by age and in a chart."""
    if instead := nothing_to_show(comparison):
        return instead
    fixed, others = fixed_entry(comparison), _not_fixed(comparison)
    rounding, notes = Rounding.of(*map(comparison.headline, comparison.entries)), before_the_headline(comparison)
    offers = list(offer_to_requote(comparison))
    if is_in_payment(comparison.case):
        lead = Lead(in_a_row(_in_payment(comparison, subject(comparison, selected), rounding)))
        return [lead, by_age(comparison, selected), *notes, *over_time(comparison, selected=selected)]
    if fixed is None or not others:
        hint = _("To compare fixed with variable, add a contract of each kind under Contracts.")
        return [
            side_by_side(comparison, selected)[0],
            *about_first_amounts(list(comparison.entries)),
            *offers,
            by_age(comparison, selected),
            *notes,
            *([hint] if comparison.case.can_still_choose else []),
            *over_time(comparison, selected=selected),
        ]
    entry = subject(comparison, selected)
    sentences = list(_sentences(comparison, entry, fixed, rounding))
    rest = sentences[3:]
    limit = list(_about_the_limit(comparison, entry))
    course = over_time(comparison, selected=entry.place)
    return [
        Lead(in_a_row(sentences[:3])),
        *(in_a_row(texts) for texts in (limit, rest) if texts),
        *offers,
        by_age(comparison, selected),
        *notes,
        *course,
    ]


def is_in_payment(case: Case) -> bool:
    """Whether the pension has started, and leaves no capital for which fixed and variable are both on offer."""
    if case.can_still_choose:
        return False
    shown = [item for item in case.contracts if not item.hidden]
    has_both = len({item.kind == LEVEL for item in shown}) > 1
    is_only_a_right = case.is_paid_already and not case.participant.capital
    return not any(item.quotes() for item in shown) and (is_only_a_right or not has_both)


def _in_payment(comparison: Comparison, entry: Entry, rounding: Rounding) -> Iterator[Text]:
    """The sentences on a pension that has started: what it is now, and what it buys at the last age shown."""
    ages = outlook_ages(comparison)
    bad, expected, _good = np.vectorize(rounding)(outlook(comparison, entry)).tolist()
    yield _("At age {age:age} you get {amount}.", age=ages[0], amount=amount_in_words(comparison.case, expected[0]))
    if len(ages) > 1:
        yield _(
            "At age {age:age} you can expect {amount:monthly}, in today's euros.", age=ages[-1], amount=expected[-1]
        )
        yield _("In bad weather you get {amount:monthly}.", amount=bad[-1])


def subject(comparison: Comparison, selected: int | None) -> Entry:
    """The contract that the answer is about: the selected one, unless that is fixed and another is not."""
    candidates = _not_fixed(comparison) or comparison.entries
    return next((entry for entry in candidates if entry.place == selected), candidates[0])


def _not_fixed(comparison: Comparison) -> list[Entry]:
    return [entry for entry in comparison.entries if entry.contract.kind != LEVEL]


def _sentences(comparison: Comparison, entry: Entry, fixed: Entry, rounding: Rounding) -> Iterator[Text]:
    """The sentences that compare this contract with the fixed pension.

    Those on a later age take the one at which bad weather costs most, or else the last.
    """
    own, base = (np.vectorize(rounding)(outlook(comparison, item)) for item in (entry, fixed))
    lead, ages, versus = own - base, outlook_ages(comparison), against_fixed(entry.outcome, fixed.outcome)
    if (amount := first_amount(entry)) and (other := first_amount(fixed)):
        yield _(
            "{name} starts at {amount:monthly} gross a month, and {other} at {other_amount:monthly}.",
            name=entry.name,
            amount=amount,
            other=fixed.name,
            other_amount=other,
        )
    else:
        yield _at_first(entry.name, fixed.name, lead[1, 0])
    if len(ages) > 1:
        worst = 1 + int(lead[0, 1:].argmin()) if lead[0, 1:].min() < 0 else -1
        yield _(
            "At age {age:age} you can expect {expected} with {name}, in today's euros.",
            name=entry.name,
            age=ages[worst],
            expected=more_or_less(lead[1, worst]),
        )
        yield _(
            "In bad weather you then get {own:monthly} instead of {base:monthly}.",
            own=own[0, worst],
            base=base[0, worst],
        )
    if (falls := entry.outcome.falls) and falls.size and falls.chance >= 0.05:
        yield _(
            "It falls in about {count:whole} of 10 years, by {size:share} on average.",
            count=max(1, round(10 * falls.chance)),
            size=max(falls.size, 0.01),
        )
    if versus.ahead_from == entry.outcome.life.first_age:
        yield _("Over all years together you can expect more from it.")
    elif versus.ahead_from:
        yield _("By age {age:age} you can expect to have had more from it in total.", age=versus.ahead_from)
    else:
        yield _("By age {age:age} you can expect to have had less from it in total.", age=versus.behind_from)
    yield from about_their_prices([entry, fixed])
    if has_estimated_decline(entry.contract):
        yield _("This rests on a yearly decline that we have estimated.")
    if first_amount(entry) and entry.outcome.mean_premiums:
        yield _("What the last premiums buy comes on top of the first amounts.")


def _at_first(name: str, other: str, difference: float) -> Text:
    """The sentence on how the first amount with one contract differs from that with another."""
    said = {"name": name, "other": other, "amount": abs(difference)}
    if difference > 0:
        return _("With {name} you start with {amount:monthly} a month more than with {other}.", **said)
    if difference < 0:
        return _("With {name} you start with {amount:monthly} a month less than with {other}.", **said)
    return _("With {name} you start with as much as with {other}.", name=name, other=other)


def _about_the_limit(comparison: Comparison, subject: Entry) -> Iterator[Text]:
    """Sentences on each contract that cannot be borne, and on the subject if only its bad weather passes."""
    limit, passes = comparison.case.preferences.bearable_loss, _can_be_borne(comparison)
    for entry, is_bearable in passes.items():
        if not is_bearable or (entry is subject and _is_above_the_limit(comparison, entry)):
            yield _(
                "Over your whole retirement {name} is {risk:share} lower in bad weather than expected. "
                "That is more than the {bearable:share} that you can bear.",
                name=entry.name,
                risk=entry.outcome.risk_measure,
                bearable=limit,
            )
            if is_bearable:
                yield _(
                    "Yet in bad weather it pays no less than {name}, which stays within that.",
                    name=_floor(comparison).name,
                )


def _is_above_the_limit(comparison: Comparison, entry: Entry) -> bool:
    return Risk.of(entry.outcome).measure > (comparison.case.preferences.bearable_loss or 0.0)


def _floor(comparison: Comparison) -> Entry:
    """The contract that pays least in bad weather, among those within the bearable loss."""
    risks = [Risk.of(entry.outcome) for entry in comparison.entries]
    floor = floor_of(risks, comparison.case.preferences.bearable_loss or 0.0)
    return next(entry for entry, risk in zip(comparison.entries, risks, strict=True) if risk is floor)


def _can_be_borne(comparison: Comparison) -> dict[Entry, bool]:
    """Whether each contract's risk can be borne; empty unless the participant has said what they can bear."""
    limit, entries = comparison.case.preferences.bearable_loss, comparison.entries
    if limit is None:
        return {}
    return dict(zip(entries, bearable([Risk.of(entry.outcome) for entry in entries], limit), strict=True))


def by_age(comparison: Comparison, selected: int | None = None) -> Board:
    """A board with each contract's income at the start and ten and twenty years on, real and nominal."""
    rounding, ages = Rounding.of(*map(comparison.headline, comparison.entries)), outlook_ages(comparison)

    starts = {entry: first_amount(entry) for entry in comparison.entries}
    as_quoted = {entry for entry, amount in starts.items() if amount and comparison.case.income.view == "scheme"}

    def cells(entry: Entry, nominal: bool) -> list[Cell]:
        amounts = outlook(comparison, entry, nominal).T.flat
        found: list[Cell] = [Figure(rounding(amount), Unit.MONTHLY) for amount in amounts]
        if entry in as_quoted:
            found[:3] = [None, None if nominal else Figure(starts[entry], Unit.MONTHLY), None]
        return found

    rows = {
        entry.place: BoardRow(
            entry.name, entry.place, kind_in_words(comparison.case, entry), cells(entry, False), cells(entry, True)
        )
        for entry in comparison.entries
    }
    title = _("{view}: a month in today's euros", view=view_in_words(comparison.case))
    note = in_a_row([_("The grey amounts are in the euros of that year, without taking inflation off."), WEATHER])
    header = list[Label](label for label, _help in OUTLOOKS) * len(ages)
    groups = [_("At age {age:age}", age=age) for age in ages]
    if len(as_quoted) == len(starts):
        header[:3] = ["", _("Converted") if any(map(is_converted, as_quoted)) else _("As quoted"), ""]
    if as_quoted:
        note = in_a_row([_("A quote's first amount is in the euros of its first month."), note])
    return Board(title, header, with_refused(comparison, rows), note, groups, selected=selected)


def risks(comparison: Comparison) -> list[Exhibit]:
    return [*quotes_table(comparison), *risk_table(comparison), *chance_below(comparison)]


def risk_table(comparison: Comparison) -> list[Table]:
    entries, fixed, limit = comparison.entries, fixed_entry(comparison), comparison.case.preferences.bearable_loss
    rows = [row for row in risk_rows([entry.outcome for entry in entries]) if row.applies]
    if limit is not None:
        above = [entry for entry in entries if _is_above_the_limit(comparison, entry)]
        fits = [_("no") if entry in above else _("yes") for entry in entries]
        rows.append(Row(_("Within the {share:share} that you can bear", share=limit), fits))
        passes = _can_be_borne(comparison)
        if any(passes[entry] for entry in above):
            label = _("In bad weather no lower than {name}", name=_floor(comparison).name)
            help = _("A contract above the limit can still be borne if it pays no less than one within it.")
            rows.append(Row(label, [_("yes") if passes[entry] else _("no") for entry in entries], help))
    if fixed is not None and _not_fixed(comparison):
        rows.append(
            Row(_("In all ahead of {name}, from age", name=fixed.name), [_ahead(item, fixed) for item in entries])
        )
    note = _(
        "The risk measure follows the words of article 14u, Besluit uitvoering Pensioenwet. "
        "A provider may work it out in another way."
    )
    return [Table(_("Risk"), ["", *(entry.name for entry in entries)], rows, note)] if entries else []


def _ahead(entry: Entry, fixed: Entry) -> Cell:
    """The cell with the age from which this contract has paid more in all than the fixed pension."""
    if entry.contract.kind == LEVEL:
        return Figure(None, Unit.AGE)
    versus = against_fixed(entry.outcome, fixed.outcome)
    return Figure(versus.ahead_from, Unit.AGE) if versus.ahead_from else _("ends behind")


def chance_below(comparison: Comparison) -> list[Chart]:
    """A chart of each variable pension's chance of being below the fixed one, by age."""
    if (fixed := fixed_entry(comparison)) is None:
        return []
    lines = [
        Line(
            entry.name,
            entry.outcome.birthdays.ages,
            against_fixed(entry.outcome, fixed.outcome).chance_below,
            entry.place,
        )
        for entry in _not_fixed(comparison)
    ]
    title = _("Chance of a lower pension than {name}", name=fixed.name)
    return [Chart(title, AGE, Axis(_("Chance"), Unit.SHARE, (0, 1)), lines)] if lines else []
