"""A chart on the screen: pointing at it, or the arrow keys, read its figures; a click or Enter picks a point.

A mark with a handle is dragged, or chosen with Up and Down and moved with Left and Right.
"""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QFrame

from engine.base.errors import FieldPath
from engine.base.exhibits import Chart, Line, Mark
from engine.base.text import Figure, Unit, _
from gui.charts.moving import Move
from gui.charts.plot import Plot, upright_marks
from gui.charts.ticks import Limits
from gui.document.document import Drag, GestureChanges
from gui.shell.language import say
from gui.shell.widgets import label


class ChartView(Plot):
    picked = Signal(object)  # changes to the case

    def __init__(self) -> None:
        super().__init__()
        self._index: int | None = None
        self._across: Limits = (0, 1)
        self._move: Move | None = None
        self._grip: float | None = None  # during a drag: the pixels from the mark's line to the mouse
        self._chosen: FieldPath | None = None  # the field of the mark that the arrow keys move
        self._ruler, self.readout = QFrame(self), label(wrap=False)
        self.readout.setParent(self)
        self._ruler.setStyleSheet(f"background: {self.colours.soft_ink}")
        self.readout.setStyleSheet(
            f"background: {self.colours.paper}; border: 1px solid {self.colours.rule}; padding: 4px"
        )
        for part in (self._ruler, self.readout):
            part.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
            part.hide()

    def show_chart(self, chart: Chart) -> None:
        if self._move and self._grip is None and not any(map(self._move.is_ahead_of, upright_marks(chart))):
            self._move = None
        super().show_chart(chart)
        self._show_marks()
        self.point_at(self._index)

    def horizontal_limits(self, chart: Chart) -> Limits:
        """The chart's limits, or during a drag those at its start, so that the axis does not slide under the mouse."""
        if self._grip is None:
            self._across = super().horizontal_limits(chart)
        return self._across

    def marks_of(self, chart: Chart) -> Sequence[Mark]:
        marks = upright_marks(chart)
        return [self._move.applied_to(mark) for mark in marks] if self._move else marks

    def _show_marks(self) -> None:
        """Draw the marks where they now stand, and say how they are moved."""
        if self.chart is None:
            return
        self.marks.show_marks(self.marks_of(self.chart), self._across)
        draggable = [mark for mark in self.marks.marks if mark.handle]
        active = next((mark for mark in draggable if mark.handle and mark.handle.field == self._chosen), None)
        self.marks.active = active
        if active:
            at = _on_the_axis(self.chart, active.position)
            text = _("{name}, at {value}. Left and Right move it.", name=active.label, value=at)
            self.setAccessibleDescription(say(text))
        elif draggable:
            names = [mark.label for mark in draggable]
            text = _("Drag {names}. Or choose one with Up and Down, and move it with Left and Right.", names=names)
            self.setAccessibleDescription(say(text))

    def _choose(self, mark: Mark | None) -> None:
        self._chosen = mark.handle.field if mark and mark.handle else None
        self.point_at(None)
        self._show_marks()

    def _hand_in(self, changes: GestureChanges | None) -> None:
        if changes:
            self._show_marks()
            self.picked.emit(changes)

    def point_at(self, index: int | None) -> None:
        """Show the readout at this point of the first line, or hide it for `None`."""
        chart = self.chart
        is_shown = index is not None and chart is not None and bool(chart.lines)
        self._index = index if is_shown else None
        if chart is not None and index is not None and is_shown:
            self._index = index = min(max(index, 0), len(chart.lines[0].x) - 1)
            self._show_readout(chart, float(chart.lines[0].x[index]))
        self._ruler.setVisible(is_shown)
        self.readout.setVisible(is_shown)

    def _show_readout(self, chart: Chart, x: float) -> None:
        at = _on_the_axis(chart, x)
        title = (
            _("Chance of less than {value}", value=at)
            if chart.readout
            else _("{name}: {text}", name=chart.x.label, text=at)
        )
        readings = [*_readings(chart, x), *(_readings(chart.strip, x) if chart.strip else ())]
        self.readout.setText("\n".join([say(title), *readings]))
        self.readout.adjustSize()
        self.setAccessibleDescription(self.readout.text())
        across, area = round(self.position_of(x, 0).x()), self.whole_area.toRect()
        self._ruler.setGeometry(across, area.top(), 1, area.height())
        fits = across + 10 + self.readout.width() < self.width()
        self.readout.move(QPoint(across + 10 if fits else max(0, across - 10 - self.readout.width()), area.top() + 4))

    def _pick(self) -> None:
        if self.chart is not None and self.chart.picks and self._index is not None:
            self.picked.emit({self.chart.picks: float(self.chart.lines[0].x[self._index])})

    def _point_under(self, position: QPointF) -> None:
        if self.chart is None:
            return
        is_on_mark = self.marks.draggable_at(position) is not None
        elsewhere = Qt.CursorShape.PointingHandCursor if self.chart.picks else Qt.CursorShape.ArrowCursor
        self.viewport().setCursor(Qt.CursorShape.SizeHorCursor if is_on_mark else elsewhere)
        if self.chart.lines and not is_on_mark and self.whole_area.adjusted(-8, 0, 8, 0).contains(position):
            self.point_at(int(np.abs(self.chart.lines[0].x - self.value_at(position)[0]).argmin()))
        else:
            self.point_at(None)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._move and self._grip is not None:
            self._hand_in(self._move.to(self.value_at(event.position() - QPointF(self._grip, 0))[0]))
        else:
            self._point_under(event.position())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        mark = self.marks.draggable_at(event.position())
        self._choose(mark)
        if mark and mark.handle and len(mark.handle.positions):
            self._move = Move(mark, mark.handle, Drag())
            self._grip = event.position().x() - self.position_of(mark.position, 0).x()
        else:
            self._point_under(event.position())
            self._pick()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._grip = None

    def keyPressEvent(self, event: QKeyEvent) -> None:
        step = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}.get(Qt.Key(event.key()))
        turn = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}.get(Qt.Key(event.key()))
        active = self.marks.active
        choices = [None, *(mark for mark in self.marks.marks if mark.handle)]
        if step and active and active.handle:
            if not (self._move and self._move.moves(active)):
                self._move = Move(active, active.handle, active.handle.field)
            self._hand_in(self._move.step(step))
        elif step:
            self.point_at(0 if self._index is None else self._index + step)
        elif turn and len(choices) > 1:
            self._choose(choices[(choices.index(active) + turn) % len(choices)])
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self._pick()
        else:
            event.ignore()

    def leaveEvent(self, event: QEvent) -> None:
        self.point_at(None)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._grip = None
        self._choose(None)


def _on_the_axis(chart: Chart, x: float) -> Figure | str:
    """A place on the horizontal axis as it is read out. A calendar year has no thousands separator."""
    return str(int(x)) if chart.x.unit is Unit.YEARS and x >= 1000 else Figure(x, chart.x.unit or Unit.NUMBER)


def _readings(chart: Chart, x: float) -> list[str]:
    """A line of text for each line of the chart at `x`. Layers that are not there at `x` are left out."""
    unit = (chart.readout or chart.y).unit or Unit.NUMBER
    return [_reading(line, x, unit) for line in chart.lines if not line.filled or np.interp(x, line.x, line.y)]


def _reading(line: Line, x: float, unit: Unit) -> str:
    paths = (line.y if line.readout is None else line.readout, *(() if line.filled else line.band or ()))
    middle, *band = (say(Figure(float(np.interp(x, line.x, path)), unit)) for path in paths)
    return f"{say(line.name)}: {middle}" + (f"  ({' – '.join(band)})" if band else "")
