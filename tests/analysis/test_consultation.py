import numpy as np
import pytest

from engine.analysis import what_if
from engine.analysis.comparison import compare
from engine.analysis.goal_seek import age_for_goal, premium_for_goal
from engine.analysis.suitability import glide_path_scores, ranking
from engine.analysis.utility import LOSS_AVERSIONS, RISK_AVERSIONS, Interview, Utility
from engine.case.storage import case_from_dict, case_to_dict
from engine.exhibits.suitability import suitability
from engine.text import _
from tests.helpers import NO_COSTS, TYPES, flat_economy, make_case, outcome_in, outcomes, warnings_of

RETIRING = {"age": 68, "participant": {"capital": 300_000}, "assumptions": NO_COSTS}


def test_high_low_keeps_the_value_and_warns_past_the_limit():
    level, high_low = (
        outcome_in(flat_economy(), "lifecycle", choices={"later_share": share, "first_years": 5}, **RETIRING)
        for share in (1, 0.75)
    )
    pension, weights = high_low.projection.pension[:, 0], level.setting.life.survival * 1.03 ** -np.arange(53)
    assert pension[5] / pension[4] == pytest.approx(0.75)
    assert pension[0] * (weights[:5].sum() + 0.75 * weights[5:].sum()) == pytest.approx(300_000, rel=1e-5)
    assert high_low.falls.chance == 0
    assert not warnings_of(choices={"later_share": 0.75})
    assert set(warnings_of(choices={"later_share": 0.74})) == {("choices", "later_share")}


def test_a_partners_pension_is_priced_on_both_lives():
    outcome = outcome_in(
        flat_economy(), "lifecycle", choices={"partner_share": 0.7, "partner_birth_date": "1963-06-15"}, **RETIRING
    )
    table = outcome.setting.life.mortality
    own, partner = table.survival(68, 2027, 57), table.survival(63, 2027, 57)
    price = (own + 0.7 * (1 - own) * partner) @ 1.03 ** -np.arange(58)
    assert outcome.first_year.p50 == pytest.approx(300_000 / price, rel=1e-5)


@pytest.mark.parametrize("kind", TYPES)
def test_each_choice_moves_every_contract_the_right_way(kind):
    case = make_case({"type": kind} | ({"fee": 0.05} if kind == "return_guarantee" else {}), age=45)
    variants, now = what_if.choices(case), what_if.expected_income(case, compare(case).entries[0].outcome)
    results = what_if.evaluate(variants, case.contracts, _("Stress"))
    gains = {variant.key for variant, (after,) in zip(variants, results, strict=True) if after.first > now.first}
    assert gains == {"retire_at_69", "retire_at_70", "extra_premium", "high_low"}


def test_a_contract_can_have_its_own_premium_franchise_and_costs():
    usual, own = outcomes({}, {"scheme": {"premium_rate": 0.2, "franchise": 25_000}, "premium_cost": 0.1})
    assert own.first_year.p50 / usual.first_year.p50 == pytest.approx(0.8 * 0.9 * 20_000 / 25_828, rel=1e-5)


def test_stresses_have_their_closed_form_in_a_certain_world():
    def change(shock, share):
        before, after = (
            outcome_in(
                scenarios, {"return_share": [[18, share]], "rate_hedge": [[18, 1 - share]]}, assumptions=NO_COSTS
            ).real_pension[:, 0]
            for scenarios in (flat_economy(), shock(flat_economy(), 43))
        )
        return after / before

    np.testing.assert_allclose(change(what_if.equity_crash, 1), 0.6 / 1.06, rtol=1e-5)
    np.testing.assert_allclose(change(what_if.rates_fall, 0), 1, rtol=1e-5)
    assert 0.85 < change(what_if.rates_fall, 1)[0] < 0.92
    np.testing.assert_allclose(
        change(what_if.high_inflation, 1)[[0, 5, 20]], [1, (1.02 / 1.06) ** 5, (1.02 / 1.06) ** 5], rtol=1e-5
    )


def chance_of_goal(case):
    case = case_from_dict(case_to_dict(case))
    (entry,) = compare(case).entries
    return np.mean(entry.outcome.headline(case.household, case.income.view) >= case.goal.pension)


@pytest.mark.parametrize(("view", "pension"), [("scheme", 15_000), ("net", 31_000)])
@pytest.mark.parametrize(
    "contract", [{"protection_level": 0.6}, "flexible_real", "escalating_guarantee", "ftk", "soft_real", "solidarity"]
)
def test_a_goal_seek_answer_fed_back_in_reaches_its_goal(contract, view, pension):
    case = make_case(contract, age=40, income={"view": view}, goal={"pension": pension, "probability": 0.8})
    premium, age = premium_for_goal(case, case.contracts[0]), age_for_goal(case, case.contracts[0])
    assert chance_of_goal(case) < 0.8 <= min(chance_of_goal(premium.case), chance_of_goal(age.case))
    assert chance_of_goal(case.with_part("participant", retirement_age=age.value - 1)) < 0.8


def test_the_premium_for_a_goal_is_the_lowest_that_reaches_it():
    case = make_case(goal={"pension": 30_000, "probability": 0.5})
    median = np.sort(compare(case).entries[0].outcome.first_pension)[100]
    assert premium_for_goal(case, case.contracts[0]).value == np.ceil(250 * 30_000 / median) / 1000


def test_a_goal_out_of_reach_has_no_answer():
    case = make_case(goal={"pension": 5_000_000})
    assert (premium_for_goal(case, case.contracts[0]), age_for_goal(case, case.contracts[0])) == (None, None)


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


def test_a_higher_premium_alone_does_not_win():
    safe = {"type": "flexible_real", "return_share": [[18, 0]], "risk_premium": 0}
    scores = [
        score
        for _entry, score in ranking(
            compare(make_case(safe, safe | {"scheme": {"premium_rate": 0.3}}, model="deterministic"))
        )
    ]
    assert scores[0].certainty_equivalent == pytest.approx(scores[1].certainty_equivalent, rel=1e-3)
    assert max(score.premium_difference for score in scores) > 1_000


def test_a_lead_within_sampling_error_is_called_so():
    close = compare(make_case({}, {"rate_hedge": [[18, 0.2], [35, 0.2], [68, 0.65]]}))
    assert "within sampling error" in str(suitability(close)[0])
    (_best, ahead), (_worst, behind) = ranking(compare(make_case({}, {"premium_cost": 0.1})))
    assert (ahead.beats(behind), behind.beats(ahead), ahead.is_within_error_of(behind)) == (1, 0, False)
