"""What each route does to each person's pension.

A plain pot is linear in its premiums. So one person's scenarios are kept as three parts: what they have, what a
premium of 100% adds, and what a compensation of 100% adds. Another premium or table is then a sum of those.
"""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import Any, TypeVar

from engine.advice import compensation
from engine.advice.transition import premium_value
from engine.analysis.comparison import Entry
from engine.analysis.value_for_money import market_values
from engine.base.arrays import Array
from engine.base.errors import ContractError
from engine.base.inputs import Points
from engine.base.memo import remember, scratch
from engine.base.progress import quietly, report_progress
from engine.base.statistics import Spread, spread
from engine.base.text import Text
from engine.case.case import Case
from engine.case.projection_basis import basis_of
from engine.contracts.mechanisms.accrued import projected
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.outcome import Outcome, outcome_of
from engine.economy.market import Market
from engine.life.basis import ProjectionBasis
from engine.life.ladder import on_ladder
from engine.staff.each_person import CALCULATING, with_own_capital
from engine.staff.schemes import Schemes, with_rate
from engine.staff.workforce import StaffList, Workforce

T = TypeVar("T")
Results = dict[Hashable, Any]

MOST_SCENARIOS_KEPT = 20_000_000  # over all people; the three parts of that many take 240 MB


@dataclass(frozen=True)
class Side:
    """One person under one scheme."""

    pension: Spread  # a year, in today's euros, on average over the retirement
    premium_value: float


@dataclass(frozen=True)
class Effect:
    """One person's pension in the old scheme, and on the routes that change it."""

    old: Side
    flat: Side
    compensated: Side
    kept_ladder: Side
    rate: float  # the compensation that the table gives this person


@dataclass(frozen=True)
class Worth:
    """The market value of one person's pensions, and that less the market value of their premiums."""

    pension_value: float
    net_value: float


@dataclass(frozen=True)
class _Parts:
    """A linear contract for one person, as the parts that add up to any flat premium and compensation."""

    pensions: tuple[Array, ...]  # lifetime pensions by scenario: without premiums, per rate and per compensation
    premium_values: tuple[float, ...]  # per rate and per compensation

    def side(self, rate: float, compensating: float) -> Side:
        own, per_rate, per_compensation = self.pensions
        value = rate * self.premium_values[0] + compensating * self.premium_values[1]
        return Side(spread(own + rate * per_rate + compensating * per_compensation), value)


class _Person:
    """One person of a workforce, whose case is made only if something has to be worked out."""

    def __init__(self, case: Case, workforce: Workforce, place: int) -> None:
        self.key = (workforce, place)
        self.place = place
        self._listed = workforce.people[place]
        self._case = cache(partial(workforce.case_of, place, case))

    @property
    def is_worked_on(self) -> bool:
        return self._case.cache_info().currsize > 0

    @property
    def case(self) -> Case:
        return self._case()

    def basis(self, contract: Contract) -> ProjectionBasis:
        return basis_of(self.case, with_own_capital(contract, self._listed))

    def entry(self, contract: Contract) -> Entry:
        return Entry(0, with_own_capital(contract, self._listed), outcome_of(contract, self.basis(contract)))

    def side(self, contract: Contract, rate: float) -> Side:
        basis = self.basis(with_rate(contract, rate))
        return Side(spread(_pensions(contract, basis)), premium_value(basis))

    def worth(self, contract: Contract, rate: float) -> Worth:
        basis = self.basis(with_rate(contract, rate))
        paid_in, paid_out = (float(item.mean()) for item in market_values(contract.terms, basis))
        return Worth(paid_out, paid_out - paid_in + basis.capital)

    def parts(self, contract: Contract) -> _Parts:
        whole = self.basis(with_rate(contract, 1.0))
        own = replace(whole, scheme_rate=0.0, compensation=())
        nothing = replace(own, capital=0.0, accrued=None)
        premiums = (replace(nothing, scheme_rate=1.0), replace(nothing, compensation=whole.compensation))
        return _Parts(
            tuple(_pensions(contract, item) for item in (own, *premiums)), tuple(map(premium_value, premiums))
        )


def _pensions(contract: Contract, basis: ProjectionBasis) -> Array:
    return Outcome(basis, projected(contract.terms, basis)).lifetime_pensions


class Effects:
    """Works out people one at a time. A result is kept for as long as the terms that it rests on stay the same.

    Where a contract refuses someone, the reason stands in the place of their result.
    """

    def __init__(self, schemes: Schemes, staff_list: StaffList, market: Market) -> None:
        self._schemes = schemes
        case = schemes.case
        new = schemes.new
        setting = (staff_list, market, case.assumptions, case.choices, schemes.old.everyones)
        kept: dict[Hashable, Results] = remember("staff effects", dict)
        rateless = new.changed(scheme=new.scheme.changed(premium_rate=None, employee_rate=None, survivor_cover=None))
        contracts = (schemes.old, new, schemes.kept_ladder)
        keys: list[tuple[Hashable, ...]] = [(*setting, item.terms) for item in contracts]
        keys += [(*setting, rateless.terms, "parts"), (*keys[0], *keys[1])]
        for stale in kept.keys() - {*keys}:
            del kept[stale]
        self._old, self._new, self._kept_ladder, self._parts, self._pair = (kept.setdefault(key, {}) for key in keys)
        self._scenarios = market.count

    def of(self, workforce: Workforce, table: Points) -> list[Effect | Text]:
        """Each person's effect, with this compensation by age."""
        schemes = self._schemes
        new = schemes.new
        rates = on_ladder(table, workforce.whole_ages).tolist()
        is_summed = new.is_linear and not (new.is_collective or new.scheme.premium_ladder)
        has_room = len(workforce) * self._scenarios <= MOST_SCENARIOS_KEPT

        def effect(person: _Person) -> Effect:
            def side(results: Results, contract: Contract, rate: float = 0.0) -> Side:
                return _kept(results, (*person.key, rate), partial(person.side, contract, rate))

            def new_side(rate: float) -> Side:
                return _kept(self._new, (*person.key, rate), partial(summed, rate))

            def summed(rate: float) -> Side:
                if not is_summed:
                    return person.side(new, rate)
                return _kept(parts, person.key, partial(person.parts, new)).side(new.scheme.premium_rate or 0.0, rate)

            parts = self._parts if has_room else {}
            rate = rates[person.place]
            old = side(self._old, schemes.old)
            return Effect(old, new_side(0.0), new_side(rate), side(self._kept_ladder, schemes.kept_ladder), rate)

        return self._each(workforce, effect)

    def worths(self, workforce: Workforce, table: Points | None) -> list[tuple[Worth, ...] | Text]:
        """Each person's worth in the old scheme and, given a table, on the other routes in the order of `Effect`."""
        schemes = self._schemes
        rates = on_ladder(table or ((0, 0.0),), workforce.whole_ages).tolist()

        def worths(person: _Person) -> tuple[Worth, ...]:
            wanted = [(self._old, schemes.old, 0.0)]
            if table is not None:
                wanted += [(self._new, schemes.new, 0.0), (self._new, schemes.new, rates[person.place])]
                wanted.append((self._kept_ladder, schemes.kept_ladder, 0.0))
            return tuple(
                _kept(results, (*person.key, rate, Worth), partial(person.worth, contract, rate))
                for results, contract, rate in wanted
            )

        return self._each(workforce, worths)

    def needed_rates(self, workforce: Workforce, by_value: bool) -> list[float | Text | None]:
        """The extra premium for an equal expected pension, or for an equal value; `None` where none can give it."""
        solve = compensation.for_equal_value if by_value else compensation.for_equal_pension

        def solved(person: _Person) -> float | None:
            return solve(person.case, person.entry(self._schemes.old), person.entry(self._schemes.new)).rate

        return self._each(workforce, lambda it: _kept(self._pair, (*it.key, by_value), partial(solved, it)))

    def _each(self, workforce: Workforce, work: Callable[[_Person], T]) -> list[T | Text]:
        found: list[T | Text] = []
        with scratch() as memo:
            for place in range(len(workforce)):
                report_progress(CALCULATING, place / len(workforce))
                person = _Person(self._schemes.case, workforce, place)
                try:
                    with quietly():
                        found.append(work(person))
                except ContractError as error:
                    found.append(error.text)
                if person.is_worked_on:
                    memo.forget_unused()
        return found


def _kept(results: Results, key: Hashable, compute: Callable[[], T]) -> T:
    if key not in results:
        results[key] = compute()
    return results[key]
