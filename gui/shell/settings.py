"""What the program remembers between runs: preferences, and lists of files."""

import json
from pathlib import Path

from PySide6.QtCore import QSettings

from engine.base import disk

LONGEST_LIST = 12


def _store() -> QSettings:
    return QSettings(str(disk.folder("settings") / "settings.ini"), QSettings.Format.IniFormat)


def text(key: str) -> str:
    value = _store().value(key, "")
    return value if isinstance(value, str) else ""


def keep(key: str, value: str) -> None:
    _store().setValue(key, value)


def files(key: str) -> list[Path]:
    """The files that are remembered under this key, the latest first."""
    try:
        return [Path(name) for name in json.loads(text(key))]
    except (ValueError, TypeError):
        return []


def add_file(key: str, path: Path) -> None:
    paths = dict.fromkeys([path.absolute(), *files(key)])
    keep(key, json.dumps([str(item) for item in paths][:LONGEST_LIST]))
