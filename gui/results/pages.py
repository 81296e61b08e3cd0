"""All pages of results. Those that answer a question are built from the registry of questions."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from engine.analysis.comparison import Comparison
from engine.base.exhibits import Exhibit, tables_in
from engine.base.inputs import Inputs
from engine.base.text import Text, _
from engine.case.case import Goal
from engine.case.economies import KnwEconomy
from engine.economy.portfolio import Mix
from engine.exhibits import (
    alternatives,
    costs,
    details,
    distribution,
    economy,
    fixed_or_variable,
    goal,
    income,
    lump_sum,
    over_time,
    plan,
    protection,
    suitability,
    summary,
    what_if,
)
from engine.exhibits.headline import MEASURES
from engine.exhibits.papers.catalogue import paper_page
from engine.life.participant import Choices
from engine.questions.question import ABOUT_CONTRACTS, ABOUT_RETIREMENT, Answer, Control, Question
from engine.questions.registry import QUESTIONS
from gui.document.document import Document
from gui.editors.contracts import contract_chooser
from gui.editors.form import form
from gui.results.alternatives import alternative_buttons
from gui.results.calculator import Calculator
from gui.results.old_and_new import old_and_new_choices
from gui.results.page import Page, Recipe
from gui.results.protection_bar import protection_bar
from gui.results.staff import StaffPage
from gui.results.suitability import SuitabilityPage
from gui.results.survivor import survivor_page
from gui.results.vary import vary_page
from gui.shell.widgets import Choice, button

Build = Callable[[Document], Page]
PagesByKey = dict[str, tuple[Text, Build]]
CONTROLS: dict[Control, Callable[[Document], QWidget]] = {
    "contract_chooser": contract_chooser,
    "protection_bar": protection_bar,
    "old_and_new_choices": old_and_new_choices,
}


def _plain(recipe: Recipe, document: Document) -> Page:
    return Page(lambda: recipe)


def _of_selected(make: Callable[..., Sequence[Exhibit]], document: Document, *controls: QWidget) -> Page:
    return Page(lambda: partial(make, selected=document.selected), contract_chooser(document), *controls)


def _for_selected(make: Answer, selected: int, comparison: Comparison) -> Sequence[Exhibit]:
    return make(comparison, selected)


def _answer(question: Question, document: Document) -> Page:
    """The page that answers a question, with the controls that it asks for."""

    controls = (CONTROLS[name](document) for name in question.controls)
    page = Page(lambda: partial(_for_selected, question.answer, document.selected), *controls)
    page.is_quick = question.is_quick
    page.is_answer = True
    if follow_up := question.follow_up:
        page.follow_up = lambda: partial(_for_selected, follow_up, document.selected)
    return page


def _with_fields(make: Callable[..., Sequence[Exhibit]], *fields: tuple[str, type[Inputs], str]) -> Build:
    return lambda it: _of_selected(make, it, *(form(it, (part,), kind, [name]) for part, kind, name in fields))


def _distribution(document: Document) -> Page:
    measure, band = Choice(_("Measure"), MEASURES), Choice(_("Band"), distribution.BANDS)
    cumulative = Choice(_("Kind of curve"), {False: _("How often"), True: _("Chance of ending lower")})
    page = Page(
        lambda: partial(distribution.distribution, measure=measure.key, cumulative=cumulative.key, tail=band.key),
        measure,
        cumulative,
        band,
    )
    page.is_quick = True
    return page


def _over_time(document: Document) -> Page:
    options = {
        "income": _("Income in today's euros"),
        "nominal": _("Pension in euros of that year"),
        "capital": _("Pension capital"),
        "return_share": _("Share in equity"),
    }
    subject = Choice(_("Measure"), options)
    return Page(
        lambda: partial(over_time.over_time, subject=subject.key, selected=document.selected),
        subject,
        contract_chooser(document),
    )


def _income(document: Document) -> Page:
    def save() -> None:
        for table in tables_in(page.pane.exhibits)[:1]:
            page.pane.save_table(table)

    span = Choice(_("Table"), {income.income: _("By month"), plan.year_by_year: _("By year")})
    page = Page(
        lambda: partial(span.key, selected=document.selected),
        span,
        contract_chooser(document),
        button(_("Save the table…"), save),
    )
    return page


def _only(make: Callable[[Comparison], Exhibit], comparison: Comparison) -> list[Exhibit]:
    return [make(comparison)]


def _table(document: Document) -> Page:
    which = Choice(_("Table"), {summary.summary_table: _("All measures"), over_time.by_age_table: _("By age")})
    page = Page(
        lambda: partial(_only, which.key),
        which,
        button(_("Copy the table"), lambda: page.pane.copy_tables()),
    )
    return page


def _calculator(document: Document) -> Page:
    def recipe() -> Recipe:
        mix: Mix | None = calculator.mix
        edition = calculator.edition.key
        return lambda it: [] if mix is None else economy.portfolio(it.scenarios, edition, mix)

    calculator = Calculator()
    page = Page(recipe, beside=calculator)
    calculator.changed.connect(page.changed)
    return page


def _scenarios(comparison: Comparison) -> list[Exhibit]:
    model = comparison.case.assumptions.scenarios
    fit = [economy.knw_fit(model.fitted_model())] if isinstance(model, KnwEconomy) else []
    return [*economy.economy(comparison.scenarios, model.source), *fit]


def _with_answers(menu: dict[Text, PagesByKey]) -> dict[Text, PagesByKey]:
    """The menu with each question's answer in its place, under the key of that question."""
    menu = dict(menu)
    for question in QUESTIONS.values():
        group = menu.get(question.menu_heading, {})
        pages = list(group.items())
        place = list(group).index(question.listed_before) if question.listed_before else len(pages)
        pages.insert(place, (question.key, (question.page_title, partial(_answer, question))))
        menu[question.menu_heading] = dict(pages)
    return menu


# By the heading under which the menu lists them.
_OTHER_PAGES: dict[Text, PagesByKey] = {
    ABOUT_CONTRACTS: {
        "distribution": (_("Distribution"), _distribution),
        "over_time": (_("Over time"), _over_time),
        "protection": (_("Protection"), partial(_of_selected, protection.protection)),
        "vary": (_("Vary an input"), vary_page),
        "paper": (_("The paper"), partial(_plain, paper_page)),
        "details": (_("Details"), partial(_of_selected, details.details)),
        "costs": (_("Costs"), partial(_plain, costs.costs_page)),
        "value": (_("Value for money"), partial(_plain, suitability.value)),
        "table": (_("Table"), _table),
        "staff": (_("Staff"), StaffPage),
    },
    _("The client"): {
        "income": (_("Income"), _income),
        "what_if": (_("What if"), partial(_plain, what_if.choices)),
        "goal": (_("Goal"), _with_fields(goal.goal, *(("goal", Goal, name) for name in Goal.model_fields))),
        "stress": (_("Stress"), partial(_plain, what_if.stress)),
        "suitability": (_("What suits"), SuitabilityPage),
    },
    ABOUT_RETIREMENT: {
        "risks": (_("Price and risk"), partial(_plain, fixed_or_variable.risks)),
        "partner": (_("Partner"), survivor_page),
        "lump_sum": (_("Lump sum"), _with_fields(lump_sum.lump_sum_page, ("choices", Choices, "lump_sum"))),
        "alternatives": (
            _("Alternatives"),
            lambda it: _of_selected(alternatives.alternatives, it, *alternative_buttons(it)),
        ),
    },
    _("Economy"): {
        "scenarios": (_("Scenarios"), partial(_plain, _scenarios)),
        "portfolio": (_("Portfolio return"), _calculator),
    },
}
PAGES = _with_answers(_OTHER_PAGES)

# The keys of the pages that follow the choices in the top bar.
AGAINST_FIXED = {"risks"} | {key for key, question in QUESTIONS.items() if question.base_is_fixed}
WITH_A_BASE = {"risks"} | {key for key, question in QUESTIONS.items() if question.has_base}
WITH_A_VIEW = {"distribution", "vary", "over_time", "table", "what_if", "goal", "stress"} | {
    key for key, question in QUESTIONS.items() if question.has_income_view
}
