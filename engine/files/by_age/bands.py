"""A band of ages or of time to retirement, as providers print it: “25-34”, “<45”, “t/m 24”, “meer dan 20 jaar”."""

import re
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from engine.files.tables.cells import as_text, is_number, read_number, split_note, without_accents

_NUMBER = r"([-+]?\d{1,3}(?:\.\d+)?)"
_THROUGH = r"t/m|t\.?e\.?m\.?|tm|tot en met|up to and including|to and including|through|thru|<="
_LESS = r"jonger|minder|lager|korter|younger|less|fewer|lower|under|below"
_MORE = r"ouder|meer|hoger|langer|older|more|higher|greater|over|above"
_BELOW = rf"<|(?:{_LESS})(?: dan| than)?|onder|beneden|voor|before|tot(?: aan)?|up to|until|till|to"
_ABOVE = rf">|(?:{_MORE})(?: dan| than)?|boven|na|after"
_FROM = r">=|vanaf|v\.?a\.?|van|from|minimaal|minstens|ten minste|at least"
_AND = r"(?:en|of|and|or|&) ?"
_FILLER = re.compile(
    r"\b(?:leeftijd van|leeftijd|age of|ages?d?|oud|old|de|het|je|uw|the|your|of age"
    r"|nog|resterend|left|remaining|to go|inclusive"
    r"|jaar|jaren|jarigen?|jr|j|years?|yrs?|y|tussen|between|op|at|bij)\b\.?"
)
_MONTHS = re.compile(r"\b(?:maanden|maand|mnd|months?|mths?|m)\b\.?")
_YEARS_AND_MONTHS = re.compile(r"(\d+) (?:jaar|jr|j|years?|y)\.? (?:en |and )?(\d+) (?:maanden|maand|mnd|months?|m)\b")
_RETIREMENT = r"(?:pensioen\w*|retirement(?: date| age)?|aow(?:\W?[a-z]+|-$)?|ingangsdatum|einddatum)"
_BEFORE_WORDS = ("voor", "before", "from")
_SIDE = re.compile(rf"(?<=[\d+a-z]) (voor|tot|before|to|until|from|(na|after|into|in)) {_RETIREMENT}$")


@dataclass(frozen=True)
class Band:
    """A range of ages or times. An end that is `None` is open, and a strict end is not in the band itself."""

    low: float | None
    high: float | None
    strict_low: bool = False
    strict_high: bool = False
    says_through: bool = False  # the high end is in the band in so many words
    unit: str = ""  # "year" or "month", where the cell says so
    side: str = ""  # "before", "until", "at" or "after" retirement, where the cell says so

    @property
    def is_point(self) -> bool:
        return self.low == self.high

    @property
    def ends(self) -> list[float]:
        return [end for end in (self.low, self.high) if end is not None]

    def moved(self, factor: float, origin: float) -> "Band":
        """The band with each end `x` moved to `origin + factor × x`."""
        low, high = (None if end is None else origin + factor * end for end in (self.low, self.high))
        if factor > 0:
            return replace(self, low=low, high=high)
        return Band(high, low, strict_low=self.strict_high, strict_high=self.strict_low)


def read_band(cell: Any) -> Band | None:
    """The band in a cell; `None` for anything else, such as a percentage, a date or a sentence."""
    if isinstance(cell, date | bool) or len(text := _normalised(cell)) > 80:
        return None
    if re.fullmatch(r"[-+\d.,]+[eE][-+]?\d+", written := as_text(cell)) and is_number(written):
        text = f"{read_number(written):g}"
    text, exact = _YEARS_AND_MONTHS.subn(lambda found: f"{int(found[1]) + int(found[2]) / 12:.6f}", text)
    in_months = bool(_MONTHS.search(text.replace("t/m", "")))
    in_years = bool(re.search(r"\b(ja+r|year|yr)", text))
    if in_months and (in_years or exact):
        return None
    text = _MONTHS.sub(" ", text.replace("t/m", "through").replace("t.e.m", "through"))
    text = " ".join(_FILLER.sub(" ", text).split())
    side = ""
    unit = ""
    if in_months:
        unit = "month"
    elif in_years:
        unit = "year"
    if not any(map(str.isdigit, text)):
        return None if unit else _at_retirement(text)
    if found := re.fullmatch(rf"(?:{_RETIREMENT}|pd) ?([-+]) ?(\d+)", text):
        return Band(float(found[2]), float(found[2]), unit=unit, side="after" if found[1] == "+" else "before")
    if unit and (found := _SIDE.search(text)):
        text = text[: found.start()]
        if found[2]:
            side = "after"
        elif found[1] in _BEFORE_WORDS:
            side = "before"
        else:
            side = "until"
    band = _band(re.sub(rf"(?:-|{_THROUGH}|{_BELOW}) ?{_RETIREMENT}$", "+", text).strip())
    if band and side == "before" and len(band.ends) == 1 and re.match(r"tot|until|till|vanaf|from", text):
        # “Until 20 years before” is more than 20 years before.
        band = Band(band.high, band.low, strict_low=band.strict_high)
    return replace(band, unit=unit, side=side) if band else None


def _at_retirement(text: str) -> Band | None:
    """The band of a text without digits, such as “tot pensioendatum” or “na pensioen”."""
    if re.fullmatch(rf"(?:tot|until|till|to) {_RETIREMENT}", text):
        return Band(0.0, None, side="before")
    if found := re.fullmatch(rf"(?:(?:{_FROM}|({_ABOVE})) )?{_RETIREMENT}", text):
        return Band(0.0, None if found[1] else 0.0, strict_low=bool(found[1]), side="at")
    return None


def _normalised(cell: Any) -> str:
    """A cell's text in lower case, without accents or footnote, and with one spelling for each sign."""
    text = without_accents(split_note(as_text(cell))[0].casefold()).lstrip("'")
    for pattern, plain in (
        (r"[‐-―−]|\.{2,}", "-"),
        (r"≤|=<|< =", "<="),
        (r"≥|=>|> =", ">="),
        (r"(?<=\d),(?=\d)", "."),
        (r" (?:of|en|or|and) (?:ouder|older|over),? (?:maar|doch|en|but|and) ", " "),
        (r"(?<=\d)(?:ste|de|e|th)\b", ""),
        (r"(?<=\d)(?=[a-z])|(?<=[a-z])(?=\d)|(?<=\d)-(?=jarig)|:", " "),
    ):
        text = re.sub(pattern, plain, text)
    return " ".join(text.split())


def _band(text: str) -> Band | None:
    """The band in a normalised text from which the unit and the filler words have been removed."""

    def number(pattern: str) -> float | None:
        found = re.fullmatch(pattern.replace("N", _NUMBER), text)
        return float(found[1]) if found else None

    two_ends = (
        rf"(?:(?:{_FROM})|({_ABOVE}))? ?{_NUMBER} ?(?:(?:-|{_AND}) ?)??(-|{_AND}|({_THROUGH})|({_BELOW})) ?{_NUMBER}"
    )
    if found := re.fullmatch(two_ends, text):
        one, other = float(found[2]), float(found[6])
        if one > other:  # time that counts down
            return Band(other, one)
        return Band(
            one,
            other,
            strict_low=bool(found[1]),
            strict_high=bool(found[5]) and one < other,
            says_through=bool(found[4]),
        )
    if (end := number("N")) is not None:
        return Band(end, end)
    if (end := number(rf"(?:{_BELOW}) ?N")) is not None:
        return Band(None, end, strict_high=True)
    for pattern in (rf"(?:{_THROUGH}|maximaal|max\.?|hoogstens|at most) ?N", rf"N ?{_AND}(?:{_LESS})"):
        if (end := number(pattern)) is not None:
            return Band(None, end, says_through=True)
    if (end := number(rf"(?:{_ABOVE}) ?N")) is not None:
        return Band(end, None, strict_low=True)
    onwards = rf"\+|-|>|plus|e\.?[ov]\.?|onwards?|{_AND}(?:{_MORE}|later|verder|up|beyond)"
    for pattern in (rf"(?:{_FROM}) ?N", rf"(?:{_FROM})? ?N ?(?:{onwards})"):
        if (end := number(pattern)) is not None:
            return Band(end, None)
    return None
