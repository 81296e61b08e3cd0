"""The choice of a contract's type."""

from collections.abc import Mapping

from engine.base.inputs import About
from engine.base.text import Text, _
from gui.document.contract_type import KINDS, as_type
from gui.document.document import Document
from gui.editors.fields import ChoiceField

HELP = _("The name stays, and so do the terms that both kinds have. Undo brings the others back.")
ALL_TYPES = {tag: kind.title for tag, kind in sorted(KINDS.items(), key=lambda item: item[1].is_from_a_paper)}


class TypeField(ChoiceField):
    """Changes the type of a contract in place, as one step. Its own type is always among the `options`."""

    def __init__(self, document: Document, place: int, options: Mapping[str, Text] = ALL_TYPES) -> None:
        path = ("contracts", place, "type")
        tag = document.get(path)
        offered = {**options, tag: options.get(tag, KINDS[tag].title)}
        super().__init__(document, path, About(_("Kind of scheme"), HELP, options=offered))

    def choose(self, key: str) -> None:
        self.document.finishing.emit()
        old = self.document.get(self.path[:-1])
        if key != old["type"]:
            self.document.apply({self.path[:-1]: as_type(KINDS[key], old)})
