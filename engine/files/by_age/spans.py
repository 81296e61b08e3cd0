"""The ages for which each row of a table holds, once its bands are put in order.

Ages are whole, as providers mean them: “45-54” ends at 54, and “>61” starts at 62. Where two bands meet, the age
belongs to the later one. Rows that overlap by more are refused, so that none replaces another.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from math import inf

from engine.base.errors import InputError
from engine.base.text import Text, _
from engine.files.by_age.bands import Band
from engine.files.tables.table import TableRow
from engine.life.calendar import TIME_TOLERANCE


@dataclass
class Span:
    """The first and the last age for which a row holds. An end that is `None` is open."""

    row: TableRow
    band: Band
    first: float | None
    last: float | None
    follows_a_gap: bool = False


class Spans:
    """The spans of a table's rows, with the warnings about them.

    `step` is a year or a month, and `index` the column of the bands. `in_order` runs from young to old.
    """

    def __init__(self, bands: Iterable[tuple[TableRow, Band]], step: float, index: int) -> None:
        self._step = step
        self._index = index
        self.warnings = list[Text]()
        self.in_order = [self._span_of(*item) for item in sorted(bands, key=lambda item: band_sort_key(item[1]))]
        for earlier, later in pairwise(self.in_order):
            self._join(earlier, later)

    def _span_of(self, row: TableRow, band: Band) -> Span:
        """A row's span from its own band, before the bands beside it are looked at."""
        first = None if band.low is None else band.low + (self._step if band.strict_low else 0.0)
        stops_short = band.strict_high and band.low is None
        last = None if band.high is None else band.high - (self._step if stops_short else 0.0)
        return Span(row, band, first, last)

    def _join(self, earlier: Span, later: Span) -> None:
        """Make two neighbouring spans meet, or mark the gap between them. An overlap is refused.

        An open end reaches to the band beside it, and an age that falls just between two goes to one of them.
        """
        band = earlier.band
        step = self._step
        if band.high is not None:
            reached = band.high - (step if band.strict_high else 0.0)
            if later.band.low is None:
                later.first = reached + step
            elif not band.is_point and reached < later.band.low - TIME_TOLERANCE:
                later.first = later.band.low
        if later.first is None or _overlap(earlier, later, later.first):
            raise self._duplicate_age(earlier.row, later.row)
        if band.is_point or (band.high is not None and later.first > band.high + step + TIME_TOLERANCE):
            later.follows_a_gap = not band.is_point and not later.band.is_point
            return
        if band.says_through and abs(later.first - (band.high or 0)) < TIME_TOLERANCE:
            text = _("Its last age is in cell {cell} too. That row counts for it.", cell=later.row.address(self._index))
            self.warnings.append(earlier.row.about(self._index, text))
        earlier.last = max(earlier.first or 0, later.first - step)

    def _duplicate_age(self, *rows: TableRow) -> InputError:
        above, below = sorted(rows, key=lambda row: row.number)
        text = _("This age appears twice, also in cell {cell}. Keep one.", cell=above.address(self._index))
        return below.refusal(self._index, text)


def _overlap(earlier: Span, later: Span, start: float) -> bool:
    """Whether two spans claim the same ages. `start` is the first age of the later one."""
    ends_before_it_starts = later.band.low is None and start > (later.band.high or 0) + TIME_TOLERANCE
    starts_as_early = earlier.first is not None and start <= earlier.first + TIME_TOLERANCE
    return ends_before_it_starts or starts_as_early or start < (earlier.band.high or 0) - TIME_TOLERANCE


def band_sort_key(band: Band) -> tuple[float, float]:
    """The key that sorts bands from young to old.

    A band without a low end comes just before those that start at its high end.
    """
    if band.low is None:
        return (band.high or 0) - 2 * TIME_TOLERANCE * (2 if band.strict_high else 1), 0
    start = band.low + (2 * TIME_TOLERANCE if band.strict_low else 0.0)
    return start, inf if band.high is None else band.high
