import csv
import zipfile

import pytest
from python_calamine import CalamineWorkbook

from cli.main import main
from engine.base.text import ENGLISH
from engine.files import export
from tests.helpers import FAULTS


def sheets_of(path):
    book = CalamineWorkbook.from_path(path)
    return [book.get_sheet_by_name(name).to_python() for name in book.sheet_names]


def report(tmp_path, name):
    assert main(["report", str(FAULTS / name), "-o", str(tmp_path / "x.xlsx"), "--language", "nl"]) == 0
    return sheets_of(tmp_path / "x.xlsx")


def test_each_sheet_starts_with_its_whole_title(tmp_path):
    titles = [sheet[0][0] for sheet in report(tmp_path, "answer-workbook-loses-titles.json")]
    assert len(set(titles)) == len(titles) and "69" in titles[0] and "per maand" in titles[0]


def test_inputs_show_as_typed(tmp_path):
    sheets = report(tmp_path, "answer-workbook-rounds-inputs.json")
    assert {67.25, 0.01875, 0.8421, 0.0025} <= {cell for sheet in sheets for row in sheet for cell in row}
    with zipfile.ZipFile(tmp_path / "x.xlsx") as book:
        assert b'formatCode="0.000%"' in book.read("xl/styles.xml")


def test_rows_that_do_not_fit_go_on_on_the_next_sheet(tmp_path, monkeypatch):
    monkeypatch.setattr(export, "ROWS_IN_A_SHEET", 3)
    export.write_rows(tmp_path / "x.xlsx", "List", [[text] for text in "habcde"], ENGLISH)
    assert ["".join(cell for (cell,) in sheet) for sheet in sheets_of(tmp_path / "x.xlsx")] == ["hab", "hcd", "he"]


@pytest.mark.parametrize("name", ["a;=2+2;", "a,=2+2", "a\t@x", 'a;"=1', "a\n-1", " =1"])
@pytest.mark.parametrize("separator", [";", ",", "\t"])
def test_no_excel_takes_a_name_for_a_formula(tmp_path, name, separator):
    export.write_rows(tmp_path / "x.csv", "", [["1", name]], ENGLISH)
    with (tmp_path / "x.csv").open(encoding="utf-8-sig", newline="") as file:
        cells = [cell for row in csv.reader(file, delimiter=separator) for cell in row]
    assert [cell for cell in cells if cell.lstrip(' "').startswith(tuple("=+-@"))] == []
