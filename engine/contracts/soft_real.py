"""The soft real contract with a market-consistent discount curve (Nijman and Werker).

With smoothing `ρ`, return share `w` and risk premium `λ`, rights are valued on

    D(t,h) = P(t,h) Î(t,t+h) exp(−w λ Σ_{j=1..h} (1 − ρ^j)).

Each year they follow last year's inflation `i` and a part of the funding gap: `k = (1 + i)(1 + (1 − ρ)(r − 1))`.
Premiums buy rights at their price on `D`. A discount offset only distorts the ratio `r` that the fund steers by.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import ClassVar, Literal, Self

import numpy as np

from engine.base.arrays import Array, blank, column
from engine.base.exhibits import Axis, Chart, Exhibit, Line, Mark
from engine.base.inputs import number
from engine.base.memo import remembered, scratch
from engine.base.text import Text, Unit, _
from engine.contracts.mechanisms import model_fund, sources
from engine.contracts.mechanisms.accrued import starting_rights
from engine.contracts.mechanisms.contract import INDEXED, Contract
from engine.contracts.mechanisms.model_fund import USUAL_ACCRUAL, Accounts, Books, FundRun, ModelFund, running_dry
from engine.contracts.mechanisms.population import CAREER, COHORTS, ENTRY_AGE, RETIREMENT_AGE
from engine.contracts.mechanisms.projection import Fact, Projection, Series
from engine.economy.scenario_set import LONGEST
from engine.life.basis import ProjectionBasis
from engine.life.calendar import Calendar
from engine.life.life import Life

EXAMPLE_OFFSET = 0.01


class SoftReal(Contract):
    title: ClassVar[Text] = _("Soft real fund")
    promise: ClassVar[Text] = _(
        "Each premium buys a pension for life, which aims to follow prices. "
        "It shares in the fund's gains and losses bit by bit, so it can fall."
    )
    is_from_a_paper = True

    is_collective = holds_rights = True
    transfers = _(
        "New premiums buy in at one price, whatever the funding ratio. So they share in earlier losses. "
        "The fund's discount curve ignores that. It favours those who already have rights, and those who buy early."
    )
    source = sources.NIJMAN.section(3)

    type: Literal["soft_real"] = "soft_real"
    funding_ratio: float = model_fund.funding_ratio(1.0)
    return_share: float = model_fund.return_share(0.5)
    rate_hedge: float = model_fund.rate_hedge(1.0)
    risk_premium: float = number(
        0.04, Unit.PERCENT, 0, 0.1, _("Equity risk premium"), _("The expected equity return above the safe rate (λ).")
    )
    smoothing: float = number(
        0.8, Unit.SHARE, 0, 1, _("Smoothing"), _("The share of a surplus or shortfall left for later years (ρ).")
    )
    discount_offset: float = number(
        0.0,
        Unit.RATE,
        -0.03,
        0.03,
        _("Discounts too high by"),
        _("Added to the discount rate when the fund measures its health. It moves money from young to old."),
    )
    target_ratio: float = number(
        1.0, Unit.PERCENT, 1, 2, _("Target funding ratio"), _("Above 100% the fund keeps an equalisation reserve.")
    )

    @property
    def kind(self) -> Text:
        return INDEXED

    @property
    def fund_ratio(self) -> float:
        return self.funding_ratio

    def without_buffer(self) -> Self | None:
        return self.changed(funding_ratio=1.0) if self.funding_ratio > 1 else None

    def exposure(self) -> Array:
        """`1 − ρ^h`: how much of a shock has reached a payment `h` years on."""
        return 1 - self.smoothing ** np.arange(LONGEST + 1)

    def risk_discount(self) -> Array:
        """`D / (P Î)`: the extra discount for the risk that rights bear, by maturity."""
        return np.exp(-self.return_share * self.risk_premium * np.cumsum(self.exposure()))

    def discount_curve(self, real_rates: Array) -> Array:
        """The discount rates `μ(h)` for `h = 1..` (the paper's equation 1), from continuously compounded real rates."""
        maturities = np.arange(1, len(real_rates) + 1)
        return real_rates - np.log(self.risk_discount()[maturities]) / maturities

    def particulars(self, basis: ProjectionBasis) -> Iterator[Text]:
        yield _("The fund invests {share:share} in shares.", share=self.return_share)
        yield _("Each year {share:share} of a surplus or shortfall reaches your pension.", share=1 - self.smoothing)

    def project(self, basis: ProjectionBasis) -> Projection:
        model = ModelFund.behind(basis)
        life = basis.life
        years = basis.last_year + 1
        fund = run_fund(self.everyones, model).through(years)
        flows = life.flows(life.payments) * self.risk_discount()[: life.horizon + 1]
        price = basis.market.value(flows, indexed=True)
        premiums = basis.premiums()
        rights = blank(years, basis.market.count)
        rights[0] = basis.capital / (self.funding_ratio * price[0]) + starting_rights(basis, life)
        bought = premiums / price[basis.working]
        for year in range(years - 1):
            rights[year + 1] = (rights[year] + (bought[year] if year < len(bought) else 0)) * fund.factor[year + 1]
        prices = basis.market.todays_prices(indexed=True)
        in_sight = 1 + self.exposure() * (self.funding_ratio / self.target_ratio - 1)
        transfer_value = float(rights[0, 0] * flows[0] @ (prices * in_sight)[: life.horizon + 1])
        cost = model.cost_of_accrual(USUAL_ACCRUAL, prices * self.risk_discount())
        dry_fact, warnings = running_dry(fund.is_dry[:years])
        facts = {
            "starting_ratio": Fact(_("Funding ratio that the fund reports now"), float(fund.ratio[0, 0]), Unit.PERCENT),
            "transfer_value": Fact(
                _("Transfer value of the rights now"),
                transfer_value,
                Unit.EURO,
                _("Their market price, with the adjustments that are already in sight."),
            ),
            "cost_covering_premium": Fact(_("Premium that covers an accrual of 1.875%"), cost, Unit.PERCENT),
            "assets_run_out": dry_fact,
        }
        series = {
            "funding_ratio": Series(_("Funding ratio"), fund.ratio[:years], Unit.SHARE),
            "indexation": Series(_("Yearly change in the rights"), lambda: fund.factor[:years] - 1, Unit.CHANGE),
            "premium_rate": Series(_("The fund's premium"), np.full((years, 1), basis.scheme_rate), Unit.PERCENT),
        }
        pension = basis.in_payment(rights, bought)
        shares = np.full((years, 1), self.return_share)
        return Projection(
            pension=pension,
            capitals=lambda: rights * price[:years],
            return_shares=shares,
            premium_rate=basis.premium_rates,
            facts=facts,
            series=series,
            warnings=warnings,
        )

    def explain(self, basis: ProjectionBasis) -> list[Exhibit]:
        maturities = np.arange(1, 61)
        offset = self.discount_offset or EXAMPLE_OFFSET
        real = -np.log(basis.market.todays_prices(indexed=True)[maturities]) / maturities
        curves = [Line(_("With risk premium"), maturities, self.discount_curve(real), -1)]
        curves.append(Line(_("Safe real rate"), maturities, real, -2))
        ages = np.array([25, 30, 35, 40, 45, 50, 55, 60, 66, 70, 75, 80, 85, 90])
        gains = gains_by_age(self.terms.changed(discount_offset=offset), basis, tuple(ages.tolist()))
        return [
            Chart(_("Discount curve"), Axis(_("Years ahead"), Unit.YEARS), Axis(_("Real rate"), Unit.PERCENT), curves),
            Chart(
                _("Who gains and who loses when the fund discounts {offset:rate} too high", offset=offset),
                Axis(_("Age now"), Unit.YEARS),
                Axis(_("Change in lifetime pension"), Unit.CHANGE),
                [Line(_("Expected change"), ages, gains, -1, dots=(ages, gains))],
                [Mark("", 0, upright=False)],
                _("For members who joined at 25 and retire at 68; real, weighted by survival, the median scenario."),
            ),
        ]


@remembered
def gains_by_age(contract: SoftReal, basis: ProjectionBasis, ages: tuple[int, ...]) -> Array:
    """The median change that the discount offset makes to the real lifetime pension of the fund's own members."""

    def lifetime(terms: SoftReal, age: int) -> Array:
        year = basis.life.calendar.day.year
        whole_years = Calendar(date(year, 1, 1), date(year - age, 1, 1), by_month=False)
        life = Life(basis.life.mortality, whole_years, RETIREMENT_AGE)
        prices = basis.market.todays_prices(indexed=True) * terms.risk_discount()
        rights = USUAL_ACCRUAL * min(age - ENTRY_AGE, CAREER)
        capital = terms.funding_ratio * rights * life.price_today(prices)
        bases = (1.0,) * life.years_to_go
        member = ProjectionBasis(
            basis.market,
            life,
            capital=capital,
            bases=bases,
            mean_base=1.0,
            scheme_rate=basis.scheme_rate,
            premium_cost=basis.premium_cost,
            insured_share=basis.insured_share,
            fund_by_cohort=basis.fund_by_cohort,
        )
        return life.alive @ (terms.project(member).pension / basis.market.price_index[member.retirement])

    fair = contract.changed(discount_offset=0.0)
    gains = []
    for terms in (contract, fair):
        run_fund(terms.everyones, ModelFund.behind(basis))
    for age in ages:
        with scratch():
            before = lifetime(fair, age)
            gains.append(np.median((lifetime(contract, age) - before) / np.maximum(before, 1e-9)))
    return np.array(gains)


@dataclass(frozen=True, eq=False)
class FundPaths:
    """The fund's funding ratio and adjustment factor, and whether its assets have run out, by year and scenario."""

    accounts: Accounts
    is_dry: Array
    ratio: Array
    factor: Array  # k


@remembered
def run_fund(contract: SoftReal, fund: ModelFund) -> FundRun[FundPaths]:
    """The model fund under this contract's rule."""
    market = fund.market
    risk_discount = column(contract.risk_discount()[:COHORTS])
    distortion = column(np.exp(-contract.discount_offset * np.arange(COHORTS)))
    ratios, factors = blank(2, fund.years, market.count)
    accounts, is_dry = Accounts(fund, "assets"), np.empty(ratios.shape, bool)

    def markup(year: int, part: slice) -> Array:
        return risk_discount * market.expected_prices(year, slice(COHORTS), part)

    def years_of(part: slice) -> Iterator[None]:
        books = Books(fund, part, USUAL_ACCRUAL, contract.funding_ratio, markup)
        for year in range(fund.years):
            price_growth = 1 + market.scenarios.inflation[year - 1, part] if year else 1
            measured = books.liabilities
            if contract.discount_offset:
                measured = books.value(books.rights, books.prices_with(markup(year, part) * distortion))
            ratio = books.ratio(price_growth * measured)
            factor = price_growth * (1 + (1 - contract.smoothing) * (ratio / contract.target_ratio - 1)) if year else 1
            accounts.record(year, part, assets=books.assets)
            is_dry[year, part], ratios[year, part], factors[year, part] = books.assets <= 0, ratio, factor
            if year + 1 < fund.years:
                books.rights[:] *= factor
                books.liabilities = books.liabilities * factor
                accrual = fund.premium_rate * books.wage_bill / books.prices[-1]
                books.close_year(accrual, fund.premium_rate, contract.return_share, contract.rate_hedge)
            yield

    return FundRun(fund, FundPaths(accounts, is_dry, ratios, factors), years_of)
