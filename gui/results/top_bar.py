"""The client's question, the base of the differences, and which income is shown."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from engine.base.text import _
from engine.contracts.mechanisms.contract import LEVEL
from engine.household.income import VIEWS
from engine.questions.registry import QUESTIONS, question_of
from gui.document.document import Document
from gui.results.pages import AGAINST_FIXED, WITH_A_BASE, WITH_A_VIEW
from gui.shell.language import say
from gui.shell.widgets import STRETCH, Choice, label, panel, row


class TopBar(QWidget):
    asked = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._page = document, ""
        self._names: list[tuple[str, str]] = []
        self.question = Choice(_("Question"), {key: question.title for key, question in QUESTIONS.items()})
        self.base = Choice(_("Compare with"), {})
        self.view = Choice(_("Show"), VIEWS)
        self.base.setPlaceholderText(say(_("the highest")))
        self.question.activated.connect(lambda: self.asked.emit(self.question.key))
        self.base.activated.connect(lambda: document.apply({("base",): self.base.key}))
        self.view.activated.connect(lambda: document.apply({("income", "view"): self.view.key}))
        self._base = panel(row(label(_("Compare with"), wrap=False), self.base.shrinkable(16)))
        self._view = panel(row(label(_("Show"), wrap=False), self.view))
        for choice in (self.question, self.base, self.view):
            choice.setMinimumWidth(90)
        row(
            label(_("Question"), wrap=False, bold=True),
            self.question,
            STRETCH,
            self._base,
            self._view,
            parent=self,
            spacing=10,
        )
        document.changed.connect(self._refresh)
        self._refresh()

    def follow_page(self, page: str) -> None:
        """Offer only the choices that change this page."""
        self._page = page
        self._refresh()

    def _refresh(self) -> None:
        case = self._document.case
        shown = [item for item in case.contracts if not item.hidden]
        names = {item.id: item.name for item in shown if item.kind == LEVEL or self._page not in AGAINST_FIXED}
        if list(names.items()) != self._names:
            self._names = list(names.items())
            self.base.offer(names)
        self._base.setVisible(self._page in WITH_A_BASE and len(names) > 1)
        self._view.setVisible(self._page in WITH_A_VIEW)
        self.question.show_key(question_of(case).key)
        usual = None if self._page in AGAINST_FIXED else next(iter(names), None)
        self.base.show_key(case.base if case.base in names else usual)
        self.view.show_key(case.income.view)
