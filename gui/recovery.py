"""A copy of unsaved work, kept until it is saved or discarded. A lock tells a running instance from a crashed one."""

import json
import uuid
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer

from engine import disk
from engine.case.case import Case
from engine.case.storage import case_from_dict, case_to_dict
from engine.errors import InputError
from gui.document import Document, Draft

WRITE_AFTER_MS = 1000


def _lock_of(copy: Path) -> QLockFile:
    lock = QLockFile(str(copy.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # stale only when its process has gone
    return lock


@dataclass(frozen=True)
class LeftBehind:
    case: Case
    draft: Draft
    path: Path | None
    day: date
    copy: Path
    lock: QLockFile

    def release(self, remove: bool) -> None:
        with suppress(OSError):
            if remove:
                self.copy.unlink()
        self.lock.unlock()


class Recovery(QObject):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document, self._copy = document, disk.folder("recovery") / f"{uuid.uuid4().hex}.json"
        self._lock = _lock_of(self._copy)
        self._timer = QTimer(self, singleShot=True, interval=WRITE_AFTER_MS)
        self._timer.timeout.connect(self.write)
        document.changed.connect(self._timer.start)
        document.history.cleanChanged.connect(self._remove_if_saved)

    def write(self) -> None:
        """Where the copy cannot be written, the work goes on without it."""
        document = self._document
        if not document.is_modified:
            return
        content = {"case": case_to_dict(document.case), "draft": document.draft, "path": str(document.path or "")}
        with suppress(OSError, InputError):
            self._copy.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            if self._lock.isLocked() or self._lock.tryLock(0):
                with disk.replacing(self._copy) as draft:
                    draft.write_text(json.dumps(content), encoding="utf-8")

    def close(self) -> None:
        self._timer.stop()
        self._remove_if_saved(True)
        self._lock.unlock()

    def left_behind(self) -> Iterator[LeftBehind]:
        for copy in self._copy.parent.glob("*.json"):
            lock = _lock_of(copy)
            if copy == self._copy or not lock.tryLock(0):
                continue
            try:
                content, day = json.loads(copy.read_text(encoding="utf-8")), date.fromtimestamp(copy.stat().st_mtime)
                path = Path(content["path"]) if content["path"] else None
                found = LeftBehind(case_from_dict(content["case"]), dict(content["draft"]), path, day, copy, lock)
            except (OSError, ValueError, KeyError, TypeError):
                lock.unlock()
            else:
                yield found

    def _remove_if_saved(self, is_saved: bool) -> None:
        with suppress(OSError):
            if is_saved:
                self._copy.unlink()
