"""Where the program keeps its own files, and how any file is written without risk to the old one."""

import os
import shutil
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Literal

import platformdirs

from engine.errors import InputError
from engine.text import _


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


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a draft to write. It takes the place of `path` in one step, and only once it is whole and on disk."""
    target = Path(os.path.realpath(path))  # write through a link, not over it
    draft = target.with_name(f".{uuid.uuid4().hex[:12]}.draft")
    try:
        draft.touch()
        with suppress(FileNotFoundError):
            shutil.copymode(target, draft)
        yield draft
        with draft.open("rb+") as written:
            os.fsync(written.fileno())
        _replace(draft, target)
    except OSError as error:
        problem = _(
            "The file could not be written ({reason}); the old one is unchanged. "
            "Close it in other programs, or choose another folder.",
            reason=error.strerror or type(error).__name__,
        )
        raise InputError(problem, file=path) from error
    finally:
        with suppress(OSError):
            draft.unlink()


def _replace(draft: Path, target: Path) -> None:
    """Windows refuses for a moment while a virus scanner or another instance has the target open."""
    for pause in (0.02, 0.1, 0.3):
        with suppress(PermissionError):
            draft.replace(target)
            return
        time.sleep(pause)
    draft.replace(target)
