"""Marks that are dragged, the strip below a chart, and offers with a note."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtWidgets import QLabel, QPushButton

from engine.base.exhibits import Axis, Chart, Handle, Lead, Line, Mark, Offer, Row, Table
from engine.base.text import ENGLISH, Text, Unit
from gui.charts.chart_view import ChartView
from gui.charts.picture import on_paper, save_picture
from gui.document import document as documents
from gui.results.page import Page
from gui.shell import theme
from tests.helpers import make_case

STOP, START = ("participant", "stop_age"), ("participant", "retirement_age")
YEARS = np.arange(2027.0, 2061.0)
LAYERS = {"Salary": -7, "Partner's income": -8, "Your pension": 0, "Other pensions": -3, "AOW": -4}
LAYERS |= {"Bridge to AOW": -5, "Allowances": -9, "From savings": -6, "Shortfall": -10}
LEFT = Qt.MouseButton.LeftButton


def plan_chart(stop=64, start=64):
    def mark(name, field, age):
        ages = list(range(62, 71))
        return Mark(name, 1966 + age, handle=Handle(field, [1966 + age for age in ages], ages))

    thickness = np.full(len(YEARS), 6_000.0)
    layers = [
        Line(name, YEARS, thickness, style, band=(place * thickness, (place + 1) * thickness), filled=True)
        for place, (name, style) in enumerate(LAYERS.items())
    ]
    years = Axis("Year", Unit.YEARS)
    savings = np.linspace(120_000, 0, len(YEARS))
    line = Line("Savings", YEARS, savings, -1, band=(0.8 * savings, 1.2 * savings))
    strip = Chart("Savings", years, Axis("", Unit.EURO), [line])
    marks = [Mark("AOW", 2031), mark("You stop", STOP, stop), mark("Pension starts", START, start)]
    return Chart("Income", years, Axis("Net a month", Unit.MONTHLY), layers, marks, strip=strip)


class Plan:
    """A page with the chart, on a document. Its figures come only when a test shows them."""

    def __init__(self, qtbot):
        self.qtbot = qtbot
        self.document = documents.Document(make_case(age=60, participant={"retirement_age": 64}))
        self.page = Page(lambda: lambda comparison: [])
        self.sent = []
        self.page.pane.chosen.connect(self.sent.append)
        self.page.pane.chosen.connect(lambda changes: self.page.apply_offer(self.document, changes))
        qtbot.addWidget(self.page)
        self.page.resize(900, 560)
        self.page.show()
        self.show(plan_chart())
        self.view = self.page.findChild(ChartView)

    def show(self, *exhibits):
        self.page.show_for(self.document.case, exhibits)
        self.qtbot.waitUntil(lambda: self.page.pane.is_filled)
        self.qtbot.wait(20)

    def at(self, year):
        return self.view.position_of(year, 10_000).toPoint()

    def grip(self, name):
        box = next(box for mark, box in self.view.marks.labels() if mark.label == name)
        return (box.center() + self.view.marks.pos()).toPoint()

    def position(self, name):
        return next(mark.position for mark in self.view.marks.marks if mark.label == name)


@pytest.fixture
def plan(qtbot):
    plan = Plan(qtbot)
    yield plan
    plan.document.close()


def test_a_slow_drag_snaps_outlasts_new_figures_and_is_one_undo_step(plan, qtbot, monkeypatch):
    monkeypatch.setattr(documents, "ONE_GESTURE", -1)
    surface = plan.view.viewport()
    qtbot.mousePress(surface, LEFT, pos=plan.at(2030))
    for year in (2030.2, 2030.9, 2031.1):
        qtbot.mouseMove(surface, plan.at(year))
    assert (plan.sent, plan.position("You stop")) == ([{STOP: 65}], 2031)
    plan.show(Lead(Text("Yes.")), Text("More words."), plan_chart(stop=64))
    assert plan.position("You stop") == 2031
    qtbot.mouseMove(surface, plan.at(2050))
    qtbot.mouseRelease(surface, LEFT, pos=plan.at(2050))
    assert (plan.document.case.stop_age, plan.document.history.count()) == (70, 1)
    qtbot.mousePress(surface, LEFT, pos=plan.at(2036))
    qtbot.mouseMove(surface, plan.at(2035))
    qtbot.mouseRelease(surface, LEFT, pos=plan.at(2035))
    plan.document.history.undo()
    assert plan.document.case.stop_age == 70
    plan.document.history.undo()
    plan.show(plan_chart())
    assert (plan.document.case.participant.stop_age, plan.position("You stop")) == (None, 2030)


def test_marks_at_one_place_each_have_their_own_grip(plan, qtbot):
    assert not any(a.intersects(b) for (_a, a), (_b, b) in combinations(plan.view.marks.labels(), 2))
    surface = plan.view.viewport()
    grip = plan.grip("Pension starts")
    qtbot.mousePress(surface, LEFT, pos=grip)
    qtbot.mouseMove(surface, grip + QPoint(plan.at(2032).x() - plan.at(2030).x(), 0))
    qtbot.mouseRelease(surface, LEFT, pos=grip)
    assert plan.sent == [{START: 66}]


def test_the_keyboard_moves_a_mark_ahead_of_the_figures(plan, qtbot):
    assert "Up and Down" in plan.view.accessibleDescription()
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Right, Qt.Key.Key_Right):
        qtbot.keyClick(plan.view, key)
    plan.show(plan_chart(stop=65))
    qtbot.keyClick(plan.view, Qt.Key.Key_Right)
    assert plan.sent == [{STOP: 65}, {STOP: 66}, {STOP: 67}]
    assert plan.view.accessibleDescription().startswith("You stop, at")


def test_the_strip_lies_below_the_chart_and_is_in_the_readout(plan):
    main, whole = plan.view.area, plan.view.whole_area
    assert (main.left(), main.right()) == (whole.left(), whole.right())
    assert 0.2 < (whole.bottom() - main.bottom()) / whole.height() < 0.35
    plan.view.point_at(0)
    assert "Savings: €\N{NO-BREAK SPACE}120,000" in plan.view.readout.text()
    plan.show(replace(plan_chart(), strip=None))
    assert plan.view.area == plan.view.whole_area


def test_on_paper_the_strip_adds_height_and_marks_are_plain(tmp_path):
    canvas = on_paper(plan_chart(), QSize(640, 255), ENGLISH)
    assert canvas.area.height() > 130 and canvas.whole_area.bottom() > canvas.area.bottom()
    assert [mark.handle for mark in canvas.marks.marks] == [None] * 3
    save_picture(tmp_path / "plan.svg", plan_chart(), ENGLISH)
    assert (tmp_path / "plan.svg").read_text(encoding="utf-8").count(">2040<") == 1


def test_the_chart_keeps_its_height_above_offers_whose_notes_line_up(plan):
    height = plan.view.height()
    offers = [Offer(Text(name), {STOP: 66}, note=Text("It helps. " * 30)) for name in ("Bridge", "Work three days")]
    plan.show(plan_chart(), *offers, Table("Years", ["", ""], [Row("2030", ["1"])] * 30))
    assert plan.view.height() == height >= 300
    buttons = [item for item in plan.page.findChildren(QPushButton) if item.isVisible()]
    notes = [item for item in plan.page.findChildren(QLabel) if item.text().startswith("It helps")]
    assert notes[0].x() == notes[1].x() > buttons[1].geometry().right()
    buttons[1].click()
    assert plan.document.case.stop_age == 66


@pytest.mark.parametrize("colours", [theme.LIGHT, theme.DARK])
def test_each_layer_has_its_own_colour_and_a_shortfall_is_hatched(colours):
    assert len({colours.colour(style).name() for style in range(-10, 10)}) == 20
    assert colours.brushes(theme.SHORTFALL)[-1].style() == Qt.BrushStyle.FDiagPattern
