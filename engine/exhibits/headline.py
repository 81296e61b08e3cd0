"""The words and the rounding that all answers share."""

from dataclasses import dataclass
from math import floor
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from engine.advice.plan import verdict_on
from engine.analysis.comparison import Comparison, Entry
from engine.analysis.measures import Measure
from engine.base.statistics import Spread
from engine.base.text import Figure, Text, Unit, _, as_shown
from engine.case.case import Case
from engine.household.income import VIEWS

OUTLOOKS = (
    (_("Bad weather"), _("In 1 of 20 scenarios it is lower than this (pessimistic, 5th percentile).")),
    (_("Expected"), _("In half of the scenarios it is lower, and in half higher (median).")),
    (_("Good weather"), _("In 1 of 20 scenarios it is higher than this (optimistic, 95th percentile).")),
)
WEATHER = _("Only 1 in 20 futures is worse than bad weather, and 1 in 20 better than good weather.")
RATIO = _("Replacement ratio")
RATIO_HELP = _("This scheme's first pension over the average pension base (salary less franchise). AOW is left out.")
DOWNSIDE = _("Downside ratio")
MEASURES: dict[Measure, Text] = {"ratio": RATIO, "euros": _("Euros a month"), "lifetime": _("Average over retirement")}
LIFETIME_HELP = _("The average year of this scheme's gross pension, weighted by the chance of being alive; expected.")
POWER_HELP = _("What the pension still buys, as a share of what the first one bought; expected.")
NOISY = 18.0  # a sampling error of €1.50 a month makes the last digit meaningless


def outlooks(spread: Spread | None, unit: Unit) -> list[Figure]:
    """The figures for bad weather, expected and good weather."""
    return [Figure(value, unit) for value in (spread.percentiles if spread else (None, None, None))]


def view_in_words(case: Case) -> Text:
    """Which income the case shows. With a partner, a total is that of both."""
    view = VIEWS[case.income.view]
    return _("{view}, together", view=view) if case.partner and case.income.view != "scheme" else view


def amount_in_words(case: Case, yearly: float) -> Text:
    """An amount a month, with which income it is. With a partner, a total is that of both."""
    if case.income.view == "scheme":
        return _("{amount:monthly} gross a month", amount=yearly)
    if case.income.view == "net":
        total = _("{amount:monthly} net a month in all, with AOW", amount=yearly)
    else:
        total = _("{amount:monthly} gross a month in all, with AOW", amount=yearly)
    return _("{amount}, for the two of you", amount=total) if case.partner else total


def kind_in_words(case: Case, entry: Entry) -> Text:
    """How a contract's pension moves. Beside a total, which moves otherwise, it says that it is about that part."""
    kind = entry.contract.kind
    return kind if case.income.view == "scheme" else _("this part: {kind}", kind=kind)


def caption(comparison: Comparison) -> Text:
    """The caption of the headline amounts: which income, and at what age."""
    view = view_in_words(comparison.case)
    return _("{view}: a month at age {age:age}, in today's euros", view=view, age=comparison.headline_age)


def measure_or_euros(comparison: Comparison, measure: Measure) -> Measure:
    """This measure, or euros where a contract has no pension base for a ratio."""
    has_no_ratio = any(entry.outcome.ratios is None for entry in comparison.entries)
    return "euros" if measure == "ratio" and has_no_ratio else measure


def monthly_range(amounts: ArrayLike) -> Text | Figure:
    """The lowest and the highest of some yearly amounts, said by the month; one figure if they round alike."""
    low, high = (Figure(as_shown(float(amount)), Unit.MONTHLY) for amount in (np.min(amounts), np.max(amounts)))
    return low if low == high else _("{low} to {high}", low=low, high=high)


def chance_shown(chance: float) -> Figure:
    """A chance, rounded down so that it never seems to reach a verdict that it misses."""
    return Figure(floor(100 * chance + 1e-9) / 100, Unit.SHARE)


def chance_in_words(chance: float | None) -> Text | Figure:
    """The verdict with its chance, for a cell of a table."""
    if chance is None:
        return Figure(None, Unit.SHARE)
    words = {"yes": _("yes"), "probably": _("probably"), "no": _("no"), None: ""}[verdict_on(chance)]
    return _("{verdict}\N{NO-BREAK SPACE}({chance})", verdict=words, chance=chance_shown(chance))


def more_or_less(difference: float) -> Text:
    """A difference between yearly amounts in words, as so much more or less a month."""
    if not (amount := as_shown(abs(difference))):
        return _("the same")
    return _("{amount:monthly} more", amount=amount) if difference > 0 else _("{amount:monthly} less", amount=amount)


@dataclass(frozen=True)
class Rounding:
    """Rounds yearly amounts to the euros a month that the sampling error supports.

    Differences are those of the rounded amounts.
    """

    step: int

    @classmethod
    def of(cls, *spreads: Spread) -> Self:
        return cls(10 if any(spread.p50_error > NOISY for spread in spreads) else 1)

    def __call__(self, yearly: float) -> float:
        return as_shown(yearly / self.step) * self.step

    def amounts(self, spread: Spread) -> list[float]:
        return [self(amount) for amount in spread.percentiles]
