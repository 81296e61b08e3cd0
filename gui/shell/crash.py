"""An unexpected exception is logged and shown, and the case stays open.

The log gets the kind of error and where it arose, never its message: that could hold a participant's details.
"""

import sys
import traceback
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QMessageBox, QWidget

from engine.base import disk
from engine.base.text import _
from engine.version import VERSION
from gui.shell import dialogs

LOG_LIMIT = 1_000_000


def log_file() -> Path:
    return disk.folder("log") / "pensioenweger.log"


def install(window: QWidget, unattended: bool) -> None:
    """Report uncaught errors in a dialog. If `unattended`, print the error and stop instead."""

    def hook(kind: type[BaseException], error: BaseException, trace: object) -> None:
        if unattended or isinstance(error, KeyboardInterrupt):
            traceback.print_exception(error)
            QCoreApplication.exit(1)
        else:
            report(window, error)

    sys.excepthook = hook


def report(window: QWidget, error: BaseException) -> None:
    frames = traceback.extract_tb(error.__traceback__)
    places = [f"  {'/'.join(Path(frame.filename).parts[-2:])}:{frame.lineno} in {frame.name}" for frame in frames]
    lines = [f"{datetime.now():%Y-%m-%d %H:%M:%S} Pensioenweger {VERSION}: {type(error).__name__}", *places]
    with suppress(OSError):
        log_file().parent.mkdir(parents=True, exist_ok=True)
        is_full = log_file().exists() and log_file().stat().st_size > LOG_LIMIT
        with log_file().open("w" if is_full else "a", encoding="utf-8") as log:
            log.write("\n".join(lines) + "\n")
    if not any(box.isVisible() for box in window.findChildren(QMessageBox)):
        text = _(
            "Something unexpected went wrong. Your case is still open, and you can save it. "
            "The error is logged in {log}.",
            log=log_file(),
        )
        dialogs.tell(window, text, [*lines, str(error)])
