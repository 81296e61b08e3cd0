"""Things refer to each other by identity: no name and no order changes a figure or a role."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import engine
from engine.advice.alternatives import as_alternative, changes_to, results
from engine.analysis.comparison import compare
from engine.base.memo import scratch
from engine.case.household import finances_of
from engine.exhibits.side_by_side import base_of
from engine.exhibits.transition import transition
from tests.helpers import fault, make_case, numbers_in, taken_over, words_in


def quote(kind, pension):
    return {"payout": {"type": kind, "quote": {"capital": 300_000, "pension": pension}}}


def tangled():
    """A case in which everything refers to something."""
    contracts = (
        quote("fixed", 19_000),
        quote("variable", 21_000),
        quote("variable", 22_000),
        {"payout": {"type": "variable", "fixed_share": 0.4, "fixed_from": "contract 0", "variable_from": "contract 1"}},
        {"type": "ftk", "funding_ratio": 1.3},
        {"type": "ftk", "funding_ratio": 1.1},
        {"conversion": {}},
    )
    pensions = [{"name": name, "amount": amount} for name, amount in (("A", 3_000), ("B", 9_000), ("", 500))]
    return make_case(
        *contracts,
        format=3,
        age=63,
        count=50,
        participant={"retirement_age": 65, "capital": 300_000, "accrued_pension": 5_000},
        income={"other_pensions": pensions},
        base="contract 2",
        transition={"old": "contract 5", "new": "contract 6"},
        alternatives=[{"name": "Kept", "contract": "contract 3", "retirement_age": 64, "moved_pensions": ["B"]}],
    )


def figures(case, ids):
    """By the first id of each contract, with the roles and the alternative."""
    with scratch():
        comparison = compare(case)
        found = {ids[entry.name]: entry.outcome.lifetime_pension.p50 for entry in comparison.entries}
        (kept,) = results(comparison, list(case.alternatives), [65, 70])
    roles = [ids[item.name] for item in (base_of(comparison), *case.old_and_new, kept.contract)]
    return roles, [found[key] for key in sorted(found)], kept.net.ravel().tolist()


NAMES = [f"contract {place}" for place in range(7)]


@settings(max_examples=12)
@given(
    names=st.permutations([*NAMES, "New", "B"]),
    order=st.permutations(range(7)),
    pension_names=st.lists(st.sampled_from(["A", "B", "", " #3"]), min_size=3, max_size=3),
    pension_order=st.permutations(range(3)),
)
def test_renaming_and_reordering_change_no_figure_and_no_role(names, order, pension_names, pension_order):
    data = engine.case_to_dict(before := tangled())
    for items, new_names in ((data["contracts"], names), (data["income"]["other_pensions"], pension_names)):
        for item, name in zip(items, new_names, strict=False):
            item["name"] = name
    data["contracts"] = [data["contracts"][place] for place in order]
    data["income"]["other_pensions"] = [data["income"]["other_pensions"][place] for place in pension_order]
    after = engine.case_from_dict(engine.case_to_dict(engine.case_from_dict(data)))
    roles, pensions, kept = figures(before, dict(zip(NAMES, NAMES, strict=True)))
    assert figures(after, dict(zip(names, NAMES, strict=False))) == (roles, pensions, pytest.approx(kept, rel=1e-6))
    assert roles == ["contract 2", "contract 5", "contract 6", "contract 3"]


def test_a_program_can_go_on_referring_by_name():
    data = engine.case_to_dict(tangled())
    data["contracts"].insert(0, data["contracts"][2] | {"name": "Copy"})
    assert engine.case_to_dict(engine.case_from_dict(data))["base"] == "contract 2"
    data["base"] = "Copy"
    assert base_of(compare(engine.case_from_dict(data))).name == "Copy"


def expected_at_the_start(case):
    return results(compare(case), list(case.alternatives), [64])[0].net[1, 0]


def test_an_alternative_moves_only_the_pension_that_was_ticked():
    case = fault("name-two-pensions")
    as_it_stands = finances_of(case, compare(case).entries[0].outcome, "net").expected_at(64)
    assert expected_at_the_start(case) == pytest.approx(as_it_stands)


def test_renaming_a_pension_leaves_an_alternative_as_it_was():
    case = fault("name-renamed-pension")
    case = case.changed(alternatives=(as_alternative(case, "Kept", case.contracts[0]),))
    renamed = taken_over(case, {("income", "other_pensions", 0, "name"): "ABP (old)"})
    assert expected_at_the_start(renamed) == expected_at_the_start(case)


@pytest.mark.parametrize(
    ("field", "kept_for", "later"),
    [
        (("participant", "part_time"), 0.6, 1.0),
        (("contracts", 0, "return_share"), [[18, 0.1]], [[18, 0.9]]),
        (("contracts", 0, "protection_level"), None, 0.4),
    ],
)
def test_an_alternative_keeps_what_it_was_kept_for(field, kept_for, later):
    case = fault("plan-couple", {field: kept_for})
    case = case.changed(alternatives=(kept := as_alternative(case, "Three days", case.contracts[0]),))
    changed = taken_over(case, {field: later})
    assert expected_at_the_start(changed) == expected_at_the_start(case)
    assert compare(changed).entries[0].outcome.first_year != compare(case).entries[0].outcome.first_year
    assert taken_over(changed, changes_to(changed, kept)) == case


def test_no_other_contract_takes_the_role_of_a_hidden_one():
    words = words_in(transition(compare(fault("name-renamed-copy", {("contracts", 1, "hidden"): True}))))
    assert words.startswith("New scheme is hidden")


def test_hiding_a_contract_changes_no_figure_of_another():
    def last(hidden):
        case = tangled()
        contracts = tuple(
            item.changed(hidden=hidden and place not in (1, 3, 6)) for place, item in enumerate(case.contracts)
        )
        found = engine.compare(case.changed(contracts=contracts)).to_dict()["contracts"]
        return numbers_in([item for item in found if item["name"] in (NAMES[1], NAMES[3], NAMES[6])])

    assert last(True) == last(False)
