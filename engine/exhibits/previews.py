"""What was read from a file, shown before it is used."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from engine.analysis.file_content import Content, summary_of
from engine.base.exhibits import Axis, Cell, Chart, Exhibit, Line, Row, Table
from engine.base.inputs import along
from engine.base.text import Exact, Figure, Label, Text, Unit, _
from engine.case.case import Case
from engine.case.economies import ScenarioFile
from engine.case.linked import MortalityFile
from engine.contracts.mechanisms.conversion import Conversion
from engine.economy.curves import ZeroCurve
from engine.exhibits import economy
from engine.files.by_age.glide_path import GlidePath, GlidePathFile
from engine.files.by_age.ladder import Ladder, LadderFile
from engine.files.economy.zero_curve import CurveFile
from engine.files.overview.download import Overview
from engine.files.people.people_file import CONVERTED, PARTNER, PeopleFile
from engine.life.ladder import on_ladder
from engine.life.mortality import MortalityTable
from engine.life.participant import OLDEST, Choices, Participant

SHOWN_PEOPLE, SHOWN_WARNINGS = 10, 20
DRAWN_AGES = (20, 70)  # and further, where a table goes further


def of_content(content: Content, year: int) -> list[Exhibit]:
    """The preview of what was read from a file, of whatever kind."""
    if isinstance(content, PeopleFile):
        return people(content)
    if isinstance(content, CurveFile):
        return [*content.warnings, *(exhibit for item in content.curves for exhibit in curve(item))]
    if isinstance(content, GlidePathFile):
        return [*content.warnings, *glide_paths(content.paths)]
    if isinstance(content, LadderFile):
        return [*content.warnings, *ladder(content.only_ladder)]
    if isinstance(content, Overview):
        return overview(content)
    return described(content, year)


def described(content: MortalityFile | ScenarioFile | Case, year: int) -> list[Exhibit]:
    """The preview of a mortality file, a scenario file or a case: its summary and key figures."""
    summary = summary_of(content)
    exhibits: list[Exhibit] = [*summary.warnings, summary.description]
    if isinstance(content, ScenarioFile):
        exhibits += [economy.key_statistics(content.scenario_set()), economy.start_curve(content.scenario_set())]
    return exhibits + (_mortality(content.table(), year) if isinstance(content, MortalityFile) else [])


def _mortality(table: MortalityTable, year: int) -> list[Exhibit]:
    rows = [
        Row(_("At {age}", age=age), [Figure(years, Unit.NUMBER) for years in table.life_expectancy(age, year)])
        for age in (25, 45, 65, 85)
    ]
    ages = np.arange(65, 111)
    line = Line(table.name, ages, table.survival(year - 65, 65, ages), -1)
    return [
        Table(_("Years still to live, in {year}", year=year), ["", _("Men"), _("Women")], rows),
        Chart(_("Chance of being alive, from age 65"), Axis(_("Age"), Unit.YEARS), Axis("", Unit.SHARE), [line]),
    ]


def curve(read: ZeroCurve) -> list[Exhibit]:
    rows = [Row(f"{maturity:g}", [Exact(rate, Unit.RATE)]) for maturity, rate in read.points]
    return [economy.curves([read]), Table(read.name, [_("Maturity in years"), _("Zero rate")], rows)]


def glide_paths(paths: Sequence[GlidePath]) -> list[Exhibit]:
    """A chart and a table of these glide paths as contracts follow them: level before and after their points."""
    ages, lines = sorted({age for path in paths for age, _share in path.return_share}), []
    drawn = np.unique([*DRAWN_AGES, *ages])
    for place, path in enumerate(paths):
        own, shares = np.array(path.return_share, dtype=float).T
        style = place if len(paths) > 1 else -1
        lines.append(Line(path.name, drawn, along(path.return_share, drawn), style, dots=(own, shares)))
    share, top = _("Share in equity"), max(1.0, *(float(line.y.max()) for line in lines)) + 0.05
    rows = [
        Row(
            _("{age:age}", age=age),
            [Exact(round(float(along(path.return_share, age)), 4), Unit.SHARE) for path in paths],
        )
        for age in ages
    ]
    if len(rows) > 1:
        rows[0] = replace(rows[0], label=_("{age:age} and younger", age=ages[0]))
        rows[-1] = replace(rows[-1], label=_("{age:age} and older", age=ages[-1]))
    chart = Chart(share, Axis(_("Age"), Unit.YEARS), Axis("", Unit.SHARE, (0, top)), lines)
    return [chart, Table(share, [_("Age"), *(path.name for path in paths)], rows)]


def ladder(read: Ladder) -> list[Exhibit]:
    """A chart and a table of a premium ladder."""
    starts = [age for age, _rate in read.steps if age]
    edges = np.unique([min(DRAWN_AGES[0], *starts, OLDEST) - 2, *starts, max(DRAWN_AGES[1], *starts, 0) + 2])
    line = Line(read.name, np.repeat(edges, 2)[1:-1], np.repeat(on_ladder(read.steps, edges[:-1]), 2), -1)
    rows = [Row(f"{age:g}" if age else _("the start"), [Exact(rate, Unit.RATE)]) for age, rate in read.steps]
    rates = Axis("", Unit.SHARE, (0, float(line.y.max()) + 0.02))
    chart = Chart(_("Premium"), Axis(_("Age"), Unit.YEARS), rates, [line])
    return [chart, Table(read.name, [_("From age"), _("Premium")], rows)]


def overview(read: Overview) -> list[Exhibit]:
    """The tables of a downloaded pension overview: pensions, partner's pensions and AOW."""
    aow = [
        Row(_("AOW, single"), [Figure(read.aow_single, Unit.EURO)]),
        Row(_("AOW, with a partner"), [Figure(read.aow_partnered, Unit.EURO)]),
        Row(_("AOW age"), [Figure(read.aow_age, Unit.AGE)]),
    ]
    pensions = [
        Row(
            _("{name} (indicative)", name=provider.name) if provider.indicative else provider.name,
            [
                Figure(step.amount, Unit.EURO),
                Figure(step.accrued, Unit.EURO),
                Figure(step.start_age, Unit.AGE) if step.start_age else _("in payment"),
                Figure(step.end_age, Unit.AGE) if step.end_age else _("for life"),
                _value(provider.as_of, None),
            ],
        )
        for provider in read.providers
        for step in provider.steps
        if step.amount or step.accrued
    ]
    for_partner = [
        Row(
            item.name,
            [
                Figure(item.before, Unit.EURO),
                Figure(item.after, Unit.EURO),
                Figure(item.start_age, Unit.AGE) if item.start_age else _("at once"),
                Figure(item.end_age, Unit.AGE) if item.end_age else _("for life"),
            ],
        )
        for item in read.partner_pensions
    ]
    after_a_death = [
        _("Provider"),
        _("Death before retirement"),
        _("Death in retirement"),
        _("Starts at age"),
        _("Ends at age"),
    ]
    dated = _("Downloaded on {day}.", day=read.day) if read.day else _("The download does not say when it was made.")
    header = [_("Provider"), _("To be reached"), _("Built up so far"), _("Starts at age"), _("Ends at age")]
    return [
        *([] if read.is_old else [dated]),
        *read.warnings,
        Table(_("Pensions, gross a year"), [*header, _("Figures of")], pensions),
        *([Table(_("For the partner, gross a year"), after_a_death, for_partner)] if for_partner else []),
        Table(_("AOW as it was then; not taken over") if read.is_old else _("AOW, gross a year"), ["", ""], aow),
    ]


def people(file: PeopleFile) -> list[Exhibit]:
    """The preview of a list of participants: its warnings, its first rows, and the rows that are refused."""
    abouts = {
        name: (Choices if name == PARTNER else Participant).about(name)
        for name in file.fields
        if name == PARTNER or name in Participant.model_fields
    }
    abouts |= {CONVERTED: Conversion.about("capital")} if CONVERTED in file.fields else {}
    shown, rows = {name: about for name, about in abouts.items() if about and name != "name"}, []
    accepted = [person for person in file if not person.problems]
    for person in accepted[:SHOWN_PEOPLE]:
        rows.append(
            Row(
                f"{person.row}  {person.name}",
                [_value(person.values.get(name), about.unit) for name, about in shown.items()],
            )
        )
    title = _("The first {shown} of {count:whole} participants", shown=len(rows), count=len(accepted))
    header: list[Label] = [_("Row and name"), *(about.label for about in shown.values())]
    refusals = [person.at_its_row(person.refusal) for person in file if person.problems]
    tables = [Table(title, header, rows)] if rows else []
    return [*_at_most(file.all_warnings), *tables, *_at_most(refusals)]


def _value(value: Any, unit: Unit | None) -> Cell:
    if value is None:
        return None
    return Exact(value, unit) if unit else _("{value}", value=value)


def _at_most(texts: list[Text]) -> list[Text]:
    """The first of these warnings, and a count of the rest."""
    more = len(texts) - SHOWN_WARNINGS
    return texts if more <= 0 else [*texts[:SHOWN_WARNINGS], _("And {count:whole} more.", count=more)]
