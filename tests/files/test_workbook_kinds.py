"""Each kind of workbook gives the same reading, and is checked before it is parsed."""

from pathlib import Path

import pytest
import xlsxwriter

import engine
from tests.files.books import WRITERS, Percent, write_ods, write_xlsb
from tests.helpers import FAULTS

STAFF = [
    ["Naam", "Geboortedatum", "Salaris", "Deeltijd"],
    ["A", 27457, 60000, Percent(0.8)],
    ["B", 30000, 50000, Percent(1)],
]


@pytest.mark.parametrize("suffix", WRITERS)
@pytest.mark.parametrize(("from_1904", "born"), [(False, "1975-03-04"), (True, "1979-03-05")])
def test_percentages_hidden_rows_and_the_workbooks_own_day_numbers(tmp_path, suffix, from_1904, born):
    WRITERS[suffix](path := tmp_path / f"staff.{suffix}", STAFF, hidden=[3], from_1904=from_1904)
    read = engine.read_file(path)
    assert read["participants"] == [{"row": 2, "name": "A", "birth_date": born, "salary": 60000, "part_time": 0.8}]
    assert [item["name"] for item in read["left_out"]] == ["B"]


@pytest.mark.parametrize("suffix", WRITERS)
def test_a_small_percentage_is_not_taken_for_a_larger_one(tmp_path, suffix):
    rows = [["Looptijd", "Rente in %"], [1, Percent(0.021)], [10, Percent(0.025)]]
    WRITERS[suffix](path := tmp_path / "curve.bin", rows)
    assert engine.read_file(path)["curves"][0]["points"] == [[1, 0.021], [10, 0.025]]


@pytest.mark.parametrize(("name", "cell"), [("without-result", "D2"), ("never-calculated", "D2")])
def test_a_formula_without_a_result_refuses_its_row(name, cell):
    read = engine.read_file(FAULTS / f"list-formula-{name}.xlsx")
    assert [item["row"] for item in read["participants"]] == [3]
    assert f"{cell}: The cell holds an error or a formula without a result" in read["refused"][0]["message"]


def test_a_formula_with_a_result_counts(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "staff.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Geboortedatum", "Salaris", "Deeltijd"])
        sheet.write(1, 0, "4-3-1975")
        sheet.write_formula(1, 1, "=5000*12", value=60000)
        sheet.write_formula(1, 2, "=32/40", book.add_format({"num_format": "0%"}), 0.8)
    (person,) = engine.read_file(tmp_path / "staff.xlsx")["participants"]
    assert (person["salary"], person["part_time"]) == (60000, 0.8)


def test_a_bare_formula_in_an_ods_refuses_its_row(tmp_path):
    born = '<table:table-cell office:value-type="float" office:value="27457"/>'
    salary = '<table:table-cell office:value-type="float" office:value="50000"/>'
    formula = '<table:table-cell table:formula="of:=1/2"/>'
    row = f"<table:table-row><table:table-cell/>{born}{salary}{formula}</table:table-row>"
    write_ods(tmp_path / "staff.ods", STAFF, more=row)
    assert [item["row"] for item in engine.read_file(tmp_path / "staff.ods")["refused"]] == [4]


def test_cells_that_would_exhaust_memory_are_refused(tmp_path):
    filled = '<table:table-cell table:number-columns-repeated="16000" office:value-type="float" office:value="1"/>'
    write_ods(
        tmp_path / "big.ods",
        STAFF,
        more=f'<table:table-row table:number-rows-repeated="1000000">{filled}</table:table-row>',
    )
    write_xlsb(tmp_path / "big.xlsb", [[1]] * 1_000, last_column=16_000)
    for name in ("big.ods", "big.xlsb"):
        with pytest.raises(engine.InputError, match="lies far outside the table"):
            engine.read_file(tmp_path / name)


def test_the_empty_rows_to_the_end_of_an_ods_are_no_cells(tmp_path):
    empty = '<table:table-cell table:number-columns-repeated="16384"/>'
    write_ods(
        tmp_path / "staff.ods",
        STAFF,
        more=f'<table:table-row table:number-rows-repeated="1048000">{empty}</table:table-row>',
    )
    assert len(engine.read_file(tmp_path / "staff.ods")["participants"]) == 2


def test_an_old_workbook_as_libreoffice_saves_it():
    """It counts from 1904. Row 3 is hidden, and row 4 has a formula that gives an error."""
    read = engine.read_file(Path(__file__).with_name("staff.xls"))
    assert [item["birth_date"] for item in read["participants"]] == ["1979-03-05"]
    assert [[item["row"] for item in read[key]] for key in ("left_out", "refused")] == [[3], [4]]
