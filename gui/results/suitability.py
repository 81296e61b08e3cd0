"""The page on what suits this person: a conversation in four steps, with a second opinion beside it."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import partial
from typing import Any, cast

from PySide6.QtGui import QFont
from PySide6.QtWidgets import QBoxLayout, QButtonGroup, QPushButton, QWidget

from engine.base.errors import FieldPath
from engine.base.text import Text, _
from engine.exhibits import conversation
from engine.exhibits.glide_paths import glide_paths
from engine.exhibits.interview import AfterQuestions, with_questions
from gui.document.document import Document
from gui.results import suitability_forms as forms
from gui.results.interview import InterviewDialog
from gui.results.page import Page, Recipe
from gui.shell.language import on_button
from gui.shell.widgets import STRETCH, Scrolling, bold_font, button, column, row


@dataclass(frozen=True)
class Step:
    """One step: what is entered in it, and what it then shows."""

    title: Text
    form: Callable[[Document], QWidget] | None
    recipe: Recipe | None


STEPS = (
    Step(_("1. About you"), forms.background, None),
    Step(_("2. What you can bear"), forms.capacity, conversation.what_can_be_borne),
    Step(_("3. What you want"), None, lambda comparison: conversation.the_choice(comparison, date.today())),
    Step(_("4. Advice"), forms.advice, conversation.the_advice),
    Step(_("Second opinion"), forms.aversions, with_questions),
)
ADVICE, SECOND_OPINION = 3, 4


class SuitabilityPage(Page):
    """The steps of the conversation. Each answer goes straight into the case, so that it can be undone and is saved."""

    def __init__(self, document: Document) -> None:
        super().__init__(self._recipe)
        self._document = document
        self._forms: dict[int, QWidget] = {}
        self._steps = QButtonGroup(self)
        for place, step in enumerate(STEPS):
            self._steps.addButton(QPushButton(on_button(step.title)), place)
            self._steps.button(place).setCheckable(True)
        self._steps.idClicked.connect(self.go_to)
        self._next = button(_("Next step"), lambda: self.go_to(self._steps.checkedId() + 1))
        self._above = column(row(*self._steps.buttons(), STRETCH, self._next, spacing=4), margin=6)
        self._body = cast(QBoxLayout, self.layout())
        self._body.insertLayout(0, self._above)
        self._start()
        document.opened.connect(self._start)

    def _start(self) -> None:
        """Open at the result of a conversation that has been held, and otherwise at its beginning."""
        preferences = self._document.case.preferences
        self.go_to(ADVICE if preferences.choice.contract or preferences.advice.contract else 0)

    def go_to(self, place: int) -> None:
        self._document.finishing.emit()
        step = STEPS[place]
        self._steps.button(place).setChecked(True)
        for item in self._steps.buttons():
            item.setFont(bold_font() if item.isChecked() else QFont())
        self._next.setVisible(place < ADVICE)
        if step.form and place not in self._forms:
            form = step.form(self._document)
            self._forms[place] = form if step.recipe else Scrolling(form)
            self._above.addWidget(self._forms[place])
        for own, form in self._forms.items():
            form.setVisible(own == place)
        self.pane.show_exhibits([])
        self.pane.setVisible(step.recipe is not None)
        self._body.setStretchFactor(self._above, 0 if step.recipe else 1000)
        self.follow_up = self._glide_paths if place == SECOND_OPINION else None
        self.changed.emit()

    def _recipe(self) -> Recipe:
        return STEPS[self._steps.checkedId()].recipe or (lambda _comparison: [])

    def _glide_paths(self) -> Recipe:
        return partial(glide_paths, selected=self._document.selected)

    def apply_offer(self, document: Document, changes: dict[FieldPath, Any]) -> None:
        if isinstance(changes, AfterQuestions):
            InterviewDialog(self.window(), document, changes.results)
        else:
            super().apply_offer(document, changes)
