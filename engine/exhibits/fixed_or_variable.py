"""Fixed or variable? The first pension, the years after it, and the risk."""

from collections.abc import Iterator

import numpy as np

from engine.advice.fixed_or_variable import against_fixed, fixed_entry, outlook, outlook_ages
from engine.analysis.comparison import Comparison, Entry
from engine.base.text import Figure, Label, Text, Unit, _, in_a_row
from engine.contracts.contract import LEVEL
from engine.contracts.lifecycle import PaidOut
from engine.exhibits.headline import OUTLOOKS, WEATHER, Rounding, more_or_less
from engine.exhibits.income import before_the_headline
from engine.exhibits.over_time import AGE, over_time
from engine.exhibits.side_by_side import nothing_to_show, side_by_side, with_refused
from engine.exhibits.summary import risk_rows
from engine.exhibits.types import Axis, Board, BoardRow, Cell, Chart, Exhibit, Lead, Line, Row, Table, figures
from engine.life.income import VIEWS


def fixed_or_variable(comparison: Comparison, selected: int | None = None) -> list[Exhibit]:
    if instead := nothing_to_show(comparison):
        return instead
    fixed, others = fixed_entry(comparison), _not_fixed(comparison)
    rounding, notes = Rounding.of(*map(comparison.headline, comparison.entries)), before_the_headline(comparison)
    if fixed is None or not others:
        hint = _("To compare fixed with variable, add a contract of each kind under Contracts.")
        return [
            side_by_side(comparison, selected)[0],
            by_age(comparison, selected),
            *notes,
            hint,
            *over_time(comparison, selected=selected),
        ]
    entry = next((item for item in others if item.place == selected), others[0])
    first, second, *rest = _sentences(comparison, entry, fixed, rounding)
    course = over_time(comparison, selected=entry.place)
    return [
        Lead(in_a_row([first, second])),
        *([in_a_row(rest)] if rest else []),
        by_age(comparison, selected),
        *notes,
        *course,
    ]


def _not_fixed(comparison: Comparison) -> list[Entry]:
    return [entry for entry in comparison.entries if entry.contract.kind != LEVEL]


def _sentences(comparison: Comparison, entry: Entry, fixed: Entry, rounding: Rounding) -> Iterator[Text]:
    """They are about the age at which bad weather costs most, or else the last."""
    own, base = (np.vectorize(rounding)(outlook(comparison, item)) for item in (entry, fixed))
    lead, ages, versus = own - base, outlook_ages(comparison), against_fixed(entry.outcome, fixed.outcome)
    if lead[1, 0]:
        yield _(
            "{name} starts with {amount} than {other}.",
            name=entry.name,
            amount=more_or_less(lead[1, 0]),
            other=fixed.name,
        )
    else:
        yield _("{name} starts the same as {other}.", name=entry.name, other=fixed.name)
    if len(ages) > 1:
        worst = 1 + int(lead[0, 1:].argmin()) if lead[0, 1:].min() < 0 else -1
        yield _(
            "At age {age:age} it is expected to pay {expected}, and in bad weather {bad}.",
            age=ages[worst],
            expected=more_or_less(lead[1, worst]),
            bad=more_or_less(lead[0, worst]),
        )
    if (falls := entry.outcome.falls) and falls.size and falls.chance >= 0.05:
        yield _(
            "It falls in about {count:whole} of 10 years, by {size:share} on average.",
            count=max(1, round(10 * falls.chance)),
            size=max(falls.size, 0.01),
        )
    if versus.ahead_from == entry.outcome.life.first_age:
        yield _("Added up, it is expected to stay ahead.")
    elif versus.ahead_from:
        yield _("Added up, it is expected to be ahead from age {age:age}.", age=versus.ahead_from)
    else:
        yield _("Added up, it is expected to be behind from age {age:age}.", age=versus.behind_from)
    bearable, risk = comparison.case.preferences.bearable_loss, entry.outcome.risk_measure
    if bearable is not None and risk is not None and risk > bearable:
        yield _(
            "In bad weather it is {risk:share} lower than expected. You have said that you can bear {bearable:share}.",
            risk=risk,
            bearable=bearable,
        )


def by_age(comparison: Comparison, selected: int | None = None) -> Board:
    rounding, ages = Rounding.of(*map(comparison.headline, comparison.entries)), outlook_ages(comparison)

    def cells(entry: Entry, nominal: bool) -> list[Cell]:
        return [Figure(rounding(amount), Unit.MONTHLY) for amount in outlook(comparison, entry, nominal).T.flat]

    rows = {
        entry.place: BoardRow(entry.name, entry.place, entry.contract.kind, cells(entry, False), cells(entry, True))
        for entry in comparison.entries
    }
    title = _("{view}: a month in today's euros", view=VIEWS[comparison.case.income.view])
    note = in_a_row([_("Below an amount stands what is really paid in that year, when prices are higher."), WEATHER])
    header, groups = [label for label, _help in OUTLOOKS] * len(ages), [_("At age {age:age}", age=age) for age in ages]
    return Board(title, header, with_refused(comparison, rows), note, groups, selected=selected)


def risks(comparison: Comparison) -> list[Exhibit]:
    entries, fixed, bearable = comparison.entries, fixed_entry(comparison), comparison.case.preferences.bearable_loss
    rows = [*_quote_rows(comparison), Row(_("Risk")), *risk_rows([entry.outcome for entry in entries])]
    if bearable is not None:
        fits = [_("yes") if (entry.outcome.risk_measure or 0) <= bearable else _("no") for entry in entries]
        rows.append(Row(_("Within the {share:share} that you can bear", share=bearable), fits))
    if fixed is not None and _not_fixed(comparison):
        rows.append(
            Row(_("In all ahead of {name}, from age", name=fixed.name), [_ahead(item, fixed) for item in entries])
        )
    note = _(
        "The risk measure follows the words of article 14u, Besluit uitvoering Pensioenwet. Its formula was not seen."
    )
    if any("yearly_decline" in entry.outcome.projection.facts for entry in entries):
        note = in_a_row([note, _("A variable quote counts at full value. Enter its costs with the contract.")])
    header: list[Label] = ["", *(entry.name for entry in entries)]
    return [Table(_("Price and risk"), header, rows, note), *chance_below(comparison)] if entries else []


def _ahead(entry: Entry, fixed: Entry) -> Cell:
    if entry.contract.kind == LEVEL:
        return Figure(None, Unit.AGE)
    versus = against_fixed(entry.outcome, fixed.outcome)
    return Figure(versus.ahead_from, Unit.AGE) if versus.ahead_from else _("ends behind")


def _quote_rows(comparison: Comparison) -> Iterator[Row]:
    entries = comparison.entries
    quotes = [entry.contract.payout.whole_quote if isinstance(entry.contract, PaidOut) else None for entry in entries]
    if not any(quotes):
        return
    yield Row(_("The quotes"))
    yield figures(
        _("First pension a month, gross"), Unit.MONTHLY, (quote.pension if quote else None for quote in quotes)
    )
    yield figures(_("For a capital of"), Unit.EURO, (quote.capital if quote else None for quote in quotes))
    yield figures(
        _("Capital at retirement, expected"), Unit.EURO, (item.outcome.capital_at_retirement for item in entries)
    )
    for key in ("quote_worth", "yearly_decline"):
        facts = [entry.outcome.projection.facts.get(key) for entry in entries]
        if known := next(filter(None, facts), None):
            yield figures(known.label, known.unit, (fact.value if fact else None for fact in facts), known.help)


def chance_below(comparison: Comparison) -> list[Chart]:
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
