"""A household of one or two people: who is in it, until when, and how they live."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import floor

from engine.base.memo import shared
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.outcome import Outcome, outcome_of
from engine.economy.market import Market
from engine.household.income import Home
from engine.household.person import Person
from engine.household.timeline import Timeline
from engine.law.income_tax import WHOLE_YEAR, Taxpayer
from engine.law.rules import Rules
from engine.life.basis import ProjectionBasis
from engine.life.calendar import MONTHS, TIME_TOLERANCE

PARTICIPANT, PARTNER = 0, 1  # places in a household


@dataclass(frozen=True)
class PartnersPot:
    """The partner's own contract, and the basis that it is projected on."""

    contract: Contract
    basis: ProjectionBasis

    def outcome_beside(self, market: Market) -> Outcome:
        """Its outcome on the same scenarios as this market."""
        own = shared(replace(self.basis.market, scenarios=market.scenarios))
        return outcome_of(self.contract, replace(self.basis, market=own))


@dataclass(frozen=True)
class Death:
    """A death on a given day. The covers are pensions a year that it gives if it comes before the pension starts."""

    who: int
    position: float
    risk_cover: float = 0.0  # in today's euros on that day, and level from then on
    insured: float = 0.0  # level in euros

    @property
    def survivor(self) -> int:
        return 1 - self.who

    @property
    def alone_from(self) -> float:
        """The start of the next month, from which the survivor has their own income and needs."""
        return (floor(MONTHS * (self.position + TIME_TOLERANCE)) + 1) / MONTHS


@dataclass(frozen=True)
class Household:
    """All that a household's income and tax depend on, apart from the participant's contract and the savings."""

    people: tuple[Person, ...]  # the participant first
    partners_pot: PartnersPot | None = None
    is_complete: bool = True  # false while there is a partner whose income is unknown
    home: Home | None = None
    rent: float = 0.0
    claims_allowances: bool = False
    chosen_death: Death | None = None

    @property
    def participant(self) -> Person:
        return self.people[PARTICIPANT]

    @property
    def rules(self) -> Rules:
        return self.participant.rules

    @cached_property
    def timeline(self) -> Timeline:
        """The participant's timeline, on which positions mean the same as on the partner's."""
        return self.participant.timeline

    @property
    def gets_allowances(self) -> bool:
        """Whether allowances count. They depend on all income, so never while a part of that is unknown."""
        return self.claims_allowances and self.is_complete

    @cached_property
    def death(self) -> Death | None:
        """The death that leaves a survivor: the chosen one, or else the older partner's after age 100."""
        last_years = [person.last_year for person in self.people]
        if self.chosen_death or min(last_years) == max(last_years):
            return self.chosen_death
        return Death(last_years.index(min(last_years)), min(last_years) + 1 - 0.5 / MONTHS)

    @property
    def longest_lived(self) -> Person:
        """The survivor, or else the younger of the two."""
        if self.death:
            return self.people[self.death.survivor]
        return max(self.people, key=lambda person: person.calendar.birth_date)

    @property
    def reader(self) -> int:
        """The person whom pages address: the participant, unless their death is what is asked about."""
        return self.chosen_death.survivor if self.chosen_death else PARTICIPANT

    def share_together(self, year: int) -> float:
        """The share of a calendar year in which there is a partner."""
        if self.death is None:
            return float(self.participant.partnered)
        return min(max(self.death.alone_from - year, 0.0), 1.0)

    def taxpayers_in(self, year: int) -> list[int]:
        """Who is assessed for a year. In the year of a death the two stay tax partners."""
        if self.death and not self.share_together(year):
            return [self.death.survivor]
        return list(range(len(self.people)))

    def as_taxpayer(self, place: int, year: int) -> Taxpayer:
        """One person's position for tax. Whoever dies before their AOW date is taxed as someone below that age."""
        person, death = self.people[place], self.death
        if death is None or death.survivor == place:
            return person.as_taxpayer(year, single=self.share_together(year) < 1)
        taxpayer = person.as_taxpayer(year, single=False)
        dies_before_aow = death.position < person.timeline.position_of(person.aow_age) - TIME_TOLERANCE
        return replace(taxpayer, months_before_aow=WHOLE_YEAR) if dies_before_aow else taxpayer

    def bases(self, participants: ProjectionBasis) -> list[ProjectionBasis]:
        """Each person's projection basis, given the participant's."""
        return [participants, self.partners_pot.basis] if self.partners_pot else [participants]

    def outcomes(self, participants: Outcome) -> list[Outcome]:
        """Each person's outcome, given the participant's."""
        if self.partners_pot is None:
            return [participants]
        return [participants, self.partners_pot.outcome_beside(participants.basis.market)]
