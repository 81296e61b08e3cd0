"""The menu bar. It is given its actions, and knows nothing of who owns them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from PySide6.QtGui import QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar

from engine.base.text import Label, _
from gui.shell.language import say
from gui.shell.widgets import add_action

Key = QKeySequence.StandardKey


@dataclass(frozen=True)
class Action:
    text: Label
    act: Callable[[], object]
    keys: Sequence[Key | str] = ()
    is_ticked: bool | None = None


@dataclass(frozen=True)
class Submenu:
    """A menu within a menu. Where `items` is a function, it is filled each time that it opens."""

    text: Label
    items: Sequence[Action | None] | Callable[[], Sequence[Action]]


Item = Action | Submenu | None  # `None` is a line


def one_of(text: Label, options: Mapping[str, Label], chosen: str, choose: Callable[[str], None]) -> Submenu:
    return Submenu(text, [Action(name, partial(choose, key), is_ticked=key == chosen) for key, name in options.items()])


def menu_bar(menus: Mapping[Label, Sequence[Item]]) -> QMenuBar:
    bar = QMenuBar()
    for title, items in menus.items():
        _fill(bar.addMenu(say(title)), items)
    return bar


def _fill(menu: QMenu, items: Sequence[Item]) -> None:
    menu.clear()
    group = (
        QActionGroup(menu) if all(isinstance(item, Action) and item.is_ticked is not None for item in items) else None
    )
    for item in items:
        if item is None:
            menu.addSeparator()
        elif isinstance(item, Submenu):
            _add_submenu(menu.addMenu(say(item.text)), item)
        else:
            action = add_action(menu, item.text, item.act)
            action.setShortcuts([sequence for keys in item.keys for sequence in _sequences(keys)])
            action.setCheckable(item.is_ticked is not None)
            action.setChecked(bool(item.is_ticked))
            if group is not None:
                group.addAction(action)
    if not items:
        menu.addAction(say(_("none"))).setEnabled(False)


def _add_submenu(menu: QMenu, submenu: Submenu) -> None:
    if callable(items := submenu.items):
        menu.aboutToShow.connect(lambda: _fill(menu, items()))
    else:
        _fill(menu, items)


def _sequences(keys: Key | str) -> list[QKeySequence]:
    return [QKeySequence(keys)] if isinstance(keys, str) else QKeySequence.keyBindings(keys)
