"""Inputs that cannot both be true get a warning that names both, and odd ones break nothing."""

import pytest
from python_calamine import CalamineWorkbook

import engine
from cli.main import main
from engine.case.examples import example_case
from engine.case.projection_basis import standard_basis
from engine.questions.registry import QUESTIONS
from tests.helpers import FAULTS, fault, make_case, messages

RETIRED = {"birth_date": "1956-06-15", "salary": 0}
PARTNERED = {"partnered": True}


def other(**pension):
    return {"income": {"other_pensions": [{"amount": 5_000} | pension]}}


@pytest.mark.parametrize(
    ("options", "field", "words"),
    [
        ({"participant": {"accrued_pension": 150_000}}, "participant.accrued_pension", ["€ 150,000", "€ 45,000"]),
        (
            {"participant": RETIRED | {"birth_date": "1962-06-15", "retirement_age": 62, "accrued_pension": 9_000}},
            "participant.accrued_pension_age",
            ["62", "68"],
        ),
        ({"participant": {"birth_date": "1950-06-15"}}, "participant.salary", ["started at 65", "salary"]),
        (
            {
                "participant": RETIRED | {"accrued_pension": 9_000, "insured_partner_share": 0.5},
                "choices": {"partner_share": 0.7},
                "income": PARTNERED,
            },
            "choices.partner_share",
            ["50%", "70%", "cannot be exchanged"],
        ),
        (
            {"participant": {"accrued_pension": 9_000, "insured_partner_share": 0.7}, "income": PARTNERED},
            "choices.partner_share",
            ["0% is below the insured 70%"],
        ),
        ({"participant": RETIRED, "choices": {"lump_sum": 0.1}}, "choices.lump_sum", ["started at 66"]),
        ({"participant": {"salary": 0}, "choices": {"extra_premium": 0.02}}, "choices.extra_premium", ["salary"]),
        ({"income": {"uninsured_years": 5, "aow_single": 15_000}}, "income.uninsured_years", ["own AOW"]),
        (other(accrued=6_000), "income.other_pensions[0].accrued", ["€ 6,000", "€ 5,000"]),
        (other(accrues_until=70), "income.other_pensions[0].accrues_until", ["70", "68"]),
        (other(start_age=30, end_age=40), "income.other_pensions[0].end_age", ["40", "47"]),
        ({"scheme": {"franchise": 60_000, "salary_cap": 50_000}}, "scheme.franchise", ["€ 60,000", "€ 50,000"]),
        (
            {"contracts": [{"name": "a", "type": "ftk", "cut_below": 1.4}]},
            "contracts[0].cut_below",
            ["140.0%", "105.0%"],
        ),
        ({"scheme": {"premium_rate": 0}}, "scheme.premium_rate", ["salary", "no premium"]),
        ({"participant": RETIRED, "scheme": {"compensation": {"rate": 0.02}}}, "scheme.compensation.rate", ["salary"]),
        (
            {
                "contracts": [
                    {"name": "a", "type": "lifecycle", "scheme": {"premium_rate": 0.2, "premium_ladder": [[20, 0.1]]}}
                ]
            },
            "contracts[0].scheme.premium_rate",
            ["flat premium", "ladder"],
        ),
        (
            {
                "contracts": [{"name": name, "type": "lifecycle", "conversion": {}} for name in "ab"],
                "transition": {"old": "a", "new": "b"},
            },
            "contracts[0].conversion",
            ["old scheme"],
        ),
    ],
)
def test_a_contradiction_stands_at_its_field_and_names_both_inputs(options, field, words):
    warning = messages(engine.compare(make_case(format=3, age=47, **options)).to_dict())[field]
    assert [word for word in words if word not in warning] == []


@pytest.mark.parametrize(
    ("name", "field", "words"),
    [
        ("odd-conversion-capital", "contracts[1].conversion.capital", ["€ 150 ", "€ 12,000"]),
        ("odd-compensation-ended", "contracts[1].scheme.compensation.until", ["31-12-2020", "21-12-2026"]),
    ],
)
def test_the_reported_contradictions(name, field, words):
    warning = messages(engine.compare(fault(name)).to_dict())[field]
    assert [word for word in words if word not in warning] == []


def test_a_letter_near_the_estimate_is_taken_without_a_word():
    case = fault("odd-conversion-capital", {("contracts", 1, "conversion", "capital"): 100_000})
    assert "contracts[1].conversion.capital" not in messages(engine.compare(case).to_dict())


@pytest.mark.parametrize("question", QUESTIONS)
def test_the_examples_contradict_nothing(question):
    case = example_case(question=question)
    case = case.with_part("assumptions", scenarios=case.assumptions.scenarios.changed(count=2_000))
    assert [field for field in messages(engine.compare(case).to_dict()) if field != "valuation_date"] == []


@pytest.mark.parametrize(
    ("salary", "part_time", "counted"), [(137_800, 1.11, 137_800), (100_000, 1.11, 111_000), (150_000, 0.5, 68_900)]
)
def test_the_salary_cap_falls_with_part_time_and_does_not_rise_with_overtime(salary, part_time, counted):
    case = make_case(format=2, participant={"salary": salary, "part_time": part_time}, scheme={"franchise": 0})
    assert standard_basis(case).bases[0] == pytest.approx(counted)
    assert "scheme.salary_cap" not in messages(engine.compare(case).to_dict())


def test_a_name_with_an_emoji_fits_a_sheet(tmp_path):
    assert main(["report", str(FAULTS / "name-emoji.json"), "-o", str(tmp_path / "x.xlsx"), "--language", "nl"]) == 0
    assert any("👍" in name for name in CalamineWorkbook.from_path(tmp_path / "x.xlsx").sheet_names)


def test_a_payment_past_the_last_age_overflows_nothing():
    """A warning from numpy fails any test."""
    (result,) = engine.compare(fault("odd-overflow-warning")).to_dict()["contracts"]
    assert result["real_pension_by_age"]["100"]["p50"] > 0
