"""Keeps the results in step with the case: every edit recalculates, and only the page in view is worked out."""

import time
from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from functools import partial
from itertools import chain

from PySide6.QtCore import QObject, QTimer, Signal

from engine.analysis.comparison import Comparison, compare
from engine.analysis.protection_levels import levels_are_known
from engine.base.errors import FieldMessage
from engine.base.exhibits import Exhibit
from engine.base.progress import Cancelled, quietly
from engine.base.text import Text
from engine.case.case import Case
from engine.case.economies import DeterministicEconomy, is_slow_to_come
from engine.contracts.mechanisms.contract import Contract
from engine.economy.sample import Source, is_worth_sampling
from engine.exhibits.protection import better_level_offers
from engine.exhibits.record import all_warnings
from gui.document.document import Document
from gui.results.pace import Pace
from gui.results.panel import Results
from gui.shell.worker import Delivery, Job, Worker

DEBOUNCE_MS = 120
MOST_SAMPLED = 6  # contracts; the sample of a drag stays in memory beside all scenarios


def _quietly_next(exhibits: Iterator[Exhibit]) -> Exhibit | None:
    with quietly():
        return next(exhibits, None)


@dataclass(frozen=True)
class _Frame:
    """What the worker has made of a case, for one page."""

    exhibits: Sequence[Exhibit]
    scenario_count: int
    has_follow_up: bool
    show_warnings: Delivery


class Calculation(QObject):
    """Works out the page in view, on all scenarios.

    A quick page may first show provisional figures: on a sample, while the scenarios are being drawn or a drag is too
    slow, or with a contract's stand-in. The final ones always follow.
    """

    finished = Signal()  # the page shows the case as it stands
    previewed = Signal()  # it shows provisional figures
    failed = Signal(object)

    def __init__(self, document: Document, worker: Worker, results: Results) -> None:
        super().__init__(results)
        self._document, self._worker, self._results = document, worker, results
        self._latest: Job | None = None
        self._settled: Case | None = None  # the last case that was worked out in full
        self._is_worth_sampling = False  # for that case
        self._pace = Pace()
        self._debounce = QTimer(self, singleShot=True)
        self._debounce.timeout.connect(self._refine)
        self._follow_up_due = QTimer(self, singleShot=True)
        self._follow_up_due.timeout.connect(self._follow_up)
        self.is_current = False
        self.scenario_count = 0  # behind the figures in view
        document.opened.connect(self._forget)
        document.changed.connect(self._follow_edit)
        results.page_changed.connect(self.request)

    @property
    def is_debouncing(self) -> bool:
        return self._debounce.isActive() or self._follow_up_due.isActive()

    def request(self) -> None:
        """Work out the page anew. Whatever comes next is no part of an earlier drag."""
        self._pace = Pace()
        self._follow_edit()

    def _follow_edit(self) -> None:
        self._debounce.stop()
        self._follow_up_due.stop()
        self.is_current = False
        if self._document.problems:
            self._worker.drop_calculations()
            self._results.show_outdated()
            return
        case, before = self._document.case, self._settled
        economy = case.assumptions.scenarios
        if not self._results.page.is_quick:
            self._calculate()
        elif before is None or before.assumptions.scenarios != economy:
            self._calculate(sample_of=economy if is_slow_to_come(economy) else None, is_dragged=False)
        elif self._pace.is_too_slow() and self._is_worth_sampling and not isinstance(economy, DeterministicEconomy):
            self._calculate(self._stand_ins(before, case), economy)
        else:
            self._calculate(self._stand_ins(before, case))
        self._results.expect_figures()

    def _refine(self) -> None:
        self._calculate(is_dragged=False)

    def _calculate(
        self, stand_ins: list[Contract] | None = None, sample_of: Source | None = None, is_dragged: bool = True
    ) -> None:
        case, page = self._document.case, self._results.page
        make_exhibits = page.recipe()
        is_provisional = bool(stand_ins or sample_of)
        pause = DEBOUNCE_MS if is_dragged else 0

        def steps() -> Iterator[Delivery]:
            on_scenarios = partial(self._worker.sampler.active, sample_of) if sample_of else nullcontext
            with on_scenarios():
                case.assumptions.scenarios.scenario_set()
            if sample_of is None:
                self._worker.sampler.keep_only(case.assumptions.scenarios)
            yield lambda: None
            if page.is_quick:
                with on_scenarios():
                    frame = frame_of(compare(case, stand_ins))
            else:
                yield self._warnings_of(comparison := compare(case))
                frame = frame_of(comparison)
            yield partial(show, frame)

        def frame_of(comparison: Comparison) -> _Frame:
            exhibits = list(make_exhibits(comparison))
            has_follow_up = page.follow_up is not None or (
                page.is_answer and page.is_quick and not levels_are_known(comparison)
            )
            if page.is_answer and not has_follow_up:
                exhibits += better_level_offers(comparison)
            show_warnings = self._warnings_of(comparison) if page.is_quick else lambda: None
            return _Frame(exhibits, comparison.scenarios.count, has_follow_up, show_warnings)

        def show(frame: _Frame) -> None:
            frame.show_warnings()
            page.show_for(case, frame.exhibits)
            self.scenario_count = frame.scenario_count
            self._results.show_fresh(more_to_come=job is not self._latest, is_provisional=is_provisional)
            if is_dragged:
                self._pace.shown(time.monotonic() - job.started, frame.scenario_count)
            if not is_provisional:
                self._settled = case
                shown = sum(not contract.hidden for contract in case.contracts)
                self._is_worth_sampling = is_worth_sampling(frame.scenario_count) and shown <= MOST_SAMPLED
            if job is self._latest and is_provisional:
                self._debounce.start(pause)
                self.previewed.emit()
            elif job is self._latest:
                if frame.has_follow_up:
                    self._follow_up_due.start(pause)
                self.is_current = True
                self.finished.emit()

        self._latest = job = Job(
            steps,
            lambda error: self._fail(job, error),
            economy=case.assumptions.scenarios,
            is_on_a_sample=sample_of is not None,
        )
        self._worker.calculate(job)

    def _warnings_of(self, comparison: Comparison) -> Delivery:
        source = comparison.case.assumptions.scenarios.source
        return partial(self._show_warnings, list(comparison.warnings), all_warnings(comparison), source)

    def _follow_up(self) -> None:
        """Add what takes too long for a frame: the page's searches, and a warning at a beaten protection level."""
        case, page = self._document.case, self._results.page
        make_exhibits, latest = page.recipe(), self._latest
        make_more = page.follow_up() if page.follow_up else None

        def steps() -> Iterator[Delivery]:
            with quietly():
                comparison = compare(case)
                exhibits = list(make_exhibits(comparison))
                offers = better_level_offers(comparison) if page.is_answer else []
            more = chain(offers, make_more(comparison) if make_more else ())
            while (found := _quietly_next(more)) is not None:
                exhibits = [*exhibits, found]
                yield partial(show, exhibits)

        def show(exhibits: Sequence[Exhibit]) -> None:
            if latest is self._latest:
                page.show_for(case, exhibits)

        self._worker.calculate(Job(steps, self._follow_up_failed, gives_way=True))

    def _follow_up_failed(self, error: BaseException) -> None:
        if not isinstance(error, Cancelled):
            self.failed.emit(error)

    @staticmethod
    def _stand_ins(before: Case, case: Case) -> list[Contract] | None:
        if len(before.contracts) != len(case.contracts) or before.changed(contracts=case.contracts) != case:
            return None
        contracts = [new.while_dragged(old) for new, old in zip(case.contracts, before.contracts, strict=True)]
        return None if contracts == list(case.contracts) else contracts

    def close(self) -> None:
        self._debounce.stop()
        self._follow_up_due.stop()
        self._document.opened.disconnect(self._forget)
        self._document.changed.disconnect(self._follow_edit)
        self._worker.drop_calculations()

    def _forget(self) -> None:
        """Clear the results when another case is opened, so that the last person's figures do not linger."""
        self._settled, self._pace = None, Pace()
        self._worker.drop_calculations()
        self._results.clear()

    def _show_warnings(self, warnings: list[FieldMessage], in_words: list[Text], source: Text) -> None:
        self._document.warn(warnings)
        self._results.show_warnings(in_words, source)

    def _fail(self, job: Job, error: BaseException) -> None:
        """Report a job's error, unless a later edit may have mended it."""
        if job is self._latest:
            self._results.show_outdated()
            self.failed.emit(error)
