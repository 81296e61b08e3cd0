"""The Commissie Parameters 2014, appendices H and J: the feasibility test, and the fit of the KNW model."""

from collections.abc import Mapping
from typing import Any

from engine.analysis.comparison import Comparison
from engine.base.exhibits import Cell, Exhibit, Lead, Row, Table
from engine.base.memo import remembered, scratch
from engine.base.text import Figure, Label, Unit, _
from engine.case.case import Case
from engine.case.economies import KnwEconomy
from engine.case.projection_basis import basis_of
from engine.contracts.ftk import Ftk
from engine.contracts.mechanisms import sources
from engine.contracts.mechanisms.projection import Fact
from engine.economy.knw import Knw
from engine.exhibits.economy import knw_figures
from engine.exhibits.papers.parts import PaperCase, beside, direction, needs, of_kind, why

MEDIAN, LOW, GAP = (f"fund_pension_result_{name}" for name in ("p50", "p5", "gap"))


def page(comparison: Comparison) -> list[Exhibit]:
    if not (found := of_kind(comparison, Ftk)):
        return needs(Ftk)
    case, (contract, entry) = comparison.case, found[0]
    if not isinstance(economy := case.assumptions.scenarios, KnwEconomy):
        return [_("This page needs the KNW economy. Choose it under Assumptions.")]
    facts = entry.outcome.projection.facts
    lead = _(
        "Over sixty years the fund is expected to pay {median:share} of fully indexed pensions, "
        "and in bad weather {low:share}.",
        median=facts[MEDIAN].value,
        low=facts[LOW].value,
    )
    shown = (fact for key, fact in facts.items() if "pension_result" in key or key.startswith("chance_of_cut_"))
    test = Table(
        _("Appendix H: the feasibility test"),
        ["", _("Ours")],
        [Row(fact.label, [Figure(fact.value, fact.unit)], fact.help) for fact in shown],
        _("The report has these figures only in charts, so none can be set beside ours."),
    )
    fitted, theirs = knw_figures(economy.fitted_model()), knw_figures(Knw.published("calibrated", "table_j1"))
    fit = beside(
        _("Table J.1: the KNW model, fitted to the curve"),
        [(label, theirs[label], ours) for label, ours in fitted.items()],
    )
    differences = why(
        _("The report prints fifteen rounded forward rates and no whole curve, so past those ours stays level.")
    )
    return [Lead(lead), fit, differences, test, _table_h2(case, contract)]


@remembered
def _table_h2(case: Case, contract: Ftk) -> Table:
    """The report's table H.2 beside ours: which way the pension result moves when one input changes."""

    def facts_with(terms: Mapping[str, Any], economy: Mapping[str, Any]) -> Mapping[str, Fact]:
        changed = case.with_part("assumptions", scenarios=case.assumptions.scenarios.changed(**economy))
        with scratch():
            return contract.changed(**terms).project(basis_of(changed, contract)).facts

    def moved(key: str, before: Mapping[str, Fact], after: Mapping[str, Fact]) -> Cell:
        return direction(before[key].value or 0, after[key].value or 0, Unit.PERCENT)

    base = facts_with({}, {})
    poor, rich = (facts_with({"funding_ratio": ratio}, {}) for ratio in (0.8, 1.3))
    risky, calmer = (facts_with({}, {"equity_volatility": volatility}) for volatility in (0.2, 0.18))
    few, many = (facts_with({}, {"count": count}) for count in (1_000, 5_000))
    rows: list[tuple[Label, Cell, Cell]] = [
        (_("A starting ratio of 80%: the median"), _("lower"), moved(MEDIAN, base, poor)),
        (_("A starting ratio of 130%: the median"), _("higher"), moved(MEDIAN, base, rich)),
        (_("A volatility of 18% instead of 20%: the 5th percentile"), _("higher"), moved(LOW, risky, calmer)),
        (_("A volatility of 18% instead of 20%: the median less that"), _("lower"), moved(GAP, risky, calmer)),
        (_("5,000 scenarios instead of 1,000: the median"), _("within 1 point"), moved(MEDIAN, few, many)),
    ]
    return beside(_("Table H.2: the fund's pension result, with one input changed"), rows)


CASES = {
    "committee_test": PaperCase(
        sources.COMMITTEE,
        _("feasibility test and KNW fit"),
        _(
            "The fund is the report's base case, with its ten-year bonds counted into a hedge of 65%. The curve is "
            "made from its forward rates of 2013. The fund's members and the participant are our choice."
        ),
        page,
    )
}
