"""Turning a pension that was built up into capital (invaren): the fund's own figure, or the standard rule.

With expected payments `KS(h)`, today's prices `D` and `q(h) = min((⌊h⌋ + 1) / N, 1)`, the rule gives

    Σ D KS (1 + x q),    x = (funding ratio − 1) × Σ D KS / Σ D q KS over the whole fund.

That fund is the model fund. The statute's equations were not seen; the `+ 1` makes `N = 1` pro rata.
"""

import numpy as np

from engine.base.blocks import Array
from engine.base.inputs import Inputs, number
from engine.base.text import Unit, _
from engine.contracts.model_fund import COHORTS, ModelFund
from engine.economy.market import Market
from engine.life.calendar import HAIR, Payments
from engine.life.life import Life
from engine.life.setting import Accrued


class Conversion(Inputs):
    capital: float | None = number(
        None, Unit.EURO, 0, 1e8, _("Capital in the fund's letter"), _("It goes before our estimate."), _("estimate")
    )
    funding_ratio: float = number(
        1.0,
        Unit.PERCENT,
        0.1,
        3,
        _("Funding ratio to share out"),
        _("For the estimate: after reserves and compensation."),
    )
    spread_years: int = number(
        10,
        Unit.YEARS,
        1,
        100,
        _("Spread over"),
        _("A longer spread gives the young more of a surplus, and the old less."),
    )

    def of(self, accrued: Accrued | None, market: Market, life: Life) -> float:
        if self.capital is not None or accrued is None:
            return self.capital or 0.0
        own = life.without_choices(accrued.age)
        expected = own.instalments.scaled(accrued.amount * own.own_survival(own.instalments.times))
        fund = ModelFund(market, life.mortality, life.calendar.year, premium_rate=0.0, years=0)
        return self.estimate(expected, fund, market.before_costs.todays_prices())

    def estimate(self, expected: Payments, fund: ModelFund, prices: Array) -> float:
        owed = (fund.service @ fund.pensions) * prices[:COHORTS]
        scale = (self.funding_ratio - 1) * owed.sum() / (owed @ self._reached(np.arange(COHORTS)))
        discount = np.exp(np.interp(expected.times, np.arange(len(prices)), np.log(prices)))
        return max(0.0, float((expected.amounts * discount) @ (1 + scale * self._reached(expected.times))))

    def _reached(self, times: Array) -> Array:
        """`q(h)`."""
        return np.minimum((np.floor(times + HAIR) + 1) / self.spread_years, 1)
