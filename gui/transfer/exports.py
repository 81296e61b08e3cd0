"""The report, the workbook, and the result for a list of participants."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QObject, Qt
from PySide6.QtWidgets import QProgressDialog, QWidget

from engine.advice.old_against_new import with_old_and_new
from engine.analysis.comparison import compare
from engine.base.errors import InputError
from engine.base.progress import Cancelled, monitored
from engine.base.text import Text, Wording, _
from engine.exhibits.transition import NEEDS_TWO
from engine.files.export import write_tables
from engine.files.people.people_file import PeopleFile
from engine.report.contents import Report, report
from engine.staff.batch import run_batch
from engine.staff.documents import letters, write_staff
from engine.staff.each_person import BatchResult, check_output
from engine.staff.study import Staff, staff_of
from gui.document.document import Document
from gui.report.pdf import write_letters, write_pdf
from gui.report.preview import ReportPreview
from gui.results.saving import TABLE_FILES
from gui.shell import dialogs
from gui.shell.language import say, wording
from gui.shell.window import Window
from gui.shell.worker import RunTask
from gui.transfer.staff import StaffDialog

PDF_FILES = {_("PDF document"): "pdf"}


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
            case, selected = self._document.case, self._document.selected
            self._run(lambda: report(compare(case), selected, everything=True), show)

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

    def staff(self, people: PeopleFile) -> None:
        def save_rows(staff: Staff) -> None:
            def write(path: Path, words: Wording) -> Path:
                check_output(people, path)
                write_staff(path, staff, words)
                return path

            if path := self._ask_for_list(people, _("Save the results"), TABLE_FILES, _("results")):
                self._run(partial(write, path, wording()), self._announce)

        def write(staff: Staff) -> None:
            if path := self._ask_for_list(people, _("Letters"), PDF_FILES, _("letters")):
                self.draw(path, partial(write_letters, path, case, letters(case, staff), wording()))

        def show(staff: Staff) -> None:
            StaffDialog(self._window, case, staff, partial(save_rows, staff), partial(write, staff))

        case = self._document.case
        if not (pair := case.old_and_new):
            dialogs.tell(self._window, NEEDS_TWO)
        elif self._is_valid():
            case = with_old_and_new(case, pair[0].name, pair[1].name)
            self._run(partial(staff_of, case, people), show)

    def tables(self) -> None:
        if path := self._ask(_("Export the tables"), TABLE_FILES, _("tables")):
            case, words, selected = self._document.case, wording(), self._document.selected
            self._run(
                lambda: write_tables(path, report(compare(case), selected).tables, words),
                lambda _none: self._announce(path),
            )

    def batch(self, people: PeopleFile) -> None:
        def done(result: BatchResult) -> None:
            messages = list(map(say, result.messages))
            text = "\n".join([say(result.summary), *messages[:5]])
            dialogs.tell(self._window, text, messages if len(messages) > 5 else (), is_problem=bool(messages))

        if self._is_valid() and (path := self._ask_for_list(people, _("Save the results"), TABLE_FILES, _("results"))):
            case, words = self._document.case, wording()
            self._run(lambda: run_batch(case, people, path, words), done)

    def _ask(self, title: Text, types: dialogs.FileTypes, suggestion: Text) -> Path | None:
        name = self._document.file_name(suggestion)
        return dialogs.file_to_save(self._window, title, types, name) if self._is_valid() else None

    def _ask_for_list(self, people: PeopleFile, title: Text, types: dialogs.FileTypes, what: Text) -> Path | None:
        day = self._document.case.valuation_date.isoformat()
        name = _("{what} {name} {day}", what=what, name=people.path.stem[:60], day=day)
        return dialogs.file_to_save(self._window, title, types, name)

    def _announce(self, path: Path) -> None:
        self._window.statusBar().showMessage(say(_("Saved as {name}", name=path)), 8000)


def _progress_dialog(window: QWidget, task: Text) -> QProgressDialog:
    dialog = QProgressDialog(say(task), say(_("Cancel")), 0, 100, window, minimumDuration=0)
    dialog.setWindowModality(Qt.WindowModality.WindowModal)
    dialog.show()
    return dialog
