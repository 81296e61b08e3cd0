"""What the advisor has chosen for the columns under certain headings. Only a hash of the headings is kept."""

import hashlib
import json
from contextlib import suppress
from pathlib import Path

from engine.base import disk
from engine.base.errors import InputError

Chosen = dict[int, list[str]]  # by column: its role, and then its units


def key_of(headings: list[str]) -> str:
    return hashlib.sha256(json.dumps(headings).encode()).hexdigest()[:32]


def of(kind: str) -> dict[str, Chosen]:
    """What is damaged is forgotten."""
    known = {}
    for path in _folder(kind).glob("*.json"):
        with suppress(OSError, ValueError, TypeError, AttributeError):
            content = json.loads(path.read_text(encoding="utf-8"))
            known[path.stem] = {int(index): list(map(str, words)) for index, words in content.items() if words}
    return known


def keep(kind: str, key: str, chosen: Chosen | None) -> None:
    """`None` forgets."""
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
