"""What the new scheme would have to pay on top to make up for the move. The law prescribes no formula."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from engine.advice.transition import compensation_of, premium_value, value_today
from engine.analysis.comparison import Entry
from engine.analysis.value_for_money import market_values, pension_values
from engine.base.arrays import Array
from engine.base.errors import ContractError
from engine.base.memo import scratch
from engine.base.numerics import find_root
from engine.base.progress import checkpoint, quietly
from engine.base.statistics import median
from engine.case.case import Case
from engine.checks.legal_limits import above_the_cap
from engine.contracts.mechanisms.accrued import projected
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.outcome import Outcome
from engine.life.basis import ProjectionBasis
from engine.life.calendar import Payments

CLOSE_ENOUGH, STRAIGHT_TRIES, MOST_TRIES = 1e-4, 4, 30
ANNUITY = 10.0  # roughly what a pension of 1 a year costs; the first guess of a search
LARGEST = {"rate": 1.0, "lump_sum": 1e8}


@dataclass(frozen=True)
class Needed:
    """The compensation that is needed, as an extra premium rate or as one sum.

    Either of the two will do. They are 0 for someone who gains, and `None` where no amount can.
    """

    rate: float | None
    lump_sum: float | None
    above_limit: bool = False  # the rate passes the fiscal room


def compensated(case: Case, contract: Contract, **more: float) -> Contract:
    """The contract with a `rate` or a `lump_sum` on top of the compensation that it pays into the pension."""
    own = compensation_of(case, contract)
    if own.in_salary:
        own = own.changed(rate=0.0, in_salary=False)
    raised = own.changed(**{name: getattr(own, name) + amount for name, amount in more.items()})
    return contract.changed(scheme=contract.scheme.changed(compensation=raised))


def _raised(case: Case, new: Entry, rate: float = 0.0, lump_sum: float = 0.0) -> ProjectionBasis:
    """The basis that `compensated` would give, as far as a pension goes. A search has no time to build it anew."""
    basis = new.outcome.basis
    if not rate:
        return replace(basis, capital=basis.capital + lump_sum)
    shares = case.calendar.share_through(compensation_of(case, new.contract).until, basis.earnings.times)
    rates = rate * shares + np.array(basis.compensation or 0.0)
    return replace(basis, capital=basis.capital + lump_sum, compensation=tuple(rates.tolist()))


def compensated_bases(case: Case, new: Entry) -> Payments:
    """The pension bases over which a compensation rate is paid, until its end date."""
    earnings = new.outcome.basis.earnings
    return earnings.scaled(case.calendar.share_through(compensation_of(case, new.contract).until, earnings.times))


def outlasts_the_work(case: Case, new: Entry) -> bool:
    """Whether work ends before a compensation rate does, so that it is paid over every premium."""
    is_working = new.outcome.basis.earnings.amounts > 0
    return bool(is_working.any() and compensated_bases(case, new).amounts[is_working][-1])


def for_equal_premiums(case: Case, old: Entry, new: Entry) -> Needed:
    """The compensation that gives the new scheme's premiums the same present value as the old one's."""
    gap = premium_value(old.outcome.basis) - premium_value(new.outcome.basis)
    if gap < 0.5:
        return Needed(0.0, 0.0)
    bases = value_today(new.outcome.basis, compensated_bases(case, new))
    return _needed(case, new, gap / bases if gap <= bases else None, gap)


def for_equal_pension(case: Case, old: Entry, new: Entry) -> Needed:
    """The compensation for the same median of the lifetime real pension."""

    def pensions(basis: ProjectionBasis) -> Array:
        return Outcome(basis, projected(new.contract, basis)).lifetime_pensions

    return _needed_for_target(
        case, new, pensions, new.outcome.lifetime_pensions, old.outcome.lifetime_pension.p50, ANNUITY
    )


def for_equal_value(case: Case, old: Entry, new: Entry) -> Needed:
    """The compensation for the same market value of the pensions. More risk does not lower it."""

    def value(basis: ProjectionBasis) -> Array:
        return pension_values(new.contract, basis).mean(keepdims=True)

    before, after = (market_values(item.contract.terms, item.outcome.basis)[1] for item in (old, new))
    return _needed_for_target(case, new, value, after.mean(keepdims=True), float(before.mean()), 1.0)


def _needed_for_target(
    case: Case, new: Entry, measure: Callable[[ProjectionBasis], Array], now: Array, target: float, rough_price: float
) -> Needed:
    """The rate and the sum at which the median of `measure` reaches the target.

    `now` is the measure without more compensation. One unit more of it costs about `rough_price`.
    """
    reached = median(now)
    if reached >= (1 - CLOSE_ENOUGH) * target:
        return Needed(0.0, 0.0)
    is_linear = new.contract.is_linear and new.outcome.basis.bridge is None

    def solved(name: str, guess: float) -> float | None:
        def figures(amount: float) -> Array | None:
            checkpoint()
            try:
                with scratch(), quietly():
                    return measure(_raised(case, new, **{name: amount}))
            except ContractError:
                return None

        return _solve(figures, now, target, guess, LARGEST[name], is_linear)

    lump_sum = solved("lump_sum", rough_price * (target - reached))
    bases = value_today(new.outcome.basis, compensated_bases(case, new))
    return _needed(case, new, solved("rate", (lump_sum or bases) / bases) if bases else None, lump_sum)


def _solve(
    figures: Callable[[float], Array | None], at_zero: Array, target: float, amount: float, most: float, is_linear: bool
) -> float | None:
    """The amount at which the median of `figures` is the target, starting from a guess.

    Each scenario is all but linear in the amount, so the line through 0 and one try lands close to the answer.
    Where protection bends that line, the tries on both sides of the target are narrowed down instead.
    """
    too_little, too_much = 0.0, None
    for tries in range(1, MOST_TRIES):
        amount = min(amount, most)
        if (found := figures(amount)) is None:
            return None
        reached = median(found)
        if amount == most and reached < target:
            return None
        if abs(reached / target - 1) < CLOSE_ENOUGH:
            return amount
        if reached < target:
            too_little = amount
        else:
            too_much = amount
        if tries >= STRAIGHT_TRIES and too_much is not None:
            break
        amount *= _steps_to(target, at_zero, found - at_zero) * (1.5 if tries >= STRAIGHT_TRIES else 1)
        if is_linear and amount < most:
            return amount
    if too_much is None:
        return None

    def surplus(amount: float) -> float:
        found = figures(amount) if amount else at_zero
        return 0.0 if found is None else median(found) - target

    return find_root(surplus, too_little, too_much, CLOSE_ENOUGH * too_much)


def _steps_to(target: float, start: Array, step: Array) -> float:
    """The multiple of `step` that, added to `start`, brings the median to the target.

    Where every scenario rises, that lies between the multiples at which the two middle ones reach the target.
    """
    if step.min() > 0:
        crossings = np.sort((target - start) / step)
        low, high = crossings[[(len(step) - 1) // 2, len(step) // 2]].tolist()
    else:
        rough = (target - median(start)) / max(median(start + step) - median(start), 1e-6)
        low, high = rough / 4, 4 * rough
    if high - low <= 1e-6 * high:
        return high
    return find_root(lambda count: median(start + count * step) - target, low, high, 1e-7 * high)


def _needed(case: Case, new: Entry, rate: float | None, lump_sum: float | None) -> Needed:
    """This rate and sum as a `Needed`, with the rate checked against the fiscal limit."""
    return Needed(rate, lump_sum, bool(rate and above_the_cap(case, _raised(case, new, rate=rate)).any()))


def granted(case: Case, contract: Contract, needed: Needed) -> Contract:
    """The contract with this compensation on top: as a rate where one is possible, or else as one sum."""
    if needed.rate:
        return compensated(case, contract, rate=round(needed.rate, 4))
    return compensated(case, contract, lump_sum=round(needed.lump_sum or 0.0))


def lost_by_leaving(case: Case, new: Entry, rate: float, years: float) -> float:
    """Today's value of the compensation that is still to come after these years."""
    bases = compensated_bases(case, new)
    return rate * value_today(new.outcome.basis, bases.scaled(bases.times > years - 1e-6))
