from datetime import date

import numpy as np
import pytest

from engine.case.economies import Cp2022Economy
from engine.errors import InputError
from engine.files.overview import read_overview
from engine.files.recognise import recognise
from engine.files.zero_curve import read_curves
from tests.files import samples
from tests.helpers import write_case

POINTS = ((1, 0.021), (10, 0.025), (30, 0.024))


@pytest.fixture
def saved(tmp_path):
    def save(text, name="file.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return save


@pytest.mark.parametrize(
    "text",
    [
        "1,0.021\n10,0.025\n30,0.024",
        "rate,maturity,remark\n0.024,30,checked\n0.025,10,\n0.021,1,\nSource: a bank",
        "Rentetermijnstructuur\n\nLooptijd;Rente\n1 jaar;2,1\n10 jaar;2,5\n30 jaar;2,4",
        "years\trate\n1\t2.1%\n\n10\t2,5 %\n30\t2.4%",
    ],
)
def test_curves_as_people_save_them(saved, text):
    assert read_curves(saved(text))[0].points == POINTS


def test_of_a_column_for_each_date_the_newest_comes_first(tmp_path):
    rows = [["maturity", date(2026, 9, 30), date(2026, 10, 31)], *([years, 0.01, rate] for years, rate in POINTS)]
    newest, older = read_curves(samples.write_sheets(tmp_path / "curve.xlsx", {"Sheet": rows}))
    assert (newest.name, newest.points, older.name) == ("2026-10-31", POINTS, "2026-09-30")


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
    ],
)
def test_an_unclear_curve_is_refused(saved, text, words):
    with pytest.raises(InputError, match=words):
        read_curves(saved(text))


@pytest.mark.parametrize("text", [samples.OVERVIEW_JSON, samples.OVERVIEW_XML], ids=["json", "xml"])
def test_an_overview_gives_lifelong_amounts_and_never_adds_periods(saved, text):
    read = read_overview(saved(text))
    assert (read.aow_single, read.aow_partnered, read.aow_age) == (19_000, 13_000, 67.25)
    found = [(step.name, step.amount, step.start_age, step.accrued) for item in read.providers for step in item.steps]
    assert found == [("Early & Co", 9_000, 65, 4_000), ("Late", 1_500, 67.25, 1_500)]


def test_the_outside_samples_agree(shared):
    as_json, as_xml = (
        read_overview(shared / "data" / f"pensioenoverzicht-invented.{kind}") for kind in ("json", "xml")
    )
    assert (as_json.aow_single, as_json.aow_partnered, as_json.aow_age) == (21_000, 14_000, 68.5)
    assert [step.amount for item in as_json.providers for step in item.steps] == [11_111, 2_222]
    assert as_xml.providers[0] == as_json.providers[0]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "entities"),
        ("<a>" * 99 + "</a>" * 99, "nested"),
        (samples.OVERVIEW_XML[:-9], "cut off"),
        ("{}", "No old-age pension"),
    ],
    ids=["entities", "deep", "cut off", "other"],
)
def test_a_bad_overview_is_refused(saved, text, words):
    with pytest.raises(InputError, match=words):
        read_overview(saved(text))


def test_a_dropped_file_is_recognised(saved, tmp_path, scenario_csv, scenario_workbook):
    files = {
        write_case(tmp_path / "case.json"): "case",
        saved(samples.OVERVIEW_JSON, "a.json"): "overview",
        saved(samples.OVERVIEW_XML, "a.xml"): "overview",
        saved(samples.PEOPLE, "a.csv"): "people",
        saved(samples.CURVE, "b.csv"): "curve",
        samples.write_mortality_pair(tmp_path): "mortality",
        scenario_csv: "scenarios",
        scenario_workbook: "scenarios",
    }
    assert {path: recognise(path) for path in files} == files
