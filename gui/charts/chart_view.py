"""A chart on the screen: pointing at it, or the arrow keys, read its figures; a click or Enter picks a point."""

import numpy as np
from PySide6.QtCore import QEvent, QPoint, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QFrame

from engine.base.exhibits import Chart, Line
from engine.base.text import Figure, Unit, _
from gui.charts.plot import Plot
from gui.shell.language import say
from gui.shell.widgets import label


class ChartView(Plot):
    picked = Signal(object)  # changes to the case

    def __init__(self) -> None:
        super().__init__()
        self._index: int | None = None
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
        super().show_chart(chart)
        self.setCursor(Qt.CursorShape.PointingHandCursor if chart.picks else Qt.CursorShape.ArrowCursor)
        self.point_at(self._index)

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
        at = Figure(x, chart.x.unit or Unit.NUMBER)
        title = (
            _("Chance of less than {value}", value=at)
            if chart.readout
            else _("{name}: {text}", name=chart.x.label, text=at)
        )
        unit = (chart.readout or chart.y).unit or Unit.NUMBER
        self.readout.setText("\n".join([say(title), *(_reading(line, x, unit) for line in chart.lines)]))
        self.readout.adjustSize()
        self.setAccessibleDescription(self.readout.text())
        across, area = round(self.position_of(x, 0).x()), self.area.toRect()
        self._ruler.setGeometry(across, area.top(), 1, area.height())
        fits = across + 10 + self.readout.width() < self.width()
        self.readout.move(QPoint(across + 10 if fits else max(0, across - 10 - self.readout.width()), area.top() + 4))

    def _pick(self) -> None:
        if self.chart is not None and self.chart.picks and self._index is not None:
            self.picked.emit({self.chart.picks: float(self.chart.lines[0].x[self._index])})

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self.chart is not None and self.chart.lines and self.area.adjusted(-8, 0, 8, 0).contains(event.position()):
            self.point_at(int(np.abs(self.chart.lines[0].x - self.value_at(event.position())[0]).argmin()))
        else:
            self.point_at(None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.mouseMoveEvent(event)
            self._pick()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if step := {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}.get(Qt.Key(event.key())):
            self.point_at(0 if self._index is None else self._index + step)
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self._pick()
        else:
            event.ignore()

    def leaveEvent(self, event: QEvent) -> None:
        self.point_at(None)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.point_at(None)


def _reading(line: Line, x: float, unit: Unit) -> str:
    paths = (line.y if line.readout is None else line.readout, *(() if line.filled else line.band or ()))
    middle, *band = (say(Figure(float(np.interp(x, line.x, path)), unit)) for path in paths)
    return f"{say(line.name)}: {middle}" + (f"  ({' – '.join(band)})" if band else "")
