"""The page of the employer's study. The costs follow an edit at once, and the effects follow them."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QBoxLayout

from engine.analysis.comparison import Comparison
from engine.base.disk import reachable
from engine.base.errors import InputError
from engine.base.exhibits import Exhibit
from engine.base.text import Text, _
from engine.case.case import Case
from engine.staff.documents.page import PENDING, People, Who, overview, own_comparison, people_table
from engine.staff.study import NO_LIST, Study
from gui.document.document import Document
from gui.editors.staff import staff_assumptions
from gui.results.page import Page, Recipe
from gui.results.people_view import PeopleView
from gui.shell.language import say
from gui.shell.widgets import Choice, button, label, panel

# What the page asks the window to do, by the name of its button.
REQUESTS = {
    "paper": _("Study (PDF)…"),
    "letters": _("Letters (PDF)…"),
    "workbook": _("Workbook…"),
    "list": _("Choose the list…"),
}


class StaffPage(Page):
    """Shows the routes, the people, or one person's own comparison."""

    is_about_the_client = False

    def __init__(self, document: Document) -> None:
        self._document = document
        self._who: Who | None = None
        self._read_as_of: int | None = None
        self._costs_shown_for: Case | None = None
        self.view = Choice(_("Show"), {"routes": _("Routes and effects"), "people": _("Each employee")})
        self.view.currentIndexChanged.connect(self._forget_the_person)
        self._back = button(_("Back to all"), partial(self._open, None))
        self._buttons = {name: button(text, partial(self._request, name)) for name, text in REQUESTS.items()}
        super().__init__(self._recipe, self.view, self._back, *self._buttons.values())
        self.people = PeopleView()
        self.people.opened.connect(self._open)
        self._note = label(tone="soft")
        self._people_panel = panel(self.people, self._note, margin=4)
        layout = self.layout()
        assert isinstance(layout, QBoxLayout)
        layout.insertWidget(1, staff_assumptions(document))
        layout.addWidget(self._people_panel, 1_000)
        document.changed.connect(self._show_controls)
        document.opened.connect(self._start_anew)
        self._start_anew()

    def _request(self, name: str) -> None:
        self.requested.emit(name)

    def _recipe(self) -> Recipe:
        self._read_as_of = self._saved_at()
        self.is_completing = False
        if self._who:
            return partial(_exhibits, partial(own_comparison, who=self._who))
        if self.view.key == "people":
            return partial(_exhibits, lambda study: [people_table(study)])
        self.is_completing = self._costs_shown_for is self._document.case
        looks_at_effects = self.pane.verticalScrollBar().value() > self.pane.height()  # they would vanish for a moment
        is_complete = self.is_completing or looks_at_effects
        return partial(_exhibits, lambda study: overview(study, with_effects=is_complete or not study.is_quick))

    def show_for(self, case: Case, exhibits: Sequence[Exhibit]) -> None:
        people = next((item for item in exhibits if isinstance(item, People)), None)
        super().show_for(case, exhibits if people is None else [])
        if people:
            self.people.show_people(people)
            self._note.setText(say(people.note))
        self.pane.setVisible(people is None)
        self._people_panel.setVisible(people is not None)
        self._costs_shown_for = case if any(item is PENDING for item in exhibits) else None
        if self._costs_shown_for is self._document.case:
            self.changed.emit()

    def event(self, event: QEvent) -> bool:
        """Follow a list that was saved in another program, once the advisor is back in this window."""
        if event.type() == QEvent.Type.WindowActivate and self.isVisible() and self._saved_at() != self._read_as_of:
            self.changed.emit()
        return super().event(event)

    def _saved_at(self) -> int | None:
        """When the list was last written; `None` if there is none."""
        staff = self._document.case.staff
        with suppress(OSError):
            return reachable(staff.file).stat().st_mtime_ns if staff else None
        return None

    def _open(self, who: Who | None) -> None:
        self._who = who
        self._show_controls()
        self.pane.verticalScrollBar().setValue(0)
        self.changed.emit()

    def _forget_the_person(self) -> None:
        self._who = None
        self._show_controls()

    def _start_anew(self) -> None:
        self.people.show_people(None)
        self._people_panel.hide()
        self.pane.show()
        self._forget_the_person()

    def _show_controls(self) -> None:
        has_list = self._document.case.staff is not None
        self.view.setVisible(has_list)
        self._back.setVisible(has_list and self._who is not None)
        for name, control in self._buttons.items():
            control.setVisible(has_list != (name == "list"))


def _exhibits(make: Callable[[Study], Sequence[Exhibit]], comparison: Comparison) -> Sequence[Exhibit]:
    """The exhibits of the case's study, or why there is none."""
    if comparison.case.staff is None:
        return [NO_LIST]
    try:
        study = Study(comparison.case)
    except InputError as error:
        return [_with_its_file(error, item.text) for item in error.problems[:5]]
    return make(study)


def _with_its_file(error: InputError, text: Text) -> Text:
    return _("⚠ {text}", text=_("{name}: {text}", name=error.file, text=text) if error.file else text)
