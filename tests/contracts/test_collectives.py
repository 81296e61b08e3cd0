import numpy as np
import pytest

from engine.analysis.comparison import compare
from engine.analysis.value_for_money import value_for_money
from engine.contracts import ftk, solidarity
from engine.contracts.mechanisms.model_fund import ModelFund
from engine.contracts.soft_real import SoftReal, gains_by_age
from engine.contracts.surplus_rule import SurplusRule
from tests.helpers import NO_COSTS, flat_economy, make_case, outcome_in, outcomes, warnings_of

SHORT_OF_MONEY = {"type": "ftk", "funding_ratio": 0.3, "cut_below": 0, "scheme": {"premium_rate": 0.01}}


POPULATIONS = [{"format": 1}, {"format": 3, "participant": {"insured_partner_share": 0.7}}]


def fund_of(module, contract, **options):
    (entry,) = compare(make_case(contract, **options)).entries
    model = ModelFund.behind(entry.outcome.basis)
    return module.run_fund(entry.contract.terms, model).through(), model


def wage_bills(model):
    workers = np.array([[model.population.workers(year)] for year in range(model.years)])
    return workers * model.market.wage_index[: model.years]


@pytest.mark.parametrize("options", POPULATIONS)
def test_a_funds_assets_reconcile_year_by_year(options):
    fund, model = fund_of(ftk, {"type": "ftk", "rate_hedge": 0}, **options)
    market, years = model.market, slice(model.years - 1)
    assets, paid = fund.accounts["assets"], fund.accounts["paid"]
    invested = assets[years] + fund.premium_rate[years] * wage_bills(model)[years] - paid[years]
    expected = invested * (market.cash[years] + 0.5 * market.equity_excess[years])
    np.testing.assert_allclose(assets[1:], expected, rtol=1e-5)


def test_a_fully_hedged_fund_without_equity_keeps_its_ratio():
    closed = {"type": "soft_real", "return_share": 0, "rate_hedge": 1, "smoothing": 1}
    ratios = outcome_in(flat_economy(), closed).projection.series["funding_ratio"].paths
    np.testing.assert_allclose(ratios, 1, rtol=1e-4)


def test_the_ladder_the_cut_and_the_catch_up():
    contract = ftk.Ftk(name="fund")
    granted, cut, count = contract.steer(np.array([1.0, 1.0, 1.175, 1.4]), np.array([1, 2, 2, 0]))
    assert granted == pytest.approx([0, 0, 0.5, 1])
    assert (list(cut), list(count)) == ([False, True, False, False], [2, 0, 0, 0])
    shares = contract.catch_up(np.array([120.0, 143, 200, 200]), np.full(4, 100.0), np.array([120.0, 120, 120, 100]))
    assert shares == pytest.approx([0, 0.5, 1, 0])


def test_a_rich_fund_indexes_fully_and_no_more():
    projection = outcome_in(flat_economy(), {"type": "ftk", "funding_ratio": 2}).projection
    assert projection.pension[0, 0] == pytest.approx(43 * 0.01875 * 25_828 * 1.02**43, rel=1e-4)
    found = [projection.facts[key].value for key in ("pension_result_p50", "fund_pension_result_p5", "chance_of_cut")]
    assert found == pytest.approx([1, 1, 0], abs=1e-5)


def test_a_fund_that_runs_dry_gives_figures_and_a_notice():
    (outcome,) = outcomes(SHORT_OF_MONEY)
    assert outcome.projection.facts["assets_run_out"].value > 0.9
    assert np.isfinite(outcome.real_pension).all()
    warnings = warnings_of(SHORT_OF_MONEY)
    assert "assets run out" in warnings["contracts", 0]
    assert "This accrual costs" in warnings["contracts", 0, "accrual_rate"]


def test_the_committees_base_case_runs_and_the_ufr_lowers_liabilities():
    with_ufr, without = outcomes(
        {"type": "ftk"} | ftk.COMMITTEE,
        {"type": "ftk"} | ftk.COMMITTEE | {"ultimate_forward_rate": False},
        participant={"capital": 1e5},
    )
    assert 0.3 < with_ufr.projection.facts["fund_pension_result_p50"].value <= 1
    assert with_ufr.projection.capital[0, 0] == pytest.approx(without.projection.capital[0, 0], rel=1e-5)
    assert with_ufr.ratio.p50 != without.ratio.p50


def test_differing_premiums_are_pointed_out():
    assert "The premiums differ" in warnings_of("lifecycle", "ftk")[()]
    assert () not in warnings_of("lifecycle", "soft_real")


def test_equation_one():
    real = np.full(30, 0.04 - 0.02)
    np.testing.assert_allclose(SoftReal(name="fund", smoothing=0).discount_curve(real), 0.04)
    assert SoftReal(name="fund", smoothing=0.8).discount_curve(real)[14] == pytest.approx(0.0349, abs=0.00005)


@pytest.mark.parametrize(("years", "low"), [(10, 72), (20, 52), (30, 38)])
def test_the_papers_bands(years, low):
    """To the point: the paper prints whole percentages, and its volatility is inferred."""
    exposure = SoftReal(name="fund").exposure()[1 : years + 1]
    assert 100 * (1 - 1.2816 * 0.5 * 0.2 * np.sqrt((exposure**2).sum())) == pytest.approx(low, abs=1)


def test_discounting_too_high_flatters_the_ratio_and_moves_money_from_young_to_old():
    (entry,) = compare(make_case({"type": "soft_real", "discount_offset": 0.01})).entries
    assert entry.outcome.projection.facts["starting_ratio"].value == pytest.approx(1.15, abs=0.015)
    young, old = gains_by_age(entry.contract.terms, entry.outcome.basis, (25, 66))
    assert young < 0 < old


def test_the_transfer_value_counts_the_adjustments_in_sight():
    def transfer_value(**terms):
        (outcome,) = outcomes({"type": "soft_real"} | terms, age=45, participant={"capital": 90_000})
        return outcome.projection.facts["transfer_value"].value

    assert transfer_value() == pytest.approx(90_000, rel=1e-4)
    assert transfer_value(funding_ratio=0.9, smoothing=0) == pytest.approx(90_000, rel=1e-4)
    assert transfer_value(funding_ratio=0.9, smoothing=1) == pytest.approx(100_000, rel=1e-4)


def test_the_surplus_has_its_long_run_moments():
    """The formulas hold in continuous time, so the simulation takes steps of a twentieth of a year."""
    step, rule = 0.05, SurplusRule(name="fund", sensitivity=1.0)
    fine = rule.changed(real_rate=0.01 * step, wage_ratio=0.15 * step, benefit_ratio=0.035 * step)
    excess = np.random.default_rng(3).normal(0.04 * step, 0.18 * np.sqrt(step), (6_000, 2_000))
    surplus = fine.surplus_paths(excess)[2_000:]
    assert (surplus.mean(dtype=float), surplus.std(dtype=float)) == pytest.approx(rule.long_run(0.04, 0.18), rel=0.02)


def test_an_unbounded_surplus_is_said_to_be_so():
    assert SurplusRule(name="fund", multiplier=3.0).long_run(0.04, 0.2) == (None, None)
    mean, deviation = SurplusRule(name="fund", multiplier=1.5).long_run(0.04, 0.2)
    assert (mean, deviation) == (pytest.approx(0.0075 / 0.0225), None)
    assert outcomes({"type": "surplus_rule", "multiplier": 4})[0].projection.facts["floor_hit"].value > 0.5


SOLIDARY = [
    {"type": "solidarity"},
    {"type": "solidarity", "premium_share": 0.1, "excess_return_share": 0.1, "reserve": 0.15, "yearly_use": 1},
    {"type": "solidarity", "return_share": [[25, 3]], "payout": {"smoothing_years": 5, "risk_premium": 0.02}},
]


@pytest.mark.parametrize("equal", [False, True])
@pytest.mark.parametrize("contract", [*SOLIDARY, {"type": "solidarity"} | solidarity.PUBLISHED])
@pytest.mark.parametrize("options", POPULATIONS)
def test_the_solidary_fund_conserves_its_assets_and_keeps_its_bounds(contract, equal, options):
    fund, model = fund_of(solidarity, contract | {"equal_adjustments": equal}, **options)
    total, premiums = (
        fund.accounts["pots"] + fund.accounts["reserve"],
        model.premium_rate * wage_bills(model),
    )
    missing = total[1:] - (total + premiums - fund.accounts["paid"] + fund.accounts["earned"])[:-1]
    assert (np.abs(missing) <= 1e-5 * (total[1:] + total[:-1] + premiums[:-1])).all()
    assert fund.accounts["reserve"].min() >= 0
    assert (fund.accounts["reserve"] <= 0.15 * total * (1 + 1e-5)).all()
    assert fund.premium_levy.max() <= 0.1 + 1e-7 and fund.return_levy.max() <= 0.1 + 1e-7
    assert 0 <= fund.cover.min() <= fund.cover.max() <= 1


def test_an_empty_unfilled_reserve_gives_exactly_the_lifecycle():
    terms = {"protection_level": 0.7, "payout": {"type": "variable", "smoothing_years": 3}}
    empty, alone = outcomes(terms | {"type": "solidarity", "reserve": 0, "excess_return_share": 0}, terms)
    np.testing.assert_array_equal(empty.real_pension, alone.real_pension)


def test_with_equal_adjustments_every_pension_changes_as_the_funds_do():
    contract = {"type": "solidarity"} | solidarity.PUBLISHED
    for age, retirement_age in ((55, 60), (70, 68), (85, 68)):
        (outcome,) = outcomes(contract, age=age, participant={"capital": 3e5, "retirement_age": retirement_age})
        pension, start = outcome.projection.pension, outcome.life.retirement_year
        changes = outcome.projection.series["indexation"].paths[start + 1 :]
        np.testing.assert_allclose(pension[1:] / pension[:-1] - 1, changes, atol=1e-5)
        assert changes.std() > 0.01


@pytest.mark.parametrize("payout", [{"smoothing_years": 3}, {"risk_premium": 0.02}])
@pytest.mark.parametrize("version", [1, 3])
def test_without_risk_a_joint_pot_pays_what_an_own_pot_does(payout, version):
    terms = {"payout": {"type": "variable"} | payout, "equity_cost": 0, "fixed_income_cost": 0}
    joint = terms | {"type": "solidarity", "equal_adjustments": True, "reserve": 0, "excess_return_share": 0}
    economy = flat_economy(0.03, equity=1.03 * (1 + payout.get("risk_premium", 0)) - 1)
    ours, alone = (
        outcome_in(economy, item, age=60, format=version, participant={"capital": 3e5}) for item in (joint, terms)
    )
    np.testing.assert_allclose(ours.real_pension, alone.real_pension, rtol=1e-3)


def test_a_joint_pot_is_worth_what_goes_in():
    terms = solidarity.PUBLISHED | {"type": "solidarity", "reserve": 0, "excess_return_share": 0}
    (entry,) = compare(make_case(terms, age=55, participant={"capital": 3e5}, assumptions=NO_COSTS)).entries
    value = value_for_money(entry.contract.terms, entry.outcome.basis)
    assert value.ratio == pytest.approx(1, abs=3 * value.error)


def test_the_reserve_makes_falls_rarer():
    cushioned, alone = outcomes("solidarity", {"payout": {"type": "variable"}}, age=68, participant={"capital": 3e5})
    assert cushioned.falls.chance < alone.falls.chance / 2


def test_limits_of_the_wtp_warn_at_their_field():
    beyond = {
        "type": "solidarity",
        "reserve_cap": 0.2,
        "premium_share": 0.11,
        "return_share": [[25, 1.1]],
        "payout": {"smoothing_years": 11, "risk_premium": 0.04},
    }
    fields = {field[2:] for field in warnings_of(beyond) if field[:1] == ("contracts",)}
    assert fields == {
        ("reserve_cap",),
        ("premium_share",),
        ("return_share",),
        ("payout", "smoothing_years"),
        ("payout", "risk_premium"),
    }
