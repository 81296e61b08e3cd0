"""Offers that follow each other: a column of buttons, each with what it would do beside it."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QLabel, QPushButton, QWidget

from engine.base.exhibits import Offer
from gui.shell.language import on_button, say
from gui.shell.widgets import button, label


class OfferList(QWidget):
    chosen = Signal(object)  # changes to the case

    def __init__(self) -> None:
        super().__init__()
        self._offers: Sequence[Offer] = ()
        self._rows: list[tuple[QPushButton, QLabel, QLabel]] = []
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setHorizontalSpacing(10)
        self._grid.setVerticalSpacing(3)
        self._grid.setColumnStretch(1, 1)

    def show_offers(self, offers: Sequence[Offer]) -> None:
        self._offers = offers
        while len(self._rows) < len(offers):
            self._add_row()
        for (taking, note, reason), offer in zip(self._rows, offers, strict=False):
            taking.setText(on_button(offer.label))
            taking.setAccessibleDescription(say(offer.note))
            note.setText(say(offer.note))
            reason.setText(f"⚠ {say(offer.reason)}")
            taking.show()
            note.show()
            reason.setVisible(offer.reason is not None)
        for spare in self._rows[len(offers) :]:
            for part in spare:
                part.hide()

    def _add_row(self) -> None:
        index = len(self._rows)
        taking = button("", partial(self._choose, index))
        note = label()
        reason = label(tone="warning", bold=True)
        self._grid.addWidget(taking, 2 * index, 0, Qt.AlignmentFlag.AlignVCenter)
        self._grid.addWidget(note, 2 * index, 1)
        self._grid.addWidget(reason, 2 * index + 1, 1)
        self._rows.append((taking, note, reason))

    def _choose(self, index: int) -> None:
        self.chosen.emit(self._offers[index].changes)
