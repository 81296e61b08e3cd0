"""One client's compensation by age, in salary, and when they leave before the pension starts."""

import pytest

import engine
from engine.analysis.comparison import compare
from engine.base.exhibits import Offer
from engine.exhibits.transition import transition
from tests.helpers import fault, words_in

NAMES = ("Oude regeling", "Nieuwe regeling")
GIVEN = ("contracts", 1, "scheme", "compensation")
BASE = 71_000 - 19_172


def client(changes):
    """Someone of 52 who goes from a ladder to 16%."""
    return fault("staff-forty", {("assumptions", "scenarios", "count"): 200} | changes)


def moved(changes):
    return engine.transition(client(changes), *NAMES)


def test_a_table_by_age_gives_the_rate_of_the_age_on_the_day_of_the_change():
    table = {GIVEN: {"by_age": [[40, 0.01], [52, 0.05], [53, 0.09]], "rate": 0.02}}
    assert moved(table) == moved({GIVEN: {"rate": 0.05}})
    page = transition(compare(client(table)))
    assert "5% extra premium" in words_in(page) and not [item for item in page if isinstance(item, Offer)]


@pytest.mark.parametrize("day", ["2027-01-01", "2027-12-24"])
def test_compensation_in_salary_is_taxed_at_the_margin_and_adds_no_pension(day):
    plain = moved({("valuation_date",): day})
    paid = moved({("valuation_date",): day, GIVEN: {"rate": 0.05, "in_salary": True}})
    assert (paid["new"], paid["compensation"]) == (plain["new"], plain["compensation"])
    margin = 0.3802 + 0.0634 + 0.0651  # the second bracket, and the tapers of the general credit and that for work
    assert paid["extra_salary"] == pytest.approx({"gross": 0.05 * BASE, "net": 0.05 * BASE * (1 - margin)}, rel=1e-3)


def test_the_page_does_not_say_that_salary_is_in_the_pension():
    words = words_in(transition(compare(client({GIVEN: {"rate": 0.05, "in_salary": True, "until": "2040-12-31"}}))))
    assert "your salary is € 216 a month higher, which is about € 106 net" in words
    assert "These amounts include" not in words and "In the pension itself" in words


def test_someone_who_leaves_early_is_compensated_over_the_time_until_then():
    leaving = {("participant", "stop_age"): 54}  # all that time the ladder gives 19%
    needed = moved(leaving)["compensation"]
    assert [needed[aim]["rate"] for aim in needed] == pytest.approx([0.19 - 0.16] * 3, rel=1e-3)
    words = words_in(transition(compare(client(leaving))))
    assert all(part in words for part in ("3.0% until you leave", "your leaving at age 54", "in the end 19.0%"))


def test_a_birthday_on_the_day_after_the_valuation_date_has_a_market_value():
    born = {("participant", "birth_date"): "1991-01-02", ("contracts", 1, "payout"): {"type": "variable"}}
    day_later = moved(born | {("participant", "birth_date"): "1991-01-03"})
    assert moved(born)["new"]["pension_value"] == pytest.approx(day_later["new"]["pension_value"], rel=1e-3)
