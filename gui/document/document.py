"""The case as it is being edited.

The draft holds what was typed, right or wrong, so that nothing is lost; `case` is the last draft that was valid.
"""

import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from engine.base.errors import FieldMessage, FieldPath, InputError
from engine.base.text import Text, _
from engine.base.validation import validated
from engine.case.case import Case
from engine.case.references import with_names_as_ids
from engine.case.storage import case_to_dict
from gui.document.dependent_edits import dependent_edits
from gui.document.household_edits import Draft

ONE_GESTURE = 1.5  # seconds; changes to one field that follow each other this quickly are undone together


class Drag:
    """One drag of the mouse. Its changes are undone together, however long it takes."""


Gesture = FieldPath | Drag


class GestureChanges(dict[FieldPath, Any]):
    """Changes to the case that are one step of a gesture."""

    def __init__(self, changes: Mapping[FieldPath, Any], gesture: Gesture) -> None:
        super().__init__(changes)
        self.gesture = gesture


class Document(QObject):
    changed = Signal()  # the draft or the selected contract
    warned = Signal()
    opened = Signal()
    finishing = Signal()  # fields hand in what is still being typed
    ladder_pasted = Signal(tuple)  # the field for which the clipboard is to be read

    def __init__(self, case: Case, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.history = QUndoStack(self)
        self.history.setUndoLimit(1000)
        self.open(case)

    def open(
        self, case: Case, path: Path | None = None, version: str | None = None, unsaved: Draft | None = None
    ) -> None:
        """`version` is the hash of what the file held."""
        case = with_names_as_ids(case)
        self.case, self.path, self.version, self.draft = case, path, version, case_to_dict(case)
        self._valid = self.draft  # what `case` was made from; parts that it shares need no new check
        self.problems: Sequence[FieldMessage] = ()
        self.warnings: Sequence[FieldMessage] = ()
        protected = (index for index, item in enumerate(case.contracts) if item.protected_ratio)
        self.selected = next(protected, 0)
        self.history.clear()
        self.opened.emit()
        self._show(unsaved or self.draft)
        if unsaved:
            self.history.resetClean()

    def close(self) -> None:
        """A history that is being destroyed announces that it is clean, to a window that has gone."""
        self.history.blockSignals(True)

    @property
    def is_modified(self) -> bool:
        return not self.history.isClean()

    @property
    def contract(self) -> FieldPath:
        """Where the selected contract is."""
        return ("contracts", self.selected)

    def file_name(self, what: Text) -> Text:
        """A suggestion that says whose it is and of when."""
        return _(
            "{what} {name} {day}",
            what=what,
            name=self.case.participant.name[:60],
            day=self.case.valuation_date.isoformat(),
        )

    def select(self, index: int) -> None:
        if index != self.selected and 0 <= index < len(self.draft["contracts"]):
            self.finishing.emit()
            self.selected = index
            self.changed.emit()

    def get(self, path: FieldPath) -> Any:
        node: Any = self.draft
        try:
            for step in path:
                node = node[step]
        except (KeyError, IndexError, TypeError):
            return None
        return node

    def set(self, path: FieldPath, value: Any) -> None:
        """Typing or dragging, which is undone a gesture at a time."""
        self.apply({path: value}, gesture=path)

    def apply(self, changes: Mapping[FieldPath, Any], gesture: Gesture | None = None) -> None:
        draft = self.draft
        for path, value in changes.items():
            draft = _with(draft, path, value)
        for path, value in dependent_edits(self.case, self.draft, draft, changes).items():
            draft = _with(draft, path, value)
        if draft != self.draft:
            self.history.push(_Edit(self, draft, gesture))

    def warn(self, warnings: Sequence[FieldMessage]) -> None:
        if warnings != self.warnings:
            self.warnings = warnings
            self.warned.emit()

    def _show(self, draft: Draft) -> None:
        self.draft, self.selected = draft, min(self.selected, len(draft["contracts"]) - 1)
        try:
            parts = {
                key: getattr(self.case, key) if part is self._valid.get(key) else part for key, part in draft.items()
            }
            self.case, self._valid, self.problems = validated(Case, parts, typed=True), draft, ()
        except InputError as error:
            self.problems = error.problems
        self.changed.emit()


def _with(node: Any, path: FieldPath, value: Any) -> Any:
    """A copy with one value changed. Drafts are never changed in place, so the history can share their parts."""
    copy = node.copy()
    copy[path[0]] = _with(node[path[0]], path[1:], value) if path[1:] else value
    return copy


class _Edit(QUndoCommand):
    def __init__(self, document: Document, after: Draft, gesture: Gesture | None) -> None:
        super().__init__()
        self.document, self.before, self.after = document, document.draft, after
        self.gesture, self.time = gesture, time.monotonic()

    def redo(self) -> None:
        self.document._show(self.after)

    def undo(self) -> None:
        self.document._show(self.before)

    def id(self) -> int:
        return 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        assert isinstance(other, _Edit)
        has_paused = other.time > self.time + ONE_GESTURE and not isinstance(self.gesture, Drag)
        if self.gesture is None or other.gesture != self.gesture or has_paused:
            return False
        self.after, self.time = other.after, other.time
        return True
