"""Whether a cell in a list of staff says that someone has left."""

import re
from typing import Any

from engine.files.headings import Heading
from engine.files.layout import as_text

_LEFT = re.compile(
    r"\b(uit ?dienst|in-?act|(niet|non|not)\W?(meer )?(act|in dienst|employed)|gewezen|slaper|premievrij|ex\b|oud\b"
    r"|gepensioneerd|pensioen(gerechtigd|ingegaan)|met pensioen|overleden|vertrokken|ontslag|be[eë]indigd|uitgetreden"
    r"|left|leaver|former|terminated|resigned|retired|deceased|deferred)"
)
_STAYS = re.compile(r"\b(act|in ?dienst|in service|employed|current|ziek|verlof|arbeidsongeschikt|on leave|sick)")
_YES, _NO = ("ja", "j", "yes", "y", "x", "waar", "true", "1"), ("nee", "n", "no", "onwaar", "false", "0")


def has_left(cell: Any, title: Heading) -> bool | None:
    """`None` where the words are not known. A yes or a no answers the heading."""
    text = as_text(cell).casefold()
    if text in (*_YES, *_NO) and title.text.casefold() != "status":
        return (text in _YES) == title.has("leaving")
    return True if _LEFT.search(text) else False if _STAYS.search(text) else None
