"""The window follows the client's question."""

from datetime import date

import pytest
from PySide6.QtWidgets import QCheckBox, QFileDialog, QLabel, QMessageBox, QWidget

from engine.base.exhibits import Lead
from engine.exhibits.plan import year_by_year
from engine.questions.registry import QUESTIONS
from gui.charts.board import BoardView
from gui.report.preview import ReportPreview
from gui.shell.dialogs import as_file_name
from gui.shell.widgets import Choice
from tests.helpers import TYPES, write_case


@pytest.mark.parametrize("question", QUESTIONS)
def test_each_example_opens_on_its_answer_and_the_pages_that_it_needs(start, question):
    app = start(None).settled()
    app.choose(app.controller.results.top.question, question)
    assert isinstance(app.controller.results.page.pane.exhibits[0], Lead)
    tabs = app.controller.results.tabs
    assert (tabs.key, tabs.page_bar.tabText(0), tabs.page_bar.count()) == (question, "Answer", 6)
    assert bool(app.visible(QWidget, "participant.accrued_pension")) == (question != "profile")


def test_another_question_keeps_the_client(app):
    app.type("participant.salary", "61000")
    app.choose(app.controller.results.top.question, "stopping_earlier")
    assert (app.document.case.participant.salary, app.controller.results.tabs.key) == (61_000, "stopping_earlier")


def test_the_income_page_shows_the_ledger_by_year_and_saves_it(app, answers, tmp_path):
    app.go_to("Income")
    app.choose(app.controller.results.page.findChild(Choice), year_by_year)
    answers.append(path := tmp_path / "ledger.csv")
    app.settled().click("Save the table")
    title, header, *rows = path.read_text(encoding="utf-8-sig").splitlines()
    assert "from gross to net" in title and header == "Year,Salary,AOW,Pensions,Gross,Income tax,Zvw,Net"
    assert any("(age 100)" in row for row in rows)


def test_ten_rows_fit_the_first_screen(start, tmp_path):
    app = start(write_case(tmp_path / "case.json", *TYPES, {}, {}, format=2, age=40)).settled()
    (view,) = app.visible(BoardView)
    assert len(view.board.rows) == 10 and view.places.plot is not None
    assert view.viewport().visibleRegion().boundingRect().height() >= view.places.row_edges[-1]


def test_the_preview_follows_the_ticks_and_the_case_keeps_them(app, qtbot):
    (preview,) = app.menu("Write the report (PDF)…").visible(ReportPreview)
    before = app.document.case.includes("stress")
    next(box for box in preview.findChildren(QCheckBox) if box.text() == "Stress").click()
    qtbot.waitUntil(lambda: preview.is_drawn, timeout=60_000)
    assert any(section.part == "stress" for section in preview.report.sections) is not before
    assert app.document.case.includes("stress") is not before and len(preview.shown) >= 4


@pytest.mark.parametrize(("name", "start_of_file"), [("Zoë de Wit", "Zoë de Wit"), ("a:b/c?", "a b c")])
def test_a_suggested_file_name_has_the_client_and_the_date(start, monkeypatch, name, start_of_file):
    suggested = []
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *arguments: (suggested.append(arguments[2]) or "", ""))
    app = start(None).settled()
    app.document.set(("participant", "name"), name)
    app.menu("Export all tables…")
    assert start_of_file in suggested[0] and date.today().isoformat() in suggested[0]


@pytest.mark.parametrize(("text", "name"), [("CON", "_CON"), ("nul.", "_nul"), ("LPT¹", "_LPT¹"), ("Connie", "Connie")])
def test_no_suggested_name_is_a_device(text, name):
    assert as_file_name(text) == name


def test_qts_own_buttons_and_file_dialog_speak_dutch(app):
    app.controller.choose_language("nl")
    box = QMessageBox(app.window, standardButtons=QMessageBox.StandardButton.Cancel)
    assert box.buttons()[0].text().replace("&", "") == "Annuleren"
    dialog = QFileDialog(app.window, options=QFileDialog.Option.DontUseNativeDialog)
    labels = {label.text().replace("&", "") for label in dialog.findChildren(QLabel)}
    assert labels == {"Zoeken in:", "Bestandsnaam:", "Bestandstype:"}
