"""The columns that a lifecycle and a premium ladder share: the bands, and the name of a profile."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any, ClassVar

from engine.base.text import _
from engine.files.by_age.band_tables import anchors, filled, is_bound, is_figure, names_the_bands, tables_in, time_unit
from engine.files.by_age.bands import Band, read_band
from engine.files.tables.cells import as_text, read_number, split_note
from engine.files.tables.headings import Heading, heading
from engine.files.tables.layout import Column, Layout, Role, TableKind, Units
from engine.files.tables.sheets import Sheet
from engine.files.tables.table import TableRow

BAND_ROLES = ("time", "from", "to")
AGES: Units = {"age": _("in years")}
TIMES: Units = {
    **AGES,
    "years_left": _("as years to retirement"),
    "months_left": _("as months to retirement"),
    "years_after": _("as years after retirement; minus is before"),
    "months_after": _("as months after retirement; minus is before"),
}
# Bands without a heading are years to retirement if they start below YOUNGEST_BAND and all stay below LONGEST_HORIZON.
YOUNGEST_BAND = 10
LONGEST_HORIZON = 55


def band_roles(units: Units) -> dict[str, Role]:
    """The roles that every table by age has, with bands in these units."""
    return {
        "time": Role(_("Age"), [units]),
        "from": Role(_("From"), [units]),
        "to": Role(_("To"), [units]),
        "group": Role(_("Name of the profile")),
    }


def bands_in(layout: Layout, column: Column) -> list[Band]:
    """The bands near the top of a column."""
    return [band for cell in layout.sample(column.index) if (band := read_band(cell))]


def figures_in(cells: Iterable[Any]) -> list[str]:
    """The text of each cell that holds a figure, without its note."""
    return [split_note(as_text(cell))[0] for cell in cells if is_figure(cell)]


def bare_figures(layout: Layout, column: Column) -> list[float]:
    """The figures without a percent sign near the top of a column."""
    figures = figures_in(layout.sample(column.index))
    return [read_number(figure) for figure in figures if "%" not in figure]


class BandColumns(TableKind):
    """A kind of table by age. A subclass says what the columns of figures are."""

    may_run_across = True
    amounts: ClassVar[tuple[str, ...]]  # the roles of those columns
    largest_fraction: ClassVar[float]

    def amount_roles(self, layout: Layout, columns: list[Column]) -> Mapping[int, str]:
        """The roles of these columns of figures, by the column's index."""
        raise NotImplementedError

    def parts_of(self, sheet: Sheet) -> list[Sheet]:
        return tables_in(sheet)

    def heading_row(self, rows: Sequence[TableRow]) -> int:
        """The number of the heading row, which is the lowest if there are several; 0 if there is none."""
        wide = [row for row in rows if len(filled(row)) > 1]
        first = next((row for row in wide if anchors(row)), None)
        if first is None:
            above = next((place for place, row in enumerate(wide) if not _is_of_words(row)), 0)
            return wide[above - 1].number if above else 0
        last = first
        index = anchors(first)[0]
        for row in (row for row in wide if row.number > first.number):
            goes_on = row.number == last.number + 1 and (row.cell(index) == "" or names_the_bands(row.cell(index)))
            if not (goes_on and _is_of_words(row)) or _is_of_units_alone(row):
                break
            last = row
        return last.number

    def columns_of(self, layout: Layout) -> list[Column]:
        """The columns with their headings and groups, and no roles yet.

        A heading in the row above, or over a column without figures, is that of a group of columns.
        """
        above = next(
            (row for row in layout.titles if row.number == layout.heading_row - 1 and len(filled(row)) > 1), None
        )
        columns = []
        group = ""
        for index in range(layout.width):
            own = " ".join(as_text(row.cell(index)) for row in layout.head).strip()
            upper = as_text(above.cell(index)) if above else ""
            if own and not layout.sample(index):
                group = own if layout.across else group
            elif upper and not (len(upper) < 4 and is_figure(upper)):
                group = upper
            if own and not is_bound(heading(own)) and (names_the_bands(group) or (names_the_bands(own) and not upper)):
                group = ""
            if not own:
                columns.append(Column(index, heading(upper)))
            elif is_bound(heading(own)):
                prefix = group if names_the_bands(group) else ""
                columns.append(Column(index, heading(f"{prefix} {own}")))
            elif names_the_bands(own) or not layout.sample(index):
                columns.append(Column(index, heading(own)))
            else:
                columns.append(Column(index, heading(f"{group} {own}"), group=group))
        return columns

    def roles_of(self, layout: Layout) -> list[str]:
        roles = dict(layout.once(_find_band_columns))
        others = [column for column in layout.columns if column.index not in roles and not _is_timed(column)]
        with_figures = [column for column in others if any(map(is_figure, layout.sample(column.index)))]
        roles |= self.amount_roles(layout, with_figures)
        for column in (column for column in others if column not in with_figures):
            names = [heading(as_text(cell)) for cell in layout.sample(column.index)]
            is_named = column.heading.has("profile", "lifecycle", "ladder", "name")
            if names and (is_named or any(name.has("attitude") and len(name.unknown) < 2 for name in names)):
                roles[column.index] = "group"
        return [roles.get(column.index, "") for column in layout.columns]

    def units_of(self, layout: Layout, column: Column) -> tuple[str, ...]:
        if column.role in BAND_ROLES:
            unit = _time_unit_of(layout, column)
            return (unit if unit in self.roles["time"].units[0] else "age",)
        is_percent = layout.once(self._has_percentages) or self._exceeds_a_fraction(layout, column)
        return ("percent" if is_percent or not bare_figures(layout, column) else "fraction",)

    def _has_percentages(self, layout: Layout) -> bool:
        """Whether any column of amounts has a figure that is too large for a fraction."""
        roles = zip(layout.columns, self.roles_of(layout), strict=True)
        return any(self._exceeds_a_fraction(layout, column) for column, role in roles if role in self.amounts)

    def _exceeds_a_fraction(self, layout: Layout, column: Column) -> bool:
        return any(figure > self.largest_fraction for figure in bare_figures(layout, column))

    def given(self, layout: Layout, column: Column, role: str) -> Column:
        """The column in that role, with its units. One end of a band takes the units of the other end."""
        column = super().given(layout, column, role)
        other = next((item for item in layout.having("from", "to") if item.index != column.index), None)
        return replace(column, units=other.units) if other and role in ("from", "to") else column


def _is_of_words(row: TableRow) -> bool:
    return not any(is_figure(row.cell(index)) for index in filled(row))


def _is_of_units_alone(row: TableRow) -> bool:
    titles = [heading(as_text(cell)) for cell in row.cells]
    return all(title.tags <= {"percent", "year", "filler"} and not title.unknown for title in titles)


def _is_timed(column: Column) -> bool:
    """Whether a column's heading speaks of an age, a time or a birth, so that it holds no amounts."""
    title = column.heading
    return (
        bool(time_unit(title)) or is_bound(title) or title.has("birth") or (title.has("age") and title.has("pension"))
    )


def _find_band_columns(layout: Layout) -> dict[int, str]:
    """The roles of the columns that hold the bands, by index: one column of bands, or two with their ends."""
    timed = [column for column in layout.columns if bands_in(layout, column)]
    first = next((column for column in timed if time_unit(column.heading) or is_bound(column.heading)), None)
    first = first or next(iter(timed), None)
    if first is None:
        return {}
    second = next((column for column in timed if column.index > first.index), None)
    if second and second.heading.has("from") and _are_ends(layout, second, first):
        return {second.index: "from", first.index: "to"}
    if second and _are_ends(layout, first, second):
        return {first.index: "from", second.index: "to"}
    title = first.heading
    is_plain = all(band.is_point for band in bands_in(layout, first))
    if is_plain and not title.has("pension") and (time_unit(title) == "age" or is_bound(title)):
        if title.has("from"):
            return {first.index: "from"}
        if title.has("until", "through"):
            return {first.index: "to"}
    return {first.index: "time"}


def _are_ends(layout: Layout, first: Column, second: Column) -> bool:
    """Whether two columns hold the starts and the ends of bands, by their headings or because their rows meet."""
    title = second.heading
    if title.text and not _is_timed(second):
        return False
    if title.text and title.has("until", "through") and (first.heading.has("from") or is_bound(title)):
        return time_unit(title) in (None, time_unit(first.heading)) or is_bound(first.heading)
    pairs = [(read_band(row.cell(first.index)), read_band(row.cell(second.index))) for row in layout.body[:50]]
    ends = sorted((one.ends[0], other.ends[0]) for one, other in pairs if one and other)
    meet = [0 <= later[0] - earlier[1] <= 1 and earlier[0] <= earlier[1] for earlier, later in pairwise(ends)]
    return bool(meet) and 2 * sum(meet) > len(meet)


def _time_unit_of(layout: Layout, column: Column) -> str:
    """The unit of a column of bands, as a key of `TIMES`.

    It is told by its heading, the other end's, its cells, a title, or else the size of its numbers.
    """
    bands = bands_in(layout, column)
    ends = layout.once(_find_band_columns)
    titles = [column.heading, *(item.heading for item in layout.columns if item.index in ends)]
    titles += [heading(as_text(cell)) for row in layout.titles[::-1] for cell in row.cells if names_the_bands(cell)]
    numbers = [end for band in bands if band.side != "at" for end in band.ends]
    unit = next(filter(None, map(time_unit, titles[: 1 + len(ends)])), None)
    counted = [band for band in bands if band.side in ("before", "after") and any(band.ends)]
    if counted and (unit is None or (unit == "age" and 2 * len(counted) >= len(bands))):
        unit = "years_left"
    unit = unit or next(filter(None, map(time_unit, titles)), None)
    unit = unit or (
        "years_left" if min(numbers, default=20) < YOUNGEST_BAND and max(numbers) < LONGEST_HORIZON else "age"
    )
    counts_up_to_zero = numbers and numbers[0] < 0 and numbers == sorted(numbers) and -numbers[0] > numbers[-1]
    return unit.replace("_left", "_after") if counts_up_to_zero else unit


def says_what_the_bands_are(layout: Layout) -> bool:
    """Whether the table shows that it has bands, by a heading or by the look of the bands themselves."""
    columns = layout.having(*BAND_ROLES)
    bands = [band for column in columns for band in bands_in(layout, column)]
    is_headed = any(time_unit(column.heading) or is_bound(column.heading) for column in columns)
    return bool(bands) and (is_headed or sum(not band.is_point or bool(band.side) for band in bands) > 1)


def words_around(layout: Layout, columns: list[Column]) -> list[Heading]:
    """The headings of these columns, and the titles above the table."""
    titles = [heading(as_text(cell)) for row in layout.sheet.rows[:20] if len(filled(row)) == 1 for cell in row.cells]
    return [*(column.heading for column in columns), *titles]
