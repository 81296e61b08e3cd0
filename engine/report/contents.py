"""What goes into the report: the answer, the client's part, and an appendix for the advisor's file.

The PDF draws all of it; a workbook or CSV file takes its tables.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial

from engine.advice.utility import interview_of
from engine.analysis.comparison import Comparison
from engine.base.exhibits import Board, Exhibit, Offer, Passage, Row, Table, tables_in
from engine.base.progress import quietly, report_progress
from engine.base.text import Label, Text, _, in_a_row
from engine.case.case import Case
from engine.checks import case_warnings
from engine.exhibits import details, fixed_or_variable, income, interview, quotes, record, what_if
from engine.exhibits.alternatives import alternatives
from engine.exhibits.costs import costs_page
from engine.exhibits.distribution import distribution_chart
from engine.exhibits.goal import goal
from engine.exhibits.lump_sum import lump_sum_page
from engine.exhibits.over_time import by_age_table, over_time
from engine.exhibits.papers.catalogue import paper_page
from engine.exhibits.partner import has_partner
from engine.exhibits.protection import better_level_offers, level_tables
from engine.exhibits.suitability import suitability_in_parts
from engine.exhibits.summary import refusals, summary_table
from engine.exhibits.survivor import other_deaths
from engine.questions.question import is_near_retirement
from engine.questions.registry import DEFAULT_QUESTION, question_of
from engine.report.guarantees import guarantees


@dataclass(frozen=True)
class Section:
    title: Label
    exhibits: Sequence[Exhibit]
    part: str = ""  # its name among the case's `report.include`, if it can be left out


@dataclass(frozen=True)
class Report:
    """A case's report: the client's sections, the appendix, and all tables for a workbook."""

    case: Case
    sections: Sequence[Section]
    appendix: Sequence[Section]
    tables: Sequence[Table]

    def as_ticked(self, case: Case) -> "Report":
        """This report with only the sections that this case includes."""

        def included(sections: Sequence[Section]) -> list[Section]:
            return [item for item in sections if not item.part or case.includes(item.part)]

        return replace(self, case=case, sections=included(self.sections), appendix=included(self.appendix))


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
    """The report on a comparison.

    `selected` is the contract for what shows only one. With `everything`, it also has the parts that are not ticked.
    """
    case = comparison.case
    report_progress(_("Writing the report"), 0)
    with quietly():
        contents = _Contents(comparison, selected)

    def worked_out(plans: list[_Planned], start: float) -> list[Section]:
        sections = []
        for done, plan in enumerate(plans):
            report_progress(_("Writing the report"), start + done / len(plans) / 2)
            if plan.applies and (everything or not plan.part or case.includes(plan.part)):
                with quietly():
                    exhibits = list(_without_buttons(plan.make()))
                if exhibits:
                    sections.append(Section(plan.title, exhibits, part=plan.part))
        return sections

    sections, appendix = worked_out(list(contents.for_the_client()), 0), worked_out(list(contents.appendix()), 0.5)
    tables = [table for section in (*sections, *appendix) for table in tables_in(section.exhibits)]
    if comparison.entries:  # a workbook has room for every age
        tables[tables.index(by_age_table(comparison, every=10))] = by_age_table(comparison)
    said = [*contents.better_levels(), *contents.warnings(), *_notes(case)]
    warnings = Table(_("Good to know"), [""], [Row(text) for text in said])
    return Report(case, sections, appendix, [*tables, warnings])


def _without_buttons(exhibits: Sequence[Exhibit]) -> Iterator[Exhibit]:
    """The exhibits for paper, on which an offer is the sentence that stands beside it."""
    for item in exhibits:
        if not isinstance(item, Offer):
            yield item
        elif item.note and item.on_paper:
            yield item.on_paper


def _as_planned(sections: Sequence[tuple[Text, Sequence[Exhibit]]]) -> list[_Planned]:
    return [_Planned(title, partial(list, exhibits)) for title, exhibits in sections]


def _notes(case: Case) -> list[Text]:
    return [_("{value}", value=line) for line in case.report.notes.splitlines() if line.strip()]


class _Contents:
    """Plans the sections of a report, and works out once what several of them share."""

    def __init__(self, comparison: Comparison, selected: int) -> None:
        self.comparison, self.case, self.selected = comparison, comparison.case, selected
        self.question = question_of(self.case) if comparison.entries else DEFAULT_QUESTION
        self.on_paper = self.question.on_paper(comparison, selected)
        self.suits = cache(lambda: suitability_in_parts(comparison))
        place = self.on_paper.partner_contract
        self.partner = cache(lambda: other_deaths(comparison, selected if place is None else place))

    def for_the_client(self) -> Iterator[_Planned]:
        comparison, case, selected = self.comparison, self.case, self.selected
        asked = interview_of(case)
        yield _Planned(self.question.report_title, self._answer)
        if not comparison.entries:
            return
        is_near, is_ranked = is_near_retirement(case), case.preferences.were_discussed
        yield from _as_planned(self.on_paper.sections)
        yield _Planned(_("The quotes"), lambda: quotes.quotes_table(comparison))
        yield _Planned(_("The contracts in plain words"), self._contracts)
        yield _Planned(_("What is guaranteed"), lambda: guarantees(comparison.entries))
        yield _Planned(_("The advisor's notes"), lambda: _notes(case))
        yield _Planned(_("Your pension over the years"), lambda: self._over_the_years(is_near))
        yield _Planned(
            _("Your alternatives"),
            lambda: alternatives(comparison, selected),
            applies=case.alternatives,
            part="alternatives",
        )
        yield _Planned(_("Your partner"), self.partner, applies=has_partner(case), part="partner")
        yield _Planned(_("A lump sum"), lambda: lump_sum_page(comparison, selected), applies=case.choices.lump_sum)
        yield _Planned(_("Your total income"), lambda: income.income(comparison, selected), part="income")
        yield _Planned(
            _("If you choose otherwise"),
            lambda: what_if.choices(comparison),
            applies=case.can_still_choose,
            part="what_if",
        )
        yield _Planned(_("Your goal"), lambda: goal(comparison), part="goal")
        yield _Planned(_("If things go wrong"), lambda: what_if.stress(comparison), part="stress")
        yield _Planned(_("How you feel about risk"), lambda: interview.answers(asked) if asked else [], part="answers")
        yield _Planned(_("What suits you"), lambda: self.suits()[0], applies=is_ranked, part="ranking")
        yield _Planned(_("Costs"), lambda: costs_page(comparison), part="costs")

    def appendix(self) -> Iterator[_Planned]:
        comparison, case, is_near = self.comparison, self.case, is_near_retirement(self.case)
        yield _Planned(_("Good to know"), self.warnings)
        if comparison.entries:
            is_ranked = case.preferences.were_discussed
            yield from _as_planned(self.on_paper.appendix)
            yield _Planned(
                _("The risk of each contract"), lambda: fixed_or_variable.risk_table(comparison), applies=is_near
            )
            yield _Planned(
                _("The range of outcomes"),
                lambda: [distribution_chart(comparison, "euros"), distribution_chart(comparison, cumulative=True)],
                applies=not is_near,
            )
            yield _Planned(_("Protection levels"), lambda: level_tables(comparison))
            yield _Planned(
                _("How the contracts were ranked"), lambda: self.suits()[1], applies=is_ranked, part="ranking"
            )
            yield _Planned(_("Beside the paper"), lambda: paper_page(comparison), applies=case.paper)
            yield _Planned(_("The contracts' own figures"), lambda: details.own_figures(comparison))
            yield _Planned(_("All figures"), lambda: [summary_table(comparison), by_age_table(comparison, every=10)])
        yield _Planned(_("Inputs and provenance"), lambda: [record.provenance(comparison), record.inputs(case)])

    def _answer(self) -> list[Exhibit]:
        """The first section: the question's answer, refusals, better protection levels, and how to read it."""
        answer = list(self.on_paper.answer)
        if self.on_paper.ends_with_partner and has_partner(self.case):
            answer += self.partner()[:1]
        view = self.on_paper.income_view or self.case.income.view
        covered = COVERS[view] if view == "scheme" else self.case.rules.qualified(COVERS[view])
        reading = Passage(_("How to read this"), in_a_row([HOW_TO_READ, TODAYS_EUROS, covered, record.NO_RIGHTS]))
        return [*map(_unselected, answer), *refusals(self.comparison), *self.better_levels(), reading]

    def better_levels(self) -> list[Text]:
        return [offer.reason for offer in better_level_offers(self.comparison) if offer.reason]

    def _contracts(self) -> list[Exhibit]:
        """A passage in plain words for each contract. What a type of contract promises is said once."""
        types = [entry.contract.type for entry in self.comparison.entries]
        return [
            details.in_plain_words(self.case, entry, types.index(entry.contract.type) == at)
            for at, entry in enumerate(self.comparison.entries)
        ]

    def _over_the_years(self, is_near: bool) -> list[Exhibit]:
        chances = fixed_or_variable.chance_below(self.comparison) if is_near else []
        if self.on_paper.shows_the_years:
            return [*chances]
        amounts = [fixed_or_variable.by_age(self.comparison)] if is_near else []
        return [*amounts, *over_time(self.comparison, selected=self.selected), *chances]

    def warnings(self) -> list[Text]:
        """All warnings, always with those on the total income, since the report can show that."""
        warnings = dict.fromkeys([*self.comparison.warnings, *case_warnings.about_income(self.case)])
        return [
            *refusals(self.comparison),
            *record.warnings_in_words(self.comparison, warnings),
            *record.out_of_date(self.case),
        ]


def _unselected(exhibit: Exhibit) -> Exhibit:
    return replace(exhibit, selected=None) if isinstance(exhibit, Board) else exhibit
