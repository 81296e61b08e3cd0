"""Scenario sets on disk, so that each is generated or read once. Nothing about a participant gets here.

The cache is only ever a shortcut. A damaged entry fails its checksum and is made again; where nothing can be written
the work goes on from memory; and entries appear in one step, so that two instances can share the folder.
"""

import hashlib
import io
import os
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

import numpy as np

from engine.base import disk
from engine.base.arrays import Array, blank
from engine.base.errors import InputError
from engine.base.progress import Cancelled
from engine.base.threads import each_block

SIZE_LIMIT = 2 * 1024**3
LAYOUT = 2  # raise this when a generator or a reader starts to give other arrays for the same key

_unwritten: ContextVar[dict[Path, dict[str, Array]] | None] = ContextVar("unwritten", default=None)


def cached_arrays(key: str, make: Callable[[], dict[str, Array]]) -> dict[str, Array]:
    """The arrays stored under `key`. If there are none, `make` makes them and they are stored."""
    path = _path_for(key)
    with writing_afterwards() as unwritten:
        arrays = unwritten.get(path) or _read(path)
        if arrays is None:
            arrays = unwritten[path] = make()
        return arrays


@contextmanager
def writing_afterwards() -> Iterator[dict[Path, dict[str, Array]]]:
    """A context whose new entries are written when it ends, so that a result need not wait for the disk."""
    if (unwritten := _unwritten.get()) is not None:
        yield unwritten
        return
    token = _unwritten.set(unwritten := {})
    try:
        yield unwritten
    finally:
        _unwritten.reset(token)
        for path, arrays in unwritten.items():
            with suppress(OSError, InputError):
                _write(path, arrays)


def is_cached(key: str) -> bool:
    """Whether there is an entry under `key`. It may yet prove to be damaged."""
    return os.path.isfile(_path_for(key))  # noqa: PTH113 (it raises no error for a folder that cannot be read)


def _path_for(key: str) -> Path:
    return disk.folder("cache") / f"{hashlib.sha256(f'{LAYOUT} {key}'.encode()).hexdigest()[:32]}.npz"


def _read(path: Path) -> dict[str, Array] | None:
    """An entry's arrays, or `None` if it is missing or damaged. Reading marks the entry as recently used."""

    def read(some: slice) -> None:
        for name in list(arrays)[some]:
            arrays[name] = _whole_array(path, name)

    try:
        arrays = dict.fromkeys(_whole_array(path, "names").tolist(), blank(0))
        each_block(len(arrays), read, size=1)
    except Cancelled:
        raise
    except Exception:  # a damaged header can make numpy's parser raise anything
        return None
    with suppress(OSError):
        path.touch()
    return arrays


def _whole_array(path: Path, name: str) -> Array:
    """One array of an entry, read-only. It is read in one piece, which also compares its checksum."""
    with zipfile.ZipFile(path) as archive:
        content = archive.read(f"{name}.npy")
    header = io.BytesIO(content)
    np.lib.format.read_magic(header)
    shape, is_fortran, dtype = np.lib.format.read_array_header_1_0(header)
    return np.frombuffer(content, dtype, offset=header.tell()).reshape(shape, order="F" if is_fortran else "C")


def _write(path: Path, arrays: dict[str, Array]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    _make_room(path.parent, sum(array.nbytes for array in arrays.values()))
    with disk.replacing(path) as temporary, temporary.open("wb") as file:
        np.savez(file, allow_pickle=False, names=np.array(list(arrays)), **arrays)


def _make_room(folder: Path, needed: int) -> None:
    """Drop the sets that were used longest ago, until `needed` more bytes fit within `SIZE_LIMIT`."""
    for entry in sorted(folder.glob("*.npz"), key=lambda entry: entry.stat().st_mtime, reverse=True):
        with suppress(OSError):
            needed += entry.stat().st_size
            if needed > SIZE_LIMIT:
                entry.unlink()
