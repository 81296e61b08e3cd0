"""How the report's table of inputs groups the parts of a case, and which of the household's it leaves out."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from engine.base.errors import FieldPath
from engine.base.inputs import Inputs
from engine.base.text import Label, _
from engine.case.case import Case
from engine.case.relevance import applies
from engine.household.income import Income, OwnIncome
from engine.household.other_pension import OTHER_KINDS
from engine.household.partner import Partner

# Fields that most cases leave off or empty, and that then play no part.
OFF_UNLESS_GIVEN = {
    *("stop_age", "work", "part_time_pension", "anw_until", "by_age", "in_salary"),
    *("invested", "savings_floor", "save_surplus", "allowances", "rent"),
}
OWN_INCOME = {"view", "partnered", *OwnIncome.model_fields}
WITH_THEIR_OWN_HEADING = {"other_pensions", "extra_needs", "home"}


@dataclass(frozen=True)
class Group:
    """The fields of one part that stand under one heading."""

    title: Label
    part: Inputs
    left_out: set[str]


def is_used(part: Inputs, name: str) -> bool:
    return name not in OFF_UNLESS_GIVEN or bool(getattr(part, name))


def unused_rules(case: Case) -> set[str]:
    """The parts of the law that nothing in this household falls under."""
    income = case.income
    people = [income, case.partner] if case.partner else [income]
    kinds = {item.kind for person in people for item in person.other_pensions}
    used = {
        "allowances": income.allowances,
        "savings_tax": income.savings or income.invested or income.save_surplus or case.choices.lump_sum,
        "home_tax": income.home,
        "benefits": kinds & {"anw", "rvu", "lijfrente"} or any(person.anw_until for person in people),
    }
    return {name for name, reason in used.items() if not reason}


def in_reading_order(part: Inputs) -> list[tuple[str, Any]]:
    """A part's fields with their values. The partner's start with who they are, and end with their AOW."""
    return sorted(part, key=lambda field: isinstance(part, Partner) and field[0] in OwnIncome.model_fields)


def groups(case: Case, name: str) -> Iterator[Group]:
    """The groups of one part of a case: itself, and then each other income, each step in the needs and the home."""
    part = getattr(case, name)
    about = Case.about(name)
    if part is None or about is None:
        return
    if not isinstance(part, OwnIncome):
        yield Group(about.label, part, {"partner_birth_date"} if case.partner else set())
        return
    data = case.model_dump(include={"income", "partner"})
    left_out = _not_applying(data, (name,), part) | WITH_THEIR_OWN_HEADING
    of_household = set(Income.model_fields) - OWN_INCOME if isinstance(part, Income) else set()
    yield Group(about.label, part, left_out | of_household)
    whose = _("Other income") if isinstance(part, Income) else _("Partner's other income")
    for place, item in enumerate(part.other_pensions):
        title = _("{name}: {text}", name=whose, text=OTHER_KINDS[item.kind])
        yield Group(title, item, _not_applying(data, (name, "other_pensions", place), item) | {"kind"})
    if isinstance(part, Income):
        yield from _household(part, left_out | OWN_INCOME)


def _household(income: Income, left_out: set[str]) -> Iterator[Group]:
    if income.needs is None:
        left_out = left_out | {"survivor_needs"}
    yield Group(_("Needs and savings"), income, left_out | {"allowances", "rent"})
    for step in income.extra_needs:
        yield Group(_("Change in needs"), step, set())
    shown = {"allowances", "rent"} - left_out if income.allowances else set()
    yield Group(_("Allowances"), income, set(Income.model_fields) - shown)
    if income.home:
        yield Group(_("Owns a home"), income.home, set())


def _not_applying(data: dict[str, Any], path: FieldPath, part: Inputs) -> set[str]:
    """The fields that do not apply, and an empty name."""
    unnamed = set() if getattr(part, "name", "") else {"name"}
    return unnamed | {name for name in type(part).model_fields if not applies(data, (*path, name))}
