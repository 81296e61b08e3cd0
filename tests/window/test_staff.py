"""The employer's study in the window."""

import os
import shutil

import pytest
from PySide6.QtCore import QEvent, Qt
from python_calamine import CalamineWorkbook

import engine
from engine.base.text import _
from gui.shell import language
from gui.shell.language import say
from gui.shell.widgets import Section
from tests.helpers import text_by_page, words_in
from tests.staff.firms import FORTY, forty, listed


@pytest.fixture
def firm(start, tmp_path):
    shutil.copy(FORTY, tmp_path / "staff.xlsx")
    engine.save_case(forty(file=tmp_path / "staff.xlsx"), tmp_path / "case.json")
    return start(tmp_path / "case.json").settled().go_to("Staff")


def shown_people(page):
    model = page.people.model()
    return [[model.index(row, column).data() for column in range(4)] for row in range(model.rowCount())]


@pytest.mark.parametrize("tongue", ["en", "nl"])
def test_a_list_goes_from_an_empty_case_to_the_three_documents(start, answers, tmp_path, tongue):
    language.choose(tongue)
    app = start(None).settled()
    app.choose(app.controller.results.top.question, "transition").menu(say(_("New")))
    app.document.apply({("assumptions", "scenarios", "count"): 200})
    app.type("valuation_date", "1-1-2027")
    app.type("contracts[1].scheme.premium_rate", "16")
    assert "needs a list of participants" in app.go_to(say(_("Staff"))).words
    assert "of the 40 employees" in app.drop(FORTY).click(say(_("Use this"))).words
    app.click(say(_("Try national figures"))).click(say(_("Propose this compensation")))
    answers += [tmp_path / name for name in ("study.pdf", "letters.pdf", "book.xlsx")]
    app.click(say(_("Study (PDF)…"))).click(say(_("Letters (PDF)…"))).click(say(_("Workbook…")))
    book = CalamineWorkbook.from_path(tmp_path / "book.xlsx")
    value = book.get_sheet_by_index(1).to_python()[4][1]
    assert f"€ {round(value, -3):,.0f}" in app.words
    assert say(_("Conclusion")) in text_by_page(tmp_path / "study.pdf")[0]
    letters = text_by_page(tmp_path / "letters.pdf")
    assert len(letters) == 40 and "Akkerman" in letters[0] and "31-12-2036" in letters[0] and "Otten" in letters[-1]


def test_the_costs_come_first_and_every_figure_follows_an_edit(firm):
    page, seen = firm.controller.results.page, []
    show = page.pane.show_exhibits
    page.pane.show_exhibits = lambda exhibits: seen.append(words_in(exhibits)) or show(exhibits)
    before = firm.words
    firm.type("contracts[1].scheme.premium_rate", "29")
    after = firm.words
    assert "is being worked out" in seen[0] and "The new scheme has 29.00%" in seen[0]
    assert "37 of the 40" in before and "37 of the 40" not in after and "is being worked out" not in after
    assert not (firm.controller.results.is_dimmed or page.pane.is_outdated)
    assert firm.menu("Undo").words == before


def test_the_assumptions_are_edited_above_the_page(firm):
    section = firm.controller.results.page.findChild(Section)
    section.unfold()
    firm.type("staff.turnover", "8")
    assert "Each year 8% of the staff leaves" in firm.words and "leavers 8%" in section.heading.text()
    firm.type("staff.turnover", "95")
    assert "from 0% to 90%" in firm.field("staff.turnover").error.text()
    firm.type("staff.turnover", "8")
    assert "needs a list" in firm.click("Remove the list").words


def test_the_people_are_sorted_by_their_loss_and_a_click_opens_one(firm, qtbot):
    page = firm.controller.results.page
    firm.choose(page.view, "people")
    losses = [int(row[3].translate({ord("−"): "-", ord("€"): None, 0xA0: None})) for row in shown_people(page)]
    assert losses == sorted(losses) and shown_people(page)[0][0] == "1001 L. Akkerman"
    page.people.sortByColumn(1, Qt.SortOrder.DescendingOrder)
    firm.type("contracts[1].scheme.premium_rate", "17")
    assert firm.settled() and shown_people(page)[0][:2] == ["1004 A. Dijkman", "66"]
    spot = page.people.visualRect(page.people.model().index(0, 0)).center()
    qtbot.mouseClick(page.people.viewport(), Qt.MouseButton.LeftButton, pos=spot)
    assert firm.words.startswith("1004 A. Dijkman") and "In the new scheme you can expect" in firm.words
    assert firm.click("Back to all").visible(type(page.people))
    assert firm.document.case.participant.salary == 71_000


def test_a_list_that_was_saved_elsewhere_is_followed(start, tmp_path, qapp):
    engine.save_case(forty(file=listed(tmp_path, "A,1975-03-04,60000,0")), tmp_path / "case.json")
    app = start(tmp_path / "case.json").settled().go_to("Staff")
    assert "Employees counted: 1." in app.words
    os.utime(listed(tmp_path, "A,1975-03-04,60000,0", "B,1980-03-04,50000,0"), (0, 0))
    qapp.sendEvent(app.window, QEvent(QEvent.Type.WindowActivate))
    assert "Employees counted: 2." in app.words


def test_a_list_that_has_gone_is_named_and_stops_no_other_page(firm, tmp_path):
    (tmp_path / "staff.xlsx").unlink()
    firm.type("contracts[1].scheme.premium_rate", "17")
    assert "staff.xlsx: The file was not found" in firm.words
    assert "In the new scheme you can expect" in firm.go_to("Answer").words


def test_a_compensation_by_age_is_typed_as_a_table(firm):
    firm.field("contracts[1].scheme.compensation").box.click()
    firm.settled().field("contracts[1].scheme.compensation.by_age").box.click()
    firm.settled().field("contracts[1].scheme.compensation.by_age").table.item(3, 1).setText("4")
    assert (50, 0.04) in firm.document.case.contracts[1].scheme.compensation.by_age
    assert "the new scheme's own table" in firm.words
