"""Reading and saving case files. In memory paths are absolute; in a file they are relative to it."""

import json
import os
from collections.abc import Callable, Mapping
from copy import deepcopy
from pathlib import Path
from typing import Any

from engine.base import disk
from engine.base.errors import FieldMessage, InputError
from engine.base.text import _
from engine.base.validation import validated
from engine.case.case import Case
from engine.case.formats import FORMAT
from engine.case.linked import LinkedFile
from engine.case.references import with_names_as_ids
from engine.files.tables.text_file import parse_json, read_text

_PATHS = (
    ("assumptions", "scenarios", "file"),
    ("assumptions", "mortality", "file"),
    ("assumptions", "mortality", "second_file"),
    ("report", "logo"),
    ("staff", "file"),
)


def load_case(path: str | Path) -> Case:
    """Read a case file. The files that it refers to are opened only by a calculation, so it opens without them."""
    path = Path(path)
    return _from_data(parse_json(read_text(path), path), path.parent, path)


def case_from_dict(data: Mapping[str, Any], folder: str | Path = ".") -> Case:
    """A case from what a case file would hold. Paths are relative to `folder`."""
    return _from_data(deepcopy(dict(data)), Path(folder), None)


def case_to_dict(case: Case) -> dict[str, Any]:
    """Every value of the case, as plain JSON data with absolute paths."""
    return with_names_as_ids(case).model_dump(mode="json")


def save_case(case: Case, path: str | Path) -> None:
    """Write every value, with a hash of each linked file. If that fails, the old file stays whole."""
    path = Path(path)
    linked = {name: item.pinned() for name, item in case.assumptions if isinstance(item, LinkedFile)}
    data = case_to_dict(case.with_part("assumptions", **linked))
    _change_paths(data, lambda target: _relative(target, path.parent))
    with disk.replacing(path) as temporary:
        temporary.write_text(json.dumps(data, indent=2, ensure_ascii=False) + "\n", encoding="utf-8")


def _from_data(data: Any, folder: Path, file: Path | None) -> Case:
    version = data.get("format") if isinstance(data, dict) else None
    if not isinstance(version, int | float) or isinstance(version, bool) or not version >= 1:
        raise InputError(FieldMessage(_('This is not a case file, or it lacks "format": 3.'), ("format",)), file=file)
    if version > FORMAT:
        text = _("This case has format {version}, from a newer Pensioenweger. Update the program.", version=version)
        raise InputError(FieldMessage(text, ("format",)), file=file)
    _change_paths(data, lambda target: os.path.normpath(folder.absolute() / target.replace("\\", "/")))
    return with_names_as_ids(validated(Case, data, file), accept_names=True)


def _change_paths(data: dict[str, Any], change: Callable[[str], str]) -> None:
    """Apply `change` to each file path in case data, in place."""
    for *parents, key in _PATHS:
        node: Any = data
        for parent in parents:
            node = node.get(parent) if isinstance(node, dict) else None
        if isinstance(node, dict) and isinstance(node.get(key), str | Path):
            node[key] = change(str(node[key]))


def _relative(target: str, folder: Path) -> str:
    try:
        return Path(os.path.relpath(target, folder)).as_posix()
    except ValueError:  # on another drive
        return Path(target).as_posix()
