"""One contract at several values of one number: a protection level, or any other input of the contract or the case."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from engine.analysis.comparison import Comparison, compare
from engine.analysis.measures import Measure, as_far_as_needed, sample
from engine.analysis.protection_levels import LevelResult, own_result
from engine.base.errors import ContractError, InputError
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
    """The results of a comparison of `at_levels`."""
    return [result for result in map(own_result, comparison.entries) if result is not None]


def held(case: Case) -> Case:
    """The case with its contracts as they are on offer, so that a quote stays tied to its age and choices."""
    return case.changed(contracts=tuple(on_offer(case)))


def comparisons_along(case: Case, place: int, number: Number, values: Sequence[float]) -> Iterator[Comparison]:
    """All figures of the contract at this place, for each value. A value that is not allowed is refused first."""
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
    """What one value gives, or else why it gives nothing."""

    value: float
    spread: Spread | None = None
    reason: Text | None = None


@remembered
def steps_along(case: Case, place: int, number: Number, values: tuple[float, ...], measure: Measure) -> list[Step]:
    """One measure of the contract at this place, for each value. Nothing more is worked out than that needs."""
    case, steps = held(case), []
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
        return Step(value, spread(sample(case, Outcome(basis, projected(contract, basis)), measure)))
    except InputError as error:
        return Step(value, reason=error.problems[0].text)
    except ContractError as error:
        return Step(value, reason=error.text)
