"""Quotes beside each other: what each is worth, the decline that they share, and a mix that follows them."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import engine
from engine.advice.alternatives import as_alternative
from engine.advice.costs import costs
from engine.advice.suitability import ranking, winner
from engine.analysis.comparison import compare
from engine.analysis.value_for_money import value_for_money
from engine.base.memo import scratch
from engine.exhibits.fixed_or_variable import fixed_or_variable, risk_table
from engine.exhibits.quotes import offer_to_requote, quotes_table
from engine.exhibits.suitability import suitability
from tests import calm
from tests.helpers import NO_COSTS, fault, make_case, messages, taken_over, words_in

CAPITAL = 300_000
TODAY = {"birth_date": "1960-01-01", "retirement_age": 67, "capital": CAPITAL, "salary": 0}
SOON = TODAY | {"birth_date": "1960-04-21"}
DECLINE = ("contracts", 1, "payout", "quote", "decline")


def offer(name, kind, pension, terms=None, **quote):
    payout = {"type": kind, "quote": {"capital": CAPITAL, "pension": pension} | quote}
    return {"name": name, "payout": payout} | (terms or {})


def case_of(*contracts, participant=TODAY, **options):
    return make_case(*contracts, format=3, participant=participant, **options)


def by_name(case):
    return {item["name"]: item for item in engine.compare(case).to_dict()["contracts"]}


def monthly(result, age, level="p50"):
    return result["real_pension_by_age"][str(age)][level] / 12


def test_a_quote_that_is_a_tenth_lower_is_worth_a_tenth_less():
    case = fault("quote-worse-wins")
    found = by_name(case)
    assert found["Insurer B"]["quote_worth"] / found["Insurer A"]["quote_worth"] == pytest.approx(18_840 / 20_930)
    assert [entry.name for entry, _score in ranking(compare(case))][:2] == ["Insurer A", "Insurer B"]


QUOTES = st.builds(
    lambda kind, pension, decline, cost: (kind, pension, decline if kind == "variable" else None, cost),
    st.sampled_from(["fixed", "variable"]),
    st.integers(16_000, 26_000),
    st.none() | st.floats(0, 0.03),
    st.floats(0, 0.01),
)


def drawn(name, kind, pension, decline, cost, accepted=False):
    terms = {"equity_cost": cost, "fixed_income_cost": cost}
    return offer(name, kind, pension, terms, accepted=accepted, **({} if decline is None else {"decline": decline}))


@given(
    better=QUOTES,
    cut=st.floats(0.01, 0.15),
    others=st.lists(QUOTES, max_size=3),
    aversion=st.floats(0, 12),
    limit=st.none() | st.floats(0.05, 0.4),
    accepted=st.booleans(),
)
def test_a_lower_first_pension_never_wins_whatever_else_is_on_offer(better, cut, others, aversion, limit, accepted):
    kind, pension, decline, cost = better
    contracts = [
        drawn("worse", kind, pension * (1 - cut), decline, cost, accepted),
        *(drawn(f"other {place}", *terms) for place, terms in enumerate(others)),
        drawn("better", *better, accepted),
    ]
    preferences = {"risk_aversion": aversion, "bearable_loss": limit, "entered": True}
    case = case_of(*contracts, participant=SOON, preferences=preferences)
    with scratch():
        comparison = compare(case)
        ranked = ranking(comparison)
        names, best = [entry.name for entry, _score in ranked], winner(case, ranked)
    worse, *_others, better = comparison.entries
    assert names.index("better") < names.index("worse") and best is not worse
    np.testing.assert_allclose(worse.outcome.real_pension, (1 - cut) * better.outcome.real_pension, rtol=1e-4)


@given(
    costs=st.tuples(st.floats(0, 0.02), st.floats(0, 0.02)),
    dearer=st.sampled_from(["equity_cost", "fixed_income_cost"]),
    more=st.floats(0.0005, 0.02),
    kind=st.sampled_from(["fixed", "variable"]),
)
def test_higher_costs_never_raise_a_worth(costs, dearer, more, kind):
    terms = dict(zip(("equity_cost", "fixed_income_cost"), costs, strict=True))
    quote = {"decline": 0.005} if kind == "variable" else {}
    contracts = (
        offer("cheap", kind, 21_000, terms, **quote),
        offer("dear", kind, 21_000, terms | {dearer: terms[dearer] + more}, **quote),
    )
    with scratch():
        cheap, dear = (
            entry.outcome.projection.facts["quote_worth"].value for entry in compare(case_of(*contracts)).entries
        )
    assert dear <= cheap * (1 + 1e-5)


@pytest.mark.parametrize(("cost", "drag"), [(0, 1), (0.002, 1), (0.007, 0.993 / 0.998)])
def test_a_variable_quote_is_worth_the_sum_of_its_payments(cost, drag):
    """Without equity the pension falls by its decline, and by its costs above 0.2%."""
    terms = calm.SAFE | {"equity_cost": cost, "fixed_income_cost": cost}
    (result,) = by_name(calm.case_of(offer("quote", "variable", 19_000, terms, decline=0.01))).values()
    kept = 0.99 * drag
    assert result["quote_worth"] == pytest.approx(19_000 * calm.price(64, growth=kept) / CAPITAL, rel=3e-4)
    assert 12 * monthly(result, 84) == pytest.approx(19_000 * 4 / 3 * (kept / calm.PRICES) ** 20, rel=3e-4)


def test_a_quotes_worth_is_its_market_value_on_risk_neutral_paths():
    terms = {"equity_cost": 0.008, "fixed_income_cost": 0.004, "return_share": [[68, 0.6]]}
    (entry,) = compare(case_of(offer("quote", "variable", 21_000, terms, decline=0.01), count=2_000)).entries
    value = value_for_money(entry.contract.terms, entry.outcome.basis)
    assert entry.outcome.projection.facts["quote_worth"].value == pytest.approx(value.ratio, abs=3 * value.error)


def test_a_projection_return_is_the_decline_that_it_implies():
    contracts = (offer("return", "variable", 21_000, projection_return=0.04), offer("other", "variable", 20_000))
    found = by_name(calm.case_of(*contracts))
    assert [item["yearly_decline"] for item in found.values()] == pytest.approx([1 - 1.03 / 1.04] * 2, abs=2e-6)
    assert [item["decline_is_estimate"] for item in found.values()] == [False, True]


def test_a_providers_margin_counts_in_a_variable_quote_as_in_a_fixed_one():
    """With a margin of 7%, the quotes give what 93% of the capital gives without one."""
    stated, right = by_name(fault("quote-equal-value", {DECLINE: 0.015})), fault("quote-equal-value-right")
    right = by_name(right.changed(contracts=right.contracts[1:]))
    for level in ("p5", "p50"):
        assert monthly(stated["Variable"], 87, level) == pytest.approx(monthly(right["Variable"], 87, level), abs=0.5)
    estimated = by_name(fault("quote-equal-value"))
    assert estimated["Variable"]["quote_worth"] == pytest.approx(estimated["Fixed"]["quote_worth"])
    assert estimated["Variable"]["yearly_decline"] == pytest.approx(0.015, abs=0.0003)


def test_quotes_without_a_decline_share_that_of_the_highest_that_states_one():
    contracts = (
        offer("low", "variable", 21_000, decline=0.004),
        offer("high", "variable", 11_000, {"hidden": True}, decline=0.009, capital=CAPITAL / 2),
        offer("silent", "variable", 24_000),
    )
    assert by_name(case_of(*contracts))["silent"]["yearly_decline"] == pytest.approx(0.009)


def test_the_decline_is_solved_at_the_best_fixed_quote_that_is_no_slip():
    fixed = (offer("poor", "fixed", 19_000), offer("best", "fixed", 20_000), offer("slip", "fixed", 240_000))
    found = by_name(case_of(*fixed, offer("low", "variable", 21_000), offer("high", "variable", 22_000)))
    assert found["high"]["quote_worth"] == pytest.approx(found["best"]["quote_worth"])
    assert found["low"]["yearly_decline"] == found["high"]["yearly_decline"] > 0


@pytest.mark.parametrize("other", [offer("other", "fixed", 21_000), offer("other", "variable", 19_000, decline=-0.01)])
def test_a_rise_is_never_inferred(other):
    assert by_name(case_of(other, offer("low", "variable", 18_000)))["low"]["yearly_decline"] == 0


def test_a_lone_quote_without_a_decline_uses_its_whole_capital():
    (result,) = by_name(case_of(offer("lone", "variable", 24_000), assumptions=NO_COSTS)).values()
    assert result["quote_worth"] == pytest.approx(1)


def test_only_a_stated_decline_is_held_against_the_provider():
    field = "contracts[1].payout.quote.decline"
    estimated, stated = (
        messages(engine.compare(fault("quote-equal-value", {DECLINE: decline})).to_dict())[field]
        for decline in (None, 0.015)
    )
    assert "our estimate" in estimated and "Wtp" not in estimated and "the Wtp allows" in stated
    too_good = messages(engine.compare(fault("quote-equal-value", {DECLINE: 0})).to_dict())[field]
    assert "Check the pension and the decline" in too_good


def test_no_winner_is_named_on_an_estimate_that_decides():
    def advice(*contracts):
        case = case_of(*contracts, preferences={"risk_aversion": 4})
        return engine.advise(case)["fits"], words_in(suitability(compare(case)))

    fixed = offer("fixed", "fixed", 20_000)
    fits, words = advice(fixed, offer("variable", "variable", 20_000))
    assert fits is None and "had to estimate" in words and "scores best" not in words
    assert advice(fixed, offer("variable", "variable", 20_000, decline=0))[0] == "variable"
    assert advice(offer("A", "variable", 22_000), offer("B", "variable", 21_000))[0] == "A"


def mix_of(share, **sources):
    return {"name": "mix", "payout": {"type": "variable", "fixed_share": share} | sources}


@pytest.mark.parametrize("accepted", [(False, False), (True, True), (True, False)])
def test_a_mix_follows_the_quotes_and_terms_that_it_mixes(accepted):
    terms = {"return_share": [[60, 0.35], [68, 0.35], [80, 0.6]], "equity_cost": 0.002, "fixed_income_cost": 0.005}
    contracts = (
        offer("A", "fixed", 19_000, terms, accepted=accepted[0]),
        offer("B", "variable", 22_000, terms, accepted=accepted[1]),
        mix_of(0.3, fixed_from="A", variable_from="B"),
    )
    case = taken_over(case_of(*contracts, participant=SOON), {("contracts", 0, "payout", "quote", "pension"): 20_000})
    comparison = compare(case)
    fixed, variable, mix = (entry.outcome for entry in comparison.entries)
    np.testing.assert_allclose(mix.real_pension, 0.3 * fixed.real_pension + 0.7 * variable.real_pension, rtol=1e-5)
    capitals = [item.capital_on_the_date for item in (fixed, variable, mix)]
    np.testing.assert_allclose(capitals[2], 0.3 * capitals[0] + 0.7 * capitals[1], rtol=1e-5)
    worths = [item.projection.facts["quote_worth"].value for item in (fixed, variable, mix)]
    assert worths[2] == pytest.approx(0.3 * worths[0] + 0.7 * worths[1])
    assert not [problem for problem in comparison.warnings if problem.field[:2] == ("contracts", 2)]


def test_a_part_at_the_models_price_is_pointed_out_among_quotes():
    assert (
        "model's price"
        in messages(engine.compare(fault("quote-mix-unquoted")).to_dict())["contracts[1].payout.fixed_quote"]
    )
    linked = fault("quote-mix-unquoted", {("contracts", 1, "payout", "fixed_from"): "F"})
    assert monthly(by_name(linked)["Mix"], 67) == pytest.approx((19_468 + 21_000) / 24, abs=0.01)
    unquoted = engine.compare(case_of(offer("A", "fixed", 19_000), {"name": "model"})).to_dict()
    assert "model's price" in messages(unquoted)["contracts[1].payout.quote"]


def test_updating_links_a_mix_to_the_quotes_that_it_copied():
    before, after = fault("quote-three-insurers"), fault("quote-three-insurers", updated=True)
    mix = after.contracts[3].payout
    assert (mix.fixed_from, mix.variable_from) == ("Verzekeraar A vast", "Verzekeraar C variabel")
    assert by_name(after)["Mix 2"]["real_pension_by_age"] == by_name(before)["Mix 2"]["real_pension_by_age"]


@pytest.mark.parametrize("choices", [{}, {"partner_share": 0.7, "later_share": 0.8}])
@pytest.mark.parametrize("quote", [{"kind": "fixed"}, {"kind": "variable", "decline": 0.006}])
def test_an_accepted_quote_gives_its_amount_for_the_capital_in_every_scenario(quote, choices):
    person = SOON | {"capital": 270_000}
    (entry,) = compare(
        case_of(offer("A", pension=20_000, accepted=True, **quote), participant=person, choices=choices)
    ).entries
    first = entry.outcome.pension_at(entry.outcome.life.calendar.at(67), nominal=True)
    np.testing.assert_allclose(first, 18_000, rtol=1e-5)
    assert entry.outcome.projection.accepted_pension == pytest.approx(18_000)


@pytest.mark.parametrize("age", [65, 66.5, 69])
def test_an_accepted_quote_keeps_its_value_at_another_age(age):
    contract = offer("A", "fixed", 20_000, calm.SAFE, accepted=True, basis={"retirement_age": 67})
    outcome = calm.outcome_of(calm.case_of(contract, participant={"capital": CAPITAL, "retirement_age": age}))
    assert outcome.projection.accepted_pension == pytest.approx(20_000 * calm.price(67) / calm.price(age), rel=3e-4)


def test_premiums_until_the_date_add_to_an_accepted_quote():
    def first(accepted, **person):
        (entry,) = compare(case_of(offer("A", "fixed", 20_000, accepted=accepted), participant=SOON | person)).entries
        return entry.outcome.first_pension

    premiums_alone = first(False, salary=60_000, capital=0)
    np.testing.assert_allclose(first(True, salary=60_000), first(True) + premiums_alone, rtol=1e-5)
    assert premiums_alone.min() > 100


def test_the_answer_shows_an_accepted_amount_first_and_without_a_range():
    accepted = {("contracts", place, "payout", "quote", "accepted"): True for place in range(3)}
    case = taken_over(fault("quote-three-insurers", updated=True), accepted | {("income", "view"): "scheme"})
    lead, _more, board, *_rest = fixed_or_variable(compare(case))
    assert "starts at € 1,345 gross a month, and Verzekeraar A vast at € 1,165" in words_in(lead)
    assert [words_in(row.cells[:3]) for row in board.rows] == [
        f" | € {amount} | " for amount in ("1,165", "1,345", "1,128", "1,255")
    ]


def test_a_quote_for_other_choices_says_so_and_can_be_taken_as_it_stands():
    case = case_of(offer("A", "fixed", 20_000, basis={"retirement_age": 67}), choices={"partner_share": 0.7})
    warning = messages(engine.compare(case).to_dict())["contracts[0].payout.quote.basis"]
    assert "without a partner's pension" in warning and "partner's pension of 70%" in warning
    (requote,) = offer_to_requote(compare(case))
    assert monthly(by_name(case)["A"], 67) < 1_550
    assert 12 * monthly(by_name(taken_over(case, requote.changes))["A"], 67) == pytest.approx(20_000, abs=0.5)


def test_the_report_repeats_the_letters():
    terms = {"return_share": [[68, 0.45]], "equity_cost": 0.005, "fixed_income_cost": 0.005}
    words = words_in(quotes_table(compare(case_of(offer("C", "variable", 21_000, terms, decline=0.0065)))))
    assert all(part in words for part in ("€ 300,000", "€ 1,750", "0.65%", "45%", "0.5%")) and "estimate" not in words


def three_letters(**options):
    """A good and a poor fixed quote, a variable one, and a mix of the first and the last. All are accepted."""
    terms = {"return_share": [[67, 0.45]], "equity_cost": 0.005, "fixed_income_cost": 0.005}
    return case_of(
        offer("A", "fixed", 19_500, accepted=True),
        offer("B", "fixed", 15_500, accepted=True),
        offer("C", "variable", 20_500, terms, accepted=True, decline=0.007),
        {"name": "Mix", "payout": {"type": "variable", "fixed_share": 0.5, "fixed_from": "A", "variable_from": "C"}},
        participant=SOON,
        **options,
    )


def test_costs_and_margin_add_up_to_what_a_quote_lacks_and_a_mix_lies_between_its_parts():
    comparison = compare(case := three_letters())
    a, _b, c, mix = (costs(case, entry) for entry in comparison.entries)
    outcome = comparison.entries[0].outcome
    lacks = outcome.lifetime_pension.p50 * (1 / outcome.projection.facts["quote_worth"].value - 1)
    assert a.less_for_costs + a.less_for_quote == pytest.approx(lacks, rel=1e-3)
    assert min(a.less_for_quote, c.less_for_quote) < mix.less_for_quote < max(a.less_for_quote, c.less_for_quote)
    assert (a.investing_now, a.investing_at_retirement, c.investing_now) == (0, 0, 0)
    assert c.investing_at_retirement == pytest.approx(0.005 * CAPITAL, rel=0.02)
    assert mix.investing_at_retirement == pytest.approx(c.investing_at_retirement / 2, rel=1e-3)


def test_the_answer_names_what_cannot_be_borne_whichever_quote_is_selected():
    comparison = compare(three_letters(preferences={"bearable_loss": 0.15}))
    measures = [entry.outcome.risk_measure for entry in comparison.entries]
    weather = [entry.outcome.lifetime_pension.p5 for entry in comparison.entries]
    assert max(measures[:2]) < 0.15 < min(measures[2:]) and weather[1] < weather[3]
    words = words_in(fixed_or_variable(comparison, selected=3))
    assert "retirement Mix is" in words and "no less than B, which stays within that" in words
    within, no_lower = risk_table(comparison)[0].rows[-3:-1]
    assert words_in(within.cells) == "yes | yes | no | no"
    assert "no lower than B" in words_in(no_lower.label) and words_in(no_lower.cells).split()[-1] == "yes"
    alone = compare(
        comparison.case.changed(contracts=[c.changed(hidden=c.name == "B") for c in comparison.case.contracts])
    )
    assert "retirement C is" in words_in(fixed_or_variable(alone, selected=3))


def test_amounts_that_are_not_the_letters_are_not_called_quoted():
    case = three_letters()
    held = case.changed(contracts=[item.quoted_on(case.quote_basis) for item in case.contracts])
    as_quoted, converted = (
        words_in(fixed_or_variable(compare(item))) for item in (held, held.with_part("choices", partner_share=0.7))
    )
    assert "As quoted" in as_quoted and "converted" not in as_quoted and "our estimate" not in as_quoted
    assert "As quoted" not in converted and "We have converted them" in converted
    unquoted = case_of(offer("A", "fixed", 19_500), {"name": "V", "payout": {"type": "variable"}})
    assert "the amounts are our estimate: V." in words_in(fixed_or_variable(compare(unquoted)))


def test_a_mix_with_one_quote_has_that_quotes_worth():
    payout = {"type": "variable", "fixed_share": 0.4, "fixed_from": "A"}
    found = by_name(case_of(offer("A", "fixed", 19_500), {"name": "Mix", "payout": payout}))
    assert found["Mix"]["quote_worth"] == pytest.approx(found["A"]["quote_worth"])


def test_an_alternative_does_not_keep_a_providers_share_in_equity():
    case = three_letters()
    assert [as_alternative(case, "a", item).investing.return_share for item in case.contracts] == [None] * 4
