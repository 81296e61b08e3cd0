"""Draws a `Chart` on pyqtgraph's axes."""

from collections.abc import Sequence
from dataclasses import replace
from html import escape
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QFont

from engine.base.arrays import Array
from engine.base.exhibits import Axis, Chart, Line, Mark
from engine.base.text import Label, Wording, _
from gui.charts.canvas import Canvas
from gui.charts.drawing import Drawing
from gui.charts.heading import Heading, Key
from gui.charts.marks import Marks
from gui.charts.ticks import Limits, ticks_for
from gui.shell.theme import Theme

STRIP_SHARE = 0.24  # of the height that a chart and its strip have between them
OVERHANG = 6  # pixels that a marker on the edge can reach past the axes


class _Part:
    """The items that a chart and its strip each have: a heading, an upright axis, and what lies beside that."""

    def __init__(self, canvas: Canvas) -> None:
        self.heading = Heading(canvas.colours)
        self.axis = _axis_item(canvas, "left")
        self.drawing = Drawing(canvas.colours)
        canvas.scene().addItem(self.drawing)
        canvas.scene().addItem(self.heading)

    def show_chart(self, chart: Chart | None, across: Limits) -> None:
        self.drawing.chart = chart
        if chart is not None:
            self.drawing.limits = (across, _upright_limits(chart))
        for item in (self.heading, self.axis, self.drawing):
            item.setVisible(chart is not None)

    def place(self, area: QRectF, beside: int) -> None:
        self.axis.setWidth(beside)
        self.axis.setGeometry(QRectF(area.left() - beside, area.top(), beside, area.height()))
        self.drawing.setGeometry(area)


class Plot(Canvas):
    def __init__(self, colours: Theme | None = None, wording: Wording | None = None) -> None:
        self.chart: Chart | None = None
        super().__init__(colours, wording)
        # A whole PlotItem takes 20 ms to make, most of it for menus that are never shown.
        self._bottom = _axis_item(self, "bottom")
        self._main = _Part(self)
        self._strip: _Part | None = None  # made when a chart first has one
        self.marks = Marks(self.colours, self.wording)
        self.marks.setZValue(1)
        self.scene().addItem(self.marks)
        self._arranged_for: Any = None

    def show_chart(self, chart: Chart) -> None:
        self.chart = chart
        across = self.horizontal_limits(chart)
        self._main.show_chart(chart, across)
        if chart.strip and self._strip is None:
            self._strip = _Part(self)
            self._strip.heading.setZValue(2)
        if self._strip:
            self._strip.show_chart(chart.strip, across)
        self.setAccessibleName(self.wording.say(chart.title))
        self.arrange()
        self.marks.show_marks(self.marks_of(chart), across)
        self.scene().update(self.whole_area.adjusted(-OVERHANG, -OVERHANG, OVERHANG, OVERHANG))

    def horizontal_limits(self, chart: Chart) -> Limits:
        marked = [mark.position for mark in upright_marks(chart)]
        return chart.x.limits or _around(np.concatenate([marked, *(line.x for line in chart.lines)]), 0)

    def marks_of(self, chart: Chart) -> Sequence[Mark]:
        """The upright marks as they are drawn. Here none can be dragged."""
        return [replace(mark, handle=None) for mark in upright_marks(chart)]

    def arrange(self) -> None:
        """Lay out the headings and the axes, unless only the lines have changed."""
        if (chart := self.chart) is None:
            return
        font = QFont(self.font())
        looks = [self._look(part) for part in (self._main, self._strip) if part]
        if (wanted := (looks, len(upright_marks(chart)), self.size(), font)) == self._arranged_for:
            return
        self._arranged_for = wanted
        top = self._main.heading.arrange(self.wording.say(chart.title), self._keys(chart), font, self.width())
        below = self._arrange_axis(self._main, "bottom", chart.x, self.width() - 6 * self.fontMetrics().height())
        area = QRectF(self.rect()).adjusted(6, top + 10, -26, -4 - below)
        if chart.strip and self._strip:
            area.adjust(0, -6, 0, 0)
            # The marks' labels get room of their own, or they would hide the top layer just where it matters.
            headroom = min(2, len(upright_marks(chart))) * (self.fontMetrics().height() + 4)
            beside = self._arrange_with_strip(chart, chart.strip, self._strip, area.adjusted(0, headroom, 0, 0))
        else:
            beside = self._arrange_axis(self._main, "left", chart.y, self.height() - top)
            self._main.place(area.adjusted(beside, 0, 0, 0), beside)
        area.adjust(beside, 0, 0, 0)
        self._bottom.setHeight(below)
        self._bottom.setGeometry(QRectF(area.left(), area.bottom(), area.width(), below))
        self.marks.setFont(font)
        self.marks.setGeometry(area)

    def _arrange_with_strip(self, chart: Chart, strip: Chart, part: _Part, area: QRectF) -> int:
        """Divide the area between the chart and its strip, and return the width of their upright axes."""
        between = 4 + part.heading.arrange(
            self.wording.say(strip.title or strip.y.label), self._keys(strip), self.font(), self.width(), in_line=True
        )
        low = round(STRIP_SHARE * (area.height() - between))
        high = area.height() - between - low
        beside = max(
            self._arrange_axis(self._main, "left", chart.y, high),
            self._arrange_axis(part, "left", replace(strip.y, label=""), 1.5 * low),
        )
        self._main.place(area.adjusted(beside, 0, 0, -between - low), beside)
        part.place(area.adjusted(beside, high + between, 0, 0), beside)
        part.heading.setPos(0, area.top() + high)
        part.drawing.grid["bottom"] = self._main.drawing.grid["bottom"]
        return beside

    def _look(self, part: _Part) -> Any:
        """All of a part that its layout depends on."""
        if (chart := part.drawing.chart) is None:
            return None
        axes = [(self.wording.say(axis.label), axis.unit) for axis in (chart.x, chart.y)]
        return self.wording.say(chart.title), self._keys(chart), axes, part.drawing.limits

    def _keys(self, chart: Chart) -> list[Key]:
        say = self.wording.say
        keys = [(say(line.name), line.style, line.faint, line.filled) for line in chart.lines if line.name]
        keys = keys if len(keys) > 1 or any(style >= 0 for _name, style, *_look in keys) else []
        bands = (line for line in chart.lines if line.band and not line.filled and line.name)
        return keys + [(say(_band_name(line)), line.style, True, True) for line in bands]

    def _arrange_axis(self, part: _Part, side: str, axis: Axis, room: float) -> int:
        """Set an axis's range, ticks and label, and return the thickness that it needs in pixels."""
        is_upright = side == "left"
        item = part.axis if is_upright else self._bottom
        limits = part.drawing.limits[is_upright]
        metrics = self.fontMetrics()
        text = self.wording.say(axis.label)
        ticks = ticks_for(limits, axis.unit, room, metrics, self.wording, is_upright) if axis.unit else []
        item.setRange(*limits)
        item.setTickFont(self.font())
        item.label.setFont(self.font())
        item.setLabel(
            escape(metrics.elidedText(text, Qt.TextElideMode.ElideRight, max(0, round(room)))),
            color=self.colours.soft_ink,
        )
        item.setTicks([ticks, []])
        part.drawing.grid[side] = [position for position, _name in ticks]
        thickness = metrics.height() + 4 if text else 0
        if is_upright:
            return thickness + max((metrics.horizontalAdvance(name) for _at, name in ticks), default=0) + 14
        return thickness + metrics.height() + 2

    def position_of(self, x: float, y: float) -> QPointF:
        across, down = self._main.drawing.to_pixels(x, y)
        return self.area.topLeft() + QPointF(float(across), float(down))

    def value_at(self, position: QPointF) -> tuple[float, float]:
        (left, right), (bottom, top), box = *self._main.drawing.limits, self.area
        across, down = (position.x() - box.x()) / box.width(), (position.y() - box.y()) / box.height()
        return left + across * (right - left), top - down * (top - bottom)

    @property
    def area(self) -> QRectF:
        """The rectangle between the main chart's axes."""
        return self._main.drawing.geometry()

    @property
    def whole_area(self) -> QRectF:
        """The rectangle that the marks run through: the main chart's area and its strip's."""
        return self.marks.geometry()


def upright_marks(chart: Chart) -> list[Mark]:
    """The upright marks of a chart and its strip, which run through both."""
    marks = [mark for mark in chart.marks if mark.upright]
    return marks + [mark for mark in (chart.strip.marks if chart.strip else ()) if mark.upright and mark not in marks]


def _axis_item(canvas: Canvas, side: str) -> Any:
    item = pg.AxisItem(side, canvas.colours.rule, canvas.colours.soft_ink)
    item.setStyle(hideOverlappingLabels=40)
    item.enableAutoSIPrefix(False)
    canvas.scene().addItem(item)
    return item


def _band_name(line: Line) -> Label:
    if line.band_name:
        return line.band_name
    return _("9 of 10 futures") if line.style < 0 else _("{name}: bad to good weather", name=line.name)


def _upright_limits(chart: Chart) -> Limits:
    up = np.concatenate([[], *(values for line in chart.lines for values in (line.y, *(line.band or ())))])
    if chart.y.unit is None and chart.y.limits is None:
        return 0, 1.1 * float(up.max(initial=0)) or 1
    return chart.y.limits or _around(up, 0.08)


def _around(values: Array, margin: float) -> Limits:
    low, high = (float(values.min()), float(values.max())) if len(values) else (0, 1)
    if high - low < 1e-4:
        return (low - 0.01, high + 0.01) if margin else (low - 1, high + 1)
    return low - margin * (high - low), high + margin * (high - low)
