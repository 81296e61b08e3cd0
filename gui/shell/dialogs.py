"""Questions and messages."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QInputDialog, QMessageBox, QWidget

from engine.base import disk
from engine.base.text import Label, Text, _
from gui.shell import settings
from gui.shell.language import on_button, say

FileTypes = Mapping[Text, str]  # a name, and suffixes between spaces


def _box(parent: QWidget, text: Label, icon: QMessageBox.Icon) -> QMessageBox:
    box = QMessageBox(icon, "Pensioenweger", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(say(text))
    return box


def tell(parent: QWidget, text: Label, details: Sequence[str] = (), is_problem: bool = True) -> None:
    box = _box(parent, text, QMessageBox.Icon.Warning if is_problem else QMessageBox.Icon.Information)
    box.setDetailedText("\n".join(details))
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()


def ask(parent: QWidget, text: Label, *answers: Text) -> int:
    """Ask a question and return the answer's index. The first is the default, and Escape gives the last."""
    box = _box(parent, text, QMessageBox.Icon.Question)
    buttons = [box.addButton(on_button(answer), QMessageBox.ButtonRole.ActionRole) for answer in answers]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(buttons[-1])
    box.exec()
    box.deleteLater()
    return next((index for index, button in enumerate(buttons) if button is box.clickedButton()), len(buttons) - 1)


def ask_for_text(parent: QWidget, question: Text, suggestion: str) -> str:
    """Ask for a line of text. It is empty if the dialog is cancelled."""
    text, is_accepted = QInputDialog.getText(parent, "Pensioenweger", say(question), text=suggestion)
    return text.strip() if is_accepted else ""


def _filters(types: FileTypes) -> dict[str, str]:
    return {f"{say(name)} (*.{suffixes.replace(' ', ' *.')})": suffixes for name, suffixes in types.items()}


def file_to_open(parent: QWidget, title: Text, types: FileTypes) -> Path | None:
    filters = ";;".join([*_filters(types), f"{say(_('All files'))} (*)"])
    return _chosen(QFileDialog.getOpenFileName(parent, say(title), settings.text("folder"), filters)[0])


def file_to_save(parent: QWidget, title: Text, types: FileTypes, suggestion: Label) -> Path | None:
    filters, start = _filters(types), str(Path(settings.text("folder")) / as_file_name(say(suggestion)))
    name, chosen = QFileDialog.getSaveFileName(parent, say(title), start, ";;".join(filters))
    path = _chosen(name)
    if path is None or path.suffix.lower()[1:] in " ".join(types.values()).split():
        return path
    path = path.with_name(f"{path.name}.{(filters.get(chosen) or next(iter(types.values()))).split()[0]}")
    question = _("{name} already exists. Replace it?", name=path.name)
    return None if disk.reachable(path).exists() and ask(parent, question, _("Replace"), _("Cancel")) else path


def as_file_name(text: str) -> str:
    """The text without what Windows does not allow in a file name."""
    name = " ".join(re.sub(r'[<>:"/\\|?*\x00-\x1f.]', " ", text).split())
    return f"_{name}" if re.fullmatch(r"(?i)(con(in\$|out\$)?|prn|aux|nul|(com|lpt)[\d¹²³])?", name) else name


def _chosen(name: str) -> Path | None:
    if name:
        settings.keep("folder", str(Path(name).parent))
    return Path(name) if name else None
