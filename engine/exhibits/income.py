"""What will I have each month? From this scheme's pension to a net total."""

import numpy as np

from engine.analysis.comparison import Comparison, Entry
from engine.blocks import Array
from engine.exhibit import Exhibit, Row, Table
from engine.life.income import VIEWS, aow_age
from engine.statistics import fan
from engine.text import Figure, Text, Unit, _


def income(comparison: Comparison, selected: int) -> list[Exhibit]:
    entries = sorted(comparison.entries, key=lambda entry: entry.place != selected)
    return [*about_aow(comparison), *(income_table(comparison, entry) for entry in entries)]


def about_aow(comparison: Comparison) -> list[Text]:
    case, household = comparison.case, comparison.case.household
    years, months = divmod(household.aow_months, 12)
    age = (
        _("{years} years and {months} months", years=years, months=months)
        if months
        else _("{years} years", years=years)
    )
    is_fixed = case.income.aow_age is not None or aow_age(case.participant.birth_date)[1] == "fixed"
    start = _("AOW starts at {age}.", age=age) if is_fixed else _("AOW is expected to start at {age}.", age=age)
    texts = [_("{start} Today it is {amount:monthly} gross a month.", start=start, amount=household.aow_amount)]
    gap = household.aow_months - 12 * max(case.age, case.participant.retirement_age)
    if gap > 0:
        text = _(
            "For the first {gap} months of this pension there is no AOW yet. That is {missed:euro} gross less in all, "
            "and tax is higher until then.",
            gap=gap,
            missed=household.aow_amount * gap / 12,
        )
        texts.append(text)
    return texts


def income_table(comparison: Comparison, entry: Entry) -> Table:
    household, outcome, market = comparison.case.household, entry.outcome, entry.outcome.setting.market
    first, with_aow = int(outcome.ages[0]), max(int(outcome.ages[0]), household.first_whole_aow_age)
    ages = np.array([age for age in sorted({first, with_aow, with_aow + 10, with_aow + 20}) if age in outcome.ages])
    years, pension = outcome.years[ages - first], outcome.real_pension[ages - first]
    other = household.other_pensions(market, years)
    gross, net = (household.total(pension, market, years, view) for view in ("gross", "net"))

    def row(label: Text, amounts: Array, level: int = 1) -> Row:
        return Row(label, [Figure(value, Unit.MONTHLY) for value in fan(amounts)[level].tolist()])

    rows = [
        row(VIEWS["scheme"], pension),
        row(_("AOW"), household.aow_paid(market, years)),
        *([row(_("Other pensions"), other)] if household.income.other_pensions else []),
        row(VIEWS["gross"], gross),
        row(_("Tax and Zvw"), net - gross),
        row(_("Total, net: expected"), net),
        row(_("Total, net: pessimistic"), net, 0),
        row(_("Total, net: optimistic"), net, 2),
    ]
    title = _("{name}: income a month, in today's euros", name=entry.name)
    return Table(title, ["", *(_("At {age}", age=age) for age in ages.tolist())], rows)
