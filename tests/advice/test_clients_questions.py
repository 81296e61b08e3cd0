"""Questions that once got a wrong answer. The cases are in `tests/faults`."""

import json
from datetime import date

import numpy as np
import pytest

import engine
from engine.advice import what_if
from engine.advice.goal_seek import goal_answers, lowest_income
from engine.advice.suitability import ranking
from engine.analysis.comparison import compare
from engine.base.exhibits import Offer
from engine.case.household import finances_of
from engine.exhibits import income
from engine.exhibits.goal import goal
from engine.exhibits.suitability import suitability
from engine.exhibits.what_if import choices
from engine.life.tables import current_tables
from tests.helpers import FAULTS, in_the_file, make_case, taken_over, warnings_of, words_in


def case_of(name, updated=False):
    case = engine.load_case(FAULTS / f"{name}.json")
    return engine.updated_case(case) if updated else case


def first_pensions(case):
    return [entry.outcome.first_year.p50 for entry in compare(case).entries]


def warnings_in(name):
    return {item["field"]: item["message"] for item in engine.compare(case_of(name)).to_dict()["warnings"]}


def test_a_birthday_costs_nothing_overnight():
    old, new = case_of("answer-birthday"), case_of("answer-birthday", updated=True)
    eve = {"valuation_date": date(2026, 11, 30)}
    assert first_pensions(old) + first_pensions(old.changed(**eve)) == pytest.approx([20_852, 22_076], rel=0.002)
    assert first_pensions(new.changed(**eve)) == pytest.approx(first_pensions(new), rel=0.002)


@pytest.mark.parametrize("updated", [False, True])
def test_a_goal_holds_before_aow_too(updated):
    case = case_of("answer-goal-before-aow", updated)
    (answer,) = goal_answers(compare(case))
    later = case.with_part("participant", retirement_age=answer.age)
    outcome = compare(later).entries[0].outcome
    assert case.person.may_start_at(answer.age) and answer.chance < 0.05
    assert (
        np.median(finances_of(later, outcome, "gross").income_at(outcome.birthdays)[0])
        >= np.median(lowest_income(later, outcome))
        >= 27_000
    )


def test_the_years_before_aow_do_not_decide_the_ranking():
    case = case_of("answer-ranking-before-aow")
    with_gap, without = (compare(item) for item in (case, case.with_part("income", aow_age=68)))
    assert [entry.name for entry, _score in ranking(with_gap)] == [entry.name for entry, _score in ranking(without)]
    assert "without AOW, for 24 months" in words_in(suitability(with_gap))
    assert "without AOW" not in words_in(suitability(without))


def test_a_funds_pension_is_converted_for_an_early_start():
    (unreduced,), (converted,) = (first_pensions(case_of("answer-fund-early", updated)) for updated in (False, True))
    assert unreduced == pytest.approx(21_963, rel=0.002)
    ages = 60 + np.arange(720) / 12
    values = current_tables().mortality.table.survival(1997, 60, ages) / 1.03**ages
    assert converted / unreduced == pytest.approx(values[96:].sum() / values.sum(), abs=0.015)
    assert converted / unreduced == pytest.approx(0.64, abs=0.015)


def test_a_partners_pension_with_a_single_persons_aow_is_pointed_out():
    assert "single person" in warnings_in("answer-partner-single-aow")["income.partnered"]
    assert not warnings_of(choices={"partner_share": 0.7}, income={"partnered": True})


@pytest.mark.parametrize("place", [0, 1])
def test_a_goals_premium_changes_one_contract(place):
    case = case_of("answer-goal-premium-raises-other-contract")
    offer = next(item for item in goal(compare(case), place) if isinstance(item, Offer))
    before, after = first_pensions(case), first_pensions(taken_over(case, offer.changes))
    assert before[1] / 12 == pytest.approx(2_268, abs=1)
    assert after[1 - place] == before[1 - place] and after[place] >= 30_000 > before[place]


def test_what_if_names_each_age():
    (table,) = choices(compare(case_of("answer-at-the-start-is-later")))
    rows = [words_in([row.label, row.cells]) for row in table.rows]
    assert rows[:2] == ["In the first month of this pension, whenever it starts | ", "As it stands | € 1,427"]
    assert next(row for row in rows if "High-low" in row) == "High-low: 75% from age 67 | +€ 333"


def test_a_total_with_aow_does_not_hide_the_months_before_it():
    case = case_of("answer-at-the-start-is-later")
    assert "at age 62, the income is expected to be € 1,427 a month" in words_in(
        in_the_file(case, "The answer in figures")
    )
    assert income.before_the_headline(compare(case.with_part("income", view="scheme"))) == []


def test_the_gap_before_aow_is_the_aow_of_the_table():
    case = case_of("answer-aow-gap-ignores-wage-growth")
    assert "€ 36,514 gross" in words_in(income.income(compare(case), 0))


@pytest.mark.parametrize("updated", [False, True])
@pytest.mark.parametrize("view", ["gross", "net"])
def test_the_rows_of_the_income_add_up(view, updated):
    comparison = compare(case_of("answer-income-rows-do-not-add-up", updated).with_part("income", view=view))
    table = income.income_table(comparison, comparison.entries[0])
    own, aow, other, gross, tax, net = (np.round([cell.value / 12 for cell in row.cells]) for row in table.rows[:6])
    np.testing.assert_array_equal(own + aow + other, gross)
    np.testing.assert_array_equal(gross + tax, net)
    on_the_card = round(comparison.headline(comparison.entries[0]).p50 / 12)
    assert on_the_card in {"gross": gross, "net": net}[view]


def test_a_limit_is_checked_against_what_is_counted_and_paid():
    assert "at age 52" in warnings_in("answer-career-passes-salary-cap")["scheme.salary_cap"]
    assert warnings_in("answer-false-premium-warning") == {}
    own = {"scheme": {"premium_rate": 0.28}}
    assert set(warnings_of({}, own, choices={"extra_premium": 0.03})) >= {("contracts", 1, "scheme", "premium_rate")}
    assert "raises its premium" in warnings_of({"type": "ftk"} | own)["contracts", 0, "scheme", "premium_rate"]


def test_someone_who_still_works_at_68_can_still_choose():
    case = case_of("answer-still-working-at-68")
    assert goal_answers(compare(case))[0].age == 70
    assert {"retire_at_69", "retire_at_70"} <= {variant.key for variant in what_if.choices(case)}


def test_a_high_low_pension_counts_from_its_own_start():
    outcome = compare(case_of("answer-high-low-restarts", updated=True)).entries[0].outcome
    pension = outcome.pension_at(outcome.life.calendar.at([77, 78, 85]), nominal=True)[:, 0]
    assert pension[1:] / pension[0] == pytest.approx([0.75, 0.75])


def test_a_salary_with_extra_zeros_is_pointed_out():
    assert "far above the cap" in warnings_in("case-extra-zeros")["participant.salary"]


def test_an_old_valuation_date_is_pointed_out_and_kept():
    assert "a year old" in warnings_in("case-a-year-old")["valuation_date"]
    assert case_of("case-a-year-old", updated=True).age == 40


def test_a_protection_level_that_is_hardly_ever_reached_is_pointed_out():
    assert "next to nothing" in warnings_of({"protection_level": 1.5}, age=58)["contracts", 0, "protection_level"]
    assert not warnings_of({"protection_level": 0.7})


def test_the_rules_are_those_of_the_valuation_date():
    this_year, next_year = (make_case(format=2, valuation_date=day) for day in ("2026-12-31", "2027-01-01"))
    assert (this_year.rules.provisional, next_year.rules.provisional) == (False, True)
    assert this_year.rules == make_case().rules != next_year.rules
    for case in (this_year, next_year):
        comparison = compare(case.with_part("income", view="net").with_part("preferences", entered=True))
        pages = [income.income(comparison, 0), goal(comparison), suitability(comparison)]
        said = [*map(words_in, pages), json.dumps(engine.advise(case)["warnings"])]
        assert ["of 2027 are provisional" in words for words in said] == [case is next_year] * 4
