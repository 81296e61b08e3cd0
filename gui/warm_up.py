"""Lets the worker begin before the window has its widgets."""

from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path

from PySide6.QtCore import QObject

from engine.analysis.comparison import compare
from engine.case.economies import is_slow_to_come
from engine.case.examples import example_case
from engine.case.storage import load_case
from gui.shell.worker import Delivery, Job, Worker

example_case()  # builds the validators here, and not in the window's thread


def warmed_up_worker(parent: QObject, path: Path | None) -> Worker:
    """A worker that is already working out the case that will open: on a sample, if it has no scenarios yet.

    If that fails, the window's own calculation will say why.
    """

    def steps() -> Iterator[Delivery]:
        case = load_case(path) if path else example_case()
        economy = case.assumptions.scenarios
        with worker.sampler.active(economy) if is_slow_to_come(economy) else nullcontext():
            compare(case)
        yield lambda: None

    worker = Worker(parent)
    worker.do(Job(steps, failed=lambda error: None))
    return worker
