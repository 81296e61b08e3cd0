"""Starts the application. The window appears at once; the engine and the charts are imported behind it."""

import gc
import sys
from importlib import import_module
from pathlib import Path
from threading import Thread

from PySide6.QtCore import QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

import resources
from engine.version import VERSION
from gui import crash, language, settings, theme
from gui.window import Window

COLLECT_EVERY_MS = 1000


def application() -> QApplication:
    app = QApplication.instance()
    if isinstance(app, QApplication):
        return app
    app = QApplication(["pensioenweger"])
    app.setApplicationName("Pensioenweger")
    app.setApplicationVersion(VERSION)
    app.setDesktopFileName("pensioenweger")
    app.setWindowIcon(QIcon(str(resources.FOLDER / "icon.svg")))
    return app


def run(case: Path | None, wanted_language: str | None = None, screenshot: Path | None = None) -> int:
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

    def fill() -> None:
        if importing.is_alive():
            QTimer.singleShot(5, window, fill)
            return
        from gui.desk import Desk
        from gui.self_test import SelfTest

        gc.freeze()
        desk = Desk(window)
        if screenshot is None:
            desk.files.start_with(case)
        else:
            SelfTest(desk, case, screenshot)

    importing = Thread(target=_import_the_rest, daemon=True)
    importing.start()
    window.before_exit.append(importing.join)
    fill()
    return window


def _import_the_rest() -> None:
    import_module("gui.desk")
    import_module("engine.case.storage").example_case()  # builds the validators


def _share_the_interpreter(app: QApplication) -> None:
    """The window must get its turn quickly, and only its thread may collect garbage, which can hold Qt objects."""
    sys.setswitchinterval(0.0005)
    gc.disable()
    timer = QTimer(app, interval=COLLECT_EVERY_MS)
    timer.timeout.connect(lambda: gc.get_freeze_count() and gc.get_count()[0] > 500 and gc.collect())
    timer.start()
