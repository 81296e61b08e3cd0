"""Compensation for the move to a flat premium."""

from datetime import date
from typing import Self

from engine.base.inputs import Inputs, described, number
from engine.base.text import Unit, _
from engine.law.limits import LAST_COMPENSATION
from engine.life.calendar import Calendar
from engine.life.ladder import Ladder, on_ladder


class Compensation(Inputs):
    """Compensation for the move to a flat premium. The employer pays it, or a converting fund pays the one sum."""

    rate: float = number(0.0, Unit.RATE, 0, 1, _("Extra premium"), _("As a share of the pension base."))
    until: date = described(LAST_COMPENSATION, _("Paid through"), _("Or until retirement, if that comes first."))
    lump_sum: float = number(0.0, Unit.EURO, 0, 1e8, _("One sum"), _("It goes into the pot today."))
    by_age: Ladder | None = described(
        None,
        _("Extra premium by age"),
        _("By the age on the day of the change. It takes the place of the one extra premium."),
        unit=Unit.RATE,
        when_empty=_("none"),
    )
    in_salary: bool = described(
        False, _("Paid as salary"), _("The extra premium is then taxed as pay, and does not go into the pension.")
    )

    def for_one(self, calendar: Calendar) -> Self:
        """This compensation as one person gets it: with their own rate in place of the table."""
        return self.changed(rate=self.rate_for(calendar), by_age=None)

    def rate_for(self, calendar: Calendar) -> float:
        """One person's rate, as a share of the pension base. The change is made on the valuation date."""
        return self.rate if self.by_age is None else float(on_ladder(self.by_age, [calendar.whole_age])[0])
