"""Work that winds down, a part-time pension and a lijfrente, against closed forms."""

import numpy as np
import pytest

import engine
from engine.advice.transition import premium_value
from engine.analysis.comparison import compare
from engine.case.projection_basis import standard_basis
from tests.calm import PRICES, RATE, SAFE, alive, case_of, outcome_of, price
from tests.helpers import TYPES

STILL = {"model": "constant", "inflation": 0, "equity_volatility": 0, "count": 100}
SCHEME = {"premium_rate": 0.2, "employee_rate": 0.05, "franchise": 20_000}
WORKER = {"retirement_age": 68, "salary": 60_000}


def worker(*contracts, economy=STILL, **parts):
    return case_of(*contracts, economy=economy, scheme=SCHEME, participant=WORKER | parts.pop("person", {}), **parts)


def test_salary_and_premiums_follow_the_working_time_and_end_with_the_job():
    case = worker(person={"work": [[65, 0.6]], "stop_age": 66.5})
    salaries = engine.plan(case).to_frame().loc[2027:2031, "salary"]
    np.testing.assert_allclose(salaries, 58_000 * np.array([1, 0.6, 0.3, 0, 0]), atol=0.01)
    days_worked = 365 + 0.6 * 547
    assert outcome_of(case).mean_premiums == pytest.approx(0.2 * 40_000 * days_worked / 365.25, rel=1e-5)
    assert standard_basis(case).mean_base == pytest.approx(40_000 * days_worked / (365 + 547), rel=1e-5)


def test_a_pot_stays_invested_between_the_end_of_work_and_the_pension():
    case = case_of(participant=WORKER | {"stop_age": 64})
    assert outcome_of(case).first_year.p50 == pytest.approx(400_000 / price(68) / PRICES**4, rel=1e-3)


def test_work_after_the_pension_has_started_earns_a_salary_without_a_premium():
    frame = engine.plan(worker(person={"retirement_age": 65, "stop_age": 66})).to_frame()
    np.testing.assert_allclose(frame.loc[2027:2029, "salary"], [58_000, 60_000, 0], atol=0.01)


def test_another_pension_builds_up_only_until_work_ends():
    other = {"amount": 9_000, "accrued": 5_000, "start_age": 68}
    case = worker(person={"stop_age": 65, "capital": 0}, income={"other_pensions": [other]})
    assert case.person.pensions(standard_basis(case))[0].amount == pytest.approx(6_000)


def test_old_and_new_stop_paying_in_on_the_same_date():
    ladder = SAFE | {"scheme": {"premium_ladder": [[18, 0.3]]}}
    entries = compare(worker(ladder, SAFE, person={"stop_age": 66})).entries
    old, new = (premium_value(entry.outcome.basis) for entry in entries)
    assert old / new == pytest.approx(0.3 / 0.2) and 14_000 < new < 16_000


def test_a_part_time_pension_is_a_share_of_the_pot_at_the_price_of_its_own_age():
    case = case_of(participant={"retirement_age": 68}, choices={"part_time_pension": {"share": 0.4, "age": 65}})
    frame = engine.plan(case).to_frame()
    early, rest = 0.4 * 400_000 / price(65), 0.6 * 400_000 / price(68)
    np.testing.assert_allclose(frame.loc[2027:2031, "pension"], [0, early, early, early, early + rest], rtol=1e-3)
    assert outcome_of(case).first_year.p50 == pytest.approx((early + rest) / PRICES**4, rel=1e-3)


@pytest.mark.parametrize("kind", TYPES)
def test_every_contract_pays_a_part_time_pension_between_its_two_whole_ones(kind):
    """Without premiums after its start, it is that share of retiring then, and the rest of retiring later."""
    contract = {"type": kind} | ({"fee": 0.05} if kind == "return_guarantee" else {})

    def pension_at_70(age, **choices):
        case = worker(
            contract,
            economy={"model": "cp2022", "count": 200},
            person={"retirement_age": age, "stop_age": 65.5},
            choices=choices,
        )
        return outcome_of(case).pension_at(case.calendar.at(70))[0]

    both = pension_at_70(68, part_time_pension={"share": 0.3, "age": 65.5})
    np.testing.assert_allclose(both, 0.3 * pension_at_70(65.5) + 0.7 * pension_at_70(68), rtol=1e-3)


@pytest.mark.parametrize("end_age", [None, 87])
def test_a_lijfrente_is_worth_its_capital(end_age):
    lijfrente = {"kind": "lijfrente", "capital": 50_000, "start_age": 67, "end_age": end_age}
    paid = engine.plan(case_of(income={"other_pensions": [lijfrente]})).to_frame()["lijfrente"]
    ages = 67 + np.arange(12 * ((end_age or 120) - 67)) / 12
    chances = alive(ages) if end_age is None else np.ones(len(ages))
    assert paid[2035] / 12 * chances @ RATE ** (64 - ages) == pytest.approx(50_000, rel=1e-3)
    assert (paid[2029], paid[2050] > 0) == (0, end_age is None)


def test_an_rvu_waits_for_the_end_of_work_and_ends_with_aow():
    rvu = {"kind": "rvu", "amount": 24_000, "start_age": 64}
    frame = engine.plan(worker(person={"stop_age": 65.5}, income={"other_pensions": [rvu]})).to_frame()
    np.testing.assert_allclose(frame.loc[2027:2030, "rvu"], [0, 12_000, 24_000, 0], atol=0.01)
