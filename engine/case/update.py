"""What is out of date in a case, and the same case brought up to date.

Opening a case changes nothing, so that a report can be reproduced. Updating is the advisor's choice. Only a wrong
result is corrected without asking, and the case then says so.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from engine.base.errors import FieldMessage, FieldPath
from engine.base.text import Text, _
from engine.base.validation import validated
from engine.case.case import Case
from engine.case.economies import Cp2022Economy
from engine.case.formats import FORMAT
from engine.case.offers import is_fixed, is_variable, variable_payout
from engine.case.projection_basis import old_fund_of
from engine.case.references import with_names_as_ids
from engine.law.rules import Rules
from engine.life.tables import current_tables


@dataclass(frozen=True)
class Outdated:
    """A field that is out of date, with its new value and the reason to show."""

    field: FieldPath
    new_value: Any
    text: Text | None  # `None` where the change moves no figure of this case


def outdated(case: Case) -> list[Outdated]:
    """The fields of the case that an update would change.

    In the newest format, whole years or an older economy were chosen on purpose.
    """
    found = list(_since_format_1(case)) if case.format == 1 else []
    if case.format <= 2:
        found += [*_since_format_2(case), *_unlinked_mixes(case)]
    return [*found, *_rules(case), *_tables(case)]


def reasons(case: Case) -> list[Text]:
    """All that an advisor should know about the age of this case."""
    texts = [*(correction.text for correction in corrections(case)), *(item.text for item in outdated(case))]
    return list(dict.fromkeys(filter(None, texts)))


def warnings(case: Case) -> list[FieldMessage]:
    """The corrections, and the old defaults that flatter a figure, each at its field."""
    if case.format > 2:
        return []
    return [*corrections(case), *(FieldMessage(item.text, item.field) for item in _since_format_2(case) if item.text)]


def changes(case: Case) -> dict[FieldPath, Any]:
    """The edits that bring the case up to date, by field."""
    return {("format",): FORMAT} | {item.field: item.new_value for item in outdated(case)}


def corrections(case: Case) -> Iterator[FieldMessage]:
    """Why the figures of an older case can differ from those that its own release gave."""
    if case.format > 2:
        return
    person, pensions = case.participant, [item.name for item in case.income.other_pensions]
    income, choices = case.income, case.choices
    if income.view == "net" or any((income.needs, income.savings, choices.bridge, choices.lump_sum)):
        text = _("Corrected: net amounts are taxed by calendar year, with that year's salary and the credit for work.")
        yield FieldMessage(text, ("format",))
    if income.savings > case.rules.savings_tax.savings_exemption * (1 + income.partnered):
        yield FieldMessage(_("Corrected: savings above the exemption are taxed in box 3."), ("format",))
    if income.needs and not case.knows_all_income:
        text = _("Corrected: the needs are those of the household, and are no longer set against one person's income.")
        yield FieldMessage(text, ("format",))
    if any(item.quotes() for item in case.contracts):
        text = _("Corrected: a quote's worth is after costs, and the provider's margin counts in a variable quote too.")
        yield FieldMessage(text, ("format",))
    if case.is_paid_already and (case.choices.partner_share or case.choices.later_share != 1):
        text = _("Corrected: a partner's pension or high-low no longer changes a pension that is being paid.")
        yield FieldMessage(text, ("format",))
    if person.part_time > 1:
        highest = person.salary * max(1.0, (1 + person.career_growth) ** (case.retirement_age - case.calendar.age))
        if any(person.part_time * highest > case.scheme_of(item).salary_cap for item in case.contracts):
            yield FieldMessage(_("Corrected: working over 100% no longer raises the salary cap."), ("format",))
    if len(set(pensions)) < len(pensions) and any(item.moved_pensions for item in case.alternatives):
        yield FieldMessage(
            _("Corrected: an alternative no longer moves other pensions that have the same name."), ("format",)
        )
    if case.preferences.are_known and (case.preferences.bearable_loss is not None or case.income.needs):
        yield FieldMessage(
            _("Corrected: a contract with more risk than can be borne is no longer put first."), ("format",)
        )


def updated_case(case: Case) -> Case:
    """The case in the newest format, on today's methods and the rules of its valuation date. That date stays."""
    data = case.model_dump(mode="json")
    for (*parents, key), value in changes(case).items():
        node: Any = data
        for parent in parents:
            node = node[parent]
        node[key] = value
    return with_names_as_ids(validated(Case, data))


def _since_format_1(case: Case) -> Iterator[Outdated]:
    """The defaults of format 1 that have since been replaced."""
    economy, field = case.assumptions.scenarios, ("assumptions", "scenarios")
    if case.assumptions.timing == "years":
        yield Outdated(("assumptions", "timing"), "months", _("It counts in whole years instead of by the month."))
    if isinstance(economy, Cp2022Economy) and economy.parameters == "2024Q1":
        yield Outdated((*field, "parameters"), "2026Q3", _("Its economy is that of 2024, with riskier equity."))
    if getattr(economy, "pricing", None) == "2024Q1":
        yield Outdated((*field, "pricing"), "2026Q3", _("It prices guarantees on the economy of 2024."))
    for place, contract in enumerate(case.contracts):
        for term in contract.outdated_terms():
            yield Outdated(("contracts", place, term.field), term.new_value, term.text)


def _since_format_2(case: Case) -> Iterator[Outdated]:
    """The defaults of formats 1 and 2 that have since been replaced."""
    shown = [item for item in case.contracts if not item.hidden]
    has_fund = any(item.is_collective or item.conversion for item in shown)
    if case.assumptions.fund_mortality == "period":
        text = _("Its funds ignore that people live longer, so they give more than they book. That flatters them.")
        yield Outdated(("assumptions", "fund_mortality"), "cohort", text if has_fund else None)
    if case.assumptions.market_inflation == "model":
        is_transition = case.question == "transition" or bool(case.transition.new)
        solves_a_fee = any(item.solves_a_fee for item in shown)
        text = _("Its market values count on another inflation than its other figures.")
        decides = has_fund or is_transition or solves_a_fee
        yield Outdated(("assumptions", "market_inflation"), "expected", text if decides else None)
    for place, contract in enumerate(case.contracts):
        if contract.conversion and contract.conversion.funding_ratio == 1:
            text = _("Its conversion shares out 100%, whatever the old fund has.")
            decides = contract in shown and old_fund_of(case, contract) is not None
            yield Outdated(("contracts", place, "conversion", "funding_ratio"), None, text if decides else None)


def _unlinked_mixes(case: Case) -> Iterator[Outdated]:
    """The links that make a mix with copies of other contracts' quotes follow those contracts."""
    text = _("A mix does not follow the quotes that it was made from.")
    for place, mix in enumerate(case.contracts):
        if (payout := variable_payout(mix)) is None or not payout.fixed_share:
            continue
        variable_part = mix.terms.changed(payout=payout.changed(fixed_share=0.0, fixed_quote=None))
        for source in filter(lambda item: item.quotes(), case.contracts):
            if is_fixed(source) and source.quotes()["quote"] == payout.fixed_quote:
                yield Outdated(("contracts", place, "payout", "fixed_from"), source.id, text)
            if is_variable(source) and source.terms == variable_part:
                yield Outdated(("contracts", place, "payout", "variable_from"), source.id, text)


def _tables(case: Case) -> Iterator[Outdated]:
    """The case's AOW ages and mortality table, where the built-in ones differ."""
    own, current = case.tables, current_tables()
    if own.aow_ages != current.aow_ages:
        born = [case.participant.birth_date, case.choices.partner_birth_date]
        moves = any(own.aow_ages.of(day) != current.aow_ages.of(day) for day in born if day)
        text = _("There is newer information on the AOW age.") if moves else None
        yield Outdated(("tables", "aow_ages"), current.aow_ages.model_dump(mode="json"), text)
    if own.mortality != current.mortality:
        text = _("There is a newer built-in mortality table.") if case.assumptions.mortality is None else None
        yield Outdated(("tables", "mortality"), current.mortality.model_dump(mode="json"), text)


def _rules(case: Case) -> Iterator[Outdated]:
    """The case's tax and AOW figures, if they have expired or final ones have replaced them."""
    own, current = case.rules, Rules.of(case.valuation_date)
    if own.valid_until < current.valid_from:
        text = _("Its tax and AOW figures are those of {year}.", year=own.valid_from.year)
    elif own.provisional and not current.provisional and own.valid_from == current.valid_from:
        text = _("Its tax and AOW figures are provisional, and the final ones are known.")
    else:
        return
    yield Outdated(("rules",), current.model_dump(mode="json"), text)
