"""An impossible or unlawful combination in a household gets a message at its field."""

import pytest

from engine import InputError
from engine.analysis.comparison import compare
from tests.household.clients import couple, single

FIRST = ("income", "other_pensions", 0)


def other(**terms):
    return {"income": {"other_pensions": [{"amount": 6_000} | terms]}}


@pytest.mark.parametrize(
    ("parts", "field", "words"),
    [
        (other(kind="lijfrente", start_age=64.25, end_age=70), (*FIRST, "end_age"), "at least age 87 years and 3"),
        (other(kind="lijfrente", start_age=67, end_age=70), (*FIRST, "end_age"), "at least age 72"),
        (
            other(kind="lijfrente", amount=30_000, start_age=69.25, end_age=80),
            (*FIRST, "end_age"),
            "age 87 years and 3",
        ),
        (other(kind="lijfrente", start_age=74), (*FIRST, "start_age"), "by the end of 2037"),
        (other(kind="rvu", start_age=64.25, end_age=70), (*FIRST, "end_age"), "ends at the AOW age"),
        (other(kind="rvu", start_age=63, end_age=67), (*FIRST, "start_age"), "starts when work ends"),
        (other(kind="rvu", start_age=66, end_age=67), (*FIRST, "start_age"), "before this RVU starts"),
        (other(kind="rvu", amount=36_000, start_age=64.25, end_age=67), (*FIRST, "amount"), "levy"),
        (other(kind="anw", start_age=60, end_age=67), (*FIRST, "kind"), "lives with a partner"),
        ({"participant": {"stop_age": 63}}, ("participant", "stop_age"), "ends with your job"),
        ({"participant": {"stop_age": 66}}, ("participant", "stop_age"), "builds up no more"),
        ({"participant": {"work": [[65, 0.6]]}}, ("participant", "work"), "does nothing"),
        ({"partner": {"stop_age": 62}}, ("partner", "stop_age"), "ends with their job"),
        ({"partner": {"salary": None}}, ("partner", "salary"), "no verdict"),
        ({"partner": {"birth_date": "1957-01-01"}}, ("partner", "salary"), "not counted"),
        ({"partner": {"partner_share": 0.9}}, ("partner", "partner_share"), "at most 70%"),
        ({"partner": {"salary": None}, "income": {"allowances": True}}, ("income", "allowances"), "not counted"),
        ({"income": {"rent": 8_000}}, ("income", "rent"), "both a rent and an own home"),
        ({"income": {"home": {"value": 0}}}, ("income", "home", "value"), "WOZ"),
        ({"income": {"needs": None}}, ("income", "needs"), "usual needs"),
        ({"income": {"savings_floor": 30_000}}, ("income", "savings_floor"), "nothing is drawn"),
        ({"choices": {"part_time_pension": {"age": 60}}}, ("choices", "part_time_pension", "age"), "has passed"),
    ],
)
def test_it_warns_and_still_calculates(parts, field, words):
    comparison = compare(couple(**parts))
    assert comparison.entries and words in " ".join(
        str(item.text) for item in comparison.warnings if item.field == field
    )


def test_a_lawful_household_gets_no_warning_at_any_of_its_fields():
    assert [item for item in compare(couple()).warnings if item.field[:1] != ("assumptions",)] == []


@pytest.mark.parametrize(
    ("parts", "field"),
    [
        (other(capital=5_000), (*FIRST, "capital")),
        (other(kind="lijfrente", capital=5_000), (*FIRST, "capital")),
        ({"choices": {"part_time_pension": {"age": 64}}}, ("choices", "part_time_pension", "age")),
        ({"participant": {"work": [[63, 0.6], [62, 0.4]]}}, ("participant", "work")),
        ({"partner": {"birth_date": "2020-01-01"}}, ("partner", "birth_date")),
        ({"partner": {"birth_date": "1967-01-01", "employee_rate": 0.05}}, ("partner", "employee_rate")),
        (
            {"income": {"extra_needs": [{"start": "2040-01-01", "until": "2030-01-01"}]}},
            ("income", "extra_needs", 0, "until"),
        ),
    ],
)
def test_what_cannot_be_calculated_is_refused(parts, field):
    with pytest.raises(InputError) as error:
        single(**parts)
    assert error.value.problems[0].field == field
