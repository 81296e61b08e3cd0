"""The tabs of results. A page has a few controls, and a recipe that the worker turns into exhibits."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from engine.analysis.comparison import Comparison
from engine.base.errors import FieldPath
from engine.base.text import Label, _
from engine.case.case import Case, Goal, Preferences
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
    partner,
    protection,
    stopping_earlier,
    suitability,
    summary,
    transition,
    what_if,
)
from engine.exhibits.headline import RATIO
from engine.exhibits.types import Exhibit
from engine.life.income import Income
from engine.life.participant import Choices, Scheme
from gui.document.document import Document
from gui.editors.fields import Field
from gui.editors.form import form
from gui.results.alternatives import alternative_buttons
from gui.results.calculator import Calculator
from gui.results.interview import InterviewDialog
from gui.results.old_and_new import old_and_new_choices
from gui.results.pane import ExhibitPane
from gui.shell.widgets import STRETCH, Choice, Tabs, button, column, row

Recipe = Callable[[Comparison], Sequence[Exhibit]]


class Page(QWidget):
    """`recipe()` reads the controls in the window's thread; what it returns touches no widget."""

    changed = Signal()
    is_quick = False  # whether the cards can wait for it, so that both are painted in one frame

    def __init__(self, recipe: Callable[[], Recipe], *controls: QWidget, beside: QWidget | None = None) -> None:
        super().__init__()
        self.recipe, self.pane = recipe, ExhibitPane()
        self._contracts: list[tuple[str, str]] = []
        line = row(*controls, STRETCH, margin=4 * bool(controls), spacing=10)
        column(line, row(*[beside] * (beside is not None), self.pane), parent=self, spacing=0).setStretch(1, 1)
        for control in controls:
            for field in control.findChildren(Field):
                field.label.setWordWrap(len(controls) > 2)
            if isinstance(control, Choice):
                control.currentIndexChanged.connect(self.changed)

    def show_for(self, case: Case, exhibits: Sequence[Exhibit]) -> None:
        self._contracts = [(item.name, item.type) for item in case.contracts]
        self.pane.show_exhibits(exhibits)

    def take_over(self, document: Document, changes: dict[FieldPath, Any]) -> None:
        """Unless the page is out of date and the contracts have changed places since."""
        if self._contracts == [(item["name"], item["type"]) for item in document.draft["contracts"]]:
            document.apply(changes)


class Pages(Tabs):
    changed = Signal()

    def __init__(self, document: Document, pages: dict[Label, Callable[[Document], "Page | Pages"]]) -> None:
        def connected(build: Callable[[Document], "Page | Pages"]) -> QWidget:
            page = build(document)
            page.changed.connect(self.changed)
            if isinstance(page, Page):
                page.pane.chosen.connect(partial(page.take_over, document))
            return page

        super().__init__({title: partial(connected, build) for title, build in pages.items()})
        self.currentChanged.connect(self.changed)

    @property
    def page(self) -> Page:
        content = self.content
        assert isinstance(content, Page | Pages)
        return content.page if isinstance(content, Pages) else content

    @property
    def place(self) -> tuple[int, ...]:
        """Of the page in view, tab by tab."""
        return (self.currentIndex(), *(self.content.place if isinstance(self.content, Pages) else ()))

    def go_to(self, place: tuple[int, ...]) -> None:
        self.setCurrentIndex(place[0])
        if isinstance(self.content, Pages):
            self.content.go_to(place[1:])


FIRST_PAGES = {"profile": (0,), "fixed_or_variable": (5, 0), "stopping_earlier": (5, 1), "transition": (5, 5)}


def all_pages(document: Document) -> Pages:
    consultation: dict[Label, Callable[[Document], Page | Pages]] = {
        _("Income"): partial(_of_selected, income.income),
        _("What if"): partial(_plain, what_if.choices),
        _("Goal"): _goal,
        _("Stress"): partial(_plain, what_if.stress),
        _("What suits"): _suitability,
        _("Costs"): partial(_plain, costs.costs_page),
        _("Value for money"): partial(_plain, suitability.value),
    }
    retirement: dict[Label, Callable[[Document], Page | Pages]] = {
        _("Fixed or variable"): _fixed_or_variable,
        _("Stopping earlier"): _stopping_earlier,
        _("Partner"): _partner,
        _("Lump sum"): lambda it: _of_selected(
            lump_sum.lump_sum_page, it, form(it, ("choices",), Choices, ["lump_sum"])
        ),
        _("Alternatives"): lambda it: _of_selected(alternatives.alternatives, it, *alternative_buttons(it)),
        _("Old against new"): lambda it: Page(lambda: transition.transition, old_and_new_choices(it)),
    }
    economies: dict[Label, Callable[[Document], Page | Pages]] = {
        _("Scenarios"): partial(_plain, lambda it: economy.economy(it.scenarios, it.case.assumptions.scenarios.source)),
        _("Portfolio return"): _calculator,
    }
    return Pages(
        document,
        {
            _("Distribution"): _distribution,
            _("Over time"): _over_time,
            _("Protection"): partial(_of_selected, protection.protection),
            _("Table"): _table,
            _("Details"): partial(_of_selected, details.details),
            _("Retirement"): partial(Pages, pages=retirement),
            _("Consultation"): partial(Pages, pages=consultation),
            _("Economy"): partial(Pages, pages=economies),
        },
    )


def _plain(recipe: Recipe, document: Document) -> Page:
    return Page(lambda: recipe)


def _of_selected(make: Callable[..., Sequence[Exhibit]], document: Document, *controls: QWidget) -> Page:
    return Page(lambda: partial(make, selected=document.selected), *controls)


def _distribution(document: Document) -> Page:
    euros = Choice(_("Measure"), {False: RATIO, True: _("Euros a month")})
    cumulative = Choice(_("Kind of curve"), {False: _("How often"), True: _("Chance of ending lower")})
    page = Page(
        lambda: partial(distribution.distribution, in_euros=euros.key, cumulative=cumulative.key), euros, cumulative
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
    return Page(lambda: partial(over_time.over_time, subject=subject.key, selected=document.selected), subject)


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


def _fixed_or_variable(document: Document) -> Page:
    bearable = form(document, ("preferences",), Preferences, ["bearable_loss"])
    return Page(lambda: fixed_or_variable.fixed_or_variable, bearable)


def _stopping_earlier(document: Document) -> Page:
    amounts = (form(document, ("income",), Income, [name]) for name in ("needs", "savings"))
    bridge = form(document, ("choices",), Choices, ["bridge"])
    return _of_selected(stopping_earlier.stopping_earlier, document, *amounts, bridge)


def _partner(document: Document) -> Page:
    share, cover = (
        form(document, ("choices",), Choices, ["partner_share"]),
        form(document, ("scheme",), Scheme, ["survivor_cover"]),
    )
    return _of_selected(partner.partner, document, share, cover)


def _goal(document: Document) -> Page:
    return _of_selected(goal.goal, document, *(form(document, ("goal",), Goal, [name]) for name in Goal.model_fields))


def _suitability(document: Document) -> Page:
    typed = (form(document, ("preferences",), Preferences, [name]) for name in ("risk_aversion", "loss_aversion"))
    asking = button(_("Ask six questions…"), lambda: InterviewDialog(asking.window(), document))
    return _of_selected(suitability.suitability, document, *typed, asking)


def _calculator(document: Document) -> Page:
    def recipe() -> Recipe:
        mix: Mix | None = calculator.mix
        edition = calculator.edition.key
        return lambda it: [] if mix is None else economy.portfolio(it.scenarios, edition, mix)

    calculator = Calculator()
    page = Page(recipe, beside=calculator)
    calculator.changed.connect(page.changed)
    return page
