"""The client's question, the base of the differences, and which income is shown."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from engine.base.text import Text, _
from engine.contracts.mechanisms.contract import LEVEL
from engine.household import income
from engine.questions.registry import QUESTIONS, question_of
from gui.document.document import Document
from gui.results.pages import VIEWS
from gui.shell.language import say
from gui.shell.widgets import STRETCH, Choice, label, panel, row


class TopBar(QWidget):
    asked = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._page = VIEWS[question_of(document.case).key]
        self._titles: dict[str, Text] = {}
        self._names: list[tuple[str, str]] = []
        self.question = Choice(_("Question"), {})
        self.question.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        self.base = Choice(_("Compare with"), {})
        self.view = Choice(_("Show"), income.VIEWS)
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

    def follow_page(self, key: str) -> None:
        """Offer only the choices that change the view with this key."""
        self._page = VIEWS[key]
        self._refresh()

    def _refresh(self) -> None:
        case = self._document.case
        page = self._page
        titles = {key: question.for_case(case).title for key, question in QUESTIONS.items()}
        if titles != self._titles:
            self._titles = titles
            self.question.offer(titles)
        shown = [item for item in case.contracts if not item.hidden]
        names = {item.id: item.name for item in shown if item.kind == LEVEL or not page.base_is_fixed}
        if list(names.items()) != self._names:
            self._names = list(names.items())
            self.base.offer(names)
        self._base.setVisible(page.has_base and len(names) > 1)
        self._view.setVisible(page.has_income_view)
        self.question.show_key(question_of(case).key)
        usual = None if page.base_is_fixed else next(iter(names), None)
        self.base.show_key(case.base if case.base in names else usual)
        self.view.show_key(case.income.view)
