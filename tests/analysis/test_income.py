import csv
from datetime import date

import numpy as np
import pytest

from engine.analysis.comparison import compare
from engine.case.household import finances_of
from engine.exhibits.income import about_the_gap
from engine.law.aow import AowAmounts
from engine.law.income_tax import Tax, Taxpayer
from engine.life.tables import current_tables
from tests.calm import tax_by_hand
from tests.helpers import flat_economy, make_case, outcome_in, warnings_of

ZVW = 0.0485
FIRST, FIRST_AOW, SECOND = 0.3575 * 38_883, 0.1785 * 38_883, 0.3756 * (78_426 - 38_883)

# Gross, and the tax after credits: worked out term by term, on both sides of each threshold.
BELOW_AOW_AGE = [
    (8_700, 0),
    (8_800, 0.3575 * 8_800 - 3_115),
    (29_700, 0.3575 * 29_700 - 3_115),
    (29_836, 0.3575 * 29_836 - (3_115 - 6.398)),
    (38_783, 0.3575 * 38_783 - (3_115 - 0.06398 * 9_047)),
    (38_983, FIRST + 37.56 - (3_115 - 0.06398 * 9_247)),
    (78_326, FIRST + SECOND - 37.56 - (3_115 - 0.06398 * 48_590)),
    (78_526, FIRST + SECOND + 49.5),
    (79_309, FIRST + SECOND + 0.495 * 883),
    (79_509, FIRST + SECOND + 0.495 * 1_083),
]
FROM_AOW_AGE = [
    (20_200, 0),
    (20_400, 0.1785 * 20_400 - 1_556 - 2_067),
    (29_700, 0.1785 * 29_700 - 1_556 - 2_067),
    (29_836, 0.1785 * 29_836 - (1_556 - 3.195) - 2_067),
    (38_783, 0.1785 * 38_783 - (1_556 - 0.03195 * 9_047) - 2_067),
    (38_983, FIRST_AOW + 37.56 - (1_556 - 0.03195 * 9_247) - 2_067),
    (45_902, FIRST_AOW + 0.3756 * 7_019 - (1_556 - 0.03195 * 16_166) - 2_067),
    (46_102, FIRST_AOW + 0.3756 * 7_219 - (1_556 - 0.03195 * 16_366) - (2_067 - 15)),
    (59_702, FIRST_AOW + 0.3756 * 20_819 - (1_556 - 0.03195 * 29_966) - 12),
    (59_802, FIRST_AOW + 0.3756 * 20_919 - (1_556 - 0.03195 * 30_066)),
    (78_326, FIRST_AOW + SECOND - 37.56 - (1_556 - 0.03195 * 48_590)),
    (78_526, FIRST_AOW + SECOND + 49.5),
]


def net(gross, has_aow=True, single=False, born=1960):
    income, salary = np.array([float(gross)]), np.zeros(1)
    taxpayer = Taxpayer(0 if has_aow else 12, single, born)
    return (income - Tax().income_tax(income, salary, taxpayer) - Tax().zvw(income, salary))[0]


@pytest.mark.parametrize(
    ("has_aow", "gross", "tax"), [(False, *row) for row in BELOW_AOW_AGE] + [(True, *row) for row in FROM_AOW_AGE]
)
def test_worked_examples(has_aow, gross, tax):
    assert net(gross, has_aow) == pytest.approx(gross - tax - ZVW * min(gross, 79_409), abs=0.005)


def test_single_people_and_those_born_before_1946():
    assert net(40_000, single=True) - net(40_000) == pytest.approx(540)
    assert net(40_000, has_aow=False, single=True) == net(40_000, has_aow=False)
    assert net(45_000, born=1945) - net(45_000, born=1946) == pytest.approx((41_123 - 38_883) * (0.3756 - 0.1785))


@pytest.mark.parametrize(
    ("born", "expected"),
    [
        ("1947-12-31", (65 * 12, "fixed")),
        ("1948-01-01", (65 * 12 + 1, "fixed")),
        ("1960-12-31", (67 * 12, "fixed")),
        ("1961-01-01", (67 * 12 + 3, "fixed")),
        ("1966-09-30", (67 * 12 + 3, "expected")),
        ("1966-10-01", (67 * 12 + 6, "expected")),
        ("2000-12-31", (70 * 12, "expected")),
        ("2001-01-01", (70 * 12, "unknown")),
    ],
)
def test_aow_age(born, expected):
    assert current_tables().aow_ages.of(date.fromisoformat(born)) == expected


def test_aow_ages_are_the_svbs(shared):
    with (shared / "data" / "aow-age-by-birth-date.csv").open(encoding="utf-8") as file:
        rows = list(csv.reader(file))[1:]
    for start, end, years, months, *_rest in rows:
        for day in filter(None, (start, end)):
            assert current_tables().aow_ages.of(date.fromisoformat(day))[0] == 12 * int(years) + int(months)


def test_aow_amounts():
    amounts = AowAmounts()
    assert [amounts.yearly(date(2026, 6, 30), partnered, 0) for partnered in (False, True)] == [20_929.44, 14_378.64]
    assert [amounts.yearly(date(2026, 7, 1), partnered, 0) for partnered in (False, True)] == [21_203.28, 14_570.88]
    assert amounts.yearly(date(2026, 7, 1), False, 5) == pytest.approx(0.9 * 21_203.28)


def test_the_total_follows_the_gap_the_month_and_the_other_pensions():
    others = [{"amount": 1_000, "start_age": 66, "indexed": True}, {"amount": 2_000, "start_age": 68}]
    options = {"age": 60, "participant": {"retirement_age": 65}, "income": {"other_pensions": others}}
    case, outcome = make_case(**options), outcome_in(flat_economy(), "lifecycle", **options)
    gross = finances_of(case, outcome, "gross").income_at(outcome.birthdays)[:4, 0]
    expected = [0, 1_000, 1_000 + 0.75 * 21_203.28, 1_000 + 21_203.28 + 2_000 / 1.02**8]
    np.testing.assert_allclose(gross - outcome.real_pension[:4, 0], expected, atol=0.01)
    in_the_year_of_aow = finances_of(case, outcome, "net").income_at(outcome.birthdays)[2, 0]
    assert in_the_year_of_aow == pytest.approx(gross[2] - sum(tax_by_hand(0, gross[2], 3)), abs=0.01)
    assert "for 27 months" in str(about_the_gap(make_case(**options))[0])


def test_the_switch_leaves_the_replacement_ratio_alone():
    scheme, gross, net_total = (compare(make_case(income={"view": view})) for view in ("scheme", "gross", "net"))
    assert scheme.entries[0].outcome.ratio == net_total.entries[0].outcome.ratio
    assert (scheme.headline_age, gross.headline_age) == (68, 70)
    assert net_total.headline(net_total.entries[0]).p50 < gross.headline(gross.entries[0]).p50


def test_figures_outside_their_dates_give_a_notice():
    assert set(warnings_of(income={"view": "net"})) == {("rules", "valid_until"), ("income", "aow_age"), ("format",)}
    assert not warnings_of(age=40, income={"view": "net"}, valuation_date="2026-12-31", format=3)
