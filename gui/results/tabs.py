"""The tabs: the answer to the case's question and the pages that it needs. The others are under More."""

from functools import partial
from itertools import chain, zip_longest

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QMenu, QWidget

from engine.base.text import _
from engine.questions.registry import QUESTIONS, question_of
from gui.document.document import Document
from gui.results.page import Page
from gui.results.pages import PAGES
from gui.results.staff import StaffPage
from gui.shell.language import on_button, say
from gui.shell.widgets import Tabs, add_action, menu_button

ALL = {key: page for group in PAGES.values() for key, page in group.items()}


def _tab_order() -> list[str]:
    """The keys of all pages: first the answers, then every question's first page, every second page, and so on."""
    by_rank = zip_longest(*(question.pages for question in QUESTIONS.values()))
    needed = [key for key in chain.from_iterable(by_rank) if key]
    return list(dict.fromkeys([*QUESTIONS, "paper", "distribution", *needed, *ALL]))


class PageTabs(Tabs):
    changed = Signal()
    requested = Signal(str)  # what the staff's page wants done

    def __init__(self, document: Document) -> None:
        self._document, self._question = document, ""
        self.keys = _tab_order()
        super().__init__({ALL[key][0]: partial(self._connected, key) for key in self.keys})
        self.setCornerWidget(more := menu_button(_("More"), self._fill_menu))
        more.setFlat(True)
        self._follow_the_question()
        document.opened.connect(self._start_anew)
        document.changed.connect(self._follow_the_question)
        self.currentChanged.connect(self._show_tabs)
        self.currentChanged.connect(self.changed)

    @property
    def page(self) -> Page:
        assert isinstance(self.content, Page)
        return self.content

    @property
    def key(self) -> str:
        return self.keys[self.currentIndex()]

    def go_to(self, key: str) -> None:
        self.setTabVisible(self.keys.index(key), True)
        self.setCurrentIndex(self.keys.index(key))

    def _connected(self, key: str) -> QWidget:
        page = ALL[key][1](self._document)
        page.changed.connect(self.changed)
        page.pane.chosen.connect(partial(page.apply_offer, self._document))
        page.pane.picked.connect(self._document.select)
        page.pane.file_name = self._document.file_name
        if isinstance(page, StaffPage):
            page.requested.connect(self.requested)
        return page

    def _start_anew(self) -> None:
        self._question = ""

    def _follow_the_question(self) -> None:
        """Show a new question's tabs and answer. One that the inputs only suggest leaves another page in view."""
        case, before = self._document.case, self._question
        self._question = question_of(case).key
        if before != self._question:
            if case.question or before in ("", self.key):
                self.blockSignals(True)  # the change of the case asks for new figures anyway
                self.go_to("paper" if case.paper and not before else self._question)
                self.blockSignals(False)
            self._show_tabs()

    def _show_tabs(self) -> None:
        wanted = {self._question, *QUESTIONS[self._question].pages, self.key}
        if self._document.case.paper:
            wanted.add("paper")
        for index, key in enumerate(self.keys):
            self.setTabText(index, on_button(_("Answer") if key == self._question else ALL[key][0]))
            self.setTabVisible(index, key in wanted)

    def _fill_menu(self, menu: QMenu) -> None:
        for title, pages in PAGES.items():
            menu.addSection(say(title))
            for key, (name, _build) in pages.items():
                if key not in ("paper", "staff") and not self.isTabVisible(self.keys.index(key)):
                    add_action(menu, name, partial(self.go_to, key))
