"""The language of the window, through Qt's translation files."""

from datetime import date
from html import escape

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

import resources
from engine.languages import CONTEXT, LANGUAGES
from engine.text import ENGLISH, Figure, Label, Wording

_translators: list[QTranslator] = []
_wording = ENGLISH


def of_the_system() -> str:
    return "nl" if QLocale.system().language() == QLocale.Language.Dutch else "en"


def choose(language: str) -> None:
    """Widgets that exist keep their words; the caller builds them anew."""
    global _wording
    language = language if language in LANGUAGES else "en"
    while _translators:
        QCoreApplication.removeTranslator(_translators.pop())
    qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    for name, folder in ((f"qtbase_{language}", qt_folder), (language, str(resources.FOLDER / "translations"))):
        translator = QTranslator()
        if translator.load(name, folder):
            QCoreApplication.installTranslator(translator)
            _translators.append(translator)
    _wording = Wording(language, lambda template: QCoreApplication.translate(CONTEXT, template))


def wording() -> Wording:
    return _wording


def say(item: Label | Figure | date | None) -> str:
    return _wording.say(item)


def on_button(item: Label) -> str:
    """Buttons and menus would take the ampersand of a name for a shortcut."""
    return say(item).replace("&", "&&")


def as_tooltip(item: Label | None) -> str:
    """Qt wraps a tooltip only if it is HTML."""
    return f"<p>{escape(say(item))}</p>" if item else ""
