"""A comparison as JSON data. Its keys are a promise: add to them, and never rename or remove one."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict
from typing import Any

from engine.analysis.comparison import Comparison, Entry, Refused
from engine.analysis.protection_levels import best_level, better_levels, own_result
from engine.analysis.sweep import level_results
from engine.base.arrays import Array
from engine.base.errors import FieldMessage, spell
from engine.base.memo import scratch
from engine.base.statistics import Spread, spreads
from engine.case import update
from engine.case.household import finances_of
from engine.case.offers import has_estimated_decline
from engine.life.calendar import TIME_TOLERANCE, TimeGrid


def comparison_as_json(comparison: Comparison) -> dict[str, Any]:
    return {"contracts": _contracts(comparison)} | context_as_json(comparison, warnings_of(comparison))


def _contracts(comparison: Comparison) -> list[dict[str, Any]]:
    return [_refused(item) if isinstance(item, Refused) else _entry(comparison, item) for item in comparison.in_order]


def warnings_of(comparison: Comparison) -> list[FieldMessage]:
    """A comparison's warnings, and one for each protection level that another beats."""
    return [*comparison.warnings, *(better.warning for better in better_levels(comparison))]


def context_as_json(comparison: Comparison, warnings: Iterable[FieldMessage]) -> dict[str, Any]:
    """The keys that every result has: its warnings, what is out of date, and its provenance."""
    return {
        "warnings": [{"field": spell(warning.field) or None, "message": str(warning.text)} for warning in warnings],
        "outdated": [str(reason) for reason in update.reasons(comparison.case)],
        "provenance": comparison.provenance,
    }


def sweep_as_json(comparison: Comparison) -> dict[str, Any]:
    """A comparison of one contract at several protection levels (`at_levels`), as JSON data."""
    results = level_results(comparison)
    best = {"best_protection_level": best_level(results).level if results else None}
    return {"contracts": _swept(comparison)} | context_as_json(comparison, comparison.warnings) | best


def varied_as_json(key: str, values: Sequence[float], comparisons: Iterable[Comparison]) -> dict[str, Any]:
    """The comparisons along one input as JSON data: a contract for each value, with its own warnings."""
    contracts: list[dict[str, Any]] = []
    context: dict[str, Any] = {}
    for value, comparison in zip(values, comparisons, strict=True):
        own = context_as_json(comparison, comparison.warnings)
        with scratch():
            contracts += [{"value": value, **item, "warnings": own["warnings"]} for item in _swept(comparison)]
        context = context or own
    for_all = [item for item in context["warnings"] if all(item in contract["warnings"] for contract in contracts)]
    return {"varied": key, "contracts": contracts} | context | {"warnings": for_all, "best_protection_level": None}


def _swept(comparison: Comparison) -> list[dict[str, Any]]:
    """The contracts as JSON data, each with its chance of ending below the unprotected bad weather."""
    results = (own_result(item) if isinstance(item, Entry) else None for item in comparison.in_order)
    return [
        contract | {"chance_below_unprotected": result and result.chance_below_unprotected}
        for contract, result in zip(_contracts(comparison), results, strict=True)
    ]


def spread_as_json(spread: Spread | None) -> dict[str, float | None]:
    return {name: getattr(spread, name, None) for name in Spread.__dataclass_fields__}


def _keys(grid: TimeGrid) -> list[str]:
    """The grid's ages as JSON keys, in whole years.

    The first stands for the day on which the series starts, and the others for a birthday.
    """
    return [str(int(age + TIME_TOLERANCE)) for age in grid.ages]


def _by_age(grid: TimeGrid, fan: Array) -> dict[str, dict[str, float]]:
    rows = (dict(zip(("p5", "p50", "p95"), row, strict=True)) for row in fan.T.tolist())
    return dict(zip(_keys(grid), rows, strict=False))


def _identity(item: Entry | Refused) -> dict[str, Any]:
    contract = item.contract
    return {
        "name": contract.name,
        "type": contract.type,
        "protection_level": contract.protected_ratio,
    }


def _refused(item: Refused) -> dict[str, Any]:
    undefined: dict[str, Any] = {
        "replacement_ratio": spread_as_json(None),
        "downside_ratio": None,
        "real_pension_by_age": {},
    }
    undefined |= dict.fromkeys(("partner_pension", "lump_sum", "risk_measure", "yearly_decline", "quote_worth"))
    return _identity(item) | {"error": str(item.reason), "guarantee_fee": None} | undefined


def _entry(comparison: Comparison, entry: Entry) -> dict[str, Any]:
    case, outcome = comparison.case, entry.outcome
    ages, view = _keys(outcome.birthdays), case.income.view
    data = _identity(entry) | {
        "error": None,
        "kind": str(entry.contract.kind),
        "first_pension_age": outcome.life.first_age,
        "replacement_ratio": spread_as_json(outcome.ratio),
        "downside_ratio": outcome.downside_ratio,
        "chance_of_ambition": outcome.chance_of_reaching(case.preferences.ambition),
        "chance_below_protection": outcome.chance_below(entry.protection_level),
        "falls": asdict(outcome.falls) if outcome.falls else None,
        "lifetime_real_pension": spread_as_json(outcome.lifetime_pension),
        "purchasing_power_after_10_years": outcome.purchasing_power(10),
        "purchasing_power_after_20_years": outcome.purchasing_power(20),
        "premiums_paid": spread_as_json(outcome.premiums_paid),
        "pensions_received": spread_as_json(outcome.received),
        "partner_pension": outcome.partner_pension and spread_as_json(outcome.partner_pension),
        "lump_sum": outcome.lump_sum and spread_as_json(outcome.lump_sum),
        "risk_measure": outcome.risk_measure,
        "yearly_decline": None,
        "quote_worth": None,
        "decline_is_estimate": has_estimated_decline(entry.contract),
        "accepted_pension": outcome.projection.accepted_pension,
        **{key: fact.value for key, fact in outcome.projection.facts.items()},
        "real_pension_by_age": dict(zip(ages, map(spread_as_json, outcome.by_age), strict=True)),
        "real_capital_by_age": _by_age(outcome.all_birthdays, outcome.capital_fan),
        "return_share_by_age": _by_age(outcome.all_birthdays, outcome.return_share_fan),
    }
    for key, series in outcome.projection.series.items():
        data[f"{key}_by_age"] = _by_age(outcome.all_birthdays, outcome.series_fan(series))
    if view != "scheme":
        incomes = map(spread_as_json, spreads(finances_of(case, outcome, view).income_at(outcome.birthdays)))
        data[f"real_{view}_income_by_age"] = dict(zip(ages, incomes, strict=True))
    return data
