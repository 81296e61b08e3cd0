"""Tables and progress in a terminal."""

import sys
import time

from cli.streams import as_printed
from engine.base.exhibits import Table
from engine.base.text import Text, Wording

QUIET_SECONDS = 1.0


def as_text(table: Table, wording: Wording) -> str:
    def line(cells: list[str]) -> str:
        if len(cells) == 1:
            return "\n" + cells[0]
        return "  ".join([cells[0].ljust(widths[0]), *map(str.rjust, cells[1:], widths[1:])])

    rows = [[wording.say(label) for label in table.header]]
    rows += [[row.marked_label(wording), *map(wording.say, row.cells)] for row in table.rows]
    rows = [list(map(as_printed, row)) for row in rows]
    widths = [max(map(len, column)) for column in zip(*(row for row in rows if len(row) > 1), strict=True)]
    lines = [wording.say(table.title), *(line(row) for row in rows if any(row)), wording.say(table.note)]
    return "\n".join(lines).rstrip().replace("\N{NO-BREAK SPACE}", " ")


class Progress:
    """A line on standard error, at most once a second, so that quick work stays silent."""

    def __init__(self, wording: Wording) -> None:
        self._wording, self._last = wording, time.monotonic()

    def __call__(self, task: Text, share_done: float) -> None:
        if time.monotonic() - self._last >= QUIET_SECONDS:
            self._last = time.monotonic()
            print(f"{self._wording.say(task)}: {share_done:.0%}", file=sys.stderr, flush=True)
