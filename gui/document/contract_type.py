"""Changing a contract's type in place."""

from typing import Any

from engine.base.errors import InputError
from engine.base.validation import validated
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.registry import CONTRACT_TYPES

KINDS = {kind.tag(): kind for kind in CONTRACT_TYPES}


def as_type(kind: type[Contract], old: dict[str, Any]) -> dict[str, Any]:
    """The draft of a contract as another type, with its name, its id and the terms that both types have.

    A term that the new type refuses gets that type's default, as a fund's one share in equity does for a glide path.
    """
    defaults = kind.model_validate({"name": "-"}).model_dump(mode="json")
    new = defaults | {name: old[name] for name in Contract.model_fields if name != "type"}
    for name in kind.model_fields:
        if name in old and name not in Contract.model_fields and _accepts(kind, defaults | {name: old[name]}):
            new[name] = old[name]
    if kind.holds_rights:
        new["conversion"] = None
    return new


def _accepts(kind: type[Contract], draft: dict[str, Any]) -> bool:
    try:
        validated(kind, draft)
    except InputError:
        return False
    return True
