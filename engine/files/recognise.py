"""Tells which kind of file this is, by what is in it. The reader of that kind then has the last word."""

import re
from itertools import islice
from pathlib import Path
from typing import Literal

from engine.base.errors import InputError
from engine.base.text import Text, _, in_a_row
from engine.files.by_age.glide_columns import GLIDE_PATHS
from engine.files.by_age.ladder import LADDERS
from engine.files.economy.curve_columns import CURVES
from engine.files.economy.dnb import SIZE_LIMIT as LARGEST_FILE
from engine.files.mortality import is_header, sheet_of_one_sex
from engine.files.overview.data import parsed
from engine.files.overview.download import is_overview
from engine.files.people.columns import PEOPLE
from engine.files.tables.cells import as_text, is_number, read_number, shown
from engine.files.tables.headings import heading
from engine.files.tables.layout import TOP_ROWS, Layout, TableKind
from engine.files.tables.sheets import sheets_in
from engine.files.tables.table import NotATable, TableFile, TableRow
from engine.files.tables.text_file import first_character, head

Kind = Literal["case", "overview", "scenarios", "mortality", "curve", "people", "glide_path", "ladder"]
TABLE_KINDS: dict[Kind, TableKind] = {"people": PEOPLE, "ladder": LADDERS, "glide_path": GLIDE_PATHS, "curve": CURVES}
YOUNG_DEATHS = 0.004  # the highest death probability that a young age can have

LOOKED_FOR = _(
    "This file is nothing that Pensioenweger knows. It looked for a case, a Mijnpensioenoverzicht download, a DNB "
    "scenario set, an AG mortality table (ages down, years across), a list of participants (with dates of birth), "
    "a lifecycle (ages and shares in equity), a premium ladder and a zero curve (maturities and rates)."
)
WAY_OUT = _("For a list, lifecycle, ladder or curve, choose it under Import and say which column is what.")


def recognise(path: Path) -> Kind:
    return examined(path)[0]


def examined(path: Path) -> tuple[Kind, list[Layout] | None]:
    """The kind of a file, with its layouts if it is a table of columns, so that its reader need not find them again."""
    first = first_character(head(path, LARGEST_FILE, 4096))
    try:
        with TableFile(path, LARGEST_FILE) as table:
            if first in ("{", "<"):
                return _kind_of_document(path), None
            if kind := _kind_by_first_rows(table):
                return kind, None
        return _kind_by_columns(path)
    except NotATable:
        raise InputError(LOOKED_FOR, file=path) from None


def _kind_of_document(path: Path) -> Kind:
    """Whether a JSON or XML file is a case or a pension overview. Anything else is refused."""
    document = parsed(path)
    if isinstance(document, dict) and document.keys() & {"format", "participant"}:
        return "case"
    if is_overview(document):
        return "overview"
    raise InputError(LOOKED_FOR, file=path)


def _kind_by_first_rows(table: TableFile) -> Kind | None:
    """Recognise a mortality table or a scenario set by its sheet names or first rows, without reading it all."""
    if any(map(sheet_of_one_sex, table.sheets)):
        return "mortality"
    scenario_sheet = r"(?i)\s*[1-8]_.*(toestand|state|aandelen|equity|inflat|phi|psi)"
    if len([name for name in table.sheets if re.match(scenario_sheet, name)]) > 1:
        return "scenarios"
    if len({name.strip()[:2] for name in table.sheets} & {f"{number}_" for number in (1, 2, 3, 4, 6, 7, 8)}) == 7:
        return "scenarios"
    rows = list(islice(table.rows(table.sheets[0]), TOP_ROWS)) if table.sheets else []
    if any(is_header(row) and _are_ages(rows[place + 1 :], row) for place, row in enumerate(rows[:20])):
        return "mortality"
    wide = [row for row in rows if len(row.cells) in (100, 101) and all(map(is_number, row.cells))]
    return "scenarios" if len(wide) > 1 and wide[0].cells[0] == wide[1].cells[0] else None


def _are_ages(rows: list[TableRow], header: TableRow) -> bool:
    """Whether the rows below a header of years are the ages of a mortality table.

    A curve with a column for each year has maturities there, and its rates do not start near 0.
    """
    if any(heading(as_text(cell)).has("maturity") for cell in header.cells) or len(rows) < 20:
        return False
    return all(is_number(row.cells[-1]) and 0 <= read_number(row.cells[-1]) < YOUNG_DEATHS for row in rows[1:10])


def _kind_by_columns(path: Path) -> tuple[Kind, list[Layout]]:
    """The kind of table whose columns this file has, and its layouts.

    What the advisor has chosen before goes first, and a hidden sheet last.
    """
    sheets = sheets_in(path)
    hidden = list[tuple[Kind, list[Layout]]]()
    for kind in sorted(TABLE_KINDS, key=lambda kind: not TABLE_KINDS[kind].remembers(sheets)):
        layouts = TABLE_KINDS[kind].layouts(sheets)
        if any(layout.is_used for layout in layouts):
            return kind, layouts
        if any(map(TABLE_KINDS[kind].fits, layouts)):
            hidden.append((kind, layouts))
    if hidden:
        return hidden[0]
    texts: list[Text] = [LOOKED_FOR]
    if titles := [shown(text) for text in PEOPLE.layouts(sheets[:1])[0].headings if text]:
        texts.append(_("Its columns are headed {headings}.", headings=titles[:8]))
    raise InputError(in_a_row([*texts, WAY_OUT]), file=path)
