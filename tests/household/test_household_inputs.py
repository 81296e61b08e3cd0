"""The household's inputs in the report, in Vary an input and in the examples, and its ages typed as dates."""

from datetime import date, timedelta

import pytest

from engine.base.errors import InputError
from engine.base.text import ENGLISH
from engine.case.examples import empty_case, with_dates_moved
from engine.case.numbers import number_called, numbers_of, usual_range, with_value
from engine.exhibits.record import inputs
from engine.files.tables.ages import read_age_or_date, read_date_or_age
from engine.household.income import Income
from tests.helpers import make_case, words_in

BORN = date(1965, 8, 31)


def couple():
    return make_case(
        age=60,
        participant={"stop_age": 64, "work": [[62.25, 0.8]]},
        partner={"birth_date": "1967-11-30", "salary": 0, "other_pensions": [{"kind": "lijfrente", "capital": 60_000}]},
        income={
            "needs": 40_000,
            "other_pensions": [{"kind": "rvu", "amount": 27_000, "start_age": 64, "end_age": 67}],
            "extra_needs": [{"name": "Mortgage", "amount": -9_600, "start": "2031-01-01"}],
            "home": {"value": 400_000, "until": "2031-01-01"},
        },
    )


def test_the_report_has_what_the_household_uses_and_no_more():
    words = words_in(inputs(couple()).rows)
    used = ["80% from 62 years and 3 months", "Other income: RVU", "Partner's other income: Lijfrente", "−€ 800"]
    assert [text for text in [*used, "WOZ value", "A survivor needs"] if text not in words] == []
    assert (words.count("30-11-1967"), words.count("Or its capital")) == (1, 1)
    assert [text for text in ("Built up so far", "Bare rent", "Of which in shares", "Anw until") if text in words] == []


def test_the_report_of_a_plain_case_has_none_of_the_household():
    words = words_in(inputs(make_case()).rows)
    new = ("Stops work", "Working time changes", "Part-time pension", "Invested", "survivor", "toeslag", "home", "Anw")
    assert [text for text in new if text in words] == []


def test_only_numbers_that_apply_are_varied_within_their_bounds():
    case = couple()
    keys = {number.key for number in numbers_of(case, 0)}
    assert {"partner.salary", "partner.other_pensions[0].capital", "income.home.interest"} <= keys
    assert not keys & {"partner.stop_age", "income.other_pensions[0].capital", "partner.return_share[0][1]"}
    for key in ("participant.work[0][1]", "partner.retirement_age", "income.extra_needs[0].amount"):
        number = number_called(case, 0, key)
        for end in usual_range(case, number):
            assert number_called(with_value(case, number, end), 0, key).value == end


def test_an_examples_dates_move_together_and_an_empty_case_has_none():
    moved = with_dates_moved(couple(), timedelta(2))
    assert moved.partner.birth_date == moved.choices.partner_birth_date == date(1967, 12, 2)
    assert moved.income.home.until == moved.income.extra_needs[0].start == date(2031, 1, 3)
    empty = empty_case(ENGLISH, "stopping_earlier")
    assert (empty.partner, empty.income, empty.participant.stop_age) == (None, Income(), None)


@pytest.mark.parametrize("text", ["1-7-2029", "07-2029", "2029-07", "juli 2029", "2029-07-31", "63 y 11 m"])
def test_a_date_is_the_age_that_is_reached_in_its_month(text):
    assert read_age_or_date(text, BORN) == (63 * 12 + 11) / 12


@pytest.mark.parametrize(("text", "day"), [("80", "2045-08-31"), ("64 y 6 m", "2030-02-28"), ("3/2031", "2031-03-01")])
def test_an_age_or_a_month_is_a_date(text, day):
    assert read_date_or_age(text, BORN).isoformat() == day


@pytest.mark.parametrize("read", [read_age_or_date, read_date_or_age])
@pytest.mark.parametrize("text", ["2029", "13-2029", "31-2-2029", "1-7-29"])
def test_what_is_neither_is_refused_with_examples(read, text):
    with pytest.raises(InputError, match="07-2029"):
        read(text, BORN)
