"""The report, the workbook, and the result for a list of participants."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QProgressDialog, QWidget

from engine.advice.old_against_new import Staff, between, staff_of
from engine.advice.transition import names_of_old_and_new
from engine.analysis.batch import run_batch
from engine.analysis.comparison import compare
from engine.analysis.staff import BatchResult, check_output
from engine.base.errors import InputError
from engine.base.progress import Cancelled, monitored
from engine.base.text import Text, Wording, _
from engine.exhibits.report import report
from engine.exhibits.staff import letters, write_staff
from engine.exhibits.transition import NEEDS_TWO
from engine.files.export import write_tables
from engine.files.people import PeopleFile
from gui.document.document import Document
from gui.report.pdf import write_letters, write_pdf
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
        if path := self._ask(_("Write the report"), PDF_FILES, _("report")):
            case, words, selected = self._document.case, wording(), self._document.selected
            self._run(
                lambda: report(compare(case), selected),
                lambda content: self._draw(path, partial(write_pdf, path, content, words)),
            )

    def _draw(self, path: Path, write: Callable[[], None]) -> None:
        """Charts are widgets, so this thread draws them; the dialog lets the window breathe in between."""
        progress = _progress_dialog(self._window, _("Writing the report"))
        try:
            with monitored(lambda _task, share: progress.setValue(int(99 * share)), progress.wasCanceled):
                write()
            self._announce(path)
        except InputError as error:
            dialogs.tell(self._window, error.describe(wording()))
        except Cancelled:
            pass
        finally:
            progress.close()
            progress.deleteLater()

    def staff(self, people: PeopleFile) -> None:
        def save_rows(staff: Staff) -> None:
            def write(path: Path, words: Wording) -> Path:
                check_output(people, path)
                write_staff(path, staff, words)
                return path

            if path := dialogs.file_to_save(self._window, _("Save the results"), TABLE_FILES, _("results")):
                self._run(partial(write, path, wording()), self._announce)

        def write(staff: Staff) -> None:
            if path := dialogs.file_to_save(self._window, _("Letters"), PDF_FILES, _("letters")):
                self._draw(path, partial(write_letters, path, case, letters(case, staff), wording()))

        def show(staff: Staff) -> None:
            StaffDialog(self._window, case, staff, partial(save_rows, staff), partial(write, staff))

        case = self._document.case
        if not (names := names_of_old_and_new(case, [item.name for item in case.contracts if not item.hidden])):
            dialogs.tell(self._window, NEEDS_TWO)
        elif self._is_valid():
            case = between(case, *names)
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

        if path := self._ask(_("Save the results"), TABLE_FILES, _("results")):
            case, words = self._document.case, wording()
            self._run(lambda: run_batch(case, people, path, words), done)

    def _ask(self, title: Text, types: dialogs.FileTypes, suggestion: Text) -> Path | None:
        return dialogs.file_to_save(self._window, title, types, suggestion) if self._is_valid() else None

    def _announce(self, path: Path) -> None:
        self._window.statusBar().showMessage(say(_("Saved as {name}", name=path)), 8000)


def _progress_dialog(window: QWidget, task: Text) -> QProgressDialog:
    dialog = QProgressDialog(say(task), say(_("Cancel")), 0, 100, window, minimumDuration=0)
    dialog.setWindowModality(Qt.WindowModality.WindowModal)
    dialog.show()
    return dialog
