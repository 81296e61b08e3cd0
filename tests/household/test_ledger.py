"""The ledger against sums by hand, in an economy without chance unless a test says otherwise."""

import csv
import json
from datetime import date
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import engine
from cli.main import main
from engine.advice.lump_sum import lump_sum
from engine.advice.plan import Plan
from engine.advice.stopping_earlier import possible_dates
from engine.advice.trial import trial
from engine.advice.what_if import expected_income
from engine.analysis.comparison import compare
from engine.base.exhibits import tables_in
from engine.case.household import finances_of
from engine.contracts.mechanisms.payout import VariablePayout
from engine.exhibits.plan import year_by_year
from engine.exhibits.stopping_earlier import stopping_earlier
from engine.household.ledger import Ledger
from tests.calm import AOW, RISKY, after_tax, case_of, course_of, outcome_of, tax_by_hand
from tests.helpers import words_in

P1 = Path(__file__).parents[1] / "faults" / "plan-aow-year.json"
NO_INFLATION = {"model": "constant", "inflation": 0, "equity_volatility": 0, "count": 100}
QUOTED = {"payout": {"type": "fixed", "quote": {"capital": 400_000, "pension": 24_000}}, "return_share": [[18, 0]]}


def years_of(case):
    return {year["year"]: year for year in engine.plan(case)["years"]}


def worker(**parts):
    """Earns 60,000 and pays 5% of the base. Stops on 1 April 2029, and has AOW from 1 October 2030."""
    person = {"birth_date": "1963-10-01", "retirement_age": 65.5, "salary": 60_000}
    return case_of(participant=person, scheme={"employee_rate": 0.05, "franchise": 20_000}, **parts)


def test_the_year_in_which_aow_starts_has_one_tax_and_it_is_the_laws():
    case = engine.load_case(P1)
    year = years_of(case)[2027]
    person, level = year["people"][0], year["price_level"]
    assert person["gross"]["pension"] == pytest.approx(outcome_of(case).projection.pension[1, 0])
    assert person["gross"]["aow"] == pytest.approx(level * 21_203.28 / 2)
    tax, zvw = tax_by_hand(0, sum(person["gross"].values()) / level, 6)
    assert (person["income_tax"], person["zvw"]) == pytest.approx((level * tax, level * zvw), abs=0.1)
    by_month = finances_of(case, outcome_of(case)).income_at(case.calendar.at(66.5 + np.arange(12) / 12))
    assert by_month.mean() == pytest.approx(year["net"] / level, rel=5e-4)


@pytest.mark.parametrize(("year", "months_worked", "months_before_aow"), [(2028, 12, 12), (2029, 3, 12), (2030, 0, 9)])
def test_each_year_is_taxed_on_all_its_income(year, months_worked, months_before_aow):
    found = years_of(worker())[year]
    person, level = found["people"][0], found["price_level"]
    gross = {kind: amount / level for kind, amount in person["gross"].items()}
    assert gross["salary"] == pytest.approx(58_000 * months_worked / 12, abs=0.01)
    assert gross["aow"] == pytest.approx(AOW * (12 - months_before_aow) / 12, abs=0.01)
    expected = tax_by_hand(gross["salary"], gross["aow"] + gross["pension"], months_before_aow)
    assert (person["income_tax"] / level, person["zvw"] / level) == pytest.approx(expected, abs=0.1)


def test_the_months_of_a_year_add_up_to_it_in_every_scenario():
    case = worker(economy=RISKY, choices={"bridge": True, "later_share": 0.8, "first_years": 5})
    finances = finances_of(case, outcome_of(case), "net")
    plan = Plan(finances)
    for year in (2030, 2031, 2034):
        months = case.calendar.at(year - 1963.75 + np.arange(12) / 12)
        np.testing.assert_allclose(finances.income_at(months).mean(axis=0), plan.net[year - 2027], rtol=4e-3)


def test_the_valuation_years_earlier_months_count_only_for_its_tax():
    first = years_of(worker(valuation_date="2026-10-01"))[2026]
    assert first["people"][0]["gross"]["salary"] == pytest.approx(58_000 / 4)
    assert first["people"][0]["income_tax"] == pytest.approx(tax_by_hand(58_000, 0, 12)[0] / 4, abs=0.1)


@pytest.mark.parametrize("last_salary", [0, 50_000])
def test_a_pension_in_payment_is_taxed_as_a_whole_year(last_salary):
    person = {"birth_date": "1951-03-15", "retirement_age": 66, "salary": last_salary}
    case = case_of(
        QUOTED, participant=person, income={"view": "net"}, valuation_date="2026-12-01", economy=NO_INFLATION
    )
    comparison = compare(case)
    assert comparison.headline_age == case.calendar.age
    assert comparison.headline(comparison.entries[0]).p50 == pytest.approx(after_tax(24_000 + AOW, True), abs=0.1)


def test_the_net_headline_is_that_of_the_first_whole_year_with_aow():
    case = worker(income={"view": "net"}, economy=NO_INFLATION)
    comparison = compare(case)
    pension = comparison.entries[0].outcome.pension_at(case.calendar.at(68))[0, 0]
    assert comparison.headline_age == 68
    assert comparison.headline(comparison.entries[0]).p50 == pytest.approx(after_tax(pension + AOW, True), rel=1e-3)


def test_the_net_headline_passes_over_a_year_in_which_another_pension_starts():
    other = {"amount": 9_000, "start_age": 68, "indexed": True}
    case = worker(income={"view": "net", "other_pensions": [other]}, economy=NO_INFLATION)
    comparison = compare(case)
    gross = comparison.entries[0].outcome.first_year.p50 + AOW + 9_000
    assert comparison.headline_age == 69
    assert comparison.headline(comparison.entries[0]).p50 == pytest.approx(after_tax(gross, True), rel=1e-3)


def test_a_date_before_the_law_allows_a_lump_sum_is_tried_without_one():
    """The case's own date is in April 2029, and 65 is reached in October 2028."""
    cases = [worker(choices={"lump_sum": share}, income={"needs": 20_000, "savings": 9_000}) for share in (0.1, 0)]
    taken, kept = ({date.age: date for date in possible_dates(case, case.contracts[0])} for case in cases)
    assert taken[65] == kept[65] and taken[66].expected < kept[66].expected


def test_the_answer_says_what_is_left_of_the_savings():
    case = case_of(
        QUOTED, income={"needs": float(after_tax(24_000, False)) + 4_000, "savings": 15_000}, economy=NO_INFLATION
    )
    assert "About € 3,000 of them is then left" in words_in(stopping_earlier(compare(case), 0))


def test_savings_hide_no_change_in_a_what_if():
    with_savings, without = (worker(income={"view": "net"} | more) for more in ({"needs": 30_000, "savings": 5e4}, {}))
    found = [expected_income(case, outcome_of(case), [65.6, 66]) for case in (with_savings, without)]
    assert found[0] == found[1] and found[0].first < 30_000
    assert found[0].later == [None, None]  # both ages fall in 2029, the year of stopping


@pytest.mark.parametrize("age", [66, 66.25, 68, 68 + 1 / 6])
def test_a_projection_that_stops_early_gives_the_same_net_income(age):
    case = worker(economy=RISKY, income={"view": "net"})
    variable = case.contracts[0].changed(payout=VariablePayout(), return_share=((18, 1.0),))
    short, whole = (finances_of(case, trial(case, variable, until)) for until in (age, None))
    grid = case.calendar.at(age)
    assert len(short.outcome.projection.pension) < len(whole.outcome.projection.pension)
    np.testing.assert_allclose(short.income_at(grid), whole.income_at(grid), rtol=1e-5)


def test_a_first_screen_assesses_only_the_year_that_it_shows(monkeypatch):
    assessed, gather = [], Ledger.tax_years
    monkeypatch.setattr(Ledger, "tax_years", lambda self, years: assessed.extend(years) or gather(self, years))
    comparison = compare(worker(income={"view": "net", "needs": 30_000, "savings": 50_000}))
    comparison.headline(comparison.entries[0])
    assert assessed == [2031]


def test_a_lump_sum_bears_what_it_adds_to_its_years_tax_and_goes_to_savings():
    case = worker(choices={"lump_sum": 0.1})
    found, years = lump_sum(case, outcome_of(case)), years_of(case)
    level = years[2029]["price_level"]
    salary, pension = (years[2029]["people"][0]["gross"][kind] / level for kind in ("salary", "pension"))
    extra = sum(tax_by_hand(salary, pension, 12)) - sum(tax_by_hand(salary, pension - found.gross, 12))
    assert found.net == pytest.approx(found.gross - extra, abs=0.1)
    assert years[2030]["savings"] / years[2030]["price_level"] == pytest.approx(found.net, abs=0.1)


def test_savings_fill_the_shortfall_until_they_run_out():
    net = float(after_tax(24_000, False))
    case = case_of(QUOTED, income={"needs": net + 10_000, "savings": 15_000}, economy=NO_INFLATION)
    plan = engine.plan(case)
    frame = plan.to_frame().loc[2027:2030]
    expected = [[15_000, 10_000, 0], [5_000, 5_000, 5_000], [0, 0, 10_000], [0, 0, 0]]
    np.testing.assert_allclose(frame[["savings", "from_savings", "shortfall"]], expected, atol=0.1)
    assert (plan["verdict"], plan["chance_enough"], plan["first_shortfall"]) == ("no", 0, "2028-07-01")


def test_a_gap_of_three_months_is_short_on_every_page_whatever_the_year_has_over():
    """AOW starts on 1 April."""
    case = case_of(QUOTED, income={"needs": 26_000, "aow_age": 64.25}, economy=NO_INFLATION)
    plan = engine.plan(case)
    first = plan["years"][0]
    assert first["net"] > first["needs"] and (plan["verdict"], plan["first_shortfall"]) == ("no", "2027-01-01")
    kept = 1 - sum(tax_by_hand(0, 24_000 + 0.75 * AOW, 3)) / (24_000 + 0.75 * AOW)
    assert first["shortfall"] == pytest.approx((26_000 - 24_000 * kept) / 4, abs=0.1)
    assert course_of(case)[0].shortfall / 4 == pytest.approx(first["shortfall"], abs=0.1)


def test_without_needs_savings_are_spent_evenly_until_aow_and_there_is_no_verdict():
    plan = engine.plan(worker(income={"savings": 18_000}, economy=NO_INFLATION))
    np.testing.assert_allclose(plan.to_frame().loc[2028:2031, "from_savings"], [0, 9_000, 9_000, 0], atol=0.1)
    assert [plan[key] for key in ("verdict", "chance_enough", "first_shortfall", "earliest_stop")] == [None] * 4


def test_there_is_no_verdict_while_a_partners_income_is_unknown():
    assert engine.plan(worker(income={"needs": 20_000, "partnered": True}))["verdict"] is None


def test_the_earliest_stops_are_the_first_months_with_their_verdict():
    case = worker(income={"needs": 27_000, "savings": 20_000}, economy=RISKY)
    plan = engine.plan(case)
    for key, wanted in (("earliest_stop", 0.95), ("earliest_probable_stop", 0.75)):
        year, month, _day = map(int, plan[key].split("-"))
        age = year - 1963 + (month - 10) / 12
        cases = [case.with_part("participant", retirement_age=age - sooner) for sooner in (1 / 12, 0)]
        before, then = (engine.plan(item)["chance_enough"] for item in cases)
        assert before < wanted <= then


def test_the_page_and_the_frame_run_from_gross_to_net_and_add_up():
    others = [{"amount": 3_000, "start_age": 66, "untaxed": True}]
    case = worker(income={"other_pensions": others}, economy=RISKY, choices={"lump_sum": 0.1})
    (table,) = tables_in(year_by_year(compare(case), 0))
    for row in table.rows:
        salary, aow, pension, untaxed, gross, tax, zvw, net = (cell.value for cell in row.cells[:8])
        assert (salary + aow + pension + untaxed, gross + tax + zvw) == (gross, net)
    frame = engine.plan(case).to_frame()
    np.testing.assert_allclose(frame.loc[:, "salary":"untaxed"].sum(axis=1) - frame.income_tax - frame.zvw, frame.net)
    np.testing.assert_allclose([row.cells[7].value for row in table.rows], frame.net / frame.price_level, atol=3)
    assert (frame.index[0], frame.index[-1]) == (2027, 2063)


@settings(max_examples=40)
@given(
    born=st.dates(date(1930, 1, 1), date(2005, 12, 31)),
    valued=st.sampled_from(["2026-07-01", "2026-12-31", "2027-01-01", "2028-02-29"]),
    age=st.none() | st.integers(60 * 12, 72 * 12).map(lambda months: months / 12),
    salary=st.sampled_from([0, 30_000, 150_000]),
    choices=st.sampled_from([{}, {"bridge": True}, {"later_share": 0.75, "first_years": 3}]),
)
def test_any_whole_year_bears_the_laws_tax_and_savings_roll_forward(born, valued, age, salary, choices):
    person = {"birth_date": born.isoformat(), "retirement_age": age, "salary": salary}
    income = {"needs": 30_000, "savings": 50_000}
    case = case_of(participant=person, income=income, choices=choices, valuation_date=valued)
    years = Plan(finances_of(case, outcome_of(case))).middle_years
    for before, year in pairwise(years):
        assert year.savings == pytest.approx(before.savings - before.from_savings, abs=0.01)
        assert year.from_savings + year.shortfall >= year.needs - year.net - 6.01
        months_before_aow = np.clip(12 * (born.year + 67 - year.year) + born.month - 1, 0, 12)
        if born.year > 1945 and (born.month, born.day) != (2, 29):
            (own,) = year.people
            expected = tax_by_hand(own.gross["salary"], own.gross["aow"] + own.gross["pension"], months_before_aow)
            assert (own.income_tax, own.zvw) == pytest.approx(expected, abs=1)  # the published credit is rounded


def test_the_command_prints_the_plan_and_writes_the_ledger(tmp_path, capsys):
    path = tmp_path / "ledger.csv"
    assert main(["plan", str(P1), "--contract", "Vast", "--json", "-o", str(path)]) == 0
    assert json.loads(capsys.readouterr().out)["years"] == engine.plan(engine.load_case(P1))["years"]
    header, _first, second = list(csv.reader(path.read_text(encoding="utf-8-sig").splitlines()))[1:4]
    row = dict(zip(header, second, strict=True))
    assert float(row["Net"]) == sum(float(row[key]) for key in ("AOW", "Pensions", "Income tax", "Zvw"))
    assert main(["plan", str(P1), "--contract", "Other"]) == 2
    assert "Choose one of: Vast" in capsys.readouterr().err
