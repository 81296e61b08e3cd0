"""Three linear rules on a fund's surplus (Van Ewijk and Teulings, section 10).

`x` is the surplus above its minimum, as a share of real liabilities, and `b` the sensitivity. The premium is the
scheme's plus the catch-up premium less `b x`; the pension is `(1 + b x) U* W_t`; and `g x` is invested in equity:

    x' = x + real rate (x + minimum) + wage ratio × catch-up premium − b x (wage ratio + benefit ratio)
    x_{t+1} = max(0, x' (1 + g (E_t / C_t − 1)))
"""

from collections.abc import Iterator
from math import sqrt
from typing import ClassVar, Literal, Self

import numpy as np
from pydantic import model_validator

from engine.base.arrays import Array, as_float32, blank, column
from engine.base.errors import FieldMessage
from engine.base.exhibits import Axis, Chart, Exhibit, Line, Mark
from engine.base.inputs import number, refuse
from engine.base.text import Text, Unit, _
from engine.contracts.mechanisms import sources
from engine.contracts.mechanisms.accrued import starting_rights
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.projection import Fact, Projection, Series
from engine.economy.market import Market
from engine.life.basis import ProjectionBasis

LARGEST_SURPLUS = 1e9  # an explosive rule stays within float32
CRASH, SHOWN_YEARS = 0.3, 30


class SurplusRule(Contract):
    title: ClassVar[Text] = _("Surplus rule")
    promise: ClassVar[Text] = _(
        "In this model a base pension follows wages for life. "
        "A bonus comes on top, and your premium moves with the fund's buffer."
    )
    is_from_a_paper = True

    is_collective = holds_rights = True
    transfers = _("The surplus is handed out to later members too, and is refilled by a catch-up premium.")
    source = sources.VAN_EWIJK.section(10)

    type: Literal["surplus_rule"] = "surplus_rule"
    surplus: float = number(
        0.15, Unit.PERCENT, -0.9, 3, _("Surplus now"), _("Assets above the real liabilities, as a share of them.")
    )
    minimum_surplus: float = number(
        0.0, Unit.PERCENT, -0.9, 1, _("Minimum surplus"), _("At this surplus the fund takes no risk and pays no bonus.")
    )
    multiplier: float = number(
        1.0, Unit.NUMBER, 0, 10, _("Multiplier"), _("Equity held for each euro of surplus above the minimum (g).")
    )
    sensitivity: float = number(
        0.5, Unit.NUMBER, 0, 5, _("Sensitivity"), _("How strongly premium and pension respond to the surplus (b).")
    )
    catch_up_premium: float = number(
        0.05, Unit.PERCENT, 0, 0.5, _("Catch-up premium"), _("The extra premium when the surplus is at its minimum.")
    )
    real_rate: float = number(0.01, Unit.RATE, -0.05, 0.1, _("Real rate"), _("The safe return above wage growth."))
    wage_ratio: float = number(
        0.15, Unit.PERCENT, 0, 1, _("Wages over liabilities"), _("The fund's yearly wage bill over its liabilities.")
    )
    benefit_ratio: float = number(
        0.035, Unit.PERCENT, 0, 1, _("Pensions over liabilities"), _("The fund's yearly pensions over its liabilities.")
    )

    @model_validator(mode="after")
    def _starts_above_minimum(self) -> Self:
        if self.surplus < self.minimum_surplus:
            raise refuse(_("The surplus must be at least the minimum surplus."), "surplus")
        return self

    @property
    def kind(self) -> Text:
        return _("follows wages, with a bonus")

    @property
    def fund_ratio(self) -> float:
        return 1 + self.surplus

    def without_buffer(self) -> Self | None:
        bare = max(0.0, self.minimum_surplus)
        return self.changed(surplus=bare) if self.surplus > bare else None

    @property
    def inflow(self) -> float:
        """`a`: what the surplus gains in a year when it is at its minimum."""
        return self.real_rate * self.minimum_surplus + self.wage_ratio * self.catch_up_premium

    @property
    def pull(self) -> float:
        """The share of `x` that is handed out in a year, net of interest."""
        return self.sensitivity * (self.wage_ratio + self.benefit_ratio) - self.real_rate

    def equity_share(self, surplus: Array) -> Array:
        """The first rule: the share of the assets in equity. Here and below `surplus` is `x`."""
        return self.multiplier * surplus / (1 + self.minimum_surplus + surplus)

    def premium_surcharge(self, surplus: Array) -> Array:
        """The second rule: what comes on top of the scheme's premium."""
        return self.catch_up_premium - self.sensitivity * surplus

    def bonus(self, surplus: Array) -> Array:
        """The third rule: what comes on top of the base pension, as a share of it."""
        return self.sensitivity * surplus

    def surplus_paths(self, excess_returns: Array) -> Array:
        """The surplus above its minimum `x_t`, by year and scenario, from the excess returns `E / C − 1`."""
        paths = blank(len(excess_returns) + 1, excess_returns.shape[1])
        paths[0] = self.surplus - self.minimum_surplus
        for year, excess in enumerate(excess_returns):
            invested = paths[year] * (1 - self.pull) + self.inflow
            np.clip(invested * (1 + self.multiplier * excess), 0, LARGEST_SURPLUS, out=paths[year + 1])
        return paths

    def long_run(self, premium: float, volatility: float) -> tuple[float | None, float | None]:
        """The mean and standard deviation of `x` in continuous time; `None` where it is unbounded."""
        reversion = self.pull - self.multiplier * premium
        noise = volatility * self.multiplier
        if reversion <= 0:
            return None, None
        mean = max(0.0, self.inflow / reversion)
        deviation = mean * noise / sqrt(2 * reversion - noise**2) if 2 * reversion > noise**2 else None
        return mean, deviation

    def particulars(self, basis: ProjectionBasis) -> Iterator[Text]:
        yield _("That buffer is now {share:share} of what the fund owes.", share=self.surplus)

    def project(self, basis: ProjectionBasis) -> Projection:
        market = basis.market
        life = basis.life
        years = basis.last_year + 1
        surplus = self.surplus_paths(market.equity_excess[: years - 1] / market.cash[: years - 1])
        today = life.survival * market.todays_prices(indexed=True)[: life.horizon + 1]
        wage_linked = life.payments * market.real_wages[: life.horizon + 1]
        base_premiums = basis.net_premiums
        base_pension = (basis.capital + today[basis.working] @ base_premiums) / (today @ wage_linked)
        base_pension += starting_rights(basis, life)
        pension = 1 + self.bonus(surplus[basis.retirement])
        pension *= column(base_pension * market.real_wages[basis.retirement])
        pension *= market.price_index[basis.retirement]
        balance = base_pension * wage_linked - np.pad(base_premiums, (0, life.horizon - life.years_to_go))
        reserve = np.cumsum((today * balance)[::-1])[::-1] / np.maximum(today, 1e-300)
        series = {
            "surplus": Series(
                _("Surplus, as a share of the liabilities"), lambda: surplus + self.minimum_surplus, Unit.SHARE
            ),
            "bonus": Series(_("Bonus on the base pension"), lambda: self.bonus(surplus), Unit.SHARE),
            "premium_rate": Series(
                _("The fund's premium"), lambda: basis.scheme_rate + self.premium_surcharge(surplus), Unit.PERCENT
            ),
        }
        warning = _("This rule assumes a riskless investment that follows wages. No market sells one.")
        return Projection(
            pension=pension,
            capitals=lambda: column(reserve[:years]) * market.price_index[:years],
            return_shares=lambda: self.equity_share(surplus),
            premium_rate=as_float32(basis.premium_rates) + self.premium_surcharge(surplus[basis.working]),
            facts=self._facts(market, surplus),
            series=series,
            warnings=[FieldMessage(warning)],
        )

    def after_a_crash(self, equity_premium: float) -> tuple[Array, Array]:
        """By year, the change in take-home pay over the wage, and in the pension over the base pension."""
        excess = np.full((SHOWN_YEARS, 2), equity_premium, dtype=np.float32)
        excess[0, 1] = -CRASH
        calm, hit = self.surplus_paths(excess).T
        return self.premium_surcharge(calm) - self.premium_surcharge(hit), self.bonus(hit) - self.bonus(calm)

    def explain(self, basis: ProjectionBasis) -> list[Exhibit]:
        above = np.linspace(0, max(0.5, 2 * (self.surplus - self.minimum_surplus)), 26)
        surplus = above + self.minimum_surplus
        years = np.arange(SHOWN_YEARS + 1)
        rules = [
            Line(_("Equity, of the assets"), surplus, self.equity_share(above), -1),
            Line(_("The fund's premium"), surplus, basis.scheme_rate + self.premium_surcharge(above), -2),
            Line(_("Bonus on the base pension"), surplus, self.bonus(above), -3),
        ]
        pay, pension = self.after_a_crash(self.equity_risk(basis.market)[0])
        shared = [
            Line(_("Workers: pay after the premium"), years, pay, -1),
            Line(_("Pensioners: their pension"), years, pension, -2),
        ]
        return [
            Chart(
                _("The three rules"),
                Axis(_("Surplus, as a share of the liabilities"), Unit.SHARE),
                Axis("", Unit.SHARE),
                rules,
                [Mark(_("Surplus now"), self.surplus)],
            ),
            Chart(
                _("How a fall of {loss:share} in equity is shared", loss=CRASH),
                Axis(_("Years ahead"), Unit.YEARS),
                Axis(_("Change"), Unit.CHANGE),
                shared,
                note=_(
                    "The lines coincide: workers lose the same share of their pension base as pensioners do of their "
                    "base pension. Later years have average returns."
                ),
            ),
        ]

    @staticmethod
    def equity_risk(market: Market) -> tuple[float, float]:
        """`π` and `σ`: the mean and standard deviation of `E / C − 1`."""
        excess = market.equity_excess / market.cash
        return float(excess.mean()), float(excess.std())

    def _facts(self, market: Market, surplus: Array) -> dict[str, Fact]:
        mean, deviation = self.long_run(*self.equity_risk(market))
        mean = None if mean is None else mean + self.minimum_surplus
        unbounded = _("unbounded")
        return {
            "long_run_surplus_mean": Fact(
                _("Long-run mean of the surplus"), mean, Unit.PERCENT, when_undefined=unbounded
            ),
            "long_run_surplus_deviation": Fact(
                _("Long-run standard deviation of the surplus"), deviation, Unit.PERCENT, when_undefined=unbounded
            ),
            "floor_hit": Fact(
                _("Chance that the surplus falls to its minimum"),
                float((surplus[1:] <= 0).any(axis=0).mean()),
                Unit.PERCENT,
                _("With a multiplier above 1 a crash can take more than the surplus. The model lets that loss vanish."),
            ),
        }
