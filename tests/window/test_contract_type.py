"""A contract's type is changed in place."""

from itertools import permutations

from engine.contracts.registry import new_contract
from gui.document.contract_type import KINDS, as_type
from tests.helpers import BORROWING, TYPES


def draft(tag, **terms):
    return new_contract(tag, name="Mine", id="mine", equity_cost=0.004, **terms).model_dump(mode="json")


def test_any_type_becomes_any_other_with_its_name_id_and_costs():
    for old, new in permutations(TYPES, 2):
        contract = KINDS[new].model_validate(as_type(KINDS[new], draft(old)))
        assert (contract.type, contract.name, contract.id, contract.equity_cost) == (new, "Mine", "mine", 0.004)


def test_shared_terms_stay_and_the_others_get_their_defaults():
    pot = draft("lifecycle", return_share=BORROWING, protection_level=0.7, conversion={})
    solidary = as_type(KINDS["solidarity"], pot)
    assert (solidary["return_share"], solidary["protection_level"]) == (BORROWING, 0.7)
    assert (solidary["payout"]["type"], solidary["conversion"]) == ("variable", pot["conversion"])
    fund = as_type(KINDS["ftk"], pot)
    assert (fund["return_share"], fund["conversion"]) == (draft("ftk")["return_share"], None)
    assert as_type(KINDS["soft_real"], draft("ftk", funding_ratio=1.3))["funding_ratio"] == 1.3


def test_the_change_keeps_the_role_and_is_undone_in_one_step(app):
    id = app.document.case.contracts[1].id
    app.document.apply({("base",): id})
    before = app.document.case
    field = app.go_to("Contracts").field("contracts[1].type")
    case = app.choose(field.choice, "return_guarantee").document.case
    changed = case.by_id(case.base)
    assert (changed.name, changed.type, changed.protection_level) == ("Protected", "return_guarantee", 0.6)
    assert field.isVisible() and app.field("contracts[1].guaranteed_return")
    assert app.menu("Undo").document.case == before and field.choice.key == "lifecycle"
