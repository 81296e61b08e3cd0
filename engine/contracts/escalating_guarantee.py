"""The escalating guarantee (Van Bilsen, Laeven and Nijman 2013, section 2).

A nominal guarantee `Y` that never falls is held in the matching portfolio. Soft capital is invested, and pays for
indexing it. Per unit of guarantee, the indexation at the end of year `v` needs

    S(t,v) = π̂_v Î(t,v) / (1 + expected return)^(v+1−t) × Σ_{s ≥ max(v+1,T)} l(t,s) P(t,s−t) / P(t,v+1−t),

with `π̂` floored at 0, and `S_t = Σ_v S(t,v)`. A premium buys `c / (A_t + S_t)` of guarantee.
"""

from collections.abc import Iterator
from typing import ClassVar, Literal

import numpy as np

from engine.base.blocks import TINY, Array, blank, each_block, single, zeros
from engine.base.inputs import described, number
from engine.base.progress import checkpoint
from engine.base.statistics import spread
from engine.base.text import Text, Unit, _
from engine.contracts.contract import CONDITIONAL, Contract
from engine.contracts.projection import Fact, Projection, Series
from engine.life.setting import Setting

BLOCK = 5_000  # three arrays by maturity are in use at once


class EscalatingGuarantee(Contract):
    title: ClassVar[Text] = _("Escalating guarantee")
    promise: ClassVar[Text] = _(
        "The pension that you have built up never falls in euros, and lasts for life. "
        "How much it rises depends on returns. It can lag behind prices."
    )
    is_from_a_paper = True

    type: Literal["escalating_guarantee"] = "escalating_guarantee"
    expected_return: float = number(
        0.06,
        Unit.PERCENT,
        0,
        0.2,
        _("Return counted on"),
        _("What the soft capital is expected to earn. A higher figure buys more guarantee and less indexation."),
    )
    soft_return_share: float = number(
        1.0, Unit.SHARE, 0, 3, _("Soft capital in equity"), _("The rest of the soft capital is held in cash.")
    )
    smoothed: bool = described(
        True,
        _("Smoothed"),
        _("Each future year has its own pot for indexation. If off, all spare soft capital is used at once."),
    )

    @property
    def kind(self) -> Text:
        return CONDITIONAL

    def particulars(self, setting: Setting) -> Iterator[Text]:
        yield _("Part of each premium buys a guaranteed pension. The rest is invested, to raise it later.")
        yield _("That counts on a return of {rate:percent} a year.", rate=self.expected_return)

    def project(self, setting: Setting) -> Projection:
        ledger = _Ledger(self, setting)
        each_block(setting.market.count, ledger.run_smoothed if self.smoothed else ledger.run_direct, size=BLOCK)
        soft, years = ledger.soft, setting.years_to_go
        hard = ledger.before_premium * ledger.annuity[: len(soft)]
        capital = hard + soft
        series = {
            "hard_capital": Series(_("Hard capital, which backs the guarantee"), hard, Unit.EURO),
            "soft_capital": Series(_("Soft capital, which pays for indexation"), soft, Unit.EURO),
        }
        if years:
            label = _("Share of the premium that buys the guarantee")
            series["guarantee_share"] = Series(label, ledger.hard_share[:years], Unit.SHARE)
        pension = setting.in_payment(ledger.before_premium, ledger.bought)
        facts = {
            "guarantee_share": Fact(
                _("Share of today's premium that buys the guarantee"), float(ledger.hard_share[0, 0]), Unit.PERCENT
            ),
            "inflation_made_good": Fact(
                _("Inflation made good in the first 20 years of retirement"),
                _made_good(pension, setting.market.price_index[setting.retirement]),
                Unit.SHARE,
                _("The growth of the pension over the growth of prices; the median over the scenarios."),
            ),
        }
        shares = self.soft_return_share * soft / np.maximum(capital, TINY)
        return Projection(pension, capital, shares, setting.premium_rates, facts, series)


def _made_good(guarantee: Array, prices: Array) -> float | None:
    end = min(20, len(guarantee) - 1)
    defined = (guarantee[0] > 0) & (prices[end] > prices[0])
    if not defined.any():
        return None
    growth, inflation = (np.log(paths[end, defined] / paths[0, defined]) for paths in (guarantee, prices))
    return spread(growth / inflation).p50


class _Ledger:
    """The guarantee and the soft capital of every scenario, filled block by block."""

    def __init__(self, contract: EscalatingGuarantee, setting: Setting) -> None:
        self.contract, self.setting, self.market, life = contract, setting, setting.market, setting.life
        self.annuity, self.premiums, self.credit = setting.annuity(), setting.premiums(), single(life.mortality_credit)
        self.cash, self.equity_excess = self.market.cash, self.market.equity_excess
        self.before_premium, self.soft = blank(2, setting.last_year + 1, self.market.count)
        self.bought, self.hard_share = blank(2, len(self.premiums), self.market.count)
        self.flows = single(life.flows(life.payments))
        maturities = np.arange(life.horizon + 1)
        later = maturities > maturities[:-1, None]
        self.tails = single(later / (1 + contract.expected_return) ** maturities[1:, None])

    def needs(self, year: int, part: slice) -> Array:
        """`S(t, v)` for `v = t..`. One matrix product gives the sum over `s` for every `v`."""
        span = self.setting.life.horizon - year + 1
        prices = self.market.prices(year, slice(1, span), part)
        expected = self.market.expected_prices(year, slice(span), part)
        rates = np.maximum(expected[1:] / expected[:-1] - 1, 0)
        uplift = rates * np.cumprod(1 + rates, axis=0) / (1 + rates)
        tails = self.tails[: span - 1, :span] * self.flows[year, :span]
        if uplift.shape[1] == 1:
            needs = self.market.worth(year, uplift * tails, part)
        else:
            needs = uplift * self.market.worth(year, tails, part)
        needs /= prices
        return needs

    def run_direct(self, part: slice) -> None:
        """All soft capital beyond what future indexation needs raises the guarantee at once."""
        guarantee, soft = zeros(2, part.stop - part.start)
        for year in range(self.setting.last_year + 1):
            checkpoint()
            annuity, need = self.annuity[year, part], self.needs(year, part).sum(axis=0)
            rise = np.maximum((soft - guarantee * need) / (annuity + need), 0)
            guarantee, soft = guarantee + rise, np.maximum(soft - rise * annuity, 0)
            bought = self._book(year, part, guarantee, soft, need)
            guarantee = guarantee + bought
            soft = (soft + bought * need) * self._soft_growth(year, part)

    def run_smoothed(self, part: slice) -> None:
        """Each future year has a pot of soft capital, which buys what it can when its year has passed."""
        guarantee, pots = zeros(part.stop - part.start), zeros(self.setting.life.horizon, part.stop - part.start)
        for year in range(self.setting.last_year + 1):
            checkpoint()
            if year:
                guarantee = guarantee + pots[year - 1] / self.annuity[year, part]
            pays_in = year < len(self.premiums)
            needs = self.needs(year, part) if pays_in else pots[:0]
            bought = self._book(year, part, guarantee, pots[year:].sum(axis=0), needs.sum(axis=0))
            if pays_in:
                guarantee = guarantee + bought
                needs *= bought
                pots[year:] += needs
            pots[year:] *= self._soft_growth(year, part)

    def _book(self, year: int, part: slice, guarantee: Array, soft: Array, need: Array) -> Array:
        """Record the year, and return the guarantee that its premium buys. Capital counts as a premium in year 0."""
        price = self.annuity[year, part] + need
        from_capital = (self.setting.capital if year == 0 else 0) / price
        self.before_premium[year, part], self.soft[year, part] = guarantee + from_capital, soft + from_capital * need
        if year >= len(self.premiums):
            return from_capital
        self.bought[year, part], self.hard_share[year, part] = self.premiums[year, part] / price, 1 - need / price
        return from_capital + self.bought[year, part]

    def _soft_growth(self, year: int, part: slice) -> Array | float:
        if year == self.setting.last_year:
            return 1.0
        growth = self.cash[year, part] + self.contract.soft_return_share * self.equity_excess[year, part]
        return np.maximum(growth, 0) * self.credit[year]
