"""A comparison as JSON data. Its keys are a promise: add to them, and never rename or remove one."""

from dataclasses import asdict
from typing import Any

from engine.analysis.comparison import Comparison, Entry, Refused
from engine.analysis.sweep import best_level, points_of
from engine.blocks import Array
from engine.errors import spell
from engine.statistics import Spread, spreads


def comparison_as_json(comparison: Comparison) -> dict[str, Any]:
    contracts = [
        _refused(item) if isinstance(item, Refused) else _entry(comparison, item) for item in comparison.in_order
    ]
    warnings = [
        {"field": spell(problem.field) or None, "message": str(problem.text)} for problem in comparison.warnings
    ]
    return {"contracts": contracts, "warnings": warnings, "provenance": comparison.provenance}


def sweep_as_json(comparison: Comparison) -> dict[str, Any]:
    points = points_of(comparison)
    return comparison_as_json(comparison) | {"best_protection_level": best_level(points).level if points else None}


def _spread(spread: Spread | None) -> dict[str, float | None]:
    return {name: getattr(spread, name, None) for name in Spread.__dataclass_fields__}


def _by_age(first_age: int, fan: Array) -> dict[str, dict[str, float]]:
    return {
        str(age): dict(zip(("p5", "p50", "p95"), row, strict=True)) for age, row in enumerate(fan.T.tolist(), first_age)
    }


def _identity(item: Entry | Refused) -> dict[str, Any]:
    contract = item.contract
    return {
        "name": contract.name,
        "type": contract.type,
        "protection_level": getattr(contract, "protection_level", None),
    }


def _refused(item: Refused) -> dict[str, Any]:
    undefined = {"replacement_ratio": _spread(None), "downside_ratio": None, "real_pension_by_age": {}}
    return _identity(item) | {"error": str(item.reason), "guarantee_fee": None} | undefined


def _entry(comparison: Comparison, entry: Entry) -> dict[str, Any]:
    case, outcome = comparison.case, entry.outcome
    ages, view = [str(age) for age in outcome.ages], case.income.view
    data = _identity(entry) | {
        "error": None,
        "kind": str(entry.contract.kind),
        "replacement_ratio": _spread(outcome.ratio),
        "downside_ratio": outcome.downside_ratio,
        "chance_of_ambition": outcome.chance_of_reaching(case.preferences.ambition),
        "chance_below_protection": outcome.chance_below(entry.protection_level),
        "falls": asdict(outcome.falls) if outcome.falls else None,
        "lifetime_real_pension": _spread(outcome.lifetime_pension),
        "purchasing_power_after_10_years": outcome.purchasing_power(10),
        "purchasing_power_after_20_years": outcome.purchasing_power(20),
        "premiums_paid": _spread(outcome.premiums_paid),
        "pensions_received": _spread(outcome.received),
        **{key: fact.value for key, fact in outcome.projection.facts.items()},
        "real_pension_by_age": dict(zip(ages, map(_spread, outcome.by_age), strict=True)),
        "real_capital_by_age": _by_age(case.age, outcome.capital_fan),
        "return_share_by_age": _by_age(case.age, outcome.return_share_fan),
    }
    for key, series in outcome.projection.series.items():
        data[f"{key}_by_age"] = _by_age(case.age, outcome.series_fan(series))
    if view != "scheme":
        incomes = map(_spread, spreads(outcome.income(case.household, view)))
        data[f"real_{view}_income_by_age"] = dict(zip(ages, incomes, strict=True))
    return data
