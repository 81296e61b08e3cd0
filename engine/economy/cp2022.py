"""Monthly paths of the CP2022 model: Andersen's quadratic-exponential step for the variance, Euler for the rest."""

import numpy as np

from engine.base.arrays import Array, as_float32, blank, column
from engine.base.progress import checkpoint
from engine.economy.cp2022_model import CONSTANT_VARIANCE, MONTHS, Cp2022, FittedCp2022
from engine.economy.drawing import Paths
from engine.economy.scenario_set import YEARS

STEP = 1 / MONTHS
VARIANCES = slice(3, 4 + MONTHS)  # rows of a year's inputs
ROWS = VARIANCES.stop + 5 * MONTHS
SHOCKS = slice(VARIANCES.stop, ROWS)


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
    """Fills a block of paths, year by year.

    Only the variance needs a step for each month. Given its path the rest is linear, so a year is one matrix product
    on the rows `(1, r, π, the 13 variances, the 12 × 5 scaled shocks)`.
    """

    def __init__(self, fitted: FittedCp2022, risk_neutral: bool) -> None:
        model = fitted.model
        loadings, on_shifts = np.split(_year_of_euler_steps(model, risk_neutral), [ROWS], axis=1)
        self.steps = np.tile(as_float32(loadings), (YEARS, 1, 1))
        if risk_neutral:
            self.steps[:, :, 0] += STEP * fitted.shift[: YEARS * MONTHS].reshape(YEARS, MONTHS) @ on_shifts.T
        self.gamma = column(model.gamma[1:])
        variance_drift = _variance_drift(model, risk_neutral)
        reversion = float(-variance_drift[1] / STEP)
        level = float(variance_drift[0] / STEP / reversion)
        omega = float(model.state_volatility[0, 0])
        self.variance_step = VarianceStep(reversion, level, omega)

    def __call__(self, random: np.random.Generator, states: Array, growth: Array) -> None:
        rows = blank(ROWS, states.shape[-1])
        variances, shocks = rows[VARIANCES], rows[SHOCKS].reshape(MONTHS, 5, -1)
        rows[0] = 1
        for year, step in enumerate(self.steps):
            checkpoint()
            variances[0], rows[1:3] = states[year, 0], states[year, 1:]
            random.standard_normal(out=shocks, dtype=np.float32)
            for month in range(MONTHS):
                variances[month + 1] = self.variance_step(variances[month], shocks[month, 0], random)
            scales = self.gamma * variances[:-1, None]
            scales += 1
            shocks[:, 1:] *= np.sqrt(scales, out=scales)
            states[year + 1, 0] = variances[-1]
            states[year + 1, 1:], growth[:, year] = np.split(step @ rows, [2])


def _year_of_euler_steps(model: Cp2022, risk_neutral: bool) -> Array:
    """Next year's `(r, π)` and the year's growth of `(ln S, ln Π, ∫r)`, as loadings.

    They are on the rows of `_Simulation`, and then on each month's shift of the short rate's drift.
    """
    exposure = _variance_exposure(model)
    expected_variance = _variance_drift(model, risk_neutral) + np.array([0, 1, 0, 0])
    on_state = _drift(model, risk_neutral) - np.outer(exposure, expected_variance)
    on_shocks = _volatility(model)[:, 1:] * np.sqrt(STEP)
    inputs = np.eye(ROWS + MONTHS)
    variances, shocks = inputs[VARIANCES], inputs[SHOCKS].reshape(MONTHS, 5, -1)
    levels = np.vstack([inputs[1:3], np.zeros((3, len(inputs)))])
    for month in range(MONTHS):
        state = np.vstack([inputs[0], variances[month], levels[:2]])
        levels += on_state @ state + np.outer(exposure, variances[month + 1]) + on_shocks @ shocks[month, 1:]
        levels[0] -= inputs[ROWS + month]
    return levels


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
