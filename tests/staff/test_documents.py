"""The study, the letters and the workbook, as the command writes them."""

import csv
import json
import re

import pytest
from python_calamine import CalamineWorkbook

import engine
from cli.main import main
from engine.base.exhibits import tables_in
from engine.staff.documents.letters import letters
from engine.staff.documents.paper import paper
from engine.staff.study import Study
from tests.helpers import FAULTS, text_by_page, words_in
from tests.staff.firms import FORTY, NAMES, NEW, forty, listed, study_of

ROWS = CalamineWorkbook.from_path(FORTY).get_sheet_by_index(0).to_python()[3:-1]
TABLE = {"by_age": [[30, 0.02], [50, 0.06]]}


@pytest.fixture
def command(tmp_path, qapp):
    engine.save_case(forty({(*NEW, "compensation"): TABLE}), tmp_path / "case.json")
    return ["transition", str(tmp_path / "case.json"), "--old", NAMES[0], "--new", NAMES[1]]


def test_the_json_has_the_study_beside_each_persons_figures(command, tmp_path, capsys):
    assert main([*command, "--people", str(FORTY), "--json", "-o", str(tmp_path / "rows.csv")]) == 0
    data = json.loads(capsys.readouterr().out)
    routes = data["study"]["routes"]
    assert list(routes) == ["old", "flat", "compensated", "salary", "kept_ladder"]
    for route, key in (("old", "old"), ("compensated", "new")):  # the one adds up people, the other cohorts
        each = {year: costs[key] for year, costs in data["employer_cost"].items()}
        assert routes[route]["cost_by_year"] == pytest.approx(each)
        assert routes[route]["total"] == pytest.approx(sum(each[str(year)] for year in range(2027, 2037)))
    with (tmp_path / "rows.csv").open(encoding="utf-8-sig") as file:
        first = next(csv.DictReader(file))
    assert (first["row"], first["staff_number"], data["participants"][0]["staff_number"]) == ("4", "1001", "1001")
    assert float(first["gross_effect"]) == pytest.approx(data["participants"][0]["gross_effect"], abs=1e-6)


def test_the_study_is_a_few_pages_that_name_nobody(command, tmp_path):
    assert main([*command, "-o", str(tmp_path / "study.pdf")]) == 0
    pages = text_by_page(tmp_path / "study.pdf")
    text = " ".join(pages)
    assert len(pages) <= 6 and "Gross profit" in pages[-1]
    assert all(f" {year} " in pages[-1] for year in range(1960, 2009))
    amounts = [f"{amount:,.0f}" for row in ROWS for amount in (row[6], row[8]) if amount % 1_000]  # costs are as round
    assert not [own for own in (*amounts, *(row[2] for row in ROWS)) if own in text]


def test_one_retirement_cannot_be_read_from_the_costs_on_paper():
    (by_year,) = [section for section in paper(study_of()) if "cost by year" in str(section.title)]
    chart, table, _note = by_year.exhibits
    amounts = [*(cell.value for row in table.rows for cell in row.cells), *(y for line in chart.lines for y in line.y)]
    assert not [amount for amount in amounts if amount % 5_000]
    fifth_youngest = sorted(row[4] for row in ROWS)[-5]
    assert chart.lines[0].x[-1] <= fifth_youngest.year + 70


def test_the_compensation_of_two_people_cannot_be_read_from_the_totals():
    conclusion = paper(study_of({(*NEW, "compensation"): {"by_age": [[65, 0.1]]}}))[0]
    (routes,) = tables_in(conclusion.exhibits)
    assert {cell.value % 50_000 for row in routes.rows for cell in row.cells[:3]} == {0}


def test_a_study_of_four_people_has_none_of_their_amounts(tmp_path):
    def words(salary):
        rows = (f"N{place},{1960 + 7 * place}-03-04,{salary + 1_000 * place},{salary}" for place in range(4))
        return words_in(paper(study_of(file=listed(tmp_path, *rows))))

    assert words(41_000) == words(97_000)
    assert "The costs are in the workbook" in words(41_000)


def test_no_letter_promises_the_sum_of_the_cases_client(tmp_path, qapp):
    arguments = [str(FAULTS / "staff-one-sum.json"), "--old", "Old scheme", "--new", "New scheme"]
    people = ["--people", str(FAULTS / "staff-letters.csv"), "--letters", str(tmp_path / "letters.pdf")]
    assert main(["transition", *arguments, *people]) == 0
    pages = text_by_page(tmp_path / "letters.pdf")
    assert [re.search(r"salary of €\s([\d,]+)", page)[1] for page in pages] == ["60,000", "32,000", "50,000", "15,000"]
    assert not [page for page in pages if re.search("27,565|140,000|PRIVE|80%", page)]
    assert "You get no compensation" in pages[0] and re.search(r"capital of €\s0", pages[0])


def one_letter(tmp_path, compensation, **staff):
    case = forty({(*NEW, "compensation"): compensation}, file=listed(tmp_path, "A,1975-03-04,79172,90000"), **staff)
    (letter,), _tally = letters(Study(case))
    return words_in(letter)


def test_a_letter_has_both_premiums_the_reason_and_the_own_compensation(tmp_path):
    words = one_letter(tmp_path, TABLE)
    assert "pension base | 19% | 16%" in words and "Premium now, a month | € 950 | € 800" in words
    assert "pays 6% of your pension base, which is now € 300 a month" in words
    assert all(part in words for part in ("rose with your age", "Another premium: −€", "€ 79,172", "€ 90,000"))


def test_a_letter_follows_the_proposed_route(tmp_path):
    assert "your salary is € 300 a month higher" in one_letter(tmp_path, TABLE | {"in_salary": True})
    kept = one_letter(tmp_path, TABLE, keeps_ladder=True)
    assert "You keep the premium" in kept and "pension base | 19% | 19%" in kept and "no compensation" in kept


def test_the_workbook_has_the_lists_numbers_and_headings_in_words(command, tmp_path):
    assert main([*command, "-o", str(tmp_path / "book.xlsx"), "--language", "nl"]) == 0
    book = CalamineWorkbook.from_path(tmp_path / "book.xlsx")
    headings, *rows = book.get_sheet_by_index(0).to_python()
    assert "Naam" in headings and not [heading for heading in headings if "_" in heading]
    assert [row[0] for row in rows] == [f"{row[0]:.0f}" for row in ROWS]
    assert rows[0][7:10] == pytest.approx([137_800 - 19_172, 0.223, 0.223 * (137_800 - 19_172)])
    total = book.get_sheet_by_index(1).to_python()[2][3]
    assert total == pytest.approx(sum(row[1] for row in book.get_sheet_by_index(2).to_python()[2:12]), abs=0.1)
    assert b"xl/charts/chart1.xml" in (tmp_path / "book.xlsx").read_bytes()


@pytest.mark.parametrize(
    ("more", "words"),
    [
        (["-o", "study.docx"], ".pdf, .xlsx or .csv"),
        (["-o", str(FORTY)], "the list of participants itself"),
        (["-o", "same.pdf", "--letters", "same.pdf"], "a name of their own"),
        (["--people", "gone.csv"], "not found"),
    ],
)
def test_a_wrong_file_is_refused(command, more, words, capsys):
    assert main([*command, *more]) == 2
    assert words in capsys.readouterr().err


def test_the_cases_own_list_is_used_when_asked_for(command, capsys):
    assert main([*command, "--staff"]) == 0
    assert "1001 L. Akkerman" in capsys.readouterr().out
