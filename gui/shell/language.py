"""The language of the window, through Qt's translation files."""

from datetime import date
from html import escape

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

import resources
from engine.base.languages import CONTEXT, LANGUAGES
from engine.base.text import ENGLISH, Figure, Label, Wording

_translators: list[QTranslator] = []
_wording = ENGLISH


def of_the_system() -> str:
    return "nl" if QLocale.system().language() == QLocale.Language.Dutch else "en"


def choose(language: str) -> None:
    """Switch the program to this language.

    Widgets that exist keep their words; the caller builds them anew. An export keeps the `Wording` that it has.
    """
    global _wording
    language = language if language in LANGUAGES else "en"
    _translate_qt(language)
    ours = QTranslator()
    ours.load(language, str(resources.FOLDER / "translations"))
    _wording = Wording(language, lambda template: ours.translate(CONTEXT, template) or template)


def _translate_qt(language: str) -> None:
    """Give Qt's own dialogs, buttons and menus this language: its translation, and the texts that this lacks."""
    while _translators:
        QCoreApplication.removeTranslator(_translators.pop())
    folders = {
        f"qtbase_{language}": QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath),
        language: str(resources.FOLDER / "qt"),
    }
    for name, folder in folders.items():
        translator = QTranslator()
        if translator.load(name, folder):
            QCoreApplication.installTranslator(translator)
            _translators.append(translator)


def wording() -> Wording:
    return _wording


def say(item: Label | Figure | date | None) -> str:
    return _wording.say(item)


def on_button(item: Label) -> str:
    """The text for a button or a menu, escaped so that an ampersand in a name is not taken for a shortcut."""
    return say(item).replace("&", "&&")


def as_tooltip(item: Label | None) -> str:
    """The text as HTML, since Qt wraps no other tooltip."""
    return f"<p>{escape(say(item))}</p>" if item else ""
