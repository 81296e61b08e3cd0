"""Edits that follow from those of the partner and of other incomes."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from engine.base.errors import FieldPath
from engine.case.case import Case
from engine.household.other_pension import OtherPension
from engine.life.calendar import MONTHS

Draft = dict[str, Any]
Changes = dict[FieldPath, Any]
PARTNER, PARTNERED, PARTNER_SHARE = ("partner",), ("income", "partnered"), ("choices", "partner_share")
PARTNER_BORN, BORN_IN_CHOICES = ("partner", "birth_date"), ("choices", "partner_birth_date")
INSURED_SHARE = ("participant", "insured_partner_share")
RVU_MONTHS = 36


def as_date(value: Any) -> date | None:
    """The date in a draft; `None` while it is empty or still being typed."""
    try:
        return date.fromisoformat(value)
    except (TypeError, ValueError):
        return None


def partner_edits(before: Draft, after: Draft, changes: Mapping[FieldPath, Any]) -> Changes:
    """The edits that keep having a partner, their own inputs, their date of birth and their pension in step."""
    edits = _partners_pension(before, changes)
    partner = after.get("partner")
    if changes.get(PARTNERED) is False:
        return edits | {PARTNER: None, BORN_IN_CHOICES: None}
    if partner is None:
        return edits
    if not after["income"]["partnered"]:
        edits[PARTNERED] = True
    if changes.get(BORN_IN_CHOICES):
        edits[PARTNER_BORN] = changes[BORN_IN_CHOICES]
    elif as_date(born := partner["birth_date"]) and born != after["choices"]["partner_birth_date"]:
        edits[BORN_IN_CHOICES] = born
    return edits


def _partners_pension(before: Draft, changes: Mapping[FieldPath, Any]) -> Changes:
    """The edits that keep having a partner and the partner's pension in step.

    An insured partner's pension is kept, unless another share has been chosen.
    """
    edits: Changes = {}
    wanted = changes[("choices",)]["partner_share"] if ("choices",) in changes else changes.get(PARTNER_SHARE)
    if isinstance(wanted, int | float) and wanted > 0:
        edits[PARTNERED] = True
    if changes.get(PARTNERED) is False:
        edits[PARTNER_SHARE] = 0.0
    insured, was_insured = changes.get(INSURED_SHARE), before["participant"].get(INSURED_SHARE[1])
    is_kept = before["income"]["partnered"] and before["choices"]["partner_share"] in (0, was_insured)
    if is_kept and isinstance(insured, int | float) and 0 <= insured <= 1:
        edits[PARTNER_SHARE] = insured
    return edits


def other_income_edits(case: Case, after: Draft, changes: Mapping[FieldPath, Any]) -> Changes:
    """The edits that give a new RVU its usual dates, and let a capital stand in for an amount that was emptied."""
    edits: Changes = {}
    for path, value in changes.items():
        if len(path) != 4 or path[1] != "other_pensions":
            continue
        owner, _list, place, name = path
        income = after[str(owner)]["other_pensions"][place]
        has_no_dates = income["end_age"] is None and income["start_age"] == OtherPension().start_age
        if name == "kind" and value == "rvu" and has_no_dates:
            edits |= {(*path[:3], key): age for key, age in _rvu_ages(case, of_partner=owner == "partner").items()}
        if name == "capital" and value and income["amount"] is None:
            edits[*path[:3], "amount"] = 0.0
    return edits


def _rvu_ages(case: Case, of_partner: bool) -> dict[str, float]:
    """The last 36 months before the AOW age, or from the end of work if that falls within them."""
    if not of_partner:
        end = case.person.aow_age
        stop = case.stop_age
    elif partner := case.partner:
        end = partner.aow_age or case.tables.aow_ages.of(partner.birth_date)[0] / MONTHS
        stop = partner.stop_age or partner.retirement_age or end
    else:
        return {}
    earliest = (round(MONTHS * end) - RVU_MONTHS) / MONTHS
    return {"start_age": stop if earliest < stop < end else earliest, "end_age": end}
