"""A chart's upright marks: their lines, and labels that never overlap. The label of a draggable one is its grip."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPen, QPolygonF
from PySide6.QtWidgets import QGraphicsWidget

from engine.base.exhibits import Mark
from engine.base.text import Wording
from gui.shell.theme import Theme

ARROWS = 16  # pixels that the two arrows take in a grip
REACH = 6  # pixels on either side of a line within which it can be taken


class Marks(QGraphicsWidget):
    """The upright marks as one item, which lies over a chart and its strip."""

    def __init__(self, colours: Theme, wording: Wording) -> None:
        super().__init__()
        self._colours = colours
        self._wording = wording
        self._limits = (0.0, 1.0)
        self.marks: Sequence[Mark] = ()
        self.active: Mark | None = None  # the one that is being moved, or that the arrow keys would move

    def show_marks(self, marks: Sequence[Mark], limits: tuple[float, float]) -> None:
        self.marks = marks
        self._limits = limits
        self.update()

    def across(self, mark: Mark) -> float:
        left, right = self._limits
        return (mark.position - left) / (right - left) * self.size().width()

    def labels(self) -> list[tuple[Mark, QRectF]]:
        """Each mark with the box of its label, in the highest row that has room. Grips are placed first."""
        metrics = QFontMetrics(self.font())
        placed: list[tuple[Mark, QRectF]] = []
        for mark in sorted(self.marks, key=lambda mark: mark.handle is None):
            x = self.across(mark)
            width = metrics.horizontalAdvance(self._wording.say(mark.label)) + 8 + (ARROWS if mark.handle else 0)
            left = x + 1 if x + width < self.size().width() else x - width - 1
            box = QRectF(left, 0, width, metrics.height() + 2)
            while any(box.intersects(other.adjusted(-2, 0, 2, 0)) for _mark, other in placed):
                box.translate(0, box.height() + 2)
            placed.append((mark, box))
        return placed

    def draggable_at(self, position: QPointF) -> Mark | None:
        """The mark whose grip lies at this position in the view, or else the nearest line within reach."""
        point = position - self.pos()
        draggable = [mark for mark in self.marks if mark.handle]
        if not draggable or not 0 <= point.y() <= self.size().height():
            return None
        gripped = next((mark for mark, box in self.labels() if mark.handle and box.contains(point)), None)
        nearest = min(draggable, key=lambda mark: abs(self.across(mark) - point.x()))
        return gripped or (nearest if abs(self.across(nearest) - point.x()) <= REACH else None)

    def paint(self, painter: QPainter, *options: Any) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(self.font())
        labels = [(mark, box) for mark, box in self.labels() if -1 <= self.across(mark) <= self.size().width() + 1]
        for mark, _box in reversed(labels):
            pen = QPen(QColor(self._colours.soft_ink), 1, Qt.PenStyle.DashLine)
            if mark.handle:
                pen = QPen(QColor(self._colours.ink), 2.5 if mark is self.active else 1.5)
            painter.setPen(pen)
            painter.drawLine(QLineF(self.across(mark), 1, self.across(mark), self.size().height() - 1))
        for mark, box in labels:
            if mark.handle:
                self._grip(painter, mark, box)
            elif mark.label:
                self._label(painter, mark, box)

    def _label(self, painter: QPainter, mark: Mark, box: QRectF) -> None:
        paper = QColor(self._colours.paper)
        paper.setAlpha(200)
        painter.fillRect(box, paper)
        painter.setPen(QColor(self._colours.ink))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, self._wording.say(mark.label))

    def _grip(self, painter: QPainter, mark: Mark, box: QRectF) -> None:
        colours = self._colours
        ground, ink = (colours.ink, colours.paper) if mark is self.active else (colours.paper, colours.ink)
        painter.setPen(QColor(colours.ink))
        painter.setBrush(QColor(ground))
        painter.drawRoundedRect(box.adjusted(0, 0.5, 0, -0.5), 3, 3)
        painter.setPen(QColor(ink))
        painter.drawText(box.adjusted(ARROWS, 0, 0, 0), Qt.AlignmentFlag.AlignCenter, self._wording.say(mark.label))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(ink))
        middle = QPointF(box.left() + ARROWS / 2 + 2, box.center().y())
        for side in (-1, 1):
            corners = (QPointF(side, -4), QPointF(6 * side, 0), QPointF(side, 4))
            painter.drawPolygon(QPolygonF([middle + corner for corner in corners]))
