"""Opens a workbook, and refuses one that would exhaust memory before the parser gets to see it."""

import struct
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
from engine.files.workbooks import ods, workbook_limits, xlsb, xlsx
from engine.files.workbooks.marks import Format, Marks
from engine.files.workbooks.xls import Xls

SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # a zip file, and .xls


class Workbook:
    """An open workbook of any supported kind, checked before it is parsed."""

    def __init__(self, path: Path, size_limit: int) -> None:
        from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum  # slow to import

        self.path = path
        self._hidden_rows = dict[str, frozenset[int]]()
        path = reachable(path)
        with self._refusing_damage(), path.open("rb") as file:
            self._format = _zipped_format(path, size_limit) if file.read(4) == SIGNATURES[0] else Xls(path)
            file.seek(0)
            by_name = isinstance(self._format, xlsx.Xlsx) and path.suffix.lower() in (".xlsx", ".xlsm")  # saves memory
            self._book = CalamineWorkbook.from_path(path) if by_name else CalamineWorkbook.from_filelike(file)
            sheets = [sheet for sheet in self._book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        self.names = [sheet.name for sheet in sheets]
        self.counts_from_1904 = self._format.counts_from_1904
        self.hidden = {sheet.name for sheet in sheets if sheet.visible != SheetVisibleEnum.Visible}
        if isinstance(self._format, Xls):
            self._format.names = self.names

    def rows(self, name: str, as_shown: bool = False) -> Iterator[tuple[int, list[Any]]]:
        """A sheet's rows, numbered from 1 and starting at column A.

        `as_shown` gives errors and percentages as their text.
        """
        with self._refusing_damage():
            self._format.check(name)
            marks = self._format.marks(name) if as_shown else Marks()
            self._hidden_rows[name] = frozenset(marks.hidden_rows)
            sheet = self._book.get_sheet_by_name(name)
            if sheet.start is not None and sheet.end is not None:
                for number, cells in enumerate(sheet.iter_rows(), start=1):
                    yield number, marks.on(number, [""] * (sheet.end[1] + 1 - len(cells)) + cells)

    def hidden_rows(self, name: str) -> frozenset[int]:
        return self._hidden_rows.get(name, frozenset())

    def close(self) -> None:
        self._book.close()

    @contextmanager
    def _refusing_damage(self) -> Iterator[None]:
        """A context that turns the errors of a damaged workbook into an `InputError` with the file's name."""
        from python_calamine import CalamineError

        damage = (CalamineError, zipfile.BadZipFile, zlib.error, ExpatError, EOFError, OSError, struct.error)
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


def _zipped_format(path: Path, size_limit: int) -> Format:
    """The checked format of a zipped workbook: .xlsx, .xlsb or .ods.

    It must be of one kind only, or the parser might read parts that were not checked.
    """
    with zipfile.ZipFile(path) as archive:
        workbook_limits.check_archive(archive, size_limit)
        match [book for book in (xlsx.BOOK, xlsb.BOOK, ods.BOOK) if book in map(str.lower, archive.namelist())]:
            case [xlsx.BOOK]:
                return xlsx.Xlsx(path, archive)
            case [xlsb.BOOK]:
                return xlsb.Xlsb(path, archive)
            case [ods.BOOK]:
                return ods.Ods(archive)
        workbook_limits.check_parts(archive, archive.namelist())  # its refusal, if any, says more than the next
    raise InputError(_("This is no workbook. Save the table as .xlsx, .xlsb, .ods or CSV."))
