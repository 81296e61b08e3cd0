"""The menu bar."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar

from engine.base.languages import LANGUAGES
from engine.base.text import Label, _
from gui.shell import settings, theme
from gui.shell.help import show_about, show_help
from gui.shell.language import say, wording
from gui.shell.widgets import add_action

if TYPE_CHECKING:
    from gui.desk import Desk

Key = QKeySequence.StandardKey


def fill_menus(desk: "Desk") -> None:
    bar = QMenuBar()
    for title, fill in (
        (_("&File"), _file),
        (_("&Edit"), _edit),
        (_("&Import"), _import),
        (_("&View"), _view),
        (_("&Help"), _help),
    ):
        fill(bar.addMenu(say(title)), desk)
    desk.window.setMenuBar(bar)


def _add(menu: QMenu, text: Label, act: Callable[[], object], keys: Key | str = "") -> QAction:
    action = add_action(menu, text, act)
    action.setShortcuts([QKeySequence(keys)] if isinstance(keys, str) else QKeySequence.keyBindings(keys))
    return action


def _file(menu: QMenu, desk: "Desk") -> None:
    def list_recent() -> None:
        recent.clear()
        for path in settings.files("recent"):
            _add(recent, str(path), partial(desk.files.open, path))
        if recent.isEmpty():
            recent.addAction(say(_("none"))).setEnabled(False)

    _add(menu, _("New"), desk.files.new, Key.New)
    _add(menu, _("Open…"), desk.files.open, Key.Open)
    recent = menu.addMenu(say(_("Open recent")))
    recent.aboutToShow.connect(list_recent)
    _add(menu, _("Save"), desk.files.save, Key.Save)
    _add(menu, _("Save as…"), desk.files.save_as, "Ctrl+Shift+S")
    menu.addSeparator()
    _add(menu, _("Write the report (PDF)…"), desk.exports.report, Key.Print)
    _add(menu, _("Export all tables…"), desk.exports.tables, "Ctrl+E")
    _add(menu, _("Save the chart…"), lambda: desk.results.page.pane.save_chart())
    menu.addSeparator()
    _add(menu, _("Quit"), desk.window.close, "Ctrl+Q")


def _edit(menu: QMenu, desk: "Desk") -> None:
    def step(move: Callable[[], None]) -> None:
        desk.document.finishing.emit()
        move()

    _add(menu, _("Undo"), partial(step, desk.document.history.undo), Key.Undo)
    _add(menu, _("Redo"), partial(step, desk.document.history.redo), Key.Redo)
    menu.addSeparator()
    _add(
        menu,
        _("Copy the tables in view"),
        lambda: desk.results.page.pane.copy_tables(),
        "Ctrl+Shift+C",
    )


def _import(menu: QMenu, desk: "Desk") -> None:
    for kind, source in desk.imports.sources.items():
        _add(menu, _("{value}…", value=source.title), partial(desk.imports.choose, kind))


def _view(menu: QMenu, desk: "Desk") -> None:
    presenting = _add(menu, _("Presentation view"), lambda: desk.present(not desk.is_presenting), "F5")
    presenting.setCheckable(True)
    presenting.setChecked(desk.is_presenting)
    _one_of(menu.addMenu("Taal / Language"), LANGUAGES, wording().language, desk.choose_language)
    _one_of(menu.addMenu(say(_("Colours"))), theme.CHOICES, settings.text("theme") or "system", desk.choose_theme)


def _one_of(menu: QMenu, options: Mapping[str, Label], chosen: str, choose: Callable[[str], None]) -> None:
    group = QActionGroup(menu)
    for key, text in options.items():
        action = group.addAction(_add(menu, text, partial(choose, key)))
        action.setCheckable(True)
        action.setChecked(key == chosen)


def _help(menu: QMenu, desk: "Desk") -> None:
    _add(menu, _("Help and glossary"), partial(show_help, desk.window), "F1")
    _add(menu, _("About Pensioenweger"), partial(show_about, desk.window))
