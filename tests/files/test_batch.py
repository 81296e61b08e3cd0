import csv
from datetime import date

import pytest
from python_calamine import CalamineWorkbook

from cli.main import main
from engine.base.errors import InputError
from engine.files.people.people_file import PeopleFile
from tests.files.samples import PEOPLE, write_sheets
from tests.helpers import outcomes, write_case

DUTCH = "Personeel 2026\n\n Naam ;GEBOORTEDATUM;Salaris;deeltijd;Kapitaal\n"
DUTCH += "Zoë;4-3-1985;€ 52.000,50;80%;0\n;;;;\nB;01-12-1970;61.000;100%;90.000\n"


def read(path):
    return [(person.name, person.values, person.problems) for person in PeopleFile(path, date(2026, 12, 1))]


@pytest.fixture
def clean(tmp_path):
    (tmp_path / "clean.csv").write_text(PEOPLE, encoding="utf-8")
    return tmp_path / "clean.csv"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("separator", [";", "\t"])
def test_a_list_as_people_save_it_equals_the_clean_one(clean, tmp_path, encoding, separator):
    (tmp_path / "saved.csv").write_text(DUTCH.replace(";", separator), encoding=encoding, newline="\r\n")
    assert read(tmp_path / "saved.csv") == read(clean)


def test_a_workbook_with_date_cells_equals_the_clean_one(clean, tmp_path):
    header = ["", "Name", "Birth date", "Salary", "Part time", "Capital"]
    rows = [
        [],
        ["", "Staff"],
        header,
        ["", "Zoë", date(1985, 3, 4), 52_000.5, 0.8, 0],
        [],
        ["", "B", date(1970, 12, 1), 61_000, 1, 90_000],
    ]
    path = write_sheets(tmp_path / "staff.xlsx", {"Notes": [["none"]], "Staff": rows})
    assert read(path) == read(clean)
    assert [person.row for person in PeopleFile(path, date(2026, 12, 1))] == [4, 6]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("naam;salaris\nA;1", "geboortedatum"),
        ("geboortedatum;salaris;salary\n1-1-1980;1;2", "Two columns"),
        ("geboortedatum", "no participants"),
        ('geboortedatum;naam\n1-1-1980;"A\n1-1-1981;B\n', "never closed"),
    ],
)
def test_an_unclear_list_is_refused(tmp_path, text, words):
    (tmp_path / "staff.csv").write_text(text)
    with pytest.raises(InputError, match=words):
        read(tmp_path / "staff.csv")


def test_a_line_pasted_in_another_encoding_and_a_month_first_date(tmp_path):
    (tmp_path / "staff.csv").write_bytes(
        "naam;geboortedatum\nZoë;3/4/1985\n".encode() + "José;11/23/1991".encode("cp1252")
    )
    people = PeopleFile(tmp_path / "staff.csv", date(2026, 12, 1))
    assert [(person.name, bool(person.problems)) for person in people] == [("Zoë", False), ("José", True)]
    assert "Row 3 has the month first" in str(people.warnings[0])


def batch(people, output):
    case = write_case(people.with_name("case.json"), {"name": "=1+1"}, "escalating_guarantee")
    return main(["batch", str(people), "--case", str(case), "-o", str(output)])


def test_each_row_has_the_figures_of_that_persons_own_case(clean, tmp_path):
    assert batch(clean, tmp_path / "out.csv") == 0
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert [(row["name"], row["contract"]) for row in rows] == [
        (name, contract) for name in ("Zoë", "B") for contract in ("'=1+1", "contract 1")
    ]
    (alone,) = outcomes(
        "escalating_guarantee", participant={"birth_date": "1970-12-01", "salary": 61_000, "capital": 90_000}
    )
    assert float(rows[3]["replacement_ratio_p5"]) == pytest.approx(alone.ratio.p5, abs=1e-6)
    assert float(rows[3]["real_pension_p50"]) == pytest.approx(alone.first_year.p50, abs=0.005)


def test_a_bad_row_is_reported_by_its_number_and_the_others_go_on(tmp_path, capsys):
    bad = "C,1990-02-30,1,1,0\nD,1990-01-01,-5,1,0\nE,1990-01-01,40000,32,0\n=2+2,1990-01-01,40000,1,0\n"
    (tmp_path / "staff.csv").write_text(PEOPLE + bad, encoding="utf-8")
    assert batch(tmp_path / "staff.csv", tmp_path / "out.xlsx") == 2
    messages = capsys.readouterr().err
    assert all(words in messages for words in ("Row 4: birth_date", "Row 5: salary", "Row 6: part_time", "ambiguous"))
    rows = CalamineWorkbook.from_path(tmp_path / "out.xlsx").get_sheet_by_index(0).to_python()
    assert [row[:3] for row in rows[1::2]] == [[2, "Zoë", "=1+1"], [3, "B", "=1+1"], [7, "=2+2", "=1+1"]]


def test_the_list_is_never_overwritten_by_its_result(clean):
    assert batch(clean, clean) == 2
    assert clean.read_text(encoding="utf-8") == PEOPLE
