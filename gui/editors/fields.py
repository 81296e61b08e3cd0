"""One input of the case, with its label, and with what is wrong with it said right below it."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QBoxLayout, QCheckBox, QLabel, QPlainTextEdit, QSizePolicy, QWidget

from engine.base.errors import FieldPath, spell
from engine.base.inputs import About
from engine.base.text import Text, _
from gui.document.document import Document
from gui.shell import dialogs
from gui.shell.language import as_tooltip, say
from gui.shell.widgets import Choice, Part, button, column, label, row

_UNSET = object()


class Field(QWidget):
    """The editor of one input, which follows the document. A subclass lays out its controls and shows the value."""

    messages_changed = Signal()

    def __init__(self, document: Document, path: FieldPath, about: About) -> None:
        super().__init__()
        self.document, self.path, self.about = document, path, about
        self.setObjectName(spell(path))
        self.setToolTip(as_tooltip(about.help))
        self.label, self.error, self.warning = label(about.label), label(tone="error"), label(tone="warning")
        self._shown: Any = _UNSET
        self._is_cell = False
        self.errors: list[Text] = []
        self.warnings: list[Text] = []
        self.error.hide()
        self.warning.hide()

    def lay_out(self, control: QWidget, *parts: Part) -> None:
        """Lay out the field's parts. `control` is the one that the label belongs to."""
        control.setAccessibleName(say(self.about.label))
        control.setAccessibleDescription(say(self.about.help))
        self.control = control
        self.setFocusProxy(control)
        column(*parts, self.error, self.warning, parent=self, spacing=2)
        self.document.changed.connect(self.refresh)
        self.document.warned.connect(self._show_messages)
        self.refresh()

    def beside_label(self, *parts: Part) -> QBoxLayout:
        line = row(self.label, *parts)
        line.setStretch(0, 1)
        return line

    def as_cell(self) -> None:
        """Keep only the control, for a grid that shows the label and the messages itself."""
        self._is_cell = True
        for part in self.findChildren(QLabel):
            part.hide()

    def start_editing(self) -> None:
        self.setFocus()

    def value(self) -> Any:
        """What the field shows. A field that stands for part of a value, or for several, says so here and in `put`."""
        return self.document.get(self.path)

    def put(self, value: Any) -> None:
        self.document.set(self.path, value)

    def show_value(self, value: Any) -> None:
        raise NotImplementedError

    def own_problem(self) -> Text | None:
        return None

    def refresh(self) -> None:
        value = self.value()
        if value != self._shown:
            self._shown = value
            self.show_value(value)
        self._show_messages()

    def _show_messages(self) -> None:
        own = self.own_problem() if self.document.problems else None
        errors = [own] if own else [item.text for item in self.document.problems if self.concerns(item.field)]
        warnings = [item.text for item in self.document.warnings if self.concerns(item.field) and not errors]
        if (self.errors, self.warnings) == (errors[:1], warnings):
            return
        self.errors, self.warnings = errors[:1], warnings
        for shown, texts in ((self.error, self.errors), (self.warning, warnings)):
            shown.setText("\n".join(f"⚠ {say(text)}" for text in texts))
            shown.setVisible(bool(texts) and not self._is_cell)
        self.messages_changed.emit()

    def concerns(self, field: FieldPath) -> bool:
        return field == self.path or (field[:-1] == self.path and isinstance(field[-1], int))


class CheckField(Field):
    def __init__(
        self, document: Document, path: FieldPath, about: About, switch: Callable[[bool], object] | None = None
    ) -> None:
        super().__init__(document, path, about)
        self.box = QCheckBox(say(about.label))
        self.box.pressed.connect(document.finishing)  # what is being typed may belong to a part that goes
        self.box.clicked.connect(lambda ticked: switch(ticked) if switch else document.apply({path: ticked}))
        self.lay_out(self.box, self.box)

    def show_value(self, value: Any) -> None:
        self.box.setChecked(bool(value))


class ChoiceField(Field):
    def __init__(self, document: Document, path: FieldPath, about: About) -> None:
        super().__init__(document, path, about)
        self.choice = Choice(about.label, about.options or {})
        self.choice.activated.connect(lambda: self.choose(self.choice.key))
        self.lay_out(self.choice, self.beside_label(self.choice))

    def as_cell(self) -> None:
        super().as_cell()
        self.choice.shrinkable(4).setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def choose(self, key: Any) -> None:
        self.document.apply({self.path: key})

    def show_value(self, value: Any) -> None:
        self.choice.show_key(value)


class NotesField(Field):
    def __init__(self, document: Document, path: FieldPath, about: About) -> None:
        super().__init__(document, path, about)
        self.edit = QPlainTextEdit(tabChangesFocus=True)
        self.edit.setFixedHeight(130)
        self.lay_out(self.edit, self.label, self.edit)
        self.edit.textChanged.connect(lambda: document.set(path, self.edit.toPlainText()))

    def show_value(self, value: Any) -> None:
        if value != self.edit.toPlainText():
            self.edit.blockSignals(True)
            self.edit.setPlainText(value)
            self.edit.blockSignals(False)


class FileField(Field):
    """The editor of a linked file: its name, a button to choose another, and one to go back to the default."""

    def __init__(
        self,
        document: Document,
        path: FieldPath,
        about: About,
        choose: Callable[[], object] | None = None,
        default: Any = None,
    ) -> None:
        super().__init__(document, path, about)
        self.name, self._default = label(tone="soft"), default
        self.name.setMinimumWidth(60)
        choosing = button(_("Choose…"), choose or self._choose_picture)
        self._reset = button(_("Reset"), lambda: document.apply({path: default}))
        self.lay_out(choosing, self.beside_label(choosing, self._reset), self.name)

    def show_value(self, value: Any) -> None:
        name = (
            value.get("name") or Path(value.get("file", "")).name if isinstance(value, dict) else Path(value or "").name
        )
        self.name.setText(name or say(self.about.when_empty))
        self._reset.setEnabled(value != self._default)

    def _choose_picture(self) -> None:
        if path := dialogs.file_to_open(self, self.about.label, {_("Pictures"): "png jpg jpeg svg"}):
            self.document.apply({self.path: str(path)})
