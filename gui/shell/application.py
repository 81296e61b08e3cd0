"""Qt's one application object."""

import builtins

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

import resources
from engine.version import VERSION


def application() -> QApplication:
    app = QApplication.instance()
    if isinstance(app, QApplication):
        return app
    _import_plainly()
    app = QApplication(["pensioenweger"])
    app.setApplicationName("Pensioenweger")
    app.setApplicationVersion(VERSION)
    app.setDesktopFileName("pensioenweger")
    app.setWindowIcon(QIcon(str(resources.FOLDER / "icon.svg")))
    return app


def _import_plainly() -> None:
    """PySide reads the source of every later import, for its `__feature__` switches. That takes a tenth of a second."""
    builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)
