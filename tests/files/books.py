"""Writes one sheet in each kind of workbook. A cell is a text, a number, or a `Percent`."""

import struct
import zipfile
from xml.sax.saxutils import escape

import xlsxwriter


class Percent(float):
    """A fraction that is shown as a percentage."""


def write_xlsx(path, rows, hidden=(), from_1904=False):
    with xlsxwriter.Workbook(path, {"date_1904": from_1904, "strings_to_formulas": False}) as book:
        sheet, percent = book.add_worksheet("Blad"), book.add_format({"num_format": "0.0%"})
        for number, row in enumerate(rows):
            sheet.set_row(number, options={"hidden": number + 1 in hidden})
            for index, cell in enumerate(row):
                sheet.write(number, index, cell, percent if isinstance(cell, Percent) else None)


def write_ods(path, rows, hidden=(), from_1904=False, more=""):
    def cell(value):
        if isinstance(value, str):
            text = f'<table:table-cell office:value-type="string"><text:p>{escape(value)}</text:p></table:table-cell>'
            return text if value else "<table:table-cell/>"
        kind = "percentage" if isinstance(value, Percent) else "float"
        return f'<table:table-cell office:value-type="{kind}" office:value="{value}"/>'

    body = "".join(
        f'<table:table-row table:visibility="{"filter" if number in hidden else "visible"}">'
        f"{''.join(map(cell, row)) or cell('')}</table:table-row>"
        for number, row in enumerate(rows, start=1)
    )
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    settings = (
        '<table:calculation-settings><table:null-date table:date-value="1904-01-01"/></table:calculation-settings>'
    )
    with zipfile.ZipFile(path, "w") as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr("META-INF/manifest.xml", "<manifest/>")
        book.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>{settings * from_1904}"
            f'<table:table table:name="Blad">{body}{more}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )


def _record(kind, data=b""):
    def number(value):
        return bytes([value]) if value < 128 else bytes([value & 127 | 128]) + number(value >> 7)

    return number(kind) + number(len(data)) + data


def _wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def write_xlsb(path, rows, hidden=(), from_1904=False, last_column=None):
    cells = b""
    for number, row in enumerate(rows):
        cells += _record(0, struct.pack("<IIHBBBI", number, 0, 300, 0, 0x10 * (number + 1 in hidden), 0, 0))
        for index, cell in enumerate(row):
            place = struct.pack("<II", last_column or index, isinstance(cell, Percent))
            if cell != "":
                cells += (
                    _record(6, place + _wide(cell))
                    if isinstance(cell, str)
                    else _record(5, place + struct.pack("<d", cell))
                )
    size = _record(148, struct.pack("<IIII", 0, len(rows) - 1, 0, max(map(len, rows)) - 1))
    sheets = _record(143) + _record(156, struct.pack("<II", 0, 1) + _wide("rId1") + _wide("Blad")) + _record(144)
    styles = b"".join(_record(47, struct.pack("<HH12x", 0, number)) for number in (0, 10))
    with zipfile.ZipFile(path, "w") as book:
        book.writestr(
            "xl/workbook.bin",
            _record(131) + _record(153, struct.pack("<II", from_1904, 0) + _wide("")) + sheets + _record(132),
        )
        link = '<Relationship Id="rId1" Target="worksheets/sheet1.bin"/>'
        book.writestr("xl/_rels/workbook.bin.rels", f"<Relationships>{link}</Relationships>")
        book.writestr("xl/styles.bin", _record(617, struct.pack("<I", 2)) + styles + _record(618))
        book.writestr(
            "xl/worksheets/sheet1.bin", _record(129) + size + _record(145) + cells + _record(146) + _record(130)
        )


WRITERS = {"xlsx": write_xlsx, "ods": write_ods, "xlsb": write_xlsb}
