"""Files that advisors bring. Each is read in the worker, shown, and used only when the advisor agrees."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QCheckBox, QWidget

from engine.analysis.notices import OUTDATED_SET
from engine.case.economies import Cp2022Economy, ScenarioFile
from engine.case.linked import MortalityFile
from engine.economy.curves import ZeroCurve
from engine.errors import FieldPath
from engine.exhibit import Exhibit
from engine.exhibits import economy, previews
from engine.files.overview import Overview, read_overview
from engine.files.people import PeopleFile
from engine.files.recognise import Kind, recognise
from engine.files.text_file import content_hash
from engine.files.zero_curve import read_curves
from engine.text import Text, _
from gui import dialogs, settings
from gui.document import Document
from gui.language import on_button
from gui.preview import Preview
from gui.widgets import Choice, label

RunTask = Callable[[Callable[[], Any], Callable[[Any], Any]], None]
SCENARIOS: FieldPath = ("assumptions", "scenarios")
TABLES = "xlsx xlsm xls csv txt tsv"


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
            "curve": Source(_("Zero curve"), TABLES, self.curve),
            "mortality": Source(_("AG mortality table"), TABLES, self.mortality),
            "people": Source(_("List of participants"), TABLES, self.people),
        }

    def choose(self, kind: Kind) -> None:
        if path := self._ask_for(kind):
            self.sources[kind].read(path)

    def any_file(self, path: Path) -> None:
        self._run(
            lambda: recognise(path), lambda kind: (self._open_case if kind == "case" else self.sources[kind].read)(path)
        )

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
        """Wage growth follows the economy, unless the advisor has set it."""
        assumptions = self._document.case.assumptions
        changes: dict[FieldPath, Any] = {SCENARIOS: chosen.model_dump(mode="json")}
        if assumptions.real_wage_growth == assumptions.scenarios.usual_wage_growth:
            changes["assumptions", "real_wage_growth"] = chosen.usual_wage_growth
        self._document.apply(changes)

    def scenarios(self, path: Path) -> None:
        def read() -> tuple[ScenarioFile, list[Exhibit]]:
            file = ScenarioFile(file=path.absolute()).pinned()
            scenarios, outdated = file.scenario_set(), [OUTDATED_SET] * file.is_outdated(date.today())
            return file, [
                *outdated,
                *scenarios.notices,
                economy.key_statistics(scenarios),
                economy.start_curve(scenarios),
            ]

        def show(result: tuple[ScenarioFile, list[Exhibit]]) -> None:
            settings.add_file("scenario_sets", path)
            Preview(self._window, path, result[1], lambda: self.use_economy(result[0]))

        self._run(read, show)

    def mortality(self, path: Path) -> None:
        year = self._document.case.valuation_date.year

        def read() -> tuple[dict[FieldPath, Any], list[Exhibit]]:
            file = MortalityFile(file=path.absolute()).pinned()
            return {("assumptions", "mortality"): file.model_dump(mode="json")}, previews.mortality(file.table(), year)

        self._run(read, lambda result: Preview(self._window, path, result[1], lambda: self._document.apply(result[0])))

    def curve(self, path: Path) -> None:
        def show(curves: list[ZeroCurve]) -> None:
            def exhibits() -> list[Exhibit]:
                return [*replaced, *previews.curve(curves[which.key])]

            def use() -> None:
                if replaced:
                    self.use_economy(Cp2022Economy(curve=curves[which.key]))
                else:
                    self._document.apply({(*SCENARIOS, "curve"): curves[which.key].model_dump(mode="json")})

            text = _("A DNB set has its own curve. With this one, the case uses the built-in economy instead.")
            replaced = [text] * (self._document.get((*SCENARIOS, "file")) is not None)
            which = Choice(_("Zero curve"), {index: item.name for index, item in enumerate(curves)})
            preview = Preview(self._window, path, exhibits(), use, [which])
            which.activated.connect(lambda: preview.pane.show_exhibits(exhibits()))

        self._run(lambda: read_curves(path), show)

    def overview(self, path: Path) -> None:
        def show(read: Overview) -> None:
            def use() -> None:
                pensions = [item.pension for item, box in zip(read.providers, boxes, strict=True) if box.isChecked()]
                changes: dict[FieldPath, Any] = {("income", "other_pensions"): [item.model_dump() for item in pensions]}
                amount = read.aow_partnered if partnered.isChecked() else read.aow_single
                for key, value in (
                    ("aow_amount", amount),
                    ("aow_age", read.aow_age),
                    ("partnered", partnered.isChecked()),
                ):
                    changes |= {} if value is None else {("income", key): value}
                self._document.apply(changes)

            partnered = QCheckBox(on_button(_("Lives with a partner")))
            partnered.setChecked(bool(self._document.get(("income", "partnered"))))
            boxes = [QCheckBox(on_button(item.pension.name)) for item in read.providers]
            hint = _(
                "Tick what counts as other income; it replaces the other pensions in the case. "
                "Leave out the scheme that you are comparing, or it is counted twice."
            )
            Preview(self._window, path, previews.overview(read), use, [partnered, label(hint, bold=True), *boxes])

        self._run(lambda: read_overview(path), show)

    def people(self, path: Path) -> None:
        year = self._document.case.valuation_date.year

        def read() -> tuple[PeopleFile, list[Exhibit]]:
            file = PeopleFile(path, year)
            return file, previews.people(file)

        self._run(
            read, lambda result: Preview(self._window, path, result[1], lambda: self.people_chosen.emit(result[0]))
        )

    def _ask_for(self, kind: Kind) -> Path | None:
        source = self.sources[kind]
        return dialogs.file_to_open(self._window, source.title, {source.title: source.suffixes})
