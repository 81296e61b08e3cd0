"""A provider's premium ladders: bands of ages, and a rate for each."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from engine.base.errors import InputError
from engine.base.inputs import Points
from engine.base.text import _
from engine.base.validation import validated
from engine.files.by_age.band_columns import (
    AGES,
    BAND_ROLES,
    BandColumns,
    band_roles,
    figures_in,
    says_what_the_bands_are,
    words_around,
)
from engine.files.by_age.band_rows import BandRows, name_of
from engine.files.by_age.band_tables import time_unit
from engine.files.by_age.glide_columns import class_of
from engine.files.tables.cells import read_number, shown
from engine.files.tables.headings import Heading
from engine.files.tables.layout import SHARES, Column, Layout, Role
from engine.files.tables.left_out import what_is_left_out
from engine.files.tables.sheets import sheets_in
from engine.files.tables.table import TableRow
from engine.life.participant import OwnScheme

HIGHEST_RATE = 0.6  # the highest legal ladder ends at 40%


class LadderColumns(BandColumns):
    """Guesses what the columns of a premium ladder are."""

    name = "ladder"
    roles = band_roles(AGES) | {
        "rate": Role(_("Premium"), [SHARES]),
        "part": Role(_("Part of the premium"), [SHARES]),
    }
    amounts = ("rate", "part")
    largest_fraction = 1.0

    def amount_roles(self, layout: Layout, columns: list[Column]) -> Mapping[int, str]:
        """Which columns are a whole premium and which a part of one, by the column's index.

        A total goes before its parts, and the employer's and the employee's are added up.
        """
        columns = [column for column in columns if _may_be_a_premium(column.heading)]
        columns = [column for column in columns if not column.heading.has("optional")] or columns
        if totals := [column for column in columns if column.heading.has("total")]:
            return {column.index: "rate" for column in totals}
        employers = [column for column in columns if column.heading.has("employer")]
        own = [column for column in columns if column.heading.has("self") and column not in employers]
        others = [column for column in columns if column not in (*employers, *own)]
        if employers and len(own) == 1:
            return {column.index: "rate" if column in others else "part" for column in columns}
        return {column.index: "rate" for column in others or employers or columns}

    def fits(self, layout: Layout) -> bool:
        """Whether the table is a premium ladder.

        It speaks of premiums, or else it names no investments and its rates are low and rise.
        """
        rates = layout.having(*self.amounts)
        is_by_age = all(time_unit(column.heading) in (None, "age") for column in layout.having(*BAND_ROLES))
        if not (rates and is_by_age and says_what_the_bands_are(layout)):
            return False
        titles = words_around(layout, rates)
        if any(class_of(column.heading) and not column.heading.has("premium", "ladder") for column in rates):
            return any(title.has("ladder") for title in titles) and not any(title.has("equity") for title in titles)
        if any(column.heading.has("premium", "ladder", "employer") for column in rates):
            return True
        if any(title.has("lifecycle", "attitude", "profile", "equity") for title in titles):
            return False
        return any(title.has("premium", "ladder") for title in titles) or all(_rises(layout, item) for item in rates)


def _may_be_a_premium(title: Heading) -> bool:
    is_a_base = title.has("franchise", "salary") and not title.has("premium", "percent")
    return not (is_a_base or title.has("mortality", "costs", "partner", "risk"))


def _rises(layout: Layout, column: Column) -> bool:
    """Whether a column's rates never fall, and are low enough for premiums."""
    texts = figures_in(layout.sample(column.index))
    rates = [read_number(text) / (100 if column.units == ("percent",) and "%" not in text else 1) for text in texts]
    return len(rates) > 1 and all(0 <= earlier <= later < HIGHEST_RATE for earlier, later in pairwise(rates))


LADDERS = LadderColumns()


@dataclass(frozen=True)
class Ladder:
    """A premium ladder: the age at which each step starts, and its rate."""

    name: str
    steps: Points


class LadderFile:
    """The premium ladders in a file, as `ladders`, and the `warnings` about how they were read.

    An open first band is a step from age 0.
    """

    def __init__(self, path: Path, layouts: Sequence[Layout] | None = None) -> None:
        self.path = path
        self.layouts = LADDERS.layouts(sheets_in(path)) if layouts is None else layouts
        readers = [
            BandRows(layout, LADDERS.amounts)
            for layout in self.layouts
            if layout.is_used and layout.having(*BAND_ROLES) and layout.having(*LADDERS.amounts)
        ]
        self.warnings = what_is_left_out(self.layouts, {reader.layout: reader.used_rows for reader in readers})
        self._places = list[tuple[TableRow, int]]()
        self.ladders = [ladder for reader in readers for ladder in self._ladders(reader)]
        if not self.ladders:
            raise InputError(_("No ladder was found. It needs a column of ages and a column of premiums."), file=path)
        self.warnings = list(dict.fromkeys([*self.warnings, *(text for reader in readers for text in reader.warnings)]))

    @property
    def only_ladder(self) -> Ladder:
        """The file's one ladder, for where nobody can be asked which applies. Several are refused."""
        if len(self.ladders) > 1:
            row, index = self._places[1]
            names = [shown(ladder.name) for ladder in self.ladders[:10]]
            raise row.refusal(index, _("There are several ladders: {names}. Keep the one that applies.", names=names))
        return self.ladders[0]

    def _ladders(self, reader: BandRows) -> Iterator[Ladder]:
        layout = reader.layout
        parts = reader.layout.having("part")
        sums = [[column] for column in layout.having("rate")]
        if parts:
            sums.append(parts)
        if len(parts) > 1:
            self.warnings.append(_("Added up to the premium: {columns}.", columns=[column.title for column in parts]))
        for group, rows in reader.groups.items():
            found = set[Points]()
            for columns in sums:
                title = group or name_of(reader)
                own = " + ".join(column.title for column in columns) if len(sums) > 1 or not title else ""
                if (steps := self._steps(reader, rows, columns)) not in found:
                    found.add(steps)
                    self._places.append((rows[0], columns[0].index))
                    yield Ladder(" ".join(filter(None, [title, own])), steps)

    def _steps(self, reader: BandRows, rows: list[TableRow], columns: list[Column]) -> Points:
        steps = []
        spans = reader.spans(rows)
        index = reader.layout.having(*BAND_ROLES)[0].index
        for earlier, span in zip([None, *spans], spans, strict=False):
            if earlier and span.follows_a_gap:
                text = _("The ladder has a gap after age {age:years}. Add the missing step.", age=earlier.last)
                raise span.row.refusal(index, text)
            rate = round(sum(reader.figure(span.row, column, _blank_value(span.row, column)) for column in columns), 9)
            if not 0 <= rate <= 1:
                text = _("{share:share} cannot be a premium. Check its unit.", share=rate)
                raise span.row.refusal(columns[0].index, text)
            steps.append((span.first or 0.0, rate))
        return validated(OwnScheme, {"premium_ladder": steps}, self.path).premium_ladder or ()


def _blank_value(row: TableRow, column: Column) -> float | None:
    """What a cell without a figure counts as: 0, or `None` if it must be refused.

    A dash is no premium, and nor is an empty own contribution. Any other empty cell may have been lost.
    """
    return None if row.cell(column.index) == "" and not (column.role == "part" and column.heading.has("self")) else 0.0
