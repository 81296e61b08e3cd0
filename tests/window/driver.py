"""Works the real window as a user would."""

from PySide6.QtCore import QEvent, QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QAction, QDropEvent
from PySide6.QtWidgets import QApplication, QMessageBox, QPushButton, QWidget

from engine.base.exhibits import Board
from engine.base.text import _
from gui.controller import Controller
from gui.editors.sections import FLAG
from gui.results.pages import VIEWS
from gui.results.table_view import TableView
from gui.shell.language import say
from gui.shell.widgets import Lazy, Section
from gui.shell.window import Window
from gui.shell.worker import Worker
from tests.helpers import words_in

PATIENCE_MS = 60_000


def _choose_tab(bar, title):
    """Choose the tab with this title, and say whether there is one."""
    found = [index for index in range(bar.count()) if bar.tabText(index) == title]
    for index in found:
        bar.setCurrentIndex(index)
    return bool(found)


class Driver:
    def __init__(self, qtbot, path):
        self.qtbot, self.window = qtbot, Window()
        self.window.show()
        self.controller = Controller(self.window, Worker(self.window))
        self.document = self.controller.document
        self.controller.files.start_with(path)

    def settled(self):
        self.qtbot.wait(5)
        self.qtbot.waitUntil(self._is_at_rest, timeout=PATIENCE_MS)
        self.visible(Lazy)
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        return self

    def _is_at_rest(self):
        controller = self.controller
        return (
            not (controller.worker.is_busy or controller.calculation.is_debouncing)
            and controller.results.page.pane.is_filled
        )

    def visible(self, kind, name=None):
        self.qtbot.wait(1)
        self.qtbot.waitUntil(self.controller.results.isVisible)
        self.qtbot.waitUntil(lambda: all(part.is_ready for part in self.window.findChildren(Lazy) if part.isVisible()))
        return [
            item for item in self.window.findChildren(kind) if item.isVisible() and name in (None, item.objectName())
        ]

    def field(self, name):
        self.qtbot.waitUntil(lambda: bool(self.visible(QWidget, name)))
        return self.visible(QWidget, name)[0]

    def type(self, name, text):
        field = self.field(name)
        field.edit.selectAll()
        self.qtbot.keyClick(field.edit, Qt.Key.Key_Delete)
        self.qtbot.keyClicks(field.edit, text)
        self.qtbot.keyClick(field.edit, Qt.Key.Key_Return)
        return field

    def choose(self, choice, key):
        choice.show_key(key)
        choice.activated.emit(choice.currentIndex())
        return self.settled()

    def go_to(self, *titles):
        """By an editor's tab, a page's tab, or the page that has a view of this title and then that view."""
        for title in titles:
            editors, tabs = self.controller.editors, self.controller.results.tabs
            views = [[say(VIEWS[key].title) for key in outline.views] for outline in tabs.outlines]
            if not (_choose_tab(editors.tabBar(), title) or _choose_tab(tabs.page_bar, title)):
                (page,) = [index for index, found in enumerate(views) if title in found]
                tabs.page_bar.setCurrentIndex(page)
            _choose_tab(tabs.view_bar, title)
            self.visible(Lazy)
        return self.settled()

    def unfold(self, *titles):
        for section in self.visible(Section):
            if section.heading.text().removesuffix(FLAG) in titles:
                section.unfold()
        return self.settled()

    def menu(self, text):
        next(action for action in self.window.findChildren(QAction) if action.text() == text).trigger()
        return self.settled()

    def click(self, start):
        next(button for button in self.visible(QPushButton) if button.text().startswith(start)).click()
        return self.settled()

    def enter_partner(self, **typed):
        """Give the case a partner, and type these of their fields."""
        self.unfold(say(_("Partner"))).click(say(_("Enter the partner's income")))
        return self.type_all("partner", typed)

    def add_income(self, kind, owner="income", **typed):
        """Add another income to the participant, or with `owner="partner"` to the partner, and type its fields."""
        self.unfold(say(_("Partner") if owner == "partner" else _("AOW and other income")))
        self.field(f"add to {owner}").click()
        name = f"{owner}.other_pensions[{len(self.document.get((owner, 'other_pensions'))) - 1}]"
        return self.choose(self.field(f"{name}.kind").choice, kind).type_all(name, typed)

    def type_all(self, part, typed):
        for name, text in typed.items():
            self.type(f"{part}.{name}", text)
        return self.settled()

    def pick(self, button, text):
        (menu,) = [item.menu() for item in self.visible(QPushButton) if item.text() == button and item.menu()]
        menu.aboutToShow.emit()
        next(action for action in menu.actions() if action.text() == text).trigger()
        return self.settled()

    def drop(self, path):
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(str(path))])
        self.window.dropEvent(
            QDropEvent(
                QPointF(), Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
            )
        )
        return self.settled()

    def message(self):
        (box,) = self.visible(QMessageBox)
        text = box.text()
        box.close()
        return text

    @property
    def amounts(self):
        """By name, as Side by side shows them: bad weather, expected and good weather."""
        tabs, before = self.controller.results.tabs, self.controller.results.tabs.key
        if before != "profile":
            tabs.go_to("profile")
            self.settled()
        boards = [item for item in tabs.page.pane.exhibits if isinstance(item, Board)]
        if before != "profile":
            tabs.go_to(before)
            self.settled()
        return {row.name: list(map(say, row.cells[:3])) for board in boards for row in board.rows}

    @property
    def words(self):
        return words_in(self.settled().controller.results.page.pane.exhibits)

    @property
    def table(self):
        view = self.visible(TableView)[0]
        cells = [[view.item(row, column) for column in range(view.columnCount())] for row in range(view.rowCount())]
        return [[cell.text() for cell in row if cell] for row in cells]
