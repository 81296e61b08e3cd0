"""How one part of a case refers to another: by `id`, so that no name ever changes a figure or a role.

An id lasts for as long as a case is being edited. In a file, ids are made equal to the names again. So a reader sees
names there, and a file without ids refers by name.
"""

from collections.abc import Sequence

from engine.case.alternative import Alternative
from engine.case.case import Case
from engine.case.preferences import Preferences
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.paid_out import PaidOut
from engine.contracts.mechanisms.payout import VariablePayout
from engine.household.other_pension import OtherPension


def with_names_as_ids(case: Case, accept_names: bool = False) -> Case:
    """The same case with each id set to its name. A reference to what is gone becomes empty.

    With `accept_names`, a reference that is no id is looked up among the names.
    """
    names = {item.name: item.name for item in case.contracts} if accept_names else {}
    names |= {item.id: item.name for item in reversed(case.contracts) if item.id}  # a copy never takes a role
    names |= {item.id: item.name for item in case.contracts if item.id == item.name}
    pensions = case.income.other_pensions
    partners = case.partner.other_pensions if case.partner else ()

    def with_new_references(alternative: Alternative) -> Alternative:
        if theirs := alternative.partner:
            moved = _new_ids(theirs.moved_pensions, partners, accept_names)
            alternative = alternative.changed(partner=theirs.changed(moved_pensions=moved))
        moved = _new_ids(alternative.moved_pensions, pensions, accept_names)
        return alternative.changed(contract=names.get(alternative.contract, ""), moved_pensions=moved)

    case = case.with_part("transition", **{role: names.get(id, "") for role, id in case.transition})
    if case.partner:
        case = case.with_part("partner", other_pensions=_by_name(partners))
    return case.with_part("income", other_pensions=_by_name(pensions)).changed(
        base=names.get(case.base, ""),
        contracts=tuple(_contract_by_name(item, names) for item in case.contracts),
        alternatives=tuple(map(with_new_references, case.alternatives)),
        preferences=_preferences_by_name(case.preferences, names),
    )


def _preferences_by_name(preferences: Preferences, names: dict[str, str]) -> Preferences:
    """The preferences with the contracts that were shown, chosen and advised referred to by name."""
    choice = preferences.choice
    shown = tuple(item.changed(contract=names.get(item.contract, "")) for item in choice.shown)
    return preferences.changed(
        choice=choice.changed(contract=names.get(choice.contract, ""), shown=shown),
        advice=preferences.advice.changed(contract=names.get(preferences.advice.contract, "")),
    )


def _contract_by_name(contract: Contract, names: dict[str, str]) -> Contract:
    """The contract with its name as its id, and with the contracts that it mixes referred to by name."""
    if isinstance(contract, PaidOut) and isinstance(payout := contract.payout, VariablePayout):
        sources = {key: names.get(getattr(payout, key), "") for key in ("fixed_from", "variable_from")}
        contract = contract.changed(payout=payout.changed(**sources))
    return contract.changed(id=contract.name)


def _by_name(pensions: Sequence[OtherPension]) -> tuple[OtherPension, ...]:
    """One person's other pensions, with their names as their ids."""
    ids = _unique([item.name for item in pensions])
    return tuple(item.changed(id=id) for item, id in zip(pensions, ids, strict=True))


def _new_ids(references: Sequence[str], pensions: Sequence[OtherPension], accept_names: bool) -> tuple[str, ...]:
    """The ids that `_by_name` gives the pensions that these references mean."""
    places = (place for reference in references for place in _places_of(reference, pensions, accept_names))
    return tuple(dict.fromkeys(_by_name(pensions)[place].id for place in places))


def _unique(names: list[str]) -> list[str]:
    """The names, with a number where one is empty or shared."""
    ids: list[str] = []
    for place, name in enumerate(names):
        id = name if name and names.count(name) == 1 else f"{name} #{place + 1}"
        while id != name and id in (*names, *ids):
            id += "'"
        ids.append(id)
    return ids


def _places_of(reference: str, pensions: Sequence[OtherPension], accept_names: bool) -> list[int]:
    """The pensions that a reference means. Of several with that name, it means those that are ticked, if any are."""
    by_id = [place for place, item in enumerate(pensions) if reference and item.id == reference]
    if by_id or not accept_names:
        return sorted(by_id, key=lambda place: pensions[place].name != reference)[:1]
    named = [place for place, item in enumerate(pensions) if item.name == reference]
    return [place for place in named if pensions[place].with_retirement] or named
