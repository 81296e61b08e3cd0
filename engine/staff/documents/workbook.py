"""The employer's workbook: a row for each employee under the list's own numbers, and the study's tables unrounded."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from engine.base.exhibits import Cell, Row, Table
from engine.base.text import Exact, Figure, Text, Unit, Wording, _, in_a_row
from engine.exhibits.headline import OUTLOOKS
from engine.files.export import write_rows
from engine.staff.documents import compensation, costs, effects, paper
from engine.staff.each_person import row_notes
from engine.staff.payroll import payroll_of
from engine.staff.routes import Route
from engine.staff.study import Member, Study

IN_CENTS = costs.Shown(step=0.01)
Column = tuple[Text, Callable[[Member], Cell]]


def write_workbook(path: Path, study: Study, wording: Wording) -> None:
    columns = list(_columns(study))
    rows = ([cell(member) for _heading, cell in columns] for member in study.members)
    tables = [
        replace(costs.routes_table(study, IN_CENTS), title=_("Routes")),
        replace(costs.years_table(study, IN_CENTS, count=None), title=_("The cost by year")),
        effects.birth_year_table(study),
        compensation.steps_table(study),
        replace(paper.assumptions_table(study), title=_("Assumptions")),
        Table(_("Good to know"), [""], [Row(text) for text in _remarks(study)]),
    ]
    write_rows(path, wording.say(_("Employees")), [[heading for heading, _cell in columns], *rows], wording, tables)


def _remarks(study: Study) -> Iterator[Text]:
    yield costs.counted(study)
    yield from study.list.refusals
    yield from study.without_effect
    yield from costs.about_the_rate(study)
    yield compensation.about_compensation(study)
    yield from costs.about_the_budget(study, IN_CENTS)
    yield _("Pensions are gross, a month in today's euros, on average over the retirement.")
    yield effects.NOT_AS_SALARY
    for passage in costs.legal_passages(study):
        yield _("{name}: {text}", name=passage.title, text=passage.text)
    yield from study.warnings
    yield from study.list.file.warnings


def _columns(study: Study) -> Iterator[Column]:
    present = study.list.present

    def given(field: str, unit: Unit) -> Callable[[Member], Cell]:
        return lambda member: Figure(getattr(present.participants[member.place], field), unit)

    yield _("Staff number"), lambda member: member.person.number
    yield _("Name"), lambda member: member.person.name
    yield _("Row in the list"), lambda member: Figure(member.person.row, Unit.WHOLE)
    yield _("Age"), lambda member: Figure(member.age, Unit.YEARS)
    yield _("Full-time salary a year"), given("salary", Unit.EURO)
    yield _("Working time"), given("part_time", Unit.PERCENT)
    yield _("Pension capital now"), given("capital", Unit.EURO)
    if present.values_of("accrued_pension").any():
        yield _("Pension built up, a year"), given("accrued_pension", Unit.EURO)
    yield from _premium_columns(study)
    yield from _pension_columns(_("Old scheme"), "old")
    for route in effects.pension_routes(study):
        yield from _effect_columns(study, route)
    yield _("Remarks"), lambda member: in_a_row(notes) if (notes := row_notes(member.person)) else None


def _premium_columns(study: Study) -> Iterator[Column]:
    """The pension base and the premium today in each scheme, and the compensation."""
    costing = study.costing
    ladder_ages = study.case.valuation_date.year - study.list.present.birth_years

    def column(name: Text, text: Text, values: list[float], unit: Unit) -> Column:
        kind = Exact if unit.is_percentage else Figure
        return _("{name}: {text}", name=name, text=text), lambda member: kind(values[member.place], unit)

    for name, scheme in ((_("Old scheme"), costing.old), (_("New scheme"), costing.new)):
        bases = payroll_of(costing.horizon, scheme).bases_today
        rates = scheme.rates_at(ladder_ages)
        yield column(name, _("pension base"), bases.tolist(), Unit.EURO)
        yield column(name, _("premium now"), rates.tolist(), Unit.RATE)
        yield column(name, _("premium a year"), (rates * bases).tolist(), Unit.EURO)
    new_bases = costing.bases_today
    yield _("Compensation"), lambda member: Exact(member.effect.rate, Unit.RATE)
    yield _("Compensation a year"), lambda member: Figure(member.effect.rate * new_bases[member.place], Unit.EURO)


def _pension_columns(name: Text, route: Route) -> Iterator[Column]:
    def column(level: int) -> Column:
        heading = _("{name}: pension a month ({weather})", name=name, weather=OUTLOOKS[level][0])
        return heading, lambda member: Figure(member.side(route).pension.percentiles[level], Unit.MONTHLY)

    return map(column, range(len(OUTLOOKS)))


def _effect_columns(study: Study, route: Route) -> Iterator[Column]:
    name = effects.WITH_AND_WITHOUT[route]
    yield from _pension_columns(name, route)
    yield (
        _("{name}: change in the expected pension", name=name),
        lambda member: Figure(member.gain(route), Unit.MONTHLY_CHANGE),
    )
    worth = _("{name}: change in the market value", name=name)
    if study.schemes.has_gross_profit:
        worth = _("{name}: change in the premium value", name=name)
    yield worth, lambda member: Figure(member.value_gain(route), Unit.EURO)
