"""The preview of a list, a curve, a lifecycle or a ladder: its columns above, and what they give below."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

from PySide6.QtWidgets import QWidget
from shiboken6 import isValid

from engine.base.errors import InputError
from engine.base.exhibits import Exhibit
from engine.base.text import Label, _
from engine.files.tables.layout import Layout, TableKind
from engine.files.tables.sheets import Sheet
from gui.shell.widgets import STRETCH, Choice, label, panel, row
from gui.shell.worker import RunTask
from gui.transfer.layout_editor import LayoutEditor
from gui.transfer.preview import Preview

T = TypeVar("T")


@dataclass(frozen=True)
class Option(Generic[T]):
    """One of the things that a table holds."""

    name: Label
    value: T
    exhibits: Sequence[Exhibit]


@dataclass(frozen=True)
class Reading(Generic[T]):
    """How one kind of table is read and then used. `read` runs in the worker."""

    kind: TableKind
    read: Callable[[Sequence[Layout]], list[Option[T]]]
    use: Callable[[T], object]

    def attempt(self, layouts: Sequence[Layout]) -> list[Option[T]] | InputError:
        try:
            return self.read(layouts)
        except InputError as error:
            return error


def preview_table(
    window: QWidget,
    run: RunTask,
    sheets: Callable[[], list[Sheet]],
    reading: Reading[T],
) -> None:
    """Read a table and show its preview.

    The advisor has named its kind, so a sheet is tried even if none looks right.
    """

    def first_attempt() -> tuple[list[Layout], list[Option[T]] | InputError]:
        layouts = reading.kind.layouts(sheets())
        if not any(layout.is_used for layout in layouts):
            first = next((place for place, layout in enumerate(layouts) if not layout.sheet.is_hidden), 0)
            layouts[first] = replace(layouts[first], is_used=True)
        return layouts, reading.attempt(layouts)

    run(first_attempt, lambda found: TablePreview(window, run, reading, found[0]).show_result(found[1]))


class TablePreview(Preview):
    def __init__(self, window: QWidget, run: RunTask, reading: Reading[Any], layouts: list[Layout]) -> None:
        self.editor, self.which = LayoutEditor(reading.kind, layouts), Choice(_("What to use"), {})
        self.which.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        self._choosing = panel(row(label(_("What to use"), wrap=False, bold=True), self.which, STRETCH))
        super().__init__(window, layouts[0].sheet.file, [], self._use, above=[self.editor, self._choosing])
        self._run, self._reading, self._options = run, reading, list[Option[Any]]()
        self.editor.changed.connect(self._read_again)
        self.which.activated.connect(self._show_option)

    def show_result(self, result: list[Option[Any]] | InputError) -> None:
        self._options = [] if isinstance(result, InputError) else result
        self.which.offer({place: option.name for place, option in enumerate(self._options)})
        self._choosing.setVisible(len(self._options) > 1)
        self.use_button.setEnabled(bool(self._options))
        if isinstance(result, InputError):
            self.pane.show_exhibits([*(item.text for item in result.problems), _("Say above which column is what.")])
        else:
            self._show_option()

    def _show_option(self) -> None:
        self.pane.show_exhibits(self._options[self.which.key].exhibits)

    def _read_again(self) -> None:
        def show(result: list[Option[Any]] | InputError) -> None:
            if isValid(self) and layouts == self.editor.layouts:
                self.show_result(result)

        layouts, reading = list(self.editor.layouts), self._reading
        self.use_button.setEnabled(False)
        self._run(lambda: reading.attempt(layouts), show)

    def _use(self) -> None:
        self._reading.kind.remember(self.editor.layouts)
        self._reading.use(self._options[self.which.key].value)
