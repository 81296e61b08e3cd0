"""Fans by age: the expected path, within the band from pessimistic to optimistic."""

from collections.abc import Sequence
from typing import Literal

from engine.analysis.comparison import Comparison, Entry
from engine.base.arrays import Array
from engine.base.exhibits import Axis, Chart, Exhibit, Line, Mark, Row, Table
from engine.base.statistics import fan
from engine.base.text import Figure, Label, Unit, _
from engine.case.household import finances_of, milestones_of
from engine.exhibits.headline import OUTLOOKS, view_in_words
from engine.household.income import VIEWS

Subject = Literal["income", "nominal", "capital", "return_share"]
AGE = Axis(_("Age"), Unit.AGE)
BAND = _("The line is the expected path. The band runs from bad to good weather. It holds 9 of 10 futures.")
MOST_BANDS = 2


def fan_line(name: Label, x: Array, percentiles: Array, style: int, with_band: bool = True) -> Line:
    """A line for the median, with a band from the lowest percentile to the highest."""
    low, median, high = percentiles
    return Line(name, x[: len(median)], median, style, (low, high) if with_band else None)


def fan_axis(label: Label, unit: Unit, lines: Sequence[Line]) -> Axis:
    """The vertical axis for these fans. Amounts start at 0, and a band that runs away is cut off."""
    if not unit.is_money or not lines:
        return Axis(label, unit)
    median = max(float(line.y.max()) for line in lines)
    highest = max(float(line.y.max() if line.band is None else line.band[1].max()) for line in lines)
    lowest = min(0.0, *(float(line.y.min()) for line in lines))
    return Axis(label, unit, (lowest, 1.05 * max(min(highest, 2.6 * median), 120)))


def over_time(comparison: Comparison, subject: Subject = "income", selected: int | None = None) -> list[Exhibit]:
    """A chart of each contract's fan by age. With many contracts, only the selected one has its band."""
    case, view = comparison.case, comparison.case.income.view
    title, label, unit = {
        "income": (_("{view}, by age", view=view_in_words(case)), _("A month, in today's euros"), Unit.MONTHLY),
        "nominal": (_("{view}, by age", view=VIEWS["scheme"]), _("A month, in euros of that year"), Unit.MONTHLY),
        "capital": (_("Pension capital, by age"), _("In today's euros"), Unit.EURO),
        "return_share": (_("Share in equity, by age"), _("Return share"), Unit.SHARE),
    }[subject]
    lines, chosen = [], comparison.chosen(selected or 0)
    for entry in comparison.entries:
        with_band = len(comparison.entries) <= MOST_BANDS or entry is chosen
        lines.append(fan_line(entry.name, *_fan(comparison, entry, subject), entry.place, with_band))
    marks = []
    if subject == "income" and view != "scheme" and case.person.aow_age > max(case.retirement_age, case.calendar.age):
        marks = [Mark(_("AOW age"), case.person.aow_age)]
    note = BAND if any(line.band for line in lines) else _("Each line is the expected path.")
    return [Chart(title, AGE, fan_axis(label, unit, lines), lines, marks, note)]


def _fan(comparison: Comparison, entry: Entry, subject: Subject) -> tuple[Array, Array]:
    """The ages of one contract's fan, and the percentiles at those ages."""
    case, outcome = comparison.case, entry.outcome
    if subject in ("capital", "return_share"):
        return outcome.all_birthdays.ages, outcome.capital_fan if subject == "capital" else outcome.return_share_fan
    grid = milestones_of(case, outcome.basis).breakpoints(case.income.view)
    if subject == "nominal":
        return grid.ages, fan(outcome.pension_at(grid, nominal=True))
    return grid.ages, fan(finances_of(case, outcome).income_at(grid))


def by_age_table(comparison: Comparison, every: int = 1) -> Table:
    case, rows = comparison.case, list[Row]()
    fans = [finances_of(case, entry.outcome).fan_by_birthday() for entry in comparison.entries]
    ages: list[float] = comparison.entries[0].outcome.birthdays.ages[::every].tolist() if fans else []
    for level, (label, help) in enumerate(OUTLOOKS):
        rows.append(Row(label, help=help))
        for index, age in enumerate(ages):
            rows.append(
                Row(
                    _("{value}", value=Figure(age, Unit.AGE)),
                    [Figure(float(item[level, index * every]), Unit.MONTHLY) for item in fans],
                )
            )
    title = _("{view}: a month by age, in today's euros", view=view_in_words(case))
    return Table(title, [_("Age"), *(entry.name for entry in comparison.entries)], rows)
