"""Tells for each row of a list whether its person is still on the staff."""

from collections.abc import Iterator
from datetime import date

from engine.base.text import Text, _
from engine.files.people.leavers import date_within, has_left, speaks_of_leaving
from engine.files.people.values import FAR_END, is_nothing
from engine.files.tables.cells import as_text, shown
from engine.files.tables.headings import heading
from engine.files.tables.layout import Layout
from engine.files.tables.table import TableRow

SHORTEST_TITLE = 5


class Presence:
    """Follows who has left, as it is given a list's rows in their order.

    In its methods, `end` is what the row's column for the date of leaving gave.
    """

    def __init__(self, layout: Layout, day: date) -> None:
        self._day = day
        self._hidden = layout.sheet.hidden_rows
        self._section = ""
        self._statuses = layout.having("status", "end_date")
        self._comment_columns = [column for column in layout.having("") if column.heading.has("remark")]

    def takes_as_title(self, row: TableRow) -> bool:
        """Whether this row heads a block of leavers or of those in service. If so, it holds for the rows below."""
        if len(row.cells) > 1 or len(text := as_text(row.cells[0])) < SHORTEST_TITLE:
            return False
        if (left := has_left(text, heading("status"))) is not None:
            self._section = text if left else ""
        return left is not None

    def absence(self, row: TableRow, name: str, end: date | None) -> Text | None:
        """Why this person is not counted. A date of leaving goes before a status."""
        if (end := self._end(row, end)) and end < self._day:
            return _("{name} left on {day}.", name=name, day=end)
        for column in () if end else self._statuses:
            if has_left(cell := row.cell(column.index), column.heading):
                said = {"value": shown(as_text(cell)), "heading": shown(column.title)}
                return _("{name} has {value} under {heading}.", name=name, **said)
        if self._section and not end:
            return _("{name} stands under {heading}.", name=name, heading=shown(self._section))
        return _("The row of {name} is hidden, perhaps by a filter.", name=name) if row.number in self._hidden else None

    def warnings(self, row: TableRow, end: date | None) -> Iterator[Text]:
        """Warnings about a date of leaving still to come, a comment about leaving, or an unknown status."""
        if (end := self._end(row, end)) and self._day <= end:
            yield _("This person leaves on {day}, but is counted as staying.", day=end)
        for column in self._comment_columns:
            if speaks_of_leaving(cell := row.cell(column.index)):
                yield _("The remark {value} is not acted on. Check whether this person has left.", value=shown(cell))
        for column in self._statuses:
            is_said = column.role == "status" and (cell := row.cell(column.index)) != "" and not is_nothing(cell)
            if is_said and has_left(cell, column.heading) is None:
                yield _("The status {value} is not known, and counts as in service.", value=shown(as_text(cell)))

    def _end(self, row: TableRow, end: date | None) -> date | None:
        """The date of leaving, from its column or else from a status. A date such as 31-12-9999 stands for none."""
        for column in () if end else self._statuses:
            if has_left(cell := row.cell(column.index), column.heading):
                end = end or date_within(cell)
        return end if end and end.year <= self._day.year + FAR_END else None
