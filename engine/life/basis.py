"""One person in one market: the premiums and prices that every contract starts from.

Arrays have a row for each year and a column for each scenario. Equal projection bases share them.
"""

from dataclasses import dataclass, fields, replace
from datetime import date
from functools import cached_property
from math import ceil

import numpy as np

from engine.base.arrays import Array, column
from engine.base.memo import remembered
from engine.base.threads import by_rows
from engine.economy.market import Market
from engine.life.calendar import Payments, interpolate_years
from engine.life.life import Life
from engine.life.participant import PartTimePension


@dataclass(frozen=True)
class Bridge:
    """A higher pension until AOW. Amounts are a year, in today's euros on the retirement date."""

    until_age: float
    wanted: float
    allowance: float  # the law leaves this much out when it compares high with low
    lowest_over_highest: float


@dataclass(frozen=True)
class Accrued:
    """A pension that was built up: a level amount a year, from an age of its own."""

    amount: float
    age: float


@dataclass(frozen=True)
class Salary:
    """Pay between two ages, after the own premium: a year and in today's wages, for each scenario year."""

    start_age: float
    end_age: float
    amounts: tuple[float, ...]


@dataclass(frozen=True)
class ProjectionBasis:
    """What a contract is projected on: one person's life, capital, premiums and choices, in one market."""

    market: Market
    life: Life
    capital: float
    bases: tuple[float, ...]  # the pension base a year in today's wages, on the day of each premium
    mean_base: float  # b̄, or 0 where there is none
    scheme_rate: float  # with a ladder, its mean over a career
    extra_rate: float = 0.0
    premium_cost: float = 0.0
    lump_sum: float = 0.0
    bridge: Bridge | None = None
    ladder_rates: tuple[float, ...] = ()  # the rate on the day of each premium, where it steps by age
    compensation: tuple[float, ...] = ()  # the compensating rate on the day of each premium
    one_sum: float = 0.0  # the part of the capital that is an employer's compensation
    converted: float = 0.0  # the part of the capital that was a pension built up
    accrued: Accrued | None = None
    insured_share: float = 0.0  # the partner's pension that comes with the accrued pension and a fund's accrual
    partner_birth_date: date | None = None
    fund_by_cohort: bool = False  # whether a model fund counts on the cohort table, or on this year's death rates
    salaries: tuple[Salary, ...] = ()
    own_stop_age: float | None = None  # where work does not end on the retirement date
    part_time_pension: PartTimePension | None = None
    needed_until: float | None = None  # a time; searches need nothing later

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        """It is a part of most keys, and has a figure for each premium."""
        return hash(tuple(getattr(self, field.name) for field in fields(self)))

    def insured_life(self, age: float | None = None) -> Life:
        """What rights are for before any choice: a level pension from this age, with its insured partner's pension."""
        return self.life.without_choices(age).with_partner(self.insured_share, self.partner_birth_date)

    @property
    def paid_from_age(self) -> float:
        """The age at which the pension starts or started. For someone who still earns, it has not started yet."""
        return self.life.first_age if self.salaries else self.life.retirement_age

    @property
    def stop_age(self) -> float:
        """The age at which work ends or ended."""
        return self.life.first_age if self.own_stop_age is None else self.own_stop_age

    @property
    def has_known_pay(self) -> bool:
        """Whether a salary or an end of work was entered. Without either, the pay until retirement may be missing."""
        return bool(self.salaries) or self.own_stop_age is not None

    @property
    def years_to_go(self) -> int:
        return self.life.years_to_go

    @property
    def last_year(self) -> int:
        if self.needed_until is None:
            return self.life.last_year
        return min(max(self.years_to_go, ceil(self.needed_until)), self.life.last_year)

    @property
    def working(self) -> slice:
        """The years on which premiums fall. The last has what was paid in the months before it."""
        return slice(self.years_to_go + 1)

    @property
    def retirement(self) -> slice:
        """The projected years on which pensions fall."""
        return slice(self.life.retirement_year, self.last_year + 1)

    @cached_property
    def rates(self) -> Array:
        """The whole premium rate on the day of each premium."""
        return np.array(self.ladder_rates or (self.scheme_rate,) * len(self.bases)) + self._on_top

    @property
    def _on_top(self) -> Array:
        """The rate of extra premium and compensation together, on the day of each premium."""
        return self.extra_rate + np.array(self.compensation or (0.0,) * len(self.bases))

    @property
    def extra_rates(self) -> Array:
        """The rate of extra premium and compensation together, by working year."""
        return self._by_year(self._on_top, self.extra_rate)

    @cached_property
    def premium_rates(self) -> Array:
        """The premium rate with a row for each working year, where it does not depend on the scenario."""
        return self._by_year(self.rates, self.scheme_rate + self.extra_rate)[:, None]

    def _by_year(self, rates: Array, without_a_base: float) -> Array:
        """The mean of these rates in each working year, weighted by the pension base."""
        bases = self.earnings.by_year(self.years_to_go)
        paid = self.earnings.scaled(rates).by_year(self.years_to_go)
        return np.divide(paid, bases, out=np.full(len(bases), float(without_a_base)), where=bases > 0)

    @property
    def net_premiums(self) -> Array:
        """The premiums by working year, after costs and in today's euros."""
        return self.premium_rates[:, 0] * (1 - self.premium_cost) * self.real_bases

    @property
    def fund_rate(self) -> float:
        """The premium rate after costs that a fund gets from all members. An extra premium is one participant's."""
        return self.scheme_rate * (1 - self.premium_cost)

    @cached_property
    def earnings(self) -> Payments:
        """The base that each premium is a share of, in today's wages."""
        return self.life.calendar.instalments(0, self.life.retires_in).scaled(self.bases)

    @cached_property
    def real_bases(self) -> Array:
        """`b_t W_t / I_t`: the pension base that falls on each working year, in today's euros."""
        return self.earnings.by_year(self.years_to_go) * self.market.real_wages[self.working]

    @property
    def real_mean_base(self) -> float:
        """The mean pension base that the replacement ratio is a share of, in today's euros."""
        return self.mean_base * float(self.market.real_wages_at(self.life.retires_in))

    @remembered
    def premiums(self) -> Array:
        """`c_t`: the nominal premiums after costs, by working year and scenario."""
        return column(self.net_premiums) * self.market.price_index[self.working]

    def annuity(self) -> Array:
        """`A_t`: the price of a first pension of 1, by year and scenario."""
        return _annuity(self.market, self.life)

    def matching_excess(self) -> Array:
        """`M_t − C_t`: the return of the matching portfolio above cash, by year and scenario."""
        return matching_excess(self.market, self.life, self.life.last_year)

    @remembered
    def future_premiums(self, inflation: float | None = None) -> Array:
        """The value at `t < T` of the premiums from `t` on, if prices rise by `inflation` a year, or as expected."""
        years = self.years_to_go
        flows = self.life.flows(self.net_premiums)[:years]
        if inflation is None:
            real = self.market.value(flows, indexed=True)
        else:
            real = self.market.value(flows * (1 + inflation) ** np.arange(flows.shape[1]))
        return real * self.market.price_index[:years]

    @remembered
    def price_of_full_ratio(self, inflation: float | None = None) -> Array:
        """What a replacement ratio of 100% costs at `t < T`: `A_t b̄ W_t Ŵ(t, τ)`, on that inflation or as expected."""
        life, base = self.life, self.real_mean_base
        prices = self.annuity()[: self.years_to_go] * self.market.price_index[: self.years_to_go]
        for year, price in enumerate(prices):
            left = life.retirement_year - year
            if inflation is None:
                levels = self.market.expected_prices(year, slice(left, left + 2))
            else:
                levels = column((1 + inflation) ** np.array([left, left + 1]))
            price *= base * interpolate_years(levels, life.broken_share)[0]
        return prices

    def in_payment(self, held: Array, bought: Array) -> Array:
        """The pension by year of retirement, from the rights `held` before each year's premium and what that buys.

        In a broken year the last premiums fall on its end. They were paid by the retirement date, so they count for
        its start too.
        """
        pension = held[self.retirement].copy()
        if self.life.broken_share:  # in the order of payment, or rounding could make a guarantee fall
            pension[0] += bought[self.life.retirement_year]
        pension[: self.years_to_go + 1 - self.life.retirement_year] += bought[self.years_to_go]
        return pension

    def under_pricing_measure(self) -> "ProjectionBasis":
        return replace(self, market=self.market.under_pricing_measure())


@remembered
def _annuity(market: Market, life: Life) -> Array:
    return market.value(life.flows(life.payments))


@remembered
def matching_excess(market: Market, life: Life, years: int) -> Array:
    """`M_t − C_t` in the first so many years, by year and scenario."""

    def fill(some: slice, out: Array) -> None:
        np.subtract(annuity[some], payments[some], out=out)
        out *= credit[some]
        np.divide(annuity[1:][some], out, out=out)
        out -= cash[some]

    annuity = market.value(life.flows(life.payments)[: years + 1])
    payments, credit, cash = column(life.payments), column(life.mortality_credit), market.cash
    return by_rows(years, market.count, fill)
