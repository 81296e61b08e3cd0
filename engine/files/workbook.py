"""Opens a workbook, and refuses one that would exhaust memory before the parser gets to see it."""

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from xml.parsers.expat import ExpatError

from engine.base.disk import reachable
from engine.base.errors import InputError
from engine.base.progress import Cancelled
from engine.base.text import _
from engine.files import workbook_limits, xlsx

SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # .xlsx and .xls


class Workbook:
    def __init__(self, path: Path, size_limit: int) -> None:
        from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum  # slow to import

        self.path, self._parts, path = path, dict[str, str](), reachable(path)
        with self._refusing_damage(), path.open("rb") as file:
            if file.read(4) == SIGNATURES[0]:
                with zipfile.ZipFile(path) as archive:
                    workbook_limits.check_archive(archive, size_limit)
                    self._parts = xlsx.sheet_parts(archive)
                    workbook_limits.check_parts(archive, set(archive.namelist()) - set(self._parts.values()))
                    workbook_limits.check_kind(archive)
            else:
                workbook_limits.check_xls(path)
            file.seek(0)
            by_name = self._parts and path.suffix.lower() in (".xlsx", ".xlsm")  # saves holding the file in memory
            self._book = CalamineWorkbook.from_path(path) if by_name else CalamineWorkbook.from_filelike(file)
            sheets = [sheet for sheet in self._book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        self.names = [sheet.name for sheet in sheets]
        self.hidden = {sheet.name for sheet in sheets if sheet.visible != SheetVisibleEnum.Visible}

    def rows(self, name: str, as_shown: bool = False) -> Iterator[tuple[int, list[Any]]]:
        """Numbered from 1, and starting at column A. `as_shown` gives errors and percentages as their text."""
        with self._refusing_damage():
            marks: xlsx.Marks = {}
            if self._parts:
                with zipfile.ZipFile(reachable(self.path)) as archive:
                    workbook_limits.check_parts(archive, [self._parts[name]])
                    marks = xlsx.marks(archive, self._parts[name]) if as_shown else {}
            sheet = self._book.get_sheet_by_name(name)
            if sheet.start is not None and sheet.end is not None:
                for number, cells in enumerate(sheet.iter_rows(), start=1):
                    yield number, xlsx.marked([""] * (sheet.end[1] + 1 - len(cells)) + cells, marks.get(number, {}))

    def close(self) -> None:
        self._book.close()

    @contextmanager
    def _refusing_damage(self) -> Iterator[None]:
        from python_calamine import CalamineError

        damage = (CalamineError, zipfile.BadZipFile, zlib.error, ExpatError, EOFError, OSError)
        try:
            yield
        except InputError as error:
            error.file = self.path
            raise
        except Cancelled:
            raise
        except BaseException as error:
            is_panic = type(error).__name__ == "PanicException"
            if not isinstance(error, (*damage, RuntimeError, ValueError, LookupError)) and not is_panic:
                raise
            text = _("The workbook is damaged, cut off or locked with a password. Download or save it again.")
            raise InputError(text, file=self.path) from error
