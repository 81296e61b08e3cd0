"""The first screen with its slider and its warning, Vary an input, and the papers' cases."""

import pytest
from PySide6.QtCore import Qt

from engine.base.exhibits import Board
from gui.charts.board import BoardView
from gui.results.vary import VaryControls

LEVEL = ("contracts", 1, "protection_level")


@pytest.fixture
def app(start):
    """On the opening example."""
    driver = start(None)
    driver.window.resize(1366, 768)
    return driver.settled()


def test_the_first_screen_fills_its_pane_and_has_the_ratios(app):
    app.qtbot.wait(50)
    (view,) = app.visible(BoardView)
    pane = app.controller.results.page.pane
    assert view.height() > 0.7 * pane.height()
    assert not pane.verticalScrollBar().isVisible()
    (board,) = [item for item in pane.exhibits if isinstance(item, Board)]
    for row in board.rows:
        assert [cell.value for cell in row.ratios] == list(map(float, row.ridge.marked))
        assert row.cells[3].value == row.ratios[0].value / row.ratios[1].value


def test_the_slider_above_the_answer_and_one_click_to_a_better_level(app):
    assert "in all three weathers" not in app.words
    app.field("answer_slider").slider.setValue(60)
    assert app.document.get(LEVEL) == 0.6
    assert "Protection at 75% gives more than at 60%" in app.words
    app.click("Use 75%")
    assert app.document.get(LEVEL) == 0.75
    assert "in all three weathers" not in app.words


def test_the_warning_comes_once_the_hand_rests_and_on_any_answer(app):
    app.document.apply({LEVEL: 0.6, ("participant", "salary"): 50_000})
    assert "gives more than at 60%" in app.words
    app.document.apply({("question",): "stopping_earlier"})
    assert "gives more than at 60%" in app.words


def test_varying_an_input(app):
    app.go_to("Vary an input")
    (controls,) = app.visible(VaryControls)
    app.choose(controls.input, "participant.retirement_age")
    assert [row[0] for row in app.table] == [str(age) for age in range(63, 74)]
    for text, expected in (("soon", "To: "), ("64", "63 years and 6 months")):
        controls.end.selectAll()
        app.qtbot.keyClicks(controls.end, text)
        app.qtbot.keyClick(controls.end, Qt.Key.Key_Return)
        assert expected in app.words
    assert not app.document.is_modified


def test_a_paper_opens_on_its_page_and_can_be_changed(app):
    app.menu("Nijman && Werker: soft rights")
    assert "Marktconsistente waardering" in app.words
    before = app.table
    app.document.set(("assumptions", "scenarios", "equity_volatility"), 0.1)
    assert "has been changed" in app.words
    assert [row[1] for row in app.table] == [row[1] for row in before]
    assert app.table[0][2] != before[0][2]
    app.document.history.setClean()
    app.menu("New")
    tabs = app.controller.results.tabs
    assert (tabs.key, "paper" in tabs.keys) == ("profile", False)
