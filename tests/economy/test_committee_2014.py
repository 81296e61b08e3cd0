"""The KNW model and the deterministic parameters, against the report of the Commissie Parameters 2014."""

import numpy as np
import pytest
from scipy.linalg import expm

from engine.case.economies import DeterministicEconomy, KnwEconomy
from engine.contracts.mechanisms.model_fund import ModelFund
from engine.contracts.mechanisms.recovery_plan import recovery_plan
from engine.economy.curves import default_curve, with_ultimate_forward_rate
from engine.economy.knw import Knw
from engine.economy.portfolio import Mix, asset_classes
from tests.helpers import make_case, outcomes

FORWARDS = np.array([0.4, 0.6, 1.1, 1.6, 2.2, 2.6, 2.8, 3.1, 3.3, 3.5, 3.6, 3.6, 3.6, 3.6, 3.6]) / 100
PRINTED_PLAN = [109.1, 113, 116.5, 119.5, 121.8, 123.7, 125.3, 126.6, 127.6, 128.4, 128.9, 129.5, 130, 130.3, 130.6]
NEW_WORLD = {"riskless_bonds": 0.44, "listed_equity": 0.41, "other_equity": 0.07, "property": 0.05, "commodities": 0.03}


def test_table_i2():
    model = Knw.published()
    loadings = model.bond_terms()[[1, 5, 10], :2]
    np.testing.assert_allclose(100 * loadings @ model.risk_price, [0.52, 1.94, 3.11], atol=0.05)
    np.testing.assert_allclose(100 * np.linalg.norm(loadings, axis=1), [1.33, 4.99, 9.10], atol=0.05)


def test_bond_loadings_have_their_closed_form():
    model = Knw.published()
    pull = (model.reversion + model.risk_price_slope).T
    closed = np.linalg.solve(pull, (expm(-30 * pull) - np.eye(2)) @ model.short_rate[1:])
    np.testing.assert_allclose(model.bond_terms()[30, :2], closed, rtol=1e-6)


def test_the_fit_comes_closer_to_the_curve_than_the_published_start():
    years, market = np.arange(1, 21), default_curve().log_prices(np.arange(1, 21))

    def miss(model):
        terms = model.bond_terms()
        return np.abs(((model.intercepts(terms) + terms[:, :2] @ model.start)[1:21] - market) / years).mean()

    model = Knw.published("calibrated")
    assert miss(model.fitted_to(default_curve())) < min(0.002, miss(model))


def test_knw_inflation_and_wages():
    scenarios = KnwEconomy().scenario_set()
    assert np.log1p(scenarios.inflation[60:]).mean() == pytest.approx(0.0198, abs=0.0004)
    assert make_case(model="knw").assumptions.real_wage_growth == 0.005


def test_ultimate_forward_rate():
    flat = -0.02 * np.arange(101.0)
    logs = with_ultimate_forward_rate(flat)
    np.testing.assert_array_equal(logs[:21], flat[:21])
    ultimate = np.log(1.039)
    assert (logs[20] - logs[30]) / 10 == pytest.approx(ultimate + (0.02 - ultimate) * (1 - np.exp(-1)))


def test_credit_example():
    gross = asset_classes("2014").gross_returns(0.02)[0]
    assert Mix(credits_a=1.0).weights() @ gross == pytest.approx(0.0275)


def test_appendix_k_returns():
    printed = [4.4, 4.5, 4.7, 5.0, 5.2, 5.4, 5.5, 5.6, 5.7, 5.8, 5.8, 5.8, 5.8, 5.8, 5.8]
    np.testing.assert_allclose(
        100 * asset_classes("2014").portfolio_return(Mix(**NEW_WORLD), FORWARDS), printed, atol=0.1
    )


def test_deterministic_scenario_follows_the_forwards_and_takes_costs_once():
    scenarios = DeterministicEconomy(first_year_inflation=0.045).scenario_set()
    logs = default_curve().log_prices(np.arange(41))
    np.testing.assert_allclose(scenarios.zero_rates(1)[:40, 0], np.expm1(-np.diff(logs)), atol=1e-6)
    np.testing.assert_allclose(scenarios.inflation[:7, 0], [0.045, 0.04, 0.035, 0.03, 0.025, 0.02, 0.02], rtol=1e-6)
    market = outcomes(model="deterministic")[0].basis.market
    np.testing.assert_allclose(market.equity_excess + market.cash, 1 + 0.054 - 0.002, rtol=1e-6)


def test_recovery_plan_follows_appendix_k():
    prices = np.cumprod(1 + np.pad(FORWARDS, (0, 35), mode="edge"))
    curve = {"points": [[year, float(price ** (1 / year) - 1)] for year, price in enumerate(prices, 1)]}
    economy = {"model": "deterministic", "edition": "2014", "curve": curve, "mix": NEW_WORLD}
    fund = {"type": "ftk", "return_share": 1.0, "accrual_rate": 0.02, "scheme": {"premium_rate": 0.23}}
    options = {"assumptions": {"scenarios": economy}}
    contract, basis = make_case(fund, **options).contracts[0], outcomes(fund, **options)[0].basis
    plan = recovery_plan(contract, ModelFund.behind(basis))
    assert plan[0].start == pytest.approx(1.05)
    assert [100 * year.end for year in plan] == pytest.approx(PRINTED_PLAN, abs=5)
    assert [100 * year.required_interest for year in plan] == pytest.approx(100 * FORWARDS, abs=0.05)
    assert [100 * year.premium for year in plan] == pytest.approx([0] * 15, abs=1)
    assert [year.start for year in plan[1:]] == pytest.approx([year.end for year in plan[:-1]])
    assert all(year.indexation <= 0 < min(year.pensions, year.investment) for year in plan)
    assert [year.rates for year in plan] == pytest.approx([0] * 15, abs=1e-5)
    assert max(abs(year.rest) for year in plan) < 0.005
    assert plan[5].workers_indexation > plan[5].others_indexation > 0
