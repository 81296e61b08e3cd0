"""A download from Mijnpensioenoverzicht, as JSON or XML (Stichting Pensioenregister, specification 1.2).

A scheme repeats in every age period, so periods are never added up. The lifelong amounts are those of the period that
ends in `Overlijden`; earlier periods only tell when each starts.
"""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from engine.errors import InputError
from engine.files.cells import read_number
from engine.files.text_file import NESTING_LIMIT, parse_json, read_text, too_deep
from engine.life.income import OtherPension
from engine.text import Unit, _
from engine.validation import validated


@dataclass(frozen=True)
class Provider:
    """`pension` is what is reached if building up goes on; `accrued` is what stands today."""

    pension: OtherPension
    accrued: float
    indicative: bool


@dataclass(frozen=True)
class Overview:
    aow_single: float | None
    aow_partnered: float | None
    aow_age: float | None
    providers: tuple[Provider, ...]


def read_overview(path: Path) -> Overview:
    text = read_text(path).strip()
    document = _parse_xml(text, path) if text.startswith("<") else parse_json(text, path)
    try:
        return _overview(document)
    except InputError as error:
        raise InputError(*error.problems, file=path) from None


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
        raise InputError(
            _("The file declares XML entities, which no real one does. Get a new copy."), file=path
        ) from None
    except ParseError as error:
        problem = _(
            "This is not valid XML at line {line}. It may be cut off; download it again.", line=error.position[0]
        )
        raise InputError(problem, file=path) from None


def _all(node: Any, *names: str) -> list[Any]:
    """Everything at a path. One entry and a list of them are read alike."""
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
    return [found for value in inner for found in _all(value, *names[1:])]


def _amount(node: Any, *names: str) -> float | None:
    """The first of these amounts that is there."""
    for name in names:
        for value in _all(node, name):
            try:
                return read_number(value, Unit.EURO)
            except InputError as error:
                raise InputError(*(problem.under(name) for problem in error.problems)) from None
    return None


def _start_age(period: Any) -> float:
    """0 for a period that has already started."""
    age = _all(period, "Van", "Leeftijd")
    return round((_amount(age, "Jaren") or 0) + (_amount(age, "Maanden") or 0) / 12, 4)


def _lifelong(periods: list[Any]) -> Any:
    ending = (period for period in periods for end in _all(period, "Tot") if "overlijden" in str(end).lower())
    return next(ending, None)


def _overview(document: Any) -> Overview:
    totals = _all(document, "Totalen", "OuderdomsPensioenTotalen", "OuderdomsPensioenTotaal")
    details = _all(document, "Details", "OuderdomsPensioenDetails", "OuderdomsPensioen")
    total, detail = _lifelong(totals), _lifelong(details)
    if total is None and detail is None:
        raise InputError(
            _("No lifelong old-age pension was found. Use the JSON or XML file from Mijnpensioenoverzicht.")
        )
    aow = [
        _amount(total, f"AOW{household}", f"AOW{household}Uitkering", f"AOWUitkering{household}")
        or _amount(_all(detail, "AOW", "AOWDetailsOpbouw"), f"TeBereiken{household}")
        for household in ("Alleenstaand", "Samenwonend")
    ]
    aow_age = min((_start_age(period) for period in totals + details if _keys(period, "aow")), default=None)
    providers = _providers(details, detail) if detail is not None else _from_totals(totals, total)
    return Overview(aow[0], aow[1], aow_age or None, tuple(sorted(providers, key=lambda item: item.indicative)))


def _keys(period: Any, *starts: str) -> list[str]:
    keys = period if isinstance(period, dict) else ()
    return [key for key in keys if key.lower().startswith(starts) and _all(period, key) not in ([], [0], ["0"])]


def _schemes(period: Any) -> list[tuple[tuple[str, ...], bool, Any]]:
    """Each scheme in a period: who it is, whether it is indicative, and its entry."""

    def words(entry: Any, name: str) -> str:
        return " ".join(word for value in _all(entry, name) for word in str(value).split())

    return [
        (
            (words(entry, "PensioenUitvoerder"), words(entry, "HerkenningsNummer")),
            key.lower().startswith("indicatief"),
            entry,
        )
        for key in _keys(period, "pensioen", "indicatiefpensioen")
        for entry in _all(period, key)
    ]


def _providers(periods: list[Any], lifelong: Any) -> list[Provider]:
    starts: dict[tuple[str, ...], float] = {}
    for period in periods:
        for identity, _indicative, _entry in _schemes(period):
            starts[identity] = min(starts.get(identity, 200), _start_age(period))
    providers = []
    for identity, indicative, entry in _schemes(lifelong):
        amount = _amount(entry, "TeBereiken", *_keys(entry, "uitkering", "bedrag"), "Opgebouwd")
        if amount is None:
            raise InputError(_("The pension of {name} has no amount. Download the file again.", name=identity[0][:80]))
        pension = validated(OtherPension, {"name": identity[0], "amount": amount, "start_age": starts[identity]})
        accrued = _amount(entry, "Opgebouwd")
        providers.append(Provider(pension, amount if accrued is None else accrued, indicative))
    return providers


def _from_totals(periods: list[Any], lifelong: Any) -> list[Provider]:
    providers = []
    for key in _keys(lifelong, "pensioen", "indicatiefpensioen"):
        start = min(_start_age(period) for period in periods if _all(period, key))
        pension = validated(OtherPension, {"name": key, "amount": _amount(lifelong, key), "start_age": start})
        providers.append(Provider(pension, pension.amount, key.lower().startswith("indicatief")))
    return providers
