"""Inputs that come in a list, with buttons to add and remove one: here also the changes in working time."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from math import floor
from typing import Any

from PySide6.QtWidgets import QPushButton, QWidget

from engine.base.errors import FieldPath
from engine.base.inputs import About
from engine.base.text import Text, Unit, _
from engine.files.tables.ages import age_in_month_of
from engine.life.participant import MOST_WORKING_TIME, OLDEST, Participant
from gui.document.document import Document
from gui.editors.age_fields import AgeField, birth_date_for
from gui.editors.fields import Field
from gui.editors.form import Following, about_field
from gui.editors.sections import go_to_field
from gui.editors.typed_fields import NumberField
from gui.shell.language import say
from gui.shell.widgets import STRETCH, button, label, panel, row

USUAL_WORKING_TIME = 0.6


def items(document: Document, path: FieldPath, title: Text, one: Callable[[FieldPath], QWidget]) -> QWidget:
    """The editor of each item in a list, below its numbered title and a button that removes it."""

    def remove(index: int) -> None:
        document.finishing.emit()
        document.apply({path: [item for place, item in enumerate(document.get(path)) if place != index]})

    def titled(index: int) -> QWidget:
        name = _("{first} {second}", first=title, second=index + 1)
        removing = button(_("Remove"), partial(remove, index))
        removing.setAccessibleName(say(_("{name}: {text}", name=name, text=_("Remove"))))
        return panel(row(label(name, wrap=False, bold=True), STRETCH, removing), one((*path, index)), spacing=4)

    def count() -> int:
        return len(document.get(path) or ())

    return Following(document, count, lambda: panel(*map(titled, range(count()))))


def append(window: QWidget, document: Document, path: FieldPath, item: Any, first: str | int) -> None:
    """Add an item to a list, and put the cursor in its field `first`."""
    document.finishing.emit()
    before = document.get(path) or []
    document.apply({path: [*before, item]})
    go_to_field(window, (*path, len(before), first))


def add_button(
    text: Text, document: Document, path: FieldPath, blank: Callable[[], Any], first: str | int
) -> QPushButton:
    adding: QPushButton = button(text, lambda: append(adding.window(), document, path, blank(), first))
    return adding


class WorkField(Field):
    """Changes in working time, each from an age. It shows what is wrong with them as a whole."""

    def __init__(self, document: Document, path: FieldPath, about: About) -> None:
        super().__init__(document, path, about)
        adding = add_button(_("Add a change in working time"), document, path, self._next_change, 0)
        self.lay_out(adding, items(document, path, _("Change in working time"), self._change), row(adding, STRETCH))
        adding.setAccessibleName("")

    def show_value(self, value: Any) -> None:
        """Do nothing, since each change shows its own values."""

    def concerns(self, field: FieldPath) -> bool:
        """Claim the list's messages, unless the field that cannot be read says so itself."""
        is_unread = any(isinstance(cell, str) for change in self.value() or () for cell in change)
        return field[: len(self.path)] == self.path and not is_unread

    def _change(self, path: FieldPath) -> QWidget:
        age = About(_("From age"), None, Unit.AGE, 0, OLDEST)
        share = replace(about_field(Participant, "part_time"), help=self.about.help, high=MOST_WORKING_TIME)
        if self.path[0] == "partner":
            share = replace(share, label=_("Share of today's hours"))
        return panel(AgeField(self.document, (*path, 0), age), NumberField(self.document, (*path, 1), share), spacing=4)

    def _next_change(self) -> list[float]:
        """Three days of five, from the first birthday after today and after the last change."""
        case = self.document.case
        now = age_in_month_of(case.valuation_date, birth_date_for(self.document, self.path) or case.calendar.birth_date)
        ages = [age for age, _share in self.value() or () if isinstance(age, int | float)]
        return [min(floor(max([now, *ages])) + 1, OLDEST), USUAL_WORKING_TIME]
