"""A provider's lifecycle: by age or by years to retirement, with a column for each profile or each asset class."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from engine.base.errors import InputError
from engine.base.inputs import Points
from engine.base.text import _
from engine.base.validation import validated
from engine.contracts.lifecycle import Lifecycle
from engine.contracts.pot import PRESET_AGE
from engine.files.cells import from_percent, is_number, read_number, shown
from engine.files.headings import Heading, heading
from engine.files.layout import SHARES, Column, Layout, Role, TableKind, as_text, what_is_left_out
from engine.files.sheets import sheets_in
from engine.files.table import TableRow

LARGEST_FRACTION = 2.5
AMOUNTS = ("share", "return", "matching")
_SPAN = re.compile(r"\D{0,20}?(\d{1,3}(?:[.,]\d+)?)(?:\s*(-|–|t/m|tot en met|tot|to)\s*(\d{1,3}))?[^\d%]{0,25}")


@dataclass(frozen=True)
class GlidePath:
    name: str
    return_share: Points
    path_retirement_age: float | None = None  # set where the table counts years to retirement


def positions(cell: Any) -> list[float]:
    """One number, or both ends of a range such as “25-34”."""
    text = as_text(cell).casefold()
    if not (found := _SPAN.fullmatch(text)):
        return [0.0] if heading(text).has("pension") and not re.search(r"\d", text) else []
    return [read_number(number) for number in (found[1], found[3]) if number]


def _time_unit(title: Heading) -> str | None:
    if title.has("until") and (title.has("pension", "year") or len(title.tags) == 1) and not title.tags >= {"age"}:
        return "years_left"
    if title.has("until") and title.has("pension"):
        return "years_left"
    return "age" if title.has("age") and not title.has("pension") else None


def _profile(title: Heading) -> str:
    return " ".join(word for word in re.findall(r"\w+", title.text) if heading(word).has("attitude", "very"))


def _passes_a_fraction(layout: Layout, column: Column) -> bool:
    cells = (cell for cell in layout.sample(column.index) if is_number(cell) and "%" not in str(cell))
    return any(read_number(cell) > LARGEST_FRACTION for cell in cells)


class GlidePathColumns(TableKind):
    name = "glide_path"
    roles = {  # noqa: RUF012
        "time": Role(_("Age"), [{"age": _("in years"), "years_left": _("as years to retirement")}]),
        "share": Role(_("A profile's share in equity"), [SHARES]),
        "return": Role(_("Asset class that seeks return"), [SHARES]),
        "matching": Role(_("Bonds or cash"), [SHARES]),
        "group": Role(_("Name of the profile")),
    }
    may_run_across = True

    def heading_row(self, rows: Sequence[TableRow]) -> int:
        wide = [row for row in rows if len(row.cells) > 1]
        named = (row for row in wide if any(_time_unit(heading(as_text(cell))) for cell in row.cells))
        first = next(named, None) or next(iter(wide), None)
        return first.number if first and not is_number(first.cells[-1]) else 0

    def roles_of(self, layout: Layout) -> list[str]:
        timed = [column for column in layout.columns if any(map(positions, layout.sample(column.index)[:20]))]
        time = next((column for column in timed if _time_unit(column.heading)), next(iter(timed), None))
        by_class = any(column.heading.has("bonds", "real_assets", "rate") for column in layout.columns)

        def role(column: Column) -> str:
            title, cells = column.heading, layout.sample(column.index)
            if not any(map(is_number, cells)):
                return "group" if any(heading(as_text(cell)).has("attitude") for cell in cells) else ""
            if (
                _time_unit(title)
                or title.has("mortality", "other")
                or title.text.casefold().startswith(("tota", "som"))
            ):
                return ""
            if not by_class:
                return "share"
            if title.has("real_assets") and "obligat" not in title.text.casefold():
                return "return"
            return "matching" if title.has("bonds", "rate") else "return" if title.has("equity") else ""

        return ["time" if column is time else role(column) for column in layout.columns]

    def units_of(self, layout: Layout, column: Column) -> tuple[str, ...]:
        if column.role == "time":
            lowest = min((place for cell in layout.sample(column.index) for place in positions(cell)), default=20)
            return (_time_unit(column.heading) or ("years_left" if lowest < 10 else "age"),)
        is_percent = layout.once(self._has_percentages) or _passes_a_fraction(layout, column)
        return ("percent" if is_percent else "fraction",)

    def _has_percentages(self, layout: Layout) -> bool:
        roles = zip(layout.columns, self.roles_of(layout), strict=True)
        return any(_passes_a_fraction(layout, column) for column, role in roles if role in AMOUNTS)

    def fits(self, layout: Layout) -> bool:
        times, shares = layout.having("time"), layout.having("share", "return")
        titles = [column.heading for column in shares]
        titles += [heading(as_text(cell)) for row in layout.titles for cell in row.cells]
        is_named = layout.having("group") or any(
            title.has("equity", "attitude", "lifecycle", "profile") for title in titles
        )
        return bool(times and shares and is_named and _time_unit(times[0].heading))


GLIDE_PATHS = GlidePathColumns()


class GlidePathFile:
    def __init__(self, path: Path, layouts: Sequence[Layout] | None = None) -> None:
        self.path, self.layouts = path, GLIDE_PATHS.layouts(sheets_in(path)) if layouts is None else layouts
        self.notices, used = what_is_left_out(self.layouts), [layout for layout in self.layouts if layout.is_used]
        self.paths = [found for layout in used for found in self._paths(layout, name_the_sheet=len(used) > 1)]
        if not self.paths:
            text = _("No lifecycle was found. It needs ages or years to retirement, and shares in equity.")
            raise InputError(text, file=path)
        self.notices = list(dict.fromkeys(self.notices))

    def _paths(self, layout: Layout, name_the_sheet: bool) -> Iterator[GlidePath]:
        if len(layout.having("time")) != 1:
            return
        (time,), is_relative = layout.having("time"), layout.having("time")[0].units == ("years_left",)
        if is_relative:
            text = _(
                "Years to retirement are drawn for age {age}. The path moves with the retirement date.", age=PRESET_AGE
            )
            self.notices.append(text)
        for group, rows in self._groups(layout, time).items():
            for profile, columns in self._profiles(layout, rows).items():
                name = " ".join(filter(None, [layout.sheet.name * name_the_sheet, group, profile])) or self.path.stem
                points = _points(rows, time, columns)
                checked = validated(Lifecycle, {"name": "read", "return_share": points}, self.path)
                yield GlidePath(name[:80], checked.return_share, PRESET_AGE if is_relative else None)

    def _groups(self, layout: Layout, time: Column) -> dict[str, list[TableRow]]:
        """A profile's name may stand on its first row alone."""
        groups, name, unused = defaultdict(list), "", []
        for row in layout.body:
            name = " ".join(as_text(row.cell(column.index)) for column in layout.having("group")).strip() or name
            if not any(is_number(row.cell(column.index)) for column in layout.having(*AMOUNTS)):
                unused.append(row.number)
            elif not positions(row.cell(time.index)):
                raise row.refusal(
                    time.index, _("{value} is no age or number of years.", value=shown(row.cell(time.index)))
                )
            else:
                groups[name].append(row)
        if unused:
            self.notices.append(_("These rows have no shares and are not used: {rows}.", rows=unused[:20]))
        return groups

    def _profiles(self, layout: Layout, rows: list[TableRow]) -> dict[str, list[Column]]:
        """The columns that add up to each profile's return share."""
        profiles = {column.heading.text or column.title: [column] for column in layout.having("share")}
        if len(profiles) < len(layout.having("share")):
            profiles = {
                f"{column.title} {rows[0].address(column.index)}": [column] for column in layout.having("share")
            }
        for name in dict.fromkeys(_profile(column.heading) for column in layout.having("return")):
            classes = [column for column in layout.having("return", "matching") if _profile(column.heading) == name]
            profiles[name] = seeking = [column for column in classes if column.role == "return"]
            self.notices.append(_("Counted as equity: {columns}.", columns=[column.title for column in seeking]))
            off = [row.number for row in rows if abs(_sum(row, classes) - 1) > 0.015]
            if off and len(seeking) < len(classes):
                self.notices.append(_("The asset classes do not add up to 100% in row {rows}.", rows=off[:20]))
        return profiles


def _sum(row: TableRow, columns: list[Column]) -> float:
    """Among asset classes, an empty cell or a dash is 0."""
    total = 0.0
    for column in columns:
        cell = row.cell(column.index)
        if column.role == "share" or cell not in ("", "-", "–"):
            value = row.number_at(column.index)
            total += from_percent(value) if column.units == ("percent",) and "%" not in str(cell) else value
    return round(total, 9)


def _points(rows: list[TableRow], time: Column, columns: list[Column]) -> list[tuple[float, float]]:
    """Where two ranges meet, the age belongs to the later one."""
    spans = []
    for row in rows:
        places = positions(row.cell(time.index))
        ages = sorted(PRESET_AGE - place for place in places) if time.units == ("years_left",) else sorted(places)
        if not 0 <= (share := _sum(row, columns)) <= LARGEST_FRACTION:
            raise row.refusal(
                columns[0].index, _("{share:share} cannot be a share in equity. Check its unit.", share=share)
            )
        spans.append((ages, share, row))
    points: dict[float, float] = {}
    starts = {ages[0] for ages, _share, _row in spans}
    for ages, share, row in sorted(spans, key=lambda span: span[0]):
        if points.get(ages[0], share) != share and is_number(row.cell(time.index)):
            raise row.refusal(time.index, _("This age appears twice. Keep one."))
        points |= {ages[0]: share, max(ages[0], ages[-1] - (ages[-1] in starts)): share}
    return sorted(points.items())
