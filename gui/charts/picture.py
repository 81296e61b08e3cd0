"""A chart on white, for a file or a page."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QPointF, QSize, Qt
from PySide6.QtGui import QFont, QImage, QPainter
from PySide6.QtSvg import QSvgGenerator

from engine.base import disk
from engine.base.exhibits import Board, Chart
from engine.base.text import Wording
from gui.charts.board import BoardView
from gui.charts.canvas import Canvas
from gui.charts.plot import Plot
from gui.shell.theme import LIGHT

SIZE = QSize(900, 540)
DOTS_PER_INCH = 96
STRIP_HEIGHT = 160


def on_paper(chart: Chart | Board, size: QSize, wording: Wording) -> Canvas:
    """A chart laid out for printing, and never shown. A board takes the height that suits it, up to `size`.

    A strip adds to the height.
    """
    canvas = BoardView(LIGHT, wording) if isinstance(chart, Board) else Plot(LIGHT, wording)
    font = QFont()
    font.setPixelSize(12)
    canvas.setFont(font)
    canvas.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    has_strip = isinstance(chart, Chart) and chart.strip is not None
    canvas.resize(size + QSize(0, STRIP_HEIGHT if has_strip else 0))
    if isinstance(canvas, BoardView) and isinstance(chart, Board):
        canvas.show_board(chart)
    elif isinstance(canvas, Plot) and isinstance(chart, Chart):
        canvas.show_chart(chart)
    canvas.deleteLater()
    return canvas


def save_picture(path: Path, chart: Chart | Board, wording: Wording) -> None:
    """Save a chart as SVG if the path has that suffix, and otherwise as PNG."""
    canvas, buffer = on_paper(chart, SIZE, wording), QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    device: QSvgGenerator | QImage
    if path.suffix.lower() == ".svg":
        device = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
        device.setOutputDevice(buffer)
        device.setResolution(DOTS_PER_INCH)
        device.setSize(canvas.size())
        device.setViewBox(canvas.rect())
    else:
        device = QImage(canvas.size() * 2, QImage.Format.Format_RGB32)
        device.setDevicePixelRatio(2)
    with QPainter(device) as painter:
        canvas.draw_on(painter, QPointF())
    if isinstance(device, QImage):
        device.save(buffer, "PNG")  # type: ignore[call-overload]
    with disk.replacing(path) as temporary:
        temporary.write_bytes(buffer.data().data())
