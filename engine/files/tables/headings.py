"""What a heading says: its meaning, its unit and whose it is.

Each word is looked up in `resources/headings.json`, which gives it a tag. A compound such as “brutomaandsalaris” is
taken apart first. What is not found there is kept, so that a reader can say what it did not understand.
"""

import json
import re
from dataclasses import dataclass
from functools import cache, lru_cache

import resources
from engine.files.tables.cells import without_accents

LONGEST_WORD = 40
SHORTEST_PART = 3
UNITS = frozenset(
    {"year", "month", "four_weeks", "quarter", "week", "day", "hour", "thousands", "millions", "cents", "percent"}
    | {"from", "total", "expected"}
    | {"basis_points", "factor", "day_first", "month_first", "full_time", "holiday", "with", "without", "filler"}
)
_PHRASES = {
    r"\bdd?\W?mm\W?(jj|yy)+\b|\b(jj|yy)+\W?mm\W?dd\b": "day_first",
    r"\bmm?\W?dd\W?(jj|yy)+\b": "month_first",
    r"(?<![\d.,])1[.,' ]?000[.,' ]?000(?!\d)": "millions",
    r"(?<![\d.,])(1[.,' ]?)?000s?(?!\d)": "thousands",
    r"(?<!\d)100 ?%|(?<![\d.,])1([.,]0+)? ?fte\b|\bfull\W?time": "full_time",
    r"\bpart\W?time": "part_time",
    r"(?<!\d)8 ?%(?= ?(vak|v[tg]|hol))": "filler",
    r"%": "percent",
    r"€": "filler",
    r"\b(4|vier|four)\W?(weken|wekelijks|weeks?|weekly|wk)": "four_weeks",
    r"\bt/m\b|\btot en met\b": "through",
    r"\bp[./] ?m\b|/ ?m\b": "month",
    r"\bp[./] ?[ja]\b": "year",
    r"\bbasis points?": "basis_points",
    r"\bholiday (pay|allowance)": "holiday",
    r"\bex\b\.?(?= ?(vak|v[tg]))": "without",
    r"\bt\.o\.v\b": "relative",
    r"\bof which\b": "of_which",
    r"\buit\W?dienst|\beind(e|datum)? ?(dienstverband|contract)|\bend date|\bdate left|\bleft service": "leaving",
    r"\bd\.o\.b\b": "birth",
    r"\bo\.b\.v\b|\(s\)": "filler",
}
_ONE_WORD = re.compile(
    r"\b(last|first|family|given|working|glide|real|high|fixed|life|13e|13th|dertiende)\W+"
    r"(name|time|path|estate|yield|income|cycle|maand|month)"
)


@dataclass(frozen=True)
class Heading:
    """A heading's text, the tags of its known words, and the words that are unknown."""

    text: str
    tags: frozenset[str]
    unknown: tuple[str, ...]
    year: int = 0  # the year that it names, as in “Salaris 2026”

    def has(self, *tags: str) -> bool:
        """Whether the heading has any of these tags."""
        return not self.tags.isdisjoint(tags)

    def first_of(self, *tags: str) -> str | None:
        """The first of these tags that the heading has."""
        return next((tag for tag in tags if tag in self.tags), None)

    @property
    def is_only_a_unit(self) -> bool:
        return bool(self.tags) and self.tags <= UNITS and not self.unknown and not self.year


@lru_cache(maxsize=4096)
def heading(text: str) -> Heading:
    """Read a heading's text into tags, unknown words and a year."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])|_", " ", text[:200])
    plain = without_accents(spaced)
    plain = _ONE_WORD.sub(r"\1\2", " ".join(plain.casefold().split()))
    tags = set()
    unknown = []
    year = 0
    for pattern, tag in _PHRASES.items():
        plain, found = re.subn(pattern, " ", plain)
        if found:
            tags.add(tag)
    for word in re.findall(r"\d+(?:e|th)[a-z]*|\d+|[^\W\d]+", plain):
        if re.fullmatch(r"(19|20)\d\d", word):
            year = int(word)
        elif (parts := _tags_of(word)) is None:
            unknown.append(word)
        else:
            tags.update(parts)
    return Heading(" ".join(text.split())[:80], frozenset(tags), tuple(unknown), year)


@cache
def _vocabulary() -> dict[str, str]:
    """The tag of each known word."""
    words = json.loads((resources.FOLDER / "headings.json").read_text(encoding="utf-8"))
    return {word: tag for tag, listed in words.items() for word in listed.split()}


@lru_cache(maxsize=4096)
def _tags_of(word: str) -> tuple[str, ...] | None:
    """The tags of a known word, or of known words written as one; else `None`. The longest start is tried first."""
    known = _vocabulary()
    if word in known or len(word) > LONGEST_WORD:
        return (known[word],) if word in known else None
    for end in range(len(word) - SHORTEST_PART, SHORTEST_PART - 1, -1):
        if word[:end] in known and (rest := _tags_of(word[end:]) or _tags_of(word[end:].removeprefix("of"))):
            return (known[word[:end]], *rest)
    return None
