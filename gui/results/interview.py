"""Six choices between a certain and an uncertain income, which give a risk aversion and a loss aversion."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QWidget

from engine.advice.utility import QUESTIONS_EACH, Interview, ambition_for_interview
from engine.base.text import _
from gui.document.document import Document
from gui.shell.language import say
from gui.shell.widgets import STRETCH, button, column, label, row


class InterviewDialog(QDialog):
    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._document, self._interview = document, Interview(ambition_for_interview(document.case))
        self.setWindowTitle(say(_("What suits you")))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._count = label(bold=True)
        self.certain, self.uncertain = (button("", partial(self._answer, cautious)) for cautious in (True, False))
        for answer in (self.certain, self.uncertain):
            answer.setMinimumSize(270, 110)
            answer.setAutoDefault(False)
        self._back = button(_("Back"), self._go_back)
        question = label(
            _("Which gross income a month, AOW included, would you rather have for the rest of your life?")
        )
        foot = row(self._back, STRETCH, button(_("Cancel"), self.reject))
        column(self._count, question, row(self.certain, self.uncertain), foot, parent=self, margin=16, spacing=12)
        self._show_question()
        self.open()

    def _show_question(self) -> None:
        question, number = self._interview.question(), len(self._interview.took_certain) + 1
        self._count.setText(say(_("Question {number} of {count}", number=number, count=2 * QUESTIONS_EACH)))
        self.certain.setText(say(_("For certain:\n{amount:monthly}", amount=question.certain)))
        self.uncertain.setText(
            say(_("An even chance of\n{low:monthly} or {high:monthly}", low=question.low, high=question.high))
        )
        self._back.setEnabled(number > 1)

    def _answer(self, cautious: bool) -> None:
        interview = self._interview
        interview.took_certain.append(cautious)
        if not interview.finished:
            self._show_question()
            return
        found = {"risk_aversion": interview.risk_aversion, "loss_aversion": interview.loss_aversion}
        self._document.apply({("preferences", name): value for name, value in found.items()})
        self.accept()

    def _go_back(self) -> None:
        self._interview.took_certain.pop()
        self._show_question()
