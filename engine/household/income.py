"""What the advisor enters about income besides the scheme, and about the household's needs, savings and home."""

from datetime import date
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from engine.base.inputs import Inputs, described, number, refuse
from engine.base.text import Text, Unit, _
from engine.household.other_pension import OtherPension
from engine.life.participant import OLDEST, YOUNGEST

View = Literal["scheme", "gross", "net"]
VIEWS: dict[str, Text] = {"scheme": _("This scheme, gross"), "gross": _("Total, gross"), "net": _("Total, net")}


def _own_aow(label: Text) -> Any:
    return number(None, Unit.EURO, 0, 1e5, label, _("Gross a year. It replaces the standard amount."), _("standard"))


class OwnIncome(Inputs):
    """One person's AOW and other pensions."""

    uninsured_years: float = number(
        0.0, Unit.YEARS, 0, 50, _("Years not insured for AOW"), _("Usually years lived or worked abroad.")
    )
    aow_amount: float | None = _own_aow(_("Own AOW, in any household"))
    aow_single: float | None = _own_aow(_("Own AOW, single"))
    aow_partnered: float | None = _own_aow(_("Own AOW, with a partner"))
    aow_age: float | None = number(
        None, Unit.AGE, 60, 80, _("Own AOW age"), _("In years and months: 68, or 67 y 3 m."), _("by birth date")
    )
    anw_until: float | None = number(
        None,
        Unit.AGE,
        YOUNGEST,
        OLDEST,
        _("As a survivor, Anw until age"),
        _("Only with a child under 18 at home, or when at least 45% disabled. It ends at the AOW age at the latest."),
        _("no right"),
    )
    other_pensions: Annotated[tuple[OtherPension, ...], Field(max_length=50)] = described((), _("Other pensions"))

    def own_part(self) -> "OwnIncome":
        """These fields alone, so that what is worked out from them outlasts an edit of any other."""
        return OwnIncome.model_construct(**{name: getattr(self, name) for name in OwnIncome.model_fields})


class Home(Inputs):
    """A home that the household owns. It counts for tax; what it costs belongs in the needs."""

    value: float = number(0.0, Unit.EURO, 0, 1e8, _("WOZ value"), _("It is taken to rise with prices."))
    interest: float = number(
        0.0,
        Unit.EURO,
        0,
        1e7,
        _("Mortgage interest a year"),
        _("The part that can be deducted. It is taken to stay the same in euros."),
    )
    until: date | None = described(
        None,
        _("Deducted until"),
        _("The end of the mortgage, or of its 30 years of relief. For a loan from before 2001 that is 01-01-2031."),
        when_empty=_("no end"),
    )


class ExtraNeed(Inputs):
    """A step in the needs, such as a mortgage that ends or spending less after 80."""

    name: str = described("", _("What for"))
    amount: float = number(
        0.0, Unit.MONTHLY, -1e7, 1e7, _("On top, a month"), _("It is added to the needs. Below 0 it comes off.")
    )
    start: date | None = described(None, _("From"), when_empty=_("now"))
    until: date | None = described(None, _("Until"), when_empty=_("for life"))

    @model_validator(mode="after")
    def _ends_after_it_starts(self) -> Self:
        if self.start and self.until and self.until <= self.start:
            raise refuse(_("Give a date after {day}, when it starts.", day=self.start), "until")
        return self


class Income(OwnIncome):
    """The participant's own AOW and other pensions, and all that belongs to the household."""

    view: View = described("scheme", _("Show"), _("Which income the amounts stand for."), options=VIEWS)
    partnered: bool = described(
        False, _("Lives with a partner"), _("Partners each get a lower AOW, and can have a partner's pension.")
    )
    needs: float | None = number(
        None,
        Unit.MONTHLY,
        0,
        1e7,
        _("Needed a month, net"),
        _("For the whole household, in today's euros, with the full rent and health premium."),
        _("unknown"),
    )
    extra_needs: Annotated[tuple[ExtraNeed, ...], Field(max_length=20)] = described((), _("Needs that change"))
    survivor_needs: float = number(
        0.75, Unit.SHARE, 0, 1.5, _("A survivor needs"), _("As a share of what the two of them need.")
    )
    savings: float = number(
        0.0,
        Unit.EURO,
        0,
        1e8,
        _("Savings to spend"),
        _("The bank balance. It fills what is short of the needs. Without needs, it is spent evenly until AOW."),
    )
    invested: float = number(
        0.0, Unit.EURO, 0, 1e8, _("Invested savings"), _("They are drawn on once the bank balance is gone.")
    )
    invested_in_equity: float = number(
        1.0, Unit.SHARE, 0, 1, _("Of which in shares"), _("The rest earns the one-year interest rate.")
    )
    savings_floor: float = number(
        0.0, Unit.EURO, 0, 1e8, _("Savings to keep"), _("This much is never drawn on, in today's euros.")
    )
    save_surplus: bool = described(
        False, _("Saves what is over"), _("If not, income above the needs is taken to be spent.")
    )
    allowances: bool = described(
        False,
        _("Count zorgtoeslag and huurtoeslag"),
        _("Tick this only if all income and assets of everyone in the home have been entered."),
    )
    rent: float = number(0.0, Unit.MONTHLY, 0, 1e6, _("Bare rent a month"), _("Without service costs."))
    home: Home | None = described(None, _("Owns a home"), when_empty=_("no"))
