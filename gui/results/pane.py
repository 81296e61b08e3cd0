"""Shows a list of exhibits, one below the other. Widgets are kept and refilled, so that a chart can follow a drag."""

import time
from collections.abc import Callable, Sequence
from functools import partial
from itertools import groupby, pairwise
from typing import Any

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QPalette, QResizeEvent
from PySide6.QtWidgets import QWidget

from engine.base.exhibits import Board, Chart, Exhibit, Offer, Ranges, Table
from engine.base.text import _
from gui.results import saving
from gui.results.block import Block
from gui.results.blocks import BLOCKS, ChartBlock
from gui.shell import dialogs
from gui.shell.loading import ONE_GO, load_the_rest
from gui.shell.widgets import STRETCH, Scrolling, column, discard

LONG_TABLE = 12  # rows; alone on a page, such a table scrolls below its own header


class ExhibitPane(Scrolling):
    chosen = Signal(object)  # changes to the case
    picked = Signal(int)  # the place of a contract

    def __init__(self) -> None:
        content = QWidget()
        super().__init__(content)
        content.setBackgroundRole(QPalette.ColorRole.Base)
        self._layout = column(STRETCH, parent=content, margin=8, spacing=10)
        self.exhibits: Sequence[Exhibit] = ()
        self._items: list[Exhibit | list[Offer]] = []  # what each block shows
        self.blocks: list[Block] = []
        self.file_name: saving.Namer = lambda what: what
        self.is_outdated = False  # its figures are not those of the case as it stands
        self._filled, self._later = 0, QTimer(self, singleShot=True, interval=5)
        self._later.timeout.connect(self._fill)

    @property
    def is_filled(self) -> bool:
        return self._filled == len(self._items)

    def set_spacing(self, margin: int, between: int) -> None:
        self._layout.setContentsMargins(margin, between, margin, between)
        self._layout.setSpacing(between)

    def copy_tables(self, exhibits: Sequence[Exhibit] = ()) -> None:
        self.take_out(saving.copy_tables, exhibits or self.exhibits)

    def save_chart(self, exhibits: Sequence[Exhibit] = ()) -> None:
        self.take_out(partial(saving.save_chart, name=self.file_name), exhibits or self.exhibits)

    def save_table(self, table: Table) -> None:
        self.take_out(partial(saving.save_table, name=self.file_name), table)

    def take_out(self, action: Callable[[QWidget, Any], None], what: Any) -> None:
        if self.is_outdated:
            dialogs.tell(self, _("These figures are not final. Wait for the new ones, or correct the input first."))
        else:
            action(self, what)

    def show_exhibits(self, exhibits: Sequence[Exhibit]) -> None:
        self.exhibits = exhibits
        self._items = _with_offers_listed(exhibits)
        self._filled = 0
        kinds = [BLOCKS[type(item)] for item in self._items]
        pairs = enumerate(zip(self.blocks, kinds, strict=False))
        same = next((index for index, (block, kind) in pairs if type(block) is not kind), len(kinds))
        rest = self.blocks[same:]
        # A chart stays when the blocks above it change, since a mark in it may be being dragged.
        charts = [block for block in rest if isinstance(block, ChartBlock)][: kinds[same:].count(ChartBlock)]
        self.blocks[same:] = charts
        for block in (block for block in rest if block not in charts):
            self._layout.removeWidget(block)
            discard(block)
        self._fill()

    def _fill(self) -> None:
        deadline, main = time.monotonic() + ONE_GO, _main_exhibit(self.exhibits)
        while not self.is_filled:
            index, item = self._filled, self._items[self._filled]
            if index == len(self.blocks) or type(self.blocks[index]) is not BLOCKS[type(item)]:
                if time.monotonic() > deadline or (isinstance(item, Chart) and not load_the_rest()):
                    self._later.start()
                    return
                self._insert(index, BLOCKS[type(item)]())
            is_alone = item is main
            self._layout.setStretch(index, 1000 if is_alone and not _is_steady(item) else 0)
            self.blocks[index].show_exhibit(item, is_alone)
            self._filled += 1

    def _insert(self, index: int, block: Block) -> None:
        block.pane = self
        block.chosen.connect(self.chosen)
        self.blocks.insert(index, block)
        self._layout.insertWidget(index, block)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        for block in self.blocks:
            if isinstance(block, ChartBlock):
                block.fit()


def _with_offers_listed(exhibits: Sequence[Exhibit]) -> list[Exhibit | list[Offer]]:
    """The exhibits, with each run of offers that have a note as one list."""
    items: list[Any] = []
    for has_note, run in groupby(exhibits, lambda item: isinstance(item, Offer) and item.note is not None):
        found = list(run)
        items += [found] if has_note else found
    return items


def _is_steady(item: object) -> bool:
    return isinstance(item, Chart) and item.is_steady


def _main_exhibit(exhibits: Sequence[Exhibit]) -> Exhibit | None:
    """The exhibit that gets the room: a steady chart, the only large one, or a chart above one short table."""
    if any(isinstance(above, Ranges) and isinstance(below, Offer) for above, below in pairwise(exhibits)):
        return None  # the buttons belong right below the bars that they choose from
    large = [item for item in exhibits if isinstance(item, Table | Chart | Board | Ranges)]
    is_short = [isinstance(item, Table) and len(item.rows) < LONG_TABLE for item in large]
    is_first = is_short == [False] or (is_short == [False, True] and isinstance(large[0], Chart))
    return next(filter(_is_steady, large), large[0] if is_first else None)
