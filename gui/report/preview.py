"""The report as it will be printed, and the boxes that say what goes in."""

from collections.abc import Callable, Iterator

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import QCheckBox, QDialog, QLabel, QWidget

from engine.base.errors import InputError
from engine.base.text import _
from engine.case.case import ReportParts
from engine.report.contents import PARTS, Report
from gui.document.document import Document
from gui.report.pages import Pages
from gui.report.pdf import drawn, pages_for
from gui.shell.language import say, wording
from gui.shell.widgets import STRETCH, Choice, Scrolling, button, column, discard, label, panel, row


class ReportPreview(QDialog):
    """A preview of the report, with a box for each part. `whole` has them all, so a tick needs no new calculation."""

    def __init__(self, window: QWidget, document: Document, whole: Report, save: Callable[[Report], bool]) -> None:
        super().__init__(window)
        self._document, self._whole, self.report = document, whole, whole
        self.setWindowTitle(say(_("Write the report")))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._pages: Pages | None = None
        self._steps: Iterator[float] = iter(())
        self._turn, self._paper, self.shown = QTimer(self, interval=1), QWidget(), list[QLabel]()
        self._turn.timeout.connect(self._step)
        self._layout, self._problem = column(STRETCH, parent=self._paper, spacing=10), label(tone="error")
        self.part = Choice(_("Part of the report"), PARTS)
        self.part.activated.connect(self._start)
        saving = button(_("Save the PDF…"), lambda: self.accept() if save(self.report) else None)
        side = panel(
            label(_("What goes in"), bold=True),
            self.part,
            *map(self._box, ReportParts.model_fields),
            self._problem,
            STRETCH,
            saving,
            button(_("Cancel"), self.reject),
        )
        row(side, Scrolling(self._paper), parent=self, margin=10, spacing=14).setStretch(1, 1)
        self.finished.connect(self._stop)
        self.resize(min(1090, window.width() - 20), min(900, window.height() - 20))
        self.open()
        self._start()

    @property
    def is_drawn(self) -> bool:
        return self._pages is None

    def _box(self, part: str) -> QCheckBox:
        about = ReportParts.about(part)
        exists = any(section.part == part for section in (*self._whole.sections, *self._whole.appendix))
        assert about is not None
        box = QCheckBox(say(about.label))
        box.setEnabled(exists)
        box.setChecked(exists and self._whole.case.includes(part))
        box.clicked.connect(lambda ticked: self._tick(part, ticked))
        return box

    def _tick(self, part: str, ticked: bool) -> None:
        self._document.apply({("report", "include", part): ticked})
        self._start()

    def _start(self) -> None:
        self._stop()
        self.report = self._whole.as_ticked(self._whole.case.changed(report=self._document.case.report)).only(
            self.part.key
        )
        self._pages, self._done = pages_for(self.report.case, wording(), None, self.devicePixelRatioF()), 0
        self._steps = drawn(self._pages, self.report, wording())
        self._turn.start()

    def _stop(self) -> None:
        self._turn.stop()
        if self._pages is not None:
            self._pages.close()
        self._pages = None

    def _step(self) -> None:
        """Draw one more step of the report. Each page replaces the old one as soon as it is full."""
        assert self._pages is not None
        pictures = self._pages.pictures
        try:
            is_finished = next(self._steps, None) is None
        except InputError as error:
            self._problem.setText(error.describe(wording()))
            is_finished = True
        if is_finished:
            self._stop()
        full_pages = len(pictures) if is_finished else len(pictures) - 1
        for index in range(self._done, full_pages):
            if index == len(self.shown):
                self.shown.append(QLabel(alignment=Qt.AlignmentFlag.AlignHCenter))
                self._layout.insertWidget(index, self.shown[-1])
            self.shown[index].setPixmap(QPixmap.fromImage(pictures[index]))
            self._done = index + 1
        while is_finished and len(self.shown) > len(pictures):
            discard(self.shown.pop())
