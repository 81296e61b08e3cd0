"""The partner's own work and pensions."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QPushButton, QWidget

from engine.base.errors import FieldPath
from engine.base.inputs import About
from engine.base.text import _
from engine.contracts.mechanisms.pot import GLIDE_PATHS
from engine.household.income import OwnIncome
from engine.household.partner import Partner
from gui.document.document import Document
from gui.document.household_edits import BORN_IN_CHOICES, PARTNER, PARTNER_BORN
from gui.editors.fields import ChoiceField
from gui.editors.form import Following, Special, as_kind, form
from gui.editors.lists import WorkField
from gui.editors.other_incomes import other_incomes
from gui.editors.sections import InputSection, go_to_field
from gui.shell.widgets import STRETCH, button, label, panel, row
from gui.transfer.imports import Imports

FIRST = ["name", "birth_date", "salary", "stop_age", "retirement_age", "capital", "premium_rate"]
_OTHERS = [name for name in Partner.model_fields if name not in (*FIRST, "other_pensions")]
RARE = sorted(_OTHERS, key=lambda name: name in OwnIncome.model_fields)  # work and pot, and then AOW
OWN_PATH = "own"


def entering_button(document: Document) -> QPushButton:
    """A button that gives the case a partner. Their date of birth is the one that was typed, or is asked for."""

    def enter() -> None:
        window = entering.window()
        document.finishing.emit()
        born = document.get(BORN_IN_CHOICES)
        document.apply({PARTNER: as_kind(Partner, {"birth_date": born})})
        go_to_field(window, (*PARTNER, "salary") if born else PARTNER_BORN)

    entering = button(_("Enter the partner's income"), enter)
    return entering


def partner_form(imports: Imports, document: Document, path: FieldPath, about: About) -> QWidget:
    def remove() -> None:
        document.finishing.emit()
        document.apply({path: None})

    def content() -> QWidget:
        if document.get(path) is None:
            return panel(row(entering_button(document), STRETCH))
        special: Special = {
            "work": WorkField,
            "return_share": _GlidePathField,
            "other_pensions": partial(other_incomes, imports),
        }
        build = partial(form, document, path, Partner, RARE, special)
        heading = label(_("The partner's own income"), wrap=False, bold=True)
        removing = button(_("Remove"), remove)
        removing.setObjectName("remove partner")
        return panel(
            row(heading, STRETCH, removing),
            form(document, path, Partner, FIRST),
            InputSection(document, _("More about the partner"), [(*path, name) for name in RARE], build),
            form(document, path, Partner, ["other_pensions"], special),
            spacing=4,
        )

    return Following(document, lambda: document.get(path) is None, content)


class _GlidePathField(ChoiceField):
    """A choice among the presets. A path from a case file that is none of them stays on offer."""

    def __init__(self, document: Document, path: FieldPath, about: About) -> None:
        self._paths: dict[str, Any] = {key: list(map(list, points)) for key, (_name, points) in GLIDE_PATHS.items()}
        self._names = {key: name for key, (name, _points) in GLIDE_PATHS.items()}
        super().__init__(document, path, replace(about, label=_("Glide path"), options=self._names))
        document.opened.connect(self._forget)

    def _forget(self) -> None:
        """Drop the last case's own path."""
        self._paths.pop(OWN_PATH, None)
        self.choice.offer(self._names)
        self.show_value(self.value())

    def choose(self, key: str) -> None:
        self.document.apply({self.path: self._paths[key]})

    def show_value(self, value: Any) -> None:
        if value is not None and value not in self._paths.values():
            self._paths[OWN_PATH] = value
            self.choice.offer(self._names | {OWN_PATH: _("Your own")})
        self.choice.show_key(next((key for key, points in self._paths.items() if points == value), None))
