"""`--self-test`: wait for the final result in the real window, save a screenshot and print the scenario count."""

import sys
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QObject, QTimer

from engine.base.errors import InputError
from engine.base.text import _
from engine.case.storage import load_case
from gui.controller import Controller
from gui.shell.language import wording
from gui.shell.widgets import Lazy

LOOK_EVERY_MS = 10


class SelfTest(QObject):
    def __init__(self, controller: Controller, case: Path | None, screenshot: Path) -> None:
        super().__init__(controller)
        self._controller, self._screenshot = controller, screenshot
        self._was_at_rest, self._due = False, QTimer(self, singleShot=True, interval=LOOK_EVERY_MS)
        self._due.timeout.connect(self._save)
        controller.calculation.finished.connect(self._shoot)
        controller.calculation.failed.connect(self._fail)
        try:
            controller.document.open(load_case(case) if case else controller.document.case, case)
        except InputError as error:
            self._fail(error)

    def _shoot(self) -> None:
        self._due.start()

    def _is_at_rest(self) -> bool:
        """Whether the final figures are in view, and nothing more is being worked out or built."""
        controller, pane = self._controller, self._controller.results.page.pane
        is_working = controller.calculation.is_debouncing or controller.worker.is_busy
        is_built = all(part.is_ready for part in controller.window.findChildren(Lazy) if part.isVisible())
        return controller.calculation.is_current and not is_working and is_built and pane.is_filled and pane.isVisible()

    def _save(self) -> None:
        was_at_rest, self._was_at_rest = self._was_at_rest, self._is_at_rest()
        if not (was_at_rest and self._was_at_rest):  # a turn at rest lets the layout settle
            self._shoot()
        elif self._controller.window.grab().save(str(self._screenshot), "PNG"):
            print(f"scenarios: {self._controller.calculation.scenario_count}", flush=True)
            QCoreApplication.exit(0)
        else:
            self._fail(InputError(_("The picture could not be written. Choose another folder."), file=self._screenshot))

    def _fail(self, error: BaseException) -> None:
        is_input = isinstance(error, InputError)
        print(error.describe(wording()) if isinstance(error, InputError) else repr(error), file=sys.stderr)
        QTimer.singleShot(0, self, lambda: QCoreApplication.exit(2 if is_input else 1))
