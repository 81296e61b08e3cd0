"""A personal pot and how it is invested (Lee, Oudenaarden and Wetser, "Risicobeperkende lifecycle").

With return share `y` and rate hedge `k`, a survivor's wealth grows by

    G_t = max(0, C_t + y (E_t − C_t) + k (M_t − C_t)) / (1 − q_t).

With a protection level `F`, each year before retirement `R_t` is the replacement ratio that full protection would
reach. Where `R_t ≥ F` the share `F / R_t` is hedged and the rest seeks return; elsewhere the age path holds.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from engine.blocks import TINY, Array, blank, column, single
from engine.contracts.contract import Contract
from engine.errors import Problem
from engine.inputs import HedgePath, Points, SharePath, along, described, number
from engine.life.rules import Limits
from engine.life.setting import Setting
from engine.memo import remembered
from engine.text import Text, Unit, _

GLIDE_PATHS: dict[str, tuple[Text, Points]] = {
    "defensive": (_("Defensive"), ((35, 0.6), (68, 0.2))),
    "neutral": (_("Neutral"), ((35, 0.8), (68, 0.35))),
    "offensive": (_("Offensive"), ((45, 1.0), (68, 0.5))),
    "borrowing": (_("Borrows 20% when young"), ((35, 1.2), (68, 0.35))),
}


@dataclass(frozen=True, eq=False)
class Pot:
    """What is paid in, and what it can earn."""

    setting: Setting
    premiums: Array
    equity_excess: Array
    matching_excess: Array
    credit: Array  # the mortality credit, and whatever else all pots are handed
    future_premiums_kept: float = 1.0

    def growth(self, year: int, share: Array, hedge: Array, part: slice = slice(None)) -> Array:
        """`G_t`."""
        growth = share * self.equity_excess[year, part]
        growth += hedge * self.matching_excess[year, part]
        growth += self.setting.market.cash[year, part]
        np.maximum(growth, 0, out=growth)
        growth *= self.credit[year, part] if self.credit.shape[1] > 1 else self.credit[year]
        return growth


@remembered
def own_pot(setting: Setting) -> Pot:
    credit = column(setting.life.mortality_credit)
    return Pot(setting, setting.premiums(), setting.market.equity_excess, setting.matching_excess(), credit)


class Invested(Contract):
    """A contract with a glide path."""

    return_share: SharePath = described(
        GLIDE_PATHS["neutral"][1],
        _("Return share by age"),
        _("The share of the pot in equity (glide path). Above 100% the pot borrows."),
        unit=Unit.SHARE,
    )
    rate_hedge: HedgePath | None = described(
        None,
        _("Rate hedge by age"),
        _("The share of the pot that moves with the price of a pension (matching portfolio)."),
        unit=Unit.SHARE,
        when_empty=_("all that is not in equity"),
    )

    def age_path(self, ages: Array) -> tuple[Array, Array]:
        """Return share and rate hedge at each age."""
        shares = along(self.return_share, ages)
        return single(shares), single(1 - shares if self.rate_hedge is None else along(self.rate_hedge, ages))

    def check(self, setting: Setting, limits: Limits) -> Iterator[Problem]:
        if self.age_path(setting.life.ages)[0].max() > 1:
            text = _("A return share above 100% borrows. The Wtp allows that only with a justification.")
            yield Problem(text, ("return_share",))


class Protectable(Invested):
    """A contract whose pot can steer by a protection level."""

    protection_level: float | None = number(
        None,
        Unit.SHARE,
        0.01,
        3,
        _("Protection level"),
        _("Once this replacement ratio is within reach, the pot moves to safety to hold it. It is no guarantee."),
        _("none"),
    )
    never_above_age_path: bool = described(
        False, _("Never above the age path"), _("Protection may then lower the return share, but never raise it.")
    )

    def accumulate(self, pot: Pot, kept: float = 1.0) -> tuple[Array, Array]:
        """Wealth and return share by year. Wealth is filled through retirement; the payout fills the rest.

        `kept` is what a fee leaves of capital and premiums. The pot grows as if it kept all, and is scaled at the end.
        """
        setting, years = pot.setting, pot.setting.years_to_go
        path_shares, path_hedges = self.age_path(setting.life.ages[: setting.last_year + 1])
        wealth, shares = blank(len(path_shares), setting.market.count), path_shares[:, None]
        wealth[0] = setting.capital
        level = self.protection_level if setting.mean_base > 0 and kept > 0 else None
        if level is not None:
            shares = blank(*wealth.shape)
            shares[years:] = path_shares[years:, None]
            future, full_price = setting.future_premiums(), setting.price_of_full_ratio()
            future = future if pot.future_premiums_kept == 1 else pot.future_premiums_kept * future
        for year in range(years):
            share, hedge = path_shares[year], path_hedges[year]
            if level is not None:
                share, hedge = self._protect(level / kept * full_price[year], wealth[year] + future[year], share, hedge)
                shares[year] = share
            np.multiply(wealth[year] + pot.premiums[year], pot.growth(year, share, hedge), out=wealth[year + 1])
        if kept != 1:
            wealth[: years + 1] *= kept
        return wealth, shares

    def _protect(self, needed: Array, means: Array, path_share: Array, path_hedge: Array) -> tuple[Array, Array]:
        """`needed / means` is `F / R_t`. Multiplying by the 0 or 1 of `on_path` is faster than `np.where`."""
        needed += TINY
        on_path = single(means < needed)
        share = 1 - needed / np.maximum(means, needed, out=means)
        if self.never_above_age_path:
            np.minimum(share, path_share, out=share)
        share += on_path * path_share
        return share, 1 - share if self.rate_hedge is None else 1 - share + on_path * (path_share + path_hedge - 1)

    def risk_warnings(self, setting: Setting, shares: Array) -> list[Problem]:
        path, start = float(self.age_path(setting.life.ages[:1])[0][0]), float(shares[0].max())
        if start <= path + 1e-6:
            return []
        text = _(
            "This protection level raises today's return share from {path:share} to {start:share}. "
            "Choose a higher level, or “Never above the age path”.",
            path=path,
            start=start,
        )
        return [Problem(text, ("protection_level",))]
