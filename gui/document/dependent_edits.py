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
from gui.document.household_edits import (
    BORN_IN_CHOICES,
    PARTNER_SHARE,
    PARTNERED,
    Changes,
    Draft,
    other_income_edits,
    partner_edits,
)


def dependent_edits(case: Case, before: Draft, after: Draft, changes: Mapping[FieldPath, Any]) -> Changes:
    """The edits that must follow from these `changes`. `case` is the last valid one before them."""
    edits = _new_ids(after) | other_income_edits(case, after, changes) | _rules(before, changes)
    edits |= partner_edits(before, after, changes)
    for place in range(len(after["contracts"])):
        if changes.get(("contracts", place, "scheme", "premium_ladder")):
            edits["contracts", place, "scheme", "premium_rate"] = None
    if any(("preferences", name) in changes for name in USUAL_PREFERENCES):
        edits["preferences", "entered"] = True
    if PARTNER_SHARE in edits or _quoted_choices(before) != _quoted_choices(after):
        edits |= _held_quotes(case, after)
    born = {**edits, **changes}
    if BORN_IN_CHOICES in born and changes.get(PARTNERED) is not False:  # a quote stays for whom it was made
        edits |= _one_partner(after, born[BORN_IN_CHOICES])
    return {path: value for path, value in edits.items() if path not in changes}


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
    if draft.get("partner"):
        lists["partner", "other_pensions"] = draft["partner"]["other_pensions"]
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


def _one_partner(draft: Draft, born: Any) -> Changes:
    """The edits that pass a corrected date of birth of the partner on to quotes and alternatives."""
    with suppress(TypeError, ValueError):  # a date that is still being typed
        date.fromisoformat(born or "2000-01-01")
        paths: list[FieldPath] = [("alternatives", place) for place in range(len(draft["alternatives"]))]
        paths += [(*path, "basis") for path, quote in quotes_in(draft) if quote.get("basis")]
        return {(*path, "choices", "partner_birth_date"): born for path in paths}
    return {}
