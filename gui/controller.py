"""Puts the parts of the program together in the window."""

from collections.abc import Callable, Iterator
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, TypeVar

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QSplitter

from engine.base.errors import OUT_OF_MEMORY, InputError, LinkedFileError
from engine.base.languages import LANGUAGES
from engine.base.progress import Cancelled
from engine.base.text import Label, _
from engine.case.examples import example_case
from engine.exhibits.papers.catalogue import PAPER_CASES
from engine.questions.registry import QUESTIONS, question_of
from gui.document.case_files import CaseFiles
from gui.document.document import Document
from gui.editors.panel import Editors, describe
from gui.results.calculation import Calculation
from gui.results.panel import Results
from gui.shell import crash, dialogs, language, settings, theme
from gui.shell.help import show_about, show_help
from gui.shell.language import wording
from gui.shell.menus import Action, Item, Key, Submenu, menu_bar, one_of
from gui.shell.status import StatusBar
from gui.shell.widgets import A_TURN_MS
from gui.shell.window import Window
from gui.shell.worker import Delivery, Job, Worker
from gui.transfer.imports import Imports

if TYPE_CHECKING:
    from engine.files.people.people_file import PeopleFile
    from gui.transfer.exports import Exports

T = TypeVar("T")
EDITORS_WIDTH = 420


class Controller(QObject):
    """Connects the document, the worker, the widgets and the menus of one window.

    The document and the worker last as long as the window. The widgets are built anew for another look.
    """

    def __init__(self, window: Window, worker: Worker) -> None:
        super().__init__(window)
        self.window, self.is_presenting = window, False
        self.document, self.worker = Document(example_case(wording()), self), worker
        self.files = CaseFiles(window, self.document)
        self.imports = Imports(window, self.document, self.run_task, self.files.open)
        self.imports.people_chosen.connect(self._work_out_list)
        window.may_close = self._may_close
        window.before_exit += [self.document.close, self.files.recovery.close, self.worker.shut_down]
        window.dropped.connect(self.imports.any_file, Qt.ConnectionType.QueuedConnection)
        self._build()
        self.document.changed.connect(self._show_problem)
        self.document.opened.connect(lambda: window.statusBar().clearMessage())  # it may name the last client's file

    @cached_property
    def exports(self) -> "Exports":
        from gui.transfer.exports import Exports

        return Exports(self.window, self.document, partial(self.run_task, writes=True), self.files.is_valid)

    def run_task(self, work: Callable[[], T], done: Callable[[T], Any], writes: bool = False) -> None:
        """Run `work` in the worker, with progress and Cancel, and give its result to `done` in the window's thread."""

        def steps() -> Iterator[Delivery]:
            yield partial(done, work())

        self.worker.do(Job(steps, self._task_failed, writes=writes))

    def _work_out_list(self, people: "PeopleFile") -> None:
        """Make a list the case's staff where the case is about one, and otherwise work it out as a batch."""
        from engine.staff.without_client import staff_of
        from engine.staff.workforce import staff_with

        case = self.document.case
        if question_of(case).compares_two_schemes:
            staff = staff_with(people, staff_of(case, people.path))
            self.document.apply({("staff",): staff.model_dump(mode="json")})
            self.results.tabs.go_to("staff")
            self.calculation.request()  # the same file may have other content
        else:
            self.exports.batch(people)

    def _act_for_staff(self, request: str) -> None:
        actions: dict[str, Callable[[], None]] = {
            "paper": self.exports.study,
            "letters": self.exports.letters,
            "workbook": self.exports.workbook,
            "list": partial(self.imports.choose, "people"),
        }
        actions[request]()

    def _may_close(self) -> bool:
        question = _("A file is still being written. If you close now, it is not saved.")
        if self.worker.is_writing and dialogs.ask(self.window, question, _("Close anyway"), _("Cancel")):
            return False
        return self.files.may_leave()

    def choose_language(self, name: str) -> None:
        settings.keep("language", name)
        language.choose(name)
        self._rebuild()

    def choose_theme(self, name: str) -> None:
        settings.keep("theme", name)
        theme.choose(name)
        self._rebuild()

    def present(self, is_presenting: bool) -> None:
        self.is_presenting = is_presenting
        self._rebuild()

    def _build(self) -> None:
        """Build the editors and the results anew.

        They replace the old ones a moment later, so that the window can process events in between.
        """
        self.editors, self.results = Editors(self.document, self.imports), Results(self.document, self.is_presenting)
        self.calculation = Calculation(self.document, self.worker, self.results)
        self.calculation.failed.connect(self._calculation_failed)
        self.results.top.asked.connect(self.files.ask_question)
        self.results.tabs.requested.connect(self._act_for_staff)
        self.editors.view_wanted.connect(self.results.tabs.go_to)
        status, splitter = StatusBar(self.worker), QSplitter(childrenCollapsible=False)
        self.results.source_changed.connect(status.show_source)
        splitter.addWidget(self.editors)
        splitter.addWidget(self.results)
        splitter.setStretchFactor(1, 1)
        self.editors.setVisible(not self.is_presenting)
        self.window.setStatusBar(status)
        splitter.setParent(self.window)
        QTimer.singleShot(A_TURN_MS, self, partial(self._attach, splitter))

    def _attach(self, splitter: QSplitter) -> None:
        width = min(EDITORS_WIDTH, self.window.width() // 3)
        splitter.setSizes([width, self.window.width() - width])
        self.window.setCentralWidget(splitter)
        self.window.setMenuBar(menu_bar(self._menus()))
        splitter.show()

    def _menus(self) -> dict[Label, list[Item]]:
        files, history = self.files, self.document.history
        sources = self.imports.sources.items()
        examples = [Action(item.title, partial(files.open_example, item)) for item in QUESTIONS.values()]
        papers = [Action(paper.title, partial(files.open_paper, key)) for key, paper in PAPER_CASES.items()]
        return {
            _("&File"): [
                Action(_("New"), files.new, [Key.New]),
                Action(_("Open…"), files.open, [Key.Open]),
                Submenu(
                    _("Open recent"),
                    lambda: [Action(str(path), partial(files.open, path)) for path in settings.files("recent")],
                ),
                Submenu(_("Open an example"), [*examples, None, *papers]),
                Action(_("Save"), files.save, [Key.Save]),
                Action(_("Save as…"), files.save_as, ["Ctrl+Shift+S"]),
                None,
                Action(_("Write the report (PDF)…"), lambda: self.exports.report(), [Key.Print]),
                Action(_("Export all tables…"), lambda: self.exports.tables(), ["Ctrl+E"]),
                Action(_("Save the chart…"), lambda: self.results.page.pane.save_chart()),
                None,
                Action(_("Quit"), self.window.close, ["Ctrl+Q"]),
            ],
            _("&Edit"): [
                Action(_("Undo"), partial(self._step, history.undo), [Key.Undo]),
                Action(_("Redo"), partial(self._step, history.redo), [Key.Redo]),
                None,
                Action(_("Copy the tables in view"), lambda: self.results.page.pane.copy_tables(), ["Ctrl+Shift+C"]),
            ],
            _("&Import"): [
                Action(_("{value}…", value=item.title), partial(self.imports.choose, kind)) for kind, item in sources
            ],
            _("&View"): [
                Action(
                    _("Client's view"),
                    partial(self.present, not self.is_presenting),
                    ["F5", "Esc"] if self.is_presenting else ["F5"],
                    self.is_presenting,
                ),
                one_of("Taal / Language", LANGUAGES, wording().language, self.choose_language),
                one_of(_("Colours"), theme.CHOICES, settings.text("theme") or "system", self.choose_theme),
            ],
            _("&Help"): [
                Action(_("Help and glossary"), partial(show_help, self.window), ["F1"]),
                Action(_("About Pensioenweger"), partial(show_about, self.window)),
            ],
        }

    def _step(self, move: Callable[[], None]) -> None:
        self.document.finishing.emit()
        move()

    def _rebuild(self) -> None:
        self.document.finishing.emit()
        tabs = self.editors.currentIndex(), self.results.tabs.key
        self.calculation.close()
        self._build()
        self.editors.setCurrentIndex(tabs[0])
        self.document.changed.emit()
        self.results.tabs.go_to(tabs[1])

    def _show_problem(self) -> None:
        if self.document.problems:
            problem = self.document.problems[0]
            text = _("Correct this field first. {problem}", problem=describe(self.document, problem))
            self.results.banner.show_message(text)

    def _calculation_failed(self, error: BaseException) -> None:
        banner, again = self.results.banner, (_("Calculate again"), self.calculation.request)
        if isinstance(error, LinkedFileError):
            text = _("{name}: {text}", name=error.file, text=error.problems[0].text)
            banner.show_message(text, (_("Find the file…"), partial(self.imports.find, error.problems[0].field)))
        elif isinstance(error, InputError):
            banner.show_message(error.describe(wording()), again)
        elif isinstance(error, Cancelled):
            banner.show_message(_("The calculation was stopped."), again)
        elif isinstance(error, MemoryError):
            banner.show_message(OUT_OF_MEMORY, again)
        else:
            banner.show_message(_("The calculation failed."), again)
            crash.report(self.window, error)

    def _task_failed(self, error: BaseException) -> None:
        if isinstance(error, InputError):
            dialogs.tell(self.window, error.describe(wording()))
        elif isinstance(error, MemoryError):
            dialogs.tell(self.window, OUT_OF_MEMORY)
        elif not isinstance(error, Cancelled):
            crash.report(self.window, error)
