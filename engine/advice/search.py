"""The chance of having enough under other choices, and the first of a row of choices with which it is high enough.

A search scans on a block of the scenarios, and settles its answer on all of them.
"""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import TypeVar

from engine.advice.plan import last_year_judged, share_never_short
from engine.base.errors import ContractError
from engine.base.memo import scratch
from engine.base.progress import checkpoint, quietly
from engine.case.case import Case
from engine.case.household import finances_of
from engine.case.projection_basis import basis_of
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.outcome import outcome_of
from engine.economy.scenario_set import ScenarioSet
from engine.household.finances import Finances, projected_through

T = TypeVar("T")
BLOCK = 1_000  # scenarios
NOISE = 0.03  # the most by which a chance on the block is taken to differ from that on all


@dataclass(frozen=True, eq=False)
class Search:
    """Tries other versions of a case with one contract, against the years that the case itself is judged on."""

    contract: Contract
    block: ScenarioSet
    last_year: int

    def finances(self, case: Case, scenarios: ScenarioSet | None = None) -> Finances:
        """The finances of a case, projected no further than they are judged. Raises `ContractError` if refused."""
        basis = basis_of(case, self.contract, scenarios)
        basis = projected_through(basis, case.person.timeline.first_age_in(self.last_year), "net")
        return finances_of(case, outcome_of(self.contract, basis), "net")

    def chance(self, case: Case, scenarios: ScenarioSet | None = None, at_least: float = 0.0) -> float:
        """The chance of having enough. Below `at_least` it is only known to be too low."""
        checkpoint()
        with scratch(), quietly():
            try:
                return share_never_short(self.finances(case, scenarios).book(self.last_year), at_least)
            except ContractError:
                return 0.0

    def first_that_works(
        self, options: Sequence[T], as_case: Callable[[T], Case], chances: Sequence[float], stride: int = 0
    ) -> list[T | None]:
        """For each of these chances, the first option that reaches it.

        With a `stride` the options are scanned in steps of that many, since allowances can make a later one worse.
        Without one, a later option is taken to be no worse.
        """
        lowest = min(chances) - NOISE
        rough = cache(lambda place: self.chance(as_case(options[place]), self.block, lowest))
        is_all = self.block is as_case(options[0]).assumptions.scenarios.scenario_set() if options else True
        exact = rough if is_all else cache(lambda place: self.chance(as_case(options[place]), None, lowest))

        def first(wanted: float) -> T | None:
            place = _scanned(len(options), lambda place: rough(place) >= wanted, stride)
            if place is None:
                place = _scanned(len(options), lambda place: rough(place) >= wanted - NOISE, stride)
            if place is not None:
                place = _boundary_near(place, len(options), lambda place: exact(place) >= wanted)
            return None if place is None else options[place]

        return [first(wanted) for wanted in chances]


def search_for(case: Case, contract: Contract, finances: Finances) -> Search:
    """A search around a case. What that itself needs on the block, such as a fund's paths, is kept for all trials."""
    search = Search(contract, case.assumptions.scenarios.scenario_set().first(BLOCK), last_year_judged(finances))
    with quietly(), suppress(ContractError):
        search.finances(case, search.block).booked(search.last_year)
    return search


def _scanned(count: int, works: Callable[[int], bool], stride: int) -> int | None:
    """The first place that works: by halving, within the first stride that ends in one."""
    start = 0
    for end in (*range(0, count - 1, stride or count), count - 1) if count else ():
        if works(end):
            return start + bisect_left(range(start, end), True, key=works)
        start = end + 1
    return None


def _boundary_near(guess: int, count: int, works: Callable[[int], bool]) -> int | None:
    """The place nearest to a guess that works while the one before it does not, found in ever longer steps."""
    low = high = guess
    step = 1
    if works(guess):
        while (low := high - step) >= 0 and works(low):
            high = low
            step *= 2
    else:
        while not works(high := min(low + step, count - 1)):
            if high == count - 1:
                return None
            low = high
            step *= 2
    start = max(low + 1, 0)
    return start + bisect_left(range(start, high), True, key=works)
