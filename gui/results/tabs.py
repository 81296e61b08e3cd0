"""The tabs: the answer to the case's question and the pages beside it, each with the views that apply."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QStackedLayout, QTabBar, QWidget

from engine.base.text import Text, _
from engine.questions.pages import ECONOMY, Outline, view_applies
from engine.questions.registry import question_of
from gui.document.document import Document
from gui.results.page import Page
from gui.results.pages import VIEWS
from gui.shell import theme
from gui.shell.language import on_button, say
from gui.shell.widgets import STRETCH, Lazy, button, column, label, row


class PageTabs(QWidget):
    """A tab for each page, with a chooser below it where the page has several views.

    A view that is none of the question's, such as the scenarios, takes the place of all tabs while it is open.
    """

    changed = Signal()
    requested = Signal(str)  # what the staff's page wants done

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._question = ""
        self._built: dict[str, Lazy] = {}
        self._recent: list[str] = []  # the views that were opened for this case, the latest first
        self.key = ""  # of the view that is open
        self.outlines: list[Outline] = []  # of the pages that have a tab
        self.page_bar = _Bar(_("Page"))
        self.view_bar = _Bar(_("View of this page"))
        self.view_bar.setStyleSheet(_as_pills(theme.current()))
        self._back = button(_("Back to the client"), self._go_back)
        self._stack = QStackedLayout()
        rule = QFrame()
        rule.setFixedHeight(1)
        rule.setStyleSheet(f"background: {theme.current().rule}")
        self.provisional = label(_("Provisional: still calculating"), "warning", wrap=False, bold=True)
        self.provisional.hide()
        heading = row(self.page_bar, self.provisional, STRETCH, self._back, spacing=24)
        column(heading, rule, self.view_bar, self._stack, parent=self, spacing=0).setStretch(3, 1)
        self._follow_the_case()
        document.opened.connect(self._start_anew)
        document.changed.connect(self._follow_the_case)
        self.page_bar.currentChanged.connect(self._choose_page)
        self.view_bar.currentChanged.connect(self._choose_view)

    @property
    def page(self) -> Page:
        content = self._built[self.key].content
        assert isinstance(content, Page)
        return content

    @property
    def keys(self) -> list[str]:
        """The keys of the views that the tabs offer."""
        return [key for outline in self.outlines for key in outline.views]

    def go_to(self, key: str) -> None:
        if key != self.key:
            self._open(key)
            self.changed.emit()

    def _choose_page(self, index: int) -> None:
        """Open a page on the view that it was left on."""
        views = self.outlines[index].views
        self.go_to(next((key for key in self._recent if key in views), views[0]))

    def _choose_view(self, index: int) -> None:
        self.go_to(self.outlines[self.page_bar.currentIndex()].views[index])

    def _go_back(self) -> None:
        self.go_to(next((key for key in self._recent if self._is_the_questions(key)), self._question))

    def _open(self, key: str) -> None:
        if key not in self._built:
            self._built[key] = Lazy(partial(self._connected, key))
            self._stack.addWidget(self._built[key])
        self.key = key
        self._recent = [key, *(other for other in self._recent if other != key)]
        self._stack.setCurrentWidget(self._built[key])
        self._show_tabs()

    def _connected(self, key: str) -> QWidget:
        page = VIEWS[key].build(self._document)
        page.changed.connect(self.changed)
        page.pane.chosen.connect(partial(page.apply_offer, self._document))
        page.pane.picked.connect(self._document.select)
        page.pane.file_name = self._document.file_name
        page.requested.connect(self.requested)
        return page

    def _start_anew(self) -> None:
        self._question = ""
        self._recent = []

    def _follow_the_case(self) -> None:
        """Show a new question's answer. One that the inputs only suggest leaves another view open.

        No signal is sent, since the change of the case asks for new figures anyway.
        """
        case = self._document.case
        before = self._question
        self._question = question_of(case).key
        if not before:
            self._open("paper" if case.paper else self._question)
        elif before != self._question and (case.question or self.key == before):
            self._open(self._question)
        else:
            self._show_tabs()

    def _is_the_questions(self, key: str) -> bool:
        return any(key in outline.views for outline in question_of(self._document.case).outlines)

    def _wanted(self) -> list[Outline]:
        """The pages to offer, with the views that apply. The open view stays until it is left."""
        case = self._document.case
        if not self._is_the_questions(self.key):
            keys = ECONOMY.views if self.key in ECONOMY.views else (self.key,)
            return [Outline(VIEWS[key].title, (key,)) for key in keys]
        found = []
        for outline in question_of(case).outlines:
            if views := tuple(key for key in outline.views if key == self.key or view_applies(case, key)):
                found.append(replace(outline, views=views))
        return found

    def _show_tabs(self) -> None:
        self.outlines = self._wanted()
        index = next(index for index, outline in enumerate(self.outlines) if self.key in outline.views)
        views = self.outlines[index].views
        self.page_bar.offer([self._page_title(outline) for outline in self.outlines], index)
        self.view_bar.offer([self._view_title(key) for key in views], views.index(self.key))
        self.view_bar.setVisible(len(views) > 1)
        self._back.setHidden(self._question in self.keys)

    def _page_title(self, outline: Outline) -> Text:
        return outline.title if len(outline.views) > 1 else self._view_title(outline.views[0])

    def _view_title(self, key: str) -> Text:
        return _("Answer") if key == self._question else VIEWS[key].title


class _Bar(QTabBar):
    """A row of tabs that signals only what the user chooses."""

    def __init__(self, name: Text) -> None:
        super().__init__(drawBase=False, expanding=False)
        self.setAccessibleName(say(name))
        self.setElideMode(Qt.TextElideMode.ElideNone)
        self._titles: Sequence[Text] = ()

    def offer(self, titles: Sequence[Text], current: int) -> None:
        self.blockSignals(True)
        if titles != self._titles:
            self._titles = titles
            while self.count() > len(titles):
                self.removeTab(self.count() - 1)
            while self.count() < len(titles):
                self.addTab("")
            for index, title in enumerate(titles):
                self.setTabText(index, on_button(title))
        self.setCurrentIndex(current)
        self.blockSignals(False)


def _as_pills(colours: theme.Theme) -> str:
    """The style sheet that sets a page's views apart from the tabs above them."""
    return f"""
        QTabBar::tab {{
            margin: 5px 0 3px 5px; padding: 2px 11px; border: 1px solid {colours.rule}; border-radius: 9px;
            color: {colours.ink};
        }}
        QTabBar::tab:hover {{ border-color: {colours.accent}; }}
        QTabBar::tab:selected {{
            background: {colours.accent}; border-color: {colours.accent}; color: {colours.paper};
        }}
        QTabBar::tab:selected:focus {{ text-decoration: underline; border-color: {colours.ink}; }}
    """
