"""The Participant tab. What the question needs is open; the rest is one click away."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from engine.advice.question import question_of
from engine.base.errors import FieldPath
from engine.base.inputs import About, Inputs
from engine.base.text import Text, _
from engine.case.case import Case, ReportDetails
from engine.life.income import OtherPension
from gui.document.document import Document
from gui.editors.fields import NotesField
from gui.editors.form import Following, form
from gui.shell.widgets import STRETCH, Section, button, label, panel, row
from gui.transfer.imports import Imports

ALWAYS = "participant.name participant.birth_date participant.retirement_age participant.salary"
NEEDED = {
    "profile": "participant.part_time participant.capital scheme.premium_rate preferences.ambition",
    "fixed_or_variable": "participant.capital income.partnered choices.partner_share choices.partner_birth_date "
    "preferences.bearable_loss",
    "transition": "participant.part_time participant.capital participant.accrued_pension "
    "participant.accrued_pension_age valuation_date",
    "stopping_earlier": "participant.part_time participant.capital scheme.premium_rate income.partnered income.needs "
    "income.savings choices.bridge",
}
SECTIONS: dict[Text, str] = {
    _("More about the participant"): "participant preferences.ambition preferences.bearable_loss valuation_date",
    _("Scheme"): "scheme",
    _("Partner and choices"): "income.partnered choices.partner_share choices.partner_birth_date choices",
    _("AOW and other income"): "income",
}


def participant_tab(document: Document, imports: Imports) -> QWidget:
    def shape() -> tuple[str, bool]:
        return question_of(document.case), document.get(("income", "aow_amount")) is not None

    def fields(paths: Sequence[FieldPath]) -> QWidget:
        special = {"other_pensions": partial(_other_pensions, imports)}
        return panel(*(form(document, path[:-1], _owner(path), [str(path[-1])], special) for path in paths), spacing=4)

    def content() -> QWidget:
        question, has_one_aow = shape()
        needed, sections = _paths(f"{ALWAYS} {NEEDED[question]}"), []
        shown = {
            *needed,
            *_paths(
                "income.view " + ("income.aow_single income.aow_partnered" if has_one_aow else "income.aow_amount")
            ),
        }
        for title, names in SECTIONS.items():
            rest = [path for path in _paths(names) if path not in shown]
            sections.append(Section(title, partial(fields, rest)))
            shown.update(rest)
        report = Section(_("Report"), partial(form, document, ("report",), ReportDetails, None, {"notes": NotesField}))
        return panel(fields(needed), *sections, report, spacing=4)

    return panel(Following(document, shape, content), STRETCH, margin=10)


def _paths(names: str) -> list[FieldPath]:
    """A part of the case stands for all its fields."""
    paths: list[FieldPath] = []
    for name in names.split():
        kinds = [] if "." in name else Case.kinds(name)
        paths += [(name, field) for field in kinds[0].model_fields] if kinds else [tuple(name.split("."))]
    return list(dict.fromkeys(paths))


def _owner(path: FieldPath) -> type[Inputs]:
    return Case.kinds(str(path[0]))[0] if path[1:] else Case


def _other_pensions(imports: Imports, document: Document, path: FieldPath, about: About) -> QWidget:
    def remove(index: int) -> None:
        document.finishing.emit()
        document.apply({path: [item for place, item in enumerate(document.get(path)) if place != index]})

    def one(index: int) -> QWidget:
        heading = label(_("Other pension {number}", number=index + 1), wrap=False, bold=True)
        return panel(
            row(heading, STRETCH, button(_("Remove"), partial(remove, index))),
            form(document, (*path, index), OtherPension, usual),
            Section(_("More about this pension"), partial(form, document, (*path, index), OtherPension, rare)),
        )

    rare = ["accrued", "accrues_until", "untaxed"]
    usual = [name for name in OtherPension.model_fields if name not in rare]

    def count() -> int:
        return len(document.get(path))

    add = button(_("Add a pension"), lambda: document.apply({path: [*document.get(path), OtherPension().model_dump()]}))
    read = button(_("From Mijnpensioenoverzicht…"), partial(imports.choose, "overview"))
    return panel(Following(document, count, lambda: panel(*map(one, range(count())))), row(add, read, STRETCH))
