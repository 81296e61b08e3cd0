"""What a reader of a Mijnpensioenoverzicht download must be told: its age, its own caveats, and what is left out."""

import re
from collections.abc import Iterable, Iterator
from datetime import date
from typing import Any

from engine.base.text import Text, _
from engine.files.overview.data import INCOME, amount_in, at, keys_of, words_in

OLD_DAYS = 365
OLD_FIGURES = 2 * OLD_DAYS  # providers report once a year, some months after their date
MOST_CAVEATS = 30
LONGEST_CAVEAT = 1_000
_SETTLED = re.compile(
    r"(?i)(is|wel|volledig)? ?(verwerkt|afgehandeld)|n\.?v\.?t\.?|niet ?van ?toepassing|geen ?(ver|sch).*"
)


def missing(document: Any) -> list[Any]:
    """The download's entries for the providers that are missing from it."""
    return [item for key in keys_of(document, "ontbrekende") for item in at(document, key)]


def about_dates(day: date | None, today: date, figures: Iterable[tuple[str, date | None]]) -> Iterator[Text]:
    """Warnings about an old download or old figures. `figures` has each provider's name and its figures' date."""
    if day and (today - day).days > OLD_DAYS:
        yield _(
            "This download is from {day}, over a year ago. Get a new one. "
            "Its AOW amounts and AOW age are not taken over.",
            day=day,
        )
    for name, as_of in figures:
        if as_of and (today - as_of).days > OLD_FIGURES:
            yield _("The figures of {name} date from {day}. Ask for newer ones.", name=name, day=as_of)


def about_the_download(document: Any) -> Iterator[Text]:
    """Warnings about missing providers, the download's own caveats, divorces and pensions for orphans."""
    if names := words_in(missing(document)):
        yield _("Missing from this download: {names}. Download it again later, or add them by hand.", names=names[:20])
    elif codes := [code for code in words_in(at(document, "StatusCode")) if code.strip("0")]:
        yield _("The download has status code {code}, so a provider may be missing from it.", code=codes[0])
    caveats = [
        text for name in ("Bijzonderheden", "Statussen") for text in words_in(at(document, name), LONGEST_CAVEAT)
    ]
    for text in caveats[:MOST_CAVEATS]:
        yield _("The download says: “{text}”", text=text)
    if len(caveats) > MOST_CAVEATS:
        yield _("Not all of its {count} remarks are shown. Read the others in the download.", count=len(caveats))
    yield from _divorces(at(document, "Details"))
    if any(keys_of(part, "wezenpensioen") for name in ("Totalen", "Details") for part in at(document, name)):
        yield _("The pensions for orphans are not taken over.")


def _divorces(node: Any) -> Iterator[Text]:
    """A warning for each provider that mentions a divorce without saying that it is worked into its amounts."""
    for item in at(node):
        for key in keys_of(item, ""):
            if not key.lower().startswith("afhandeling"):
                yield from _divorces(at(item, key))
                continue
            said = {"name": " ".join(words_in(at(item, "PensioenUitvoerder"))), "text": " ".join(words_in(item[key]))}
            if not _SETTLED.fullmatch(said["text"]):
                yield _(
                    "{name} reports on a divorce: “{text}”. Part of its amounts may still go to an ex-partner.", **said
                )


def left_out(periods: list[Any]) -> Iterator[Text]:
    """Warnings about what these periods hold but is not taken over: an ex-partner's share, and unknown items."""
    for period in periods:
        for key in keys_of(period, ""):
            if "verevend" in key.lower():
                amounts = (
                    amount_in(item if isinstance(item, dict) else {"Bedrag": item}, "TeBereiken", "Bedrag", "Opgebouwd")
                    for item in at(period, key)
                )
                yield _(
                    "{amount:euro} a year goes to an ex-partner, and is left out.", amount=sum(filter(None, amounts))
                )
            elif not INCOME.fullmatch(key.lower()) and not key.lower().startswith(("van", "tot", "aow", "@")):
                yield _("The item “{name}” is not known, and is left out.", name=key[:40])
