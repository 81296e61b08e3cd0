"""How the program sets its process up, before anything heavy is imported. `import engine` leaves all this alone."""

import ctypes
import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from cli.streams import mend_streams

# glibc's `mallopt`: keep this much freed memory, take arrays up to this size from it, and have one heap for all threads
HEAP = {-1: 256 * 1024**2, -3: 32 * 1024**2, -8: 1}


def prepare() -> None:
    mend_streams()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the engine has threads of its own
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # looking for them takes 30 ms
    if sys.platform == "linux":
        _reuse_freed_memory()


def _reuse_freed_memory() -> None:
    """Tell glibc to keep freed memory for reuse.

    Filling an array takes five times as long in pages that are fresh from the system.
    """
    with suppress(AttributeError):  # another C library
        for parameter, value in HEAP.items():
            ctypes.CDLL(None).mallopt(parameter, value)


@contextmanager
def without_collecting() -> Iterator[None]:
    """Pause garbage collection during imports, which make many objects and no garbage."""
    was_on = gc.isenabled()
    gc.disable()
    yield
    gc.freeze()
    if was_on:
        gc.enable()
