"""Standard output and error, wherever they lead. On Windows a file or a pipe gets a code page, not Unicode."""

import codecs
import io
import os
import re
import sys
import unicodedata
from pathlib import Path

PLAINLY = "pensioenweger.plainly"
_LOOK_ALIKES = {"★": "*", "−": "-", "–": "-", "±": "+/-", "×": "x", "€": "EUR", "…": "...", "ı": "i"}
_LOOK_ALIKES |= {"“": '"', "”": '"', "‘": "'", "’": "'", "\N{NO-BREAK SPACE}": " "}
_LETTER = re.compile(r"(?:LATIN|GREEK) (SMALL|CAPITAL) (?:LETTER|LIGATURE) (\w+)( WITH .*)?")


def mend_streams() -> None:
    """Make standard output and error safe to print to: a windowed build has neither, and a code page lacks signs."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=PLAINLY)


def as_printed(text: str) -> str:
    """The text as standard output will show it, so that its length can be measured."""
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    return text.encode(encoding, PLAINLY).decode(encoding)


def _look_alike(character: str) -> str:
    """A plain stand-in for a character that cannot be printed.

    A question mark would hide a minus sign, or change a name.
    """
    if character in _LOOK_ALIKES:
        return _LOOK_ALIKES[character]
    if match := _LETTER.fullmatch(unicodedata.name(character, "")):
        return match[2].lower() if match[1] == "SMALL" else match[2]
    return character.encode("ascii", "backslashreplace").decode()


def _plainly(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_look_alike, error.object[error.start : error.end])), error.end


codecs.register_error(PLAINLY, _plainly)
