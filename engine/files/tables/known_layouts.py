"""What the advisor has chosen for the columns under certain headings. Only a hash of the headings is stored."""

import hashlib
import json
from contextlib import suppress
from pathlib import Path

from engine.base import disk
from engine.base.errors import InputError

Chosen = dict[int, list[str]]  # by column: its role, and then its units


def key_of(headings: list[str]) -> str:
    """The hash under which the choices for these headings are stored."""
    return hashlib.sha256(json.dumps(headings).encode()).hexdigest()[:32]


def load(kind: str) -> dict[str, Chosen]:
    """The stored choices for this kind of table, by the key of their headings. A damaged file is skipped."""
    known = {}
    for path in _folder(kind).glob("*.json"):
        with suppress(OSError, ValueError, TypeError, AttributeError):
            content = json.loads(path.read_text(encoding="utf-8"))
            known[path.stem] = {int(index): list(map(str, words)) for index, words in content.items() if words}
    return known


def save(kind: str, key: str, chosen: Chosen | None) -> None:
    """Store the choices for the headings with this key, or forget them if `chosen` is `None`."""
    path = _folder(kind) / f"{key}.json"
    with suppress(OSError, InputError):
        if chosen is None:
            path.unlink(missing_ok=True)
            return
        path.parent.mkdir(parents=True, exist_ok=True)
        with disk.replacing(path) as temporary:
            temporary.write_text(json.dumps(chosen), encoding="utf-8")


def _folder(kind: str) -> Path:
    return disk.folder("settings") / "layouts" / kind
