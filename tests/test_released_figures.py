"""A saved case keeps its figures. Those in `cases/figures.json` were printed by the release that saved each file."""

import json
from pathlib import Path

import numpy as np
import pytest

import engine
from engine.case.formats import FORMAT

SAVED = Path(__file__).parent / "cases"
ECONOMIES = {"saved": None, "knw": {"model": "knw", "count": 200}, "deterministic": {"model": "deterministic"}}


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
    found = figures_of(saved_case(version, economy))
    assert found.keys() == released.keys()
    for name, figures in released.items():
        assert found[name] == pytest.approx(figures, rel=5e-4), name


def test_another_random_stream_would_be_noticed(own_home, monkeypatch):
    monkeypatch.setattr(np.random, "SFC64", np.random.PCG64)
    with pytest.raises(AssertionError):
        test_a_saved_case_keeps_its_figures(1, "knw")
