"""An income besides the scheme's pension and AOW: another pension, a side job, an RVU, a lijfrente or Anw."""

from typing import Literal, Self

import numpy as np
from pydantic import model_validator

from engine.base.arrays import Array
from engine.base.inputs import Inputs, described, number, refuse
from engine.base.text import Text, Unit, _
from engine.life.basis import ProjectionBasis
from engine.life.life import Life
from engine.life.mortality import LAST_AGE
from engine.life.participant import OLDEST

OtherKind = Literal["pension", "salary", "rvu", "lijfrente", "anw"]
OTHER_KINDS: dict[str, Text] = {
    "pension": _("Pension"),
    "lijfrente": _("Lijfrente"),
    "rvu": _("RVU (early retirement benefit)"),
    "salary": _("Other work"),
    "anw": _("Anw"),
}
MOST_PARTNER_SHARE = 10.0  # a small pension may come with a large cover


class OtherPension(Inputs):
    id: str = ""  # what an alternative knows it by
    name: str = described("", _("Provider"))
    kind: OtherKind = described("pension", _("Kind of income"), _("It decides the tax."), options=OTHER_KINDS)
    amount: float = number(
        0.0, Unit.EURO, 0, 1e7, _("Gross a year"), _("As the pension overview states it: the amount to be reached.")
    )
    capital: float | None = number(
        None,
        Unit.EURO,
        0,
        1e8,
        _("Or its capital now"),
        _("The amount then follows from today's interest rates. With an end age it is a bank lijfrente."),
        _("amount is known"),
    )
    start_age: float = number(68.0, Unit.AGE, 0, OLDEST, _("Starts at age"), None)
    end_age: float | None = number(
        None,
        Unit.AGE,
        1,
        LAST_AGE,
        _("Ends at age"),
        _("If this is empty, an RVU or Anw ends at the AOW age."),
        _("for life"),
    )
    indexed: bool = described(
        False, _("Rises with prices"), _("If not, the amount stays the same in euros and loses purchasing power.")
    )
    with_retirement: bool = described(
        False,
        _("Start it on the retirement date"),
        _("It is brought forward or put off, at equal value: an earlier start gives less for life."),
    )
    accrued: float | None = number(
        None,
        Unit.EURO,
        0,
        1e7,
        _("Built up so far"),
        _("Someone who stops work early gets an amount between this and the one to be reached."),
        _("all of it"),
    )
    accrues_until: float | None = number(
        None, Unit.AGE, 0, OLDEST, _("Builds up until age"), _("The age that the provider counts on."), _("its start")
    )
    untaxed: bool = described(False, _("Net pension"), _("It was saved from net pay, so no tax is due on it."))
    partner_share: float = number(
        0.0,
        Unit.SHARE,
        0,
        MOST_PARTNER_SHARE,
        _("Its partner's pension"),
        _("What the partner gets after a death in retirement, as a share of this pension."),
    )
    partner_cover: float = number(
        0.0,
        Unit.EURO,
        0,
        1e7,
        _("Its cover before retirement"),
        _("What the partner gets after a death before retirement, gross a year."),
    )

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.end_age is not None and self.end_age <= self.start_age:
            raise refuse(_("Give an age after {age:age}, when it starts.", age=self.start_age), "end_age")
        if self.capital and self.kind != "lijfrente":
            raise refuse(_("Only a lijfrente can be given as a capital. Give the amount a year instead."), "capital")
        if self.capital and self.amount:
            raise refuse(_("Give the capital or the amount a year, not both."), "capital")
        return self

    @property
    def can_move(self) -> bool:
        """Whether its start can be moved at equal value. A salary or a benefit has no value to keep."""
        return self.kind in ("pension", "lijfrente")

    @property
    def is_from_a_bank(self) -> bool:
        """Whether it is a capital that is paid out over a fixed term, to the heirs if need be."""
        return bool(self.capital) and self.end_age is not None

    def as_taken(self, basis: ProjectionBasis) -> Self:
        """This income with the amount and the start that follow from its owner's dates.

        It has what is built up when work ends, and moves to the retirement date at equal value if asked. An RVU
        waits for the end of work.
        """
        life = basis.life
        if self.kind == "rvu" and basis.salaries:
            return self.changed(start_age=min(max(self.start_age, basis.stop_age), self.end_age or LAST_AGE))
        prices = basis.market.before_costs.todays_prices(self.indexed)
        has_ended = self.end_age is not None and self.end_age <= life.first_age
        moves = self.with_retirement and self.can_move and self.start_age > life.calendar.age and not has_ended
        taken = self.changed(start_age=life.first_age) if moves else self
        if self.capital:
            price = taken._price_for_a_capital(basis, prices)
            return taken.changed(amount=self.capital / price if price else 0.0)
        factor = self.price(life, prices) / taken.price(life, prices) if moves else 1.0
        return taken.changed(amount=factor * self._built_up_by(life.calendar.age, basis.stop_age))

    def _built_up_by(self, now: float, stop_age: float) -> float:
        """The amount when work ends. What is still to come is built up evenly."""
        until = self.start_age if self.accrues_until is None else self.accrues_until
        if self.accrued is None or max(now, stop_age) >= until:
            return self.amount
        return self.accrued + (self.amount - self.accrued) * max(stop_age - now, 0) / (until - now)

    def _price_for_a_capital(self, basis: ProjectionBasis, prices: Array) -> float:
        """Today's price of 1 a year: certain from a bank, and otherwise for life with its partner's pension."""
        life = basis.life.without_choices(self.start_age)
        if self.end_age is None:
            return life.with_partner(self.partner_share, basis.partner_birth_date).price_today(prices)
        term = life.calendar.instalments(life.first_age, self.end_age)  # by age, as the ledger pays it
        times = life.calendar.time_of(term.times)
        return float(term.amounts @ np.exp(np.interp(times, np.arange(len(prices)), np.log(prices))))

    def price(self, life: Life, prices: Array, earliest: float = 0.0) -> float:
        """Today's price of 1 a year, for as long as this pension is paid, but not before age `earliest`."""
        start, end = (
            0.0 if age is None else life.without_choices(max(age, earliest)).price_today(prices)
            for age in (self.start_age, self.end_age)
        )
        return start - end
