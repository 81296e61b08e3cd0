"""An advisor's own view of equity, put into a model's scenarios.

A volatility scales the model's `σS`, for pricing too. An expected return shifts each year's log return, in the real
world alone: no price depends on it.
"""

from collections.abc import Callable

import numpy as np

from engine.base.arrays import Array
from engine.base.progress import quietly

Draw = Callable[[float, int, bool], dict[str, Array]]  # from a scale for σS, a count, and whether risk-neutral
PILOT = 2_000  # scenarios in the small set on which the scale is found
ROUNDS = 3


def drawn_with(
    draw: Draw, count: int, risk_neutral: bool, mean: float | None, volatility: float | None
) -> dict[str, Array]:
    """The arrays of a scenario set whose equity has this mean return and volatility.

    `mean` is geometric and `volatility` is of yearly returns. What is `None` stays the model's.
    """
    scale = 1.0
    if volatility is not None:
        with quietly():
            scale = _scale_for(draw, mean, volatility)
    if mean is None and volatility is not None and not risk_neutral:
        mean = geometric_mean(draw(1.0, count, False)["equity_return"])
    arrays = draw(scale, count, risk_neutral)
    if mean is not None and not risk_neutral:
        arrays["equity_return"] = _with_mean(arrays["equity_return"], mean)
    return arrays


def geometric_mean(returns: Array) -> float:
    return float(np.expm1(np.log1p(np.maximum(returns, -0.9999)).mean(dtype=float)))


def _with_mean(returns: Array, mean: float) -> Array:
    """The returns, shifted in logarithms so that their geometric mean is `mean`."""
    return (1 + returns) * ((1 + mean) / (1 + geometric_mean(returns))) - 1


def _scale_for(draw: Draw, mean: float | None, volatility: float) -> float:
    """The scale for `σS` that gives yearly returns this volatility.

    Volatility is nearly proportional to the scale, so a few rounds on a small set find it.
    """
    scale = 1.0
    returns = draw(1.0, PILOT, False)["equity_return"]
    mean = geometric_mean(returns) if mean is None else mean
    for _round in range(ROUNDS):
        scale *= volatility / float(_with_mean(returns, mean).std(dtype=float))
        returns = draw(scale, PILOT, False)["equity_return"]
    return scale * volatility / float(_with_mean(returns, mean).std(dtype=float))
