import numpy as np
import pytest

from engine.analysis.comparison import compare
from engine.analysis.protection_levels import best_level, by_level
from engine.analysis.sweep import at_levels, level_results
from engine.contracts.mechanisms.smoothing import Rights
from tests.helpers import BORROWING, NO_COSTS, flat_economy, make_case, outcome_in, outcomes, warnings_of

LEVELS = (1.0, 0.8, 0.6, 0.4)


def test_in_a_certain_world_the_pension_is_what_the_premiums_buy():
    outcome = outcome_in(
        flat_economy(0.03, equity=0.03), "lifecycle", assumptions=NO_COSTS, participant={"capital": 10_000}
    )
    years = np.arange(96)
    weights = outcome.basis.life.survival * 1.03**-years
    paid_in = 10_000 + weights[:43] @ (0.25 * (45_000 - 19_172) * 1.02 ** years[:43])
    np.testing.assert_allclose(outcome.projection.pension, paid_in / weights[43:].sum(), rtol=1e-4)
    assert outcome.ratio.p50 == pytest.approx(outcome.projection.pension[0, 0] / (25_828 * 1.02**43), rel=1e-5)
    assert outcome.purchasing_power(10) == pytest.approx(1.02**-10, rel=1e-5)
    assert outcome.premiums_paid.mean == pytest.approx(43 * 0.25 * 25_828)
    assert outcome.falls.chance == 0


def test_the_sweep_has_the_papers_pattern():
    case = make_case({"return_share": BORROWING}, count=20_000)
    points = level_results(compare(case, at_levels(case, case.contracts[0].name, LEVELS)))
    lows = [point.ratio.p5 for point in points]
    assert lows[0] < lows[2] < lows[3] > lows[4]
    assert best_level(points).level == 0.6
    model = [(49, 118, 330), (50, 108, 180), (56, 94, 171), (62, 82, 165), (50, 79, 182)]
    for point, expected in zip(points, model, strict=True):
        errors = np.array([point.ratio.p5_error, point.ratio.p50_error, point.ratio.p95_error])
        assert (
            np.abs(np.array(point.ratio.percentiles) - np.array(expected) / 100) < 0.005 + 4 * 2**0.5 * errors
        ).all()


@pytest.mark.parametrize(
    "kind",
    [
        {},
        {"type": "return_guarantee", "fee": 0.05},
        {"type": "solidarity"},
        {"payout": {"type": "variable", "smoothing_years": 3}},
    ],
)
def test_the_quick_trade_off_equals_the_full_sweep(kind):
    case = make_case(kind)
    comparison = compare(case, at_levels(case, case.contracts[0].name, LEVELS))
    quick = by_level(case.contracts[0], comparison.entries[0].outcome.basis, LEVELS)
    for one, other in zip(quick, level_results(comparison), strict=True):
        assert one.ratio.percentiles == pytest.approx(other.ratio.percentiles, rel=1e-5)


def test_a_level_out_of_reach_changes_nothing():
    free, protected = (outcome_in(flat_economy(), item) for item in ({}, {"protection_level": 3}))
    np.testing.assert_allclose(free.real_pension, protected.real_pension, rtol=1e-6)


def test_protection_that_raises_risk_warns_unless_it_is_capped():
    rich = {"age": 60, "participant": {"capital": 2_000_000}}
    assert (
        "raises today's return share"
        in warnings_of({"protection_level": 0.4}, **rich)["contracts", 0, "protection_level"]
    )
    assert not warnings_of({"protection_level": 0.4, "never_above_age_path": True}, **rich)


def test_a_retired_person_lives_on_capital():
    (outcome,) = outcomes(age=75, participant={"capital": 200_000, "past_service_years": 40})
    assert list(outcome.birthdays.ages[[0, -1]]) == [75, 100]
    assert outcome.first_year.p5 == outcome.first_year.p95 == pytest.approx(200_000 / outcome.basis.annuity()[0, 0])
    assert outcome.premiums_paid.mean == 0


def test_an_eighteen_year_old_gets_more_than_a_starter_of_25():
    (young,), (starter,) = outcomes(age=18), outcomes(age=25)
    assert starter.ratio.p50 < young.ratio.p50 < 1.5 * starter.ratio.p50


def test_below_the_franchise_there_are_euros_and_a_reason_but_no_ratio():
    options = {"participant": {"salary": 15_000, "capital": 20_000}}
    (outcome,) = outcomes({"protection_level": 0.6}, **options)
    assert (outcome.ratio, outcome.downside_ratio) == (None, None)
    assert outcome.first_year.p5 > 0
    assert "no replacement ratio" in warnings_of(**options)[()]


@pytest.mark.parametrize(
    "kind", [{}, {"payout": {"type": "variable", "smoothing_years": 5}}, {"type": "flexible_real"}]
)
def test_a_leveraged_pot_that_is_wiped_out_starts_again_from_its_premiums(kind):
    equity = np.full((100, 1), 0.06)
    equity[5] = -0.7
    rich, poor = (
        outcome_in(flat_economy(equity=equity), kind | {"return_share": [[18, 2.0]]}, participant={"capital": capital})
        for capital in (100_000, 0)
    )
    assert rich.projection.capital[6, 0] == 0
    assert rich.first_year.p50 == pytest.approx(poor.first_year.p50, rel=1e-4)
    assert rich.first_year.p50 > 0


def test_a_variable_payout_without_risk_is_the_fixed_one():
    safe = [[60, 0.5], [68, 0.0]]
    fixed, variable = outcomes(
        {"return_share": safe}, {"return_share": safe, "payout": {"type": "variable", "smoothing_years": 5}}
    )
    np.testing.assert_allclose(variable.real_pension, fixed.real_pension, rtol=2e-4)


def test_smoothing_makes_falls_smaller():
    direct, smoothed = outcomes(*({"payout": {"type": "variable", "smoothing_years": years}} for years in (1, 10)))
    assert 0 < smoothed.falls.size < direct.falls.size / 2


@pytest.mark.parametrize("change", [1e-4, 0.3, 0.97, 1.5, 50])
def test_one_adjustment_restores_the_budget(change):
    weights, rights = np.array([[1], [0.9], [0.8], [12]], dtype=np.float32), Rights(4, 1)
    rights.amount[:] = 1
    wealth = change * weights.sum(axis=0)
    rights.absorb(wealth, weights)
    assert (weights * np.cumprod(rights.factors, axis=0)).sum() * rights.amount[0] == pytest.approx(wealth[0], rel=1e-5)
    assert np.ptp(rights.factors) == 0
