"""Money that a contract gets from others than the participant. It raises a score without the contract being better."""

from dataclasses import dataclass

from engine.analysis.comparison import Comparison, Entry
from engine.analysis.value_for_money import value_for_money
from engine.base.memo import remembered, scratch
from engine.base.progress import quietly, report_progress
from engine.base.text import _
from engine.case.case import Case
from engine.contracts.mechanisms.accrued import projected
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.outcome import Outcome
from engine.life.basis import ProjectionBasis
from engine.life.calendar import MONTHS

NOTICEABLE = float(MONTHS)  # a year: a euro a month


@dataclass(frozen=True)
class FromOthers:
    """What one contract gets from the employer, a buffer and other members.

    In today's euros, and 0 where there is none to speak of. A fund's subsidy includes what its buffer gives.
    """

    employer: float  # a year until retirement, above the lowest employer's premium in the comparison
    buffer: float  # what a reserve or surplus that is already there adds to the expected pension, a year for life
    subsidy: float  # the market value of the pensions, above that of capital and premiums
    value_ratio: float | None  # the one over the other, where there is a subsidy

    def __bool__(self) -> bool:
        return bool(self.employer or self.buffer or self.subsidy)


def money_from_others(comparison: Comparison) -> dict[int, FromOthers]:
    """The money that each contract gets from others, by its place in the case."""
    entries, found = comparison.entries, {}
    premiums = [_employers_premium(comparison.case, entry) for entry in entries]
    for done, (entry, premium) in enumerate(zip(entries, premiums, strict=True)):
        report_progress(_("Valuing the contracts"), done / len(entries))
        with quietly():
            amounts = (premium - min(premiums), _from_buffer(entry))
            employer, buffer = (amount if amount >= NOTICEABLE else 0.0 for amount in amounts)
            found[entry.place] = FromOthers(employer, buffer, *_subsidy(entry))
    return found


def _employers_premium(case: Case, entry: Entry) -> float:
    """The employer's mean premium a year until retirement, in today's euros."""
    basis, scheme = entry.outcome.basis, case.scheme_of(entry.contract)
    rates = basis.premium_rates[:, 0] - basis.extra_rate - scheme.employee_rate
    in_all = float(rates @ basis.real_bases) + basis.one_sum
    return in_all / basis.life.retires_in if basis.life.retires_in else 0.0


def _from_buffer(entry: Entry) -> float:
    """What the contract's starting buffer adds to the expected lifetime pension."""
    bare = entry.contract.without_buffer()
    if bare is None:
        return 0.0
    return entry.outcome.lifetime_pension.p50 - _lifetime_pension(bare.terms, entry.outcome.basis)


@remembered
def _lifetime_pension(terms: Contract, basis: ProjectionBasis) -> float:
    with scratch():
        return Outcome(basis, projected(terms, basis)).lifetime_pension.p50


def _subsidy(entry: Entry) -> tuple[float, float | None]:
    """A fund's market value above what is paid in, and the ratio of the two.

    Only a subsidy that stands clear of the sampling error counts.
    """
    if not entry.contract.is_collective:
        return 0.0, None
    value = value_for_money(entry.contract.terms, entry.outcome.basis)
    if value.ratio is None or value.error is None or value.ratio < 1 + max(0.005, 2 * value.error):
        return 0.0, None
    return value.paid_out - value.paid_in, value.ratio
