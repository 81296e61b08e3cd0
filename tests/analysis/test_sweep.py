"""Protection levels, any other input along a range, and the chance that one contract pays more."""

import json

import numpy as np
import pytest

import engine
from cli.main import main
from engine.analysis.comparison import compare
from engine.analysis.protection_levels import better_levels, levels_are_known
from engine.analysis.sweep import steps_along
from engine.base.exhibits import Table
from engine.case.numbers import evenly_spaced, number_called, numbers_of, usual_range, with_value
from engine.exhibits.details import in_plain_words
from engine.exhibits.distribution import distribution
from engine.exhibits.protection import better_level_offers
from engine.exhibits.sweep import vary
from engine.report.contents import report
from tests.helpers import TYPES, fault, flat_economy, make_case, messages, outcome_in, taken_over, words_in, write_case

LEVEL = ("contracts", 1, "protection_level")


def test_the_opening_example_is_not_beaten_and_helps_in_bad_weather():
    comparison = compare(engine.example_case())
    assert not levels_are_known(comparison)
    assert better_levels(comparison) == []
    assert levels_are_known(compare(taken_over(engine.example_case(), {LEVEL: 0.5})))
    assert comparison.entries[1].outcome.ratio.p5 > 1.2 * comparison.entries[0].outcome.ratio.p5


def test_r3_a_beaten_level_names_the_better_one():
    case = taken_over(engine.example_case(), {LEVEL: 0.6})
    comparison, said = compare(case), "Protection at 75% gives more than at 60%"
    (offer,) = better_level_offers(comparison)
    better = compare(taken_over(case, offer.changes))
    assert (
        np.array(better.entries[1].outcome.ratio.percentiles) > comparison.entries[1].outcome.ratio.percentiles
    ).all()
    assert better_levels(better) == []
    assert said in messages(engine.compare(case).to_dict())["contracts[1].protection_level"]
    content = report(comparison)
    assert said in words_in(content.appendix)
    assert said in words_in(content.tables[-1])
    assert "Protected lifecycle: replacement ratio by protection level" in words_in(content.appendix)


def test_r3_a_protected_contract_is_described_by_its_expected_share():
    comparison = compare(taken_over(engine.example_case(), {LEVEL: 0.6}))
    free, protected = map(words_in, in_plain_words(comparison.case, comparison.entries[:2]))
    assert "By your retirement that is 50%" in free
    assert comparison.entries[1].outcome.return_share_fan[1, 41] == pytest.approx(0.24, abs=0.02)
    assert any(f"that is expected to be {share}%" in protected for share in (23, 24, 25))


def test_no_protection_can_be_the_better_level():
    economy = {"scenarios": {"model": "constant", "count": 200, "equity_volatility": 0.01}}
    terms = {"protection_level": 0.5, "never_above_age_path": True}
    (offer,) = better_level_offers(compare(make_case(terms, assumptions=economy)))
    assert offer.changes == {("contracts", 0, "protection_level"): None}


@pytest.mark.parametrize("options", [{}, {"format": 3, "participant": {"retirement_age": 67.25}}])
def test_counting_on_the_economys_own_inflation_changes_nothing(options):
    usual, same, higher = (
        outcome_in(flat_economy(), {"protection_level": 0.6, "protection_inflation": rate}, **options)
        for rate in (None, 0.02, 0.03)
    )
    np.testing.assert_allclose(same.projection.return_share, usual.projection.return_share, atol=1e-4)
    assert np.abs(higher.projection.return_share - usual.projection.return_share).max() > 0.1


def test_the_rule_counts_on_the_given_inflation():
    terms = {"protection_level": 0.2, "protection_inflation": 0.05}
    outcome = outcome_in(
        flat_economy(), terms, age=66, participant={"capital": 300_000}, assumptions={"fixed_income_cost": 0}
    )
    means = 300_000 + 0.25 * 25_828 * (1 + outcome.life.survival[1] * 1.05 / 1.03)
    ratio = means / outcome.basis.annuity()[0, 0] / (25_828 * 1.05**2)
    assert outcome.projection.return_share[0, 0] == pytest.approx(1 - 0.2 / ratio, rel=1e-5)


def test_the_chance_of_ending_below_the_unprotected_bad_weather():
    result = engine.sweep(make_case(count=2_000), "contract 0", [0.6])
    free, protected = (result.real_pensions(item["name"])[0] for item in result.to_dict()["contracts"])
    expected = [0.05, np.mean(protected < np.percentile(free, 5))]
    assert [item["chance_below_unprotected"] for item in result.to_dict()["contracts"]] == pytest.approx(
        expected, abs=6e-4
    )


@pytest.mark.parametrize(
    ("kind", "key", "path", "values"),
    [
        ("lifecycle", "participant.retirement_age", ("participant", "retirement_age"), (65.5, 70)),
        ("lifecycle", "return_share[1][1]", ("contracts", 0, "return_share", 1, 1), (0.1, 0.9)),
        (
            "lifecycle",
            "assumptions.scenarios.equity_return",
            ("assumptions", "scenarios", "equity_return"),
            (0.03, 0.06),
        ),
        ("lifecycle", "contract.scheme.premium_rate", ("contracts", 0, "scheme", "premium_rate"), (0.1, 0.2)),
        ("escalating_guarantee", "expected_return", ("contracts", 0, "expected_return"), (0.03, 0.08)),
        ("flexible_real", "smoothing_years", ("contracts", 0, "smoothing_years"), (1, 5)),
        ("ftk", "ladder[1]", ("contracts", 0, "ladder", 1), (1.2, 1.5)),
        ("solidarity", "payout.smoothing_years", ("contracts", 0, "payout", "smoothing_years"), (1, 5)),
    ],
)
def test_each_step_is_the_case_with_that_value(kind, key, path, values):
    case = make_case(kind, "lifecycle", age=50, format=3, income={"view": "net"})
    swept = engine.sweep(case, "contract 0", values, vary=key).to_dict()
    assert (swept["varied"], [item["value"] for item in swept["contracts"]]) == (key, list(values))
    number = number_called(case, 0, key)
    for at, value in enumerate(values):
        comparison = compare(taken_over(case, {path: value}))
        outcome = comparison.entries[0].outcome
        assert swept["contracts"][at]["replacement_ratio"]["p5"] == outcome.ratio.p5
        direct = {
            "ratio": outcome.ratio,
            "euros": comparison.headline(comparison.entries[0]),
            "lifetime": outcome.lifetime_pension,
        }
        for measure, expected in direct.items():
            found = steps_along(case, 0, number, values, measure)[at].spread
            assert found.percentiles == pytest.approx(expected.percentiles, rel=1e-5)


def test_a_quote_stays_with_its_age_while_the_age_is_varied():
    case = fault("quote-equal-value")
    later = engine.sweep(case, case.contracts[0].name, [case.retirement_age + 1], vary="participant.retirement_age")
    own = engine.compare(case).to_dict()["contracts"][0]
    assert later.to_dict()["contracts"][0]["quote_worth"] == pytest.approx(own["quote_worth"])


@pytest.mark.parametrize("kind", TYPES)
def test_every_number_has_its_own_key_and_a_range_with_allowed_values(kind):
    case = make_case(kind, format=3, income={"other_pensions": [{"name": "Old", "amount": 1200}]})
    numbers = numbers_of(case, 0)
    assert len({number.key for number in numbers}) == len({str(number.label) for number in numbers}) == len(numbers)
    for number in numbers:
        allowed = 0
        for value in evenly_spaced(case, number, *usual_range(case, number), 3):
            try:
                allowed += with_value(case, number, value) is not None
            except engine.InputError:
                continue
        assert allowed, number.key


def test_the_page_names_what_it_leaves_out_and_what_has_no_effect():
    comparison = compare(make_case("solidarity"))
    page = vary(comparison, 0, number_called(comparison.case, 0, "reserve"), [0.0, 0.1, 0.2], "ratio")
    assert "Left out: 20%. The reserve cannot start above its maximum" in words_in(page)
    assert [len(item.rows) for item in page if isinstance(item, Table)] == [2]
    page = vary(comparison, 0, number_called(comparison.case, 0, "scheme.survivor_cover"), [0.0, 0.3], "ratio")
    assert "does not change this measure" in words_in(page)


def test_the_command_varies_along_a_range(tmp_path, capsys):
    command = [
        "sweep",
        str(write_case(tmp_path / "case.json")),
        "--contract",
        "contract 0",
        "--vary",
        "scheme.premium_rate",
    ]
    assert main([*command, "--range", "0.1", "0.3", "--steps", "3", "--json"]) == 0
    medians = [item["replacement_ratio"]["p50"] for item in json.loads(capsys.readouterr().out)["contracts"]]
    assert medians == pytest.approx([medians[0] * times for times in (1, 2, 3)], rel=1e-5)
    assert main([*command, "--values", "0.2"]) == 0
    assert f"{100 * medians[1]:.1f}%" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["--vary", "salary"], "participant.salary"),
        (["--vary", "scheme.premium_rate", "--values", "25"], "scheme.premium_rate: 25.0 is not between 0 and 1"),
        (["--vary", "scheme.premium_rate", "--values", "a,b"], "--values: Give up to 100 numbers"),
        (["--vary", "scheme.premium_rate", "--range", "0.1", "x"], "--range: Give two numbers"),
        (["--vary", "scheme.premium_rate", "--steps", "1"], "--steps: Give 2 to 100"),
        (["--range", "0.1", "0.2"], "Say which number to vary"),
    ],
)
def test_a_wrong_sweep_is_refused_with_the_mend(options, said, tmp_path, capsys):
    assert main(["sweep", str(write_case(tmp_path / "case.json")), "--contract", "contract 0", *options]) == 2
    assert said in capsys.readouterr().err


@pytest.mark.parametrize("tail", [0.05, 0.1, 0.25])
def test_the_band_and_the_chance_that_one_contract_pays_more(tail):
    comparison = compare(make_case("lifecycle", "lifecycle", {"scheme": {"premium_rate": 0.3}}, "flexible_real"))
    chart, table = distribution(comparison, tail=tail)
    own, *_rest, other = (entry.outcome for entry in comparison.entries)
    band = np.quantile(own.ratios, [tail, 0.5, 1 - tail])
    assert [cell.value for cell in table.rows[0].cells[:3]] == pytest.approx(band, rel=1e-5)
    assert chart.lines[0].dots[0] == pytest.approx(band, rel=1e-5)
    chances = [[cell.value for cell in row.cells[3:]] for row in table.rows]
    assert chances[0][:3] == [None, 0, 0]
    assert chances[2][0] == 1
    assert chances[0][3] == np.mean(own.first_pension > other.first_pension) == pytest.approx(1 - chances[3][0])
    lifetime = distribution(comparison, "lifetime")[1].rows[0].cells[-1].value
    assert lifetime == np.mean(own.lifetime_pensions > other.lifetime_pensions) < chances[0][3]
