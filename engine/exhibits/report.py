"""What goes into the report. The PDF draws all of it; a workbook or CSV file takes its tables."""

from collections.abc import Sequence
from dataclasses import dataclass

from engine.analysis import notices
from engine.analysis.comparison import Comparison
from engine.case.case import Case
from engine.exhibit import Exhibit, Row, Table
from engine.exhibits import details, income, record, suitability, what_if
from engine.exhibits.distribution import distribution
from engine.exhibits.headline import headline_table
from engine.exhibits.over_time import by_age_table, over_time
from engine.exhibits.summary import refusals, summary_table
from engine.text import Label, Text, _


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
    source = _("Economy: {source}.", source=case.assumptions.scenarios.source)
    first_page: list[Exhibit] = [
        headline_table(comparison),
        *refusals(comparison),
        *HOW_TO_READ,
        source,
        record.NOT_URM,
    ]
    charts = [
        *distribution(comparison, in_euros=True),
        *distribution(comparison, cumulative=True),
        *over_time(comparison),
    ]
    words: list[Exhibit] = []
    for entry in entries:
        words.append(_("{name}: {text}", name=entry.name, text=entry.contract.in_plain_words))
        words += [*details.facts(entry), *details.recovery(comparison, entry)]
    notes = [_("{value}", value=line) for line in case.report.notes.splitlines() if line.strip()]
    figures = [summary_table(comparison), by_age_table(comparison, every=5)]
    sections = [
        Section(_("Your pension at a glance"), first_page),
        Section(_("The range of outcomes"), charts if entries else [], new_page=True),
        Section(_("The contracts in plain words"), words, new_page=True),
        Section(_("The advisor's notes"), notes),
        Section(_("Good to know"), _notices(comparison)),
        Section(_("Your total income"), income.income(comparison, 0)),
        Section(_("If things go wrong"), what_if.stress(comparison) if entries else []),
        Section(_("What suits you"), suitability.suitability(comparison)),
        Section(_("All figures"), figures if entries else []),
        Section(_("Inputs and provenance"), [record.provenance(comparison), record.inputs(case)], new_page=True),
    ]
    shown = [section for section in sections if section.exhibits]
    tables = [item for section in shown for item in section.exhibits if isinstance(item, Table) and item not in figures]
    remarks = Table(
        _("Good to know"), [""], [Row(text) for text in (*refusals(comparison), *_notices(comparison), *notes)]
    )
    return Report(case, shown, [tables[0], figures[0], by_age_table(comparison), *tables[1:], remarks])


def _notices(comparison: Comparison) -> list[Text]:
    """The report always shows a total income, so it always has the notices on that."""
    problems = dict.fromkeys([*comparison.warnings, *notices.about_income(comparison.case)])
    return [record.notice(comparison, problem) for problem in problems]
