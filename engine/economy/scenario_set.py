"""The one type that every economy fills. Contracts know nothing of how it was made."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from engine.base.arrays import Array, as_float32, column, running_product
from engine.base.memo import remember, remembered
from engine.base.text import Text
from engine.base.threads import each_block, rows_at_once
from engine.economy.key_prices import KeyPrices

YEARS = 100
USUAL_COUNT = 20_000  # prices are never estimated on fewer scenarios
LONGEST = 102  # the longest maturity: from age 18 to age 120


@dataclass(frozen=True, eq=False)
class AffineCurve:
    """Log prices `phi[h, t] + psi[h] · X_t` for maturities `h = 1..100` and years `t = 0..100`."""

    phi: Array
    psi: Array

    @cached_property
    def loadings(self) -> Array:
        """The loadings of log prices on the state, `(year, maturity 0..LONGEST, 1 + factors)`.

        Past 100 years the last forward rate continues.
        """
        psi = np.broadcast_to(self.psi, (YEARS + 1, *self.psi.shape))
        known = np.concatenate([self.phi.T[:, :, None], psi], axis=2)
        beyond = known[:, -1:] + np.arange(1, LONGEST - YEARS + 1)[:, None] * (known[:, -1:] - known[:, -2:-1])
        return np.concatenate([np.zeros_like(known[:, :1]), known, beyond], axis=1)


@dataclass(frozen=True, eq=False)
class ScenarioSet:
    """`n` possible futures over 100 years. Returns and inflation are simple, not logarithmic."""

    state: Array  # (101, 1 + factors, n): a row of ones, then X_t
    equity_return: Array  # (100, n)
    inflation: Array  # (100, n), Dutch prices
    curve: AffineCurve
    expected_inflation: Array  # (100,): a stress test or a change of measure leaves expectations as they were
    break_even: AffineCurve | None = None  # log price growth that the real curves imply
    deflator: Array | None = None  # (101, n), in a risk-neutral set only
    equity_is_net: bool = False  # whether costs are already taken from `equity_return`
    make_risk_neutral: Callable[[], "ScenarioSet"] | None = None
    warnings: tuple[Text, ...] = ()

    @classmethod
    def from_arrays(cls, arrays: dict[str, Array], **rest: Any) -> "ScenarioSet":
        """A set from the arrays that a model or a reader delivers, which are also what the disk cache holds."""
        curve = AffineCurve(arrays["phi"], arrays["psi"])
        if "real_phi" in arrays:
            rest["break_even"] = AffineCurve(arrays["real_phi"] - curve.phi, arrays["real_psi"] - curve.psi)
        inflation, mean_logs = arrays["inflation"], np.empty(len(arrays["inflation"]))

        def average(years: slice) -> None:
            mean_logs[years] = np.log1p(inflation[years]).mean(axis=1, dtype=float)

        each_block(len(inflation), average, size=rows_at_once(inflation.shape[1]))
        return cls(
            state=as_float32(arrays["state"]),
            equity_return=as_float32(arrays["equity_return"]),
            inflation=as_float32(arrays["inflation"]),
            curve=curve,
            expected_inflation=np.expm1(mean_logs),
            deflator=arrays.get("deflator"),
            **rest,
        )

    @property
    def count(self) -> int:
        return self.state.shape[-1]

    @cached_property
    def price_index(self) -> Array:
        """The price level `I_t`, `(101, n)`."""
        return running_product(1 + self.inflation)

    @cached_property
    def key_prices(self) -> KeyPrices:
        return KeyPrices(self.curve.loadings[0, :, 1:], self.state)

    @cached_property
    def start_log_prices(self) -> Array:
        """Today's log bond prices, for maturities `0..LONGEST`."""
        return self.curve.loadings[0] @ self.state[0].mean(axis=1, dtype=float)

    def shocked(self, **changes: Any) -> "ScenarioSet":
        """A copy with other returns, other inflation, or a shifted curve. Its key prices stay the same."""
        other = replace(self, **changes)
        vars(other)["key_prices"] = self.key_prices
        if other.inflation is self.inflation:
            vars(other)["price_index"] = self.price_index
        return other

    @remembered
    def first(self, count: int) -> "ScenarioSet":
        """The first scenarios alone, on which a search is quick. Expectations and risk-neutral paths stay the same."""
        return self.cut_to(count)

    def cut_to(self, count: int) -> "ScenarioSet":
        """The set without its scenarios beyond this count."""
        if count >= self.count:
            return self
        names = ["state", "equity_return", "inflation", *([] if self.deflator is None else ["deflator"])]
        paths = {name: getattr(self, name)[..., :count].copy() for name in names}
        return replace(self, **paths)

    def zero_rates(self, maturity: int) -> Array:
        """The zero rate of this maturity in each year, annually compounded and before costs, `(101, n)`."""
        return np.expm1(-np.einsum("tf,tfn->tn", as_float32(self.curve.loadings[:, maturity]), self.state) / maturity)

    def risk_neutral(self) -> "ScenarioSet":
        """The same economy under the measure that prices things. Contracts keep the expectations they had."""
        if self.deflator is not None:
            return self
        assert self.make_risk_neutral is not None, "a set made by hand has no model to draw risk-neutral paths from"
        make = self.make_risk_neutral
        return remember(
            make, lambda: replace(make(), expected_inflation=self.expected_inflation, break_even=self.break_even)
        )

    @remembered
    def with_break_even(self, levels: tuple[float, ...]) -> "ScenarioSet":
        """Risk-neutral paths on which an index-linked euro due in year `t` costs as much as `levels[t]` plain ones.

        Each year's inflation is shifted by the same amount in all scenarios.
        """
        assert self.deflator is not None, "only a risk-neutral set can price"
        linked = (self.deflator * running_product(1 + self.inflation)).mean(axis=1, dtype=float)
        correction = np.array(levels) * self.deflator.mean(axis=1, dtype=float) / linked
        return self.shocked(inflation=(1 + self.inflation) * column(correction[1:] / correction[:-1]) - 1)


def with_ones(factors: Array) -> Array:
    """Factors `(101, factors, n)` with a row of ones in front, which is the layout of `ScenarioSet.state`."""
    return np.concatenate(
        [np.ones((len(factors), 1, factors.shape[-1]), dtype=np.float32), as_float32(factors)], axis=1
    )
