"""A case without what belongs to its own client, so that it can be given to the people on a list.

A batch takes the client as a pattern for what the list leaves out. An employer's study takes nothing from them.
"""

from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import TypeVar

from engine.base.text import Exact, Text, _
from engine.case.case import Case
from engine.case.projection_basis import sharing_of
from engine.case.staff import Staff
from engine.contracts.mechanisms.contract import Contract
from engine.files.people.people_file import PeopleFile
from engine.household.income import Income
from engine.life.participant import Choices, OwnScheme, Participant, Scheme
from engine.questions.registry import question_of

AnyScheme = TypeVar("AnyScheme", Scheme, OwnScheme)
SCHEMES_AGE = 68  # pensioenrichtleeftijd
STAND_IN_AGE = 40  # of the participant that a case must have until someone from the list takes that place


def for_a_batch(case: Case) -> Case:
    """The case without its client's income, partner, end of work, compensation and advice. Quotes keep their age."""
    contracts = tuple(
        item.quoted_on(case.quote_basis).changed(scheme=_for_everyone(item.scheme)) for item in case.contracts
    )
    return case.changed(
        participant=case.participant.changed(stop_age=None, work=None),
        choices=case.choices.changed(partner_birth_date=None, part_time_pension=None),
        income=Income(view=case.income.view, partnered=case.income.partnered),
        scheme=_for_everyone(case.scheme),
        contracts=contracts,
        partner=None,
        alternatives=(),
        preferences=case.preferences.without_conversation(),
        staff=None,
    )


def staff_of(case: Case, file: Path) -> Staff:
    """The case's staff, or a new one for this list.

    A retirement age of 68 is that of the scheme and no wish of the client's, so a new staff starts with it.
    """
    age = case.participant.retirement_age
    return case.staff or Staff(file=file, retirement_age=age if age == SCHEMES_AGE else None)


def for_a_study(case: Case, staff: Staff) -> Case:
    """The case with only its schemes and assumptions, and the staff's own terms in place of the client's."""
    case = for_a_batch(case)
    anyone = Participant(
        birth_date=date(case.valuation_date.year - STAND_IN_AGE, 1, 1),
        retirement_age=staff.retirement_age,
        career_growth=staff.career_growth,
        insured_partner_share=staff.partner_share,
    )
    return case.changed(
        participant=anyone,
        choices=Choices(partner_share=staff.partner_share),
        income=Income(partnered=bool(staff.partner_share)),
        contracts=tuple(map(_without_own_amounts, case.contracts)),
        report=case.report.changed(notes=""),
    )


def _for_everyone(scheme: AnyScheme) -> AnyScheme:
    """The scheme with only a table by age as its compensation: one rate or one sum is one person's."""
    given = scheme.compensation
    return scheme if given is None else scheme.changed(compensation=given.changed(rate=0.0, lump_sum=0.0))


def _without_own_amounts(contract: Contract) -> Contract:
    if contract.own_extra_premium:
        contract = contract.changed(extra_premium=0.0)
    return contract.changed(conversion=contract.conversion and contract.conversion.changed(capital=None))


def from_the_case(case: Case, people: PeopleFile) -> list[Text]:
    """What the preview of a list says about the case's own inputs. The question decides what the list is for."""
    return about_a_study(case, people) if question_of(case).compares_two_schemes else about_a_batch(case, people)


def about_a_batch(case: Case, people: PeopleFile) -> list[Text]:
    """Warnings on which inputs of the case's own client go to everyone on the list, and which do not."""
    pattern = for_a_batch(case)
    shared = [
        _("{label} {value}", label=about.label, value=Exact(value, about.unit))
        for name, value in pattern.participant
        if name not in people.fields and (about := Participant.about(name)) and about.unit and value is not None
        if value != Participant.model_fields[name].default or name == "salary"
    ]
    warnings = [_("Taken from the case, for everyone: {values}.", values=shared)] if shared else []
    if case.choices.partner_share:
        warnings.append(_("Everyone gets a partner's pension. A partner without a date of birth is of the same age."))
    warnings += _about_the_contracts(case)
    if pattern.income != case.income:
        warnings.append(_("The case's own AOW, savings and other pensions are not given to anyone on the list."))
    return warnings


def about_a_study(case: Case, people: PeopleFile) -> list[Text]:
    """Warnings on what a staff does not get from the case, and on what its list lacks."""
    warnings = list(_about_the_contracts(case))
    staff = staff_of(case, people.path)
    own = case.participant
    differing = {
        "retirement_age": own.retirement_age not in (None, staff.retirement_age),
        "career_growth": own.career_growth not in (0, staff.career_growth),
        "partner_share": case.choices.partner_share not in (0, staff.partner_share),
    }
    abouts = [Staff.about(name) for name, differs in differing.items() if differs and name not in people.fields]
    if abouts:
        text = _(
            "These belong to this case's client, and do not hold for the staff: {labels}. The staff "
            "has its own assumptions.",
            labels=[about.label for about in abouts if about],
        )
        warnings.append(text)
    if "salary" not in people.fields:
        warnings.append(_("The list has no salaries, so nobody on it builds up any more pension."))
    if not {"capital", "accrued_pension", "conversion_capital"} & {*people.fields}:
        warnings.append(_("The list has no capital and no pension built up. Only what is still to come is counted."))
    return warnings


def _about_the_contracts(case: Case) -> Iterator[Text]:
    for contract in (item for item in case.contracts if not item.hidden):
        if contract.conversion and contract.conversion.capital is not None:
            yield _(
                "{name}: the typed capital is one person's. Others get the estimate, at {ratio:share}.",
                name=contract.name,
                ratio=contract.conversion.funding_ratio or sharing_of(case, contract).shared,
            )
        given = case.scheme_of(contract).compensation
        if given and (given.lump_sum or (given.rate and not given.by_age)):
            yield _(
                "{name}: one extra premium or one sum is the case's own client's, and nobody on the list gets it. "
                "For a staff, enter the extra premium by age.",
                name=contract.name,
            )
