"""Scenario sets that bring no model of their own, and so borrow their risk-neutral paths from CP2022."""

from collections.abc import Callable

import numpy as np

from engine.base.arrays import Array
from engine.base.statistics import standard_error
from engine.base.text import _
from engine.economy import cp2022
from engine.economy.cache import cached_arrays
from engine.economy.cp2022_model import Cp2022, Vintage
from engine.economy.curves import ZeroCurve
from engine.economy.scenario_set import USUAL_COUNT, ScenarioSet

_DIP_WARNING = _(
    "In this set interest rates drop sharply in year 1 and then recover. Short horizons are distorted by it."
)


def imported_set(arrays: dict[str, Array], fallback: Vintage) -> ScenarioSet:
    """A scenario set from a file's arrays. It prices with the file's parameters, or else with those of `fallback`."""
    logs = np.concatenate([[0], arrays["phi"][:, 0] + arrays["psi"] @ arrays["state"][0, 1:, 0]])
    forecast = np.expm1(np.log1p(arrays["inflation"]).mean(axis=1, dtype=float))
    pricing = borrowed_pricing(arrays.get("parameters", fallback), ZeroCurve.from_log_prices(logs), forecast, seed=1)
    warnings = (_DIP_WARNING,) if _dips_in_year_one(arrays) else ()
    return ScenarioSet.from_arrays(arrays, make_risk_neutral=pricing, warnings=warnings)


def _dips_in_year_one(arrays: dict[str, Array]) -> bool:
    """Whether the mean ten-year rate lies well below that of years 0 and 2, as in DNB's set of 2024Q1."""
    rates = -(arrays["phi"][9, :3, None] + arrays["psi"][9] @ arrays["state"][:3, 1:]) / 10
    start, first, second = rates.mean(axis=1)
    return bool(min(start, second) - first > 0.003 + 2 * standard_error(rates[1]))


def borrowed_pricing(
    parameters: Array | Vintage, curve: ZeroCurve, forecast: Array, seed: int
) -> Callable[[], ScenarioSet]:
    """A maker of risk-neutral CP2022 paths on another economy's curve, with its own parameters or built-in ones."""

    def generate() -> dict[str, Array]:
        model = Cp2022.built_in(parameters) if isinstance(parameters, str) else Cp2022.from_sheet(parameters)
        fitted = model.fitted_to(curve, move_short_rate=isinstance(parameters, str))
        return cp2022.generate(fitted, forecast, USUAL_COUNT, seed, risk_neutral=True)

    key = f"pricing {np.asarray(parameters).tolist()} {curve.points} {forecast.tolist()} {seed}"
    return lambda: ScenarioSet.from_arrays(cached_arrays(key, generate))
