"""Bridge, savings, lump sum and partner: alone and together."""

from dataclasses import replace
from datetime import date

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import engine
from engine.advice import alternatives
from engine.advice.costs import costs
from engine.advice.lump_sum import lump_sum
from engine.advice.partner import cover
from engine.advice.stopping_earlier import possible_dates
from engine.advice.survivor import after_a_death, survivor
from engine.analysis.comparison import compare
from engine.base.statistics import standard_error
from engine.case.household import finances_of
from engine.case.projection_basis import basis_of
from engine.contracts.mechanisms.outcome import Outcome
from engine.law.income_tax import Tax
from engine.life.calendar import interpolate_years
from engine.report.contents import report
from tests.calm import after_tax, course_of, stretch_at
from tests.helpers import NO_COSTS, TYPES, flat_economy, make_case, taken_over, warnings_of, words_in

AT_64 = {"birth_date": "1963-01-01", "retirement_age": 64, "capital": 400_000, "salary": 0}
AOW, NET = {"aow_amount": 20_000, "aow_age": 67}, {"view": "net", "aow_amount": 20_000, "aow_age": 67}


def case_of(*contracts, participant=None, **options):
    """Valued on 1 January 2027, on the tax figures of 2026."""
    options = {"income": AOW, "rules": {"tax": Tax().model_dump()}} | options
    return make_case(*contracts, format=2, participant=AT_64 | (participant or {}), **options)


def values(case, scenarios, deflator):
    """Of all that is paid out, month by month, in each scenario."""
    basis = basis_of(case, case.contracts[0], scenarios)
    basis = replace(basis, life=replace(basis.life, to_the_end=True))
    outcome, life = Outcome(basis, case.contracts[0].project(basis)), basis.life
    grid = life.calendar.on_days(np.arange(life.first_age, life.ages[life.last_year], 1 / 12))
    times, own = grid.times, life.own_survival(grid.times)
    widowed = own[0] - own
    if life.partner:
        partner = life.partner
        widowed *= life.mortality.survival(partner.birth_year, float(partner.age_at(times[0])), partner.age_at(times))
    paid = own[:, None] * outcome.pension_at(grid, nominal=True)
    paid += (life.partner_share * widowed)[:, None] * outcome.lifelong_at(grid, nominal=True)
    lump = own[0] * outcome.exchanged.lump_sum * interpolate_years(scenarios.price_index, times[0])[0]
    return (deflator(times) * paid).sum(axis=0) / 12 + deflator(times)[0] * lump


@given(
    born=st.dates(date(1961, 1, 1), date(1975, 1, 1)),
    months=st.integers(60 * 12, 68 * 12),
    capital=st.sampled_from([30_000, 400_000]),
    rate=st.sampled_from([0.0, 0.03]),
    fixed_share=st.sampled_from([0, 0.4, 1]),
    choices=st.fixed_dictionaries(
        {},
        optional={
            "bridge": st.just(True),
            "lump_sum": st.floats(0.01, 0.1),
            "partner_share": st.floats(0.1, 1),
            "later_share": st.floats(0.75, 1.3),
            "partner_birth_date": st.sampled_from(["1955-03-03", "1980-10-10"]),
        },
    ),
)
def test_every_combination_keeps_the_market_value(born, months, capital, rate, fixed_share, choices):
    person = {"birth_date": born.isoformat(), "retirement_age": months / 12, "capital": capital}
    contract = {"payout": {"type": "variable", "fixed_share": fixed_share}}
    case = case_of(contract, participant=person, choices=choices, assumptions=NO_COSTS)
    (value,) = values(case, flat_economy(rate, equity=rate), lambda times: (1 + rate) ** -times[:, None])
    assert value == pytest.approx(capital, rel=0.002)


@pytest.mark.parametrize("contract", [{"payout": {"type": "variable", "fixed_share": 0.4}}, "flexible_real"])
def test_they_keep_it_with_risk_too(contract):
    choices = {"bridge": True, "lump_sum": 0.1, "partner_share": 0.7}
    cases = [
        case_of(contract, participant={"birth_date": "1966-05-21"}, choices=chosen, assumptions=NO_COSTS, count=2_000)
        for chosen in (choices, {})
    ]
    priced = cases[0].assumptions.scenarios.scenario_set().risk_neutral()
    chosen, plain = (values(case, priced, lambda times: interpolate_years(priced.deflator, times)) for case in cases)
    assert abs((chosen - plain).mean()) < 3 * standard_error(chosen - plain) < 0.02 * plain.mean()


def outcome_of(case, economy=None):
    basis = basis_of(case, case.contracts[0], economy or flat_economy(inflation=0))
    return Outcome(basis, case.contracts[0].project(basis))


@pytest.mark.parametrize("timing", ["months", "years"])
def test_a_bridge_steps_down_by_the_aow(timing):
    case = case_of(choices={"bridge": True}, assumptions={"timing": timing})
    pensions = outcome_of(case).real_pension[:, 0]
    assert (pensions[0] - pensions[3], pensions[0], pensions[3]) == pytest.approx((20_000, pensions[2], pensions[-1]))


def test_a_small_pot_gives_a_smaller_bridge_and_says_so():
    options = {"participant": AT_64 | {"capital": 30_000}, "choices": {"bridge": True}, "income": AOW}
    pensions = outcome_of(case_of(**options)).real_pension[:, 0]
    assert 10_000 < pensions[0] < 11_000 and pensions[3] == pytest.approx(0, abs=0.01)
    assert "smaller bridge" in warnings_of(format=2, **options)["choices", "bridge"]


def test_the_law_limits_a_bridge():
    case = case_of(choices={"bridge": True}, income=AOW | {"aow_amount": 60_000})
    high, low = outcome_of(case).real_pension[[0, 3], 0]
    assert low / (high - 12 * 2_357) == pytest.approx(0.75, rel=1e-4)


@pytest.mark.parametrize("kind", TYPES)
def test_every_contract_takes_all_choices_at_once(kind):
    choices = {"bridge": True, "lump_sum": 0.1, "partner_share": 0.7, "later_share": 0.8}
    person = {"birth_date": "1966-05-21", "salary": 50_000}
    plain, (result,) = (
        engine.compare(case_of(kind, participant=person, choices=chosen)).to_dict()["contracts"]
        for chosen in ({}, choices)
    )
    assert (plain[0]["lump_sum"], plain[0]["partner_pension"]) == (None, None)
    assert 35_000 < result["lump_sum"]["p50"] < 55_000
    own = result["real_pension_by_age"]["64"]["p50"] - 20_000
    assert result["partner_pension"]["p50"] == pytest.approx(0.7 * own, rel=1e-4)


def test_net_income_before_and_after_aow_by_hand():
    """A pension of 24,000, with 36,000 of savings over three years."""
    quote = {"payout": {"type": "fixed", "quote": {"capital": 400_000, "pension": 24_000}}}
    case = case_of(quote, income=NET | {"savings": 36_000})
    stretches = course_of(case, outcome_of(case))
    before = 24_000 - (0.3575 * 24_000 - 3_115) - 0.0485 * 24_000 + 12_000
    tax = 0.1785 * 38_883 + 0.3756 * (44_000 - 38_883) - (1_556 - 0.03195 * (44_000 - 29_736)) - 2_067 - 540
    first, last, with_aow = (stretch_at(stretches, position) for position in (2027, 2029.99, 2030))
    expected = [before, before, 44_000 - tax - 0.0485 * 44_000]
    assert [first.expected, last.expected, with_aow.expected] == pytest.approx(expected, abs=0.5)
    assert [sum(item.sources.values()) for item in stretches] == pytest.approx([item.expected for item in stretches])
    assert (with_aow.sources["savings"], last.sources.get("aow", 0)) == (0, 0)


def test_a_net_lump_sum_by_hand():
    """40,000 on top of 90% of a pension of 24,000, below the AOW age."""
    quote = {"payout": {"type": "fixed", "quote": {"capital": 400_000, "pension": 24_000}}}
    case = case_of(quote, choices={"lump_sum": 0.1})
    found = lump_sum(case, outcome_of(case))
    tax = 0.3575 * (38_883 - 21_600) + 0.3756 * (61_600 - 38_883) + 0.06398 * (61_600 - 29_736) + 0.0485 * 40_000
    assert (found.gross, found.net, found.less_gross) == pytest.approx((40_000, 40_000 - tax, 2_400), abs=0.5)


def test_what_the_partner_gets_by_hand():
    """The partner is 66, and gets a single person's AOW from July. The year after that is the first whole one."""
    case = case_of(
        participant={"retirement_age": 66, "salary": 60_000, "part_time": 0.8},
        choices={"partner_share": 0.7, "partner_birth_date": "1960-07-01"},
        scheme={"survivor_cover": 0.25},
    )
    comparison, bare = compare(case), compare(case.with_part("choices", partner_share=0.0))
    entry = comparison.entries[0]
    found, own, aow = cover(case, entry), entry.outcome.first_year.p50, 21_638
    assert (found.today, found.first) == pytest.approx((12_000, 0.7 * own), rel=1e-5)
    alone = survivor(after_a_death(case, entry, 0, case.valuation_date))
    prices = interpolate_years(comparison.scenarios.price_index, 1 + 11 / 24)[0]
    assert (alone.year, alone.net) == pytest.approx((2028, np.median(after_tax(aow + 12_000 / prices, True))), abs=0.1)
    assert found.given_up == pytest.approx(bare.entries[0].outcome.first_year.p50 - own, rel=1e-5)
    assert found.risk_premium == pytest.approx(0.007 * 12_000 * 15, rel=0.3)  # the chance of a death, times a price


def test_each_possible_date_has_the_figures_of_its_own_case():
    case = case_of(participant={"birth_date": "1965-08-12", "salary": 50_000}, choices={"bridge": True}, income=NET)
    dates = possible_dates(case, case.contracts[0])
    assert [item.age for item in dates] == [63, 64, 65, 66, 67]
    for item in dates:
        comparison = compare(case.with_part("participant", retirement_age=item.age))
        assert item.expected == pytest.approx(comparison.headline(comparison.entries[0]).p50, rel=1e-5)


@pytest.mark.parametrize(("needs", "words"), [(20_000, "Yes, you can stop at 64"), (60_000, "a month short")])
def test_page_1_says_whether_stopping_earlier_is_enough(needs, words):
    case = case_of(income=AOW | {"savings": 40_000, "needs": needs})
    assert words in words_in(report(compare(case)).sections[0])


def test_an_alternative_keeps_its_figures_and_can_be_gone_back_to():
    others = {"other_pensions": [{"name": "Old", "amount": 5_000, "with_retirement": True}]}
    early = case_of(choices={"bridge": True, "partner_share": 0.7}, income=NET | others | {"savings": 9_000})
    kept, then = alternatives.as_alternative(early, "Early", early.contracts[0]), compare(early)
    late = case_of(
        participant={"retirement_age": 67}, income=NET | {"other_pensions": [{"name": "Old", "amount": 5_000}]}
    )
    (result,) = alternatives.results(compare(late), [kept], [64, 67])
    np.testing.assert_allclose(
        result.net, finances_of(early, then.entries[0].outcome, "net").fan_by_birthday()[:, [0, 3]]
    )
    assert taken_over(late, alternatives.changes_to(late, kept)).income == early.income
    assert "Early" in words_in(report(compare(late.changed(alternatives=(kept,)))).appendix)


@pytest.mark.parametrize(
    ("options", "field", "words"),
    [
        ({"choices": {"lump_sum": 0.1}}, ("choices", "lump_sum"), "not yet in force"),
        ({"choices": {"lump_sum": 0.2}}, ("choices", "lump_sum"), "at most 10%"),
        ({"choices": {"lump_sum": 0.1, "later_share": 0.8}}, ("choices", "lump_sum"), "combined with high-low"),
        ({"choices": {"later_share": 0.6}}, ("choices", "later_share"), "at least 75%"),
        ({"choices": {"later_share": 0.5, "first_years": 3, "bridge": True}}, ("choices", "later_share"), "75%"),
        (
            {"scheme": {"survivor_cover": 0.6}, "participant": {"retirement_age": 66, "salary": 50_000}},
            ("scheme", "survivor_cover"),
            "50%",
        ),
        ({"choices": {"bridge": True}, "participant": {"retirement_age": 67}}, ("choices", "bridge"), "no bridge"),
        ({"income": AOW | {"savings": 1}, "participant": {"retirement_age": 67}}, ("income", "savings"), "no savings"),
    ],
)
def test_past_a_limit_it_warns_and_still_calculates(options, field, words):
    comparison = compare(case_of(**options))
    assert comparison.entries and words in words_in([item.text for item in comparison.warnings if item.field == field])


def test_before_aow_the_law_allows_a_larger_step():
    warnings = compare(case_of(choices={"later_share": 0.6, "first_years": 3})).warnings
    assert ("choices", "later_share") not in [item.field for item in warnings]


def test_costs_and_a_fee_in_euros():
    person, assumptions = {"retirement_age": 67, "salary": 59_172}, {"equity_cost": 0.006, "fixed_income_cost": 0.006}
    case = case_of(
        {"type": "return_guarantee", "fee": 0.05, "guaranteed_return": -0.1},
        participant=person,
        assumptions=assumptions,
    )
    (entry,) = compare(case).entries
    found, pension = costs(case, entry), entry.outcome.lifetime_pension.p50
    assert (found.investing_now, found.fee_on_premiums, found.fee_on_capital) == pytest.approx((2_400, 500, 20_000))
    assert found.less_for_fee == pytest.approx(pension / 0.95 - pension, rel=1e-3)
    assert found.less_for_costs == pytest.approx(pension * 0.006 * 14, rel=0.2)  # the payments lie 14 years off
