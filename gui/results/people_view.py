"""A staff's people in a table that sorts by any column. It draws only the rows in view, so it holds thousands."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QFrame, QHeaderView, QTableView

from engine.base.exhibits import Cell
from engine.base.text import Figure
from engine.staff.documents.page import People
from gui.shell.columns import column_widths
from gui.shell.language import say

Align = Qt.AlignmentFlag
Role = Qt.ItemDataRole
Index = QModelIndex | QPersistentModelIndex
PADDING = 16
MARKS = {Qt.SortOrder.AscendingOrder: "▲", Qt.SortOrder.DescendingOrder: "▼"}
MEASURED_ROWS = 100


class PeopleModel(QAbstractTableModel):
    def __init__(self, people: People) -> None:
        super().__init__()
        self.people = people
        self.order = list(range(len(people.rows)))
        self._marks: dict[int, str] = {}

    def cell(self, place: int, column: int) -> Cell:
        row = self.people.rows[place]
        return row.cells[column - 1] if column else row.label

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.order)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(self.people.header)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.TextAlignmentRole:
            return _side(index.column()) | Align.AlignVCenter
        return say(self.cell(self.order[index.row()], index.column())) if role == Role.DisplayRole else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return None
        if role == Role.TextAlignmentRole:
            return _side(section) | Align.AlignBottom | Align(Qt.TextFlag.TextWordWrap.value)
        return self.heading(section) if role == Role.DisplayRole else None

    def heading(self, column: int) -> str:
        """A column's heading, with a mark if the table is sorted by it. Qt's own mark would cover wrapped words."""
        return f"{say(self.people.header[column])} {self._marks.get(column, '')}".rstrip()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        def key(place: int) -> tuple[float, str]:
            cell = self.cell(place, column)
            return (cell.value or 0.0, "") if isinstance(cell, Figure) else (0.0, say(cell).casefold())

        if 0 <= column < self.columnCount():
            self.beginResetModel()
            self.order.sort(key=key, reverse=order == Qt.SortOrder.DescendingOrder)
            self._marks = {column: MARKS[order]}
            self.endResetModel()


def _side(column: int) -> Align:
    return Align.AlignRight if column else Align.AlignLeft


class PeopleView(QTableView):
    opened = Signal(object)  # who was clicked, or chosen with Enter

    def __init__(self) -> None:
        super().__init__()
        self._model: PeopleModel | None = None
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setAlternatingRowColors(True)
        self.setWordWrap(False)
        self.setSortingEnabled(True)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setStyleSheet("::up-arrow, ::down-arrow { width: 0; image: none; }")
        self.clicked.connect(self._open)

    def show_people(self, people: People | None) -> None:
        """Show these people. The order that the advisor chose stays for as long as the columns do."""
        before = self._model and self._model.people
        header = self.horizontalHeader()
        order = (header.sortIndicatorSection(), header.sortIndicatorOrder())
        scrolled = self.verticalScrollBar().value()
        model = PeopleModel(people) if people else None
        self.setModel(model)
        self._model = model
        if people:
            is_as_before = before and (before.header, before.loss_column) == (people.header, people.loss_column)
            self.sortByColumn(*(order if is_as_before else (people.loss_column, Qt.SortOrder.AscendingOrder)))
            self.setAccessibleName(say(people.title))
            self._fit()
            self.updateGeometries()
            self.verticalScrollBar().setValue(scrolled)

    def _fit(self) -> None:
        if self._model is None:
            return
        people = self._model.people
        metrics = self.fontMetrics()
        rows = [people.header, *([row.label, *row.cells] for row in people.rows[:MEASURED_ROWS])]
        texts = [list(map(say, row)) for row in rows]
        room = self.width() - self.verticalScrollBar().sizeHint().width()
        widths = column_widths(texts, lambda text: metrics.horizontalAdvance(text) + PADDING, room)
        heights = []
        for index, width in enumerate(widths):
            self.setColumnWidth(index, width)
            marked = f"{texts[0][index]} ▲"
            heights.append(metrics.boundingRect(0, 0, width - PADDING, 0, Qt.TextFlag.TextWordWrap, marked).height())
        self.horizontalHeader().setFixedHeight(max(heights) + 6)

    def _open(self, index: QModelIndex) -> None:
        if self._model and index.isValid():
            self.opened.emit(self._model.people.who[self._model.order[index.row()]])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._open(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()
