"""The blocks for what a client reads: statements under their headings, and ranges with a slider."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLabel, QSlider

from engine.base.exhibits import Ranges, Statements
from engine.base.text import _
from gui.charts.ranges import RangesView
from gui.results.block import Block
from gui.shell.language import say
from gui.shell.widgets import STRETCH, column, discard, label, row


class StatementsBlock(Block):
    def __init__(self) -> None:
        super().__init__()
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setHorizontalSpacing(24)
        self._grid.setVerticalSpacing(10)
        self._grid.setColumnStretch(1, 1)
        self._labels: list[QLabel] = []

    def show_exhibit(self, exhibit: Statements, is_alone: bool) -> None:
        while self._labels:
            self._grid.removeWidget(self._labels[-1])
            discard(self._labels.pop())
        for line, (heading, texts) in enumerate(exhibit.items):
            self._labels += [label(heading, "heading", wrap=False, bold=True), label("\n".join(map(say, texts)))]
            self._grid.addWidget(self._labels[-2], line, 0, Qt.AlignmentFlag.AlignTop)
            self._grid.addWidget(self._labels[-1], line, 1)


class RangesBlock(Block):
    def __init__(self) -> None:
        super().__init__()
        self._title, self._step, self._note = label(bold=True), label(wrap=False, bold=True), label(tone="soft")
        self.view, self.slider = RangesView(), QSlider(Qt.Orientation.Horizontal)
        self._ranges: Ranges | None = None
        self.slider.setAccessibleName(say(_("Age")))
        self.slider.setFixedWidth(280)
        self.slider.valueChanged.connect(self._show_step)
        heading = row(self._title, self._step, self.slider, spacing=12)
        heading.setStretch(0, 1)
        column(heading, self.view, self._note, STRETCH, parent=self, spacing=2).setStretch(1, 1000)

    def show_exhibit(self, exhibit: Ranges, is_alone: bool) -> None:
        is_new = self._ranges is None or self._ranges.steps != exhibit.steps
        self._ranges = exhibit
        self._title.setText(say(exhibit.title))
        self._note.setText(say(exhibit.note))
        self._note.setVisible(exhibit.note is not None)
        self.slider.setVisible(len(exhibit.steps) > 1)
        self.slider.setMaximum(len(exhibit.steps) - 1)
        if is_new:
            self.slider.setValue(exhibit.telling_step)
        self._show_step()

    def _show_step(self) -> None:
        assert self._ranges is not None
        self._step.setText(say(self._ranges.steps[self.slider.value()]))
        self.view.show_ranges(self._ranges, self.slider.value())
