"""Shows what was read from a file, and asks whether to use it."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QWidget

from engine.exhibit import Exhibit
from engine.text import _
from gui.language import say
from gui.results.pane import ExhibitPane
from gui.widgets import STRETCH, button, column, row


class Preview(QDialog):
    def __init__(
        self,
        window: QWidget,
        path: Path,
        exhibits: Sequence[Exhibit],
        use: Callable[[], object],
        controls: Sequence[QWidget] = (),
    ) -> None:
        super().__init__(window)
        self.setWindowTitle(say(_("Read from {name}", name=path.name)))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.pane = ExhibitPane()
        buttons = row(STRETCH, button(_("Use this"), self.accept), button(_("Cancel"), self.reject))
        column(self.pane, *controls, buttons, parent=self, margin=10).setStretch(0, 1)
        self.accepted.connect(lambda: use())
        self.resize(820, 620)
        self.open()
        self.pane.show_exhibits(exhibits)
