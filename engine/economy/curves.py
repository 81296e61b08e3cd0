"""Zero curves: today's, between and beyond its points, and with an ultimate forward rate."""

from typing import Annotated, Self

import numpy as np
from numpy.typing import ArrayLike
from pydantic import model_validator

import resources
from engine.base.arrays import Array
from engine.base.inputs import Inputs, Points, points_between, refuse
from engine.base.text import _

ULTIMATE_FORWARD_RATE = 0.039
LAST_LIQUID = 20


class ZeroCurve(Inputs):
    """Annually compounded rates by maturity in years."""

    name: str = ""
    points: Annotated[Points, points_between(150, -0.05, 0.25, "[[1, 0.032], [30, 0.031]]")]

    @model_validator(mode="after")
    def _is_long_enough(self) -> Self:
        if len(self.points) < 2 or self.points[0][0] <= 0 or self.points[-1][0] < 10:
            raise refuse(_("A curve needs at least two maturities above 0, the last of 10 years or more."), "points")
        return self

    def log_prices(self, maturities: ArrayLike) -> Array:
        """The log price of 1 euro due at each maturity, linear between the curve's points.

        Past 50 years the 30-to-50 forward continues. Past a shorter curve's end, the forward of its last 40% does.
        """
        years, rates = np.array([(0.0, 0.0), *self.points]).T
        logs = -years * np.log1p(rates)
        wanted = np.asarray(maturities, dtype=float)
        end = min(50.0, years[-1])
        slope = (np.interp(end, years, logs) - np.interp(0.6 * end, years, logs)) / (0.4 * end)
        return np.interp(np.minimum(wanted, end), years, logs) + slope * np.maximum(wanted - end, 0)

    @classmethod
    def from_log_prices(cls, logs: Array) -> "ZeroCurve":
        """The curve for 1 to 50 years, from log prices for maturities 0, 1, 2, …"""
        return cls.model_construct(points=tuple((h, float(np.expm1(-logs[h] / h))) for h in range(1, 51)))


def default_curve() -> ZeroCurve:
    """The zero curve that comes with the program."""
    curve = resources.parameters("zero_curve")
    return ZeroCurve(name=curve["name"], points=curve["points"])


def with_ultimate_forward_rate(logs: Array) -> Array:
    """Log prices (rows are maturities 0, 1, 2, … past 50) on the UFR Committee's curve of 2013.

    Past 20 years `f(20, 20 + h) = UFR + (LLFR − UFR)(1 − e^(−0.1 h)) / (0.1 h)`. The last liquid forward rate is the
    8:4:2:1 mean of the forwards from 20 to 25, 30, 40 and 50 years. All three are continuously compounded.
    """
    anchor = logs[LAST_LIQUID]
    ultimate = float(np.log1p(ULTIMATE_FORWARD_RATE))
    ends = {25: 8, 30: 4, 40: 2, 50: 1}
    liquid = sum(weight / 15 * (anchor - logs[end]) / (end - LAST_LIQUID) for end, weight in ends.items())
    beyond = np.arange(1, len(logs) - LAST_LIQUID, dtype=logs.dtype).reshape(-1, *[1] * (logs.ndim - 1))
    tail = anchor - ultimate * beyond + (liquid - ultimate) * np.expm1(-0.1 * beyond) / 0.1
    return np.concatenate([logs[: LAST_LIQUID + 1], tail])


def inflation_path(first_year: float, long_run: float, years: int) -> Array:
    """Each year's inflation, going from this year's to the long-run figure in five equal steps."""
    return np.interp(np.arange(years), [0, 5], [first_year, long_run])
