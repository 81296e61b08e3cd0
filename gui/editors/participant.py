"""The Participant tab. What the question needs is open; the rest is one click away."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from itertools import chain
from math import ceil

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from engine.base.errors import FieldPath
from engine.base.inputs import About, Inputs
from engine.base.text import Text, _
from engine.case.case import Case, ReportDetails
from engine.life.participant import PartTimePension
from engine.questions.question import ACCRUED_INPUTS, PARTNER_INPUTS, Form
from engine.questions.registry import question_of
from gui.document.document import Document
from gui.document.household_edits import BORN_IN_CHOICES, PARTNER, PARTNERED
from gui.editors import needs
from gui.editors.fields import NotesField
from gui.editors.form import Following, ShownIf, Special, form, holds_something, optional
from gui.editors.lists import WorkField
from gui.editors.other_incomes import other_incomes
from gui.editors.partner import entering_button, partner_form
from gui.editors.quote_grid import quote_grid
from gui.editors.sections import MainSection
from gui.editors.two_schemes import two_schemes_form
from gui.shell.language import on_button
from gui.shell.widgets import STRETCH, panel, row
from gui.transfer.imports import Imports

ALWAYS = "participant.name participant.birth_date participant.retirement_age"
# These decide any answer, so a case that comes with them has them open whatever its question.
OPEN_IF_ENTERED = {
    "participant.salary": ("participant.salary", "participant.part_time"),
    "participant.accrued_pension": ACCRUED_INPUTS,
    "choices.partner_share": PARTNER_INPUTS,
    "participant.insured_partner_share": PARTNER_INPUTS,
}
FORMS: dict[Form, Callable[[Document], QWidget]] = {"quote_grid": quote_grid, "two_schemes": two_schemes_form}
APPLIES: dict[str, Callable[[Case], object]] = {  # any other open field always does, and so does one with a value
    "salary": lambda case: case.can_still_choose,
    "part_time": lambda case: case.can_still_choose,
    "stop_age": lambda case: case.participant.salary,
    "accrued_pension_age": lambda case: case.participant.accrued_pension and not _is_past_that_age(case),
    "insured_partner_share": lambda case: case.income.partnered and _has_rights(case),
    "partner_share": lambda case: case.income.partnered and not case.is_paid_already,
    "bridge": lambda case: case.can_still_choose,
    "partner_birth_date": lambda case: case.income.partnered,
}
SCHEME = _("Scheme")
MORE = _("More about the participant")
WORKING_LESS = _("Working less or stopping")
CHOICES = _("Choices")
WORK = "participant.stop_age choices.part_time_pension participant.work"
NEEDS = "needs survivor_needs savings invested invested_in_equity savings_floor save_surplus extra_needs"
SECTIONS: dict[Text, str] = {  # a field that is named goes there, before a section that has its whole part
    MORE: "participant preferences.ambition preferences.bearable_loss valuation_date",
    SCHEME: "scheme",
    WORKING_LESS: WORK,
    _("Partner"): "income.partnered choices.partner_share choices.partner_birth_date partner",
    CHOICES: "choices",
    _("AOW and other income"): "income",
    _("Needs and savings"): " ".join(f"income.{name}" for name in NEEDS.split()),
    _("Home and allowances"): "income.allowances income.rent income.home",
}
SECTION_APPLIES: dict[Text, Callable[[Case], object]] = {  # so does any other section, and one with a value
    WORKING_LESS: lambda case: case.can_still_choose or case.participant.salary,
    CHOICES: lambda case: case.can_still_choose,
}
ELSEWHERE: FieldPath = ("income", "view")


def _is_past_that_age(case: Case) -> bool:
    return case.is_paid_already and case.participant.accrued_pension_age <= case.calendar.age


def _has_rights(case: Case) -> bool:
    """Whether a pension was built up or a fund builds one up, with which a partner's pension can come."""
    return bool(case.participant.accrued_pension) or any(item.is_collective for item in case.contracts)


def participant_tab(document: Document, imports: Imports) -> QWidget:
    special: Special = {
        "work": WorkField,
        "part_time_pension": _part_time_pension,
        "partner": partial(partner_form, imports),
        "other_pensions": partial(other_incomes, imports),
        "extra_needs": needs.steps_in_needs,
        "home": needs.home,
    }

    def field(path: FieldPath) -> QWidget:
        editor = form(document, path[:-1], _owner(path), [str(path[-1])], special)
        if path == BORN_IN_CHOICES:  # an entered partner has that date among their own fields
            return ShownIf(document, lambda: document.get(PARTNER) is None, editor)
        return editor

    def fields(paths: Sequence[FieldPath]) -> QWidget:
        return panel(*map(field, paths), spacing=4)

    def open_field(path: FieldPath) -> QWidget:
        if path == PARTNER:  # only the way to its section is open
            entering = panel(row(entering_button(document), STRETCH))
            return ShownIf(document, lambda: document.get(PARTNERED) and document.get(PARTNER) is None, entering)
        if (applies := APPLIES.get(str(path[-1]))) is None:
            return field(path)
        return ShownIf(document, lambda: applies(document.case) or holds(path), field(path))

    def section(title: Text, paths: Sequence[FieldPath]) -> QWidget:
        kind = _SchemeSection if title is SCHEME else MainSection
        folded = kind(document, title, paths, partial(fields, paths))
        if (applies := SECTION_APPLIES.get(title)) is None:
            return folded
        return ShownIf(document, lambda: applies(document.case) or any(map(holds, paths)), folded)

    def holds(path: FieldPath) -> bool:
        return holds_something(document, _owner(path), path)

    def content() -> QWidget:
        question = question_of(document.case)
        needed = _paths(" ".join([ALWAYS, *question.inputs, *entered.names]))
        sections = [
            section(title, [path for path in paths if path == PARTNER or path not in needed])
            for title, paths in _folded_paths().items()
        ]
        details = partial(form, document, ("report",), ReportDetails, None, {"notes": NotesField})
        report = MainSection(document, _("Report"), [("report",)], details)
        own_form = [FORMS[question.form](document)] if question.form else []
        return panel(*map(open_field, needed), *own_form, panel(*sections, report, spacing=3), spacing=4)

    entered = _Entered(document)
    tab = panel(Following(document, lambda: (question_of(document.case), entered.names), content), STRETCH, margin=10)
    entered.setParent(tab)
    return tab


class _Entered(QObject):
    """The names of the deciding inputs that the case was opened with. They do not follow edits, so no field moves."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._look()
        document.opened.connect(self._look)

    def _look(self) -> None:
        found = (names for name, names in OPEN_IF_ENTERED.items() if self._document.get(tuple(name.split("."))))
        self.names = tuple(chain.from_iterable(found))


def section_of(field: FieldPath) -> Text | None:
    """The title of the section that holds this field while it is not open."""
    held = _folded_paths().items()
    return next((title for title, paths in held if any(field[: len(path)] == path for path in paths)), None)


@cache
def _folded_paths() -> dict[Text, list[FieldPath]]:
    """The fields of each section."""
    named: dict[FieldPath, Text] = {
        tuple(name.split(".")): title for title, names in SECTIONS.items() for name in names.split()
    }
    return {
        title: [path for path in _paths(names) if named.get(path, title) is title and path != ELSEWHERE]
        for title, names in SECTIONS.items()
    }


def _part_time_pension(document: Document, path: FieldPath, about: About) -> QWidget:
    def blank() -> dict[str, float]:
        """It starts two years before the rest, or on the next birthday if that is later and still before the rest."""
        last = ceil(document.case.retirement_age) - 1
        age = min(max(last - 1, document.case.age + 1), last)
        return PartTimePension().model_dump(mode="json") | {"age": age}

    return optional(PartTimePension, document, path, about, blank=blank)


class _SchemeSection(MainSection):
    """The scheme's section, whose heading names the folded terms that the figures count on."""

    def wording(self) -> str:
        case, terms = self.document.case, []
        own = [item.scheme for item in case.contracts if case.participant.salary and not item.hidden]
        if self.holds(("scheme", "premium_rate")) and any(
            item.premium_rate is None and not item.premium_ladder for item in own
        ):
            terms.append(_("premium {rate:percent}", rate=case.scheme.rate_today(case.calendar)))
        if any(item.franchise is None for item in own):
            terms.append(_("franchise {amount:euro}", amount=case.scheme.franchise))
        return on_button(_("{name}: {text}", name=SCHEME, text=terms) if terms else SCHEME)


def _paths(names: str) -> list[FieldPath]:
    """The paths of these fields, whose names are separated by spaces. A part of the case stands for all its fields.

    The partner is one field, since a case need not have one.
    """
    paths: list[FieldPath] = []
    for name in names.split():
        kinds = [] if "." in name or (name,) == PARTNER else Case.kinds(name)
        paths += [(name, field) for field in kinds[0].model_fields] if kinds else [tuple(name.split("."))]
    return list(dict.fromkeys(paths))


def _owner(path: FieldPath) -> type[Inputs]:
    return Case.kinds(str(path[0]))[0] if path[1:] else Case
