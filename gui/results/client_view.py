"""The client's view: one answer in large type, without editors or tabs."""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from engine.analysis.comparison import Comparison
from engine.base.exhibits import Exhibit
from engine.base.text import _
from engine.client.view import who_it_is_about
from engine.questions.registry import question_of
from gui.document.document import Document
from gui.results.page import Page
from gui.shell.language import say
from gui.shell.widgets import STRETCH, column, label, row

TYPE_SIZE = 1.4  # times the usual
MARGIN, SPACING = 28, 16  # pixels


class ClientPage(QWidget):
    """The question, the inputs in one line, and the page with the answer."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self.page = document, Page(lambda: _answer)
        self.page.pane.set_spacing(MARGIN, SPACING)
        self.page.pane.file_name = document.file_name
        self._question, self._inputs = label(tone="heading", wrap=False, bold=True), label(tone="soft", wrap=False)
        self._inputs.setMinimumWidth(100)
        for part in (self._question, self.page):
            part.setStyleSheet(f"QWidget {{ font-size: {self.font().pointSizeF() * TYPE_SIZE:.1f}pt; }}")
        heading = row(self._question, self._inputs, STRETCH, label(_("Esc goes back"), "soft", wrap=False), spacing=18)
        column(heading, self.page, parent=self, margin=4).setStretch(1, 1)
        document.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        self._question.setText(say(question_of(self._document.case).report_title))
        self._inputs.setText(say(who_it_is_about(self._document.case)))


def _answer(comparison: Comparison) -> Sequence[Exhibit]:
    question = question_of(comparison.case)
    view = question.client_view(comparison)
    return view.exhibits() if view else question.answer(comparison, 0)
