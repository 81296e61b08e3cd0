"""The page on what is left for a survivor. Who dies, and when, is a question to ask and no part of the case."""

from datetime import date
from functools import partial

from engine.base.errors import InputError
from engine.base.text import _
from engine.exhibits.survivor import after_one_death, other_deaths
from engine.files.tables.cells import read_date
from engine.household.household import PARTICIPANT, PARTNER
from engine.household.income import Income
from engine.life.participant import Scheme
from gui.document.document import Document
from gui.editors.contracts import contract_chooser
from gui.editors.form import ShownIf, form
from gui.editors.typed_fields import LineEdit
from gui.results.page import Page, Recipe
from gui.shell.language import say
from gui.shell.widgets import STRETCH, Choice, panel, row


def survivor_page(document: Document) -> Page:
    def recipe() -> Recipe:
        try:
            day: date | None = read_date(on.text()) if on.text().strip() else None
        except InputError as error:
            problem = _("{name}: {text}", name=_("Date of death"), text=error.problems[0].text)
            return lambda _comparison: [problem]
        return partial(after_one_death, selected=document.selected, who=who.key, day=day)

    who = Choice(_("Who dies"), {PARTICIPANT: _("You die on"), PARTNER: _("Your partner dies on")})
    on = LineEdit(15)
    on.setPlaceholderText(say(_("retirement date")))
    on.setAccessibleName(say(_("Date of death")))
    cover = ShownIf(
        document, lambda: document.case.can_still_choose, form(document, ("scheme",), Scheme, ["survivor_cover"])
    )
    needs = form(document, ("income",), Income, ["survivor_needs"])
    lines = (row(who, on, contract_chooser(document), STRETCH, spacing=10), row(cover, needs, STRETCH, spacing=20))
    page = Page(recipe, panel(*lines, spacing=4))
    who.currentIndexChanged.connect(page.changed)
    page.follow_up = lambda: partial(other_deaths, selected=document.selected)
    on.editingFinished.connect(page.changed)
    return page
