"""Writes tables to CSV and Excel, row by row. Text never becomes a formula."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from engine import disk
from engine.errors import InputError
from engine.exhibit import Cell, Table
from engine.text import Figure, Unit, Wording, _

Rows = Iterable[Sequence[Cell]]


def table_rows(table: Table) -> Iterator[list[Cell]]:
    yield list(table.header)
    for row in table.rows:
        yield [row.label, *row.cells]
    if table.note is not None:
        yield [table.note]


def write_tables(path: Path, tables: Sequence[Table], wording: Wording) -> None:
    """A workbook gets a sheet for each table; in a CSV file they follow one another."""
    if _is_workbook(path):
        _write_workbook(path, [(wording.say(table.title), table_rows(table)) for table in tables], wording)
    else:
        blocks: list[list[list[Cell]]] = [[[table.title], *table_rows(table), []] for table in tables]
        _write_csv(path, (row for block in blocks for row in block), wording)


def write_rows(path: Path, title: str, rows: Rows, wording: Wording) -> None:
    """For a long list: no row is kept once it is written."""
    if _is_workbook(path):
        _write_workbook(path, [(title, rows)], wording)
    else:
        _write_csv(path, rows, wording)


def as_clipboard_text(table: Table, wording: Wording) -> str:
    lines = ([" ".join(_as_text(cell, wording, shown=True).split()) for cell in row] for row in table_rows(table))
    return "".join("\t".join(line) + "\n" for line in lines)


def _is_workbook(path: Path) -> bool:
    if path.suffix.lower() not in (".xlsx", ".csv"):
        raise InputError(_("Give the file a name that ends in .xlsx or .csv."), file=path)
    return path.suffix.lower() == ".xlsx"


def _number(figure: Figure) -> float | None:
    """Shares stay fractions. A monthly amount is written as the monthly amount."""
    if figure.value is None:
        return None
    return round(figure.value * figure.unit.scale, 2) if figure.unit.is_money else round(float(figure.value), 6)


def _as_text(cell: Cell, wording: Wording, shown: bool = False) -> str:
    if not isinstance(cell, Figure):
        text = wording.say(cell)
        return "'" + text if re.match(r'[\s"]*[=+\-@]|[\t\r]', text) else text
    if shown:
        return wording.say(cell).replace("−", "-")
    value = _number(cell)
    digits = "" if value is None else f"{value + 0:.6f}".rstrip("0").rstrip(".")
    return digits.replace(".", ",") if wording.language == "nl" else digits


def _write_csv(path: Path, rows: Rows, wording: Wording) -> None:
    """As Excel in that language expects it: Dutch has semicolons and decimal commas."""
    with disk.replacing(path) as draft, draft.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=";" if wording.language == "nl" else ",")
        writer.writerows([_as_text(cell, wording) for cell in row] for row in rows)


def _write_workbook(path: Path, sheets: Sequence[tuple[str, Rows]], wording: Wording) -> None:
    import xlsxwriter  # only those who export wait for it

    with disk.replacing(path) as draft, draft.open("wb") as file:
        book = xlsxwriter.Workbook(file, {"constant_memory": True})
        try:
            formats: dict[Any, Any] = {unit: book.add_format({"num_format": _excel_format(unit)}) for unit in Unit}
            formats["header"] = book.add_format({"bold": True, "bottom": 1, "text_wrap": True})
            for number, (title, rows) in enumerate(sheets, start=1):
                name = re.sub(r"[][:*?/\\']", " ", f"{number} {title}" if len(sheets) > 1 else title)[:31].strip()
                _fill(book.add_worksheet(name), rows, formats, wording)
        finally:
            try:
                book.close()
            except xlsxwriter.exceptions.FileCreateError as error:
                raise error.args[0] from None


def _excel_format(unit: Unit) -> str:
    if unit is Unit.AGE:
        return "General"
    digits = "0" + ("." + "0" * unit.decimals if unit.decimals else "")
    return f'"€" #,##{digits}' if unit.is_money else digits + "%" * unit.is_percentage


def _fill(sheet: Any, rows: Rows, formats: dict[Any, Any], wording: Wording) -> None:
    sheet.freeze_panes(1, 1)
    sheet.set_column(0, 0, 48)
    sheet.set_column(1, 40, 20)
    for line, row in enumerate(rows):
        for index, cell in enumerate(row):
            if not isinstance(cell, Figure):
                text = wording.say(cell)
                text += " " * text.endswith("</r>")  # the library would take it for its own rich-text markup
                sheet.write_string(line, index, text, None if line else formats["header"])
            elif (value := _number(cell)) is not None:
                sheet.write_number(line, index, value, formats[cell.unit])
