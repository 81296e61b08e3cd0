"""A contract under other choices, on the same scenarios."""

from dataclasses import replace
from typing import Any

from engine.analysis.comparison import Comparison
from engine.analysis.outcome import Outcome
from engine.base.errors import ContractError, FieldPath
from engine.base.progress import checkpoint, quietly
from engine.case.case import Case
from engine.case.settings import setting_of
from engine.contracts.accrued import projected
from engine.contracts.contract import Contract
from engine.contracts.lifecycle import PaidOut
from engine.economy.scenario_set import ScenarioSet


def tried(
    case: Case, contract: Contract, until_age: float | None = None, scenarios: ScenarioSet | None = None
) -> Outcome | None:
    """`None` where it cannot be offered. Nothing past `until_age` is worked out."""
    checkpoint()
    setting = setting_of(case, contract, scenarios)
    if until_age is not None:
        setting = replace(setting, needed_until=float(case.calendar.time_of(until_age)))
    try:
        with quietly():
            return Outcome(setting, projected(contract, setting))
    except ContractError:
        return None


def holding_quotes(comparison: Comparison) -> dict[FieldPath, Any]:
    """The changes that tie each quote to the case as it stands, before its age or choices are changed."""
    return {
        ("contracts", item.place, "payout"): item.contract.payout.model_dump(mode="json")
        for item in comparison.in_order
        if isinstance(item.contract, PaidOut) and item.contract.payout.quotes()
    }
