"""A contract that prices its own accrual is worth its premiums, and a fund gives only what it has."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import engine
from engine.advice.others_money import money_from_others
from engine.advice.transition import premium_value
from engine.analysis.comparison import compare
from engine.analysis.value_for_money import market_values, value_for_money
from engine.base.memo import scratch
from engine.case.projection_basis import basis_of
from engine.contracts import ftk, soft_real
from engine.contracts.mechanisms.model_fund import USUAL_ACCRUAL, ModelFund
from engine.contracts.mechanisms.outcome import outcome_of
from engine.contracts.mechanisms.population import CAREER, ENTRY_AGE
from engine.contracts.soft_real import gains_by_age
from engine.exhibits.suitability import value
from engine.life.tables import current_tables
from tests import calm
from tests.helpers import NO_COSTS, black_scholes_economy, fault, flat_economy, make_case, messages, words_in

RISKLESS = black_scholes_economy(0.03, 0.0, count=1)
OWN_ACCRUAL = [
    {"type": "lifecycle"},
    {"type": "lifecycle", "protection_level": 0.5, "payout": {"type": "variable", "smoothing_years": 5}},
    {"type": "flexible_real"},
    {"type": "escalating_guarantee"},
    {"type": "solidarity", "reserve": 0, "excess_return_share": 0},
    {"type": "soft_real", "risk_premium": 0},
]


@given(
    contract=st.sampled_from(OWN_ACCRUAL),
    age=st.integers(25, 85),
    capital=st.sampled_from([1_000, 200_000]),
    accrued=st.sampled_from([0, 8_000]),
    converts=st.booleans(),
    insured=st.sampled_from([0, 0.7]),
    wanted=st.sampled_from([0, 0.5, 0.7]),
)
def test_without_costs_or_a_buffer_a_contract_is_worth_what_goes_in(
    contract, age, capital, accrued, converts, insured, wanted
):
    person = {"capital": capital, "accrued_pension": accrued, "insured_partner_share": insured}
    terms = contract | ({"conversion": {}} if converts else {})
    choices = {"partner_share": wanted, "partner_birth_date": f"{2028 - age}-03-01"}
    case = make_case(terms, format=3, age=age, participant=person, choices=choices, assumptions=NO_COSTS)
    with scratch():
        basis = basis_of(case, case.contracts[0], RISKLESS)
        if basis.accrued and case.contracts[0].holds_rights:
            return  # there the level pension becomes an indexed one, which is worth more
        assert value_for_money(case.contracts[0].terms, basis).ratio == pytest.approx(1, abs=0.004)


def member_of(contract, age, partner_share):
    """A member of the model fund as a participant, with a pension base of 10,000."""
    person = {
        "birth_date": f"{2027 - age}-01-01",
        "retirement_age": 68,
        "salary": 29_172 * (age < 68),
        "accrued_pension": 10_000 * USUAL_ACCRUAL * min(age - ENTRY_AGE, CAREER),
        "insured_partner_share": partner_share,
    }
    options = {"assumptions": NO_COSTS | {"timing": "years"}, "choices": {"partner_share": partner_share}}
    case = make_case(contract, format=3, participant=person, **options)
    return case.contracts[0], basis_of(case, case.contracts[0], ECONOMY)


ECONOMY = flat_economy(0.03, 0.05)


@pytest.mark.parametrize("partner_share", [0, 0.7])
@pytest.mark.parametrize("age", [26, 45, 67])
def test_the_fund_books_for_a_member_what_a_participant_of_that_age_is_paid(age, partner_share):
    _contract, basis = member_of("ftk", age, partner_share)
    population, row = ModelFund.behind(basis).population, age - ENTRY_AGE
    for year in (0, 20):
        booked = population.pensions(year)[row + year] / population.members()[row]
        paid = basis.life.expected_payments[year:]
        np.testing.assert_allclose(booked[: len(paid)], paid, rtol=1e-9)
    assert population.workers(30) > population.workers(0)


def test_a_fund_on_this_years_death_rates_books_less_than_it_gives():
    table = current_tables().mortality.table
    basis = basis_of(case := make_case("ftk", format=2), case.contracts[0], ECONOMY)
    assert ModelFund.behind(basis).population.members(30)[43] == pytest.approx(
        np.prod(1 - table.unisex(np.arange(25, 68), 2027))
    )


@pytest.mark.parametrize("partner_share", [0, 0.7])
@pytest.mark.parametrize(("module", "terms"), [(ftk, {"funding_ratio": 1.2}), (soft_real, {})])
def test_over_all_generations_a_funds_gains_and_losses_add_up_to_what_it_had(module, terms, partner_share):
    """Without risk, all that it pays in 80 years and then has left is worth its assets and its premiums."""
    contract, basis = member_of(
        {"type": module.__name__.rpartition(".")[2], "return_share": 0} | terms, 45, partner_share
    )
    model = ModelFund.behind(basis)
    fund, years = module.run_fund(contract.everyones, model).through(), np.arange(80)
    rates = fund.premium_rate[years, 0] if module is ftk else model.premium_rate
    premiums = rates * np.array([model.population.workers(year) for year in years]) * 1.02**years
    paid = (fund.accounts["assets"][years, 0] + premiums) - fund.accounts["assets"][years + 1, 0] / 1.03
    if module is ftk:
        np.testing.assert_allclose(paid, fund.accounts["paid"][years, 0], rtol=1e-3)
    first_years = sum(
        model.population.members()[age - ENTRY_AGE]
        * outcome_of(*member_of(contract.model_dump(), age, partner_share)).projection.pension[0, 0]
        for age in range(68, 101)
    )
    beyond_100 = model.population.members()[101 - ENTRY_AGE :].sum() * USUAL_ACCRUAL * CAREER
    assert paid[0] == pytest.approx(first_years / 10_000 + beyond_100, rel=1e-3)


def test_an_entrant_pays_an_average_pay_fund_more_than_he_gets_and_gains_by_leaving():
    old, new = (
        engine.transition(fault("fund-entrant-gains", updated=updated), "Old", "New") for updated in (False, True)
    )
    assert (
        old["old"]["net_value"] > 0
        and {"assumptions.fund_mortality", "assumptions.market_inflation"} <= messages(old).keys()
    )
    assert new["old"]["net_value"] < 0 and new["net_effect"] == pytest.approx(0.11, abs=0.015)
    assert not [field for field in messages(new) if field.startswith("assumptions")]


def test_a_fund_no_longer_leads_the_ranking_by_what_it_does_not_book():
    def lead(updated):
        scores = {
            item["name"]: item["certainty_equivalent"]
            for item in engine.advise(fault("fund-wins-ranking", updated=updated))["ranking"]
        }
        return (scores["ftk"] - scores["solidarity"]) / 12

    assert (lead(False), lead(True)) == pytest.approx((315, 50), abs=10)


def test_a_subsidy_is_what_the_pensions_are_worth_above_their_cost():
    comparison = compare(make_case("ftk", age=58, format=3, count=2_000, scheme={"premium_rate": 0.17}))
    (gift,) = money_from_others(comparison).values()
    cost, pensions = (
        paths.mean()
        for paths in market_values(comparison.entries[0].contract.terms, comparison.entries[0].outcome.basis)
    )
    assert (gift.subsidy, gift.value_ratio) == pytest.approx((pensions - cost, pensions / cost))


@pytest.mark.parametrize(("inflation", "rate"), [("expected", None), (0.031, 0.031)])
@pytest.mark.parametrize("model", ["cp2022", "knw", "deterministic"])
def test_risk_neutral_paths_and_premium_values_count_on_one_inflation(model, inflation, rate):
    case = make_case(format=3, age=40, model=model, count=2_000, assumptions={"market_inflation": inflation})
    basis = basis_of(case, case.contracts[0])
    paths = basis.under_pricing_measure().market.scenarios
    implied = (paths.deflator * paths.price_index).mean(axis=1, dtype=float) / paths.deflator.mean(axis=1, dtype=float)
    expected = np.prod(1 + basis.market.scenarios.expected_inflation[:30])
    assert implied[30] == pytest.approx(expected if rate is None else (1 + rate) ** 30, rel=1e-5)
    assert market_values(case.contracts[0].terms, basis)[0].mean() == pytest.approx(premium_value(basis), rel=2e-4)


def test_without_risk_the_gross_effect_is_the_fall_in_the_pension():
    safe = {"return_share": [[18, 0]]}
    contracts = (
        safe | {"scheme": {"premium_ladder": [[20, 0.1], [45, 0.2], [55, 0.3]]}},
        safe | {"scheme": {"premium_rate": 0.18}},
    )
    case = make_case(*contracts, format=3, age=47, model="deterministic", assumptions=NO_COSTS)
    found = engine.transition(case, "contract 0", "contract 1")
    fall = found["new"]["first_pension"]["p50"] / found["old"]["first_pension"]["p50"] - 1
    assert fall < -0.2 and found["gross_effect"] == pytest.approx(fall, abs=0.002)


def test_a_soft_real_fund_moves_value_from_later_premiums_to_rights_and_says_so():
    """Under the pricing measure the risk premium that it counts on never comes. Later premiums share that loss."""

    def ratio(**person):
        case = make_case("soft_real", format=3, age=45, participant=person, assumptions=NO_COSTS)
        return value_for_money(case.contracts[0].terms, basis_of(case, case.contracts[0], RISKLESS)).ratio

    assert ratio(capital=0) < 1 < ratio(capital=100_000, salary=0)
    assert "share in earlier losses" in words_in(value(compare(make_case("soft_real", format=3, count=2_000))))


def test_a_reserve_pays_nothing_where_returns_are_as_counted_on():
    """So it makes no difference to it whether the pensioners share one pot."""
    market = calm.outcome_of(calm.case_of(format=3)).basis.market
    payout = {"type": "variable", "risk_premium": float(market.equity_excess[5, 0] / market.cash[5, 0])}
    terms = {"type": "solidarity", "return_share": [[25, 0.5]], "excess_return_share": 0, "payout": payout}
    outcomes = [
        calm.outcome_of(calm.case_of(terms | {"equal_adjustments": is_equal}, format=3)) for is_equal in (True, False)
    ]
    pooled, apart = (item.series_fan(item.projection.series["reserve"])[1] for item in outcomes)
    assert apart == pytest.approx(pooled, rel=1e-4) and min(apart) >= 0.0499
    assert outcomes[1].projection.pension[:, 0] == pytest.approx(outcomes[1].projection.pension[0, 0], rel=1e-5)


def test_a_soft_real_funds_youngest_member_gains_what_an_entrant_does():
    entrant = {"birth_date": "2002-01-01", "retirement_age": 68, "capital": 0, "salary": 50_000}
    contracts = ({"type": "soft_real", "discount_offset": offset} for offset in (0.01, 0))
    offset, fair = compare(
        calm.case_of(*contracts, format=3, participant=entrant, assumptions={"timing": "years"})
    ).entries
    gain = offset.outcome.lifetime_pension.p50 / fair.outcome.lifetime_pension.p50 - 1
    assert gains_by_age(offset.contract.terms, offset.outcome.basis, (25,))[0] == pytest.approx(gain, abs=1e-3)
