"""All quotes of a case in one grid, as the letters print them, with the mixes that follow them."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QCheckBox, QMenu, QSizePolicy, QToolButton, QWidget

from engine.base.errors import FieldPath
from engine.base.inputs import About, along
from engine.base.text import Text, Unit, _
from engine.case.case import MOST_CONTRACTS
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.population import RETIREMENT_AGE
from engine.contracts.mechanisms.quote import VariableQuote
from gui.document.dependent_edits import quotes_in
from gui.document.document import Document
from gui.editors.contracts import is_mix, offer_quotes, remove_contract
from gui.editors.form import Following, about_field
from gui.editors.grid import Grid, GridRow
from gui.editors.quote import BASIS, BasisField, QuoteField, mix_editor
from gui.editors.typed_fields import NumberField, TextField
from gui.shell.language import as_tooltip, say
from gui.shell.widgets import STRETCH, Choice, label, menu_button, panel, row

EQUITY = About(_("Share in equity"), _("Of the capital, once the pension has started."), Unit.SHARE, 0, 1)
COSTS = About(
    _("Costs a year"),
    _("Of the capital. What is above 0.2% comes off the returns, and so lowers later pensions."),
    Unit.RATE,
    0,
    0.05,
)


def quote_grid(document: Document) -> QWidget:
    def shape() -> tuple[tuple[int, str, str], ...]:
        """The place, id and kind of each contract that buys a pension."""
        return tuple(
            (place, item.get("id"), "mix" if is_mix(item) else item["payout"]["type"])
            for place, item in enumerate(document.draft["contracts"])
            if "payout" in item and (item["type"] == "lifecycle" or item["payout"]["quote"])
        )

    def content() -> QWidget:
        kinds = {place: kind for place, _id, kind in shape() if kind != "mix"}
        mixes = [_mix(document, place) for place, _id, kind in shape() if kind == "mix"]
        return panel(_grid(document, kinds), _StaysInvested(document), *mixes, spacing=4)

    def fill(menu: QMenu) -> None:
        if len(document.draft["contracts"]) < MOST_CONTRACTS:
            offer_quotes(document, menu)

    heading = row(label(_("The quotes"), wrap=False, bold=True), STRETCH, menu_button(_("Add"), fill))
    return panel(heading, Following(document, shape, content), spacing=4)


def _grid(document: Document, kinds: dict[int, str]) -> Grid:
    pensions: list[QuoteField] = []

    def quote(place: int) -> FieldPath:
        return ("contracts", place, "payout", "quote")

    def amount(key: str, place: int) -> QuoteField:
        return QuoteField(document, quote(place), (key,), about_field(VariableQuote, key))

    def pension(place: int) -> QWidget:
        about = replace(about_field(VariableQuote, "pension"), unit=Unit.MONTHLY)
        pensions.append(QuoteField(document, quote(place), ("pension",), about))
        return pensions[-1]

    def basis(key: FieldPath, place: int) -> QWidget:
        return BasisField(document, quote(place), key, BASIS[key])

    def if_variable(make: Callable[[int], QWidget]) -> Callable[[int], QWidget | None]:
        return lambda place: make(place) if kinds[place] == "variable" else None

    def kind(place: int) -> QWidget:
        name = label(_("Variable") if kinds[place] == "variable" else _("Fixed"), "soft", wrap=False)
        return panel(row(name, STRETCH, _removal(document, place), spacing=0))

    def heading(place: int) -> QWidget:
        """A column's heading with the contract's whole name, which its narrow field may cut short."""

        def name() -> Any:
            return document.get(("contracts", place, "name"))

        shown = Following(document, name, lambda: label(name() or "", bold=True))
        shown.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        return shown

    def switch_period() -> None:
        for field in pensions:
            field.show_in(period.key)

    period = Choice(_("Period"), {Unit.MONTHLY: _("Gross a month"), Unit.EURO: _("Gross a year")}).shrinkable(8)
    period.setObjectName("period")
    period.activated.connect(switch_period)
    age, share = BASIS
    rows = [
        GridRow("", heading),
        GridRow("", kind),
        GridRow(
            _("Name"), lambda place: TextField(document, ("contracts", place, "name"), about_field(Contract, "name"))
        ),
        GridRow(_("Capital, €"), partial(amount, "capital")),
        GridRow(period, pension),
        GridRow(_("From age"), partial(basis, age)),
        GridRow(_("Partner's pension, %"), partial(basis, share)),
        GridRow(_("Fixed decline, %"), if_variable(partial(amount, "decline"))),
        GridRow(_("Or projection return, %"), if_variable(partial(amount, "projection_return"))),
        GridRow(_("In equity, %"), if_variable(partial(_Equity, document))),
        GridRow(_("Costs a year, %"), if_variable(partial(_Costs, document))),
    ]
    return Grid(list(kinds), rows, lambda place: document.get(("contracts", place, "name")) or "")


def _mix(document: Document, place: int) -> QWidget:
    def name() -> Any:
        return document.get(("contracts", place, "name"))

    heading = Following(document, name, lambda: label(name() or "", bold=True))
    return panel(row(heading, STRETCH, _removal(document, place)), mix_editor(document, place), spacing=4)


def _removal(document: Document, place: int) -> QWidget:
    cross = QToolButton(autoRaise=True)
    cross.setText("×")
    cross.setObjectName(f"remove {place}")
    cross.setToolTip(say(_("Remove")))
    cross.setAccessibleName(say(_("Remove")))
    cross.setEnabled(len(document.draft["contracts"]) > 1)
    cross.clicked.connect(lambda: remove_contract(document, place))
    return cross


class _Equity(NumberField):
    """The share in equity on the retirement date. Typing one makes it the share at every age."""

    def __init__(self, document: Document, place: int) -> None:
        super().__init__(document, ("contracts", place, "return_share"), EQUITY)

    def value(self) -> Any:
        points: Any = self.document.get(self.path) or [[RETIREMENT_AGE, None]]
        if len(points) == 1 or not all(isinstance(item, int | float) for point in points for item in point):
            return points[-1][1]
        drawn_for = self.document.get((*self.path[:-1], "path_retirement_age"))
        age = drawn_for if isinstance(drawn_for, int | float) else self.document.case.retirement_age
        return round(float(along(points, age)), 4)

    def put(self, value: Any) -> None:
        self.document.apply({self.path: [[RETIREMENT_AGE, value]]}, gesture=self.path)

    def own_problem(self) -> Text | None:
        return super().own_problem() if self.edit.text().strip() else _("This is required. Fill it in.")


class _Costs(NumberField):
    """One figure for the costs on equity and on bonds. Empty, it shows those that hold for all."""

    def __init__(self, document: Document, place: int) -> None:
        super().__init__(document, ("contracts", place, "equity_cost"), COSTS)

    def refresh(self) -> None:
        self.edit.setPlaceholderText(self.written(self.document.case.assumptions.equity_cost))
        super().refresh()

    def put(self, value: Any) -> None:
        self.document.apply({self.path: value, (*self.path[:-1], "fixed_income_cost"): value}, gesture=self.path)


class _StaysInvested(QCheckBox):
    """A box for whether the capital stays invested: the opposite of `accepted`, for all quotes at once."""

    def __init__(self, document: Document) -> None:
        super().__init__(say(_("The capital stays invested until the date")))
        self._document = document
        self.setObjectName("stays invested")
        self.setToolTip(
            as_tooltip(_("If not, the quotes count as accepted today, and their first pension is certain."))
        )
        self.clicked.connect(self._switch)
        document.changed.connect(self._refresh)
        self._refresh()

    def _switch(self, stays: bool) -> None:
        self._document.apply({(*path, "accepted"): not stays for path, _quote in quotes_in(self._document.draft)})

    def _refresh(self) -> None:
        accepted = [quote.get("accepted") for _path, quote in quotes_in(self._document.draft)]
        self.setChecked(not all(accepted))
        self.setEnabled(bool(accepted))
