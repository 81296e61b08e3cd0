"""A contract under other choices, on the same scenarios."""

from dataclasses import replace

from engine.analysis.outcome import Outcome
from engine.base.errors import ContractError
from engine.base.progress import checkpoint, quietly
from engine.case.case import Case
from engine.case.settings import setting_of
from engine.contracts.accrued import projected
from engine.contracts.contract import Contract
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
