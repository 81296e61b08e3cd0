"""What goes into the report. The PDF draws all of it; a workbook or CSV file takes its tables."""

from collections.abc import Sequence
from dataclasses import dataclass

from engine.analysis import notices
from engine.analysis.comparison import Comparison
from engine.case.case import Case
from engine.exhibit import Exhibit, Passage, Row, Table
from engine.exhibits import details, income, record, suitability, what_if
from engine.exhibits.distribution import distribution
from engine.exhibits.headline import headline_table, ranges
from engine.exhibits.over_time import by_age_table, over_time
from engine.exhibits.summary import refusals, summary_table
from engine.text import Label, Text, _, in_a_row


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


def report(comparison: Comparison) -> Report:
    case, entries = comparison.case, comparison.entries
    charts = [
        *distribution(comparison, in_euros=True),
        *distribution(comparison, cumulative=True),
        *over_time(comparison),
    ]
    words: list[Exhibit] = []
    for entry in entries:
        words.append(Passage(entry.name, entry.contract.in_plain_words))
        words += [*details.facts(entry), *details.recovery(comparison, entry)]
    notes = [_("{value}", value=line) for line in case.report.notes.splitlines() if line.strip()]
    figures = [summary_table(comparison), by_age_table(comparison, every=10)]
    warnings = _notices(comparison)
    sections = [
        Section(_("Your pension at a glance"), _first_page(comparison)),
        Section(_("The range of outcomes"), charts if entries else [], new_page=True),
        Section(_("The contracts in plain words"), words),
        Section(_("The advisor's notes"), notes),
        Section(_("Good to know"), warnings),
        Section(_("Your total income"), income.income(comparison, 0)),
        Section(_("If things go wrong"), what_if.stress(comparison) if entries else []),
        Section(_("What suits you"), suitability.suitability(comparison) if len(entries) > 1 else []),
        Section(_("All figures"), figures if entries else []),
        Section(_("Inputs and provenance"), [record.provenance(comparison), record.inputs(case)], new_page=True),
    ]
    shown = [section for section in sections if section.exhibits]
    tables = [item for section in shown for item in section.exhibits if isinstance(item, Table) and item not in figures]
    remarks = Table(_("Good to know"), [""], [Row(text) for text in (*refusals(comparison), *warnings, *notes)])
    return Report(case, shown, [tables[0], figures[0], by_age_table(comparison), *tables[1:], remarks])


def _first_page(comparison: Comparison) -> list[Exhibit]:
    case = comparison.case
    covers = {
        "scheme": _("These amounts are this scheme alone. AOW and other pensions come on top, and tax comes off."),
        "gross": _("These amounts include AOW and your other pensions. Tax still comes off."),
        "net": _("These amounts include AOW and your other pensions, and tax and Zvw have been taken off."),
    }[case.income.view]
    covers = covers if case.income.view == "scheme" else case.rules.qualified(covers)
    picture = [ranges(comparison)] if 0 < len(comparison.entries) <= MOST_IN_PICTURE else []
    between = [problem.text for problem in comparison.warnings if not problem.field]
    reading: list[Exhibit] = [Passage(_("How to read this"), HOW_TO_READ[0]), *HOW_TO_READ[1:]]
    source = _("Economy: {source}.", source=case.assumptions.scenarios.source)
    basis = Passage(_("What it rests on"), _("{first} {second}", first=source, second=record.NOT_URM))
    covers = in_a_row([covers, *income.before_the_headline(comparison)])
    return [headline_table(comparison), covers, *picture, *between, *refusals(comparison), *reading, basis]


def _notices(comparison: Comparison) -> list[Text]:
    """The report always shows a total income, so it always has the notices on that."""
    problems = dict.fromkeys([*comparison.warnings, *notices.about_income(comparison.case)])
    return [*(record.notice(comparison, problem) for problem in problems), *record.out_of_date(comparison.case)]
