import numpy as np
import pytest

from engine.advice import what_if
from engine.analysis.comparison import compare
from engine.base.text import _
from engine.case.projection_basis import life_of
from tests.helpers import NO_COSTS, TYPES, flat_economy, make_case, outcome_in, outcomes, warnings_of

RETIRING = {"age": 68, "participant": {"capital": 300_000}, "assumptions": NO_COSTS}


def test_high_low_keeps_the_value_and_warns_past_the_limit():
    level, high_low = (
        outcome_in(flat_economy(), "lifecycle", choices={"later_share": share, "first_years": 5}, **RETIRING)
        for share in (1, 0.75)
    )
    pension, weights = (
        high_low.pension_at(high_low.birthdays, nominal=True)[:, 0],
        level.life.survival * 1.03 ** -np.arange(53),
    )
    assert pension[5] / pension[4] == pytest.approx(0.75)
    assert pension[0] * (weights[:5].sum() + 0.75 * weights[5:].sum()) == pytest.approx(300_000, rel=1e-5)
    assert high_low.falls.chance == 0
    assert not warnings_of(choices={"later_share": 0.75})
    assert set(warnings_of(choices={"later_share": 0.74})) == {("choices", "later_share")}


def test_a_partners_pension_is_priced_on_both_lives():
    outcome = outcome_in(
        flat_economy(), "lifecycle", choices={"partner_share": 0.7, "partner_birth_date": "1963-06-15"}, **RETIRING
    )
    table = outcome.basis.life.mortality
    own, partner = (table.survival(2027 - age, age, age + np.arange(58)) for age in (68, 63))
    price = (own + 0.7 * (1 - own) * partner) @ 1.03 ** -np.arange(58)
    assert outcome.first_year.p50 == pytest.approx(300_000 / price, rel=1e-5)


@pytest.mark.parametrize("kind", TYPES)
def test_each_choice_moves_every_contract_the_right_way(kind):
    case = make_case({"type": kind} | ({"fee": 0.05} if kind == "return_guarantee" else {}), age=45)
    variants, now = what_if.choices(case), what_if.expected_income(case, compare(case).entries[0].outcome, [])
    results = what_if.evaluate(variants, case.contracts, [], _("Stress"))
    gains = {variant.key for variant, (after,) in zip(variants, results, strict=True) if after.first > now.first}
    assert gains == {"retire_at_69", "retire_at_70", "extra_premium", "high_low"}


def test_a_contract_can_have_its_own_premium_franchise_and_costs():
    usual, own = outcomes({}, {"scheme": {"premium_rate": 0.2, "franchise": 25_000}, "premium_cost": 0.1})
    assert own.first_year.p50 / usual.first_year.p50 == pytest.approx(0.8 * 0.9 * 20_000 / 25_828, rel=1e-5)


def test_stresses_have_their_closed_form_in_a_certain_world():
    def change(shock, share):
        before, after = (
            outcome_in(
                scenarios, {"return_share": [[18, share]], "rate_hedge": [[18, 1 - share]]}, assumptions=NO_COSTS
            ).real_pension[:, 0]
            for scenarios in (flat_economy(), shock(flat_economy(), life_of(make_case())))
        )
        return after / before

    np.testing.assert_allclose(change(what_if.equity_crash, 1), 0.6 / 1.06, rtol=1e-5)
    np.testing.assert_allclose(change(what_if.rates_fall, 0), 1, rtol=1e-5)
    assert 0.85 < change(what_if.rates_fall, 1)[0] < 0.92
    np.testing.assert_allclose(
        change(what_if.high_inflation, 1)[[0, 5, 20]], [1, (1.02 / 1.06) ** 5, (1.02 / 1.06) ** 5], rtol=1e-5
    )
