"""The plan against `by_month`, a plain sum that shares nothing with the product."""

import random

import pytest

import engine
from engine.case.storage import case_from_dict
from tests.calm import alive
from tests.household.by_month import Household, aow_age, grown, moment

A_YEAR = 12
RISKLESS = {"name": "Riskless", "type": "lifecycle", "return_share": [[18, 0]]}
SCHEME = ("premium_rate", "franchise", "survivor_cover")
TOTALS = ("zorgtoeslag", "huurtoeslag", "net", "needs", "savings", "from_savings", "shortfall")


def case_of(household, inflation, wage_growth=0.0, equity_premium=0.04):
    economy = {"model": "constant", "count": 10, "rate": 0.03, "equity_volatility": 0}
    return {
        "format": 3,
        "valuation_date": "2026-01-01",
        "contracts": [RISKLESS],
        "assumptions": {
            "scenarios": economy | {"inflation": inflation, "equity_premium": equity_premium},
            "real_wage_growth": wage_growth,
            "equity_cost": 0.002,
            "fixed_income_cost": 0,
        },
    } | household


def first_pension(case):
    """In the euros of its day. It needs the mortality table, so the comparison of contracts supplies it."""
    person, economy = case["participant"], case["assumptions"]["scenarios"]
    if not person.get("capital") and not case["scheme"]["premium_rate"]:
        return 0
    by_age = engine.compare(case_from_dict(case)).to_dict()["contracts"][0]["real_pension_by_age"]
    age = list(by_age)[3]
    months = moment(person["birth_date"], 12 * int(age)) - moment(case["valuation_date"])
    return by_age[age]["p50"] * grown(economy["inflation"], months)


def pots_of(case):
    """The partner's pot is priced as that of a participant."""
    partner = case.get("partner")
    if not partner:
        return [first_pension(case)]
    own = ("birth_date", "salary", "work", "stop_age", "retirement_age", "capital")
    swapped = case | {
        "participant": {key: partner[key] for key in own if key in partner},
        "partner": {"birth_date": case["participant"]["birth_date"], "salary": 0},
        "scheme": {"premium_rate": 0} | {key: partner[key] for key in SCHEME if key in partner},
        "choices": {"partner_share": partner.get("partner_share", 0)},
        "income": {},
    }
    return [first_pension(case), first_pension(swapped)]


def figures_of(row):
    figures = {key: row[key] for key in TOTALS}
    for index, person in enumerate(row["people"]):
        own = person["gross"] | {"tax": person["income_tax"], "zvw": person["zvw"]}
        figures |= {f"{key} {index}": value for key, value in own.items()}
    return figures


def planned(case, dies=None, on=None):
    years = engine.plan(case_from_dict(case), dies=dies, on=on).to_dict()["years"]
    return {row["year"]: figures_of(row) for row in years}


def with_savings_as_a_flow(rows):
    """The change in savings over each year, since a balance adds up the cents of all years before it."""
    return {
        year: row | {"savings": row["savings"] - rows.get(year - 1, {}).get("savings", 0)} for year, row in rows.items()
    }


def differences(case, dies=None, on=None):
    """The plan's figure and the sum's, for every figure of every year."""
    expected = Household(case, pots_of(case), dies, on).years()
    found = planned(case, dies, on)
    assert list(found) == list(expected)
    found, expected = with_savings_as_a_flow(found), with_savings_as_a_flow(expected)
    return {(year, key): (row[key], expected[year].get(key, 0)) for year, row in found.items() for key in row}


def assert_agrees(case, dies=None, on=None):
    wrong = {key: pair for key, pair in differences(case, dies, on).items() if not abs(pair[0] - pair[1]) <= A_YEAR}
    assert not wrong, f"The plan and the sum differ {len(wrong)} times, first in {list(wrong.items())[:5]}"


def stated(kind, amount, start_age, **keys):
    return {"name": f"{kind} from {start_age}", "kind": kind, "amount": amount, "start_age": start_age} | keys


def bank_lijfrente(capital, start_age, end_age):
    return {"name": "Bank", "kind": "lijfrente", "capital": capital, "start_age": start_age, "end_age": end_age}


NO_POT = {"premium_rate": 0}
HOUSEHOLDS = {
    "a couple that winds down": {
        "participant": {
            "birth_date": "1964-11-01",
            "salary": 68_000,
            "capital": 240_000,
            "work": [[62.5, 0.8], [63.5, 0.6]],
            "stop_age": 64.5,
            "retirement_age": 66,
        },
        "scheme": {"premium_rate": 0.25, "employee_rate": 0.06, "survivor_cover": 0.3},
        "choices": {"partner_share": 0.7},
        "partner": {
            "birth_date": "1966-06-01",
            "salary": 31_000,
            "work": [[62, 0.5]],
            "stop_age": 64,
            "capital": 60_000,
            "premium_rate": 0.2,
            "employee_rate": 0.05,
            "return_share": [[18, 0]],
            "partner_share": 0.5,
            "survivor_cover": 0.25,
            "other_pensions": [stated("pension", 4_000, 68, indexed=True, partner_share=0.7)],
        },
        "income": {
            "needs": 46_000,
            "extra_needs": [
                {"name": "Mortgage", "amount": 9_000, "until": "2033-05-01"},
                {"name": "Less travel", "amount": -4_000, "start": "2045-01-01"},
            ],
            "savings": 70_000,
            "invested": 110_000,
            "savings_floor": 15_000,
            "home": {"value": 480_000, "interest": 6_000, "until": "2033-05-01"},
            "other_pensions": [
                stated("rvu", 28_000, 64.25, end_age=67.25),
                stated("pension", 7_000, 67, partner_share=0.7, partner_cover=3_000),
                bank_lijfrente(80_000, 67.25, 77.25),
            ],
        },
    },
    "a tenant with a small pension": {
        "valuation_date": "2026-09-16",
        "participant": {"birth_date": "1962-03-20", "salary": 27_000, "capital": 45_000, "retirement_age": 66},
        "scheme": {"premium_rate": 0.2, "employee_rate": 0.04},
        "income": {"needs": 27_500, "savings": 42_000, "allowances": True, "rent": 8_700, "uninsured_years": 4},
    },
    "one earner, and a partner born before 1963": {
        "valuation_date": "2026-07-01",
        "participant": {"birth_date": "1963-08-01", "salary": 44_000},
        "scheme": NO_POT,
        "partner": {"birth_date": "1962-12-01", "salary": 0},
        "income": {
            "needs": 41_000,
            "savings": 70_000,
            "save_surplus": True,
            "allowances": True,
            "rent": 9_600,
            "other_pensions": [stated("pension", 14_000, 67.25, partner_share=0.7, partner_cover=9_000)],
        },
    },
    "a high earner with a dear home": {
        "participant": {"birth_date": "1966-02-01", "salary": 160_000, "retirement_age": 63},
        "scheme": NO_POT,
        "partner": {"birth_date": "1970-09-01", "salary": 22_000, "stop_age": 60, "anw_until": 62},
        "income": {
            "needs": 85_000,
            "savings": 150_000,
            "invested": 600_000,
            "home": {"value": 1_500_000, "interest": 21_000, "until": "2031-01-01"},
            "other_pensions": [
                stated("pension", 70_000, 63, partner_share=0.7, partner_cover=40_000),
                stated("salary", 30_000, 63, end_age=69, indexed=True),
                stated("lijfrente", 12_000, 68, end_age=78),
                stated("pension", 3_000, 65, untaxed=True),
            ],
        },
    },
    "a pensioner with a far younger partner": {
        "valuation_date": "2026-04-01",
        "participant": {"birth_date": "1944-05-01", "salary": 0},
        "scheme": NO_POT,
        "partner": {"birth_date": "1968-10-01", "salary": 18_000, "anw_until": 67},
        "income": {
            "needs": 44_000,
            "savings": 190_000,
            "allowances": True,
            "home": {"value": 350_000, "interest": 0},
            "other_pensions": [stated("pension", 16_000, 65, indexed=True, partner_share=0.7)],
        },
    },
}
COUPLES = [name for name, household in HOUSEHOLDS.items() if "partner" in household]


def drawn_person(draw, born):
    birth_date = f"{born}-{draw.randint(1, 12):02}-{draw.choice([1, draw.randint(2, 28)]):02}"
    aow, age = aow_age(birth_date), 2027 - born
    if age >= 64:
        pension = stated("pension", draw.randrange(2_000, 40_000), 62, indexed=draw.random() < 0.5, partner_share=0.7)
        return {"birth_date": birth_date, "salary": 0, "retirement_age": 62}, [pension]
    stop = draw.randint(12 * max(age, 60) + 2, 12 * 67) / 12
    person = {"birth_date": birth_date, "salary": draw.randrange(8_000, draw.choice([40_000, 120_000]))}
    person |= {"stop_age": stop, "retirement_age": draw.choice([stop, aow, 69])}
    if draw.random() < 0.5:
        person["work"] = [[max(age, stop - 3), draw.choice([0.4, 0.6, 0.8])]]
    others = [
        stated("pension", draw.randrange(30_000), draw.choice([65, 68]), partner_share=0.7, partner_cover=5_000),
        stated("pension", draw.randrange(12_000), 66.5, indexed=True, partner_share=0.5),
        stated("rvu", draw.randrange(10_000, 28_000), aow - 3, end_age=aow),
        stated("salary", draw.randrange(15_000), stop, end_age=70, indexed=True),
        stated("lijfrente", draw.randrange(9_000), 69, end_age=79),
        bank_lijfrente(draw.randrange(10_000, 120_000), 69, draw.choice([74, 89])),
    ]
    return person, [other for other in others if draw.random() < 0.4]


def drawn(seed):
    """A case, who dies and when."""
    draw = random.Random(seed)
    participant, others = drawn_person(draw, draw.randint(1955, 1972))
    income = {
        "other_pensions": others,
        "uninsured_years": draw.choice([0, 0, 12]),
        "needs": draw.randrange(20_000, 55_000),
        "extra_needs": [{"name": "Step", "amount": draw.randrange(-5_000, 9_000), "start": "2031-03-15"}],
        "savings": draw.randrange(draw.choice([50_000, 200_000])),
        "invested": draw.choice([0, draw.randrange(200_000)]),
        "savings_floor": draw.choice([0, 10_000]),
        "save_surplus": draw.random() < 0.3,
        "allowances": draw.random() < 0.7,
    }
    if draw.random() < 0.5:
        income["rent"] = draw.randrange(5_000, 14_000)
    else:
        until = f"{draw.randint(2027, 2045)}-{draw.randint(1, 12):02}-01"
        income["home"] = {"value": draw.randrange(200_000, 900_000), "interest": draw.randrange(12_000), "until": until}
    household = {"participant": participant, "scheme": NO_POT, "income": income}
    household["valuation_date"] = f"2026-{draw.randint(1, 12):02}-{draw.choice([1, 17]):02}"
    dies = on = None
    if draw.random() < 0.75:
        partner, others = drawn_person(draw, draw.randint(1950, 1975))
        household["partner"] = partner | {"other_pensions": others, "anw_until": draw.choice([None, 66])}
        if draw.random() < 0.6:
            dies = draw.choice(["participant", "partner"])
            on = f"{draw.randint(2027, 2045)}-{draw.randint(1, 12):02}-{draw.randint(1, 28):02}"
    economy = draw.choice([0, 0.02]), draw.choice([0, 0.005]), draw.choice([0, 0.04])
    return case_of(household, *economy), dies, on


@pytest.mark.parametrize("inflation", [0, 0.02])
@pytest.mark.parametrize("name", HOUSEHOLDS)
def test_a_household_agrees_within_a_euro_a_month(name, inflation):
    assert_agrees(case_of(HOUSEHOLDS[name], inflation))


@pytest.mark.parametrize(("on", "inflation"), [("2028-03-10", 0), ("2040-12-31", 0.02)])
@pytest.mark.parametrize("dies", ["participant", "partner"])
@pytest.mark.parametrize("name", COUPLES)
def test_a_survivor_agrees_within_a_euro_a_month(name, dies, on, inflation):
    assert_agrees(case_of(HOUSEHOLDS[name], inflation), dies, on)


@pytest.mark.parametrize("seed", range(40))
def test_a_drawn_household_agrees_within_a_euro_a_month(seed):
    assert_agrees(*drawn(seed))


@pytest.mark.parametrize("inflation", [0, 0.02])
def test_a_pot_gets_premiums_by_working_time_and_grows_on_after_work_ends(inflation):
    """Within the 0.2% that the docs give for a first pension."""
    participant = {"birth_date": "1966-01-01", "salary": 90_000, "capital": 20_000, "retirement_age": 68}
    participant |= {"work": [[62, 0.8], [63.5, 0.4]], "stop_age": 65.25}
    case = case_of({"participant": participant, "scheme": {"premium_rate": 0.3}, "income": {}}, inflation)
    by_hand = Household(case).people[0].pension_from_pot(inflation, lambda years: alive([60 + years], 1966, 60)[0])
    assert planned(case)[2036]["pension 0"] == pytest.approx(by_hand, rel=0.002)


@pytest.mark.parametrize("inflation", [0, 0.02])
def test_a_lump_sum_costs_what_the_same_amount_of_pension_would(inflation):
    tenant = HOUSEHOLDS["a tenant with a small pension"]
    participant = tenant["participant"] | {"birth_date": "1962-03-01", "retirement_age": 68, "capital": 150_000}
    case = case_of(tenant | {"participant": participant, "choices": {"lump_sum": 0.1}}, inflation)
    real = engine.compare(case_from_dict(case)).to_dict()["contracts"][0]["lump_sum"]["p50"]
    amount = real * Household(case).prices(2030)
    in_one_month = [stated("pension", 12 * amount, 68, end_age=68 + 1 / 12)]
    expected = Household(case | {"income": case["income"] | {"other_pensions": in_one_month}}, pots_of(case)).years()
    found, keys = planned(case)[2030], ("pension 0", "tax 0", "zvw 0", "zorgtoeslag", "huurtoeslag", "net")
    assert [found[key] for key in keys] == pytest.approx([expected[2030][key] for key in keys], abs=A_YEAR)


def test_someone_who_dies_before_their_aow_date_is_taxed_as_below_aow_age():
    participant = {"birth_date": "1961-07-01", "salary": 90_000}  # AOW from 1 October 2028
    partner = {"birth_date": "1966-01-01", "salary": 30_000}
    household = {"participant": participant, "partner": partner, "scheme": NO_POT, "income": {"needs": 40_000}}
    assert_agrees(case_of(household, 0), "participant", "2028-06-15")


@pytest.mark.parametrize("birth_date", ["1964-03-01", "1962-03-01"], ids=["one leap day", "two leap days"])
def test_a_bank_lijfrente_pays_out_its_whole_capital(birth_date):
    income = {"needs": 40_000, "other_pensions": [bank_lijfrente(250_000, 69, 74)]}
    participant = {"birth_date": birth_date, "salary": 50_000}
    assert_agrees(case_of({"participant": participant, "scheme": NO_POT, "income": income}, 0))


def stopping_at(case, age):
    return case | {"participant": case["participant"] | {"stop_age": age}}


@pytest.mark.parametrize("inflation", [0, 0.02])
def test_the_earliest_stop_is_the_first_month_that_is_enough(inflation):
    household = HOUSEHOLDS["one earner, and a partner born before 1963"]
    case = stopping_at(case_of(household | {"income": household["income"] | {"needs": 36_000}}, inflation), 64)
    plan = engine.plan(case_from_dict(case)).to_dict()
    months = round(moment(plan["earliest_stop"]) - moment(case["participant"]["birth_date"]))
    assert [Household(stopping_at(case, age / 12)).is_enough() for age in (months - 1, months)] == [False, True]
    assert plan["verdict"] == ("yes" if Household(case).is_enough() else "no")


def test_someone_who_works_on_beside_their_pension_and_has_enough_gets_an_earliest_stop():
    participant = {"birth_date": "1965-01-01", "salary": 20_000, "capital": 500_000, "retirement_age": 62}
    income = {"needs": 33_000, "savings": 20_000}
    case = stopping_at(case_of({"participant": participant, "scheme": NO_POT, "income": income}, 0), 67)
    plan = engine.plan(case_from_dict(case)).to_dict()
    assert Household(case, pots_of(case)).is_enough() and plan["verdict"] == "yes"
    assert plan["earliest_stop"] is not None and plan["earliest_stop"] <= "2032-01-01"
