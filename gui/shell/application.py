"""Qt's one application object."""

import builtins
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QEvent
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

import resources
from engine.version import VERSION


class Application(QApplication):
    """Passes on the files that macOS asks it to open. Other systems name a double-clicked file as an argument."""

    def __init__(self) -> None:
        self._waiting: list[Path] = []
        self._open: Callable[[Path], object] = self._waiting.append
        super().__init__(["pensioenweger"])

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent) and event.file():
            self._open(Path(event.file()))
            return True
        return super().event(event)

    def take_file(self) -> Path | None:
        """The last file that was asked for while nothing could open it yet."""
        path = self._waiting[-1] if self._waiting else None
        self._waiting.clear()
        return path

    def open_files_with(self, open_file: Callable[[Path], object]) -> None:
        self._open = open_file
        if path := self.take_file():
            open_file(path)


def application() -> QApplication:
    app = QApplication.instance()
    if isinstance(app, QApplication):
        return app
    _import_plainly()
    app = Application()
    app.setApplicationName("Pensioenweger")
    app.setApplicationVersion(VERSION)
    app.setDesktopFileName("pensioenweger")
    app.setWindowIcon(QIcon(str(resources.FOLDER / "icon.svg")))
    return app


def _import_plainly() -> None:
    """Restore Python's own import function, which saves a tenth of a second.

    PySide's reads the source of every later import, for its `__feature__` switches.
    """
    builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)
