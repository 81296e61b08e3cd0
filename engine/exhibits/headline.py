"""The first thing that people see: three amounts for each contract, and what they stand for."""

from dataclasses import dataclass

import numpy as np

from engine.advice.fixed_or_variable import outlook, outlook_ages
from engine.advice.question import is_near_retirement
from engine.analysis.comparison import Comparison, Entry, Refused
from engine.base.statistics import Spread
from engine.base.text import Figure, Text, Unit, _, as_shown
from engine.exhibits.types import Axis, Chart, Line, Row, Table
from engine.life.income import VIEWS

OUTLOOKS = (
    (_("Pessimistic"), _("In 1 of 20 scenarios it is lower than this (5th percentile).")),
    (_("Expected"), _("In half of the scenarios it is lower, and in half higher (median).")),
    (_("Optimistic"), _("In 1 of 20 scenarios it is higher than this (95th percentile).")),
)
RATIO = _("Replacement ratio")
RATIO_HELP = _("This scheme's first pension over the average pension base (salary less franchise). AOW is left out.")
LIFETIME = _("Lifetime average")
LIFETIME_HELP = _("The average year of this scheme's gross pension, weighted by the chance of being alive; expected.")
POWER_HELP = _("What the pension still buys, as a share of what the first one bought; expected.")


def outlooks(spread: Spread | None, unit: Unit) -> list[Figure]:
    return [Figure(value, unit) for value in (spread.percentiles if spread else (None, None, None))]


def more_or_less(difference: float) -> Text:
    """Of amounts a year, said by the month."""
    if not (amount := as_shown(abs(difference))):
        return _("the same")
    return _("{amount:monthly} more", amount=amount) if difference > 0 else _("{amount:monthly} less", amount=amount)


def above_the_cards(comparison: Comparison) -> Text:
    if not is_near_retirement(comparison.case):
        return _("{caption}. Beside it, the replacement ratio.", caption=caption(comparison))
    view = VIEWS[comparison.case.income.view]
    return _("{view}: a month in today's euros, from age {age:age}", view=view, age=comparison.headline_age)


def caption(comparison: Comparison) -> Text:
    view = VIEWS[comparison.case.income.view]
    return _("{view}: a month at age {age:age}, in today's euros", view=view, age=comparison.headline_age)


@dataclass(frozen=True)
class Card:
    place: int
    name: str
    kind: Text
    amounts: list[Figure]
    ratios: list[Figure]
    later: list[Figure]  # the lifetime pension, and the purchasing power left after 10 and 20 years
    lifetime_label: Text = LIFETIME
    refusal: Text | None = None
    by_age: tuple[tuple[int, list[Figure]], ...] = ()  # near retirement, these are shown instead


def cards(comparison: Comparison) -> list[Card]:
    return [_card(comparison, item) for item in comparison.in_order]


def _card(comparison: Comparison, item: Entry | Refused) -> Card:
    if isinstance(item, Refused):
        return Card(item.place, item.contract.name, item.contract.kind, [], [], [], refusal=item.reason)
    outcome = item.outcome
    later = [Figure(outcome.lifetime_pension.p50, Unit.MONTHLY)]
    later += [Figure(outcome.purchasing_power(years), Unit.SHARE) for years in (10, 20)]
    amounts, ratios = outlooks(comparison.headline(item), Unit.MONTHLY), outlooks(outcome.ratio, Unit.SHARE)
    label = LIFETIME if comparison.case.income.view == "scheme" else _("Scheme for life, gross")
    by_age = _by_age(comparison, item) if is_near_retirement(comparison.case) else ()
    return Card(item.place, item.name, item.contract.kind, amounts, ratios, later, label, by_age=by_age)


def _by_age(comparison: Comparison, entry: Entry) -> tuple[tuple[int, list[Figure]], ...]:
    columns = zip(outlook_ages(comparison), outlook(comparison, entry).T.tolist(), strict=True)
    return tuple((int(age), [Figure(amount, Unit.MONTHLY) for amount in amounts]) for age, amounts in columns)


def headline_table(comparison: Comparison) -> Table:
    """The cards on paper."""
    rows = [
        Row(card.name, [*card.amounts, card.later[2], card.kind]) for card in cards(comparison) if card.refusal is None
    ]
    header = [_("Contract"), *(label for label, _help in OUTLOOKS), _("Buys after 20 years"), _("Kind of pension")]
    return Table(caption(comparison), header, rows)


def ranges(comparison: Comparison) -> Chart:
    """The cards as a picture: a line for each contract, with its three amounts on it."""
    lines = []
    for index, entry in enumerate(comparison.entries):
        amounts = np.array(comparison.headline(entry).percentiles)
        height = np.full(3, len(comparison.entries) - index - 0.5)
        lines.append(Line(entry.name, amounts, height, entry.place, dots=(amounts, height)))
    x = Axis(caption(comparison), Unit.MONTHLY, (0, 1.05 * max(600.0, *(line.x[-1] for line in lines))))
    return Chart(_("From pessimistic, through expected, to optimistic"), x, Axis("", None, (0, len(lines))), lines)
