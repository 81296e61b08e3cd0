"""What the advisor enters about the participant's partner."""

from datetime import date
from typing import Self

from pydantic import model_validator

from engine.base.inputs import Age, SharePath, described, number, refuse
from engine.base.text import Unit, _
from engine.contracts.mechanisms.pot import Invested
from engine.household.income import OwnIncome
from engine.life.participant import OLDEST, YOUNGEST, Participant, Scheme, WorkPhases


class Partner(OwnIncome):
    """The partner's work and pensions. Their pot is a flexible scheme that buys a fixed pension."""

    name: str = described("", _("Name"), _("Only for the report."))
    birth_date: date = described(..., _("Date of birth"))
    salary: float | None = number(
        None,
        Unit.EURO,
        0,
        1e7,
        _("Earns a year"),
        _("Gross, with holiday allowance, for the hours that they work now. Give 0 if they do not work."),
        _("unknown"),
    )
    work: WorkPhases = described(
        None,
        _("Working time changes"),
        _("From each age on, they work this share of the hours that they work now."),
        unit=Unit.SHARE,
    )
    stop_age: Age | None = Participant.model_fields["stop_age"]  # type: ignore[assignment]
    retirement_age: Age | None = number(
        None, Unit.AGE, YOUNGEST, OLDEST, _("Retirement age"), _("The age at which their pot pays."), _("AOW age")
    )
    capital: float = Participant.model_fields["capital"]  # type: ignore[assignment]
    premium_rate: float = number(0.0, Unit.PERCENT, 0, 1, _("Premium"), _("As a share of the pension base."))
    employee_rate: float = Scheme.model_fields["employee_rate"]  # type: ignore[assignment]
    franchise: float | None = number(
        None,
        Unit.EURO,
        0,
        1e6,
        _("Franchise a year"),
        _("What comes off their pay before the premium. For part-time work it is that much lower."),
        _("legal minimum"),
    )
    return_share: SharePath = Invested.model_fields["return_share"]  # type: ignore[assignment]
    partner_share: float = number(
        0.0,
        Unit.SHARE,
        0,
        1,
        _("Partner's pension from their pot"),
        _("The share of their pension that goes on to the participant after a death in retirement."),
    )
    survivor_cover: float = number(
        0.0,
        Unit.SHARE,
        0,
        1,
        _("Cover before retirement"),
        _("What the participant gets for life if they die in service, as a share of their pay."),
    )

    @model_validator(mode="after")
    def _pays_no_more_than_the_premium(self) -> Self:
        if self.employee_rate > self.premium_rate:
            raise refuse(
                _("Give at most the whole premium of {whole:percent}.", whole=self.premium_rate), "employee_rate"
            )
        return self
