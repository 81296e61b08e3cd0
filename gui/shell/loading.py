"""Imports what the first result can do without, pyqtgraph above all, and keeps the window responsive meanwhile.

PySide makes each of Qt's classes when it is first named, and can crash if two threads do so at once. pyqtgraph names
them all. So the window's thread makes them first, a few at a time, and only then does another thread import.
"""

import time
from functools import cache
from importlib import import_module
from threading import Thread

from PySide6 import QtCore, QtGui, QtWidgets
from PySide6.QtCore import QTimer

MODULES = ("gui.charts.chart_view", "gui.editors.age_path", "gui.transfer.exports", "gui.transfer.readings")
ONE_GO = 0.004  # seconds of work before the window gets a turn


class _Loader:
    def __init__(self) -> None:
        self._classes = [(module, name) for module in (QtWidgets, QtGui, QtCore) for name in dir(module)]
        self._thread = Thread(target=lambda: list(map(import_module, MODULES)))
        self._make_classes()

    @property
    def is_done(self) -> bool:
        return not self._classes and not self._thread.is_alive()

    def _make_classes(self) -> None:
        deadline = time.monotonic() + ONE_GO
        while self._classes and time.monotonic() < deadline:
            getattr(*self._classes.pop())
        if self._classes:
            QTimer.singleShot(1, self._make_classes)
        else:
            self._thread.start()


_loader = cache(_Loader)


def load_the_rest() -> bool:
    """Start the imports, unless they are under way, and say whether they are done. Only the window's thread may ask."""
    return _loader().is_done
