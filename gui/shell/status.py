"""The foot of the window: what the figures rest on, and the progress of long work."""

from PySide6.QtWidgets import QProgressBar, QSizePolicy, QStatusBar, QWidget

from engine.base.text import Text, _
from gui.shell.language import say
from gui.shell.widgets import button, label, row
from gui.shell.worker import Worker


class StatusBar(QStatusBar):
    def __init__(self, worker: Worker) -> None:
        super().__init__(sizeGripEnabled=False)
        self.source, self._task = label(tone="soft", wrap=False), label(wrap=False)
        self.source.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._bar = QProgressBar(textVisible=False)
        self._bar.setFixedWidth(160)
        self._bar.setAccessibleName(say(_("Progress")))
        self.cancel, self.progress = button(_("Cancel"), worker.cancel), QWidget()
        row(self._task, self._bar, self.cancel, parent=self.progress)
        self.setContentsMargins(8, 0, 8, 0)
        self.addWidget(self.source, 1)
        self.addPermanentWidget(self.progress)
        self.setFixedHeight(self.cancel.sizeHint().height() + 6)
        self.progress.hide()
        worker.progressed.connect(self._show_progress)
        worker.rested.connect(self.progress.hide)

    def show_source(self, source: Text) -> None:
        self.source.setText(say(source))

    def _show_progress(self, task: Text, share_done: float) -> None:
        self._task.setText(say(task))
        self._bar.setValue(round(100 * share_done))
        self.progress.show()
