"""A chart on white, for a file or a page."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QPointF, QRect, QSize, Qt
from PySide6.QtGui import QFont, QImage, QPainter
from PySide6.QtSvg import QSvgGenerator

from engine.base import disk
from engine.base.text import Wording
from engine.exhibits.types import Chart
from gui.charts.plot import Plot
from gui.shell.theme import LIGHT

SIZE = QSize(900, 540)
DOTS_PER_INCH = 96


def draw_chart(painter: QPainter, corner: QPointF, size: QSize, chart: Chart, wording: Wording) -> None:
    plot, font = Plot(LIGHT, wording), QFont()
    font.setPixelSize(12)
    plot.setFont(font)
    plot.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    plot.resize(size)
    plot.show_chart(chart)
    plot.draw_on(painter, corner)
    plot.deleteLater()


def save_picture(path: Path, chart: Chart, wording: Wording) -> None:
    """SVG by its suffix, and otherwise PNG."""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    device: QSvgGenerator | QImage
    if path.suffix.lower() == ".svg":
        device = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
        device.setOutputDevice(buffer)
        device.setResolution(DOTS_PER_INCH)
        device.setSize(SIZE)
        device.setViewBox(QRect(0, 0, SIZE.width(), SIZE.height()))
    else:
        device = QImage(SIZE * 2, QImage.Format.Format_RGB32)
        device.setDevicePixelRatio(2)
    with QPainter(device) as painter:
        draw_chart(painter, QPointF(), SIZE, chart, wording)
    if isinstance(device, QImage):
        device.save(buffer, "PNG")  # type: ignore[call-overload]
    with disk.replacing(path) as draft:
        draft.write_bytes(buffer.data().data())
