"""Deterministic returns on a mix of asset classes (Commissie Parameters 2014, chapter 3, appendix D)."""

from dataclasses import dataclass, fields
from functools import cache
from typing import Any, Literal, Self

import numpy as np
from numpy.typing import ArrayLike
from pydantic import model_validator

import resources
from engine.base.arrays import Array
from engine.base.inputs import Inputs, described, number, refuse
from engine.base.text import Text, Unit, _

Edition = Literal["2009", "2009_forwards", "2014", "2022"]
EDITIONS = {
    "2009": _("Before 2014"),
    "2009_forwards": _("Before 2014, bonds on the forwards"),
    "2014": _("Commissie Parameters 2014"),
    "2022": _("Commissie Parameters 2022"),
}
CLASSES = ("riskless_bonds", "listed_equity", "other_equity", "property", "commodities")


def edition_field(default: Edition) -> Any:
    """The input field that chooses whose figures by asset class are used."""
    return described(default, _("Parameters"), _("Whose returns, costs and risks by asset class."), options=EDITIONS)


def _weight(label: Text) -> Any:
    return number(0.0, Unit.PERCENT, 0, 1, label, _("Share of the portfolio. The shares are scaled to add up to 100%."))


class Mix(Inputs):
    """A portfolio's share in each asset class."""

    riskless_bonds: float = _weight(_("Riskless bonds (AAA)"))
    credits_aa: float = _weight(_("Credits, AA"))
    credits_a: float = _weight(_("Credits, A"))
    credits_bbb: float = _weight(_("Credits, BBB"))
    high_yield: float = _weight(_("High yield"))
    listed_equity: float = _weight(_("Listed equity"))
    other_equity: float = _weight(_("Other equity"))
    property: float = _weight(_("Unlisted property"))
    commodities: float = _weight(_("Commodities"))

    @model_validator(mode="after")
    def _holds_something(self) -> Self:
        if not any(self.model_dump().values()):
            raise refuse(_("Give at least one asset class a share above 0."))
        return self

    def weights(self, maps_credits: bool = True) -> Array:
        """The share of each class. Credits are mapped to bonds and equity by their rating (table 3.3), or are bonds."""
        weights = np.array([getattr(self, name) for name in CLASSES])
        for rating, as_equity in resources.parameters("asset_classes")["credits_as_equity"].items():
            split = [1 - as_equity, as_equity] if maps_credits else [1, 0]
            weights[:2] += getattr(self, rating) * np.array(split)
        return weights / weights.sum()


@dataclass(frozen=True, eq=False)
class AssetClasses:
    """One committee's figures, in the order of `CLASSES`. Bonds earn the forward rate, unless a return is fixed."""

    risky_returns: Array
    costs: Array
    volatilities: Array
    correlations: Array
    real_wage_growth: float
    bond_return: float | None = None
    bond_spread: float = 0.0  # above the forward rate
    maps_credits: bool = True

    def gross_returns(self, forward_rates: ArrayLike) -> Array:
        """Each class's return before costs, `(years, classes)`."""
        forwards = np.atleast_1d(np.asarray(forward_rates, dtype=float))
        bonds = forwards + self.bond_spread if self.bond_return is None else np.full_like(forwards, self.bond_return)
        return np.column_stack([bonds, np.tile(self.risky_returns, (len(forwards), 1))])

    def volatility(self, mix: Mix) -> float:
        exposure = mix.weights(self.maps_credits) * self.volatilities
        return float(np.sqrt(exposure @ self.correlations @ exposure))

    def portfolio_return(self, mix: Mix, forward_rates: ArrayLike) -> Array:
        """The mix's geometric return after costs in each year: `Σ w (g + σ²/2) − σ_p²/2` on log returns."""
        arithmetic = np.log1p(self.gross_returns(forward_rates) - self.costs) + self.volatilities**2 / 2
        return np.expm1(arithmetic @ mix.weights(self.maps_credits) - self.volatility(mix) ** 2 / 2)


@cache
def asset_classes(edition: Edition) -> AssetClasses:
    tables = resources.parameters("asset_classes")
    table = tables.get(tables[edition].get("as_in"), {}) | tables[edition]
    figures = {field.name: table[field.name] for field in fields(AssetClasses) if field.name in table}
    figures |= {key: np.array(item) for key, item in figures.items() if isinstance(item, list)}
    return AssetClasses(**figures)
