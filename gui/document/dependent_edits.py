"""Inputs that follow another, in the same undoable step."""

import uuid
from collections.abc import Iterator, Mapping
from contextlib import suppress
from datetime import date
from typing import Any

from engine.base.errors import FieldPath
from engine.case.case import Case
from engine.case.formats import USUAL_PREFERENCES
from engine.law.rules import Rules

Draft = dict[str, Any]
Changes = dict[FieldPath, Any]
PARTNERED, PARTNER_SHARE = ("income", "partnered"), ("choices", "partner_share")
INSURED_SHARE = ("participant", "insured_partner_share")


def dependent_edits(case: Case, before: Draft, after: Draft, changes: Mapping[FieldPath, Any]) -> Changes:
    """The edits that must follow from these `changes`. `case` is the last valid one before them."""
    edits = _partner(before, changes) | _rules(before, changes) | _new_ids(after)
    for place in range(len(after["contracts"])):
        if changes.get(("contracts", place, "scheme", "premium_ladder")):
            edits["contracts", place, "scheme", "premium_rate"] = None
    if any(("preferences", name) in changes for name in USUAL_PREFERENCES):
        edits["preferences", "entered"] = True
    if PARTNER_SHARE in edits or _quoted_choices(before) != _quoted_choices(after):
        edits |= _held_quotes(case, after)
    if ("choices", "partner_birth_date") in changes:
        edits |= _one_partner(after)
    return {path: value for path, value in edits.items() if path not in changes}


def _is_positive(value: Any) -> bool:
    return isinstance(value, int | float) and value > 0


def _partner(before: Draft, changes: Mapping[FieldPath, Any]) -> Changes:
    """The edits that keep having a partner and the partner's pension in step.

    An insured partner's pension is kept, unless another share has been chosen.
    """
    edits: Changes = {}
    wanted = changes[("choices",)]["partner_share"] if ("choices",) in changes else changes.get(PARTNER_SHARE)
    if _is_positive(wanted):
        edits[PARTNERED] = True
    if changes.get(PARTNERED) is False:
        edits[PARTNER_SHARE] = 0.0
    insured, was_insured = changes.get(INSURED_SHARE), before["participant"].get(INSURED_SHARE[1])
    is_kept = before["income"]["partnered"] and before["choices"]["partner_share"] in (0, was_insured)
    if is_kept and isinstance(insured, int | float) and 0 <= insured <= 1:
        edits[PARTNER_SHARE] = insured
    return edits


def _rules(before: Draft, changes: Mapping[FieldPath, Any]) -> Changes:
    """The edits that move the law's figures with the valuation date, and a franchise or cap that was the law's."""
    if ("valuation_date",) not in changes or before["format"] == 1:
        return {}
    with suppress(TypeError, ValueError):  # a date that is still being typed
        old, new = before["rules"], _rules_of(changes["valuation_date",])
        if old == _rules_of(old["valid_from"]):  # the advisor's own figures stay
            edits: Changes = {("rules",): new}
            for term, limit in (("franchise", "minimum_franchise"), ("salary_cap", "salary_cap")):
                if before["scheme"][term] == old["limits"][limit]:
                    edits["scheme", term] = new["limits"][limit]
            return edits
    return {}


def _rules_of(day: str) -> dict[str, Any]:
    return Rules.of(date.fromisoformat(day)).model_dump(mode="json")


def _new_ids(draft: Draft) -> Changes:
    """A fresh id for each contract or pension that was added, so that it inherits no role."""
    lists = {("contracts",): draft["contracts"], ("income", "other_pensions"): draft["income"]["other_pensions"]}
    return {
        (*path, place, "id"): uuid.uuid4().hex
        for path, items in lists.items()
        for place, item in enumerate(items)
        if not item.get("id")
    }


def _quoted_choices(draft: Draft) -> list[Any]:
    choices = (draft["choices"][name] for name in ("partner_share", "later_share", "first_years"))
    return [draft["participant"]["retirement_age"], *choices]


def quotes_in(draft: Draft) -> Iterator[tuple[FieldPath, dict[str, Any]]]:
    """Each quote of a draft, with its path."""
    for place, contract in enumerate(draft["contracts"]):
        for name in ("quote", "fixed_quote"):
            if quote := contract.get("payout", {}).get(name):
                yield ("contracts", place, "payout", name), quote


def _held_quotes(case: Case, draft: Draft) -> Changes:
    """The edits that tie each quote to the age and choices that it was entered for."""
    basis = case.quote_basis.model_dump(mode="json")
    return {(*path, "basis"): basis for path, quote in quotes_in(draft) if not quote.get("basis")}


def _one_partner(draft: Draft) -> Changes:
    """The edits that pass a corrected date of birth of the partner on to quotes and alternatives."""
    born = draft["choices"]["partner_birth_date"]
    with suppress(TypeError, ValueError):  # a date that is still being typed
        date.fromisoformat(born or "2000-01-01")
        paths: list[FieldPath] = [("alternatives", place) for place in range(len(draft["alternatives"]))]
        paths += [(*path, "basis") for path, quote in quotes_in(draft) if quote.get("basis")]
        return {(*path, "choices", "partner_birth_date"): born for path in paths}
    return {}
