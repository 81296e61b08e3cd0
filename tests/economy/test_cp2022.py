import numpy as np
import pytest
from python_calamine import CalamineWorkbook

from engine.base.progress import Cancelled, monitored
from engine.base.statistics import fan
from engine.case.economies import Cp2022Economy, KnwEconomy
from engine.economy import key_prices
from engine.economy.cp2022 import STEP, VarianceStep
from engine.economy.cp2022_model import Cp2022
from engine.economy.curves import ZeroCurve, default_curve
from engine.economy.key_prices import KeyPrices
from engine.economy.market import Market
from engine.economy.scenario_set import with_ones
from engine.files.economy.zero_curve import read_curves
from tests.helpers import outcomes

MATURITIES = np.arange(1, 101)


@pytest.fixture(scope="module")
def default():
    """On the parameters that DNB has published."""
    return Cp2022Economy(parameters="2024Q1").scenario_set()


@pytest.fixture(scope="module")
def dnb(shared):
    book = CalamineWorkbook.from_path(shared / "data" / "dnb-2024q1-parameters-and-curves.xlsx")
    return {name[0]: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def test_psi_is_dnbs(dnb):
    np.testing.assert_allclose(Cp2022.built_in("2024Q1").riccati[1][12 * MATURITIES], dnb["8"], atol=1e-5)


def test_phi_is_rebuilt_from_dnbs_start_curve(dnb):
    model, phi = Cp2022.built_in("2024Q1"), np.array(dnb["7"])
    curve = ZeroCurve.from_log_prices(np.append(0, phi[:, 0] + np.array(dnb["8"]) @ model.start))
    misses = np.abs(model.fitted_to(curve, move_short_rate=False).curve.phi - phi) / MATURITIES[:, None]
    assert np.median(misses) < 0.1e-4
    assert misses.max() < 20e-4


def test_liquid_points_rebuild_dnbs_curve(shared):
    years, rates = np.array(read_curves(shared / "data" / "dnb-zero-curves-2026.csv")[0].points).T
    np.testing.assert_allclose(np.expm1(-default_curve().log_prices(years) / years), rates, atol=0.1e-4)


def test_start_reprices_the_curve(default):
    np.testing.assert_allclose(default.start_log_prices[1:101], default_curve().log_prices(MATURITIES), atol=1e-5)
    assert default.state[0, 2, 0] == pytest.approx(0.0232, abs=0.00005)


def test_long_run_equity_and_inflation(default):
    equity, inflation = default.equity_return[50:].astype(float), default.inflation[50:].astype(float)
    found = [np.expm1(np.log1p(equity).mean()), equity.std(), np.expm1(np.log1p(inflation).mean()), inflation.std()]
    assert found == pytest.approx([0.054, 0.199, 0.020, 0.015], abs=0.001)


def test_the_default_approximates_dnbs_set_of_2026q3():
    """Percentages of DNB's 100,000 scenarios, each with the distance that is allowed."""
    scenarios = Cp2022Economy().scenario_set()
    returns = scenarios.equity_return.astype(float)
    first, twenty_years = returns[0], np.expm1(np.log1p(returns[:20]).mean(axis=0))
    fifth = np.percentile(first, 5)
    for found, published, allowed in [
        (np.expm1(np.log1p(returns).mean()), 5.52, 0.1),
        (returns.mean(), 6.66, 0.1),
        (returns.std(), 14.95, 0.3),
        (first.std(), 13.89, 0.5),
        (-fifth, 17.51, 1),
        (-first[first <= fifth].mean(), 25.78, 1.5),
        (twenty_years.mean(), 5.97, 0.2),
        (np.percentile(twenty_years, 5), -0.01, 0.6),
        (scenarios.inflation.mean(dtype=float), 2.02, 0.1),
    ]:
        assert 100 * found == pytest.approx(published, abs=allowed)
    np.testing.assert_allclose(scenarios.start_log_prices[1:101], default_curve().log_prices(MATURITIES), atol=1e-5)


@pytest.mark.parametrize("economy", [Cp2022Economy, KnwEconomy])
@pytest.mark.parametrize(("mean", "volatility"), [(0.04, None), (None, 0.1), (0.07, 0.25)])
def test_a_typed_equity_return_and_volatility_are_what_the_scenarios_have(economy, mean, volatility):
    usual, own = (
        economy(count=4_000, **typed).scenario_set()
        for typed in ({}, {"equity_return": mean, "equity_volatility": volatility})
    )
    before, after = (scenarios.equity_return.astype(float) for scenarios in (usual, own))
    assert np.expm1(np.log1p(after).mean()) == pytest.approx(mean or np.expm1(np.log1p(before).mean()), abs=0.0005)
    if volatility:
        assert after.std() == pytest.approx(volatility, rel=0.02)
    else:
        assert np.log1p(after).std() == pytest.approx(np.log1p(before).std(), rel=1e-4)
    np.testing.assert_allclose(own.start_log_prices, usual.start_log_prices, atol=1e-5)


def test_year_ten_correlations_are_the_committees(default):
    def log_price(year, maturity):
        return default.curve.loadings[year, maturity] @ default.state[year]

    matrix = np.corrcoef(
        [default.equity_return[9], default.inflation[9], np.expm1(log_price(10, 9) - log_price(9, 10))]
    )
    three_errors_and_rounding = 3 / np.sqrt(default.count) + 0.005
    assert [matrix[0, 1], matrix[0, 2], matrix[1, 2]] == pytest.approx(
        [-0.42, 0.59, -0.39], abs=three_errors_and_rounding
    )


def test_ten_year_yields(default):
    expected = [[2.2, 3.3, 5.0], [-0.7, 1.5, 4.4], [-0.3, 2.0, 4.8]]
    np.testing.assert_allclose(100 * fan(default.zero_rates(10)[[1, 20, 60]]).T, expected, atol=0.15)


@pytest.mark.parametrize("economy", [Cp2022Economy, KnwEconomy])
def test_threads_do_not_matter_and_the_seed_does(economy, monkeypatch):
    def drawn(threads, seed):
        monkeypatch.setenv("PENSIOENWEGER_THREADS", str(threads))
        return economy(seed=seed).generate(5_100, risk_neutral=False)["equity_return"]

    one = drawn(1, seed=1)
    np.testing.assert_array_equal(one, drawn(3, seed=1))
    assert not np.array_equal(one, drawn(3, seed=2))


@pytest.mark.parametrize(("start", "omega"), [(0.05, 0.3), (0.0005, 1.5)])
def test_variance_step_has_the_exact_moments(start, omega):
    random, count, decay = np.random.default_rng(1), 400_000, np.exp(-2 * STEP)
    after = VarianceStep(2.0, 0.04, omega)(np.full(count, start), random.standard_normal(count), random)
    variance = omega**2 / 2 * (start * decay * (1 - decay) + 0.02 * (1 - decay) ** 2)
    assert after.min() >= 0
    assert after.mean() == pytest.approx(0.04 + (start - 0.04) * decay, abs=4 * np.sqrt(variance / count))
    assert after.var() == pytest.approx(variance, rel=0.04)


@pytest.mark.parametrize("economy", [Cp2022Economy, KnwEconomy])
def test_risk_neutral_paths_reprice_the_curve_and_equity(economy):
    real = economy().scenario_set()
    priced = real.risk_neutral()
    deflator = priced.deflator.astype(float)
    np.testing.assert_allclose(deflator.mean(axis=1), np.exp(real.start_log_prices[:101]), rtol=1e-4)
    np.testing.assert_allclose((deflator[1:] * np.cumprod(1 + priced.equity_return, axis=0)).mean(axis=1), 1, rtol=1e-3)
    later_bond = deflator[10] * np.exp(priced.curve.loadings[10, 20] @ priced.state[10])  # not rescaled to fit
    assert later_bond.mean() == pytest.approx(
        np.exp(real.start_log_prices[30]), abs=4 * later_bond.std() / np.sqrt(priced.count)
    )


def test_generation_reports_progress_and_can_be_cancelled(own_home):
    heard = []
    with monitored(lambda task, share: heard.append(share), lambda: bool(heard)), pytest.raises(Cancelled):
        Cp2022Economy(seed=9).scenario_set()
    assert heard == [0]
    assert not list(own_home.glob("cache/*"))


@pytest.mark.parametrize("economy", [Cp2022Economy, KnwEconomy])
def test_a_dozen_key_maturities_give_every_price_in_every_scenario(economy):
    real = economy().scenario_set()
    for scenarios in (real, real.risk_neutral()):
        market = Market(scenarios, fixed_income_cost=0.002)
        assert scenarios.key_prices.weights.shape[1] < 20
        for year in (0, 1, 17, 43, 100):
            exact = np.exp(scenarios.curve.loadings[year] @ scenarios.state[year]) / 0.998 ** np.arange(103)[:, None]
            assert np.abs(market.prices(year, slice(None)) / exact - 1).max() < 1e-4


def test_loadings_that_are_not_smooth_get_more_keys():
    random = np.random.default_rng(1)
    psi, state = random.normal(0, 1, (103, 3)), with_ones(random.normal(0, 1, (101, 3, 500)))
    keys = KeyPrices(psi, state)
    exact = np.exp(psi @ (state[9] - keys.centres[9, :, None])[1:])
    np.testing.assert_allclose(keys.weights @ keys.factors(9), exact, rtol=1e-4)


def test_a_set_too_large_to_keep_its_key_prices_gives_the_same(monkeypatch):
    kept = outcomes("escalating_guarantee", "ftk")
    monkeypatch.setattr(key_prices, "MOST_KEPT", 0)
    for ours, theirs in zip(outcomes("escalating_guarantee", "ftk"), kept, strict=True):
        np.testing.assert_allclose(ours.real_pension, theirs.real_pension, rtol=1e-4)
