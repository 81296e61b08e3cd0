"""A lifecycle with a guaranteed return, at its fair price (Van Bilsen, Laeven and Nijman 2013, section 4).

The floor grows as `(floor + c_t)(1 + guaranteed return) / (1 − q_t)`. A fee is taken from capital and from each
premium, and wealth at retirement is `max(V_T, floor)`. Under the risk-neutral measure the fair fee solves

    fee × value of capital and premiums = value of max(0, floor − V_T).
"""

from collections.abc import Iterator
from dataclasses import replace
from math import floor as round_down
from typing import ClassVar, Literal, Self

import numpy as np

from engine.base.arrays import Array, as_float32, blank, column
from engine.base.errors import ContractError
from engine.base.exhibits import NOT_APPLICABLE, Cell, Exhibit, Row, Table
from engine.base.inputs import number
from engine.base.memo import remembered
from engine.base.numerics import find_root
from engine.base.statistics import standard_error
from engine.base.text import Figure, Text, Unit, _
from engine.contracts.mechanisms import sources
from engine.contracts.mechanisms.fund_rights import price_on_the_date
from engine.contracts.mechanisms.paid_out import PaidOut
from engine.contracts.mechanisms.paying_out import pay_out
from engine.contracts.mechanisms.pot import own_pot
from engine.contracts.mechanisms.premiums_so_far import share_paid_already
from engine.contracts.mechanisms.projection import Fact, Projection, Series
from engine.contracts.mechanisms.valuation import paid_in, survivors_deflator
from engine.life.basis import ProjectionBasis
from engine.life.calendar import interpolate_years

USUAL_RATES = (-0.01, 0.0, 0.005, 0.01, 0.015, 0.02)


class ReturnGuarantee(PaidOut):
    title: ClassVar[Text] = _("Return guarantee")
    promise: ClassVar[Text] = _(
        "At retirement your pot holds at least what was paid in, with a guaranteed return. You pay for that guarantee. "
        "What pension the pot buys is not certain."
    )
    source = sources.VAN_BILSEN.section(4)

    type: Literal["return_guarantee"] = "return_guarantee"
    guaranteed_return: float = number(
        0.0, Unit.RATE, -0.1, 0.1, _("Guaranteed return a year"), _("Nominal, on capital and premiums, to retirement.")
    )
    fee: float | None = number(
        None,
        Unit.RATE,
        0,
        1,
        _("Fee"),
        _("Taken from the capital and from each premium. Leave it empty to solve for the market price."),
        _("fair price"),
    )

    @property
    def is_linear(self) -> bool:
        """A guarantee is never linear: its floor and its fair fee depend on all that is paid in."""
        return False

    @property
    def solves_a_fee(self) -> bool:
        return self.fee is None

    def fee_in(self, projection: Projection) -> float | None:
        return projection.facts["guarantee_fee"].value

    def with_fee(self, fee: float) -> Self:
        return self.changed(fee=fee)

    def particulars(self, basis: ProjectionBasis) -> Iterator[Text]:
        yield _("The guaranteed return is {rate:percent} a year.", rate=self.guaranteed_return)
        yield from super().particulars(basis)

    def project(self, basis: ProjectionBasis) -> Projection:
        pot = own_pot(basis)
        life = basis.life
        if not life.retires_in or not (basis.capital or basis.net_premiums.any()):
            fee, error = 0.0, None
        elif self.fee is None:
            fee, error = fair_fee(self.terms, replace(basis, needed_until=0).under_pricing_measure())
        else:
            fee, error = self.fee, None
        savings = self.accumulate(pot, 1 - fee)
        top_up = np.maximum(guaranteed_floor(basis, self.guaranteed_return) - savings.on_the_date(life), 0)
        facts = {
            "guarantee_fee": Fact(_("Fee, of capital and premiums"), fee, Unit.RATE),
            "guarantee_fee_error": Fact(
                _("Standard error of the fee"), error, Unit.RATE, _("A solved fee is an estimate from scenarios.")
            ),
            "guarantee_pays": Fact(_("Chance that the guarantee pays"), float(np.mean(top_up > 0)), Unit.PERCENT),
        }
        savings.wealth[max(1, life.retirement_year) : life.years_to_go + 1] += top_up
        topped_up = replace(savings, at_retirement=savings.at_retirement + top_up)
        projection = pay_out(self, self.payout, pot, topped_up)
        return replace(projection, facts={**facts, **projection.facts}, series=self._series(basis))

    def _series(self, basis: ProjectionBasis) -> dict[str, Series]:
        if not basis.life.retires_in:
            return {}

        def capital() -> Array:
            return guaranteed_so_far(basis, self.guaranteed_return)

        def pension() -> Array:
            return capital() / price_on_the_date(basis)

        return {
            "nominal_guaranteed_capital": Series(
                _("Guaranteed capital at retirement"), capital, Unit.EURO, is_guaranteed=True
            ),
            "nominal_guaranteed_pension": Series(
                _("Fixed pension a month that this capital buys, at the rates of that day"),
                pension,
                Unit.MONTHLY,
                is_guaranteed=True,
            ),
        }

    def explain(self, basis: ProjectionBasis) -> list[Exhibit]:
        if not basis.life.retires_in or not (basis.capital or basis.net_premiums.any()):
            return []
        priced = replace(basis, needed_until=0).under_pricing_measure()
        rows = []
        for rate in sorted({*USUAL_RATES, self.guaranteed_return}):
            capital = Figure(float(np.median(guaranteed_floor(basis, rate))), Unit.EURO)
            try:
                fee, error = fair_fee(self.terms.changed(guaranteed_return=rate), priced)
                cells: list[Cell] = [capital, Figure(fee, Unit.PERCENT), Figure(error, Unit.PERCENT)]
            except ContractError:
                cells = [capital, _("not possible"), NOT_APPLICABLE]
            rows.append(Row(_("{rate:rate}", rate=rate), cells))
        header = [
            _("Guaranteed return a year"),
            _("Guaranteed capital, expected, in the euros that are paid"),
            _("Fee, of capital and premiums"),
            _("Standard error of the fee"),
        ]
        return [Table(_("The fair price of each guarantee"), header, rows)]


def guaranteed_so_far(basis: ProjectionBasis, rate: float) -> Array:
    """The capital guaranteed on the retirement date for what was paid in before each working year."""
    life = basis.life
    premiums = basis.premiums()
    growth = np.append(1, np.cumprod((1 + rate) * life.mortality_credit))
    to_the_date = np.exp(np.interp(life.retires_in, np.arange(len(growth)), np.log(growth))) / growth
    floors = blank(life.years_to_go + 1, basis.market.count)
    floors[0] = basis.capital * to_the_date[0]
    for year in range(1, life.retirement_year):
        floors[year] = floors[year - 1] + premiums[year - 1] * float(to_the_date[year - 1])
    saving = slice(life.retirement_year)
    floors[saving] += share_paid_already(basis) * premiums[saving] * column(to_the_date[saving])
    floors[life.retirement_year :] = guaranteed_floor(basis, rate)
    return floors


def guaranteed_floor(basis: ProjectionBasis, rate: float) -> Array:
    """The capital that is guaranteed on the retirement date, in each scenario."""
    life = basis.life
    premiums = basis.premiums()
    growth = as_float32((1 + rate) * life.mortality_credit)
    floor = basis.capital + premiums[0]
    for year in range(life.retirement_year):
        floor = floor * growth[year] + premiums[year + 1]
    if not life.broken_share:
        return floor
    last = growth[life.retirement_year]
    return (floor + premiums[-1] / last) * last**life.broken_share


@remembered
def fair_fee(contract: ReturnGuarantee, priced: ProjectionBasis) -> tuple[float, float]:
    """The fair fee and its standard error. `priced` is a projection basis under the risk-neutral measure."""
    paid = paid_in(priced, priced.premiums())
    floor = guaranteed_floor(priced, contract.guaranteed_return)
    deflator = interpolate_years(survivors_deflator(priced), priced.life.retires_in)[0]
    if np.mean(deflator * floor) >= paid.mean():
        raise ContractError(_unaffordable(contract, priced, deflator, paid))

    def wealth_after(fee: float) -> Array:
        return contract.accumulate(own_pot(priced), 1 - fee).on_the_date(priced.life)

    without_fee = wealth_after(0)

    def profit(fee: float) -> Array:
        """The insurer's profit in each scenario. Without a protection level one simulation serves every fee."""
        wealth = (1 - fee) * without_fee if contract.protection_level is None else wealth_after(fee)
        return fee * paid - deflator * np.maximum(floor - wealth, 0)

    fee = find_root(lambda fee: float(profit(fee).mean()), 0.0, 1.0)
    low = max(0.0, fee - 0.005)
    high = min(1.0, fee + 0.005)
    slope = float(profit(high).mean() - profit(low).mean()) / (high - low)
    return fee, min(1.0, standard_error(profit(fee)) / slope) if slope > 0 else 1.0


def _unaffordable(contract: ReturnGuarantee, priced: ProjectionBasis, deflator: Array, paid: Array) -> Text:
    """The reason to refuse a guarantee that no fee can pay for, with the highest rate that is possible."""
    highest = find_root(lambda rate: float(np.mean(deflator * guaranteed_floor(priced, rate) - paid)), -0.2, 0.1)
    return _(
        "A return of {rate:rate} cannot be guaranteed: it is worth more than all that is paid in. "
        "The highest rate that can be guaranteed is {highest:rate}.",
        rate=contract.guaranteed_return,
        highest=round_down(highest * 1e4) / 1e4,
    )
