"""A worked example for each question, and an empty case that is set up for it."""

from datetime import date, timedelta
from typing import TypeVar

import resources
from engine.base.inputs import Inputs
from engine.base.text import ENGLISH, Text, Wording
from engine.case.case import Case
from engine.case.references import with_names_as_ids
from engine.case.storage import case_from_dict, case_to_dict, load_case
from engine.law.rules import Rules

Part = TypeVar("Part", bound=Inputs)


def example_case(wording: Wording = ENGLISH, question: str = "profile") -> Case:
    """The example for a question, valued today, for someone as old as on the example's own date."""
    case = load_case(resources.FOLDER / "examples" / f"{question}.json")
    today = date.today()
    rules = Rules.of(today)
    case = with_dates_moved(case, today - case.valuation_date)
    case = case.with_part("scheme", franchise=rules.limits.minimum_franchise)
    case = case.changed(valuation_date=today, rules=rules)
    case = case.changed(contracts=tuple(item.quoted_on(case.quote_basis) for item in case.contracts))
    return with_translated_names(case, wording)


def with_dates_moved(case: Case, shift: timedelta) -> Case:
    """The case with the dates of its people, their needs and their home moved, so that all keep their ages."""
    moved = {name: _moved(getattr(case, name), shift) for name in ("participant", "choices", "income")}
    alternatives = tuple(item.changed(choices=_moved(item.choices, shift)) for item in case.alternatives)
    return case.changed(**moved, partner=case.partner and _moved(case.partner, shift), alternatives=alternatives)


def _moved(part: Part, shift: timedelta) -> Part:
    changes: dict[str, object] = {}
    for name, value in part:
        if isinstance(value, date):
            changes[name] = value + shift
        elif isinstance(value, Inputs):
            changes[name] = _moved(value, shift)
        elif isinstance(value, tuple) and part.kinds(name):
            changes[name] = tuple(_moved(item, shift) for item in value)
    return part.changed(**changes)


def with_translated_names(case: Case, wording: Wording) -> Case:
    """An example with its contracts named in the reader's language. `scripts.translations` collects those names."""
    named = (item.changed(name=wording.say(Text(item.name))) for item in case.contracts)
    return with_names_as_ids(case.changed(contracts=tuple(named)))


def empty_case(wording: Wording, question: str, keep_retirement_age: bool = False) -> Case:
    """A case with the example's kinds of contract and none of its client's amounts."""
    example = case_to_dict(example_case(wording, question))
    data = {key: example[key] for key in ("format", "question", "scheme", "contracts", "transition")}
    for contract in data["contracts"]:
        contract["scheme"]["employee_rate"] = None
        if "payout" in contract:
            contract["payout"]["quote"] = None
    age = example["participant"]["retirement_age"] if keep_retirement_age else None
    person = {"birth_date": example["participant"]["birth_date"][:4] + "-01-01", "retirement_age": age}
    return case_from_dict(data | {"participant": person})
