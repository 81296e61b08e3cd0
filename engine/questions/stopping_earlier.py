"""Can the client stop working before the AOW age?"""

from engine.analysis.comparison import Comparison
from engine.base.exhibits import Chart, Exhibit, Offer
from engine.base.text import _
from engine.case.case import Case
from engine.client.stopping import stopping
from engine.exhibits.plan import ledger_on_paper
from engine.exhibits.stopping_earlier import other_ways, stopping_earlier
from engine.questions.pages import DETAILS, INCOME, OUTCOMES, WHAT_IF, WHAT_SUITS, has_quotes
from engine.questions.question import (
    ACCRUED_INPUTS,
    PARTNER_INPUTS,
    WORK_INPUTS,
    OnPaper,
    Question,
    years_to_retirement,
)

IN_SIGHT_YEARS = 10  # until retirement


def _is_suggested_by(case: Case) -> bool:
    """Whether there is a gap until AOW that the client means to bridge, or that is long and in sight."""
    gap = case.person.aow_age - max(min(case.stop_age, case.retirement_age), case.calendar.age)
    if gap > 0 and (case.choices.bridge or case.income.savings or case.income.invested):
        return True
    return gap >= 1 and case.can_still_choose and years_to_retirement(case) <= IN_SIGHT_YEARS and not has_quotes(case)


def _on_paper(comparison: Comparison, selected: int) -> OnPaper:
    answer = [item for item in stopping_earlier(comparison, selected) if not isinstance(item, Chart)]
    more = list(other_ways(comparison, selected))
    ways: list[Exhibit] = [item for item in more if isinstance(item, Offer) and item.note]
    if len(ways) > 1:
        ways.insert(0, _("Each line is a choice by itself."))
    return OnPaper(
        answer=[*answer, *more],
        sections=[(_("Year by year"), ledger_on_paper(comparison, selected))],
        for_the_client=[(_("Other ways"), ways)],
    )


QUESTION = Question(
    key="stopping_earlier",
    title=_("Can I stop earlier?"),
    report_title=_("Can you stop earlier?"),
    answer=stopping_earlier,
    follow_up=other_ways,
    is_quick=True,
    for_the_client=stopping,
    on_paper=_on_paper,
    pages=(WHAT_IF.starting_with("alternatives"), INCOME, OUTCOMES, DETAILS, WHAT_SUITS),
    inputs=(
        *WORK_INPUTS,
        *ACCRUED_INPUTS,
        "participant.stop_age",
        "scheme.premium_rate",
        *PARTNER_INPUTS,
        "partner",
        "income.needs",
        "income.savings",
        "income.rent",
        "income.allowances",
        "choices.bridge",
    ),
    is_suggested_by=_is_suggested_by,
    precedence=2,
    controls=("contract_chooser",),
    needs_retirement_age=True,
)
