"""A download from Mijnpensioenoverzicht, as JSON or XML (Stichting Pensioenregister, specification 1.2).

A scheme repeats in every age period, so periods are never added up. Periods that follow each other with the same amount
become one pension, and an amount that changes starts another.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from engine.base.errors import InputError
from engine.base.text import Text, Unit, _
from engine.base.validation import validated
from engine.files.cells import read_number
from engine.files.text_file import NESTING_LIMIT, entities_refused, parse_json, read_text, too_deep
from engine.life.income import OtherPension

_INCOME = re.compile(r"(indicatief|netto|alleenstaanden|partner)*pensioen(uitkering)?")


@dataclass(frozen=True)
class Provider:
    """One scheme, with a pension for each step of its amount."""

    name: str
    steps: tuple[OtherPension, ...]
    indicative: bool = False
    for_singles: bool = False


@dataclass(frozen=True)
class Overview:
    aow_single: float | None
    aow_partnered: float | None
    aow_age: float | None
    providers: tuple[Provider, ...]
    notices: tuple[Text, ...]


def parsed(path: Path) -> Any:
    """JSON or XML, as the same plain data."""
    text = read_text(path).strip()
    return _parse_xml(text, path) if text.startswith("<") else parse_json(text, path)


def is_overview(document: Any) -> bool:
    parts = _all(document, "Totalen") + _all(document, "Details")
    return any(_keys(part, "ouderdomspensioen", "partnerpensioen") for part in parts) or bool(_missing(document))


def read_overview(path: Path) -> Overview:
    try:
        return _overview(parsed(path))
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
        raise entities_refused(path) from None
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


def _age(period: Any, end: str) -> float | None:
    """`None` where the period starts today, or ends in death."""
    age = _all(period, end, "Leeftijd")
    return round(12 * (_amount(age, "Jaren") or 0) + (_amount(age, "Maanden") or 0)) / 12 if age else None


def _start(period: Any) -> float:
    return _age(period, "Van") or 0.0


def _keys(node: Any, *starts: str) -> list[str]:
    keys = node if isinstance(node, dict) else ()
    return [key for key in keys if key.lower().startswith(starts) and _all(node, key) not in ([], [0], ["0"])]


def _words(node: Any) -> list[str]:
    """All the text in it, at any depth."""
    if isinstance(node, dict | list):
        return [text for item in (node.values() if isinstance(node, dict) else node) for text in _words(item)]
    return [] if node in (None, "") else [" ".join(str(node).split())[:80]]


def _overview(document: Any) -> Overview:
    totals = sorted(_all(document, "Totalen", "OuderdomsPensioenTotalen", "OuderdomsPensioenTotaal"), key=_start)
    details = sorted(_all(document, "Details", "OuderdomsPensioenDetails", "OuderdomsPensioen"), key=_start)
    if not totals and not details:
        text = _("No old-age pension was found. Use the JSON or XML file from Mijnpensioenoverzicht.")
        raise InputError(text, *_about_the_download(document))
    with_aow = [period for period in totals + details if _keys(period, "aow")]
    single, partnered = (_aow(with_aow, household) for household in ("Alleenstaand", "Samenwonend"))
    providers = _providers(details) or _providers(totals)
    notices = [*_about_the_download(document), *_left_out(details or totals), *_about_providers(providers, totals)]
    aow_age = min(map(_start, with_aow), default=0) or None
    return Overview(single, partnered, aow_age, tuple(providers), tuple(dict.fromkeys(notices)))


def _aow(periods: list[Any], household: str) -> float | None:
    """Of the last period that has it."""
    for period in sorted(periods, key=_start, reverse=True):
        inner = _all(period, "AOW", "AOWDetailsUitkering") + _all(period, "AOW", "AOWDetailsOpbouw")
        names = (f"AOW{household}", f"AOW{household}Uitkering", f"AOWUitkering{household}")
        if amount := _amount(period, *names) or _amount(inner, f"Uitkering{household}", f"TeBereiken{household}"):
            return amount
    return None


def _entries(period: Any) -> Iterator[tuple[tuple[Any, ...], float, float]]:
    """Each scheme in a period: who it is, the amount to be reached, and what has accrued. A total is just a number."""
    seen = Counter[tuple[str, ...]]()
    for key in (key for key in _keys(period, "") if _INCOME.fullmatch(key.lower())):
        for entry in _all(period, key):
            name = " ".join(_words(_all(entry, "PensioenUitvoerder"))) or key
            fields = entry if isinstance(entry, dict) else {"Bedrag": entry}
            amount = _amount(fields, "TeBereiken", *_keys(fields, "uitkering"), "Uitkering", "Bedrag", "Opgebouwd")
            if amount is None:
                raise InputError(_("The pension of {name} has no amount. Download the file again.", name=name))
            accrued = _amount(fields, "Opgebouwd")
            identity = (name, key.lower().removesuffix("uitkering"), *_words(_all(entry, "HerkenningsNummer")))
            seen[identity] += 1
            yield (*identity, seen[identity]), amount, amount if accrued is None else accrued


def _providers(periods: list[Any]) -> list[Provider]:
    schemes: dict[tuple[Any, ...], list[dict[str, Any]]] = defaultdict(list)
    for period in periods:
        start, end = _start(period), _age(period, "Tot")
        for identity, amount, accrued in (entry for entry in _entries(period) if entry[1] or entry[2]):
            steps = schemes[identity]
            follows = steps[-1] if steps and steps[-1]["end_age"] == start else None
            if follows and (follows["amount"], follows["accrued"]) == (amount, accrued):
                follows["end_age"] = end
                continue
            steps.append({"amount": amount, "accrued": accrued, "start_age": start, "end_age": end})
            if follows and amount <= follows["amount"]:  # nothing is built up for the low part of high-low
                steps[-1]["accrues_until"] = follows.get("accrues_until", follows["start_age"])
    providers = [_provider(name, kind, steps) for (name, kind, *_number), steps in schemes.items()]
    return sorted(providers, key=lambda provider: provider.indicative)


def _provider(name: str, kind: str, steps: list[dict[str, Any]]) -> Provider:
    pensions = (validated(OtherPension, step | {"name": name, "untaxed": "netto" in kind}) for step in steps)
    return Provider(name, tuple(pensions), "indicatief" in kind, "alleenstaanden" in kind)


def _missing(document: Any) -> list[Any]:
    return [item for key in _keys(document, "ontbrekende") for item in _all(document, key)]


def _about_the_download(document: Any) -> Iterator[Text]:
    if names := _words(_missing(document)):
        yield _("Missing from this download: {names}. Download it again later, or add them by hand.", names=names[:20])
    elif codes := [code for code in _words(_all(document, "StatusCode")) if code.strip("0")]:
        yield _("The download has status code {code}, so a provider may be missing from it.", code=codes[0])
    if any(
        _keys(part, "partnerpensioen", "wezenpensioen")
        for name in ("Totalen", "Details")
        for part in _all(document, name)
    ):
        yield _("The pensions for a partner and for orphans after a death are not taken over.")


def _left_out(periods: list[Any]) -> Iterator[Text]:
    for period in periods:
        for key in _keys(period, ""):
            if "verevend" in key.lower():
                amounts = (
                    _amount(item if isinstance(item, dict) else {"Bedrag": item}, "TeBereiken", "Bedrag", "Opgebouwd")
                    for item in _all(period, key)
                )
                yield _(
                    "{amount:euro} a year goes to an ex-partner, and is left out.", amount=sum(filter(None, amounts))
                )
            elif not _INCOME.fullmatch(key.lower()) and not key.lower().startswith(("van", "tot", "aow", "@")):
                yield _("The item “{name}” is not known, and is left out.", name=key[:40])


def _about_providers(providers: list[Provider], totals: list[Any]) -> Iterator[Text]:
    for provider in providers:
        if provider.for_singles:
            yield _("{name} pays this only to someone without a partner.", name=provider.name)
        if provider.steps[0].untaxed:
            yield _("{name} pays a net pension, on which no tax is counted.", name=provider.name)
        for step in (step for step in provider.steps if step.end_age is not None):
            yield _(
                "{name} pays {amount:euro} a year only {start} until age {end:age}.",
                name=provider.name,
                amount=step.amount,
                start=_("from age {age:age}", age=step.start_age) if step.start_age else _("from now"),
                end=step.end_age,
            )
    for period in totals[-1:]:
        total = sum(amount for _identity, amount, _accrued in _entries(period))
        listed = sum(step.amount for item in providers for step in item.steps if step.end_age == _age(period, "Tot"))
        if total > listed + len(providers):
            yield _(
                "The total is {total:euro} a year, but the providers add up to {listed:euro}.",
                total=total,
                listed=listed,
            )
