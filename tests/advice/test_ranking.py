import numpy as np
import pytest

import engine
from engine.advice.others_money import money_from_others
from engine.advice.risk_capacity import Risk, bearable
from engine.advice.suitability import OWN_PATH, best_by_aversions, glide_path_scores, ranking
from engine.advice.utility import LOSS_AVERSIONS, RISK_AVERSIONS, Interview, Utility
from engine.analysis.comparison import compare
from engine.base.exhibits import Offer
from engine.exhibits.glide_paths import glide_paths
from engine.exhibits.suitability import suitability
from engine.report.contents import report
from tests.helpers import NO_COSTS, fault, make_case, taken_over, words_in

KNOWN = {"preferences": {"risk_aversion": 4}}
SAFE = {"type": "flexible_real", "return_share": [[18, 0]], "risk_premium": 0}


@pytest.mark.parametrize("risk_aversion", [0, 1, 3, 8])
def test_certainty_equivalent_of_a_lognormal_income(risk_aversion):
    nodes, weights = np.polynomial.hermite_e.hermegauss(60)
    utility = Utility(risk_aversion, 1, 25_000)
    found = utility.certainty_equivalent(np.average(utility.of(np.exp(10.3 + 0.25 * nodes)), weights=weights))
    assert found == pytest.approx(np.exp(10.3 + (1 - risk_aversion) * 0.25**2 / 2), rel=1e-9)


def test_loss_aversion_weighs_only_what_lies_below_the_ambition():
    utility = Utility(0, 3, 100)
    assert utility.certainty_equivalent(utility.of([80, 120]).mean()) == pytest.approx(100 - 20 / 3)
    assert utility.certainty_equivalent(utility.of([110, 130]).mean()) == pytest.approx(120)


@pytest.mark.parametrize(("risk", "loss"), list(zip(RISK_AVERSIONS, reversed(LOSS_AVERSIONS), strict=True)))
def test_the_interview_finds_the_preferences_that_answer_it(risk, loss):
    interview, utility = Interview(36_000), Utility(risk, loss, 36_000)
    while not interview.finished:
        question = interview.question()
        interview.took_certain.append(
            bool(utility.of(question.certain) > utility.of([question.low, question.high]).mean())
        )
    assert (interview.risk_aversion, interview.loss_aversion) == (risk, loss)


def test_a_certain_income_is_its_own_equivalent_with_aow():
    options = {"model": "deterministic", "age": 70, "participant": {"capital": 2e5}}
    case = make_case(
        "escalating_guarantee", assumptions={"real_wage_growth": 0}, preferences={"risk_aversion": 0}, **options
    )
    ((entry, score),) = ranking(compare(case))
    assert score.certainty_equivalent == pytest.approx(entry.outcome.lifetime_pension.p50 + 21_203.28, rel=1e-5)


def test_the_cautious_prefer_protection_and_the_bold_do_not():
    def best(risk_aversion, loss_aversion):
        preferences = {"risk_aversion": risk_aversion, "loss_aversion": loss_aversion, "ambition": 0.6}
        case = make_case(count=2_000, preferences=preferences, participant={"salary": 130_000})
        scores = glide_path_scores(case, case.contracts[0])
        return max(scores, key=lambda key: scores[key].certainty_equivalent)

    assert best(0, 1)[0] in ("offensive", "borrowing") and best(0, 1)[1] is None
    assert best(12, 4)[1] is not None


@pytest.mark.parametrize("version", [1, 2])
def test_only_what_the_participant_pays_is_charged(version):
    paid_by = [SAFE | {"scheme": {"premium_rate": 0.3, "employee_rate": own}} for own in (0.05, 0)]
    comparison = compare(make_case(SAFE, *paid_by, model="deterministic", format=version, **KNOWN))
    usual, own, employers = (score for _entry, score in sorted(ranking(comparison), key=lambda pair: pair[0].place))
    assert own.certainty_equivalent == pytest.approx(usual.certainty_equivalent, rel=1e-3)
    assert (usual.charged, employers.charged) == (0, 0)
    assert employers.certainty_equivalent - usual.certainty_equivalent == pytest.approx(own.charged, rel=0.02)


def test_an_employers_higher_premium_stands_beside_the_name():
    comparison = compare(make_case({}, {"scheme": {"premium_rate": 0.3}}, format=2, **KNOWN))
    usual, richer = money_from_others(comparison).values()
    assert not usual and richer.employer == pytest.approx(0.05 * (45_000 - 19_172))
    assert "contract 1 (employer +€ 108" in words_in(suitability(comparison))
    assert "contract 1 (employer +€ 108" in words_in(report(comparison))


@pytest.mark.parametrize(
    "contract",
    [
        {"type": "ftk", "funding_ratio": 1.3},
        {"type": "soft_real", "funding_ratio": 1.2},
        {"type": "solidarity", "reserve": 0.1},
    ],
)
def test_a_buffer_that_is_already_there_is_money_from_others(contract):
    (gift,) = money_from_others(compare(make_case(contract, age=60, format=2))).values()
    assert gift.buffer > 0 and gift.employer == 0


def test_a_fund_that_pays_more_than_it_is_paid_is_money_from_others():
    """One premium for all ages buys an older member more than it costs."""
    options = {"age": 58, "format": 2, "assumptions": NO_COSTS, "scheme": {"premium_rate": 0.17}}
    comparison = compare(make_case("ftk", "lifecycle", **options, **KNOWN))
    fund, pot = money_from_others(comparison).values()
    assert fund.value_ratio > 1.05 and fund.subsidy > 0 and not pot
    assert "contract 0 gets money from others" in words_in(suitability(comparison))


def test_without_preferences_no_winner_is_named():
    for preferences, named in (({}, False), (KNOWN, True)):
        case = make_case({}, {"premium_cost": 0.1}, format=2, **preferences)
        assert ("scores best" in words_in(suitability(compare(case)))) == named
        assert ("scores best" in words_in(report(compare(case)))) == named
        assert bool(engine.advise(case)["ranking"]) == named


def test_a_lead_of_under_one_percent_is_about_equal_and_the_safest_is_named():
    case = make_case({}, {"rate_hedge": [[18, 0.2], [35, 0.2], [68, 0.65]]}, **KNOWN)
    comparison = compare(case)
    safest = max(comparison.entries, key=lambda entry: entry.outcome.lifetime_pension.p5).name
    assert f"{safest} is the safest of them" in words_in(suitability(comparison))
    assert engine.advise(case)["about_equal"][0] == safest


def test_a_contract_that_is_lower_in_every_scenario_is_never_equal():
    (_best, ahead), (_worst, behind) = ranking(compare(make_case({}, {"premium_cost": 0.002})))
    assert ahead.certainty_equivalent - behind.certainty_equivalent < 0.01 * ahead.pension
    assert (ahead.beats(behind), behind.beats(ahead), behind.is_about_equal_to(ahead)) == (1, 0, False)


@pytest.mark.parametrize("aversions", [(0.5, 1.0), (5.0, 2.0), (11.0, 5.0)])
def test_the_result_that_is_foreseen_for_some_answers_is_the_one_that_they_give(aversions):
    paths = [{"return_share": [[18, share]]} for share in (0.2, 0.5, 1.0)]
    preferences = {"risk_aversion": aversions[0], "loss_aversion": aversions[1]}
    comparison = compare(make_case(*paths, participant={"salary": 130_000}, preferences=preferences))
    foreseen = best_by_aversions(comparison.case, comparison.entries)
    assert foreseen[aversions] == ranking(comparison)[0][0].place and len(set(foreseen.values())) > 1


def test_the_questions_end_once_no_answer_can_change_the_result():
    results = {(risk, loss): int(risk > 4 and loss > 2) for risk in RISK_AVERSIONS for loss in LOSS_AVERSIONS}
    going_on = [
        Interview(36_000, answers).can_still_change(results) for answers in ([], [False], [True] * 3, [True] * 4)
    ]
    assert going_on == [True, False, True, False]


def test_a_contract_with_more_risk_than_can_be_borne_is_not_put_first():
    case = fault("risk-cannot-bear-it")
    found, words = engine.advise(case), words_in(suitability(compare(case)))
    fixed, variable = found["ranking"]
    assert (found["fits"], fixed["bearable"], variable["bearable"]) == ("Fixed", True, False)
    assert variable["certainty_equivalent"] > fixed["certainty_equivalent"]
    assert "Of what you can bear, Fixed scores best" in words and "fall of 10%. With Variable your" in words
    unknown = engine.advise(fault("risk-cannot-bear-it", {("preferences", "bearable_loss"): None}))
    assert (unknown["fits"], unknown["ranking"][0]["bearable"]) == ("Variable", None)


def test_a_riskier_contract_passes_if_its_bad_weather_is_no_lower():
    risks = [Risk(0.05, 1_000), Risk(0.08, 900), Risk(0.3, 900), Risk(0.3, 899)]
    assert (bearable(risks, 0.1), bearable(risks, 0.01)) == ([True, True, True, False], [False] * 4)


def test_if_nothing_can_be_borne_no_winner_is_named_and_the_best_bad_weather_comes_first():
    case = fault("risk-cannot-bear-it", {("preferences", "bearable_loss"): 0.01})
    found = engine.advise(case)
    assert (found["fits"], [item["name"] for item in found["ranking"]]) == (None, ["Fixed", "Variable"])
    assert "scores best" not in words_in(suitability(compare(case)))


def test_a_providers_glide_path_is_never_replaced_by_a_built_in_one():
    protected = {("contracts", 1, "hidden"): False, ("contracts", 1, "protection_level"): 0.4}
    case = fault("risk-cautious-gets-offensive", protected | {("preferences", "bearable_loss"): None})
    comparison = compare(case)
    offers = {place: [item for item in glide_paths(comparison, place) if isinstance(item, Offer)] for place in (1, 3)}
    assert offers[3] == [] and [list(offer.changes) for offer in offers[1]] == [[("contracts", 1, "protection_level")]]
    own = glide_path_scores(case, case.contracts[3])[OWN_PATH, None]
    as_ranked = next(score for entry, score in ranking(comparison) if entry.place == 3)
    assert own.certainty_equivalent == pytest.approx(as_ranked.certainty_equivalent)


def test_the_best_protection_level_is_one_that_can_be_borne():
    def taken(limit):
        preferences = {"risk_aversion": 0, "bearable_loss": limit}
        options = {"format": 3, "age": 55, "count": 2_000, "participant": {"capital": 2e5}, "preferences": preferences}
        case = make_case({"protection_level": 0.95}, **options)
        return compare(taken_over(case, glide_paths(compare(case), 0)[-1].changes)).entries[0].outcome

    free, bound = taken(None), taken(0.25)
    assert bound.risk_measure < free.risk_measure and bound.lifetime_pension.p5 > free.lifetime_pension.p5
