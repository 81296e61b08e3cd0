"""What will I have each month? From this scheme's pension to a net total."""

import numpy as np

from engine.analysis.comparison import Comparison, Entry
from engine.base.blocks import Array
from engine.base.exhibits import Exhibit, Row, Table
from engine.base.statistics import around_the_median, fan, spread
from engine.base.text import Figure, Label, Text, Unit, _, as_shown, in_a_row
from engine.case.case import Case
from engine.case.projection_basis import life_of, standard_basis
from engine.household.income import VIEWS
from engine.life.calendar import MONTHS
from engine.life.participant import OLDEST

MOST_AGES = 6


def income(comparison: Comparison, selected: int) -> list[Exhibit]:
    case, entries = comparison.case, sorted(comparison.entries, key=lambda entry: entry.place != selected)
    tables = (income_table(comparison, entry) for entry in entries)
    return [about_aow(case), *about_the_gap(case), *_moved_pensions(case), *tables]


def about_aow(case: Case) -> Text:
    household, age = case.household, case.household.aow_age
    is_fixed = household.aow_age_certainty == "fixed"
    start = _("AOW starts at {age:age}.", age=age) if is_fixed else _("AOW is expected to start at {age:age}.", age=age)
    texts = [
        _("AOW has started.") if age <= case.calendar.age else start,
        _("Today it is {amount:monthly} gross a month.", amount=household.aow_amount),
    ]
    if growth := case.assumptions.real_wage_growth:
        texts.append(_("It follows wages, which change by {growth:change} a year beyond prices.", growth=growth))
    return case.rules.qualified(in_a_row(texts))


def about_the_gap(case: Case) -> list[Text]:
    gap = case.household.aow_gap(standard_basis(case))
    text = _(
        "Until age {age:age} this pension comes without AOW, for {months}. "
        "That is {missed:euro} gross less in all, and tax is higher until then.",
        age=case.household.aow_age,
        months=_("1 month") if gap.months == 1 else _("{months} months", months=gap.months),
        missed=gap.missed,
    )
    return [text] if gap.months else []


def before_the_headline(comparison: Comparison) -> list[Text]:
    """The first screen shows a total once AOW has begun, which must not hide the months before it."""
    case, entries = comparison.case, comparison.entries
    start = life_of(case).first_age
    if case.income.view == "scheme" and any(entry.outcome.basis.bridge for entry in entries):
        return [_("The first amounts include the bridge, which stops at age {age:age}.", age=case.household.aow_age)]
    if not entries or comparison.headline_age <= start:
        return []
    moment, view = case.calendar.at(start), case.income.view
    amounts = [spread(entry.outcome.income_at(moment, case.household, view)[0]).p50 for entry in entries]
    low, high = (Figure(as_shown(amount), Unit.MONTHLY) for amount in (min(amounts), max(amounts)))
    text = _(
        "Before AOW, at age {age:age}, the income is expected to be {amount} a month.",
        age=start,
        amount=low if low == high else _("{low} to {high}", low=low, high=high),
    )
    return [text]


def _moved_pensions(case: Case) -> list[Text]:
    stated, texts = [item for item in case.income.other_pensions if item.amount], []
    for before, after in zip(stated, case.household.pensions(standard_basis(case)), strict=True):
        values = {"name": before.name or _("Other pensions"), "stated": before.amount, "taken": after.amount}
        if after.start_age != before.start_age:
            text = _(
                "{name}: {stated:euro} a year from age {own:age} becomes {taken:euro} from age {age:age}. "
                "The provider's own figure may differ.",
                own=before.start_age,
                age=after.start_age,
                **values,
            )
            texts.append(text)
        elif after != before:
            texts.append(_("{name}: stopping work early builds up {taken:euro} a year, not {stated:euro}.", **values))
    return texts


def income_table(comparison: Comparison, entry: Entry) -> Table:
    case, outcome = comparison.case, entry.outcome
    household, grid = case.household, case.calendar.at(_ages(case, entry))
    totals = outcome.income_at(grid, household, "gross")
    gross, (low, net, high) = fan(totals)[1], fan(outcome.income_at(grid, household, "net"))
    aow = household.aow_paid(outcome.basis.market, grid)[:, 0]
    other = around_the_median(household.other_pensions(outcome.basis, grid), totals)
    own, gross, aow, other, net = (_whole_euros(amounts) for amounts in (gross - aow - other, gross, aow, other, net))
    if case.income.view == "scheme":  # what the first screen shows stays as it is, and another row takes the rounding
        gross = own + aow + other
    own, savings = gross - aow - other, _whole_euros(household.from_savings(outcome.life, grid)[:, 0])

    def row(label: Text, amounts: Array) -> Row:
        return Row(label, [Figure(value, Unit.MONTHLY) for value in amounts.tolist()])

    rows = [
        row(VIEWS["scheme"], own),
        row(_("AOW"), aow),
        *([row(_("Other pensions"), other)] if case.income.other_pensions else []),
        row(VIEWS["gross"], gross),
        row(_("Tax and Zvw"), net - gross - savings),
        *([row(_("From savings"), savings)] if savings.any() else []),
        row(_("Total, net: expected"), net),
        row(_("Total, net: bad weather"), low),
        row(_("Total, net: good weather"), high),
    ]
    title = _("{name}: income a month, in today's euros", name=entry.name)
    note = _(
        "The parts are those of the scenarios around the expected total, so they add up to it. "
        "A part can then differ a little from its own expected amount."
    )
    header: list[Label] = ["", *(_("At {age:age}", age=age) for age in grid.ages.tolist())]
    return Table(title, header, rows, note if case.income.other_pensions else None)


def _ages(case: Case, entry: Entry) -> list[float]:
    """The start and the first with AOW, then other changes, then ten and twenty years on, as far as there is room."""
    life, household = entry.outcome.life, case.household
    with_aow = household.headline_age(life, "gross")
    changes = [*[life.step_age] * (life.later_share != 1), *household.changes(entry.outcome.basis)]
    later = [*map(case.calendar.next_start, changes), int(with_aow) + 10, int(with_aow) + 20]
    wanted = dict.fromkeys([life.first_age, *(age for age in (with_aow, *later) if life.first_age < age <= OLDEST)])
    return sorted(list(wanted)[:MOST_AGES])


def _whole_euros(yearly: Array) -> Array:
    """A month."""
    return MONTHS * np.round(yearly.astype(float) / MONTHS)
