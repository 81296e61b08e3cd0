"""The move for a whole staff: a row a person, the effect by age, the employer's cost, and a letter for each."""

from collections.abc import Callable, Iterator
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np

from engine.advice.old_against_new import NOTICEABLE, Move
from engine.base.exhibits import Axis, Cell, Chart, Exhibit, Line, Mark, Row, Table, figures
from engine.base.text import Figure, Text, Unit, Wording, _, in_a_row
from engine.case.case import Case
from engine.exhibits.headline import WEATHER
from engine.exhibits.record import NO_RIGHTS
from engine.exhibits.transition import about_conversion, amounts_table, answer
from engine.files.export import write_rows
from engine.report.contents import COVERS, HOW_TO_READ, TODAYS_EUROS, Section
from engine.staff.study import Member, Staff

SHOWN_PEOPLE = 100
COLUMNS: dict[str, tuple[Unit, Callable[[Move], Any]]] = {
    "age": (Unit.YEARS, lambda move: move.age),
    "retirement_age": (Unit.AGE, lambda move: move.first_age),
    "old_premium_value": (Unit.EURO, lambda move: move.effects.old.premium_value),
    "new_premium_value": (Unit.EURO, lambda move: move.effects.new.premium_value),
    "old_pension_value": (Unit.EURO, lambda move: move.effects.old.pension_value),
    "new_pension_value": (Unit.EURO, lambda move: move.effects.new.pension_value),
    "gross_effect": (Unit.PERCENT, lambda move: move.effects.gross_effect),
    "net_effect": (Unit.PERCENT, lambda move: move.effects.net_effect),
    "net_effect_error": (Unit.PERCENT, lambda move: move.effects.net_effect_error),
    "equal_premiums_rate": (Unit.RATE, lambda move: move.equal_premiums.rate),
    "equal_premiums_lump_sum": (Unit.EURO, lambda move: move.equal_premiums.lump_sum),
    "equal_pension_rate": (Unit.RATE, lambda move: move.equal_pension.rate),
    "equal_pension_lump_sum": (Unit.EURO, lambda move: move.equal_pension.lump_sum),
    "converted_capital": (Unit.EURO, lambda move: move.converted),
    "old_own_contribution": (Unit.EURO, lambda move: move.effects.old.own_contribution),
    "new_own_contribution": (Unit.EURO, lambda move: move.effects.new.own_contribution),
    "old_lifetime_pension_p50": (Unit.EURO, lambda move: move.old.lifetime.p50),
    "new_lifetime_pension_p50": (Unit.EURO, lambda move: move.new.lifetime.p50),
    "equal_value_rate": (Unit.RATE, lambda move: move.equal_value.rate),
    "equal_value_lump_sum": (Unit.EURO, lambda move: move.equal_value.lump_sum),
}
Measures = dict[Text, Callable[[Move], float | None]]


def _measures(staff: Staff) -> tuple[Measures, Measures]:
    """The effects and the compensations that are shown. The premium value is there only where the law uses it."""
    effects: Measures = {
        _("Change in the expected pension"): lambda move: move.pension_change,
        _("Change in its market value"): lambda move: move.value_change,
    }
    needs: Measures = {
        _("Extra premium for an equal expected pension"): lambda move: move.equal_pension.rate,
        _("Extra premium for an equal value"): lambda move: move.equal_value.rate,
    }
    if all(member.move.has_gross_profit for member in staff.members):
        effects[_("Change in the premium value")] = lambda move: move.effects.gross_effect
        needs[_("Extra premium for equal premiums")] = lambda move: move.equal_premiums.rate
    return effects, needs


def write_staff(path: Path, staff: Staff, wording: Wording) -> None:
    """Write a row for each member to a file. A workbook also gets the tables by age and by year."""
    spreads = [f"{which}_pension_{level}" for which in ("old", "new") for level in ("p5", "p50", "p95")]
    rows: list[list[Cell]] = [["row", "name", *COLUMNS, *spreads, "note"], *map(_row, staff.members)]
    write_rows(path, "Pensioenweger", rows, wording, [_table_by_age(staff), _table_of_costs(staff)])


def _row(member: Member) -> list[Cell]:
    move = member.move
    is_over = member.move.equal_premiums.above_limit or member.move.needed.above_limit
    notes = list(member.notes)
    if is_over:
        notes.insert(0, _("The compensation passes the fiscal room."))
    return [
        Figure(member.row, Unit.WHOLE),
        move.name,
        *(Figure(value(move), unit) for unit, value in COLUMNS.values()),
        *(Figure(amount, Unit.EURO) for pension in (move.old, move.new) for amount in pension.first.percentiles),
        in_a_row(notes) if notes else None,
    ]


def overview(staff: Staff) -> list[Exhibit]:
    """The exhibits of the study: a conclusion, charts by age, the employer's cost, the people and the warnings."""
    moves = [member.move for member in staff.members]
    by_age = _table_by_age(staff)
    losing = sum((move.pension_change or 0) < -0.005 for move in moves)
    lead = _(
        "{losing} of {count} people can expect a lower pension in the new scheme.", losing=losing, count=len(moves)
    )
    poorer = sum((move.value_change or 0) < -NOTICEABLE for move in moves)
    lead = in_a_row(
        [lead, _("For {count} its market value falls by over {share:share}.", count=poorer, share=NOTICEABLE)]
    )
    return [
        lead,
        *_charts(staff, by_age),
        _table_of_costs(staff),
        _table_of_people(staff),
        *staff.warnings,
        *staff.messages,
    ]


def _table_by_age(staff: Staff) -> Table:
    rows = []
    moves = sorted((member.move for member in staff.members), key=lambda move: move.age)
    effects, needs = _measures(staff)
    measures = effects | needs
    for age, group in groupby(moves, key=lambda move: move.age):
        same_age = list(group)
        values = ([value for move in same_age if (value := measure(move)) is not None] for measure in measures.values())
        rows.append(figures(str(age), Unit.PERCENT, (float(np.mean(known)) if known else None for known in values)))
    return Table(_("The effect and the compensation, on average by age"), [_("Age"), *measures], rows, charted=True)


def _charts(staff: Staff, by_age: Table) -> Iterator[Chart]:
    if not by_age.rows:
        return
    ages = np.array([int(str(row.label)) for row in by_age.rows])
    values = np.array([[getattr(cell, "value", None) for cell in row.cells] for row in by_age.rows], dtype=float)
    titles = {
        _("The effect, on average by age"): Unit.CHANGE,
        _("The compensation that is needed, on average by age"): Unit.PERCENT,
    }
    for names, (title, unit) in zip(_measures(staff), titles.items(), strict=True):
        lines = []
        for style, name in zip((-1, -2, -3), names, strict=False):
            column = values[:, by_age.header.index(name) - 1]
            x = ages[np.isfinite(column)]
            y = column[np.isfinite(column)]
            if len(x):
                lines.append(Line(name, x, y, style, dots=(x, y)))
        yield Chart(title, Axis(_("Age now"), Unit.YEARS), Axis("", unit), lines, [Mark("", 0, upright=False)])


def _table_of_costs(staff: Staff) -> Table:
    header = [
        _("Year"),
        _("Old scheme"),
        _("New scheme"),
        _("Extra for equal premiums"),
        _("Extra for an equal pension"),
        _("Extra for an equal value"),
    ]
    rows = [figures(str(year), Unit.EURO, amounts.tolist()) for year, amounts in sorted(staff.costs.items())]
    note = _("For the people on the list, if nobody leaves or joins. Own contributions have been taken off.")
    return Table(_("The employer's cost a year, in today's euros"), header, rows, note)


def _table_of_people(staff: Staff) -> Table:
    effects, needs = _measures(staff)
    measures = effects | needs
    rows = [
        Row(
            f"{member.row}  {member.move.name}",
            [
                Figure(member.move.age, Unit.YEARS),
                *(Figure(measure(member.move), Unit.PERCENT) for measure in measures.values()),
            ],
        )
        for member in staff.members[:SHOWN_PEOPLE]
    ]
    title = _("The first {shown} of {count:whole} participants", shown=len(rows), count=len(staff.members))
    return Table(title, [_("Name"), _("Age"), *measures], rows)


def letters(case: Case, staff: Staff) -> list[Section]:
    """A letter for each member on what the new scheme gives. What would make up for it is the employer's to decide."""
    return [Section(_("What the new pension scheme means for you"), _letter(case, member)) for member in staff.members]


def _letter(case: Case, member: Member) -> list[Exhibit]:
    move = member.move
    letter: list[Exhibit] = [
        _("Dear {name},", name=move.name[:200]) if move.name else _("Dear participant in row {row},", row=member.row),
        _(
            "Your pension scheme is changing. We have worked out what that means for you, as of {day}.",
            day=case.valuation_date,
        ),
        in_a_row(answer(move)),
        amounts_table(move, _("Old scheme"), _("New scheme")),
        *about_conversion(move),
        *_about_compensation(move),
        in_a_row([HOW_TO_READ, WEATHER]),
        in_a_row([TODAYS_EUROS, COVERS["scheme"]]),
        NO_RIGHTS,
    ]
    if case.report.advisor:
        letter.append(_("Do you have a question? Ask {name}.", name=case.report.advisor[:200]))
    return letter


def _about_compensation(move: Move) -> Iterator[Text]:
    given = move.compensation
    if given.rate:
        yield _(
            "The amounts include an extra premium of {rate:percent} from your employer. "
            "It stops after {day}, or when you leave or retire.",
            rate=given.rate,
            day=given.until,
        )
    if given.lump_sum and move.fund_pays_the_sum:
        yield _("The amounts include one sum of {amount:euro} from the fund.", amount=given.lump_sum)
    elif given.lump_sum:
        yield _("The amounts include one sum of {amount:euro} from your employer.", amount=given.lump_sum)
