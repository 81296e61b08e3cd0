from datetime import date

import numpy as np
import pytest

import engine
from engine.base.errors import InputError
from engine.case.economies import Cp2022Economy
from engine.files.economy.zero_curve import read_curves
from tests.files import samples
from tests.helpers import FAULTS, words_in

POINTS = ((1, 0.021), (10, 0.025), (30, 0.024))


@pytest.mark.parametrize(
    "text",
    [
        "1,0.021\n10,0.025\n30,0.024",
        "rate,maturity,remark\n0.024,30,checked\n0.025,10,\n0.021,1,\nSource: a bank",
        "Rentetermijnstructuur\n\nLooptijd;Rente\n1 jaar;2,1\n10 jaar;2,5\n30 jaar;2,4",
        "years\trate\n1\t2.1%\n\n10\t2,5 %\n30\t2.4%",
        "Tenor,Yield in basis points\n12M,210\n10Y,250\n30Y,240",
        "Rentes in procenten\nlooptijd (mnd);RTS\n12;2,1\n120;2,5\n360;2,4",
        "looptijd;1;10;30\nrente (%);2,1;2,5;2,4",
        "looptijd;rente\njaren;bp\n1;210\n10;250\n30;240",
        "looptijd;forward;spot\n1;3;2,1\n10;3;2,5\n30;3;2,4",
    ],
)
def test_curves_as_people_save_them(saved, text):
    np.testing.assert_allclose(read_curves(saved(text))[0].points, POINTS, rtol=1e-12)


@pytest.mark.parametrize(
    ("name", "points"),
    [
        ("small-percentages.csv", {5: -0.0003, 10: 0.0002, 20: 0.0009, 30: 0.0006}),
        ("percentages-near-zero.csv", {1: -0.0053, 20: 0.0001, 60: 0.0004}),
        ("low-basis-points.csv", {1: 0.0002, 30: 0.0014}),
        ("basis-points.csv", {1: 0.0324, 10: 0.0345, 30: 0.0321}),
        ("maturity-in-months.csv", {1: 0.0324, 5: 0.0338, 10: 0.0345, 20: 0.035, 30: 0.0321}),
        ("month-tenors.csv", {0.25: 0.0205, 0.5: 0.021, 1: 0.022, 10: 0.03, 30: 0.033}),
        ("discount-factors.csv", {1: 1 / 0.9687 - 1}),
        ("factors-and-rates.csv", {1: 0.03236}),
        ("maturities-across.csv", {1: 0.0324, 30: 0.0321}),
        ("series-keys.csv", {1: 0.0211, 2: 0.0232, 10: 0.0313, 30: 0.0354}),
    ],
)
def test_curves_that_were_misread(name, points):
    read = dict(map(tuple, engine.read_file(FAULTS / f"curve-{name}")["curves"][0]["points"]))
    assert {years: read[years] for years in points} == pytest.approx(points, abs=1e-8)


@pytest.mark.parametrize(
    ("name", "names"),
    [
        ("month-tenors.csv", ["rate"]),
        ("factors-and-rates.csv", ["rente", "disconteringsfactor"]),
        ("rows-below-heading.xlsx", ["Euro", "Zweden"]),
        ("month-first-headings.csv", ["2026-10-31", "2026-09-30"]),
        ("year-month-headings.csv", ["2026-10", "2026-09"]),
        ("newer-on-second-sheet.xlsx", ["2026-10-31", "2025-12-31"]),
        ("row-per-period.csv", ["2026-10-31", "2026-09-30"]),
        ("maturities-across.csv", ["2026-10-31", "2026-09-30"]),
    ],
)
def test_curves_are_named_and_the_first_choice_comes_first(name, names):
    assert [curve["name"] for curve in engine.read_file(FAULTS / f"curve-{name}")["curves"]] == names


def test_of_a_column_for_each_date_the_newest_comes_first(tmp_path):
    rows = [["maturity", date(2026, 9, 30), date(2026, 10, 31)], *([years, 0.01, rate] for years, rate in POINTS)]
    newest, older = read_curves(samples.write_sheets(tmp_path / "curve.xlsx", {"Sheet": rows}))
    assert (newest.name, newest.points, older.name) == ("2026-10-31", POINTS, "2026-09-30")


def test_what_is_left_out_of_a_curve_is_said(saved):
    read = engine.read_file(saved("looptijd;okt 2026;sep 2026\n0;2;2\n1;2,1;2\n10;2,5;n.b.\n30;2,4;2\nBron: een bank"))
    assert [curve["name"] for curve in read["curves"]] == ["okt 2026"]
    assert all(words in words_in(read["notices"]) for words in ("not used: 6", "Maturities of 0", "sep 2026” is left"))


def test_a_curve_refits_the_built_in_economy(saved):
    scenarios = Cp2022Economy(count=10, curve=read_curves(saved(samples.CURVE))[0]).scenario_set()
    np.testing.assert_allclose(
        [scenarios.zero_rates(years)[0, 0] for years, _rate in POINTS], [0.021, 0.025, 0.024], atol=1e-6
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1,0.021\n5,0.02\n7,0.02\n10,2.5\n30,0.024", "B4: Fractions and percentages"),
        ("1,0.02\n5,\n10,0.02\n30,0.02", "B2"),
        ("a,b", "No curve"),
        ("1,\n5,0.02\n10,0.02", "B1: The cell is empty"),
        ("1,0.02\n10,0.02\n10,0.03", "A3: This maturity appears twice"),
        ("1,2,1\n10,2,5", "decimal comma"),
        ("looptijd;rente (%)\n1;324\n10;345", "B2.*no possible rate when read as percentages"),
        ((FAULTS / "drop-lifecycle-table.csv").read_text(encoding="utf-8-sig"), "No curve.*headed “leeftijd”"),
        ((FAULTS / "drop-period-mortality.csv").read_text(encoding="utf-8-sig"), "No curve.*headed “leeftijd”"),
    ],
    ids=lambda text: text[:20],
)
def test_an_unclear_curve_is_refused(saved, text, words):
    with pytest.raises(InputError, match=words):
        read_curves(saved(text))


@pytest.mark.parametrize(
    ("name", "days", "ten_years"),
    [("tenor-in-heading", ["2026-11-30", "2026-10-31"], 0.031), ("title-column", ["2026-11-12", "2026-11-11"], 0.033)],
)
@pytest.mark.parametrize("title", ["", "Rentes\n\n"])
def test_maturities_within_headings_and_titles(saved, title, name, days, ten_years):
    curves = engine.read_file(saved(title + (FAULTS / f"curve-{name}.csv").read_text(encoding="utf-8")))["curves"]
    assert [curve["name"] for curve in curves] == days and dict(curves[0]["points"])[10] == ten_years


@pytest.mark.parametrize("title", ["Rente {} jaar", "yield_{}Y", "{}Y rate (%)", "Zero rate {}y"])
def test_a_heading_may_name_the_rate_and_its_maturity(saved, title):
    text = f"Datum;{title.format(1)};{title.format(10)}\n31-10-2026;2,5;3,0"
    assert engine.read_file(saved(text))["curves"][0]["points"] == [[1, 0.025], [10, 0.03]]
