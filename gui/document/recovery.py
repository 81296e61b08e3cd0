"""A copy of unsaved work, kept until it is saved or discarded. A claim tells a running instance from a crashed one."""

import json
import uuid
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import BinaryIO

from PySide6.QtCore import QObject, QTimer

from engine.base import disk
from engine.base.errors import InputError
from engine.case.case import Case
from engine.case.storage import case_from_dict, case_to_dict
from gui.document.document import Document, Draft

WRITE_AFTER_MS = 1000


class Copy:
    def __init__(self, path: Path) -> None:
        self.path, self._lock = path, path.with_suffix(".lock")
        self._claim: BinaryIO | None = None

    def claim(self) -> bool:
        with suppress(OSError):
            self.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            self._claim = self._claim or disk.claim(self._lock)
        return self._claim is not None

    def remove(self) -> None:
        with suppress(OSError):
            self.path.unlink()

    def release(self) -> None:
        if self._claim is not None:
            self._claim.close()
            self._claim = None
            with suppress(OSError):
                self._lock.unlink()


@dataclass(frozen=True)
class LeftBehind:
    case: Case
    draft: Draft
    path: Path | None
    version: str | None  # of that file, when the work began
    day: date
    copy: Copy


class Recovery(QObject):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document, self._copy = document, Copy(disk.folder("recovery") / f"{uuid.uuid4().hex}.json")
        self._timer = QTimer(self, singleShot=True, interval=WRITE_AFTER_MS)
        self._timer.timeout.connect(self.write)
        document.changed.connect(self._write_soon)
        document.history.cleanChanged.connect(self._remove_if_saved)

    def write(self) -> None:
        """Write the recovery copy of unsaved work. If that fails, the previous copy stays."""
        document = self._document
        if not document.is_modified or not self._copy.claim():
            return
        content = {"case": case_to_dict(document.case), "draft": document.draft, "path": str(document.path or "")}
        with suppress(InputError), disk.replacing(self._copy.path) as temporary:
            temporary.write_text(json.dumps(content | {"version": document.version}), encoding="utf-8")

    def restore(self, left: LeftBehind) -> None:
        """Open work that a crash left behind, and adopt its copy so that there is never a moment without one."""
        self._document.open(left.case, left.path, left.version, left.draft)
        self.close()
        self._copy = left.copy

    def close(self) -> None:
        self._timer.stop()
        self._copy.remove()
        self._copy.release()

    def left_behind(self) -> Iterator[LeftBehind]:
        disk.remove_temporaries(self._copy.path.parent)
        for copy in map(Copy, sorted(self._copy.path.parent.glob("*.json"))):
            if copy.path == self._copy.path or not copy.claim():
                continue
            try:
                content, day = json.loads(copy.path.read_bytes()), date.fromtimestamp(copy.path.stat().st_mtime)
                case, path = case_from_dict(content["case"]), Path(content["path"]) if content["path"] else None
                found = LeftBehind(case, _completed(content["draft"], case), path, content.get("version"), day, copy)
            except (OSError, ValueError, KeyError, TypeError):
                copy.release()
            else:
                yield found

    def _write_soon(self) -> None:
        """Schedule a recovery copy. The delay counts from the first edit, or steady work would never be copied."""
        if not self._timer.isActive():
            self._timer.start()

    def _remove_if_saved(self, is_saved: bool) -> None:
        if is_saved:
            self._copy.remove()


def _completed(draft: Draft, case: Case) -> Draft:
    """The draft with the keys that an earlier release lacked. One that is half typed stays as it is."""
    try:
        return case_to_dict(case_from_dict(draft))
    except InputError:
        return dict(draft)
