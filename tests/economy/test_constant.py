"""The economy with a constant rate and inflation, and the deterministic one's other parameters."""

import numpy as np
import pytest
from scipy.stats import norm

import engine
from engine.case.economies import ConstantEconomy, DeterministicEconomy
from engine.economy.portfolio import Mix, asset_classes
from tests.helpers import NO_COSTS, TYPES, make_case, numbers_in, outcomes


def test_it_has_the_stated_rate_inflation_and_moments():
    scenarios = ConstantEconomy(rate=0.03, inflation=0.01, equity_premium=0.05, equity_volatility=0.15).scenario_set()
    for maturity in (1, 30, 100):
        np.testing.assert_allclose(scenarios.zero_rates(maturity), 0.03, atol=1e-6)
    np.testing.assert_allclose(scenarios.inflation, 0.01, rtol=1e-5)
    returns = scenarios.equity_return.astype(float)
    assert (returns.mean(), returns.std()) == pytest.approx((0.08, 0.15), abs=4e-4)
    assert abs(np.corrcoef(returns[:-1].ravel(), returns[1:].ravel())[0, 1]) < 3e-3


def test_a_guarantee_on_one_sum_costs_the_black_scholes_put():
    contract = {"type": "return_guarantee", "return_share": [[18, 1.0]]}
    person = {"salary": 0, "capital": 100_000}
    (outcome,) = outcomes(contract, age=58, model="constant", participant=person, assumptions=NO_COSTS)
    fee, error = (outcome.projection.facts[key].value for key in ("guarantee_fee", "guarantee_fee_error"))
    deviation, strike = np.sqrt(10 * np.log1p((0.2 / 1.08) ** 2)), 1.04**-10
    d1 = np.log((1 - fee) / strike) / deviation + deviation / 2
    assert fee == pytest.approx(strike * norm.cdf(deviation - d1) - (1 - fee) * norm.cdf(-d1), abs=3 * error)


@pytest.mark.parametrize("volatility", [0.0, 0.5])
def test_every_contract_runs_on_it(volatility):
    economy = {"scenarios": {"model": "constant", "count": 100, "equity_volatility": volatility}}
    result = engine.compare(make_case(*TYPES, assumptions=economy)).to_dict()
    assert np.isfinite(numbers_in(result)).all()
    assert [item["error"] for item in result["contracts"]] == [None] * len(TYPES)


def test_a_ten_year_bond_earns_the_rate_risk_premium():
    phi = DeterministicEconomy(rate_risk_premium=0.0165).scenario_set().curve.phi
    excess = phi[8, 1:] - phi[9, :-1] + phi[0, :-1]
    np.testing.assert_allclose(excess + 0.07**2 / 2, 0.0165, atol=1e-9)
    forwards = DeterministicEconomy().scenario_set().curve.phi
    np.testing.assert_array_equal(phi[:, 0], forwards[:, 0])
    assert (phi[0, 1:] > forwards[0, 1:]).all()


def test_the_old_parameters_count_credits_as_bonds():
    for edition, expected in (("2009", 0.045), ("2009_forwards", 0.025)):
        assert asset_classes(edition).portfolio_return(Mix(credits_a=1.0), 0.02) == pytest.approx(expected - 0.0015)
