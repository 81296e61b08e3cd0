"""From a case to its household, and to that household's income under a contract."""

from engine.case.case import Case
from engine.contracts.mechanisms.outcome import Outcome
from engine.household.finances import Finances
from engine.household.income import View


def finances_of(case: Case, outcome: Outcome, view: View | None = None) -> Finances:
    """The household's income with this outcome, in the view that is asked for or else the case's own."""
    return Finances(case.person, outcome, view or case.income.view)
