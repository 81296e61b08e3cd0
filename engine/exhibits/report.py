"""What goes into the report. The PDF draws all of it; a workbook or CSV file takes its tables."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from engine.advice.question import Question, is_near_retirement, question_of
from engine.analysis import notices
from engine.analysis.comparison import Comparison
from engine.base.text import Label, Text, _, in_a_row
from engine.case.case import Case
from engine.exhibits import details, fixed_or_variable, income, record, suitability, what_if
from engine.exhibits.alternatives import alternatives
from engine.exhibits.costs import costs_page
from engine.exhibits.distribution import distribution
from engine.exhibits.headline import headline_table, ranges
from engine.exhibits.lump_sum import lump_sum_page
from engine.exhibits.over_time import by_age_table, over_time
from engine.exhibits.partner import has_partner, partner
from engine.exhibits.stopping_earlier import stopping_earlier
from engine.exhibits.summary import refusals, summary_table
from engine.exhibits.transition import transition
from engine.exhibits.types import Exhibit, Offer, Passage, Row, Table


@dataclass(frozen=True)
class Section:
    title: Label
    exhibits: Sequence[Exhibit]
    new_page: bool = False


@dataclass(frozen=True)
class Report:
    case: Case
    sections: Sequence[Section]
    tables: Sequence[Table]


MOST_IN_PICTURE = 4  # with more, the first page has no room for it
HOW_TO_READ = (
    _(
        "Nobody knows what returns, interest rates and prices will do. So each contract has been worked out for many "
        "possible futures, called scenarios."
    ),
    _(
        "Expected is the middle: half of the scenarios end lower, and half higher. Pessimistic is a bad future: only 1 "
        "in 20 ends lower. Optimistic is a good one: only 1 in 20 ends higher."
    ),
    _(
        "Amounts are in today's euros, so you can compare them with what you spend now. A pension that stays level in "
        "euros buys less each year; “Buys after 20 years” shows what is left of this scheme's pension."
    ),
)


def report(comparison: Comparison, selected: int = 0) -> Report:
    """`selected` is the contract for the pages that show only one."""
    case, entries, question = comparison.case, comparison.entries, question_of(comparison.case)
    charts = [
        *distribution(comparison, in_euros=True),
        *distribution(comparison, cumulative=True),
    ] * (not is_near_retirement(case)) + over_time(comparison)
    words: list[Exhibit] = []
    for entry in entries:
        words.append(Passage(entry.name, entry.contract.in_plain_words))
        words += [*details.facts(entry), *details.recovery(comparison, entry)]
    notes = [_("{value}", value=line) for line in case.report.notes.splitlines() if line.strip()]
    figures = [summary_table(comparison), by_age_table(comparison, every=10)]
    headline, warnings = headline_table(comparison), _notices(comparison)
    sections = [
        *_opening(comparison, question if entries else "profile", selected),
        Section(_("The range of outcomes"), charts if entries else [], new_page=question == "profile"),
        *(_choices(comparison, question, selected) if entries else []),
        Section(_("The contracts in plain words"), words),
        Section(_("The advisor's notes"), notes),
        Section(_("Good to know"), warnings),
        Section(_("Your total income"), income.income(comparison, 0)),
        Section(_("If things go wrong"), what_if.stress(comparison) if entries else []),
        Section(_("What suits you"), suitability.suitability(comparison) if len(entries) > 1 else []),
        Section(_("Costs"), costs_page(comparison)),
        Section(_("All figures"), figures if entries else []),
        Section(_("Inputs and provenance"), [record.provenance(comparison), record.inputs(case)], new_page=True),
    ]
    shown = [replace(item, exhibits=kept) for item in sections if (kept := _without_offers(item.exhibits))]
    tables = [
        item
        for section in shown
        for item in section.exhibits
        if isinstance(item, Table) and item not in (headline, *figures)
    ]
    remarks = Table(_("Good to know"), [""], [Row(text) for text in (*refusals(comparison), *warnings, *notes)])
    return Report(case, shown, [headline, figures[0], by_age_table(comparison), *tables, remarks])


def _without_offers(exhibits: Sequence[Exhibit]) -> list[Exhibit]:
    return [item for item in exhibits if not isinstance(item, Offer)]


def _opening(comparison: Comparison, question: Question, selected: int) -> list[Section]:
    """The client's own question is answered first."""
    glance, case = _("Your pension at a glance"), comparison.case
    if question == "profile":
        return [Section(glance, _at_a_glance(comparison))]
    if question == "stopping_earlier":
        answer = Section(_("Can you stop earlier?"), stopping_earlier(comparison, selected))
    elif question == "transition":
        answer = Section(_("What does the new scheme mean for you?"), transition(comparison))
    else:
        tables: list[Exhibit] = [fixed_or_variable.outlook_table(comparison), _covers(case), HOW_TO_READ[1]]
        answer = Section(_("Fixed or variable?"), [*fixed_or_variable.answer(comparison), *tables])
    for_partner = partner(comparison, selected)[:1] if has_partner(case) and question != "transition" else []
    return [replace(answer, exhibits=[*answer.exhibits, *for_partner]), Section(glance, _at_a_glance(comparison), True)]


def _choices(comparison: Comparison, question: Question, selected: int) -> list[Section]:
    case, is_near = comparison.case, is_near_retirement(comparison.case)
    near: list[Exhibit] = [fixed_or_variable.outlook_table(comparison)] * (question != "fixed_or_variable")
    return [
        Section(_("The years after retirement"), [*near, *fixed_or_variable.risks(comparison)] if is_near else []),
        Section(_("Your alternatives"), alternatives(comparison, selected) if case.alternatives else []),
        Section(_("Your partner"), partner(comparison, selected) if has_partner(case) else []),
        Section(_("A lump sum"), lump_sum_page(comparison, selected) if case.choices.lump_sum else []),
    ]


def _covers(case: Case) -> Text:
    covers = {
        "scheme": _("These amounts are this scheme alone. AOW and other pensions come on top, and tax comes off."),
        "gross": _("These amounts include AOW and your other pensions. Tax still comes off."),
        "net": _("These amounts include AOW and your other pensions, and tax and Zvw have been taken off."),
    }[case.income.view]
    return covers if case.income.view == "scheme" else case.rules.qualified(covers)


def _at_a_glance(comparison: Comparison) -> list[Exhibit]:
    case = comparison.case
    picture = [ranges(comparison)] if 0 < len(comparison.entries) <= MOST_IN_PICTURE else []
    between = [problem.text for problem in comparison.warnings if not problem.field]
    reading: list[Exhibit] = [Passage(_("How to read this"), HOW_TO_READ[0]), *HOW_TO_READ[1:]]
    source = _("Economy: {source}.", source=case.assumptions.scenarios.source)
    basis = Passage(_("What it rests on"), _("{first} {second}", first=source, second=record.NOT_URM))
    covers = in_a_row([_covers(case), *income.before_the_headline(comparison)])
    return [headline_table(comparison), covers, *picture, *between, *refusals(comparison), *reading, basis]


def _notices(comparison: Comparison) -> list[Text]:
    """The report always shows a total income, so it always has the notices on that."""
    problems = dict.fromkeys([*comparison.warnings, *notices.about_income(comparison.case)])
    return [*(record.notice(comparison, problem) for problem in problems), *record.out_of_date(comparison.case)]
