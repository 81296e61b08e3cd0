"""Reads the rows of a table by age: the ages that each holds for, and its figures.

Ages are whole, as providers mean them: “45-54” ends at 54, and “>61” starts at 62. Where two bands meet, the age
belongs to the later one. Rows that overlap by more are refused, so that none replaces another.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import pairwise

from engine.base.errors import InputError
from engine.base.text import Text, _
from engine.contracts.pot import PRESET_AGE
from engine.files.band_columns import BAND_ROLES, TIMES, bands_in
from engine.files.band_tables import filled, is_figure, is_footnote, titles_of
from engine.files.bands import Band, read_band
from engine.files.cells import from_percent, read_number, shown, split_note
from engine.files.headings import heading
from engine.files.layout import Column, Layout, as_text
from engine.files.table import TableRow
from engine.life.calendar import HAIR, MONTHS

OLDEST_BAND = 120
NOTHING = ("", "-", "–", "—")


@dataclass(frozen=True)
class Span:
    """The first and the last age for which a row holds. An end that is `None` is open."""

    first: float | None
    last: float | None
    row: TableRow
    is_point: bool = False
    follows_a_gap: bool = False


class BandRows:
    """`groups` has the rows with figures, under the name of their profile or else under ""."""

    def __init__(self, layout: Layout, amounts: Sequence[str]) -> None:
        self.layout, self.notices = layout, list[Text]()
        self._ends, self._amounts = layout.having(*BAND_ROLES), layout.having(*amounts)
        self._check_columns()
        self.unit = self._ends[0].units[0]
        self._step = 1 / MONTHS if self.unit.startswith("months") else 1.0
        self._check_direction()
        self.groups = self._grouped()

    @property
    def used_rows(self) -> set[int]:
        return {row.number for rows in self.groups.values() for row in rows}

    def figure(self, row: TableRow, column: Column, nothing: float | None = None) -> float:
        """As a fraction. An empty cell or a dash is `nothing`, or is refused."""
        cell = row.cell(column.index)
        if cell in NOTHING and nothing is not None:
            return nothing
        if not is_figure(cell):
            return row.number_at(column.index)
        text = self._without_note(row, column.index)
        return (
            from_percent(read_number(text)) if column.units == ("percent",) and "%" not in text else read_number(text)
        )

    def spans(self, rows: list[TableRow]) -> list[Span]:
        """From young to old."""
        placed = sorted(self._placed(rows), key=lambda item: _order(item[0]))
        firsts = [self._first(placed[0][0], None)]
        firsts += [self._first(band, earlier) for (earlier, _row), (band, _next) in pairwise(placed)]
        spans, gap = [], False
        for place, (band, row) in enumerate(placed):
            last = None if band.high is None else band.high - self._step * (band.strict_high and band.low is None)
            if band.low is None and place and (firsts[place] or 0) > (band.high or 0) + HAIR:
                raise self._twice(row, placed[place - 1][1])
            spans.append(Span(firsts[place], last, row, band.is_point, gap))
            if place + 1 < len(placed):
                last, gap = self._last(placed[place], placed[place + 1], firsts[place], firsts[place + 1])
                spans[-1] = replace(spans[-1], last=last)
        return spans

    def _check_columns(self) -> None:
        roles = sorted(column.role for column in self._ends)
        if roles not in (["time"], ["from"], ["to"], ["from", "to"]):
            text = _("Several columns give the age. Keep one, or one for “from” and one for “to”.")
            raise (self.layout.head or self.layout.body)[0].refusal(self._ends[-1].index, text)

    def _check_direction(self) -> None:
        column = self._ends[0]
        numbers = [end for item in self._ends for band in bands_in(self.layout, item) for end in band.ends]
        if self.unit.endswith("_left") and numbers and max(numbers) <= 0 > min(numbers) and not column.is_chosen:
            row = next(
                row for row in self.layout.body if (band := read_band(row.cell(column.index))) and min(band.ends) < 0
            )
            text = _(
                "Is {value} before retirement or after it? Leave out the minus if it is before, or choose the unit.",
                value=shown(as_text(row.cell(column.index))),
            )
            raise row.refusal(column.index, text)
        if self.unit not in ("age", "years_left"):
            self.notices.append(_("{heading} is read {how}.", heading=shown(column.title), how=TIMES[self.unit]))
        elif self.unit == "years_left" and min(numbers, default=0) < 0:
            self.notices.append(_("A negative number of years is read as after retirement."))

    def _grouped(self) -> dict[str, list[TableRow]]:
        """A profile's name stands in a column, perhaps on its first row alone, or in a row of its own."""
        groups: dict[str, list[TableRow]] = {}
        name, title, ages = "", "", list[Band]()
        for row in self.layout.body:
            has_figures = any(is_figure(row.cell(column.index)) for column in self._amounts)
            has_band = any(read_band(row.cell(column.index)) for column in self._ends)
            is_filled = any(row.cell(column.index) not in NOTHING for column in self._amounts)
            if len(filled(row)) == 1 and not has_band and not has_figures:
                title = title if is_footnote(text := as_text(row.cells[-1])) else text.rstrip(": ")
            elif (has_figures and not self._is_a_remark(row)) or (has_band and (is_filled or self._is_within(row))):
                band = self._band(row)
                names = " ".join(as_text(row.cell(column.index)) for column in self.layout.having("group")).strip()
                if names or (title and _is_a_name(title, band, ages)):
                    name, ages = names or title, ages if (names or title) == name else []
                groups.setdefault(name, []).append(row)
                title, ages = "", [*ages, band]
        return groups

    def _is_a_remark(self, row: TableRow) -> bool:
        """A row such as “Costs; 0.2%” above or below the bands."""
        label = as_text(row.cell(self._ends[0].index))
        is_words = label and not any(char.isdigit() for char in label) and read_band(label) is None
        is_about_figures = heading(label).has("total", "costs", "average", "franchise", "expected") or is_footnote(
            label
        )
        return bool(is_words and is_about_figures)

    def _is_within(self, row: TableRow) -> bool:
        """Whether a row without figures has a dash, or stands between rows that have them."""
        others = [item.number for item in self.layout.body if any(is_figure(item.cell(c.index)) for c in self._amounts)]
        has_a_dash = any(row.cell(column.index) != "" for column in self._amounts)
        return has_a_dash or min(others, default=row.number) < row.number < max(others, default=0)

    def _without_note(self, row: TableRow, index: int) -> str:
        text, note = split_note(as_text(row.cell(index)))
        if note:
            self.notices.append(row.about(index, _("The note {note} is not used.", note=shown(note))))
        return text

    def _written(self, row: TableRow, column: Column) -> Band | None:
        """`None` for an end that is left open."""
        cell = row.cell(column.index)
        if isinstance(cell, date):
            text = _("The spreadsheet has made a date of this range. Type it again as “5 t/m 10”.")
            raise row.refusal(column.index, text)
        band, is_an_end = read_band(cell), len(self._ends) == 2
        is_open = cell in NOTHING or as_text(cell).casefold() in ("+", "…", "...", "en ouder", "and over", "e.v.")
        if is_an_end and (is_open or (band and band.side == "at" and self.unit == "age" and column.role == "to")):
            return None
        if band is None or (self.unit != "age" and as_text(cell).endswith("-")):  # that may be a minus
            text = _("{value} is no age or band. Write it as 45, 45-54, <45 or >61.", value=shown(as_text(cell)))
            raise row.refusal(column.index, text)
        self._without_note(row, column.index)
        return band

    def _band(self, row: TableRow) -> Band:
        """As it is written, in one cell or in two."""
        ends = {column.role: (self._written(row, column), column.heading) for column in self._ends}
        (start, _title), (end, title) = (ends.get(role, (None, heading(""))) for role in ("from", "to"))
        if "time" in ends or (start and not start.is_point and not end):
            return ends.get("time", (start,))[0]  # type: ignore[return-value]
        if start is None and end is None:
            raise row.refusal(self._ends[0].index, _("The cell is empty. Fill it, or get a whole copy of the file."))
        low, high = start.ends[0] if start else None, end.ends[-1] if end else None
        if low is not None and high is not None and low > high:
            if self.unit == "age":
                raise row.refusal(self._ends[-1].index, _("This band ends before it starts. Check both ages."))
            return Band(high, low)
        through = title.has("through") or bool(end and end.says_through)
        strict_high = not through and low != high and (title.has("until") or bool(end and end.strict_high))
        return Band(
            low, high, bool(start and start.strict_low), strict_high, through, (start or end or Band(0, 0)).unit
        )

    def _placed(self, rows: list[TableRow]) -> list[tuple[Band, TableRow]]:
        """Each row's band as ages."""
        placed: list[tuple[Band, TableRow]] = []
        for row in rows:
            band, index = self._band(row), self._ends[0].index
            if self.unit != "age":
                is_after = band.side in ("after", "at") or (self.unit.endswith("_after") and not band.side)
                size = {"month": 1 / MONTHS, "year": 1.0}.get(band.unit, self._step)
                band = band.moved(size if is_after else -size, PRESET_AGE)
            elif band.side == "at" and placed and (earlier := placed[-1][0]).high is not None and not earlier.is_point:
                band = Band(earlier.high, None, strict_low=not earlier.strict_high)
            elif band.side or band.unit == "month":
                text = _("{value} is no age, as the other rows have. Write the age.", value=shown(row.cell(index)))
                raise row.refusal(index, text)
            if self.unit != "age" and band.low is not None and band.low < 0 <= (band.high or 0) and not band.is_point:
                band = replace(band, low=None)
            if not all(0 <= end <= OLDEST_BAND for end in band.ends):
                text = _(
                    "{value} gives no possible age. Check the cell and its unit.", value=shown(as_text(row.cell(index)))
                )
                raise row.refusal(index, text)
            placed.append((band, row))
        return placed

    def _first(self, band: Band, earlier: Band | None) -> float | None:
        reached = None if earlier is None or earlier.high is None else earlier.high - self._step * earlier.strict_high
        if band.low is None:
            return None if reached is None else reached + self._step
        leaves_it_out = (
            reached is not None and earlier is not None and not earlier.is_point and reached < band.low - HAIR
        )
        return band.low + self._step * (band.strict_low and not leaves_it_out)

    def _twice(self, *rows: TableRow) -> InputError:
        (earlier, later), index = sorted(rows, key=lambda row: row.number), self._ends[0].index
        return later.refusal(
            index, _("This age appears twice, also in cell {cell}. Keep one.", cell=earlier.address(index))
        )

    def _last(
        self, own: tuple[Band, TableRow], later: tuple[Band, TableRow], first: float | None, next_first: float | None
    ) -> tuple[float, bool]:
        """Where a band ends that has another after it, and whether there is a gap between them."""
        (band, row), (next_band, next_row), index = own, later, self._ends[0].index
        overlaps = next_first is None or next_first < (band.high or 0) - HAIR
        if next_first is None or overlaps or (first is not None and next_first <= first + HAIR):
            raise self._twice(row, next_row)
        if band.is_point or (band.high is not None and next_first > band.high + self._step + HAIR):
            is_gap = not band.is_point and not next_band.is_point
            return (band.high or 0) - self._step * (band.strict_high and band.low is None), is_gap
        if band.says_through and abs(next_first - (band.high or 0)) < HAIR:
            text = _("Its last age is in cell {cell} too. That row counts for it.", cell=next_row.address(index))
            self.notices.append(row.about(index, text))
        return max(first or 0, next_first - self._step), False


def name_of(reader: BandRows) -> str:
    """The title of a table, if it names a profile or there are other tables beside it."""
    sheet = reader.layout.sheet
    titles = [title for title in titles_of(sheet) if len(title) <= 60 and read_band(title) is None]
    named = [title for title in titles if heading(title).has("attitude")]
    return next(reversed(named or titles * (sheet.is_part or len(reader.groups) > 1)), "")


def _is_a_name(title: str, band: Band, before: list[Band]) -> bool:
    """A title between rows names another table if it says so, or if the ages start again. Else it is a phase."""
    starts_again = any((band.low, band.high) == (other.low, other.high) for other in before) or (
        len(before) > 1 and (_order(band) < _order(before[-1])) == (_order(before[0]) < _order(before[-1]))
    )
    return heading(title).has("attitude") or starts_again or not before


def _order(band: Band) -> tuple[float, float]:
    if band.low is None:
        return (band.high or 0) - 2 * HAIR * (1 + band.strict_high), 0
    return band.low + 2 * HAIR * band.strict_low, OLDEST_BAND if band.high is None else band.high
