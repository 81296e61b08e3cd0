"""What a chart repaints."""

import numpy as np
from PySide6.QtGui import QRegion

from engine.base.exhibits import Axis, Chart, Line
from engine.base.text import Unit, _
from gui.charts.plot import Plot


class WatchedPlot(Plot):
    painted = QRegion()

    def paintEvent(self, event):
        self.painted = self.painted.united(event.region())
        super().paintEvent(event)


def chart_with_a_marker_at(x):
    axis, ends = Axis(_("Age"), Unit.SHARE, (0, 1)), np.array([0.0, 1.0])
    return Chart(_("Age"), axis, axis, [Line("A", ends, ends, 0, dots=(np.array([x]), np.array([0.0])))])


def test_a_new_chart_repaints_the_markers_that_reach_past_the_axes(qtbot):
    plot = WatchedPlot()
    qtbot.addWidget(plot)
    plot.resize(500, 300)
    plot.show_chart(chart_with_a_marker_at(0.0))
    with qtbot.waitExposed(plot):
        plot.show()
    qtbot.wait(50)
    plot.painted = QRegion()
    plot.show_chart(chart_with_a_marker_at(0.5))
    qtbot.waitUntil(lambda: not plot.painted.isEmpty())
    assert QRegion(plot.area.adjusted(-5, -5, 5, 5).toRect()).subtracted(plot.painted).isEmpty()
