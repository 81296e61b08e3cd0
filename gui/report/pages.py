"""Flows blocks down A4 pages. Sizes are pixels at 96 dpi, the only resolution at which charts stay vectors."""

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QImage, QPageLayout, QPageSize, QPainter, QPdfWriter, QTextDocument

from engine.version import VERSION
from gui.charts.picture import DOTS_PER_INCH
from gui.report.html import STYLE
from gui.shell.theme import LIGHT

FOOT, GAP = 30, 12


class Pages:
    """A4 pages that become a PDF on a device, and without one `pictures` with the same layout."""

    def __init__(self, device: QIODevice | None, title: str, foot: str, numbered: bool, scale: float = 1.0) -> None:
        self._device = device or QBuffer()
        self._writer = writer = QPdfWriter(self._device)
        writer.setResolution(DOTS_PER_INCH)
        writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        writer.setPageMargins(QMarginsF(20, 18, 20, 12), QPageLayout.Unit.Millimeter)
        writer.setTitle(title)
        writer.setCreator(f"Pensioenweger {VERSION}")
        self.pictures: list[QImage] = []
        self._scale, self._numbered = scale, numbered
        self.painter = QPainter(writer) if device else self._on_a_new_picture()
        self.width, self._height = writer.width(), writer.height() - FOOT
        self._font, self._foot, self._number, self._top = QFont(), foot, 1, 0.0
        self._font.setPixelSize(12)

    def _on_a_new_picture(self) -> QPainter:
        layout = self._writer.pageLayout()
        picture = QImage(layout.fullRectPixels(DOTS_PER_INCH).size() * self._scale, QImage.Format.Format_RGB32)
        self.pictures.append(picture)
        picture.setDevicePixelRatio(self._scale)
        picture.fill(Qt.GlobalColor.white)
        painter = QPainter(picture)
        painter.translate(layout.paintRectPixels(DOTS_PER_INCH).topLeft())
        return painter

    @property
    def room(self) -> float:
        return self._height - self._top

    def laid_out(self, html: str, width: float | None = None) -> QTextDocument:
        text = QTextDocument()
        text.documentLayout().setPaintDevice(self._writer)
        text.setDefaultFont(self._font)
        text.setDefaultStyleSheet(STYLE)
        text.setDocumentMargin(0)
        text.setUseDesignMetrics(True)
        text.setHtml(f"<body>{html}</body>")
        text.setTextWidth(width or self.width)
        return text

    def height_of(self, html: str) -> float:
        return self.laid_out(html).size().height() if html else 0

    def write(self, html: str, width: float | None = None, at_least: float = 0, gap: float = GAP) -> None:
        text = self.laid_out(html, width)
        corner = self.take(max(at_least, text.size().height()), gap)
        self.painter.translate(corner)
        text.drawContents(self.painter)
        self.painter.translate(-corner)

    def take(self, height: float, gap: float = GAP) -> QPointF:
        """Reserve a space of this height, on a new page if need be, and return its corner."""
        self.keep_together(height)
        corner, self._top = QPointF(0, self._top), self._top + height + gap
        return corner

    def keep_together(self, height: float) -> None:
        if height > self.room:
            self.turn()

    def turn(self) -> None:
        if self._top:
            self._write_foot()
            if self.pictures:
                self.painter.end()
                self.painter = self._on_a_new_picture()
            else:
                self._writer.newPage()
            self._number, self._top = self._number + 1, 0

    def close(self) -> None:
        self._write_foot()
        self.painter.end()

    def _write_foot(self) -> None:
        font, box = QFont(self._font), QRectF(0, self._height, self.width, FOOT)
        font.setPixelSize(10)
        self.painter.setFont(font)
        self.painter.setPen(QColor(LIGHT.soft_ink))
        foot = self.painter.fontMetrics().elidedText(self._foot, Qt.TextElideMode.ElideMiddle, self.width - 50)
        self.painter.drawText(box, Qt.AlignmentFlag.AlignBottom, foot)
        number = str(self._number) if self._numbered else ""
        self.painter.drawText(box, Qt.AlignmentFlag.AlignBottom | Qt.AlignmentFlag.AlignRight, number)
