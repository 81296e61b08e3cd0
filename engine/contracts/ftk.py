"""The stylised average-pay fund of the Commissie Parameters 2014, appendix H. It is not the statutory FTK.

Beside `due` the fund keeps `full`, what would be due with full indexation. Each year, with funding ratio `r` and
last year's inflation `i`, floored at 0:

1. `full ×= 1 + i`, and rights are multiplied by `k = 1 + i × clip((r − low) / (high − low), 0, 1)`.
2. After some years in a row with `r` below the cut level, `k = r / cut level` instead.
3. Assets above `high` make good the share `α` of what was missed.
4. The premium rises below the cut level, and falls by a tenth of the assets above the discount level.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, ClassVar, Literal, Self

import numpy as np
from pydantic import StrictFloat, model_validator

from engine.base.arrays import TINY, Array, above, as_float32, blank, column, zeros
from engine.base.errors import FieldMessage
from engine.base.inputs import Age, described, number, refuse
from engine.base.memo import remembered
from engine.base.statistics import percentiles
from engine.base.text import Exact, Figure, Text, Unit, _
from engine.contracts.mechanisms import model_fund, sources
from engine.contracts.mechanisms.accrued import starting_rights
from engine.contracts.mechanisms.contract import CONDITIONAL, Contract, FundPolicy, OutdatedTerm
from engine.contracts.mechanisms.fund_rights import Exchange, prices_on
from engine.contracts.mechanisms.model_fund import Accounts, Books, FundRun, ModelFund, running_dry
from engine.contracts.mechanisms.population import COHORTS, RETIREMENT_AGE
from engine.contracts.mechanisms.projection import Fact, Projection, Series
from engine.contracts.mechanisms.recovery_plan import PlanYear, recovery_plan
from engine.economy.curves import with_ultimate_forward_rate
from engine.economy.market import Market
from engine.law.limits import Limits
from engine.life.basis import ProjectionBasis

DISCOUNT_SHARE = 0.1
FEASIBILITY_YEARS = 60
CUT_PERIODS = ((1, 5), (6, 15), (16, 60))

# The committee holds 50% in ten-year bonds and hedges another 40%. On liabilities with a duration near 20 years those
# bonds cover about a quarter of the rate risk.
COMMITTEE: dict[str, Any] = {
    "scheme": {"premium_rate": 0.17},
    "accrual_rate": 0.02,
    "funding_ratio": 1.05,
    "return_share": 0.5,
    "rate_hedge": 0.65,
    "ladder": [1.05, 1.3],
    "cut_below": 1.05,
    "cut_after_years": 3,
    "premium_surcharge": 0.03,
    "premium_discount_above": 1.45,
    "ultimate_forward_rate": True,
}


class Ftk(Contract):
    title: ClassVar[Text] = _("Average-pay fund (stylised FTK)")
    promise: ClassVar[Text] = _(
        "Each year you build up a pension for life, as a fixed share of your salary. "
        "It rises with prices only if the fund has enough money. After some bad years it is cut."
    )
    presets = ((_("Commissie Parameters 2014, base case"), COMMITTEE),)

    is_collective = holds_rights = True
    accrues_by_salary = True
    transfers = _(
        "All ages pay the same premium, but an older member's accrual is worth more. "
        "Members also fill a buffer, or gain from one."
    )
    source = sources.COMMITTEE.appendix("H")

    type: Literal["ftk"] = "ftk"
    funding_ratio: float = model_fund.funding_ratio(1.05)
    return_share: float = model_fund.return_share(0.5)
    rate_hedge: float = model_fund.rate_hedge(0.5)
    accrual_rate: float = number(
        0.01875, Unit.RATE, 0, 0.05, _("Accrual a year"), _("The pension built up, as a share of the pension base.")
    )
    accrual_age: Age | None = number(
        RETIREMENT_AGE,
        Unit.AGE,
        50,
        80,
        _("Accrual is for age"),
        _("An earlier start lowers the pension and a later one raises it, at equal value."),
        _("no conversion"),
    )
    extra_premium: float = number(
        0.0,
        Unit.PERCENT,
        0,
        1,
        _("Extra premium, this fund only"),
        _("Paid by the participant. It buys extra pension, which a higher ordinary premium does not."),
    )
    ladder: tuple[StrictFloat, StrictFloat] = described(
        (1.05, 1.3),
        _("Indexation ladder"),
        _("No indexation below the first funding ratio, and full indexation from the second."),
        unit=Unit.PERCENT,
    )
    cut_below: float = number(1.05, Unit.PERCENT, 0, 2, _("Cut below"), _("A cut restores this funding ratio."))
    cut_after_years: int = number(
        3,
        Unit.YEARS,
        1,
        100,
        _("Years before a cut"),
        _("Years in a row below that funding ratio before pensions are cut."),
    )
    premium_surcharge: float = number(
        0.03, Unit.PERCENT, 0, 0.5, _("Premium surcharge"), _("Added while the funding ratio is below the cut level.")
    )
    premium_discount_above: float = number(
        1.45, Unit.PERCENT, 1, 100, _("Premium discount above"), _("A tenth of the assets above it lowers the premium.")
    )
    makes_up_indexation: bool = described(
        True, _("Makes up missed indexation"), _("With the assets above the top of the ladder (inhaalindexatie).")
    )
    wage_indexation: bool = described(False, _("Index with wages"), _("If off, the fund aims to follow prices."))
    ultimate_forward_rate: bool = described(
        False, _("Ultimate forward rate"), _("Value liabilities past 20 years on a curve that tends to 3.9% (UFR).")
    )
    plan_premium_ratio: float | None = number(
        1.05,
        Unit.PERCENT,
        0.5,
        3,
        _("Recovery plan: premium over cost"),
        _("The plan counts at most this share of the cost of accrual. The rest pays for risk cover and running costs."),
        _("whole premium"),
    )
    plan_other_losses: float = number(
        0.0,
        Unit.RATE,
        -0.05,
        0.05,
        _("Recovery plan: other losses a year"),
        _("As a share of the liabilities, for what the plan has no column for."),
    )

    @model_validator(mode="after")
    def _ladder_rises(self) -> Self:
        if not 0.5 <= self.ladder[0] < self.ladder[1] <= 3:
            text = _("Give two rising funding ratios between 50% and 300%. In a case file: [1.05, 1.3].")
            raise refuse(text, "ladder")
        return self

    @property
    def kind(self) -> Text:
        return CONDITIONAL

    @property
    def own_extra_premium(self) -> float:
        return self.extra_premium

    @property
    def fund_ratio(self) -> float:
        return self.funding_ratio

    def promised_accrual(self, basis: ProjectionBasis) -> float:
        return self.accrual_rate * float(basis.earnings.amounts.sum())

    def without_buffer(self) -> Self | None:
        return self.changed(funding_ratio=1.0) if self.funding_ratio > 1 else None

    def policy_in_words(self) -> FundPolicy:
        low, high = self.ladder
        return FundPolicy(
            indexation=_("from {low}, in full from {high}", low=_percent(low), high=_percent(high)),
            cuts=_("after {years} years below {ratio}", years=self.cut_after_years, ratio=_percent(self.cut_below)),
            premium=_(
                "{surcharge} more when short, less above {ratio}",
                surcharge=_percent(self.premium_surcharge),
                ratio=_percent(self.premium_discount_above),
            ),
        )

    def recovery_plan(self, basis: ProjectionBasis) -> list[PlanYear]:
        return recovery_plan(self, ModelFund.behind(basis))

    def outdated_terms(self) -> Iterator[OutdatedTerm]:
        if self.accrual_age is None:
            text = _("A fund's pension is not converted for an earlier or later start.")
            yield OutdatedTerm("accrual_age", RETIREMENT_AGE, text)

    def ambition(self, market: Market, year: int, part: slice = slice(None)) -> Array:
        """`1 + i`: the factor of full indexation, from last year's rise in prices or wages, floored at 0."""
        index = market.wage_index if self.wage_indexation else market.price_index
        return np.maximum(index[year, part], index[year - 1, part]) / index[year - 1, part]

    def steer(self, ratio: Array, years_short: Array) -> tuple[Array, Array, Array]:
        """Steps 1 and 2: the share of inflation granted, where rights are cut instead, and the new count of years."""
        low, high = self.ladder
        years_short = (years_short + 1) * (ratio < self.cut_below)
        cut = years_short >= self.cut_after_years
        return np.clip((ratio - low) / (high - low), 0, 1), cut, years_short * ~cut

    def catch_up(self, assets: Array, liabilities: Array, full_liabilities: Array) -> Array:
        """Step 3: the share `α` of the missed indexation that is made good."""
        if not self.makes_up_indexation:
            return np.zeros_like(assets)
        missed = np.maximum(full_liabilities - liabilities, 0)
        return np.clip(assets / self.ladder[1] - liabilities, 0, missed) / np.maximum(missed, TINY)

    def valuation_prices(self, logs: Array) -> Array:
        """The discount factors `D` that the fund values its liabilities on, from log prices by maturity."""
        return np.exp(with_ultimate_forward_rate(logs) if self.ultimate_forward_rate else logs)

    def promise_for(self, basis: ProjectionBasis) -> Text:
        if any(basis.bases):
            return self.promise
        return _(
            "You have a pension for life. "
            "It rises with prices only if the fund has enough money. After some bad years it is cut."
        )

    def particulars(self, basis: ProjectionBasis) -> Iterator[Text]:
        if any(basis.bases):
            rate = Exact(self.accrual_rate, Unit.RATE)
            yield _("You build up {rate} a year of the salary that counts.", rate=rate)
        yield _(
            "For each euro of pension that it owes, the fund now has {ratio} euro.",
            ratio=Figure(self.funding_ratio, Unit.NUMBER),
        )

    def project(self, basis: ProjectionBasis) -> Projection:
        fund_terms = self.everyones.changed(
            accrual_age=None, extra_premium=0.0, plan_premium_ratio=None, plan_other_losses=0.0
        )
        years = basis.last_year + 1
        fund = run_fund(fund_terms, ModelFund.behind(basis)).through(max(years, FEASIBILITY_YEARS + 1))
        curve = with_ultimate_forward_rate if self.ultimate_forward_rate else None
        exchange = Exchange(basis, self.accrual_age, partial(prices_on, basis.market, curve))
        rights, full, accrued = self._participants_rights(basis, fund, exchange.price)
        paid = basis.in_payment(rights, accrued)
        fully_indexed = basis.in_payment(full, accrued)
        weights = as_float32(basis.life.without_choices().expected_payments[basis.retirement])
        received = weights @ paid[: len(weights)]
        owed = weights @ fully_indexed[: len(weights)]
        result = received / owed if owed.min() > 0 else None
        dry_fact, warnings = running_dry(fund.is_dry[:years])
        facts = {
            "chance_of_cut": Fact(
                _("Chance of at least one cut"), float((fund.factor[:years] < 1).any(axis=0).mean()), Unit.PERCENT
            ),
            **_cut_facts(fund.factor),
            "assets_run_out": dry_fact,
            **_result_facts("pension_result", _("this participant"), result),
            **_result_facts("fund_pension_result", _("the fund over 60 years"), fund.result),
        }
        net_share = 1 - basis.premium_cost
        series = {
            "funding_ratio": Series(_("Funding ratio"), fund.ratio[:years], Unit.SHARE),
            "indexation": Series(_("Indexation or cut, with catch-up"), fund.indexation[:years], Unit.CHANGE),
            "premium_rate": Series(
                _("The fund's premium"), lambda: fund.premium_rate[:years] / net_share, Unit.PERCENT
            ),
        }
        shares = np.full((years, 1), self.return_share)
        own_rates = fund.premium_rate[basis.working] / net_share + as_float32(basis.premium_rates - basis.scheme_rate)
        capital = exchange.value(rights)
        return Projection(
            pension=paid * exchange.factor,
            capitals=capital,
            return_shares=shares,
            premium_rate=own_rates,
            facts=facts,
            series=series,
            warnings=warnings,
        )

    def _participants_rights(
        self, basis: ProjectionBasis, fund: "FundPaths", price: Array
    ) -> tuple[Array, Array, Array]:
        """Rights and fully indexed rights before each year's accrual, and that accrual. An extra premium buys more."""
        rights, full = blank(2, basis.last_year + 1, basis.market.count)
        rights[0] = full[0] = basis.capital / (self.funding_ratio * price[0]) + self._starting_rights(basis)
        extra = column(basis.extra_rates * (1 - basis.premium_cost))
        working = basis.working
        rate = self.accrual_rate + (extra / (np.maximum(fund.ratio[working], 1) * price[working]) if extra.any() else 0)
        accrued = rate * column(basis.real_bases) * basis.market.price_index[working]
        for year in range(basis.last_year):
            new = accrued[year] if year < len(accrued) else 0
            full[year + 1] = (full[year] + new) * self.ambition(basis.market, year + 1)
            adjusted = (rights[year] + new) * fund.factor[year + 1]
            rights[year + 1] = adjusted + fund.catch_up[year + 1] * (full[year + 1] - adjusted)
        return rights, full, accrued

    def _starting_rights(self, basis: ProjectionBasis) -> float:
        prices = self.valuation_prices(np.log(basis.market.todays_prices()))
        return starting_rights(basis, basis.insured_life(self.accrual_age), prices)

    def check(self, basis: ProjectionBasis, limits: Limits) -> Iterator[FieldMessage]:
        prices = self.valuation_prices(np.log(basis.market.todays_prices()))
        cost = ModelFund.behind(basis).cost_of_accrual(self.accrual_rate, prices)
        if basis.fund_rate < cost:
            text = _(
                "This accrual costs {cost:percent} of the base and the fund gets {rate:percent}. "
                "Its buffer pays the difference, which flatters this contract.",
                cost=cost,
                rate=basis.fund_rate,
            )
            yield FieldMessage(text, ("accrual_rate",))
        if self.cut_below > self.ladder[0]:
            text = _(
                "The fund cuts below {cut:percent}, but already raises pensions from {low:percent}. Check both.",
                cut=self.cut_below,
                low=self.ladder[0],
            )
            yield FieldMessage(text, ("cut_below",))
        if self.accrual_age is None and basis.years_to_go and basis.life.retirement_age != RETIREMENT_AGE:
            text = _("The fund's accrual is priced for age 68. It is paid from the chosen age without recalculation.")
            yield FieldMessage(text, ("accrual_rate",))


def _percent(value: float) -> Figure:
    return Exact(round(value, 4), Unit.PERCENT)


def _cut_facts(factors: Array) -> dict[str, Fact]:
    """The chance of at least one cut in each of `CUT_PERIODS`."""
    return {
        f"chance_of_cut_{first}_{last}": Fact(
            _("Chance of a cut in years {first} to {last}", first=first, last=last),
            float((factors[first : last + 1] < 1).any(axis=0).mean()),
            Unit.PERCENT,
        )
        for first, last in CUT_PERIODS
    }


def _result_facts(key: str, whose: Text, results: Array | None) -> dict[str, Fact]:
    """The percentiles of a pension result, and the gap between its median and its 5th percentile."""
    help = _("Pensions paid over fully indexed pensions (pensioenresultaat). The feasibility test uses these figures.")
    levels = np.array([0.05, 0.25, 0.5])
    low, quartile, median = [None] * 3 if results is None else percentiles(np.sort(results), levels).tolist()
    gap = None if low is None or median is None else median - low
    return {
        f"{key}_p50": Fact(_("Pension result of {whose}, expected", whose=whose), median, Unit.PERCENT, help),
        f"{key}_p25": Fact(_("Pension result of {whose}, 25th percentile", whose=whose), quartile, Unit.PERCENT, help),
        f"{key}_p5": Fact(_("Pension result of {whose}, pessimistic", whose=whose), low, Unit.PERCENT, help),
        f"{key}_gap": Fact(_("Pension result of {whose}, difference", whose=whose), gap, Unit.PERCENT, help),
    }


@dataclass(frozen=True, eq=False)
class FundPaths:
    """The fund's figures by year and scenario, and its pension `result` by scenario."""

    accounts: Accounts
    is_dry: Array
    ratio: Array
    factor: Array  # k
    catch_up: Array  # α
    indexation: Array  # the change in the liabilities through k and α
    premium_rate: Array
    result: Array | None


@remembered
def run_fund(contract: Ftk, fund: ModelFund) -> FundRun[FundPaths]:
    """The model fund under this contract's rules."""
    market = fund.market
    ratios, factors, catch_ups, indexation, rates = blank(5, fund.years, market.count)
    factors[0], catch_ups[0], indexation[0], rates[0] = 1, 0, 0, fund.premium_rate
    accounts, is_dry = Accounts(fund, "assets", "paid"), np.empty(ratios.shape, bool)
    result = blank(market.count) if contract.accrual_rate > 1e-9 else None

    def with_ufr(year: int, part: slice) -> Array:
        logs = market.log_prices(year, slice(COHORTS), part)
        return np.exp(with_ultimate_forward_rate(logs) - logs)

    def years_of(part: slice) -> Iterator[None]:
        markup = with_ufr if contract.ultimate_forward_rate else None
        books = Books(fund, part, contract.accrual_rate, contract.funding_ratio, markup)
        full_rights = zeros(fund.years + 1, len(books.assets))
        years_short = zeros(len(books.assets))
        full_rights[0] = contract.accrual_rate
        paid_so_far, paid_in_full = zeros(2, len(books.assets))
        for year in range(fund.years):
            rights = books.rights
            full = full_rights[: year + 2]
            ratio = books.ratio(books.liabilities)
            accounts.record(year, part, assets=books.assets)
            is_dry[year, part] = books.assets <= 0
            ratios[year, part] = ratio
            if year:
                granted, cut, years_short = contract.steer(ratio, years_short)
                after_cut = np.minimum(ratio, contract.cut_below) / max(contract.cut_below, TINY)
                ambition = contract.ambition(market, year, part)
                factor = np.where(cut, after_cut, 1 + (ambition - 1) * granted)
                full *= ambition
                before = books.liabilities
                adjusted = factor * books.liabilities
                fully_indexed = books.value(full)
                catch_up = contract.catch_up(books.assets, adjusted, fully_indexed)
                rights *= factor * (1 - catch_up)
                rights += catch_up * full
                books.liabilities = adjusted + catch_up * (fully_indexed - adjusted)
                spare = above(books.assets, contract.premium_discount_above * books.liabilities)
                rate = fund.premium_rate + contract.premium_surcharge * as_float32(ratio < contract.cut_below)
                rates[year, part] = above(rate, DISCOUNT_SHARE * spare / books.wage_bill)
                factors[year, part], catch_ups[year, part] = factor, catch_up
                indexation[year, part] = (books.liabilities - before) / np.maximum(before, 1e-9)
            if year == FEASIBILITY_YEARS and result is not None:
                result[part] = paid_so_far / paid_in_full
            if year < FEASIBILITY_YEARS:
                paid_in_full += books.paid_now(full)
            if year + 1 < fund.years:
                full[-1] = contract.accrual_rate * books.wages
                paid = books.close_year(full[-1], rates[year, part], contract.return_share, contract.rate_hedge)
                accounts.record(year, part, paid=paid)
                paid_so_far += paid
            yield

    paths = FundPaths(
        accounts=accounts,
        is_dry=is_dry,
        ratio=ratios,
        factor=factors,
        catch_up=catch_ups,
        indexation=indexation,
        premium_rate=rates,
        result=result,
    )
    return FundRun(fund, paths, years_of)
