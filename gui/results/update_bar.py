"""Says what is out of date in the case, and updates it in one undoable step."""

from PySide6.QtWidgets import QWidget

from engine.base.text import _
from engine.case import update
from engine.exhibits.record import out_of_date
from gui.document.document import Document
from gui.shell.language import say
from gui.shell.widgets import button, label, row


class UpdateBar(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._is_declined = document, False
        self.message, self.button = label(tone="warning"), button(_("Update the case"), self._update)
        self.decline = button(_("Not now"), lambda: self._show(is_declined=True))
        row(self.message, self.button, self.decline, parent=self).setStretch(0, 1)
        self.hide()
        document.opened.connect(self._show)
        document.changed.connect(self._refresh)

    def _update(self) -> None:
        self._document.finishing.emit()
        if not self._document.problems:
            self._document.apply(update.changes(self._document.case))

    def _show(self, is_declined: bool = False) -> None:
        self._is_declined = is_declined
        self._refresh()

    def _refresh(self) -> None:
        texts = [] if self._is_declined else out_of_date(self._document.case)
        self.message.setText("".join(map(say, texts)))
        self.button.setEnabled(not self._document.problems)
        self.setVisible(bool(texts))
