"""A saved case keeps its figures. Those in `cases/figures.json` were printed by the release that saved each file."""

import json
from datetime import date
from pathlib import Path

import numpy as np
import pytest

import engine
import resources
from engine.case import update
from engine.case.formats import FORMAT
from engine.life.tables import current_tables
from tests.helpers import make_case, words_in

SAVED = Path(__file__).parent / "cases"
ECONOMIES = {"saved": None, "knw": {"model": "knw", "count": 200}, "deterministic": {"model": "deterministic"}}
CORRECTED = {(2, "Own terms"): "margin counts in a variable quote"}


def saved_case(version, economy="saved"):
    data = json.loads((SAVED / f"format-{version}.json").read_text(encoding="utf-8"))
    data["assumptions"]["scenarios"] = ECONOMIES[economy] or data["assumptions"]["scenarios"]
    return engine.case_from_dict(data, SAVED)


def figures_of(case):
    """By contract: the pension at 70 and at 90 in the three weathers, and any solved fee."""
    return {
        item["name"]: [
            *(item["real_pension_by_age"][age][level] for age in ("70", "90") for level in ("p5", "p50", "p95")),
            item.get("guarantee_fee") or 0,
        ]
        for item in engine.compare(case).to_dict()["contracts"]
    }


@pytest.mark.parametrize("economy", ECONOMIES)
@pytest.mark.parametrize("version", range(1, FORMAT + 1))
def test_a_saved_case_keeps_its_figures(version, economy):
    released = json.loads((SAVED / "figures.json").read_text(encoding="utf-8"))[f"{version} {economy}"]
    found = figures_of(case := saved_case(version, economy))
    assert found.keys() == released.keys()
    for name, figures in released.items():
        if words := CORRECTED.get((version, name)):
            assert words in words_in(update.reasons(case))
        else:
            assert found[name] == pytest.approx(figures, rel=5e-4), name


def test_another_random_stream_would_be_noticed(own_home, monkeypatch):
    monkeypatch.setattr(np.random, "SFC64", np.random.PCG64)
    with pytest.raises(AssertionError):
        test_a_saved_case_keeps_its_figures(1, "knw")


@pytest.fixture
def revise(monkeypatch):
    """Call it to get a later release, in which AOW starts half a year later and everyone lives longer."""

    def revised(name, read=resources.parameters):
        data = read(name)
        if name == "rules":
            ages = data["aow_age"]["figures"]["months_for_births_from"]
            ages |= {month: age + 6 for month, age in ages.items()}
        if name == "mortality":
            data["men"][3][2] -= 0.2
        return data

    def revise():
        monkeypatch.setattr(resources, "parameters", revised)
        current_tables.cache_clear()

    yield revise
    current_tables.cache_clear()


@pytest.mark.parametrize("version", [2, 3])
def test_a_saved_case_keeps_its_aow_age_and_mortality_and_is_offered_newer_ones(tmp_path, revise, version):
    path, before = tmp_path / "case.json", make_case(format=version, age=47)
    engine.save_case(before, path)
    if version == 2:  # that release saved no tables
        data = json.loads(path.read_text(encoding="utf-8"))
        path.write_text(json.dumps({key: part for key, part in data.items() if key != "tables"}), encoding="utf-8")
    figures = figures_of(before)
    revise()
    opened, fresh = engine.load_case(path), make_case(format=3, age=47)
    assert figures_of(opened) == figures
    assert all(words in words_in(update.reasons(opened)) for words in ("AOW age", "mortality table"))
    updated = engine.updated_case(opened)
    assert updated.retirement_age == before.retirement_age + 0.5 and not update.reasons(updated)
    assert figures_of(updated) == figures_of(fresh) != figures


def test_a_plain_case_of_format_2_is_not_called_out_of_date():
    assert engine.compare(make_case(format=2)).to_dict()["outdated"] == []


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"participant": {"salary": 130_000, "part_time": 1.1}}, "working over 100%"),
        ({"age": 75, "participant": {"accrued_pension": 9_000}, "choices": {"partner_share": 0.7}}, "being paid"),
        ({"preferences": {"risk_aversion": 5, "bearable_loss": 0.1}}, "can be borne"),
        (
            {"income": {"other_pensions": [{}, {}]}, "alternatives": [{"name": "a", "moved_pensions": [""]}]},
            "same name",
        ),
    ],
)
def test_an_older_case_says_what_was_corrected_until_it_is_updated(options, words):
    case = make_case(format=2, **options)
    assert words in " ".join(engine.compare(case).to_dict()["outdated"])
    assert not update.reasons(engine.updated_case(case))


def test_an_aow_age_says_how_certain_it_is():
    ages = current_tables().aow_ages
    assert [ages.of(date(year, 1, 1))[1] for year in (1958, 1980, 2020)] == ["fixed", "expected", "unknown"]
