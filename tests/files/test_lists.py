"""Lists of participants as advisors bring them. A heading has a meaning, a unit and an owner."""

import csv
from datetime import date

import pytest
import xlsxwriter

import engine
from cli.main import main
from tests.files.samples import write_sheets
from tests.helpers import FAULTS, words_in

TESSA, JORIS = "1985-03-04", "1972-11-23"


def column(read, key):
    return [person.get(key) for person in read["participants"]]


def warnings(read):
    return words_in(read["notices"])


@pytest.fixture
def read_text(tmp_path):
    def read(*lines):
        (tmp_path / "list.csv").write_text("\n".join(lines), encoding="utf-8")
        return engine.read_file(tmp_path / "list.csv")

    return read


@pytest.mark.parametrize(
    ("name", "key", "values", "warning"),
    [
        ("salary-per-month.csv", "salary", [12 * 4_333.33, 68_250], "no holiday allowance was added"),
        ("part-time-salary.csv", "salary", [52_000], "for the hours worked"),
        ("capital-in-thousands.csv", "capital", [80_000], "in thousands"),
        ("service-in-months.csv", "past_service_years", [1.5], "in months"),
        ("partner-birth-date.csv", "birth_date", [TESSA], ""),
        ("own-and-partner-birth-date.csv", "birth_date", [TESSA], ""),
        ("own-and-partner-birth-date.csv", "partner_birth_date", ["1961-09-09"], ""),
        ("monthly-salary-unmarked.csv", "salary", [4_333.33, 5_687.5], "Row 3: A salary of € 5,688"),
        ("growth-in-percent.csv", "career_growth", [0.001, 0.002, 0.01], ""),
        ("hidden-old-sheet.xlsx", "salary", [52_000, 68_250], "left out: 2019 (hidden)"),
        ("two-sheets.xlsx", "birth_date", [TESSA, JORIS], "Kantoor, Fabriek"),
        ("legend-sheet-first.xlsx", "birth_date", [TESSA, JORIS], "left out: Uitleg"),
        ("ddmmyy-lost-zero.csv", "birth_date", ["1985-03-03", "1972-06-02", JORIS], "day, month and year"),
        ("pensionable-salary.csv", "salary", [31_000, 98_000], ""),
        ("fte.csv", "part_time", [0.5], ""),
        (
            "name-in-three-columns.csv",
            "name",
            ["T. van der Molen", "J. de Kalk"],
            "“Persnr” is read as the staff number",
        ),
        ("surname-prefix.csv", "name", ["T. van der Molen", "J. de Kalk"], ""),
        ("totals-row.csv", "salary", [52_000, 68_250], "skipped, in row 4"),
        ("forty-percent.csv", "part_time", [1, 0.4, 0.6], "percentages"),
    ],
)
def test_lists_that_were_misread(name, key, values, warning):
    read = engine.read_file(FAULTS / f"list-{name}")
    assert (column(read, key), read["refused"]) == (pytest.approx(values), [])
    assert warning in warnings(read)


def test_an_error_cell_refuses_its_row():
    read = engine.read_file(FAULTS / "list-error-cells.xlsx")
    (refused,) = read["refused"]
    assert not read["participants"] and "D2" in refused["message"] and "E2" in refused["message"]


def test_a_web_page_is_called_one():
    with pytest.raises(engine.InputError, match=r"web page.*workbook"):
        engine.read_file(FAULTS / "list-html-saved-as-xls.xls")


@pytest.mark.parametrize(
    ("title", "cell", "key", "value"),
    [
        ("Maandsalaris", "4.000", "salary", 48_000),
        ("Brutomaandloon", "4000", "salary", 48_000),
        ("salaris p/m", "4000", "salary", 48_000),
        ("Monthly salary", "4,000.00", "salary", 48_000),
        ("Salaris [€/mnd]", "4000", "salary", 48_000),
        ("Maandsalaris excl. vakantiegeld", "4000", "salary", 48_000 * 1.08),
        ("Maandsalaris incl. 8% vakantiegeld", "4000", "salary", 48_000),
        ("Loon per 4 weken", "4000", "salary", 52_000),
        ("Jaarsalaris (x 1.000)", "52,5", "salary", 52_500),
        ("Salary (k€)", "52", "salary", 52_000),
        ("Salaris 100%", "52.000", "salary", 52_000),
        ("Kapitaal in duizenden", "80,500", "capital", 80_500),
        ("Pensioenvermogen (mln)", "0,25", "capital", 250_000),
        ("Diensttijd in maanden", "30", "past_service_years", 2.5),
        ("Pensioenleeftijd", "67 jaar 3 maanden", "retirement_age", 67.25),
        ("Pensioenleeftijd (maanden)", "807", "retirement_age", 67.25),
        ("Deeltijdfactor", "0,8", "part_time", 0.8),
        ("Parttime %", "32", "part_time", 0.32),
        ("Uren per week", "32", "part_time", 0.8),
        ("Geb.datum echtgenoot", "9-9-1961", "partner_birth_date", "1961-09-09"),
        ("Opgebouwd ouderdomspensioen per jaar", "9.000", "accrued_pension", 9_000),
        ("Aanspraak per maand", "750", "accrued_pension", 9_000),
        ("Opgebouwd kapitaal", "9.000", "capital", 9_000),
        ("Opgebouwde jaren", "9", "past_service_years", 9),
        ("Salaris partner", "90000", "salary", None),
        ("Kapitaal vorige werkgever", "90000", "capital", None),
        ("Naam partner", "Joris", "name", None),
    ],
)
def test_other_spellings(read_text, title, cell, key, value):
    read = read_text(f"{title};Geboortedatum", f"{cell};4-3-1985")
    assert (column(read, key), column(read, "birth_date")) == (pytest.approx([value]), [TESSA])
    assert value is not None or f"not used: {title}" in warnings(read)


@pytest.mark.parametrize("title", ["Uurloon", "Netto salaris", "Salaris (parttime)"])
def test_a_salary_that_cannot_be_converted_is_refused_with_its_heading(read_text, title):
    with pytest.raises(engine.InputError) as refusal:
        read_text(f"Geboortedatum;{title}", "4-3-1985;25")
    assert title in str(refusal.value)


def test_a_part_of_a_heading_that_is_not_understood_is_named(read_text):
    assert "not understood: geschat" in warnings(read_text("Geboortedatum;Salaris (geschat)", "4-3-1985;52000"))


@pytest.mark.parametrize(
    "lines",
    [
        ["Geboortedatum;Salaris;Kapitaal", "-;per maand;x € 1.000", "4-3-1985;4000;80"],
        ["Bedragen x € 1.000", "Geboortedatum;Salaris;Kapitaal", "4-3-1985;48;80"],
        ["Deelnemer;;;Partner", "Geboortedatum;Salaris;Kapitaal;Geboortedatum", "4-3-1985;48000;80000;9-9-1961"],
    ],
    ids=["units below", "a title", "owners above"],
)
def test_a_heading_in_two_rows(read_text, lines):
    (person,) = read_text(*lines)["participants"]
    assert (person["birth_date"], person["salary"], person["capital"]) == (TESSA, 48_000, 80_000)


def test_a_whole_column_decides_the_order_of_a_date(read_text):
    read = read_text("naam;geboortedatum", "A;3/4/1985", "B;11/23/1972", "C;12/31/1990")
    assert column(read, "birth_date") == [TESSA, JORIS, "1990-12-31"] and "month first" in warnings(read)


def test_a_cell_that_shows_a_percentage_is_one(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "list.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Geboortedatum", "Carrièregroei (%)"])
        sheet.write(1, 0, "4-3-1985")
        sheet.write(1, 1, 0.01, book.add_format({"num_format": "0.0%"}))
    assert column(engine.read_file(tmp_path / "list.xlsx"), "career_growth") == [0.01]


def test_of_two_editions_of_a_list_the_latest_is_read(tmp_path):
    sheets = {
        year: [["naam", "geboortedatum", "salaris"], ["A", date(1985, 3, 4), salary]]
        for year, salary in (("2025", 50_000), ("2026", 52_000))
    }
    read = engine.read_file(write_sheets(tmp_path / "list.xlsx", sheets))
    assert column(read, "salary") == [52_000] and "left out: 2025" in warnings(read)


def test_someone_who_is_listed_twice_is_pointed_out(read_text):
    assert "Row 3: Row 2 has the same" in warnings(read_text("naam;geboortedatum", "A;4-3-1985", "A;4-3-1985"))


def batch(tmp_path, name, case="case.json"):
    status = main(["batch", str(FAULTS / name), "--case", str(FAULTS / case), "-o", str(tmp_path / "out.csv")])
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
        return status, list(csv.DictReader(file))


@pytest.mark.parametrize(
    ("name", "note"),
    [
        ("monthly-salary-unmarked.csv", "may be monthly"),
        ("salary-per-month.csv", "no holiday allowance was added"),
        ("name-in-three-columns.csv", "“Persnr” is read as the staff number"),
        ("totals-row.csv", "skipped"),
        ("hidden-old-sheet.xlsx", "2019 (hidden)"),
    ],
)
def test_the_result_file_has_the_notices_on_each_row(tmp_path, name, note):
    status, rows = batch(tmp_path, f"list-{name}")
    assert (status, [note in row["note"] for row in rows]) == (0, [True, True])


def test_nobody_gets_the_partner_of_the_cases_client(tmp_path):
    _status, rows = batch(tmp_path, "list-batch-shares-one-partner.csv", "answer-batch-shares-one-partner.json")
    assert float(rows[0]["real_pension_p50"]) == pytest.approx(22_371, abs=1)
    assert "of the same age" in rows[0]["note"]
