"""A provider's quote, typed as the letter has it: the cells of the grid, and the form of a single contract."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QWidget

from engine.base.errors import FieldPath
from engine.base.inputs import About
from engine.base.text import Text, Unit, _
from engine.case.offers import is_fixed, is_variable
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.payout import VariablePayout
from engine.contracts.mechanisms.quote import Quote, QuoteBasis, VariableQuote
from engine.life.participant import Choices
from gui.document.dependent_edits import quotes_in
from gui.document.document import Document
from gui.editors.fields import ChoiceField
from gui.editors.form import Following, about_field, as_kind, form, optional
from gui.editors.typed_fields import NumberField
from gui.shell.language import say
from gui.shell.widgets import panel


def kind_of_quote(document: Document, path: FieldPath) -> type[Quote]:
    return VariableQuote if path[-1] == "quote" and document.get((*path[:-1], "type")) == "variable" else Quote


def blank_quote(document: Document, kind: type[Quote]) -> dict[str, Any]:
    """A quote for the case's age and choices, and for the capital of another quote or else the participant's."""
    others = [quote for _path, quote in quotes_in(document.draft)]
    terms = {
        "capital": next((quote["capital"] for quote in others), None) or document.case.participant.capital or None,
        "accepted": all(quote.get("accepted") for quote in others),
        "basis": document.case.quote_basis.model_dump(mode="json"),
    }
    return as_kind(kind, terms)


class QuoteField(NumberField):
    """An amount in a quote. Typing it makes the quote, if there is none yet."""

    def __init__(self, document: Document, quote: FieldPath, key: FieldPath, about: About) -> None:
        self._quote = quote
        super().__init__(document, (*quote, *key), about)

    def put(self, value: Any) -> None:
        self.document.apply(self.missing_parts() | {self.path: value}, gesture=self.path)

    def missing_parts(self) -> dict[FieldPath, Any]:
        if self.document.get(self._quote):
            return {}
        return {self._quote: blank_quote(self.document, kind_of_quote(self.document, self._quote))}

    def concerns(self, field: FieldPath) -> bool:
        return field == self.path or (field == self._quote and self.path[-1] == "pension")


class BasisField(QuoteField):
    """The age or the partner's pension that a quote was made for. A quote that names none is for the case's."""

    def __init__(self, document: Document, quote: FieldPath, key: FieldPath, about: About) -> None:
        self._basis, self._key = (*quote, "basis"), key
        super().__init__(document, quote, ("basis", *key), about)

    def value(self) -> Any:
        if self.document.get(self._basis):
            return super().value()
        value: Any = self.document.case.quote_basis
        for name in self._key:
            value = getattr(value, str(name))
        return value

    def missing_parts(self) -> dict[FieldPath, Any]:
        basis = self.document.get(self._basis) or self.document.case.quote_basis.model_dump(mode="json")
        return super().missing_parts() | {self._basis: basis}

    def concerns(self, field: FieldPath) -> bool:
        return field == self.path or (field == self._basis and self._key == ("retirement_age",))


def quote_editor(document: Document, path: FieldPath, about: About) -> QWidget:
    special = {"pension": _monthly_pension, "basis": _basis}
    kind = kind_of_quote(document, path)
    return optional(kind, document, path, about, special, lambda: blank_quote(document, kind))


def _monthly_pension(document: Document, path: FieldPath, about: About) -> QWidget:
    return NumberField(document, path, replace(about, label=_("First pension a month, gross"), unit=Unit.MONTHLY))


def _basis(document: Document, path: FieldPath, about: About) -> QWidget:
    return panel(*(BasisField(document, path[:-1], key, about) for key, about in BASIS.items()), spacing=4)


BASIS: dict[FieldPath, About] = {
    ("retirement_age",): about_field(QuoteBasis, "retirement_age"),
    ("choices", "partner_share"): about_field(Choices, "partner_share", _("Quoted partner's pension")),
}


def mix_editor(document: Document, place: int) -> QWidget:
    """A mix's fixed share, and the two quotes that it follows."""
    path = ("contracts", place, "payout")

    def candidates(test: Callable[[Contract], bool]) -> tuple[tuple[str, str], ...]:
        return tuple((item.id, item.name) for item in document.case.contracts if test(item))

    def source(key: str, title: Text, test: Callable[[Contract], bool]) -> QWidget:
        def build() -> QWidget:
            options: dict[str, Any] = dict(candidates(test)) | {"": _("its own terms")}
            field = ChoiceField(document, (*path, key), About(title, options=options))
            field.choice.shrinkable(16).setPlaceholderText(say(_("its own terms")))
            return field

        return Following(document, lambda: candidates(test), build)

    fixed, variable = (
        source("fixed_from", _("Fixed part from"), is_fixed),
        source("variable_from", _("The rest from"), is_variable),
    )
    return panel(form(document, path, VariablePayout, ["fixed_share"]), fixed, variable, spacing=4)
