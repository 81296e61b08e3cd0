"""A page of results: a few controls, and a recipe that the worker turns into exhibits."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from engine.analysis.comparison import Comparison
from engine.base.errors import FieldPath
from engine.base.exhibits import Exhibit
from engine.case.case import Case
from gui.document.document import Document, GestureChanges
from gui.editors.fields import Field
from gui.results.pane import ExhibitPane
from gui.shell.widgets import STRETCH, Choice, column, row

Recipe = Callable[[Comparison], Iterable[Exhibit]]


class Page(QWidget):
    """A page of results: its controls, its recipe and the pane that shows the exhibits.

    `recipe()` reads the controls in the window's thread; what it returns touches no widget.
    """

    changed = Signal()
    requested = Signal(str)  # what it wants the window to do
    is_about_the_client = True
    is_completing = False  # whether the figures in view hold, and the calculation only adds to them
    is_quick = False  # whether it follows a drag, if need be with provisional figures; the warnings then wait for it
    is_answer = False  # whether it answers a question, and so says when a protection level is beaten
    follow_up: Callable[[], Recipe] | None = None  # the recipe for what is added once the inputs are at rest

    def __init__(self, recipe: Callable[[], Recipe], *controls: QWidget, beside: QWidget | None = None) -> None:
        super().__init__()
        self.recipe, self.pane = recipe, ExhibitPane()
        self._contracts: list[tuple[str, str]] = []
        line = row(*controls, STRETCH, margin=4 if controls else 0, spacing=10)
        body = row(self.pane) if beside is None else row(beside, self.pane)
        column(line, body, parent=self, spacing=0).setStretch(1, 1)
        for control in controls:
            for field in control.findChildren(Field):
                field.label.setWordWrap(False)
            if isinstance(control, Choice):
                control.currentIndexChanged.connect(self.changed)

    def show_for(self, case: Case, exhibits: Sequence[Exhibit]) -> None:
        self._contracts = [(item.id, item.type) for item in case.contracts]
        self.pane.show_exhibits(exhibits)

    def apply_offer(self, document: Document, changes: dict[FieldPath, Any]) -> None:
        """Apply changes that the page offers, unless the contracts have changed places since it was worked out."""
        if self._contracts == [(item["id"], item["type"]) for item in document.draft["contracts"]]:
            document.apply(changes, changes.gesture if isinstance(changes, GestureChanges) else None)
