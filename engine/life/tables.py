"""The AOW ages and the built-in mortality. Both are forecasts that get revised, so each case saves its own copy."""

from datetime import date
from functools import cache, lru_cache
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import BeforeValidator, Field, StringConstraints, model_validator

import resources
from engine.base.inputs import Inputs, refuse
from engine.base.text import _
from engine.life.mortality import MortalityTable, fit_basis, fitted_table

Certainty = Literal["fixed", "expected", "unknown"]
Month = Annotated[str, StringConstraints(pattern=r"^\d{4}-\d{2}$")]
AgeInMonths = Annotated[int, Field(ge=60 * 12, le=80 * 12)]
Coefficients = tuple[tuple[Annotated[float, Field(ge=-1e6, le=1e6)], ...], ...]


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


class MortalityFit(Inputs):
    """The coefficients of the built-in table, for each sex."""

    name: str
    men: Coefficients
    women: Coefficients

    @model_validator(mode="after")
    def _has_all_terms(self) -> Self:
        rows, columns = (terms.shape[1] for terms in fit_basis())
        if any(len(sex) != rows or any(len(row) != columns for row in sex) for sex in (self.men, self.women)):
            raise refuse(_("This table is damaged. Remove the key to get the built-in one."))
        return self

    @property
    def table(self) -> MortalityTable:
        return _table_of(self)


@lru_cache(maxsize=4)
def _table_of(fit: MortalityFit) -> MortalityTable:
    return fitted_table(fit.name, np.array([fit.men, fit.women]))


class Tables(Inputs):
    aow_ages: AowAges = Field(default_factory=lambda: AowAges(**resources.parameters("rules")["aow_age"]))
    mortality: MortalityFit = Field(default_factory=lambda: MortalityFit(**resources.parameters("mortality")))


@cache
def current_tables() -> Tables:
    """The tables that a new case gets."""
    return Tables()


@cache
def tables_of_old_formats() -> Tables:
    """The tables that formats 1 and 2 were released with, and did not save. Their file is never edited."""
    return Tables(**resources.parameters("tables_of_formats_1_and_2"))
