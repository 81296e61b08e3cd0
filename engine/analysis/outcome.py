"""One contract for one participant: its projection, and the measures on it. Each is worked out when first asked for."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.blocks import TINY, Array, column, single
from engine.contracts.contract import Contract, Projection, Series
from engine.life.income import Household, View
from engine.life.life import Life
from engine.life.participant import OLDEST
from engine.life.setting import Setting
from engine.memo import remembered
from engine.statistics import Spread, fan, spread, spreads

ROUNDING = 1e-5  # a smaller change is float32's, not the contract's


@dataclass(frozen=True)
class Falls:
    """Year-on-year falls in a pension that is being paid, weighted by the chance of being alive."""

    chance: float  # in a given year
    size: float | None  # on average, when it falls
    ever: float  # at least once, through age 100


@dataclass(frozen=True, eq=False)
class Outcome:
    """Amounts are a year and in today's euros, and rows run from retirement, unless a name says otherwise."""

    setting: Setting
    projection: Projection

    @property
    def years(self) -> Array:
        return np.arange(self.setting.years_to_go, self.setting.last_year + 1)

    @property
    def ages(self) -> Array:
        return self.setting.life.age + self.years

    @cached_property
    def alive(self) -> Array:
        """The chance of living to each year, for someone who reaches retirement."""
        survival = self.setting.life.own_survival[self.setting.retirement]
        return single(survival / survival[0])

    @cached_property
    def real_pension(self) -> Array:
        """Each scenario is deflated by its own prices, before any percentile is taken."""
        return self.projection.pension / self.setting.market.price_index[self.setting.retirement]

    @cached_property
    def first_pension(self) -> Array:
        return self.projection.pension[0] / self.setting.market.price_index[self.setting.years_to_go]

    @cached_property
    def first_year(self) -> Spread:
        return spread(self.first_pension)

    @cached_property
    def ratios(self) -> Array | None:
        """The replacement ratios, sorted; `None` without a pension base."""
        base = self.setting.real_mean_base
        return np.sort(self.first_pension / base) if base > 0 else None

    @cached_property
    def ratio(self) -> Spread | None:
        return None if self.ratios is None else spread(self.ratios)

    @property
    def downside_ratio(self) -> float | None:
        return self.ratio.p5 / self.ratio.p50 if self.ratio and self.ratio.p50 > 0 else None

    def chance_below(self, ratio: float | None) -> float | None:
        if self.ratios is None or ratio is None:
            return None
        return float(np.mean(self.ratios < ratio * (1 - ROUNDING)))

    def chance_of_reaching(self, ratio: float) -> float | None:
        below = self.chance_below(ratio)
        return None if below is None else 1 - below

    @cached_property
    def by_age(self) -> list[Spread]:
        return spreads(self.real_pension)

    def lifetime(self, amounts: Array) -> Array:
        """The average year of a retirement, in each scenario."""
        return self.alive / self.alive.sum() @ amounts

    @cached_property
    def lifetime_pension(self) -> Spread:
        return spread(self.lifetime(self.real_pension))

    @cached_property
    def received(self) -> Spread:
        """All pensions together, weighted by survival."""
        return spread(self.alive @ self.real_pension)

    @cached_property
    def real_premiums(self) -> Array:
        """By working year, before costs."""
        return self.projection.premium_rate * self.setting.real_bases[:, None]

    @cached_property
    def premiums_paid(self) -> Spread:
        return spread(self.real_premiums.sum(axis=0))

    @property
    def mean_premium_rate(self) -> float | None:
        bases = float(self.setting.real_bases.sum())
        return self.premiums_paid.mean / bases if bases else None

    @remembered
    def purchasing_power(self, years_later: int) -> float | None:
        """The median of the real pension then over the first."""
        paid = self.first_pension > 0
        if years_later >= len(self.years) or not paid.any():
            return None
        prices = self.setting.market.price_index[self.setting.years_to_go + years_later]
        return spread((self.projection.pension[years_later] / prices)[paid] / self.first_pension[paid]).p50

    @cached_property
    def falls(self) -> Falls | None:
        """In euros. The step of a high-low pension is a choice, not a fall."""
        if len(self.years) < 2:
            return None
        level = self.projection.pension / column(self.setting.life.shape[self.setting.retirement])
        drops = np.maximum(level[:-1] - level[1:], 0) / np.maximum(level[:-1], TINY)
        fell, weights = drops > ROUNDING, self.alive[1:] / self.alive[1:].sum()
        chance = float(weights @ fell.mean(axis=1))
        size = float(weights @ (drops * fell).mean(axis=1)) / chance if chance else None
        return Falls(chance, size, float(fell.any(axis=0).mean()))

    def real_fan(self, nominal: Array) -> Array:
        """Of amounts from today on."""
        return fan(nominal / self.setting.market.price_index[: len(nominal)])

    def series_fan(self, series: Series) -> Array:
        return self.real_fan(series.paths) if series.unit.is_money else fan(series.paths)

    @cached_property
    def capital_fan(self) -> Array:
        return self.real_fan(self.projection.capital)

    @cached_property
    def capital_at_retirement(self) -> float:
        start = self.setting.years_to_go
        return spread(self.projection.capital[start] / self.setting.market.price_index[start]).p50

    @cached_property
    def return_share_fan(self) -> Array:
        return fan(self.projection.return_share)

    def income(self, household: Household, view: View) -> Array:
        return household.total(self.real_pension, self.setting.market, self.years, view)

    @remembered
    def income_fan(self, household: Household, view: View) -> Array:
        return fan(self.income(household, view))

    @remembered
    def headline_spread(self, household: Household, view: View) -> Spread:
        return spread(self.headline(household, view))

    def headline(self, household: Household, view: View) -> Array:
        """The income at `headline_age`, in each scenario."""
        years = np.array([headline_age(self.setting.life, household, view) - self.setting.life.age])
        real = self.projection.pension[years - self.setting.years_to_go] / self.setting.market.price_index[years]
        return household.total(real, self.setting.market, years, view)[0]


def headline_age(life: Life, household: Household, view: View) -> int:
    """The first year of this pension; for a total income, the first that also has a whole year of AOW."""
    first = life.age + life.years_to_go
    return first if view == "scheme" else min(max(first, household.first_whole_aow_age), OLDEST)


def outcome_of(contract: Contract, setting: Setting) -> Outcome:
    return _outcome(contract.terms, setting)


@remembered
def _outcome(terms: Contract, setting: Setting) -> Outcome:
    return Outcome(setting, terms.project(setting))
