"""Which contracts stay within the fall in pension that the participant can bear."""

from collections.abc import Sequence
from dataclasses import dataclass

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
