"""A person's incomes besides the scheme and AOW, each with only the fields that its kind has."""

from functools import partial

from PySide6.QtWidgets import QWidget

from engine.base.errors import FieldPath
from engine.base.inputs import About
from engine.base.text import _
from engine.household.other_pension import OtherPension
from gui.document.document import Document
from gui.editors.form import ShownIf, form, is_wanted
from gui.editors.lists import add_button, items
from gui.editors.sections import InputSection
from gui.shell.widgets import STRETCH, button, panel, row
from gui.transfer.imports import Imports

RARE = ["accrued", "accrues_until", "untaxed", "partner_share", "partner_cover"]
USUAL = ["kind", *(name for name in OtherPension.model_fields if name not in ("kind", *RARE))]


def other_incomes(imports: Imports, document: Document, path: FieldPath, about: About) -> QWidget:
    def one(item: FieldPath) -> QWidget:
        rare = [(*item, name) for name in RARE]
        more = InputSection(
            document, _("More about this pension"), rare, partial(form, document, item, OtherPension, RARE)
        )
        return panel(
            form(document, item, OtherPension, USUAL),
            ShownIf(document, lambda: any(is_wanted(document, OtherPension, field) for field in rare), more),
            spacing=4,
        )

    of_partner = path[0] == "partner"
    adding = add_button(_("Add an income"), document, path, lambda: OtherPension().model_dump(mode="json"), "kind")
    reading = button(_("From Mijnpensioenoverzicht…"), partial(imports.choose_overview, of_partner))
    adding.setObjectName(f"add to {path[0]}")
    reading.setObjectName(f"overview of {path[0]}")
    title = _("Partner's other income") if of_partner else _("Other income")
    return panel(items(document, path, title, one), row(adding, reading, STRETCH))
