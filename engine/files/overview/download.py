"""A download from Mijnpensioenoverzicht, as JSON or XML (Stichting Pensioenregister, specification 1.2).

A scheme repeats in every age period, so periods are never added up. Periods that follow each other with the same amount
become one pension, and an amount that changes starts another.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import Any

from engine.base.errors import InputError
from engine.base.text import Text, _
from engine.base.validation import validated
from engine.files.overview.caveats import OLD_DAYS, about_dates, about_the_download, left_out, missing
from engine.files.overview.data import INCOME, age_at, amount_in, at, date_in, keys_of, parsed, start_of, words_in
from engine.files.overview.partner import UNNAMED, PartnerPension, partner_pensions
from engine.household.other_pension import MOST_PARTNER_SHARE, OtherPension


@dataclass(frozen=True)
class Provider:
    """One scheme, with a pension for each step of its amount."""

    name: str
    steps: tuple[OtherPension, ...]
    indicative: bool = False
    for_singles: bool = False
    number: str = ""  # the provider's reference number for this scheme
    as_of: date | None = None
    accrued_partner_share: float | None = None  # of the pension built up, where the download tells


@dataclass(frozen=True)
class Overview:
    """What a download gives: the AOW, each provider's pensions, the partner's pensions, and warnings."""

    aow_single: float | None
    aow_partnered: float | None
    aow_age: float | None
    providers: tuple[Provider, ...]
    warnings: tuple[Text, ...]
    partner_pensions: tuple[PartnerPension, ...] = ()
    day: date | None = None
    is_old: bool = False  # its AOW is then out of date


def is_overview(document: Any) -> bool:
    parts = at(document, "Totalen") + at(document, "Details")
    return any(keys_of(part, "ouderdomspensioen", "partnerpensioen") for part in parts) or bool(missing(document))


def read_overview(path: Path, today: date | None = None) -> Overview:
    try:
        return _overview(parsed(path), today or date.today())
    except InputError as error:
        raise InputError(*error.problems, file=path) from None


def _overview(document: Any, today: date) -> Overview:
    totals = sorted(at(document, "Totalen", "OuderdomsPensioenTotalen", "OuderdomsPensioenTotaal"), key=start_of)
    details = sorted(at(document, "Details", "OuderdomsPensioenDetails", "OuderdomsPensioen"), key=start_of)
    if not totals and not details:
        text = _("No old-age pension was found. Use the JSON or XML file from Mijnpensioenoverzicht.")
        raise InputError(text, *about_the_download(document))
    with_aow = [period for period in totals + details if keys_of(period, "aow")]
    single, partnered = (_aow(with_aow, household) for household in ("Alleenstaand", "Samenwonend"))
    providers = _providers(details) or _providers(totals)
    day = date_in(document, "TijdstipAanmakenBericht")
    for_partner = partner_pensions(document)
    warnings = [
        *about_dates(day, today, [(provider.name, provider.as_of) for provider in providers]),
        *about_the_download(document),
        *left_out(details or totals),
        *_provider_warnings(providers, totals),
    ]
    for item in (item for item in for_partner if item.end_age is not None):
        text = _(
            "The partner's pension of {name} until age {age:age} is shown, but only the lifelong one is counted.",
            name=item.name,
            age=item.end_age,
        )
        warnings.append(text)
    lasting = {provider.name for provider in providers if provider.steps[-1].end_age is None}
    for item in (item for item in for_partner if item.after and item.name not in {*lasting, UNNAMED}):
        text = _("{name} has no old-age pension here, so only its cover before retirement is counted.", name=item.name)
        warnings.append(text)
    return Overview(
        aow_single=single,
        aow_partnered=partnered,
        aow_age=min(map(start_of, with_aow), default=0) or None,
        providers=tuple(_with_partner_pensions(providers, [item for item in for_partner if item.end_age is None])),
        warnings=tuple(dict.fromkeys(warnings)),
        partner_pensions=tuple(for_partner),
        day=day,
        is_old=day is not None and (today - day).days > OLD_DAYS,
    )


def _with_partner_pensions(providers: list[Provider], pensions: list[PartnerPension]) -> list[Provider]:
    """The providers, with each partner's pension added to the lifelong pension of its scheme.

    A partner's pension without one, a risk cover, becomes a provider of its own.
    """
    providers = list(providers)
    for item in pensions:
        lasting = [own for own in providers if own.steps[-1].end_age is None and not own.for_singles]
        named = [own for own in lasting if own.name == item.name or item.name == UNNAMED]
        own = next((own for own in named if own.number == item.number), next(iter(named), None))
        if own is None:
            own = Provider(item.name, (OtherPension(name=item.name),), number=item.number)
            providers.append(own)
        last = own.steps[-1]
        share = last.partner_share + (item.after / last.amount if last.amount else 0.0)
        terms = {
            "partner_share": min(round(share, 6), MOST_PARTNER_SHARE),
            "partner_cover": last.partner_cover + item.before,
        }
        accrued = (own.accrued_partner_share or 0.0) + (item.accrued_after / last.accrued if last.accrued else 0.0)
        steps = (*own.steps[:-1], validated(OtherPension, last.model_dump() | terms))
        providers[providers.index(own)] = replace(own, steps=steps, accrued_partner_share=min(round(accrued, 4), 1.0))
    return providers


def _aow(periods: list[Any], household: str) -> float | None:
    """The AOW amount for this kind of household, from the last period that has one."""
    for period in sorted(periods, key=start_of, reverse=True):
        inner = at(period, "AOW", "AOWDetailsUitkering") + at(period, "AOW", "AOWDetailsOpbouw")
        names = (f"AOW{household}", f"AOW{household}Uitkering", f"AOWUitkering{household}")
        if amount := amount_in(period, *names) or amount_in(inner, f"Uitkering{household}", f"TeBereiken{household}"):
            return amount
    return None


def _entries(period: Any) -> Iterator[tuple[tuple[Any, ...], float, float, date | None]]:
    """Each scheme in a period: who it is, the amount to be reached, what has accrued, and their date."""
    seen = Counter[tuple[str, ...]]()
    for key in (key for key in keys_of(period, "") if INCOME.fullmatch(key.lower())):
        for entry in at(period, key):
            name = " ".join(words_in(at(entry, "PensioenUitvoerder"))) or key
            fields = entry if isinstance(entry, dict) else {"Bedrag": entry}
            amount = amount_in(fields, "TeBereiken", *keys_of(fields, "uitkering"), "Uitkering", "Bedrag", "Opgebouwd")
            if amount is None:
                raise InputError(_("The pension of {name} has no amount. Download the file again.", name=name))
            accrued = amount_in(fields, "Opgebouwd")
            identity = (name, key.lower().removesuffix("uitkering"), " ".join(words_in(at(entry, "HerkenningsNummer"))))
            seen[identity] += 1
            yield (
                (*identity, seen[identity]),
                amount,
                amount if accrued is None else accrued,
                date_in(entry, "StandPer"),
            )


def _providers(periods: list[Any]) -> list[Provider]:
    """The schemes in these periods, each with its steps. Indicative ones come last."""
    schemes: dict[tuple[Any, ...], list[dict[str, Any]]] = defaultdict(list)
    dates: dict[tuple[Any, ...], date | None] = {}
    for period in periods:
        start = start_of(period)
        end = age_at(period, "Tot")
        for identity, amount, accrued, as_of in (entry for entry in _entries(period) if entry[1] or entry[2]):
            steps = schemes[identity]
            dates[identity] = as_of
            follows = steps[-1] if steps and steps[-1]["end_age"] == start else None
            if follows and (follows["amount"], follows["accrued"]) == (amount, accrued):
                follows["end_age"] = end
                continue
            steps.append({"amount": amount, "accrued": accrued, "start_age": start, "end_age": end})
            if follows and amount <= follows["amount"]:  # nothing is built up for the low part of high-low
                steps[-1]["accrues_until"] = follows.get("accrues_until", follows["start_age"])
    providers = [_provider(identity, steps, dates[identity]) for identity, steps in schemes.items()]
    return sorted(providers, key=lambda provider: provider.indicative)


def _provider(identity: tuple[Any, ...], steps: list[dict[str, Any]], as_of: date | None) -> Provider:
    name, kind, number, _count = identity
    pensions = (validated(OtherPension, step | {"name": name, "untaxed": "netto" in kind}) for step in steps)
    return Provider(
        name,
        tuple(pensions),
        indicative="indicatief" in kind,
        for_singles="alleenstaanden" in kind,
        number=number,
        as_of=as_of,
    )


def _provider_warnings(providers: list[Provider], totals: list[Any]) -> Iterator[Text]:
    """Warnings about pensions that are for singles, net or temporary, and about a total above the providers' sum."""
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
        total = sum(amount for _identity, amount, *_rest in _entries(period))
        listed = sum(step.amount for item in providers for step in item.steps if step.end_age == age_at(period, "Tot"))
        if total > listed + len(providers):
            yield _(
                "The total is {total:euro} a year, but the providers add up to {listed:euro}.",
                total=total,
                listed=listed,
            )
