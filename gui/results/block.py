"""The base of the widgets that each show one exhibit in a pane."""

from collections.abc import Sequence
from typing import Any, Protocol

from PySide6.QtCore import Signal, SignalInstance
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QWidget

from engine.base.exhibits import Exhibit, Table


class Pane(Protocol):
    """What a block asks of the pane that it stands in."""

    @property
    def picked(self) -> SignalInstance: ...
    def copy_tables(self, exhibits: Sequence[Exhibit]) -> None: ...
    def save_chart(self, exhibits: Sequence[Exhibit]) -> None: ...
    def save_table(self, table: Table) -> None: ...
    def font(self) -> QFont: ...
    def height(self) -> int: ...


class Block(QWidget):
    chosen = Signal(object)
    pane: Pane

    def show_exhibit(self, exhibit: Any, is_alone: bool) -> None:
        raise NotImplementedError
