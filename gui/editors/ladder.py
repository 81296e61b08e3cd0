"""A premium ladder: typed, pasted from Excel, or a share of the highest that the law allows."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from PySide6.QtWidgets import QCheckBox, QHeaderView, QMenu, QTableWidget, QTableWidgetItem

from engine.base.errors import FieldPath, InputError
from engine.base.inputs import About, Points
from engine.base.text import Text, Unit, _
from engine.files.tables.cells import read_typed
from engine.life.ladder import share_of_the_highest
from gui.document.document import Document
from gui.editors.fields import Field
from gui.editors.typed_fields import show_in_cell
from gui.shell import dialogs
from gui.shell.language import say
from gui.shell.widgets import STRETCH, add_action, finish_editing, menu_button, panel, row

UNITS, USUAL_SHARE, STEP = (Unit.YEARS, Unit.RATE), 0.7, 5
COMPENSATION_PRESETS: dict[Text, Points] = {
    _("Empty steps of five years"): tuple((age, 0.0) for age in range(35, 70, STEP))
}


class LadderField(Field):
    """A table of rates by age. `presets` are the tables that Fill offers; ticking the box takes the first.

    Without them it is a premium ladder.
    """

    def __init__(
        self, document: Document, path: FieldPath, about: About, presets: Mapping[Text, Points] | None = None
    ) -> None:
        super().__init__(document, path, about)
        self._presets = presets
        first = next(iter(presets.values())) if presets else share_of_the_highest(USUAL_SHARE)
        self.box, self.table = QCheckBox(say(about.label)), QTableWidget(0, 2)
        self.box.clicked.connect(lambda ticked: self._use(first if ticked else None))
        self.table.setHorizontalHeaderLabels([say(_("From age")), say(_("In %") if presets else _("Premium in %"))])
        self.table.setTabKeyNavigation(False)
        self.table.verticalHeader().hide()
        self.table.verticalHeader().setMinimumSectionSize(1)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.itemChanged.connect(self._apply_edit)
        document.finishing.connect(self._finish_typing)
        self._steps = panel(self.table)
        self.lay_out(self.box, row(self.box, STRETCH, menu_button(_("Fill"), self._fill_menu)), self._steps)

    def show_value(self, value: Any) -> None:
        steps = value if isinstance(value, list) else []
        self.box.setChecked(isinstance(value, list))
        self._steps.setVisible(isinstance(value, list))
        self.table.blockSignals(True)
        self.table.setRowCount(len(steps))
        for line, step in enumerate(steps):
            for index, (item, unit) in enumerate(zip(step, UNITS, strict=True)):
                show_in_cell(self.table, line, index, item, unit)
        self.table.blockSignals(False)
        rows = min(len(steps), 11) * self.table.verticalHeader().defaultSectionSize()
        self.table.setFixedHeight(rows + self.table.horizontalHeader().sizeHint().height() + 4)

    def _fill_menu(self, menu: QMenu) -> None:
        for title, preset in (self._presets or {}).items():
            add_action(menu, title, partial(self._use, preset))
        if not self._presets:
            add_action(menu, _("Paste a table"), lambda: self.document.ladder_pasted.emit(self.path))
            add_action(menu, _("A share of the legal ladder…"), self._ask_for_share)
        if isinstance(steps := self.value(), list):
            age, rate = steps[-1]
            add_action(
                menu, _("Add a step"), lambda: self._use([*steps, [age if isinstance(age, str) else age + STEP, rate]])
            )
            rest = [step for line, step in enumerate(steps) if line != self.table.currentRow() % len(steps)]
            add_action(menu, _("Remove the selected step"), lambda: self._use(rest or None))

    def _ask_for_share(self) -> None:
        if typed := dialogs.ask_for_text(self, _("Percentage of the highest ladder that the law allows:"), "100"):
            try:
                self._use(share_of_the_highest(read_typed(typed, Unit.SHARE)))
            except InputError as error:
                self._refuse(error.problems[0].text)

    def _refuse(self, text: Text) -> None:
        """Show why an edit is refused, and leave the ladder as it was."""
        self.error.setText(f"⚠ {say(text)}")
        self.error.show()

    def _use(self, steps: Any) -> None:
        self.put(steps and [list(step) for step in steps])

    def put(self, value: Any) -> None:
        self.document.apply({self.path: value})

    def _finish_typing(self) -> None:
        finish_editing(self.table)

    def _apply_edit(self, cell: QTableWidgetItem) -> None:
        steps = [list(step) for step in self.document.get(self.path)]
        try:
            steps[cell.row()][cell.column()] = read_typed(cell.text(), UNITS[cell.column()])
        except InputError:
            steps[cell.row()][cell.column()] = cell.text()
        self._use(steps)
