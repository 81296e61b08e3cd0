"""What lies between a chart's axes: bands, lines, markers and level marks."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QLineF, Qt
from PySide6.QtGui import QColor, QPainter, QPen
from PySide6.QtWidgets import QGraphicsWidget

from engine.base.arrays import Array
from engine.base.exhibits import Chart, Line
from gui.charts.swatch import line_pen, marker
from gui.charts.ticks import Limits
from gui.shell.theme import Theme


class Drawing(QGraphicsWidget):
    """All that lies between a chart's axes, drawn in pixels as one item.

    An item for each line is slower, and its fills can leak past their curves.
    """

    def __init__(self, colours: Theme) -> None:
        super().__init__()
        self._colours = colours
        self.limits: tuple[Limits, Limits] = ((0, 1), (0, 1))
        self.chart: Chart | None = None
        self.grid: dict[str, list[float]] = {"bottom": [], "left": []}

    def to_pixels(self, x: Any, y: Any) -> tuple[Array, Array]:
        (left, right), (bottom, top) = self.limits
        across = (np.asarray(x, float) - left) / (right - left)
        down = (top - np.asarray(y, float)) / (top - bottom)
        return across * self.size().width(), np.clip(down, -20, 20) * self.size().height()

    def paint(self, painter: QPainter, *options: Any) -> None:
        if self.chart is None:
            return
        self._grid(painter)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setClipRect(self.rect().adjusted(-5, -1, 5, 5))
        for line in self.chart.lines:
            self._band(painter, line)
        for line in (line for line in self.chart.lines if not line.filled):
            self._line(painter, line, is_alone=len(self.chart.lines) == 1)
        painter.setPen(QPen(QColor(self._colours.soft_ink), 1, Qt.PenStyle.DashLine))
        for mark in (mark for mark in self.chart.marks if not mark.upright):
            y = float(self.to_pixels(0, mark.position)[1])
            painter.drawLine(QLineF(0, y, self.rect().right(), y))

    def _grid(self, painter: QPainter) -> None:
        colour, box = QColor(self._colours.rule), self.rect()
        colour.setAlpha(130)
        painter.setPen(colour)
        across, down = self.to_pixels(self.grid["bottom"], self.grid["left"])
        painter.drawLines(
            [*(QLineF(x, 0, x, box.bottom()) for x in across), *(QLineF(0, y, box.right(), y) for y in down)]
        )

    def _path(self, x: Array, y: Array) -> Any:
        return pg.arrayToQPath(*self.to_pixels(x, y), finiteCheck=False)

    def _band(self, painter: QPainter, line: Line) -> None:
        if line.band is None:
            return
        outline = self._path(np.append(line.x, line.x[::-1]), np.append(line.band[0], line.band[1][::-1]))
        for brush in self._colours.brushes(line.style, is_band=not line.filled):
            painter.fillPath(outline, brush)
        for edge in () if line.filled else line.band:
            painter.strokePath(self._path(line.x, edge), self._colours.pen(line.style, 0.7))

    def _line(self, painter: QPainter, line: Line, is_alone: bool) -> None:
        painter.strokePath(self._path(line.x, line.y), line_pen(self._colours, line.style, line.faint))
        if line.faint or (line.dots is None and is_alone):
            return
        spaced = slice(len(line.x) * (1 + line.style % 10) // 36, None, max(1, len(line.x) // 3))
        shape, colour = marker(line.style), self._colours.colour(line.style)
        for x, y in zip(*self.to_pixels(*line.dots or (line.x[spaced], line.y[spaced])), strict=True):
            if x <= self.rect().right() + 1:
                painter.fillPath(shape.translated(x, y), colour)
