"""Nijman and Werker, section 3: figures 1 to 3, and the numbers in their text."""

from dataclasses import dataclass

import numpy as np

from engine.analysis.comparison import Comparison
from engine.base.arrays import Array, running_product
from engine.base.exhibits import Axis, Cell, Chart, Exhibit, Lead, Line, Mark, Table
from engine.base.numerics import find_root
from engine.base.statistics import percentiles
from engine.base.text import Figure, Label, Text, Unit, _
from engine.contracts.mechanisms import sources
from engine.contracts.mechanisms.model_fund import ModelFund
from engine.contracts.mechanisms.population import COHORTS
from engine.contracts.soft_real import EXAMPLE_OFFSET, SoftReal, run_fund
from engine.exhibits.papers.parts import PaperCase, beside, needs, of_kind, printed, why
from engine.life.basis import ProjectionBasis

BAND = np.array([0.1, 0.5, 0.9])
RETIREMENT_AGE, SHOWN_YEARS = 65, 20  # the paper's
AFTER_RETIRING = Axis(_("Years after retiring at 65"), Unit.YEARS)
# By age now and age then: the 10th and 90th percentile of the purchasing power, in percent.
PRINTED_BANDS = {(55, 65): (68, 132), (65, 85): (52, 143), (55, 85): (38, 162)}


@dataclass(frozen=True, eq=False)
class _Paths:
    """A fund's paths by year and scenario: the ratio that it steers by, and what a euro of today's rights buys."""

    ratio: Array
    power: Array
    nominal_power: Array  # of a pension that stays level in euros

    @classmethod
    def of(cls, contract: SoftReal, basis: ProjectionBasis) -> "_Paths":
        fund = run_fund(contract.everyones, ModelFund.behind(basis)).through()
        prices = basis.market.price_index[: len(fund.factor)]
        return cls(fund.ratio, running_product(fund.factor[1:]) / prices, 1 / prices)


def page(comparison: Comparison) -> list[Exhibit]:
    """The paper's figures beside ours. Its example is the first soft real fund, without any discount offset."""
    if not (found := of_kind(comparison, SoftReal)):
        return needs(SoftReal)
    contract, basis = found[0][0].changed(discount_offset=0.0), found[0][1].outcome.basis
    offset = next((item.discount_offset for item, _entry in found if item.discount_offset), EXAMPLE_OFFSET)
    too_high = contract.changed(discount_offset=offset)
    fair, distorted = _Paths.of(contract, basis), _Paths.of(too_high, basis)
    low, _median, high = percentiles(np.sort(fair.power[20]), BAND).tolist()
    lead = _(
        "After twenty years a pension buys {low:share} to {high:share} of what it buys now, in 8 of 10 futures. "
        "The paper prints 52% to 143%.",
        low=low,
        high=high,
    )
    differences = why(
        _(
            "The paper's bands lie around 100%. Ours lean upwards: gains and losses compound, and the fund earns the "
            "whole equity premium while its curve counts on a part."
        ),
        _("After ten years our band is narrower, as is the 72% to 128% that the paper's own model gives."),
        _("The flat rate and the starting ratio depend on the fund's members, whom the paper does not list."),
        _(
            "The paper reads its 90% from a chart. Its own band starts at 52%, below the 67% that a nominal pension "
            "keeps, so its chance is lower too."
        ),
    )
    return [
        Lead(lead),
        _numbers(contract, basis, fair, distorted, offset),
        differences,
        _figure_1([(item, entry.name, entry.place) for item, entry in found if not item.discount_offset], basis),
        *_figure_2(fair),
        _figure_3(fair, distorted, offset),
        too_high.explain(basis)[-1],
    ]


def flat_rate(contract: SoftReal, basis: ProjectionBasis) -> float:
    """The one real rate, continuously compounded, that gives the fund's liabilities their value on the curve."""
    due, maturities = ModelFund.behind(basis).population.starting_rights, np.arange(COHORTS)
    value = due @ (basis.market.todays_prices(indexed=True) * contract.risk_discount())[:COHORTS]
    return find_root(lambda rate: float(value - due @ np.exp(-rate * maturities)), -0.2, 0.5)


def _numbers(contract: SoftReal, basis: ProjectionBasis, fair: _Paths, distorted: _Paths, offset: float) -> Table:
    """A table of the numbers in the text of section 3, beside ours."""
    rows: list[tuple[Label, Cell, Cell]] = []
    for (now, then), ends in PRINTED_BANDS.items():
        low, _median, high = percentiles(np.sort(fair.power[then - now]), BAND).tolist()
        label = _("Purchasing power at {then} of someone who is {now}, in 8 of 10 futures", now=now, then=then)
        rows.append((label, _band(ends[0] / 100, ends[1] / 100), _band(low, high)))
    ahead = Figure(float(np.mean(fair.power[20] > fair.nominal_power[20])), Unit.SHARE)
    reported = Figure(float(distorted.ratio[0, 0]), Unit.SHARE)
    rows += [
        (
            _("The one flat rate that gives the liabilities"),
            printed(3.4),
            Figure(flat_rate(contract, basis), Unit.PERCENT),
        ),
        (_("Chance of more than a nominal guarantee, after 20 years"), _("about 90%"), ahead),
        (_("Starting ratio when discounting {offset:percent} too high", offset=offset), _("about 115%"), reported),
    ]
    return beside(_("The figures in section 3"), rows)


def _band(low: float, high: float) -> Text:
    return _("{low:share} to {high:share}", low=low, high=high)


def _figure_1(funds: list[tuple[SoftReal, str, int]], basis: ProjectionBasis) -> Chart:
    maturities = np.arange(1, 61)
    real = -np.log(basis.market.todays_prices(indexed=True)[maturities]) / maturities
    lines = [Line(name, maturities, fund.discount_curve(real), place) for fund, name, place in funds]
    lines.append(Line(_("Safe real rate"), maturities, real, -2, faint=True))
    note = _(
        "A later payment bears more of the risk, and is discounted more. Smoothing and less equity lower the curve."
    )
    axes = Axis(_("Years ahead"), Unit.YEARS), Axis(_("Real rate"), Unit.PERCENT)
    return Chart(_("Figure 1: the discount curves"), *axes, lines, note=note)


def _from_retirement(paths: Array, age: int) -> Array:
    """The shown years of these paths, from the retirement of someone who is `age` now."""
    return paths[RETIREMENT_AGE - age :][: SHOWN_YEARS + 1]


def _figure_2(paths: _Paths) -> list[Chart]:
    def band(name: Text, rows: Array, style: int) -> Line:
        low, median, high = percentiles(np.sort(rows), BAND).T
        return Line(name, np.arange(len(rows)), median, style, (low, high), band_name=_("8 of 10 futures"))

    ratio = band(_("Expected"), _from_retirement(paths.ratio, RETIREMENT_AGE), -1)
    years_ahead = Axis(_("Years ahead"), Unit.YEARS)
    charts = [Chart(_("Figure 2: the funding ratio"), years_ahead, Axis("", Unit.SHARE), [ratio])]
    for age in (65, 55):
        nominal = np.median(_from_retirement(paths.nominal_power, age), axis=1)
        lines = [
            band(_("Soft real fund"), _from_retirement(paths.power, age), -1),
            Line(_("Nominal guarantee"), np.arange(len(nominal)), nominal, -2),
        ]
        title = _("Figure 2: purchasing power of the rights of someone who is {age}", age=age)
        charts.append(Chart(title, AFTER_RETIRING, Axis("", Unit.SHARE), lines))
    return charts


def _figure_3(fair: _Paths, distorted: _Paths, offset: float) -> Chart:
    years = np.arange(SHOWN_YEARS + 1)
    power = distorted.power.mean(axis=1) / fair.power.mean(axis=1)
    lines = [
        Line(_("Rights of someone who is {age}", age=age), years, _from_retirement(power, age), style)
        for age, style in ((65, -1), (45, -2), (25, -3))
    ]
    lines.append(Line(_("Funding ratio, from today"), years, distorted.ratio[years].mean(axis=1), -4))
    title = _("Figure 3: mean purchasing power when discounting {offset:percent} too high", offset=offset)
    note = _(
        "100% is what the right rate gives. The fund first hands out a surplus that is not there, and then has to cut. "
        "Rights that are built up later get only the cuts."
    )
    return Chart(title, AFTER_RETIRING, Axis("", Unit.SHARE), lines, [Mark("", 1, upright=False)], note)


CASES = {
    "nijman": PaperCase(
        sources.NIJMAN,
        _("soft rights"),
        _(
            "The rates, the equity premium, 50% in equity and a smoothing of 80% are the paper's. The volatility of "
            "20% is fitted to its bands. The fund's members, the participant and “More smoothing” are our choice."
        ),
        page,
    )
}
