"""Pensions from an overview: steps, what is built up so far, and whose AOW it is."""

import pytest

import engine
from tests.helpers import make_case


def income(view="gross", retirement_age=68, **keys):
    """By age, for a 48-year-old who has nothing in this scheme."""
    participant = {"birth_date": "1979-01-01", "salary": 0, "retirement_age": retirement_age}
    keys = {"view": view, "aow_amount": 0, "aow_age": 68} | keys
    case = make_case(format=2, participant=participant, income=keys, assumptions={"real_wage_growth": 0})
    by_age = engine.compare(case).to_dict()["contracts"][0][f"real_{view}_income_by_age"]
    return {int(age): spread["p50"] for age, spread in by_age.items()}


def pension(amount, **keys):
    return {"amount": amount, "indexed": True} | keys


def test_each_step_is_paid_between_its_own_ages():
    steps = [pension(500, start_age=60, end_age=68), pension(20_000, start_age=68)]
    paid = income(retirement_age=60, other_pensions=steps)
    assert [paid[age] for age in (60, 67, 68, 90)] == pytest.approx([500, 500, 20_000, 20_000])


@pytest.mark.parametrize(("stops", "amount"), [(58, 15_000), (63, 17_500), (68, 20_000), (70, 20_000)])
def test_someone_who_stops_early_gets_something_between_accrued_and_attainable(stops, amount):
    paid = income(retirement_age=stops, other_pensions=[pension(20_000, accrued=10_000)])
    assert paid[70] == pytest.approx(amount, rel=1e-4)


def test_a_net_pension_is_not_taxed():
    taxed = [pension(40_000)]
    more = income("net", other_pensions=[*taxed, pension(5_000, untaxed=True)])
    assert more[70] - income("net", other_pensions=taxed)[70] == pytest.approx(5_000, abs=0.01)


@pytest.mark.parametrize(("partnered", "amount"), [(False, 21_000), (True, 14_000)])
def test_aow_follows_the_partner_setting(partnered, amount):
    assert income(aow_amount=None, aow_single=21_000, aow_partnered=14_000, partnered=partnered)[70] == amount


def test_a_pension_cannot_end_before_it_starts():
    with pytest.raises(engine.InputError, match=r"other_pensions\[0\].end_age: Give an age after 68"):
        income(other_pensions=[pension(1, end_age=65)])
