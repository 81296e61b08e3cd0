"""A provider's lifecycles: by age or by time to retirement, for one profile or several."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from engine.base.errors import InputError
from engine.base.inputs import MOST_POINTS, Points
from engine.base.text import _
from engine.base.validation import validated
from engine.contracts.mechanisms.pot import PRESET_AGE, Invested
from engine.files.by_age.band_columns import BAND_ROLES
from engine.files.by_age.band_rows import BandRows, name_of
from engine.files.by_age.band_tables import titles_of
from engine.files.by_age.glide_columns import GLIDE_PATHS, LARGEST_FRACTION, ROUNDING, by_profile, unclear_class
from engine.files.tables.cells import in_runs, shown
from engine.files.tables.layout import Column, Layout
from engine.files.tables.left_out import what_is_left_out
from engine.files.tables.sheets import sheets_in
from engine.files.tables.table import TableRow
from engine.life.calendar import TIME_TOLERANCE

LATE_START = 45  # an age; a lifecycle that starts later has probably been copied in part


@dataclass(frozen=True)
class GlidePath:
    """One profile's lifecycle: its share in return-seeking assets by age."""

    name: str
    return_share: Points
    path_retirement_age: float | None = None  # set where the table counts time to retirement


@dataclass(frozen=True)
class _Table:
    """One profile in one table. `section` tells it from others of the same name."""

    name: str
    section: str
    points: list[tuple[float, float]]
    is_relative: bool
    starts_open: bool


class GlidePathFile:
    """The lifecycles in a file, as `paths`, and the `warnings` about how they were read."""

    def __init__(self, path: Path, layouts: Sequence[Layout] | None = None) -> None:
        self.path = path
        self.layouts = GLIDE_PATHS.layouts(sheets_in(path)) if layouts is None else layouts
        used = [layout for layout in self.layouts if layout.is_used]
        for layout in used:
            _check_classes(layout)
        readers = [
            BandRows(layout, GLIDE_PATHS.amounts)
            for layout in used
            if layout.having(*BAND_ROLES) and layout.having("share", "rest", "return")
        ]
        self.warnings = what_is_left_out(self.layouts, {reader.layout: reader.used_rows for reader in readers})
        self.paths = [self._checked(table) for table in self._joined(list(self._tables(readers)))]
        if not self.paths:
            text = _("No lifecycle was found. It needs ages or years to retirement, and shares in equity.")
            raise InputError(text, file=path)
        self.warnings = list(dict.fromkeys([*self.warnings, *(text for reader in readers for text in reader.warnings)]))

    def _tables(self, readers: list[BandRows]) -> Iterator[_Table]:
        """Each profile of each table, with its name and points.

        A title above a table's own holds for the tables below it too.
        """
        name_the_sheet = len({reader.layout.sheet.name for reader in readers}) > 1
        section = ""
        for reader in readers:
            layout = reader.layout
            title = name_of(reader)
            section = next((line for line in reversed(titles_of(layout.sheet)) if line != title), section)
            for group, rows in reader.groups.items():
                profiles = self._profiles(reader, rows)
                for profile, columns in profiles.items():
                    own = profile if len(profiles) > 1 or not (group or title) else ""
                    sheet_name = layout.sheet.name if name_the_sheet else ""
                    name = " ".join(filter(None, [sheet_name, group or title, own]))
                    points = self._points(reader, rows, columns)
                    is_open = reader.spans(rows)[0].first is None
                    place = section or rows[0].address(columns[0].index)
                    yield _Table(
                        name or self.path.stem, place, points, is_relative=reader.unit != "age", starts_open=is_open
                    )

    def _profiles(self, reader: BandRows, rows: list[TableRow]) -> dict[str, list[Column]]:
        """The columns that add up to each profile's return share."""
        layout = reader.layout
        shares = reader.layout.having("share", "rest")
        if rests := [column.title for column in layout.having("rest")]:
            self.warnings.append(_("Read as the share in bonds, with the rest in equity: {columns}.", columns=rests))
        profiles = {column.title: [column] for column in shares}
        if len(profiles) < len(shares):
            profiles = {f"{column.title} {rows[0].address(column.index)}": [column] for column in shares}
        for name, classes in by_profile(layout.having("return", "matching")).items():
            if not (seeking := [column for column in classes if column.role == "return"]):
                self.warnings.append(
                    _("These columns are not used: {columns}.", columns=[item.title for item in classes])
                )
                continue
            profiles[name] = seeking
            self.warnings.append(_("Counted as equity: {columns}.", columns=[column.title for column in seeking]))
            off = [row.number for row in rows if abs(_total_share(reader, row, classes) - 1) > ROUNDING]
            if off and len(seeking) < len(classes):
                text = _("The asset classes do not add up to 100% in row {rows}.", rows=in_runs(off))
                self.warnings.append(
                    _("The asset classes do not add up to 100% everywhere.") if layout.across else text
                )
        return profiles

    def _points(self, reader: BandRows, rows: list[TableRow], columns: list[Column]) -> list[tuple[float, float]]:
        """One profile's pairs of age and share. A band is a step, and a single age is a point on a slope."""
        points: dict[float, float] = {}
        for span in reader.spans(rows):
            row = span.row
            index = columns[0].index
            if all(row.cell(column.index) == "" for column in reader.layout.having(*GLIDE_PATHS.amounts)):
                row.number_at(index)  # refuses the empty cell
            if not 0 <= (share := _total_share(reader, row, columns)) <= LARGEST_FRACTION:
                raise row.refusal(index, _("{share:share} cannot be a share in equity. Check its unit.", share=share))
            if span.follows_a_gap:
                text = _("No row holds for the ages just before this one. A straight line is drawn there.")
                self.warnings.append(row.about(reader.layout.having(*BAND_ROLES)[0].index, text))
            points |= {round(age, 6): share for age in (span.first, span.last) if age is not None}
        return sorted(points.items())

    def _joined(self, tables: list[_Table]) -> Iterator[_Table]:
        """Join tables of one name where the later ones go on from the first. Others get their section's name."""
        by_name = defaultdict(list)
        for table in tables:
            by_name[table.name].append(table)
        for name, (first, *others) in by_name.items():
            while (
                len(others) > 1
                and all(_goes_on(others[0], other) for other in others[1:])
                and _goes_on(first, others[0])
            ):
                first = replace(first, points=first.points + others[0].points)
                others = others[1:]
                self.warnings.append(_("The tables of {name} follow each other, and are joined.", name=shown(name)))
            if others and all(_goes_on(first, other) for other in others):
                self.warnings.append(_("The tables of {name} follow each other, and are joined.", name=shown(name)))
                found = [replace(first, section=other.section, points=first.points + other.points) for other in others]
            else:
                found = [first, *others]
            is_clear = len({table.section for table in found}) == len(found)
            for number, table in enumerate(found, start=1):
                label = table.section[:50] if is_clear else number
                suffix = f" ({label})" if len(found) > 1 else ""
                yield replace(table, name=name[: 80 - len(suffix)] + suffix)

    def _checked(self, table: _Table) -> GlidePath:
        """The table as a validated lifecycle, with a warning for what is unusual about it."""
        points = list(dict.fromkeys(table.points))
        if len(points) > MOST_POINTS:
            points = [point for point in points if not point[0] % 1 or point in (points[0], points[-1])]
            self.warnings.append(_("Of so many rows, only those for whole years are used."))
        if table.is_relative:
            text = _(
                "Years to retirement are drawn for age {age}. The path moves with the retirement date.", age=PRESET_AGE
            )
            self.warnings.append(text)
        elif points[0][0] > LATE_START and not table.starts_open:
            text = _(
                "{name} starts at age {age:age}. Its first share holds before that too.",
                name=shown(table.name),
                age=points[0][0],
            )
            self.warnings.append(text)
        checked = validated(Invested, {"name": "read", "type": "lifecycle", "return_share": points}, self.path)
        return GlidePath(table.name, checked.return_share, PRESET_AGE if table.is_relative else None)


def _check_classes(layout: Layout) -> None:
    """Refuse a table with an asset class of which it is unclear whether it seeks return."""
    if column := unclear_class(layout):
        text = _(
            "Does {heading} seek return, as equity does, or is it like bonds? Choose that, or put it in its heading.",
            heading=shown(column.title),
        )
        raise (layout.head or layout.body)[0].refusal(column.index, text)


def _goes_on(earlier: _Table, later: _Table) -> bool:
    """Whether the later table takes up where the earlier one ends."""
    is_alike = earlier.is_relative == later.is_relative and not later.starts_open
    return is_alike and (
        later.points[0][0] > earlier.points[-1][0] + TIME_TOLERANCE or later.points[0] == earlier.points[-1]
    )


def _total_share(reader: BandRows, row: TableRow, columns: list[Column]) -> float:
    """The sum of a row's shares in these columns, or 1 minus that for a column of the share in bonds.

    Among asset classes an empty cell is 0, and a dash is 0 anywhere.
    """
    figures = (
        reader.figure(row, column, None if column.role in ("share", "rest") and row.cell(column.index) == "" else 0.0)
        for column in columns
    )
    return round(1 - sum(figures) if columns[0].role == "rest" else sum(figures), 9)
