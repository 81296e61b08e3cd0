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
    """Restore Python's own import function, which saves a tenth of a second.

    PySide's reads the source of every later import, for its `__feature__` switches.
    """
    builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)
