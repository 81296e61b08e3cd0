"""Should the client's capital buy a fixed or a variable pension?"""

from engine.analysis.comparison import Comparison
from engine.base.text import _
from engine.client.choosing import choosing
from engine.exhibits.fixed_or_variable import fixed_or_variable, subject
from engine.questions.question import ABOUT_RETIREMENT, PARTNER_INPUTS, OnPaper, Question, is_near_retirement


def _on_paper(comparison: Comparison, selected: int) -> OnPaper:
    return OnPaper(
        answer=fixed_or_variable(comparison, selected),
        partner_contract=subject(comparison, selected).place,
        shows_the_years=True,
    )


QUESTION = Question(
    key="fixed_or_variable",
    title=_("Fixed or variable?"),
    page_title=_("Fixed or variable"),
    report_title=_("Fixed or variable?"),
    answer=fixed_or_variable,
    for_the_client=choosing,
    on_paper=_on_paper,
    pages=("risks", "over_time", "partner", "stress", "income"),
    inputs=("participant.capital", "income.partnered", *PARTNER_INPUTS, "preferences.bearable_loss"),
    is_suggested_by=is_near_retirement,
    precedence=1,
    menu_heading=ABOUT_RETIREMENT,
    listed_before="risks",
    is_quick=True,
    has_income_view=True,
    has_base=True,
    base_is_fixed=True,
    form="quote_grid",
)
