"""Shows which sheet and which column became what, and lets the advisor change that."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QGridLayout, QSpinBox, QWidget

from engine.base.text import _
from engine.files.tables.cells import as_text
from engine.files.tables.layout import TOP_ROWS, Column, Layout, TableKind
from gui.shell.language import as_tooltip, say
from gui.shell.widgets import STRETCH, Choice, Scrolling, column, label, row

MOST_COLUMNS, LINES_IN_VIEW = 80, 6


class LayoutEditor(QWidget):
    changed = Signal()

    def __init__(self, kind: TableKind, layouts: Sequence[Layout]) -> None:
        super().__init__()
        self._kind, self.layouts = kind, list(layouts)
        title = _("Table") if any(layout.sheet.is_part for layout in layouts) else _("Sheet")
        self.sheet = Choice(title, {place: layout.sheet.label for place, layout in enumerate(layouts)})
        self.sheet.show_key(next((place for place, layout in enumerate(layouts) if layout.is_used), 0))
        self.is_used, self.across = QCheckBox(say(_("Read this one"))), QCheckBox(say(_("The table runs across")))
        self.heading_row = QSpinBox()
        self.heading_row.setKeyboardTracking(False)
        self.heading_row.setSpecialValueText(say(_("none")))
        self.heading_row.setAccessibleName(say(_("Headings in row")))
        self._row_label, self._columns = label(wrap=False), Scrolling(QWidget())
        self.sheet.activated.connect(self._show)
        self.is_used.clicked.connect(lambda ticked: self._change(replace(self._layout, is_used=ticked)))
        self.across.clicked.connect(self._turn)
        self.heading_row.valueChanged.connect(lambda number: self._lay_out(number, self._layout.across))
        sheets = [label(title, wrap=False), self.sheet, self.is_used] if len(layouts) > 1 else []
        across = [self.across] if kind.may_run_across else []
        top = row(*sheets, self._row_label, self.heading_row, *across, STRETCH, spacing=10)
        column(top, self._columns, parent=self)
        self._show()

    @property
    def _layout(self) -> Layout:
        return self.layouts[self.sheet.key]

    def _turn(self, across: bool) -> None:
        sheet = self._layout.sheet
        self._lay_out(self._kind.heading_row((sheet.columns if across else sheet.rows)[:TOP_ROWS]), across)

    def _lay_out(self, heading_row: int, across: bool) -> None:
        self._change(replace(self._kind.layout_at(self._layout.sheet, heading_row, across), is_used=True))

    def _choose_role(self, item: Column, choice: Choice) -> None:
        self._choose(self._kind.given(self._layout, item, choice.key))

    def _choose_units(self, item: Column, choices: list[Choice]) -> None:
        self._choose(replace(item, units=tuple(choice.key for choice in choices)))

    def _choose(self, item: Column) -> None:
        self._change(replace(self._layout.with_column(replace(item, is_chosen=True)), is_used=True))

    def _change(self, layout: Layout) -> None:
        self.layouts[self.sheet.key] = layout
        self._show()
        self.changed.emit()

    def _show(self) -> None:
        layout, content, bar = self._layout, QWidget(), self._columns.verticalScrollBar()
        self.is_used.setChecked(layout.is_used)
        self.across.setChecked(layout.across)
        self._row_label.setText(say(_("Headings in column") if layout.across else _("Headings in row")))
        self.heading_row.blockSignals(True)
        self.heading_row.setMaximum(max([TOP_ROWS, *(row.number for row in layout.rows[:TOP_ROWS])]))
        self.heading_row.setValue(layout.heading_row)
        self.heading_row.blockSignals(False)
        grid, position, focused = QGridLayout(content), bar.value(), self.focusWidget()
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setColumnStretch(3, 1)
        shown = [item for item in layout.columns if item.heading.text or layout.cells(item.index)][:MOST_COLUMNS]
        for line, item in enumerate(shown):
            self._add_line(grid, line, item)
        grid.setRowStretch(len(shown), 1)
        self._columns.takeWidget().deleteLater()
        self._columns.setWidget(content)
        lines = min(len(shown), LINES_IN_VIEW)
        self._columns.setFixedHeight(lines * (self.sheet.sizeHint().height() + grid.verticalSpacing()))
        bar.setValue(position)
        if focused and focused.objectName() and (successor := content.findChild(Choice, focused.objectName())):
            successor.setFocus()

    def _add_line(self, grid: QGridLayout, line: int, item: Column) -> None:
        roles = self._kind.roles
        role = Choice(item.title, {"": _("not used")} | {key: role.label for key, role in roles.items()})
        role.setObjectName(f"role {item.index}")
        role.show_key(item.role)
        role.activated.connect(lambda _index: self._choose_role(item, role))
        units = [Choice(_("Unit"), group) for group in (roles[item.role].units if item.role else ())]
        for place, (choice, key) in enumerate(zip(units, item.units, strict=True)):
            choice.setObjectName(f"unit {item.index} {place}")
            choice.show_key(key)
            choice.activated.connect(lambda _index: self._choose_units(item, units))
        example = next((as_text(cell) for row in self._layout.body if (cell := row.cell(item.index)) != ""), "")
        title = label(item.title[:28], wrap=False, bold=True)
        title.setToolTip(as_tooltip(item.title))
        for place, widget in enumerate([title, label(example[:14], "soft", wrap=False), role]):
            grid.addWidget(widget, line, place)
        grid.addLayout(row(*units, STRETCH), line, 3)
