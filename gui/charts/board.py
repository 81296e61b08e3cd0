"""Draws a `Board`: names and amounts on the left, and the distributions on one axis beside them.

It is the first thing on screen, so it does without pyqtgraph, whose import is a sixth of a start.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontMetrics, QKeyEvent, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QGraphicsWidget

from engine.base.exhibits import Board, BoardRow, Ridge
from engine.base.text import Wording
from gui.charts import swatch
from gui.charts.canvas import Canvas
from gui.charts.ticks import ticks_for
from gui.shell.theme import Theme

Align = Qt.AlignmentFlag
WRAP = Qt.TextFlag.TextWordWrap.value
MARGIN, GAP, SWATCH, LEAST_PLOT = 6, 12, 32, 130
MOST_LINES = 6.5  # the height of a row, where there is room
MOST_LINES_ALONE = 13  # the same, on a board that is the main thing on its page
MOST_LINES_ABOVE = 1.5  # the room above a row's words, so that they stay near the headings
STACK_GAP, ANY_HEIGHT, TICK = 4, 10_000, 5


@dataclass(frozen=True)
class _Places:
    """Where the parts of a board lie, in pixels."""

    name_width: int
    column_edges: list[int]  # from the left of the first to the right of the last
    header_top: int
    row_edges: list[int]
    plot: tuple[int, int] | None  # left and right
    is_stacked: bool = False  # each name stands above its figures, and captions take its place


class BoardView(Canvas):
    picked = Signal(int)  # the place of a contract

    def __init__(self, colours: Theme | None = None, wording: Wording | None = None) -> None:
        self.board: Board | None = None
        self._looks: list[tuple[Any, ...]] = []
        super().__init__(colours, wording)
        self._rows = _Rows(self)
        self.scene().addItem(self._rows)
        self.places, self._arranged_for = _Places(0, [], 0, [], None), None

    def show_board(self, board: Board) -> None:
        self.board = board
        say, places, before = self.wording.say, self.places, self._looks
        self.texts = [[list(map(say, line)) for line in (row.cells, row.ratios, row.below)] for row in board.rows]
        self.setAccessibleName(say(board.title))
        self.setAccessibleDescription(
            ". ".join(
                f"{row.name}: {', '.join([*cells, *ratios])}"
                for row, (cells, ratios, _below) in zip(board.rows, self.texts, strict=True)
            )
        )
        self.arrange()
        self._looks = [
            (board.marks, row.style == board.selected, row.style, texts, _outline(row.ridge))
            for row, texts in zip(board.rows, self.texts, strict=True)
        ]
        if self.places is not places or not before or before[0][0] != board.marks:
            self._rows.update()
            return
        for index, (old, new) in enumerate(zip(before, self._looks, strict=True)):
            if old != new:  # a drag changes one row, and only that is painted again
                self.viewport().update(self._rows.box_of(index).toRect())

    def arrange(self) -> None:
        """Lay out the columns, the rows and the axis, unless only the figures have changed."""
        if (board := self.board) is None:
            return
        longest = max(map(len, self._figures()), default=0)
        words = [(row.name, row.about, bool(row.ratios), bool(row.below)) for row in board.rows]
        wanted: Any = (board.title, board.header, board.groups, board.axis, words, longest, self.size(), self.font())
        if wanted != self._arranged_for:
            self._arranged_for, self.places = wanted, self._find_places(board)
            self._rows.setGeometry(QRectF(self.rect()))

    def _figures(self) -> list[str]:
        return [text for lines in self.texts for line in lines for text in line]

    def _find_places(self, board: Board) -> _Places:
        say, plain, bold = self.wording.say, self.fontMetrics(), QFontMetrics(self.bold_font)
        line, width = plain.height(), self.width() - 2 * MARGIN
        amount = max(map(bold.horizontalAdvance, self._figures()), default=0)
        columns = [max([amount, *map(plain.horizontalAdvance, say(title).split())]) + GAP for title in board.header]
        least_width = self._least_name_width + sum(min(each, amount + 2 * GAP) for each in columns)
        name_width, has_plot = self._name_width(board, width - sum(columns))
        if not has_plot:
            spare = min(4 * GAP, max(0, width - name_width - sum(columns)) // len(columns))
            columns = [each + spare for each in columns]
        header_top = _height(bold, say(board.title), width) + MARGIN
        header = max(_height(plain, say(title), each - 2) for title, each in zip(board.header, columns, strict=True))
        top = header_top + (line if board.groups else 0) + header + 4
        foot = 2 * line + 10 if has_plot else 0
        heights = np.array([self.row_height(row, name_width - SWATCH) for row in board.rows])
        most_lines = (MOST_LINES_ALONE if board.captions else MOST_LINES) if has_plot else 4
        self.setMinimumSize(least_width, top + int(heights.sum()) + foot)
        self.setMaximumHeight(top + int(np.maximum(heights, line * most_lines).sum()) + foot)
        spare = max(0, min(self.height(), self.maximumHeight()) - self.minimumHeight())
        even_height = int(heights.sum() + spare) // len(heights)
        stacked_width = self._stacking(board, sum(columns), even_height) if board.captions and has_plot else None
        if stacked_width:
            name_width, heights[:] = stacked_width, even_height
        else:
            heights += spare // len(heights)
        edges = np.cumsum([MARGIN + name_width, *columns]).tolist()
        plot = (edges[-1] + 2 * GAP, MARGIN + width - 3 * line // 2) if has_plot else None
        return _Places(name_width, edges, header_top, np.cumsum([top, *heights]).tolist(), plot, bool(stacked_width))

    @property
    def _least_name_width(self) -> int:
        return SWATCH + 11 * self.fontMetrics().horizontalAdvance("n")

    def _name_width(self, board: Board, room: int) -> tuple[int, bool]:
        """The width for the names, of the room that the columns leave, and whether a plot fits beside them."""
        plain, bold, width = self.fontMetrics(), QFontMetrics(self.bold_font), self.width() - 2 * MARGIN
        names = (
            max(
                bold.horizontalAdvance(row.name),
                plain.horizontalAdvance(self.wording.say(row.about)) if row.cells else 0,
            )
            for row in board.rows
        )
        wanted = SWATCH + max(names) + GAP
        beside_a_plot = min(wanted, width * 36 // 100, room - LEAST_PLOT - 3 * GAP)
        if board.axis is not None and beside_a_plot >= min(wanted, self._least_name_width * 5 // 4):
            return beside_a_plot, True
        return max(self._least_name_width, min(room, max(wanted, width // 3))), False

    def _stacking(self, board: Board, columns_width: int, row_height: int) -> int | None:
        """The width for the captions, if each name fits on one line above its figures. The plot gains the rest."""
        plain, bold, say = self.fontMetrics(), QFontMetrics(self.bold_font), self.wording.say
        captions = max(plain.horizontalAdvance(say(caption)) for caption in board.captions)
        rows = [row for row in board.rows if row.cells]
        widest = max(bold.horizontalAdvance(row.name) + GAP + plain.horizontalAdvance(say(row.about)) for row in rows)
        if row_height < (1 + max(map(_figure_lines, rows))) * plain.height() + STACK_GAP + 4:
            return None
        width = SWATCH + max(captions, widest - columns_width)
        return width if width + columns_width < self.width() * 0.6 else None

    def row_height(self, row: BoardRow, width: int) -> int:
        """The least height of a row, with its name in this width beside its figures."""
        about = _height(self.fontMetrics(), self.wording.say(row.about), width if row.cells else self.width())
        words = _height(QFontMetrics(self.bold_font), row.name, width) + about
        return max(words, _figure_lines(row) * self.fontMetrics().height()) + 4

    @property
    def bold_font(self) -> QFont:
        font = QFont(self.font())
        font.setBold(True)
        return font

    def mousePressEvent(self, event: QMouseEvent) -> None:
        index = int(np.searchsorted(self.places.row_edges, event.position().y())) - 1
        if self.board and 0 <= index < len(self.board.rows):
            self.picked.emit(self.board.rows[index].style)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        step = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}.get(Qt.Key(event.key()))
        if step is None or self.board is None:
            event.ignore()
            return
        places = [row.style for row in self.board.rows]
        index = places.index(self.board.selected) + step if self.board.selected in places else 0
        self.picked.emit(places[min(max(index, 0), len(places) - 1)])


def _figure_lines(row: BoardRow) -> int:
    return sum(1 for line in (row.cells, row.ratios, row.below) if line)


def _outline(ridge: Ridge | None) -> tuple[bytes, ...]:
    return (ridge.x.tobytes(), ridge.heights.tobytes(), ridge.marked.tobytes()) if ridge else ()


def _height(metrics: QFontMetrics, text: str, width: int) -> int:
    return metrics.boundingRect(0, 0, width, 0, WRAP, text).height()


class _Rows(QGraphicsWidget):
    """The heading and all rows of a board as one item, since a drag repaints it many times a second."""

    def __init__(self, view: BoardView) -> None:
        super().__init__()
        self._view = view
        self.setFlag(QGraphicsWidget.GraphicsItemFlag.ItemUsesExtendedStyleOption)

    def box_of(self, index: int) -> QRectF:
        top, bottom = self._view.places.row_edges[index : index + 2]
        return QRectF(0, top, self.size().width(), bottom - top)

    def paint(self, painter: QPainter, option: Any, *rest: Any) -> None:
        view, places = self._view, self._view.places
        if view.board is None or len(places.row_edges) != len(view.board.rows) + 1:
            return
        due = option.exposedRect.adjusted(0, 2, 0, -2)  # Qt adds a margin, which it then clips off
        if view.board.groups or due.top() < places.row_edges[0]:
            self._heading(painter, view.board)
        for index, row in enumerate(view.board.rows):
            if not (box := self.box_of(index)).intersects(due):
                continue
            if row.style == view.board.selected and len(view.board.rows) > 1:
                painter.fillRect(box, QColor(view.colours.window))
            painter.fillRect(QRectF(0, box.top(), box.width(), 1), QColor(view.colours.rule))
            self._words(painter, box, row, view.texts[index])
            if row.ridge and places.plot:
                self._ridge(painter, box, row.ridge, row.style)
        if places.plot:
            self._marks(painter, view.board)
        if places.plot and due.bottom() > places.row_edges[-1]:
            self._axis(painter, view.board, *places.plot)

    def _write(
        self, painter: QPainter, box: QRectF, text: str, flags: int, soft: bool = False, bold: bool = False
    ) -> None:
        painter.setFont(self._view.bold_font if bold else self._view.font())
        painter.setPen(QColor(self._view.colours.soft_ink if soft else self._view.colours.ink))
        painter.drawText(box, flags, text)

    def _heading(self, painter: QPainter, board: Board) -> None:
        say, places, edges = self._view.wording.say, self._view.places, self._view.places.column_edges
        top, height = places.header_top, places.row_edges[0] - places.header_top - 2
        self._write(
            painter, QRectF(MARGIN, 0, self.size().width() - 2 * MARGIN, top), say(board.title), WRAP, bold=True
        )
        for index, title in enumerate(board.header):
            box = QRectF(edges[index] + 2, top, edges[index + 1] - edges[index] - 2, height)
            self._write(painter, box, say(title), WRAP | Align.AlignRight | Align.AlignBottom, soft=True)
        for index, group in enumerate(board.groups):
            left, right = edges[3 * index] + GAP // 2, edges[3 * index + 3]
            self._write(painter, QRectF(left, top, right - left, height), say(group), Align.AlignHCenter, bold=True)
            painter.fillRect(QRectF(left - 2, top, 1, places.row_edges[-1] - top), QColor(self._view.colours.rule))

    def _words(self, painter: QPainter, box: QRectF, row: BoardRow, lines: list[list[str]]) -> None:
        view, edges, line = self._view, self._view.places.column_edges, self._view.fontMetrics().height()
        assert view.board is not None
        is_stacked = view.places.is_stacked and bool(row.cells)
        top = self._name_above(painter, box, row) if is_stacked else self._name_beside(painter, box, row)
        for kind, texts in enumerate(lines):
            if texts and is_stacked:
                place = QRectF(MARGIN + SWATCH, top, edges[0], line)
                self._write(painter, place, view.wording.say(view.board.captions[kind]), 0, soft=True)
            is_difference = kind == len(lines) - 1
            for index, text in enumerate(texts):
                is_expected = index % 3 == 1 if view.board.groups else index == 1
                place = QRectF(edges[index], top, edges[index + 1] - edges[index], line)
                self._write(painter, place, text, Align.AlignRight, is_difference, is_expected and not is_difference)
            top += line if texts else 0

    def _top_of(self, box: QRectF, height: int) -> float:
        """Where words of this height start: in the middle of their row, or near the top of a tall one."""
        return box.top() + min((box.height() - height) / 2, MOST_LINES_ABOVE * self._view.fontMetrics().height())

    def _name_beside(self, painter: QPainter, box: QRectF, row: BoardRow) -> float:
        """Write the row's name and description beside its figures, and return where the figures start."""
        view, line = self._view, self._view.fontMetrics().height()
        width = view.places.name_width - SWATCH if row.cells or not view.places.is_stacked else int(box.width())
        name = _height(QFontMetrics(view.bold_font), row.name, width)
        top = self._top_of(box, view.row_height(row, width)) + 3
        swatch.paint_swatch(painter, QRectF(MARGIN, top, SWATCH - 6, line), view.colours, row.style)
        self._write(painter, QRectF(MARGIN + SWATCH, top, width, name), row.name, WRAP, bold=True)
        about = QRectF(MARGIN + SWATCH, top + name, width if row.cells else box.width(), box.bottom() - top - name)
        self._write(painter, about, view.wording.say(row.about), WRAP, soft=True)
        return top

    def _name_above(self, painter: QPainter, box: QRectF, row: BoardRow) -> float:
        """Write the row's name and description on one line above its figures, and return where those start."""
        view, line = self._view, self._view.fontMetrics().height()
        top = self._top_of(box, (1 + _figure_lines(row)) * line + STACK_GAP) + 1
        swatch.paint_swatch(painter, QRectF(MARGIN, top, SWATCH - 6, line), view.colours, row.style)
        place = QRectF(MARGIN + SWATCH, top, box.width(), line)
        self._write(painter, place, row.name, 0, bold=True)
        place.translate(QFontMetrics(view.bold_font).horizontalAdvance(row.name) + GAP, 0)
        self._write(painter, place, view.wording.say(row.about), 0, soft=True)
        return top + line + STACK_GAP

    def _across(self, values: Any) -> Any:
        board, plot = self._view.board, self._view.places.plot
        assert board and board.axis and board.axis.limits and plot
        return np.interp(values, board.axis.limits, plot)

    def _ridge(self, painter: QPainter, box: QRectF, ridge: Ridge, style: int) -> None:
        """Draw a row's distribution, over a line from bad to good weather that ends in an arrow if it is cut off."""
        colour, floor = self._view.colours.colour(style), box.bottom() - 7
        x, y = self._across(ridge.x), floor - ridge.heights * (box.height() - 12)
        fill, (low, middle, high) = QColor(colour), self._across(ridge.marked).tolist()
        fill.setAlpha(90)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillPath(swatch.polygon([x[0], *x.tolist(), x[-1]], [floor, *y.tolist(), floor]), fill)
        painter.fillRect(QRectF(low, floor - 1, high - low, 3), colour)
        painter.fillPath(swatch.marker(style, 13).translated(middle, floor), colour)
        is_beyond = ridge.marked[2] > ridge.x[-1]
        for end in [low] if is_beyond else [low, high]:
            painter.fillRect(QRectF(end - 1, floor - 5, 2, 11), colour)
        if is_beyond:
            painter.fillPath(swatch.arrow().translated(high, floor + 0.5), colour)

    def _marks(self, painter: QPainter, board: Board) -> None:
        view = self._view
        edges, plot = view.places.row_edges, view.places.plot
        line = view.fontMetrics().height()
        assert board.axis and plot
        for mark in board.marks:
            x = float(self._across(mark.position))
            painter.setPen(QPen(QColor(view.colours.soft_ink), 1, Qt.PenStyle.DashLine))
            painter.drawLine(QPointF(x, edges[0]), QPointF(x, edges[-1]))
            self._write(
                painter,
                QRectF(min(x, plot[1] - 50) - 100, edges[0] - line - 2, 200, line),
                view.wording.say(mark.label),
                Align.AlignHCenter,
                soft=True,
            )

    def _axis(self, painter: QPainter, board: Board, left: int, right: int) -> None:
        view, metrics, top = self._view, self._view.fontMetrics(), self._view.places.row_edges[-1]
        line, rule = metrics.height(), QColor(view.colours.rule)
        assert board.axis and board.axis.limits and board.axis.unit
        painter.fillRect(QRectF(left, top, right - left, 1), rule)
        for value, name in ticks_for(board.axis.limits, board.axis.unit, right - left, metrics, view.wording):
            x = round(self._across(value))
            painter.fillRect(QRectF(x, top - TICK, 1, TICK), rule)
            if x + metrics.horizontalAdvance(name) / 2 <= view.width():
                self._write(painter, QRectF(x - 100, top + 3, 200, line), name, Align.AlignHCenter, soft=True)
        text = view.wording.say(board.axis.label)
        fits = metrics.horizontalAdvance(text) < right - left
        start = left if fits else 0
        box = QRectF(start, top + line + 8, right - start, line)
        self._write(painter, box, text, Align.AlignHCenter if fits else Align.AlignRight, soft=True)
