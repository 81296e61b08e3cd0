"""Leaving a fund: the ratio that is shared out, the partner's pension, and compensation for an equal value."""

from datetime import date

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import engine
from engine.advice.old_against_new import move_of
from engine.advice.transition import _as_built_up, old_and_new
from engine.analysis.comparison import compare
from engine.base.exhibits import Offer
from engine.base.memo import scratch
from engine.contracts.mechanisms.conversion import Conversion
from engine.contracts.mechanisms.model_fund import ModelFund
from engine.exhibits.transition import transition, transition_in_parts
from engine.life.calendar import Payments
from engine.life.tables import current_tables
from engine.report.contents import report
from tests import calm
from tests.helpers import fault, make_case, messages, taken_over, words_in

# Chart 9 of the transition plan of Stichting Pensioenfonds Capgemini Nederland, March 2025: the gain in %, by age.
PUBLISHED = {58: 19.09, 60: 18.72, 62: 17.9, 65: 15.92, 67: 14.11, 70: 13.55, 75: 12.32, 80: 10.74, 90: 6.94, 100: 4.28}
FUND, SOLIDARY = (
    {"name": "old", "type": "ftk", "funding_ratio": 1.22},
    {"name": "new", "type": "solidarity", "conversion": {}},
)
MEMBER = {"birth_date": "1979-06-15", "salary": 58_000, "accrued_pension": 14_000}
PARTNERED = {"income": {"partnered": True}, "choices": {"partner_share": 0.7}}


def case_of(*contracts, participant=None, **options):
    person = MEMBER | (participant or {})
    return make_case(
        *contracts or (FUND, SOLIDARY), format=3, count=2_000, participant=person, question="transition", **options
    )


def moved(case):
    return engine.transition(case, case.contracts[0].name, case.contracts[1].name)


@pytest.mark.parametrize(("age", "gain"), PUBLISHED.items())
def test_the_standard_rule_gives_a_published_curve(age, gain):
    times = max(0, 67 - age) + (np.arange(12 * (120 - max(age, 67))) + 0.5) / 12
    expected = Payments(times, current_tables().mortality.table.survival(2024.5 - age, age, age + times))
    with_surplus, without = (Conversion().capital_for(expected, 1.025 ** -np.arange(103.0), x) for x in (0.1909, 0))
    assert 100 * (with_surplus / without - 1) == pytest.approx(gain, abs=0.15)


@pytest.mark.parametrize(
    ("ratio", "shared", "reserve", "compensation"),
    [(1.22, 1.11, 0.06, 0.03), (1.09, 1.0, 0.0535, 0.0165), (1.05, 1.0, 0.03, 0), (0.95, 0.93, 0, 0)],
)
def test_reserve_and_compensation_come_only_from_above_100_percent(ratio, shared, reserve, compensation):
    sharing = Conversion(compensation=0.03).sharing(ratio, 0.05)
    assert (sharing.shared, sharing.reserve, sharing.compensation) == pytest.approx((shared, reserve, compensation))


def test_the_new_scheme_starts_with_the_reserve_that_the_fund_could_fill():
    comparison = compare(case_of(FUND | {"funding_ratio": 1.04}, SOLIDARY))
    assert comparison.entries[1].contract.reserve == pytest.approx(0.02 / 1.02)
    words = words_in([problem.text for problem in comparison.warnings])
    assert "fill the reserve to 2.0%, not to 5.0%" in words and "Below 105%" in words


def test_conversion_starts_from_the_old_funds_ratio_once_the_case_is_updated():
    before, after = (moved(fault("fund-ratio-left-at-100", updated=updated)) for updated in (False, True))
    assert "125.0%, which leaves 116.8%" in messages(before)["contracts[1].conversion.funding_ratio"]
    typed = fault(
        "fund-ratio-left-at-100", {("contracts", 1, "conversion", "funding_ratio"): 1.23 * 0.95}, updated=True
    )
    assert after["converted_capital"] == pytest.approx(moved(typed)["converted_capital"])
    assert after["new"]["lifetime_real_pension"]["p50"] / 12 == pytest.approx(2_390, rel=0.02)
    assert "contracts[1].conversion.funding_ratio" not in messages(after)


def test_the_ratio_is_that_of_the_fund_that_is_named_and_100_percent_without_one():
    case = case_of(FUND | {"name": "rich", "funding_ratio": 1.4}, FUND, {"name": "pot"}, SOLIDARY)
    rich, usual, pot = (engine.transition(case, old, "new")["converted_capital"] for old in ("rich", "old", "pot"))
    assert usual == moved(case_of())["converted_capital"] < rich
    assert pot == pytest.approx(
        moved(case_of(FUND, SOLIDARY | {"conversion": {"funding_ratio": 1}}))["converted_capital"]
    )


def test_a_ratio_that_the_fund_cannot_pay_is_pointed_out():
    warnings = messages(moved(case_of(FUND, SOLIDARY | {"conversion": {"funding_ratio": 1.22}})))
    assert "leaves 114.0% to share out. It cannot pay 122.0%" in warnings["contracts[1].conversion.funding_ratio"]


def test_a_pension_in_payment_is_never_exchanged():
    def first(changes):
        return engine.compare(fault("fund-pensioner-with-partner", changes)).to_dict()["contracts"][0]

    insured, high_low = ("participant", "insured_partner_share"), ("choices", "later_share")
    for changes, share in (
        ({}, 0.7),
        ({insured: 0.5}, 0.5),
        ({high_low: 0.75}, 0.7),
        ({high_low: 0.75, ("choices", "first_years"): 5}, 0.7),
    ):
        found = first(changes)
        assert (found["real_pension_by_age"]["74"]["p50"], found["partner_pension"]["p50"]) == pytest.approx(
            (18_000, share * 18_000), rel=1e-4
        )


def couples_price(share, born=1963, partner_born=1966):
    """Today's, at 64, of 1 a year from 68 with this share for a partner who is alive at that date."""
    times = 4 + np.arange(12 * 55) / 12
    own = calm.alive(64 + times, born)
    partner = calm.alive(2027 - partner_born + times, partner_born, 2031 - partner_born)
    return (own + share * (own[0] - own) * partner) @ calm.RATE**-times / 12


def calm_case(contract, insured, wanted):
    person = {"capital": 0, "retirement_age": 68, "accrued_pension": 12_000, "insured_partner_share": insured}
    choices = {"partner_share": wanted, "partner_birth_date": "1966-01-01"}
    return calm.case_of(contract, participant=person, choices=choices, format=3)


@pytest.mark.parametrize(("insured", "wanted"), [(0.7, 0.7), (0.7, 0), (0, 0.7), (0.35, 0.7)])
@pytest.mark.parametrize(
    "contract", [calm.SAFE, calm.SAFE | {"conversion": {}}, {"type": "ftk", "ladder": [2.9, 3], "cut_below": 0}]
)
def test_only_the_difference_from_the_insured_partners_pension_is_exchanged(contract, insured, wanted):
    outcome = calm.outcome_of(calm_case(contract, insured, wanted))
    nominal = outcome.pension_at(outcome.life.calendar.at(68), nominal=True)[0, 0]
    assert nominal == pytest.approx(12_000 * couples_price(insured) / couples_price(wanted), rel=1e-3)


def test_the_partners_part_is_converted_too():
    basis = calm.outcome_of(calm_case({"conversion": {}}, 0.7, 0.7)).basis
    assert basis.converted == pytest.approx(12_000 * couples_price(0.7), rel=3e-4)


def test_a_fund_pays_for_the_partners_pension_that_comes_with_its_accrual():
    def warned(insured):
        case = case_of(participant={"insured_partner_share": insured}, scheme={"premium_rate": 0.17})
        return "contracts[0].accrual_rate" in messages(engine.compare(case).to_dict())

    assert (warned(0), warned(1)) == (False, True)


@pytest.mark.parametrize(
    ("options", "is_asked"),
    [
        (PARTNERED, True),
        ({}, False),
        (PARTNERED | {"participant": {"insured_partner_share": 0}}, False),
        (PARTNERED | {"participant": {"birth_date": "1959-06-15", "salary": 0}}, True),
        (PARTNERED | {"participant": {"birth_date": "1952-06-15", "salary": 0}}, False),
    ],
)
def test_with_a_partner_the_insured_share_is_asked_for(options, is_asked):
    warnings = messages(engine.compare(case_of({}, **options)).to_dict())
    assert ("participant.insured_partner_share" in warnings) == is_asked


def test_the_survivors_pension_is_compared():
    person = {"birth_date": "1979-01-01", "retirement_age": 68, "part_time": 0.8, "insured_partner_share": 0.7}
    case = case_of(FUND, SOLIDARY | {"scheme": {"survivor_cover": 0.3}}, participant=person, **PARTNERED)
    found, attainable = moved(case), 14_000 + 20 * 0.01875 * 0.8 * (58_000 - 19_172)
    assert found["old"]["partner_pension_today"] == pytest.approx(0.7 * attainable, rel=1e-4)
    assert found["new"]["partner_pension_today"] == pytest.approx(0.7 * 14_000 + 0.3 * 0.8 * 58_000)
    assert found["new"]["partner_pension"]["p50"] == pytest.approx(0.7 * found["new"]["first_pension"]["p50"], rel=1e-5)
    assert "If you die today | € 1,496 | € 1,977 | +€ 481" in words_in(transition(compare(case)))


NEW_SCHEMES = [SOLIDARY, {"name": "new", "conversion": {}}, {"name": "new", "conversion": {}, "protection_level": 0.6}]


@settings(max_examples=5)
@example(age=30, new=NEW_SCHEMES[2], how="rate", aim="equal_pension", granted=0)
@given(
    age=st.integers(30, 63),
    new=st.sampled_from(NEW_SCHEMES),
    how=st.sampled_from(["rate", "lump_sum"]),
    aim=st.sampled_from(["equal_value", "equal_pension"]),
    granted=st.sampled_from([0, 0.02]),
)
def test_a_solved_compensation_closes_the_gap_that_it_was_solved_for(age, new, how, aim, granted):
    def move(rate, lump_sum):
        scheme = {"premium_rate": 0.12, "compensation": {"rate": rate, "lump_sum": lump_sum}}
        person = {"birth_date": f"{2026 - age}-06-15", "accrued_pension": 200 * (age - 25)}
        comparison = compare(case := case_of(FUND, new | {"scheme": scheme}, participant=person))
        return move_of(case, *old_and_new(comparison))

    with scratch():
        amount = getattr(getattr(move(granted, 0), aim), how)
        after = move(granted + amount, 0) if how == "rate" else move(granted, amount)
    assert amount > 0
    assert (after.value_change if aim == "equal_value" else after.pension_change) == pytest.approx(0, abs=2e-4)


@pytest.mark.parametrize("name", ["fund-compensation-falls-short", "fund-compensation-zero"])
def test_leaving_a_fund_is_measured_by_value_and_nothing_is_said_to_make_it_up(name):
    case = fault(name)
    exhibits, needed = transition(compare(case)), moved(case)["compensation"]["equal_value"]["rate"]
    words = words_in(exhibits)
    assert f"To keep that value, compensation is needed: an extra premium of {needed:.1%}" in words
    assert "Even then, in bad weather" in words and "make that up" not in words and "bruto profijt" not in words
    (offer,) = [item for item in exhibits if isinstance(item, Offer)]
    after = moved(taken_over(case, offer.changes))
    assert after["new"]["pension_value"] == pytest.approx(after["old"]["pension_value"], rel=1e-3)


def test_more_risk_does_not_pass_for_compensation_between_two_pots():
    old, new = {"return_share": [[18, 0.1]]}, {"return_share": [[18, 1]], "scheme": {"premium_rate": 0.21}}
    case = case_of(old, new, participant={"accrued_pension": 0})
    assert moved(case)["compensation"]["equal_pension"]["rate"] == 0
    assert "To keep that value, compensation is needed:" in words_in(transition(compare(case)))


def test_a_loss_is_made_up_only_where_nothing_stays_lower():
    safe = {"return_share": [[18, 0]]}
    case = case_of(safe, safe | {"scheme": {"premium_rate": 0.23}}, participant={"birth_date": "1968-06-15"})
    case = case.with_part("participant", accrued_pension=0.0)
    words = words_in(transition(compare(case)))
    assert "Compensation would make that up: an extra premium of 2.0% until you retire" in words
    assert "bruto profijt" in words and "netto profijt" not in words


def test_the_report_repeats_the_form_and_says_what_is_granted_and_still_needed():
    written = report(compare(fault("ladder-compensation-granted")))
    sections = {str(item.title): words_in(item) for item in written.appendix}
    answer, schemes, compensation = (
        sections[title] for title in ("The answer in figures", "The two schemes", "Compensation")
    )
    assert "Your compensation is included" in words_in(written.sections[0])
    assert "12.2% extra premium through 31-12-2036" in answer
    assert all(part in schemes for part in ("by age: now 19.0%, in the end 30.6%", "16%", "12.2%", "4%"))
    assert (
        "is granted" in compensation and "That is now, a month | € 527" in compensation and "0.00%" not in compensation
    )


def test_the_report_shows_the_deductions_and_adds_up_to_the_capital():
    _schemes, table = transition_in_parts(compare(case_of())).schemes
    ratio, own_funds, reserve, shared, value, surplus, capital = (row.cells[0].value for row in table.rows)
    assert (ratio, own_funds, reserve, shared) == pytest.approx((1.22, -0.02, -0.06, 1.14))
    assert value + surplus == capital == pytest.approx(moved(case_of())["converted_capital"], abs=50)


def test_an_employers_large_sum_is_warned_of_and_a_funds_is_no_premium():
    def move(lump_sum, points):
        scheme = {"compensation": {"lump_sum": lump_sum, "until": date(2036, 12, 31).isoformat()}}
        return moved(case_of(FUND, SOLIDARY | {"scheme": scheme, "conversion": {"compensation": points}}))

    field, room = "contracts[1].scheme.compensation.lump_sum", 0.08 * (58_000 - 19_172)
    assert [field in messages(move(amount, 0)) for amount in (room - 10, room + 10)] == [False, True]
    employers, funds, none = move(20_000, 0), move(20_000, 0.02), move(0, 0.02)
    assert field not in messages(funds) and funds["gross_effect"] == 0 < employers["gross_effect"]
    assert funds["new"]["net_value"] - none["new"]["net_value"] == pytest.approx(
        funds["new"]["pension_value"] - none["new"]["pension_value"]
    )
    assert funds["converted_capital"] < employers["converted_capital"]


def test_an_average_pay_funds_premium_is_spent_in_full_and_by_the_price_of_accrual():
    case = calm.case_of(FUND, SOLIDARY, format=3, participant=MEMBER | {"retirement_age": 68, "capital": 0})
    old, new = compare(case).entries
    rates = np.array([rate for _age, rate in _as_built_up(case, old, new).premium_ladder])
    members = ModelFund.behind(old.outcome.basis).population.members()[: len(rates)]
    assert np.average(rates, weights=members) == pytest.approx(old.outcome.basis.scheme_rate)
    assert rates[1:] / rates[:-1] == pytest.approx(np.full(len(rates) - 1, calm.RATE), abs=0.008)  # and mortality


def test_a_fund_that_keeps_its_value_says_so():
    old = FUND | {"funding_ratio": 1.22, "ladder": [1.1, 1.4]}
    comparison = compare(case := case_of(old, SOLIDARY))
    needed = move_of(case, *old_and_new(comparison)).equal_value.lump_sum
    granted = case_of(old, SOLIDARY | {"scheme": {"compensation": {"lump_sum": needed}}})
    assert "worth today stays about the same" in words_in(transition(compare(granted)))
