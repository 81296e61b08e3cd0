"""The contracts of a study: the old scheme, the new one, and the new one on the old premiums."""

from dataclasses import dataclass
from functools import cached_property

from engine.advice.old_against_new import has_gross_profit
from engine.base.errors import InputError
from engine.case.case import Case
from engine.case.offers import on_offer
from engine.case.staff import Staff
from engine.contracts.mechanisms.contract import Contract
from engine.exhibits.transition import NEEDS_TWO
from engine.life.compensation import Compensation
from engine.life.participant import OwnScheme, Scheme
from engine.staff.without_client import for_a_study


@dataclass(frozen=True, eq=False)
class Schemes:
    """A case without its client, and its two schemes. Those have every term as their own, and no compensation."""

    case: Case
    old: Contract
    new: Contract
    entered: Compensation  # what the case's new scheme gives a staff
    as_typed: Compensation  # and that with anything that is the client's own
    place: int  # of the new scheme among the case's contracts

    @classmethod
    def of(cls, whole: Case, staff: Staff) -> "Schemes":
        case = for_a_study(whole, staff)
        if (pair := case.old_and_new) is None:
            raise InputError(NEEDS_TWO)
        places = [case.contracts.index(item) for item in pair]
        offered = on_offer(case)
        entered = case.scheme_of(pair[1]).compensation or Compensation()
        nothing = Compensation(until=entered.until)
        old, new = (_on_terms(offered[at], case.scheme_of(offered[at]).changed(compensation=nothing)) for at in places)
        as_typed = whole.scheme_of(whole.contracts[places[1]]).compensation or Compensation()
        return cls(case, old, new, entered, as_typed, places[1])

    @cached_property
    def old_terms(self) -> Scheme:
        return self.case.scheme_of(self.old)

    @cached_property
    def new_terms(self) -> Scheme:
        return self.case.scheme_of(self.new)

    @cached_property
    def kept_ladder(self) -> Contract:
        """The new contract for present staff who keep their premium. Without a ladder to keep, the old one."""
        if not self.has_a_ladder:
            return self.old
        return _on_terms(self.new, self.old_terms.changed(survivor_cover=self.new_terms.survivor_cover))

    @property
    def has_a_ladder(self) -> bool:
        """Whether the old scheme's premium rises with age."""
        return len({rate for _age, rate in self.old_terms.premium_ladder or ()}) > 1

    @property
    def has_gross_profit(self) -> bool:
        return has_gross_profit(self.old, self.new)

    def case_with(self, new: Contract) -> Case:
        """The case that compares the old scheme with this one, and shows no other."""
        pair = (self.old.changed(id="old", hidden=False), new.changed(id="new", hidden=False))
        if new.name == self.old.name:
            pair = (pair[0], pair[1].changed(name=f"{new.name[:79]}'"))
        case = self.case.with_part("transition", old="old", new="new")
        return case.changed(contracts=pair, scheme=case.scheme.changed(premium_ladder=None, compensation=None))


def with_rate(contract: Contract, rate: float) -> Contract:
    """One of a study's contracts with this compensation as an extra premium."""
    given = contract.scheme.compensation or Compensation()
    return with_compensation(contract, given.changed(rate=rate))


def with_compensation(contract: Contract, given: Compensation) -> Contract:
    return contract.changed(scheme=contract.scheme.changed(compensation=given))


def _on_terms(contract: Contract, terms: Scheme) -> Contract:
    """The contract with all these terms as its own."""
    own = dict(terms) | ({"premium_rate": None} if terms.premium_ladder else {})
    return contract.changed(scheme=OwnScheme.model_construct(**own))
