"""What any advisor knows about a goal, for any client."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.advice.goal_seek import age_for_goal, chance_of_goal, goal_answers, premium_for_goal
from engine.analysis.comparison import compare
from engine.base.exhibits import Offer
from engine.case.household import finances_of
from engine.exhibits.goal import goal
from tests.helpers import TYPES, make_case, taken_over, words_in

CLIENTS = st.fixed_dictionaries(
    {
        "format": st.just(2),
        "age": st.integers(20, 62),
        "participant": st.fixed_dictionaries(
            {
                "salary": st.integers(30_000, 120_000),
                "capital": st.integers(0, 300_000),
                "retirement_age": st.none() | st.integers(63 * 12, 70 * 12).map(lambda months: months / 12),
            }
        ),
        "choices": st.sampled_from([{}, {"later_share": 0.75, "first_years": 2}, {"partner_share": 0.7}]),
        "income": st.fixed_dictionaries(
            {
                "view": st.sampled_from(["scheme", "gross", "net"]),
                "other_pensions": st.lists(
                    st.fixed_dictionaries({"amount": st.integers(0, 9_000), "start_age": st.integers(62, 72)}),
                    max_size=2,
                ),
            }
        ),
        "goal": st.fixed_dictionaries(
            {"pension": st.integers(10_000, 40_000), "probability": st.sampled_from([0.3, 0.5, 0.9])}
        ),
    }
)


def contract_of(kind):
    return {"type": kind} | ({"fee": 0.05} if kind == "return_guarantee" else {})


def chance_month_by_month(case):
    """Looks at every month, on a whole projection."""
    (entry,) = compare(case).entries
    first, starts = entry.outcome.life.first_age, [item.start_age for item in case.income.other_pensions if item.amount]
    last = max(first, case.person.aow_age, *starts)
    if case.income.view == "net":  # birthdays are on 15 June; these are the ones in the next calendar year
        settled, last = np.floor(np.array([first, last]) + 5.5 / 12) + 1
        changes = [age for age in (case.person.aow_age, *starts) if age > first]
        first = first if any(np.floor(age + 5.5 / 12) <= settled for age in changes) else settled
    months = case.calendar.on_days(first + np.arange(np.ceil(12 * (last - first) - 1e-6) + 1) / 12)
    return np.mean((finances_of(case, entry.outcome).income_at(months) >= case.goal.pension).all(axis=0))


@pytest.mark.parametrize("kind", TYPES)
@settings(max_examples=6)
@given(client=CLIENTS)
def test_an_answer_fed_back_in_holds_in_every_month(kind, client):
    case = make_case(contract_of(kind), count=60, **client)
    comparison = compare(case)
    (answer,) = goal_answers(comparison)
    assert answer.chance == chance_month_by_month(case)
    for offer in goal(comparison, selected=0):
        if isinstance(offer, Offer):
            assert chance_month_by_month(taken_over(case, offer.changes)) >= case.goal.probability
    if answer.age is not None:
        assert case.person.may_start_at(answer.age)
        if answer.age > case.person.possible_starts[0]:
            earlier = case.with_part("participant", retirement_age=answer.age - 1 / 12)
            assert chance_month_by_month(earlier) < case.goal.probability


@pytest.mark.parametrize("kind", TYPES)
@settings(max_examples=8)
@given(client=CLIENTS, premium=st.floats(0.001, 0.05), capital=st.integers(100, 100_000))
def test_more_premium_or_capital_never_lowers_a_pension_or_a_chance(kind, client, premium, capital):
    case = make_case(contract_of(kind), count=60, **client)
    before = compare(case).entries[0].outcome
    for richer in (
        case.with_part("choices", extra_premium=premium),
        case.with_part("participant", capital=case.participant.capital + capital),
    ):
        after = compare(richer).entries[0].outcome
        assert (after.real_pension >= before.real_pension * (1 - 1e-5)).all()
        assert chance_of_goal(richer, after) >= chance_of_goal(case, before)


@pytest.mark.parametrize("version", [1, 2])
def test_the_premium_for_a_goal_is_the_lowest_that_reaches_it(version):
    case = make_case(age=40, income={"aow_age": 68}, goal={"pension": 20_000, "probability": 0.5}, format=version)
    median = np.sort(compare(case).entries[0].outcome.first_pension)[100]
    assert premium_for_goal(case, case.contracts[0]).rate == np.ceil(250 * 20_000 / median) / 1000


def test_a_goal_out_of_reach_has_no_answer():
    case = make_case(goal={"pension": 5_000_000})
    assert (premium_for_goal(case, case.contracts[0]), age_for_goal(case, case.contracts[0])) == (None, None)


def test_a_goal_that_is_always_reached_starts_no_earlier_than_the_law_allows():
    case = make_case(participant={"birth_date": "1975-01-01", "capital": 1e6}, goal={"pension": 1_000}, format=2)
    assert age_for_goal(case, case.contracts[0]) == case.person.aow_age - 10


def test_a_pension_that_has_started_has_no_choices_left():
    case = make_case(age=80, participant={"salary": 0, "capital": 1e5}, format=2)
    (answer,) = goal_answers(compare(case))
    assert (answer.premium, answer.age) == (None, None)


def test_a_goal_that_rising_prices_undo_is_pointed_out():
    options = {"model": "deterministic", "participant": {"birth_date": "1960-01-01", "capital": 3e5}, "format": 2}
    first = compare(make_case(**options)).entries[0].outcome.first_year.p50
    for share, is_lost in ((0.99 / 1.02**20, False), (1.01 / 1.02**20, True)):
        words = words_in(goal(compare(make_case(goal={"pension": share * first}, **options))))
        assert ("At age 87 the chance is only 0%" in words) == is_lost


def test_the_page_says_which_part_of_a_funds_premium_is_an_extra_one():
    comparison = compare(make_case("ftk", "lifecycle", format=3, goal={"pension": 24_000}))
    extra = goal_answers(comparison)[0].premium.rate - comparison.case.scheme.premium_rate
    words = words_in(goal(comparison))
    assert f"In contract 0 only an extra premium buys more pension. That is {extra:.1%}" in words
    assert "In contract 1 only" not in words
