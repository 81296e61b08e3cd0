"""Keeps the results in step with the case: every edit recalculates, and only the page in view is worked out."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain

from PySide6.QtCore import QObject, QTimer, Signal

from engine.analysis.comparison import compare
from engine.analysis.protection_levels import levels_are_known
from engine.base.errors import FieldMessage
from engine.base.exhibits import Exhibit
from engine.base.progress import Cancelled, quietly
from engine.base.text import Text
from engine.case.case import Case
from engine.contracts.mechanisms.contract import Contract
from engine.exhibits.protection import better_level_offers
from engine.exhibits.record import all_warnings
from gui.document.document import Document
from gui.results.panel import Results
from gui.shell.worker import Delivery, Job, Worker

DEBOUNCE_MS = 120


def _quietly_next(exhibits: Iterator[Exhibit]) -> Exhibit | None:
    with quietly():
        return next(exhibits, None)


class Calculation(QObject):
    finished = Signal()  # the page shows the case as it stands
    previewed = Signal()  # it shows a stand-in, until the drag stops
    failed = Signal(object)

    def __init__(self, document: Document, worker: Worker, results: Results) -> None:
        super().__init__(results)
        self._document, self._worker, self._results = document, worker, results
        self._latest: Job | None = None
        self._settled: Case | None = None  # the last case that was worked out in full
        self._debounce = QTimer(self, singleShot=True, interval=DEBOUNCE_MS)
        self._debounce.timeout.connect(partial(self._calculate, in_full=True))
        self._follow_up_due = QTimer(self, singleShot=True, interval=DEBOUNCE_MS)
        self._follow_up_due.timeout.connect(self._follow_up)
        self.is_current = False
        document.opened.connect(self._forget)
        document.changed.connect(self.request)
        results.page_changed.connect(self.request)

    @property
    def is_debouncing(self) -> bool:
        return self._debounce.isActive() or self._follow_up_due.isActive()

    def request(self) -> None:
        self._calculate(in_full=not self._results.page.is_quick)

    def _calculate(self, in_full: bool) -> None:
        document, results = self._document, self._results
        self._debounce.stop()
        self._follow_up_due.stop()
        self.is_current = False
        if document.problems:
            self._worker.drop_calculations()
            results.show_outdated()
            return
        case, page = document.case, results.page
        make_exhibits = page.recipe()
        stand_ins = None if in_full else self._stand_ins(case)

        def steps() -> Iterator[Delivery]:
            case.assumptions.scenarios.scenario_set()
            yield lambda: None
            comparison = compare(case, stand_ins)
            show_warnings = partial(
                self._show_warnings,
                list(comparison.warnings),
                all_warnings(comparison),
                case.assumptions.scenarios.source,
            )
            if not page.is_quick:
                yield show_warnings
            exhibits = list(make_exhibits(comparison))
            has_more = page.follow_up is not None or (
                page.is_answer and page.is_quick and not levels_are_known(comparison)
            )
            if page.is_answer and not has_more:
                exhibits += better_level_offers(comparison)
            yield partial(finish, show_warnings, exhibits, has_more)

        def finish(show_warnings: Delivery, exhibits: Sequence[Exhibit], has_more: bool) -> None:
            if page.is_quick:
                show_warnings()
            page.show_for(case, exhibits)
            if has_more and job is self._latest and not stand_ins:
                self._follow_up_due.start()
            self._finish(job, None if stand_ins else case)

        self._latest = job = Job(steps, lambda error: self._fail(job, error), economy=case.assumptions.scenarios)
        results.expect_figures()
        self._worker.calculate(job)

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

    def _stand_ins(self, case: Case) -> list[Contract] | None:
        before = self._settled
        if (
            before is None
            or len(before.contracts) != len(case.contracts)
            or before.changed(contracts=case.contracts) != case
        ):
            return None
        contracts = [new.while_dragged(old) for new, old in zip(case.contracts, before.contracts, strict=True)]
        return None if contracts == list(case.contracts) else contracts

    def close(self) -> None:
        self._debounce.stop()
        self._follow_up_due.stop()
        self._document.opened.disconnect(self._forget)
        self._document.changed.disconnect(self.request)
        self._worker.drop_calculations()

    def _forget(self) -> None:
        """Clear the results when another case is opened, so that the last person's figures do not linger."""
        self._settled = None
        self._worker.drop_calculations()
        self._results.clear()

    def _show_warnings(self, warnings: list[FieldMessage], in_words: list[Text], source: Text) -> None:
        self._document.warn(warnings)
        self._results.show_warnings(in_words, source)

    def _finish(self, job: Job, settled: Case | None) -> None:
        self._settled = settled or self._settled
        self._results.show_fresh(more_to_come=job is not self._latest or settled is None)
        if job is self._latest and settled is None:
            self._debounce.start()
            self.previewed.emit()
        elif job is self._latest:
            self.is_current = True
            self.finished.emit()

    def _fail(self, job: Job, error: BaseException) -> None:
        """Report a job's error, unless a later edit may have mended it."""
        if job is self._latest:
            self._results.show_outdated()
            self.failed.emit(error)
