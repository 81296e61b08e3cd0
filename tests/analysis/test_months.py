"""Time to the day, against a sum over every month."""

from datetime import date, timedelta

import numpy as np
import pytest

from engine.analysis.comparison import compare
from engine.analysis.value_for_money import value_for_money
from engine.life.calendar import Calendar
from engine.life.tables import current_tables
from tests.helpers import NO_COSTS, TYPES, make_case, outcomes

FLAT = {"model": "deterministic", "curve": {"points": [[1, 0.03], [50, 0.03]]}}
CERTAIN = NO_COSTS | {"scenarios": FLAT, "real_wage_growth": 0}
NO_EQUITY = {"return_share": [[18, 0]]}
SMOOTHED = {"payout": {"type": "variable", "smoothing_years": 5, "risk_premium": 0.01}}
TODAY = date(2027, 1, 1)


def certain_outcome(born, age, capital, contract=NO_EQUITY, assumptions=CERTAIN, **rest):
    person = {"birth_date": born, "retirement_age": age, "capital": capital, "salary": 48_000}
    return outcomes(contract, participant=person, assumptions=assumptions, format=2, **rest)[0]


@pytest.mark.parametrize(
    ("born", "age", "capital", "timing", "pension"),
    [
        ("1960-01-01", 67, 310_000, "months", 21_067),
        ("1960-05-21", 67, 310_000, "months", 21_407),
        ("1961-08-15", 67.25, 310_000, "months", 22_819),
        ("1987-01-01", 68, 50_000, "months", 19_936),
        ("1987-01-02", 68, 50_000, "months", 19_937),
        ("1960-01-01", 67, 310_000, "years", 20_419),
        ("1960-05-21", 67, 310_000, "years", 21_203),
        ("1987-01-01", 68, 50_000, "years", 19_447),
        ("1987-01-02", 68, 50_000, "years", 20_043),
    ],
)
def test_reference_figures_on_ag2022(shared, born, age, capital, timing, pension):
    table = {"file": str(shared / "data" / "AG2022DefinitiefGevalideerd.xlsx")}
    outcome = certain_outcome(born, age, capital, assumptions=CERTAIN | {"mortality": table, "timing": timing})
    assert outcome.first_year.p50 == pytest.approx(pension, rel=0.002)


def month_by_month(born, age, capital, later_share=1.0, partner_share=0.0):
    """The first pension in today's euros, at 3% interest and 2% inflation. A partner is three years younger."""
    now = (TODAY - born).days / 365.25
    wait = max(0, age - now)

    def alive(times, start=0, younger=0):
        return current_tables().mortality.table.survival(
            born.year + younger, now + start - younger, now + times - younger
        )

    paid_at, taken_at = np.arange(0, wait, 1 / 12), wait + np.arange(720) / 12
    premiums = 0.25 * (48_000 - 19_172) * np.minimum(1 / 12, wait - paid_at) * 1.02**paid_at
    means = capital + (premiums * alive(paid_at) / 1.03**paid_at).sum()
    widowed = (alive(taken_at[:1]) - alive(taken_at)) * alive(taken_at, wait, younger=3)
    shape = np.where(now + taken_at < age + 10 - 1e-6, 1, later_share)
    return means / (shape * (alive(taken_at) + partner_share * widowed) / 12 / 1.03**taken_at).sum() / 1.02**wait


@pytest.mark.parametrize("choices", [{}, {"later_share": 0.75}, {"partner_share": 0.7, "later_share": 1.2}])
@pytest.mark.parametrize(
    ("born", "age", "capital"),
    [
        (date(2004, 2, 29), 70, 0),
        (date(1975, 8, 31), 61 + 7 / 12, 90_000),
        (date(1960, 2, 10), 67, 310_000),
        (date(1959, 12, 20), 68, 1_000),
        (date(1954, 7, 7), 68, 200_000),
    ],
)
def test_the_first_pension_is_that_of_a_sum_over_the_months(born, age, capital, choices):
    partner = {"partner_birth_date": str(born + timedelta(1_096))}
    outcome = certain_outcome(str(born), age, capital, choices=choices | partner)
    assert outcome.first_year.p50 == pytest.approx(month_by_month(born, age, capital, **choices), rel=0.002)


def test_an_amount_at_an_age_is_the_rate_on_that_birthday():
    outcome = certain_outcome("1961-08-15", 67.25, 310_000)
    ages = outcome.birthdays.ages
    assert list(ages[:3]) == [67.25, 68, 69]
    np.testing.assert_allclose(outcome.real_pension[:, 0], outcome.first_year.p50 / 1.02 ** (ages - 67.25), rtol=2e-4)


@pytest.mark.parametrize(("year", "age"), [(2000, 68), (1980, 67.25), (1962, 66), (1960, 67), (1952, 68)])
@pytest.mark.parametrize(
    ("contracts", "count"),
    [([*TYPES, SMOOTHED], 2_000), ([{"protection_level": 0.5}], 20_000)],  # single scenarios flip at the level
    ids=["plain", "protected"],
)
def test_a_day_across_a_birthday_moves_no_percentile(contracts, count, year, age):
    person = {"retirement_age": age, "capital": 5_000 * (2002 - year), "past_service_years": 2002 - year}

    def percentiles(born):
        found = outcomes(*contracts, participant=person | {"birth_date": born}, format=2, count=count)
        spreads = ([item.ratio, item.first_year, item.lifetime_pension, *item.by_age[-25:]] for item in found)
        return np.array([[spread.percentiles for spread in row] for row in spreads])

    eve, birthday, day_after = map(percentiles, (f"{year}-01-02", f"{year}-01-01", f"{year - 1}-12-31"))
    np.testing.assert_allclose(eve, birthday, rtol=0.002)
    np.testing.assert_allclose(day_after, birthday, rtol=0.002)


@pytest.mark.parametrize("kind", TYPES)
def test_each_month_of_work_adds_about_as_much(kind):
    """No jump where the retirement date passes into the next scenario year."""
    person = {"birth_date": "1965-03-15", "capital": 200_000}
    pensions = [
        outcomes(kind, participant=person | {"retirement_age": 66 + months / 12}, format=2, model="deterministic")[0]
        for months in range(4, 18)
    ]
    gains = np.diff(np.log([outcome.first_year.p50 for outcome in pensions]))
    assert 0.002 < gains.min() < gains.max() < 0.009


@pytest.mark.parametrize("kind", ["lifecycle", "flexible_real", "escalating_guarantee", "return_guarantee"])
@pytest.mark.parametrize("age", [45, 66])
def test_a_broken_year_neither_makes_nor_loses_money(kind, age):
    person = {"retirement_age": 67, "capital": 150_000}
    case = make_case(kind, age=age, participant=person, assumptions=NO_COSTS, format=2, count=2_000)
    (entry,) = compare(case).entries
    value = value_for_money(entry.contract.terms, entry.outcome.basis)
    assert value.ratio == pytest.approx(1, abs=max(0.002, 3 * value.error))


def test_the_retirement_age_is_the_aow_age_unless_it_is_given():
    assert make_case(participant={"birth_date": "1962-05-01"}, format=2).retirement_age == 67.25
    assert make_case(income={"aow_age": 68.5}, format=2).retirement_age == 68.5
    assert make_case(participant={"birth_date": "1962-05-01"}).retirement_age == 68


def test_an_age_is_reached_on_a_day_of_the_calendar():
    calendar = Calendar(TODAY, date(1960, 8, 31), by_month=True)
    days = [TODAY + timedelta(round(365.25 * time)) for time in calendar.time_of([67, 67.25, 67.5])]
    assert days == [date(2027, 8, 31), date(2027, 12, 1), date(2028, 3, 1)]


def test_a_preset_moves_with_the_retirement_date_and_an_own_path_stays():
    own = {"return_share": [[35, 0.8], [68, 0.3]]}
    person = {"birth_date": "1980-01-01", "retirement_age": 62}
    preset, typed = (
        entry.contract.age_path(np.array([62.0]), 62)[0][0]
        for entry in compare(make_case({}, own, participant=person, format=2)).entries
    )
    assert (preset, typed) == pytest.approx((0.35, 0.8 - 0.5 * 27 / 33))


def test_another_pension_is_brought_forward_at_equal_value():
    other = {"amount": 10_000, "start_age": 68, "with_retirement": True}
    person = {"birth_date": "1970-01-01", "retirement_age": 63}
    case = make_case(participant=person, assumptions=CERTAIN, income={"other_pensions": [other]}, format=2)
    (moved,) = case.person.pensions(compare(case).entries[0].outcome.basis)
    ages = 63 + np.arange(690) / 12
    values = current_tables().mortality.table.survival(1970, 63, ages) / 1.03**ages
    assert (moved.start_age, moved.amount) == (63, pytest.approx(10_000 * values[60:].sum() / values.sum(), rel=0.001))
