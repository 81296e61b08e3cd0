"""The Lifecycle and protection tab: a slider for the protection level, and the glide path."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QMenu, QSlider, QWidget

from engine.base.errors import FieldPath
from engine.base.inputs import About
from engine.base.text import _
from engine.case.library import LIFECYCLES
from engine.contracts.mechanisms.pot import GLIDE_PATHS, PRESET_AGE, Invested, Protectable
from gui.document.document import Document
from gui.document.keeping import keep_selected, list_kept
from gui.editors.contracts import (
    FOLLOWS,
    contract_chooser,
    following_selection,
    follows_another,
    selected_kind,
    use_path,
)
from gui.editors.fields import ChoiceField, Field
from gui.editors.form import Following, about_field, form
from gui.editors.typed_fields import NumberField
from gui.shell.language import say
from gui.shell.widgets import STRETCH, Lazy, add_action, label, menu_button, panel, row
from gui.transfer.imports import Imports

USUAL_LEVEL = 0.75
PROTECTION = ["protection_level", "never_above_age_path", "protection_inflation"]


def lifecycle_tab(document: Document, imports: Imports) -> QWidget:
    def content() -> QWidget:
        kind, path = selected_kind(document), document.contract
        if follows_another(document):
            return label(FOLLOWS, "soft")
        if not issubclass(kind, Invested):
            return label(
                _("This contract has no glide path or protection level. Its terms are under Contracts."), "soft"
            )
        protection = PROTECTION if issubclass(kind, Protectable) else []
        special: dict[str, Any] = {
            "protection_level": _protection,
            "rate_hedge": _rate_hedge,
            "path_retirement_age": _drawn_for,
        }
        special["return_share"] = partial(_glide_path, imports)
        return form(document, path, kind, [*protection, "return_share", "path_retirement_age", "rate_hedge"], special)

    return panel(
        contract_chooser(document, even_of_one=True), following_selection(document, content), STRETCH, margin=10
    )


class ProtectionSlider(Field):
    def __init__(self, document: Document, path: FieldPath, about: About) -> None:
        super().__init__(document, path, about)
        self.setObjectName("slider")
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setRange(20, 120)
        self.slider.setTickInterval(10)
        self.slider.setTickPosition(QSlider.TickPosition.TicksBelow)
        self.box = QCheckBox(say(_("Protect")))
        self.box.clicked.connect(lambda ticked: document.apply({path: self.slider.value() / 100 if ticked else None}))
        self.slider.setValue(round(100 * USUAL_LEVEL))
        self.slider.valueChanged.connect(lambda percent: document.set(path, percent / 100))
        self.lay_out(self.slider, row(self.box, self.slider))

    def show_value(self, value: Any) -> None:
        self.box.setChecked(value is not None)
        if isinstance(value, int | float) and 0 < value <= 3:
            self.slider.blockSignals(True)
            self.slider.setValue(round(100 * value))
            self.slider.blockSignals(False)

    def concerns(self, field: FieldPath) -> bool:
        """Claim no messages, since the number field beside this one shows them."""
        return False


def _protection(document: Document, path: FieldPath, about: About) -> QWidget:
    return panel(ProtectionSlider(document, path, about), NumberField(document, path, about))


class PresetField(ChoiceField):
    def __init__(self, document: Document, path: FieldPath) -> None:
        about = about_field(Invested, "return_share", _("Glide path"))
        super().__init__(
            document, path, replace(about, options={key: preset[0] for key, preset in GLIDE_PATHS.items()})
        )

    def choose(self, key: str) -> None:
        points = [list(point) for point in GLIDE_PATHS[key][1]]
        self.document.apply({self.path: points, (*self.path[:-1], "path_retirement_age"): PRESET_AGE})

    def show_value(self, value: Any) -> None:
        points = tuple(map(tuple, value)) if isinstance(value, list) else None
        self.choice.setPlaceholderText(say(_("Your own")))
        self.choice.show_key(next((key for key, preset in GLIDE_PATHS.items() if preset[1] == points), None))

    def concerns(self, field: FieldPath) -> bool:
        return False


def _age_path(document: Document, path: FieldPath, about: About, style: int) -> QWidget:
    from gui.editors.age_path import AgePathField

    return AgePathField(document, path, about, style)


def _glide_path(imports: Imports, document: Document, path: FieldPath, about: About) -> QWidget:
    def fill(menu: QMenu) -> None:
        add_action(menu, _("From a file…"), partial(imports.choose, "glide_path"))
        add_action(menu, _("Paste a table"), imports.glide_path)
        add_action(menu, _("Keep this one…"), lambda: keep_selected(others, document, LIFECYCLES))
        list_kept(others, menu, LIFECYCLES, partial(use_path, document))

    others = menu_button(_("Import"), fill)
    preset_field = PresetField(document, path)
    preset_field.choice.shrinkable(18)
    line = row(preset_field, others)
    line.setStretch(0, 1)
    return panel(line, Lazy(partial(_age_path, document, path, about, document.selected)))


def _drawn_for(document: Document, path: FieldPath, about: About) -> QWidget:
    def ages() -> tuple[float, float] | None:
        drawn, chosen = document.get(path), document.case.retirement_age
        return (drawn, chosen) if isinstance(drawn, int | float) and drawn != chosen else None

    def remark() -> QWidget:
        if (moved := ages()) is None:
            return QWidget()
        text = _(
            "The path moves with the date: what is drawn at {drawn:age} holds at {age:age}.",
            drawn=moved[0],
            age=moved[1],
        )
        return label(text, "soft")

    return panel(NumberField(document, path, about), Following(document, ages, remark), spacing=2)


def _rate_hedge(document: Document, path: FieldPath, about: About) -> QWidget:
    def switch(is_own: bool) -> None:
        shares = document.get((*path[:-1], "return_share"))
        rest = [[age, round(1 - share, 9) if isinstance(share, int | float) else 0] for age, share in shares]
        document.apply({path: rest if is_own else None})

    def content() -> QWidget:
        box = QCheckBox(say(_("Own rate hedge by age")))
        box.setToolTip(say(_("If off, all that is not in equity is hedged.")))
        box.setChecked(document.get(path) is not None)
        box.clicked.connect(switch)
        return panel(box, _age_path(document, path, about, -1)) if box.isChecked() else panel(box)

    return Following(document, lambda: document.get(path) is None, content)
