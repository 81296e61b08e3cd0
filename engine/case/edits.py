"""The difference between two versions of a case, as the edits that the window can apply."""

from typing import Any

from engine.base.errors import FieldPath
from engine.case.case import Case

BY_FIELD = ("participant", "partner", "choices", "income")


def edits_between(case: Case, other: Case) -> dict[FieldPath, Any]:
    """The edits that give a case the people, choices, income and contracts of another version of it."""
    before, after = (item.model_dump(mode="json", include={*BY_FIELD, "contracts"}) for item in (case, other))
    edits: dict[FieldPath, Any] = {}
    for part in (part for part in BY_FIELD if before[part] and after[part]):
        edits |= {(part, name): value for name, value in after[part].items() if value != before[part][name]}
    for place, (old, new) in enumerate(zip(before["contracts"], after["contracts"], strict=True)):
        if old != new:
            edits["contracts", place] = new
    return edits
