"""The move to a new scheme for a list of participants, and what can be saved of it."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QWidget

from engine.base.text import _
from engine.case.case import Case
from engine.staff.documents import overview
from engine.staff.study import Staff
from gui.results.pane import ExhibitPane
from gui.shell.language import say
from gui.shell.widgets import STRETCH, button, column, label, row


class StaffDialog(QDialog):
    def __init__(
        self,
        window: QWidget,
        case: Case,
        staff: Staff,
        save_rows: Callable[[], object],
        write_letters: Callable[[], object],
    ) -> None:
        super().__init__(window)
        self.setWindowTitle(
            say(_("{old} against {new}, for the whole staff", old=case.transition.old, new=case.transition.new))
        )
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.pane = ExhibitPane()
        saving = (button(_("Save the results…"), save_rows), button(_("Write the letters (PDF)…"), write_letters))
        column(
            label(staff.summary, bold=True),
            self.pane,
            row(*saving, STRETCH, button(_("Close"), self.accept)),
            parent=self,
            margin=10,
        ).setStretch(1, 1)
        self.resize(980, 660)
        self.show()
        self.pane.show_exhibits(overview(staff))
