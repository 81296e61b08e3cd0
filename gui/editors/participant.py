"""The Participant tab. What the question needs is open; the rest is one click away."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from engine.base.errors import FieldPath
from engine.base.inputs import About, Inputs
from engine.base.text import Text, _
from engine.case.case import Case, ReportDetails
from engine.household.other_pension import OtherPension
from engine.questions.question import Form, Question
from engine.questions.registry import question_of
from gui.document.document import Document
from gui.editors.fields import NotesField
from gui.editors.form import Following, ShownIf, form
from gui.editors.quote_grid import quote_grid
from gui.editors.two_schemes import two_schemes_form
from gui.shell.language import on_button
from gui.shell.widgets import STRETCH, Section, button, label, panel, row
from gui.transfer.imports import Imports

ALWAYS = "participant.name participant.birth_date participant.retirement_age"
FORMS: dict[Form, Callable[[Document], QWidget]] = {"quote_grid": quote_grid, "two_schemes": two_schemes_form}
APPLIES: dict[str, Callable[[Case], object]] = {  # any other open field always does, and so does one with a value
    "salary": lambda case: case.can_still_choose,
    "part_time": lambda case: case.can_still_choose,
    "accrued_pension_age": lambda case: case.participant.accrued_pension and not _is_past_that_age(case),
    "insured_partner_share": lambda case: case.income.partnered,
    "partner_share": lambda case: case.income.partnered,
    "partner_birth_date": lambda case: case.income.partnered,
}
SCHEME = _("Scheme")
SECTIONS: dict[Text, str] = {
    _("More about the participant"): "participant preferences.ambition preferences.bearable_loss valuation_date",
    SCHEME: "scheme",
    _("Partner and choices"): "income.partnered choices.partner_share choices.partner_birth_date choices",
    _("AOW and other income"): "income",
}


def _is_past_that_age(case: Case) -> bool:
    return case.is_paid_already and case.participant.accrued_pension_age <= case.calendar.age


def participant_tab(document: Document, imports: Imports) -> QWidget:
    def shape() -> tuple[Question, bool]:
        return question_of(document.case), document.get(("income", "aow_amount")) is not None

    def fields(paths: Sequence[FieldPath]) -> QWidget:
        special = {"other_pensions": partial(_other_pensions, imports)}
        return panel(*(form(document, path[:-1], _owner(path), [str(path[-1])], special) for path in paths), spacing=4)

    def open_field(path: FieldPath) -> QWidget:
        if (applies := APPLIES.get(str(path[-1]))) is None:
            return fields([path])
        default = _owner(path).model_fields[str(path[-1])].default
        return ShownIf(document, lambda: applies(document.case) or document.get(path) != default, fields([path]))

    def content() -> QWidget:
        question, has_one_aow = shape()
        needed = _paths(" ".join([ALWAYS, *question.inputs]))
        sections: list[Section] = []
        other_aow = "income.aow_single income.aow_partnered" if has_one_aow else "income.aow_amount"
        placed = {*needed, *_paths(f"income.view {other_aow}")}  # these get no field in a section
        for title, names in SECTIONS.items():
            rest = [path for path in _paths(names) if path not in placed]
            build = partial(fields, rest)
            sections.append(_SchemeSection(document, build, rest) if title is SCHEME else Section(title, build))
            placed.update(rest)
        report = Section(_("Report"), partial(form, document, ("report",), ReportDetails, None, {"notes": NotesField}))
        own_form = [FORMS[question.form](document)] if question.form else []
        return panel(*map(open_field, needed), *own_form, *sections, report, spacing=4)

    return panel(Following(document, shape, content), STRETCH, margin=10)


class _SchemeSection(Section):
    """The scheme's section, whose heading names the folded terms that the figures count on."""

    def __init__(self, document: Document, build: Callable[[], QWidget], folded: Sequence[FieldPath]) -> None:
        super().__init__(SCHEME, build)
        self._document, self._has_premium = document, ("scheme", "premium_rate") in folded
        document.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        case, terms = self._document.case, []
        own = [item.scheme for item in case.contracts if case.participant.salary and not item.hidden]
        if self._has_premium and any(item.premium_rate is None and not item.premium_ladder for item in own):
            terms.append(_("premium {rate:percent}", rate=case.scheme.rate_today(case.calendar)))
        if any(item.franchise is None for item in own):
            terms.append(_("franchise {amount:euro}", amount=case.scheme.franchise))
        title = on_button(_("{name}: {text}", name=SCHEME, text=terms) if terms else SCHEME)
        if title != self.heading.text():
            self.heading.setText(title)


def _paths(names: str) -> list[FieldPath]:
    """The paths of these fields, whose names are separated by spaces. A part of the case stands for all its fields."""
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

    rare = ["accrued", "accrues_until", "untaxed", "partner_share", "partner_cover"]
    usual = [name for name in OtherPension.model_fields if name not in rare]

    def count() -> int:
        return len(document.get(path))

    add = button(_("Add a pension"), lambda: document.apply({path: [*document.get(path), OtherPension().model_dump()]}))
    read = button(_("From Mijnpensioenoverzicht…"), partial(imports.choose, "overview"))
    return panel(Following(document, count, lambda: panel(*map(one, range(count())))), row(add, read, STRETCH))
