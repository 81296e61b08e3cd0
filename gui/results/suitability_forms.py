"""What is entered in the steps of the conversation on what suits."""

from datetime import date
from typing import Any

from PySide6.QtWidgets import QButtonGroup, QRadioButton, QWidget

from engine.base.errors import FieldPath
from engine.base.inputs import About
from engine.base.text import Label, Text, _
from engine.case.preferences import Background, Preferences
from engine.household.income import Income
from gui.document.document import Document
from gui.editors.contracts import contract_chooser
from gui.editors.fields import Field, NotesField
from gui.editors.form import form
from gui.shell.language import on_button, say
from gui.shell.widgets import STRETCH, Choice, column, label, panel, row

BACKGROUND = ("preferences", "background")
ADVICE = ("preferences", "advice")


class Answers(Field):
    """A question with all its answers in view. None is ticked until one has been given."""

    def __init__(self, document: Document, path: FieldPath, about: About) -> None:
        super().__init__(document, path, about)
        self._group = QButtonGroup(self)
        self.buttons = {key: QRadioButton(on_button(text)) for key, text in (about.options or {}).items()}
        for key, answer in self.buttons.items():
            self._group.addButton(answer)
            answer.setAccessibleDescription(say(about.help))
            answer.clicked.connect(lambda _ticked, key=key: document.apply({path: key}))
        answers = row(*self.buttons.values())
        for place in range(answers.count()):
            answers.setStretch(place, 1)
        question = label(about.help or about.label, bold=True, wrap=False)
        self.label.setProperty("tone", "soft")
        self.label.setWordWrap(False)
        self.lay_out(self._group.buttons()[0], panel(row(question, self.label, STRETCH, spacing=12), answers))

    def show_value(self, value: Any) -> None:
        self._group.setExclusive(False)
        for key, answer in self.buttons.items():
            answer.setChecked(key == value)
        self._group.setExclusive(True)


class AdvisedContract(Choice):
    """The contract that the advisor advises, from those in view."""

    def __init__(self, document: Document) -> None:
        super().__init__(_("I advise"), {})
        self.setObjectName("preferences.advice.contract")
        self._document = document
        self._options: dict[str, Label] = {}
        self.shrinkable(20)
        self.activated.connect(self._record)
        document.changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        case = self._document.case
        options: dict[str, Label] = {"": _("no advice yet")}
        options |= {item.id: item.name for item in case.contracts if not item.hidden}
        if options != self._options:
            self._options = options
            self.offer(options)
        advised = self._document.get((*ADVICE, "contract"))
        self.show_key(advised if advised in options else "")

    def _record(self) -> None:
        day = date.today().isoformat() if self.key else None
        self._document.apply({(*ADVICE, "contract"): self.key, (*ADVICE, "given_on"): day})


def background(document: Document) -> QWidget:
    """The five questions of the law, and room for what else the client says."""
    questions = [Answers(document, (*BACKGROUND, name), about) for name, about in Background.topics().items()]
    notes = _words(document, (*BACKGROUND, "notes"), _("Anything else that matters, such as debts or an inheritance"))
    return panel(*questions, notes, STRETCH, margin=6, spacing=16)


def capacity(document: Document) -> QWidget:
    needs = form(document, ("income",), Income, ["needs"])
    return panel(row(needs, form(document, ("preferences",), Preferences, ["bearable_loss"]), spacing=24))


def advice(document: Document) -> QWidget:
    choice = column(label(_("I advise")), AdvisedContract(document), STRETCH, spacing=2)
    both = row(choice, _words(document, (*ADVICE, "reasons"), _("Reasons")), spacing=12)
    both.setStretch(1, 1)
    return panel(both)


def aversions(document: Document) -> QWidget:
    typed = (form(document, ("preferences",), Preferences, [name]) for name in ("risk_aversion", "loss_aversion"))
    return panel(row(*typed, contract_chooser(document), spacing=16))


def _words(document: Document, path: FieldPath, title: Text) -> NotesField:
    field = NotesField(document, path, About(title))
    field.edit.setFixedHeight(3 * field.fontMetrics().lineSpacing() + 12)
    return field
