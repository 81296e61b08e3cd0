"""Scenario sets on disk, so that each is generated or read once. Nothing about a participant gets here.

The cache is only ever a shortcut. A damaged entry fails its checksum and is made again; where nothing can be written
the work goes on from memory; and entries appear in one step, so that two instances can share the folder.
"""

import hashlib
import zipfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import numpy as np

from engine.base import disk
from engine.base.arrays import Array
from engine.base.errors import InputError

SIZE_LIMIT = 2 * 1024**3
LAYOUT = 2  # raise this when a generator or a reader starts to give other arrays for the same key


def cached_arrays(key: str, make: Callable[[], dict[str, Array]]) -> dict[str, Array]:
    """The arrays stored under `key`. If there are none, `make` makes them and they are stored."""
    path = disk.folder("cache") / f"{hashlib.sha256(f'{LAYOUT} {key}'.encode()).hexdigest()[:32]}.npz"
    arrays = _read(path)
    if arrays is None:
        arrays = make()
        with suppress(OSError, InputError):
            _write(path, arrays)
    return arrays


def _read(path: Path) -> dict[str, Array] | None:
    """An entry's arrays, or `None` if it is missing or damaged. Reading marks the entry as recently used."""
    try:
        with zipfile.ZipFile(path) as archive:
            arrays = {str(name): _whole_array(archive, name) for name in _whole_array(archive, "names")}
    except Exception:  # a damaged header can make numpy's parser raise anything
        return None
    with suppress(OSError):
        path.touch()
    return arrays


def _whole_array(archive: zipfile.ZipFile, name: str) -> Array:
    """Read one array to its last byte: only then is the checksum, which covers the header too, compared."""
    with archive.open(f"{name}.npy") as member:
        array: Array = np.lib.format.read_array(member)
        if member.read(1):
            raise zipfile.BadZipFile(name)
    return array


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
