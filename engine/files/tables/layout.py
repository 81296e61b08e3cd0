"""Which sheet and which column of a table is what, and in which unit.

A kind of table guesses a layout for each sheet. The advisor can change any part of it, and the reader then follows the
layout alone.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, ClassVar, TypeVar

from engine.base.text import Text, _
from engine.files.tables import known_layouts
from engine.files.tables.cells import as_text, column_letters, is_number, shown
from engine.files.tables.headings import Heading, heading
from engine.files.tables.sheets import Sheet
from engine.files.tables.table import TableRow

T = TypeVar("T")
TOP_ROWS = 50  # headings are looked for among these
SAMPLE_ROWS = 200
Units = Mapping[str, Text]
SHARES: Units = {"fraction": _("fractions, such as 0.8"), "percent": _("percentages, such as 80")}


@dataclass(frozen=True)
class Role:
    """What a column can be. It has one unit from each group."""

    label: Text
    units: Sequence[Units] = ()


@dataclass(frozen=True)
class Column:
    """A table's column: its heading, and the role and units in which it is read."""

    index: int
    heading: Heading
    role: str = ""  # empty for a column that is not used
    units: tuple[str, ...] = ()
    is_chosen: bool = False  # by the advisor
    group: str = ""  # the part of its heading that it shares with the columns beside it

    @property
    def title(self) -> str:
        return self.heading.text or column_letters(self.index)


@dataclass(frozen=True, eq=False)
class Layout:
    """How one table is read: where its headings are, which way it runs, and what each column is."""

    sheet: Sheet
    heading_row: int  # 0 without headings
    across: bool = False
    columns: tuple[Column, ...] = ()
    is_used: bool = False
    is_remembered: bool = False
    warnings: tuple[Text, ...] = ()

    @property
    def rows(self) -> list[TableRow]:
        """The table's rows, which are the sheet's columns if the table runs across."""
        return self.sheet.columns if self.across else self.sheet.rows

    @property
    def titles(self) -> list[TableRow]:
        """The rows above the headings."""
        return [row for row in self.rows[:TOP_ROWS] if row.number < self.heading_row]

    @cached_property
    def head(self) -> list[TableRow]:
        """The row of headings, and the one below it if that holds only units."""
        found = [row for row in self.rows[: TOP_ROWS + 1] if row.number >= self.heading_row > 0][:2]
        return found if found[1:] and is_of_units(found[1]) else found[:1]

    @cached_property
    def body(self) -> list[TableRow]:
        """The rows below the headings."""
        last = self.head[-1].number if self.head else 0
        return [row for row in self.rows if row.number > last]

    @property
    def width(self) -> int:
        return max((len(row.cells) for row in self.head + self.body), default=0)

    def cells(self, index: int) -> list[Any]:
        """The filled cells of a column, below its heading."""
        return [cell for row in self.body if (cell := row.cell(index)) != ""]

    def sample(self, index: int) -> list[Any]:
        """The filled cells near the top of a column, which are enough to guess its role."""
        return [cell for row in self.body[:SAMPLE_ROWS] if (cell := row.cell(index)) != ""]

    def once(self, work: Callable[["Layout"], T]) -> T:
        """The result of `work(self)`, computed only once. It is for what every column asks about the whole sheet."""
        if work not in self._results:
            self._results[work] = work(self)
        return self._results[work]

    @cached_property
    def _results(self) -> dict[object, Any]:
        return {}

    def having(self, *roles: str) -> list[Column]:
        """The columns that have one of these roles."""
        return [column for column in self.columns if column.role in roles]

    @property
    def headings(self) -> list[str]:
        return [column.heading.text for column in self.columns]

    def with_column(self, column: Column) -> "Layout":
        return replace(self, columns=tuple(column if old.index == column.index else old for old in self.columns))


def is_of_units(row: TableRow) -> bool:
    """Whether a row holds nothing but units, such as “%” or “per month”."""
    filled = [cell for cell in row.cells if str(cell).strip(" -–")]
    return all(isinstance(cell, str) and not is_number(cell) and heading(cell).is_only_a_unit for cell in filled)


class TableKind:
    """A kind of table, such as a curve. A subclass says how its headings are found and what they mean."""

    name: ClassVar[str]
    roles: ClassVar[Mapping[str, Role]]
    may_run_across: ClassVar[bool] = False

    def heading_row(self, rows: Sequence[TableRow]) -> int:
        """The number of the row that holds the headings; 0 if there is none."""
        raise NotImplementedError

    def roles_of(self, layout: Layout) -> list[str]:
        """The guessed role of each column; empty for one that is not used."""
        raise NotImplementedError

    def units_of(self, layout: Layout, column: Column) -> tuple[str, ...]:
        """The guessed units of a column, one from each group of its role."""
        raise NotImplementedError

    def fits(self, layout: Layout) -> bool:
        """Whether the sheet is of this kind beyond doubt."""
        raise NotImplementedError

    def layouts(self, sheets: Sequence[Sheet]) -> list[Layout]:
        """A layout for each table on the sheets, remembered or else guessed. Hidden sheets are marked as not used."""
        return [self._remembered(part) or self._guessed(part) for sheet in sheets for part in self.parts_of(sheet)]

    def parts_of(self, sheet: Sheet) -> list[Sheet]:
        """The tables on a sheet."""
        return [sheet]

    def columns_of(self, layout: Layout) -> list[Column]:
        """The columns with their headings, and no roles yet.

        A heading takes in its unit from the row below, and its group from the row above.
        """
        above = [row for row in layout.titles if row.number == layout.heading_row - 1 and len(row.cells) > 1]
        group = ""
        columns = []
        for index in range(layout.width):
            if above and above[0].cell(index) != "":
                group = as_text(above[0].cell(index))
            own = " ".join(as_text(row.cell(index)) for row in layout.head)
            needs_it = heading(group).has("partner", "attitude") or heading(own).is_only_a_unit
            is_group = own.strip() and needs_it and not heading(group).unknown
            columns.append(Column(index, heading(f"{group} {own}" if is_group else own)))
        return columns

    def still_fits(self, layout: Layout, remembered: Column, guessed: Column) -> bool:
        """Whether units that were chosen for another file are believable for these cells."""
        return True

    def layout_at(self, sheet: Sheet, heading_row: int, across: bool) -> Layout:
        """The layout with its headings in this row, and with guessed roles and units."""
        layout = Layout(sheet, heading_row, across)
        layout = replace(layout, columns=tuple(self.columns_of(layout)))
        roles = zip(layout.columns, self.roles_of(layout), strict=True)
        return replace(layout, columns=tuple(self.given(layout, column, role) for column, role in roles))

    def given(self, layout: Layout, column: Column, role: str) -> Column:
        """The column in that role, with the units that its heading and its cells suggest."""
        column = replace(column, role=role)
        return replace(column, units=self.units_of(layout, column) if role and self.roles[role].units else ())

    def remember(self, layouts: Sequence[Layout]) -> None:
        """Store the advisor's choices for the next file with these headings. What a guess would find is not stored."""
        for layout in layouts:
            chosen = {column.index: [column.role, *column.units] for column in layout.columns if column.is_chosen}
            if layout.is_used and layout.head:
                guess = self._guessed(layout.sheet)
                is_guessed = self.fits(guess) and guess.head[:1] == layout.head[:1] and not chosen
                known_layouts.save(self.name, _key(layout.head[0]), None if is_guessed else chosen)

    def remembers(self, sheets: Sequence[Sheet]) -> bool:
        """Whether choices are stored for a table on any visible sheet."""
        if not known_layouts.load(self.name):
            return False
        visible = [sheet for sheet in sheets if not sheet.is_hidden]
        return any(self._remembered(part) for sheet in visible for part in self.parts_of(sheet))

    def _guessed(self, sheet: Sheet) -> Layout:
        """The first layout that fits, down or else across. If none fits, the one that runs down, marked as not used."""
        trials = []
        directions = (False, True) if self.may_run_across else (False,)
        for across in directions:
            rows = sheet.columns if across else sheet.rows
            trials.append(self.layout_at(sheet, self.heading_row(rows[:TOP_ROWS]), across))
            if self.fits(trials[-1]):
                return replace(trials[-1], is_used=not sheet.is_hidden)
        return trials[0]

    def _remembered(self, sheet: Sheet) -> Layout | None:
        """The layout with the choices that are stored for this sheet's headings, if there are any."""
        known = known_layouts.load(self.name)
        if not known:
            return None
        rows = sheet.rows[:TOP_ROWS]
        if self.may_run_across:
            rows += sheet.columns[:TOP_ROWS]
        for row in (row for row in rows if _key(row) in known):
            layout = self.layout_at(sheet, row.number, row.across)
            for column in layout.columns:
                role, *units = known[_key(row)].get(column.index, ["?"])
                groups = self.roles[role].units if role in self.roles else ()
                is_valid = len(units) == len(groups) and all(map(Mapping.__contains__, groups, units))
                if role in ("", *self.roles) and is_valid:
                    layout = self._with_choice(layout, replace(column, role=role, units=tuple(units), is_chosen=True))
            return replace(layout, is_used=not sheet.is_hidden, is_remembered=True)
        return None

    def _with_choice(self, layout: Layout, remembered: Column) -> Layout:
        """The layout with a remembered column. If its units do not fit, it gets guessed ones and a warning."""
        guessed = self.given(layout, replace(remembered, is_chosen=False), remembered.role)
        if guessed.units == remembered.units or self.still_fits(layout, remembered, guessed):
            return layout.with_column(remembered)
        text = _(
            "The unit that was chosen before for {heading} does not fit these figures, and is not used.",
            heading=shown(remembered.title),
        )
        return replace(layout.with_column(guessed), warnings=(*layout.warnings, text))


def _key(row: TableRow) -> str:
    return known_layouts.key_of([as_text(cell).casefold() for cell in row.cells])
