"""Which contracts the participant can bear: bad weather must cover the needs, and stay within the bearable fall."""

from collections.abc import Sequence
from dataclasses import dataclass

from engine.advice.net_outcomes import YearAgainstNeeds, years_against_needs
from engine.case.case import Case
from engine.case.household import finances_of
from engine.contracts.mechanisms.outcome import Outcome


@dataclass(frozen=True)
class Risk:
    """A contract's legal risk measure, and its lifetime pension in bad weather."""

    measure: float  # the legal one: how far the lifetime pension in bad weather lies below the expected one
    bad_weather: float  # that pension

    @classmethod
    def of(cls, outcome: Outcome) -> "Risk":
        return cls(outcome.risk_measure or 0.0, outcome.lifetime_pension.p5)


def floor_of(risks: Sequence[Risk], limit: float) -> Risk | None:
    """The risk of the contract that pays least in bad weather, among those within the limit."""
    return min((risk for risk in risks if risk.measure <= limit), key=lambda risk: risk.bad_weather, default=None)


def bearable(risks: Sequence[Risk], limit: float) -> list[bool]:
    """For each contract, whether its risk can be borne.

    The measure is relative to a contract's own expected pension. So one above the limit passes too, if it pays no
    less in bad weather than one within it.
    """
    floor = floor_of(risks, limit)
    return [floor is not None and risk.bad_weather >= floor.bad_weather for risk in risks]


@dataclass(frozen=True)
class Exposure:
    """All that the two tests need to know of one contract."""

    risk: Risk
    years: Sequence[YearAgainstNeeds]

    @classmethod
    def of(cls, case: Case, outcome: Outcome) -> "Exposure":
        return cls(Risk.of(outcome), years_against_needs(finances_of(case, outcome, "net")))


@dataclass(frozen=True)
class Capacity:
    """How one contract comes out of the two tests. A test is `None` where the case lacks what it needs."""

    risk: Risk
    is_within_loss: bool | None
    leanest: YearAgainstNeeds | None  # of the years that count
    excused: Sequence[int]  # the years before AOW in which every contract falls short
    last_year: int | None  # that the needs were tested in

    @property
    def covers_needs(self) -> bool | None:
        return None if self.leanest is None else self.leanest.margin >= 0

    @property
    def failures(self) -> int:
        return [self.covers_needs, self.is_within_loss].count(False)

    @property
    def is_bearable(self) -> bool | None:
        """Whether it passes every test that could be made; `None` if neither could."""
        return None if self.covers_needs is None and self.is_within_loss is None else not self.failures


def capacities(exposures: Sequence[Exposure], limit: float | None) -> list[Capacity]:
    """Both tests for each of the contracts on offer.

    A year before AOW in which every contract falls short is held against none: only another date or more savings can
    mend it. What that year takes from the savings is still missed later.
    """
    risks = [exposure.risk for exposure in exposures]
    within = [None] * len(risks) if limit is None else bearable(risks, limit)
    gaps = [{item.year for item in own.years if item.margin < 0 and not item.is_settled} for own in exposures]
    excused = sorted(set.intersection(*gaps)) if gaps else []
    last_year = max((item.year for own in exposures for item in own.years), default=None)
    return [
        Capacity(exposure.risk, is_within, _leanest(exposure.years, excused), excused, last_year)
        for exposure, is_within in zip(exposures, within, strict=True)
    ]


def _leanest(years: Sequence[YearAgainstNeeds], excused: Sequence[int]) -> YearAgainstNeeds | None:
    counted = [item for item in years if item.year not in excused] or years
    return min(counted, key=lambda item: item.tightness, default=None)
