"""Work on blocks of scenarios, on every core. Blocks have a fixed size, so no figure depends on the number of threads.

A second thread helps where each numpy call has several rows to do. Between calls on single rows, two threads mostly
wait for Python's lock, and can take longer than one.
"""

import os
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager, nullcontext
from contextvars import ContextVar, copy_context
from functools import cache

from threadpoolctl import ThreadpoolController

from engine.base.arrays import Array, blank
from engine.base.progress import checkpoint, report_progress
from engine.base.text import Text

BLOCK = 10_000  # scenarios; a block's arrays fit the last-level cache
VALUES_AT_ONCE = 200_000
_pool = cache(ThreadPoolExecutor)
_is_serial = ContextVar("serial algebra", default=False)


def thread_count() -> int:
    """How many threads to use: `PENSIOENWEGER_THREADS`, or else one for each core, up to 16."""
    wanted = os.environ.get("PENSIOENWEGER_THREADS", "")
    return max(1, int(wanted)) if wanted.isdecimal() else min(os.cpu_count() or 1, 16)


def each_block(count: int, work: Callable[[slice], object], task: Text | None = None, size: int = BLOCK) -> None:
    """Call `work` with each block of `count` scenarios. It writes its own columns of the caller's arrays.

    The calling thread takes blocks too, so a single block needs no other.
    """
    waiting = deque(slice(start, min(start + size, count)) for start in range(0, count, size))

    def take_blocks(task: Text | None) -> None:
        try:
            while part := _next_of(waiting):
                if task is None:
                    checkpoint()
                else:
                    report_progress(task, part.start / count)
                work(part)
        finally:
            waiting.clear()  # after an error, no thread starts another

    threads = thread_count() if len(waiting) > 1 else 1
    helpers = min(threads, len(waiting)) - 1
    with serial_algebra():
        asked = [_pool(threads - 1).submit(copy_context().run, take_blocks, None) for _helper in range(helpers)]
        try:
            take_blocks(task)
        finally:
            started = [helper for helper in asked if not helper.cancel()]
            wait(started)
        for helper in started:
            helper.result()


def by_rows(rows: int, count: int, fill: Callable[[slice, Array], object]) -> Array:
    """An array with `count` scenarios a row, of which `fill(rows, out)` makes a few rows at a time."""
    result = blank(rows, count)
    each_block(rows, lambda some: fill(some, result[some]), size=rows_at_once(count))
    return result


def rows_at_once(count: int) -> int:
    """How many rows of `count` scenarios are worth handing to a thread."""
    return max(1, VALUES_AT_ONCE // count)


def _next_of(waiting: deque[slice]) -> slice | None:
    try:
        return waiting.popleft()
    except IndexError:
        return None


@contextmanager
def serial_algebra() -> Iterator[None]:
    """A context in which the matrix library uses one thread. Its own would compete with ours, and round otherwise."""
    with nullcontext() if _is_serial.get() else _thread_pools().limit(limits=1, user_api="blas"):
        token = _is_serial.set(True)
        try:
            yield
        finally:
            _is_serial.reset(token)


@cache
def _thread_pools() -> ThreadpoolController:
    return ThreadpoolController()


if hasattr(os, "register_at_fork"):  # a forked process has the pool but not its threads
    os.register_at_fork(after_in_child=_pool.cache_clear)
