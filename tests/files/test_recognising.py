"""A file is recognised by what it is, never by default."""

import json

import pytest

import engine
from cli.main import main
from tests.files import samples
from tests.helpers import FAULTS, write_case


def test_each_kind(saved, tmp_path, scenario_csv, scenario_workbook):
    pension = {"other_pensions": [{"name": "Ouderdomspensioen", "amount": 1}]}
    files = {
        write_case(tmp_path / "case.json", income=pension): "case",
        saved(samples.OVERVIEW_JSON, "a.json"): "overview",
        saved(samples.OVERVIEW_XML, "a.xml"): "overview",
        saved(samples.PEOPLE, "a.csv"): "participants",
        saved(samples.CURVE, "b.csv"): "curves",
        FAULTS / "drop-lifecycle-table.csv": "glide_path",
        samples.write_mortality_pair(tmp_path): "mortality",
        FAULTS / "drop-ten-years-mannen.csv": "mortality",
        FAULTS / "drop-ten-years-vrouwen.csv": "mortality",
        scenario_csv: "scenarios",
        scenario_workbook: "scenarios",
    }
    assert {path: engine.read_file(path)["kind"] for path in files} == files
    assert [main(["read", str(path), "--language", "nl"]) for path in files] == [0] * len(files)


@pytest.mark.parametrize(
    "text",
    [
        (FAULTS / "drop-period-mortality.csv").read_text(encoding="utf-8-sig"),
        "artikel;prijs\n1;2,10\n2;2,50\n10;2,40",
        "jaar;omzet\n2024;3,1\n2025;3,3",
        '{"colour": "red"}',
        "<a><b>1</b></a>",
        "Dear reader,\nthis is a letter.",
        "\x89PNG\0\0",
    ],
    ids=["deaths", "prices", "years", "json", "xml", "letter", "picture"],
)
def test_anything_else_is_told_what_was_looked_for(saved, capsys, text):
    assert main(["read", str(saved(text)), "--json"]) == 2
    printed = capsys.readouterr()
    assert not printed.out and all(kind in printed.err for kind in ("case", "list of participants", "zero curve"))


def test_read_prints_what_the_api_gives(saved, capsys):
    path = saved(samples.PEOPLE + "C,soon,1,1,0\n")
    assert main(["read", str(path), "--json"]) == 0
    read = json.loads(capsys.readouterr().out)
    assert read == engine.read_file(path)
    assert ([person["row"] for person in read["participants"]], read["refused"][0]["row"]) == ([2, 3], 4)
