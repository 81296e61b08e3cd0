"""The advice pages on their harder branches: a partner, bad weather, part-time work, and both sides of AOW."""

from datetime import date

import numpy as np
import pytest

import engine
from engine.advice import what_if
from engine.advice.costs import costs
from engine.advice.fixed_or_variable import against_fixed, fixed_entry, outlook, outlook_ages
from engine.advice.goal_seek import goal_answers, late_age, lowest_income, premium_for_goal
from engine.advice.lump_sum import lump_sum
from engine.advice.partner import cover
from engine.advice.stopping_earlier import possible_dates
from engine.advice.survivor import after_a_death, survivor
from engine.advice.trial import trial
from engine.analysis.comparison import compare
from engine.case.household import finances_of, milestones_of
from tests.calm import (
    AOW,
    PRICES,
    RATE,
    RISKY,
    SAFE,
    after_tax,
    alive,
    case_of,
    course_of,
    net_in_month,
    outcome_of,
    price,
    stretch_at,
    tax_by_hand,
)
from tests.helpers import flat_economy

FRANCHISE, SINGLE_AOW = 19_172, 21_638
WORKING = {"retirement_age": 68, "salary": 60_000, "part_time": 0.8}
BASE = 0.8 * (60_000 - FRANCHISE)
VARIABLE = {"payout": {"type": "variable"}, "return_share": [[18, 1]]}
MIDDLE = 11 / 24  # of a year's twelve payments


def level_pension(outcome, age):
    """A fixed pension in today's euros, in each scenario, on a birthday of someone who is 64 today."""
    return outcome.projection.pension[-1] / outcome.basis.market.price_index[age - 64].astype(float)


def level_pension_in_year(outcome, age):
    """The same for the calendar year that starts on that birthday, at the prices of its middle."""
    prices = outcome.basis.market.price_index[age - 64 : age - 62].astype(float)
    return outcome.projection.pension[-1] / ((1 - MIDDLE) * prices[0] + MIDDLE * prices[1])


def net_on_birthday(outcome, age, besides, single=True):
    return net_in_month(level_pension(outcome, age) + besides, level_pension_in_year(outcome, age) + besides, 0, single)


def bad_and_expected(amounts):
    bad, expected = np.percentile(amounts, [5, 50])
    assert bad < 0.995 * expected, "the case must tell bad weather from the expected"
    return bad, expected


# Stopping earlier


def test_each_date_has_its_own_bad_weather_and_its_leanest_year():
    """Another pension starts at 66, so the year before that is the leanest."""
    others = [{"amount": 9_000, "start_age": 66, "indexed": True}]
    case = case_of({}, economy=RISKY, income={"partnered": True, "other_pensions": others})
    dates = possible_dates(case, case.contracts[0])
    assert [item.age for item in dates] == [64, 65, 66, 67]
    for item in dates:
        outcome = outcome_of(case.with_part("participant", retirement_age=item.age))
        settled = bad_and_expected(net_on_birthday(outcome, 67, 9_000 + AOW, single=False))
        assert (item.pessimistic, item.expected) == pytest.approx(settled, rel=3e-4)
        age, other = (65, 0) if item.age < 66 else (66, 9_000)
        leanest = after_tax(level_pension_in_year(outcome, age) + other, False)
        expected = pytest.approx(np.median(leanest), rel=3e-4) if item.age < 67 else None
        assert item.lowest_before == expected


def test_an_earlier_date_spreads_the_savings_and_a_later_one_spends_them_no_faster():
    person = {"birth_date": "1963-07-01", "retirement_age": 65, "capital": 0}
    case = case_of(participant=person, income={"savings": 24_000})
    leanest = {item.age: item.lowest_before for item in possible_dates(case, case.contracts[0])}
    assert leanest == pytest.approx({64: 24_000 / 3, 65: 24_000 / 2, 66: 24_000 / 2, 67: None})


def test_the_dates_run_from_the_birthday_before_the_own_date_until_aow():
    case = case_of(participant={"birth_date": "1970-01-01", "retirement_age": 61.5}, income={"aow_age": 67.25})
    assert [item.age for item in possible_dates(case, case.contracts[0])] == [60, 61, 61.5, *range(62, 68), 67.25]


@pytest.mark.parametrize(("starts", "settled"), [(65, 67), (70, 70), (90, 67)])
def test_an_income_has_settled_once_all_but_a_very_late_pension_pay(starts, settled):
    case = case_of(income={"other_pensions": [{"amount": 1_000, "start_age": starts}]})
    assert milestones_of(case).settled_age == settled


def test_the_net_income_has_a_line_for_bad_weather():
    case = case_of(economy=RISKY, income={"partnered": True})
    outcome = outcome_of(case)
    found = stretch_at(course_of(case), 1963 + 80)
    expected = bad_and_expected(after_tax(level_pension_in_year(outcome, 80) + AOW, True, partnered=True))
    assert (found.pessimistic, found.expected) == pytest.approx(expected)


def test_only_the_taxed_sources_share_the_tax():
    others = [{"amount": 8_000, "start_age": 64}, {"amount": 5_000, "start_age": 64, "untaxed": True}]
    case = case_of(choices={"bridge": True}, income={"savings": 18_000, "other_pensions": others})
    own = (400_000 - AOW * price(64, 67)) / price(64)
    kept = after_tax(own + 8_000 + AOW, False) / (own + 8_000 + AOW)
    first = course_of(case)[0].sources
    expected = {
        "scheme": kept * own,
        "others": kept * 8_000 + 5_000,
        "allowances": 0,
        "bridge": kept * AOW,
        "savings": 6_000,
    }
    assert first == pytest.approx(expected, rel=5e-4)


def test_the_step_of_high_low_falls_in_one_month_also_between_birthdays():
    case = case_of(participant={"retirement_age": 64.5}, choices={"later_share": 0.75, "first_years": 5})
    outcome = outcome_of(case)
    gross = outcome.first_year.p50 * np.array([1 / PRICES ** (59 / 12), 0.75 / PRICES**5]) + AOW
    year = outcome.first_year.p50 * (1 + 0.75) / 2 / PRICES ** (4.5 + MIDDLE) + AOW
    found = finances_of(case, outcome, "net").income_at(case.calendar.at([69.5 - 1 / 12, 69.5]))[:, 0]
    assert found == pytest.approx(net_in_month(gross, year), rel=2e-4)


def test_in_whole_years_each_month_has_the_income_of_its_year():
    case = case_of(participant={"capital": 0}, income={"savings": 18_000}, assumptions={"timing": "years"})
    found = [stretch_at(course_of(case), position).expected for position in (2027, 2029.99, 2030)]
    assert found == pytest.approx([6_000, 6_000, after_tax(AOW, True)])


@pytest.mark.parametrize(("born", "last"), [("1963-01-01", 85), ("1945-01-01", 92), ("1932-01-01", 100)])
def test_the_net_income_runs_to_85_or_for_ten_more_years(born, last):
    case = case_of(participant={"birth_date": born})
    assert course_of(case)[-1].start - int(born[:4]) == last


# The lump sum


@pytest.mark.parametrize(("aow_age", "months_before"), [(70, 12), (68.5, 6), (67, 0)])
def test_a_lump_sum_is_taxed_on_top_of_a_part_time_salary_and_the_pensions_of_its_year(aow_age, months_before):
    """The date is 1 April 2031, so three months of that year are worked. The net pension stays out of the tax."""
    case = case_of(
        participant=WORKING | {"retirement_age": 68.25, "career_growth": 0.02, "capital": 200_000},
        income={"aow_age": aow_age, "partnered": True, "other_pensions": [{"amount": 9_000, "untaxed": True}]},
        assumptions={"real_wage_growth": 0.01},
        choices={"lump_sum": 0.08},
    )
    outcome = outcome_of(case)
    salary, gross = 48_000 / 4 * (1.02 * 1.01) ** (4 + 1 / 12), 0.08 * outcome.capital_at_retirement
    aow = (1 - months_before / 12) * AOW * 1.01 ** (4 + (months_before + 11) / 24)
    pensions = 0.75 * outcome.first_year.p50 / PRICES ** (MIDDLE - 0.25) + aow
    without, taken = (sum(tax_by_hand(salary, pensions + more, months_before, single=False)) for more in (0, gross))
    found = lump_sum(case, outcome)
    assert (found.gross, found.net) == pytest.approx((gross, gross - taken + without), rel=1e-3)


def test_without_a_salary_a_lump_sum_is_taxed_on_top_of_a_whole_year_of_pension():
    case = case_of(participant={"retirement_age": 68.5}, choices={"lump_sum": 0.1})
    outcome = outcome_of(case)
    income, gross = outcome.first_year.p50 / PRICES**0.25 + AOW, 0.1 * outcome.capital_at_retirement
    net = after_tax(income + gross, True) - after_tax(income, True)
    assert lump_sum(case, outcome).net == pytest.approx(net, rel=1e-3)


def test_a_high_income_keeps_what_the_top_rate_leaves_of_the_expected_lump_sum():
    case = case_of({}, economy=RISKY, participant={"retirement_age": 68, "capital": 3e6}, choices={"lump_sum": 0.1})
    outcome = outcome_of(case)
    _bad, gross = bad_and_expected(0.1 * outcome.capital_on_the_date)
    found = lump_sum(case, outcome)
    assert (found.gross, found.net) == pytest.approx((gross, 0.505 * gross), rel=1e-4)
    now, year = level_pension(outcome, 68), level_pension_in_year(outcome, 68)
    kept, taken = (np.median(net_in_month(share * now + AOW, share * year + AOW)) for share in (1, 0.9))
    assert found.less_net == pytest.approx(kept - taken, rel=1e-4)


def test_a_lump_sum_is_used_up_when_the_net_pension_given_up_has_passed_it():
    case = case_of(choices={"lump_sum": 0.1}, income={"partnered": True})
    pensions = 400_000 / price(64) / PRICES ** (np.arange(37) + MIDDLE)
    missed = [
        after_tax(pension + AOW * (age >= 67), age >= 67, True)
        - after_tax(0.9 * pension + AOW * (age >= 67), age >= 67, True)
        for age, pension in enumerate(pensions, 64)
    ]
    found = lump_sum(case, outcome_of(case))
    assert found.used_up_at == pytest.approx(np.interp(found.net, np.cumsum(missed), range(65, 102)), abs=0.5)


def test_a_lump_sum_that_outlasts_age_100_is_never_used_up():
    """At 100 a euro a year costs more than a euro, and one year is left to count."""
    case = case_of(participant={"birth_date": "1927-01-01", "retirement_age": 100}, choices={"lump_sum": 0.1})
    assert lump_sum(case, outcome_of(case)).used_up_at is None


@pytest.mark.parametrize(("largest", "shown"), [(0.15, 0.15), (0, 0.1)])
def test_without_a_lump_sum_the_largest_is_shown(largest, shown):
    case = case_of(rules={"limits": {"lump_sum": largest}})
    found = lump_sum(case, outcome_of(case))
    assert (found.gross, found.less_gross) == pytest.approx((shown * 400_000, shown * 400_000 / price(64)), rel=5e-4)


# The partner


def cover_of(case):
    return cover(case, compare(case).entries[0])


def test_a_survivor_is_taxed_as_a_single_person_and_gets_no_share_of_the_bridge():
    """The partner is 63, and gets a full AOW of their own from 67 years and 3 months."""
    case = case_of(
        economy=RISKY,
        income={"partnered": True, "uninsured_years": 10},
        assumptions={"real_wage_growth": 0.01},
        choices={"partner_share": 0.5, "partner_birth_date": "1964-01-01", "bridge": True},
    )
    entry = compare(case).entries[0]
    finances = after_a_death(case, entry, 0, case.valuation_date)
    found, pension = survivor(finances), 0.5 * float(entry.outcome.first_lifelong[0])

    def real_pension_in(year):
        start, end = entry.outcome.basis.market.price_index[year : year + 2]
        return pension / (start + MIDDLE * (end - start))

    expected = bad_and_expected(after_tax(real_pension_in(1), False))
    assert (found.year, found.pessimistic_net, found.net) == pytest.approx((2028, *expected), rel=1e-5)
    with_aow = after_tax(real_pension_in(5) + SINGLE_AOW * 1.01 ** (5 + MIDDLE), True)
    assert found.net_with_aow == pytest.approx(np.median(with_aow), rel=1e-5)


def test_cover_before_retirement_is_a_share_of_the_capped_part_time_salary_at_the_partners_price():
    case = case_of(
        SAFE | {"scheme": {"survivor_cover": 0.4}},
        participant=WORKING | {"salary": 200_000},
        scheme={"survivor_cover": 0.1},
        choices={"partner_birth_date": "1965-01-01"},
    )
    found, pension = cover_of(case), 0.4 * 0.8 * 137_800
    assert found.today == pytest.approx(pension)
    premium = (1 - alive([65])[0]) * pension * price(62, born=1965, now=62)
    assert found.risk_premium == pytest.approx(premium, rel=2e-3)


@pytest.mark.parametrize("chosen", [0, 0.7])
def test_what_a_partners_pension_costs_is_the_same_whether_or_not_it_is_chosen(chosen):
    """The partner is as old, so is the only one alive with the chance `l (1 − l)`."""
    ages = 64 + np.arange(12 * 56) / 12
    widowed = (alive(ages) * (1 - alive(ages))) @ RATE ** (64 - ages) / 12
    bare, covered = 400_000 / price(64), 400_000 / (price(64) + 0.7 * widowed)
    at_67 = np.array([bare, covered]) / PRICES**3
    net = net_in_month(at_67 + AOW, at_67 / PRICES**MIDDLE + AOW, single=False)
    found = cover_of(case_of(choices={"partner_share": chosen}, income={"partnered": True}))
    assert (found.given_up, found.given_up_net) == pytest.approx((bare - covered, net[0] - net[1]), rel=1e-3)
    assert (found.first, found.today, found.risk_premium) == (pytest.approx(0.7 * covered, rel=1e-3), None, 0)


def test_the_partners_later_pension_is_read_no_later_than_the_participants_100th_birthday():
    case = case_of(participant={"birth_date": "1942-01-01"}, choices={"partner_share": 0.7})
    assert cover_of(case).later == pytest.approx(cover_of(case).first / PRICES**15, rel=1e-3)


# The goal


def test_with_low_high_the_lowest_income_is_that_of_the_month_before_the_step():
    choices = {"later_share": 1.3, "first_years": 2}
    case = case_of(participant={"retirement_age": 64.5}, choices=choices, income={"view": "gross"})
    outcome = outcome_of(case)
    assert lowest_income(case, outcome) == pytest.approx([outcome.first_year.p50 / PRICES ** (23 / 12)], rel=2e-4)


def test_the_lowest_income_can_come_after_aow_when_another_pension_ends():
    others = [{"amount": 30_000, "start_age": 64, "end_age": 72, "indexed": True}]
    case = case_of(participant={"capital": 0}, income={"view": "net", "partnered": True, "other_pensions": others})
    assert lowest_income(case, outcome_of(case)) == pytest.approx([after_tax(AOW, True, partnered=True)])


def test_the_chance_twenty_years_on_is_that_of_the_income_that_is_shown():
    case = case_of(economy=RISKY, income={"view": "net"})
    incomes = np.sort(net_on_birthday(outcome_of(case), 84, AOW))
    (answer,) = goal_answers(compare(case.with_part("goal", pension=float(incomes[70:72].mean()))))
    assert (answer.chance, answer.chance_later) == (0, 30 / 101)
    assert late_age(case_of(participant={"birth_date": "1937-01-01"})) == 100


@pytest.mark.parametrize("ladder", [None, [[18, 0.1]]])
@pytest.mark.parametrize(("needed", "above_limit"), [(0.1795, False), (0.4495, True)])
def test_the_participant_pays_the_rise_that_brings_nine_in_ten_scenarios_to_the_goal(needed, above_limit, ladder):
    """Without a capital a pension is proportional to its premium, and 91 scenarios of 101 must reach it."""
    scheme = {"premium_rate": 0.1, "employee_rate": 0.04, "premium_ladder": ladder}
    case = case_of({}, economy=RISKY, participant=WORKING | {"capital": 0}, scheme=scheme)
    pension = float(np.sort(outcome_of(case).first_pension)[-91]) * needed / 0.1
    found = premium_for_goal(case.with_part("goal", pension=pension, probability=0.9), case.contracts[0])
    rate = needed + 0.0005
    own = case.scheme_of(found.contract).employee_rate
    assert (found.rate, found.rise, own) == pytest.approx((rate, rate - 0.1, 0.04 + rate - 0.1))
    assert found.above_limit == above_limit


def test_the_premium_for_a_goal_is_never_below_the_own_contribution():
    case = case_of(participant=WORKING, scheme={"employee_rate": 0.04}, goal={"pension": 1_000})
    found = premium_for_goal(case, case.contracts[0])
    assert (found.rate, found.rise) == pytest.approx((0.04, 0.04 - 0.25))


# What if


def test_the_expected_income_is_the_median_of_what_is_shown_and_nothing_before_the_start():
    case = case_of({}, economy=RISKY, participant={"retirement_age": 68}, income={"view": "gross"})
    outcome = outcome_of(case)
    found = what_if.expected_income(case, outcome, [66, 80])
    first, later = (bad_and_expected(level_pension(outcome, age))[1] + AOW for age in (68, 80))
    assert (found.first, found.later) == (pytest.approx(first, rel=1e-5), [None, pytest.approx(later, rel=1e-5)])
    assert found.lifetime == pytest.approx(outcome.lifetime_pension.p50 + AOW, rel=1e-5)


@pytest.mark.parametrize(("view", "ages"), [("scheme", [74]), ("net", [67, 74])])
def test_the_later_ages_are_ten_years_on_and_for_a_total_the_aow_age(view, ages):
    assert what_if.later_ages(case_of(income={"view": view})) == ages


@pytest.mark.parametrize("partnered", [False, True])
def test_the_choices_add_to_what_has_been_chosen(partnered):
    case = case_of(
        participant=WORKING | {"retirement_age": 65},
        income={"partnered": partnered, "aow_age": 68.25},
        choices={"extra_premium": 0.04 if partnered else 0.02},
    )
    variants = {variant.key: variant for variant in what_if.choices(case)}
    ages = [f"retire_at_{age}" for age in (64, 66, 67, 68.25)]
    assert list(variants) == [*ages, "extra_premium", "high_low", *["partner_pension"] * partnered]
    more = variants["extra_premium"]
    assert more.case.choices.extra_premium == pytest.approx(case.choices.extra_premium + 0.02)
    assert ("above the legal limit" in str(more.label)) == (0.25 + more.case.choices.extra_premium > 0.3)


@pytest.mark.parametrize(
    ("stops", "before", "after", "rates_from", "struck_at"),
    [(68, 3, 4, 4, 69), (68.5, 3, 5, 4, 70.5), (64, None, 0, 1, 65)],
)
def test_each_stress_strikes_in_its_own_years_and_in_no_others(stops, before, after, rates_from, struck_at):
    case, economy, years = case_of(participant={"retirement_age": stops}), flat_economy(), np.arange(100)
    life = outcome_of(case).life
    shocked = {variant.key: variant.shock(economy, life) for variant in what_if.stresses(case)}
    assert ("equity_crash" in shocked) == (before is not None)
    for key, year in (("equity_crash", before), ("early_crash", after)):
        if year is not None:
            assert shocked[key].equity_return[:, 0] == pytest.approx(np.where(years == year, -0.4, 0.06))
    inflation = np.where((after <= years) & (years < after + 5), 0.06, 0.02)
    assert shocked["high_inflation"].inflation[:, 0] == pytest.approx(inflation)
    ten_year_rates = -shocked["rates_fall"].curve.phi[9, :100] / 10
    assert ten_year_rates == pytest.approx(np.log(RATE) - 0.01 * (years >= rates_from))
    assert what_if.age_after_early_crash(case) == struck_at


# Costs and money from others


def costs_of(case):
    (entry,) = compare(case).entries
    return costs(case, entry), entry.outcome


def test_the_costs_of_investing_follow_the_glide_path():
    contract = VARIABLE | {"return_share": [[64, 0.8], [68, 0.3]]}
    found, outcome = costs_of(
        case_of(contract, participant=WORKING, assumptions={"equity_cost": 0.01, "fixed_income_cost": 0.002})
    )
    assert found.investing_now == pytest.approx(400_000 * (0.8 * 0.01 + 0.2 * 0.002))
    assert found.investing_at_retirement == pytest.approx(outcome.capital_at_retirement * (0.3 * 0.01 + 0.7 * 0.002))


def test_a_fee_is_taken_from_what_the_costs_leave_of_the_whole_premium():
    case = case_of(
        SAFE | {"type": "return_guarantee", "fee": 0.05, "guaranteed_return": -0.1},
        participant=WORKING | {"capital": 0},
        assumptions={"premium_cost": 0.04},
        choices={"extra_premium": 0.03},
    )
    (found, outcome), premium = costs_of(case), 0.28 * BASE
    assert (found.on_premiums, found.fee_on_premiums) == pytest.approx((0.04 * premium, 0.05 * 0.96 * premium))
    pension = outcome.lifetime_pension.p50
    assert (found.less_for_costs, found.less_for_fee) == pytest.approx((pension / 24, pension / 19), rel=1e-3)


def test_a_solved_fee_stays_as_it_is_when_the_costs_are_taken_away():
    contract = {"type": "return_guarantee", "guaranteed_return": 0.02}
    options = {"economy": RISKY, "participant": WORKING, "assumptions": {"equity_cost": 0.02}}
    solved, _outcome = costs_of(case_of(contract, **options))
    given, _outcome = costs_of(case_of(contract | {"fee": solved.fee_on_capital / 400_000}, **options))
    assert solved.fee_on_capital > 0 and solved.less_for_costs == pytest.approx(given.less_for_costs, rel=1e-4)


def test_money_from_the_employer_is_what_it_pays_above_the_lowest_with_a_sum_spread_over_the_years():
    schemes = {
        "shared": {"premium_rate": 0.3, "employee_rate": 0.03},
        "lowest": {},
        "one sum": {"compensation": {"lump_sum": 8_000}},
        "under a euro a month": {"premium_rate": 0.2503},
    }
    contracts = [SAFE | {"name": name, "scheme": scheme} for name, scheme in schemes.items()]
    advice = engine.advise(case_of(*contracts, participant=WORKING, choices={"extra_premium": 0.01}))
    expected = {"shared": 0.02 * BASE, "lowest": 0, "one sum": 8_000 / 4, "under a euro a month": 0}
    assert {item["name"]: item["employer"] for item in advice["money_from_others"]} == pytest.approx(expected)


# The ranking


def ranked(case):
    return {item["name"]: item for item in engine.advise(case)["ranking"]}["contract 0"]


def years_from(start):
    """The middle of each year of a retirement through age 100, and its weight."""
    ages = np.arange(start, 101) + MIDDLE
    return ages, alive(ages) / alive(ages).sum()


@pytest.mark.parametrize(("view", "partnered"), [("gross", False), ("net", False), ("net", True)])
def test_a_certainty_equivalent_is_the_sum_over_its_years(view, partnered):
    """With a risk aversion of 1 utility is a logarithm. The pension starts above the ambition and ends below it.

    A bridge and a lump sum are left out, and the tax before AOW is spread over all years.
    """
    others = [{"amount": 4_000, "start_age": 64, "indexed": True, "untaxed": True}]
    case = case_of(
        participant={"salary": FRANCHISE + 30_000, "past_service_years": 40},
        income={"view": view, "partnered": partnered, "other_pensions": others},
        choices={"bridge": True, "lump_sum": 0.1},
        preferences={"risk_aversion": 1, "loss_aversion": 3, "ambition": 0.7},
    )
    ages, weights = years_from(64)
    aow, early = AOW * price(67, growth=PRICES) / price(64, growth=PRICES), weights[ages < 67].sum()

    def total(pension):
        net = early * after_tax(pension + aow, False) + (1 - early) * after_tax(pension + aow, True, partnered)
        return 4_000 + (net if view == "net" else pension + aow)

    ambition = total(0.7 * 30_000)
    logs = np.log(total(400_000 / price(64) / PRICES ** (ages - 64)) / ambition)
    utility = weights @ np.where(logs < 0, 3 * logs, logs)
    assert logs[0] > 0 > utility
    assert ranked(case)["certainty_equivalent"] == pytest.approx(ambition * np.exp(utility / 3), rel=3e-4)


def test_own_payments_above_the_schemes_are_charged_as_a_real_pension_with_the_step_of_high_low():
    """One point more own contribution than the scheme asks, and an extra premium of 4."""
    case = case_of(
        SAFE | {"scheme": {"employee_rate": 0.06}},
        participant=WORKING,
        scheme={"employee_rate": 0.05},
        choices={"extra_premium": 0.04, "later_share": 0.75, "first_years": 5},
        preferences={"risk_aversion": 0},
    )
    real = price(68, 73, PRICES) + 0.75 * price(73, growth=PRICES)
    charged, (ages, weights) = 0.05 * BASE * price(64, 68, PRICES) / real, years_from(68)
    pensions = np.where(ages < 73, 1, 0.75) * (outcome_of(case).first_year.p50 / PRICES ** (ages - 68) - charged)
    found = ranked(case)
    assert found["charged"] == pytest.approx(charged, rel=5e-4)
    assert found["certainty_equivalent"] == pytest.approx(weights @ pensions + AOW, rel=2e-4)


def test_no_income_counts_as_100_euros_a_month():
    case = case_of(participant={"capital": 0}, income={"aow_amount": 0}, preferences={"risk_aversion": 4})
    assert ranked(case)["certainty_equivalent"] == pytest.approx(1_200)


# Fixed against variable


@pytest.mark.parametrize("view", ["scheme", "gross"])
def test_the_outlook_is_in_todays_euros_or_in_those_of_each_age(view):
    comparison = compare(case_of(income={"view": view}))
    ages = np.array([64, 74, 84] if view == "scheme" else [67, 77, 87])
    nominal = 400_000 / price(64) + (view == "gross") * AOW * PRICES ** (ages - 64)
    assert outlook_ages(comparison) == list(ages)
    assert outlook(comparison, comparison.entries[0], nominal=True)[1] == pytest.approx(nominal, rel=5e-4)
    assert outlook(comparison, comparison.entries[0])[1] == pytest.approx(nominal / PRICES ** (ages - 64), rel=5e-4)


@pytest.mark.parametrize(("base", "fixed"), [("contract 2", "contract 2"), ("contract 0", "contract 1")])
def test_the_others_are_set_against_the_base_if_it_is_level_and_else_the_first_that_is(base, fixed):
    assert fixed_entry(compare(case_of(VARIABLE, SAFE, SAFE, base=base))).name == fixed


@pytest.mark.parametrize(("start", "returns"), [(0.85, [0.01, 0.06, 0.09]), (1.15, [-0.02, 0.01, 0.09])])
def test_a_variable_pension_changes_places_when_the_sum_of_its_middle_scenario_does(start, returns):
    """All in equity, it starts at a share of the fixed one and grows with its return over the safe rate."""
    economy = flat_economy(equity=np.array(returns), count=3)
    cases = case_of(VARIABLE, participant={"capital": start * 400_000}), case_of()
    found = against_fixed(*(trial(case, case.contracts[0], scenarios=economy) for case in cases))
    growth, years = (1 + np.array(returns)) / RATE, np.arange(37)
    lead = np.cumsum((start * growth[1] ** (years + MIDDLE) - 1) / PRICES ** (years + MIDDLE))
    turns_at = 64 + np.argmax(lead * lead[0] < 0)
    assert (found.ahead_from, found.behind_from) == ((turns_at, None) if start < 1 else (None, turns_at))
    assert found.chance_below == pytest.approx((start * growth ** years[:, None] < 1).mean(axis=1))


def test_a_pension_is_never_below_or_behind_its_equal():
    found = against_fixed(*(entry.outcome for entry in compare(case_of(SAFE, VARIABLE | SAFE)).entries))
    assert (found.chance_below.max(), found.ahead_from, found.behind_from) == (0, 64, None)


# Old against new


def test_a_sum_in_compensation_counts_as_a_premium_and_the_own_capital_does_not():
    """A pot without costs is worth what goes in, so its netto profijt is the capital that was there."""
    new = SAFE | {"name": "new", "scheme": {"employee_rate": 0.05, "compensation": {"lump_sum": 50_000}}}
    options = {"participant": WORKING | {"capital": 100_000}, "choices": {"extra_premium": 0.02}}
    found = engine.transition(case_of(SAFE | {"name": "old"}, new, economy=RISKY, **options), "old", "new")
    old, new = found["old"], found["new"]
    assert (old["net_value"], new["net_value"]) == pytest.approx((100_000, 100_000), rel=0.01)
    assert new["pension_value"] - old["pension_value"] == pytest.approx(50_000, rel=0.01)
    assert found["gross_effect"] == pytest.approx(50_000 / old["pension_value"])
    assert found["net_effect"] == pytest.approx(0, abs=0.005)
    assert (old["own_contribution"], new["own_contribution"]) == pytest.approx((0.02 * BASE, 0.07 * BASE))


def test_an_effect_has_the_sampling_error_of_the_difference_alone():
    """Who pays the premium changes no scenario, however much the scenarios differ."""
    contracts = {"name": "old"}, {"name": "new", "scheme": {"employee_rate": 0.05}}
    found = engine.transition(case_of(*contracts, economy=RISKY, participant=WORKING), "old", "new")
    assert (found["net_effect"], found["net_effect_error"]) == (0, 0)


def test_stopping_today_is_not_given_the_figures_of_the_chosen_date():
    later, today = (case_of(participant={"retirement_age": age, "salary": 50_000}) for age in (66, 64))
    (offered, *_rest), (chosen, *_others) = (possible_dates(case, case.contracts[0]) for case in (later, today))
    assert offered == chosen and offered.age == 64


@pytest.mark.parametrize("year", [1961, 1962, 1963, 1964])
def test_a_lump_sum_on_new_years_day_is_not_taxed_on_top_of_last_years_salary(year):
    def net(born):
        person = {"birth_date": born, "retirement_age": 67, "salary": 80_000}
        case = case_of(participant=person, choices={"lump_sum": 0.1})
        return lump_sum(case, outcome_of(case)).net

    assert net(f"{year}-01-01") == pytest.approx(net(f"{year}-01-02"), rel=0.003)


def test_what_other_pensions_leave_counts_for_the_partner():
    other = {"amount": 10_000, "indexed": True, "partner_share": 0.7, "partner_cover": 9_000}
    cases = [
        case_of(SAFE, participant=WORKING, income={"partnered": True, "other_pensions": pensions})
        for pensions in ([], [other])
    ]
    for day, left in ((date(2027, 1, 1), 9_000), (date(2031, 1, 1), 7_000)):
        without, found = (survivor(after_a_death(case, compare(case).entries[0], 0, day)) for case in cases)
        assert found.partners_pensions - without.partners_pensions == pytest.approx(left)
    assert found.net == pytest.approx(after_tax(SINGLE_AOW + 7_000, True))
