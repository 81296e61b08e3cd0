"""The pages, dimmed while they are out of date, with any message above and the warnings below."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from engine.base.text import Label, Text
from gui.document.document import Document
from gui.results.client_view import ClientPage
from gui.results.page import Page
from gui.results.pane import ExhibitPane
from gui.results.tabs import PageTabs
from gui.results.top_bar import TopBar
from gui.results.update_bar import UpdateBar
from gui.shell import theme
from gui.shell.language import on_button, say
from gui.shell.widgets import Scrolling, button, column, label, panel, row

DIM_AFTER_MS = 150


class Banner(QWidget):
    """A message on why there are no fresh figures, with a button for what can be done about it."""

    def __init__(self) -> None:
        super().__init__()
        self.message, self.button = label(tone="error", bold=True), button("", lambda: self._remedy())
        row(self.message, self.button, parent=self).setStretch(0, 1)
        self.hide()

    def show_message(self, text: Label, remedy: tuple[Text, Callable[[], object]] | None = None) -> None:
        self.message.setText(f"⚠ {say(text)}")
        self.button.setVisible(remedy is not None)
        if remedy is not None:
            self.button.setText(on_button(remedy[0]))
            self._remedy = remedy[1]
        self.show()


class _Veil(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.hide()

    def paintEvent(self, event: QPaintEvent) -> None:
        colour = QColor(theme.current().window)
        colour.setAlpha(150)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colour)


class _Veiled(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.veil = _Veil(self)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.veil.setGeometry(self.rect())
        self.veil.raise_()


class Results(QWidget):
    page_changed = Signal()
    source_changed = Signal(object)

    def __init__(self, document: Document, for_the_client: bool) -> None:
        super().__init__()
        self._for_the_client = for_the_client
        self.banner, self.top, self.tabs = Banner(), TopBar(document), PageTabs(document)
        self.warnings = label(tone="warning")
        self.warnings.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._warning_area = Scrolling(self.warnings)
        self._warning_area.hide()
        self._figures = _Veiled()
        self.update_bar = UpdateBar(document)
        self._in_view: PageTabs | ClientPage = ClientPage(document) if for_the_client else self.tabs
        column(self._in_view, self._warning_area, parent=self._figures, spacing=4).setStretch(0, 1)
        for_the_advisor = panel(self.top, self.update_bar, spacing=4)
        column(for_the_advisor, self.banner, self._figures, parent=self, margin=6, spacing=4).setStretch(2, 1)
        if for_the_client:  # the tabs stay out of sight, and keep their page for the way back
            self.tabs.setParent(for_the_advisor)
            for_the_advisor.hide()
        self._dim = QTimer(self, singleShot=True, interval=DIM_AFTER_MS)
        self._dim.timeout.connect(self._figures.veil.show)
        self.tabs.changed.connect(self.page_changed)

    @property
    def page(self) -> Page:
        return self._in_view.page

    @property
    def is_dimmed(self) -> bool:
        return self._figures.veil.isVisible()

    def expect_figures(self) -> None:
        """Mark the page as out of date. It dims only after a delay, so that quick figures come without a flicker."""
        self.banner.hide()
        self.top.follow_page(self.tabs.key)
        self.page.pane.is_outdated = not self.page.is_completing
        if not (self._dim.isActive() or self.page.is_completing):
            self._dim.start()

    def show_outdated(self) -> None:
        self.page.pane.is_outdated = True
        self.tabs.provisional.hide()
        self._figures.veil.show()

    def show_fresh(self, more_to_come: bool, is_provisional: bool) -> None:
        """Undim the page. Provisional figures are marked, and cannot be copied or saved."""
        self._figures.veil.hide()
        self._dim.stop()
        self.tabs.provisional.setVisible(is_provisional)
        is_overtaken = more_to_come and not self.page.is_completing
        self.page.pane.is_outdated = is_overtaken or is_provisional
        if is_overtaken:
            self._dim.start()

    def clear(self) -> None:
        self.tabs.provisional.hide()
        self.warnings.clear()
        self._warning_area.hide()
        for pane in self.findChildren(ExhibitPane):
            pane.show_exhibits([])

    def show_warnings(self, warnings: Sequence[Text], source: Text) -> None:
        self.source_changed.emit(source)
        if not self.page.is_about_the_client:  # they are about the case's own client, and the page has the staff's
            warnings = ()
        if (text := "\n".join(f"⚠ {say(warning)}" for warning in warnings)) == self.warnings.text():
            return
        self.warnings.setText(text)
        self._warning_area.setVisible(bool(warnings) and not self._for_the_client)
        self._fit_warnings()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_warnings()

    def _fit_warnings(self) -> None:
        lines = self.warnings.heightForWidth(self.width() - 30) / self.warnings.fontMetrics().lineSpacing()
        self._warning_area.setFixedHeight(
            round(min(3.0, max(1.0, lines)) * self.warnings.fontMetrics().lineSpacing()) + 2
        )
