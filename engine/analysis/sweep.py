"""One contract at several values of one number: a protection level, or any other input of the contract or the case."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from engine.analysis.comparison import Comparison, compare
from engine.analysis.measures import Measure, as_far_as_needed, sample
from engine.analysis.protection_levels import LevelResult, own_result
from engine.base.errors import ContractError, FieldMessage, InputError
from engine.base.inputs import refuse
from engine.base.memo import remembered, scratch
from engine.base.progress import quietly, report_progress
from engine.base.statistics import Spread, spread
from engine.base.text import Text, _
from engine.base.validation import validated
from engine.case.case import Case
from engine.case.numbers import Number, with_value
from engine.case.offers import on_offer
from engine.case.projection_basis import basis_of
from engine.checks import case_warnings, quote_warnings
from engine.contracts.mechanisms.accrued import projected
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.outcome import Outcome
from engine.contracts.mechanisms.pot import Protectable


def at_levels(case: Case, name: str, levels: Sequence[float]) -> list[Contract]:
    """The named contract without protection, and at each level."""
    (contract,) = on_offer(case, [case.contract(name)])
    if not isinstance(contract, Protectable):
        text = _(
            "“{name}” has no protection level. Choose a lifecycle, a return guarantee or a solidary scheme.",
            name=contract.name,
        )
        raise refuse(text, "contracts")
    data = contract.model_dump() | {"hidden": False}
    checked = [validated(type(contract), data | {"protection_level": level}) for level in (None, *levels)]
    return [item.changed(name=_name(contract, item.protection_level)) for item in checked]


def _name(contract: Contract, level: float | None) -> str:
    return f"{contract.name}, " + ("no protection" if level is None else f"protection {100 * level:g}%")


def level_results(comparison: Comparison) -> list[LevelResult]:
    """The result at each protection level, from a comparison of the contracts that `at_levels` gives."""
    return [result for result in map(own_result, comparison.entries) if result is not None]


def held(case: Case) -> Case:
    """The case with its contracts as they are on offer, so that a quote stays tied to its age and choices."""
    return case.changed(contracts=tuple(on_offer(case)))


def comparisons_along(case: Case, place: int, number: Number, values: Sequence[float]) -> Iterator[Comparison]:
    """A comparison of only the contract at this place, for each value. A value that is not allowed is refused first."""
    if not values:
        raise refuse(_("Give at least one value."))
    cases = [with_value(held(case), number, value) for value in values]
    for done, (value, varied) in enumerate(zip(values, cases, strict=True)):
        report_progress(_("Trying each value"), done / len(values))
        contracts = [item.changed(hidden=True) for item in varied.contracts]
        name = f"{contracts[place].name}, {number.key} {value:g}"
        contracts[place] = contracts[place].changed(name=name, hidden=False)
        with scratch(), quietly():
            comparison = compare(varied, contracts)
        yield comparison


@dataclass(frozen=True)
class Step:
    """One value of a sweep, with the spread that it gives or else the reason why it gives none."""

    value: float
    spread: Spread | None = None
    reason: Text | None = None
    warnings: tuple[FieldMessage, ...] = ()  # about the case with this value, and about the varied contract


@remembered
def steps_along(case: Case, place: int, number: Number, values: tuple[float, ...], measure: Measure) -> list[Step]:
    """One measure of the contract at this place, for each value. Nothing more is worked out than that needs."""
    case = held(case)
    steps = []
    with scratch() as memo:
        for done, value in enumerate(values):
            report_progress(_("Trying each value"), done / len(values))
            with quietly():
                steps.append(_step(case, place, number, value, measure))
            memo.forget_unused()
    return steps


def _step(case: Case, place: int, number: Number, value: float, measure: Measure) -> Step:
    try:
        case = with_value(case, number, value, typed=True)
        (contract,) = on_offer(case, [case.contracts[place]])
        basis = as_far_as_needed(case, basis_of(case, contract), measure)
        if measure == "ratio" and basis.real_mean_base <= 0:
            return Step(value, reason=_("There is no pension base."))
        outcome = Outcome(basis, projected(contract, basis))
        return Step(value, spread(sample(case, outcome, measure)), warnings=_warnings(case, place, contract, outcome))
    except InputError as error:
        return Step(value, reason=error.problems[0].text)
    except ContractError as error:
        return Step(value, reason=error.text)


def _warnings(case: Case, place: int, contract: Contract, outcome: Outcome) -> tuple[FieldMessage, ...]:
    """The warnings that a comparison would give about the case and about this contract."""
    own = [
        *contract.check(outcome.basis, case.rules.limits),
        *outcome.projection.warnings,
        *quote_warnings.about(case, contract, outcome),
    ]
    return (
        *case_warnings.about_case(case),
        *case_warnings.about_outcome(case, place, contract, outcome),
        *(warning.under("contracts", place) for warning in own),
    )


@dataclass(frozen=True)
class NewWarning:
    """A warning that the case itself does not have, in the words of the first of the values that give it."""

    text: Text
    values: list[float]


def new_warnings(steps: Sequence[Step], known: Sequence[FieldMessage]) -> list[NewWarning]:
    """The steps' warnings that are not among the known ones. Those that differ only in their figures count as one."""
    old = {(warning.field, _templates(warning.text)) for warning in known}
    found: dict[tuple[str, ...], NewWarning] = {}
    for step in steps:
        for warning in step.warnings:
            templates = _templates(warning.text)
            if (warning.field, templates) in old:
                continue
            values = found.setdefault(templates, NewWarning(warning.text, [])).values
            if step.value not in values:
                values.append(step.value)
    return list(found.values())


def _templates(text: Text) -> tuple[str, ...]:
    """The templates of a text and of the texts within it, without their figures."""
    inner = (value for value in text.values.values() if isinstance(value, Text))
    return (text.template, *(template for value in inner for template in _templates(value)))
