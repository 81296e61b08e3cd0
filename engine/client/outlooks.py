"""Each contract's net income by age as a client sees it: in words, against another, and as bars."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from engine.analysis.comparison import Comparison, Entry
from engine.base.arrays import Array
from engine.base.exhibits import Bar, Mark, Ranges
from engine.base.memo import remembered
from engine.base.statistics import fan
from engine.base.text import Text, _, in_a_row, rounded
from engine.case.household import budget_of, finances_of, milestones_of
from engine.client.view import what_the_amounts_are
from engine.household.finances import Finances
from engine.household.timeline import Periods
from engine.life.participant import OLDEST

BAD, EXPECTED, GOOD = range(3)
LATER = 20  # years
MOST_LABELLED = 3  # bars; with more, only those that the answer speaks of have figures


@dataclass(frozen=True, eq=False)
class Outlook:
    """One contract's net income a year at the ages that are shown, rounded: a row an age, a column a weather."""

    entry: Entry
    ages: tuple[float, ...]
    amounts: Array

    @property
    def name(self) -> str:
        return self.entry.name

    def mean(self, weather: int) -> float:
        return float(self.amounts[:, weather].mean())

    def most_below(self, other: "Outlook", weather: int) -> float:
        """The most by which it gives less than the other, at any age; at least 0."""
        return max(float((other.amounts - self.amounts)[:, weather].max()), 0.0)

    def age_most_below(self, other: "Outlook", weather: int) -> int:
        """The first age at which it lies furthest below the other."""
        return int(self.ages[(other.amounts - self.amounts)[:, weather].argmax()])

    def expected_in_words(self) -> Text:
        first, last = self.amounts[[0, -1], EXPECTED].tolist()
        if len(self.ages) == 1 or first == last:
            return _("we expect {amount:monthly} a month", amount=first)
        return _(
            "we expect {amount:monthly} a month at age {age:whole}, and {later:monthly} at {last_age:whole}",
            amount=first,
            age=int(self.ages[0]),
            later=last,
            last_age=self.ages[-1],
        )


def leanest(shown: Sequence[Outlook]) -> int:
    """The row of the age at which any of these outlooks is lowest in bad weather."""
    return int(np.min([item.amounts[:, BAD] for item in shown], axis=0).argmin())


def if_bad(shown: Sequence[Outlook]) -> list[Text]:
    """Each contract's amount in bad weather, at the one age where that hurts most."""
    row = leanest(shown)
    age = int(shown[0].ages[row])
    return each(
        shown,
        [_("{amount:monthly} a month at age {age:whole}", amount=item.amounts[row, BAD], age=age) for item in shown],
    )


def outlooks(comparison: Comparison) -> dict[Entry, Outlook]:
    """Every contract's outlook, from the first whole year with AOW and for twenty years."""
    case = comparison.case
    first = milestones_of(case).headline_age("net")
    ages = (first, *map(float, range(int(first) + 1, min(int(first) + LATER, OLDEST) + 1)))
    return {
        entry: Outlook(entry, ages, _net(finances_of(case, entry.outcome, "net"), ages)) for entry in comparison.entries
    }


@remembered
def _net(finances: Finances, ages: tuple[float, ...]) -> Array:
    return np.vectorize(rounded)(fan(finances.net_at(finances.outcome.life.calendar.at(ages))).T)


def each(shown: Sequence[Outlook], words: Sequence[Text]) -> list[Text]:
    """A line for each contract, after its name."""
    return [_("{name}: {text}.", name=item.name, text=text) for item, text in zip(shown, words, strict=True)]


def around_retirement(comparison: Comparison, entry: Entry) -> Iterator[Text]:
    """The net income today, and in a time before AOW that the ages of an outlook do not show."""
    case, basis = comparison.case, entry.outcome.basis
    finances = finances_of(case, entry.outcome, "net")
    if basis.salaries and basis.life.retires_in:
        now = float(np.median(finances.net_at(case.calendar.at(case.calendar.age))))
        yield _("Your net income is now {amount:monthly}.", amount=rounded(now))
    if case.person.months_without_aow(basis.life):
        before = finances.expected_at(case.person.aow_age - case.calendar.period)
        yield _(
            "Between age {age:whole} and your AOW you get about {amount:monthly}.",
            age=int(basis.life.first_age),
            amount=rounded(before),
        )


def bars(comparison: Comparison, shown: Sequence[Outlook], marked: Sequence[Entry]) -> Ranges:
    """The outlooks as bars, with a step for each age. Among many, the marked ones come first."""
    is_few, ages = len(shown) <= MOST_LABELLED, shown[0].ages
    if not is_few:
        shown = sorted(shown, key=lambda item: item.entry not in marked)
    rows = [
        Bar(
            item.name,
            item.entry.place,
            item.amounts.tolist(),
            is_marked=item.entry in marked,
            figures=(BAD, EXPECTED) if is_few or item.entry in marked else (),
        )
        for item in shown
    ]
    steps = [_("At age {age:age}", age=int(age)) for age in ages]
    title = _("Each bar runs from a bad outcome to a good one. The mark is what we expect.")
    main, note = next(item for item in shown if item.entry is marked[0]), what_the_amounts_are(comparison)
    if main.amounts[-1, EXPECTED] < main.amounts[0, EXPECTED]:
        note = in_a_row([note, _("Later amounts are lower, as prices rise faster than the pension.")])
    return Ranges(
        title, rows, steps, _needs(comparison, ages), note, leanest([item for item in shown if item.entry in marked])
    )


def _needs(comparison: Comparison, ages: Sequence[float]) -> Mark | None:
    """The needs as a line, if they are known and the same at all these ages."""
    if (needs := budget_of(comparison.case).needs) is None:
        return None
    positions = np.array([comparison.case.person.timeline.position_of(age) for age in ages])
    first, *others = set(needs.rates_in(Periods(positions, positions), None).tolist())
    return None if others else Mark(_("Needed: {amount:monthly}", amount=first), first)
