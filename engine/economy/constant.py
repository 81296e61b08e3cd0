"""A flat, constant curve and constant inflation, with equity as the only risk (Nijman and Werker, section 3).

Yearly equity returns are independent, with mean `rate + premium` and the given standard deviation. They are lognormal,
so that no year loses more than everything. Risk-neutral paths have no premium.
"""

import numpy as np

from engine.base.arrays import Array
from engine.economy.drawing import Paths
from engine.economy.scenario_set import YEARS, AffineCurve


def generate(
    rate: float, inflation: float, premium: float, volatility: float, count: int, seed: int, risk_neutral: bool
) -> dict[str, Array]:
    """The arrays of a scenario set. All rates are annually compounded."""
    variance = np.log1p((volatility / (1 + rate + premium)) ** 2)
    drift = np.log1p(rate if risk_neutral else rate + premium) - variance / 2

    def simulate(random: np.random.Generator, states: Array, growth: Array) -> None:
        states[:] = 0
        growth[0] = drift + np.sqrt(variance) * random.standard_normal(growth[0].shape, dtype=np.float32)
        growth[1] = np.log1p(inflation)
        growth[2] = np.log1p(rate)

    paths = Paths(np.zeros(1), count, risk_neutral)
    paths.draw(seed, simulate)
    log_prices = -np.log1p(rate) * np.arange(1, YEARS + 1)
    return paths.arrays(AffineCurve(np.tile(log_prices[:, None], YEARS + 1), np.zeros((YEARS, 1))))
