"""A widget for each kind of exhibit, which a pane fills and refills."""

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QMenu

from engine.base.exhibits import Board, Chart, Lead, Offer, Passage, Ranges, Statements, Table
from engine.base.text import Text, _
from gui.charts.board import ANY_HEIGHT, BoardView
from gui.results.block import Block
from gui.results.offer_list import OfferList
from gui.results.plain_blocks import RangesBlock, StatementsBlock
from gui.results.table_view import TableView
from gui.shell.language import on_button, say
from gui.shell.widgets import STRETCH, button, column, label, row

FEW_LINES = 6
ROOM_A_LINE = 30  # pixels that a chart grows for each further line, as its legend does
LEAD_SIZE = 1.3
STEADY_CHART_LEAST, STEADY_CHART_SHARE = 370, 0.66  # the height of a steady chart: in pixels, and of the pane's


class _Words(Block):
    def __init__(self) -> None:
        super().__init__()
        self._label = label()
        self._label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._title = label(bold=True)
        column(self._title, self._label, parent=self, spacing=2)

    def show_exhibit(self, exhibit: Text | Passage, is_alone: bool) -> None:
        title, text = (exhibit.title, exhibit.text) if isinstance(exhibit, Passage) else ("", exhibit)
        self._title.setText(say(title))
        self._title.setVisible(bool(title))
        self._label.setText(say(text))


class _Button(Block):
    def __init__(self) -> None:
        super().__init__()
        self._button = button("", lambda: self.chosen.emit(self._offer.changes))
        self._reason = label(tone="warning", bold=True)
        row(self._reason, self._button, STRETCH, parent=self).setStretch(0, 1000)

    def show_exhibit(self, exhibit: Offer, is_alone: bool) -> None:
        self._offer = exhibit
        self._button.setText(on_button(exhibit.label))
        self._reason.setText(f"⚠ {say(exhibit.reason)}")
        self._reason.setVisible(exhibit.reason is not None)


class _Offers(Block):
    def __init__(self) -> None:
        super().__init__()
        self._list = OfferList()
        self._list.chosen.connect(self.chosen)
        column(self._list, parent=self)

    def show_exhibit(self, exhibit: list[Offer], is_alone: bool) -> None:
        self._list.show_offers(exhibit)


class _TableBlock(Block):
    def __init__(self) -> None:
        super().__init__()
        self._title, self._view, self._note = label(bold=True), TableView(), label(tone="soft")
        column(self._title, self._view, self._note, STRETCH, parent=self, spacing=4).setStretch(1, 1000)
        self._view.copied.connect(lambda: self.pane.copy_tables([self._table]))

    def show_exhibit(self, exhibit: Table, is_alone: bool) -> None:
        self._table, self._view.whole = exhibit, not is_alone
        self._title.setText(say(exhibit.title))
        self._view.show_table(exhibit)
        self._note.setText(say(exhibit.note))
        self._note.setVisible(exhibit.note is not None)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        menu.addAction(say(_("Copy the table")), lambda: self.pane.copy_tables([self._table]))
        menu.addAction(say(_("Export the table…")), lambda: self.pane.save_table(self._table))
        menu.popup(event.globalPos())


class ChartBlock(Block):
    def __init__(self) -> None:
        from gui.charts.chart_view import ChartView

        super().__init__()
        self._view, self._note = ChartView(), label(tone="soft")
        self._view.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self._view.picked.connect(self.chosen)
        column(self._view, self._note, parent=self, spacing=0).setStretch(0, 1)

    def show_exhibit(self, exhibit: Chart, is_alone: bool) -> None:
        self._chart = exhibit
        self._least_height = (210 if is_alone else 280) + ROOM_A_LINE * max(0, len(exhibit.lines) - FEW_LINES)
        self.fit()
        self._view.show_chart(exhibit)
        self._note.setText(say(exhibit.note))

    def fit(self) -> None:
        """Set the chart's height. A steady one follows only the pane's."""
        if self._chart.is_steady:
            self._view.setFixedHeight(max(STEADY_CHART_LEAST, round(STEADY_CHART_SHARE * self.pane.height())))
        else:
            self._view.setMinimumHeight(self._least_height)
            self._view.setMaximumHeight(ANY_HEIGHT)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        menu.addAction(say(_("Save the chart…")), lambda: self.pane.save_chart([self._chart]))
        menu.popup(event.globalPos())


class _BoardBlock(Block):
    def __init__(self) -> None:
        super().__init__()
        self._view, self._note = BoardView(), label(tone="soft")
        self._view.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self._view.picked.connect(lambda place: self.pane.picked.emit(place))
        self._layout = column(self._view, self._note, parent=self, spacing=2)
        self._layout.setStretch(0, 1)

    def show_exhibit(self, exhibit: Board, is_alone: bool) -> None:
        self._board = exhibit
        self._view.show_board(exhibit)
        self._note.setText(say(exhibit.note))
        self._close_up()

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            self._close_up()
        return super().event(event)

    def _close_up(self) -> None:
        """Limit the height, so that spare room goes below all blocks and not between the rows and their note."""
        most = min(self._view.maximumHeight(), 10_000) + 2 + self._note.heightForWidth(self.width())
        if most != self.maximumHeight():
            self.setMaximumHeight(most)
            QTimer.singleShot(0, self, self._layout.update)  # within a resize, it would keep the size that is gone

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        menu.addAction(say(_("Copy the table")), lambda: self.pane.copy_tables([self._board]))
        menu.addAction(say(_("Save the chart…")), lambda: self.pane.save_chart([self._board]))
        menu.popup(event.globalPos())


class _Lead(Block):
    def __init__(self) -> None:
        super().__init__()
        self._label = label(bold=True)
        self._label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        column(self._label, parent=self)

    def show_exhibit(self, exhibit: Lead, is_alone: bool) -> None:
        if not self._label.text():
            self._label.setStyleSheet(f"font-size: {LEAD_SIZE * self.pane.font().pointSizeF():.1f}pt")
        self._label.setText(say(exhibit.text))


BLOCKS: dict[type, type[Block]] = {
    Lead: _Lead,
    Board: _BoardBlock,
    Text: _Words,
    Passage: _Words,
    Offer: _Button,
    list: _Offers,
    Table: _TableBlock,
    Chart: ChartBlock,
    Ranges: RangesBlock,
    Statements: StatementsBlock,
}
