"""Tells which kind of file was dropped on the window. The reader of that kind then has the last word."""

import re
from itertools import islice
from pathlib import Path
from typing import Literal

from engine.files.cells import heading, is_number, read_number
from engine.files.dnb import SIZE_LIMIT as LARGEST_FILE
from engine.files.people import HEADINGS
from engine.files.table import SIZE_LIMIT, TableFile
from engine.files.text_file import encoding_of, head, read_text

Kind = Literal["case", "overview", "scenarios", "mortality", "curve", "people"]


def recognise(path: Path) -> Kind:
    start = head(path, LARGEST_FILE, 4096)
    first = start.decode(encoding_of(start), errors="ignore").lstrip("\N{ZERO WIDTH NO-BREAK SPACE} \t\r\n")[:1]
    if first in ("{", "<"):
        return "overview" if first == "<" or '"ouderdomspensioen' in read_text(path).lower() else "case"
    if path.stat().st_size > SIZE_LIMIT:
        return "scenarios"
    with TableFile(path) as table:
        if any(name.strip().lower().startswith("qx") for name in table.sheets):
            return "mortality"
        if sum(bool(re.match(r"\s*\d+_", name)) for name in table.sheets) > 1:
            return "scenarios"
        for row in (row for sheet in table.sheets for row in islice(table.rows(sheet), 50)):
            if set(map(heading, row.cells)) & set(HEADINGS["birth_date"].split()):
                return "people"
            if len(row.cells) > 20 and is_number(row.cells[-1]) and read_number(row.cells[-1]) > 1900:
                return "mortality"
            if len(row.cells) >= 100 and all(map(is_number, row.cells)):
                return "scenarios"
    return "curve"
