"""The frame of the window. It needs nothing but Qt, so that it can show while the rest loads."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QGuiApplication
from PySide6.QtWidgets import QLabel, QMainWindow

from engine.base.text import _
from gui.shell.language import say

USUAL_SIZE = (1366, 768)
FRAME = 48  # for a title bar and borders, whose size is known only once the window shows


class Window(QMainWindow):
    dropped = Signal(Path)

    def __init__(self) -> None:
        super().__init__()
        self.may_close: Callable[[], bool] = lambda: True
        self.before_exit: list[Callable[[], object]] = []
        self.setWindowTitle("Pensioenweger")
        self.setAcceptDrops(True)
        self.setCentralWidget(QLabel(say(_("Starting…")), alignment=Qt.AlignmentFlag.AlignCenter))
        self.resize(*USUAL_SIZE)
        room = self.screen().availableSize()
        is_small = room.width() < USUAL_SIZE[0] + FRAME or room.height() < USUAL_SIZE[1] + FRAME
        if is_small and QGuiApplication.platformName() != "offscreen":
            self.resize(min(USUAL_SIZE[0], room.width() - FRAME // 4), min(USUAL_SIZE[1], room.height() - FRAME))
            self.setWindowState(Qt.WindowState.WindowMaximized)

    def shut_down(self) -> None:
        while self.before_exit:
            self.before_exit.pop()()

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(self.may_close())
        if event.isAccepted():
            self.hide()
            self.shut_down()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        """Pass on the first file that is dropped. The other half of a pair of mortality files is found by its name."""
        files = [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]
        if files:
            self.dropped.emit(Path(files[0]))
