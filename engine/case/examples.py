"""A worked example for each question, and an empty case that is set up for it."""

from collections.abc import Sequence
from datetime import date

import resources
from engine.base.text import ENGLISH, Text, Wording, _
from engine.case.case import Case, Question
from engine.case.references import with_names_as_ids
from engine.case.storage import case_from_dict, case_to_dict, load_case
from engine.law.rules import Rules

NAMES: dict[Question, tuple[Text, ...]] = {
    "profile": (_("Lifecycle"), _("Protected lifecycle"), _("Escalating guarantee")),
    "fixed_or_variable": (_("Fixed"), _("Variable"), _("Mix")),
    "transition": (_("Old scheme"), _("New scheme")),
    "stopping_earlier": (_("Your pension"),),
}


def example_case(wording: Wording = ENGLISH, question: Question = "profile") -> Case:
    """Valued today, for someone as old as on the example's own date."""
    case, today = load_case(resources.FOLDER / "examples" / f"{question}.json"), date.today()
    later, rules, partner = today - case.valuation_date, Rules.of(today), case.choices.partner_birth_date
    case = case.with_part("participant", birth_date=case.participant.birth_date + later)
    case = case.with_part("choices", partner_birth_date=partner and partner + later)
    case = case.with_part("scheme", franchise=rules.limits.minimum_franchise)
    case = case.changed(valuation_date=today, rules=rules)
    case = case.changed(contracts=tuple(item.quoted_on(case.quote_basis) for item in case.contracts))
    return with_contract_names(case, NAMES[question], wording)


def with_contract_names(case: Case, names: Sequence[Text], wording: Wording) -> Case:
    """The case with these names for its contracts, in the reader's language."""
    named = (item.changed(name=wording.say(name)) for item, name in zip(case.contracts, names, strict=True))
    return with_names_as_ids(case.changed(contracts=tuple(named)))


def empty_case(wording: Wording, question: Question) -> Case:
    """The example's kinds of contract, and none of its client's amounts. What it does hold is on the first tab."""
    example = case_to_dict(example_case(wording, question))
    data = {key: example[key] for key in ("format", "question", "scheme", "contracts", "transition")}
    for contract in data["contracts"]:
        contract["scheme"]["employee_rate"] = None
        if "payout" in contract:
            contract["payout"]["quote"] = None
    age = example["participant"]["retirement_age"] if question == "stopping_earlier" else None
    person = {"birth_date": example["participant"]["birth_date"][:4] + "-01-01", "retirement_age": age}
    return case_from_dict(data | {"participant": person})
