"""The quick projection of a plain pot is the recursion's."""

import numpy as np
import pytest

from engine.case.projection_basis import basis_of
from tests.helpers import BORROWING, make_case


@pytest.mark.parametrize("version", [1, 3])
@pytest.mark.parametrize("age", [18, 45, 66, 67, 80])
@pytest.mark.parametrize(
    ("contract", "choices"),
    [
        ({}, {}),
        ({"return_share": BORROWING, "rate_hedge": [[30, 0.1], [68, 0.9]], "premium_cost": 0.03}, {"later_share": 0.8}),
        ({"payout": {"type": "fixed", "quote": {"capital": 100_000, "pension": 5_000}}}, {"partner_share": 0.7}),
    ],
)
def test_it_gives_what_the_recursion_does(version, age, contract, choices):
    case = make_case(contract, format=version, age=age, participant={"capital": 50_000}, choices=choices)
    pot = case.contracts[0]
    basis = basis_of(case, pot)
    quick, slow = pot.project(basis), pot.year_by_year(basis)
    for name in ("pension", "on_the_date", "capital", "return_share", "retired_return_share", "premium_rate"):
        np.testing.assert_allclose(getattr(quick, name), getattr(slow, name), rtol=1e-5)
    assert (quick.facts, quick.scale, list(quick.warnings)) == (slow.facts, slow.scale, slow.warnings)
