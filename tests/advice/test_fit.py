"""What a client can bear, what they choose, and the advice that is recorded."""

import re
from datetime import date
from functools import cache

import numpy as np
import pytest

import engine
from engine.advice.advised import advised
from engine.advice.course import course
from engine.advice.fit import fit_of
from engine.advice.net_outcomes import YearAgainstNeeds
from engine.advice.plan import last_year_judged
from engine.advice.risk_capacity import Exposure, Risk, capacities
from engine.analysis.comparison import compare
from engine.base.exhibits import Offer
from engine.case.household import finances_of
from engine.case.references import with_names_as_ids
from engine.exhibits.conversation import the_advice, the_choice, what_can_be_borne
from engine.exhibits.fit_in_words import cautions
from engine.exhibits.goal import goal, goal_if_entered
from engine.exhibits.interview import with_questions
from engine.exhibits.suitability import suitability_in_parts
from engine.staff.without_client import for_a_batch
from tests.helpers import fault, make_case, taken_over, words_in

TODAY = date(2026, 12, 24)
NEEDS = ("income", "needs")
LIMIT = ("preferences", "bearable_loss")
ADVICE = ("preferences", "advice")
SHARES = {"Safe": 0.15, "Middle": 0.5, "Bold": 1.0}


def client(changes=()):
    """Someone of 55 with three ways of investing, each bolder than the last."""
    contracts = [{"name": name, "return_share": [[18, share]]} for name, share in SHARES.items()]
    case = make_case(*contracts, format=3, age=55, count=2_000, participant={"capital": 3e5})
    return taken_over(case, dict(changes))


def choosing(case, name):
    offers = [item for item in the_choice(compare(case), TODAY) if isinstance(item, Offer)]
    return taken_over(case, next(offer for offer in offers if str(offer.label) == f"I choose {name}").changes)


@cache
def leanest_incomes():
    """Each contract's lowest net income in bad weather."""
    return {item.name: item.capacity.leanest.incomes[0] for item in fit_of(compare(client({NEEDS: 1}))).options}


def too_much_for_bold():
    return (leanest_incomes()["Middle"] + leanest_incomes()["Bold"]) / 2


def bearable_in(case):
    return {item["name"]: item["bearable"] for item in engine.advise(case)["options"]}


def test_the_needs_are_tested_on_the_bad_weather_that_the_plan_shows():
    comparison = compare(client({NEEDS: too_much_for_bold()}))
    for option in fit_of(comparison).options:
        finances = finances_of(comparison.case, option.entry.outcome, "net")
        retired = [
            item for item in course(finances, last_year_judged(finances)) if item.start >= finances.retirement_year + 1
        ]
        assert option.capacity.leanest.incomes[0] == pytest.approx(min(item.pessimistic for item in retired))
    assert bearable_in(comparison.case) == {"Safe": True, "Middle": True, "Bold": False}


def test_a_contract_that_misses_the_needs_is_not_ranked_first():
    bold = {("preferences", "risk_aversion"): 0}
    assert engine.advise(client(bold))["fits"] == "Bold"
    found = engine.advise(client(bold | {NEEDS: too_much_for_bold()}))
    assert (found["fits"], [item["bearable"] for item in found["ranking"]]) == ("Middle", [True, True, False])


def test_savings_can_make_a_contract_bearable():
    case = choosing(client({NEEDS: too_much_for_bold(), ("income", "savings"): 50_000}), "Bold")
    assert bearable_in(case)["Bold"] is True
    assert "With Bold you need your savings" in words_in(the_advice(compare(case)))


def test_a_gap_before_aow_that_every_contract_has_is_held_against_none():
    case = client({("participant", "retirement_age"): 63, NEEDS: 24_000})
    assert set(bearable_in(case).values()) == {True}
    assert "leaves you short with any contract" in words_in(what_can_be_borne(compare(case)))


def test_a_gap_that_one_contract_bridges_counts_against_the_other():
    def exposure(before_aow):
        years = [(2040, before_aow, False), (2041, 30_000, True)]
        return Exposure(
            Risk(0.1, 1), [YearAgainstNeeds(year, 20_000, (net,) * 3, net, has) for year, net, has in years]
        )

    assert [item.is_bearable for item in capacities([exposure(20_000), exposure(19_000)], None)] == [True, False]


@pytest.mark.parametrize("changes", [{}, {NEEDS: 90_000, ("income", "partnered"): True}])
def test_without_needs_or_a_partners_income_nothing_is_tested_and_no_fit_is_claimed(changes):
    case = choosing(client(changes), "Bold")
    assert set(bearable_in(case).values()) == {None} and advised(compare(case)) is None
    words = words_in(the_advice(compare(case)))
    assert "has not been tested" in words and ("partner's income is unknown" in words) == bool(changes)


def test_a_test_that_all_fail_does_not_cancel_the_other():
    case = choosing(client({NEEDS: too_much_for_bold(), LIMIT: 0.001, ("preferences", "risk_aversion"): 0}), "Safe")
    found = engine.advise(case)
    assert (found["fits"], found["profile"], found["ranking"][-1]["name"]) == (None, None, "Bold")
    assert advised(compare(case)) is None
    assert "None of these contracts" in words_in(suitability_in_parts(compare(case))[0])


@pytest.mark.parametrize(("name", "profile"), [("Safe", "low"), ("Middle", "medium"), ("Bold", "high")])
def test_a_choice_that_can_be_borne_fits_whatever_expected_utility_says(name, profile):
    case = choosing(client({NEEDS: 12_000, ("preferences", "risk_aversion"): 0}), name)
    found, named = engine.advise(case), advised(compare(case))
    assert (found["fits"], found["profile"], found["ranking"][0]["name"]) == (name, profile, "Bold")
    assert (named.entry.name, named.by) == (name, "fit")


def test_a_choice_that_cannot_be_borne_gives_way_to_the_boldest_that_can():
    found = engine.advise(choosing(client({NEEDS: too_much_for_bold()}), "Bold"))
    assert (found["chosen"], found["fits"], found["profile"]) == ("Bold", "Middle", "medium")


def test_the_very_cautious_client_is_not_told_that_the_offensive_contract_fits():
    case = fault("risk-cautious-gets-offensive", {LIMIT: None, NEEDS: 18_000})
    assert advised(compare(case)) is None and "Offensief" not in words_in(suitability_in_parts(compare(case))[0])
    comparison = compare(choosing(case, "Defensief"))
    for_the_client, for_the_file = map(words_in, suitability_in_parts(comparison))
    assert "Defensief fits what you can bear and what you want" in for_the_client
    assert "Offensief scores best. That is expected to give €" in for_the_file
    assert "Which gross income a month would you rather have?" in for_the_file
    assert "With any answers, Offensief" in words_in(with_questions(comparison))


def test_the_advisors_advice_comes_first_and_is_filed_with_its_reasons():
    advice = {"contract": "Bold", "reasons": "An inheritance is certain.", "given_on": "2026-12-24"}
    comparison = compare(choosing(client({NEEDS: too_much_for_bold(), ADVICE: advice}), "Safe"))
    named = advised(comparison)
    assert (named.entry.name, named.by, named.reasons) == ("Bold", "advisor", advice["reasons"])
    for_the_file = words_in(suitability_in_parts(comparison)[1])
    assert advice["reasons"] in for_the_file and "cannot bear the advised contract" in for_the_file


def test_choice_and_advice_follow_a_renamed_contract_and_not_a_removed_one():
    case = choosing(client({ADVICE: {"contract": "Safe", "given_on": "2026-12-24"}}), "Safe")
    safe, *others = case.contracts
    renamed = with_names_as_ids(case.changed(contracts=(safe.changed(name="Calm"), *others))).preferences
    assert (renamed.choice.contract, renamed.choice.shown[0].contract, renamed.advice.contract) == ("Calm",) * 3
    comparison = compare(with_names_as_ids(case.changed(contracts=tuple(others))))
    assert advised(comparison) is None and words_in(list(cautions(fit_of(comparison)))).count("no longer in") == 2


def test_a_choice_from_other_amounts_is_flagged_and_filed_as_it_was_shown():
    case = choosing(client(), "Middle")
    richer = taken_over(case, {("participant", "capital"): 4e5})
    assert (fit_of(compare(case)).has_moved, fit_of(compare(richer)).has_moved) == (False, True)
    assert suitability_in_parts(compare(richer))[1][1] == suitability_in_parts(compare(case))[1][1]


def test_answers_that_do_not_agree_with_the_choice_are_pointed_out():
    answers = {("preferences", "background"): {"willingness": "low", "experience": "none"}}
    for name, is_flagged in (("Safe", False), ("Bold", True)):
        words = words_in(list(cautions(fit_of(compare(choosing(client(answers), name))))))
        assert ("but chose more" in words, "new to investing" in words) == (is_flagged, is_flagged)
        assert "Not asked yet: Financial position, Knowledge, Aim." in words


def test_a_certain_level_pension_is_shown_as_the_net_income_of_any_year():
    options = {"model": "deterministic", "format": 3, "age": 70, "participant": {"capital": 2e5}}
    comparison = compare(make_case({"type": "flexible_real", "return_share": [[18, 0]], "risk_premium": 0}, **options))
    (option,) = fit_of(comparison).options
    net = finances_of(comparison.case, option.entry.outcome, "net").expected_at(78)
    np.testing.assert_allclose([option.bad, option.expected, option.good], net, rtol=0.01)


def test_the_client_reads_few_amounts_in_short_sentences():
    case = choosing(client({NEEDS: too_much_for_bold(), LIMIT: 0.3}), "Bold")
    words = words_in(suitability_in_parts(compare(case))[0])
    assert 0 < words.count("€") <= 8
    assert max(len(sentence.split()) for sentence in re.split(r"[.|] ", words)) <= 20


def test_nobody_on_a_list_gets_the_clients_conversation():
    case = choosing(client({ADVICE: {"contract": "Safe"}}), "Safe")
    assert case.preferences.were_discussed and not for_a_batch(case).preferences.were_discussed


def test_a_goal_that_nobody_entered_is_not_presented_as_the_clients():
    case, with_goal = client(), client({("goal", "pension"): 20_000})
    assert (engine.advise(case)["goal_entered"], engine.advise(with_goal)["goal_entered"]) == (False, True)
    assert "2,000" not in words_in(goal_if_entered(compare(case)))
    assert "only an example" in words_in(goal(compare(case)))
    assert "only an example" not in words_in(goal_if_entered(compare(with_goal)))


def test_a_choice_that_another_contract_outdoes_is_pointed_out_and_shows_no_profile():
    case = choosing(client({NEEDS: 12_000, ("contracts", 1, "equity_cost"): 0.03}), "Middle")
    fit = fit_of(compare(case))
    assert fit.fitting.name == "Middle" and fit.profile is None
    assert "gives more than Middle, both expected" in words_in(list(cautions(fit)))
