import csv
import json
from datetime import date

import numpy as np
import pytest

import engine
from cli.main import main
from engine.advice.compensation import lost_by_leaving
from engine.advice.transition import premium_value
from engine.analysis.comparison import compare
from engine.case.projection_basis import basis_of
from engine.contracts.mechanisms.conversion import Conversion
from engine.contracts.mechanisms.model_fund import ModelFund
from engine.contracts.mechanisms.population import COHORTS, SERVICE
from engine.contracts.solidarity import PUBLISHED
from engine.life.calendar import Payments
from engine.life.ladder import share_of_the_highest
from tests.helpers import (
    NO_COSTS,
    TYPES,
    case_data,
    flat_economy,
    in_the_file,
    make_case,
    numbers_in,
    outcome_in,
    warnings_of,
    words_in,
)

PERSON = {"birth_date": "1979-06-15", "salary": 64_000, "retirement_age": 68}
STEPS = [[20, 0.08], [40, 0.146], [45, 0.17], [50, 0.198], [55, 0.233], [60, 0.277], [65, 0.315]]
LADDER, FLAT = {"name": "old", "scheme": {"premium_ladder": STEPS}}, {"name": "new", "scheme": {"premium_rate": 0.17}}
FUND = {"name": "old", "type": "ftk", "funding_ratio": 1.2}
SOLIDARY = FLAT | PUBLISHED | {"type": "solidarity", "conversion": {"funding_ratio": 1.1}}


def case_of(*contracts, participant=None, **options):
    return make_case(*contracts, format=2, participant=PERSON | (participant or {}), **{"count": 2_000} | options)


@pytest.mark.parametrize("born", ["1979-06-15", "1961-12-31", "2001-01-01"])
def test_a_premium_value_is_the_sum_over_its_months(born):
    contract = {"scheme": {"premium_ladder": STEPS, "compensation": {"rate": 0.03, "until": "2031-06-30"}}}
    case = case_of(
        contract, participant={"birth_date": born, "career_growth": 0.01}, assumptions={"real_wage_growth": 0.004}
    )
    basis, birth, total = basis_of(case, case.contracts[0], flat_economy(0.03)), date.fromisoformat(born), 0
    years_to_go = (birth.replace(year=birth.year + 68) - date(2027, 1, 1)).days / 365.25
    for month in range(int(12 * years_to_go) + 1):
        time, day = month / 12, date(2027 + month // 12, 1 + month % 12, 1)
        rate = [rate for age, rate in STEPS if age <= day.year - birth.year][-1] + 0.03 * (day <= date(2031, 6, 30))
        base = (64_000 * 1.01**time - 19_172) * (1.02 * 1.004) ** time
        total += (
            rate * base * min(1 / 12, years_to_go - time) * basis.life.own_survival(np.array([time]))[0] / 1.03**time
        )
    assert premium_value(basis) == pytest.approx(total, rel=1e-4)


@pytest.mark.parametrize("kind", TYPES)
def test_a_level_ladder_is_a_flat_premium(kind):
    flat, ladder = compare(case_of(kind, {"type": kind, "scheme": {"premium_ladder": [[18, 0.25]]}}, count=200)).entries
    assert ladder.outcome.first_year.p50 == pytest.approx(flat.outcome.first_year.p50, rel=1e-5)


def test_an_own_premium_goes_before_the_schemes_ladder():
    (own,), (plain,) = (compare(case_of(FLAT, scheme=scheme)).entries for scheme in ({"premium_ladder": STEPS}, {}))
    assert own.outcome.first_year == plain.outcome.first_year


@pytest.mark.parametrize("ratio", [0.9, 1.3])
@pytest.mark.parametrize("kind", ["ftk", "soft_real"])
def test_in_a_fund_the_accrued_pension_is_the_starting_rights(kind, ratio):
    person = {"birth_date": "1959-01-01", "salary": 0, "accrued_pension": 20_000}
    (entry,) = compare(case_of({"type": kind, "funding_ratio": ratio}, participant=person)).entries
    assert entry.outcome.first_year.p50 == pytest.approx(20_000)


def test_beside_a_pot_it_stays_level_and_an_earlier_start_converts_it():
    def pensions(age, contract):
        person = PERSON | {"salary": 0, "accrued_pension": 20_000, "retirement_age": age}
        return outcome_in(
            flat_economy(equity=0.03), contract, format=2, participant=person, assumptions=NO_COSTS
        ).projection.pension

    np.testing.assert_allclose(pensions(68, {"payout": {"type": "variable"}}), 20_000, rtol=1e-5)
    np.testing.assert_allclose(pensions(63, {}), pensions(63, {"conversion": {"funding_ratio": 1}})[1, 0], rtol=0.002)


@pytest.mark.parametrize("years", [1, 10, 30])
@pytest.mark.parametrize("ratio", [0.9, 1.2])
def test_conversion_hands_out_exactly_the_model_funds_assets(ratio, years):
    case = case_of()
    fund = ModelFund.behind(basis_of(case, case.contracts[0]))
    prices, conversion = fund.market.todays_prices(), Conversion(spread_years=years)
    owed, factor = SERVICE[1:, None] * fund.population.pensions()[1:], conversion.factor(ratio, fund.population, prices)
    capitals = np.array([conversion.capital_for(Payments(np.arange(COHORTS), row), prices, factor) for row in owed])
    values = owed @ prices[:COHORTS]
    assert capitals.sum() == pytest.approx(ratio * values.sum(), rel=1e-12)
    young, old = (capitals / values - 1)[[5, 60]]
    assert young == pytest.approx(old) if years == 1 else abs(young) > abs(old)


@pytest.mark.parametrize(
    "contract", [LADDER, FUND, SOLIDARY | {"name": "old", "scheme": {"compensation": {"rate": 0.02}}}]
)
def test_a_scheme_against_itself_gives_0_everywhere(contract):
    case = case_of(contract, contract | {"name": "copy"}, participant={"accrued_pension": 14_000})
    for other in ("old", "copy"):
        found = engine.transition(case, "old", other)
        changes = [found[key] for key in ("gross_effect", "net_effect", "compensation", "split")]
        assert numbers_in(changes) == [0] * 12


@pytest.mark.parametrize("how", ["rate", "lump_sum"])
@pytest.mark.parametrize(("old", "new"), [(LADDER, FLAT), (LADDER, FLAT | {"protection_level": 0.6}), (FUND, SOLIDARY)])
def test_a_solved_compensation_closes_its_gap(old, new, how):
    def move(compensation=None):
        raised = new | {"scheme": new["scheme"] | {"compensation": compensation}}
        return engine.transition(case_of(old, raised, participant={"accrued_pension": 10_000}), "old", "new")

    found = move()
    assert sum(found["split"].values()) == pytest.approx(
        found["new"]["lifetime_real_pension"]["p50"] - found["old"]["lifetime_real_pension"]["p50"]
    )
    premiums, pension = (move({how: found["compensation"][aim][how]}) for aim in ("equal_premiums", "equal_pension"))
    assert found["gross_effect"] < -0.05 and premiums["gross_effect"] == pytest.approx(0, abs=1e-9)
    assert pension["new"]["lifetime_real_pension"]["p50"] == pytest.approx(
        found["old"]["lifetime_real_pension"]["p50"], rel=2e-4
    )
    assert pension["split"]["compensation"] > 0 and pension["compensation"]["equal_pension"]["lump_sum"] == 0


def test_without_costs_a_pot_is_worth_what_goes_in():
    found = engine.transition(
        case_of(LADDER, FLAT | {"conversion": {"capital": 50_000}}, assumptions=NO_COSTS), "old", "new"
    )
    assert found["net_effect"] == pytest.approx(
        50_000 / found["old"]["pension_value"], abs=3 * found["net_effect_error"]
    )
    assert (found["split"]["investment"], found["converted_capital"]) == (pytest.approx(0, abs=0.01), 50_000)


def test_someone_who_gains_gets_nothing_and_the_fiscal_room_is_named():
    gains = engine.transition(case_of(LADDER, FLAT), "new", "old")["compensation"]
    assert numbers_in(gains) == [0] * 6
    high = case_of(
        {"name": "old", "scheme": {"premium_ladder": share_of_the_highest(1)}},
        {"name": "new"},
        transition={"new": "new"},
    )
    answer, compensation = (words_in(in_the_file(high, title)) for title in ("The answer in figures", "Compensation"))
    assert all(words in answer for words in ("less a month", "an extra premium of", "more than the law allows"))
    assert "above the legal limit" in compensation


def test_leaving_at_once_loses_it_all_and_leaving_in_2037_nothing():
    case = case_of(FLAT, FLAT | {"name": "more", "scheme": {"premium_rate": 0.17, "compensation": {"rate": 0.03}}})
    plain, more = compare(case).entries
    whole = premium_value(more.outcome.basis) - premium_value(plain.outcome.basis)
    assert [lost_by_leaving(case, plain, 0.03, years) for years in (0, 10)] == pytest.approx([whole, 0])


@pytest.mark.parametrize(
    ("ladder", "words"),
    [
        ([[30, 0.1], [25, 0.1]], "25 comes after 30"),
        ([[20, 8], [25, 9.3]], "12% is 0.12"),
        ([[20, None]], "an age and a premium"),
    ],
)
def test_a_bad_ladder_is_refused_at_its_field(ladder, words):
    with pytest.raises(engine.InputError, match=rf"scheme\.premium_ladder: .*{words}"):
        case_of(scheme={"premium_ladder": ladder})


@pytest.mark.parametrize(
    ("contract", "field", "words"),
    [
        ({"scheme": {"premium_ladder": STEPS[3:]}}, ("scheme", "premium_ladder"), "starts at 50"),
        ({"scheme": {"premium_ladder": STEPS[1:3] + STEPS[4:]}}, ("scheme", "premium_ladder"), "without a step at 50"),
        (
            {"scheme": {"premium_ladder": [[20, 0.3]]}},
            ("scheme", "premium_ladder"),
            "At age 48 tax law allows a ladder of 28.6%",
        ),
        (
            {"type": "solidarity", "scheme": {"premium_ladder": STEPS[1:]}},
            ("scheme", "premium_ladder"),
            "may not have a ladder",
        ),
        ({"scheme": {"compensation": {"rate": 0.09}}}, ("scheme", "compensation"), "33%"),
        ({"scheme": {"compensation": {"rate": 0.01, "until": "2040-01-01"}}}, ("scheme", "compensation"), "31-12-2036"),
        ({"conversion": {"funding_ratio": 1.2}}, ("conversion",), "nothing to convert"),
        ({"type": "ftk"}, ("accrual_rate",), "give no pension here"),
    ],
)
def test_warnings(contract, field, words):
    warnings = warnings_of(contract, format=2, participant=PERSON | {"past_service_years": 30})
    assert words in warnings["contracts", 0, *field]


def test_the_legal_ladder_and_the_room_for_compensation_get_no_warning():
    schemes = ({"premium_ladder": share_of_the_highest(1)}, {"premium_rate": 0.3, "compensation": {"rate": 0.03}})
    warnings = warnings_of(*({"scheme": scheme} for scheme in schemes), format=2, participant=PERSON)
    assert not [field for field in warnings if field[:1] == ("contracts",)]


@pytest.fixture
def command(tmp_path):
    new = FLAT | {"conversion": {"capital": 1}, "scheme": {"premium_rate": 0.17, "employee_rate": 0.05}}
    (tmp_path / "case.json").write_text(json.dumps(case_data(LADDER, new, format=2, participant=PERSON)))
    rows = "Naam;Geboortedatum;Salaris;Opgebouwd pensioen;Invaarkapitaal\n"
    rows += "A;15-6-1979;64000;5000;\nB;later;1;1;1\nC;1-1-1999;39172;0;700"
    (tmp_path / "staff.csv").write_text(rows)
    return ["transition", str(tmp_path / "case.json"), "--old", "old", "--new", "new"]


def test_the_command_prints_what_the_api_gives(command, capsys):
    assert main([*command, "--json"]) == 0
    assert json.loads(capsys.readouterr().out) == engine.transition(engine.load_case(command[1]), "old", "new")
    assert (main(command), main([*command[:-1], "other"]), main([*command, "-o", "x.csv"])) == (0, 2, 2)


def test_a_staff_gets_a_row_each_and_a_bad_row_is_reported(command, tmp_path, capsys):
    assert main([*command, "--people", str(tmp_path / "staff.csv"), "-o", str(tmp_path / "out.csv"), "--json"]) == 2
    printed = capsys.readouterr()
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
        first, last = csv.DictReader(file)
    own = case_of(LADDER, FLAT | {"conversion": {}}, participant={"accrued_pension": 5_000}, count=200)
    alone = engine.transition(own, "old", "new")
    assert float(first["equal_pension_rate"]) == pytest.approx(alone["compensation"]["equal_pension"]["rate"], abs=1e-6)
    assert (last["name"], last["converted_capital"]) == ("C", "700") and "Row 3" in printed.err
    costs = json.loads(printed.out)["employer_cost"]["2027"]
    assert (costs["old"], costs["new"]) == pytest.approx((0.17 * 44_828 + 0.08 * 20_000, 0.12 * 64_828))
