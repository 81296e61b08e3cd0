"""Whether a cell in a list of staff says that someone has left, and when."""

import re
from contextlib import suppress
from datetime import date
from typing import Any

from engine.base.errors import InputError
from engine.files.tables.cells import as_text, read_date
from engine.files.tables.dates import date_in
from engine.files.tables.headings import Heading

_LEFT = re.compile(
    r"\b(uit ?dienst|in-?act|(niet|non|not)\W?(meer )?(act|in dienst|employed)|gewezen|slaper|premievrij"
    r"|(ex|oud)\W?(werk|mede|deeln|empl)"
    r"|gepensioneerd|pensioen(gerechtigd|ingegaan)|met pensioen|overleden|vertrokken|ontslag|be[eë]indigd|uitgetreden"
    r"|left|leaver|former|terminated|resigned|retired|deceased|deferred)"
)
_STAYS = re.compile(r"\b(act|in ?dienst|in service|employed|current|ziek|verlof|arbeidsongeschikt|on leave|sick)")
_CODES = {"a": False, "u": True, "ud": True}
_NO_END = re.compile(r"(?i)onbepaald.*|vast|indefinite.*|permanent|open|0+([-/.]0+){0,2}")
_YES = ("ja", "j", "yes", "y", "x", "waar", "true", "1")
_NO = ("nee", "n", "no", "onwaar", "false", "0")


def has_left(cell: Any, title: Heading) -> bool | None:
    """Whether a cell says that someone has left; `None` if its words are unknown. A yes or no answers the heading."""
    text = as_text(cell).casefold()
    if text in (*_YES, *_NO) and title.text.casefold() != "status":
        return (text in _YES) == title.has("leaving")
    if text in _CODES:
        return _CODES[text]
    if _LEFT.search(text):
        return True
    return False if _STAYS.search(text) else None


def end_date_in(cell: Any, order: str, last_year: int) -> date | None:
    """A cell's date of leaving; `None` for a contract without an end. A month alone stands for its first day."""
    if _NO_END.fullmatch(text := as_text(cell)):
        return None
    is_a_month = re.fullmatch(r"(?i)[a-z]{3,9}[-. ]+(\d\d){1,2}|\d\d?[-/]\d{4}", text)
    return date_in(f"1-{text}", "day_first", last_year) if is_a_month else date_in(cell, order, last_year)


def date_within(cell: Any) -> date | None:
    """The date within a status such as “uit dienst per 1-7-2027”, if there is one."""
    with suppress(InputError):
        return read_date(found[0]) if (found := re.search(r"\d\d?[-/. ]\w+[-/. ]\d{4}", as_text(cell))) else None
    return None


def speaks_of_leaving(cell: Any) -> bool:
    """Whether free text says that someone has left. Only plain words count."""
    return bool(re.search(r"(?i)uit ?dienst|ontslag|vertrokken|overleden|has left|left on|resigned", str(cell)))
