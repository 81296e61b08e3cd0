"""Against two other implementations of the model: the reference figures, and the plain transcription."""

import json

import numpy as np
import pytest

import engine
from benchmarks.plain import Plain
from tests.helpers import BORROWING, make_case

TOLERANCE = 0.002


def assert_matches(expected, found, where):
    if isinstance(expected, dict):
        for key, value in expected.items():
            assert_matches(value, found[key], f"{where}.{key}")
    elif isinstance(expected, str):
        assert found == expected
    else:
        assert found == pytest.approx(expected, rel=TOLERANCE), where


@pytest.mark.parametrize("person", ["starter", "midcareer"])
@pytest.mark.parametrize("group", ["lifecycles", "guarantees", "collectives"])
def test_reference_figures(shared, person, group):
    path = shared / "reference" / f"{person}-{group}.json"
    expected = json.loads(path.with_suffix(".expected.json").read_text(encoding="utf-8"))["contracts"]
    found = engine.compare(engine.load_case(path)).to_dict()["contracts"]
    for wanted, got in zip(expected, found, strict=True):
        assert_matches(wanted, got, wanted["name"])


CONTRACTS = [
    {"return_share": BORROWING, "protection_level": 0.55},
    {"protection_level": 0.3, "never_above_age_path": True, "rate_hedge": [[30, 0.1], [70, 0.9]]},
    {"payout": {"type": "variable", "risk_premium": 0.03, "smoothing_years": 7}},
    {"type": "flexible_real", "smoothing_years": 4, "return_share": BORROWING},
    {"type": "escalating_guarantee", "smoothed": False, "expected_return": 0.04, "soft_return_share": 1.4},
    {"type": "escalating_guarantee", "soft_return_share": 0.6},
    {"type": "return_guarantee", "fee": 0.08, "guaranteed_return": 0.015, "protection_level": 0.7},
    {"type": "ftk", "funding_ratio": 0.95, "cut_after_years": 2, "rate_hedge": 0.3, "ladder": [1.1, 1.25]},
    {"type": "soft_real", "funding_ratio": 1.1, "discount_offset": 0.005, "smoothing": 0.9, "rate_hedge": 0.6},
    {"type": "surplus_rule", "minimum_surplus": -0.1, "multiplier": 2.5},
]


@pytest.mark.parametrize(
    ("model", "age", "participant"),
    [
        ("cp2022", 18, {"career_growth": 0.03, "retirement_age": 70}),
        ("knw", 52, {"capital": 250_000, "past_service_years": 25, "part_time": 0.8, "salary": 160_000}),
        ("cp2022", 67, {"capital": 300_000, "past_service_years": 40}),
        ("cp2022", 83, {"capital": 150_000, "past_service_years": 40}),
    ],
)
def test_plain_transcription(model, age, participant):
    costs = {"premium_cost": 0.03, "equity_cost": 0.004, "fixed_income_cost": 0.001, "real_wage_growth": 0.007}
    case = make_case(*CONTRACTS, age=age, model=model, participant=participant, assumptions=costs)
    result = engine.compare(case)
    for contract in case.contracts:
        ours, plain = (
            np.percentile(pensions, [5, 50, 95], axis=1)
            for pensions in (result.real_pensions(contract.name), Plain(case, contract).real_pensions())
        )
        np.testing.assert_allclose(ours, plain, rtol=TOLERANCE, err_msg=contract.name)
