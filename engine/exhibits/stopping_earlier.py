"""Can I stop earlier? One picture of the net income, and the possible dates side by side."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from engine.advice.plan import NEGLIGIBLE
from engine.advice.stopping_earlier import (
    Date,
    NetIncome,
    age_for_life,
    net_income,
    possible_dates,
    savings_left,
    settled_age,
)
from engine.analysis.comparison import Comparison, Entry
from engine.base.blocks import Array
from engine.base.exhibits import Axis, Cell, Chart, Exhibit, Lead, Line, Mark, Offer, Row, Table
from engine.base.text import Figure, Label, Text, Unit, _, as_shown, in_a_row
from engine.case.case import Case
from engine.case.household import finances_of
from engine.exhibits.headline import monthly_range, more_or_less
from engine.exhibits.over_time import AGE
from engine.exhibits.side_by_side import nothing_to_show
from engine.life.calendar import TIME_TOLERANCE

SOURCES: dict[str, tuple[Label, int]] = {
    "others": (_("Other pensions"), -3),
    "aow": (_("AOW"), -4),
    "bridge": (_("Bridge"), -5),
    "savings": (_("Savings"), -6),
}


def stopping_earlier(comparison: Comparison, selected: int) -> list[Exhibit]:
    case, entry = comparison.case, comparison.chosen(selected)
    if entry is None or nothing_to_show(comparison):
        return nothing_to_show(comparison)
    income, dates = (
        net_income(case, entry.outcome),
        possible_dates(case, entry.contract) if case.can_still_choose else [],
    )
    first, second, *rest = (*_answer(case, entry, income), *_price(entry, dates))
    table = [_dates_table(case, entry, dates)] if dates else []
    return [Lead(in_a_row([first, second])), in_a_row(rest), _picture(case, entry, income), *table, *_offers(case)]


def _price(entry: Entry, dates: list[Date]) -> Iterator[Text]:
    """The sentence on what working until the last of the dates, that of AOW, adds to the chosen one."""
    for chosen in (date for date in dates[:-1] if date.age == entry.outcome.life.first_age):
        more = as_shown(dates[-1].expected) - as_shown(chosen.expected)
        yield _(
            "Working until {age:age} gives {amount} a month for life.", age=dates[-1].age, amount=more_or_less(more)
        )


def _answer(case: Case, entry: Entry, income: NetIncome) -> Iterator[Text]:
    settled, needs, start = settled_age(case), case.income.needs or 0.0, income.ages[0]
    early, for_life = income.ages < settled - TIME_TOLERANCE, age_for_life(case)
    expected, bad = (float(np.interp(for_life, income.ages, item)) for item in (income.expected, income.pessimistic))
    short, short_if_bad = (
        _shortfall(income.ages, needs - amounts) for amounts in (income.expected, income.pessimistic)
    )
    if not needs:
        yield _("You stop at age {age:age}, with {name}.", age=start, name=entry.name)
    elif short:
        yield _(
            "Stopping at {age:age} is expected to give less than the {needs:monthly} that you need.",
            age=start,
            needs=needs,
        )
        yield _("You are short {shortfall}.", shortfall=short)
    else:
        yield _("Stopping at {age:age} is expected to cover the {needs:monthly} that you need.", age=start, needs=needs)
    if early.any():
        yield _(
            "Until age {age:age} you can expect {amount} net a month.",
            age=settled,
            amount=monthly_range(income.expected[early]),
        )
        if "savings" in income.sources:
            if left := round(savings_left(finances_of(case, entry.outcome), settled), -2):
                yield _("That counts on your savings. About {left:euro} of them is then left.", left=left)
            else:
                yield _("That uses up your savings.")
        yield _(
            "At age {age:age} that is {amount:monthly}, and in bad weather {bad:monthly}.",
            age=for_life,
            amount=expected,
            bad=bad,
        )
    else:
        yield _("You can expect {amount:monthly} net a month.", amount=expected)
    yield _(
        "At age {age:age} that is {amount:monthly}, and in bad weather {bad:monthly}.",
        age=income.ages[-1],
        amount=income.expected[-1],
        bad=income.pessimistic[-1],
    )
    if short_if_bad and not short:
        yield _("In bad weather you are short {shortfall}.", shortfall=short_if_bad)
    elif short_if_bad != short:
        yield _(
            "In bad weather the shortfall is up to {amount:monthly} a month.", amount=needs - income.pessimistic.min()
        )


def _shortfall(ages: Array, lacking: Array) -> Text | None:
    """The first two spells of a shortfall in words, or `None` if there is none."""
    edges = np.flatnonzero(np.diff(lacking > NEGLIGIBLE, prepend=False, append=False)).reshape(-1, 2)
    spells = [
        _(
            "up to {amount:monthly} a month from age {first:age} to {last:age}",
            amount=lacking[start:end].max(),
            first=ages[start],
            last=ages[min(end, len(ages) - 1)],
        )
        for start, end in edges[:2]
    ]
    return _("{value}", value=spells) if spells else None


def _picture(case: Case, entry: Entry, income: NetIncome) -> Chart:
    ages, floor, lines = income.ages, np.zeros(len(income.ages)), []
    for key, amounts in income.sources.items():
        name, style = SOURCES.get(key, (_("This scheme"), entry.place))
        lines.append(Line(name, ages, amounts, style, (floor, floor + amounts), filled=True))
        floor = floor + amounts
    lines.append(Line(_("In bad weather"), ages, income.pessimistic, -1, faint=True))
    if needs := case.income.needs:
        lines.append(Line(_("What you need"), ages, np.full(len(ages), needs), -1))
    marks = [Mark(_("AOW age"), case.person.aow_age)] if case.person.aow_age > ages[0] else []
    y = Axis(_("Net a month"), Unit.MONTHLY, (0, 1.15 * max(float(floor.max()), needs or 0, 1200)))
    note = case.rules.qualified(
        _("Each calendar year's tax is shared among its months and sources. A partner's income is left out.")
    )
    return Chart(_("{name}: expected net income, in today's euros", name=entry.name), AGE, y, lines, marks, note)


def _dates_table(case: Case, entry: Entry, dates: list[Date]) -> Table:
    settled, needs = settled_age(case), case.income.needs
    shows_savings = bool(needs) and any(date.savings_left >= 1 for date in dates)
    costs = [
        (as_shown(late.expected) - as_shown(early.expected)) / (late.age - early.age) for early, late in pairwise(dates)
    ]
    rows = [
        Row(
            _("{age:age}", age=date.age),
            _cells(date, cost, needs, shows_savings),
            marked=date.age == entry.outcome.life.first_age,
        )
        for date, cost in zip(dates, [*costs, None], strict=False)
    ]
    header = [
        _("Stop at"),
        _("Lowest until {age:age}", age=settled),
        _("At {age:age}", age=age_for_life(case)),
        _("In bad weather"),
        _("A year later adds, for life"),
    ]
    if shows_savings:
        header.append(_("Savings left"))
    if needs:
        header.append(_("Enough until then"))
    note = _("The star marks the chosen date. The others have the same choices, and spend savings no faster.")
    if needs:
        note = _("The star marks the chosen date. The others have the same choices. Savings fill what is short.")
    return Table(_("The possible dates: expected net income a month, in today's euros"), header, rows, note)


def _cells(date: Date, cost: float | None, needs: float | None, shows_savings: bool) -> list[Cell]:
    cells: list[Cell] = [
        Figure(amount, Unit.MONTHLY) for amount in (date.lowest_before, date.expected, date.pessimistic, cost)
    ]
    if shows_savings:
        cells.append(Figure(round(date.savings_left, -2), Unit.EURO))
    lowest = min(date.expected, date.expected if date.lowest_before is None else date.lowest_before)
    return [*cells, _("yes") if as_shown(lowest) >= as_shown(needs) else _("no")] if needs else cells


def _offers(case: Case) -> list[Offer]:
    first = max(case.retirement_age, case.calendar.age)
    changes = {
        ("income", "other_pensions", index, "with_retirement"): True
        for index, item in enumerate(case.income.other_pensions)
        if item.start_age > first and not item.with_retirement
    }
    return [Offer(_("Start the other pensions on that date too"), dict(changes.items()))] if changes else []
