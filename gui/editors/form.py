"""Builds a form from the fields of a kind of input, so that a new contract needs no editor of its own."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from functools import cache, partial
from pathlib import Path
from typing import Any

from pydantic_core import to_jsonable_python
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from engine.base.errors import FieldPath
from engine.base.inputs import About, Inputs
from engine.base.text import Text, Unit, _
from engine.case.relevance import applies, is_conditional
from gui.document.document import Document
from gui.editors import fields
from gui.editors.age_fields import PERSONS, AgeField, DateOrAgeField
from gui.editors.ladder import COMPENSATION_PRESETS, LadderField
from gui.editors.typed_fields import DateField, NumberField, TextField
from gui.shell.widgets import Section, column, discard, panel

_ONCE_AND_LATER = Qt.ConnectionType(
    Qt.ConnectionType.QueuedConnection.value | Qt.ConnectionType.SingleShotConnection.value
)
FEW = 3  # fields; a part with more starts folded
Special = Mapping[str, Callable[[Document, FieldPath, About], QWidget]]


def form(
    document: Document,
    path: FieldPath,
    kind: type[Inputs],
    names: Sequence[str] | None = None,
    special: Special | None = None,
) -> QWidget:
    """A form for the fields of a kind of input, or for those in `names`.

    `special` gives some fields an editor of their own. Fields without an `About` are left out, and one that
    does not apply is out of view.
    """
    editors = []
    for name in kind.model_fields if names is None else names:
        if about := kind.about(name):
            field = (*path, name)
            make = (special or {}).get(name) or _personal_editor(kind, field, about) or _editor(kind, name, about)
            editor = make(document, field, about)
            if is_conditional(field):
                editor = ShownIf(document, partial(is_wanted, document, kind, field), editor)
            editors.append(editor)
    is_one_that_hides = len(editors) == 1 and isinstance(editors[0], ShownIf)  # an empty panel would leave a gap
    return editors[0] if is_one_that_hides else panel(*editors, spacing=4)


def is_wanted(document: Document, kind: type[Inputs], path: FieldPath) -> bool:
    """Whether a field is to be in view: it applies, or it holds a value or a message."""
    return applies(document.draft, path) or holds_something(document, kind, path)


def holds_something(document: Document, kind: type[Inputs], path: FieldPath) -> bool:
    """Whether a field has a message, or another value than its default."""
    has_message = any(item.field == path for item in (*document.problems, *document.warnings))
    return has_message or document.get(path) != _default(kind, str(path[-1]))


@cache
def _default(kind: type[Inputs], name: str) -> Any:
    field = kind.model_fields[name]
    return None if field.is_required() else to_jsonable_python(field.get_default(call_default_factory=True))


def about_field(kind: type[Inputs], name: str, title: Text | None = None) -> About:
    """What people are told about a field, under another title if one is given."""
    about = kind.about(name)
    assert about is not None
    return replace(about, label=title or about.label)


def _personal_editor(kind: type[Inputs], path: FieldPath, about: About) -> type[TextField] | None:
    """The editor that takes both a date and an age, for a person's ages and the dates in needs and home."""
    if path[0] in PERSONS and about.unit is Unit.AGE:
        return AgeField
    is_date = kind.model_fields[str(path[-1])].annotation == date | None
    return DateOrAgeField if path[0] == "income" and is_date else None


def _editor(kind: type[Inputs], name: str, about: About) -> Callable[[Document, FieldPath, About], QWidget]:
    annotation, kinds = kind.model_fields[name].annotation, kind.kinds(name)
    if kinds and about.when_empty:
        return partial(optional, kinds[0])
    if name == "premium_ladder":
        return LadderField
    if name == "by_age":
        return partial(LadderField, presets=COMPENSATION_PRESETS)
    if kinds:
        return partial(one_of if len(kinds) > 1 else _folded, kinds)
    if about.options:
        return fields.ChoiceField
    if about.unit:
        return NumberField if about.low is not None else _Range
    by_type: dict[Any, Any] = {
        bool: fields.CheckField,
        date: DateField,
        date | None: DateField,
        Path | None: fields.FileField,
    }
    return by_type.get(annotation, TextField)


class Following(QWidget):
    """Content that is built anew whenever `shape()` of the document changes.

    Typing is never interrupted. It goes on in the new field for the same input; without one, the new content waits.
    """

    def __init__(self, document: Document, shape: Callable[[], Hashable], build: Callable[[], QWidget]) -> None:
        super().__init__()
        self._shape, self._build, self._built_for = shape, build, shape()
        document.changed.connect(self._refresh)
        self._content = build()
        self._layout = column(self._content, parent=self)

    def _refresh(self) -> None:
        if (shape := self._shape()) == self._built_for:
            return
        typing, content = self._being_typed(), self._build()
        successor = content.findChild(TextField, typing.objectName()) if typing else None
        if typing and not successor:
            discard(content)
            typing.edit.editingFinished.connect(self._refresh, _ONCE_AND_LATER)
            return
        self._layout.addWidget(content)
        if typing and successor:
            content.show()
            successor.resume(typing)
        discard(self._content)
        self._built_for, self._content = shape, content

    def _being_typed(self) -> TextField | None:
        return next((field for field in self._content.findChildren(TextField) if field.is_being_typed), None)


class ShownIf(QWidget):
    """Content that is in view only while it applies. It never goes while it is being typed in."""

    def __init__(self, document: Document, applies: Callable[[], object], content: QWidget) -> None:
        super().__init__()
        self._applies = applies
        column(content, parent=self)
        document.changed.connect(self._refresh)
        document.warned.connect(self._refresh)
        self._is_shown = bool(applies())
        if not self._is_shown:
            self.hide()

    def _refresh(self) -> None:
        is_shown = bool(self._applies())
        if is_shown != self._is_shown and not any(field.is_being_typed for field in self.findChildren(TextField)):
            self._is_shown = is_shown
            self.setVisible(is_shown)


def _folded(kinds: list[type[Inputs]], document: Document, path: FieldPath, about: About) -> QWidget:
    return Section(about.label, lambda: form(document, path, kinds[0]), is_open=len(kinds[0].model_fields) <= FEW)


def optional(
    kind: type[Inputs],
    document: Document,
    path: FieldPath,
    about: About,
    special: Special | None = None,
    blank: Callable[[], Any] | None = None,
) -> QWidget:
    """A part that is there only when its box is ticked."""

    def switch(ticked: bool) -> None:
        document.apply({path: (blank() if blank else kind().model_dump(mode="json")) if ticked else None})

    def content() -> QWidget:
        box = fields.CheckField(document, path, about, switch)
        return panel(box, form(document, path, kind, special=special), spacing=4) if box.box.isChecked() else box

    return Following(document, lambda: document.get(path) is None, content)


def as_kind(kind: type[Inputs], old: dict[str, Any]) -> dict[str, Any]:
    """A draft of one kind of input as another. What they share keeps its value, within their parts too."""
    draft = {}
    for name, field in kind.model_fields.items():
        value = None if field.is_required() else to_jsonable_python(field.get_default(call_default_factory=True))
        parts = kind.kinds(name)
        if name != "type" and name in old:
            value = old[name]
        if isinstance(value, dict) and len(parts) == 1:
            value = as_kind(parts[0], value)
        if not field.exclude:
            draft[name] = value
    return draft


def one_of(
    kinds: list[type[Inputs]], document: Document, path: FieldPath, about: About, special: Special | None = None
) -> QWidget:
    """A choice between kinds of input, above the chosen kind's form. Fields that they share keep their values."""
    by_tag = {kind.tag(): kind for kind in kinds}

    class Kind(fields.ChoiceField):
        def choose(self, key: str) -> None:
            if key != tag():
                document.apply({path: as_kind(by_tag[key], document.get(path))})

    def tag() -> Any:
        return document.get((*path, "type"))

    options = {key: kind.title for key, kind in by_tag.items()}
    own_fields = Following(document, tag, lambda: form(document, path, by_tag.get(tag(), Inputs), special=special))
    return panel(Kind(document, (*path, "type"), replace(about, options=options)), own_fields, spacing=4)


class _Range(fields.Field):
    """The editor of a range: a number for each end."""

    def __init__(self, document: Document, path: FieldPath, about: About) -> None:
        super().__init__(document, path, about)
        labels = (_("{label}, from", label=about.label), _("{label}, to", label=about.label))
        ends = [NumberField(document, (*path, end), replace(about, label=text)) for end, text in enumerate(labels)]
        self.lay_out(ends[0], *ends)

    def show_value(self, value: Any) -> None:
        """Do nothing, since each end shows its own value."""

    def concerns(self, field: FieldPath) -> bool:
        return field == self.path
