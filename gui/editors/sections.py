"""Folded sections of inputs, which show that they hold a message and can be opened at a field."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QScrollArea, QWidget

from engine.base.errors import FieldPath, spell
from engine.base.text import Label
from gui.document.document import Document
from gui.editors.fields import Field
from gui.shell import theme
from gui.shell.language import on_button
from gui.shell.widgets import A_TURN_MS, Section

FLAG = "  ⚠"
ROOM_BELOW = 200  # pixels that come into view with a field


class InputSection(Section):
    """A section with the fields at `paths`. Its heading is flagged while one of them has an error or a warning."""

    def __init__(
        self, document: Document, title: Label, paths: Sequence[FieldPath], build: Callable[[], QWidget]
    ) -> None:
        super().__init__(title, build)
        self.document = document
        self.title = on_button(title)
        self._paths = paths
        document.changed.connect(self.refresh)
        document.warned.connect(self.refresh)
        document.opened.connect(self._fold)
        self.refresh()

    def holds(self, field: FieldPath) -> bool:
        return any(field[: len(path)] == path for path in self._paths)

    def wording(self) -> str:
        """The heading without its flag."""
        return self.title

    def refresh(self) -> None:
        is_flagged = any(self.holds(item.field) for item in (*self.document.problems, *self.document.warnings))
        if (text := self.wording() + (FLAG if is_flagged else "")) != self.heading.text():
            self.heading.setText(text)

    def _fold(self) -> None:
        self.unfold(False)


class MainSection(InputSection):
    """A section of the tab itself. While it is open, a band behind its heading shows where it starts."""

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.heading.arrowType() == Qt.ArrowType.DownArrow:
            with QPainter(self) as painter:
                painter.fillRect(0, 0, self.width(), self.heading.height(), QColor(theme.current().rule))


def go_to_field(window: QWidget, path: FieldPath) -> None:
    """Open the section that holds a field, and put the cursor in it once it is in view."""
    for section in window.findChildren(InputSection):
        if section.isVisible() and section.holds(path):
            section.unfold()
    _focus_soon(window, path, tries=20)


def _focus_soon(window: QWidget, path: FieldPath, tries: int) -> None:
    def focus() -> None:
        field = next((item for item in window.findChildren(Field, spell(path)) if item.isVisible()), None)
        if field is not None:
            field.start_editing()
            QTimer.singleShot(A_TURN_MS, field, partial(_scroll_to, field))
        elif tries:
            _focus_soon(window, path, tries - 1)

    QTimer.singleShot(A_TURN_MS, window, focus)


def _scroll_to(field: QWidget) -> None:
    area = field.parentWidget()
    while area is not None and not isinstance(area, QScrollArea):
        area = area.parentWidget()
    if area is not None:
        area.ensureWidgetVisible(field, 0, ROOM_BELOW)
