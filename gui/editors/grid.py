"""Fields side by side: a row for each input, and a column for each thing that has those inputs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from engine.base.text import Label, Text, _
from gui.editors.fields import Field
from gui.shell.language import as_tooltip, say
from gui.shell.widgets import Scrolling, column, label

LABEL_LETTERS = 19


@dataclass(frozen=True)
class GridRow:
    """A row of a grid. `cell` makes the editor for a column, or gives `None` where this input does not apply."""

    title: Label | QWidget
    cell: Callable[[int], QWidget | None]


class Grid(QWidget):
    """A table of editors, with their messages below it. Each row's `cell` is called with each of `columns`."""

    def __init__(self, columns: Sequence[int], rows: Sequence[GridRow], name_of: Callable[[int], str]) -> None:
        super().__init__()
        self._name_of, self._fields = name_of, list[tuple[int, Field]]()
        table = QWidget()
        layout = QGridLayout(table)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.setColumnMinimumWidth(0, LABEL_LETTERS * self.fontMetrics().horizontalAdvance("0"))
        cells = [[row.cell(key) for key in columns] for row in rows]
        shown = [(row, made) for row, made in zip(rows, cells, strict=True) if any(made)]
        for line, (row, made) in enumerate(shown):
            title = row.title if isinstance(row.title, QWidget) else label(row.title)
            layout.addWidget(title, line, 0)
            for place, (key, cell) in enumerate(zip(columns, made, strict=True), start=1):
                layout.setColumnStretch(place, 1)
                if cell is not None:
                    layout.addWidget(cell, line, place)
                if isinstance(cell, Field):
                    self._adopt(key, cell)
                    title.setToolTip(as_tooltip(cell.about.help))
        self.error, self.warning = label(tone="error"), label(tone="warning")
        column(_Sideways(table), self.error, self.warning, parent=self, spacing=2)
        self._show_messages()

    def _adopt(self, key: int, field: Field) -> None:
        field.as_cell()
        field.control.setAccessibleName(f"{self._name_of(key)}: {say(field.about.label)}")
        field.messages_changed.connect(self._show_messages)
        self._fields.append((key, field))

    def _show_messages(self) -> None:
        errors, warnings = list[Text](), list[Text]()
        for key, field in self._fields:
            name = self._name_of(key)
            errors += [_("{name}: {text}", name=[name, field.about.label], text=text) for text in field.errors]
            warnings += [_("{name}: {text}", name=name, text=text) for text in field.warnings]
            control, tone = field.control, "error" if field.errors else "warning" if field.warnings else ""
            if tone != (control.property("tone") or ""):
                control.setProperty("tone", tone)
                control.style().polish(control)
        for shown, texts in ((self.error, errors), (self.warning, warnings)):
            shown.setText("\n".join(dict.fromkeys(f"⚠ {say(text)}" for text in texts)))
            shown.setVisible(bool(texts))


class _Sideways(Scrolling):
    """A scroll area that is as tall as its content, and scrolls only from side to side."""

    def __init__(self, content: QWidget) -> None:
        super().__init__(content)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._fit()

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest, QEvent.Type.Show):
            self._fit()
        return super().event(event)

    def _fit(self) -> None:
        if (content := self.widget()) is None:
            return
        needed = content.minimumSizeHint().width()
        bar = self.horizontalScrollBar().sizeHint().height() if needed > self.width() else 0
        height = content.heightForWidth(max(needed, self.width()))
        self.setFixedHeight(max(height, content.minimumSizeHint().height()) + bar)
