"""The usual pairs of an old and a new scheme, for an advisor to start from."""

from dataclasses import dataclass
from typing import Any

from engine.base.errors import FieldPath
from engine.base.text import Text, Wording, _
from engine.case.case import MOST_CONTRACTS, Case
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.conversion import Conversion
from engine.contracts.registry import new_contract
from engine.life.ladder import share_of_the_highest
from engine.life.participant import OwnScheme


@dataclass(frozen=True)
class Template:
    """A usual pair of an old and a new scheme."""

    title: Text
    from_a_fund: bool
    has_salary: bool = True

    def schemes(self) -> tuple[Contract, Contract]:
        """The old and the new contract. The form on the first tab shows each term that they set."""
        if not self.from_a_fund:
            ladder = OwnScheme(premium_ladder=share_of_the_highest(0.6))
            flat = OwnScheme(premium_rate=0.17)
            return new_contract("lifecycle", name="-", scheme=ladder), new_contract("lifecycle", name="-", scheme=flat)
        premium = OwnScheme(premium_rate=0.25)
        old = new_contract("ftk", name="-", scheme=premium, funding_ratio=1.15, ladder=(1.1, 1.4))
        return old, new_contract("solidarity", name="-", scheme=premium, conversion=Conversion())

    @staticmethod
    def fits(case: Case) -> bool:
        """Whether the case has a pair to replace, or room for one."""
        return _own_pair(case) is not None or len(case.contracts) + 2 <= MOST_CONTRACTS

    def changes(self, case: Case, wording: Wording) -> dict[FieldPath, Any]:
        """The edits that put these in place of the case's old and new scheme, or add them if it has no pair."""
        contracts = list[Contract](case.contracts)
        pair = _own_pair(case)
        if pair is None:
            pair = _placeholder(_("Old scheme"), contracts, wording), _placeholder(_("New scheme"), contracts, wording)
            contracts += pair
        for before, terms in zip(pair, self.schemes(), strict=True):
            contracts[contracts.index(before)] = terms.changed(id=before.id, name=before.name)
        changes: dict[FieldPath, Any] = {
            ("contracts",): [item.model_dump(mode="json") for item in contracts],
            ("transition",): {"old": pair[0].id, "new": pair[1].id},
        }
        return changes if self.has_salary else changes | {("participant", "salary"): 0.0}


def _own_pair(case: Case) -> tuple[Contract, Contract] | None:
    """The case's old and new contract, if it has two different ones."""
    pair = case.old_and_new
    return None if pair is None or pair[0] is pair[1] else pair


def _placeholder(name: Text, contracts: list[Contract], wording: Wording) -> Contract:
    """A stand-in with a name and an id that no contract has."""
    taken = {text for item in contracts for text in (item.id, item.name)}
    free = wording.say(name)
    while free in taken:
        free += "'"
    return new_contract("lifecycle", id=free, name=free)


TEMPLATES = (
    Template(_("A ladder becomes a flat premium"), from_a_fund=False),
    Template(_("A member of a fund that converts"), from_a_fund=True),
    Template(_("A pensioner of a fund that converts"), from_a_fund=True, has_salary=False),
)
