import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import engine
from engine.base import disk
from engine.base.errors import InputError, LinkedFileError
from engine.case.formats import FORMAT
from tests.helpers import case_data, make_case

SAVED = Path(__file__).parent / "cases"


def contains(whole, part):
    if isinstance(part, dict):
        return all(contains(whole[key], value) for key, value in part.items())
    if isinstance(part, list):
        return len(whole) == len(part) and all(map(contains, whole, part))
    return whole == part


@pytest.mark.parametrize("version", range(1, FORMAT + 1))
def test_a_file_of_each_format_opens_whole(version):
    """These files were saved by a release. Never edit them."""
    path = SAVED / f"format-{version}.json"
    saved, case = json.loads(path.read_text(encoding="utf-8")), engine.load_case(path)
    saved["report"]["logo"] = str(SAVED / saved["report"]["logo"])
    assert contains(engine.case_to_dict(case), saved)
    assert len(engine.compare(case).to_dict()["contracts"]) == 8


def test_a_household_with_advice_and_staff_opens_whole():
    path = SAVED / "format-3-household.json"
    saved, case = json.loads(path.read_text(encoding="utf-8")), engine.load_case(path)
    saved["staff"]["file"] = str(SAVED / saved["staff"]["file"])
    assert contains(engine.case_to_dict(case), saved)
    assert engine.advise(case)["advised"] == saved["contracts"][0]["name"]


def test_a_saved_file_holds_every_value(tmp_path):
    case = make_case("ftk")
    engine.save_case(case, tmp_path / "case.json")
    saved = json.loads((tmp_path / "case.json").read_text(encoding="utf-8"))
    assert saved["contracts"][0]["ladder"] == [1.05, 1.3]
    assert saved["rules"]["tax"]["zvw_rate"] == 0.0485
    assert len(saved["assumptions"]["scenarios"]["curve"]["points"]) == 17
    assert engine.load_case(tmp_path / "case.json") == case


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"participant": {"birth_date": "1990-01-01", "salary": -1}}, ["participant.salary", "from € 0"]),
        ({"participant": {"birth_date": "2030-01-01"}}, ["participant.birth_date", "after the valuation date"]),
        ({"participant": {"birth_date": "2015-01-01"}}, ["participant.birth_date", "18 to 100"]),
        ({"participant": {"birth_date": "04-03-1985"}}, ["participant.birth_date", "1985-03-04"]),
        ({"participant": {}}, ["participant.birth_date", "required"]),
        ({"participant": {"birth_date": "1990-01-01", "salery": 1}}, ["participant.salery", "unknown", "salary"]),
        ({"participant": {"birth_date": "1990-01-01", "capital": float("nan")}}, ["participant.capital"]),
        ({"participant": {"birth_date": "1990-01-01", "salary": "45.000"}}, ["participant.salary", "not a number"]),
        ({"participant": {"birth_date": "1990-01-01", "retirement_age": 67.5}}, ["retirement_age", "whole age"]),
        (
            {"format": 2, "participant": {"birth_date": "1990-01-01", "retirement_age": 67.14}},
            ["participant.retirement_age", "67.25"],
        ),
        ({"scheme": {"employee_rate": 0.3}}, ["scheme.employee_rate", "more than the whole premium"]),
        (
            {
                "scheme": {"employee_rate": 0.1},
                "contracts": [{"name": "a", "type": "ftk", "scheme": {"premium_rate": 0}}],
            },
            ["contracts[0].scheme.premium_rate", "more than the whole premium"],
        ),
        ({"scheme": {"premium_rate": 25}}, ["scheme.premium_rate", "0.25 for 25%"]),
        ({"format": FORMAT + 1}, ["format", "newer"]),
        ({"format": None}, ["format"]),
        ({"assumptions": {"market_inflation": 2}}, ["assumptions.market_inflation", "a fraction"]),
        ({"tables": {"mortality": {"name": "", "men": [[1]], "women": [[1]]}}}, ["tables.mortality", "Remove the key"]),
        (
            {"assumptions": {"scenarios": {"model": "cp2022", "count": 10**9}}},
            ["assumptions.scenarios.count", "200,000"],
        ),
        ({"assumptions": {"scenarios": {"model": "cp2020"}}}, ["assumptions.scenarios", "cp2022, knw"]),
        ({"contracts": [{"name": "a", "type": "annuity"}]}, ["contracts[0].type", "lifecycle"]),
        ({"contracts": [{"name": "a", "type": "ftk", "ladder": [105, 130]}]}, ["contracts[0].ladder"]),
        ({"contracts": [{"name": "a", "type": "lifecycle", "return_share": [[35, 80]]}]}, ["return_share", "fraction"]),
        (
            {"contracts": [{"name": "a", "type": "lifecycle", "payout": {"type": "variable", "smoothing_years": 0}}]},
            ["contracts[0].payout.smoothing_years"],
        ),
        ({"contracts": [{"name": "a", "type": "flexible_real", "protection_level": 0.6}]}, ["protection_level"]),
        ({"contracts": [{"name": "a", "type": "ftk"}] * 2}, ["contracts[1].name"]),
        ({"contracts": [{"name": str(n), "type": "ftk"} for n in range(11)]}, ["contracts", "10"]),
        ({"contracts": []}, ["contracts", "at least one"]),
    ],
)
def test_bad_input_names_the_file_the_field_and_the_mend(tmp_path, changes, words):
    path = tmp_path / "case.json"
    path.write_text(json.dumps(case_data() | changes))
    with pytest.raises(InputError) as refusal:
        engine.load_case(path)
    message = str(refusal.value).replace("\N{NO-BREAK SPACE}", " ")
    assert [word for word in ["case.json", *words] if word not in message] == []


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        (b'{"format": 1,', "line 1"),
        (b"[" * 100_000, "nested"),
        (b'{"a": 1, "a": 2}', "twice"),
        (b" " * 11_000_000, "10 MB"),
    ],
    ids=["empty", "cut off", "deep", "twice", "large"],
)
def test_a_file_that_is_no_case_is_refused(tmp_path, content, words):
    (tmp_path / "case.json").write_bytes(content)
    with pytest.raises(InputError, match=words):
        engine.load_case(tmp_path / "case.json")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_case_opens_however_an_editor_saved_it(tmp_path, encoding):
    data = case_data(participant={"name": "Zoë"})
    (tmp_path / "case.json").write_text(json.dumps(data, ensure_ascii=False), encoding=encoding)
    assert engine.load_case(tmp_path / "case.json").participant.name == "Zoë"


@pytest.mark.parametrize(
    ("failure", "raised"), [(OSError(28, "No space left"), InputError), (KeyboardInterrupt(), KeyboardInterrupt)]
)
def test_a_failed_or_interrupted_save_leaves_the_old_file_whole(tmp_path, monkeypatch, failure, raised):
    def fail(descriptor):
        raise failure

    engine.save_case(make_case(), tmp_path / "case.json")
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(raised):
        engine.save_case(make_case(age=50), tmp_path / "case.json")
    assert engine.load_case(tmp_path / "case.json") == make_case()
    assert [path.name for path in tmp_path.iterdir()] == ["case.json"]


KILLED_WHILE_SAVING = """
import os, sys, engine
if sys.argv[2] == "named" and hasattr(os, "O_TMPFILE"):
    os.O_TMPFILE = 0  # as on a file system without nameless files
os.fsync = lambda descriptor: os._exit(9)
engine.save_case(engine.example_case(), sys.argv[1])
"""


@pytest.mark.parametrize("temporary", ["usual", "named"])
def test_no_draft_outlives_a_kill_and_the_next_save(tmp_path, pytestconfig, monkeypatch, temporary):
    engine.save_case(make_case(), path := tmp_path / "case.json")
    killed = subprocess.run([sys.executable, "-c", KILLED_WHILE_SAVING, path, temporary], cwd=pytestconfig.rootpath)
    assert (killed.returncode, engine.load_case(path)) == (9, make_case())
    assert len(list(tmp_path.iterdir())) == (1 if (sys.platform, temporary) == ("linux", "usual") else 2)
    monkeypatch.setattr(disk, "UNGUARDED", 0)
    engine.save_case(make_case(), tmp_path / "other.json")
    assert sorted(item.name for item in tmp_path.iterdir()) == ["case.json", "other.json"]


def test_a_draft_that_is_being_written_is_left_alone(tmp_path, monkeypatch):
    monkeypatch.setattr(disk, "UNGUARDED", 0)
    with disk.workplace(tmp_path / "a") as place, disk.replacing(tmp_path / "a") as temporary:
        temporary.write_text("whole")
        disk.remove_temporaries(tmp_path)
        assert place.exists()
    assert [item.read_text() for item in tmp_path.iterdir()] == ["whole"]


def test_a_case_moves_with_its_files_and_never_takes_another_set(tmp_path, scenario_csv):
    old, new = tmp_path / "old", tmp_path / "new"
    old.mkdir()
    (old / "set.csv").write_bytes(scenario_csv.read_bytes())
    engine.save_case(make_case(assumptions={"scenarios": {"file": str(old / "set.csv")}}), old / "case.json")
    old.rename(new)
    provenance = engine.compare(engine.load_case(new / "case.json")).to_dict()["provenance"]
    assert (provenance["count"], provenance["files"][0]["name"]) == (30, "set.csv")

    (new / "set.csv").write_bytes(scenario_csv.read_bytes() + b"\n")
    with pytest.raises(LinkedFileError, match=r"assumptions\.scenarios\.file: This file has changed"):
        engine.compare(engine.load_case(new / "case.json"))
    (new / "set.csv").unlink()
    case = engine.load_case(new / "case.json")
    assert case.participant.salary == 45_000
    with pytest.raises(LinkedFileError, match=r"assumptions\.scenarios\.file: The file was not found"):
        engine.compare(case)
