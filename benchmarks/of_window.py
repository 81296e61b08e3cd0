"""The real window: from an edit until the new figures have been painted. It needs a screen, or Xvfb.

The engine is imported only where a measurement needs it, so that a start is measured as it really goes.
"""

import shutil
import time
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any

import psutil
from PySide6.QtCore import QCoreApplication, QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QSlider

from benchmarks.common import EIGHT, THREE, Figures, case_file, peak_megabytes, scratch_folder, seconds
from gui.app import start
from gui.shell.loading import load_the_rest

PAUSE = 0.35  # seconds; longer than that which ends a drag


class Watched:
    """The program, with a heartbeat that notices how long the window goes without a turn."""

    def __init__(self, case: Path | None) -> None:
        self.window, self.longest = start(case, "en"), 0.0
        self.shown_after, self._last_beat = _age_of_process(), time.perf_counter()
        self._heart = QTimer(interval=5, timerType=Qt.TimerType.PreciseTimer)
        self._heart.timeout.connect(self._beat)
        self._heart.start()
        self.controller: Any = None
        self._frames = 0
        self.until(lambda: self._has_controller() and self.controller.calculation.scenario_count and self._is_shown())
        self.picture_after = _age_of_process()
        for signal in self._news:
            signal.connect(self._count_frame)
        self.until(self._has_result)

    def _beat(self) -> None:
        self.longest, self._last_beat = max(self.longest, time.perf_counter() - self._last_beat), time.perf_counter()

    @property
    def _news(self) -> list[Any]:
        return [self.controller.calculation.finished, self.controller.calculation.previewed] if self.controller else []

    def _count_frame(self) -> None:
        self._frames += 1

    def _has_controller(self) -> bool:
        self.controller = self.controller or next(
            (child for child in self.window.children() if hasattr(child, "calculation")), None
        )
        return self.controller is not None

    def _is_shown(self) -> bool:
        page = self.controller.results.page
        return bool(page.pane.is_filled and page.isVisible())

    def _has_result(self) -> bool:
        return bool(self.controller.calculation.is_current) and self._is_shown()

    def until(self, is_done: Callable[[], bool]) -> None:
        loop = QEventLoop()

        def check() -> None:
            if is_done():
                loop.quit()

        signals = [self._heart.timeout, *self._news]
        for signal in signals:
            signal.connect(check)
        if not is_done():
            loop.exec()
        for signal in signals:
            signal.disconnect(check)
        QCoreApplication.processEvents()  # paints what is still due

    def repaint_after(self, edit: Callable[..., object], *arguments: object) -> float:
        start = time.perf_counter()
        edit(*arguments)
        self.until(self._has_result)
        return time.perf_counter() - start

    def frame_after(self, edit: Callable[..., object], *arguments: object) -> float:
        """As `repaint_after`, for one step of a drag: its figures may be provisional."""
        start, before = time.perf_counter(), self._frames
        edit(*arguments)
        self.until(lambda: self._frames > before)
        return time.perf_counter() - start

    def drag(self, edit: Callable[[Any], object], values: Iterable[object]) -> str:
        """The frames of a drag, how many of them were provisional, and how much later the final figures came."""
        self.rest()
        laps, provisional = [], 0
        for value in values:
            laps.append(self.frame_after(edit, value))
            provisional += not self.controller.calculation.is_current
        if not provisional:
            return in_words(laps)
        final = self.repaint_after(lambda: None)
        return f"{in_words(laps)}; {provisional} of {len(laps)} provisional, final {final:.2f} s later"

    def rest(self) -> None:
        """Wait until all work is done, and the next edit is no part of the same drag."""
        controller, end = self.controller, time.perf_counter() + PAUSE
        self.until(lambda: not (controller.worker.is_busy or controller.calculation.is_debouncing))
        self.until(lambda: load_the_rest() and time.perf_counter() > end)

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
    result = f"{_age_of_process():.2f} s; a picture after {program.picture_after:.2f} s"
    program.rest()
    program.close()
    return {
        name: f"{result}; the window after {program.shown_after:.2f} s",
        f"Longest freeze, {name[0].lower()}{name[1:]}": program.freeze(),
    }


def cold_start() -> Figures:
    shutil.rmtree(scratch_folder() / "cache", ignore_errors=True)
    return _starting("Start to first result, without a cache")


def warm_start() -> Figures:
    return _starting("Start to first result, with a cache")


def in_words(laps: list[float]) -> str:
    return f"{1000 * median(laps):.0f} ms; 95% within {1000 * sorted(laps)[len(laps) * 95 // 100]:.0f} ms"


def _with_the_slider_open(contracts: list[dict[str, Any]], count: int = 20_000) -> Watched:
    program = Watched(case_file(contracts, count))
    program.rest()
    program.repaint_after(program.controller.editors.setCurrentIndex, 2)
    program.rest()
    program.freeze()
    return program


def _slider(program: Watched) -> str:
    return program.drag(program.window.findChildren(QSlider)[0].setValue, range(30, 110))


def _glide_path(program: Watched) -> str:
    edit = partial(program.controller.document.set, ("contracts", 1, "return_share"))
    return program.drag(edit, ([[35, share / 100], [68, 0.35]] for share in range(20, 100)))


def editing() -> Figures:
    program, births = _with_the_slider_open(THREE), []
    figures = {"Protection slider, to repaint": _slider(program), "Glide-path drag, to repaint": _glide_path(program)}
    for year in (2000, 2001, 2002, 2001) * 2:
        program.rest()
        edit = program.controller.document.set
        births.append(program.repaint_after(edit, ("participant", "birth_date"), f"{year}-06-15"))
    program.close()
    return figures | {
        "Changing the birth date, three contracts, to repaint": f"{median(births):.2f} s",
        "Longest freeze, while editing": program.freeze(),
    }


def large_drag() -> Figures:
    """Four times the usual scenarios stand in for a slow machine."""
    program = _with_the_slider_open(THREE, 80_000)
    figures = {"Protection slider, 80,000 scenarios": _slider(program), "Glide path, 80,000": _glide_path(program)}
    program.close()
    return figures | {"Longest freeze, dragging on 80,000": program.freeze()}


def solidary_drag() -> Figures:
    from engine.contracts.solidarity import PUBLISHED

    program = _with_the_slider_open([THREE[0], {"type": "solidarity"} | PUBLISHED, THREE[2]])
    figures = {"Dragging a solidary scheme's glide path": _glide_path(program)}
    program.close()
    return figures


def switching() -> Figures:
    from gui.shell.widgets import Lazy

    program = Watched(None)
    program.rest()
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
    program.rest()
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
    program.rest()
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
