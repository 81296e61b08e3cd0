"""Should the client's capital buy a fixed or a variable pension?"""

from dataclasses import replace

from engine.analysis.comparison import Comparison
from engine.base.text import _
from engine.client.choosing import choosing
from engine.exhibits.fixed_or_variable import fixed_or_variable, is_in_payment, subject
from engine.questions.pages import DETAILS, INCOME, OUTCOMES, WHAT_IF, WHAT_SUITS
from engine.questions.question import ACCRUED_INPUTS, PARTNER_INPUTS, OnPaper, Question, is_near_retirement


def _on_paper(comparison: Comparison, selected: int) -> OnPaper:
    return OnPaper(
        answer=fixed_or_variable(comparison, selected),
        partner_contract=subject(comparison, selected).place,
        shows_the_years=True,
    )


QUESTION: Question = Question(
    key="fixed_or_variable",
    title=_("Fixed or variable?"),
    report_title=_("Fixed or variable?"),
    answer=fixed_or_variable,
    for_the_client=choosing,
    on_paper=_on_paper,
    pages=(OUTCOMES.starting_with("risks"), INCOME, WHAT_IF, DETAILS, WHAT_SUITS),
    inputs=("participant.capital", *ACCRUED_INPUTS, *PARTNER_INPUTS, "preferences.bearable_loss"),
    is_suggested_by=is_near_retirement,
    precedence=1,
    variant_for=lambda case: _IN_PAYMENT if is_in_payment(case) else None,
    is_quick=True,
    has_income_view=True,
    has_base=True,
    base_is_fixed=True,
    form="quote_grid",
)
_IN_PAYMENT: Question = replace(
    QUESTION,
    title=_("What will my pension do?"),
    report_title=_("What can you expect of your pension?"),
    pages=(OUTCOMES.starting_with("over_time"), INCOME, WHAT_IF, DETAILS, WHAT_SUITS),
    inputs=("participant.capital", *ACCRUED_INPUTS, *PARTNER_INPUTS),
    form=None,
)
