"""The state pension (AOW): at what age it starts, and how much it is."""

from datetime import date
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, StringConstraints

from engine.base.inputs import Inputs, described
from engine.base.text import _
from engine.law.figures import DEFAULTS, amount_field, rate_field

Certainty = Literal["fixed", "expected", "unknown"]


Month = Annotated[str, StringConstraints(pattern=r"^\d{4}-\d{2}$")]


AgeInMonths = Annotated[int, Field(ge=60 * 12, le=80 * 12)]


def _as_pairs(steps: Any) -> Any:
    return list(steps.items()) if isinstance(steps, dict) else steps


class AowAges(Inputs):
    """The AOW age in months, by month of birth."""

    first: AgeInMonths
    fixed_through: Month
    expected_through: Month
    months_for_births_from: Annotated[tuple[tuple[Month, AgeInMonths], ...], BeforeValidator(_as_pairs)]

    def of(self, birth_date: date) -> tuple[int, Certainty]:
        """The age in months, and how certain it is. Births after the last expectation get that expectation."""
        month = f"{birth_date.year:04}-{birth_date.month:02}"
        months = max([self.first, *(age for start, age in self.months_for_births_from if start <= month)])
        if month <= self.fixed_through:
            return months, "fixed"
        return months, "expected" if month <= self.expected_through else "unknown"


class AowAmounts(Inputs):
    single: float = amount_field("single", _("AOW, single"))
    partnered: float = amount_field("partnered", _("AOW, with a partner"))
    raised_on: date = described(date.fromisoformat(DEFAULTS["raised_on"]), _("AOW is raised on"))
    single_raised: float = amount_field("single_raised", _("Raised AOW, single"))
    partnered_raised: float = amount_field("partnered_raised", _("Raised AOW, with a partner"))
    reduction: float = rate_field("reduction", _("Less for each uninsured year"))

    def yearly(self, day: date, partnered: bool, uninsured_years: float) -> float:
        """One person's gross AOW a year, at the level that holds on this day."""
        if day >= self.raised_on:
            full = self.partnered_raised if partnered else self.single_raised
        else:
            full = self.partnered if partnered else self.single
        return full * max(0.0, 1 - self.reduction * uninsured_years)
