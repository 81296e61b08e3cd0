"""The Assumptions tab: the economy, mortality, costs, and the figures of the law."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QWidget

from engine.base.errors import FieldPath
from engine.base.inputs import About
from engine.base.text import Label, _
from engine.case.case import Assumptions
from engine.case.economies import ConstantEconomy, Cp2022Economy, DeterministicEconomy, KnwEconomy
from engine.economy.curves import default_curve
from engine.law.rules import Rules
from gui.document.document import Document
from gui.editors.fields import ChoiceField, FileField
from gui.editors.form import Following, ShownIf, Special, form
from gui.editors.typed_fields import NumberField
from gui.shell import settings
from gui.shell.widgets import STRETCH, Section, button, panel, row
from gui.transfer.imports import Imports

USUAL_INFLATION = 0.02
MODELS: dict[str, Any] = {
    kind.tag(): kind for kind in (Cp2022Economy, KnwEconomy, ConstantEconomy, DeterministicEconomy)
}


def assumptions_tab(document: Document, imports: Imports, show_view: Callable[[str], None]) -> QWidget:
    mortality = partial(FileField, choose=partial(imports.choose, "mortality"))
    special: Special = {
        "scenarios": partial(_economy, imports),
        "mortality": mortality,
        "market_inflation": _market_inflation,
    }
    rules = Section(_("Tax and legal figures"), lambda: form(document, ("rules",), Rules))
    views = row(
        button(_("Show the scenarios"), partial(show_view, "scenarios")),
        button(_("Portfolio return"), partial(show_view, "portfolio")),
        STRETCH,
    )
    return panel(views, form(document, ("assumptions",), Assumptions, special=special), rules, STRETCH, margin=10)


class _InflationChoice(ChoiceField):
    def value(self) -> Any:
        value = super().value()
        return value if value in ("expected", "model") else "rate"

    def choose(self, key: Any) -> None:
        if key != self.value():
            super().choose(USUAL_INFLATION if key == "rate" else key)

    def concerns(self, field: FieldPath) -> bool:
        return field == self.path and self.value() != "rate"


def _market_inflation(document: Document, path: FieldPath, about: About) -> QWidget:
    choice = _InflationChoice(
        document, path, replace(about, options={**(about.options or {}), "rate": _("Your own rate")})
    )
    rate = NumberField(document, path, replace(about, label=_("Break-even inflation")))
    return panel(choice, ShownIf(document, lambda: choice.value() == "rate", rate), spacing=4)


class EconomyField(ChoiceField):
    """The choice of economy: a model, a set that was imported before, or another file."""

    def __init__(self, imports: Imports, document: Document, path: FieldPath, about: About) -> None:
        self._imports = imports
        super().__init__(document, path, about)
        self.choice.shrinkable().setMinimumContentsLength(26)

    def show_value(self, value: Any) -> None:
        in_use = [Path(value["file"])] if "file" in value else []
        options: dict[Any, Label] = {tag: kind.title for tag, kind in MODELS.items()}
        options |= {path: path.name for path in (*settings.files("scenario_sets"), *in_use)}
        self.choice.offer(options | {None: _("Import a DNB set…")})
        self.choice.show_key(in_use[0] if in_use else value["model"])

    def choose(self, key: Any) -> None:
        now = self.document.get(self.path)
        self.show_value(now)
        if key is None:
            self._imports.choose("scenarios")
        elif isinstance(key, Path):
            self._imports.scenarios(key)
        elif key != now.get("model"):
            keeps_curve = now.get("curve") and "curve" in MODELS[key].model_fields
            self._imports.use_economy(MODELS[key](curve=now["curve"]) if keeps_curve else MODELS[key]())


def _economy(imports: Imports, document: Document, path: FieldPath, about: About) -> QWidget:
    def model() -> Any:
        return document.get((*path, "model"))

    curve = partial(FileField, choose=partial(imports.choose, "curve"), default=default_curve().model_dump(mode="json"))
    own_fields = Following(
        document,
        model,
        lambda: form(document, path, MODELS[model()], special={"curve": curve}) if model() else QWidget(),
    )
    return panel(EconomyField(imports, document, path, replace(about, options={})), own_fields, spacing=4)
