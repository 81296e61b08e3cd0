"""The offline help, from `resources/help`."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QTextCursor
from PySide6.QtWidgets import QDialog, QLineEdit, QTextBrowser, QWidget

import resources
from engine.base.text import _
from engine.exhibits.record import NOT_URM
from engine.version import VERSION
from gui.shell import dialogs
from gui.shell.language import say, wording
from gui.shell.widgets import column


def show_help(parent: QWidget) -> QDialog:
    def find_next() -> None:
        if not page.find(search.text()):
            page.moveCursor(QTextCursor.MoveOperation.Start)
            page.find(search.text())

    dialog, page = QDialog(parent), QTextBrowser(openLinks=False)
    page.document().setDocumentMargin(18)
    page.setMarkdown((resources.FOLDER / "help" / f"{wording().language}.md").read_text(encoding="utf-8"))
    search = QLineEdit(placeholderText=say(_("Type a word and press Enter to find it")))
    search.setAccessibleName(search.placeholderText())
    search.returnPressed.connect(find_next)
    column(search, page, parent=dialog, margin=8)
    dialog.setWindowTitle(say(_("Help and glossary")))
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.resize(780, 640)
    dialog.show()
    return dialog


def show_about(parent: QWidget) -> None:
    text = _(
        "Pensioenweger {version} works offline. It is built with Qt, under the LGPL version 3. {limits}",
        version=VERSION,
        limits=NOT_URM,
    )
    dialogs.tell(parent, text, is_problem=False)
