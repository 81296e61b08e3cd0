import numpy as np
import pytest
from scipy.stats import norm

from engine.base.memo import Memo, remember, scratch
from engine.base.statistics import density, fan, spread
from tests.helpers import NO_COSTS, flat_economy, outcome_in, outcomes

NORMAL = np.sort(np.random.default_rng(1).standard_normal(200_000))


def test_percentiles_interpolate_linearly():
    values = np.random.default_rng(2).random((3, 37))
    np.testing.assert_allclose(fan(values), np.percentile(values, [5, 50, 95], axis=1))


def test_sampling_errors_match_their_asymptotic_form():
    found = spread(NORMAL)
    expected = [np.sqrt(p * (1 - p) / len(NORMAL)) / norm.pdf(norm.ppf(p)) for p in (0.05, 0.5, 0.95)]
    assert [found.p5_error, found.p50_error, found.p95_error] == pytest.approx(expected, rel=0.15)
    assert found.mean_error == pytest.approx(len(NORMAL) ** -0.5, rel=0.01)


def test_density():
    grid = np.linspace(-2, 2, 161)
    np.testing.assert_allclose(density(NORMAL, grid), norm.pdf(grid), atol=0.008)


def test_chances_and_the_downside_ratio():
    (outcome,) = outcomes(count=2_000)
    assert outcome.chance_of_reaching(outcome.ratio.p5) == pytest.approx(0.95, abs=0.001)
    assert outcome.downside_ratio == outcome.ratio.p5 / outcome.ratio.p50


def test_one_fall_is_counted_with_its_size():
    equity = np.full((100, 2), 0.03)
    equity[2, 0] = 1.03 * 0.8 - 1
    contract = {"return_share": [[18, 1.0]], "payout": {"type": "variable"}}
    outcome = outcome_in(
        flat_economy(equity=equity, count=2), contract, age=68, participant={"capital": 1e5}, assumptions=NO_COSTS
    )
    assert (outcome.falls.ever, outcome.falls.size) == (0.5, pytest.approx(0.2, rel=1e-4))
    assert outcome.falls.chance == pytest.approx(0.5 * outcome.life.alive[3] / outcome.life.alive[1:].sum())


def test_the_lifetime_pension_weighs_by_survival():
    outcome = outcome_in(flat_economy(), "lifecycle")
    survival = outcome.basis.life.survival[43:76]
    expected = outcome.first_year.p50 * np.average(1.02 ** -np.arange(33), weights=survival)
    assert outcome.lifetime_pension.p50 == pytest.approx(expected, rel=1e-5)


def test_the_memo_keeps_what_is_used_and_what_that_was_built_on():
    made = []

    def step(name, *parts):
        return remember(name, lambda: [made.append(name), *map(step, parts)])

    with Memo().active() as memo:
        step("result", "prices"), step("old")
        for _round in range(3):
            memo.forget_unused()
            step("result", "prices")
        with scratch():
            step("aside", "prices")
        step("prices"), step("old"), step("aside")
    assert made == ["result", "prices", "old", "aside", "old", "aside"]
