"""One picture of a plan: the net income by source against the needs, with the savings below it."""

from collections.abc import Iterator, Sequence

import numpy as np

from engine.advice.course import Stretch, between
from engine.advice.stopping_earlier import possible_stops
from engine.analysis.comparison import Entry
from engine.base.arrays import Array
from engine.base.exhibits import Axis, Chart, Handle, Line, Mark
from engine.base.text import Label, Text, Unit, _
from engine.case.case import Case
from engine.case.household import own_case
from engine.household.finances import Finances
from engine.household.household import PARTICIPANT, PARTNER
from engine.life.calendar import DAYS

SAVINGS_STYLE, SHORTFALL_STYLE = -6, -10
# From the bottom up: the headings of each layer, its name and its style. `None` is the contract's own style.
LAYERS: tuple[tuple[tuple[str, ...], Text, int | None], ...] = (
    (("aow",), _("AOW"), -4),
    (("others",), _("Other income"), -3),
    (("scheme",), _("This scheme"), None),
    (("bridge",), _("Bridge"), -5),
    (("left_by_scheme", "left_by_others"), _("Left to the survivor"), -11),
    (("salary",), _("Salary"), -7),
    (("partner",), _("Partner's income"), -8),
    (("allowances",), _("Allowances"), -9),
    (("savings",), _("From savings"), SAVINGS_STYLE),
)


def picture(case: Case, entry: Entry, finances: Finances, stretches: Sequence[Stretch], note: Text) -> Chart:
    """The picture, along the age of the person whom the page addresses."""
    household = finances.household
    timeline = household.people[household.reader].timeline
    shown = between(stretches, _first_position(case, finances)) or stretches
    ages = np.array([timeline.age_at(position) for item in shown for position in (item.start, item.end)])
    ages[1::2] = np.maximum(ages[1::2] - 1 / DAYS, ages[::2])

    def steps(amounts: Sequence[float]) -> Array:
        return np.repeat(amounts, 2)

    floor, lines = np.zeros(len(ages)), []
    for headings, name, style in LAYERS:
        amounts = steps([sum(item.sources.get(heading, 0) for heading in headings) for item in shown])
        if amounts.max() > 1:
            if "partner" in headings and household.reader == PARTNER:
                name = _("Your income")
            own_style = entry.place if style is None else style
            lines.append(Line(name, ages, amounts, own_style, (floor, floor + amounts), filled=True))
            floor = floor + amounts
    needs, lacking = steps([item.needs for item in shown]), steps([item.shortfall for item in shown])
    if lacking.any():
        lines.append(Line(_("Short"), ages, lacking, SHORTFALL_STYLE, (floor, floor + lacking), filled=True))
    lines.append(Line(_("In bad weather"), ages, steps([item.pessimistic for item in shown]), -1, faint=True))
    if needs.any():
        lines.append(Line(_("Needed"), ages, needs, -1, dots=(ages[:0], needs[:0])))
    x_label = _("Your age") if household.reader == PARTICIPANT else _("Your partner's age")
    x = Axis(x_label, Unit.AGE, (float(ages[0]), float(ages[-1])))
    y = Axis(_("Net a month"), Unit.MONTHLY, (0, 1.15 * max(float(floor.max()), float(needs.max()), 1200)))
    title = _("{name}: expected net income, in today's euros", name=entry.name)
    opening = next((item.savings for item in reversed(stretches) if item.end <= shown[0].start), None)
    strip = _savings(x, ages, shown, finances.budget.bank + finances.budget.invested if opening is None else opening)
    return Chart(title, x, y, lines, list(_marks(case, finances)), note, strip=strip)


def _first_position(case: Case, finances: Finances) -> float:
    """Where the picture starts: a year before the first date that can matter. A drag does not move it."""
    household = finances.household
    if household.chosen_death:
        return int(household.chosen_death.position) - 1
    owns = [own_case(case, who) for who in range(len(household.people))]
    return min(int(own.person.timeline.position_of(min(own.person.legal_start[0], own.stop_age))) for own in owns) - 1


def _savings(x: Axis, ages: Array, shown: Sequence[Stretch], opening: float) -> Chart | None:
    expected = np.array([opening, *(item.savings for item in shown)])
    if expected.max() < 1:
        return None
    edges = np.append(ages[::2], ages[-1])
    low = np.array([opening, *(item.pessimistic_savings for item in shown)])
    lines = [
        Line(_("Savings"), edges, expected, SAVINGS_STYLE, (0 * expected, expected), filled=True),
        Line(_("Savings in bad weather"), edges, low, -1, faint=True),
    ]
    return Chart("", x, Axis(_("Savings"), Unit.EURO, (0, 1.15 * float(expected.max()))), lines)


def _marks(case: Case, finances: Finances) -> Iterator[Mark]:
    """The day of a chosen death, or else the dates that can be dragged."""
    household = finances.household
    if death := household.chosen_death:
        yield Mark(_("Alone"), household.longest_lived.timeline.age_at(death.alone_from))
        return
    yield from _dates(case, PARTICIPANT, "participant", _("You stop"), _("Your pension"))
    yield from _dates(case, PARTNER, "partner", _("Partner stops"), _("Partner's pension starts"))


def _dates(case: Case, who: int, part: str, stops: Label, starts: Label) -> Iterator[Mark]:
    """One person's end of work, and the start of their pension if that has a date of its own."""
    if not (ages := possible_stops(case, who)):
        return
    own, early = own_case(case, who), own_case(case, who).choices.part_time_pension

    def mark(label: Label, field: str, age: float, values: list[float]) -> Mark:
        position, *positions = case.calendar.age_at(
            own.calendar.time_of([max(age, own.calendar.age), *values])
        ).tolist()
        return Mark(label, position, handle=Handle((part, field), positions, values) if values else None)

    possible_starts = [age for age in own.person.possible_starts if not early or age > early.age]
    if own.participant.stop_age is None:
        yield mark(stops, "retirement_age", own.retirement_age, possible_starts)
    else:
        yield mark(stops, "stop_age", own.stop_age, ages)
        yield mark(starts, "retirement_age", own.retirement_age, possible_starts)
