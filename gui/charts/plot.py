"""Draws a `Chart` on pyqtgraph's axes."""

from html import escape
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QResizeEvent

from engine.base.blocks import Array
from engine.base.exhibits import Axis, Chart, Line
from engine.base.text import Label, Unit, Wording, _
from gui.charts.drawing import Drawing
from gui.charts.heading import Heading
from gui.shell import language, theme
from gui.shell.theme import Theme

Limits = tuple[float, float]
OVERHANG = 6  # pixels that a marker on the edge can reach past the axes


class Canvas(pg.GraphicsView):
    """The base of a chart and a board: a view that neither zooms nor pans, and can be printed."""

    def __init__(self, colours: Theme | None, wording: Wording | None) -> None:
        self.colours, self.wording = colours or theme.current(), wording or language.wording()
        super().__init__(background=self.colours.paper)
        self.setAcceptDrops(False)

    def arrange(self) -> None:
        raise NotImplementedError

    def draw_on(self, painter: QPainter, corner: QPointF, scale: float = 1.0) -> None:
        """Draw the scene on this painter as vectors. Its device must be at 96 dpi."""
        self.arrange()
        source = QRectF(0, 0, self.width(), self.height())
        target = QRectF(corner, source.size() * scale)
        painter.fillRect(target, QColor(self.colours.paper))
        self.sceneObj.render(painter, target, source, Qt.AspectRatioMode.IgnoreAspectRatio)

    def sizeHint(self) -> QSize:
        return QSize(300, 200)

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        self.arrange()

    def wheelEvent(self, event: Any) -> None:
        event.ignore()  # the page scrolls; a chart does not zoom

    def mousePressEvent(self, event: Any) -> None:
        """Ignore the press, so that the chart does not pan."""

    def mouseReleaseEvent(self, event: Any) -> None:
        """Ignore the release, so that the chart does not pan."""


class Plot(Canvas):
    def __init__(self, colours: Theme | None = None, wording: Wording | None = None) -> None:
        self.chart: Chart | None = None
        super().__init__(colours, wording)
        # A whole PlotItem takes 20 ms to make, most of it for menus that are never shown.
        self._axes = {side: pg.AxisItem(side, self.colours.rule, self.colours.soft_ink) for side in ("left", "bottom")}
        self._heading, self._drawing = Heading(self.colours), Drawing(self.colours, self.wording, self._to_pixels)
        for item in (*self._axes.values(), self._heading, self._drawing):
            self.sceneObj.addItem(item)
        for axis in self._axes.values():
            axis.setStyle(hideOverlappingLabels=40)
            axis.enableAutoSIPrefix(False)
        self._limits: tuple[Limits, Limits] = ((0, 1), (0, 1))
        self._arranged_for: Any = None

    def show_chart(self, chart: Chart) -> None:
        self.chart = self._drawing.chart = chart
        self._limits = _limits(chart)
        self.setAccessibleName(self.wording.say(chart.title))
        self.arrange()
        self.sceneObj.update(self.area.adjusted(-OVERHANG, -OVERHANG, OVERHANG, OVERHANG))

    def arrange(self) -> None:
        """Lay out the heading and the axes, unless only the lines have changed."""
        if (chart := self.chart) is None:
            return
        say, font = self.wording.say, QFont(self.font())
        keys = [(say(line.name), line.style, line.faint, line.filled) for line in chart.lines if line.name]
        keys = keys if len(keys) > 1 or any(style >= 0 for _name, style, *_look in keys) else []
        bands = (line for line in chart.lines if line.band and not line.filled and line.name)
        keys += [(say(_band_name(line)), line.style, True, True) for line in bands]
        axes = [
            (say(axis.label), axis.unit, limits) for axis, limits in zip((chart.x, chart.y), self._limits, strict=True)
        ]
        if (wanted := (say(chart.title), keys, axes, self.size(), font)) == self._arranged_for:
            return
        self._arranged_for = wanted
        top = self._heading.arrange(say(chart.title), keys, font, self.width())
        below = self._arrange_axis("bottom", chart.x, self._limits[0], self.width() - 6 * self.fontMetrics().height())
        beside = self._arrange_axis("left", chart.y, self._limits[1], self.height() - top)
        area = QRectF(self.rect()).adjusted(6 + beside, top + 10, -26, -4 - below)
        self._axes["left"].setGeometry(QRectF(6, area.top(), beside, area.height()))
        self._axes["bottom"].setGeometry(QRectF(area.left(), area.bottom(), area.width(), below))
        self._drawing.setFont(font)
        self._drawing.setGeometry(area)

    def _arrange_axis(self, side: str, axis: Axis, limits: Limits, room: float) -> int:
        """Set an axis's range, ticks and label, and return its thickness in pixels."""
        item, metrics, text = self._axes[side], self.fontMetrics(), self.wording.say(axis.label)
        ticks = ticks_for(limits, axis.unit, room, metrics, self.wording, side == "left") if axis.unit else []
        item.setRange(*limits)
        item.setTickFont(self.font())
        item.label.setFont(self.font())
        item.setLabel(
            escape(metrics.elidedText(text, Qt.TextElideMode.ElideRight, max(0, round(room)))),
            color=self.colours.soft_ink,
        )
        item.setTicks([ticks, []])
        self._drawing.grid[side] = [position for position, _name in ticks]
        thickness = metrics.height() + 4 if text else 0
        if side == "left":
            thickness += max((metrics.horizontalAdvance(name) for _at, name in ticks), default=0) + 14
            item.setWidth(thickness)
        else:
            thickness += metrics.height() + 2
            item.setHeight(thickness)
        return thickness

    def _to_pixels(self, x: Any, y: Any) -> tuple[Array, Array]:
        (left, right), (bottom, top), size = *self._limits, self._drawing.size()
        across, down = (np.asarray(x, float) - left) / (right - left), (top - np.asarray(y, float)) / (top - bottom)
        return across * size.width(), np.clip(down, -20, 20) * size.height()

    def position_of(self, x: float, y: float) -> QPointF:
        across, down = self._to_pixels(x, y)
        return self._drawing.pos() + QPointF(float(across), float(down))

    def value_at(self, position: QPointF) -> tuple[float, float]:
        (left, right), (bottom, top), box = *self._limits, self.area
        across, down = (position.x() - box.x()) / box.width(), (position.y() - box.y()) / box.height()
        return left + across * (right - left), top - down * (top - bottom)

    @property
    def area(self) -> QRectF:
        """The rectangle between the axes."""
        return self._drawing.geometry()


def _band_name(line: Line) -> Label:
    if line.band_name:
        return line.band_name
    return _("9 of 10 futures") if line.style < 0 else _("{name}: bad to good weather", name=line.name)


def _limits(chart: Chart) -> tuple[Limits, Limits]:
    across = np.concatenate(
        [[], *(line.x for line in chart.lines), [mark.position for mark in chart.marks if mark.upright]]
    )
    up = np.concatenate([[], *(values for line in chart.lines for values in (line.y, *(line.band or ())))])
    if chart.y.unit is None and chart.y.limits is None:
        return chart.x.limits or _around(across, 0), (0, 1.1 * float(up.max(initial=0)) or 1)
    return chart.x.limits or _around(across, 0), chart.y.limits or _around(up, 0.08)


def _around(values: Array, margin: float) -> Limits:
    low, high = (float(values.min()), float(values.max())) if len(values) else (0, 1)
    if high - low < 1e-4:
        return (low - 0.01, high + 0.01) if margin else (low - 1, high + 1)
    return low - margin * (high - low), high + margin * (high - low)


def ticks_for(
    limits: Limits, unit: Unit, room: float, metrics: QFontMetrics, wording: Wording, upright: bool = False
) -> list[tuple[float, str]]:
    """An axis's ticks with their labels, as many as fit in `room` pixels without touching."""
    widest = max(
        metrics.horizontalAdvance(wording.number(limit, Unit.YEARS if unit is Unit.AGE else unit)) for limit in limits
    )
    each = 2.6 * metrics.height() if upright else max(1.3 * widest, 4 * metrics.height())
    return _ticks(limits, unit, room / each, wording)


def _ticks(limits: Limits, unit: Unit, most: float, wording: Wording) -> list[tuple[float, str]]:
    """At most about `most` ticks at round figures, labelled in the reader's number format."""
    unit = Unit.YEARS if unit is Unit.AGE else unit
    low, high = (limit * unit.scale for limit in limits)
    rough = max((high - low) / max(most, 1.5), 1.0 if unit is Unit.YEARS or unit.is_money else 0.0)
    power = 10.0 ** np.floor(np.log10(rough))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= rough)
    values = np.arange(np.ceil(low / step - 1e-9), np.floor(high / step + 1e-9) + 1) * step / unit.scale
    return [(value, wording.number(value, unit, max(0, -int(np.floor(np.log10(step)))))) for value in values.tolist()]
