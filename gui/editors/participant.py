"""The Participant tab. The person and the scheme are open; the rest is one click away."""

from functools import partial

from PySide6.QtWidgets import QWidget

from engine.base.errors import FieldPath
from engine.base.inputs import About
from engine.base.text import _
from engine.case.case import Case, Preferences, ReportDetails
from engine.life.income import Income, OtherPension
from engine.life.participant import Choices, Participant, Scheme
from gui.document.document import Document
from gui.editors.fields import NotesField
from gui.editors.form import Following, form
from gui.shell.widgets import STRETCH, Section, button, label, panel, row
from gui.transfer.imports import Imports

ACCRUED = ("accrued_pension", "accrued_pension_age")


def participant_tab(document: Document, imports: Imports) -> QWidget:
    def income() -> QWidget:
        def has_one_aow() -> bool:
            return document.get(("income", "aow_amount")) is not None

        def fields() -> QWidget:
            left_out = ("view", "partnered", *(("aow_single", "aow_partnered") if has_one_aow() else ("aow_amount",)))
            names = [name for name in Income.model_fields if name not in left_out]
            return form(document, ("income",), Income, names, {"other_pensions": partial(_other_pensions, imports)})

        return Following(document, has_one_aow, fields)

    def scheme() -> QWidget:
        limits = partial(
            form, document, ("scheme",), Scheme, ["franchise", "salary_cap", "premium_ladder", "compensation"]
        )
        premium = form(document, ("scheme",), Scheme, ["premium_rate", "employee_rate"])
        return panel(premium, Section(_("Franchise, cap and ladder"), limits), spacing=4)

    def choices() -> QWidget:
        partner = ["partner_share", "partner_birth_date"]
        return panel(
            form(document, ("income",), Income, ["partnered"]),
            form(document, ("choices",), Choices, partner),
            form(document, ("scheme",), Scheme, ["survivor_cover"]),
            form(document, ("choices",), Choices, [name for name in Choices.model_fields if name not in partner]),
            spacing=4,
        )

    return panel(
        form(
            document, ("participant",), Participant, [name for name in Participant.model_fields if name not in ACCRUED]
        ),
        form(document, ("preferences",), Preferences, ["ambition"]),
        form(document, (), Case, ["valuation_date"]),
        Section(_("Scheme"), scheme, is_open=True),
        Section(_("Pension built up"), partial(form, document, ("participant",), Participant, ACCRUED)),
        Section(_("Partner and choices"), choices),
        Section(_("AOW and other income"), income),
        Section(_("Report"), lambda: form(document, ("report",), ReportDetails, special={"notes": NotesField})),
        STRETCH,
        margin=10,
        spacing=4,
    )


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
