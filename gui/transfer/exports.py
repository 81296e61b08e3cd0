"""The report, the workbook, the result for a list of participants, and the documents of a study."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QObject, Qt
from PySide6.QtWidgets import QProgressDialog, QWidget

from engine.analysis.comparison import compare
from engine.base.errors import InputError
from engine.base.progress import Cancelled, monitored
from engine.base.text import Text, Wording, _
from engine.case.case import Case
from engine.files.export import is_workbook, write_tables
from engine.files.people.people_file import PeopleFile
from engine.report.contents import Report, Section, report
from engine.staff.batch import run_batch
from engine.staff.documents.letters import letters
from engine.staff.documents.paper import paper
from engine.staff.documents.workbook import write_workbook
from engine.staff.each_person import BatchResult, check_output
from engine.staff.moves import moves_of, write_moves
from engine.staff.study import NO_LIST, Study
from gui.document.document import Document
from gui.report.pdf import write_letters, write_pdf, write_study
from gui.report.preview import ReportPreview
from gui.results.saving import TABLE_FILES
from gui.shell import dialogs
from gui.shell.language import say, wording
from gui.shell.window import Window
from gui.shell.worker import RunTask

PDF_FILES = {_("PDF document"): "pdf"}
WritePdf = Callable[[Path, Case, list[Section], Wording], None]


class Exports(QObject):
    def __init__(self, window: Window, document: Document, run: RunTask, is_valid: Callable[[], bool]) -> None:
        super().__init__(window)
        self._window, self._document, self._run, self._is_valid = window, document, run, is_valid

    def report(self) -> None:
        def save(content: Report) -> bool:
            path = self._ask(_("Write the report"), PDF_FILES, _("report"))
            return path is not None and self.draw(path, partial(write_pdf, path, content, wording()))

        def show(whole: Report) -> None:
            ReportPreview(self._window, self._document, whole, save)

        if self._is_valid():
            case = self._document.case
            self._run(lambda: report(compare(case), everything=True), show)

    def draw(self, path: Path, write: Callable[[], None]) -> bool:
        """Run `write` in the window's thread, since charts are widgets. A progress dialog processes events."""

        def process_events(_task: Text, share: float) -> None:
            progress.setValue(int(99 * share))
            QCoreApplication.processEvents()  # the dialog does so only when its bar moves

        progress = _progress_dialog(self._window, _("Writing the report"))
        try:
            with monitored(process_events, progress.wasCanceled):
                write()
            self._announce(path)
            return True
        except InputError as error:
            dialogs.tell(self._window, error.describe(wording()))
        except Cancelled:
            pass
        finally:
            progress.close()
            progress.deleteLater()
        return False

    def study(self) -> None:
        """Write the study for the employer and the works council."""
        self._staff_pdf(_("Write the study"), _("study"), paper, write_study)

    def letters(self) -> None:
        self._staff_pdf(_("Letters"), _("letters"), lambda study: letters(study)[0], write_letters)

    def workbook(self) -> None:
        """Write the employer's workbook, or as a CSV file every figure of each person's move."""

        def write(case: Case, path: Path, words: Wording) -> Path:
            study = Study(case)
            check_output(study.staff.file, path)
            if is_workbook(path):
                write_workbook(path, study, words)
            else:
                write_moves(path, moves_of(study), words)
            return path

        if path := self._ask_for_staff(_("Save the results"), TABLE_FILES, _("results")):
            self._run(partial(write, self._document.case, path, wording()), self._announce)

    def _staff_pdf(self, title: Text, what: Text, make: Callable[[Study], list[Section]], write: WritePdf) -> None:
        def draw(path: Path, sections: list[Section]) -> None:
            self.draw(path, partial(write, path, case, sections, wording()))

        if path := self._ask_for_staff(title, PDF_FILES, what):
            case = self._document.case
            self._run(lambda: make(Study(case)), partial(draw, path))

    def _ask_for_staff(self, title: Text, types: dialogs.FileTypes, what: Text) -> Path | None:
        if not self._is_valid():
            return None
        if (staff := self._document.case.staff) is None:
            dialogs.tell(self._window, NO_LIST)
            return None
        return self._ask_for_list(staff.file, title, types, what)

    def tables(self) -> None:
        if path := self._ask(_("Export the tables"), TABLE_FILES, _("tables")):
            case = self._document.case
            words = wording()
            self._run(
                lambda: write_tables(path, report(compare(case)).tables, words),
                lambda _none: self._announce(path),
            )

    def batch(self, people: PeopleFile) -> None:
        def done(result: BatchResult) -> None:
            messages = list(map(say, result.messages))
            text = "\n".join([say(result.summary), *messages[:5]])
            dialogs.tell(self._window, text, messages if len(messages) > 5 else (), is_problem=bool(messages))

        if not self._is_valid():
            return
        if path := self._ask_for_list(people.path, _("Save the results"), TABLE_FILES, _("results")):
            case, words = self._document.case, wording()
            self._run(lambda: run_batch(case, people, path, words), done)

    def _ask(self, title: Text, types: dialogs.FileTypes, suggestion: Text) -> Path | None:
        name = self._document.file_name(suggestion)
        return dialogs.file_to_save(self._window, title, types, name) if self._is_valid() else None

    def _ask_for_list(self, people: Path, title: Text, types: dialogs.FileTypes, what: Text) -> Path | None:
        day = self._document.case.valuation_date.isoformat()
        name = _("{what} {name} {day}", what=what, name=people.stem[:60], day=day)
        return dialogs.file_to_save(self._window, title, types, name)

    def _announce(self, path: Path) -> None:
        self._window.statusBar().showMessage(say(_("Saved as {name}", name=path)), 8000)


def _progress_dialog(window: QWidget, task: Text) -> QProgressDialog:
    dialog = QProgressDialog(say(task), say(_("Cancel")), 0, 100, window, minimumDuration=0)
    dialog.setWindowModality(Qt.WindowModality.WindowModal)
    dialog.show()
    return dialog
