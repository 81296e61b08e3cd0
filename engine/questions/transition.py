"""What does the move from an old scheme to a new one mean for the client?"""

from engine.advice.transition import old_and_new
from engine.analysis.comparison import Comparison
from engine.base.text import _
from engine.case.case import Case
from engine.client.transition import moving
from engine.exhibits.transition import transition, transition_in_parts
from engine.questions.pages import DETAILS, INCOME, OUTCOMES, STAFF, WHAT_IF
from engine.questions.question import ACCRUED_INPUTS, PARTNER_INPUTS, WORK_INPUTS, OnPaper, Question


def _is_suggested_by(case: Case) -> bool:
    """Whether the case names a new scheme or converts rights, and has a second contract to compare with."""
    has_new_scheme = bool(case.transition.new) or any(item.conversion for item in case.contracts)
    return has_new_scheme and len(case.contracts) > 1


def _on_paper(comparison: Comparison, selected: int) -> OnPaper:
    parts = transition_in_parts(comparison)
    pair = old_and_new(comparison)
    return OnPaper(
        answer=parts.answer,
        sections=[
            (_("The two schemes"), parts.schemes),
            (_("Compensation"), parts.compensation),
            (_("What it is worth today"), parts.values),
        ],
        partner_contract=pair[1].place if pair else None,
    )


QUESTION = Question(
    key="transition",
    title=_("Old against new?"),
    report_title=_("What does the new scheme mean for you?"),
    answer=lambda comparison, selected: transition(comparison),
    for_the_client=moving,
    on_paper=_on_paper,
    pages=(OUTCOMES.starting_with("over_time").ending_with("suitability"), INCOME, WHAT_IF, DETAILS, STAFF),
    inputs=("valuation_date", *WORK_INPUTS, *ACCRUED_INPUTS, *PARTNER_INPUTS),
    is_suggested_by=_is_suggested_by,
    precedence=3,
    controls=("old_and_new_choices",),
    form="two_schemes",
    compares_two_schemes=True,
)
