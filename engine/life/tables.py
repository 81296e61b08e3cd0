"""The AOW ages and the built-in mortality. Both are forecasts that get revised, so each case saves its own copy."""

from functools import cache, lru_cache
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

import resources
from engine.base.inputs import Inputs, refuse
from engine.base.text import _
from engine.law.aow import AowAges
from engine.life.mortality import MortalityTable, fit_basis, fitted_table

Coefficients = tuple[tuple[Annotated[float, Field(ge=-1e6, le=1e6)], ...], ...]


class MortalityFit(Inputs):
    """The coefficients of the built-in table, for each sex."""

    name: str
    men: Coefficients
    women: Coefficients

    @model_validator(mode="after")
    def _has_all_terms(self) -> Self:
        by_age, by_year = fit_basis()
        rows = by_age.shape[1]
        columns = by_year.shape[1]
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
    aow_ages: AowAges = Field(default_factory=lambda: AowAges(**resources.parameters("rules")["aow_age"]["figures"]))
    mortality: MortalityFit = Field(default_factory=lambda: MortalityFit(**resources.parameters("mortality")))


@cache
def current_tables() -> Tables:
    """The tables that a new case gets."""
    return Tables()


@cache
def tables_of_old_formats() -> Tables:
    """The tables that formats 1 and 2 were released with, and did not save. Their file is never edited."""
    return Tables(**resources.parameters("tables_of_formats_1_and_2"))
