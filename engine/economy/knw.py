"""The model of Koijen, Nijman and Werker, as the Commissie Parameters 2014 uses it (chapter 4, appendices I and J).

    dX = −K X dt + dZ₁₂,   R = R0 + R1·X,   dΠ/Π = (δ0 + δ1·X) dt + σΠ·dZ,   dS/S = (R + ηS) dt + σS·dZ

The prices of risk of `Z₁₂` are `Λ0 + Λ1 X`. The model is Gaussian, so a year is one exact step.
"""

from dataclasses import dataclass, fields, replace

import numpy as np

import resources
from engine.base.arrays import Array, as_float32, blank
from engine.base.numerics import integrate
from engine.base.progress import checkpoint
from engine.economy.curves import ZeroCurve, with_ultimate_forward_rate
from engine.economy.drawing import Paths
from engine.economy.scenario_set import YEARS, AffineCurve


@dataclass(frozen=True, eq=False)
class Knw:
    """The parameters of the Koijen-Nijman-Werker model."""

    inflation: Array  # (δ0, δ1)
    short_rate: Array  # (R0, R1)
    reversion: Array  # K
    inflation_volatility: Array  # σΠ
    equity_premium: Array  # ηS
    equity_volatility: Array  # σS
    risk_price: Array  # Λ0
    risk_price_slope: Array  # Λ1
    start: Array  # X_0

    @classmethod
    def published(cls, *columns: str) -> "Knw":
        """The estimated parameters, overlaid with "calibrated" (table I.4) and "table_j1" where named."""
        tables = resources.parameters("knw")
        values = {key: value for name in ("estimated", *columns) for key, value in tables[name].items()}
        return cls(*(np.array(values[field.name], dtype=float) for field in fields(cls)))

    def with_equity_risk(self, scale: float) -> "Knw":
        """The model with equity's volatility `σS` times `scale`. Bond prices stay as they are."""
        return replace(self, equity_volatility=scale * self.equity_volatility)

    def bond_terms(self) -> Array:
        """The terms `B`, `∫B` and `∫½|B|²` of log bond prices by maturity `0..100`.

        They follow from `dB/dτ = −R1 − (K + Λ1)' B`.
        """
        pull = (self.reversion + self.risk_price_slope).T

        def slope(value: Array) -> Array:
            loading = value[:2]
            return np.array([*(-self.short_rate[1:] - pull @ loading), *loading, loading @ loading / 2])

        return integrate(slope, np.zeros(5), np.arange(YEARS + 1))

    def intercepts(self, terms: Array) -> Array:
        """The constant term `phi` of log bond prices by maturity, from `dphi/dτ = −R0 − B·Λ0 + ½|B|²`."""
        return -self.short_rate[0] * np.arange(len(terms)) - terms[:, 2:4] @ self.risk_price + terms[:, 4]

    def curve(self) -> AffineCurve:
        terms = self.bond_terms()
        return AffineCurve(np.tile(self.intercepts(terms)[1:, None], YEARS + 1), terms[1:, :2])

    def fitted_to(self, curve: ZeroCurve) -> "Knw":
        """The model with `X_0` and `Λ0` fitted to today's curve (appendix J).

        The fit is by least squares on that curve and its ten-year forward, both with the UFR.

        The misfit of continuously compounded rates is linear in all four, so the solution is exact.
        """
        terms = self.bond_terms()
        maturities = np.arange(1, 51)
        market = with_ultimate_forward_rate(curve.log_prices(np.arange(61)))
        targets = (market[maturities], market[10 + maturities] - market[10])
        in_ten_years = np.linalg.matrix_power(self.yearly_step(risk_neutral=False)[0][:2, 1:], 10)

        def misfit(guess: Array) -> Array:
            phi = replace(self, risk_price=guess[2:]).intercepts(terms)
            curves = (with_ultimate_forward_rate(phi + terms[:, :2] @ x) for x in (guess[:2], in_ten_years @ guess[:2]))
            return np.concatenate([(ours[1:51] - aim) / maturities for ours, aim in zip(curves, targets, strict=True)])

        at_zero = misfit(np.zeros(4))
        slopes = np.column_stack([misfit(unit) - at_zero for unit in np.eye(4)])
        best = np.linalg.lstsq(slopes, -at_zero, rcond=None)[0]
        return replace(self, start=best[:2], risk_price=best[2:])

    def yearly_step(self, risk_neutral: bool) -> tuple[Array, Array]:
        """The mean and covariance of next year's `X` and the year's growth of `(ln S, ln Π, ∫R)`.

        The mean is given as loadings on `(1, X)`.
        """
        drift, volatility = np.zeros((6, 6)), np.zeros((6, 4))  # of (1, X, ln S, ln Π, ∫R)
        volatility[1:3, :2] = np.eye(2)
        volatility[3] = self.equity_volatility
        volatility[4] = self.inflation_volatility
        drift[1:3, 1:3] = -self.reversion
        drift[3:, :3] = self.short_rate, self.inflation, self.short_rate
        drift[3:5, 0] -= (volatility[3:5] ** 2).sum(axis=1) / 2
        if risk_neutral:
            prices_of_risk = np.column_stack([self.risk_price, self.risk_price_slope])
            drift[[1, 2, 4], :3] -= volatility[[1, 2, 4], :2] @ prices_of_risk
        else:
            drift[3, 0] += self.equity_premium
        noise = volatility @ volatility.T
        mean = integrate(lambda m: drift @ m, np.eye(6), np.ones(1))[0]
        covariance = integrate(lambda c: drift @ c + c @ drift.T + noise, np.zeros((6, 6)), np.ones(1))[0]
        return mean[1:, :3], covariance[1:, 1:]


def generate(model: Knw, count: int, seed: int, risk_neutral: bool = False) -> dict[str, Array]:
    """The arrays of a scenario set of `count` KNW paths."""
    mean, covariance = model.yearly_step(risk_neutral)
    step = as_float32(np.column_stack([mean, np.linalg.cholesky(covariance)]))

    def simulate(random: np.random.Generator, states: Array, growth: Array) -> None:
        rows = blank(8, states.shape[-1])
        rows[0] = 1
        for year in range(YEARS):
            checkpoint()
            rows[1:3] = states[year]
            random.standard_normal(out=rows[3:], dtype=np.float32)
            states[year + 1], growth[:, year] = np.split(step @ rows, [2])

    paths = Paths(model.start, count, risk_neutral)
    paths.draw(seed, simulate)
    return paths.arrays(model.curve())
