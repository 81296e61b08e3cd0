"""A table of percentages as it is copied from a PDF or a web page, with only spaces between its cells."""

import re

from engine.files.by_age.bands import read_band
from engine.files.tables.headings import heading

LONGEST_TEXT = 50_000
_PERCENTAGE = r"-?\d+(?:[.,]\d+)? ?%(?:[*†‡¹²³]+| ?\([^()]*\))?"
_ROW = re.compile(rf"(.{{1,60}}?)(?!\s+[-–]\s)((?:\s+(?:{_PERCENTAGE}|[-–](?=\s|$))){{1,40}})")
_UNFINISHED = re.compile(r"(?i)(?:[-–<>≤≥=]|\b(?:t/m|tot|met|to|dan|than|vanaf|from|en|and))$|%")
_LEADING = ("very", "high", "low", "total")
_NAMING = ("equity", "real_assets", "bonds", "rate", "attitude", "premium", "employer", "percent", "risk")


def is_spaced(text: str) -> bool:
    """Whether text is a table without separators, whose lines are a label followed by percentages."""
    if len(text) > LONGEST_TEXT or re.search(r'[\t;|]|%[ *]*,|[^\W\d],\S|,"', text):
        return False
    lines = [line for line in text.splitlines() if line.rstrip(" *").endswith(("%", "%)"))]
    rows = [row for row in map(_figures, lines) if row and (len(row) > 2 or any(map(str.isdigit, row[0])))]
    return 2 * len(rows) > len(lines) and sum(map(len, rows)) > 3


def split_at_spaces(lines: list[str]) -> list[list[str]]:
    """Split each line into cells.

    The line above rows of figures is cut into as many headings, if its words allow that.
    """
    rows = [_figures(line) for line in lines]
    below = [next((row for row in rows[place + 1 : place + 3] if row), None) for place in range(len(rows))]
    return [
        row or _headings(line.strip(), len(figures or ()))
        for line, row, figures in zip(lines, rows, below, strict=True)
    ]


def _figures(line: str) -> list[str] | None:
    """A line's label and percentages as cells; `None` if it is no such line."""
    found = _ROW.fullmatch(line.strip())
    if not found or _UNFINISHED.search(found[1]) or re.search(r",(?!\d)", found[1]) or found[1][0] in "*†‡¹²³":
        return None
    return [found[1], *re.findall(rf"{_PERCENTAGE}|[-–]", found[2])]


def _headings(line: str, count: int) -> list[str]:
    """The line cut into `count` headings, or left whole if that fails.

    A heading starts at a word that names a figure. Those such as “higher” or “very” lead the next one.
    """
    if len(cells := re.split(r"\s{2,}", line)) == count:
        return cells
    if count > 2 and len(cells := line.rsplit(None, count - 1)) == count and all(map(read_band, cells[1:])):
        return cells
    cells = [""]
    is_led = False
    for word in line.split():
        title = heading(word)
        is_unit = word.strip("()") == "%" and len(cells) > 1
        starts = title.has(*_LEADING, *_NAMING) and not is_led and not is_unit and (count > 2 or len(cells) == 1)
        if starts and cells[0]:
            cells.append("")
        cells[-1] = f"{cells[-1]} {word}".strip()
        is_led = title.has(*_LEADING) and not title.has(*_NAMING)
    return cells if len(cells) == count else [line]
