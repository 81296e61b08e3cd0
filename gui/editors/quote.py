"""A provider's quote, typed as the letter has it."""

from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QCheckBox, QWidget

from engine.base.errors import FieldPath
from engine.base.inputs import About
from engine.base.text import Text, Unit, _
from engine.contracts.quote import Basis, Quote
from gui.document.document import Document
from gui.editors.form import Following, optional
from gui.editors.typed_fields import NumberField
from gui.shell.language import as_tooltip, say
from gui.shell.widgets import STRETCH, Choice, label, panel, row


def blank_quote(document: Document) -> dict[str, Any]:
    """For the capital of another quote, or else the participant's."""
    capitals = (
        document.get(("contracts", place, "payout", "quote", "capital"))
        for place in range(len(document.draft["contracts"]))
    )
    capital = next(filter(None, capitals), None) or document.case.participant.capital or None
    return {"capital": capital, "pension": None, "basis": None}


def quote_editor(document: Document, path: FieldPath, about: About) -> QWidget:
    return optional(Quote, document, path, about, {"pension": _pension, "basis": _basis}, lambda: blank_quote(document))


def _pension(document: Document, path: FieldPath, about: About) -> QWidget:
    """Changing the period keeps the figure that was typed, since that is the one in the letter."""

    def switch() -> None:
        field.finish()
        before, field.unit = field.unit, period.key
        if isinstance(amount := document.get(path), int | float):
            document.apply({path: round(amount * before.scale / field.unit.scale, 6)})

    field = NumberField(document, path, replace(about, unit=Unit.MONTHLY))
    period = Choice(_("Period"), {Unit.MONTHLY: _("a month"), Unit.EURO: _("a year")})
    period.setObjectName("period")
    period.activated.connect(switch)
    return panel(field, row(label(_("That amount is"), wrap=False), period, STRETCH), spacing=4)


def _basis(document: Document, path: FieldPath, about: About) -> QWidget:
    def words() -> Text:
        basis = Basis.model_validate(held) if (held := document.get(path)) else current()
        return _("This quote is {terms}.", terms=basis.in_words)

    def current() -> Basis:
        return document.case.quote_basis

    def content() -> QWidget:
        box = QCheckBox(say(_("Hold the quote to these choices")))
        box.setToolTip(as_tooltip(_("Another age or other choices then change the pension, at the model's prices.")))
        box.setChecked(document.get(path) is not None)
        box.clicked.connect(
            lambda ticked: document.apply({path: current().model_dump(mode="json") if ticked else None})
        )
        return panel(label(words(), "soft"), box, spacing=2)

    return Following(document, lambda: (say(words()), document.get(path) is None), content)
