"""One scenario, in which rates follow the forwards and every portfolio earns its geometric return."""

import numpy as np

from engine.base.blocks import Array
from engine.economy.curves import ZeroCurve
from engine.economy.portfolio import AssetClasses, Mix
from engine.economy.scenario_set import YEARS, with_ones


def forward_rates(log_prices: Array) -> Array:
    """The one-year rate that today's curve implies for each year."""
    return np.expm1(-np.diff(log_prices))


def generate(curve: ZeroCurve, inflation: Array, classes: AssetClasses, mix: Mix) -> dict[str, Array]:
    logs, years = curve.log_prices(np.arange(2 * YEARS + 1)), np.arange(YEARS + 1)
    return {
        "state": with_ones(np.zeros((YEARS + 1, 3, 1))),
        "equity_return": classes.portfolio_return(mix, forward_rates(logs[: YEARS + 1]))[:, None],
        "inflation": inflation[:, None],
        "phi": logs[years[1:, None] + years] - logs[years],
        "psi": np.zeros((YEARS, 3)),
    }
