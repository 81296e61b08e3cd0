"""All that the move means for one person. The page, the command, a staff's rows and their letters read this."""

from dataclasses import dataclass

from engine.advice import compensation
from engine.advice.compensation import Needed
from engine.advice.in_salary import ExtraSalary, extra_salary
from engine.advice.partner import after_a_death_today
from engine.advice.transition import Effects, compensation_of, effects, old_and_new
from engine.analysis.comparison import Comparison, Entry
from engine.base.errors import InputError
from engine.base.statistics import Spread
from engine.base.text import Text
from engine.case.case import Case
from engine.contracts.mechanisms.contract import Contract
from engine.life.compensation import Compensation

NOTICEABLE = 0.02  # of a market value or a pension; less may be sampling error


@dataclass(frozen=True)
class Pension:
    """One scheme's own and partner's pension: gross, a year and in today's euros."""

    first: Spread
    lifetime: Spread
    kind: Text
    partner_today: float | None  # the partner's pension after a death today; `None` once retired
    partner_later: Spread | None  # and after one in the first year of retirement

    @classmethod
    def of(cls, case: Case, entry: Entry) -> "Pension":
        outcome = entry.outcome
        today = after_a_death_today(case, entry) if outcome.life.retires_in else None
        return cls(outcome.first_year, outcome.lifetime_pension, entry.contract.kind, today, outcome.partner_pension)


@dataclass(frozen=True)
class Move:
    """One person's move from the old scheme to the new: both pensions, the effects and the compensation."""

    name: str
    age: int
    first_age: float
    is_in_payment: bool
    old: Pension
    new: Pension
    effects: Effects
    equal_premiums: Needed
    equal_pension: Needed
    equal_value: Needed
    converted: float | None  # the capital that the pension built up becomes
    is_estimate: bool
    compensation: Compensation  # what the new scheme gives
    extra_salary: ExtraSalary | None
    stop_age: float | None  # where work ends before the pension starts
    fund_pays_the_sum: bool
    leaves_a_fund: bool
    has_gross_profit: bool

    @property
    def is_measured_by_value(self) -> bool:
        """Whether the compensation for an equal market value leads. Extra risk must not pass for compensation."""
        for_pension, for_value = self.equal_pension.rate, self.equal_value.rate
        if for_pension is None or for_value is None:
            for_pension, for_value = self.equal_pension.lump_sum, self.equal_value.lump_sum
        left_open = 1 - (for_pension or 0.0) / for_value if for_value else 0.0
        return self.leaves_a_fund or (left_open > 0 and left_open * (self.value_change or 0.0) < -NOTICEABLE)

    @property
    def needed(self) -> Needed:
        """The compensation that is shown first: for an equal market value, or for an equal pension."""
        return self.equal_value if self.is_measured_by_value else self.equal_pension

    @property
    def pension_change(self) -> float | None:
        """The relative change in the expected lifetime pension."""
        return self.new.lifetime.p50 / self.old.lifetime.p50 - 1 if self.old.lifetime.p50 > 0 else None

    @property
    def value_change(self) -> float | None:
        """The relative change in the pension's market value. More risk raises the expected pension, but not this."""
        before, after = self.effects.old.pension_value, self.effects.new.pension_value
        return after / before - 1 if before > 0 else None


def has_gross_profit(old: Contract, new: Contract) -> bool:
    """Whether the law measures a move by its premiums: only between two individual pots."""
    return not (old.is_collective or new.is_collective)


def move_of(case: Case, old: Entry, new: Entry) -> Move:
    conversion = new.contract.conversion
    return Move(
        name=case.participant.name,
        age=case.age,
        first_age=new.outcome.life.first_age,
        is_in_payment=not new.outcome.life.retires_in,
        old=Pension.of(case, old),
        new=Pension.of(case, new),
        effects=effects(case, old, new),
        equal_premiums=compensation.for_equal_premiums(case, old, new),
        equal_pension=compensation.for_equal_pension(case, old, new),
        equal_value=compensation.for_equal_value(case, old, new),
        converted=new.outcome.basis.converted if conversion else None,
        is_estimate=conversion is not None and conversion.capital is None,
        compensation=compensation_of(case, new.contract),
        extra_salary=extra_salary(case, new),
        stop_age=case.stop_age if case.stop_age < new.outcome.life.first_age else None,
        fund_pays_the_sum=new.contract.fund_pays_the_sum,
        leaves_a_fund=old.contract.is_collective,
        has_gross_profit=has_gross_profit(old.contract, new.contract),
    )


def with_old_and_new(case: Case, old: str, new: str) -> Case:
    """The case with only the contracts of these names in view. They may be the same one."""
    ids = {"old": case.contract(old).id, "new": case.contract(new).id}
    return case.showing_only(old, new).with_part("transition", **ids).changed(question="transition")


def pair_of(comparison: Comparison) -> tuple[Entry, Entry]:
    """The old and the new entry. Raises `InputError` if a contract is refused."""
    if comparison.refused:
        raise InputError(comparison.refused[0].message)
    pair = old_and_new(comparison)
    assert pair is not None, "`with_old_and_new` has named both"
    return pair
