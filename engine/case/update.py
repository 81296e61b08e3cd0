"""What is out of date in a case, and the same case brought up to date.

Opening a case changes nothing, so that a report can be reproduced. Updating is the advisor's choice.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from engine.base.errors import FieldPath
from engine.base.text import Text, _
from engine.base.validation import validated
from engine.case.case import Case
from engine.case.economies import Cp2022Economy
from engine.case.formats import FORMAT
from engine.contracts.ftk import Ftk
from engine.contracts.model_fund import RETIREMENT_AGE
from engine.contracts.pot import PRESET_AGE, Invested
from engine.contracts.solidarity import Solidarity
from engine.life.rules import Rules


@dataclass(frozen=True)
class Outdated:
    field: FieldPath
    new_value: Any
    text: Text


def outdated(case: Case) -> list[Outdated]:
    """In the newest format, whole years or an older economy were chosen on purpose."""
    return [*(_since_format_1(case) if case.format == 1 else ()), *_rules(case)]


def reasons(case: Case) -> list[Text]:
    return list(dict.fromkeys(item.text for item in outdated(case)))


def changes(case: Case) -> dict[FieldPath, Any]:
    return {("format",): FORMAT} | {item.field: item.new_value for item in outdated(case)}


def updated_case(case: Case) -> Case:
    """The case in the newest format, on today's methods and the rules of its valuation date. That date stays."""
    data = case.model_dump(mode="json")
    for (*parents, key), value in changes(case).items():
        node: Any = data
        for parent in parents:
            node = node[parent]
        node[key] = value
    return validated(Case, data)


def _since_format_1(case: Case) -> Iterator[Outdated]:
    economy, field = case.assumptions.scenarios, ("assumptions", "scenarios")
    if case.assumptions.timing == "years":
        yield Outdated(("assumptions", "timing"), "months", _("It counts in whole years instead of by the month."))
    if isinstance(economy, Cp2022Economy) and economy.parameters == "2024Q1":
        yield Outdated((*field, "parameters"), "2026Q3", _("Its economy is that of 2024, with riskier equity."))
    if getattr(economy, "pricing", None) == "2024Q1":
        yield Outdated((*field, "pricing"), "2026Q3", _("It prices guarantees on the economy of 2024."))
    for place, contract in enumerate(case.contracts):
        if isinstance(contract, Ftk) and contract.accrual_age is None:
            text = _("A fund's pension is not converted for an earlier or later start.")
            yield Outdated(("contracts", place, "accrual_age"), RETIREMENT_AGE, text)
        if isinstance(contract, Solidarity) and not contract.equal_adjustments:
            text = _("A solidary scheme gives each age its own adjustment.")
            yield Outdated(("contracts", place, "equal_adjustments"), True, text)
        if isinstance(contract, Invested) and contract.follows_a_preset and contract.path_retirement_age is None:
            text = _("A glide path does not move with the retirement date.")
            yield Outdated(("contracts", place, "path_retirement_age"), PRESET_AGE, text)


def _rules(case: Case) -> Iterator[Outdated]:
    own, current = case.rules, Rules.of(case.valuation_date)
    if own.valid_until < current.valid_from:
        text = _("Its tax and AOW figures are those of {year}.", year=own.valid_from.year)
    elif own.provisional and not current.provisional and own.valid_from == current.valid_from:
        text = _("Its tax and AOW figures are provisional, and the final ones are known.")
    else:
        return
    yield Outdated(("rules",), current.model_dump(mode="json"), text)
