"""Compensation that is paid as salary: what it is gross, and what the ledger leaves of it."""

from dataclasses import dataclass, replace
from math import ceil, floor

import numpy as np

from engine.advice.transition import compensation_of
from engine.analysis.comparison import Entry
from engine.case.case import Case
from engine.case.household import finances_of
from engine.case.projection_basis import basis_of
from engine.contracts.mechanisms.outcome import Outcome
from engine.household.income import View
from engine.life.calendar import MONTHS


@dataclass(frozen=True)
class ExtraSalary:
    """The compensation in someone's salary now, a year and in today's euros."""

    gross: float
    net: float


def extra_salary(case: Case, new: Entry) -> ExtraSalary | None:
    """The compensation that this contract pays as salary; `None` if it pays none today."""
    given = compensation_of(case, new.contract)
    bases = new.outcome.basis.bases
    gross = given.rate * bases[0] if bases else 0.0
    if not (given.in_salary and gross and given.until >= case.valuation_date):
        return None
    bare = new.contract.changed(scheme=new.contract.scheme.changed(compensation=given.changed(rate=0.0)))
    without = replace(new.outcome, basis=basis_of(case, bare))
    share = _share_left(case, new.outcome, without)
    return None if share is None else ExtraSalary(gross, gross * share)


def _share_left(case: Case, paid: Outcome, unpaid: Outcome) -> float | None:
    """The share of the extra salary that tax leaves, over the first whole calendar year that has any.

    A year's tax is spread over all its months, so one month would show the average rate and not the marginal one.
    """
    working = case.with_part("income", needs=None, savings=0.0)
    calendar = case.calendar
    months = (np.arange(MONTHS) + 0.5) / MONTHS

    def more(year: int, view: View) -> float:
        grid = calendar.on_days(calendar.age_at(year - calendar.year + months))
        with_it, without = (finances_of(working, outcome, view).income_at(grid) for outcome in (paid, unpaid))
        return float(np.median((with_it - without).mean(axis=0)))

    for year in (ceil(calendar.year), floor(calendar.year)):
        if (gross := more(year, "gross")) > 0:
            return more(year, "net") / gross
    return None
