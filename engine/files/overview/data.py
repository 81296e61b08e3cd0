"""A Mijnpensioenoverzicht download as plain data, and the values in it. JSON and XML are read alike."""

import re
from contextlib import suppress
from datetime import date
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from engine.base.errors import InputError
from engine.base.text import Unit, _
from engine.files.tables.cells import read_date, read_number
from engine.files.tables.text_file import NESTING_LIMIT, entities_refused, parse_json, read_text, too_deep

INCOME = re.compile(r"(indicatief|netto|alleenstaanden|partner)*pensioen(uitkering)?")


def parsed(path: Path) -> Any:
    """The content of a JSON or XML file, as the same plain data."""
    text = read_text(path).strip()
    return _parse_xml(text, path) if text.startswith("<") else parse_json(text, path)


def _parse_xml(text: str, path: Path) -> Any:
    def plain(element: Element, depth: int) -> Any:
        if depth > NESTING_LIMIT:
            raise too_deep(path)
        children: dict[str, list[Any]] = {}
        for child in element:
            children.setdefault(child.tag.rpartition("}")[2], []).append(plain(child, depth + 1))
        return children or (element.text or "").strip()

    try:
        return plain(ElementTree.fromstring(re.sub(r"^<\?xml[^>]*>", "", text), forbid_dtd=True), 0)
    except DefusedXmlException:
        raise entities_refused(path) from None
    except ParseError as error:
        problem = _(
            "This is not valid XML at line {line}. It may be cut off; download it again.", line=error.position[0]
        )
        raise InputError(problem, file=path) from None


def at(node: Any, *names: str) -> list[Any]:
    """All values at a path of keys, whatever their case. One entry and a list of them are read alike."""
    nodes = node if isinstance(node, list) else [node]
    if not names:
        return [item for item in nodes if item not in (None, "")]
    inner = (
        value
        for item in nodes
        if isinstance(item, dict)
        for key, value in item.items()
        if key.lower() == names[0].lower()
    )
    return [found for value in inner for found in at(value, *names[1:])]


def amount_in(node: Any, *names: str) -> float | None:
    """The first of these amounts that is there."""
    for name in names:
        for value in at(node, name):
            try:
                return read_number(value, Unit.EURO)
            except InputError as error:
                raise InputError(*(problem.under(name) for problem in error.problems)) from None
    return None


def age_at(period: Any, end: str) -> float | None:
    """The age at a period's `end`, "Van" or "Tot"; `None` where the period starts today, or ends in death."""
    age = at(period, end, "Leeftijd")
    return round(12 * (amount_in(age, "Jaren") or 0) + (amount_in(age, "Maanden") or 0)) / 12 if age else None


def start_of(period: Any) -> float:
    """The age at which a period starts; 0 if it starts today."""
    return age_at(period, "Van") or 0.0


def keys_of(node: Any, *starts: str) -> list[str]:
    """A node's keys that begin with one of `starts` (in lower case), and whose value is not empty or 0."""
    keys = node if isinstance(node, dict) else ()
    return [key for key in keys if key.lower().startswith(starts) and at(node, key) not in ([], [0], ["0"])]


def words_in(node: Any, longest: int = 80) -> list[str]:
    """All the texts in a node, at any depth, each cut to `longest` characters."""
    if isinstance(node, dict | list):
        return [
            text for item in (node.values() if isinstance(node, dict) else node) for text in words_in(item, longest)
        ]
    return [] if node in (None, "") else [" ".join(str(node).split())[:longest]]


def date_in(node: Any, name: str) -> date | None:
    """The first date that can be read under the key `name`."""
    for text in words_in(at(node, name)):
        with suppress(InputError):
            return read_date(text)
    return None
