"""Fixed or variable? The first pension, the years after it, and the risk."""

from collections.abc import Iterator

import numpy as np

from engine.advice.fixed_or_variable import against_fixed, fixed_entry, outlook, outlook_ages
from engine.analysis.comparison import Comparison, Entry
from engine.base.text import Figure, Label, Text, Unit, _, as_shown, in_a_row
from engine.contracts.contract import LEVEL
from engine.contracts.lifecycle import PaidOut
from engine.exhibits.headline import OUTLOOKS, more_or_less
from engine.exhibits.over_time import AGE
from engine.exhibits.summary import risk_rows
from engine.exhibits.types import Axis, Cell, Chart, Exhibit, Line, Row, Table, figures
from engine.life.income import VIEWS

MOST_SENTENCES = 2


def fixed_or_variable(comparison: Comparison) -> list[Exhibit]:
    """The cards above it have today's euros."""
    return [*answer(comparison), outlook_table(comparison, with_real=False), *risks(comparison)]


def answer(comparison: Comparison) -> list[Text]:
    fixed, others = fixed_entry(comparison), _not_fixed(comparison)
    if fixed is None or not others:
        return [_("To compare fixed with variable, add a contract of each kind under Contracts.")]
    return [in_a_row(_sentences(comparison, entry, fixed)) for entry in others[:MOST_SENTENCES]]


def _not_fixed(comparison: Comparison) -> list[Entry]:
    return [entry for entry in comparison.entries if entry.contract.kind != LEVEL]


def _sentences(comparison: Comparison, entry: Entry, fixed: Entry) -> Iterator[Text]:
    own, base = (np.vectorize(as_shown)(outlook(comparison, item)) for item in (entry, fixed))
    lead, ages, versus = own - base, outlook_ages(comparison), against_fixed(entry.outcome, fixed.outcome)
    yield (
        _(
            "{name} starts with {amount} than {other}.",
            name=entry.name,
            amount=more_or_less(lead[1, 0]),
            other=fixed.name,
        )
        if lead[1, 0]
        else _("{name} starts the same as {other}.", name=entry.name, other=fixed.name)
    )
    if len(ages) > 1:
        yield _(
            "At age {age:age} it is expected to pay {expected}, and in bad weather {bad}.",
            age=ages[-1],
            expected=more_or_less(lead[1, -1]),
            bad=more_or_less(lead[0, -1]),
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
            "Its risk of {risk:share} is more than the {bearable:share} that you can bear.",
            risk=risk,
            bearable=bearable,
        )


def outlook_table(comparison: Comparison, with_real: bool = True) -> Table:
    entries, rows, view = comparison.entries, list[Row](), VIEWS[comparison.case.income.view]
    amounts = [(outlook(comparison, entry), outlook(comparison, entry, nominal=True)) for entry in entries]
    for index, age in enumerate(outlook_ages(comparison)):
        rows.append(Row(_("At age {age:age}", age=age)))
        for level, (label, help) in enumerate(OUTLOOKS):
            pairs = [(float(real[level, index]), float(nominal[level, index])) for real, nominal in amounts]
            cells: list[Cell] = [
                _("{real:monthly} ({nominal:monthly})", real=real, nominal=nominal)
                if with_real
                else Figure(nominal, Unit.MONTHLY)
                for real, nominal in pairs
            ]
            rows.append(Row(label, cells, help))
    title = _("{view}: a month in the euros of that year", view=view)
    if with_real:
        title = _("{view}: a month in today's euros (and in the euros of that year)", view=view)
    return Table(title, ["", *(entry.name for entry in entries)], rows)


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
    return [Table(_("Price and risk"), header, rows, note), *_chance_below(comparison, fixed)] if entries else []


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


def _chance_below(comparison: Comparison, fixed: Entry | None) -> list[Chart]:
    if fixed is None:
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
