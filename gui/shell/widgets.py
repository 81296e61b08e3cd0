"""Small parts that the editors and the results share. Their text is always plain, so a name is never markup."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAction, QFont, QShowEvent, QWheelEvent
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QAbstractItemView,
    QBoxLayout,
    QComboBox,
    QFrame,
    QLabel,
    QLayout,
    QLineEdit,
    QMenu,
    QPushButton,
    QScrollArea,
    QTabWidget,
    QToolButton,
    QWidget,
)

from engine.base.text import Label
from gui.shell.language import on_button, say

STRETCH = None
A_TURN_MS = 1
Part = QWidget | QLayout | None


def label(text: Label = "", tone: str = "", wrap: bool = True, bold: bool = False) -> QLabel:
    widget = QLabel(say(text), textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    widget.setProperty("tone", tone)
    if bold:
        widget.setFont(bold_font())
    return widget


def bold_font() -> QFont:
    """A font that sets only the bold weight, so that the size still follows the parent's."""
    font = QFont()
    font.setBold(True)
    return font


def button(text: Label, clicked: Callable[[], object]) -> QPushButton:
    widget = QPushButton(on_button(text))
    widget.clicked.connect(lambda: clicked())
    return widget


def add_action(menu: QMenu, text: Label, act: Callable[[], object]) -> QAction:
    action = menu.addAction(on_button(text))
    action.triggered.connect(lambda: act())
    return action


def menu_button(text: Label, fill: Callable[[QMenu], object]) -> QPushButton:
    """A button with a menu that is filled anew each time that it opens."""

    def refill() -> None:
        menu.clear()
        fill(menu)

    widget = QPushButton(on_button(text))
    widget.setMenu(menu := QMenu(widget))
    menu.aboutToShow.connect(refill)
    return widget


def finish_editing(view: QAbstractItemView) -> None:
    """Commit a cell that is still being typed in."""
    for editor in view.viewport().findChildren(QLineEdit):
        if editor.isVisible():
            view.commitData(editor)
            view.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)


def column(*parts: Part, parent: QWidget | None = None, margin: int = 0, spacing: int = 6) -> QBoxLayout:
    return _box(QBoxLayout(QBoxLayout.Direction.TopToBottom, parent), parts, margin, spacing)


def row(*parts: Part, parent: QWidget | None = None, margin: int = 0, spacing: int = 6) -> QBoxLayout:
    return _box(QBoxLayout(QBoxLayout.Direction.LeftToRight, parent), parts, margin, spacing)


def _box(box: QBoxLayout, parts: Iterable[Part], margin: int, spacing: int) -> QBoxLayout:
    box.setContentsMargins(margin, margin, margin, margin)
    box.setSpacing(spacing)
    for part in parts:
        if part is STRETCH:
            box.addStretch(1)
        elif isinstance(part, QLayout):
            box.addLayout(part)
        else:
            box.addWidget(part)
    return box


def panel(*parts: Part, margin: int = 0, spacing: int = 6) -> QWidget:
    widget = QWidget()
    column(*parts, parent=widget, margin=margin, spacing=spacing)
    return widget


def discard(widget: QWidget) -> None:
    widget.hide()
    widget.deleteLater()


class Scrolling(QScrollArea):
    def __init__(self, content: QWidget, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setWidget(content)


class Choice(QComboBox):
    """A drop-down list whose options each have a key. Scrolling past it does not change it."""

    def __init__(self, name: Label, options: Mapping[Any, Label]) -> None:
        super().__init__()
        self.setAccessibleName(say(name))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.keys: list[Any] = []
        self.offer(options)

    def offer(self, options: Mapping[Any, Label]) -> None:
        self.keys = list(options)
        self.clear()
        self.addItems([say(text) for text in options.values()])

    @property
    def key(self) -> Any:
        return self.keys[self.currentIndex()]

    def show_key(self, key: Any) -> None:
        self.setCurrentIndex(self.keys.index(key) if key in self.keys else -1)

    def shrinkable(self, letters: int = 12) -> "Choice":
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(letters)
        return self

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class Lazy(QWidget):
    """A widget that builds its content when first seen, and shows it after the window has processed its events."""

    def __init__(self, build: Callable[[], QWidget], scrolls: bool = False) -> None:
        super().__init__()
        self._build, self._scrolls, self._layout = build, scrolls, column(parent=self)
        self._content: QWidget | None = None

    @property
    def content(self) -> QWidget:
        if self._content is None:
            self._content = self._build()
            holder = Scrolling(self._content, self) if self._scrolls else self._content
            holder.setParent(self)  # each new parent has all widgets styled again, so this is their last
            holder.hide()
            QTimer.singleShot(A_TURN_MS, self, lambda: self._attach(holder))
        return self._content

    @property
    def is_ready(self) -> bool:
        return self._layout.count() > 0

    def _attach(self, holder: QWidget) -> None:
        self._layout.addWidget(holder)
        holder.show()

    def showEvent(self, event: QShowEvent) -> None:
        QTimer.singleShot(A_TURN_MS, self, lambda: self.content)


class Tabs(QTabWidget):
    def __init__(self, pages: Mapping[Label, Callable[[], QWidget]], scrolls: bool = False) -> None:
        super().__init__()
        for title, build in pages.items():
            self.addTab(Lazy(build, scrolls), on_button(title))

    @property
    def content(self) -> QWidget:
        page = self.currentWidget()
        assert isinstance(page, Lazy)
        return page.content


class Section(QWidget):
    """A heading that folds its content away."""

    def __init__(self, title: Label, build: Callable[[], QWidget], is_open: bool = False) -> None:
        super().__init__()
        self.heading = QToolButton(autoRaise=True, toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.heading.setText(on_button(title))
        self.heading.setFont(bold_font())
        self._body = Lazy(build)
        column(self.heading, self._body, parent=self, spacing=2)
        self.heading.clicked.connect(lambda: self.unfold(self._body.isHidden()))
        self.unfold(is_open)

    def unfold(self, is_open: bool = True) -> None:
        self.heading.setArrowType(Qt.ArrowType.DownArrow if is_open else Qt.ArrowType.RightArrow)
        self._body.setVisible(is_open)
