"""A contract under other choices, on the same scenarios."""

from engine.base.errors import ContractError
from engine.base.progress import checkpoint, quietly
from engine.case.case import Case
from engine.case.projection_basis import basis_of
from engine.contracts.mechanisms.accrued import projected
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.outcome import Outcome
from engine.economy.scenario_set import ScenarioSet
from engine.household.finances import projected_through


def trial(
    case: Case, contract: Contract, until_age: float | None = None, scenarios: ScenarioSet | None = None
) -> Outcome | None:
    """The outcome of a contract in this case, or `None` if it cannot be offered. It holds through `until_age`."""
    checkpoint()
    basis = basis_of(case, contract, scenarios)
    if until_age is not None:
        basis = projected_through(basis, until_age, "net")
    try:
        with quietly():
            return Outcome(basis, projected(contract, basis))
    except ContractError:
        return None
