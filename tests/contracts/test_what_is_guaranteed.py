"""The guaranteed amounts by age, and the adjustments still to come, against identities."""

import numpy as np
import pytest

from engine.analysis.comparison import compare
from engine.base.exhibits import Table
from engine.contracts.mechanisms.smoothing import anticipation
from engine.exhibits.details import details
from engine.exhibits.guarantee import guarantee
from engine.report.contents import report
from tests.helpers import NO_COSTS, TYPES, flat_economy, make_case, outcome_in, outcomes, words_in

SAVER = {"capital": 50_000, "retirement_age": 67.25}
BY_MONTH = {"format": 3, "participant": SAVER, "age": 44}


@pytest.mark.parametrize("smoothed", [True, False])
@pytest.mark.parametrize("options", [{"participant": {"capital": 50_000}, "age": 44}, BY_MONTH])
def test_the_secured_pension_never_falls_ends_at_the_pension_and_is_backed_by_the_hard_capital(smoothed, options):
    (outcome,) = outcomes({"type": "escalating_guarantee", "smoothed": smoothed}, **options)
    series, start = outcome.projection.series, outcome.life.retirement_year
    secured = series["nominal_guaranteed_pension"].paths
    assert (np.diff(secured, axis=0) >= 0).all()
    np.testing.assert_array_equal(secured[start:], outcome.projection.pension)
    if options is not BY_MONTH:
        backing = secured[:start] * outcome.basis.annuity()[:start]
        np.testing.assert_allclose(backing, series["hard_capital"].paths[:start], rtol=1e-6)


LEVEL_PAY = BY_MONTH | {"assumptions": NO_COSTS | {"real_wage_growth": 0}}


@pytest.mark.parametrize("smoothed", [True, False])
def test_by_the_month_the_secured_pension_counts_the_premiums_that_the_books_have_on_the_next_year(smoothed):
    """Of twelve equal premiums, the one of month `m` is booked for `m / 12` on the next year: 11/24 in all."""
    outcome = outcome_in(
        flat_economy(inflation=0.0), {"type": "escalating_guarantee", "smoothed": smoothed}, **LEVEL_PAY
    )
    secured, hard, share = (
        outcome.projection.series[key].paths[:20, 0]
        for key in ("nominal_guaranteed_pension", "hard_capital", "guarantee_share")
    )
    backing = secured * outcome.basis.annuity()[:20, 0]
    ahead = 11 / 24 * 0.25 * 25_828 * share * (np.arange(20) > 0)
    np.testing.assert_allclose(backing, hard + ahead, rtol=1e-6)


def test_by_the_month_the_guaranteed_capital_counts_every_premium_that_was_paid():
    terms = {"type": "return_guarantee", "guaranteed_return": 0.01, "fee": 0.05}
    outcome = outcome_in(flat_economy(inflation=0.0), terms, **LEVEL_PAY)
    life, months = outcome.life, np.arange(240) / 12
    grown = (
        1.01 ** (life.retires_in - months) * life.own_survival(months) / life.own_survival(np.array([life.retires_in]))
    )
    expected = [50_000 * grown[0] + 0.25 * 25_828 / 12 * grown[: 12 * year].sum() for year in range(20)]
    np.testing.assert_allclose(
        outcome.projection.series["nominal_guaranteed_capital"].paths[:20, 0], expected, rtol=2e-4
    )


def test_the_words_say_what_a_guarantee_is_for_and_that_the_pot_lapses():
    def words(**options):
        entries = compare(make_case("return_guarantee", "escalating_guarantee", **options)).entries
        return [words_in(guarantee(entry)[0]) for entry in entries]

    capital, pension = words(**BY_MONTH)
    assert "for the capital you have now" in capital and "for the capital you have now" in pension
    assert "pot lapses" in capital and "pot lapses" not in pension
    assert "last months" not in capital + pension
    assert "pot lapses" in words(format=3)[0]
    assert "premiums of the last months" in words(**BY_MONTH | {"age": 66})[1]


@pytest.mark.parametrize("smoothed", [True, False])
def test_all_inflation_is_granted_when_the_soft_capital_earns_what_is_counted_on(smoothed):
    terms = {"type": "escalating_guarantee", "smoothed": smoothed}
    contract, outcome = make_case(terms).contracts[0], outcome_in(flat_economy(), terms, assumptions=NO_COSTS)
    years, granted = contract.inflation_granted(outcome.basis)
    assert years[0] == 1
    np.testing.assert_allclose(granted, 1, atol=1e-3)
    poorer = outcome_in(flat_economy(equity=0.03), terms, assumptions=NO_COSTS)
    assert contract.inflation_granted(poorer.basis)[1].max() < 1


def test_the_guaranteed_capital_is_what_was_paid_in_with_its_return():
    terms = {"type": "return_guarantee", "guaranteed_return": 0.01, "fee": 0.05, "return_share": [[18, 1.0]]}
    outcome = outcome_in(flat_economy(equity=-0.2, inflation=0.0), terms, age=58, participant={"capital": 10_000})
    capital, pension = (series.paths[:, 0] for series in outcome.projection.series.values())
    alive, premium = outcome.life.survival, 0.25 * 25_828
    grown = [1.01 ** (10 - year) * alive[year] / alive[10] for year in range(10)]
    expected = [10_000 * grown[0] + premium * sum(grown[:year]) for year in range(11)]
    np.testing.assert_allclose(capital, expected, rtol=1e-5)
    assert pension[-1] == pytest.approx(outcome.projection.pension[0, 0], rel=1e-5)


def test_by_the_month_the_pension_is_never_below_what_the_guaranteed_capital_buys():
    (outcome,) = outcomes({"type": "return_guarantee", "guaranteed_return": 0.02, "fee": 0.5}, **BY_MONTH)
    least = outcome.projection.series["nominal_guaranteed_pension"].paths[-1]
    paid = outcome.pension_at(outcome.life.calendar.at(67.25), nominal=True)[0]
    assert np.median(paid / least) == pytest.approx(1, abs=0.003)
    assert (paid > 0.99 * least).all()


def test_the_row_of_fees_is_what_each_contract_would_charge():
    rates = (-0.01, 0.0, 0.005, 0.01, 0.015, 0.02)
    comparison = compare(make_case(*({"type": "return_guarantee", "guaranteed_return": rate} for rate in rates)))
    first = comparison.entries[0]
    (table,) = first.contract.explain(first.outcome.basis)
    fees = [entry.outcome.projection.facts["guarantee_fee"].value for entry in comparison.entries]
    assert [row.cells[1].value for row in table.rows] == fees == sorted(fees)


def test_the_rights_in_sight_are_worth_the_wealth():
    """The paper's `W_t = Σ Y_{t,s}`, discounted."""
    (entry,) = compare(make_case("flexible_real", age=60, participant={"capital": 200_000})).entries
    contract, basis, year = entry.contract, entry.outcome.basis, 12
    life, market = basis.life, basis.market
    in_sight = contract.rights_in_sight(basis, [year])[0] * market.price_index[year]
    discount = anticipation(contract.path_for(basis)[0], contract.risk_premium)
    flows = life.flows(life.payments * discount)[year] / discount[year]
    prices = np.exp(market.log_prices(year, slice(len(flows)), indexed=True))
    value = np.einsum("h,hn,hn->n", flows, prices, in_sight[np.minimum(np.arange(len(flows)), 9)])
    np.testing.assert_allclose(value, entry.outcome.projection.capital[year], rtol=2e-4)
    assert np.abs(in_sight[-1] / in_sight[0] - 1).max() > 0.05


def test_the_table_says_what_is_certain_today_and_ends_at_the_first_pension():
    comparison = compare(make_case("escalating_guarantee", "lifecycle", **BY_MONTH))
    entry = comparison.entries[0]
    words, table = guarantee(entry)
    rows = {words_in(row.label): [cell.value for cell in row.cells] for row in table.rows}
    today = next(iter(rows.values()))[0]
    assert f"From age 67 years and 3 months, € {today / 12:,.0f} gross a month is guaranteed" in words_in(words)
    assert rows["67 years and 3 months"][1:] == pytest.approx(entry.outcome.first_year.percentiles, rel=1e-3)
    assert guarantee(comparison.entries[1]) == []
    assert table in report(comparison).tables


@pytest.mark.parametrize("age", [25, 67, 80, 100])
def test_details_name_the_source_of_every_contract(age):
    comparison = compare(make_case(*TYPES, age=age, format=3, participant={"capital": 100_000}))
    authors = ["Kin Lee", "Pensioenwet", *["Van Bilsen".lower()] * 3, "Commissie Parameters", "Bas Werker", "van Ewijk"]
    for place, author in enumerate(authors):
        page = details(comparison, place)
        assert author.lower() in words_in(page[1]).lower()
        assert all(table.rows for table in page if isinstance(table, Table))


def test_the_feasibility_test_has_its_quartile_and_periods():
    (outcome,) = outcomes({"type": "ftk", "funding_ratio": 0.8, "cut_after_years": 6}, count=2_000)
    facts = {key: fact.value for key, fact in outcome.projection.facts.items()}
    assert facts["chance_of_cut_1_5"] == 0 < facts["chance_of_cut_6_15"] <= facts["chance_of_cut"]
    assert facts["fund_pension_result_p5"] < facts["fund_pension_result_p25"] < facts["fund_pension_result_p50"]


def test_without_making_up_indexation_never_exceeds_inflation():
    plain, generous = outcomes({"type": "ftk", "makes_up_indexation": False}, "ftk")
    inflation = np.maximum(plain.basis.market.scenarios.inflation[:60], 0) + 1e-5
    assert (plain.projection.series["indexation"].paths[1:61] <= inflation).all()
    assert (generous.projection.series["indexation"].paths[1:61] > inflation).any()


def test_the_report_names_the_contracts_that_guarantee_nothing():
    variable = {"name": "Variable", "payout": {"type": "variable"}}
    mix = {"name": "Mix", "payout": {"type": "variable", "fixed_share": 0.5}}
    case = make_case("escalating_guarantee", {"name": "Protected", "protection_level": 0.75}, variable, mix, **BY_MONTH)
    (section,) = [item for item in report(compare(case)).appendix if str(item.title) == "What is guaranteed"]
    protected, variable, mix, guaranteed = map(words_in, section.exhibits[:4])
    assert protected.startswith("Protected: ") and "nothing is guaranteed" in protected
    assert "an aim, not a guarantee" in protected
    assert variable == "Variable: This contract guarantees no amount."
    assert mix.startswith("Mix: Only the fixed part is certain")
    assert guaranteed.startswith("contract 0: From age") and "is guaranteed" in guaranteed


def test_a_pension_in_payment_need_not_be_bought():
    person = {"retirement_age": 66, "salary": 0, "accrued_pension": 18_000}
    case = make_case("lifecycle", age=76, participant=person, format=3)
    (section,) = [item for item in report(compare(case)).appendix if str(item.title) == "What is guaranteed"]
    assert words_in(section.exhibits).endswith("This pension is being paid, and is taken to stay the same in euros.")
