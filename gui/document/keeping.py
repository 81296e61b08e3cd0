"""Keeping a lifecycle or a contract under a name, and the menu items for what has been kept."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtWidgets import QMenu, QWidget

from engine.base.errors import InputError
from engine.base.text import _
from engine.case.library import Presets
from engine.case.offers import on_offer
from gui.document.document import Document
from gui.shell import dialogs
from gui.shell.language import say, wording
from gui.shell.widgets import add_action


def keep_selected(parent: QWidget, document: Document, presets: Presets) -> None:
    document.finishing.emit()
    terms = document.get(document.contract)
    if terms.get("payout", {}).get("fixed_share") and not document.problems:  # a mix takes along what it follows
        terms = on_offer(document.case, [document.case.contracts[document.selected]])[0].model_dump(mode="json")
    if name := dialogs.ask_for_text(parent, _("Keep it for other clients, under the name:"), terms["name"]):
        keep(parent, presets, name, terms)


def keep(parent: QWidget, presets: Presets, name: str, terms: dict[str, Any]) -> None:
    question = _("{name} already exists. Replace it?", name=name)
    if name in presets.entries() and dialogs.ask(parent, question, _("Replace"), _("Cancel")):
        return
    try:
        presets.keep(name, terms)
    except InputError as error:
        dialogs.tell(parent, error.describe(wording()))


def list_kept(parent: QWidget, menu: QMenu, presets: Presets, use: Callable[[dict[str, Any]], object]) -> None:
    def remove(name: str) -> None:
        question = _("Remove {name} from what is kept? Cases that use it do not change.", name=name)
        if dialogs.ask(parent, question, _("Remove"), _("Cancel")) == 0:
            presets.remove(name)

    if entries := presets.entries():
        menu.addSeparator()
        for name, terms in entries.items():
            add_action(menu, name, partial(use, terms))
        removing = menu.addMenu(say(_("Remove a kept one")))
        for name in entries:
            add_action(removing, name, partial(remove, name))
