"""What the pages of all papers are made of."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from engine.analysis.comparison import Comparison, Entry
from engine.base.exhibits import Cell, Exhibit, Passage, Row, Table
from engine.base.text import Figure, Label, Text, Unit, _, in_a_row
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.sources import Publication

Kind = TypeVar("Kind", bound=Contract)


@dataclass(frozen=True)
class PaperCase:
    """A case in `resources/examples/papers`, with its page."""

    publication: Publication
    subject: Text
    inputs: Text  # which are the paper's, and which were fitted or chosen
    page: Callable[[Comparison], list[Exhibit]]

    @property
    def title(self) -> Text:
        return _("{name}: {text}", name=self.publication.short, text=self.subject)


def of_kind(comparison: Comparison, kind: type[Kind]) -> list[tuple[Kind, Entry]]:
    """The contracts of this kind that are shown, each with its entry."""
    return [(entry.contract, entry) for entry in comparison.entries if isinstance(entry.contract, kind)]


def needs(kind: type[Contract]) -> list[Exhibit]:
    """The message for a page whose case lacks a contract of this kind."""
    return [_("This page needs a contract of the kind “{kind}”. Add or tick one under Contracts.", kind=kind.title)]


def printed(percent: float, unit: Unit = Unit.PERCENT) -> Figure:
    """A percentage as a paper prints it."""
    return Figure(percent / 100, unit)


def beside(title: Label, rows: Sequence[tuple[Label, Cell, Cell]], note: Text | None = None) -> Table:
    """A table with a label, what the paper prints and our figure in each row."""
    return Table(title, ["", _("The paper"), _("Ours")], [Row(label, cells) for label, *cells in rows], note)


def paired(label: Label, theirs: Sequence[Cell], ours: Sequence[Cell]) -> list[Row]:
    """Two rows of a wider table: the paper's, and ours below it."""
    return [Row(_("{label}: the paper", label=label), theirs), Row(_("{label}: ours", label=label), ours)]


def why(*sentences: Text) -> Passage:
    """The passage that explains why our figures differ from the paper's."""
    return Passage(_("Why they differ"), in_a_row(sentences))


def direction(before: float | None, after: float | None, unit: Unit) -> Text:
    """Which way a figure moves, and from what to what. `None` stands for an unbounded one."""
    if before is None or after is None:
        return _("unbounded")
    figures = {"before": Figure(before, unit), "after": Figure(after, unit)}
    if abs(after - before) < 1e-6:
        return _("the same")
    return _("higher: {before} to {after}", **figures) if after > before else _("lower: {before} to {after}", **figures)
