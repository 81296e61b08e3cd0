"""Each figure that a source paper prints, against the paper's case. The printed values are typed from the papers."""

from functools import cache

import numpy as np
import pytest

import engine
from engine.analysis.comparison import compare
from engine.analysis.protection_levels import best_level, by_level
from engine.base.exhibits import Chart, Table
from engine.base.memo import Memo
from engine.contracts.surplus_rule import SurplusRule
from engine.exhibits.papers import nijman
from engine.exhibits.papers.catalogue import PAPER_CASES, paper_case, paper_page
from engine.exhibits.papers.recovery_plans import plan_with
from tests.helpers import taken_over, words_in


@cache
def page_of(key):
    with Memo().active():
        return paper_page(compare(paper_case(key)))


def cells(page, label):
    (found,) = [
        row.cells for table in page if isinstance(table, Table) for row in table.rows if str(row.label) == label
    ]
    return found


def percent(page, label):
    return [100 * cell.value for cell in cells(page, label)]


def chart(page, start):
    return next(item for item in page if isinstance(item, Chart) and str(item.title).startswith(start))


LEE = {
    ("lee_25", "No protection"): (53.0, 141.7, 395.5, 173.6, 37.4),
    ("lee_25", "120%"): (53.0, 135.3, 242.1, 138.8, 39.2),
    ("lee_25", "100%"): (53.0, 121.5, 235.0, 131.3, 43.6),
    ("lee_25", "80%"): (56.3, 108.8, 227.1, 123.1, 51.8),
    ("lee_25", "60%"): (64.1, 97.9, 216.0, 115.1, 65.5),
    ("lee_25", "40%"): (50.5, 93.7, 235.4, 111.7, 53.8),
    ("lee_45", "No protection"): (47.9, 97.0, 183.5, 104.7, 49.4),
    ("lee_45", "80%"): (48.4, 90.4, 131.4, 90.8, 53.5),
    ("lee_45", "60%"): (57.3, 78.9, 126.0, 83.5, 72.7),
    ("lee_45", "40%"): (50.3, 82.1, 155.3, 90.1, 61.3),
}


@pytest.mark.parametrize(("key", "level"), LEE)
def test_lee_tables_1_and_2(key, level):
    printed, ours = LEE[key, level], percent(page_of(key), f"{level}: ours")
    assert percent(page_of(key), f"{level}: the paper") == pytest.approx(printed)
    assert ours[:4] == pytest.approx(printed[:4], rel=0.05 if level == "No protection" else 0.13)
    assert ours[4] == pytest.approx(printed[4], rel=0.13)


@pytest.mark.parametrize(("key", "printed"), [("lee_25", 2.2), ("lee_45", 2.7)])
def test_lee_protection_at_60_is_best_and_passes_the_papers_test(key, printed):
    page = page_of(key)
    assert percent(page, "No protection") == pytest.approx([5, 5], abs=0.02)
    assert percent(page, "60%")[0] == pytest.approx(printed)
    assert percent(page, "60%")[1] < 3
    bad_weather = {level: percent(page, f"{level}: ours")[0] for case, level in LEE if case == key}
    assert max(bad_weather, key=bad_weather.get) == "60%"
    assert percent(page, "40%: ours")[4] < percent(page, "60%: ours")[4]


def test_lee_best_level_depends_on_the_inflation_counted_on():
    entry = compare(paper_case("lee_25")).entries[1]
    contract = entry.contract.changed(protection_inflation=None)
    assert best_level(by_level(contract, entry.outcome.basis, (1.2, 1, 0.8, 0.6, 0.4))).level == 0.8
    assert "the best of these levels is 80%" in words_in(page_of("lee_25"))


def test_lee_figures_2_and_3_are_densities_with_the_tables_percentiles():
    for line, level in zip(chart(page_of("lee_25"), "Figures 2").lines, ("No protection", "60%"), strict=True):
        assert np.trapezoid(line.y, line.x) == pytest.approx(line.readout[-1], abs=0.01)
        assert 100 * line.dots[0] == pytest.approx(percent(page_of("lee_25"), f"{level}: ours")[:3], rel=1e-5)


@pytest.mark.parametrize(("now", "then", "low", "high"), [(55, 65, 68, 132), (65, 85, 52, 143), (55, 85, 38, 162)])
def test_nijman_bands(now, then, low, high):
    page = page_of("nijman")
    theirs, ours = cells(page, f"Purchasing power at {then} of someone who is {now}, in 8 of 10 futures")
    assert str(theirs) == f"{low}% to {high}%"
    assert 100 * (ours.values["high"] - ours.values["low"]) == pytest.approx(high - low, abs=12)
    band = chart(page, f"Figure 2: purchasing power of the rights of someone who is {now}").lines[0].band
    assert [edge[then - 65] for edge in band] == pytest.approx([ours.values["low"], ours.values["high"]])


def test_nijman_figures_in_the_text():
    page = page_of("nijman")
    assert percent(page, "The one flat rate that gives the liabilities") == pytest.approx([3.4, 3.4], abs=0.2)
    assert cells(page, "Chance of more than a nominal guarantee, after 20 years")[1].value > 0.8
    assert cells(page, "Starting ratio when discounting 1.0% too high")[1].value == pytest.approx(1.15, abs=0.02)


def test_nijman_figure_1_is_equation_1():
    lines, real = chart(page_of("nijman"), "Figure 1").lines, np.log(1.04 / 1.02)
    for line, (share, smoothing) in zip(lines, [(0.5, 0.8), (0.5, 0.9), (0.25, 0.8)], strict=False):
        exposed = 1 - smoothing * (1 - smoothing**line.x) / (line.x * (1 - smoothing))
        np.testing.assert_allclose(line.y, real + share * 0.04 * exposed, atol=1e-6)


def test_nijman_without_smoothing_the_flat_rate_is_the_expected_return():
    entry = compare(paper_case("nijman")).entries[0]
    rate = nijman.flat_rate(entry.contract.changed(smoothing=0.0), entry.outcome.basis)
    assert rate == pytest.approx(np.log(1.04 / 1.02) + 0.02, abs=1e-5)


def test_nijman_figure_3_the_old_gain_and_the_young_lose():
    old, _middle, young, ratio = chart(page_of("nijman"), "Figure 3").lines
    assert old.y[10] > young.y[0] > young.y[-1]
    assert old.y[10] > 1.05 > young.y[-1]
    assert ratio.y[0] > 1.1 > ratio.y[5]
    gains = chart(page_of("nijman"), "Who gains").lines[0]
    assert gains.y[0] < 0 < gains.y[-1]


def test_van_ewijk_workers_and_pensioners_share_a_shock_equally():
    pay, pension = (line.y for line in chart(page_of("van_ewijk"), "How a fall").lines)
    rule, premium = SurplusRule(name="-"), 0.04 / 1.04
    invested = 0.15 * (1 - rule.pull) + rule.inflow
    assert pay[1] == pytest.approx(-0.5 * invested * (0.3 + premium), rel=0.01)
    np.testing.assert_allclose(pay, pension, atol=1e-7)
    assert pay[0] == 0 > pay[-1] > pay[1]


def test_van_ewijk_three_rules():
    equity, premium, bonus = chart(page_of("van_ewijk"), "The three rules").lines
    np.testing.assert_allclose(equity.y * (1 + equity.x), equity.x)
    np.testing.assert_allclose(premium.y, 0.25 + 0.05 - 0.5 * premium.x)
    np.testing.assert_allclose(bonus.y, 0.5 * bonus.x)


def test_van_ewijk_directions_hold_except_that_of_the_misprinted_formula():
    (table,) = [item for item in page_of("van_ewijk") if isinstance(item, Table)]
    differing = [str(row.label) for row in table.rows if not str(row.cells[1]).startswith(str(row.cells[0]))]
    assert differing == [f"A higher catch-up premium: the {what}" for what in ("mean", "standard deviation")]


def test_van_bilsen_guarantees_never_fall_and_all_five_stand_side_by_side():
    page = page_of("van_bilsen")
    for form in ("smoothed", "direct"):
        assert percent(page, f"Escalating ({form}): chance that the guarantee falls") == [0, 0]
    assert len(cells(page, "Purchasing power left after 20 years")) == 5


PLANS = {
    ("committee_2013", "New parameters"): (5.4, 121.8, 130.6),
    ("committee_2013", "Old parameters"): (5.9, 126.5, 132.1),
    ("committee_2013", "Old parameters, bonds on the forwards"): (5.2, 119.9, 127.4),
    ("committee_2009", "New parameters"): (6.0, 120.8, 125.9),
}


def assert_follows(ours, printed):
    """Returns are compared as the report prints them, with one decimal."""
    assert round(ours[0], 1) == pytest.approx(printed[0], abs=0.1 + 1e-9)
    assert ours[1] == pytest.approx(printed[1], abs=2.5)
    assert ours[2] == pytest.approx(printed[2], abs=4)


@pytest.mark.parametrize(("key", "plan"), PLANS)
def test_committee_recovery_plans(key, plan):
    assert percent(page_of(key), f"{plan}: the paper") == pytest.approx(PLANS[key, plan])
    assert_follows(percent(page_of(key), f"{plan}: ours"), PLANS[key, plan])


def test_committee_plan_with_a_rate_risk_premium_is_met_at_the_hedge_that_its_table_shows():
    """Its first year has a loss of 1.3 points on the liabilities and a gain of 0.4 on the bonds."""
    case, printed = paper_case("committee_2013"), (5.4, 117.5, 123.2)
    plan = plan_with(case, case.contracts[0].changed(rate_hedge=0.4 / 1.3), {"rate_risk_premium": 0.0165})
    mean_return = np.prod([1 + year.investment_return for year in plan]) ** (1 / 15) - 1
    assert_follows([100 * mean_return, 100 * plan[4].end, 100 * plan[14].end], printed)
    as_stated = percent(page_of("committee_2013"), "New, with a rate risk premium: ours")
    assert as_stated[1] == pytest.approx(printed[1], abs=2.5)
    assert as_stated[2] < percent(page_of("committee_2013"), "New parameters: ours")[2]


def test_committee_table_5_1():
    page = page_of("committee_2013")
    assert percent(page, "Indexation for workers, in all") == pytest.approx([3.4, 3.4], abs=0.2)
    assert percent(page, "Pension result against wages") == pytest.approx([94, 94], abs=1.5)
    assert percent(page, "Pension result against prices") == pytest.approx([95, 95], abs=0.5)


@pytest.mark.parametrize(
    ("label", "printed", "allowed"),
    [
        ("Start of factor 1", 2.09, 0.4),
        ("Start of factor 2", 1.01, 0.4),
        ("Price of risk 1", 0.74, 0.05),
        ("Price of risk 2", -0.46, 0.05),
    ],
)
def test_committee_table_j1(label, printed, allowed):
    theirs, ours = cells(page_of("committee_test"), label)
    assert theirs.value == printed
    assert ours.value == pytest.approx(printed, abs=allowed)


def test_committee_table_h2():
    table = [item for item in page_of("committee_test") if isinstance(item, Table)][-1]
    *directions, (_claim, by_count) = (row.cells for row in table.rows)
    assert [str(ours).split(":")[0] for _theirs, ours in directions] == ["lower", "higher", "higher", "lower"]
    assert by_count.values["before"].value == pytest.approx(by_count.values["after"].value, abs=0.01)


@pytest.mark.parametrize("key", PAPER_CASES)
def test_a_papers_case_is_an_ordinary_case(key, tmp_path):
    case, words = paper_case(key), words_in(page_of(key))
    assert PAPER_CASES[key].publication.authors in words
    assert "fitted" in words.lower() or "our choice" in words
    assert "has been changed" not in words
    engine.save_case(case, tmp_path / "case.json")
    assert "has been changed" not in words_in(paper_page(compare(engine.load_case(tmp_path / "case.json"))))
    assert not [item for item in compare(case).warnings if item.field[:1] in (("valuation_date",), ("scheme",))]


SMALL = {("assumptions", "scenarios", "count"): 200}


@pytest.mark.parametrize("key", PAPER_CASES)
@pytest.mark.parametrize(
    "changes",
    [
        {("contracts",): [{"name": "Other", "type": "solidarity"}]},
        {("assumptions", "scenarios"): {"model": "deterministic"}, ("scheme", "premium_rate"): 0.0},
        {("assumptions", "scenarios"): {"model": "constant", "count": 200, "equity_volatility": 0.0}},
        {
            ("participant", "birth_date"): "1930-05-17",
            ("participant", "salary"): 0,
            ("assumptions", "timing"): "months",
        },
    ],
)
def test_a_changed_case_says_so_and_still_has_a_page(key, changes):
    assert "has been changed" in words_in(paper_page(compare(taken_over(paper_case(key), SMALL | changes))))


def test_our_figures_follow_the_case():
    case = taken_over(paper_case("lee_25"), {("scheme", "premium_rate"): 0.14})
    halved = percent(paper_page(compare(case)), "No protection: ours")
    assert halved[:4] == pytest.approx(
        [ours / 2 for ours in percent(page_of("lee_25"), "No protection: ours")[:4]], rel=1e-5
    )
