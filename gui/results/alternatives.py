"""Keeping the choices as they stand under a name, and removing what was kept."""

from functools import partial

from PySide6.QtWidgets import QMenu, QWidget

from engine.advice.alternatives import as_alternative
from engine.base.text import _
from engine.case.case import MOST_ALTERNATIVES
from gui.document.document import Document
from gui.shell import dialogs
from gui.shell.language import say
from gui.shell.widgets import add_action, button, menu_button

ALTERNATIVES = ("alternatives",)


def alternative_buttons(document: Document) -> list[QWidget]:
    def others(name: str) -> list[dict[str, object]]:
        return [item for item in document.get(ALTERNATIVES) if item["name"] != name]

    def keep() -> None:
        document.finishing.emit()
        case, suggestion = document.case, say(_("Alternative {number}", number=len(document.get(ALTERNATIVES)) + 1))
        if document.problems or not (name := dialogs.ask_for_text(keeping, _("Name"), suggestion)[:80]):
            return
        if len(others(name)) >= MOST_ALTERNATIVES:
            dialogs.tell(
                keeping, _("There is room for {count} alternatives. Remove one first.", count=MOST_ALTERNATIVES)
            )
            return
        kept = as_alternative(case, name, case.contracts[document.selected]).model_dump(mode="json")
        document.apply({ALTERNATIVES: [*others(name), kept]})

    def list_kept(menu: QMenu) -> None:
        for item in document.get(ALTERNATIVES):
            add_action(menu, item["name"], partial(document.apply, {ALTERNATIVES: others(item["name"])}))

    keeping = button(_("Keep as an alternative…"), keep)
    return [keeping, menu_button(_("Remove"), list_kept)]
