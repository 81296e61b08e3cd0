import json

import numpy as np
import pandas as pd
import pytest

import resources
from engine.law.figures import PARTS
from engine.law.income_tax import Tax, Taxpayer
from tests.law.worked_cases import assert_as_expected, for_each_case_in


@for_each_case_in("income_tax_2026")
def test_worked_case(case):
    given, tax = case["given"], Tax()
    times = 12 if given.get("per") == "month" else 1
    salary = np.array([times * given.get("salary", 0.0)], dtype=float)
    own_paid = np.array([times * sum(given.get(kind, 0.0) for kind in ("aow", "pension", "rvu"))])
    person = Taxpayer(given.get("months_before_aow", 12), given.get("single", False), given.get("born", 1960))
    income = salary + own_paid
    found = {
        "levy": tax.levy(income, person),
        "general_credit": tax.general_credit_on(income, person),
        "work_credit": tax.work_credit_on(salary, person),
        "elderly_credits": tax.elderly_credits_on(income, person),
        "income_tax": tax.income_tax(income, salary, person),
        "zvw": tax.zvw(own_paid, salary),
    }
    found["net"] = income - found["income_tax"] - found["zvw"]
    assert_as_expected(case, {key: amounts[0] / times for key, amounts in found.items()})


def test_the_first_rate_is_the_published_one_for_each_month_in_which_aow_starts():
    published = [17.85, 19.34, 20.83, 22.32, 23.81, 25.30, 26.80, 28.29, 29.78, 31.27, 32.76, 34.25, 35.75]
    found = [100 * Tax().first_rate_for(Taxpayer(months, False, 1959)) for months in range(13)]
    np.testing.assert_allclose(found, published)


def test_the_year_of_aow_on_the_figures_of_2006():
    """AOW from September gave a rate of 28.18% and a credit of 1,643."""
    tax, person = Tax(first_rate=0.3415, first_rate_aow=0.1625, general_credit=1990), Taxpayer(8, False, 1941)
    assert tax.first_rate_for(person) == pytest.approx(0.2818)
    assert tax.general_credit_on(np.zeros(1), person) == pytest.approx(1643, abs=1)


@pytest.mark.parametrize(
    ("group", "months", "born"), [("younger", 12, 1980), ("older", 0, 1950), ("olderBefore1945", 0, 1945)]
)
def test_every_row_of_the_wage_tax_table(shared, group, months, born):
    table, person = 12 * pd.read_csv(shared / "data" / "wage-tax-table-2026.csv"), Taxpayer(months, False, born)
    salary = table["income"].to_numpy()
    assert len(salary) > 2_000
    np.testing.assert_allclose(Tax().levy(salary, person), table[f"{group}WithoutPayrollTaxCredit"], atol=7, rtol=0)
    np.testing.assert_allclose(
        Tax().income_tax(salary, salary, person), table[f"{group}WithPayrollTaxCredit"], atol=7, rtol=0
    )


def test_every_figure_of_the_law_has_a_source_and_a_certainty():
    law = json.loads((resources.FOLDER / "parameters" / "rules.json").read_text(encoding="utf-8"))
    groups = [group for year in law["years"].values() for part in PARTS for group in year.get(part, ())]
    for group in (*groups, law["highest_ladder"], law["aow_age"]):
        assert group["source"] and group["figures"] and group["certainty"] in law["certainties"]
    for year in law["years"].values():
        has_estimates = any(group["certainty"] == "estimate" for part in PARTS for group in year.get(part, ()))
        assert year["provisional"] == has_estimates
