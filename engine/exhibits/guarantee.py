"""What a contract guarantees, in euros and by age."""

from collections.abc import Iterator
from math import floor

import numpy as np

from engine.analysis.comparison import Entry
from engine.base.exhibits import Exhibit, Row, Table
from engine.base.statistics import fan
from engine.base.text import Figure, Text, Unit, _, in_a_row
from engine.contracts.mechanisms.outcome import Outcome
from engine.contracts.mechanisms.projection import Series
from engine.exhibits.headline import OUTLOOKS
from engine.life.calendar import interpolate_years
from engine.life.participant import OLDEST

EVERY = 10  # years of age


def guarantee(entry: Entry) -> list[Exhibit]:
    """A sentence on what is certain already, and a table for each amount; nothing for a contract without guarantee."""
    guaranteed = [series for series in entry.outcome.projection.series.values() if series.is_guaranteed]
    if not guaranteed:
        return []
    words = in_a_row([*_certain_today(entry.outcome, guaranteed[0]), *_left_out(entry.outcome)])
    tables = (_by_age(entry, series) for series in guaranteed)
    return [_("{name}: {text}", name=entry.name, text=words), *tables]


def _certain_today(outcome: Outcome, series: Series) -> Iterator[Text]:
    """The sentences on the amount that is guaranteed today, and on what that rests."""
    life, amount = outcome.life, float(series.paths[0].min())
    is_a_pension = series.unit is Unit.MONTHLY
    if not amount:
        yield _("Nothing is guaranteed yet. Each premium adds to the guarantee.")
    else:
        yield _guaranteed_amount(amount, life.first_age, is_a_pension)
        if not life.retirement_year and outcome.basis.net_premiums.any():
            yield _("That includes the premiums of the last months until then.")
        yield _("Rising prices make it buy less.")
    if not is_a_pension:
        yield _("The guarantee counts in your share of the pots of people who die earlier.")
        yield _("If you die before you retire, your own pot lapses too.")


def _guaranteed_amount(amount: float, age: float, is_a_pension: bool) -> Text:
    if is_a_pension:
        return _(
            "From age {age:age}, {amount:monthly} gross a month is guaranteed for the capital you have now, "
            "in the euros of then.",
            amount=amount,
            age=age,
        )
    return _("At age {age:age}, {amount:euro} is guaranteed for the capital you have now.", amount=amount, age=age)


def _left_out(outcome: Outcome) -> list[Text]:
    """The sentences on what the guaranteed amount does not count."""
    basis, texts = outcome.basis, []
    if basis.accrued:
        texts.append(_("The pension built up earlier comes on top."))
    if basis.lump_sum or basis.bridge:
        texts.append(_("A lump sum or a bridge to AOW still comes off."))
    if outcome.life.later_share != 1:
        texts.append(_("With high-low, this is the pension of the first period."))
    return texts


def _by_age(entry: Entry, series: Series) -> Table:
    """A table of a guaranteed amount today, at retirement and at every tenth birthday."""
    life, paths = entry.outcome.life, series.paths
    first_decade = EVERY * (floor(life.calendar.age / EVERY) + 1)
    ages = {life.first_age, *(age for age in range(first_decade, OLDEST, EVERY))}
    if life.retirement_year:  # within its last year, the rows already count the premiums that are still to come
        ages.add(life.calendar.age)
    last_age = max(OLDEST, life.first_age) if len(paths) > life.years_to_go + 1 else life.first_age
    grid = life.calendar.on_days(sorted(age for age in ages if age <= last_age))
    nominal = interpolate_years(paths, grid.times)
    prices = interpolate_years(entry.outcome.basis.market.price_index, np.maximum(grid.times, life.retires_in))
    amounts = np.column_stack([fan(nominal)[1], fan(nominal / prices).T])
    rows = [
        Row(_("{value}", value=Figure(age, Unit.AGE)), [Figure(amount, series.unit) for amount in row])
        for age, row in zip(grid.ages.tolist(), amounts.tolist(), strict=True)
    ]
    real = (_("{outlook}, in today's euros", outlook=label) for label, _help in OUTLOOKS)
    note = _(
        "An amount is guaranteed only once you reach that age. Later rows count on premiums and returns still to come. "
        "Today's euros say what it buys when it is paid. That can fall, although the amount does not."
    )
    title = _("{name}: {text}. An estimate for each age", name=entry.name, text=series.label)
    return Table(title, [_("Age"), _("Expected, in the euros that are paid"), *real], rows, note)
