"""Opens a workbook, and refuses one that would exhaust memory before the parser gets to see it."""

import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from engine.errors import InputError
from engine.files.text_file import MEGABYTE
from engine.progress import Cancelled, checkpoint
from engine.text import _

SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # .xlsx and .xls
MOST_PARTS, LARGEST_RATIO, UNPACKED_PER_PACKED = 2_000, 200, 6

# The parser allocates the whole rectangle around the filled cells: past column HZ or row 199,999 is too far.
_FAR_CELL = re.compile(
    rb' r="((?:[A-Z]{3}|[I-Z][A-Z])\d+|[A-Z]{1,2}(?:[2-9]\d{5}|\d{7,}))"[^>/]*>(?!</)',
)


class Workbook:
    def __init__(self, path: Path, size_limit: int) -> None:
        from python_calamine import CalamineWorkbook  # only those who open a workbook wait for it

        self.path = path
        with self._refusing_damage():
            if zipfile.is_zipfile(path):
                self._inspect(UNPACKED_PER_PACKED * size_limit)
            with path.open("rb") as file:
                by_name = path.suffix.lower() in (".xlsx", ".xlsm")  # saves holding the file in memory
                self._book = CalamineWorkbook.from_path(path) if by_name else CalamineWorkbook.from_filelike(file)
            self.names: list[str] = self._book.sheet_names

    def rows(self, name: str) -> Iterator[tuple[int, list[Any]]]:
        """Numbered from 1, and starting at column A."""
        with self._refusing_damage():
            sheet = self._book.get_sheet_by_name(name)
            if sheet.start is not None and sheet.end is not None:
                for number, cells in enumerate(sheet.iter_rows(), start=1):
                    yield number, [""] * (sheet.end[1] + 1 - len(cells)) + cells

    def close(self) -> None:
        self._book.close()

    def _inspect(self, unpacked_limit: int) -> None:
        with zipfile.ZipFile(self.path) as archive:
            parts = archive.infolist()
            inflated = any(part.file_size > max(10 * MEGABYTE, LARGEST_RATIO * part.compress_size) for part in parts)
            if inflated or len(parts) > MOST_PARTS or sum(part.file_size for part in parts) > unpacked_limit:
                raise self._refusal(
                    _("The workbook unpacks to far more than such a file needs. Save it again in Excel.")
                )
            for part in parts:
                if part.filename.lower().endswith((".xml", ".rels")):
                    self._scan(archive, part)

    def _scan(self, archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> None:
        with archive.open(part) as content:
            overlap = b""
            while chunk := content.read(MEGABYTE):
                checkpoint()
                text = overlap + chunk
                if b"<!DOCTYPE" in text or b"<!ENTITY" in text:
                    raise self._refusal(_("The file declares XML entities, which no real one does. Get a new copy."))
                if "worksheets/" in part.filename and (far := _FAR_CELL.search(text)) and far.end() + 2 < len(text):
                    cell = far[1].decode()[:20]
                    raise self._refusal(
                        _("Cell {cell} lies far outside the table. Clear it and save again.", cell=cell)
                    )
                overlap = text[-300:]

    def _refusal(self, text: Any) -> InputError:
        return InputError(text, file=self.path)

    @contextmanager
    def _refusing_damage(self) -> Iterator[None]:
        from python_calamine import CalamineError

        damage = (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)
        try:
            yield
        except (InputError, Cancelled):
            raise
        except BaseException as error:
            if not isinstance(error, damage) and type(error).__name__ != "PanicException":
                raise
            text = _("The workbook is damaged, cut off or locked with a password. Download or save it again.")
            raise self._refusal(text) from error
