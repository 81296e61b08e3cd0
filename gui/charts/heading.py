"""A chart's title and legend. They are part of the scene, so that a saved picture has them too."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter
from PySide6.QtWidgets import QGraphicsWidget

from gui.charts import swatch
from gui.shell.theme import Theme

Key = tuple[str, int, bool, bool]  # name, style, faint, filled; a band is both
MARGIN, GAP = 8, 6
WRAPPED = Qt.TextFlag.TextWordWrap | Qt.AlignmentFlag.AlignLeft


class Heading(QGraphicsWidget):
    def __init__(self, colours: Theme) -> None:
        super().__init__()
        self._colours, self._title = colours, ""
        self._title_box, self._bold = QRectF(), QFont()
        self._keys: list[tuple[QRectF, Key]] = []

    def arrange(self, title: str, keys: Sequence[Key], font: QFont, width: int, in_line: bool = False) -> float:
        """Flow the keys over as many lines as they need, and return the height. `in_line` starts beside the title."""
        self.setFont(font)
        self._title, self._bold, self._keys = title, QFont(font), []
        self._bold.setBold(True)
        metrics, room = QFontMetrics(font), width - 2 * MARGIN
        self._title_box = QRectF(QFontMetrics(self._bold).boundingRect(MARGIN, GAP, room, 0, WRAPPED, title))
        title_width = round(self._title_box.width())
        self._title_box.setWidth(room)
        left, top, line = 0, self._title_box.bottom() + 2, metrics.height() + 2
        if in_line:
            left = title_width + 3 * GAP
            top -= line + 1
        for name, style, faint, filled in keys:
            name = metrics.elidedText(name, Qt.TextElideMode.ElideMiddle, room - swatch.WIDTH - 4 * GAP)
            needed = swatch.WIDTH + GAP + metrics.horizontalAdvance(name) + 3 * GAP
            if left + needed > room:
                left, top = 0, top + line
            self._keys.append((QRectF(MARGIN + left, top, needed, line), (name, style, faint, filled)))
            left += needed
        self.resize(width, top + line if keys else top)
        self.update()
        return self.size().height()

    def paint(self, painter: QPainter, *options: Any) -> None:
        ink = QColor(self._colours.ink)
        painter.setFont(self._bold)
        painter.setPen(ink)
        painter.drawText(self._title_box, WRAPPED | Qt.TextFlag.TextDontClip, self._title)
        painter.setFont(self.font())
        for box, (name, style, faint, filled) in self._keys:
            painter.fillRect(box.adjusted(0, 0, -2 * GAP, 0), QColor(self._colours.paper))  # a mark may run behind it
            place = QRectF(box.x(), box.y(), swatch.WIDTH, box.height())
            for brush in self._colours.brushes(style, is_band=faint) if filled else ():
                painter.fillRect(place.adjusted(8, 2, 0, -2), brush)
            if not filled:
                swatch.paint_swatch(painter, place, self._colours, style, faint)
            painter.setPen(ink)
            painter.drawText(box.adjusted(swatch.WIDTH + GAP, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, name)
