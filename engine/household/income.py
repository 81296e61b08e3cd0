"""What the advisor enters about income besides the scheme: AOW, other pensions, savings and needs."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from engine.base.blocks import Array
from engine.base.inputs import Inputs, described, number, refuse
from engine.base.text import Text, Unit, _
from engine.economy.market import Market
from engine.life.life import Life
from engine.life.mortality import LAST_AGE
from engine.life.participant import OLDEST

View = Literal["scheme", "gross", "net"]
VIEWS: dict[str, Text] = {"scheme": _("This scheme, gross"), "gross": _("Total, gross"), "net": _("Total, net")}
MOST_PARTNER_SHARE = 10.0  # a small pension may come with a large cover


class OtherPension(Inputs):
    id: str = ""  # what an alternative knows it by
    name: str = described("", _("Provider"))
    amount: float = number(
        0.0, Unit.EURO, 0, 1e7, _("Gross a year"), _("As the pension overview states it: the amount to be reached.")
    )
    start_age: float = number(68.0, Unit.AGE, 0, OLDEST, _("Starts at age"), None)
    end_age: float | None = number(None, Unit.AGE, 1, LAST_AGE, _("Ends at age"), None, _("for life"))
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
    def _ends_after_it_starts(self) -> Self:
        if self.end_age is not None and self.end_age <= self.start_age:
            raise refuse(_("Give an age after {age:age}, when it starts.", age=self.start_age), "end_age")
        return self

    def as_taken(self, life: Life, market: Market) -> Self:
        """This pension with what is built up by the retirement date, moved to that date at equal value if asked."""
        reached = self.changed(amount=self._reached(life))
        has_ended = self.end_age is not None and self.end_age <= life.first_age
        if not self.with_retirement or self.start_age <= life.calendar.age or has_ended:
            return reached
        moved, prices = reached.changed(start_age=life.first_age), market.before_costs.todays_prices(self.indexed)
        return moved.changed(amount=moved.amount * self.price(life, prices) / moved.price(life, prices))

    def _reached(self, life: Life) -> float:
        """The amount on the retirement date. What is still to come is built up evenly."""
        now, until = life.calendar.age, self.start_age if self.accrues_until is None else self.accrues_until
        if self.accrued is None or life.first_age >= until:
            return self.amount
        return self.accrued + (self.amount - self.accrued) * (life.first_age - now) / (until - now)

    def price(self, life: Life, prices: Array, earliest: float = 0.0) -> float:
        """Today's price of 1 a year, for as long as this pension is paid, but not before age `earliest`."""
        start, end = (
            0.0 if age is None else life.without_choices(max(age, earliest)).price_today(prices)
            for age in (self.start_age, self.end_age)
        )
        return start - end


def _own_aow(label: Text) -> Any:
    return number(None, Unit.EURO, 0, 1e5, label, _("Gross a year. It replaces the standard amount."), _("standard"))


class Income(Inputs):
    view: View = described("scheme", _("Show"), _("Which income the amounts stand for."), options=VIEWS)
    partnered: bool = described(
        False, _("Lives with a partner"), _("Partners each get a lower AOW, and can have a partner's pension.")
    )
    uninsured_years: float = number(
        0.0, Unit.YEARS, 0, 50, _("Years not insured for AOW"), _("Usually years lived or worked abroad.")
    )
    aow_amount: float | None = _own_aow(_("Own AOW, in any household"))
    aow_single: float | None = _own_aow(_("Own AOW, single"))
    aow_partnered: float | None = _own_aow(_("Own AOW, with a partner"))
    aow_age: float | None = number(
        None, Unit.AGE, 60, 80, _("Own AOW age"), _("In years and months: 68, or 67 y 3 m."), _("by birth date")
    )
    savings: float = number(
        0.0,
        Unit.EURO,
        0,
        1e8,
        _("Savings to spend"),
        _("They fill what is short of the needs. Without needs, they are spent evenly until AOW."),
    )
    needs: float | None = number(
        None, Unit.MONTHLY, 0, 1e7, _("Needed a month, net"), _("In today's euros, of this person's own."), _("unknown")
    )
    other_pensions: Annotated[tuple[OtherPension, ...], Field(max_length=50)] = described((), _("Other pensions"))
