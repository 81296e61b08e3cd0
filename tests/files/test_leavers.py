"""Who on a list of staff is counted, and cells that mean nothing."""

import csv
import json
from dataclasses import replace
from datetime import date

import pytest

import engine
from cli.main import main
from engine.files.people.columns import PEOPLE
from engine.files.people.people_file import PeopleFile
from engine.files.tables.sheets import sheets_in
from tests.helpers import FAULTS, case_data, words_in

DAY = date(2027, 1, 1)


@pytest.mark.parametrize("name", ["list-left-service.csv", "list-filtered-rows.xlsx"])
def test_who_has_left_or_is_hidden_is_named_and_can_be_counted(name):
    read, whole = engine.read_file(FAULTS / name), engine.read_file(FAULTS / name, everyone=True)
    assert "B. Wulp" not in str(read["participants"]) and [item["row"] for item in read["left_out"]] == [3]
    assert "Not counted" in words_in(read["notices"]) and "B. Wulp" in words_in(read["notices"])
    assert whole["participants"][1]["name"] == "B. Wulp" and not whole["left_out"]


@pytest.mark.parametrize(
    ("title", "stays", "left"),
    [
        ("Datum uit dienst", "", "31-12-2026"),
        ("Uit dienst per", "31-12-9999", "1-6-26"),
        ("Einddatum dienstverband", "1-1-2027", "2020-01-01"),
        ("Uitdienstdatum", "n.v.t.", "1 mei 2024"),
        ("Termination date", "-", "2026-03-01"),
        ("Status", "Actief", "Inactief"),
        ("Status deelnemer", "in dienst", "gewezen deelnemer"),
        ("Status", "active", "Retired"),
        ("Status", "Ziek", "niet actief"),
        ("Status", "Uit dienst per 1-7-2027", "Uit dienst per 1-7-2025"),
        ("Employment status", "A", "U"),
        ("Einddatum", "onbepaalde tijd", "mrt-25"),
        ("Uit dienst", "00-00-0000", "31-12-2025"),
        ("Uit dienst", "1-1-2060", "x"),
        ("Actief", "ja", "nee"),
        ("In dienst", "J", "N"),
        ("Uit dienst", "", "x"),
    ],
)
def test_leaving_as_lists_write_it(saved, title, stays, left):
    text = f"Naam;Geboortedatum;Salaris;{title}\nA;4-3-1975;60000;{stays}\nB;4-3-1976;;{left}"
    file = PeopleFile(saved(text), DAY)
    assert [(person.name, person.problems) for person in file] == [("A", ())]
    assert [person.name for person in file.absent] == ["B"]


@pytest.mark.parametrize(
    ("title", "cell"), [("In dienst", "1-2-2010"), ("Burgerlijke status", "gehuwd"), ("Datum in dienst", "1-2-2010")]
)
def test_other_columns_make_nobody_leave(saved, title, cell):
    file = PeopleFile(saved(f"Naam;Geboortedatum;Salaris;{title}\nA;4-3-1975;60000;{cell}"), DAY)
    assert len(file.people) == 1 and f"not used: {title}" in words_in(file.warnings)


def test_a_coming_departure_and_an_unknown_status_are_pointed_out(saved):
    text = "Naam;Geboortedatum;Salaris;Uit dienst;Status\nA;4-3-1975;60000;1-3-2027;Actief\nB;4-3-1976;60000;;Z9"
    warnings = words_in(PeopleFile(saved(text), DAY).all_warnings)
    assert "Row 2: This person leaves on 01-03-2027" in warnings and "Row 3: The status “Z9” is not known" in warnings


def test_a_date_that_stands_for_none_does_not_overrule_a_status(saved):
    text = "Naam;Geboortedatum;Uit dienst;Status\nA;4-3-1975;31-12-9999;Overleden\nOud, J.\nB;4-3-1976;;"
    assert [person.name for person in PeopleFile(saved(text), DAY).absent] == ["A"]


def test_a_block_of_leavers_a_remark_and_pay_that_may_be_part_time(saved):
    rows = (
        "A;4-3-1975;2000;20:00;uit dienst per 1-3-2025\nUit dienst\nB;4-3-1976;3000;40\nIn dienst\nC;4-3-1977;3000;40"
    )
    file = PeopleFile(saved(f"Naam;Geboortedatum;Maandsalaris;Uren;Opmerking\n{rows}"), DAY)
    assert [(person.name, person.values["part_time"]) for person in file] == [("A", 0.5), ("C", 1)]
    warnings = words_in(file.all_warnings)
    assert all(words in warnings for words in ("B stands under “Uit dienst”", "Row 2: The remark", "as full-time pay"))


def test_a_batch_leaves_them_out_without_giving_their_names_to_the_others(tmp_path, capsys):
    (tmp_path / "case.json").write_text(json.dumps(case_data(format=3)))
    command = ["batch", str(FAULTS / "list-left-service.csv"), "--case", str(tmp_path / "case.json"), "-o"]
    assert main([*command, str(tmp_path / "some.csv")]) == 0 and "--everyone" in capsys.readouterr().err
    assert main([*command, str(tmp_path / "all.csv"), "--everyone"]) == 0
    some, everyone = ((tmp_path / name).read_text(encoding="utf-8-sig") for name in ("some.csv", "all.csv"))
    assert "Wulp" not in some and "row 3" in some
    assert len(list(csv.reader(everyone.splitlines()))) == len(some.splitlines()) + 1


def test_a_list_of_leavers_alone_gives_no_empty_result(saved, tmp_path, capsys):
    (tmp_path / "case.json").write_text(json.dumps(case_data(format=3)))
    people = saved("Naam;Geboortedatum;Salaris;Status\nA;4-3-1975;60000;Uit dienst")
    assert main(["batch", str(people), "--case", str(tmp_path / "case.json"), "-o", str(tmp_path / "out.csv")]) != 0
    assert "Everyone on this list has left" in capsys.readouterr().err and not (tmp_path / "out.csv").exists()


def values(path, key):
    return [person.get(key) for person in engine.read_file(path)["participants"]]


def test_dashes_hours_and_other_peoples_pensions(saved):
    assert values(FAULTS / "list-orphans-pension.csv", "accrued_pension") == [None]
    assert values(FAULTS / "list-dash.csv", "capital") == [0, 0]
    assert values(FAULTS / "list-dash.csv", "salary") == [60_000, 60_000]
    assert values(FAULTS / "list-hours-36.csv", "part_time") == pytest.approx([32 / 36, 24 / 36], abs=1e-6)
    assert values(saved("Geboortedatum;Uren (van 36)\n4-3-1975;27"), "part_time") == [0.75]
    assert values(saved("Geboortedatum;Uren;Voltijd uren\n4-3-1975;30;37,5\n4-3-1976;30;40"), "part_time") == [
        0.8,
        0.75,
    ]
    assert values(
        saved("Geboortedatum;Uren;Normuren\n4-3-1975;27;36\n4-3-1976;27;3\n4-3-1977;19;38\nTotaal;73;77"), "part_time"
    ) == [0.75, 0.5]
    assert values(saved(";Salaris;\nGeboortedatum;Per maand;Per jaar\n4-3-1975;4000;51840"), "salary") == [51_840]
    for title in ("Opgebouwd nabestaandenpensioen", "Opgebouwd bijzonder pensioen", "Accrued orphan's pension"):
        assert values(saved(f"Geboortedatum;{title}\n4-3-1975;1000"), "accrued_pension") == [None]
    assert values(saved("Geboortedatum;Salaris\n4-3-1975;-\n4-3-1976;50000"), "salary") == [50_000]


def test_a_remembered_unit_is_not_used_for_figures_that_it_does_not_fit(saved, own_home):
    (layout,) = PEOPLE.layouts(sheets_in(saved("Geboortedatum;Salaris\n4-3-1975;5000")))
    salary = layout.columns[1]
    PEOPLE.remember([layout.with_column(replace(salary, units=("month", *salary.units[1:]), is_chosen=True))])
    assert values(saved("Geboortedatum;Salaris\n4-3-1980;4000"), "salary") == [48_000]
    later = engine.read_file(saved("Geboortedatum;Salaris\n4-3-1980;60000"))
    assert later["participants"][0]["salary"] == 60_000 and "does not fit these figures" in words_in(later["notices"])
