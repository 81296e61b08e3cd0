"""Reads the law's figures from `parameters/rules.json`, where each stands in a group with its source and certainty.

That file has a set for each year. A year lists only what differs from the year before.
"""

from typing import Any

import resources
from engine.base.inputs import merged, number
from engine.base.text import Text, Unit, _

PARTS = ("tax", "aow", "allowances", "savings_tax", "home_tax", "benefits", "limits")
LAW = resources.parameters("rules")


def _without_sources(year: dict[str, Any]) -> dict[str, Any]:
    parts = {
        part: {name: value for group in year.get(part, []) for name, value in group["figures"].items()}
        for part in PARTS
    }
    return {"provisional": year["provisional"], **parts}


_YEARS = {int(year): _without_sources(groups) for year, groups in LAW["years"].items()}
FIRST_YEAR = min(_YEARS)
DEFAULTS = {name: value for part in PARTS for name, value in _YEARS[FIRST_YEAR][part].items()}


def figures_of(year: int) -> dict[str, Any]:
    """The figures of a year, in the shape of a case file's `rules`. A year that has no set gets the nearest."""
    year = min(max(year, FIRST_YEAR), max(_YEARS))
    figures = figures_of(year - 1) if year > FIRST_YEAR else {}
    return merged(figures, _YEARS[year]) | {"valid_from": f"{year}-01-01", "valid_until": f"{year}-12-31"}


def amount_field(name: str, label: Text) -> Any:
    """An input in euros a year, whose default is the first year's figure of that name."""
    return number(float(DEFAULTS[name]), Unit.EURO, 0, 1e7, label, _("A year, in today's euros."))


def monthly_field(name: str, label: Text) -> Any:
    """An input that is held in euros a year and shown a month, whose default is the first year's figure."""
    return number(float(DEFAULTS[name]), Unit.MONTHLY, 0, 1e7, label, _("A month, in today's euros."))


def sum_field(name: str, label: Text) -> Any:
    """An input in euros, whose default is the first year's figure of that name."""
    return number(float(DEFAULTS[name]), Unit.EURO, 0, 1e8, label, None)


def rate_field(name: str, label: Text) -> Any:
    """An input from 0% to 100%, whose default is the first year's figure of that name."""
    return number(DEFAULTS[name], Unit.RATE, 0, 1, label, None)


def years_field(name: str, label: Text) -> Any:
    """An input in years, whose default is the first year's figure of that name."""
    return number(DEFAULTS[name], Unit.YEARS, 0, 50, label, None)
