"""One scenario, in which rates follow the forwards and every portfolio earns its geometric return.

With a rate risk premium, a bond earns `π(h)` above the one-year rate in the year in which its maturity is `h`:

    ln P(t+1, h−1) = ln P(t, h) − ln P(t, 1) + π(h),   π(h) = premium × x − (σ x)² / 2,

where `x` is its risk over that of a ten-year bond. Rates then stay below the forwards.
"""

import numpy as np

from engine.base.arrays import Array
from engine.economy.curves import ZeroCurve
from engine.economy.portfolio import AssetClasses, Mix
from engine.economy.scenario_set import YEARS, with_ones

TEN_YEAR_VOLATILITY = 0.07  # Commissie Parameters 2014, appendix K, note 78
RATE_REVERSION = 0.0763  # of the slow factor in that committee's KNW model; it sets how risk grows with maturity


def forward_rates(log_prices: Array) -> Array:
    """The one-year rate that today's curve implies for each year."""
    return np.expm1(-np.diff(log_prices))


def generate(
    curve: ZeroCurve, inflation: Array, classes: AssetClasses, mix: Mix, rate_risk_premium: float = 0.0
) -> dict[str, Array]:
    """The arrays of a scenario set. The premium is a ten-year bond's expected return above the one-year rate."""
    logs = curve.log_prices(np.arange(2 * YEARS + 1))
    gains = _excess_returns(rate_risk_premium, np.arange(len(logs) - 1))
    phi = np.empty((YEARS, YEARS + 1))
    for year in range(YEARS + 1):
        phi[:, year] = logs[1 : YEARS + 1]
        logs = logs[1:] - logs[1] + gains[: len(logs) - 1]
    return {
        "state": with_ones(np.zeros((YEARS + 1, 3, 1))),
        "equity_return": classes.portfolio_return(mix, np.expm1(-phi[0, :YEARS]))[:, None],
        "inflation": inflation[:, None],
        "phi": phi,
        "psi": np.zeros((YEARS, 3)),
    }


def _excess_returns(premium: float, years_left: Array) -> Array:
    """`π`, in logarithms, for bonds that have so many years left at the end of the year."""
    if not premium:
        return np.zeros(len(years_left))
    risk = np.expm1(-RATE_REVERSION * years_left) / np.expm1(-RATE_REVERSION * 9)
    return premium * risk - (TEN_YEAR_VOLATILITY * risk) ** 2 / 2
