"""A contract's colour, dashes and marker in small, for legends, lists and rows."""

from collections.abc import Iterable
from functools import cache

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPainterPath, QPen, QPixmap, QTransform

from gui.shell import theme
from gui.shell.theme import MARKERS, Theme

WIDTH, HEIGHT, MARKER_SIZE = 34, 14, 9
_ARMS = (0.55, 0.55, 0.18)
# The distances of successive corners from the middle, how often they go round, and the first one's angle from upright.
SHAPES: dict[str, tuple[tuple[float, ...], int, float]] = {
    "circle": ((0.5,), 24, 0),
    "square": ((0.7,), 4, 45),
    "diamond": ((0.55, 0.42), 2, 0),
    "up": ((0.62,), 3, 0),
    "right": ((0.62,), 3, 90),
    "down": ((0.62,), 3, 180),
    "pentagon": ((0.5,), 5, 0),
    "star": ((0.55, 0.22), 5, 0),
    "plus": (_ARMS, 4, -15),
    "cross": (_ARMS, 4, 30),
}


def polygon(x: Iterable[float], y: Iterable[float]) -> QPainterPath:
    path = QPainterPath()
    path.addPolygon(list(map(QPointF, x, y)))
    return path


@cache
def _shape(name: str) -> QPainterPath:
    """A marker of about 1 by 1, around the origin."""
    radii, repeats, turn = SHAPES[name]
    angles = np.radians(turn + np.linspace(0, 360, repeats * len(radii), endpoint=False))
    reach = np.tile(radii, repeats)
    return polygon((reach * np.sin(angles)).tolist(), (-reach * np.cos(angles)).tolist())


def marker(style: int, size: int = MARKER_SIZE) -> QPainterPath:
    return QTransform.fromScale(size, size).map(_shape(MARKERS[style]))


def arrow() -> QPainterPath:
    return QTransform.fromScale(MARKER_SIZE + 2, MARKER_SIZE + 2).map(_shape("right"))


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
