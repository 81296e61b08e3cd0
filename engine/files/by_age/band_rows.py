"""Reads the rows of a table by age: the band of each, its figures, and the profile that it belongs to."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from engine.base.progress import checkpoint
from engine.base.text import Text, _
from engine.contracts.mechanisms.pot import PRESET_AGE
from engine.files.by_age.band_columns import BAND_ROLES, TIMES, bands_in
from engine.files.by_age.band_tables import filled, is_figure, is_footnote, titles_of
from engine.files.by_age.bands import Band, read_band
from engine.files.by_age.spans import Span, Spans, band_sort_key
from engine.files.tables.cells import as_text, from_percent, read_number, shown, split_note
from engine.files.tables.headings import heading
from engine.files.tables.layout import Column, Layout
from engine.files.tables.table import TableRow
from engine.life.calendar import MONTHS

OLDEST_BAND = 120
NOTHING = ("", "-", "–", "—")


class BandRows:
    """Reads the bands and figures of one table by age.

    `groups` has the rows with figures, under the name of their profile or else under "".
    """

    def __init__(self, layout: Layout, amounts: Sequence[str]) -> None:
        self.layout = layout
        self.warnings = list[Text]()
        self._ends = layout.having(*BAND_ROLES)
        self._amounts = layout.having(*amounts)
        self._check_columns()
        self.unit = self._ends[0].units[0]
        self._step = 1 / MONTHS if self.unit.startswith("months") else 1.0
        self._check_direction()
        self.groups = self._grouped()

    @property
    def used_rows(self) -> set[int]:
        return {row.number for rows in self.groups.values() for row in rows}

    def figure(self, row: TableRow, column: Column, nothing: float | None = None) -> float:
        """A cell's figure as a fraction. An empty cell or a dash gives `nothing`, or is refused if that is `None`."""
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
        """The ages for which each of these rows holds, from young to old."""
        found = Spans(self._as_ages(rows), self._step, self._ends[0].index)
        self.warnings += found.warnings
        return found.in_order

    def _check_columns(self) -> None:
        roles = sorted(column.role for column in self._ends)
        if roles not in (["time"], ["from"], ["to"], ["from", "to"]):
            text = _("Several columns give the age. Keep one, or one for “from” and one for “to”.")
            raise (self.layout.head or self.layout.body)[0].refusal(self._ends[-1].index, text)

    def _check_direction(self) -> None:
        """Refuse bands that may lie before or after retirement, and warn of an unusual way of counting."""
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
            self.warnings.append(_("{heading} is read {how}.", heading=shown(column.title), how=TIMES[self.unit]))
        elif self.unit == "years_left" and min(numbers, default=0) < 0:
            self.warnings.append(_("A negative number of years is read as after retirement."))

    def _grouped(self) -> dict[str, list[TableRow]]:
        """The rows with figures, by the name of their profile.

        A profile's name stands in a column, perhaps on its first row alone, or in a row of its own.
        """
        groups: dict[str, list[TableRow]] = {}
        name = ""
        title = ""
        ages = list[Band]()
        with_figures = {
            row.number for row in self.layout.body if any(is_figure(row.cell(item.index)) for item in self._amounts)
        }
        inner_rows = range(min(with_figures, default=0), max(with_figures, default=0))
        for row in self.layout.body:
            checkpoint()
            has_figures = row.number in with_figures
            has_band = any(read_band(row.cell(column.index)) for column in self._ends)
            is_filled = any(row.cell(column.index) != "" for column in self._amounts)
            if len(filled(row)) == 1 and not has_band and not has_figures:
                if not is_footnote(text := as_text(row.cells[-1])):
                    title = text.rstrip(": ")
            elif (has_figures and not self._is_a_side_row(row)) or (
                has_band and (is_filled or row.number in inner_rows)
            ):
                band = self._band(row)
                names = " ".join(as_text(row.cell(column.index)) for column in self.layout.having("group")).strip()
                if names or (title and _is_a_name(title, band, ages)):
                    new_name = names or title
                    if new_name != name:
                        ages = []
                    name = new_name
                groups.setdefault(name, []).append(row)
                ages.append(band)
                title = ""
        return groups

    def _is_a_side_row(self, row: TableRow) -> bool:
        """Whether this is a row such as “Costs; 0.2%” above or below the bands."""
        label = as_text(row.cell(self._ends[0].index))
        is_words = label and not any(char.isdigit() for char in label) and read_band(label) is None
        return bool(is_words and (heading(label).has("total", "costs", "franchise", "expected") or is_footnote(label)))

    def _without_note(self, row: TableRow, index: int) -> str:
        """A cell's text without its footnote. A footnote gives a warning."""
        text, note = split_note(as_text(row.cell(index)))
        if note:
            self.warnings.append(row.about(index, _("The note {note} is not used.", note=shown(note))))
        return text

    def _band_in_cell(self, row: TableRow, column: Column) -> Band | None:
        """The band in one cell; `None` for an end that is left open."""
        cell = row.cell(column.index)
        if isinstance(cell, date):
            text = _("The spreadsheet has made a date of this range. Type it again as “5 t/m 10”.")
            raise row.refusal(column.index, text)
        band = read_band(cell)
        is_an_end = len(self._ends) == 2
        is_open = cell in NOTHING or as_text(cell).casefold() in ("+", "…", "...", "en ouder", "and over", "e.v.")
        if is_an_end and (is_open or (band and band.side == "at" and self.unit == "age" and column.role == "to")):
            return None
        if band is None or (self.unit != "age" and as_text(cell).endswith("-")):  # that may be a minus
            text = _("{value} is no age or band. Write it as 45, 45-54, <45 or >61.", value=shown(as_text(cell)))
            raise row.refusal(column.index, text)
        self._without_note(row, column.index)
        return band

    def _band(self, row: TableRow) -> Band:
        """A row's band as it is written, in one cell or in two."""
        ends = {column.role: self._band_in_cell(row, column) for column in self._ends}
        start = ends.get("from")
        end = ends.get("to")
        title = next((column.heading for column in self._ends if column.role == "to"), heading(""))
        if whole := ends.get("time") or (start if start and not start.is_point and not end else None):
            return whole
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
            low,
            high,
            strict_low=bool(start and start.strict_low),
            strict_high=strict_high,
            says_through=through,
            unit=(start or end or Band(0, 0)).unit,
        )

    def _as_ages(self, rows: list[TableRow]) -> list[tuple[TableRow, Band]]:
        """Each row's band as ages."""
        placed: list[tuple[TableRow, Band]] = []
        for row in rows:
            band = self._band(row)
            index = self._ends[0].index
            if self.unit != "age":
                is_after = band.side in ("after", "at") or (self.unit.endswith("_after") and not band.side)
                size = {"month": 1 / MONTHS, "year": 1.0}.get(band.unit, self._step)
                band = band.moved(size if is_after else -size, PRESET_AGE)
            elif band.side == "until" and band.ends:
                band = Band(band.ends[0], None)
            elif (
                band.side
                and band.low == 0
                and placed
                and (earlier := placed[-1][1]).high is not None
                and not earlier.is_point
            ):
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
            placed.append((row, band))
        return placed


def name_of(reader: BandRows) -> str:
    """The title of a table, if it names a profile or there are other tables beside it."""
    sheet = reader.layout.sheet
    titles = [title for title in titles_of(sheet) if len(title) <= 60 and read_band(title) is None]
    titles = [title for title in titles if not heading(title).has("phase") or heading(title).has("attitude")]
    named = [title for title in titles if heading(title).has("attitude")]
    if named:
        return named[-1]
    has_others = sheet.is_part or len(reader.groups) > 1
    return titles[-1] if titles and has_others else ""


def _is_a_name(title: str, band: Band, before: list[Band]) -> bool:
    """Whether a title between rows names another table, rather than a phase of this one.

    It does if it says so, or if the ages start again.
    """
    starts_again = any((band.low, band.high) == (other.low, other.high) for other in before) or (
        len(before) > 1
        and (band_sort_key(band) < band_sort_key(before[-1])) == (band_sort_key(before[0]) < band_sort_key(before[-1]))
    )
    return heading(title).has("attitude") or starts_again or not (before or heading(title).has("phase"))
