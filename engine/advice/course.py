"""The course of a household's net income against its needs: by period, expected and in bad weather.

Amounts are rates a year in today's euros. A period lies within one calendar year, and has the same flows throughout.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from engine.advice.plan import short_from
from engine.base.arrays import TINY, Array
from engine.base.memo import remembered
from engine.base.statistics import percentiles
from engine.household.booking import NEGLIGIBLE, BookedPeriod, BookedYear
from engine.household.finances import Finances
from engine.household.ledger import Ledger
from engine.household.tax_year import NOTHING, AverageRates, Gross, TaxYear, total
from engine.life.calendar import MONTHS, TIME_TOLERANCE

SAMPLE = slice(501)  # the scenarios that split an expected total by source


@dataclass(frozen=True)
class Stretch:
    """A time between two positions with one income. The income includes what savings add."""

    start: float
    end: float
    needs: float
    expected: float
    pessimistic: float
    sources: dict[str, float]  # they add up to `expected`
    savings: float  # expected at its end, as a sum
    pessimistic_savings: float

    @property
    def shortfall(self) -> float:
        """The expected shortfall; 0 if it rounds to nothing a month."""
        return self.needs - self.expected if self.needs - self.expected > NEGLIGIBLE else 0.0


def course(finances: Finances, last_year: int) -> list[Stretch]:
    """The stretches from today through a year. A period in which savings are expected to run out is two."""
    return [
        stretch
        for year in finances.booked(last_year)
        for period in year.periods
        for stretch in _stretches(finances.ledger, year, period)
    ]


def _stretches(ledger: Ledger, year: BookedYear, period: BookedPeriod) -> Iterator[Stretch]:
    low, net = bad_and_expected(period.net)
    expected = net
    if period.drawn is not NOTHING:
        low, expected = bad_and_expected(period.net + period.drawn)
    allowances = min(period.length * _typical(year.assessment.allowances), max(net, 0))
    earned = _typical_by_heading(ledger, year.taxed)[period.row]
    scale = (max(net, 0) - allowances) / (sum(earned.values()) + TINY)
    sources = {heading: scale * amount / period.length for heading, amount in earned.items()}
    sources["allowances"] = allowances / period.length

    def with_income(amount: float) -> Stretch:
        """The whole period, if its savings brought the income up to this total."""
        return Stretch(
            start=period.start,
            end=period.end,
            needs=period.needs / period.length,
            expected=amount / period.length,
            pessimistic=min(low, amount) / period.length,
            sources=sources | {"savings": max(amount - max(net, 0), 0) / period.length},
            savings=savings,
            pessimistic_savings=low_savings,
        )

    low_savings, savings = bad_and_expected(year.left if period is year.periods[-1] else period.left)
    if not (with_income(expected).shortfall and expected > net):
        yield with_income(expected)
        return
    runs_out = short_from(period, expected - net, period.needs - net)
    if runs_out > period.start + TIME_TOLERANCE:
        yield replace(with_income(period.needs), end=runs_out)
    yield replace(with_income(net), start=runs_out)


def bad_and_expected(amounts: Array) -> tuple[float, float]:
    """The 5th percentile and the median."""
    if len(amounts) == 1:
        return float(amounts[0]), float(amounts[0])
    low, middle, _high = percentiles(np.sort(amounts)).tolist()
    return low, middle


def _typical(amounts: Array) -> float:
    sample = np.sort(amounts[SAMPLE])
    return float(sample[len(sample) // 2])


@remembered
def _typical_by_heading(ledger: Ledger, year: TaxYear) -> list[dict[str, float]]:
    """For each period, the typical income under each heading, after its own share of tax and Zvw."""
    rates = [AverageRates(own.income_tax[SAMPLE], own.zvw[SAMPLE]) for own in year.average_rates]
    net = [(flow, rates[flow.owner].net_of(Gross({flow.kind: paid[:, SAMPLE]}))) for flow, paid in year.paid]
    headed = ledger.by_heading(net).items()
    return [{heading: _typical(paid[row]) for heading, paid in headed} for row in range(len(year.periods.starts))]


def between(stretches: Sequence[Stretch], start: float, end: float = np.inf) -> list[Stretch]:
    """The stretches that lie between two positions, at least in part."""
    return [item for item in stretches if item.end > start + TIME_TOLERANCE and item.start < end - TIME_TOLERANCE]


def lasting(stretches: Sequence[Stretch]) -> Sequence[Stretch]:
    """The stretches of about a month or more, if there are any. A few days are no monthly amount to quote."""
    return [item for item in stretches if item.end - item.start > 0.9 / MONTHS] or stretches


def short_spells(stretches: Sequence[Stretch]) -> list[list[Stretch]]:
    """Each run of stretches with an expected shortfall."""
    return [list(run) for is_short, run in groupby(stretches, key=lambda item: item.shortfall > 0) if is_short]


def lacking_in_all(stretches: Sequence[Stretch]) -> float:
    return sum(item.shortfall * (item.end - item.start) for item in stretches)


@dataclass(frozen=True)
class WhenShort:
    """The medians over the scenarios that are short at some time."""

    first_year: int
    early_year: int  # not a median: a tenth of them are short by this year
    in_all: float


def when_short(years: Sequence[BookedYear]) -> WhenShort | None:
    """When the scenarios that fall short typically first do so, and by how much in all; `None` if none does."""
    is_short = np.array(np.broadcast_arrays(*(year.is_short for year in years)))
    if not (ever := is_short.any(axis=0)).any():
        return None
    lacking = total(period.shortfall for year in years if year.is_short.any() for period in year.periods)
    early, typical = np.quantile(is_short[:, ever].argmax(axis=0), [0.1, 0.5], method="lower").tolist()
    return WhenShort(
        years[typical].year, years[early].year, float(np.median(np.broadcast_to(lacking, ever.shape)[ever]))
    )
