"""Which way of investing suits the client? The contracts are set side by side."""

from engine.analysis.comparison import Comparison, premiums_differ
from engine.base.text import _
from engine.client.choosing import choosing
from engine.exhibits.side_by_side import side_by_side
from engine.questions.pages import DETAILS, INCOME, OUTCOMES, WHAT_IF, WHAT_SUITS
from engine.questions.question import WORK_INPUTS, OnPaper, Question


def _on_paper(comparison: Comparison, selected: int) -> OnPaper:
    answer = list(side_by_side(comparison, selected, on_paper=True))
    if comparison.entries:
        answer.append(_("The last column says what the pension still buys after twenty years."))
    answer += [warning.text for warning in premiums_differ(comparison.entries)]
    return OnPaper(answer=answer)


QUESTION = Question(
    key="profile",
    title=_("Which way of investing?"),
    report_title=_("Which way of investing suits you?"),
    answer=side_by_side,
    for_the_client=choosing,
    on_paper=_on_paper,
    pages=(OUTCOMES, INCOME, WHAT_IF, DETAILS, WHAT_SUITS),
    inputs=(*WORK_INPUTS, "scheme.premium_rate", "preferences.ambition"),
    controls=("protection_bar",),
    is_quick=True,
    has_income_view=True,
    has_base=True,
)
