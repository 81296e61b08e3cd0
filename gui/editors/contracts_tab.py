"""The Contracts tab: a list to add, copy, rename and hide, and the form of the selected one."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QMenu, QWidget

from engine.base.errors import FieldPath
from engine.base.inputs import About
from engine.base.text import _
from engine.case import library
from engine.case.case import MOST_CONTRACTS
from engine.case.offers import is_fixed
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.pot import Invested, Protectable
from engine.contracts.registry import CONTRACT_TYPES
from engine.life.participant import OwnScheme
from gui.charts.swatch import swatch
from gui.document.contract_type import KINDS
from gui.document.document import Document
from gui.document.keeping import keep_selected, list_kept
from gui.editors.contract_type import TypeField
from gui.editors.contracts import (
    CONTRACTS,
    FOLLOWS,
    append_contract,
    following_selection,
    follows_another,
    offer_quotes,
    remove_contract,
    selected_kind,
)
from gui.editors.form import Following, form, one_of
from gui.editors.quote import mix_editor, quote_editor
from gui.shell.language import say
from gui.shell.widgets import (
    STRETCH,
    Part,
    Section,
    add_action,
    button,
    column,
    finish_editing,
    label,
    menu_button,
    panel,
    row,
)

PREMIUM = ("premium_rate", "employee_rate", "premium_ladder", "compensation")
COSTS = ("equity_cost", "fixed_income_cost", "premium_cost")


def _glide_path_in_use(document: Document) -> dict[str, Any]:
    """The selected contract's glide path or, if it has none, that of the first shown contract that has one."""
    contracts, selected = document.get(CONTRACTS), document.get(document.contract)
    candidates = [selected, *(item for item in contracts if not item["hidden"])]
    if follows_another(document):  # a mix does not use its own path
        candidates = [item for item in contracts if item["id"] == selected["payout"]["variable_from"]]
    for contract in candidates:
        if issubclass(KINDS[contract["type"]], Invested):
            return {key: contract[key] for key in library.PATH_KEYS}
    return {}


def _payout(kind: type[Contract], document: Document, path: FieldPath, about: About) -> QWidget:
    def of_a_mix(document: Document, quote: FieldPath, about: About) -> QWidget:
        def has_own() -> bool:
            follows = is_fixed(document.case.by_id(document.get((*path, "fixed_from")) or ""))
            return not follows and bool(document.get((*path, "fixed_share")) or document.get(quote))

        return Following(document, has_own, lambda: quote_editor(document, quote, about) if has_own() else QWidget())

    kinds, special = kind.kinds("payout"), {"quote": quote_editor, "fixed_quote": of_a_mix}
    if len(kinds) > 1:
        return one_of(kinds, document, path, about, special)
    in_use = [name for name in ("quote", "fixed_share", "fixed_quote") if document.get((*path, name))]
    return form(document, path, kinds[0], ["risk_premium", "smoothing_years", *in_use], special)


def _rare_terms(document: Document, kind: type[Contract], names: list[str]) -> QWidget:
    path = document.contract
    return panel(form(document, (*path, "scheme"), OwnScheme, names), form(document, path, kind, COSTS), spacing=4)


class ContractsTab(QWidget):
    def __init__(self, document: Document, show_lifecycle: Callable[[], None]) -> None:
        super().__init__()
        self._document, self._show_lifecycle = document, show_lifecycle
        self._listed: list[tuple[str, bool]] = []
        self.list = QListWidget()
        self.list.setAccessibleName(say(_("Contracts")))
        self.list.setToolTip(say(_("Untick a contract to hide it.")))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.currentRowChanged.connect(document.select)
        self.list.itemChanged.connect(self._apply_edit)
        self._add = menu_button(_("Add"), self._fill_menu)
        keeping = button(_("Keep…"), lambda: keep_selected(self, document, library.CONTRACTS))
        keeping.setToolTip(say(_("Keep this contract for other clients. It is then listed under Add.")))
        self._copy, self._remove = button(_("Copy"), self.copy), button(_("Remove"), self.remove)
        buttons = row(self._add, self._copy, self._remove, keeping, STRETCH)
        kind = Following(document, lambda: (document.selected, follows_another(document)), self._type_field)
        column(self.list, buttons, kind, following_selection(document, self._form), STRETCH, parent=self, margin=10)
        document.changed.connect(self._refresh)
        document.finishing.connect(self._finish_renaming)
        self._refresh()

    def add(self, kind: type[Contract], name: str, preset: dict[str, Any] | None = None) -> None:
        """Add a contract of this kind. Unless it is a preset, it takes the glide path that is already in use."""
        self._document.finishing.emit()
        contract = kind.model_validate({"name": name, **(preset or {})}).model_dump(mode="json")
        if preset is None and issubclass(kind, Invested):
            contract |= _glide_path_in_use(self._document)
        self._append(contract)

    def copy(self) -> None:
        self._document.finishing.emit()
        self._append(self._document.get(self._document.contract))

    def remove(self) -> None:
        remove_contract(self._document, self._document.selected)

    def _append(self, contract: dict[str, Any]) -> None:
        append_contract(self._document, contract)

    def _fill_menu(self, menu: QMenu) -> None:
        offer_quotes(self._document, menu)
        menu.addSeparator()
        for kind in sorted(CONTRACT_TYPES, key=lambda kind: kind.is_from_a_paper):
            if kind is next(item for item in CONTRACT_TYPES if item.is_from_a_paper):
                menu.addSection(say(_("From studies")))
            for title, preset in ((kind.title, None), *kind.presets):
                add_action(menu, title, partial(self.add, kind, say(title), preset))
        list_kept(self, menu, library.CONTRACTS, self._append)

    def _finish_renaming(self) -> None:
        finish_editing(self.list)

    def _type_field(self) -> QWidget:
        """It stands apart from the type's form, so that it keeps the focus. A mix has the type that it follows."""
        if follows_another(self._document):
            return QWidget()
        return TypeField(self._document, self._document.selected)

    def _form(self) -> QWidget:
        document, path, kind = self._document, self._document.contract, selected_kind(self._document)
        if follows_another(document):
            return panel(
                form(document, path, kind, ["name"]), mix_editor(document, document.selected), label(FOLLOWS, "soft")
            )
        elsewhere = (
            {*Contract.model_fields, *Protectable.model_fields} if issubclass(kind, Invested) else Contract.model_fields
        )
        names = ["name", *(name for name in kind.model_fields if name not in elsewhere)]
        parts: list[Part] = [form(document, path, kind, names, {"payout": partial(_payout, kind)})]
        if issubclass(kind, Invested):
            parts.append(row(button(_("Glide path and protection…"), self._show_lifecycle), STRETCH))

        def own_terms() -> QWidget:
            rest = [name for name in OwnScheme.model_fields if name not in PREMIUM]
            rare = partial(_rare_terms, document, kind, rest)
            is_used = any(document.get((*path, "scheme", name)) is not None for name in rest) or any(
                document.get((*path, name)) is not None for name in COSTS
            )
            return panel(
                form(document, (*path, "scheme"), OwnScheme, PREMIUM),
                Section(_("Franchise, cover and costs"), rare, is_used),
                spacing=4,
            )

        terms = [*document.get((*path, "scheme")).values(), *(document.get((*path, name)) for name in COSTS)]
        if not kind.holds_rights or document.get((*path, "conversion")):
            parts.append(form(document, path, kind, ["conversion"]))
        return panel(*parts, Section(_("Own premium and costs"), own_terms, any(term is not None for term in terms)))

    def _apply_edit(self, item: QListWidgetItem) -> None:
        path, hidden = (*CONTRACTS, self.list.row(item)), item.checkState() != Qt.CheckState.Checked
        self._document.apply({(*path, "name"): item.text(), (*path, "hidden"): hidden})

    def _refresh(self) -> None:
        listed = [(item["name"], item["hidden"]) for item in self._document.get(CONTRACTS)]
        self.list.blockSignals(True)
        if listed != self._listed:
            self._listed = listed
            self._fill_list()
        self.list.setCurrentRow(self._document.selected)
        self.list.blockSignals(False)
        self._add.setEnabled(len(listed) < MOST_CONTRACTS)
        self._copy.setEnabled(len(listed) < MOST_CONTRACTS)
        self._remove.setEnabled(len(listed) > 1)

    def _fill_list(self) -> None:
        while self.list.count() > len(self._listed):
            self.list.takeItem(self.list.count() - 1)
        for index, (name, hidden) in enumerate(self._listed):
            if index == self.list.count():
                self.list.addItem(QListWidgetItem(swatch(index), ""))
            item = self.list.item(index)
            item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
            item.setText(name)
            item.setCheckState(Qt.CheckState.Unchecked if hidden else Qt.CheckState.Checked)
        self.list.setIconSize(swatch(0).deviceIndependentSize().toSize())
        self.list.setFixedHeight(self.list.sizeHintForRow(0) * max(4, len(self._listed)) + 6)
