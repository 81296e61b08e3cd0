"""Progress and cancellation. Long loops call `report_progress` or `checkpoint`; whoever started them listens."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from engine.base.text import Text

Listener = Callable[[Text, float], None]

_watchers: ContextVar[tuple[Listener | None, Callable[[], bool] | None]] = ContextVar("watchers", default=(None, None))


class Cancelled(Exception):
    """The caller no longer wants the result."""


@contextmanager
def monitored(progress: Listener | None = None, cancelled: Callable[[], bool] | None = None) -> Iterator[None]:
    """Within this block `progress(task, share_done)` hears of long work, and work stops once `cancelled()` is true."""
    token = _watchers.set((progress, cancelled))
    try:
        yield
    finally:
        _watchers.reset(token)


@contextmanager
def quietly() -> Iterator[None]:
    """Silence the progress of the steps within a task that reports its own."""
    with monitored(None, _watchers.get()[1]):
        yield


def checkpoint() -> None:
    """Raise `Cancelled` if the caller no longer wants the result."""
    cancelled = _watchers.get()[1]
    if cancelled is not None and cancelled():
        raise Cancelled


def report_progress(task: Text, share_done: float) -> None:
    """Tell the listener how far `task` is. This is also a `checkpoint`."""
    checkpoint()
    progress = _watchers.get()[0]
    if progress is not None:
        progress(task, share_done)
