"""A contract's colour, dashes and marker in small, for legends, lists and rows."""

from pyqtgraph.graphicsItems.ScatterPlotItem import Symbols
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPainterPath, QPen, QPixmap, QTransform

from gui.shell import theme
from gui.shell.theme import MARKERS, Theme

WIDTH, HEIGHT, MARKER_SIZE = 34, 14, 9


def marker(style: int, size: int = MARKER_SIZE) -> QPainterPath:
    return QTransform.fromScale(size, size).map(Symbols[MARKERS[style]])


def arrow() -> QPainterPath:
    return QTransform.fromScale(MARKER_SIZE + 2, MARKER_SIZE + 2).map(Symbols["t2"])


def line_pen(colours: Theme, style: int, faint: bool = False) -> QPen:
    pen = colours.pen(style, 1 if faint else 2)
    if faint:
        pen.setDashPattern([6, 4])
    return pen


def paint_swatch(painter: QPainter, box: QRectF, colours: Theme, style: int, faint: bool = False) -> None:
    middle = box.center()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(line_pen(colours, style, faint))
    painter.drawLine(QPointF(box.left(), middle.y()), QPointF(box.right(), middle.y()))
    if not faint:
        painter.fillPath(marker(style).translated(middle), colours.colour(style))


def swatch(style: int) -> QPixmap:
    picture = QPixmap(2 * WIDTH, 2 * HEIGHT)
    picture.setDevicePixelRatio(2)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        paint_swatch(painter, QRectF(0, 0, WIDTH, HEIGHT), theme.current(), style)
    return picture
