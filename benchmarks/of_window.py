"""The real window: from an edit until the new figures have been painted. It needs a screen, or Xvfb.

The engine is imported only where a measurement needs it, so that a start is measured as it really goes.
"""

import shutil
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any

import psutil
from PySide6.QtCore import QCoreApplication, QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QSlider

from benchmarks.common import EIGHT, THREE, Figures, case_file, peak_megabytes, scratch_folder, seconds
from gui.app import start


class Watched:
    """The program, with a heartbeat that notices how long the window goes without a turn."""

    def __init__(self, case: Path | None) -> None:
        self.window, self.longest = start(case, "en"), 0.0
        self.shown_after, self._last_beat = _age_of_process(), time.perf_counter()
        self._heart = QTimer(interval=5, timerType=Qt.TimerType.PreciseTimer)
        self._heart.timeout.connect(self._beat)
        self._heart.start()
        self.controller: Any = None
        self.until(self._has_result)

    def _beat(self) -> None:
        self.longest, self._last_beat = max(self.longest, time.perf_counter() - self._last_beat), time.perf_counter()

    def _has_result(self) -> bool:
        self.controller = self.controller or next(
            (child for child in self.window.children() if hasattr(child, "calculation")), None
        )
        pane = self.controller and self.controller.calculation.is_current and self.controller.results.page.pane
        return bool(pane) and pane.is_filled and pane.isVisible()

    def until(self, is_done: Callable[[], bool]) -> None:
        loop = QEventLoop()

        def check() -> None:
            if is_done():
                loop.quit()

        news = [self.controller.calculation.finished, self.controller.calculation.previewed] if self.controller else []
        signals = [self._heart.timeout, *news]
        for signal in signals:
            signal.connect(check)
        loop.exec()
        for signal in signals:
            signal.disconnect(check)
        QCoreApplication.processEvents()  # paints what is still due

    def repaint_after(self, edit: Callable[..., object], *arguments: object) -> float:
        start = time.perf_counter()
        edit(*arguments)
        self.until(self._has_result)
        return time.perf_counter() - start

    def freeze(self) -> str:
        """The longest since the last time that it was asked for."""
        longest, self.longest = self.longest, 0.0
        return f"{1000 * longest:.0f} ms"

    def close(self) -> None:
        self.window.shut_down()


def _age_of_process() -> float:
    process = psutil.Process()
    if hasattr(time, "CLOCK_BOOTTIME"):  # Linux gives the time of booting only to the second
        return time.clock_gettime(time.CLOCK_BOOTTIME) - (process.create_time() - psutil.boot_time())
    return time.time() - process.create_time()


def _starting(name: str) -> Figures:
    program = Watched(None)
    figures = {name: f"{_age_of_process():.2f} s; the window after {program.shown_after:.2f} s"}
    program.close()
    return figures | {f"Longest freeze, {name[0].lower()}{name[1:]}": program.freeze()}


def cold_start() -> Figures:
    shutil.rmtree(scratch_folder() / "cache", ignore_errors=True)
    return _starting("Start to first result, without a cache")


def warm_start() -> Figures:
    return _starting("Start to first result, with a cache")


def in_words(laps: list[float]) -> str:
    return f"{1000 * median(laps):.0f} ms; 95% within {1000 * sorted(laps)[len(laps) * 95 // 100]:.0f} ms"


def editing() -> Figures:
    program = Watched(case_file(THREE))
    document = program.controller.document
    program.repaint_after(program.controller.editors.setCurrentIndex, 2)
    program.until(lambda: any(slider.isVisible() for slider in program.window.findChildren(QSlider)))
    program.freeze()
    slider, path = program.window.findChildren(QSlider)[0], ("contracts", 1, "return_share")
    sliding = [program.repaint_after(slider.setValue, percent) for percent in range(30, 110)]
    dragging = [program.repaint_after(document.set, path, [[35, share / 100], [68, 0.35]]) for share in range(20, 100)]
    days = [f"{year}-06-15" for year in (2000, 2001, 2002, 2001) * 3]
    births = [program.repaint_after(document.set, ("participant", "birth_date"), day) for day in days]
    program.close()
    return {
        "Protection slider, to repaint": in_words(sliding),
        "Glide-path drag, to repaint": in_words(dragging),
        "Changing the birth date, three contracts, to repaint": f"{median(births):.2f} s",
        "Longest freeze, while editing": program.freeze(),
    }


def solidary_drag() -> Figures:
    from engine.contracts.solidarity import PUBLISHED

    def frame(share: int) -> float:
        start, count = time.perf_counter(), len(shown)
        program.controller.document.set(("contracts", 1, "return_share"), [[35, share / 100], [68, 0.35]])
        program.until(lambda: len(shown) > count)
        return time.perf_counter() - start

    program, shown = Watched(case_file([THREE[0], {"type": "solidarity"} | PUBLISHED, THREE[2]])), list[None]()
    program.controller.calculation.previewed.connect(lambda: shown.append(None))
    program.repaint_after(program.controller.editors.setCurrentIndex, 2)
    frames, rests = [], []
    for first in range(20, 100, 16):
        frames += [frame(share) for share in range(first, first + 16)]
        rests.append(program.repaint_after(lambda: None))
    program.close()
    return {"Dragging a solidary scheme's glide path": f"{in_words(frames)}; in full {median(rests):.2f} s later"}


def switching() -> Figures:
    from gui.shell.widgets import Lazy

    program = Watched(None)
    program.freeze()
    for language in ("nl", "en", "nl"):
        program.repaint_after(program.controller.choose_language, language)
        program.until(lambda: all(part.is_ready for part in program.window.findChildren(Lazy) if part.isVisible()))
    program.close()
    return {"Longest freeze, switching language": program.freeze()}


def reporting() -> Figures:
    from gui.report.pdf import write_pdf
    from gui.report.preview import ReportPreview
    from gui.shell.language import wording

    program = Watched(None)
    program.freeze()
    program.controller.exports.report()
    program.until(lambda: any(dialog.is_drawn for dialog in program.window.findChildren(ReportPreview)))
    figures, path = {"Longest freeze, the report's preview": program.freeze()}, scratch_folder() / "report.pdf"
    report = program.window.findChildren(ReportPreview)[0].report
    taken = seconds(lambda: program.controller.exports.draw(path, partial(write_pdf, path, report, wording())))
    program.until(path.exists)
    program.close()
    return figures | {"Longest freeze, drawing the PDF": f"{program.freeze()}; {taken:.1f} s in all"}


def browsing() -> Figures:
    program = Watched(None)
    program.freeze()
    editors, tabs = program.controller.editors, program.controller.results.tabs
    for index in range(editors.count()):
        program.repaint_after(editors.setCurrentIndex, index)
    for key in tabs.keys[1:]:
        program.repaint_after(tabs.go_to, key)
    program.close()
    return {"Longest freeze, opening every tab": program.freeze()}


def importing() -> Figures:
    shutil.rmtree(scratch_folder() / "cache", ignore_errors=True)
    program = Watched(None)
    program.freeze()
    program.controller.imports.any_file(scratch_folder() / "set.xlsx")
    program.until(lambda: not program.controller.worker.is_busy)
    program.close()
    return {"Longest freeze, importing the workbook": program.freeze()}


def many_edits() -> Figures:
    def edit(step: int) -> float:
        if step % 25 == 0:
            change: tuple[Any, Any] = (("participant", "birth_date"), f"{2001 - step // 25 % 2}-06-15")
        elif step % 5 == 0:
            change = (("participant", "salary"), 45_000 + step)
        else:
            change = (("contracts", 0, "protection_level"), 0.4 + step / 1000)
        program.repaint_after(program.controller.document.set, *change)
        return psutil.Process().memory_info().rss / 1e6

    program = Watched(case_file(EIGHT))
    sizes = [edit(step) for step in range(500)]
    program.close()
    growth = f"{median(sizes[50:150]):.0f} MB around edit 100, {median(sizes[400:]):.0f} MB around edit 450"
    return {"Peak memory, all eight contracts, window, 500 edits": f"{peak_megabytes():.0f} MB; {growth}"}
