"""The report's words and tables in the HTML that Qt lays out. Every text is escaped."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from html import escape
from math import ceil

from PySide6.QtGui import QFont, QFontMetrics

from engine.base.exhibits import Row, Statements, Table
from engine.base.text import Figure, Label, Wording
from gui.shell.columns import column_widths
from gui.shell.theme import LIGHT

MOST_COLUMNS, TEXT_WIDTH = 4, 642

STYLE = f"""
body {{ color: {LIGHT.ink}; }}
h1 {{ font-size: 26px; color: {LIGHT.accent}; margin: 0; }}
h2 {{ font-size: 17px; color: {LIGHT.accent}; margin-bottom: 6px; }}
p {{ margin: 0; }}
.title {{ font-weight: bold; margin-bottom: 4px; }}
.lead {{ font-size: 15px; font-weight: bold; }}
.note {{ color: {LIGHT.soft_ink}; font-size: 11px; margin-top: 3px; }}
td, th {{ padding: 2px 4px; font-size: 11px; }}
th {{ border-bottom: 1px solid {LIGHT.soft_ink}; vertical-align: bottom; }}
.large {{ font-size: 13px; padding: 4px 8px 4px 0; }}
.heading {{ font-weight: bold; color: {LIGHT.accent}; }}
"""


def element(tag: str, text: Label | Figure | None, wording: Wording, attributes: str = "") -> str:
    return f"<{tag} {attributes}>{escape(wording.say(text))}</{tag}>"


def statements_html(statements: Statements, wording: Wording) -> str:
    rows = []
    for heading, texts in statements.items:
        lines = "".join(element("p", text, wording) for text in texts)
        cells = element("td", heading, wording, 'width="22%" class="heading large"') + f'<td class="large">{lines}</td>'
        rows.append(f"<tr>{cells}</tr>")
    return f'<table width="100%" cellspacing="0">{"".join(rows)}</table>'


def narrow_tables(table: Table) -> Iterator[Table]:
    """A table of many contracts, as several that each fit the page. A table of figures by year stays whole."""
    if len(table.header) <= MOST_COLUMNS + 1 or not all(isinstance(title, str) for title in table.header[1:]):
        yield table
        return
    count = len(table.header) - 1
    each = ceil(count / ceil(count / MOST_COLUMNS))
    for start in range(0, count, each):
        part = slice(start, start + each)
        rows = [replace(row, cells=row.cells[part]) for row in table.rows]
        yield replace(table, header=[table.header[0], *table.header[1:][part]], rows=rows)


def column_shares(table: Table, wording: Wording) -> list[float]:
    """Each column's width as a percentage of the table's. Left to itself, Qt breaks words and even numbers."""
    font = QFont()
    font.setPixelSize(11)
    font.setBold(True)
    metrics = QFontMetrics(font)
    rows = [table.header, *([row.marked_label(wording), *row.cells] for row in table.rows)]
    texts = [[wording.say(cell) for cell in row] for row in rows]
    widths = column_widths(texts, lambda text: metrics.horizontalAdvance(text) + 10, TEXT_WIDTH)
    return [100 * width / sum(widths) for width in widths]


def table_html(table: Table, widths: list[float], wording: Wording, rows: Sequence[Row]) -> str:
    """The HTML of a table with only these rows. The note follows the table's last row."""
    count = len(table.header)
    sides = [f'align="{"right" if index else "left"}" width="{width:.1f}%"' for index, width in enumerate(widths)]
    header = "".join(element("th", title, wording, side) for title, side in zip(table.header, sides, strict=True))
    html = [f"<tr>{header}</tr>"] if any(table.header) else []
    for index, row in enumerate(rows):
        cells = [
            element("td", text, wording, f'{side} class="heading"' if row.marked else side)
            for text, side in zip([row.marked_label(wording), *row.cells], sides, strict=False)
        ]
        if not row.cells:
            cells = [element("td", row.label, wording, f'colspan="{count}" class="heading"')]
        html.append(f'<tr bgcolor="{LIGHT.window if index % 2 else LIGHT.paper}">{"".join(cells)}</tr>')
    note = element("p", table.note, wording, 'class="note"') if table.note and rows[-1:] == table.rows[-1:] else ""
    title = element("p", table.title, wording, 'class="title"') if table.title else ""
    return f'{title}<table width="100%" cellspacing="0">{"".join(html)}</table>{note}'
