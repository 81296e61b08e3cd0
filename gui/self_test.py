"""`--self-test`: wait for the result in the real window, save a screenshot, and exit."""

import sys
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QObject, QTimer

from engine.base.errors import InputError
from engine.base.text import _
from engine.case.storage import load_case
from gui.controller import Controller
from gui.shell.language import wording


class SelfTest(QObject):
    def __init__(self, controller: Controller, case: Path | None, screenshot: Path) -> None:
        super().__init__(controller)
        self._controller, self._screenshot = controller, screenshot
        controller.calculation.finished.connect(self._shoot)
        controller.calculation.failed.connect(self._fail)
        try:
            controller.document.open(load_case(case) if case else controller.document.case, case)
        except InputError as error:
            self._fail(error)

    def _shoot(self) -> None:
        QTimer.singleShot(100, self, self._save)  # lets the layout settle

    def _save(self) -> None:
        pane = self._controller.results.page.pane
        has_more_to_come = self._controller.calculation.is_debouncing or self._controller.worker.is_busy
        if has_more_to_come or not (pane.is_filled and pane.isVisible()):
            self._shoot()
        elif self._controller.window.grab().save(str(self._screenshot), "PNG"):
            QCoreApplication.exit(0)
        else:
            self._fail(InputError(_("The picture could not be written. Choose another folder."), file=self._screenshot))

    def _fail(self, error: BaseException) -> None:
        is_input = isinstance(error, InputError)
        print(error.describe(wording()) if isinstance(error, InputError) else repr(error), file=sys.stderr)
        QTimer.singleShot(0, self, lambda: QCoreApplication.exit(2 if is_input else 1))
