"""The part of the report for the advisor's file: the answers, the advice, the technical tables and the inputs."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from engine.analysis.comparison import Comparison
from engine.base.exhibits import Board, Exhibit
from engine.base.text import Text, _
from engine.checks import case_warnings
from engine.client.view import main_contract
from engine.exhibits import details, fixed_or_variable, income, quotes, record, what_if
from engine.exhibits.alternatives import alternatives
from engine.exhibits.costs import costs_page
from engine.exhibits.distribution import distribution_chart
from engine.exhibits.goal import goal
from engine.exhibits.lump_sum import lump_sum_page
from engine.exhibits.over_time import by_age_table, over_time
from engine.exhibits.papers.catalogue import paper_page
from engine.exhibits.partner import has_partner
from engine.exhibits.protection import better_level_offers, level_tables
from engine.exhibits.summary import refusals, summary_table
from engine.exhibits.survivor import other_deaths
from engine.questions.question import OnPaper, is_near_retirement
from engine.report.guarantees import guarantees
from engine.report.planned import Planned, notes_of


def file_sections(
    comparison: Comparison, on_paper: OnPaper, what_suits: Callable[[], Sequence[Exhibit]]
) -> Iterator[Planned]:
    case = comparison.case
    if comparison.entries:
        yield Planned(_("The client's answers and the advice"), what_suits, part="ranking")
        yield Planned(_("The answer in figures"), lambda: list(map(_unselected, on_paper.answer)))
    yield Planned(_("The advisor's notes"), partial(notes_of, case))
    yield Planned(_("Good to know"), partial(warnings_of, comparison))
    if comparison.entries:
        yield from (Planned(title, partial(list, exhibits)) for title, exhibits in on_paper.sections)
        yield from _about_the_client(comparison, on_paper)
        yield from _about_the_contracts(comparison, on_paper)
    yield Planned(
        _("Inputs and provenance"), lambda: [record.provenance(comparison), record.inputs(case, briefly=True)]
    )


def _about_the_client(comparison: Comparison, on_paper: OnPaper) -> Iterator[Planned]:
    case, main = comparison.case, main_contract(comparison).place
    for_partner = main if on_paper.partner_contract is None else on_paper.partner_contract
    yield Planned(_("Alternatives"), partial(alternatives, comparison, main), case.alternatives, "alternatives")
    yield Planned(_("Partner"), partial(other_deaths, comparison, for_partner), has_partner(case), "partner")
    yield Planned(_("Lump sum"), partial(lump_sum_page, comparison, main), case.choices.lump_sum)
    yield Planned(_("Total income"), partial(income.income, comparison, main), part="income")
    yield Planned(_("Other choices"), partial(what_if.choices, comparison), case.can_still_choose, "what_if")
    yield Planned(_("Goal"), partial(goal, comparison), part="goal")
    yield Planned(_("Stress"), partial(what_if.stress, comparison), part="stress")


def _about_the_contracts(comparison: Comparison, on_paper: OnPaper) -> Iterator[Planned]:
    case, entries, is_near = comparison.case, comparison.entries, is_near_retirement(comparison.case)
    yield Planned(_("The quotes"), partial(quotes.quotes_table, comparison))
    yield Planned(_("The contracts in plain words"), partial(details.in_plain_words, case, entries))
    yield Planned(_("What is guaranteed"), partial(guarantees, entries))
    yield Planned(_("Over time"), partial(_over_the_years, comparison, on_paper, is_near))
    yield Planned(_("Costs"), partial(costs_page, comparison), part="costs")
    yield Planned(_("The risk of each contract"), partial(fixed_or_variable.risk_table, comparison), is_near)
    yield Planned(
        _("The range of outcomes"),
        lambda: [distribution_chart(comparison, "euros"), distribution_chart(comparison, cumulative=True)],
        applies=not is_near,
    )
    yield Planned(_("Protection levels"), partial(level_tables, comparison))
    yield Planned(_("Beside the paper"), partial(paper_page, comparison), case.paper)
    yield Planned(_("The contracts' own figures"), partial(details.own_figures, comparison))
    yield Planned(_("All figures"), lambda: [summary_table(comparison), by_age_table(comparison, every=10)])


def _over_the_years(comparison: Comparison, on_paper: OnPaper, is_near: bool) -> list[Exhibit]:
    chances = fixed_or_variable.chance_below(comparison) if is_near else []
    if on_paper.shows_the_years:
        return [*chances]
    amounts = [fixed_or_variable.by_age(comparison)] if is_near else []
    return [*amounts, *over_time(comparison, selected=main_contract(comparison).place), *chances]


def warnings_of(comparison: Comparison) -> list[Text]:
    """All warnings, always with those on the total income, since the report shows that."""
    warnings = dict.fromkeys([*comparison.warnings, *case_warnings.about_income(comparison.case)])
    return [
        *(offer.reason for offer in better_level_offers(comparison) if offer.reason),
        *refusals(comparison),
        *record.warnings_in_words(comparison, warnings),
        *record.out_of_date(comparison.case),
    ]


def _unselected(exhibit: Exhibit) -> Exhibit:
    return replace(exhibit, selected=None) if isinstance(exhibit, Board) else exhibit
