import pytest
from PySide6.QtGui import QGuiApplication

from gui.shell import dialogs
from gui.transfer.staff import StaffDialog
from tests.files import samples
from tests.helpers import text_by_page, words_in, write_case

LADDER = "contracts[0].scheme.premium_ladder"


@pytest.fixture
def moving(start, tmp_path):
    contracts = ({"name": "Old", "scheme": {"premium_rate": 0.3}}, {"name": "New"})
    return start(write_case(tmp_path / "case.json", *contracts, format=2, age=47, transition={"new": "New"})).settled()


def test_a_ladder_is_pasted_typed_and_taken_from_the_law(moving, monkeypatch):
    app = moving.go_to("Contracts")
    QGuiApplication.clipboard().setText("20-44\t10\n50-67\t30")
    app.field(LADDER)
    assert "gap after age 44" in app.pick("Fill", "Paste from Excel").field(LADDER).error.text()
    QGuiApplication.clipboard().setText("20-44\t10\n45-67\t30")
    app.pick("Fill", "Paste from Excel").field(LADDER).table.item(1, 0).setText("15")
    assert "15 comes after 20" in app.field(LADDER).error.text()
    monkeypatch.setattr(dialogs, "ask_for_text", lambda *arguments: "50")
    own = app.pick("Fill", "A share of the legal ladder…").document.case.contracts[0].scheme
    assert (own.premium_ladder[-1], own.premium_rate) == ((65, 0.2), None)


def test_the_compensation_is_taken_over(moving):
    assert "would make that up" in moving.words
    moving.click("Give New this compensation")
    assert "you can expect the same a month" in moving.words


def test_the_accrued_pension_comes_from_an_overview(moving, tmp_path):
    (tmp_path / "overview.json").write_text(samples.OVERVIEW_JSON)
    moving.drop(tmp_path / "overview.json").choose(moving.field("accrued from"), 0)
    person = moving.click("Use this").document.case.participant
    assert (person.accrued_pension, person.accrued_pension_age) == (4_000, 65)


def test_a_staff_gets_a_letter_of_one_page_each(moving, answers, tmp_path):
    (tmp_path / "staff.csv").write_text(samples.PEOPLE + "C,soon,1,1,0\n", encoding="utf-8")
    moving.drop(tmp_path / "staff.csv").click("Use this")
    assert "2 of 2 people" in words_in(moving.visible(StaffDialog)[0].pane.exhibits)
    answers += [tmp_path / "letters.pdf", tmp_path / "rows.xlsx"]
    moving.click("Write the letters").click("Save the results")
    pages = text_by_page(tmp_path / "letters.pdf")
    assert [("Dear Zoë" in page, "Dear B" in page) for page in pages] == [(True, False), (False, True)]
    assert (tmp_path / "rows.xlsx").exists()
