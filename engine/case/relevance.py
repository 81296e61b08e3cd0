"""Which of the household's inputs apply, given the others. The window, the report and Vary leave out the rest.

The rules read a case as plain data, so that they also work on a draft that is not valid yet.
"""

from collections.abc import Callable, Mapping
from typing import Any

from engine.base.errors import FieldPath

Data = Mapping[str, Any]
Rule = Callable[[Data, Data], object]  # it takes the part that holds the field, and the whole case


def _is_built_up(income: Data, case: Data) -> bool:
    """Whether an income is a right with a value, and not pay or a benefit."""
    return income.get("kind", "pension") in ("pension", "lijfrente")


def _accrues(income: Data, case: Data) -> bool:
    return _is_built_up(income, case) and not income.get("capital")


def _may_work(partner: Data, case: Data) -> bool:
    return partner.get("salary") != 0


def _has_pot(partner: Data, case: Data) -> bool:
    return bool(partner.get("capital") or partner.get("premium_rate"))


_PERSON: dict[str, Rule] = {
    "aow_amount": lambda person, case: person.get("aow_amount") is not None,
    "aow_single": lambda person, case: person.get("aow_amount") is None,
    "aow_partnered": lambda person, case: person.get("aow_amount") is None,
    "anw_until": lambda person, case: case["income"].get("partnered"),
}
_RULES: dict[str, dict[str, Rule]] = {  # by the name of the part, and then of the field
    "other_pensions": {
        "amount": lambda income, case: not income.get("capital"),
        "capital": lambda income, case: income.get("kind") == "lijfrente" and not income.get("amount"),
        "with_retirement": _is_built_up,
        "accrued": _accrues,
        "accrues_until": _accrues,
        "untaxed": _is_built_up,
        "partner_share": _is_built_up,
        "partner_cover": _is_built_up,
    },
    "income": _PERSON
    | {
        "survivor_needs": lambda income, case: income.get("partnered"),
        "invested_in_equity": lambda income, case: income.get("invested"),
        "rent": lambda income, case: income.get("home") is None,
    },
    "partner": _PERSON
    | {
        "work": _may_work,
        "stop_age": _may_work,
        "premium_rate": _may_work,
        "survivor_cover": _may_work,
        "employee_rate": lambda partner, case: partner.get("premium_rate"),
        "franchise": lambda partner, case: partner.get("premium_rate"),
        "return_share": _has_pot,
        "partner_share": _has_pot,
    },
}


def _rule_of(path: FieldPath) -> Rule | None:
    parts = [step for step in path[:-1] if isinstance(step, str)]
    return _RULES.get(parts[-1], {}).get(str(path[-1])) if parts else None


def is_conditional(path: FieldPath) -> bool:
    """Whether the field at this path applies only in some cases."""
    return _rule_of(path) is not None


def applies(case: Data, path: FieldPath) -> bool:
    """Whether the field at this path applies. One in a part that the case does not have never does."""
    if (rule := _rule_of(path)) is None:
        return True
    part: Any = case
    try:
        for step in path[:-1]:
            part = part[step]
    except (LookupError, TypeError):
        return False
    return part is not None and bool(rule(part, case))
