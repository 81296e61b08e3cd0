"""Inputs that are allowed, but can hardly be what was meant. The figures are still calculated on them."""

from collections.abc import Iterator
from datetime import date

from engine.base.errors import FieldMessage
from engine.base.text import _
from engine.case.case import Case
from engine.checks.contradictions import scheme_field
from engine.contracts.mechanisms.contract import Contract
from engine.life.calendar import DAYS, MONTHS

FAR_ABOVE = 2  # times the salary cap
LARGE_CAPITAL = 5_000_000
FEW_HOURS = 0.05  # two in a week
STALE_MONTHS = 6


def today() -> date:
    return date.today()


def about(case: Case) -> Iterator[FieldMessage]:
    """Warnings about an unlikely valuation date, salary, capital, working time or retirement age."""
    if case.paper is None:  # a paper's case keeps its date
        yield from _valuation_date(case)
    yield from (warning.under("participant") for warning in (*_salary(case), *_participant(case)))


def about_the_past(case: Case, contract: Contract) -> Iterator[FieldMessage]:
    """Warnings where what has been built up is entered in a way that this contract can hardly use."""
    participant, conversion = case.participant, contract.conversion
    if conversion and not participant.accrued_pension and conversion.capital is None:
        yield FieldMessage(
            _("There is nothing to convert. Enter the pension built up, under Participant."), ("conversion",)
        )
    elif conversion and not participant.accrued_pension and participant.capital:
        yield FieldMessage(_("This capital comes on top of the participant's “Pension capital now”."), ("conversion",))
    elif contract.accrues_by_salary and not participant.accrued_pension and not conversion:
        if participant.capital:
            text = _(
                "The capital buys rights at the funding ratio. For a member of this fund, enter the pension built up."
            )
            yield FieldMessage(text, ("funding_ratio",))
        elif participant.past_service_years:
            text = _("The years already built up give no pension here. Enter the pension built up, from the statement.")
            yield FieldMessage(text, ("accrual_rate",))


def about_the_premium(case: Case, place: int, contract: Contract) -> Iterator[FieldMessage]:
    """A warning if there is a salary and over a year to go, but no premium."""
    scheme = case.scheme_of(contract)
    years_to_go = case.retirement_age - case.calendar.age
    if case.participant.salary and years_to_go > 1 and not (scheme.premium_rate or scheme.premium_ladder):
        text = _("There is a salary, but no premium has been entered. So nothing more is paid in.")
        yield FieldMessage(text, scheme_field(place, contract, "premium_rate"))


def _valuation_date(case: Case) -> Iterator[FieldMessage]:
    """A warning if the valuation date is over half a year old, or over a year ahead."""
    months = round((today() - case.valuation_date).days / DAYS * MONTHS)
    if months > STALE_MONTHS:
        years = round(months / MONTHS)
        length = _("{months} months", months=months) if months < 11 else _("a year")
        text = _(
            "The valuation date, {day}, is about {length} old. Age, capital and prices are those of that day. "
            "For today's figures, change the date and the capital.",
            day=case.valuation_date,
            length=_("{years} years", years=years) if years > 1 else length,
        )
    elif months < -MONTHS:
        text = _("The valuation date, {day}, is more than a year ahead. Check the year.", day=case.valuation_date)
    else:
        return
    yield FieldMessage(text, ("valuation_date",))


def _salary(case: Case) -> Iterator[FieldMessage]:
    """A warning if the salary is far above the cap, or not above the franchise."""
    salary = case.participant.salary
    schemes = [case.scheme_of(contract) for contract in case.contracts]
    cap = max(scheme.salary_cap for scheme in schemes)
    franchise = min(scheme.franchise for scheme in schemes)
    if salary > FAR_ABOVE * cap:
        text = _(
            "The salary of {salary:euro} is far above the cap of {cap:euro}, and only the cap counts. Check the zeros.",
            salary=salary,
            cap=cap,
        )
        yield FieldMessage(text, ("salary",))
    elif 0 < salary <= franchise and case.calendar.age < case.retirement_age:
        text = _(
            "The salary of {salary:euro} is not above the franchise, so it builds no pension. "
            "It may be monthly or part-time: give it for a whole year and a full week.",
            salary=salary,
        )
        yield FieldMessage(text, ("salary",))


def _participant(case: Case) -> Iterator[FieldMessage]:
    """Warnings about a very large capital, very few hours, or a retirement age that has passed."""
    participant = case.participant
    if participant.capital > LARGE_CAPITAL:
        text = _("A pension capital of {capital:euro} is very rare. Check the zeros.", capital=participant.capital)
        yield FieldMessage(text, ("capital",))
    if 0 < participant.part_time < FEW_HOURS:
        text = _(
            "A working time of {share:percent} is under two hours a week. Four days is 80%.",
            share=participant.part_time,
        )
        yield FieldMessage(text, ("part_time",))
    if participant.salary and case.can_still_choose and case.retirement_age < case.calendar.age:
        text = _(
            "The retirement age of {age:age} has passed, so the pension is counted from today. "
            "For someone who works on, give a later age.",
            age=case.retirement_age,
        )
        yield FieldMessage(text, ("retirement_age",))
