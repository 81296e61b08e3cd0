"""Starts the application. The window appears at once; the engine and the widgets are imported behind it."""

import gc
import os
import sys
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from threading import Thread
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from gui.shell import crash, language, settings, theme
from gui.shell.application import Application, application
from gui.shell.loading import load_the_rest
from gui.shell.window import Window

if TYPE_CHECKING:
    from gui.controller import Controller
    from gui.shell.worker import Worker

COLLECT_EVERY_MS, LOOK_EVERY_MS = 1000, 2


def run(case: Path | None, wanted_language: str | None = None, screenshot: Path | None = None) -> int:
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        if screenshot is None:
            print("There is no screen to open the window on. See “pensioenweger --help” for commands.", file=sys.stderr)
            return 2
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    app = application()
    window = start(case, wanted_language, screenshot)
    status = app.exec()
    window.shut_down()
    return status


def start(case: Path | None, wanted_language: str | None = None, screenshot: Path | None = None) -> Window:
    """Show the window. It is filled once the event loop runs and the imports are done."""
    _share_the_interpreter(application())
    language.choose(wanted_language or settings.text("language") or language.of_the_system())
    theme.choose(settings.text("theme") or "system")
    window = Window()
    window.show()
    crash.install(window, unattended=screenshot is not None)

    def warm_up() -> None:
        """Start the worker on the scenarios and the first comparison, while the widgets are still being imported."""
        from gui.warm_up import warmed_up_worker

        worker = warmed_up_worker(window, case)
        window.before_exit.append(worker.shut_down)
        _in_background(window, lambda: import_module("gui.controller"), lambda: fill(worker))

    def fill(worker: "Worker") -> None:
        from gui.controller import Controller
        from gui.self_test import SelfTest

        gc.freeze()
        controller = Controller(window, worker)
        if screenshot is None:
            QTimer.singleShot(1, controller, lambda: _open_first_case(controller, case))
            worker.rested.connect(lambda: controller.calculation.is_current and load_the_rest())
        else:
            SelfTest(controller, case, screenshot)

    _in_background(window, lambda: import_module("gui.warm_up"), warm_up)
    return window


def _open_first_case(controller: "Controller", case: Path | None) -> None:
    app = application()
    if isinstance(app, Application):
        controller.files.start_with(case or app.take_file())
        app.open_files_with(controller.files.open)
    else:
        controller.files.start_with(case)


def _in_background(window: Window, work: Callable[[], object], then: Callable[[], None]) -> None:
    def check() -> None:
        if thread.is_alive():
            QTimer.singleShot(LOOK_EVERY_MS, window, check)
        elif window.isVisible():
            then()

    thread = Thread(target=work, daemon=True)
    thread.start()
    window.before_exit.append(thread.join)
    QTimer.singleShot(LOOK_EVERY_MS, window, check)


def _share_the_interpreter(app: QApplication) -> None:
    """Switch threads often, so that the window stays responsive, and collect garbage on a timer.

    Only the window's thread may collect garbage, which can hold Qt objects.
    """
    sys.setswitchinterval(0.0002)
    gc.disable()
    timer = QTimer(app, interval=COLLECT_EVERY_MS)
    timer.timeout.connect(lambda: gc.get_freeze_count() and gc.get_count()[0] > 500 and gc.collect())
    timer.start()
