import numpy as np
import pytest

import engine
from engine.advice.fixed_or_variable import against_fixed
from engine.analysis.comparison import compare
from engine.exhibits import what_if
from engine.exhibits.fixed_or_variable import fixed_or_variable
from tests.helpers import NO_COSTS, flat_economy, in_the_file, make_case, outcome_in, taken_over, warnings_of, words_in

TODAY = {"format": 2, "participant": {"birth_date": "1960-01-01", "retirement_age": 67, "capital": 310_000}}


def quoted(kind, pension, decline=None, **payout):
    quote = {"capital": 310_000, "pension": pension} | ({} if decline is None else {"decline": decline})
    return {"name": kind, "payout": {"type": kind, "quote": quote} | payout}


def results(*contracts, **options):
    return engine.compare(make_case(*contracts, **TODAY | options)).to_dict()["contracts"]


@pytest.mark.parametrize(
    "choices", [{}, {"partner_share": 0.7, "partner_birth_date": "1965-05-05", "later_share": 0.8}]
)
@pytest.mark.parametrize("timing", ["months", "years"])
@pytest.mark.parametrize(
    "contract",
    [
        quoted("fixed", 19_680),
        quoted("variable", 23_000),
        quoted("variable", 19_680, smoothing_years=5, risk_premium=0.02),
    ],
)
def test_a_quote_for_someone_who_retires_today_comes_back_to_the_euro(contract, timing, choices):
    (result,) = results(contract, choices=choices, assumptions={"timing": timing})
    first = result["real_pension_by_age"]["67"]
    assert [first["p5"], first["p95"]] == pytest.approx([contract["payout"]["quote"]["pension"]] * 2, abs=0.5)


def test_a_fixed_quote_is_worth_its_ratio_to_the_models_pension_before_costs():
    model, offer = results(NO_COSTS, quoted("fixed", 19_680))
    assert offer["quote_worth"] == pytest.approx(19_680 / model["real_pension_by_age"]["67"]["p50"], rel=1e-5)
    assert (model["quote_worth"], offer["yearly_decline"]) == (None, None)


@pytest.mark.parametrize("smoothing_years", [1, 5])
def test_without_risk_a_variable_quote_falls_by_its_decline(smoothing_years):
    contract = quoted("variable", 24_000, 0.015, smoothing_years=smoothing_years)
    outcome = outcome_in(flat_economy(equity=0.03), contract, assumptions=NO_COSTS, **TODAY)
    pensions, decline = outcome.projection.pension[:, 0], outcome.projection.facts["yearly_decline"].value
    assert decline == 0.015
    np.testing.assert_allclose(pensions, 24_000 * (1 - decline) ** np.arange(len(pensions)), rtol=1e-4)


@pytest.mark.parametrize("kind", ["fixed", "variable"])
def test_a_later_quote_is_a_rate_for_the_capital_on_its_date(kind):
    person = {"birth_date": "1961-08-15", "retirement_age": 67.25, "capital": 280_000, "salary": 50_000}
    outcome = outcome_in(flat_economy(equity=0.03, inflation=0), quoted(kind, 20_000), format=2, participant=person)
    assert outcome.first_year.p50 == pytest.approx(20_000 * outcome.capital_at_retirement / 310_000, rel=0.002)


def test_a_mix_is_the_sum_of_its_parts():
    mix = quoted("variable", 23_000, fixed_share=0.3, fixed_quote={"capital": 155_000, "pension": 9_840})
    person = TODAY["participant"] | {"birth_date": "1960-05-21"}
    case = make_case(
        quoted("fixed", 19_680), quoted("variable", 23_000), mix | {"name": "mix"}, format=2, participant=person
    )
    fixed, variable, mixed = (entry.outcome.real_pension for entry in compare(case).entries)
    np.testing.assert_allclose(mixed, 0.3 * fixed + 0.7 * variable, rtol=1e-5)


def test_a_quote_of_nothing_is_refused_at_its_field():
    with pytest.raises(engine.InputError, match=r"contracts\[0\].payout.quote.pension: Give a value from"):
        make_case(quoted("fixed", 0), **TODAY)


@pytest.mark.parametrize(
    ("contract", "words"),
    [
        (quoted("fixed", 1_640), "monthly amount that is given as a yearly one"),
        (quoted("fixed", 12 * 19_680), "yearly amount that is given as a monthly one"),
        (quoted("fixed", 30_000), "Check the amounts"),
        (quoted("variable", 1_800), "monthly amount that is given as a yearly one"),
        (quoted("variable", 60_000), "No yearly decline"),
    ],
)
def test_a_doubtful_quote_gets_a_message_at_its_field(contract, words):
    assert words in warnings_of(contract, **TODAY)["contracts", 0, "payout", "quote", "pension"]


def test_a_quote_without_a_capital_to_apply_it_to_is_pointed_out():
    options = TODAY | {"participant": TODAY["participant"] | {"capital": 0}}
    assert (
        "Pension capital now"
        in warnings_of(quoted("fixed", 19_680), **options)["contracts", 0, "payout", "quote", "capital"]
    )


def test_other_choices_convert_a_quote_at_the_models_prices():
    case = make_case({}, quoted("fixed", 19_680), **TODAY)
    before = compare(case)
    held = case.changed(contracts=tuple(entry.contract for entry in before.entries))
    after = compare(taken_over(held, {("choices", "partner_share"): 0.7}))
    model, offer = (
        new.outcome.first_year.p50 / old.outcome.first_year.p50
        for old, new in zip(before.entries, after.entries, strict=True)
    )
    assert offer == pytest.approx(model, rel=1e-5) and offer < 0.95


def test_without_risk_the_chance_and_the_total_turn_where_a_sum_says():
    economy, options = flat_economy(equity=0.03), TODAY | {"assumptions": NO_COSTS}
    fixed, rising = (
        outcome_in(economy, item, **options) for item in (quoted("fixed", 20_000), quoted("variable", 19_000, -0.01))
    )
    years, rise = np.arange(34), 1 - rising.projection.facts["yearly_decline"].value
    versus = against_fixed(rising, fixed)
    np.testing.assert_array_equal(versus.chance_below, 19_000 * rise**years < 20_000)
    months = np.arange(34 * 12) / 12
    totals = np.cumsum((19_000 * rise**months - 20_000) / 1.02**months)[11::12]
    assert versus.ahead_from == 67 + np.argmax(totals > 0)


@pytest.fixture
def both():
    contracts = (quoted("fixed", 19_680), quoted("variable", 22_000))
    return compare(make_case(*contracts, count=2_000, preferences={"bearable_loss": 0.15}, **TODAY))


def test_near_retirement_the_first_screen_and_the_file_show_three_ages(both):
    lead, limit, _more, board, _chart = fixed_or_variable(both)
    fixed, variable = board.rows
    assert words_in(board.groups) == "At age 67 | At age 77 | At age 87"
    at_87 = both.entries[1].outcome.by_age[20].percentiles
    assert [figure.value for figure in variable.cells[6:]] == pytest.approx(at_87, abs=6)  # whole euros a month
    assert words_in(fixed.below).count("€ 1,640") == 9  # level in the euros of each year
    assert "you start with € 193 a month more" in words_in(lead)
    assert "more than the 15% that you can bear" in words_in(limit)
    assert in_the_file(both.case, "The answer in figures")[0] == lead


def test_the_risk_measure():
    for result in results({}, {"payout": {"type": "variable"}}):
        lifetime = result["lifetime_real_pension"]
        assert result["risk_measure"] == pytest.approx((lifetime["p50"] - lifetime["p5"]) / lifetime["p50"])


def test_a_crash_in_the_first_year_strikes_only_the_variable_pension(both):
    rows = what_if.stress(both)[0].rows
    start, a_year_on, *_later = (row.cells for row in rows if "40% this year" in str(row.label))
    assert [cell.value for cell in (*start, a_year_on[0])] == [0, 0, 0]
    assert a_year_on[1].value == pytest.approx(-22_000 * 0.35 * 0.46, rel=0.1)  # 35% in equity, which earns 6% less 40%
