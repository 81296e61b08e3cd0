"""The CP2022 model and its bond prices (Commissie Parameters 2022, technical appendix).

The state is `X = (v, r, π)`: variance, short rate and expected inflation. With `o = (ln S, ln Π)`,

    dX = K (EP − X) dt + Σx G(v)^½ dW,   do = ((r, π) + η − ½ diag(Σo G Σo')) dt + Σo G(v)^½ dW,

where `G(v) = diag(0, 1, 1, 1, 1) + v Γ`. Under the risk-neutral measure `M` and `EQ` replace `K` and `EP`.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np

import resources
from engine.base.arrays import Array
from engine.base.numerics import integrate
from engine.economy.curves import ZeroCurve
from engine.economy.scenario_set import YEARS, AffineCurve

Vintage = Literal["2026Q3", "2024Q1"]
MONTHS = 12
PARAMETER_COUNT = 47
# Written by `scripts/solve_cp2022.py`, so that a first start need not import scipy. The vintages differ only in equity.
SOLVED = resources.FOLDER / "parameters" / "cp2022_riccati.npy"
CONSTANT_VARIANCE = np.array([0.0, 1, 1, 1, 1])  # the diagonal of G(0)


@dataclass(frozen=True, eq=False)
class Cp2022:
    """The model's parameters. `_p` is for the real world and `_q` for the risk-neutral measure."""

    mean_p: Array  # EP
    mean_q: Array  # EQ
    reversion_p: Array  # K
    reversion_q: Array  # M
    state_volatility: Array  # Σx, (3, 5)
    gamma: Array  # the diagonal of Γ
    premium: Array  # η
    index_volatility: Array  # Σo, (2, 5)
    start: Array  # X_0
    is_built_in: bool = False  # then its bond prices come with the program

    @classmethod
    def from_sheet(cls, values: Sequence[float] | Array) -> "Cp2022":
        """The model from the 47 parameters in the order of DNB's sheet, whose `Ka,b` is column `a`, row `b`."""
        mean_p, mean_q, k, m, sigma, gamma, premium, index, start = np.split(
            np.asarray(values, dtype=float), [3, 6, 13, 20, 27, 32, 34, 44]
        )
        volatility = np.zeros((3, 5))
        volatility[:, 0] = sigma[:3]
        volatility[1:, 1] = sigma[3:5]
        volatility[1:, 2] = sigma[5:]
        return cls(
            mean_p=mean_p,
            mean_q=mean_q,
            reversion_p=_reversion_matrix(k),
            reversion_q=_reversion_matrix(m),
            state_volatility=volatility,
            gamma=gamma,
            premium=premium,
            index_volatility=index.reshape(2, 5),
            start=start,
        )

    @classmethod
    def built_in(cls, vintage: Vintage) -> "Cp2022":
        """DNB's parameters of 2024Q1, or those with equity refitted to what DNB published of a later set."""
        known = resources.parameters("cp2022")
        model = cls.from_sheet([value for group in known["values"].values() for value in group])
        model = replace(model, is_built_in=True)
        if vintage == "2024Q1":
            return model
        fit = known[vintage]
        premium = np.array([fit["ηS"], model.premium[1]])
        start = np.array([fit["v0"], *model.start[1:]])
        return replace(model.with_equity_risk(fit["σS times"]), premium=premium, start=start)

    def with_equity_risk(self, scale: float) -> "Cp2022":
        """The model with equity's volatility `σS` times `scale`. Bond prices stay as they are."""
        return replace(self, index_volatility=self.index_volatility * np.array([[scale], [1]]))

    @cached_property
    def riccati(self) -> tuple[Array, Array]:
        """`phi0` and `Psi` by month of maturity, over 200 years. With `a = Σx' Psi`, from zero:

        dPsi/dτ = −M' Psi + (½ a' Γ a, −1, 0),   dphi0/dτ = Psi' M EQ + ½ a' G(0) a
        """
        solution = np.load(SOLVED) if self.is_built_in else self.solve_riccati()
        return solution[:, 0], solution[:, 1:]

    def solve_riccati(self) -> Array:
        """The solution of the equations in `riccati`: a row for each month, and the columns `phi0` and `Psi`."""
        linear = np.zeros((4, 4))
        quadratic = np.zeros((4, 5))
        linear[0, 1:] = self.reversion_q @ self.mean_q
        linear[1:, 1:] = -self.reversion_q.T
        quadratic[0] = CONSTANT_VARIANCE / 2
        quadratic[1] = self.gamma / 2
        exposure = np.vstack([np.zeros(5), self.state_volatility]).T
        constant = np.array([0.0, 0, -1, 0])

        def slope(value: Array) -> Array:
            return linear @ value + quadratic @ (exposure @ value) ** 2 + constant

        return integrate(slope, np.zeros(4), np.arange(2 * YEARS * MONTHS + 1) / MONTHS)

    def fitted_to(self, curve: ZeroCurve, move_short_rate: bool) -> "FittedCp2022":
        """Find the monthly shift `f` in the short rate's risk-neutral drift that reprices `curve`.

        With `move_short_rate`, `r_0` first moves so that the unshifted model prices the one-year bond. On a curve
        that the parameters were not estimated with, all rates would otherwise collapse in year 1.
        """
        phi0, psi = self.riccati
        market = curve.log_prices(np.arange(len(phi0)) / MONTHS)
        start = self.start.copy()
        if move_short_rate:
            start[1] += (market[MONTHS] - phi0[MONTHS] - psi[MONTHS] @ start) / psi[MONTHS, 1]
        shift = _deconvolve(MONTHS * np.diff(market - phi0 - psi @ start), -np.diff(psi[:, 1]))

        whole = np.arange(1, YEARS + 1) * MONTHS
        midpoints = (psi[1:, 1] + psi[:-1, 1]) / (2 * MONTHS)
        ahead = np.lib.stride_tricks.sliding_window_view(shift, YEARS * MONTHS)[::MONTHS]  # f from each year on
        phi = np.array([phi0[months] - ahead[:, :months] @ midpoints[months - 1 :: -1] for months in whole])
        phi[:, 0] = market[whole] - psi[whole] @ start
        return FittedCp2022(replace(self, start=start), shift, AffineCurve(phi, psi[whole]))


@dataclass(frozen=True, eq=False)
class FittedCp2022:
    """The model fitted to today's curve, with the monthly drift shift `f` and the bond prices that follow."""

    model: Cp2022
    shift: Array
    curve: AffineCurve

    def with_equity_risk(self, scale: float) -> "FittedCp2022":
        return replace(self, model=self.model.with_equity_risk(scale))


def _reversion_matrix(values: Array) -> Array:
    """`K` or `M` from its seven entries on DNB's sheet."""
    vv, vr, vp, rr, rp, pr, pp = values
    return np.array([[vv, 0, 0], [vr, rr, pr], [vp, rp, pp]])


def _deconvolve(targets: Array, kernel: Array) -> Array:
    """Solve `targets[i] = Σ_{j ≤ i} f[j] kernel[i − j]` for each `f[i]` in turn."""
    solution = np.zeros(len(targets))
    backwards = kernel[::-1].copy()
    for i, target in enumerate(targets):
        solution[i] = (target - solution[:i] @ backwards[len(kernel) - 1 - i : -1]) / kernel[0]
    return solution
