"""The report: a part for the client, and one for the advisor's file.

The PDF draws both, or either alone; a workbook or CSV file takes the tables.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Literal

from engine.analysis.comparison import Comparison
from engine.base.exhibits import Exhibit, Offer, Row, Table, tables_in
from engine.base.progress import quietly, report_progress
from engine.base.text import Label, Text, _
from engine.case.case import Case
from engine.client.view import main_contract
from engine.exhibits import record
from engine.exhibits.over_time import by_age_table
from engine.exhibits.suitability import suitability_in_parts
from engine.questions.registry import DEFAULT_QUESTION, question_of
from engine.report.for_the_client import client_sections
from engine.report.for_the_file import file_sections, warnings_of
from engine.report.planned import Planned, notes_of

Part = Literal["all", "client", "file"]
PARTS: dict[Part, Text] = {"all": _("Both parts"), "client": _("For the client"), "file": _("For the file")}


@dataclass(frozen=True)
class Section:
    title: Label
    exhibits: Sequence[Exhibit]
    part: str = ""  # its name among the case's `report.include`, if it can be left out


@dataclass(frozen=True)
class Report:
    """A case's report: the client's sections, those of the advisor's file, and all tables for a workbook."""

    case: Case
    sections: Sequence[Section]
    appendix: Sequence[Section]
    tables: Sequence[Table]

    def as_ticked(self, case: Case) -> "Report":
        """This report with only the sections that this case includes."""

        def included(sections: Sequence[Section]) -> list[Section]:
            return [item for item in sections if not item.part or case.includes(item.part)]

        return replace(self, case=case, sections=included(self.sections), appendix=included(self.appendix))

    def only(self, part: Part) -> "Report":
        return replace(
            self, sections=() if part == "file" else self.sections, appendix=() if part == "client" else self.appendix
        )


def report(comparison: Comparison, everything: bool = False) -> Report:
    """The report on a comparison. With `everything`, it also has the sections that are not ticked."""
    case = comparison.case
    question = question_of(case) if comparison.entries else DEFAULT_QUESTION
    what_suits = cache(lambda: _what_suits(comparison))
    report_progress(_("Writing the report"), 0)
    with quietly():
        on_paper = question.on_paper(comparison, main_contract(comparison).place if comparison.entries else 0)
        for_client = list(client_sections(comparison, question, on_paper, lambda: what_suits()[0]))
        for_file = list(file_sections(comparison, on_paper, lambda: what_suits()[1]))

    def worked_out(plans: list[Planned], start: float) -> Iterator[Section]:
        for done, plan in enumerate(plans):
            report_progress(_("Writing the report"), start + done / len(plans) / 2)
            if plan.applies and (everything or not plan.part or case.includes(plan.part)):
                with quietly():
                    exhibits = list(_without_buttons(plan.make()))
                if exhibits:
                    yield Section(plan.title, exhibits, plan.part)

    sections, appendix = list(worked_out(for_client, 0)), list(worked_out(for_file, 0.5))
    return Report(case, sections, appendix, _tables(comparison, appendix))


def _what_suits(comparison: Comparison) -> tuple[Sequence[Exhibit], Sequence[Exhibit]]:
    return suitability_in_parts(comparison) if comparison.case.preferences.were_discussed else ((), ())


def _tables(comparison: Comparison, sections: Sequence[Section]) -> list[Table]:
    """The file's tables and warnings. A workbook has room for every age and every input."""
    case = comparison.case
    tables = [table for section in sections for table in tables_in(section.exhibits)]
    tables[tables.index(record.inputs(case, briefly=True))] = record.inputs(case)
    if comparison.entries:
        tables[tables.index(by_age_table(comparison, every=10))] = by_age_table(comparison)
    with quietly():
        said = [*warnings_of(comparison), *notes_of(case)]
    return [*tables, Table(_("Good to know"), [""], [Row(text) for text in said])]


def _without_buttons(exhibits: Sequence[Exhibit]) -> Iterator[Exhibit]:
    """The exhibits for paper, on which an offer is the sentence that stands beside it."""
    for item in exhibits:
        if not isinstance(item, Offer):
            yield item
        elif item.note and item.on_paper:
            yield item.on_paper
