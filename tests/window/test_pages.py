"""The pages of a question, and the views, inputs and rows that are left out where they do not apply."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from engine.base.exhibits import Board
from gui.charts.board import BoardView
from gui.editors.sections import MainSection
from gui.results.table_view import TableView
from tests.helpers import words_in, write_case

PENSIONER = {"age": 75, "participant": {"salary": 0, "accrued_pension": 18_000}, "format": 3}


@pytest.fixture
def open_case(start, tmp_path):
    return lambda *contracts, **options: start(write_case(tmp_path / "case.json", *contracts, **options)).settled()


def titles(bar):
    return [bar.tabText(index) for index in range(bar.count())]


def test_a_page_opens_on_the_view_that_it_was_left_on(app):
    tabs = app.go_to("Costs", "Answer").controller.results.tabs
    assert not tabs.view_bar.isVisible()
    app.go_to("Details and costs")
    assert (tabs.key, titles(tabs.view_bar)) == ("costs", ["Details", "Costs", "Value for money"])
    app.qtbot.keyClick(tabs.view_bar, Qt.Key.Key_Left)
    assert tabs.key == "details" and "Source" in app.words


def test_the_partner_has_a_view_only_if_there_is_one(app):
    tabs = app.controller.results.tabs
    assert "partner" not in tabs.keys and "Income" in titles(tabs.page_bar)
    app.document.apply({("income", "partnered"): True})
    assert "Income and partner" in titles(tabs.page_bar)
    assert "If you die" in app.go_to("Partner").words
    app.menu("Undo")
    assert tabs.key == "partner"
    assert "partner" not in app.go_to("Answer").controller.results.tabs.keys


def test_protection_needs_a_contract_that_can_have_it(open_case):
    app = open_case("ftk", {"hidden": True})
    assert "protection" not in app.controller.results.tabs.keys
    app.document.apply({("contracts", 1, "hidden"): False})
    assert "protection" in app.controller.results.tabs.keys


def test_the_economy_opens_from_the_assumptions_and_leads_back(app):
    tabs = app.go_to("Table", "Assumptions").click("Show the scenarios").controller.results.tabs
    assert titles(tabs.page_bar) == ["Scenarios", "Portfolio return"] and "Inflation" in app.words
    app.go_to("Portfolio return").click("Back to the client")
    assert (tabs.key, tabs.page_bar.count()) == ("table", 6)


def test_a_pensioner_is_asked_and_offered_no_choice(open_case):
    app = open_case(**PENSIONER)
    results = app.controller.results
    assert results.top.question.currentText() == "What will my pension do?"
    assert "you get € 1,500 gross a month" in app.words and "add a contract" not in app.words
    assert not {"what_if", "goal", "lump_sum", "alternatives", "protection"} & set(results.tabs.keys)
    assert app.visible(QWidget, "participant.accrued_pension")
    assert not {"Choices", "Working less or stopping"} & {item.title for item in app.visible(MainSection)}
    rows = app.go_to("Table").table
    assert not any(row[0].startswith(("Capital at retirement", "Premium", "Replacement ratio")) for row in rows)
    assert not any(row[1] == "–" for row in rows if row[1:])


def test_a_salary_alone_opens_no_field_of_the_household(open_case):
    app = open_case(age=40)
    for name in ("participant.accrued_pension", "income.partnered", "choices.partner_share", "income.needs"):
        assert not app.visible(QWidget, name)


def test_what_decides_the_answer_is_open_if_the_case_has_it(open_case):
    household = {"income": {"partnered": True}, "choices": {"partner_share": 0.7}}
    app = open_case(age=40, participant={"accrued_pension": 9_000}, **household)
    assert app.controller.results.tabs.key == "profile"
    assert app.visible(QWidget, "participant.accrued_pension") and app.visible(QWidget, "choices.partner_share")
    assert not app.menu("New").visible(QWidget, "participant.accrued_pension")


def test_a_total_is_not_said_to_come_from_the_contract(open_case):
    app = open_case(age=40, income={"view": "net"})
    lead, board = app.controller.results.page.pane.exhibits[:2]
    assert "net a month in all, with AOW" in words_in(lead)
    assert isinstance(board, Board) and words_in(board.rows[0].about) == "this part: level in euros"


def test_a_single_row_does_not_fill_a_tall_window(open_case):
    app = open_case(age=40)
    app.window.resize(1366, 1000)
    (view,) = app.settled().visible(BoardView)
    top, bottom = view.places.row_edges
    assert view.places.plot and bottom - top < 0.3 * app.window.height()


def test_the_distribution_of_ten_contracts_fits_a_laptop(open_case):
    app = open_case(*[{}] * 10, age=40)
    app.window.resize(1366, 768)
    app.go_to("Distribution").qtbot.waitUntil(lambda: len(app.visible(TableView)) == 2)
    bands, chances = app.visible(TableView)
    assert (bands.columnCount(), chances.columnCount(), chances.item(9, 0).text()) == (4, 11, "10: contract 9")
    assert chances.horizontalHeader().length() <= chances.width()
