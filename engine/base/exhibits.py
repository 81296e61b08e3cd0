"""Tables and charts as plain data. The window, the report and the command line each draw them in their own way."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from engine.base.arrays import Array
from engine.base.errors import FieldPath
from engine.base.text import Figure, Label, Text, Unit, Wording, _

Cell = Label | Figure | None
NOT_APPLICABLE = Figure(None, Unit.RATE)


@dataclass(frozen=True)
class Row:
    """A label and its cells. Without cells it heads the rows below it."""

    label: Label
    cells: Sequence[Cell] = ()
    help: Text | None = None
    marked: bool = False

    @property
    def applies(self) -> bool:
        """Whether the row applies to any of the columns."""
        return any(not isinstance(cell, Figure) or cell.value is not None for cell in self.cells)

    def marked_label(self, wording: Wording) -> str:
        label = wording.say(self.label)
        return f"{label}\N{NO-BREAK SPACE}★" if self.marked else label


def figures(label: Label, unit: Unit, values: Iterable[float | None], help: Text | None = None) -> Row:
    """A row of numbers that share one unit."""
    return Row(label, [Figure(value, unit) for value in values], help)


@dataclass(frozen=True)
class Table:
    title: Label
    header: Sequence[Label]
    rows: Sequence[Row]
    note: Text | None = None
    charted: bool = False  # a workbook also draws its columns as lines


@dataclass(frozen=True)
class Axis:
    label: Label
    unit: Unit | None  # None hides the numbers
    limits: tuple[float, float] | None = None


@dataclass(frozen=True, eq=False)
class Line:
    """A line in a chart, with an optional band and dots.

    `style` picks colour, dashes and marker together; a contract's style is its place in the case. Styles below 0 are
    for lines that must not be taken for a contract.
    """

    name: Label
    x: Array
    y: Array
    style: int
    band: tuple[Array, Array] | None = None
    dots: tuple[Array, Array] | None = None
    faint: bool = False  # a thin line to measure others against
    readout: Array | None = None  # what hovering tells, where that is not `y`
    filled: bool = False  # a layer of a stack: its band is painted, and `y` is its thickness
    band_name: Label = ""  # where the band does not run from bad to good weather


@dataclass(frozen=True)
class Handle:
    """What dragging a mark does: it snaps to the nearest position, and gives a field of the case that value."""

    field: FieldPath
    positions: Sequence[float]
    values: Sequence[float]


@dataclass(frozen=True)
class Mark:
    """A labelled straight line across a chart."""

    label: Label
    position: float
    upright: bool = True
    handle: Handle | None = None


@dataclass(frozen=True, eq=False)
class Chart:
    title: Label
    x: Axis
    y: Axis
    lines: Sequence[Line]
    marks: Sequence[Mark] = ()
    note: Text | None = None
    readout: Axis | None = None
    picks: FieldPath = ()  # the field of the case that a click sets to the nearest `x`
    strip: "Chart | None" = None  # a low chart right below this one, on the same horizontal axis

    @property
    def is_steady(self) -> bool:
        """Whether it keeps one height whatever stands below it, as it must while a mark is dragged."""
        return self.strip is not None or any(mark.handle for mark in self.marks)


@dataclass(frozen=True, eq=False)
class Ridge:
    """A distribution's curve, scaled to its own peak: a layperson takes the highest peak for the best contract."""

    x: Array
    heights: Array
    marked: Array  # bad weather, expected and good weather


@dataclass(frozen=True, eq=False)
class BoardRow:
    """One contract on a `Board`: its amounts and its distribution."""

    name: str
    style: int
    about: Text
    cells: Sequence[Cell] = ()
    below: Sequence[Cell] = ()  # a second line, in softer ink
    ridge: Ridge | None = None
    ratios: Sequence[Cell] = ()  # replacement ratios, on a line between `cells` and `below`


@dataclass(frozen=True, eq=False)
class Board:
    """A row for each contract, with its amounts and its distribution on one axis."""

    title: Label
    header: Sequence[Label]
    rows: Sequence[BoardRow]
    note: Text
    groups: Sequence[Label] = ()  # each heads three columns
    axis: Axis | None = None
    marks: Sequence[Mark] = ()
    selected: int | None = None
    captions: Sequence[Label] = ()  # one for each line of a row; a board with captions takes all the room it gets

    @property
    def as_table(self) -> Table:
        header = list(self.header)
        if self.groups:
            header = [_("{name}: {text}", name=self.groups[at // 3], text=title) for at, title in enumerate(header)]
        ratios = max((len(row.ratios) for row in self.rows), default=0)
        header += [_("{name}: {text}", name=_("Replacement ratio"), text=title) for title in header[:ratios]]
        rows = [Row(row.name, [*row.cells, *row.ratios, row.about]) for row in self.rows if row.cells]
        return Table(self.title, [_("Contract"), *header, _("Kind of pension")], rows)


@dataclass(frozen=True)
class Bar:
    """One row of `Ranges`."""

    name: Label
    style: int
    amounts: Sequence[Sequence[float]]  # a year, for each step: bad weather, expected and good weather
    is_marked: bool = False  # its name is bold
    figures: tuple[int, ...] = (0, 1)  # which of the three amounts are written out


@dataclass(frozen=True)
class Ranges:
    """Bars from bad to good weather on one axis of euros a month. With several steps, a slider moves through them."""

    title: Label
    bars: Sequence[Bar]
    steps: Sequence[Label] = ("",)  # such as ages
    line: Mark | None = None  # such as the needs
    note: Text | None = None
    telling_step: int = 0  # the slider starts there; paper shows the first step and this one


@dataclass(frozen=True)
class Statements:
    """A few short statements, each under a heading that stands to its left."""

    items: Sequence[tuple[Text, Sequence[Text]]]


@dataclass(frozen=True)
class Lead:
    """The answer in a sentence or two."""

    text: Text


@dataclass(frozen=True)
class Passage:
    """A piece of text under a title."""

    title: Label
    text: Text


@dataclass(frozen=True)
class Offer:
    """A result that can be taken over into the case."""

    label: Text
    changes: dict[FieldPath, Any]
    reason: Text | None = None  # a warning that stands beside it, and on paper in its place
    note: Text | None = None  # what it would do; that too stands beside it

    @property
    def on_paper(self) -> Text | None:
        """What stands in its place where nothing can be clicked."""
        return _("{label}. {note}", label=self.label, note=self.note) if self.note else self.reason


Exhibit = Table | Chart | Board | Ranges | Statements | Lead | Text | Passage | Offer


def tables_in(exhibits: Iterable[Exhibit]) -> list[Table]:
    """The tables among the exhibits, with each board turned into a table."""
    return [item.as_table if isinstance(item, Board) else item for item in exhibits if isinstance(item, Table | Board)]
