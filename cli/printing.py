"""Prints exhibits and JSON."""

from collections.abc import Sequence
from typing import Any

from pydantic_core import to_json

from cli.console import as_text
from engine.analysis.comparison import Comparison
from engine.base.exhibits import Exhibit, Lead, Offer, Passage, tables_in
from engine.base.text import Text, Wording, _
from engine.exhibits.record import all_warnings, out_of_date


def print_json(data: dict[str, Any]) -> None:
    print(to_json(data, indent=2, ensure_ascii=True, inf_nan_mode="null").decode())


def print_exhibits(exhibits: Sequence[Exhibit], wording: Wording) -> None:
    for item in exhibits:
        if isinstance(item, Lead | Text):
            print(wording.say(item.text if isinstance(item, Lead) else item), end="\n\n")
        if isinstance(item, Passage):
            print(wording.say(item.title), wording.say(item.text), sep="\n", end="\n\n")
        if isinstance(item, Offer) and item.on_paper:
            print(wording.say(item.on_paper), end="\n\n")
        for table in tables_in([item]):
            print(as_text(table, wording), end="\n\n")


def print_with_warnings(exhibits: Sequence[Exhibit], comparison: Comparison, wording: Wording) -> None:
    """Print the exhibits, followed by the comparison's warnings and the source of its economy."""
    print_exhibits(exhibits, wording)
    source = _("Economy: {source}.", source=comparison.case.assumptions.scenarios.source)
    for text in (*all_warnings(comparison), *out_of_date(comparison.case), source):
        print(wording.say(text))
