"""Runs a pot through its payout, in every scenario.

The year that holds the retirement date counts pro rata. With the share `f` of it before that date, the share `f` of
the pot goes on saving until its end, and the rest is paid out from its start.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import reduce
from operator import add

import numpy as np

from engine.base.arrays import TINY, Array, column, zeros
from engine.base.memo import remember
from engine.base.text import Unit, _
from engine.contracts.mechanisms.payout import Part, Payout
from engine.contracts.mechanisms.pot import Pot, Protectable, Savings
from engine.contracts.mechanisms.projection import Fact, Projection
from engine.contracts.mechanisms.quote import VariableQuote
from engine.contracts.mechanisms.smoothing import Mechanism
from engine.life.basis import ProjectionBasis
from engine.life.calendar import interpolate_years
from engine.life.life import Life


def pay_out(
    contract: Protectable,
    payout: Payout,
    pot: Pot,
    savings: Savings,
    pool: Callable[[Mechanism], Mechanism] | None = None,
) -> Projection:
    """The projection of a saved pot through its payout. `pool` turns a variable payout into a share of a joint one."""
    basis = pot.basis
    life = pot.basis.life
    path = contract.path_for(pot.basis)
    parts = payout.parts(basis, path[0])
    pooled = [replace(part, mechanism=pool(part.mechanism)) if pool and part.mechanism else part for part in parts]
    saved = [savings if part.locked is None else _later_premiums(contract, pot) for part in parts]
    paid = (_pay(part, pot, path, own) for part, own in zip(pooled, saved, strict=True))
    pensions, wealths = zip(*paid, strict=True)
    if locked := [part.share * part.locked.pension for part in parts if part.locked]:
        savings = _with_locked_capital(savings, parts, saved, basis.capital)

    def capital() -> Array:
        later = life.retirement_year + 1
        rows = np.concatenate([savings.wealth[:later], reduce(add, (wealth() for wealth in wealths))])
        if life.broken_share:  # a row holds what is there before its premium
            rows[later] -= savings.at_retirement[-1] - savings.wealth[later]
        return rows

    return Projection(
        pension=reduce(add, pensions),
        capitals=capital,
        return_shares=savings.shares,
        premium_rate=basis.premium_rates,
        facts=facts_of(payout, parts, basis),
        warnings=contract.protection_warnings(basis, savings),
        retired_return_share=parts[0].share * path[0][:, None] if parts[0].mechanism else zeros(1, 1),
        on_the_date=savings.on_the_date(life),
        scale=sum(part.share * part.scale for part in parts),
        accepted_pension=sum(locked) if len(locked) == len(parts) else None,
    )


def _later_premiums(contract: Protectable, pot: Pot) -> Savings:
    """The savings without today's capital, which an accepted quote has taken."""
    return contract.accumulate(replace(pot, basis=replace(pot.basis, capital=0.0)))


def _with_locked_capital(whole: Savings, parts: list[Part], saved: list[Savings], capital: float) -> Savings:
    """The savings of all parts together. Locked capital earns nothing, and bears no risk."""
    wealth = np.zeros_like(whole.wealth)
    at_retirement = np.zeros_like(whole.at_retirement)
    for part, own in zip(parts, saved, strict=True):
        today, then = (capital, part.locked.capital) if part.locked else (0.0, 0.0)
        wealth += part.share * (own.wealth + column(np.linspace(today, then, len(wealth))))
        at_retirement += part.share * (own.at_retirement + then)
    invested = sum(part.share for part in parts if part.locked is None)
    return replace(whole, wealth=wealth, shares=invested * whole.shares, at_retirement=at_retirement)


def _pay(part: Part, pot: Pot, path: tuple[Array, Array], savings: Savings) -> tuple[Array, Callable[[], Array]]:
    """The pension of one part of a payout, and a function for its wealth in the years after the retirement year.

    A payout is proportional to wealth at retirement, so one run serves any.
    """
    life, start = pot.basis.life, pot.basis.life.retirement_year
    key = ("per euro", part.mechanism, pot.returns, *(shares[start:].tobytes() for shares in path if part.mechanism))
    pension_per_euro, wealth_per_euro = remember(key, lambda: part.per_euro(pot, *path))
    opening = euros = part.share * savings.at_retirement[0]
    if life.broken_share:
        euros = euros_paid_out(life, part.share * savings.at_retirement, pension_per_euro[0], wealth_per_euro[1])
    if part.locked:
        first_per_euro = part.scale * interpolate_years(pension_per_euro[:2], life.broken_share)[0]
        certain = part.share * part.locked.pension / first_per_euro
        opening = opening + certain
        euros = euros + certain
    if part.mechanism is None:  # level, so one row serves all years
        pension = np.broadcast_to(pension_per_euro[0] * (part.scale * euros), pension_per_euro.shape)
    else:
        pension = pension_per_euro * (part.scale * euros)
        pension[0] = pension_per_euro[0] * (part.scale * opening)
    return pension, lambda: wealth_per_euro[1:] * euros


def euros_paid_out(life: Life, at_retirement: Array, first_per_euro: Array, left_per_euro: Array) -> Array:
    """The wealth at the start of a broken retirement year that would give the same later pensions.

    Each euro paid out from that start gives the pension `first_per_euro`, and leaves `left_per_euro` a year on.
    """
    share = life.broken_share
    paid = float(life.payments[life.retirement_year]) * first_per_euro  # from what has stopped saving
    still_saving = share * at_retirement[1] / np.maximum(left_per_euro, TINY)
    return at_retirement[0] * np.maximum(1 - share - paid, 0) / (1 - paid) + still_saving


def facts_of(payout: Payout, parts: list[Part], basis: ProjectionBasis) -> dict[str, Fact]:
    """The planned decline and the worth of the payout's quotes, where it has them."""
    facts = {}
    if isinstance(payout.quote, VariableQuote) and parts[0].mechanism:
        help = _("Before returns. It pays for a start above the price of a fixed pension; below 0 it is a rise.")
        decline = payout.quote.planned_decline(basis)
        facts["yearly_decline"] = Fact(_("Planned decline a year"), decline, Unit.RATE, help)
    if quoted := [(part.share, part.worth) for part in parts if part.worth is not None]:
        help = _("The market value of its payments over the capital. The rest goes to costs and the provider's margin.")
        worth = sum(share * worth for share, worth in quoted) / sum(share for share, _worth in quoted)
        facts["quote_worth"] = Fact(_("Worth of the quote"), worth, Unit.PERCENT, help)
    return facts
