"""The answer on stopping earlier: its verdict, its dates, the changes that it offers, and the reported faults."""

import json
from datetime import date

import numpy as np
import pytest

import engine
from cli.main import main
from engine.advice import alternatives, search
from engine.advice.course import short_spells
from engine.advice.lump_sum import lump_sum
from engine.advice.plan import chance_enough
from engine.advice.stopping_earlier import earliest_stops, stopping_at
from engine.analysis.comparison import compare
from engine.base.exhibits import Chart, Offer, tables_in
from engine.case.household import finances_of
from engine.exhibits import what_if
from engine.exhibits.income import income_table
from engine.exhibits.stopping_earlier import other_ways, stopping_earlier
from engine.exhibits.survivor import after_one_death, other_deaths
from engine.household.timeline import position_on
from tests.calm import course_of, outcome_of, stretch_at
from tests.helpers import fault, taken_over, words_in
from tests.household.clients import couple, single

TENANT = {("income", "rent"): 8_400, ("income", "allowances"): True}


def chance_of(case):
    return chance_enough(finances_of(case, outcome_of(case)))


def answer_of(case):
    return words_in(stopping_earlier(compare(case), 0))


def offers_of(case, page=other_ways):
    return {str(item.label): item for item in page(compare(case), 0) if isinstance(item, Offer)}


def test_a_couples_needs_are_not_set_against_one_income():
    case = fault("plan-couple")
    assert "partner's income is unknown" in answer_of(case) and "shortfall" not in answer_of(case)
    unknown = taken_over(case, {("partner",): {"birth_date": "1967-09-20"}, ("income", "allowances"): True})
    plan = engine.plan(unknown)
    assert (plan["verdict"], plan["first_shortfall"], plan.to_frame()["zorgtoeslag"].max()) == (None, None, 0)


def test_with_her_income_the_couple_is_short_between_their_aow_dates_and_has_some_over_after_them():
    pension = {"amount": 7_200, "start_age": 64, "indexed": True}
    partner = {"birth_date": "1967-09-20", "salary": 0, "other_pensions": [pension]}
    mortgage = [{"amount": -9_000, "start": "2032-09-15"}]
    case = fault("plan-couple", {("partner",): partner, ("income", "extra_needs"): mortgage, ("income", "savings"): 0})
    stretches = course_of(case)
    between, after = stretch_at(stretches, 2034), stretch_at(stretches, 2036)
    assert (between.needs, after.needs) == pytest.approx((42_600, 42_600))
    assert 400 < between.shortfall / 12 < 600 and 400 < (after.expected - after.needs) / 12 < 700


def test_a_tenant_is_offered_her_allowances_and_has_enough_with_them():
    case = fault("plan-renter", {("income", "rent"): 8_400})
    assert answer_of(case).startswith("No")
    taken = taken_over(case, offers_of(case, stopping_earlier)["Count the allowances"].changes)
    assert answer_of(taken).startswith("Yes") and "Of each extra euro" in answer_of(taken)
    assert not offers_of(couple(income={"savings": 400_000}), stopping_earlier)


def test_a_tenants_lump_sum_costs_the_tapers_of_both_allowances():
    without, found = (lump_sum(case, outcome_of(case)) for case in (fault("plan-renter"), fault("plan-renter", TENANT)))
    assert found.net == pytest.approx(without.net - found.lost_allowances, rel=0.01)
    assert 0.27 < found.lost_allowances / found.gross < 0.27 + 0.1373 + 0.002 and 1_500 < found.net < 2_500


def test_the_income_table_adds_up_with_allowances_and_a_partner():
    case = couple(
        income={"allowances": True, "home": None, "rent": 9_000, "other_pensions": []}, participant={"capital": 0}
    )
    comparison = compare(case)
    rows = {
        str(row.label): np.array([cell.value for cell in row.cells])
        for row in income_table(comparison, comparison.entries[0]).rows
    }
    assert rows["Allowances"].max() > 2_000
    np.testing.assert_allclose(
        rows["This scheme, gross"] + rows["AOW"] + rows["Partner's income"], rows["Total, gross"]
    )
    besides = rows["Tax and Zvw"] + rows["Allowances"] + rows.get("From savings", 0)
    np.testing.assert_allclose(rows["Total, gross"] + besides, rows["Total, net: expected"])


def test_savings_fill_a_short_gap_up_to_the_needs_and_the_rest_is_left():
    case = fault("plan-savings-short-gap")
    gap = stretch_at(course_of(case), 2032.7)
    assert gap.expected == pytest.approx(28_800) and 97_000 < gap.savings < 100_000
    assert "of them is then left" in answer_of(case)


def test_a_shortfall_for_life_is_given_no_end():
    case = fault("plan-short-for-life", {("income", "savings"): 0})
    assert "Expect a shortfall from age 64 on" in answer_of(case)


def test_the_picture_shows_the_month_in_which_savings_run_out():
    case = fault("plan-short-for-life")
    (spell,) = short_spells(course_of(case))
    first = position_on(date.fromisoformat(engine.plan(case)["first_shortfall"]))
    assert spell[0].start % 1 and spell[0].start == pytest.approx(first, abs=0.25)
    drawn = sum(item.sources["savings"] * (item.end - item.start) for item in course_of(case))
    assert drawn == pytest.approx(40_000, rel=0.03)


def test_a_bridge_that_takes_the_pension_is_named_beside_the_answer():
    assert "The bridge takes most of this pension" in answer_of(fault("plan-bridge-eats-pension"))
    assert "The bridge takes most" not in answer_of(single(choices={"bridge": True}))


def test_working_until_aow_looks_no_worse_for_losing_the_bridge():
    (table,) = tables_in(what_if.choices(compare(fault("plan-later-looks-worse"))))
    changes = [row.cells[0].value for row in table.rows if "67 years and 3 months instead" in str(row.label)]
    assert changes and min(changes) > 0


def test_later_erosion_is_named_and_leaves_the_verdict_alone():
    still = {"scenarios": {"model": "constant", "equity_volatility": 0, "count": 100}}
    case = single(assumptions=still, participant={"retirement_age": 68}, income={"needs": 0})
    at_90 = engine.plan(case).to_frame().eval("net / price_level")[2055]
    case = case.with_part("income", needs=float(at_90) + 20)
    frame = engine.plan(case).to_frame()
    lacking = round((frame.shortfall / frame.price_level).sum(), -2)
    words = words_in(list(other_ways(compare(case), 0)))
    assert answer_of(case).startswith("Yes") and "from age 89" in words and f"{lacking:,.0f} of extra savings" in words


@pytest.mark.parametrize("who", [0, 1])
@pytest.mark.parametrize("own_end", [False, True])
def test_a_search_on_a_block_gives_the_first_month_that_works_on_all_scenarios(monkeypatch, who, own_end):
    monkeypatch.setattr(search, "BLOCK", 40)
    ends = {"participant": {"stop_age": 64}, "partner": {"stop_age": 64}} if own_end else {}
    case = couple(**ends)
    entry = compare(case).entries[0]
    ages = earliest_stops(case, search.search_for(case, entry.contract, finances_of(case, entry.outcome)), who)
    for age, wanted in zip(ages, (0.95, 0.75), strict=True):
        assert chance_of(stopping_at(case, age - 1 / 12, who)) < wanted <= chance_of(stopping_at(case, age, who))


@pytest.mark.parametrize("client", [single, couple])
def test_each_offer_gives_the_chance_that_it_states(client):
    case = client()
    offers = offers_of(case)
    assert chance_of(case) < 0.75 and len(offers) >= 3
    for offer in offers.values():
        chance, note = chance_of(taken_over(case, offer.changes)), str(offer.note)
        assert f"{int(100 * chance + 1e-9)}%" in note or chance >= (0.95 if "surely" in note else 0.75)


def test_the_offers_include_a_bridge_three_days_and_the_smallest_cut_in_spending():
    case = single()
    offers = offers_of(case)
    assert [any(words in label for label in offers) for words in ("bridge", "three days", "Spend")] == [True] * 3
    (needs,) = next(offer for label, offer in offers.items() if "Spend" in label).changes.values()
    assert (
        chance_of(case.with_part("income", needs=needs + 120))
        < 0.95
        <= chance_of(case.with_part("income", needs=needs))
    )


def test_the_picture_adds_up_and_each_date_can_be_dragged():
    case = couple(participant={"stop_age": 63})
    (chart,) = (item for item in stopping_earlier(compare(case), 0) if isinstance(item, Chart))
    lines = {str(line.name): line for line in chart.lines}
    stacked = sum(line.y for line in chart.lines if line.filled)
    is_short = lines["Short"].y > 0
    np.testing.assert_allclose(stacked[is_short], lines["Needed"].y[is_short], rtol=1e-4)
    assert chart.strip.lines[0].y[0] == 25_000
    fields = [("participant", "stop_age"), ("participant", "retirement_age"), ("partner", "retirement_age")]
    assert [mark.handle.field for mark in chart.marks] == fields
    theirs = chart.marks[2].handle
    assert (
        theirs.positions[theirs.values.index(65)]
        == pytest.approx(chart.marks[2].position)
        == pytest.approx(67.26, abs=0.01)
    )


def test_an_alternative_keeps_the_choices_of_both_people(tmp_path):
    pension = {"name": "Hers", "amount": 4_000, "with_retirement": True}
    early = couple(
        participant={"work": [[63, 0.6]], "stop_age": 64},
        partner={"stop_age": 62, "work": [[61, 0.5]], "other_pensions": [pension]},
        choices={"part_time_pension": {"share": 0.3, "age": 63}},
    )
    kept = alternatives.as_alternative(early, "Early", early.contracts[0])
    theirs = {"retirement_age": 67, "partner_share": 0, "other_pensions": [pension | {"with_retirement": False}]}
    engine.save_case(
        couple(partner=theirs, income={"needs": 40_000}).changed(alternatives=(kept,)), tmp_path / "case.json"
    )
    late = engine.load_case(tmp_path / "case.json")
    assert taken_over(late, alternatives.changes_to(late, late.alternatives[0])).changed(alternatives=()) == early
    (result,) = alternatives.results(compare(late), list(late.alternatives), [70])
    assert result.chance_enough == chance_of(early)


def test_contracts_are_compared_on_the_households_net_income_once_both_have_aow():
    case = couple(income={"view": "net"})
    comparison = compare(case)
    in_2036 = engine.plan(case)["real_net_by_year"]["2036"]
    assert comparison.headline_age == 71
    assert comparison.headline(comparison.entries[0]).p50 == pytest.approx(in_2036["p50"], rel=1e-3)


def test_cover_ends_with_the_job_and_the_page_warns_of_it():
    case = couple(participant={"stop_age": 63})
    comparison = compare(case)
    today, in_the_gap, retired = (row.cells[0].value for row in tables_in(other_deaths(comparison, 0))[0].rows[1:4])
    lijfrente = engine.plan(case, dies="participant", on="2028-06-15").to_frame().eval("lijfrente / price_level")[2029]
    assert today - in_the_gap == pytest.approx(0.25 * 64_000, rel=0.02)
    assert in_the_gap == pytest.approx(lijfrente, rel=0.04) and retired > 10_000
    assert "ends with your job at 63" in words_in(after_one_death(comparison, 0, 0, date(2029, 1, 1)))


def test_the_command_gives_the_survivors_plan(tmp_path, capsys):
    engine.save_case(couple(), path := tmp_path / "case.json")
    assert main(["plan", str(path), "--dies", "partner", "--on", "2040-06-01", "--json"]) == 0
    years = {year["year"]: year for year in json.loads(capsys.readouterr().out)["years"]}
    alone = years[2041]
    assert max(years) == 2065 and not any(alone["people"][1]["gross"].values())
    assert alone["people"][0]["gross"]["aow"] / alone["price_level"] == pytest.approx(21_203.28)
    assert alone["needs"] / alone["price_level"] == pytest.approx(0.75 * 48_600)


@pytest.mark.parametrize(
    ("client", "options", "words"),
    [
        (couple, ["--dies", "partner"], "give both"),
        (couple, ["--dies", "partner", "--on", "2020-01-01"], "from 24-12-2026 through the year 2065"),
        (couple, ["--dies", "partner", "--on", "soon"], "date"),
        (single, ["--dies", "participant", "--on", "2030-01-01"], "no partner"),
    ],
)
def test_a_death_that_cannot_be_is_refused(tmp_path, capsys, client, options, words):
    engine.save_case(client(), path := tmp_path / "case.json")
    assert main(["plan", str(path), *options]) == 2
    assert words in capsys.readouterr().err


def test_a_date_before_an_rvu_says_that_it_counts_on_it():
    case = couple(income={"needs": 51_600, "savings": 70_000})
    (note,) = {
        str(offer.note)
        for label, offer in offers_of(case).items()
        if "surely" in str(offer.note) and label.startswith("Stop")
    }
    assert "counts on an RVU" in note and "Otherwise it is 6" in note
    assert any("RVU" in str(item) for item in engine.plan(case)["warnings"])
