"""The page Vary an input. Its choice of input and range is a scratch pad, and no part of the case."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from engine.base.errors import InputError
from engine.base.text import Label, Text, Unit, _
from engine.case.case import Case
from engine.case.numbers import MOST_STEPS, USUAL_STEPS, Number, evenly_spaced, numbers_of, usual_range
from engine.exhibits.sweep import vary
from engine.files.tables.cells import read_typed
from engine.questions.pages import can_protect
from gui.document.document import Document
from gui.editors.contracts import contract_chooser
from gui.editors.typed_fields import LineEdit
from gui.results.measure_choice import MeasureChoice
from gui.results.page import Page, Recipe
from gui.shell.language import say, wording
from gui.shell.widgets import STRETCH, Choice, column, label, row

FIRST_CHOICES = ("protection_level", "participant.retirement_age", "participant.capital")
OF_PROTECTION = ("protection_level", "protection_inflation")


def vary_page(document: Document) -> Page:
    controls = VaryControls(document)
    page = Page(controls.recipe, controls)
    controls.changed.connect(page.changed)
    return page


def _can_be_varied(case: Case, number: Number) -> bool:
    """Whether a number is an input of its own that can still change this client's figures."""
    if number.key in OF_PROTECTION and not can_protect(case):
        return False
    is_a_choice = number.key == "participant.retirement_age" or number.path[0] == "choices"
    return not number.follows_the_case and (case.can_still_choose or not is_a_choice)


class VaryControls(QWidget):
    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._numbers: dict[str, Number] = {}
        self._listed: list[tuple[str, Label]] = []
        self.input = Choice(_("Input"), {}).shrinkable(44)
        self.input.setMaxVisibleItems(25)
        self.measure = MeasureChoice(document)
        self.start, self.end, self.steps = LineEdit(11), LineEdit(11), LineEdit(5)
        self.steps.setText(str(USUAL_STEPS))
        self._unit = label(tone="soft", wrap=False)
        captions = {self.start: _("From"), self.end: _("To"), self.steps: _("Steps")}
        for edit, caption in captions.items():
            edit.setAccessibleName(say(caption))
            edit.editingFinished.connect(partial(self._hand_in, edit))
        before, to, steps = (label(caption, wrap=False) for caption in captions.values())
        column(
            row(contract_chooser(document), label(_("Input"), wrap=False), self.input, STRETCH, spacing=10),
            row(before, self.start, to, self.end, self._unit, steps, self.steps, self.measure, STRETCH, spacing=10),
            parent=self,
        )
        self.input.activated.connect(self._start_anew)
        self.input.activated.connect(self.changed)
        self.measure.activated.connect(self.changed)
        document.opened.connect(self._forget)

    def recipe(self) -> Recipe:
        case = self._document.case
        place = min(self._document.selected, len(case.contracts) - 1)
        self._offer([number for number in numbers_of(case, place) if _can_be_varied(case, number)])
        number = self._numbers[self.input.key]
        try:
            ends = [
                self._read(edit, caption, number.unit)
                for edit, caption in ((self.start, _("From")), (self.end, _("To")))
            ]
            steps = self._read(self.steps, _("Steps"), Unit.WHOLE)
            if not 2 <= steps <= MOST_STEPS:
                raise InputError(_("Give 2 to 100 steps."))
        except InputError as error:
            problem = error.problems[0].text
            return lambda _comparison: [problem]
        values = evenly_spaced(case, number, min(ends), max(ends), round(steps))
        return partial(vary, place=place, number=number, values=values, measure=self.measure.key)

    @staticmethod
    def _read(edit: LineEdit, caption: Text, unit: Unit) -> float:
        try:
            return read_typed(edit.text(), unit)
        except InputError as error:
            raise InputError(_("{name}: {text}", name=caption, text=error.problems[0].text)) from None

    def _offer(self, numbers: list[Number]) -> None:
        """List the inputs that can be varied. The chosen one and its range stay, as long as the contract has it."""
        self._numbers = {number.key: number for number in numbers}
        if (listed := [(key, number.label) for key, number in self._numbers.items()]) == self._listed:
            return
        chosen = self.input.key if self._listed else None
        self._listed = listed
        self.input.offer(dict(listed))
        self.input.show_key(next(key for key in (chosen, *FIRST_CHOICES) if key in self._numbers))
        if self.input.key != chosen:
            self._start_anew()

    def _start_anew(self) -> None:
        number = self._numbers[self.input.key]
        for edit, value in zip((self.start, self.end), usual_range(self._document.case, number), strict=True):
            edit.setText(wording().digits(value, number.unit))
        self._unit.setText("%" if number.unit.is_percentage else "€" if number.unit.is_money else "")

    def _hand_in(self, edit: LineEdit) -> None:
        if edit.isModified():
            edit.setModified(False)
            self.changed.emit()

    def _forget(self) -> None:
        self._listed = []
