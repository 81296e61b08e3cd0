"""The employer's staff, as a case holds it: the list, how it will change, and what the employer wants to spend."""

from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator

from engine.base.inputs import Age, Inputs, Points, described, number, points_between, refuse
from engine.base.text import Unit, _
from engine.life.participant import OLDEST, YOUNGEST

MOST_TURNOVER = 0.9
# Awf, Aof, childcare, the mean Whk and Zvw for a small employer's permanent staff in 2026. Second-hand, from payroll
# projects that cite the Handboek Loonheffingen.
USUAL_CHARGES = 0.1713
# The share of all Dutch employees that changed jobs in 2018. Second-hand, from news reports of CBS figures.
NATIONAL_TURNOVER: Points = ((18, 0.31), (25, 0.13), (45, 0.06))
Aim = Literal["usual", "premiums", "pension", "value"]
_checked_by_age = points_between(OLDEST, 0, MOST_TURNOVER, "[[18, 0.15], [45, 0.05]]").func


def _rate_or_table(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return _checked_by_age(value)  # type: ignore[call-arg]
    if isinstance(value, bool) or not isinstance(value, int | float) or not 0 <= value <= MOST_TURNOVER:
        raise refuse(_("Give a share from 0% to 90%. In a case file: 0.08, or by age [[18, 0.15], [45, 0.05]]."))
    return value


class ChosenSheet(Inputs):
    """A sheet of the list that is read, with the columns that the advisor has named in its preview."""

    name: str
    heading_row: int
    columns: tuple[tuple[int, str, str, tuple[str, ...]], ...] = ()  # each its index, heading, role and units


class Staff(Inputs):
    file: Path = described(..., _("List of participants"))
    sheets: tuple[ChosenSheet, ...] = ()  # none where the program's own reading of the file holds
    everyone: bool = False  # also count those who have left, and hidden rows
    turnover: Annotated[float | Points, BeforeValidator(_rate_or_table)] = described(
        0.0,
        _("Leavers a year"),
        _("The share of the staff that leaves in a year, apart from retirement."),
        unit=Unit.PERCENT,
    )
    replace: bool = described(
        False,
        _("Replace those who go"),
        _("A leaver's job goes to someone of the same age, and that of someone who retires to a starter."),
    )
    starting_age: int = number(
        25, Unit.YEARS, YOUNGEST, 55, _("Age of a starter"), _("Who follows someone who retires.")
    )
    employer_charges: float = number(
        USUAL_CHARGES,
        Unit.PERCENT,
        0,
        1,
        _("Employer's charges"),
        _("On compensation in salary, up to the highest wage that bears them. About 17% to 18.5% for permanent staff."),
    )
    retirement_age: Age | None = number(
        None, Unit.AGE, 55, 75, _("Retirement age"), _("For everyone for whom the list has none."), _("AOW age")
    )
    career_growth: float = number(
        0.0, Unit.PERCENT, -0.1, 0.1, _("Career growth a year"), _("For everyone for whom the list has none.")
    )
    partner_share: float = number(
        0.0,
        Unit.SHARE,
        0,
        1,
        _("Partner's pension"),
        _("The share that comes with everyone's pension, in both schemes."),
    )
    aim: Aim = described(
        "usual",
        _("Compensate for"),
        _("The law measures a move between two individual pots by the premiums, and any other by the value."),
        options={
            "usual": _("What the law measures"),
            "premiums": _("Equal premiums"),
            "pension": _("An equal expected pension"),
            "value": _("An equal value"),
        },
    )
    band_years: int = number(
        1, Unit.YEARS, 1, 10, _("Steps of the compensation"), _("How many years of age get the same compensation.")
    )
    compensation_budget: float | None = number(
        None,
        Unit.EURO,
        0,
        1e11,
        _("Budget for compensation"),
        _("What all compensation together may cost, as a present value."),
        _("no limit"),
    )
    premium_budget: float | None = number(
        None,
        Unit.EURO,
        0,
        1e11,
        _("Budget for the premium"),
        _("What the employer wants to pay in the first twelve months, without compensation."),
        _("none"),
    )
    keeps_ladder: bool = described(
        False,
        _("Propose to keep the ladder"),
        _("The study and the letters then say that present staff keep their premium, and get no compensation."),
    )
