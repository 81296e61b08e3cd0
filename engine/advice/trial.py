"""A contract under other choices, on the same scenarios."""

from dataclasses import replace

from engine.base.errors import ContractError
from engine.base.progress import checkpoint, quietly
from engine.case.case import Case
from engine.case.projection_basis import basis_of
from engine.contracts.mechanisms.accrued import projected
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.outcome import Outcome
from engine.economy.scenario_set import ScenarioSet


def trial(
    case: Case, contract: Contract, until_age: float | None = None, scenarios: ScenarioSet | None = None
) -> Outcome | None:
    """`None` where it cannot be offered. Nothing past `until_age` is worked out."""
    checkpoint()
    basis = basis_of(case, contract, scenarios)
    if until_age is not None:
        basis = replace(basis, needed_until=float(case.calendar.time_of(until_age)))
    try:
        with quietly():
            return Outcome(basis, projected(contract, basis))
    except ContractError:
        return None
