"""Qt's one application object."""

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

import resources
from engine.version import VERSION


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
