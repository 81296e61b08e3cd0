"""The pages that stand beside a question's answer, and which of their views apply to a client."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Self

from engine.base.text import Text, _
from engine.case.case import Case
from engine.contracts.mechanisms.contract import LEVEL
from engine.contracts.mechanisms.pot import Protectable
from engine.exhibits.partner import has_partner

MOST_PAGES = 6  # the answer included


@dataclass(frozen=True)
class Outline:
    """A page as its title and the keys of its views. A page with one view goes by the title of that view."""

    title: Text
    views: tuple[str, ...]

    def starting_with(self, key: str) -> Self:
        return replace(self, views=(key, *(view for view in self.views if view != key)))

    def ending_with(self, key: str) -> Self:
        return replace(self, views=(*(view for view in self.views if view != key), key))


OUTCOMES = Outline(_("Outcomes"), ("distribution", "over_time", "protection", "risks", "table"))
INCOME = Outline(_("Income and partner"), ("income", "partner"))
WHAT_IF = Outline(_("What if"), ("what_if", "stress", "goal", "lump_sum", "alternatives", "vary"))
DETAILS = Outline(_("Details and costs"), ("details", "costs", "value"))
WHAT_SUITS = Outline(_("What suits"), ("suitability",))
STAFF = Outline(_("Staff"), ("staff",))
ECONOMY = Outline(_("Economy"), ("scenarios", "portfolio"))  # it belongs to no question


def has_quotes(case: Case) -> bool:
    return any(item.quotes() for item in case.contracts if not item.hidden)


def can_protect(case: Case) -> bool:
    """Whether a contract in view can have a protection level, with a salary and time left to steer by it."""
    has_time = case.retirement_age > case.calendar.age
    has_contract = any(isinstance(item, Protectable) and not item.hidden for item in case.contracts)
    return has_time and has_contract and case.participant.salary > 0


def _has_price_or_risk(case: Case) -> bool:
    """Whether there is a quote to price, or a pension that can fall."""
    return has_quotes(case) or any(item.kind != LEVEL for item in case.contracts if not item.hidden)


_CONDITIONS: dict[str, Callable[[Case], bool]] = {
    "paper": lambda case: case.paper is not None,
    "protection": can_protect,
    "risks": _has_price_or_risk,
    "partner": has_partner,
    "what_if": lambda case: case.can_still_choose,
    "goal": lambda case: case.can_still_choose,
    "lump_sum": lambda case: case.can_still_choose,
    "alternatives": lambda case: case.can_still_choose or bool(case.alternatives),
}


def view_applies(case: Case, key: str) -> bool:
    """Whether the view with this key has anything to say about this client."""
    return key not in _CONDITIONS or _CONDITIONS[key](case)
