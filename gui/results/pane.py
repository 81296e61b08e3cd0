"""Shows a list of exhibits, one below the other. Widgets are kept and refilled, so that a chart can follow a drag."""

import time
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, Qt, QTimer, Signal
from PySide6.QtGui import QContextMenuEvent, QPalette
from PySide6.QtWidgets import QMenu, QWidget

from engine.base.exhibits import Board, Chart, Exhibit, Lead, Offer, Passage, Table
from engine.base.text import Text, _
from gui.charts.board import BoardView
from gui.charts.chart_view import ChartView
from gui.results import saving
from gui.results.table_view import TableView
from gui.shell import dialogs
from gui.shell.language import on_button, say
from gui.shell.widgets import STRETCH, Scrolling, button, column, discard, label, row

LONG_TABLE = 12  # rows; alone on a page, such a table scrolls below its own header
LEAD_SIZE = 1.3
ONE_GO = 0.004  # seconds of building before the window gets a turn


class ExhibitPane(Scrolling):
    chosen = Signal(object)  # changes to the case
    picked = Signal(int)  # the place of a contract

    def __init__(self) -> None:
        content = QWidget()
        super().__init__(content)
        content.setBackgroundRole(QPalette.ColorRole.Base)
        self._layout = column(STRETCH, parent=content, margin=8, spacing=10)
        self.exhibits: Sequence[Exhibit] = ()
        self.blocks: list[_Block] = []
        self.file_name: saving.Namer = lambda what: what
        self.is_outdated = False  # its figures are not those of the case as it stands
        self._filled, self._later = 0, QTimer(self, singleShot=True, interval=5)
        self._later.timeout.connect(self._fill)

    @property
    def is_filled(self) -> bool:
        return self._filled == len(self.exhibits)

    def copy_tables(self, exhibits: Sequence[Exhibit] = ()) -> None:
        self.take_out(saving.copy_tables, exhibits or self.exhibits)

    def save_chart(self, exhibits: Sequence[Exhibit] = ()) -> None:
        self.take_out(partial(saving.save_chart, name=self.file_name), exhibits or self.exhibits)

    def save_table(self, table: Table) -> None:
        self.take_out(partial(saving.save_table, name=self.file_name), table)

    def take_out(self, action: Callable[[QWidget, Any], None], what: Any) -> None:
        if self.is_outdated:
            dialogs.tell(self, _("These figures are out of date. Wait for the new ones, or mend the input first."))
        else:
            action(self, what)

    def show_exhibits(self, exhibits: Sequence[Exhibit]) -> None:
        self.exhibits, self._filled = exhibits, 0
        pairs = enumerate(zip(self.blocks, exhibits, strict=False))
        keep = next((index for index, (block, item) in pairs if type(block) is not _BLOCKS[type(item)]), len(exhibits))
        while len(self.blocks) > keep:
            self._layout.removeWidget(self.blocks[-1])
            discard(self.blocks.pop())
        self._fill()

    def _fill(self) -> None:
        deadline, main = time.monotonic() + ONE_GO, _main_exhibit(self.exhibits)
        while not self.is_filled:
            index, exhibit = self._filled, self.exhibits[self._filled]
            if index == len(self.blocks):
                if time.monotonic() > deadline:
                    self._later.start()
                    return
                self.blocks.append(_BLOCKS[type(exhibit)]())
                self.blocks[-1].pane = self
                self.blocks[-1].chosen.connect(self.chosen)
                self._layout.insertWidget(index, self.blocks[-1])
            is_alone = exhibit is main
            self._layout.setStretch(index, 1000 * is_alone)
            self.blocks[index].show_exhibit(exhibit, is_alone)
            self._filled += 1


def _main_exhibit(exhibits: Sequence[Exhibit]) -> Exhibit | None:
    """The exhibit that takes the spare room: the page's only large one, or a chart with one short table below it."""
    large = [item for item in exhibits if isinstance(item, Table | Chart | Board)]
    is_short = [isinstance(item, Table) and len(item.rows) < LONG_TABLE for item in large]
    return large[0] if is_short == [False] or (is_short == [False, True] and isinstance(large[0], Chart)) else None


class _Block(QWidget):
    chosen = Signal(object)
    pane: ExhibitPane

    def show_exhibit(self, exhibit: Any, is_alone: bool) -> None:
        raise NotImplementedError


class _Words(_Block):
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


class _Button(_Block):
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


class _TableBlock(_Block):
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


class _ChartBlock(_Block):
    def __init__(self) -> None:
        super().__init__()
        self._view, self._note = ChartView(), label(tone="soft")
        self._view.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self._view.picked.connect(self.chosen)
        column(self._view, self._note, parent=self, spacing=0).setStretch(0, 1)

    def show_exhibit(self, exhibit: Chart, is_alone: bool) -> None:
        self._chart = exhibit
        self._view.setMinimumHeight(210 if is_alone else 280)
        self._view.show_chart(exhibit)
        self._note.setText(say(exhibit.note))

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        menu.addAction(say(_("Save the chart…")), lambda: self.pane.save_chart([self._chart]))
        menu.popup(event.globalPos())


class _BoardBlock(_Block):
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


class _Lead(_Block):
    def __init__(self) -> None:
        super().__init__()
        self._label = label(bold=True)
        self._label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        column(self._label, parent=self)

    def show_exhibit(self, exhibit: Lead, is_alone: bool) -> None:
        if not self._label.text():
            self._label.setStyleSheet(f"font-size: {LEAD_SIZE * self.pane.font().pointSizeF():.1f}pt")
        self._label.setText(say(exhibit.text))


_BLOCKS: dict[type, type[_Block]] = {
    Lead: _Lead,
    Board: _BoardBlock,
    Text: _Words,
    Passage: _Words,
    Offer: _Button,
    Table: _TableBlock,
    Chart: _ChartBlock,
}
