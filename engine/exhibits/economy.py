"""What the figures rest on: today's curve, and how rates, inflation and equity spread out."""

from collections.abc import Sequence

import numpy as np

from engine.base.arrays import Array, running_product
from engine.base.exhibits import Axis, Chart, Exhibit, Line, Row, Table
from engine.base.memo import remembered
from engine.base.statistics import fan
from engine.base.text import Figure, Label, Text, Unit, _
from engine.economy.curves import ZeroCurve
from engine.economy.deterministic import forward_rates
from engine.economy.knw import Knw
from engine.economy.own_equity import geometric_mean
from engine.economy.portfolio import Edition, Mix, asset_classes
from engine.economy.scenario_set import ScenarioSet
from engine.exhibits.headline import OUTLOOKS
from engine.exhibits.over_time import fan_line

YEARS_AHEAD = Axis(_("Years ahead"), Unit.YEARS)
SHOWN_YEARS = 60


def economy(scenarios: ScenarioSet, source: Text) -> list[Exhibit]:
    """The page on a scenario set: its source, key statistics, starting curve and fans."""
    words = _("Economy: {source}.", source=source)
    return [words, *scenarios.warnings, key_statistics(scenarios), start_curve(scenarios), *_fans(scenarios)]


@remembered
def key_statistics(scenarios: ScenarioSet) -> Table:
    def row(label: Text, returns: Array) -> Row:
        return Row(
            label, [Figure(geometric_mean(returns), Unit.RATE), Figure(float(returns.std(dtype=float)), Unit.RATE)]
        )

    rows = [
        row(_("Equity return"), scenarios.equity_return),
        row(_("Inflation"), scenarios.inflation),
        row(_("1-year rate"), scenarios.zero_rates(1)),
        row(_("10-year rate"), scenarios.zero_rates(10)),
    ]
    title = _("{count:whole} scenarios over 100 years", count=scenarios.count)
    return Table(title, ["", _("Geometric mean a year"), _("Standard deviation")], rows)


def knw_figures(model: Knw) -> dict[Label, Figure]:
    """The four parameters of the KNW model that are fitted to a curve."""
    labels = _("Start of factor 1"), _("Start of factor 2"), _("Price of risk 1"), _("Price of risk 2")
    values = [*model.start.tolist(), *model.risk_price.tolist()]
    return {label: Figure(value, Unit.NUMBER) for label, value in zip(labels, values, strict=True)}


def knw_fit(model: Knw) -> Table:
    return Table(
        _("The KNW model, fitted to the curve"),
        ["", ""],
        [Row(label, [value]) for label, value in knw_figures(model).items()],
    )


def start_curve(scenarios: ScenarioSet) -> Chart:
    return curves([ZeroCurve.from_log_prices(scenarios.start_log_prices)])


def curves(zero_curves: Sequence[ZeroCurve]) -> Chart:
    lines = []
    for style, curve in enumerate(zero_curves):
        maturities, rates = np.array(curve.points).T
        lines.append(Line(curve.name or _("Zero rate"), maturities, rates, -1 - style))
    return Chart(_("Today's zero curve"), Axis(_("Maturity in years"), Unit.YEARS), Axis("", Unit.RATE), lines)


@remembered
def _fans(scenarios: ScenarioSet) -> list[Chart]:
    years = np.arange(1, SHOWN_YEARS + 1)
    growth = running_product(1 + scenarios.equity_return[:SHOWN_YEARS])[1:]
    fans = (
        (_("10-year rate"), 0, fan(scenarios.zero_rates(10)[: SHOWN_YEARS + 1])),
        (_("1-year rate"), 0, fan(scenarios.zero_rates(1)[: SHOWN_YEARS + 1])),
        (_("Inflation"), 1, fan(scenarios.inflation[:SHOWN_YEARS])),
        (_("Equity return a year, on average since today"), 1, fan(growth) ** (1 / years) - 1),
    )
    note = _("The line is the median. In any year, 9 of 10 scenarios lie in the band.")
    return [
        Chart(
            title,
            YEARS_AHEAD,
            Axis("", Unit.PERCENT),
            [fan_line(OUTLOOKS[1][0], start + np.arange(SHOWN_YEARS + 1), values, -1)],
            note=note,
        )
        for title, start, values in fans
    ]


def portfolio(scenarios: ScenarioSet, edition: Edition, mix: Mix) -> list[Exhibit]:
    """A table of the return that this mix may be expected to earn in each of the first years."""
    classes, forwards = asset_classes(edition), forward_rates(scenarios.start_log_prices[:16])
    rows = [
        Row(str(year), [Figure(forward, Unit.RATE), Figure(earned, Unit.RATE)])
        for year, (forward, earned) in enumerate(zip(forwards, classes.portfolio_return(mix, forwards), strict=True), 1)
    ]
    note = _(
        "Geometric, after costs, with the gain from diversification. Its standard deviation is {deviation:percent}.",
        deviation=classes.volatility(mix),
    )
    return [
        Table(_("What this portfolio may be expected to earn"), [_("Year"), _("Forward rate"), _("Return")], rows, note)
    ]
