"""The page on what is left for a surviving partner."""

from functools import partial

from engine.exhibits.partner import partner
from engine.life.participant import Scheme
from gui.document.document import Document
from gui.editors.contracts import contract_chooser
from gui.editors.form import form
from gui.results.page import Page


def survivor_page(document: Document) -> Page:
    cover = form(document, ("scheme",), Scheme, ["survivor_cover"])
    return Page(lambda: partial(partner, selected=document.selected), contract_chooser(document), cover)
