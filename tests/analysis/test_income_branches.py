"""Tax, AOW, other pensions and a bridge, away from the single person with one plain pension.

Most cases are in a calm economy: everything earns 3% and prices rise by 2%, so that a value is a plain sum.
"""

from datetime import date

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import engine
from engine.case.household import finances_of
from engine.law.rules import Rules
from tests.calm import AOW, PRICES, after_tax, case_of, outcome_of, price


def incomes(case, ages, view):
    return finances_of(case, outcome_of(case), view).income_at(case.calendar.at(ages))[:, 0]


@given(
    gross=st.lists(st.integers(0, 90_000) | st.integers(90_000, 500_000), min_size=1, max_size=20),
    has_aow=st.booleans(),
    partnered=st.booleans(),
    born=st.sampled_from([1940, 1945, 1946, 1963]),
)
def test_a_level_pension_is_taxed_bracket_by_bracket(gross, has_aow, partnered, born):
    person = case_of(participant={"birth_date": f"{born}-12-31"}, income={"partnered": partnered}).person
    found = person.net_of_level_pension(np.array(gross, dtype=float), has_aow)
    np.testing.assert_allclose(found, after_tax(gross, has_aow, partnered, born), atol=0.005)


@pytest.mark.parametrize("partnered", [False, True])
@pytest.mark.parametrize("amount", [4_000, 25_000, 150_000])
def test_the_net_total_before_and_after_aow(amount, partnered):
    others = [
        {"amount": amount, "start_age": 64, "indexed": True},
        {"amount": 3_000, "start_age": 65, "untaxed": True},
    ]
    case = case_of(
        participant={"capital": 0}, income={"partnered": partnered, "savings": 18_000, "other_pensions": others}
    )
    before, after = after_tax(amount, False) + 18_000 / 3, after_tax(amount + AOW, True, partnered)
    expected = [before, before + 3_000 / PRICES**2, after + 3_000 / PRICES**3, after + 3_000 / PRICES**16]
    assert incomes(case, [64, 66, 67, 80], "net") == pytest.approx(expected, abs=0.1)


def test_someone_born_before_1946_has_a_longer_first_bracket():
    others = {"other_pensions": [{"amount": 25_000, "indexed": True}]}
    older, younger = (
        incomes(case_of(participant={"birth_date": born, "capital": 0}, income=others), [85], "net")[0]
        for born in ("1945-12-31", "1946-01-01")
    )
    assert older - younger == pytest.approx((41_123 - 38_883) * (0.3756 - 0.1785), abs=0.02)


@pytest.mark.parametrize(("partnered", "full"), [(False, 21_203.28), (True, 14_570.88)])
@pytest.mark.parametrize(("years_abroad", "share"), [(0, 1), (10, 0.8), (50, 0)])
def test_each_uninsured_year_takes_2_percent_of_the_households_own_aow(years_abroad, share, partnered, full):
    income = {"aow_amount": None, "partnered": partnered, "uninsured_years": years_abroad}
    assert case_of(income=income, valuation_date="2026-12-31").person.aow_amount == pytest.approx(share * full)


def test_aow_is_never_reduced_below_nothing():
    case = case_of(income={"aow_amount": None, "uninsured_years": 40}, rules={"aow": {"reduction": 0.03}})
    assert case.person.aow_amount == 0


def test_an_own_aow_for_any_household_goes_first_and_is_not_reduced():
    assert case_of(income={"aow_single": 1_000, "uninsured_years": 10}).person.aow_amount == AOW


def test_aow_starts_in_its_own_month_and_follows_wages():
    case = case_of(participant={"capital": 0}, income={"aow_age": 67.25}, assumptions={"real_wage_growth": 0.01})
    expected = [0, AOW * 1.01**3.25, AOW * 1.01**20]
    assert incomes(case, [67 + 2 / 12, 67.25, 84], "gross") == pytest.approx(expected, rel=1e-4)
    gap = case.person.aow_gap(outcome_of(case).basis)
    assert (gap.months, gap.missed) == pytest.approx((39, sum(AOW / 12 * 1.01 ** (np.arange(39) / 12))), rel=1e-4)


def test_someone_who_stops_after_aow_has_no_gap_and_spends_no_savings():
    case = case_of(participant={"retirement_age": 69, "capital": 0}, income={"savings": 50_000})
    gap = case.person.aow_gap(outcome_of(case).basis)
    assert (gap.months, gap.missed) == (0, 0)
    assert incomes(case, [69], "net") == pytest.approx([after_tax(AOW, True)])


def test_a_pension_may_start_from_ten_years_before_aow_until_five_after():
    person = case_of(participant={"birth_date": "1980-01-01"}).person
    assert person.possible_starts == pytest.approx(57 + np.arange(15 * 12 + 1) / 12)
    assert [person.may_start_at(age) for age in (57 - 1 / 12, 57, 72, 72 + 1 / 12)] == [False, True, True, False]


@pytest.mark.parametrize("indexed", [False, True])
@pytest.mark.parametrize(("stops", "end"), [(65, None), (70, None), (65, 75)])
def test_a_pension_that_moves_to_the_retirement_date_keeps_its_value(stops, end, indexed):
    other = {"amount": 10_000, "start_age": 68, "end_age": end, "indexed": indexed, "with_retirement": True}
    case = case_of(participant={"retirement_age": stops}, income={"other_pensions": [other]})
    (moved,) = case.person.pensions(outcome_of(case).basis)
    was, now = (price(start, end or 120, PRICES if indexed else 1) for start in (68, stops))
    assert (moved.start_age, moved.amount) == pytest.approx((stops, 10_000 * was / now), rel=5e-4)


@pytest.mark.parametrize("ages", [{"start_age": 62}, {"start_age": 65, "end_age": 66}])
def test_a_pension_that_has_started_or_will_have_ended_does_not_move(ages):
    other = {"amount": 10_000, "with_retirement": True} | ages
    case = case_of(participant={"retirement_age": 67}, income={"other_pensions": [other]})
    (kept,) = case.person.pensions(outcome_of(case).basis)
    assert (kept.start_age, kept.amount) == (ages["start_age"], 10_000)


@pytest.mark.parametrize(("stops", "amount"), [(65, 7_000), (66, 10_000), (67, 10_000)])
def test_a_pension_builds_up_until_the_age_that_its_provider_counts_on(stops, amount):
    other = {"amount": 10_000, "accrued": 4_000, "accrues_until": 66, "start_age": 70, "indexed": True}
    case = case_of(participant={"retirement_age": stops, "capital": 0}, income={"other_pensions": [other]})
    assert incomes(case, [70], "gross") == pytest.approx([AOW + amount])


@pytest.mark.parametrize("choices", [{}, {"later_share": 0.75, "partner_share": 0.7}])
@pytest.mark.parametrize("stops", [64, 69])
def test_a_levelled_income_is_worth_what_is_paid_from_the_retirement_date_on(stops, choices):
    others = [
        {"amount": 6_000, "start_age": 66, "end_age": 75},
        {"amount": 2_000, "start_age": 70, "indexed": True, "untaxed": True},
    ]
    case = case_of(
        participant={"retirement_age": stops},
        income={"other_pensions": others},
        assumptions={"real_wage_growth": 0.005},
        choices=choices,
    )
    taxed = AOW * price(max(67, stops), growth=1.005 * PRICES) + 6_000 * price(max(66, stops), 75)
    expected = np.array([taxed, 2_000 * price(70, growth=PRICES)]) / price(stops, growth=PRICES)
    assert case.person.levelled(outcome_of(case).basis) == pytest.approx(expected, rel=5e-4)


def test_a_year_without_figures_of_its_own_gets_the_nearest():
    assert Rules.of(date(2020, 1, 1)) == Rules.of(date(2026, 1, 1))
    assert Rules.of(date(2100, 1, 1)) == Rules.of(date(2099, 1, 1)) != Rules.of(date(2026, 1, 1))


@pytest.mark.parametrize("name", ["first_limit", "first_limit_before_1946"])
def test_neither_first_bracket_may_end_above_the_second(name):
    with pytest.raises(engine.InputError, match="Bracket 2 must end above bracket 1"):
        case_of(rules={"tax": {name: 90_000, "second_limit": 80_000}})


def test_a_bridge_that_starts_later_is_the_aow_of_that_day_and_stays_level_in_euros():
    case = case_of(participant={"retirement_age": 65}, choices={"bridge": True}, assumptions={"real_wage_growth": 0.01})
    paid = outcome_of(case).bridge_at(case.calendar.at([65, 66, 67]))[:, 0]
    assert paid == pytest.approx([1.01 * AOW, 1.01 * AOW / PRICES, 0], rel=1e-4)


def test_a_bridge_gets_only_what_a_lump_sum_leaves_of_a_small_pot():
    sold = outcome_of(case_of(participant={"capital": 30_000}, choices={"bridge": True, "lump_sum": 0.1})).exchanged
    assert (sold.lump_sum[0], sold.bridge[0]) == pytest.approx((3_000, 27_000 / price(64, 67)), rel=5e-4)
    assert sold.kept[0] == pytest.approx(0, abs=1e-6) and sold.bridge_is_cut[0]


@pytest.mark.parametrize("lump_sum", [0, 0.1])
@pytest.mark.parametrize("later_share", [0.8, 1, 1.2])
def test_beyond_the_allowance_a_bridge_fills_the_room_that_high_low_leaves(later_share, lump_sum):
    choices = {"bridge": True, "later_share": later_share, "lump_sum": lump_sum}
    outcome = outcome_of(case_of(income={"aow_amount": 60_000}, choices=choices))
    low, high = sorted(float(outcome.first_lifelong[0]) * share for share in (1, later_share))
    assert low / (high + outcome.exchanged.bridge[0] - 28_284) == pytest.approx(0.75, rel=1e-4)
    assert outcome.exchanged.bridge_is_cut[0]


def test_a_bridge_and_a_lump_sum_each_sell_their_share_of_the_pension():
    outcome = outcome_of(case_of(choices={"bridge": True, "lump_sum": 0.1}))
    assert outcome.first_lifelong[0] == pytest.approx((360_000 - AOW * price(64, 67)) / price(64), rel=5e-4)
    assert not outcome.exchanged.bridge_is_cut[0]
