"""Worked cases for allowances, box 3, the own home, Anw and the lijfrente."""

from datetime import date

import numpy as np

import engine
from engine.law.rules import Rules
from engine.law.savings_tax import Assets
from tests.helpers import NO_COSTS, make_case
from tests.law.worked_cases import assert_as_expected, for_each_case_in

LAW = Rules.of(date(2026, 1, 1))
ABOVE_THE_DEEMED_RETURN = 0.08


def amounts(given, *keys):
    """In the precision that the ledger uses."""
    return [np.full(1, given.get(key, 0), np.float32) for key in keys]


@for_each_case_in("allowances_2026")
def test_allowances(case):
    given = case["given"]
    household = (*amounts(given, "income", "assets"), given.get("couple", False))
    care = LAW.allowances.zorgtoeslag(*household).item()
    rent = LAW.allowances.huurtoeslag(12 * given.get("rent", 0), *household).item()
    assert_as_expected(case, {"zorgtoeslag": care, "zorgtoeslag_a_month": care // 12, "huurtoeslag_a_month": rent / 12})


@for_each_case_in("savings_and_home_2026")
def test_savings_and_home(case):
    given = {"return": ABOVE_THE_DEEMED_RETURN, "adults": 1, "value": 0} | case["given"]
    income = LAW.savings_tax.income(Assets(*amounts(given, "bank", "invested", "return")), given["adults"]).item()
    salary, interest = amounts(given, "salary", "interest")
    balance = LAW.home_tax.balance(given["value"], interest, years_on=0)
    found = {
        "savings_income": income / given["adults"],
        "savings_tax": LAW.savings_tax.savings_rate * income / given["adults"],
        "hillen": (LAW.home_tax.imputed_rent(given["value"]) - interest - balance).item(),
        "relief_taken_back": LAW.tax.relief_taken_back(salary + balance, interest).item(),
    }
    assert_as_expected(case, found)


@for_each_case_in("benefits_2026")
def test_benefits(case):
    given, law = case["given"], LAW.benefits
    if "earnings" in given:
        with_holiday_allowance = law.anw_beside(np.full(1, 12.0 * given["earnings"])).item() / 12
        found = {"anw": with_holiday_allowance * law.anw / (law.anw + law.anw_holiday)}
    else:
        years = given["years_to_aow"]
        found = {"shortest_term": law.shortest_lijfrente(years, years >= 1, given["amount"])}
    assert_as_expected(case, found)


def person_of(given):
    """The keys for a person's work, and those for their other income."""
    work = {"birth_date": "1955-01-01" if "aow" in given else "1975-01-01", "salary": given.get("salary", 0)}
    pension = {"amount": given.get("pension", 0), "start_age": 65, "partner_share": given.get("leaves", 0)}
    income = {"other_pensions": [pension], "uninsured_years": given.get("uninsured_years", 0)}
    income["aow_single"] = given.get("aow_single")
    return work, income | {"aow_amount": None if given.get("aow") == "standard" else given.get("aow")}


def year_of(given, dies=None):
    """The plan's figures for 2026, or for the year after a death in it. Prices stand still, and so does the law."""
    (participant, income), *partners = map(person_of, given["people"])
    income |= {"savings": given.get("bank", 0), "invested": given.get("invested", 0), "home": given.get("home")}
    income |= {"allowances": "rent" in given, "rent": 12 * given.get("rent", 0)}
    economy = {"model": "constant", "count": 10, "rate": 0, "inflation": 0, "equity_volatility": 0}
    case = make_case(
        format=3,
        valuation_date="2026-01-01",
        participant=participant,
        partner=next((work | other for work, other in partners), None),
        scheme={"premium_rate": 0},
        income=income,
        assumptions=NO_COSTS
        | {"scenarios": economy | {"equity_premium": given.get("return", ABOVE_THE_DEEMED_RETURN)}},
    )
    year = engine.plan(case, dies=dies, on=dies and "2026-06-15").to_dict()["years"][1 if dies else 0]
    return {
        "aow": [person["gross"]["aow"] for person in year["people"]],
        "income_tax": [person["income_tax"] for person in year["people"]],
        "zvw": [person["zvw"] for person in year["people"]],
        "net": year["net"],
        "zorgtoeslag": year["zorgtoeslag"],
        "whole_zorgtoeslag_a_month": year["zorgtoeslag"] // 12,
        "huurtoeslag_a_month": year["huurtoeslag"] / 12,
    }


@for_each_case_in("household_2026")
def test_household(case):
    found = year_of(case["given"], case.get("dies"))
    if "against" in case:
        other = year_of(case["given"] | case["against"])
        found = {key: np.subtract(found[key], other[key]).tolist() for key in found}
    assert_as_expected(case, found)
