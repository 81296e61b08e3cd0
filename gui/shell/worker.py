"""The one thread that calls the engine. Tasks wait their turn; of the calculations only the newest counts."""

import os
import sys
import time
from collections import deque
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from functools import partial
from threading import Condition
from typing import Any

from PySide6.QtCore import QObject, Qt, QThread, Signal

from engine.base.memo import Memo
from engine.base.progress import Cancelled, monitored
from engine.base.text import Text
from engine.base.threads import serial_algebra
from engine.economy.cache import writing_afterwards
from engine.economy.sample import Sampler

Delivery = Callable[[], object]  # runs in the window's thread
RunTask = Callable[[Callable[[], Any], Callable[[Any], Any]], None]  # work for the worker, and what gets its result
GRACE = 0.08  # seconds; a run this young may finish, or a steady drag would never show a frame
PROGRESS_EVERY = 0.1


@dataclass(eq=False)
class Job:
    """Work for the worker, where `steps` runs and yields what the window should do with each result.

    Its first step makes the scenarios of its `economy`, if it has one. A successor with the same one waits for that.
    """

    steps: Callable[[], Iterator[Delivery]]
    failed: Callable[[BaseException], object]
    economy: Hashable = None
    writes: bool = False  # a file, which is lost if the job is stopped
    gives_way: bool = False  # to a successor, at once
    is_on_a_sample: bool = False  # it then says nothing of what the figures on all scenarios still need
    stopped: bool = False
    started: float = 0.0
    steps_done: int = 0


class Worker(QThread):
    progressed = Signal(object, float)
    rested = Signal()
    _delivered = Signal(object, object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._memo, self._wake, self._closing = Memo(), Condition(), False
        self.sampler = Sampler()  # for its jobs alone
        self._tasks: deque[Job] = deque()
        self._next: Job | None = None
        self._unfinished: list[Job] = []  # as the window's thread knows them
        self._calculations: set[Job] = set()
        self._last_progress = 0.0
        self._delivered.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def is_busy(self) -> bool:
        return bool(self._unfinished)

    @property
    def is_writing(self) -> bool:
        return any(job.writes and not job.stopped for job in self._unfinished)

    def calculate(self, job: Job) -> None:
        with self._wake:
            if self._next is not None:
                self._forget(self._next)
            self._next = job
            self._calculations.add(job)
            self._enter(job)

    def do(self, job: Job) -> None:
        with self._wake:
            self._tasks.append(job)
            self._enter(job)

    def drop_calculations(self) -> None:
        """Stop all calculations, and deliver none of their results or errors."""
        for job in self._calculations:
            job.stopped = True

    def cancel(self) -> None:
        """Handle the user's Cancel: stop the tasks if there are any, and otherwise the calculation."""
        for job in [job for job in self._unfinished if job not in self._calculations] or list(self._unfinished):
            if not job.stopped:
                job.stopped = True
                job.failed(Cancelled())

    def shut_down(self) -> None:
        """Stop all jobs and wait for the thread, since exiting while it runs would abort the process."""
        with self._wake:
            self._closing = True
            for job in self._unfinished:
                job.stopped = True
            self._wake.notify()
        self.wait()

    def run(self) -> None:
        if sys.platform == "linux":
            os.nice(5)  # there it is this thread's, and its helpers' too: the window comes first
        with self._memo.active(), serial_algebra():
            while True:
                with self._wake:
                    self._wake.wait_for(lambda: self._closing or self._tasks or self._next)
                    if self._closing:
                        return
                    is_task = bool(self._tasks)
                    job, self._next = (self._tasks.popleft(), self._next) if is_task else (self._next, None)
                assert job is not None
                self._work_on(job, is_task)

    def _work_on(self, job: Job, is_task: bool) -> None:
        def must_stop() -> bool:
            successor = None if is_task else self._next
            if job.stopped or successor is None:
                return job.stopped
            if job.gives_way:
                return True
            is_needed = job.steps_done == 0 and job.economy == successor.economy
            return not is_needed and time.monotonic() > job.started + GRACE

        job.started = self._last_progress = time.monotonic()
        try:
            with monitored(self._report, must_stop), writing_afterwards():
                for delivery in () if job.stopped else job.steps():
                    job.steps_done += 1
                    if must_stop():
                        raise Cancelled
                    self._delivered.emit(job, delivery)
        except Cancelled:
            pass
        except Exception as error:
            if not must_stop():
                self._delivered.emit(job, partial(job.failed, error))
        if not is_task:
            used = self.sampler if job.is_on_a_sample else self._memo
            used.forget_unused(keep_rounds=0 if self._next is None and not job.stopped else 3)
        self._delivered.emit(job, None)

    def _report(self, task: Text, share_done: float) -> None:
        if time.monotonic() > self._last_progress + PROGRESS_EVERY:
            self._last_progress = time.monotonic()
            self.progressed.emit(task, share_done)

    def _enter(self, job: Job) -> None:
        self._unfinished.append(job)
        self._wake.notify()
        if not self.isRunning() and not self._closing:
            self.start()

    def _forget(self, job: Job) -> None:
        self._unfinished.remove(job)
        self._calculations.discard(job)

    def _deliver(self, job: Job, delivery: Delivery | None) -> None:
        if delivery is None:
            self._forget(job)
            if not self.is_busy:
                self.rested.emit()
        elif not job.stopped:
            delivery()
