"""What the new scheme would have to pay on top to make up for the move. The law prescribes no formula."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from engine.advice.transition import compensation_of, premium_value, value_today
from engine.advice.trying import tried
from engine.analysis.comparison import Entry
from engine.analysis.legal_limits import above_the_cap
from engine.base.blocks import Array
from engine.base.memo import scratch
from engine.base.numerics import find_root
from engine.case.case import Case
from engine.case.settings import setting_of
from engine.contracts.contract import Contract
from engine.life.calendar import Payments

CLOSE_ENOUGH, MOST_TRIES = 1e-4, 8
LARGEST = {"rate": 1.0, "lump_sum": 1e8}


@dataclass(frozen=True)
class Needed:
    """Either of the two will do. They are 0 for someone who gains, and `None` where no amount can."""

    rate: float | None
    lump_sum: float | None
    above_limit: bool = False  # the rate passes the fiscal room


def compensated(case: Case, contract: Contract, **more: float) -> Contract:
    """With a `rate` or a `lump_sum` on top of what it has."""
    own = compensation_of(case, contract)
    raised = own.changed(**{name: getattr(own, name) + amount for name, amount in more.items()})
    return contract.changed(scheme=contract.scheme.changed(compensation=raised))


def compensated_bases(case: Case, new: Entry) -> Payments:
    """What a rate of compensation is a share of."""
    earnings = new.outcome.setting.earnings
    return earnings.scaled(case.calendar.share_through(compensation_of(case, new.contract).until, earnings.times))


def for_equal_premiums(case: Case, old: Entry, new: Entry) -> Needed:
    gap = premium_value(old.outcome.setting) - premium_value(new.outcome.setting)
    if gap < 0.5:
        return Needed(0.0, 0.0)
    bases = value_today(new.outcome.setting, compensated_bases(case, new))
    return _needed(case, new, gap / bases if gap <= bases else None, gap)


def for_equal_pension(case: Case, old: Entry, new: Entry) -> Needed:
    """For the same median of the lifetime real pension."""
    target, now = old.outcome.lifetime_pension.p50, new.outcome.lifetime_pensions
    if new.outcome.lifetime_pension.p50 >= (1 - CLOSE_ENOUGH) * target:
        return Needed(0.0, 0.0)

    def solved(name: str, guess: float) -> float | None:
        def pensions(amount: float) -> Array | None:
            outcome = tried(case, compensated(case, new.contract, **{name: amount}))
            return outcome.lifetime_pensions if outcome else None

        with scratch():
            return _solve(pensions, now, target, min(guess, LARGEST[name]), LARGEST[name])

    lump_sum = solved("lump_sum", 10 * (target - new.outcome.lifetime_pension.p50))
    bases = value_today(new.outcome.setting, compensated_bases(case, new))
    return _needed(case, new, solved("rate", (lump_sum or bases) / bases) if bases else None, lump_sum)


def _solve(
    pensions: Callable[[float], Array | None], at_zero: Array, target: float, amount: float, most: float
) -> float | None:
    """Each scenario's pension is all but linear in the amount, so the line through two tries lands on the answer."""
    for _try in range(MOST_TRIES):
        if (found := pensions(amount)) is None:
            return None
        if abs(_median(found) / target - 1) < CLOSE_ENOUGH:
            break
        if amount == most and _median(found) < target:
            return None
        amount = min(most, amount * _steps_to(target, at_zero, found - at_zero))
    return amount


def _steps_to(target: float, start: Array, step: Array) -> float:
    rough = (target - _median(start)) / max(_median(start + step) - _median(start), 1e-6)
    return find_root(lambda count: _median(start + count * step) - target, rough / 4, 4 * rough, 1e-6 * rough)


def _median(values: Array) -> float:
    return float(np.median(values))


def _needed(case: Case, new: Entry, rate: float | None, lump_sum: float | None) -> Needed:
    raised = setting_of(case, compensated(case, new.contract, rate=rate or 0.0))
    return Needed(rate, lump_sum, bool(rate and above_the_cap(case, raised).any()))


def lost_by_leaving(case: Case, new: Entry, rate: float, years: float) -> float:
    """Today's value of the compensation that is still to come after these years."""
    bases = compensated_bases(case, new)
    return rate * value_today(new.outcome.setting, bases.scaled(bases.times > years - 1e-6))
