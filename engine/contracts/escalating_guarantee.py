"""The escalating guarantee (Van Bilsen, Laeven and Nijman 2013, section 2).

A nominal guarantee `Y` that never falls is held in the matching portfolio. Soft capital is invested, and pays for
indexing it. Per unit of guarantee that needs `S_t = Σ_v S(t,v)`, with a term for each later year `v`; those are in
`indexation_needs.py`. A premium buys `c / (A_t + S_t)` of guarantee.
"""

from collections.abc import Iterator
from typing import ClassVar, Literal

import numpy as np

from engine.base.arrays import TINY, Array, as_float32, blank, not_below_zero, running_product, zeros
from engine.base.exhibits import Axis, Chart, Exhibit, Line, Mark
from engine.base.inputs import described, number
from engine.base.progress import checkpoint
from engine.base.statistics import median
from engine.base.text import Text, Unit, _
from engine.base.threads import each_block
from engine.contracts.mechanisms import sources
from engine.contracts.mechanisms.contract import CONDITIONAL, Contract
from engine.contracts.mechanisms.indexation_needs import Needs
from engine.contracts.mechanisms.premiums_so_far import share_paid_already
from engine.contracts.mechanisms.projection import Fact, Projection, Series
from engine.life.basis import ProjectionBasis


class EscalatingGuarantee(Contract):
    title: ClassVar[Text] = _("Escalating guarantee")
    promise: ClassVar[Text] = _(
        "The pension that you have built up never falls in euros, and lasts for life. "
        "How much it rises depends on returns. It can lag behind prices."
    )
    is_from_a_paper = True
    source = sources.VAN_BILSEN.section(2)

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

    def particulars(self, basis: ProjectionBasis) -> Iterator[Text]:
        yield _("Part of each premium buys a guaranteed pension. The rest is invested, to raise it later.")
        yield _("That counts on a return of {rate:percent} a year.", rate=self.expected_return)

    def project(self, basis: ProjectionBasis) -> Projection:
        ledger = self._run(basis)
        years = basis.years_to_go
        pension = basis.in_payment(ledger.before_premium, ledger.bought)

        def secured() -> Array:
            saving = slice(basis.life.retirement_year)
            so_far = ledger.before_premium[saving] + share_paid_already(basis) * ledger.bought[saving]
            return np.concatenate([so_far, pension])

        series = {
            "nominal_guaranteed_pension": Series(
                _("Guaranteed pension a month"), secured, Unit.MONTHLY, is_guaranteed=True
            ),
            "hard_capital": Series(_("Hard capital, which backs the guarantee"), ledger.hard, Unit.EURO),
            "soft_capital": Series(_("Soft capital, which pays for indexation"), ledger.soft, Unit.EURO),
        }
        if years:
            label = _("Share of the premium that buys the guarantee")
            series["guarantee_share"] = Series(label, ledger.hard_share[:years], Unit.SHARE)
        facts = {
            "guarantee_share": Fact(
                _("Share of today's premium that buys the guarantee"), float(ledger.hard_share[0, 0]), Unit.PERCENT
            ),
            "inflation_made_good": Fact(
                _("Inflation made good in the first 20 years of retirement"),
                _inflation_made_good(pension, basis.market.price_index[basis.retirement]),
                Unit.SHARE,
                _("The growth of the pension over the growth of prices; the median over the scenarios."),
            ),
        }
        return Projection(
            pension=pension,
            capitals=ledger.capital,
            return_shares=ledger.return_share,
            premium_rate=basis.premium_rates,
            facts=facts,
            series=series,
        )

    def inflation_granted(self, basis: ProjectionBasis) -> tuple[Array, Array]:
        """Years, and the median `f_t` at their start: the guarantee's rise over that of prices, where those rose."""
        ledger = self._run(basis)
        years = []
        medians = []
        for year, inflation in enumerate(basis.market.scenarios.inflation[: basis.last_year]):
            held = ledger.before_premium[year] + (ledger.bought[year] if year < len(ledger.bought) else 0)
            if (counted := (held > 0) & (inflation > 0)).any():
                rise = ledger.before_premium[year + 1, counted] / held[counted] - 1
                years.append(year + 1)
                medians.append(np.median(rise / inflation[counted]))
        return np.array(years, dtype=int), np.array(medians)

    def explain(self, basis: ProjectionBasis) -> list[Exhibit]:
        years, granted = self.inflation_granted(basis)
        if not len(years):
            return []
        share = Axis("", Unit.SHARE, (0, max(1.2, 1.05 * float(granted.max()))))
        line = Line(_("Expected"), basis.life.ages[years], granted, -1)
        note = _("At 100% the guarantee keeps up with prices. Only years in which prices rise count.")
        title = _("Share of each year's inflation that is granted")
        return [Chart(title, Axis(_("Age"), Unit.AGE), share, [line], [Mark("", 1, upright=False)], note)]

    def _run(self, basis: ProjectionBasis) -> "_Ledger":
        ledger = (_PotByYear if self.smoothed else _OnePot)(self, basis)
        each_block(basis.market.count, ledger.run)
        return ledger


def _inflation_made_good(guarantee: Array, prices: Array) -> float | None:
    """The median log growth of the guarantee over that of prices, in its first 20 years; `None` if undefined."""
    end = min(20, len(guarantee) - 1)
    defined = (guarantee[0] > 0) & (prices[end] > prices[0])
    if not defined.any():
        return None
    growth = np.log(guarantee[end, defined] / guarantee[0, defined])
    inflation = np.log(prices[end, defined] / prices[0, defined])
    return median(growth / inflation)


class _Ledger:
    """The guarantee and the soft capital of every scenario, filled block by block."""

    def __init__(self, contract: EscalatingGuarantee, basis: ProjectionBasis) -> None:
        self.contract = contract
        self.basis = basis
        self.needs = Needs(basis, contract.expected_return)
        market = basis.market
        self.credit = as_float32(basis.life.mortality_credit)
        self.annuity = basis.annuity()
        self.premiums = basis.premiums()
        self.cash, self.equity_excess = market.cash, market.equity_excess
        self.before_premium, self.soft = blank(2, basis.last_year + 1, market.count)
        self.bought, self.hard_share = blank(2, len(self.premiums), market.count)

    def hard(self) -> Array:
        """The hard capital, which is the value of the guarantee, by year and scenario."""
        return self.before_premium * self.annuity[: len(self.soft)]

    def capital(self) -> Array:
        return self.hard() + self.soft

    def return_share(self) -> Array:
        return self.contract.soft_return_share * self.soft / np.maximum(self.capital(), TINY)

    def run(self, part: slice) -> None:
        """Fill every year for this block of scenarios."""
        raise NotImplementedError

    def book(self, year: int, part: slice, guarantee: Array, soft: Array, need: Array) -> Array | float:
        """Record the year, and return the guarantee that its premium buys. Capital counts as a premium in year 0."""
        self.before_premium[year, part], self.soft[year, part] = guarantee, soft
        if year >= len(self.premiums):
            return 0.0
        price = self.annuity[year, part] + need
        np.divide(self.annuity[year, part], price, out=self.hard_share[year, part])
        bought = np.divide(self.premiums[year, part], price, out=self.bought[year, part])
        if year:
            return bought
        self.before_premium[0, part] = from_capital = self.basis.capital / price
        self.soft[0, part] = from_capital * need
        return from_capital + bought

    def soft_growth(self, part: slice) -> Array:
        """The growth factor of a survivor's soft capital, in each year but the last."""
        years = slice(self.basis.last_year)
        growth = self.contract.soft_return_share * self.equity_excess[years, part]
        growth += self.cash[years, part]
        growth *= self.credit[years, None]
        return not_below_zero(growth)


class _OnePot(_Ledger):
    """The unsmoothed ledger: all soft capital beyond what future indexation needs raises the guarantee at once."""

    def run(self, part: slice) -> None:
        guarantee, soft = zeros(2, part.stop - part.start)
        growth = self.soft_growth(part)
        for year in range(self.basis.last_year + 1):
            checkpoint()
            soft = soft * growth[year - 1] if year else soft
            annuity = self.annuity[year, part]
            need = self.needs.of(year, np.arange(year, self.basis.life.horizon), part).sum(axis=0)
            rise = np.maximum((soft - guarantee * need) / (annuity + need), 0)
            guarantee = guarantee + rise
            soft = np.maximum(soft - rise * annuity, 0)
            bought = self.book(year, part, guarantee, soft, need)
            guarantee = guarantee + bought
            soft = soft + bought * need


class _PotByYear(_Ledger):
    """The smoothed ledger: each future year has a pot of soft capital, which buys what it can when its year is over.

    Until retirement, only the total of the later pots matters. What goes into them is noted for the key years alone,
    and one matrix product then gives each pot. The years past the projection share one.
    """

    def __init__(self, contract: EscalatingGuarantee, basis: ProjectionBasis) -> None:
        super().__init__(contract, basis)
        self.keys, weights = self.needs.in_retirement()
        apart = basis.last_year - basis.years_to_go
        by_pot = np.concatenate([weights[:, :apart], weights[:, apart:].sum(axis=1, keepdims=True)], axis=1)
        self.to_total = weights.sum(axis=1)
        self.to_pots = np.hstack(list(by_pot))

    def run(self, part: slice) -> None:
        growth = self.soft_growth(part)
        years = self.basis.years_to_go
        guarantee, pots = self._save(part, growth[:years])
        left = pots.copy()
        grown = np.ones_like(guarantee)
        for row in reversed(range(len(pots) - 1)):
            left[row] += left[row + 1]
        for row, year in enumerate(range(years + 1, self.basis.last_year + 1)):
            grown *= growth[year - 1]
            guarantee += grown * pots[row] / self.annuity[year, part]
            self.before_premium[year, part], self.soft[year, part] = guarantee, grown * left[row + 1]

    def _save(self, part: slice, growth: Array) -> tuple[Array, Array]:
        """Run the working years. Return the guarantee after the last premium, and the pots that are left then."""
        years, count = growth.shape
        guarantee, later = zeros(2, count)
        pots = zeros(years, count)
        paid_in = blank(years + 1, len(self.keys), count)
        ones = np.ones(years, dtype=np.float32)  # a product with it is a quicker sum
        growth_to_come = running_product(growth[::-1])[::-1]
        for year in range(years + 1):
            checkpoint()
            if year:
                pots[year - 1 :] *= growth[year - 1]
                later *= growth[year - 1]
                guarantee += pots[year - 1] / self.annuity[year, part]
            needs = self.needs.of(year, np.concatenate([np.arange(year, years), self.keys]), part)
            near = needs[: years - year]
            far = needs[years - year :]
            far_need = self.to_total[year] @ far
            bought = self.book(year, part, guarantee, ones[year:] @ pots[year:] + later, ones[year:] @ near + far_need)
            guarantee += bought
            later += bought * far_need
            near *= bought
            pots[year:] += near
            np.multiply(far, bought * growth_to_come[year], out=paid_in[year])
        return guarantee, self.to_pots @ paid_in.reshape(-1, count)
