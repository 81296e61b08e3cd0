"""What the window and the report need to know about a client's question."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from engine.analysis.comparison import Comparison
from engine.base.exhibits import Exhibit
from engine.base.text import Text, Wording, _
from engine.case.case import Case
from engine.case.examples import empty_case
from engine.client.view import ClientView
from engine.exhibits.side_by_side import nothing_to_show
from engine.questions.pages import Outline, has_quotes

WORK_INPUTS = ("participant.salary", "participant.part_time", "participant.capital")
ACCRUED_INPUTS = ("participant.accrued_pension", "participant.accrued_pension_age")
PARTNER_INPUTS = (
    "income.partnered",
    "participant.insured_partner_share",
    "choices.partner_share",
    "choices.partner_birth_date",
)
NEAR_RETIREMENT_YEARS = 3

Answer = Callable[[Comparison, int], Sequence[Exhibit]]
FollowUp = Callable[[Comparison, int], Iterable[Exhibit]]
Control = Literal["contract_chooser", "protection_bar", "old_and_new_choices"]
Form = Literal["quote_grid", "two_schemes"]


@dataclass(frozen=True, kw_only=True)
class OnPaper:
    """What a question puts in the report, beside the sections that every report has."""

    answer: Sequence[Exhibit]  # in figures, for the advisor's file
    sections: Sequence[tuple[Text, Sequence[Exhibit]]] = ()  # by title; they follow that answer
    for_the_client: Sequence[tuple[Text, Sequence[Exhibit]]] = ()  # by title; they follow the client's view
    partner_contract: int | None = None  # the place of the contract for the partner's figures, if not the main one
    shows_the_years: bool = False  # whether the answer already has the pension over the years


@dataclass(frozen=True, kw_only=True)
class Question:
    """A client's question, whose answer comes first in the window and in the report.

    `answer` and `on_paper` take the comparison and the place of the selected contract.
    """

    key: str  # in a case file; also the name of its example and the key of its answer's page
    title: Text  # in the list of questions
    report_title: Text
    answer: Answer
    for_the_client: Callable[[Comparison], ClientView | None]  # `None` where the case lacks what it needs
    on_paper: Callable[[Comparison, int], OnPaper]
    pages: tuple[Outline, ...]  # those that get a tab beside the answer
    inputs: tuple[str, ...]  # the fields that are open on the Participant tab, as "part.field"

    # A case that names no question asks the one of the highest precedence that its inputs suggest.
    is_suggested_by: Callable[[Case], bool] = lambda case: False
    precedence: int = 0
    variant_for: Callable[[Case], "Question | None"] = lambda case: None  # in other words and inputs, under its key

    # The answer's page.
    controls: tuple[Control, ...] = ()
    follow_up: FollowUp | None = None  # what takes a search, and so is added below the answer once inputs are at rest
    is_quick: bool = False  # whether it can follow a drag
    has_income_view: bool = False  # whether it follows "Show"
    has_base: bool = False  # whether it follows "Compare with"
    base_is_fixed: bool = False  # whether that base must be a fixed pension

    # The rest of the window.
    form: Form | None = None  # on the Participant tab, below the inputs
    compares_two_schemes: bool = False  # a list of people is then a staff, and a premium ladder is the old scheme's
    needs_retirement_age: bool = False  # an empty case then keeps the example's, in place of the AOW age

    @property
    def outlines(self) -> tuple[Outline, ...]:
        """All its pages. The first has the answer, and the paper if the case comes from one."""
        return Outline(_("Answer"), (self.key, "paper")), *self.pages

    def for_case(self, case: Case) -> "Question":
        """This question as it is put to this client."""
        return self.variant_for(case) or self

    def client_view(self, comparison: Comparison) -> ClientView | None:
        return None if nothing_to_show(comparison) else self.for_the_client(comparison)

    def empty_case(self, wording: Wording) -> Case:
        """A case that is set up for this question and has no client's amounts yet."""
        return empty_case(wording, self.key, keep_retirement_age=self.needs_retirement_age)


def is_near_retirement(case: Case) -> bool:
    """Whether the first pension is all but known, so that the years after it make the difference."""
    return years_to_retirement(case) <= NEAR_RETIREMENT_YEARS or has_quotes(case)


def years_to_retirement(case: Case) -> float:
    return case.retirement_age - case.calendar.age
