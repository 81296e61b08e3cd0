"""Shows what was read from a file, and asks whether to use it."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QWidget

from engine.base.exhibits import Exhibit
from engine.base.text import _
from gui.results.pane import ExhibitPane
from gui.shell.language import say
from gui.shell.widgets import STRETCH, button, column, row


class Preview(QDialog):
    def __init__(
        self,
        window: QWidget,
        path: Path,
        exhibits: Sequence[Exhibit],
        use: Callable[[], object],
        controls: Sequence[QWidget] = (),
        above: Sequence[QWidget] = (),
    ) -> None:
        super().__init__(window)
        self.setWindowTitle(say(_("Read from {name}", name=path.name)))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.pane = ExhibitPane()
        self.use_button = button(_("Use this"), self.accept)
        buttons = row(STRETCH, self.use_button, button(_("Cancel"), self.reject))
        column(*above, self.pane, *controls, buttons, parent=self, margin=10).setStretch(len(above), 1)
        self.accepted.connect(lambda: use())
        self.resize(1120 if above else 820, 660)
        self.open()
        self.pane.show_exhibits(exhibits)
