"""What goes into the report: the answer, the client's part, and an appendix for the advisor's file.

The PDF draws all of it; a workbook or CSV file takes its tables.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache

from engine.advice.question import is_near_retirement, question_of
from engine.advice.transition import old_and_new
from engine.advice.utility import interview_of
from engine.analysis.comparison import Comparison, Entry, premiums_differ
from engine.base.exhibits import Board, Exhibit, Offer, Passage, Row, Table, tables_in
from engine.base.progress import quietly, report_progress
from engine.base.text import Label, Text, _, in_a_row
from engine.case.case import Case
from engine.checks import case_warnings
from engine.contracts.lifecycle import PaidOut
from engine.contracts.mechanisms.contract import LEVEL
from engine.contracts.mechanisms.payout import VariablePayout
from engine.contracts.mechanisms.pot import Protectable
from engine.exhibits import details, fixed_or_variable, income, interview, quotes, record, what_if
from engine.exhibits.alternatives import alternatives
from engine.exhibits.costs import costs_page
from engine.exhibits.distribution import distribution_chart
from engine.exhibits.goal import goal
from engine.exhibits.guarantee import guarantee
from engine.exhibits.lump_sum import lump_sum_page
from engine.exhibits.over_time import by_age_table, over_time
from engine.exhibits.papers.catalogue import paper_page
from engine.exhibits.partner import has_partner, partner
from engine.exhibits.protection import better_level_offers, level_tables
from engine.exhibits.side_by_side import side_by_side
from engine.exhibits.stopping_earlier import stopping_earlier
from engine.exhibits.suitability import suitability_in_parts
from engine.exhibits.summary import refusals, summary_table
from engine.exhibits.transition import transition_in_parts


@dataclass(frozen=True)
class Section:
    title: Label
    exhibits: Sequence[Exhibit]
    part: str = ""  # its name among the case's `report.include`, if it can be left out


@dataclass(frozen=True)
class Report:
    case: Case
    sections: Sequence[Section]
    appendix: Sequence[Section]
    tables: Sequence[Table]

    def as_ticked(self, case: Case) -> "Report":
        def kept(sections: Sequence[Section]) -> list[Section]:
            return [item for item in sections if not item.part or case.includes(item.part)]

        return replace(self, case=case, sections=kept(self.sections), appendix=kept(self.appendix))


@dataclass(frozen=True)
class _Planned:
    """A section that is worked out only if it goes in."""

    title: Label
    make: Callable[[], Sequence[Exhibit]]
    applies: object = True
    part: str = ""


HOW_TO_READ = _(
    "Nobody knows the future. So we have worked out your pension for many possible futures. "
    "Half of them give less than the expected amount, and half more."
)
TODAYS_EUROS = _("Amounts are in today's euros. So you can compare them with what you spend now.")
COVERS = {
    "scheme": _("These amounts are this scheme alone. AOW and other pensions come on top, and tax comes off."),
    "gross": _("These amounts include AOW and your other pensions. Tax still comes off."),
    "net": _("These amounts include AOW and your other pensions, and tax and Zvw have been taken off."),
}


def report(comparison: Comparison, selected: int = 0, everything: bool = False) -> Report:
    """`selected` is the contract for what shows only one. With `everything`, also the parts that are not ticked."""
    case, contents = comparison.case, _Contents(comparison, selected)

    def worked_out(plans: list[_Planned], start: float) -> list[Section]:
        sections = []
        for done, plan in enumerate(plans):
            report_progress(_("Writing the report"), start + done / len(plans) / 2)
            if plan.applies and (everything or not plan.part or case.includes(plan.part)):
                with quietly():
                    exhibits = [item for item in plan.make() if not isinstance(item, Offer)]
                sections += [Section(plan.title, exhibits, part=plan.part)] * bool(exhibits)
        return sections

    sections, appendix = worked_out(list(contents.for_the_client()), 0), worked_out(list(contents.appendix()), 0.5)
    tables = [table for section in (*sections, *appendix) for table in tables_in(section.exhibits)]
    if comparison.entries:  # a workbook has room for every age
        tables[tables.index(by_age_table(comparison, every=10))] = by_age_table(comparison)
    said = [*contents.better_levels(), *contents.warnings(), *_notes(case)]
    warnings = Table(_("Good to know"), [""], [Row(text) for text in said])
    return Report(case, sections, appendix, [*tables, warnings])


def _notes(case: Case) -> list[Text]:
    return [_("{value}", value=line) for line in case.report.notes.splitlines() if line.strip()]


class _Contents:
    def __init__(self, comparison: Comparison, selected: int) -> None:
        self.it, self.case, self.selected = comparison, comparison.case, selected
        self.question = question_of(self.case) if comparison.entries else "profile"
        self.move = cache(lambda: transition_in_parts(comparison))
        self.suits = cache(lambda: suitability_in_parts(comparison))
        if self.question == "fixed_or_variable":
            selected = fixed_or_variable.subject(comparison, selected).place
        elif self.question == "transition" and (pair := old_and_new(comparison)):
            selected = pair[1].place
        self.partner = cache(lambda: partner(comparison, selected))

    def for_the_client(self) -> Iterator[_Planned]:
        it, case, selected, asked = self.it, self.case, self.selected, interview_of(self.case)
        yield self._answer()
        if not it.entries:
            return
        is_near, is_ranked = is_near_retirement(case), case.preferences.are_known and len(it.entries) > 1
        if self.question == "transition":
            yield _Planned(_("The two schemes"), lambda: self.move().schemes)
            yield _Planned(_("Compensation"), lambda: self.move().compensation)
        yield _Planned(_("The quotes"), lambda: quotes.quotes_table(it))
        yield _Planned(_("The contracts in plain words"), self._contracts)
        yield _Planned(_("What is guaranteed"), lambda: _guarantees(it.entries))
        yield _Planned(_("The advisor's notes"), lambda: _notes(case))
        yield _Planned(_("Your pension over the years"), lambda: self._over_the_years(is_near))
        yield _Planned(_("Your alternatives"), lambda: alternatives(it, selected), case.alternatives, "alternatives")
        yield _Planned(_("Your partner"), self.partner, has_partner(case), "partner")
        yield _Planned(_("A lump sum"), lambda: lump_sum_page(it, selected), case.choices.lump_sum)
        yield _Planned(_("Your total income"), lambda: income.income(it, selected), part="income")
        yield _Planned(_("If you choose otherwise"), lambda: what_if.choices(it), case.can_still_choose, "what_if")
        yield _Planned(_("Your goal"), lambda: goal(it), part="goal")
        yield _Planned(_("If things go wrong"), lambda: what_if.stress(it), part="stress")
        yield _Planned(_("How you feel about risk"), lambda: interview.answers(asked) if asked else [], part="answers")
        yield _Planned(_("What suits you"), lambda: self.suits()[0], is_ranked, "ranking")
        yield _Planned(_("Costs"), lambda: costs_page(it), part="costs")

    def appendix(self) -> Iterator[_Planned]:
        it, case, is_near = self.it, self.case, is_near_retirement(self.case)
        yield _Planned(_("Good to know"), self.warnings)
        if it.entries:
            is_ranked = case.preferences.are_known and len(it.entries) > 1
            yield _Planned(_("What it is worth today"), lambda: self.move().values, self.question == "transition")
            yield _Planned(_("The risk of each contract"), lambda: fixed_or_variable.risk_table(it), is_near)
            yield _Planned(
                _("The range of outcomes"),
                lambda: [distribution_chart(it, "euros"), distribution_chart(it, cumulative=True)],
                not is_near,
            )
            yield _Planned(_("Protection levels"), lambda: level_tables(it))
            yield _Planned(_("How the contracts were ranked"), lambda: self.suits()[1], is_ranked, "ranking")
            yield _Planned(_("Beside the paper"), lambda: paper_page(it), case.paper)
            yield _Planned(_("The contracts' own figures"), lambda: details.own_figures(it))
            yield _Planned(_("All figures"), lambda: [summary_table(it), by_age_table(it, every=10)])
        yield _Planned(_("Inputs and provenance"), lambda: [record.provenance(it), record.inputs(case)])

    def _answer(self) -> _Planned:
        it, selected, view = self.it, self.selected, self.case.income.view
        title, make, covers = {
            "profile": (_("Which way of investing suits you?"), self._profile, view),
            "fixed_or_variable": (
                _("Fixed or variable?"),
                lambda: self._with_partner(fixed_or_variable.fixed_or_variable(it, selected)),
                view,
            ),
            "transition": (_("What does the new scheme mean for you?"), lambda: self.move().answer, "scheme"),
            "stopping_earlier": (_("Can you stop earlier?"), lambda: stopping_earlier(it, selected), "net"),
        }[self.question]
        covered = COVERS[covers] if covers == "scheme" else self.case.rules.qualified(COVERS[covers])
        reading = Passage(_("How to read this"), in_a_row([HOW_TO_READ, TODAYS_EUROS, covered, record.NO_RIGHTS]))
        return _Planned(title, lambda: [*map(_unselected, make()), *refusals(it), *self.better_levels(), reading])

    def better_levels(self) -> list[Text]:
        return [offer.reason for offer in better_level_offers(self.it) if offer.reason]

    def _profile(self) -> list[Exhibit]:
        paid = [problem.text for problem in premiums_differ(self.it.entries)]
        power = _("The last column says what the pension still buys after twenty years.")
        return [*side_by_side(self.it, self.selected, on_paper=True), *[power] * bool(self.it.entries), *paid]

    def _with_partner(self, answer: list[Exhibit]) -> list[Exhibit]:
        return [*answer, *(self.partner()[:1] if has_partner(self.case) else [])]

    def _contracts(self) -> list[Exhibit]:
        """What a type of contract promises is said once."""
        types = [entry.contract.type for entry in self.it.entries]
        return [
            details.in_plain_words(self.case, entry, types.index(entry.contract.type) == at)
            for at, entry in enumerate(self.it.entries)
        ]

    def _over_the_years(self, is_near: bool) -> list[Exhibit]:
        chances = fixed_or_variable.chance_below(self.it) if is_near else []
        if self.question == "fixed_or_variable":  # its answer has the rest
            return [*chances]
        amounts = [fixed_or_variable.by_age(self.it)] * is_near
        return [*amounts, *over_time(self.it, selected=self.selected), *chances]

    def warnings(self) -> list[Text]:
        """The report can show a total income, so it always has the notices on that."""
        problems = dict.fromkeys([*self.it.warnings, *case_warnings.about_income(self.case)])
        return [
            *refusals(self.it),
            *record.warnings_in_words(self.it, problems),
            *record.out_of_date(self.case),
        ]


def _guarantees(entries: Sequence[Entry]) -> list[Exhibit]:
    """A line for each contract without a guarantee, and then what each of the others guarantees."""
    without: list[Exhibit] = []
    guaranteed: list[Exhibit] = []
    for entry in entries:
        if exhibits := guarantee(entry):
            guaranteed += exhibits
        else:
            without.append(_("{name}: {text}", name=entry.name, text=in_a_row(_without_guarantee(entry))))
    return [*without, *guaranteed]


def _without_guarantee(entry: Entry) -> Iterator[Text]:
    """Say that nothing is guaranteed, except for a fixed pension from the day that it is bought."""
    contract, basis = entry.contract, entry.outcome.basis
    payout = contract.payout if isinstance(contract, PaidOut) else None
    is_fixed = contract.kind == LEVEL
    is_mix = not is_fixed and isinstance(payout, VariablePayout) and payout.fixed_share > 0
    if is_fixed:
        yield _("The amount is certain only once the fixed pension has been bought.")
    elif is_mix:
        yield _("Only the fixed part is certain, once it has been bought.")
    else:
        yield _("This contract guarantees no amount.")
    if (is_fixed or is_mix) and basis.life.retires_in and not contract.quotes():
        yield _("Until then, nothing is guaranteed.")
    if isinstance(contract, Protectable) and contract.steers(basis):
        yield _("The protection level is an aim, not a guarantee. Your pension can be lower.")


def _unselected(exhibit: Exhibit) -> Exhibit:
    return replace(exhibit, selected=None) if isinstance(exhibit, Board) else exhibit
