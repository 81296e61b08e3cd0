"""One contract for one participant: its projection, and the measures on it. Each is worked out when first asked for."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from engine.base.arrays import TINY, Array, as_float32, column, not_below_zero, zeros
from engine.base.memo import remembered
from engine.base.statistics import Spread, fan, fan_of, median, spread, spreads
from engine.contracts.mechanisms.accrued import projected
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.exchanges import Exchanged, deflator, exchanged
from engine.contracts.mechanisms.projection import Projection, Series
from engine.life.basis import ProjectionBasis
from engine.life.calendar import TIME_TOLERANCE, Payments, TimeGrid, interpolate_years, years_around
from engine.life.life import Life
from engine.life.participant import OLDEST

ROUNDING = 1e-5  # a smaller change is float32's, not the contract's


@dataclass(frozen=True)
class Falls:
    """Year-on-year falls in a pension that is being paid, weighted by the chance of being alive."""

    chance: float  # in a given year
    size: float | None  # on average, when it falls
    ever: float  # at least once, through age 100


@dataclass(frozen=True, eq=False)
class Outcome:
    """A projection with its measures. Amounts are a year and in today's euros, unless a name says otherwise."""

    basis: ProjectionBasis
    projection: Projection

    @property
    def life(self) -> Life:
        return self.basis.life

    @cached_property
    def birthdays(self) -> TimeGrid:
        """The retirement date, and each birthday after it."""
        return self.life.birthdays_from(self.life.first_age)

    @cached_property
    def all_birthdays(self) -> TimeGrid:
        """Today, and each birthday after it."""
        return self.life.birthdays_from(self.life.calendar.age)

    def pension_at(self, grid: TimeGrid, nominal: bool = False) -> Array:
        """The pension with any bridge, by age of the grid and scenario.

        Each scenario is deflated by its own prices, before any percentile is taken.
        """
        lifelong = self.lifelong_at(grid, nominal)
        return lifelong if self.basis.bridge is None else lifelong + self.bridge_at(grid, nominal)

    def lifelong_at(self, grid: TimeGrid, nominal: bool = False) -> Array:
        """The lifelong pension, without the bridge, by age of the grid and scenario."""
        times = grid.times
        pension = (
            interpolate_years(self.projection.pension, times - self.life.retirement_year)
            if nominal
            else self._real_at(times)
        )
        pension = self._after_exchanges(
            pension if self.life.later_share == 1 else pension * column(self.life.shape(grid))
        )
        return pension if self.early_part is None else pension + self.early_part.lifelong_at(grid, nominal)

    @cached_property
    def early_part(self) -> "Outcome | None":
        """The outcome of a part-time pension. Pensions and capital here include it, unless they are exchanged."""
        return self.projection.early_part and Outcome(*self.projection.early_part)

    def bridge_at(self, grid: TimeGrid, nominal: bool = False) -> Array:
        """The bridge to AOW, by age of the grid and scenario; 0 if there is none."""
        if self.basis.bridge is None:
            return zeros(len(grid.ages), 1)
        paid = column(1 - grid.share_from(self.basis.bridge.until_age)) * self.exchanged.bridge
        return paid if nominal else paid * deflator(self.basis, grid.times)

    @cached_property
    def exchanged(self) -> Exchanged:
        """The lump sum, the bridge and the share of the pension that they leave."""
        first = self._real_at(np.array([self.life.retires_in]))[0]
        return exchanged(self.basis, self.capital_on_the_date, self.projection.scale, first)

    @cached_property
    def before_exchanges(self) -> "Outcome":
        """This outcome without a lump sum and a bridge."""
        return Outcome(replace(self.basis, lump_sum=0.0, bridge=None), self.projection)

    @property
    def share_kept(self) -> Array | float:
        """The share of the projected pension that is left after a lump sum and a bridge."""
        return self.exchanged.kept if self.basis.lump_sum or self.basis.bridge else 1.0

    def _after_exchanges(self, amounts: Array) -> Array:
        """What is left of these amounts after a lump sum and a bridge."""
        return amounts * self.exchanged.kept if self.basis.lump_sum or self.basis.bridge else amounts

    def _real(self, years: slice = slice(None)) -> Array:
        """The projected pension in today's euros, from the retirement year on."""
        return self.projection.pension[years] / self.basis.market.price_index[self.basis.retirement][years]

    def _real_at(self, times: Array) -> Array:
        times = times - self.life.retirement_year
        years = years_around(times, len(self.projection.pension))
        return interpolate_years(self._real(years), times - years.start)

    @property
    def real_pension(self) -> Array:
        """The pension on the retirement date and each later birthday, by scenario."""
        return self.pension_at(self.birthdays)

    @cached_property
    def first_pension(self) -> Array:
        """The first pension with any bridge, in each scenario."""
        return self.pension_at(self.life.calendar.at(self.life.first_age))[0]

    @cached_property
    def first_lifelong(self) -> Array:
        """The first pension without the bridge, in each scenario.

        A bridge stands in for AOW, so ratios and the partner's pension leave it out.
        """
        return self.lifelong_at(self.life.calendar.at(self.life.first_age))[0]

    @property
    def partner_pension(self) -> Spread | None:
        """The spread of the partner's pension after a death in the first year of retirement; `None` without one."""
        return spread(self.life.partner_share * self.first_lifelong) if self.life.partner_share else None

    @property
    def lump_sum(self) -> Spread | None:
        return spread(self.exchanged.lump_sum) if self.basis.lump_sum else None

    @cached_property
    def first_year(self) -> Spread:
        """The spread of the first pension, with any bridge."""
        return spread(self.first_pension)

    @cached_property
    def ratios(self) -> Array | None:
        """The replacement ratios, sorted; `None` without a pension base."""
        base = self.basis.real_mean_base
        return np.sort(self.first_lifelong / base) if base > 0 else None

    @cached_property
    def ratio(self) -> Spread | None:
        """The spread of the replacement ratio; `None` without a pension base."""
        return None if self.ratios is None else spread(self.ratios)

    @property
    def downside_ratio(self) -> float | None:
        return self.ratio.downside_ratio if self.ratio else None

    def chance_below(self, ratio: float | None) -> float | None:
        """The share of the scenarios with a replacement ratio below this one; `None` if either is missing."""
        if self.ratios is None or ratio is None:
            return None
        return float(np.mean(self.ratios < ratio * (1 - ROUNDING)))

    def chance_of_reaching(self, ratio: float) -> float | None:
        below = self.chance_below(ratio)
        return None if below is None else 1 - below

    @cached_property
    def by_age(self) -> list[Spread]:
        """The spread of the pension on the retirement date and each later birthday."""
        return spreads(self.real_pension)

    @cached_property
    def _received(self) -> Array:
        """The survival-weighted total in each scenario: `alive @ pension_at(retirement)`, without making those rows."""
        life, years = self.life, self.life.retirement
        lived = Payments(years.times - life.retirement_year, life.alive * life.shape(years))
        lifelong = self._after_exchanges(as_float32(lived.by_year(len(self.projection.pension) - 1)) @ self._real())
        if self.early_part is not None:
            lifelong = lifelong + as_float32(life.alive) @ self.early_part.lifelong_at(years)
        return lifelong if self.basis.bridge is None else lifelong + as_float32(life.alive) @ self.bridge_at(years)

    @cached_property
    def received(self) -> Spread:
        """The spread of all pensions together, weighted by survival."""
        return spread(self._received)

    @cached_property
    def lifetime_pension(self) -> Spread:
        """The spread of the pension in an average year of retirement, weighted by survival."""
        return spread(self.lifetime_pensions)

    @property
    def lifetime_pensions(self) -> Array:
        """The pension in an average year of retirement, weighted by survival, in each scenario."""
        return self._received / float(self.life.alive.sum())

    @property
    def risk_measure(self) -> float | None:
        """How far the pessimistic lifetime pension lies below the expected one, as a share of it."""
        lifetime = self.lifetime_pension
        return 1 - lifetime.p5 / lifetime.p50 if lifetime.p50 > 0 else None

    @property
    def real_premiums(self) -> Array:
        """The premiums before costs, by working year and scenario."""
        return self.projection.premium_rate * self.basis.real_bases[:, None]

    @cached_property
    def premiums_paid(self) -> Spread:
        return spread(self.real_premiums.sum(axis=0))

    @cached_property
    def mean_premiums(self) -> float:
        return float(self.real_premiums.sum(axis=0).mean())

    @property
    def mean_premium_rate(self) -> float | None:
        bases = float(self.basis.real_bases.sum())
        return self.mean_premiums / bases if bases else None

    @remembered
    def purchasing_power(self, years_later: int) -> float | None:
        """The median of the real lifelong pension so many years after its start, over the first one."""
        paid = self.first_lifelong > 0
        age = self.life.first_age + years_later
        if age >= OLDEST + 1 or not paid.any():
            return None
        return median(self.lifelong_at(self.life.calendar.at(age))[0][paid] / self.first_lifelong[paid])

    @cached_property
    def falls(self) -> Falls | None:
        """How often and how far the nominal pension falls from one scenario year to the next.

        A year counts for its part between retirement and age 100.
        """
        life, pension = self.life, self.projection.pension
        ends = life.retirement_year + np.arange(1, len(pension))
        counted = np.minimum(ends, life.calendar.time_of(OLDEST)) - np.maximum(ends - 1, life.retires_in)
        if not (counted > TIME_TOLERANCE).any():
            return None
        counted = np.maximum(counted, 0)
        drops = pension[:-1] - pension[1:]
        drops /= pension[:-1] + TINY
        fell = drops > ROUNDING
        weights = counted * life.own_survival(ends)
        weights /= weights.sum()
        if not fell.any():
            return Falls(0.0, None, 0.0)
        fell = as_float32(fell)
        chance = float(weights @ fell.sum(axis=1)) / fell.shape[1]
        size = float(weights @ np.vecdot(drops, fell)) / fell.shape[1] / chance if chance else None
        return Falls(chance, size, 1 - float(np.prod(1 - column(counted) * fell, axis=0).mean(dtype=float)))

    def series_fan(self, series: Series) -> Array:
        """The percentiles of a series today and on each later birthday, as far as the series goes."""
        paths, prices = series.paths, self.basis.market.price_index
        is_real = series.unit.is_money and not series.is_guaranteed
        yearly = fan_of(len(paths), lambda rows: paths[rows] / prices[rows]) if is_real else fan(paths)
        times = self.all_birthdays.times
        return interpolate_years(yearly.T, times[times < len(paths)]).T

    def _capital_at(self, books: Array, times: Array) -> Array:
        """The capital after a lump sum and a bridge. What is left of a bridge counts for the sum of its payments."""
        capital = self._booked_capital(books, times)
        is_retired = times > self.life.retires_in
        bridge = self.basis.bridge
        if self.basis.lump_sum or bridge:
            capital[is_retired] = self._after_exchanges(capital[is_retired])
        if bridge is not None:
            years_left = np.maximum(self.life.calendar.time_of(bridge.until_age) - times[is_retired], 0)
            capital[is_retired] += column(years_left) * self.exchanged.bridge * deflator(self.basis, times[is_retired])
        if (early := self.early_part) is not None:
            capital = capital + early._capital_at(early.projection.capital, times)
        return capital

    def _booked_capital(self, books: Array, times: Array) -> Array:
        """The capital at each time, before a lump sum and a bridge.

        The books have it on whole years. The premiums and pensions of the months since then are counted in.
        """
        basis = self.basis
        life = self.life
        projection = self.projection
        years = years_around(times, len(books))
        capital = interpolate_years(books[years] / basis.market.price_index[years], times - years.start)
        earned = column(basis.earnings.not_yet_booked(times, life.calendar.period))
        taken = column(life.instalments.not_yet_booked(times, life.calendar.period))
        if earned.any():
            rates = as_float32(interpolate_years(projection.premium_rate, times)) * (1 - basis.premium_cost)
            capital += earned * column(basis.market.real_wages_at(times)) * rates
        if taken.any():
            capital -= taken * self._real_at(times)
        return not_below_zero(capital)

    @cached_property
    def capital_fan(self) -> Array:
        """The percentiles of the capital today and on each later birthday."""
        books, times = self.projection.capital, self.all_birthdays.times
        return fan_of(len(times), lambda rows: self._capital_at(books, times[rows]))

    @cached_property
    def capital_on_the_date(self) -> Array:
        """The capital on the retirement date, before a lump sum and a bridge, in each scenario."""
        time = np.array([self.life.retires_in])
        if self.projection.on_the_date is None:
            return self._booked_capital(self.projection.capital, time)[0]
        return (self.projection.on_the_date * deflator(self.basis, time))[0]

    @cached_property
    def capital_at_retirement(self) -> float:
        """The median capital on the retirement date."""
        return median(self.capital_on_the_date)

    @cached_property
    def return_share_fan(self) -> Array:
        """The percentiles of the share in equity today and on each later birthday."""
        grid, retired_shares = self.all_birthdays, self.projection.retired_return_share
        shares = interpolate_years(fan(self.projection.return_share).T, grid.times)
        if retired_shares is None:
            return shares.T
        is_retired = grid.ages[:, None] >= self.life.first_age - TIME_TOLERANCE
        return np.where(is_retired, interpolate_years(retired_shares, grid.times), shares).T


def outcome_of(contract: Contract, basis: ProjectionBasis) -> Outcome:
    """The outcome of a contract on this basis, cached by the terms that can change a figure."""
    return _outcome(contract.terms, basis)


@remembered
def _outcome(terms: Contract, basis: ProjectionBasis) -> Outcome:
    return Outcome(basis, projected(terms, basis))
