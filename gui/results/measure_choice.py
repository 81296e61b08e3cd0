"""The choice between the replacement ratio and amounts in euros."""

from engine.base.text import _
from engine.exhibits.headline import MEASURES
from gui.document.document import Document
from gui.shell.widgets import Choice


class MeasureChoice(Choice):
    """Offers the replacement ratio only to a client with a salary, since there is no ratio without one."""

    def __init__(self, document: Document) -> None:
        super().__init__(_("Measure"), MEASURES)
        self._document = document
        document.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        has_salary = self._document.case.participant.salary > 0
        if has_salary == ("ratio" in self.keys):
            return
        is_first = self.currentIndex() == 0
        chosen = self.key
        self.blockSignals(True)  # the change of the case asks for new figures anyway
        self.offer({key: text for key, text in MEASURES.items() if has_salary or key != "ratio"})
        if not is_first:
            self.show_key(chosen)
        self.blockSignals(False)
