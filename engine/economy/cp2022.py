"""Monthly paths of the CP2022 model: Andersen's quadratic-exponential step for the variance, Euler for the rest."""

import numpy as np

from engine.base.arrays import Array, as_float32, blank, column, zeros
from engine.base.progress import checkpoint
from engine.economy.cp2022_model import CONSTANT_VARIANCE, MONTHS, Cp2022, FittedCp2022
from engine.economy.drawing import Paths
from engine.economy.scenario_set import YEARS

STEP = 1 / MONTHS


def generate(
    fitted: FittedCp2022, forecast: Array, count: int, seed: int, risk_neutral: bool = False
) -> dict[str, Array]:
    """The arrays of a scenario set of `count` CP2022 paths.

    Dutch inflation is the model's, with each year's mean log growth moved to `forecast`. Risk-neutral paths keep the
    shift that does so in the real world.
    """
    paths = Paths(fitted.model.start, count, risk_neutral)
    paths.draw(seed, _Simulation(fitted, risk_neutral))
    prices = paths.growth[1]
    model_mean = mean_log_inflation(fitted.model) if risk_neutral else prices.mean(axis=1, dtype=float)
    prices += column(np.log1p(forecast) - model_mean)
    return paths.arrays(fitted.curve)


def mean_log_inflation(model: Cp2022) -> Array:
    """Each year's expected growth of `ln Π` in the real world. The drifts are linear, so no paths are needed."""
    drift = _drift(model, risk_neutral=False)
    mean = np.array([1.0, *model.start])
    decay = np.exp(-model.reversion_p[0, 0] * STEP)
    growth = np.zeros(YEARS * MONTHS)
    for month in range(len(growth)):
        variance = model.mean_p[0] + (mean[1] - model.mean_p[0]) * decay
        change = drift @ mean + _variance_exposure(model) * (variance - mean[1] - _variance_drift(model, False) @ mean)
        mean[1] = variance
        mean[2:] += change[:2]
        growth[month] = change[3]
    return growth.reshape(YEARS, MONTHS).sum(axis=1)


def _variance_drift(model: Cp2022, risk_neutral: bool) -> Array:
    """A month's drift of `v`, as loadings on `(1, v, r, π)`."""
    return _state_drift(model, risk_neutral)[0]


def _state_drift(model: Cp2022, risk_neutral: bool) -> Array:
    """A month's drift of `(v, r, π)`, as loadings on `(1, v, r, π)`."""
    reversion, mean = (model.reversion_q, model.mean_q) if risk_neutral else (model.reversion_p, model.mean_p)
    return STEP * np.column_stack([reversion @ mean, -reversion])


def _drift(model: Cp2022, risk_neutral: bool) -> Array:
    """A month's drift of `(r, π, ln S, ln Π, ∫r)`, as loadings on `(1, v, r, π)`."""
    squares = model.index_volatility**2
    premium = 0.0 if risk_neutral else model.premium
    indices = np.column_stack([premium - squares @ CONSTANT_VARIANCE / 2, -squares @ model.gamma / 2, np.eye(2)])
    return np.vstack([_state_drift(model, risk_neutral)[1:], STEP * indices, [0, 0, STEP, 0]])


def _volatility(model: Cp2022) -> Array:
    """The loadings of `(r, π, ln S, ln Π, ∫r)` on the five shocks."""
    return np.vstack([model.state_volatility[1:], model.index_volatility, np.zeros(5)])


def _variance_exposure(model: Cp2022) -> Array:
    """The loadings of `(r, π, ln S, ln Π, ∫r)` on the variance's unexpected change.

    The first shock is recovered from the variance: its change beyond the drift, over ω.
    """
    return _volatility(model)[:, 0] / model.state_volatility[0, 0]


class _Simulation:
    """Fills a block of paths, month by month.

    A month is one matrix product, on the rows `(1, v, r, π, v', four scaled shocks)`.
    """

    def __init__(self, fitted: FittedCp2022, risk_neutral: bool) -> None:
        model = fitted.model
        exposure = _variance_exposure(model)
        variance_drift = _variance_drift(model, risk_neutral)
        on_state = _drift(model, risk_neutral) - np.outer(exposure, variance_drift + np.array([0, 1, 0, 0]))
        self.step = as_float32(np.column_stack([on_state, exposure, _volatility(model)[:, 1:] * np.sqrt(STEP)]))
        self.gamma = column(model.gamma[1:])
        self.shift = as_float32(fitted.shift * (STEP if risk_neutral else 0.0))
        reversion = float(-variance_drift[1] / STEP)
        level = float(variance_drift[0] / STEP / reversion)
        omega = float(model.state_volatility[0, 0])
        self.variance_step = VarianceStep(reversion, level, omega)

    def __call__(self, random: np.random.Generator, states: Array, growth: Array) -> None:
        count = states.shape[-1]
        rows = blank(9, count)
        normals = blank(MONTHS, 5, count)
        rows[0] = 1
        rows[1:4] = states[0]
        for year in range(YEARS):
            checkpoint()
            fill_with_normals(random, normals)
            total = zeros(3, count)
            for month, shocks in enumerate(normals, start=year * MONTHS):
                rows[4] = self.variance_step(rows[1], shocks[0], random)
                np.multiply(np.sqrt(1 + self.gamma * rows[1]), shocks[1:], out=rows[5:])
                change = self.step @ rows
                change[0] -= self.shift[month]
                rows[1] = rows[4]
                rows[2:4] += change[:2]
                total += change[2:]
            states[year + 1] = rows[1:4]
            growth[:, year] = total


def fill_with_normals(random: np.random.Generator, out: Array) -> None:
    random.standard_normal(out=out, dtype=np.float32)


class VarianceStep:
    """A month of `dv = κ (θ − v) dt + ω √v dW` with the exact mean and variance (Andersen 2008)."""

    SWITCH = 1.5  # where variance over squared mean exceeds this, the step is exponential instead of quadratic

    def __init__(self, reversion: float, level: float, omega: float) -> None:
        self.decay = decay = float(np.exp(-reversion * STEP))
        self.mean_at_zero = level * (1 - decay)
        self.variance_slope = omega**2 * decay * (1 - decay) / reversion
        self.variance_at_zero = level * omega**2 * (1 - decay) ** 2 / (2 * reversion)
        self.always_quadratic = self.variance_at_zero <= self.SWITCH * self.mean_at_zero**2

    def __call__(self, variance: Array, normal: Array, random: np.random.Generator) -> Array:
        mean = self.mean_at_zero + self.decay * variance
        spread = (self.variance_at_zero + self.variance_slope * variance) / (mean * mean)
        ratio = 2 / (spread if self.always_quadratic else np.minimum(spread, self.SWITCH))
        centre_squared = ratio - 1 + np.sqrt(ratio * (ratio - 1))
        result = mean / (1 + centre_squared) * np.square(np.sqrt(centre_squared) + normal)
        if not self.always_quadratic:
            low = spread > self.SWITCH
            above_zero = 2 / (spread[low] + 1)
            uniform = 1 - random.random(len(above_zero))
            result[low] = mean[low] / above_zero * np.maximum(np.log(above_zero / uniform), 0)
        return result
