"""Files that advisors bring. Each is read in the worker, shown, and used only when the advisor agrees.

The readers are imported where they are used, since a start needs none of them.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from engine.base.errors import FieldPath
from engine.base.exhibits import Exhibit
from engine.base.text import Text, _
from engine.case.economies import ScenarioFile
from engine.case.linked import MortalityFile
from engine.checks.plausibility import today
from engine.files.tables.text_file import content_hash
from gui.document.document import Document
from gui.shell import dialogs, settings
from gui.shell.language import say
from gui.shell.worker import RunTask

if TYPE_CHECKING:
    from engine.files.recognise import Kind
    from gui.transfer.table_preview import Reading

SCENARIOS: FieldPath = ("assumptions", "scenarios")
TABLES = "xlsx xlsm xlsb xls ods csv txt tsv"


@dataclass(frozen=True)
class Source:
    title: Text
    suffixes: str
    read: Callable[[Path], None]


class Imports(QObject):
    people_chosen = Signal(object)

    def __init__(self, window: QWidget, document: Document, run: RunTask, open_case: Callable[[Path], Any]) -> None:
        super().__init__(window)
        self._window, self._document, self._run, self._open_case = window, document, run, open_case
        self.sources: dict[Kind, Source] = {
            "overview": Source(_("Mijnpensioenoverzicht download"), "json xml", self.overview),
            "scenarios": Source(_("DNB scenario set"), TABLES, self.scenarios),
            "glide_path": Source(_("A provider's lifecycle"), TABLES, self.glide_path),
            "ladder": Source(_("A premium ladder"), TABLES, self.ladder),
            "curve": Source(_("Zero curve"), TABLES, self.curve),
            "mortality": Source(_("AG mortality table"), TABLES, self.mortality),
            "people": Source(_("List of participants"), TABLES, self.people),
        }
        document.ladder_pasted.connect(lambda field: self.ladder(None, field))

    def choose(self, kind: "Kind") -> None:
        if path := self._ask_for(kind):
            self.sources[kind].read(path)

    def any_file(self, path: Path) -> None:
        from engine.files.recognise import recognise

        def read(kind: "Kind") -> None:
            if kind == "case":
                self._open_case(path)
            else:
                self.sources[kind].read(path)

        self._run(partial(recognise, path), read)

    def find(self, field: FieldPath) -> None:
        """Point the case at a file that has moved. Other content is never taken for the original."""
        kind: Kind = "scenarios" if field[:2] == SCENARIOS else "mortality"
        expected = self._document.get((*field[:-1], str(field[-1]).replace("file", "sha256")))

        def found(digest: str) -> None:
            question = _(
                "This is not the file that the case was saved with, so the figures will change. Read it anyway?"
            )
            if digest == expected:
                self._document.apply({field: str(path)})
                self._document.changed.emit()
            elif path and (expected is None or dialogs.ask(self._window, question, _("Read it"), _("Cancel")) == 0):
                self.sources[kind].read(path)

        if path := self._ask_for(kind):
            self._run(partial(content_hash, path), found)

    def use_economy(self, chosen: Any) -> None:
        """Put this economy in the case. Wage growth follows it, unless the advisor has set that."""
        assumptions = self._document.case.assumptions
        changes: dict[FieldPath, Any] = {SCENARIOS: chosen.model_dump(mode="json")}
        if assumptions.real_wage_growth == assumptions.scenarios.usual_wage_growth:
            changes["assumptions", "real_wage_growth"] = chosen.usual_wage_growth
        self._document.apply(changes)

    def scenarios(self, path: Path) -> None:
        def use(file: ScenarioFile) -> None:
            settings.add_file("scenario_sets", path)
            self.use_economy(file)

        self._linked(ScenarioFile(file=path.absolute()), use)

    def mortality(self, path: Path) -> None:
        self._linked(
            MortalityFile(file=path.absolute()),
            lambda file: self._document.apply({("assumptions", "mortality"): file.model_dump(mode="json")}),
        )

    def _linked(self, file: ScenarioFile | MortalityFile, use: Callable[[Any], None]) -> None:
        from engine.exhibits import previews
        from gui.transfer.preview import Preview

        def read() -> tuple[ScenarioFile | MortalityFile, list[Exhibit]]:
            pinned = file.pinned()
            return pinned, previews.described(pinned, year)

        year = self._document.case.valuation_date.year
        self._run(read, lambda found: Preview(self._window, file.file, found[1], lambda: use(found[0])))

    def choose_overview(self, of_partner: bool) -> None:
        if path := self._ask_for("overview"):
            self.overview(path, of_partner)

    def overview(self, path: Path, of_partner: bool = False) -> None:
        from engine.files.overview.download import read_overview
        from gui.transfer.overview import preview_overview

        preview = partial(preview_overview, self._window, self._document, path, of_partner)
        self._run(partial(read_overview, path, today()), preview)

    def curve(self, path: Path) -> None:
        from gui.transfer.readings import curve_reading

        self._preview(path, curve_reading(self._document, path, self.use_economy))

    def people(self, path: Path) -> None:
        from gui.transfer.readings import people_reading

        self._preview(path, people_reading(self._document.case, path, self.people_chosen.emit))

    def glide_path(self, path: Path | None = None) -> None:
        from gui.transfer.by_age import glide_path_reading

        self._preview(path, glide_path_reading(self._document))

    def ladder(self, path: Path | None, field: FieldPath | None = None) -> None:
        from gui.transfer.by_age import ladder_reading

        self._preview(path, ladder_reading(self._document, field))

    def _preview(self, path: Path | None, reading: "Reading[Any]") -> None:
        """Preview the table in a file, or without a path the one on the clipboard."""
        from engine.files.tables.sheets import pasted_sheets, sheets_in
        from gui.transfer.table_preview import preview_table

        if path is None:
            sheets = partial(pasted_sheets, QGuiApplication.clipboard().text(), say(_("Clipboard")))
        else:
            sheets = partial(sheets_in, path)
        preview_table(self._window, self._run, sheets, reading)

    def _ask_for(self, kind: "Kind") -> Path | None:
        source = self.sources[kind]
        return dialogs.file_to_open(self._window, source.title, {source.title: source.suffixes})
