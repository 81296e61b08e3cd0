"""A share by age: points to drag in a chart, and the same points in a table for the keyboard."""

from typing import Any

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from engine.base.errors import FieldPath, InputError
from engine.base.exhibits import Axis, Chart, Line
from engine.base.inputs import About, along
from engine.base.text import Label, Unit, _
from engine.files.tables.cells import read_typed
from engine.life.participant import OLDEST, YOUNGEST
from gui.charts.plot import Plot
from gui.document.document import Document
from gui.editors.fields import Field
from gui.editors.typed_fields import show_in_cell
from gui.shell.language import say
from gui.shell.widgets import STRETCH, button, finish_editing, row

UNITS = (Unit.YEARS, Unit.SHARE)
REACH = 14  # pixels
Points = list[list[Any]]


def _are_numbers(points: Any) -> bool:
    return isinstance(points, list) and all(isinstance(item, int | float) for point in points for item in point)


class PathChart(Plot):
    moved = Signal(list)

    def __init__(self, title: Label, style: int) -> None:
        super().__init__()
        self._title, self._style, self._points, self._range = title, style, Points(), (0.0, 1.5)
        self._dragged: int | None = None
        self.setFixedHeight(240)

    def show_points(self, points: Points) -> None:
        self._points, (ages, shares) = points, np.array(points, dtype=float).T
        if self._dragged is None:
            self._range = (min(0.0, shares.min()), max(1.5, shares.max()))
        every = np.unique([YOUNGEST, *ages, OLDEST])
        line = Line("", every, along(tuple(zip(ages, shares, strict=True)), every), self._style, dots=(ages, shares))
        x = Axis(_("Age"), Unit.YEARS, (YOUNGEST, OLDEST))
        self.show_chart(
            Chart(self._title, x, Axis("", Unit.SHARE, (self._range[0] - 0.05, self._range[1] + 0.05)), [line])
        )

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._dragged = self._point_near(event) if event.button() == Qt.MouseButton.LeftButton else None

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._dragged = None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if (index := self._dragged) is None:
            self.setCursor(
                Qt.CursorShape.ArrowCursor if self._point_near(event) is None else Qt.CursorShape.OpenHandCursor
            )
            return
        (age, share), before, after = self._under(event), self._points[:index], self._points[index + 1 :]
        earliest, latest = before[-1][0] + 1 if before else 0, after[0][0] - 1 if after else 120
        age = min(max(age, earliest), latest) if earliest <= latest else self._points[index][0]
        self.moved.emit([*before, [age, share], *after])

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """Add a point, or remove the one that is there."""
        near, new = self._point_near(event), self._under(event)
        if near is None:
            self.moved.emit(sorted([new, *(point for point in self._points if point[0] != new[0])]))
        elif len(self._points) > 1:
            self.moved.emit(self._points[:near] + self._points[near + 1 :])

    def _under(self, event: QMouseEvent) -> list[float]:
        age, share = self.value_at(event.position())
        return [min(max(round(age), YOUNGEST), OLDEST), min(max(round(share, 2), self._range[0]), self._range[1])]

    def _point_near(self, event: QMouseEvent) -> int | None:
        distances = [(self.position_of(*point) - event.position()).manhattanLength() for point in self._points]
        return int(np.argmin(distances)) if distances and min(distances) <= REACH else None


class AgePathField(Field):
    def __init__(self, document: Document, path: FieldPath, about: About, style: int) -> None:
        super().__init__(document, path, about)
        self.chart, self.table = PathChart(about.label, style), QTableWidget(2, 0)
        self.chart.setToolTip(say(_("Drag a point. Double-click to add or remove one.")))
        self.chart.moved.connect(lambda points: document.set(path, points))
        self.table.setVerticalHeaderLabels([say(_("Age")), "%"])
        self.table.setTabKeyNavigation(False)
        self.table.horizontalHeader().hide()
        self.table.horizontalHeader().setMinimumSectionSize(40)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.setFixedHeight(2 * self.fontMetrics().height() + 34)
        self.table.itemChanged.connect(self._apply_edit)
        document.finishing.connect(self._finish_typing)
        self._remove = button(_("Remove point"), self._remove_point)
        self.lay_out(
            self.table, self.chart, self.table, row(button(_("Add point"), self._add_point), self._remove, STRETCH)
        )

    def show_value(self, value: Any) -> None:
        points = value if isinstance(value, list) else []
        self.table.blockSignals(True)
        self.table.setColumnCount(len(points))
        for index, point in enumerate(points):
            for line, (item, unit) in enumerate(zip(point, UNITS, strict=True)):
                show_in_cell(self.table, line, index, item, unit)
        self.table.blockSignals(False)
        self._remove.setEnabled(len(points) > 1)
        if points and _are_numbers(points):
            self.chart.show_points(points)

    def _finish_typing(self) -> None:
        finish_editing(self.table)

    def _apply_edit(self, cell: QTableWidgetItem) -> None:
        points = [list(point) for point in self.document.get(self.path)]
        try:
            points[cell.column()][cell.row()] = read_typed(cell.text(), UNITS[cell.row()])
        except InputError:
            points[cell.column()][cell.row()] = cell.text()
        self.document.apply({self.path: sorted(points) if _are_numbers(points) else points})

    def _add_point(self) -> None:
        """Add a point on the line, in the middle of the widest gap."""
        points = self.document.get(self.path)
        if _are_numbers(points):
            ages = np.unique([YOUNGEST, *(age for age, _share in points), OLDEST])
            widest = int(np.argmax(np.diff(ages)))
            age = round(float(ages[widest : widest + 2].mean()))
            self.document.apply({self.path: sorted([*points, [age, round(float(along(points, age)), 4)]])})

    def _remove_point(self) -> None:
        points = list(self.document.get(self.path))
        points.pop(self.table.currentColumn())
        self.document.apply({self.path: points})
