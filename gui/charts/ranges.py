"""Draws `Ranges`: a bar for each row, from bad to good weather, with a mark at the expected amount."""

from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from engine.base.exhibits import Bar, Ranges
from engine.base.text import Figure, Unit, Wording, _
from gui.charts import swatch
from gui.shell import language, theme
from gui.shell.theme import Theme

Align = Qt.AlignmentFlag
ROW_LINES, MOST_ROW_LINES = 2.3, 4.0  # the height of a row: at least, and where there is room
NAMES_SHARE = 0.36  # the most of the width that the names get
TAIL = 1.0  # good weather is drawn up to this many times the span from the lowest bar to the highest expected amount


@dataclass(frozen=True)
class RangesDrawing:
    """One step of some ranges, to be painted in a box on the screen or on paper. All steps share one axis."""

    ranges: Ranges
    colours: Theme
    wording: Wording
    font: QFont
    step: int = 0

    def height(self, row_lines: float = ROW_LINES) -> int:
        lines = len(self.ranges.bars) * row_lines + (1.2 if self.ranges.line else 0.2)
        return round(lines * QFontMetrics(self.font).height())

    def paint(self, painter: QPainter, box: QRectF) -> None:
        metrics, bars = QFontMetrics(self._bold), self.ranges.bars
        widest = max(metrics.horizontalAdvance(self.wording.say(bar.name)) for bar in bars)
        names = min(widest + metrics.height(), NAMES_SHARE * box.width())
        margin = metrics.horizontalAdvance("€ 00.000 ")
        plot = box.adjusted(names + margin, 1.2 * metrics.height() if self.ranges.line else 0, -margin, 0)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._line(painter, plot, box.top())
        for place, bar in enumerate(bars):
            row = QRectF(
                plot.left(), plot.top() + place * plot.height() / len(bars), plot.width(), plot.height() / len(bars)
            )
            self._write(
                painter,
                QRectF(box.left(), row.top(), names, row.height()),
                self.wording.say(bar.name),
                Align.AlignVCenter | Qt.TextFlag.TextWordWrap,
                bar.is_marked,
            )
            self._bar(painter, row, bar)
        painter.restore()

    @property
    def _bold(self) -> QFont:
        font = QFont(self.font)
        font.setBold(True)
        return font

    @property
    def _limits(self) -> tuple[float, float]:
        amounts = np.array([step for bar in self.ranges.bars for step in bar.amounts], float)
        line = [self.ranges.line.position] if self.ranges.line else []
        low, middle = min([amounts.min(), *line]), max([amounts[:, 1].max(), *line])
        high = max(min(amounts.max(), middle + TAIL * (middle - low)), middle)
        margin = max(1_200 - (high - low), 0) / 2  # so that a few euros do not fill the picture
        return low - margin, high + margin

    def _across(self, plot: QRectF, amount: float) -> float:
        return float(np.interp(amount, self._limits, (plot.left(), plot.right())))

    def _line(self, painter: QPainter, plot: QRectF, top: float) -> None:
        if (line := self.ranges.line) is None:
            return
        x, text = self._across(plot, line.position), self.wording.say(line.label)
        painter.setPen(QPen(QColor(self.colours.soft_ink), 1, Qt.PenStyle.DashLine))
        painter.drawLine(QPointF(x, plot.top()), QPointF(x, plot.bottom()))
        width = QFontMetrics(self.font).horizontalAdvance(text) + 4
        self._write(
            painter,
            QRectF(min(x - width / 2, plot.right() - width / 2), top, width, plot.top() - top),
            text,
            Align.AlignCenter,
        )

    def _bar(self, painter: QPainter, row: QRectF, bar: Bar) -> None:
        """Draw one bar. It ends in an arrow where good weather lies beyond the axis."""
        amounts, line = bar.amounts[self.step], QFontMetrics(self.font).height()
        low, expected, high = (self._across(row, amount) for amount in amounts)
        y, colour = row.center().y() + 0.35 * line, self.colours.colour(bar.style)
        painter.fillRect(QRectF(row.left(), y - 0.5, row.width(), 1), QColor(self.colours.rule))
        tint = QColor(colour)
        tint.setAlpha(110)
        painter.fillRect(QRectF(low, y - 0.3 * line, high - low, 0.6 * line), tint)
        painter.fillPath(swatch.marker(max(bar.style, 0), line).translated(expected, y), colour)
        if amounts[2] > self._limits[1]:
            painter.fillPath(swatch.arrow().translated(high + 6, y), colour)
        width = 8 * line
        places = (
            (QRectF(min(low, expected - 2.6 * line) - width, y - 1.2 * line, width, line), Align.AlignRight),
            (QRectF(expected - width / 2, y - 1.5 * line, width, line), Align.AlignHCenter),
            (QRectF(max(high, expected + 2.6 * line), y - 1.2 * line, width, line), Align.AlignLeft),
        )
        for level in bar.figures:
            text = self.wording.number(amounts[level], Unit.MONTHLY)
            self._write(painter, places[level][0], text, places[level][1], is_bold=level == 1)

    def _write(self, painter: QPainter, box: QRectF, text: str, flags: int, is_bold: bool = False) -> None:
        painter.setFont(self._bold if is_bold else self.font)
        painter.setPen(QColor(self.colours.ink))
        painter.drawText(box, flags, text)


class RangesView(QWidget):
    """Ranges on the screen. A screen reader gets all their figures."""

    def __init__(self) -> None:
        super().__init__()
        self._shown: tuple[Ranges, int] | None = None
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_ranges(self, ranges: Ranges, step: int = 0) -> None:
        self._shown = ranges, step
        wording = language.wording()
        figures = ([Figure(amount, Unit.MONTHLY) for amount in bar.amounts[step]] for bar in ranges.bars)
        rows = (_("{name}: {text}", name=bar.name, text=own) for bar, own in zip(ranges.bars, figures, strict=True))
        self.setAccessibleName(wording.say(ranges.title))
        self.setAccessibleDescription(". ".join(map(wording.say, rows)))
        self.ensurePolished()
        drawing = self._drawing(ranges, step)
        self.setMinimumHeight(drawing.height())
        self.setMaximumHeight(drawing.height(MOST_ROW_LINES))
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(300, self.minimumHeight())

    def _drawing(self, ranges: Ranges, step: int) -> RangesDrawing:
        return RangesDrawing(ranges, theme.current(), language.wording(), self.font(), step)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._shown is not None:
            with QPainter(self) as painter:
                self._drawing(*self._shown).paint(painter, QRectF(self.rect()))
