"""The partner's pensions in a Mijnpensioenoverzicht download."""

from dataclasses import dataclass, replace
from typing import Any

from engine.files.overview.data import INCOME, age_at, amount_in, at, keys_of, start_of, words_in

UNNAMED = "PartnerPensioen"  # a total, where the download has no providers


@dataclass(frozen=True)
class PartnerPension:
    """A partner's pension in gross amounts a year, after a death before retirement and after one in it.

    The ages are the partner's.
    """

    name: str
    number: str  # the provider's reference number for this scheme
    before: float
    after: float
    accrued_after: float
    start_age: float = 0.0
    end_age: float | None = None


def partner_pensions(document: Any) -> list[PartnerPension]:
    """The partner's pensions in a download. Periods that follow each other with the same amounts are one pension."""
    periods = at(document, "Details", "PartnerPensioenDetails", "PartnerPensioen")
    periods = periods or at(document, "Totalen", "PartnerPensioenTotalen", "PartnerPensioenTotaal")
    found: list[PartnerPension] = []
    for period in sorted(periods, key=start_of):
        entries = (entry for key in keys_of(period, "") if INCOME.fullmatch(key.lower()) for entry in at(period, key))
        for entry in entries:
            pension = _pension(entry, start_of(period), age_at(period, "Tot"))
            same = (
                item for item in found if replace(item, start_age=pension.start_age, end_age=pension.end_age) == pension
            )
            if earlier := next((item for item in same if item.end_age == pension.start_age), None):
                found[found.index(earlier)] = replace(earlier, end_age=pension.end_age)
            elif pension.before or pension.after:
                found.append(pension)
    return found


def _pension(entry: Any, start: float, end: float | None) -> PartnerPension:
    """The partner's pension in one entry of a period.

    An amount that is not given apart for a death in retirement may be a risk cover, and counts only before it.
    """
    amounts = at(entry, "Bedragen") or entry
    after = amount_in(amounts, "VerzekerdBedragNaPens", "OpgebouwdBedragNaPens") or 0.0
    return PartnerPension(
        name=" ".join(words_in(at(entry, "PensioenUitvoerder"))) or UNNAMED,
        number=" ".join(words_in(at(entry, "HerkenningsNummer"))),
        before=amount_in(amounts, "VerzekerdBedrag", "OpgebouwdBedrag") or 0.0,
        after=after,
        accrued_after=amount_in(amounts, "OpgebouwdBedragNaPens") or 0.0,
        start_age=start,
        end_age=end,
    )
