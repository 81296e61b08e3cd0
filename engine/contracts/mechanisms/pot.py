"""A personal pot and how it is invested (Lee, Oudenaarden and Wetser, "Risicobeperkende lifecycle").

With return share `y` and rate hedge `k`, a survivor's wealth grows by

    G_t = max(0, C_t + y (E_t − C_t) + k (M_t − C_t)) / (1 − q_t).

With a protection level `F`, in each year until retirement `R_t` is the replacement ratio that full protection would
reach. Where `R_t ≥ F` the share `F / R_t` is hedged and the rest seeks return; elsewhere the age path holds.
"""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from pydantic import model_validator

from engine.base.arrays import TINY, Array, as_float32, blank, column, not_below_zero
from engine.base.errors import FieldMessage
from engine.base.inputs import Age, HedgePath, Points, SharePath, along, described, number
from engine.base.memo import remembered
from engine.base.text import Text, Unit, _
from engine.contracts.mechanisms.accrued import beside_a_pot
from engine.contracts.mechanisms.contract import Contract, OutdatedTerm
from engine.contracts.mechanisms.projection import Projection
from engine.law.limits import Limits
from engine.life.basis import ProjectionBasis
from engine.life.calendar import interpolate_years
from engine.life.life import Life
from engine.life.participant import OLDEST, YOUNGEST

RARELY = 0.05  # a protection level that fewer scenarios reach cannot move the pessimistic outcome
PRESET_AGE = 68  # the retirement age that the presets are drawn for
GLIDE_PATHS: dict[str, tuple[Text, Points]] = {
    "defensive": (_("Defensive"), ((35, 0.6), (68, 0.2))),
    "neutral": (_("Neutral"), ((35, 0.8), (68, 0.35))),
    "offensive": (_("Offensive"), ((45, 1.0), (68, 0.5))),
    "borrowing": (_("Borrows 20% when young"), ((35, 1.2), (68, 0.35))),
}


@dataclass(frozen=True, eq=False)
class Pot:
    """A personal pot: what is paid in, and what it can earn."""

    basis: ProjectionBasis
    premiums: Array
    equity_excess: Array
    matching_excess: Array
    credit: Array  # the mortality credit, and whatever else all pots are handed
    future_premiums_kept: float = 1.0
    fund: Hashable = None  # whose levies and handouts are in the returns

    @property
    def returns(self) -> Hashable:
        """A cache key for what the pot earns: pots with equal keys pay the same for each euro."""
        return self.basis.market, self.basis.life, self.basis.last_year, self.fund

    def growth(self, year: int, share: Array, hedge: Array, part: slice = slice(None)) -> Array:
        """`G_t`: the growth factor of a survivor's wealth in this year, for a return share and a rate hedge."""
        growth = share * self.equity_excess[year, part]
        growth += hedge * self.matching_excess[year, part]
        growth += self.basis.market.cash[year, part]
        not_below_zero(growth)
        growth *= self.credit[year, part] if self.credit.shape[1] > 1 else self.credit[year]
        return growth

    def growth_with_the_rest_hedged(self, year: int, share: Array) -> Array:
        """`G_t` in a working year with a rate hedge of `k = 1 − y`, in a third of the steps of `growth`."""
        hedged, slope = self._intercept_and_slope
        growth = share * slope[year]
        growth += hedged[year]
        return not_below_zero(growth)

    @cached_property
    def _intercept_and_slope(self) -> tuple[Array, Array]:
        """The intercept and the slope of `G_t` in the return share, by working year, with the rest hedged."""
        years = slice(self.basis.years_to_go)
        hedged = self.basis.market.cash[years] + self.matching_excess[years]
        slope = self.equity_excess[years] - self.matching_excess[years]
        hedged *= self.credit[years]
        slope *= self.credit[years]
        return hedged, slope

    def at_retirement(self, wealth: Array, kept: float = 1.0) -> Array:
        """Wealth with all premiums in, at the start of the retirement year and, if that is broken, at its end.

        `wealth` is before each year's premium, of which the share `kept` goes in.
        """
        basis = self.basis
        years = slice(basis.life.retirement_year, basis.years_to_go + 1)
        premiums = kept * self.premiums[years]
        total = wealth[years] + premiums
        if basis.life.broken_share:
            total[0] += premiums[1] / (basis.market.cash[years.start] * self.credit[years.start])
        return total


@dataclass(frozen=True, eq=False)
class Savings:
    """A pot until retirement."""

    wealth: Array  # by year, before its premium
    shares: Array  # in equity, by year
    at_retirement: Array
    protected: float | None  # the share of the scenarios that reach the protection level, if one applies

    def on_the_date(self, life: Life) -> Array:
        """`V_τ`: wealth on the retirement date, in each scenario."""
        return interpolate_years(self.at_retirement, life.broken_share)[0]


@remembered
def own_pot(basis: ProjectionBasis) -> Pot:
    """The participant's pot outside any fund, so without levies or handouts."""
    credit = column(basis.life.mortality_credit)
    return Pot(basis, basis.premiums(), basis.market.equity_excess, basis.matching_excess(), credit)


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
    path_retirement_age: Age | None = number(
        None,
        Unit.AGE,
        YOUNGEST,
        OLDEST,
        _("Drawn for retirement at"),
        _("With another retirement age, the path moves by the difference. If this is empty, it stays where it is."),
        _("does not move"),
    )

    @model_validator(mode="after")
    def _presets_move(self) -> Self:
        """Let a preset glide path move with the retirement age, unless the case says otherwise."""
        if "path_retirement_age" not in self.model_fields_set and self.follows_a_preset:
            self.__dict__["path_retirement_age"] = PRESET_AGE
        return self

    @property
    def follows_a_preset(self) -> bool:
        return any(self.return_share == points for _label, points in GLIDE_PATHS.values())

    def outdated_terms(self) -> Iterator[OutdatedTerm]:
        if self.follows_a_preset and self.path_retirement_age is None:
            text = _("A glide path does not move with the retirement date.")
            yield OutdatedTerm("path_retirement_age", PRESET_AGE, text)

    def path_shift(self, retirement_age: float) -> float:
        """How many years later each point of the path comes."""
        return 0.0 if self.path_retirement_age is None else retirement_age - self.path_retirement_age

    def age_path(self, ages: Array, retirement_age: float) -> tuple[Array, Array]:
        """Return share and rate hedge at each age."""
        drawn = ages - self.path_shift(retirement_age)
        shares = along(self.return_share, drawn)
        return as_float32(shares), as_float32(1 - shares if self.rate_hedge is None else along(self.rate_hedge, drawn))

    def share_at(self, age: float, retirement_age: float) -> float:
        """The return share at one age."""
        return float(self.age_path(np.array([age]), retirement_age)[0][0])

    def path_for(self, basis: ProjectionBasis) -> tuple[Array, Array]:
        """Return share and rate hedge in each year."""
        return self.age_path(basis.life.ages, basis.life.retirement_age)

    def steers(self, basis: ProjectionBasis) -> bool:
        """Whether the share in equity depends on the scenario."""
        return False

    def equity_shares(self, basis: ProjectionBasis, projection: Projection) -> tuple[float, float]:
        life = basis.life
        if self.steers(basis):
            now, then = np.median(projection.return_share[[0, life.years_to_go - 1]], axis=1).tolist()
        else:
            now = self.share_at(life.calendar.age, life.retirement_age)
            then = self.share_at(life.first_age, life.retirement_age)
        return now, then

    def how_it_invests(self, basis: ProjectionBasis, projection: Projection) -> Iterator[Text]:
        now, then = self.equity_shares(basis, projection)
        if self.steers(basis):
            yield _(
                "Now {now:share} is invested in shares. By your retirement that is expected to be {then:share}.",
                now=now,
                then=then,
            )
            if now < self.path_for(basis)[0][0] - 0.01:
                yield _("Now it is less than usual at your age, because the protection level is within reach.")
        elif abs(now - then) >= 0.01:
            yield _(
                "Now {now:share} is invested in shares. By your retirement that is {then:share}.", now=now, then=then
            )
        elif basis.life.retires_in:
            yield _("Until your retirement, {share:share} is invested in shares.", share=now)
        if now > 1:
            yield _("Above 100% you invest with borrowed money.")

    def invested_years(self, basis: ProjectionBasis) -> slice:
        """The years in which the glide path applies."""
        return slice(None)

    def check(self, basis: ProjectionBasis, limits: Limits) -> Iterator[FieldMessage]:
        if self.path_for(basis)[0][self.invested_years(basis)].max(initial=0) > 1:
            text = _("A return share above 100% borrows. The Wtp allows that only with a justification.")
            yield FieldMessage(text, ("return_share",))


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
    protection_inflation: float | None = number(
        None,
        Unit.PERCENT,
        -0.02,
        0.1,
        _("Inflation counted on"),
        _("The rule uses it to tell whether the level is within reach. With a higher figure it moves to safety later."),
        _("the economy's"),
    )

    @property
    def protected_ratio(self) -> float | None:
        return self.protection_level

    def steers(self, basis: ProjectionBasis) -> bool:
        return self.protection_level is not None and basis.mean_base > 0 and basis.years_to_go > 0

    def how_it_invests(self, basis: ProjectionBasis, projection: Projection) -> Iterator[Text]:
        yield from super().how_it_invests(basis, projection)
        if self.protection_level and self.steers(basis):
            yield _(
                "Once {amount:monthly} gross a month is within reach for this pension, the provider takes less risk. "
                "That is no guarantee, and you give up some of the good outcomes.",
                amount=120 * round(self.protection_level * basis.real_mean_base / 120),
            )

    def accumulate(self, pot: Pot, kept: float = 1.0) -> Savings:
        """Grow the pot until retirement, on the age path or by the protection rule.

        `kept` is what a fee leaves of capital and premiums. The pot grows as if it kept all, and is then scaled.
        """
        basis, years = pot.basis, pot.basis.years_to_go
        shares, hedges = self.path_for(basis)
        rule = _Protection(self, pot, kept) if self.steers(basis) and kept > 0 else None
        wealth = blank(years + 1, basis.market.count)
        wealth[0] = basis.capital
        for year in range(years):
            share, on_path = rule.steer(year, wealth[year], shares[year]) if rule else (shares[year], 1)
            if self.rate_hedge is None:
                growth = pot.growth_with_the_rest_hedged(year, share)
            else:
                growth = pot.growth(year, share, 1 - share + on_path * (shares[year] + hedges[year] - 1))
            np.add(wealth[year], pot.premiums[year], out=wealth[year + 1])
            wealth[year + 1] *= growth
        if kept != 1:
            wealth *= kept
        if rule is None:
            return Savings(wealth, shares[: basis.last_year + 1, None], pot.at_retirement(wealth, kept), None)
        rule.shares[years] = rule.shares[years - 1]
        return Savings(wealth, rule.shares, pot.at_retirement(wealth, kept), 1 - float(rule.never_reached.mean()))

    def protection_warnings(self, basis: ProjectionBasis, savings: Savings) -> list[FieldMessage]:
        """A warning if the protection level does next to nothing, or raises today's return share."""
        path = float(self.path_for(basis)[0][0])
        start = float(savings.shares[0].max())
        if self.protection_level is None:
            return []
        if savings.protected is None:
            text = _("This protection level does nothing: it needs a pension base, and time until retirement.")
        elif savings.protected < RARELY:
            text = _(
                "This protection level comes within reach in only {share:percent} of the scenarios, so it does "
                "next to nothing. Choose a lower level.",
                share=savings.protected,
            )
        elif start > path + 1e-6:
            text = _(
                "This protection level raises today's return share from {path:share} to {start:share}. "
                "Choose a higher level, or “Never above the age path”.",
                path=path,
                start=start,
            )
        else:
            return []
        return [FieldMessage(text, ("protection_level",))]


class _Protection:
    """The protection rule, year by year. A slider reruns it each frame, so it works in place and without `np.where`."""

    def __init__(self, contract: Protectable, pot: Pot, kept: float) -> None:
        basis = pot.basis
        assert contract.protection_level is not None
        self._contract = contract
        self._level = contract.protection_level / kept
        self._full_price = basis.price_of_full_ratio(contract.protection_inflation)
        self._future = basis.future_premiums(contract.protection_inflation)
        if pot.future_premiums_kept != 1:
            self._future = pot.future_premiums_kept * self._future
        self._safe_already = basis.accrued.amount / kept * beside_a_pot(basis).price if basis.accrued else None
        self.shares = blank(basis.years_to_go + 1, basis.market.count)
        self.never_reached = np.ones(basis.market.count, dtype=bool)

    def steer(self, year: int, wealth: Array, path_share: Array) -> tuple[Array, Array]:
        """The return share, and a 1 where the age path holds. `needed / means` is `F / R_t`."""
        needed = self._level * self._full_price[year]
        means = wealth + self._future[year]
        if self._safe_already is not None:
            needed = np.maximum(needed - self._safe_already[year], TINY)
        self.never_reached &= (is_short := means < needed)
        needed /= np.maximum(means, needed, out=means)
        share = np.subtract(1, needed, out=self.shares[year])
        on_path = as_float32(is_short)
        if self._contract.never_above_age_path:
            np.minimum(share, path_share, out=share)
        share += np.multiply(on_path, path_share, out=means)
        return share, on_path
