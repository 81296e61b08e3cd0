"""What will I have each month? From this scheme's pension to a net total."""

import numpy as np

from engine.analysis.comparison import Comparison, Entry
from engine.base.arrays import Array
from engine.base.exhibits import Exhibit, Row, Table, figures
from engine.base.statistics import around_the_median, fan
from engine.base.text import Figure, Label, Text, Unit, _, in_a_row
from engine.case.case import Case
from engine.case.household import finances_of, household_of, milestones_of
from engine.case.projection_basis import standard_basis
from engine.exhibits.headline import monthly_range
from engine.household.flows import Source
from engine.household.income import VIEWS
from engine.household.other_pension import OTHER_KINDS
from engine.life.calendar import MONTHS
from engine.life.participant import OLDEST

MOST_AGES = 7
BESIDES: dict[Source, Text] = {
    "aow": _("AOW"),
    "others": _("Other pensions"),
    "salary": _("Salary"),
    "partner": _("Partner's income"),
    "left_by_scheme": _("From the partner's pot"),
    "left_by_others": _("From the partner's other pensions"),
}


def income(comparison: Comparison, selected: int) -> list[Exhibit]:
    case, entries = comparison.case, sorted(comparison.entries, key=lambda entry: entry.place != selected)
    tables = (income_table(comparison, entry) for entry in entries)
    return [about_aow(case), *about_the_gap(case), *about_the_first_year(case), *_moved_pensions(case), *tables]


def about_aow(case: Case) -> Text:
    person, age = case.person, case.person.aow_age
    is_fixed = person.aow_age_certainty == "fixed"
    start = _("AOW starts at {age:age}.", age=age) if is_fixed else _("AOW is expected to start at {age:age}.", age=age)
    texts = [
        _("AOW has started.") if age <= case.calendar.age else start,
        _("Today it is {amount:monthly} gross a month.", amount=person.aow_amount),
    ]
    if growth := case.assumptions.real_wage_growth:
        texts.append(_("It follows wages, which change by {growth:change} a year beyond prices.", growth=growth))
    return case.rules.qualified(in_a_row(texts))


def about_the_gap(case: Case) -> list[Text]:
    gap = case.person.aow_gap(standard_basis(case))
    text = _(
        "Until age {age:age} this pension comes without AOW, for {months}. "
        "You bridge that time yourself, and tax is higher in it. Its AOW would be {missed:euro} gross.",
        age=case.person.aow_age,
        months=_("1 month") if gap.months == 1 else _("{months} months", months=gap.months),
        missed=gap.missed,
    )
    return [text] if gap.months else []


def before_the_headline(comparison: Comparison) -> list[Text]:
    """What the first screen's amounts do not show: a bridge's end, the time before AOW, or the year of the change."""
    case, entries, person = comparison.case, comparison.entries, comparison.case.person
    if not entries:
        return []
    basis, view = entries[0].outcome.basis, case.income.view
    start = basis.life.first_age
    if view == "scheme" and any(entry.outcome.basis.bridge for entry in entries):
        return [_("The first amounts include the bridge, which stops at age {age:age}.", age=person.aow_age)]
    if comparison.headline_age <= start:
        return []
    if not person.months_without_aow(basis.life):
        text = _(
            "At the start, in {year}, you can expect {amount} a month. That year has a tax of its own.",
            year=person.timeline.year_of(start),
            amount=_expected_range(comparison, start),
        )
        return [text]
    age = milestones_of(case, basis).age_to_show(start, view)
    if person.timeline.year_of(age) >= person.timeline.year_of(person.aow_age):
        age = start
    text = _(
        "Before AOW, at age {age:age}, the income is expected to be {amount} a month.",
        age=age,
        amount=_expected_range(comparison, age),
    )
    return [text]


def _expected_range(comparison: Comparison, age: float) -> Text | Figure:
    """The contracts' expected incomes at one age, from the lowest to the highest."""
    return monthly_range([finances_of(comparison.case, entry.outcome).expected_at(age) for entry in comparison.entries])


def about_the_first_year(case: Case) -> list[Text]:
    """A warning that the tax of the year of retirement is too low, where that year's other income is unknown."""
    basis, timeline = standard_basis(case), case.person.timeline
    start = basis.paid_from_age
    if (
        basis.has_known_pay
        or timeline.age_in_first_whole_year(start) == start
        or timeline.year_of(start) < case.calendar.day.year
    ):
        return []
    text = _(
        "No salary has been entered, so the tax of {year} counts no pay before the pension. With pay it is higher.",
        year=timeline.year_of(start),
    )
    return [text]


def _moved_pensions(case: Case) -> list[Text]:
    """What each other pension of both people comes to, where that is not the amount that was entered."""
    household, texts = household_of(case), []
    people = zip(household.people, household.bases(standard_basis(case)), strict=True)
    for before, after in ((item, item.as_taken(basis)) for own, basis in people for item in own.income.other_pensions):
        values = {"name": before.name or OTHER_KINDS[before.kind], "stated": before.amount, "taken": after.amount}
        if before.capital:
            text = _(
                "{name}: {capital:euro} buys about {taken:euro} a year. A provider's quote will differ.",
                capital=before.capital,
                **values,
            )
            texts.append(text)
        elif not (before.can_move and before.amount):
            continue
        elif after.start_age != before.start_age:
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
    finances, grid = finances_of(case, outcome, "net"), case.calendar.at(_ages(case, entry))
    parts, totals = finances.gross_at(grid), finances_of(case, outcome, "gross").income_at(grid)
    without_savings = finances.net_at(grid)
    gross, (low, net, high) = _whole_euros(fan(totals)[1]), fan(finances.with_savings(grid, without_savings))
    headings = [heading for heading in BESIDES if heading == "aow" or np.any(parts.get(heading, 0))]
    middle = around_the_median([parts[heading] for heading in headings], totals)
    besides = dict(zip(headings, map(_whole_euros, middle), strict=True))
    own = gross - sum(besides.values())
    if case.income.view == "scheme":  # what the first screen shows stays as it is, and another row takes the rounding
        own = _whole_euros(fan(totals)[1] - sum(middle))
        gross = own + sum(besides.values())
    savings = _whole_euros(net - fan(without_savings)[1])
    allowances = _whole_euros(around_the_median([finances.allowances_at(grid)], without_savings)[0])
    net = _whole_euros(net)

    def row(label: Text, amounts: Array) -> Row:
        return Row(label, [Figure(value, Unit.MONTHLY) for value in amounts.tolist()])

    kept = fan(finances.kept_of_an_extra_euro(grid))[1].tolist()
    rows = [
        row(VIEWS["scheme"], own),
        *(row(BESIDES[heading], amounts) for heading, amounts in besides.items()),
        row(VIEWS["gross"], gross),
        row(_("Tax and Zvw"), net - gross - savings - allowances),
        *([row(_("Allowances"), allowances)] if allowances.any() else []),
        *([row(_("From savings"), savings)] if savings.any() else []),
        row(_("Total, net: expected"), net),
        row(_("Total, net: bad weather"), low),
        row(_("Total, net: good weather"), high),
        figures(_("What you keep of an extra euro of pension"), Unit.SHARE, kept),
    ]
    title = _("{name}: income a month, in today's euros", name=entry.name)
    note = _(
        "Tax is by calendar year. It differs in a year in which work ends or AOW starts. "
        "Amounts include holiday allowance and the tax return, so a month's payment can differ."
    )
    about_parts = _(
        "The parts are those of the scenarios around the expected total, so they add up to it. "
        "A part can then differ a little from its own expected amount."
    )
    header: list[Label] = ["", *(_("At {age:age}", age=age) for age in grid.ages.tolist())]
    return Table(title, header, rows, in_a_row([note, about_parts]) if len(besides) > 1 else note)


def _ages(case: Case, entry: Entry) -> list[float]:
    """The columns' ages, as far as there is room: the start, AOW, the time before it, other changes, later years."""
    life, milestones = entry.outcome.life, milestones_of(case, entry.outcome.basis)
    with_aow, whole_year = (milestones.headline_age(view) for view in ("gross", "net"))
    changes = [*[life.step_age] * (life.later_share != 1), *milestones.changes]
    before_aow = milestones.age_to_show(life.first_age, "net")
    if case.income.needs and case.income.savings + case.income.invested:  # by the last month they may have run out
        before_aow = with_aow - case.calendar.period
    later = [whole_year, before_aow]
    later += [*(milestones.age_to_show(case.calendar.next_start(age), "net") for age in changes)]
    later += [int(with_aow) + 10, int(with_aow) + 20]
    wanted = dict.fromkeys([life.first_age, *(age for age in (with_aow, *later) if life.first_age < age <= OLDEST)])
    return sorted(list(wanted)[:MOST_AGES])


def _whole_euros(yearly: Array) -> Array:
    """Yearly amounts, rounded to whole euros a month."""
    return MONTHS * np.round(yearly.astype(float) / MONTHS)
