"""Which question a case asks. Its answer comes first, in the window and in the report."""

from engine.case.case import Case, Question

NEAR, IN_SIGHT = 3, 10  # years until retirement


def question_of(case: Case) -> Question:
    """The one that the advisor has chosen, or else the one that the inputs suggest."""
    if case.question:
        return case.question
    if len(case.contracts) > 1 and (case.transition.new or any(item.conversion for item in case.contracts)):
        return "transition"
    gap = case.person.aow_age - max(case.retirement_age, case.calendar.age)
    if gap > 0 and (case.choices.bridge or case.income.savings):
        return "stopping_earlier"
    if gap >= 1 and case.can_still_choose and _years_to_go(case) <= IN_SIGHT and not _has_quotes(case):
        return "stopping_earlier"
    return "fixed_or_variable" if is_near_retirement(case) else "profile"


def is_near_retirement(case: Case) -> bool:
    """The first pension is then all but known, and the years after it make the difference."""
    return _years_to_go(case) <= NEAR or _has_quotes(case)


def _years_to_go(case: Case) -> float:
    return case.retirement_age - case.calendar.age


def _has_quotes(case: Case) -> bool:
    return any(item.quotes() for item in case.contracts if not item.hidden)
