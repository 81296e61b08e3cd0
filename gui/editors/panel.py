"""The four tabs of editors."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from engine.base.errors import FieldMessage
from engine.base.inputs import Inputs
from engine.base.text import Label, Text, _
from engine.case.case import Case
from gui.document.document import Document
from gui.editors.assumptions import assumptions_tab
from gui.editors.contracts_tab import ContractsTab
from gui.editors.lifecycle import lifecycle_tab
from gui.editors.participant import participant_tab, section_of
from gui.shell.widgets import Tabs
from gui.transfer.imports import Imports

LIFECYCLE_TAB = 2


class Editors(Tabs):
    view_wanted = Signal(str)  # the key of a view of the results

    def __init__(self, document: Document, imports: Imports) -> None:
        tabs: dict[Label, Callable[[], QWidget]] = {
            _("Participant"): lambda: participant_tab(document, imports),
            _("Contracts"): lambda: ContractsTab(document, lambda: self.setCurrentIndex(LIFECYCLE_TAB)),
            _("Lifecycle and protection"): lambda: lifecycle_tab(document, imports),
            _("Assumptions"): lambda: assumptions_tab(document, imports, self.view_wanted.emit),
        }
        super().__init__(tabs, scrolls=True)
        self.setMinimumWidth(340)


def describe(document: Document, problem: FieldMessage) -> Text:
    """A problem with the labels that lead to its field, for where that field may be out of sight."""
    kinds: list[type[Inputs]] = [Case]
    labels: list[Label] = []
    for depth, step in enumerate(problem.field, start=1):
        if isinstance(step, int):
            if name := document.get((*problem.field[:depth], "name")):
                labels.append(name)
        elif owners := [kind for kind in kinds if step in kind.model_fields]:
            if about := owners[0].about(step):
                labels.append(about.label)
            kinds = owners[0].kinds(step)
    is_regrouped = problem.field[:1] in (("income",), ("choices",)) or problem.field[1:2] in (("work",), ("stop_age",))
    if is_regrouped and labels and (section := section_of(problem.field)):
        labels[0] = section
    return _("{name}: {text}", name=labels, text=problem.text)
