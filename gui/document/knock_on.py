"""Inputs that follow another, in the same undoable step."""

from collections.abc import Mapping
from contextlib import suppress
from datetime import date
from typing import Any

from engine.base.errors import FieldPath
from engine.case.formats import USUAL_PREFERENCES
from engine.life.rules import Rules

PARTNERED, PARTNER_SHARE = ("income", "partnered"), ("choices", "partner_share")


def knock_on(draft: dict[str, Any], changes: Mapping[FieldPath, Any]) -> dict[FieldPath, Any]:
    """`draft` is as it was before the changes."""
    follow: dict[FieldPath, Any] = {}
    if isinstance(share := changes.get(PARTNER_SHARE), int | float) and share > 0:
        follow[PARTNERED] = True
    if changes.get(PARTNERED) is False:
        follow[PARTNER_SHARE] = 0.0
    if isinstance(choices := changes.get(("choices",)), dict) and choices["partner_share"]:
        follow[PARTNERED] = True
    for place, contract in enumerate(draft["contracts"]):
        for index, kept in enumerate(draft["alternatives"]):
            if kept["contract"] == contract["name"] and ("contracts", place, "name") in changes:
                follow["alternatives", index, "contract"] = changes["contracts", place, "name"]
        if draft["base"] == contract["name"] and ("contracts", place, "name") in changes:
            follow["base",] = changes["contracts", place, "name"]
        for which, name in draft["transition"].items():
            if name == contract["name"] and ("contracts", place, "name") in changes:
                follow["transition", which] = changes["contracts", place, "name"]
        if changes.get(("contracts", place, "scheme", "premium_ladder")):
            follow["contracts", place, "scheme", "premium_rate"] = None
    if any(("preferences", name) in changes for name in USUAL_PREFERENCES):
        follow["preferences", "entered"] = True
    if ("valuation_date",) in changes and draft["format"] > 1:
        with suppress(TypeError, ValueError):  # a date that is still being typed
            if draft["rules"] == _rules_of(draft["rules"]["valid_from"]):  # the advisor's own figures stay
                follow["rules",] = _rules_of(changes["valuation_date",])
    return follow


def _rules_of(day: str) -> dict[str, Any]:
    return Rules.of(date.fromisoformat(day)).model_dump(mode="json")
