"""Where the program keeps its own files, and how any file is written without risk to the old one."""

import errno
import ntpath
import os
import shutil
import stat
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, Literal

import platformdirs

from engine.base.errors import InputError
from engine.base.text import _

TEMPORARY_PATTERN = "." + "[0-9a-f]" * 12 + ".draft"
# Windows allows 260 characters by default. They must also hold a temporary folder's name, and the files in it.
LONGEST_PLAIN_PATH = 200
# Seconds for which a new temporary file is left alone, even if unclaimed: on Windows it is closed before its renaming.
UNGUARDED = 2.0 if sys.platform == "win32" else 0.0


def folder(kind: Literal["cache", "settings", "log", "recovery"]) -> Path:
    """One of the program's folders. It may not exist yet."""
    if home := os.environ.get("PENSIOENWEGER_HOME"):
        return Path(home) / kind
    usual = platformdirs.PlatformDirs("Pensioenweger", appauthor=False)
    return {
        "cache": usual.user_cache_path,
        "settings": usual.user_config_path,
        "log": usual.user_log_path,
        "recovery": usual.user_data_path / "recovery",
    }[kind]


def reachable(path: Path) -> Path:
    """The same path, under a name that Windows accepts however long it is. It is not for people to read."""
    return Path(without_length_limit(str(path))) if sys.platform == "win32" else path


def without_length_limit(name: str) -> str:
    """A long Windows path with the prefix that lifts the length limit. A short path is returned as it is."""
    whole = ntpath.abspath(name)
    if len(whole) <= LONGEST_PLAIN_PATH or whole.startswith(("\\\\?\\", "\\\\.\\")):
        return name
    return rf"\\?\UNC\{whole[2:]}" if whole.startswith("\\\\") else rf"\\?\{whole}"


def claim(path: Path) -> BinaryIO:
    """Open and lock an empty file, until it is closed or this process dies. `OSError` if another process has it.

    The system itself keeps track, so no process number or computer name can mislead.
    """
    if sys.platform == "win32":
        path.unlink(missing_ok=True)  # refused while it is open
        return path.open("xb")
    import fcntl

    file = path.open("ab")
    try:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        file.close()
        raise
    except OSError:  # a network folder without locks
        pass
    return file


def remove_temporaries(place: Path) -> None:
    """Remove the temporary files and folders that a killed process left in `place`.

    They may hold a participant's details.
    """
    with suppress(OSError):
        for temporary in reachable(place).glob(TEMPORARY_PATTERN):
            with suppress(OSError):
                if UNGUARDED and abs(time.time() - temporary.stat().st_mtime) < UNGUARDED:
                    continue
                claim(temporary / "claim" if temporary.is_dir() else temporary).close()
                if temporary.is_dir():
                    shutil.rmtree(temporary)
                else:
                    temporary.unlink()


def _link_target(path: Path) -> Path:
    """The absolute path, or the target if it is a link, so that a file is written through a link and not over it.

    Some drives cannot resolve a path at all. The path is then used as it is.
    """
    path = reachable(path)
    with suppress(OSError, RuntimeError):
        return reachable(path.resolve() if path.is_symlink() else path.absolute())
    return path


def _check_writable(target: Path) -> None:
    """Raise `OSError` if the file exists and is read-only or locked.

    Renaming a temporary file over it would ignore a read-only mark, and would meet a lock only after all the work.
    """
    if target.is_file():
        if not target.stat().st_mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        _retry(lambda: target.open("r+b").close())


def _new_temporary(place: Path) -> Path:
    """A fresh name for a temporary file or folder in `place`. Abandoned ones there are removed first."""
    remove_temporaries(place)
    return reachable(place / f".{os.urandom(6).hex()}.draft")


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a temporary file to write, which replaces `path` in one step once it is whole and on disk."""
    target = _link_target(path)
    temporary = _new_temporary(target.parent)
    try:
        _check_writable(target)
        with _open_temporary(temporary) as (writable, file):
            with suppress(FileNotFoundError):
                shutil.copymode(target, writable)
            yield writable
            os.fsync(file.fileno())
        _retry(lambda: temporary.replace(target))
    except OSError as error:
        problem = _(
            "The file could not be written ({reason}); the old one is unchanged. "
            "Close it in other programs, or choose another name or folder.",
            reason=error.strerror or type(error).__name__,
        )
        raise InputError(problem, file=path) from error
    finally:
        with suppress(OSError):
            temporary.unlink()


@contextmanager
def _open_temporary(temporary: Path) -> Iterator[tuple[Path, BinaryIO]]:
    """Open a temporary file, and yield the path to write to and the open file.

    On Linux the file has no name until it is whole, so that not even a kill leaves one behind.
    """
    descriptor = None
    if sys.platform == "linux" and Path("/proc/self/fd").is_dir():
        with suppress(OSError):
            descriptor = os.open(temporary.parent, os.O_TMPFILE | os.O_WRONLY, 0o666)
    if descriptor is None:
        with claim(temporary) as file:
            yield temporary, file
        return
    with os.fdopen(descriptor, "wb") as file:
        nameless = Path(f"/proc/self/fd/{descriptor}")
        yield nameless, file
        try:
            os.link(nameless, temporary, src_dir_fd=descriptor)  # with that argument, the link is followed
        except OSError:
            shutil.copy(nameless, temporary)


def _retry(act: Callable[[], object]) -> None:
    """Call `act`, and try again up to three times if permission is refused.

    Windows refuses for a moment while a virus scanner, OneDrive or another instance has a file open.
    """
    for pause in (0.02, 0.1, 0.3):
        with suppress(PermissionError):
            act()
            return
        time.sleep(pause)
    act()


@contextmanager
def workplace(beside: Path) -> Iterator[Path]:
    """Yield a folder for a library's temporary files, next to the file `beside`, and remove it afterwards.

    If the process is killed, `remove_temporaries` clears it up later.
    """
    place = _new_temporary(_link_target(beside).parent)
    place.mkdir(mode=0o700)
    try:
        with claim(place / "claim"):
            yield place
    finally:
        shutil.rmtree(place, ignore_errors=True)
