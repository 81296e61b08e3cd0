"""Code outside the contracts asks a contract what it can do, and not which of the kinds it is."""

import ast

import pytest

from engine.contracts.registry import CONTRACT_TYPES, new_contract
from scripts.translations import ROOT
from tests.test_structure import offenders

MAY_KNOW_THE_KINDS = ("engine/contracts/", "engine/exhibits/papers/")
MAKE_A_DEFAULT_LIFECYCLE = {
    "engine/case/case.py",
    "engine/case/household.py",
    "engine/case/projection_basis.py",
    "gui/editors/contracts.py",
    "gui/transfer/by_age.py",
}


def modules_outside():
    paths = (path for folder in ("engine", "gui", "cli") for path in (ROOT / folder).rglob("*.py"))
    named = {path.relative_to(ROOT).as_posix(): path for path in paths}
    return {name: path for name, path in named.items() if not name.startswith(MAY_KNOW_THE_KINDS)}


def test_no_module_outside_imports_a_contracts_own_module():
    found = []
    for name, path in modules_outside().items():
        forbidden = {kind.__module__ for kind in CONTRACT_TYPES}
        forbidden |= {f"engine.contracts.registry.{kind.__name__}" for kind in CONTRACT_TYPES}
        if name in MAKE_A_DEFAULT_LIFECYCLE:
            forbidden.remove("engine.contracts.lifecycle")
        found += offenders([path], forbidden)
    assert found == []


def test_no_module_outside_tests_for_a_contracts_class():
    kinds = {kind.__name__ for kind in CONTRACT_TYPES}
    found = [
        (name, node.lineno)
        for name, path in modules_outside().items()
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and ast.unparse(node.func) in ("isinstance", "issubclass")
        if any(isinstance(part, ast.Name) and part.id in kinds for part in ast.walk(node.args[1]))
    ]
    assert found == []


@pytest.mark.parametrize("tag", [kind.tag() for kind in CONTRACT_TYPES])
def test_each_contract_says_what_it_can_do(tag):
    contract = new_contract(tag, name="any")
    assert contract.accrues_by_salary == (contract.policy_in_words() is not None) == (tag == "ftk")
    assert contract.allows_ladder == (tag != "solidarity")
    assert contract.solves_a_fee == (tag == "return_guarantee")
    assert not contract.with_fee(0.1).solves_a_fee
    assert contract.protected_ratio is None
    if "protection_level" in type(contract).model_fields:
        assert contract.changed(protection_level=0.6).protected_ratio == 0.6
