"""What programs may rely on. A key or a name that is tested here stays."""

import json
import re
import subprocess
import sys

import pytest

import engine
from cli.main import main
from tests.helpers import make_case, write_case

CONTRACT_KEYS = {
    "name", "type", "protection_level", "error", "kind", "replacement_ratio", "downside_ratio", "chance_of_ambition",
    "chance_below_protection", "falls", "lifetime_real_pension", "purchasing_power_after_10_years",
    "purchasing_power_after_20_years", "premiums_paid", "pensions_received", "real_pension_by_age",
    "real_capital_by_age", "return_share_by_age",
}  # fmt: skip


@pytest.fixture
def case(tmp_path):
    return str(write_case(tmp_path / "case.json", {"name": "Pot"}, {"type": "return_guarantee", "fee": 0.05}, "ftk"))


def printed(capsys, *arguments):
    assert main(arguments) == 0
    return capsys.readouterr().out


def test_compare_prints_what_the_api_gives(case, capsys):
    result = json.loads(printed(capsys, "compare", case, "--json"))
    assert result == engine.compare(engine.load_case(case)).to_dict()
    assert set(result["contracts"][0]) >= CONTRACT_KEYS
    assert list(result["contracts"][0]["real_pension_by_age"]) == [str(age) for age in range(68, 101)]
    assert result["contracts"][1]["guarantee_fee"] == 0.05
    assert result["contracts"][2]["funding_ratio_by_age"]["25"]["p50"] == pytest.approx(1.05)
    assert (
        result["provenance"].items()
        >= {"version": engine.__version__, "scenario_source": "cp2022", "seed": 1, "count": 200, "files": []}.items()
    )


def test_the_table_is_in_the_chosen_language(case, capsys):
    median = 100 * engine.compare(engine.load_case(case)).to_frame().loc["Pot", "replacement_ratio.p50"]
    assert re.search(rf"Expected +{median:.1f}%", printed(capsys, "compare", case))
    assert re.search(
        rf"Verwacht +{median:.1f}%".replace(".", ","), printed(capsys, "--language", "nl", "compare", case)
    )


def test_sweep(case, capsys):
    arguments = ("sweep", case, "--contract", "Pot", "--levels", "0.4,0.6")
    result = json.loads(printed(capsys, *arguments, "--json"))
    assert [item["protection_level"] for item in result["contracts"]] == [None, 0.4, 0.6]
    assert result == engine.sweep(engine.load_case(case), "Pot", [0.4, 0.6]).to_dict()
    assert result["best_protection_level"] == 0.6
    assert "60% ★" in printed(capsys, *arguments)


def test_advise(tmp_path, capsys):
    options = {"format": 2, "age": 50, "preferences": {"risk_aversion": 3}, "goal": {"pension": 7_000}}
    path = str(write_case(tmp_path / "case.json", {"name": "Dear", "premium_cost": 0.1}, {"name": "Cheap"}, **options))
    result = json.loads(printed(capsys, "advise", path, "--json"))
    assert result == engine.advise(engine.load_case(path))
    best, worst = result["ranking"]
    assert (best["name"], worst["name"]) == ("Cheap", "Dear")
    assert best["certainty_equivalent"] > worst["certainty_equivalent"]
    dear, cheap = result["goal"]
    assert dear["chance"] < cheap["chance"] and dear["retirement_age"] > cheap["retirement_age"]
    assert cheap["premium_rate"] == pytest.approx(0.9 * dear["premium_rate"], abs=0.002)
    assert "Cheap scores best" in printed(capsys, "advise", path)


def test_undefined_figures_are_null(tmp_path, capsys):
    path = write_case(tmp_path / "case.json", participant={"salary": 0})
    (contract,) = json.loads(printed(capsys, "compare", str(path), "--json"), parse_constant=pytest.fail)["contracts"]
    assert (contract["replacement_ratio"]["p50"], contract["downside_ratio"]) == (None, None)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["compare", "missing.json"], "missing.json: The file was not found"),
        (["sweep", "{case}", "--contract", "Other"], "Choose one of: Pot"),
        (["sweep", "{case}", "--contract", "contract 2"], "no protection level"),
        (["sweep", "{case}", "--contract", "Pot", "--levels", "40,60"], "--levels"),
        (["report", "{case}", "-o", "out.docx"], ".pdf, .xlsx or .csv"),
        (["report", "{case}", "-o", "no/such/folder.csv"], "could not be written"),
    ],
)
def test_bad_input_exits_with_2_and_one_message(case, capsys, arguments, words):
    assert main([argument.format(case=case) for argument in arguments]) == 2
    output = capsys.readouterr()
    assert not output.out
    assert words in output.err.splitlines()[-1]


def test_version(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert engine.__version__ in capsys.readouterr().out


def test_a_windowed_build_has_no_streams(case, tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    assert (main(["compare", case]), main(["compare", "missing.json"])) == (0, 2)


def test_a_start_from_the_cache_needs_no_qt_scipy_or_pandas(case, pytestconfig):
    code = "import sys; from cli.main import main; main(sys.argv[1:]); "
    code += "sys.exit(len({'PySide6', 'scipy', 'pandas'} & set(sys.modules)))"
    assert main(["compare", case]) == 0
    command = [sys.executable, "-c", code, "compare", case]
    assert subprocess.run(command, cwd=pytestconfig.rootpath, capture_output=True).returncode == 0


def test_the_public_names():
    names = {
        "Case",
        "InputError",
        "Result",
        "case_from_dict",
        "case_to_dict",
        "compare",
        "example_case",
        "load_case",
        "save_case",
        "sweep",
    }
    assert names <= {name for name in engine.__all__ if getattr(engine, name)}
    assert engine.compare(make_case()).real_pensions("contract 0").shape == (33, 200)
