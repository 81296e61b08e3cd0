"""What was read from a file, shown before it is used."""

from itertools import islice

import numpy as np

from engine.economy.curves import ZeroCurve
from engine.exhibit import Axis, Cell, Chart, Exhibit, Line, Row, Table
from engine.exhibits.economy import curves
from engine.files.overview import Overview
from engine.files.people import PeopleFile
from engine.life.mortality import MortalityTable
from engine.life.participant import Participant
from engine.text import Exact, Figure, Unit, _

SHOWN_PEOPLE = 10


def mortality(table: MortalityTable, year: int) -> list[Exhibit]:
    rows = [
        Row(_("At {age}", age=age), [Figure(years, Unit.NUMBER) for years in table.life_expectancy(age, year)])
        for age in (25, 45, 65, 85)
    ]
    ages = np.arange(65, 111)
    line = Line(table.name, ages, table.survival(year - 65, 65, ages), -1)
    return [
        _("{name}, for the years {first} to {last}.", name=table.name, first=table.first_year, last=table.last_year),
        Table(_("Years still to live, in {year}", year=year), ["", _("Men"), _("Women")], rows),
        Chart(_("Chance of being alive, from age 65"), Axis(_("Age"), Unit.YEARS), Axis("", Unit.SHARE), [line]),
    ]


def curve(read: ZeroCurve) -> list[Exhibit]:
    rows = [Row(f"{maturity:g}", [Exact(rate, Unit.RATE)]) for maturity, rate in read.points]
    return [curves([read]), Table(read.name, [_("Maturity in years"), _("Zero rate")], rows)]


def overview(read: Overview) -> list[Exhibit]:
    aow = [
        Row(_("AOW, single"), [Figure(read.aow_single, Unit.EURO)]),
        Row(_("AOW, with a partner"), [Figure(read.aow_partnered, Unit.EURO)]),
        Row(_("AOW age"), [Figure(read.aow_age, Unit.AGE)]),
    ]
    pensions = [
        Row(
            _("{name} (indicative)", name=item.pension.name) if item.indicative else item.pension.name,
            [
                Figure(item.pension.amount, Unit.EURO),
                Figure(item.accrued, Unit.EURO),
                Exact(item.pension.start_age, Unit.AGE),
            ],
        )
        for item in read.providers
    ]
    header = [_("Provider"), _("To be reached"), _("Built up so far"), _("Starts at age")]
    return [Table(_("AOW, gross a year"), ["", ""], aow), Table(_("Pensions for life, gross a year"), header, pensions)]


def people(file: PeopleFile) -> list[Exhibit]:
    abouts = {name: about for name in file.columns if name != "name" and (about := Participant.about(name))}
    rows, problems = [], []
    for person in islice(file, SHOWN_PEOPLE):
        cells: list[Cell] = [
            None
            if (value := person.values.get(name)) is None
            else Exact(value, about.unit)
            if about.unit
            else _("{value}", value=value)
            for name, about in abouts.items()
        ]
        rows.append(Row(f"{person.row}  {person.name}", cells))
        problems += [_("Row {row}: {problem}", row=person.row, problem=problem.text) for problem in person.problems]
    title = _("The first {shown} of {count:whole} participants", shown=len(rows), count=file.count)
    return [*file.notices, Table(title, [_("Name"), *(about.label for about in abouts.values())], rows), *problems]
