"""The assumptions of the employer's study, folded above its page."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QWidget

from engine.base.text import Exact, Text, Unit, _
from engine.case.staff import NATIONAL_TURNOVER, Staff
from gui.document.document import Document
from gui.editors.form import Following, ShownIf, about_field, form
from gui.editors.ladder import LadderField
from gui.editors.typed_fields import NumberField
from gui.shell.language import on_button
from gui.shell.widgets import STRETCH, Section, button, label, panel, row

STAFF = ("staff",)
TURNOVER = (*STAFF, "turnover")
ABOUT_THE_PEOPLE = ("replace", "starting_age", "retirement_age", "career_growth", "partner_share")
ABOUT_THE_MONEY = ("employer_charges", "premium_budget", "compensation_budget", "band_years", "aim", "keeps_ladder")


def staff_assumptions(document: Document) -> QWidget:
    """The staff's fields, under a heading that names the main ones. Without a staff there is nothing."""

    def content() -> QWidget:
        return _Assumptions(document) if document.get(STAFF) else QWidget()

    return Following(document, lambda: bool(document.get(STAFF)), content)


class _Assumptions(Section):
    def __init__(self, document: Document) -> None:
        super().__init__(_("Assumptions"), lambda: _fields(document))
        self._document = document
        document.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        if (staff := self._document.case.staff) is None:
            return
        leavers: Text | Exact = (
            _("depending on age") if isinstance(staff.turnover, tuple) else Exact(staff.turnover, Unit.PERCENT)
        )
        title = _(
            "Assumptions and budget: leavers {leavers}, {newcomers}, charges {charges}",
            leavers=leavers,
            newcomers=_("with newcomers") if staff.replace else _("no newcomers"),
            charges=Exact(staff.employer_charges, Unit.PERCENT),
        )
        self.heading.setText(on_button(title))


def _fields(document: Document) -> QWidget:
    def name() -> str:
        return Path(document.get((*STAFF, "file")) or "").name

    about = about_field(Staff, "turnover")
    one_rate = ShownIf(
        document, lambda: not isinstance(document.get(TURNOVER), list), _OneRate(document, TURNOVER, about)
    )
    presets = {_("National figures of 2018"): NATIONAL_TURNOVER}
    by_age = _ByAge(document, TURNOVER, replace(about, label=_("Leavers by age")), presets)
    file = row(
        Following(document, name, lambda: label(name(), "soft")),
        button(_("Remove the list"), lambda: document.apply({STAFF: None})),
    )
    file.setStretch(0, 1)
    people = panel(one_rate, by_age, form(document, STAFF, Staff, ABOUT_THE_PEOPLE), STRETCH, spacing=4)
    money = panel(form(document, STAFF, Staff, ABOUT_THE_MONEY), file, STRETCH, spacing=4)
    columns = row(people, money, margin=6, spacing=24)
    columns.setStretch(0, 1)
    columns.setStretch(1, 1)
    return panel(columns)


class _OneRate(NumberField):
    """The turnover while it is one rate for all ages."""

    def written(self, value: Any) -> str:
        return "" if isinstance(value, list) else super().written(value)


class _ByAge(LadderField):
    """The turnover while it is a table. Without one it is 0 again."""

    def put(self, value: Any) -> None:
        super().put(value or 0.0)
