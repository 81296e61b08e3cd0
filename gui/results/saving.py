"""Taking a table or a chart out of the window."""

from collections.abc import Callable, Sequence

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from engine.base.errors import InputError
from engine.base.exhibits import Board, Chart, Exhibit, Table, tables_in
from engine.base.text import Text, _
from engine.files.export import as_clipboard_text, write_tables
from gui.shell import dialogs
from gui.shell.language import wording

Namer = Callable[[Text], Text]  # from what a file holds to the name that is suggested for it
TABLE_FILES = {_("Excel workbook"): "xlsx", _("CSV file"): "csv"}
PICTURE_FILES = {_("PNG picture"): "png", _("SVG drawing"): "svg"}


def copy_tables(parent: QWidget, exhibits: Sequence[Exhibit]) -> None:
    if texts := [as_clipboard_text(item, wording()) for item in tables_in(exhibits)]:
        QGuiApplication.clipboard().setText("\n".join(texts))
    else:
        dialogs.tell(parent, _("This page has no table."), is_problem=False)


def save_table(parent: QWidget, table: Table, name: Namer) -> None:
    if path := dialogs.file_to_save(parent, _("Export the tables"), TABLE_FILES, name(_("tables"))):
        _telling(parent, lambda: write_tables(path, [table], wording()))


def save_chart(parent: QWidget, exhibits: Sequence[Exhibit], name: Namer) -> None:
    """Ask for a file, and save in it the first of these exhibits that is a chart."""
    from gui.charts.picture import save_picture

    chart = next((item for item in exhibits if isinstance(item, Chart | Board)), None)
    if chart is None:
        dialogs.tell(parent, _("This page has no chart."), is_problem=False)
    elif path := dialogs.file_to_save(parent, _("Save the chart"), PICTURE_FILES, name(_("chart"))):
        _telling(parent, lambda: save_picture(path, chart, wording()))


def _telling(parent: QWidget, write: Callable[[], None]) -> None:
    try:
        write()
    except InputError as error:
        dialogs.tell(parent, error.describe(wording()))
