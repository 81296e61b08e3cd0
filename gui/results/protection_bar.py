"""The protection slider above the answer, so that it is at hand whichever editor is open."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from engine.base.text import Exact, Unit, _
from engine.contracts.mechanisms.pot import Protectable
from engine.questions.pages import can_protect
from gui.document.document import Document
from gui.editors.form import Following, about_field
from gui.editors.lifecycle import ProtectionSlider
from gui.shell.language import say
from gui.shell.widgets import label, row

SLIDER_LETTERS, LEVEL_LETTERS = 26, 48


def protection_bar(document: Document) -> QWidget:
    """A slider for the protection level of the selected contract, or else of the first that has or can have one."""

    def subject() -> tuple[int, str] | None:
        case = document.case
        if not can_protect(case):
            return None
        drafted = [(item["name"], item["type"]) for item in document.draft["contracts"]]
        able = [
            (place, item)
            for place, item in enumerate(case.contracts)
            if isinstance(item, Protectable)
            and not item.hidden
            and drafted[place : place + 1] == [(item.name, item.type)]
        ]
        if not able:
            return None
        place, contract = max(able, key=lambda pair: (pair[0] == document.selected, bool(pair[1].protection_level)))
        return place, contract.name

    def content() -> QWidget:
        if (found := subject()) is None:
            return QWidget()
        return _Bar(document, *found)

    return Following(document, subject, content)


class _Bar(QWidget):
    def __init__(self, document: Document, place: int, name: str) -> None:
        super().__init__()
        self._document, self._path = document, ("contracts", place, "protection_level")
        letter = self.fontMetrics().horizontalAdvance("0")
        slider = ProtectionSlider(document, self._path, about_field(Protectable, "protection_level"))
        slider.setObjectName("answer_slider")
        slider.slider.setFixedWidth(SLIDER_LETTERS * letter)
        self._level = label(wrap=False)
        self._level.setFixedWidth(LEVEL_LETTERS * letter)
        shown_name = self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideRight, 24 * letter)
        row(label(_("{name}:", name=shown_name), wrap=False), slider, self._level, parent=self, margin=2)
        document.changed.connect(self._show_level)
        self._show_level()

    def _show_level(self) -> None:
        level = self._document.get(self._path)
        text = _("off")
        if isinstance(level, int | float):
            text = _("tries to hold a ratio of {level}; no guarantee", level=Exact(level, Unit.SHARE))
        self._level.setText(say(text))
