"""The routes' costs against a spreadsheet: a row a job and a column a month, in plain Python."""

from collections import Counter
from datetime import date
from math import ceil

import pytest
from python_calamine import CalamineWorkbook

import engine
from engine.advice.compensation import for_equal_premiums
from engine.advice.old_against_new import pair_of
from engine.analysis.comparison import compare
from engine.staff import compensation_table
from engine.staff.documents.page import overview
from engine.staff.study import Study
from tests.helpers import taken_over, words_in
from tests.staff.firms import FORTY, NEW, RISKLESS, forty, listed, study_of

LADDER = {21: 0.077, 25: 0.09, 30: 0.104, 35: 0.121, 40: 0.14, 45: 0.163, 50: 0.19, 55: 0.223, 60: 0.265, 65: 0.306}
TABLE = {20: 0.01, 35: 0.04, 50: 0.09}
TODAY = date(2027, 1, 1)


def looked_up(table, age):
    return max(((start, rate) for start, rate in table.items() if start <= age), default=(0, 0))[1]


def spreadsheet(leaving, replace, growth, wages):
    """Each route's cost by month, in today's euros, if everyone retires at 68."""
    rows = CalamineWorkbook.from_path(FORTY).get_sheet_by_index(0).to_python()[3:-1]
    jobs = [(row[4], row[6], row[7], (row[4].replace(year=row[4].year + 68) - TODAY).days / 365.25) for row in rows]
    horizon = max(job[3] for job in jobs)
    months = []
    for month in range(ceil(12 * horizon)):
        time, year, cost = month / 12, 2027 + month // 12, Counter()
        paid = min(1 / 12, horizon - time) * (1 + wages) ** time
        for born, salary, hours, until in jobs:
            age = 2027 - born.year - ((born.month, born.day) > (1, 1))
            own = max(0, min(1 / 12, until - time)) * (1 + wages) ** time
            pay = salary * (1 + growth) ** time
            base = hours * (min(pay, 137_800) - 19_172)
            stays = (1 - leaving) ** time
            present, successor = own * stays * base, replace * own * (1 - stays) * base
            served = max(0, time - until)
            starter = replace * (paid - own) * hours * (min(salary * (1 + growth) ** (served % 43), 137_800) - 19_172)
            ladder = looked_up(LADDER, year - born.year) - 0.04
            starters_ladder = looked_up(LADDER, 25 + max(0, year - 2027 - int(until)) % 43) - 0.04
            rate, starters_rate = (looked_up(TABLE, it) * (year <= 2036) for it in (age, 25 - ceil(until)))
            flat = 0.12 * (present + successor + starter)
            charged = min(rate * base, max(0, 82_547 - (hours * pay - 0.04 * base)))
            cost["old"] += ladder * (present + successor) + starters_ladder * starter
            cost["flat"] += flat
            cost["compensated"] += flat + rate * (present + successor) + starters_rate * starter
            cost["salary"] += flat + rate * present + 0.2 * charged * own * stays
            cost["kept_ladder"] += ladder * present + 0.12 * (successor + starter)
        months.append(cost)
    return months


@pytest.mark.parametrize(
    ("leaving", "replace", "growth", "wages"), [(0, False, 0, 0), (0.1, False, 0, 0.01), (0.07, True, 0.015, 0.005)]
)
def test_every_route_agrees_with_a_spreadsheet(leaving, replace, growth, wages):
    changes = {
        ("assumptions", "scenarios"): RISKLESS,
        ("assumptions", "real_wage_growth"): wages,
        (*NEW, "compensation"): {"by_age": list(map(list, TABLE.items()))},
    }
    terms = {"turnover": leaving, "replace": replace, "career_growth": growth}
    costs = study_of(changes, retirement_age=68, employer_charges=0.2, **terms).costs
    months = spreadsheet(leaving, replace, growth, wages)
    for route, cost in costs.items():
        flow = [month[route] for month in months]
        by_year = {2027 + start // 12: sum(flow[start : start + 12]) for start in range(0, len(flow), 12)}
        assert cost.by_year == pytest.approx(by_year, rel=1e-7)
        assert (cost.first_year, cost.total) == pytest.approx((sum(flow[:12]), sum(flow[:120])), rel=1e-7)
        value = sum(amount * (1.02 / 1.04) ** (month / 12) for month, amount in enumerate(flow))
        assert cost.present_value == pytest.approx(value, rel=1e-5)


def test_without_leavers_or_newcomers_the_kept_ladder_is_the_old_scheme():
    costs = study_of().costs
    assert costs["kept_ladder"] == costs["old"]


def test_ten_years_favour_the_ladder_and_the_present_values_do_not():
    study = study_of()
    old, compensated = study.costs["old"], study.costs["compensated"]
    assert compensated.total > 1.45 * old.total
    assert compensated.present_value == pytest.approx(old.present_value, rel=0.01)
    assert words_in(overview(study, with_effects=False)[2]).startswith("Two routes cost about the same")


def test_turnover_by_age_follows_each_birthday(tmp_path):
    file = listed(tmp_path, "A,1984-01-01,59172,0")
    by_year = study_of(file=file, turnover=[[20, 0.2], [45, 0.0]]).costs["flat"].by_year
    assert by_year[2029] == by_year[2040] == pytest.approx(0.12 * 40_000 * 0.8**2)


@pytest.mark.parametrize("staff", [{}, {"turnover": 0.1, "replace": True}])
def test_the_cost_neutral_rate_costs_what_the_old_scheme_does_in_its_first_year(staff):
    rate = study_of(**staff).costing.cost_neutral_rate
    costs = study_of({(*NEW, "premium_rate"): rate}, **staff).costs
    assert costs["flat"].first_year == pytest.approx(costs["old"].first_year)


def test_the_rate_for_a_budget_spends_it():
    rate = study_of(premium_budget=175_000).costing.budget_rate
    assert study_of({(*NEW, "premium_rate"): rate}).costs["flat"].first_year == pytest.approx(175_000)


def test_the_table_is_solved_as_one_clients_compensation_is():
    study = study_of({(*NEW, "franchise"): 21_000, ("valuation_date",): "2027-04-10"}, career_growth=0.01)
    needs = compensation_table.for_equal_premiums(study.model_costing)
    for place in (5, 25, 45):
        comparison = compare(study.list.models.case_of(place, study.proposed_case))
        assert needs[place] == pytest.approx(for_equal_premiums(comparison.case, *pair_of(comparison)).rate, rel=1e-9)


@pytest.mark.parametrize("aim", ["premiums", "pension", "value"])
def test_each_aim_makes_up_the_loss_of_every_model_person(aim):
    study = study_of({("assumptions", "scenarios"): RISKLESS | {"equity_premium": 0}}, aim=aim, band_years=5)
    assert any(model.is_behind("flat") for model in study.models)
    assert not any(model.is_behind("compensated") for model in study.models)


@pytest.mark.parametrize(("in_salary", "route"), [(False, "compensated"), (True, "salary")])
def test_a_budget_is_spent_and_never_passed(in_salary, route):
    study = study_of({(*NEW, "compensation"): {"in_salary": in_salary}}, compensation_budget=500_000, turnover=0.05)
    spent = study.costs[route].present_value - study.costs["flat"].present_value
    assert 0.995 * 500_000 < spent <= 500_000
    assert study.behind("compensated") and "The compensation makes up about" in words_in(overview(study))


def test_the_table_stays_within_the_fiscal_room_unless_it_is_salary():
    steep = {("contracts", 0, "scheme", "premium_ladder"): [[18, 0.19], [45, 0.28], [60, 0.37]]}
    study = study_of(steep)
    assert max(rate for _age, rate in study.table) == pytest.approx(0.33 - 0.16)
    assert study.proposal.is_capped and not study.objections["compensated"]
    in_salary = study_of(steep | {(*NEW, "compensation"): {"in_salary": True}})
    assert study.covered < in_salary.covered == 1


@pytest.mark.parametrize(
    ("changes", "routes", "words"),
    [
        ({(*NEW, "premium_rate"): 0.31}, {"flat", "compensated", "salary", "kept_ladder"}, "above the legal 30%"),
        ({(*NEW, "compensation"): {"by_age": [[50, 0.171]]}}, {"compensated"}, "At age 50"),
        ({(*NEW, "compensation"): {"by_age": [[50, 0.17]]}}, set(), ""),
        ({(*NEW, "compensation"): {"by_age": [[50, 0.1]], "until": "2037-01-01"}}, {"compensated"}, "31-12-2036"),
        ({("contracts", 0, "scheme", "premium_ladder"): [[18, 0.1], [60, 0.38]]}, {"kept_ladder"}, "ladder of 37.0%"),
        ({("contracts", 0, "scheme", "premium_rate"): 0.2}, {"kept_ladder"}, "no ladder to keep"),
        (
            {
                ("contracts", 1): {
                    "name": "S",
                    "type": "solidarity",
                    "scheme": {"compensation": {"by_age": [[50, 0.01]]}},
                }
            },
            {"kept_ladder"},
            "solidary",
        ),
    ],
)
def test_a_route_that_the_law_forbids_says_why(changes, routes, words):
    found = {route: texts for route, texts in study_of(changes).objections.items() if texts and route != "old"}
    assert set(found) == routes
    assert all(words in words_in(texts) for texts in found.values())


def test_a_route_that_is_forbidden_is_never_the_conclusion():
    study = study_of(
        {("contracts", 0, "scheme", "premium_ladder"): [[18, 0.05], [66, 0.41]], (*NEW, "premium_rate"): 0.05}
    )
    assert "keeping the ladder" not in words_in(overview(study, with_effects=False)[:3]).lower()


@pytest.mark.parametrize(
    ("changes", "staff", "words"),
    [
        (
            {(*NEW, "premium_rate"): 0.3, ("contracts", 0, "scheme", "premium_ladder"): [[18, 0.1], [50, 0.2]]},
            {},
            "Nobody needs",
        ),
        ({}, {"compensation_budget": 0}, "makes up about 0% of the loss"),
        ({(*NEW, "compensation"): {"until": "2026-12-31"}}, {}, "The cost of keeping the ladder is"),
        ({(*NEW, "premium_rate"): 0.31}, {}, "allows none of the routes"),
        ({(*NEW, "employee_rate"): 0.06}, {}, "own contribution goes from 4% to 6%"),
    ],
)
def test_the_conclusion_never_passes_off_a_loss_as_made_up(changes, staff, words):
    assert words in words_in(overview(study_of(changes, **staff))[:3])


def test_the_offers_take_over_what_was_solved():
    case = forty(premium_budget=150_000)
    offers = [item for item in overview(Study(case), with_effects=False) if hasattr(item, "changes")]
    _turnover, table, neutral, budget = (Study(taken_over(case, offer.changes)) for offer in offers)
    assert (Study(case).route, table.route, table.costs) == ("flat", "compensated", Study(case).costs)
    assert neutral.costs["flat"].first_year == pytest.approx(neutral.costs["old"].first_year, rel=5e-4)
    assert 149_800 < budget.costs["flat"].first_year <= 150_000


def test_a_bad_row_is_named_and_in_no_total(tmp_path):
    good = ("A,1980-05-05,59172,0", "C,1990-05-05,39172,0")
    study = study_of(file=listed(tmp_path, good[0], "B,soon,50000,0", "D,2009-06-01,20000,0", good[1]))
    assert study.costs["flat"].first_year == pytest.approx(0.12 * 60_000)
    words = words_in(overview(study))
    assert all(part in words for part in ("are in no total: 2", "Row 3: birth_date", "Row 4: birth_date"))


def test_a_list_of_pensioners_costs_nothing(tmp_path):
    study = study_of(file=listed(tmp_path, "A,1950-05-05,0,100000"), replace=True, turnover=0.1)
    assert words_in(overview(study)).startswith("Nobody on the list still builds up pension")


@pytest.mark.parametrize("turnover", [8, -0.1, "some", True, [[45, 0.1], [25, 0.2]], [[25, 13]], []])
def test_a_bad_turnover_is_refused_at_its_field(turnover):
    with pytest.raises(engine.InputError, match=r"staff\.turnover: \w"):
        forty(turnover=turnover)
