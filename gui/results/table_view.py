"""Draws a `Table`. Words wrap, so that nothing is cut off."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QFontMetrics, QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QFrame, QHeaderView, QTableView, QTableWidget, QTableWidgetItem

from engine.base.exhibits import Table
from gui.shell import theme
from gui.shell.columns import column_widths
from gui.shell.language import as_tooltip, say, wording
from gui.shell.widgets import bold_font

Align = Qt.AlignmentFlag
PADDING = 12


class TableView(QTableWidget):
    """Shows a `Table`. With `whole`, it is as tall as its rows and leaves the scrolling to the page."""

    copied = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.whole = True
        self._texts: list[list[str]] = []
        self._shape: object = None
        self._fitted_for: object = None
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setAlternatingRowColors(True)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalHeader().setHighlightSections(False)
        self._labels: QTableView | None = None
        self.horizontalScrollBar().valueChanged.connect(self._keep_labels)

    def _keep_labels(self, scrolled: int) -> None:
        """Keep the first column in view while scrolling, by laying a second view of it over the rest."""
        if self._labels is None:
            self._labels = labels = QTableView(self)
            labels.setFrameShape(QFrame.Shape.NoFrame)
            labels.setShowGrid(False)
            labels.setModel(self.model())
            labels.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
            labels.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            labels.setAlternatingRowColors(True)
            labels.setVerticalScrollMode(self.verticalScrollMode())
            labels.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
            labels.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
            labels.verticalHeader().hide()
            labels.verticalHeader().setMinimumSectionSize(1)
            self.verticalScrollBar().valueChanged.connect(labels.verticalScrollBar().setValue)
        labels, header = self._labels, self.horizontalHeader()
        labels.horizontalHeader().setFixedHeight(header.height() * header.isVisible())
        labels.setColumnWidth(0, self.columnWidth(0))
        for line in range(self.rowCount()):
            labels.setRowHeight(line, self.rowHeight(line))
        labels.setGeometry(0, 0, self.columnWidth(0), self.viewport().geometry().bottom() + 1)
        labels.setVisible(scrolled > 0)
        labels.verticalScrollBar().setValue(self.verticalScrollBar().value())

    def show_table(self, table: Table) -> None:
        header = [say(title) for title in table.header]
        self._texts = [header, *([row.marked_label(wording()), *map(say, row.cells)] for row in table.rows)]
        self.setAccessibleName(say(table.title))
        if (shape := (header, [(row.label, len(row.cells), row.marked) for row in table.rows])) != self._shape:
            self._shape = shape
            self._make_cells(table)
        for line, texts in enumerate(self._texts[1:]):
            for index, text in enumerate(texts):
                if item := self.item(line, index):
                    item.setText(text)
        self._fit()

    def _make_cells(self, table: Table) -> None:
        self.clear()
        self.clearSpans()
        self.setRowCount(len(table.rows))
        self.setColumnCount(len(table.header))
        self.horizontalHeader().setVisible(any(table.header))
        for index, title in enumerate(self._texts[0]):
            self.setHorizontalHeaderItem(
                index, _cell(index, title, Align.AlignBottom | Align(Qt.TextFlag.TextWordWrap.value))
            )
        for line, row in enumerate(table.rows):
            for index in range(1 + len(row.cells)):
                item = _cell(index, "", Align.AlignVCenter)
                item.setToolTip(as_tooltip(row.help))
                if row.marked or not row.cells:
                    item.setFont(bold_font())
                    item.setForeground(QColor(theme.current().accent))
                self.setItem(line, index, item)
            if not row.cells and len(table.header) > 1:
                self.setSpan(line, 0, 1, len(table.header))

    def _fit(self) -> None:
        room = self.width() - (0 if self.whole else self.verticalScrollBar().sizeHint().width())
        lengths = [list(map(len, texts)) for texts in self._texts]
        if not self._texts or (wanted := (room, self.whole, self._shape, lengths)) == self._fitted_for:
            return
        self._fitted_for, font = wanted, self.font()
        font.setBold(True)
        metrics = QFontMetrics(font)
        widths = column_widths(self._texts, lambda text: metrics.horizontalAdvance(text) + PADDING, room)
        for index, width in enumerate(widths):
            self.setColumnWidth(index, width)
        heights = [_height(self.fontMetrics(), texts, widths if texts[1:] else [sum(widths)]) for texts in self._texts]
        self.horizontalHeader().setFixedHeight(heights[0])
        for line, height in enumerate(heights[1:]):
            self.setRowHeight(line, height)
        bar = self.horizontalScrollBar().sizeHint().height() if sum(widths) > room else 0
        total = sum(heights[1:]) + (heights[0] if any(self._texts[0]) else 0) + bar
        self.setMinimumHeight(total if self.whole else 120)
        self.setMaximumHeight(total)
        if self._labels is not None:
            self._keep_labels(self.horizontalScrollBar().value())
        self.setVerticalScrollBarPolicy(
            Qt.ScrollBarPolicy.ScrollBarAlwaysOff if self.whole else Qt.ScrollBarPolicy.ScrollBarAsNeeded
        )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copied.emit()
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()


def _cell(index: int, text: str, alignment: Align) -> QTableWidgetItem:
    item = QTableWidgetItem(text)
    item.setTextAlignment(alignment | (Align.AlignRight if index else Align.AlignLeft))
    return item


def _height(metrics: QFontMetrics, texts: list[str], widths: list[int]) -> int:
    wrapped = (
        metrics.boundingRect(0, 0, width - PADDING + 2, 0, Qt.TextFlag.TextWordWrap, text).height()
        for text, width in zip(texts, widths, strict=True)
        if " " in text
    )
    return max(wrapped, default=metrics.height()) + 6
