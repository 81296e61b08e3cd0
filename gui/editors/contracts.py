"""What the editors share about contracts: choosing the selected one, and adding and removing one."""

from collections.abc import Callable
from functools import partial
from itertools import count
from typing import Any

from PySide6.QtWidgets import QMenu, QWidget

from engine.base.text import Text, _
from engine.case import library
from engine.case.offers import is_fixed, is_variable
from engine.contracts.lifecycle import Lifecycle
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.payout import FixedPayout, Payout, VariablePayout
from engine.contracts.mechanisms.quote import Quote, VariableQuote
from gui.document.contract_type import KINDS
from gui.document.document import Document
from gui.editors.form import Following
from gui.editors.quote import blank_quote
from gui.shell.language import say
from gui.shell.widgets import (
    Choice,
    add_action,
    label,
    panel,
    row,
)

CONTRACTS = ("contracts",)
FOLLOWS = _("A mix is invested as the variable contract that it follows, and has that contract's costs.")


def selected_kind(document: Document) -> type[Contract]:
    return KINDS[document.get((*document.contract, "type"))]


def is_mix(contract: dict[str, Any]) -> bool:
    return any(contract.get("payout", {}).get(key) for key in ("fixed_share", "fixed_from", "variable_from"))


def follows_another(document: Document) -> bool:
    """Whether the selected contract is a mix that takes its terms from another contract."""
    return is_variable(document.case.by_id(document.get((*document.contract, "payout", "variable_from")) or ""))


def following_selection(document: Document, build: Callable[[], QWidget]) -> QWidget:
    return Following(document, lambda: (document.selected, selected_kind(document), follows_another(document)), build)


def contract_chooser(document: Document, even_of_one: bool = False) -> QWidget:
    def names() -> tuple[str, ...]:
        return tuple(item["name"] for item in document.draft["contracts"])

    def chooser() -> QWidget:
        if len(names()) == 1 and not even_of_one:
            return QWidget()
        choice = Choice(_("Contract"), dict(enumerate(names()))).shrinkable(18)
        choice.show_key(document.selected)
        choice.activated.connect(document.select)
        line = row(label(_("Contract"), wrap=False), choice)
        line.setStretch(1, 1)
        return panel(line)

    return Following(document, lambda: (names(), document.selected), chooser)


def append_contract(document: Document, *added: dict[str, Any]) -> None:
    """Add contracts, each under a name and an id of its own, and select the first."""
    contracts = list(document.get(CONTRACTS))
    for contract in added:
        names = (contract["name"] if number == 1 else f"{contract['name'][:75]} {number}" for number in count(1))
        name = next(name for name in names if all(name != item["name"] for item in contracts))
        contracts.append(contract | {"id": "", "name": name})
    document.apply({CONTRACTS: contracts})
    document.select(len(contracts) - len(added))


def remove_contract(document: Document, place: int) -> None:
    document.finishing.emit()
    if others := [item for index, item in enumerate(document.get(CONTRACTS)) if index != place]:
        document.apply({CONTRACTS: others})


def offer_quotes(document: Document, menu: QMenu) -> None:
    """Put the ways to add a quote or a mix in this menu."""

    def add_quote(payout: Payout, name: Text) -> None:
        contract = Lifecycle(name=say(name), payout=payout).model_dump(mode="json")
        contract["payout"]["quote"] = blank_quote(document, VariableQuote if payout.type == "variable" else Quote)
        append_contract(document, contract)

    def add_mix() -> None:
        """Add a mix that follows the first fixed and the first variable quote."""
        contracts = sorted(document.case.contracts, key=lambda item: not item.quotes())
        fixed, variable = (next((item.id for item in contracts if test(item)), "") for test in (is_fixed, is_variable))
        payout = VariablePayout(fixed_share=0.5, fixed_from=fixed, variable_from=variable)
        append_contract(document, Lifecycle(name=say(_("Mix")), payout=payout).model_dump(mode="json"))

    add_action(menu, _("A quote for a fixed pension"), partial(add_quote, FixedPayout(), _("Fixed")))
    add_action(menu, _("A quote for a variable pension"), partial(add_quote, VariablePayout(), _("Variable")))
    add_action(menu, _("A mix of fixed and variable"), add_mix)


def use_path(document: Document, terms: dict[str, Any]) -> None:
    document.apply({(*document.contract, key): terms.get(key) for key in library.PATH_KEYS})
