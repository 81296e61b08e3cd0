"""Turning a pension that was built up into capital (invaren): the fund's own figure, or the standard rule.

With expected payments `KS(h)`, today's prices `D` and `q(h) = min((⌊h⌋ + 1) / N, 1)`, the rule gives

    Σ D KS (1 + x q),    x = (ratio shared out − 1) × Σ D KS / Σ D q KS over the whole fund.

That fund is the model fund. The payments include an insured partner's pension after a death in retirement.
"""

from dataclasses import dataclass

import numpy as np

from engine.base.arrays import Array
from engine.base.inputs import Inputs, number
from engine.base.text import Unit, _
from engine.contracts.mechanisms.model_fund import ModelFund
from engine.contracts.mechanisms.population import COHORTS, Population
from engine.life.basis import ProjectionBasis
from engine.life.calendar import TIME_TOLERANCE, Payments


@dataclass(frozen=True)
class Sharing:
    """An old fund's ratio, and what is taken off before it is shared out. All are in points of funding ratio."""

    fund_ratio: float
    own_funds: float = 0.0
    reserve: float = 0.0
    compensation: float = 0.0

    @property
    def shared(self) -> float:
        """The funding ratio that is left to share out."""
        return self.fund_ratio - self.own_funds - self.reserve - self.compensation

    @property
    def reserve_share(self) -> float:
        """The reserve as a share of the new scheme's assets."""
        return self.reserve / (self.fund_ratio - self.own_funds)


class Conversion(Inputs):
    capital: float | None = number(
        None, Unit.EURO, 0, 1e8, _("Capital in the fund's letter"), _("It replaces our estimate."), _("estimate")
    )
    funding_ratio: float | None = number(
        None,
        Unit.PERCENT,
        0.1,
        3,
        _("Funding ratio to share out"),
        _("After all deductions. Leave it empty to start from the old fund's ratio."),
        _("worked out"),
    )
    own_funds: float = number(
        0.02,
        Unit.PERCENT,
        0,
        0.09,
        _("Kept as own funds"),
        _("Points of the funding ratio that the fund must keep, its operational reserve included."),
    )
    compensation: float = number(
        0.0,
        Unit.PERCENT,
        0,
        0.5,
        _("Kept for compensation"),
        _("Points of the funding ratio, if the fund pays compensation from its assets. It then pays the one sum."),
    )
    spread_years: int = number(
        10,
        Unit.YEARS,
        1,
        100,
        _("Spread over"),
        _("A longer spread gives the young more of a surplus, and the old less."),
    )

    def sharing(self, fund_ratio: float | None, reserve_share: float) -> Sharing:
        """What a fund at this ratio can share out. Reserve and compensation come only from what lies above 100%.

        Without a fund there is nothing to deduct, and the pension converts at its value.
        """
        if fund_ratio is None:
            return Sharing(1.0)
        assets = fund_ratio - self.own_funds
        reserve = min(reserve_share * assets, max(0.0, assets - 1))
        compensation = min(self.compensation, max(0.0, assets - reserve - 1))
        return Sharing(fund_ratio, self.own_funds, reserve, compensation)

    def estimate(self, basis: ProjectionBasis, ratio: float) -> float:
        """The capital that the pension built up converts to, when the fund shares out this ratio."""
        if basis.accrued is None:
            return 0.0
        expected = basis.insured_life(basis.accrued.age).expected_instalments.scaled(basis.accrued.amount)
        prices = basis.market.before_costs.todays_prices()
        return self.capital_for(expected, prices, self.factor(ratio, ModelFund.behind(basis).population, prices))

    def factor(self, ratio: float, population: Population, prices: Array) -> float:
        """`x`: the gain on a distant payment at which all members together get exactly this ratio."""
        owed = population.starting_rights * prices[:COHORTS]
        return float((ratio - 1) * owed.sum() / (owed @ self._reached(np.arange(COHORTS))))

    def capital_for(self, expected: Payments, prices: Array, factor: float) -> float:
        """The capital that the standard rule gives for these expected payments: `Σ D KS (1 + x q)`."""
        discount = np.exp(np.interp(expected.times, np.arange(len(prices)), np.log(prices)))
        return max(0.0, float((expected.amounts * discount) @ (1 + factor * self._reached(expected.times))))

    def _reached(self, times: Array) -> Array:
        """`q(h)`: the share of the gain `x` that a payment at each time gets."""
        return np.minimum((np.floor(times + TIME_TOLERANCE) + 1) / self.spread_years, 1)
