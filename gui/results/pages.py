"""All views of results, by key. A question says which of them share a page; its answer is built from the registry."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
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
from engine.exhibits.papers.catalogue import paper_page
from engine.life.participant import Choices
from engine.questions.question import Control, FollowUp, Question
from engine.questions.registry import QUESTIONS
from gui.document.document import Document
from gui.editors.contracts import contract_chooser
from gui.editors.form import form
from gui.results.alternatives import alternative_buttons
from gui.results.calculator import Calculator
from gui.results.measure_choice import MeasureChoice
from gui.results.old_and_new import old_and_new_choices
from gui.results.page import Page, Recipe
from gui.results.protection_bar import protection_bar
from gui.results.suitability import SuitabilityPage
from gui.results.survivor import survivor_page
from gui.results.vary import vary_page
from gui.shell.widgets import Choice, button

Build = Callable[[Document], Page]
CONTROLS: dict[Control, Callable[[Document], QWidget]] = {
    "contract_chooser": contract_chooser,
    "protection_bar": protection_bar,
    "old_and_new_choices": old_and_new_choices,
}


@dataclass(frozen=True)
class View:
    """One view of the results, and which of the top bar's choices it follows."""

    title: Text
    build: Build
    has_income_view: bool = False  # whether it follows "Show"
    has_base: bool = False  # whether it follows "Compare with"
    base_is_fixed: bool = False  # whether that base must be a fixed pension


def _plain(recipe: Recipe, document: Document) -> Page:
    return Page(lambda: recipe)


def _of_selected(make: Callable[..., Sequence[Exhibit]], document: Document, *controls: QWidget) -> Page:
    return Page(lambda: partial(make, selected=document.selected), contract_chooser(document), *controls)


def _for_selected(make: FollowUp, selected: int, comparison: Comparison) -> Iterable[Exhibit]:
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
    measure = MeasureChoice(document)
    band = Choice(_("Band"), distribution.BANDS)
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


def _alternatives(document: Document) -> Page:
    return _of_selected(alternatives.alternatives, document, *alternative_buttons(document))


def _staff(document: Document) -> Page:
    from gui.results.staff import StaffPage

    return StaffPage(document)


def _answer_view(question: Question) -> View:
    return View(
        question.title,
        partial(_answer, question),
        has_income_view=question.has_income_view,
        has_base=question.has_base,
        base_is_fixed=question.base_is_fixed,
    )


_GOAL_FIELDS = [("goal", Goal, name) for name in Goal.model_fields]
VIEWS: dict[str, View] = {key: _answer_view(question) for key, question in QUESTIONS.items()} | {
    "paper": View(_("The paper"), partial(_plain, paper_page)),
    "distribution": View(_("Distribution"), _distribution, has_income_view=True),
    "over_time": View(_("Over time"), _over_time, has_income_view=True),
    "protection": View(_("Protection"), partial(_of_selected, protection.protection)),
    "risks": View(_("Price and risk"), partial(_plain, fixed_or_variable.risks), has_base=True, base_is_fixed=True),
    "table": View(_("Table"), _table, has_income_view=True),
    "income": View(_("Income"), _income),
    "partner": View(_("Partner"), survivor_page),
    "what_if": View(_("Other choices"), partial(_plain, what_if.choices), has_income_view=True),
    "stress": View(_("Stress"), partial(_plain, what_if.stress), has_income_view=True),
    "goal": View(_("Goal"), _with_fields(goal.goal, *_GOAL_FIELDS), has_income_view=True),
    "lump_sum": View(_("Lump sum"), _with_fields(lump_sum.lump_sum_page, ("choices", Choices, "lump_sum"))),
    "alternatives": View(_("Alternatives"), _alternatives),
    "vary": View(_("Vary an input"), vary_page, has_income_view=True),
    "details": View(_("Details"), partial(_of_selected, details.details)),
    "costs": View(_("Costs"), partial(_plain, costs.costs_page)),
    "value": View(_("Value for money"), partial(_plain, suitability.value)),
    "suitability": View(_("What suits"), SuitabilityPage),
    "staff": View(_("Staff"), _staff),
    "scenarios": View(_("Scenarios"), partial(_plain, _scenarios)),
    "portfolio": View(_("Portfolio return"), _calculator),
}
