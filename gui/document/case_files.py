"""New, open and save, with a prompt wherever work could be lost."""

import hashlib
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from engine.base import disk
from engine.base.errors import InputError
from engine.base.text import _
from engine.case.examples import example_case
from engine.case.storage import load_case, save_case
from engine.exhibits.papers.catalogue import paper_case
from engine.questions.question import Question
from engine.questions.registry import DEFAULT_QUESTION, QUESTIONS, question_of
from gui.document.document import Document
from gui.document.recovery import Recovery
from gui.editors.panel import describe
from gui.shell import dialogs, settings
from gui.shell.language import say, wording

CASE_FILES = {_("Cases"): "pensioen json"}  # the first is the program's own, so that a double-click can open it


class CaseFiles(QObject):
    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document, self.recovery = window, document, Recovery(document)
        document.changed.connect(self._show_title)
        document.history.cleanChanged.connect(self._show_title)

    def start_with(self, path: Path | None) -> None:
        """Open this file or else the example, unless the user restores work that a crash left behind."""
        if folder := settings.text("folder"):
            disk.remove_temporaries(Path(folder))
        for left in self.recovery.left_behind():
            question = _("Pensioenweger stopped on {day} with unsaved changes. Do you want them back?", day=left.day)
            answer = dialogs.ask(self._window, question, _("Restore"), _("Discard"), _("Later"))
            if answer == 0:
                self.recovery.restore(left)
                return
            if answer == 1:
                left.copy.remove()
            left.copy.release()
        if path is None or not self.open(path):
            self._show_example(DEFAULT_QUESTION)

    def new(self) -> None:
        """Open an empty case for the same question, with the advisor's own name and logo."""
        if self.may_leave():
            case = question_of(self._document.case).empty_case(wording())
            logo = settings.text("logo")
            self._document.open(
                case.with_part("report", advisor=settings.text("advisor"), logo=Path(logo) if logo else None)
            )

    def open_example(self, question: Question) -> None:
        if self.may_leave():
            self._show_example(question)

    def open_paper(self, key: str) -> None:
        if self.may_leave():
            self._document.open(paper_case(key, wording()))

    def ask_question(self, key: str) -> None:
        """Change the case's question. An untouched example or empty case gives way to the one for that question."""
        document, question = self._document, QUESTIONS[key]
        document.finishing.emit()
        if document.path or document.history.count() or document.is_modified:
            document.apply({("question",): key})
        elif document.case.participant.salary or document.case.paper:
            self._show_example(question)
        else:
            document.open(question.empty_case(wording()).changed(report=document.case.report))

    def _show_example(self, question: Question) -> None:
        self._document.open(example_case(wording(), question.key))

    def open(self, path: Path | None = None) -> bool:
        path = path or dialogs.file_to_open(self._window, _("Open a case"), CASE_FILES)
        if path is None:
            return False
        try:
            load_case(path)
            if not self.may_leave():
                return False
            version = _version_of(path)  # the prompt may just have saved this very file
            self._document.open(load_case(path), path.absolute(), version)
        except InputError as error:
            dialogs.tell(self._window, error.describe(wording()))
            return False
        settings.add_file("recent", path)
        disk.remove_temporaries(path.parent)
        return True

    def save(self) -> bool:
        path = self._document.path
        if path is None:
            return self.save_as()
        if not self.is_valid():
            return False
        if _version_of(path) in (None, self._document.version):
            return self._write(path)
        question = _(
            "{name} has changed since it was opened, perhaps in another window. Overwrite those changes?",
            name=path.name,
        )
        answer = dialogs.ask(self._window, question, _("Save as…"), _("Overwrite"), _("Cancel"))
        if answer == 0:
            return self.save_as()
        return answer == 1 and self._write(path)

    def save_as(self) -> bool:
        if not self.is_valid():
            return False
        path = dialogs.file_to_save(self._window, _("Save the case"), CASE_FILES, self._document.file_name(_("case")))
        return path is not None and self._write(path)

    def is_valid(self) -> bool:
        self._document.finishing.emit()
        if self._document.problems:
            problem = self._document.problems[0]
            dialogs.tell(self._window, _("Correct this first. {problem}", problem=describe(self._document, problem)))
        return not self._document.problems

    def may_leave(self) -> bool:
        self._document.finishing.emit()
        if not self._document.is_modified:
            return True
        answer = dialogs.ask(self._window, _("Save the changes to this case?"), _("Save"), _("Discard"), _("Cancel"))
        return self.save() if answer == 0 else answer == 1

    def _write(self, path: Path) -> bool:
        case = self._document.case
        try:
            save_case(case, path)
        except InputError as error:
            dialogs.tell(self._window, error.describe(wording()))
            return False
        self._document.path, self._document.version = path, _version_of(path)
        self._document.history.setClean()
        self._show_title()
        settings.add_file("recent", path)
        if case.report.advisor:
            settings.keep("advisor", case.report.advisor)
            settings.keep("logo", str(case.report.logo or ""))
        return True

    def _show_title(self) -> None:
        path = self._document.path
        self._window.setWindowTitle(f"{path.name if path else say(_('Unsaved case'))}[*] – Pensioenweger")
        self._window.setWindowModified(self._document.is_modified)


def _version_of(path: Path) -> str | None:
    """A hash of the file's content, or `None` if it cannot be read. Its date would not do: a copy can have any."""
    try:
        with disk.reachable(path).open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return None
