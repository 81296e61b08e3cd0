"""Excel's usual workbooks, .xlsx and .xlsm."""

from contextlib import suppress
from pathlib import Path
from zipfile import ZipFile

from engine.files.tables.cells import column_index
from engine.files.workbooks import workbook_limits
from engine.files.workbooks.marks import (
    BUILT_IN_PERCENTAGES,
    Format,
    Mark,
    Marks,
    elements,
    is_percentage,
    linked_parts,
    parse_xml,
)

BOOK = "xl/workbook.xml"
YES = ("1", "true")


class Xlsx(Format):
    """The checks and marks of an .xlsx or .xlsm workbook."""

    def __init__(self, path: Path, archive: ZipFile) -> None:
        book = next(name for name in archive.namelist() if name.lower() == BOOK)
        links = linked_parts(archive, "xl/_rels/workbook.xml.rels")
        self._path = path
        self._parts = {
            sheet["name"]: links[next(value for key, value in sheet.items() if key.endswith(":id"))]
            for sheet in elements(archive, book, "sheet")
        }
        self.counts_from_1904 = any(item.get("date1904") in YES for item in elements(archive, book, "workbookPr"))
        self._needs_recalculation = any(item.get("fullCalcOnLoad") in YES for item in elements(archive, book, "calcPr"))
        workbook_limits.check_parts(archive, set(archive.namelist()) - set(self._parts.values()))

    def check(self, sheet: str) -> None:
        with ZipFile(self._path) as archive:
            workbook_limits.check_parts(archive, [self._parts[sheet]])

    def marks(self, sheet: str) -> Marks:
        found = Marks()
        row = 0
        column = -1
        gives_text = False
        cell_mark = Mark.NONE
        uncalculated = Mark.UNCALCULATED if self._needs_recalculation else Mark.NONE

        def start(tag: str, attributes: dict[str, str]) -> None:
            nonlocal row, column, cell_mark, gives_text
            if tag == "c":
                column = column_index(attributes["r"].rstrip("0123456789")) if "r" in attributes else column + 1
                kind = attributes.get("t")
                cell_mark = Mark.ERROR if kind == "e" else styles.get(attributes.get("s", ""), Mark.NONE)
                gives_text = kind == "str"
            elif tag == "v":
                if cell_mark is not Mark.NONE:
                    found.cells[row].setdefault(column, cell_mark)
            elif tag == "f":
                found.cells[row][column] = cell_mark | uncalculated | (Mark.NONE if gives_text else Mark.FORMULA)
            elif tag == "row":
                row = int(attributes.get("r", row + 1))
                column = -1
                if attributes.get("hidden") in YES:
                    found.hidden_rows.add(row)

        with ZipFile(self._path) as archive:
            styles = dict.fromkeys(_percentage_styles(archive), Mark.PERCENT)
            parse_xml(archive, self._parts[sheet], start)
        return found


def _percentage_styles(archive: ZipFile) -> set[str]:
    """The indices of the cell styles that show a percentage."""
    formats = set(map(str, BUILT_IN_PERCENTAGES))
    styles = list[str]()
    section = ""

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal section
        section = tag if tag.endswith("Xfs") else section
        if tag == "numFmt" and is_percentage(attributes.get("formatCode", "")):
            formats.add(attributes.get("numFmtId", ""))
        elif tag == "xf" and section == "cellXfs":
            styles.append(attributes.get("numFmtId", "0"))

    with suppress(KeyError):
        parse_xml(archive, "xl/styles.xml", start)
    return {str(index) for index, number in enumerate(styles) if number in formats}
