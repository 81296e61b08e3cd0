"""Writes tables to CSV and Excel, row by row. Text never becomes a formula."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import chain, count, islice
from pathlib import Path
from typing import Any

from engine.base import disk
from engine.base.errors import InputError
from engine.base.exhibits import Cell, Table
from engine.base.text import Exact, Figure, Unit, Wording, _

Rows = Iterable[Sequence[Cell]]
ROWS_IN_A_SHEET = 1_048_576
# Excel in another language splits a line at other marks, and then takes no notice of the quotation marks around them.
_FORMULA_START = re.compile(r'(?:^|(?<=[;,\t\r\n]))(?=[ "]*[=+\-@])|^(?=[\t\r])')


def table_rows(table: Table) -> Iterator[list[Cell]]:
    """A table's header, rows and note, as rows of cells."""
    yield list(table.header)
    for row in table.rows:
        yield [row.label, *row.cells]
    if table.note is not None:
        yield [table.note]


def _titled(table: Table) -> list[list[Cell]]:
    """A table's rows of cells, below its title."""
    return [[table.title], *table_rows(table)]


@dataclass(frozen=True)
class _Sheet:
    title: str
    rows: Rows
    heading_rows: int  # the last of them names the columns, and a title may stand above it
    chart_of: Table | None = None


def _sheet_of(table: Table, wording: Wording) -> _Sheet:
    return _Sheet(wording.say(table.title), _titled(table), 2, table if table.charted and table.rows else None)


def write_tables(path: Path, tables: Sequence[Table], wording: Wording) -> None:
    """Write tables to a file. A workbook gets a sheet for each; in a CSV file they follow one another."""
    if is_workbook(path):
        _write_workbook(path, [_sheet_of(table, wording) for table in tables], wording)
    else:
        _write_csv(path, (row for table in tables for row in (*_titled(table), [])), wording)


def write_rows(path: Path, title: str, rows: Rows, wording: Wording, besides: Sequence[Table] = ()) -> None:
    """Write a long list to a file, holding no row once it is written.

    Only a workbook has room for tables `besides` it.
    """
    if is_workbook(path):
        _write_workbook(path, [_Sheet(title, rows, 1), *(_sheet_of(table, wording) for table in besides)], wording)
    else:
        _write_csv(path, rows, wording)


def as_clipboard_text(table: Table, wording: Wording) -> str:
    lines = ([" ".join(_as_text(cell, wording, shown=True).split()) for cell in row] for row in table_rows(table))
    return "".join("\t".join(line) + "\n" for line in lines)


def is_workbook(path: Path) -> bool:
    """Whether the name ends in .xlsx rather than .csv. Any other name is refused."""
    if path.suffix.lower() not in (".xlsx", ".csv"):
        raise InputError(_("Give the file a name that ends in .xlsx or .csv."), file=path)
    return path.suffix.lower() == ".xlsx"


def _number(figure: Figure) -> float | None:
    """A figure as the number to write. Shares stay fractions, and a monthly amount is written by the month."""
    if figure.value is None:
        return None
    if figure.unit.is_money:
        return round(figure.value * figure.unit.scale, 2)
    return round(float(figure.value), 8 if isinstance(figure, Exact) else 6)


def _as_text(cell: Cell, wording: Wording, shown: bool = False) -> str:
    """A cell as text that cannot become a formula. With `shown`, a figure is written as on the screen."""
    if not isinstance(cell, Figure):
        return _FORMULA_START.sub("'", wording.say(cell))
    if shown:
        return wording.say(cell).replace("−", "-")
    value = _number(cell)
    digits = "" if value is None else f"{value + 0:.8f}".rstrip("0").rstrip(".")
    return digits.replace(".", ",") if wording.language == "nl" else digits


def _write_csv(path: Path, rows: Rows, wording: Wording) -> None:
    """Write a CSV file as Excel in that language expects it: Dutch has semicolons and decimal commas."""
    with disk.replacing(path) as temporary, temporary.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=";" if wording.language == "nl" else ",")
        writer.writerows([_as_text(cell, wording) for cell in row] for row in rows)


def _write_workbook(path: Path, sheets: Sequence[_Sheet], wording: Wording) -> None:
    import xlsxwriter  # only those who export wait for it

    with disk.replacing(path) as temporary, temporary.open("wb") as file, disk.workplace(path) as workplace:
        book = xlsxwriter.Workbook(file, {"constant_memory": True, "tmpdir": str(workplace)})
        style = cache(lambda **properties: book.add_format(properties))
        numbers = count(1)
        try:
            for sheet in sheets:
                for part in _in_parts(sheet.rows, sheet.heading_rows):
                    number = next(numbers)
                    title = sheet.title
                    name = _sheet_name(f"{number} {title}" if sheets[1:] or number > 1 else title)
                    page = book.add_worksheet(name)
                    _fill(page, part, style, wording, sheet.heading_rows)
                    if sheet.chart_of:
                        _add_chart(book, page, sheet.chart_of, wording)
        finally:
            try:
                book.close()
            except xlsxwriter.exceptions.FileCreateError as error:
                raise error.args[0] from None


def _sheet_name(title: str) -> str:
    """A title as a sheet name that Excel accepts.

    Excel allows no signs of its own in a name, and 31 UTF-16 units, of which an emoji takes two.
    """
    allowed = re.sub(r"[][:*?/\\'\x00-\x1f]", " ", title)
    return allowed.encode("utf-16-le")[:62].decode("utf-16-le", errors="ignore").strip()


def _add_chart(book: Any, page: Any, table: Table, wording: Wording) -> None:
    chart = book.add_chart({"type": "line"})
    last = len(table.rows) + 1
    for index in range(1, len(table.header)):
        cells = {"name": [1, index], "categories": [2, 0, last, 0], "values": [2, index, last, index]}
        chart.add_series({key: [page.name, *where] for key, where in cells.items()} | {"marker": {"type": "automatic"}})
    chart.set_title({"name": wording.say(table.title)})
    chart.set_x_axis({"name": wording.say(table.header[0]), "label_position": "low"})
    chart.set_legend({"position": "bottom"})
    page.insert_chart(1, len(table.header) + 1, chart, {"x_scale": 1.6, "y_scale": 1.5})


def _in_parts(rows: Rows, heading_rows: int) -> Iterator[Rows]:
    """The rows in parts that each fit on a sheet, and each start with the same headings."""
    rest = iter(rows)
    headings = list(islice(rest, heading_rows))
    room = ROWS_IN_A_SHEET - heading_rows
    yield chain(headings, islice(rest, room))
    for first in rest:
        yield chain(headings, [first], islice(rest, room - 1))


def _excel_format(figure: Figure) -> str:
    if figure.unit is Unit.AGE:
        return "General"
    digits = "0" + ("." + "0" * figure.decimals if figure.decimals else "")
    if figure.unit.is_money:
        return f'"€" #,##{digits}'
    return f"{digits}%" if figure.unit.is_percentage else digits


def _fill(sheet: Any, rows: Rows, style: Callable[..., Any], wording: Wording, heading_rows: int) -> None:
    sheet.freeze_panes(heading_rows, 1)
    sheet.set_column(0, 0, 48)
    sheet.set_column(1, 40, 20)
    headings = {0: style(bold=True), heading_rows - 1: style(bold=True, bottom=1, text_wrap=True)}
    for line, row in enumerate(rows):
        for index, cell in enumerate(row):
            if not isinstance(cell, Figure):
                text = wording.say(cell)
                if text.endswith("</r>"):  # the library would take it for its own rich-text markup
                    text += " "
                sheet.write_string(line, index, text, headings.get(line))
            elif (value := _number(cell)) is not None:
                sheet.write_number(line, index, value, style(num_format=_excel_format(cell)))
