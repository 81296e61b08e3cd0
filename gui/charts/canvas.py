"""The view that charts and boards are drawn in."""

from typing import Any

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QResizeEvent
from PySide6.QtWidgets import QFrame, QGraphicsScene, QGraphicsView

from engine.base.text import Wording
from gui.shell import language, theme
from gui.shell.theme import Theme


class Canvas(QGraphicsView):
    """The base of a chart and a board: a view that neither zooms nor pans, and can be printed."""

    def __init__(self, colours: Theme | None, wording: Wording | None) -> None:
        self.colours, self.wording = colours or theme.current(), wording or language.wording()
        super().__init__()
        self.setScene(QGraphicsScene(self))
        self.setBackgroundBrush(QColor(self.colours.paper))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop)
        self.setMouseTracking(True)
        self.setAcceptDrops(False)

    def arrange(self) -> None:
        raise NotImplementedError

    def draw_on(self, painter: QPainter, corner: QPointF, scale: float = 1.0) -> None:
        """Draw the scene on this painter as vectors. Its device must be at 96 dpi."""
        self.arrange()
        source = QRectF(0, 0, self.width(), self.height())
        target = QRectF(corner, source.size() * scale)
        painter.fillRect(target, QColor(self.colours.paper))
        self.scene().render(painter, target, source, Qt.AspectRatioMode.IgnoreAspectRatio)

    def sizeHint(self) -> QSize:
        return QSize(300, 200)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.setSceneRect(self.rect())
        super().resizeEvent(event)
        self.arrange()

    def wheelEvent(self, event: Any) -> None:
        event.ignore()  # the page scrolls; a chart does not zoom

    def mousePressEvent(self, event: Any) -> None:
        """Ignore the press, so that the chart does not pan."""

    def mouseReleaseEvent(self, event: Any) -> None:
        """Ignore the release, so that the chart does not pan."""
