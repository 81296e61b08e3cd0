"""The Commissie Parameters 2014, chapter 5 and appendix K: one fund's recovery plan on each set of parameters."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from math import prod
from typing import Any

import numpy as np

from engine.analysis.comparison import Comparison
from engine.base.exhibits import Axis, Chart, Exhibit, Lead, Line, Table
from engine.base.memo import scratch
from engine.base.text import Figure, Label, Text, Unit, _
from engine.case.case import Case
from engine.case.economies import DeterministicEconomy
from engine.case.projection_basis import basis_of
from engine.contracts.ftk import Ftk
from engine.contracts.mechanisms import sources
from engine.contracts.mechanisms.model_fund import ModelFund
from engine.contracts.mechanisms.recovery_plan import PlanYear, recovery_plan
from engine.economy.portfolio import Mix, asset_classes
from engine.exhibits.papers.parts import PaperCase, beside, needs, of_kind, paired, printed, why

FIRST_YEARS = 5
OLD_MIX = Mix(riskless_bonds=0.51, listed_equity=0.37, other_equity=0.07, property=0.01, commodities=0.03)
OLD = {"mix": OLD_MIX, "first_year_inflation": 0.02}


@dataclass(frozen=True)
class PrintedPlan:
    """A recovery plan as the report prints it, in percent.

    `changes` turn the economy of the new parameters into this plan's.
    """

    title: Text
    mean_return: float | None
    after_5_years: float
    after_15_years: float
    changes: dict[str, Any] = field(default_factory=dict)


NEW, FIXED, FORWARDS = _("New parameters"), _("Old parameters"), _("Old parameters, bonds on the forwards")
PLANS_2013 = (
    PrintedPlan(NEW, 5.4, 121.8, 130.6),
    PrintedPlan(FIXED, 5.9, 126.5, 132.1, OLD | {"edition": "2009"}),
    PrintedPlan(FORWARDS, 5.2, 119.9, 127.4, OLD | {"edition": "2009_forwards"}),
    PrintedPlan(_("New, with a rate risk premium"), 5.4, 117.5, 123.2, {"rate_risk_premium": 0.0165}),
)
PLANS_2009 = (
    PrintedPlan(NEW, 6.0, 120.8, 125.9),
    PrintedPlan(FIXED, 5.9, 122.0, 121.7, OLD | {"edition": "2009"}),
    PrintedPlan(FORWARDS, None, 119.7, 123.9, OLD | {"edition": "2009_forwards"}),
)
# The funding ratio at the end of each year, on the new parameters.
PATH_2013 = (109.1, 113, 116.5, 119.5, 121.8, 123.7, 125.3, 126.6, 127.6, 128.4, 128.9, 129.5, 130, 130.3, 130.6)
PATH_2009 = (109.5, 113.2, 116.3, 118.9, 120.8, 122.3, 123.6, 124.5, 125.2, 125.7, 125.9, 126, 126.1, 126, 125.9)


def page(printed_plans: Sequence[PrintedPlan], path: Sequence[float], comparison: Comparison) -> list[Exhibit]:
    """The report's plans beside ours. `path` is its funding ratio by year on the new parameters."""
    if not (found := of_kind(comparison, Ftk)):
        return needs(Ftk)
    case, (contract, entry) = comparison.case, found[0]
    if not isinstance(case.assumptions.scenarios, DeterministicEconomy):
        return [_("A recovery plan needs the deterministic economy. Choose it under Assumptions.")]
    plans, rows = [plan_with(case, contract, item.changes) for item in printed_plans], []
    for item, plan in zip(printed_plans, plans, strict=True):
        mean_return = prod(1 + year.investment_return for year in plan) ** (1 / len(plan)) - 1
        theirs = [
            (item.mean_return and printed(item.mean_return)) or _("not printed"),
            printed(item.after_5_years),
            printed(item.after_15_years),
        ]
        ours = [Figure(value, Unit.PERCENT) for value in (mean_return, plan[FIRST_YEARS - 1].end, plan[-1].end)]
        rows += paired(item.title, theirs, ours)
    misses = [
        abs(100 * plan[years - 1].end - ratio)
        for item, plan in zip(printed_plans, plans, strict=True)
        for years, ratio in ((FIRST_YEARS, item.after_5_years), (len(plan), item.after_15_years))
    ]
    lead = _(
        "The fund's ratio goes from {start:share} to {end:percent} in fifteen years. The report prints {printed}. "
        "Over all plans the largest difference is {points} points.",
        points=Figure(round(max(misses)), Unit.WHOLE),
        start=plans[0][0].start,
        end=plans[0][-1].end,
        printed=printed(path[-1]),
    )
    header: list[Label] = ["", _("Return a year"), _("Ratio after 5 years"), _("Ratio after 15 years")]
    reasons = [
        _("The report does not list its fund's members. Ours pays more pensions, which lifts a ratio above 100%.")
    ]
    if printed_plans is PLANS_2013:
        totals = [_table_5_1(plans[0], ModelFund.behind(entry.outcome.basis))]
        reasons.append(
            _(
                "With a rate risk premium, the report's bonds win back a third of what its liabilities lose, "
                "although it states a hedge of 50%. Ours win back half."
            )
        )
    else:
        totals = []
        reasons.append(
            _("On this curve the report's premium first adds 0.9 point a year, which our plan does not count.")
        )
    return [
        Lead(lead),
        Table(_("Appendix K: the recovery plans"), header, rows),
        why(*reasons),
        *totals,
        _chart(plans[0], path),
    ]


def plan_with(case: Case, contract: Ftk, changes: dict[str, Any]) -> list[PlanYear]:
    """The fund's plan in the case's economy with these changes. Wages follow another edition."""
    case = case.with_part("assumptions", scenarios=case.assumptions.scenarios.changed(**changes))
    if "edition" in changes:
        case = case.with_part("assumptions", real_wage_growth=asset_classes(changes["edition"]).real_wage_growth)
    with scratch():
        return recovery_plan(contract, ModelFund.behind(basis_of(case, contract)))


def _table_5_1(plan: Sequence[PlanYear], fund: ModelFund) -> Table:
    """The report's table 5.1 beside ours: indexation and pension result in the first five years.

    The pension result is the indexation of the first years over all that wages or prices rose in them.
    """
    granted = prod(1 + year.workers_indexation for year in plan[:FIRST_YEARS])
    wages, prices = (float(index[FIRST_YEARS, 0]) for index in (fund.market.wage_index, fund.market.price_index))
    rows = [
        (_("Indexation for workers, in all"), printed(3.4), Figure(granted - 1, Unit.PERCENT)),
        (_("Pension result against wages"), printed(94, Unit.SHARE), Figure(granted / wages, Unit.SHARE)),
        (_("Pension result against prices"), printed(95, Unit.SHARE), Figure(granted / prices, Unit.SHARE)),
    ]
    note = _("The report's wages start out rising as fast as prices. Ours are half a point ahead from the start.")
    return beside(_("Table 5.1: the first five years, on the new parameters"), rows, note)


def _chart(plan: Sequence[PlanYear], path: Sequence[float]) -> Chart:
    years = np.arange(len(plan) + 1)
    lines = [
        Line(_("Ours"), years, np.array([plan[0].start, *(year.end for year in plan)]), -1),
        Line(_("The paper"), years, np.array([105, *path]) / 100, -2),
    ]
    note = _("Details has our plan year by year.")
    return Chart(
        _("The funding ratio on the new parameters"),
        Axis(_("Years ahead"), Unit.YEARS),
        Axis("", Unit.SHARE),
        lines,
        note=note,
    )


_INPUTS = _(
    "The ratio, accrual, premium, ladder, mix and forward rates are the report's. Fitted to its columns are this "
    "year's inflation, a premium that counts for 105% of its cost, and other losses of 0.2% a year. The participant is "
    "our choice."
)
CASES = {
    "committee_2013": PaperCase(
        sources.COMMITTEE, _("recovery plans, curve of 2013"), _INPUTS, partial(page, PLANS_2013, PATH_2013)
    ),
    "committee_2009": PaperCase(
        sources.COMMITTEE, _("recovery plans, curve of 2009"), _INPUTS, partial(page, PLANS_2009, PATH_2009)
    ),
}
