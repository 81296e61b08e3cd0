"""The person, the scheme that they pay into, and the choices that they can make in it."""

from datetime import date
from typing import Annotated, Any

import numpy as np
from numpy.typing import ArrayLike
from pydantic import BeforeValidator

from engine.base.arrays import Array
from engine.base.inputs import Age, Inputs, Points, described, number, points_between
from engine.base.text import Text, Unit, _
from engine.life.calendar import Calendar
from engine.life.compensation import Compensation
from engine.life.ladder import Ladder, on_ladder

YOUNGEST, OLDEST = 18, 100
MOST_WORKING_TIME = 1.25
WorkPhases = Annotated[
    Annotated[Points, points_between(OLDEST, 0, MOST_WORKING_TIME, "[[63, 0.6]]")] | None,
    BeforeValidator(lambda phases: None if phases in ([], ()) else phases),
]


class Participant(Inputs):
    name: str = described("", _("Name"), _("Only for the report."))
    birth_date: date = described(..., _("Date of birth"))
    retirement_age: Age | None = number(
        None,
        Unit.AGE,
        YOUNGEST,
        OLDEST,
        _("Retirement age"),
        _("The age at which this pension starts, in years and months: 68, or 67 y 3 m."),
        _("AOW age"),
    )
    salary: float = number(
        0.0, Unit.EURO, 0, 1e7, _("Full-time salary a year"), _("Gross, with holiday allowance, for a full week.")
    )
    part_time: float = number(1.0, Unit.SHARE, 0, MOST_WORKING_TIME, _("Working time"), _("100% is full-time."))
    stop_age: Age | None = number(
        None,
        Unit.AGE,
        YOUNGEST,
        OLDEST,
        _("Stops work at"),
        _("Salary and premiums end then, and so does the cover for a partner. The pension can start later."),
        _("retirement age"),
    )
    work: WorkPhases = described(
        None,
        _("Working time changes"),
        _("From each age on, this working time holds. Three days of five is 60%."),
        unit=Unit.SHARE,
    )
    career_growth: float = number(
        0.0, Unit.PERCENT, -0.1, 0.1, _("Career growth a year"), _("Pay rises on top of the general rise in wages.")
    )
    capital: float = number(
        0.0, Unit.EURO, 0, 1e8, _("Pension capital now"), _("What is in the pot, or the value of the rights built up.")
    )
    past_service_years: float = number(
        0.0, Unit.YEARS, 0, 70, _("Years already built up"), _("They count towards the average pension base.")
    )
    accrued_pension: float = number(
        0.0,
        Unit.EURO,
        0,
        1e7,
        _("Pension built up, a year"),
        _("As the statement of an average-pay or final-pay scheme gives it. It counts beside any capital."),
    )
    accrued_pension_age: Age = number(
        68, Unit.AGE, 50, 80, _("Starting age of that pension"), _("For another retirement age it is converted.")
    )
    insured_partner_share: float | None = number(
        None,
        Unit.SHARE,
        0,
        1,
        _("Partner's pension already insured"),
        _(
            "The partner's pension on the statement, as a share of the pension built up. Often 70%. "
            "It also comes with what a fund still builds up. Only the difference from the wanted share is exchanged."
        ),
        _("not entered"),
    )


def _premium_rate(default: float | None, when_empty: Text | None = None) -> Any:
    help = _("Employer and employee together, as a share of the pension base: salary less franchise.")
    return number(default, Unit.PERCENT, 0, 1, _("Premium"), help, when_empty)


def _employee_rate(default: float | None, when_empty: Text | None = None) -> Any:
    help = _("The part of that premium that comes out of the participant's pay, as a share of the pension base.")
    return number(default, Unit.PERCENT, 0, 1, _("Of which own contribution"), help, when_empty)


def _franchise(default: float | None, when_empty: Text | None = None) -> Any:
    help = _("The part of the salary that builds no pension, because AOW covers it.")
    return number(default, Unit.EURO, 0, 1e6, _("Franchise a year"), help, when_empty)


def _salary_cap(default: float | None, when_empty: Text | None = None) -> Any:
    help = _("Salary above this amount builds no pension.")
    return number(default, Unit.EURO, 0, 1e9, _("Salary cap a year"), help, when_empty)


def _survivor_cover(default: float | None, when_empty: Text | None = None) -> Any:
    help = _("What the partner gets for life after a death before retirement, as a share of the salary.")
    return number(default, Unit.SHARE, 0, 1, _("Cover before retirement"), help, when_empty)


def _ladder(when_empty: Text) -> Any:
    help = _("The premium steps by the age at the end of the year.")
    return described(None, _("Premium by age (ladder)"), help, unit=Unit.RATE, when_empty=when_empty)


def _compensation(when_empty: Text) -> Any:
    return described(
        None, _("Compensation"), _("An extra premium or one sum, for the move to a new scheme."), when_empty=when_empty
    )


class Scheme(Inputs):
    premium_rate: float = _premium_rate(0.25)
    employee_rate: float = _employee_rate(0.0)
    franchise: float = _franchise(19_172.0)
    salary_cap: float = _salary_cap(137_800.0)
    survivor_cover: float = _survivor_cover(0.0)
    premium_ladder: Ladder | None = _ladder(_("none"))
    compensation: Compensation | None = _compensation(_("none"))

    def rates_at(self, ages: ArrayLike) -> Array:
        """The premium rate without compensation, for each age at the end of the year."""
        return on_ladder(self.premium_ladder or ((0, self.premium_rate),), ages)

    def rate_today(self, calendar: Calendar) -> float:
        return float(self.rates_at(calendar.ages_at_year_end(np.zeros(1)))[0])

    def counted_salaries(self, participant: Participant, times: Array) -> Array:
        """The full-time salary a year that counts, in today's wages. Overtime does not raise the cap."""
        cap = self.salary_cap / max(1.0, participant.part_time)
        return np.minimum(participant.salary * (1 + participant.career_growth) ** times, cap)

    def bases(self, participant: Participant, times: Array) -> Array:
        """`b`: the pension base a year at each time, in today's wages."""
        return participant.part_time * np.maximum(0, self.counted_salaries(participant, times) - self.franchise)

    def base_today(self, participant: Participant) -> float:
        return float(self.bases(participant, np.zeros(1))[0])


class OwnScheme(Inputs):
    """The terms in which one contract departs from the scheme for all. What is `None` follows that scheme."""

    premium_rate: float | None = _premium_rate(None, _("as for all"))
    employee_rate: float | None = _employee_rate(None, _("as for all"))
    franchise: float | None = _franchise(None, _("as for all"))
    salary_cap: float | None = _salary_cap(None, _("as for all"))
    survivor_cover: float | None = _survivor_cover(None, _("as for all"))
    premium_ladder: Ladder | None = _ladder(_("as for all"))
    compensation: Compensation | None = _compensation(_("as for all"))

    def over(self, scheme: Scheme) -> Scheme:
        """The scheme with these terms laid over it. An own flat premium goes before any ladder."""
        own = {name: value for name, value in vars(self).items() if value is not None}
        if self.premium_rate is not None:
            own["premium_ladder"] = None
        return scheme.changed(**own) if own else scheme


class PartTimePension(Inputs):
    """A share of the pension that starts before the rest."""

    share: float = number(
        0.4, Unit.SHARE, 0.01, 0.99, _("Share that starts early"), _("Of what has been built up by then.")
    )
    age: Age = number(63, Unit.AGE, YOUNGEST, OLDEST, _("It starts at age"), None)


class Choices(Inputs):
    """The participant's choices about premium and pension. With the defaults, every choice is off."""

    extra_premium: float = number(
        0.0, Unit.PERCENT, 0, 1, _("Extra premium"), _("Paid on top of the scheme's, as a share of the pension base.")
    )
    later_share: float = number(
        1.0,
        Unit.SHARE,
        0.5,
        2,
        _("High-low: later pension"),
        _("The later pension as a share of the first. Below 100% the pension starts higher; 100% is off."),
    )
    first_years: int = number(
        10, Unit.YEARS, 1, 20, _("High-low: first period"), _("How long the first pension lasts before it changes.")
    )
    partner_share: float = number(
        0.0,
        Unit.SHARE,
        0,
        1,
        _("Partner's pension"),
        _("The share of the pension that goes on to the partner after a death in retirement. 70% is usual."),
    )
    partner_birth_date: date | None = described(
        None, _("Partner's date of birth"), _("A younger partner's pension costs more."), when_empty=_("same age")
    )
    bridge: bool = described(
        False,
        _("Bridge to AOW from this pension"),
        _("Until AOW starts, the pension is higher by the gross AOW. For that it is lower for life."),
    )
    lump_sum: float = number(
        0.0,
        Unit.SHARE,
        0,
        0.5,
        _("Lump sum"),
        _("The share of the pension's value that is paid at once on the retirement date (bedrag ineens)."),
    )
    part_time_pension: PartTimePension | None = described(
        None,
        _("Part-time pension"),
        _("A share of the pension starts early. The rest stays invested, and work goes on building it up."),
        when_empty=_("none"),
    )
