"""Fields that are typed in: text, numbers and dates."""

from datetime import date
from typing import Any

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QLabel, QLineEdit, QSizePolicy, QTableWidget, QTableWidgetItem

from engine.base.errors import FieldPath, InputError
from engine.base.inputs import About
from engine.base.text import Text, Unit, _
from engine.files.tables.cells import read_date, read_typed
from gui.document.document import Document
from gui.editors.fields import Field
from gui.shell.language import say, wording
from gui.shell.widgets import label

TYPING_PAUSE_MS = 300
CELL_LETTERS = 9
EXPORT = QKeySequence("Ctrl+E")  # under X11 a field would take it for “end of line”


class LineEdit(QLineEdit):
    """A line edit that leaves Undo and Redo to the case, and exporting and dropped files to the window."""

    def __init__(self, width: int | None = None) -> None:
        super().__init__()
        self.setAcceptDrops(False)
        if width is not None:
            self.setFixedWidth(width * self.fontMetrics().horizontalAdvance("0"))

    def event(self, event: QEvent) -> bool:
        keys = (QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo)
        if (
            event.type() == QEvent.Type.ShortcutOverride
            and isinstance(event, QKeyEvent)
            and (any(map(event.matches, keys)) or QKeySequence(event.keyCombination()) == EXPORT)
        ):
            return False
        return super().event(event)


class TextField(Field):
    """A field whose text counts after a short pause. What cannot be read goes into the draft as it is."""

    alignment = Qt.AlignmentFlag.AlignLeft

    def __init__(
        self, document: Document, path: FieldPath, about: About, width: int | None = 30, unit: str = ""
    ) -> None:
        super().__init__(document, path, about)
        self.edit, self._pause = LineEdit(width), QTimer(self, singleShot=True, interval=TYPING_PAUSE_MS)
        self.edit.setAlignment(self.alignment)
        self.edit.setPlaceholderText(say(about.when_empty))
        self.edit.textEdited.connect(lambda: self._pause.start())
        self.edit.editingFinished.connect(self.finish)
        self._pause.timeout.connect(self._hand_in)
        document.finishing.connect(self.finish)
        suffix = label(unit, "soft", wrap=False)
        suffix.setFixedWidth(4 * self.fontMetrics().horizontalAdvance("0"))
        self._line = self.beside_label(self.edit, suffix)
        self.aside: QLabel | None = None
        self.lay_out(self.edit, self._line)

    def show_aside(self, text: str) -> None:
        """Show the value in other words, in soft ink just before it."""
        if self.aside is None and text and not self._is_cell:
            self.aside = label(tone="soft", wrap=False)
            self._line.insertWidget(1, self.aside)
        if self.aside is not None:
            self.aside.setText(text)

    def start_editing(self) -> None:
        super().start_editing()
        self.edit.selectAll()

    def as_cell(self) -> None:
        super().as_cell()
        self.edit.setMinimumWidth(CELL_LETTERS * self.fontMetrics().horizontalAdvance("0"))
        self.edit.setMaximumWidth(10_000)
        self.edit.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    @property
    def is_being_typed(self) -> bool:
        """Whether it holds keystrokes that have not been ended with Enter, by leaving it, or by another value."""
        return self.edit.isModified() and self.window().focusWidget() is self.edit

    def resume(self, other: "TextField") -> None:
        """Go on typing where the field that this one replaces was."""
        self.edit.setText(other.edit.text())
        self.edit.setModified(True)
        self.edit.setFocus()
        self.edit.setCursorPosition(other.edit.cursorPosition())

    def read(self, text: str) -> Any:
        return text

    def written(self, value: Any) -> str:
        return "" if value is None else str(value)

    def show_value(self, value: Any) -> None:
        self._pause.stop()
        self.edit.setText(self.written(value))
        self.edit.setCursorPosition(0)

    def finish(self) -> None:
        if self._pause.isActive():
            self._hand_in()
        self.edit.setModified(False)
        if self.edit.text() != self.written(self._shown):
            self.show_value(self._shown)

    def own_problem(self) -> Text | None:
        try:
            self.read(self.edit.text())
        except InputError as error:
            return error.problems[0].text
        return None

    def _hand_in(self) -> None:
        self._pause.stop()
        try:
            self._shown = self.read(self.edit.text())
        except InputError:
            self._shown = self.edit.text()
        self.put(self._shown)


class NumberField(TextField):
    alignment = Qt.AlignmentFlag.AlignRight

    def __init__(self, document: Document, path: FieldPath, about: About) -> None:
        self.unit = unit = about.unit or Unit.NUMBER
        suffix = "%" if unit.is_percentage else "€" if unit.is_money else say(_("yrs")) if unit is Unit.YEARS else ""
        super().__init__(document, path, about, 15, suffix)

    def show_in(self, unit: Unit) -> None:
        """Show and read the same value in another unit, such as a year for a month."""
        self.finish()
        self.unit = unit
        self.show_value(self._shown)

    def read(self, text: str) -> Any:
        return read_typed(text, self.unit) if text.strip() else None

    def written(self, value: Any) -> str:
        return wording().digits(value, self.unit) if isinstance(value, int | float) else super().written(value)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Step the value with the arrow keys."""
        direction = {Qt.Key.Key_Up: 1, Qt.Key.Key_Down: -1}.get(Qt.Key(event.key()))
        if direction is None:
            super().keyPressEvent(event)
            return
        self.finish()
        if isinstance(self._shown, int | float):
            step = {Unit.EURO: 1000, Unit.MONTHLY: 600, Unit.SHARE: 0.01, Unit.PERCENT: 0.005, Unit.RATE: 0.001}
            value = round(self._shown + direction * step.get(self.unit, 1), 9)
            if self.about.low is None or self.about.high is None or self.about.low <= value <= self.about.high:
                self.put(value)


class DateField(TextField):
    alignment = Qt.AlignmentFlag.AlignRight

    def __init__(self, document: Document, path: FieldPath, about: About) -> None:
        super().__init__(document, path, about, 15)
        self.edit.setPlaceholderText(say(about.when_empty or _("dd-mm-yyyy")))

    def read(self, text: str) -> Any:
        return read_date(text).isoformat() if text.strip() else None

    def written(self, value: Any) -> str:
        try:
            return say(date.fromisoformat(value))
        except (TypeError, ValueError):
            return super().written(value)


def show_in_cell(table: QTableWidget, line: int, index: int, value: float | str, unit: Unit) -> None:
    """Show a value in a table's cell. What could not be read as a number stays as it was typed."""
    cell = table.item(line, index) or QTableWidgetItem()
    cell.setText(value if isinstance(value, str) else wording().digits(value, unit))
    cell.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
    if cell.tableWidget() is None:
        table.setItem(line, index, cell)
