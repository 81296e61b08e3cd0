import re

import numpy as np
import pytest
from scipy.stats import norm

from engine.analysis.comparison import compare
from engine.analysis.value_for_money import value_for_money
from engine.case.examples import example_case
from engine.contracts.mechanisms.indexation_needs import Needs
from tests.helpers import NO_COSTS, TYPES, black_scholes_economy, flat_economy, make_case, outcome_in, outcomes

ESCALATING = [{"type": "escalating_guarantee", "smoothed": smoothed} for smoothed in (False, True)]
INDIVIDUAL = [
    {"protection_level": 0.6},
    {"payout": {"type": "variable", "smoothing_years": 5, "risk_premium": 0.02}},
    {"type": "flexible_real", "smoothing_years": 1},
    {"type": "flexible_real", "smoothing_years": 10},
    *ESCALATING,
    {"type": "return_guarantee", "guaranteed_return": 0.01},
    {"type": "return_guarantee", "guaranteed_return": 0.02, "protection_level": 0.5},
]


def value_of(contract, **options):
    case = make_case(contract, age=45, participant={"capital": 100_000, "past_service_years": 20}, **options)
    (entry,) = compare(case).entries
    return value_for_money(entry.contract.terms, entry.outcome.basis)


@pytest.mark.parametrize("contract", INDIVIDUAL)
def test_without_costs_a_contract_returns_what_was_paid_in(contract):
    value = value_of(contract, assumptions=NO_COSTS)
    assert value.error < 0.015
    assert value.ratio == pytest.approx(1, abs=3 * value.error)


@pytest.mark.parametrize("kind", TYPES)
def test_value_for_money_with_a_younger_partner_and_high_low(kind):
    choices = {"partner_share": 0.7, "partner_birth_date": "1995-01-01", "later_share": 0.8}
    plain, chosen = (value_of(kind, assumptions=NO_COSTS, choices=item) for item in ({}, choices))
    if kind in ("ftk", "soft_real", "surplus_rule", "solidarity"):  # a fund's transfers depend on when it pays
        assert chosen.paid_in == pytest.approx(plain.paid_in) and chosen.paid_out > 0
    else:
        assert chosen.ratio == pytest.approx(1, abs=3 * chosen.error)


def test_value_for_money_shows_what_costs_take():
    no_capital = {"age": 45, "assumptions": NO_COSTS}
    free, costly = (
        value_for_money(entry.contract.terms, entry.outcome.basis)
        for entry in compare(make_case({}, {"premium_cost": 0.1}, **no_capital)).entries
    )
    assert costly.ratio == pytest.approx(0.9 * free.ratio, rel=1e-4)


@pytest.mark.parametrize(("rate", "fee"), [(0.0, 0.056), (0.01, 0.13), (0.02, 0.33)])
def test_fair_fees(rate, fee):
    facts = outcomes({"type": "return_guarantee", "guaranteed_return": rate})[0].projection.facts
    error = facts["guarantee_fee_error"].value
    assert 0 < error < 0.02
    assert facts["guarantee_fee"].value == pytest.approx(fee, abs=0.005 + 3 * error)
    assert 0 <= facts["guarantee_pays"].value < 0.5


def test_a_single_premium_gives_the_black_scholes_put():
    years, rate, volatility = 10, 0.03, 0.2
    contract = {"type": "return_guarantee", "guaranteed_return": 0.01, "return_share": [[18, 1.0]]}
    options = {"age": 68 - years, "participant": {"salary": 0, "capital": 1_000}, "assumptions": NO_COSTS}
    facts = outcome_in(black_scholes_economy(rate, volatility, 100_000), contract, **options).projection.facts
    fee, strike, width = facts["guarantee_fee"].value, (1.01 / (1 + rate)) ** years, volatility * np.sqrt(years)
    d = np.log((1 - fee) / strike) / width + width / 2
    put = strike * norm.cdf(width - d) - (1 - fee) * norm.cdf(-d)
    assert fee == pytest.approx(put, abs=3 * facts["guarantee_fee_error"].value)


def test_an_unaffordable_guarantee_names_the_highest_rate_and_leaves_the_rest():
    def with_rate(rate):
        return compare(make_case({"type": "return_guarantee", "guaranteed_return": rate}, "lifecycle"))

    comparison = with_rate(0.06)
    assert [entry.contract.type for entry in comparison.entries] == ["lifecycle"]
    highest = float(re.findall(r"([\d.]+)%", str(comparison.refused[0].reason))[-1]) / 100
    assert not with_rate(highest).refused
    assert with_rate(highest + 0.0002).refused


@pytest.mark.parametrize("options", [{"age": 70, "participant": {"capital": 1e5}}, {"participant": {"salary": 0}}])
def test_with_nothing_to_guarantee_the_fee_is_zero(options):
    assert outcomes("return_guarantee", **options)[0].projection.facts["guarantee_fee"].value == 0


def test_pricing_paths_are_made_only_when_needed(own_home):
    outcomes({"type": "return_guarantee", "fee": 0.05}, "escalating_guarantee", model="knw")
    assert len(list(own_home.glob("cache/*"))) == 1
    outcomes("return_guarantee", model="knw")
    assert len(list(own_home.glob("cache/*"))) == 2


@pytest.mark.parametrize("contract", ESCALATING)
def test_the_escalating_guarantee_never_falls(contract):
    projection = outcomes(contract | {"soft_return_share": 2.5}, participant={"capital": 50_000})[0].projection
    assert np.diff(projection.pension, axis=0).min() >= 0
    assert projection.series["soft_capital"].paths.min() >= 0
    assert projection.capital[0] == pytest.approx(50_000, rel=1e-5)


@pytest.mark.parametrize("model", ["cp2022", "knw"])
@pytest.mark.parametrize("age", [18, 45, 67, 90])
def test_a_few_key_years_give_each_later_need_in_every_scenario(model, age):
    options = {"format": 2, "choices": {"partner_share": 0.7, "later_share": 0.8}}
    basis = outcomes(age=age, count=2_000, model=model, **options)[0].basis
    (keys, weights), years = (needs := Needs(basis, 0.06)).in_retirement(), basis.years_to_go
    assert len(keys) < 15
    for year in range(years + 1):
        exact = needs.of(year, np.arange(years, basis.life.horizon), slice(None))
        np.testing.assert_allclose(weights[year] @ needs.of(year, keys, slice(None)), exact, rtol=2e-4)


def test_years_in_which_prices_are_expected_to_fall_need_nothing():
    economy = flat_economy(inflation=np.where(np.arange(100) % 7, 0.02, -0.01)[:, None])
    outcome = outcome_in(economy, {"type": "escalating_guarantee"}, age=60)
    rises, years = np.diff(outcome.projection.pension[:, 0]), outcome.life.retirement_year + np.arange(32)
    assert list(rises > 0) == list(years % 7 > 0)


@pytest.mark.parametrize("contract", [*ESCALATING, {"type": "flexible_real", "risk_premium": 0.03}])
def test_when_all_goes_as_expected_the_pension_follows_inflation(contract):
    equity = 0.06 if contract["type"] == "escalating_guarantee" else 1.03 * 1.03 - 1
    outcome = outcome_in(flat_economy(0.03, equity, 0.02), contract, assumptions=NO_COSTS)
    np.testing.assert_allclose(outcome.projection.pension[1:] / outcome.projection.pension[:-1], 1.02, rtol=2e-5)
    if fact := outcome.projection.facts.get("inflation_made_good"):
        assert fact.value == pytest.approx(1, abs=1e-3)


def test_one_bad_year_reaches_the_pension_at_once_or_bit_by_bit():
    (entry,) = compare(make_case({"type": "flexible_real", "smoothing_years": 5})).entries
    spread, direct = entry.contract.explain(entry.outcome.basis)[-1].lines
    np.testing.assert_allclose(direct.y, -0.1, rtol=1e-5)
    np.testing.assert_allclose(1 + spread.y, (1 + spread.y[0]) ** np.minimum(np.arange(1, 12), 5), rtol=1e-5)
    assert spread.y[-1] < -0.1 < spread.y[0]


def test_the_example_shows_the_three_kinds():
    found = [(item.type, getattr(item, "protection_level", None)) for item in example_case().contracts]
    assert found == [("lifecycle", None), ("lifecycle", 0.75), ("escalating_guarantee", None)]
